paths:
  status:
    get:
      operationId: getStatus
      summary: How long the log is, and how current the answers are
      tags: [Projections]
      responses:
        "200": {$ref: "#/responses/status"}
        default: {$ref: "common.yaml#/responses/problem"}
  rebuild:
    post:
      operationId: rebuildProjections
      summary: Rebuild every projection from the log
      description: Reports stay whole and available meanwhile. behind is above 0 until it is done.
      tags: [Projections]
      responses:
        "202": {$ref: "#/responses/status"}
        default: {$ref: "common.yaml#/responses/problem"}
responses:
  status:
    description: The ledger's status.
    content:
      application/json:
        schema:
          type: object
          properties:
            events: {type: integer, description: Entries in the log.}
            behind: {type: integer, description: How many of them some projection or the checkpoint still lacks.}
          required: [events, behind]
