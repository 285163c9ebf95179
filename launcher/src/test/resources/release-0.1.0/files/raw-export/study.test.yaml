test: study.yaml

cases:
  order of dates:
    table: |
      $Logs.Logs.AE[1].AE.START | $Logs.Logs.AE[1].AE.END | expect ends_before_start
      2024-03-01                | 2024-02-29              | yes
      2024-03-01                | 2024-03-01              | no
      2024-UN-UN                | 2024-01-01              | no
      2024-03-01                |                         | no
