test: collection.yaml

base:
  submissions:
    - {survey: Diary, datetime: 2025-03-01T19:00:00Z, answers: {pain: 2}}

cases:
  pain the next day:
    submissions:
      - {survey: Diary, datetime: 2025-03-02T19:00:00Z}
    table: |
      answers.pain | expect pain_rising
      5            | no
      6            | yes

  one day missed:
    submissions:
      - {survey: Diary, datetime: 2025-03-02T23:59:00Z, status: MISSED}
      - {survey: Diary, datetime: 2025-03-03T19:00:00Z, answers: {pain: 4}}
    expect: [{rule: run_in, value: true, outputs: {Mean burden: 3}}]
    expect_not: [pain_rising]

  two days missed:
    submissions:
      - {survey: Diary, datetime: 2025-03-02T23:59:00Z, status: MISSED}
      - {survey: Diary, datetime: 2025-03-03T23:59:00Z, status: MISSED}
    expect: [{rule: run_in, value: false}]

  mood:
    submissions:
      - {survey: Mood, datetime: 2025-03-04T09:00:00Z}
    table: |
      status    | answers.mood | expect low_mood
      COMPLIANT | 19           | yes
      COMPLIANT | 20           | no
      MISSED    |              | no
