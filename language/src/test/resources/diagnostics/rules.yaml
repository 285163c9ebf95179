study: S
schedule:
  Cycle:
    repeating: true
    events:
      Day1: {forms: [VS, AE, CM]}
      Day8: {forms: [VS]}
forms:
  VS:
    groups:
      VS:
        items:
          WEIGHT: {type: number, label: "😀"}
          A: {type: number, derived: true}
          B: {type: number, derived: true}
  AE:
    repeating: true
    groups:
      AE:
        items:
          AESTDTC: {type: date, unknowns: true}
          SERIOUS: {type: boolean}
  CM:
    groups:
      CM: {repeating: true, items: {DRUG: {type: text}}}
rules:
  misspelt:
    form: AE
    when: |
      /* Before the visit */
      MaxDate(@Form.AE.AESTDT) < @Event.event_date__v
    query: {target: "@Form.AESTDTC", message: "\"Since\" {{@Form.AE.START}}"}
  folded:
    form: VS
    when: >
      @Form.VS.WEIGHT > "100" ||
      WEIGHT < 30
    query: {target: "@Form.VS", message: 'It''s {{@Site.nam__v}}'}
  no_form:
    when: "@Form.VS.WEIGHT + $VS.VS.WEIGHT"
    query: {target: "$Cycle[*].Day1.VS.VS.WEIGHT", message: m}
  a: {form: VS, derive: "@Form.VS.A", value: "@Form.VS.B + 1"}
  b: {form: VS, derive: "@Form.VS.B", value: "@Form.VS.A + 1"}
  entered: {form: VS, derive: "@Form.VS.WEIGHT", value: "'heavy'"}
  unlinked:
    form: AE
    when: "@Form/CM.count__v = 0"
    add_events: [$Cycle]
  restricted:
    form: AE
    post_save: true
    when: |
      @Form[-1].AE.AESTDTC > today() && Count($Cycle[*].Day1.CM.CM.DRUG) > 0
    add_forms: [$Cycle.Day8.VS]
  two_previous:
    form: VS
    when: |
      @PreviousEvent.VS.VS.WEIGHT > 1 && @PreviousEvent.AE[1].AE.SERIOUS.has_value_changed__v
    query: {target: "@Form.VS.WEIGHT", message: m}
