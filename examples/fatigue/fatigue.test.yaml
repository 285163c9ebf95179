test: fatigue.survey.json

cases:
  all four items:
    answers: {tired: 3, weak: 2, slow: 2, lively: 1}
    expect: [{rule: total, value: 10}]

  the reversed item is skipped:
    answers: {tired: 3, weak: 2, slow: 2}
    expect: [{rule: total, value: 9.3}]

  half of the items:
    answers: {slow: 1, lively: 0}
    expect: [{rule: total, value: 10}]

  fewer than half give no total:
    answers: {tired: 4}
    expect: [{rule: total, value: blank}]

  asleep for all the time in bed:
    answers: {in_bed: 8, asleep: 8}
    expect_not: [{rule: sleep_fits}]

  asleep for longer than in bed:
    answers: {in_bed: 8, asleep: 9}
    expect: [{rule: sleep_fits, action: validation}]
