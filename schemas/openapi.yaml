openapi: 3.1.0
info:
  title: Pit Ledger
  version: "1"
  description: >-
    The hand-history and audit ledger for casino table games. Money is whole cents, and days are gaming days.
    Later releases add routes, parameters and fields, and take none away.
servers:
  - url: /api/v1
security:
  - token: []
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
paths:
  # Recording
  /events: {$ref: "openapi/recording.yaml#/paths/events"}

  # Rounds
  /rounds: {$ref: "openapi/rounds.yaml#/paths/search"}
  /rounds/{id}: {$ref: "openapi/rounds.yaml#/paths/round"}

  # Accounting

  # Surveillance

  # The log and its proofs
  /log/checkpoint: {$ref: "openapi/proofs.yaml#/paths/checkpoint"}
  /log/consistency: {$ref: "openapi/proofs.yaml#/paths/consistency"}
  /log/entries: {$ref: "openapi/log.yaml#/paths/entries"}

  # People and tokens

  # Projections
  /status: {$ref: "openapi/projections.yaml#/paths/status"}
  /projections/rebuild: {$ref: "openapi/projections.yaml#/paths/rebuild"}
