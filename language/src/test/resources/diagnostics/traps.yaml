journey: J
start: first
states:
  first:
    unknown: {signal: code == "CONTENT_RED" || code == "PARTICIPANT_EXTRA_ADDED", to: first}
    absent: {signal: code == "CONTENT_READ" && tags.T == "false", condition: tags.T == "false", to: first}
    removed: {signal: code == "PARTICIPANT_TAG_REMOVED" && tags.T == "true", to: first}
    order: {signal: code == "CONTENT_READ" && values.BP < "120", to: first}
    escapes: {signal: code == "CONTENT_READ" && identifier == "1" || identifier == "2", to: first}
    template: {signal: 'code == "MESSAGE_RESPONDED" && identifier == "{threadId}"', to: first}
  island: {}
