test: study.xml

cases:
  range checks:
    table: |
      $SE__VISIT[1].SE__VISIT.VS.BODY.TEMP | $SE__VISIT[1].SE__VISIT.VS.BP[1].SYSBP | expect range_TEMP | expect range_SYSBP
      39                                   | 219                                    | no                | no
      39.1                                 | 220                                    | yes               | yes
