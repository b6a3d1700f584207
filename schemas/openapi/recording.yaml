paths:
  events:
    post:
      operationId: appendEvents
      summary: Record events
      description: >-
        All or nothing, and safe to send again. At most 10,000 events and 8 MiB. With an accounting token that was issued
        to a user, a new DropCounted must name that user as its counter, and be the request's only one for its shift
        (else 403 forbidden), and the drop must not be final (else 409 count-closed).
      tags: [Recording]
      requestBody:
        required: true
        content:
          application/x-ndjson:
            schema: {$ref: "../event.json"}
          application/json:
            schema:
              oneOf:
                - $ref: "../event.json"
                - {type: array, maxItems: 10000, items: {$ref: "../event.json"}}
      responses:
        "200":
          description: Every event is on disk.
          content:
            application/json:
              schema:
                type: object
                properties:
                  accepted: {type: integer, description: Stored by this request.}
                  duplicates: {type: integer, description: Stored before.}
                required: [accepted, duplicates]
        "400": {$ref: "common.yaml#/responses/problem", description: invalid-event.}
        "409": {$ref: "common.yaml#/responses/problem", description: "sequence-gap, conflict, stream-ended or count-closed; or trial, from a copy that is only being checked."}
        "413": {$ref: "common.yaml#/responses/problem", description: too-large.}
        default: {$ref: "common.yaml#/responses/problem"}
