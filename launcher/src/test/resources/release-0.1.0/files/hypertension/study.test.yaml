test: study.yaml

base:
  data:
    $Screening.Screening.DM.DM.AGE: 54
    $Screening.Screening.DM.DM.SEX: F
    $Screening.Screening.DM.DM.CONSENT: 2024-03-04

cases:
  weight in pounds:
    data:
      $Screening.Screening.DM.DM.HEIGHT: 180
      $Screening.Screening.DM.DM.WEIGHT: 220
      $Screening.Screening.DM.DM.WEIGHT.unit__v: lb
    expect: [{rule: bmi, value: 30.8}]
    expect_not: [range, required]

  no height:
    like: weight in pounds
    data:
      $Screening.Screening.DM.DM.HEIGHT:
    expect_not: [bmi]

  age:
    table: |
      $Screening.Screening.DM.DM.AGE | expect range | expect required
      17                             | yes          | no
      18                             | no           | no
      80                             | no           | no
      81                             | yes          | no
                                     | no           | yes

  second reading swapped:
    data:
      $Treatment.Week4.VS.BP[1].SYSBP: 138
      $Treatment.Week4.VS.BP[1].DIABP: 88
      $Treatment.Week4.VS.BP[2].SYSBP: 85
      $Treatment.Week4.VS.BP[2].DIABP: 136
    expect:
      - {rule: pressures_swapped, count: 1}
      - target: $Treatment.Week4.VS.BP[2].SYSBP
        message: Systolic 85 is not above diastolic 136.

  baseline pressure:
    table: |
      $Treatment.Baseline.VS.BP[1].SYSBP | $Treatment.Baseline.VS.BP[1].DIABP | expect not_hypertensive
      139                                | 89                                 | yes
      140                                | 89                                 | no
      139                                | 90                                 | no

  week 4:
    data:
      $Treatment.Baseline.event_date__v: 2024-03-11
    table: |
      case   | $Treatment.Week4.event_date__v | expect week_4_window
      day 24 | 2024-04-04                     | yes
      day 25 | 2024-04-05                     | no
      day 31 | 2024-04-11                     | no
      day 32 | 2024-04-12                     | yes

  start of an event:
    data:
      $Logs.Logs.AE[1].AE.TERM: Back pain
    table: |
      $Logs.Logs.AE[1].AE.START | expect event_before_consent
      2024-03-03                | yes
      2024-03-04                | no
      2024-02-UN                | yes
      2024-03-UN                | no

  hospital stay:
    data:
      $Logs.Logs.AE[1].AE.TERM: Syncope
    table: |
      $Logs.Logs.AE[1].AE.HOSPITAL | $Logs.Logs.AE[1].AE.SERIOUS | expect hospital_not_serious
      Y                            | N                           | yes
      Y                            |                             | yes
      Y                            | Y                           | no
      N                            | N                           | no
