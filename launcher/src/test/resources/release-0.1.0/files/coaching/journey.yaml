journey: coaching
start: waiting

states:
  waiting:
    joined:
      signal: code == "PARTICIPANT_SIGNED_UP"
      do: [add_card: "12"]
      to: measuring
  measuring:
    high_reading:
      signal: code == "HEALTH_MEASURE_REPORTED" && splitat(values.PRESSURE, 0) >= 160
      condition: tags.CALLED == "false"
      do: [add_tag: CALLED, add_task: Call about a high reading]
      to: measuring
    any_reading:
      signal: code == "HEALTH_MEASURE_REPORTED"
      to: measuring
    silent:
      after: 7 days
      do: [send_message: We have had no reading from you this week.]
      to: measuring
    graduated:
      after_start: 2 weeks
      to: done
  done: {}
