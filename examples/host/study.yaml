study: PRESSURE-1

schedule:
  Treatment:
    events:
      Day1: {forms: [VS]}

forms:
  VS:
    groups:
      VS:
        items:
          SYSTOLIC: {type: number, required: true}
          DIASTOLIC: {type: number, required: true}
          MEAN: {type: number, derived: true, decimals: 1}

rules:
  mean_pressure:
    form: VS
    derive: "@Form.VS.MEAN"
    value: |
      (@Form.VS.SYSTOLIC + 2 * @Form.VS.DIASTOLIC) / 3

  pressures_swapped:
    form: VS
    when: |
      @Form.VS.SYSTOLIC <= @Form.VS.DIASTOLIC
    query:
      target: "@Form.VS.SYSTOLIC"
      message: "Systolic {{@Form.VS.SYSTOLIC}} is not above diastolic {{@Form.VS.DIASTOLIC}}."
