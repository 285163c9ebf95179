study: MIGRAINE-01
schedule:
  SCR:
    label: Screening
    events:
      SCR:
        label: Screening
        forms: [DM, VS, PREG]
        future: false
  CYCLE:
    label: Cycle
    repeating: true
    events:
      D1:
        label: Day 1
        forms: [VS]
      D8:
        label: Day 8
        forms: [VS]
        window: {from: $CYCLE.D1, days: 7, early: 1, late: 1}
  LOGS:
    label: Logs
    events:
      LOGS:
        label: Logs
        forms: [AE, CM]
codelists:
  SEX:
    F: Female
    M: Male
  NY:
    N: No
    Y: Yes
  SEVERITY:
    1: Mild
    2: Moderate
    3: Severe
units:
  WEIGHT:
    standard: KG
    conversions:
      LB: $value__v * 0.4536
    labels:
      KG: kg
      LB: lb
forms:
  DM:
    label: Demographics
    groups:
      DM:
        label: Demographics
        items:
          BRTHDAT: {type: date, unknowns: true, required: true, future: false, label: Date of birth}
          SEX: {type: codelist, codelist: SEX, required: true, label: Sex}
          CHILDPOT: {type: codelist, codelist: NY, required: true, shown_when: {item: DM.SEX, values: [F]}, label: Of childbearing potential}
          ICDAT: {type: date, required: true, label: Date of consent}
  VS:
    label: Vital Signs
    groups:
      VS:
        label: Body
        items:
          NOTE: {type: label, label: Weigh the subject without shoes.}
          WEIGHT: {type: unit, unit: WEIGHT, decimals: 1, required: true, min: 30, max: 200, label: Weight}
          CHANGE: {type: number, decimals: 1, derived: true, label: Change in weight (kg)}
      BP:
        label: Blood pressure
        repeating: true
        items:
          SYSBP: {type: number, min: 70, max: 220, label: Systolic}
          DIABP: {type: number, label: Diastolic}
  PREG:
    label: Pregnancy Test
    dynamic: true
    groups:
      PREG:
        label: Pregnancy test
        items:
          POSITIVE: {type: boolean, label: Positive}
  AE:
    label: Adverse Events
    repeating: true
    links: [CM]
    groups:
      AE:
        label: Adverse event
        items:
          AETERM: {type: text, required: true, label: Term}
          AESTDAT: {type: date, unknowns: true, label: Start date}
          AESEV: {type: codelist, codelist: SEVERITY, label: Severity}
          AETRT: {type: codelist, codelist: NY, label: Treated with medication}
          AECM: {type: label, label: Medication given}
  CM:
    label: Medications
    repeating: true
    links: [AE]
    groups:
      CM:
        label: Medication
        items:
          CMTRT: {type: text, required: true, label: Medication}
          CMSTDAT: {type: date, label: Start date}
          CMAE: {type: label, label: Given for}
variables:
  CONSENT: $SCR.SCR.DM.DM.ICDAT
rules:
  WEIGHT_CHANGE:
    description: Since the last visit with vital signs
    form: VS
    derive: '@Form.VS.CHANGE'
    value: |
      #define now @Form.VS.WEIGHT
      #define before @PreviousEvent.VS.VS.WEIGHT
      If(IsBlank(before), "", now - before)
  WEIGHT_LOSS:
    form: VS
    when: |
      @Form.VS.CHANGE < -3
    query:
      target: '@Form.VS.WEIGHT'
      message: More than 3 kg below the last visit. Please confirm.
  BP_ORDER:
    form: VS
    when: |
      @Form.BP.DIABP >= @Form.BP.SYSBP
    query:
      target: '@Form.BP.DIABP'
      message: Diastolic is not below systolic. Please correct.
  VISIT_BEFORE_CONSENT:
    form: DM
    when: |
      @Event.event_date__v < @Form.DM.ICDAT
    query:
      target: $SCR.SCR.DM.DM.ICDAT
      message: Screening is before consent. Please check both dates.
  AE_BEFORE_CONSENT:
    form: AE
    when: |
      MaxDate(@Form.AE.AESTDAT) < @Var.CONSENT
    query:
      target: '@Form.AE.AESTDAT'
      message: This started before consent. Is it medical history?
  AE_NO_MEDICATION:
    form: AE
    when: |
      @Form.AE.AETRT = "Y" && @Form/CM.count__v = 0
    query:
      target: '@Form.AE.AETRT'
      message: Please link the medication that was given.
  CM_BEFORE_AE:
    form: CM
    when: |
      @Form.CM.CMSTDAT < MinDate(@Form/AE.AE.AESTDAT)
    query:
      target: '@Form.CM.CMSTDAT'
      message: This started before the event that it treats.
  ADD_PREG:
    form: DM
    when: |
      @Form.DM.CHILDPOT = "Y"
    add_forms: ['@Event.PREG']
  ADD_CYCLE:
    form: DM
    when: |
      Not(IsBlank(@Form.DM.ICDAT))
    add_event_groups: [$CYCLE]
  CONSENTED:
    form: DM
    when: |
      Not(IsBlank(@Form.DM.ICDAT))
    set_status:
      status: Consented
      date: |
        @Form.DM.ICDAT
  SEVERE_AE:
    form: AE
    when: |
      @Form.AE.AESEV = "3"
    send_email:
      to: [Safety, Monitors]
      title: Severe adverse event
      message: A site has reported {{@Form.AE.AETERM}}.
  OLD_PULSE:
    status: inactive
    form: VS
    when: |
      @Form.VS.null > 120
    query:
      target: '@Event.event_date__v'
      message: Please confirm the pulse.
