study: TRIAL
version: 3
holidays:
  clinic: [2024-01-01, 2024-01-16]
sites:
  "201": {timezone: Asia/Tokyo}
schedule:
  Start:
    events:
      Visit: {forms: [DM, VS]}
  Cycle:
    repeating: true
    events:
      Day1: {forms: [LB, VS]}
      Day8: {forms: [VS, PK]}
      Extra: {dynamic: true, forms: [VS]}
  Logs:
    events:
      Logs: {forms: [AE, CM]}
codelists:
  yes_no: {Y: "Yes", N: "No"}
units:
  mass: {standard: kg, conversions: {g: $value__v / 1000}}
variables:
  consent: $Start.Visit.DM.DM.CONSENT
forms:
  DM:
    groups:
      DM:
        items:
          CONSENT: {type: date}
          SMOKER: {type: boolean}
          DOSED: {type: datetime, unknowns: true}
          EVENTS: {type: number, derived: true}
          NOTE: {type: text, derived: true}
  VS:
    groups:
      VS:
        items:
          WEIGHT: {type: unit, unit: mass}
          PULSE: {type: number}
          CHANGE: {type: number, derived: true, decimals: 1}
  LB:
    groups:
      HEAD:
        items:
          FASTING: {type: codelist, codelist: yes_no}
          TOTAL: {type: number, derived: true}
      ROW:
        repeating: true
        items:
          TEST: {type: text}
          RESULT: {type: number}
          RUNNING: {type: number, derived: true}
  PK:
    dynamic: true
    groups:
      PK:
        items:
          LEVEL: {type: number}
  AE:
    repeating: true
    groups:
      AE:
        items:
          TERM: {type: text}
          GRADE: {type: number}
          START: {type: date, unknowns: true}
  CM:
    repeating: true
    links: [AE]
    groups:
      CM:
        items:
          DRUG: {type: text}
