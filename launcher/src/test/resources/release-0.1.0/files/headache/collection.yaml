collection: headache

surveys:
  Diary:
    file: headache.survey.json
    schedules:
      evening: [enrolled]
  Mood:
    file: mood.survey.json
    restricted: true
    schedules:
      weekly: [enrolled]

variables:
  PAIN: "@survey.Diary.[*].[*].[-1].block.pain.answer"
  PAIN_BEFORE: $survey.Diary.[*].[*].[-2].block.pain.answer
  MOOD: "@survey.Mood.[*].[*].[-1].block.mood.answer"

rules:
  pain_rising:
    trigger: $survey.Diary.[*].[*].[*]
    when: PAIN - PAIN_BEFORE >= 4
    notify: {to: [site], message: "Pain rose from {{PAIN_BEFORE}} to {{PAIN}}."}

  run_in:
    trigger: $survey.Diary.evening.enrolled.[3]
    when: CountIf("COMPLIANT", $survey.Diary.[*].[*].[1:3].status) >= 2
    criteria_check:
      outputs:
        Mean burden: Average(NoBlanks($survey.Diary.[*].[*].[1:3].score.burden.score))

  low_mood:
    trigger: $survey.Mood.[*].[*].[*]
    precondition: '@survey.Mood.[*].[*].[-1].status = "COMPLIANT"'
    when: MOOD < 20
    notify: {to: [monitor], message: "Mood is {{MOOD}} of 100."}
