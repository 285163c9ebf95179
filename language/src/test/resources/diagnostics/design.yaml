study: S
timezone: Oslo
schedule:
  Main:
    repeats: true
    events:
      Day 1: {forms: [VS, SV]}
      Day2: {forms: [VS], window: {from: $Main.Day3, days: 2}}
codelists:
  yes_no: [Y, N]
units:
  mass: {standard: kg, conversions: {lb: weight / 2.205}}
variables:
  first: $Main.Day2.VS.VS.WIEGHT
forms:
  VS:
    groups:
      VS:
        items:
          WEIGHT: {type: numbr}
          HEIGHT: {type: number, min: tall, unknowns: true}
          PULSE: {type: number, min: 90, max: 30}
          DONE: {type: codelist, codelist: yesno}
          WHY: {type: text, shown_when: {item: VS.DON, values: [N]}}
          WHY: {type: text}
tables:
  vs.csv: {form: VS}
  other.csv: {subject: ID}
rules:
  no_action: {when: "true"}
  comma:
    form: VS
    when: "true"
    query: {target: "@Form.VS.PULSE", message: Too high, please confirm}
