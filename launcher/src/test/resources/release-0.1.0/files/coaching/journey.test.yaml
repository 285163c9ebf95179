test: journey.yaml

base:
  events:
    - {datetime: 2025-03-03T09:00:00Z, code: PARTICIPANT_SIGNED_UP}

cases:
  first reading:
    events:
      - {datetime: 2025-03-04T08:00:00Z, code: HEALTH_MEASURE_REPORTED}
    table: |
      values.PRESSURE | expect high_reading | expect any_reading
      "159|95"        | no                  | yes
      "160|95"        | yes                 | no

  only one call:
    events:
      - {datetime: 2025-03-04T08:00:00Z, code: HEALTH_MEASURE_REPORTED, values: {PRESSURE: 171|98}}
      - {datetime: 2025-03-05T08:00:00Z, code: HEALTH_MEASURE_REPORTED, values: {PRESSURE: 164|95}}
    expect: [{rule: high_reading, action: add_task, count: 1}]

  no readings:
    table: |
      now                  | expect silent | expect graduated
      2025-03-10T08:59:00Z | no            | no
      2025-03-10T09:00:00Z | yes           | no
      2025-03-17T09:00:00Z | yes           | yes
