test: clearance.formula

cases:
  patients:
    table: |
      age | sex | weight | creatinine | expect
      58  | F   | 71.5   | 0.9        | 76.9
      83  | M   | 89.8   | 1.4        | 50.8
      46  | M   | 88     |            | blank

  a creatinine of zero:
    data: {age: 46, sex: M, weight: 88, creatinine: 0}
    expect: {action: error}
