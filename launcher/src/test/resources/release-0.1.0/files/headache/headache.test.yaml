test: headache.survey.json

cases:
  no pain:
    answers: {pain: 0}
    expect:
      - {rule: had_pain, target: symptoms}
      - {rule: burden, value: 0, result: 0 (Mild)}

  a hidden answer is not scored:
    answers: {pain: 3, symptoms: [light], activity: "no"}
    expect: [disabling, {rule: burden, value: 4}]

  categories:
    table: |
      pain | symptoms      | activity | expect burden.result | expect percent.value | expect disabling
      4    | none          |          | 4 (Mild)             | 22.2                 | yes
      3    | nausea        | yes      | 5 (Moderate)         | 27.8                 | no
      6    | none          | no       | 10 (Moderate)        | 55.6                 | no
      6    | nausea, light | partly   | 11 (Severe)          | 61.1                 | no
