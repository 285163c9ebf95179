test: design.xlsx
now: 2025-01-01

base:
  data:
    $SCR.SCR.event_date__v: 2024-02-01
    $SCR.SCR.DM.DM.BRTHDAT: 1980-UN-UN
    $SCR.SCR.DM.DM.ICDAT: 2024-02-01
    $SCR.SCR.VS.VS.WEIGHT: 70

cases:
  consent:
    expect: [ADD_CYCLE, {rule: CONSENTED, date: 2024-02-01}]
    expect_not: [VISIT_BEFORE_CONSENT]

  childbearing potential:
    table: |
      $SCR.SCR.DM.DM.SEX | $SCR.SCR.DM.DM.CHILDPOT | expect ADD_PREG | expect progressive_display | expect required
      F                  | Y                       | yes             | no                         | no
      F                  |                         | no              | no                         | yes
      M                  |                         | no              | yes                        | no

  weight loss:
    data:
      $CYCLE[1].D1.event_date__v: 2024-02-15
      $CYCLE[1].D1.VS.VS.WEIGHT: 70
      $CYCLE[1].D8.event_date__v: 2024-02-22
    table: |
      $CYCLE[1].D8.VS.VS.WEIGHT | expect WEIGHT_LOSS
      67                        | no
      66.9                      | yes

  change in weight:
    data:
      $CYCLE[1].D1.event_date__v: 2024-02-15
      $CYCLE[1].D1.VS.VS.WEIGHT: 66.9
    expect: [{rule: WEIGHT_CHANGE, value: -3.1}]

  treated, with no medication:
    data:
      $LOGS.LOGS.AE[1].AE.AETERM: Nausea
      $LOGS.LOGS.AE[1].AE.AESTDAT: 2024-03-05
      $LOGS.LOGS.AE[1].AE.AETRT: Y
    expect: [AE_NO_MEDICATION]

  medication before its event:
    like: treated, with no medication
    data:
      $LOGS.LOGS.CM[1].CM.CMTRT: Ondansetron
      $LOGS.LOGS.CM[1].CM.CMSTDAT: 2024-03-04
    links:
      - ["$LOGS.LOGS.AE[1]", "$LOGS.LOGS.CM[1]"]
    expect: [CM_BEFORE_AE]
    expect_not: [AE_NO_MEDICATION]
