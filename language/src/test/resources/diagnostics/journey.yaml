journey: J
start: firts
states:
  first:
    typo:
      signal: code == "CONTENT_READ" && value.A == 1 && someof(value, ["a"]) && tags.T
      do: [add_tags: T, start_journey: other.yaml]
      to: secnd
    template:
      signal: code == "CONTENT_READ" && values.{ELEMENT_CODE} = 5
      to: second
    no_code: {signal: tags.T == "true", to: second}
    both: {signal: code == "CONTENT_READ", after: 1 day, to: second}
    soon: {after: soon, to: second}
  second: {}
