test: study.yaml

cases:
  pressures:
    table: |
      $Treatment.Day1.VS.VS.SYSTOLIC | $Treatment.Day1.VS.VS.DIASTOLIC | expect mean_pressure.value | expect pressures_swapped
      120                            | 80                              | 93.3                       | no
      80                             | 80                              | 80                         | yes
