paths:
  amendments:
    post:
      operationId: proposeAmendment
      summary: Propose to change what a round or shift records
      description: >-
        409 round-live while any card of the round is secret. A result that the rules refuse is refused with the same
        codes as a table's events. An edit with the action void, and no seq or event, takes a whole shift out of the
        books; restore puts it back. For a shift, 409 name-in-use where it would take another's table, day and name,
        count-due where it changes a count that is blind to the caller, and has-payments where a shift to be voided has
        adjustments booked in it.
      tags: [Surveillance]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                stream: {type: string, description: The round or shift.}
                edits:
                  type: array
                  minItems: 1
                  maxItems: 50
                  items:
                    type: object
                    properties:
                      action: {enum: [replace, add, strike, void, restore]}
                      seq: {type: integer, description: "As the stream stands. An add goes in before it, or last."}
                      event: {type: object, description: "An event, whose stream, seq and at may be left out."}
                    required: [action]
                reason: {type: string, maxLength: 1000}
              required: [stream, edits, reason]
              additionalProperties: false
      responses:
        "201":
          description: It waits for a second person.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
  adjustments:
    post:
      operationId: proposeAdjustment
      summary: Propose to book money that was paid or taken back later
      tags: [Surveillance]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                stream: {type: string, description: The round or shift.}
                netCents: {type: integer, description: "Above 0 where the house paid, below where it took back."}
                seat: {$ref: "../fields.json#/$defs/seat"}
                shift: {type: string, description: "The shift in which the chips moved; none where the cage paid."}
                day: {type: string, format: date, description: "The gaming day on which the cage paid; today by default."}
                reason: {type: string, maxLength: 1000}
              required: [stream, netCents, reason]
              additionalProperties: false
      responses:
        "201":
          description: It waits for a second person.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
  corrections:
    get:
      operationId: findCorrections
      summary: Corrections, newest first
      tags: [Surveillance]
      parameters:
        - {name: status, in: query, schema: {enum: [waiting, approved, rejected, withdrawn]}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
        - {name: cursor, in: query, description: The next of the page before., schema: {type: string}}
      responses:
        "200":
          description: A page of corrections.
          content:
            application/json:
              schema: {$ref: "#/schemas/page"}
        default: {$ref: "common.yaml#/responses/problem"}
  correction:
    get:
      operationId: getCorrection
      summary: One correction
      tags: [Surveillance]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The correction.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
  approve:
    post:
      operationId: approveCorrection
      summary: Put a correction in force
      description: >-
        403 second-person-needed for its proposer, by any token. 409 already-decided, outdated or round-live, or one of
        those that refuse an amendment of a shift.
      tags: [Surveillance]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The correction.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
  reject:
    post:
      operationId: rejectCorrection
      summary: Turn down another person's correction
      tags: [Surveillance]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                reason: {type: string, maxLength: 1000}
              required: [reason]
              additionalProperties: false
      responses:
        "200":
          description: The correction.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
  withdraw:
    post:
      operationId: withdrawCorrection
      summary: Take back your own correction
      tags: [Surveillance]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The correction.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
schemas:
  page:
    type: object
    properties:
      asOf: {$ref: "common.yaml#/schemas/asOf"}
      rows: {type: array, items: {$ref: "#/schemas/correction"}}
      next: {type: [string, "null"], description: Null on the last page.}
    required: [asOf, rows, next]
  correction:
    type: object
    properties:
      id: {type: string, examples: [T07-000123.1]}
      stream: {type: string}
      subject: {enum: [round, shift]}
      status: {enum: [waiting, approved, rejected, withdrawn]}
      reason: {type: string}
      proposedBy: {type: string}
      proposedAt: {type: string, format: date-time}
      decidedBy: {type: [string, "null"]}
      decidedAt: {type: [string, "null"], format: date-time}
      rejectedBecause: {type: [string, "null"]}
      amendment: {anyOf: [{$ref: "#/schemas/amendment"}, {type: "null"}]}
      adjustment: {anyOf: [{$ref: "#/schemas/adjustment"}, {type: "null"}]}
    required:
      [id, stream, subject, status, reason, proposedBy, proposedAt, decidedBy, decidedAt, rejectedBecause, amendment, adjustment]
  amendment:
    type: object
    properties:
      edits: {type: array, items: {$ref: "#/schemas/edit"}}
      verdictBefore: {anyOf: [{$ref: "../verdict.json#/$defs/verdict"}, {type: "null"}]}
      verdictAfter: {anyOf: [{$ref: "../verdict.json#/$defs/verdict"}, {type: "null"}]}
    required: [edits, verdictBefore, verdictAfter]
  edit:
    type: object
    properties:
      action: {enum: [replace, add, strike, void, restore]}
      seq: {type: integer}
      was: {anyOf: [{$ref: "../event.json"}, {type: "null"}]}
      event: {anyOf: [{$ref: "../event.json"}, {type: "null"}]}
      blind: {type: boolean, description: "Only when true: it changes a count that is blind to the caller, so was and event are null."}
    required: [action, seq, was, event]
  adjustment:
    type: object
    properties:
      netCents: {type: integer}
      seat: {type: [integer, "null"]}
      shift: {type: [string, "null"]}
      day: {type: string, format: date}
      table: {type: string}
    required: [netCents, seat, shift, day, table]
