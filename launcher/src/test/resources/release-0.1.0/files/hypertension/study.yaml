# A made-up study of a blood pressure drug. From the top of the checkout:
#   ./rubric run examples/hypertension/study.yaml examples/hypertension/data
study: HTN-01

schedule:
  Screening:
    events:
      Screening: {forms: [DM, VS]}
  Treatment:
    events:
      Baseline: {forms: [VS]}
      Week4: {label: Week 4, forms: [VS]}
  Logs:
    events:
      Logs: {forms: [AE]}

codelists:
  sex: {F: Female, M: Male}
  yes_no: {Y: "Yes", N: "No"}

units:
  weight:
    standard: kg
    conversions:
      lb: $value__v * 0.45359237

forms:
  DM:
    groups:
      DM:
        items:
          AGE: {type: number, required: true, min: 18, max: 80}
          SEX: {type: codelist, codelist: sex, required: true}
          CONSENT: {type: date, label: Date of consent}
          HEIGHT: {type: number, label: Height in cm}
          WEIGHT: {type: unit, unit: weight}
          BMI: {type: number, derived: true, decimals: 1}
  VS:
    groups:
      BP:
        repeating: true
        items:
          SYSBP: {type: number, required: true}
          DIABP: {type: number, required: true}
  AE:
    repeating: true
    groups:
      AE:
        items:
          TERM: {type: text, required: true}
          START: {type: date, unknowns: true}
          HOSPITAL: {type: codelist, codelist: yes_no}
          SERIOUS: {type: codelist, codelist: yes_no}

# Which columns place a row. Every other column fills the item of its name.
tables:
  dm.csv: {form: DM, subject: SUBJECT, site: SITE}
  vs.csv: {form: VS, subject: SUBJECT, event: VISIT, event_date: DATE, group_sequence: READING}
  ae.csv: {form: AE, subject: SUBJECT, form_sequence: NUMBER}

rules:
  bmi:
    form: DM
    derive: "@Form.DM.BMI"
    value: |
      @Form.DM.WEIGHT / Power(@Form.DM.HEIGHT / 100, 2)

  pressures_swapped:
    form: VS
    when: |
      @Form.BP.SYSBP <= @Form.BP.DIABP
    query: {target: "@Form.BP.SYSBP", message: "Systolic {{@Form.BP.SYSBP}} is not above diastolic {{@Form.BP.DIABP}}."}

  not_hypertensive:
    when: |
      #define readings $Treatment.Baseline.VS.BP[*]
      Average(readings.SYSBP) < 140 && Average(readings.DIABP) < 90
    query: {target: "$Treatment.Baseline.VS.BP[1].SYSBP", message: The baseline mean is below 140/90. Is the subject eligible?}

  week_4_window:
    when: |
      Not(InWindow($Treatment.Week4.event_date__v, $Treatment.Baseline.event_date__v, Days(25), Days(31), false, false))
    query: {target: $Treatment.Week4.event_date__v, message: Week 4 must be 25 to 31 days after baseline.}

  event_before_consent:
    form: AE
    when: |
      /* Of a partial date, ask only if even its last day is too early. */
      MaxDate(@Form.AE.START) < $Screening.Screening.DM.DM.CONSENT
    query: {target: "@Form.AE.START", message: "{{@Form.AE.TERM}} began before consent. Is it medical history?"}

  hospital_not_serious:
    form: AE
    when: |
      @Form.AE.HOSPITAL = "Y" && @Form.AE.SERIOUS != "Y"
    query: {target: "@Form.AE.SERIOUS", message: A hospital stay makes an event serious.}
