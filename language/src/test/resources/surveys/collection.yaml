collection: every kind of reference
surveys:
  S: {file: kinds.survey.json}
variables:
  NOW: "@survey.S.[*].[*].[-1]"
rules:
  answers:
    trigger: NOW
    precondition: NOW.status = "COMPLIANT"
    when: NOW.block.scale.answer = "away" || NOW.block.scale.answer > 4
    criteria_check:
      outputs:
        one: NOW.block.one.answer
        many: Includes(NOW.block.many.answer, "run")
        scale: NOW.block.scale.answer
        height: Sum(NOW.block.height.answer)
        day: NOW.block.day.answer = "2024-01-15"
        clock: NOW.block.clock.answer > Time(12, 0, 0)
        moment: NOW.datetime - NOW.block.moment.answer
        words: NOW.block.words.answer & NOW.block.many.answer
        result: NOW.score.total.derivedScore
  instances:
    trigger: NOW
    criteria_check:
      outputs:
        all: CountIf("MISSED", $survey.S.[*].[*].[*].status)
        range: Average($survey.S.[*].[*].[-2:-1].block.line.score)
        list: $survey.S.[*].[*].[1;3].score.total.score
  risen:
    trigger: NOW
    when: NOW.block.line.answer > $survey.S.[*].[*].[-2].block.line.answer
    notify: {message: "Up from {{$survey.S.[*].[*].[1].block.line.answer}}"}
