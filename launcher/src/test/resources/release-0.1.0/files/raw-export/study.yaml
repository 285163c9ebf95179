# A made-up export, with headings of its own and with dates that could have the day or the month first.
study: RAW-01

schedule:
  Logs:
    events:
      Logs: {forms: [AE]}

forms:
  AE:
    repeating: true
    groups:
      AE:
        items:
          TERM: {type: text}
          START: {type: date, unknowns: true}
          END: {type: date}

tables:
  ae.csv:
    form: AE
    subject: Patient
    date_order: dmy
    columns: {Event: TERM, Began: START, Ended: END}

rules:
  ends_before_start:
    form: AE
    when: |
      @Form.AE.END < MinDate(@Form.AE.START)
    query: {target: "@Form.AE.END", message: "{{@Form.AE.TERM}} ends before {{@Form.AE.START}}."}
