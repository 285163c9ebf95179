study: IDIOMS
schedule:
  Screen: {events: {V0: {label: Screening visit, forms: [DM, PREG]}}}
  Treat: {events: {V1: {forms: [VS]}, V2: {forms: [VS]}}}
  Cycle: {repeating: true, events: {Day1: {forms: [VS]}}}
  Logs: {events: {Log: {forms: [AE, CM]}}}
codelists:
  yes_no: {Y: "Yes", N: "No"}
  sex: {M: Male, F: Female}
units:
  weight: {standard: kg, conversions: {lb: $value__v / 2.205}}
forms:
  DM:
    label: Demographics
    groups:
      DM:
        items:
          ID: {type: text}
          SEX: {type: codelist, codelist: sex, label: Sex at birth, required: true}
          BIRTH: {type: date, required: true}
          CONSENT: {type: date, future: false}
          FIRST: {type: date}
  PREG:
    dynamic: true
    groups: {P: {items: {RESULT: {type: codelist, codelist: yes_no}}}}
  VS:
    groups:
      VS:
        items:
          DONE: {type: codelist, codelist: yes_no}
          PULSE: {type: number, min: 30, max: 200, shown_when: {item: VS.DONE, values: [Y]}}
          TEMP: {type: number, decimals: 1}
          WEIGHT: {type: unit, unit: weight, decimals: 1}
          NOTE: {type: text}
          BAND: {type: text, derived: true}
  AE:
    repeating: true
    groups:
      AE:
        items:
          TERM: {type: text}
          START: {type: date, unknowns: true}
          AT: {type: datetime, unknowns: true}
          SERIOUS: {type: codelist, codelist: yes_no}
  CM:
    repeating: true
    links: [AE]
    groups: {CM: {items: {START: {type: date}}}}
rules:
  add_test:
    form: DM
    when: '@Form.DM.SEX = "F"'
    add_forms: [$Screen.V0.PREG]
  enrolled:
    form: DM
    when: Not(IsBlank(@Form.DM.FIRST))
    set_status: {status: Enrolled, date: "@Form.DM.FIRST"}
  band:
    form: VS
    derive: "@Form.VS.BAND"
    value: If(@Form.VS.TEMP > 39 && @Form.VS.PULSE > 100 && @Form.VS.WEIGHT < 50, "HIGH", "LOW")
  hidden_item:
    form: VS
    when: |
      @Form.VS.PULSE > 120
    query: {target: "@Form.VS.PULSE", message: =Please check.}
  dynamic_form:
    form: PREG
    when: |
      @Form.P.RESULT = "Y"
    query: {target: "@Form.P.RESULT", message: =Please check.}
  hidden_but_filled:
    form: VS
    when: |
      @Form.VS.DONE = "N" && Not(IsBlank(@Form.VS.PULSE))
    query: {target: "@Form.VS.PULSE", message: =Please check.}
  never:
    form: VS
    when: |
      @Form.VS.TEMP > 40 && @Form.VS.TEMP < 35
    query: {target: "@Form.VS.TEMP", message: =Please check.}
  fever:
    form: VS
    when: |
      @Form.VS.TEMP >= 38.5
    query: {target: "@Form.VS.TEMP", message: =Please check.}
  chain:
    form: DM
    when: |
      @Form.DM.BIRTH < @Form.DM.CONSENT && @Form.DM.CONSENT < @Form.DM.FIRST && @Form.DM.FIRST < Date(2001, 1, 1)
    query: {target: "@Form.DM.FIRST", message: =Please check.}
  band_read:
    form: VS
    when: |
      @Form.VS.BAND = "HIGH" && @Form.VS.NOTE != "a | 'b'"
    query: {target: "@Form.VS.NOTE", message: =Please check.}
  other_unsubmitted:
    form: VS
    when: |
      $Screen.V0.DM.form_status__v != "submitted__v" && Not(@Form.intentionally_left_blank__v)
    query: {target: "@Form.VS.DONE", message: =Please check.}
  resubmitted:
    form: VS
    when: |
      @Form.submit_counter__v > 1 && @Form.VS.TEMP != @Form.VS.TEMP.previous_submit_value__v
    query: {target: "@Form.VS.TEMP", message: =Please check.}
  missed_visit:
    form: DM
    when: |
      $Treat.V2.did_not_occur__v && Not($Treat.V1.VS.intentionally_left_blank__v)
    query: {target: "@Form.DM.SEX", message: =Please check.}
  at_one_visit:
    form: VS
    when: |
      @Event.name__v = "V2" && IsBlank(@Form.VS.TEMP)
    query: {target: "@Form.VS.TEMP", message: =Please check.}
  late_cycle:
    form: VS
    when: |
      @EventGroup.sequence__v >= 3 && @Form.VS.WEIGHT < @EventGroup[-1].Day1.VS.VS.WEIGHT * 0.9
    query: {target: "@Form.VS.WEIGHT", message: =Please check.}
  many_events:
    form: AE
    when: |
      CountIf("Y", @Form[*].AE.SERIOUS) > 4
    query: {target: "@Form.AE.SERIOUS", message: =Please check.}
  unknown_time:
    form: AE
    when: |
      If(Right(@Form.AE.AT, 4) = "UNKZ", MaxDate(@Form.AE.AT) < $DM.DM.FIRST, DateValue(MinDateTime(@Form.AE.AT), @Site.timezone__v) < $DM.DM.FIRST)
    query: {target: "@Form.AE.AT", message: =Please check.}
  linked:
    form: CM
    when: |
      @Form.CM.START > Max(MaxDate(@Form/AE[*].AE.START)) + 7
    query: {target: "@Form.CM.START", message: =Please check.}
  code_format:
    form: DM
    when: |
      Length(@Form.DM.ID) = 7 && Left(@Form.DM.ID, 3) = "ABC" && IsNumber(Right(@Form.DM.ID, 4)) && Middle(@Form.DM.ID, 4, 4) != "0"
    query: {target: "@Form.DM.ID", message: =Please check.}
  adult:
    form: DM
    when: |
      Floor((@Form.DM.CONSENT - @Form.DM.BIRTH) / 365.25) < 18 || Year(@Form.DM.BIRTH) < 1930
    query: {target: "@Form.DM.BIRTH", message: =Please check.}
  overdue:
    form: AE
    when: |
      Today() - MaxDate(@Form.AE.START) > 30 && @Casebook.subject_status__v = "Enrolled"
    query: {target: "@Form.AE.START", message: =Please check.}
  matching_row:
    form: DM
    when: |
      FindValue(@Form.DM.ID, GetAllMatches("Y", $AE[*].AE.SERIOUS, $AE[*].AE.TERM))
    query: {target: "@Form.DM.ID", message: =Please check.}
  all_none:
    form: DM
    when: |
      Count($AE[*].AE.TERM) > 0 && Count(NoBlanks($AE[*].AE.TERM)) = 0 && @Site.name__v = "101"
    query: {target: "@Form.DM.ID", message: =Please check.}
  duplicates:
    form: AE
    when: HasDuplicates(@Form[*].AE.TERM, @Form[*].AE.START)
    query: {target: "@Form.AE.TERM", message: Entered twice.}
