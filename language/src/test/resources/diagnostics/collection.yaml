collection: mistakes
surveys:
  Itch:
    file: src/test/resources/diary/itch.survey.json
    restriced: true
    schedules:
      daily: [activated, activated]
  Other:
    file: src/test/resources/diary/itch.survey.json
  Lost:
    file: lost.survey.json
variables:
  OTHER: "@survey.Other.[*].[*].[-1].status"
  UNUSED: $survey.Itch.[*].[*].[1].block.ich.answer
  SUM: 1 + 2
rules:
  names:
    trigger: $survey.Itch.dayly.[*].[*]
    when: |
      $survey.Ich.[*].[*].[1].status = $survey.Itch.daily.activate.[1].status
      && $survey.Itch.[*].[*].[1].score.totl.score > 1 && OTHR = $survey.Lost.[*].[*].[1].status
    notify: {message: "{{$survey.Itch.[*].[*].[1].block.itch}} {{$survey.Itch.[*].[*].[1].state}}"}
  instances:
    trigger: $survey.Itch.[*].[*].[-2]
    precondition: OTHER = "Compliant"
    when: |
      @survey.Itch.[*].[*].[-2].status = $survey.Itch.[*].[*].[0].status
      || Count($survey.Itch.[*].[*].[1:999999].status, $survey.Itch.[*].[*].[1,2].status) > 1
    criteria_check:
  types:
    trigger: $survey.Itch.[*].[*].[*].status
    precondition: $survey.Itch.[*].[*].[1].block.sleep.answer = "lots"
    when: $survey.Itch.[*].[*].[1].block.itch.answer
    criteria_check:
      outputs:
        Mean: $survey.Itch.[*].[*].[*].block.itch.answer / 2
  idle:
    trigger: $survey.Itch.[*].[*].[*]
