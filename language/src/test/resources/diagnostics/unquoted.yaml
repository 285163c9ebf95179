study: S
rules:
  first:
    when: @Form.VS.WEIGHT > 100
