paths:
  disputes:
    get:
      operationId: findDisputes
      summary: Disputes, newest first
      tags: [Surveillance]
      parameters:
        - {name: status, in: query, schema: {enum: [open, closed]}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
        - {name: cursor, in: query, description: The next of the page before., schema: {type: string}}
      responses:
        "200":
          description: A page of disputes.
          content:
            application/json:
              schema: {$ref: "#/schemas/page"}
        default: {$ref: "common.yaml#/responses/problem"}
    post:
      operationId: openDispute
      summary: Open a dispute over a round or shift
      tags: [Surveillance]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                stream: {type: string, description: The round or shift.}
                claim: {type: string, maxLength: 2000}
                seat: {$ref: "../fields.json#/$defs/seat"}
                player: {$ref: "../fields.json#/$defs/id"}
              required: [stream, claim]
              additionalProperties: false
      responses:
        "201":
          description: The dispute.
          content:
            application/json:
              schema: {$ref: "#/schemas/dispute"}
        default: {$ref: "common.yaml#/responses/problem"}
  dispute:
    get:
      operationId: getDispute
      summary: A dispute, with its round's verdict and corrections
      tags: [Surveillance]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: All that its report shows.
          content:
            application/json:
              schema: {$ref: "#/schemas/report"}
        default: {$ref: "common.yaml#/responses/problem"}
  notes:
    post:
      operationId: noteOnDispute
      summary: Add a note, which may point to footage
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
                note: {type: string, maxLength: 2000}
                camera: {type: string, maxLength: 100}
                footageAt: {type: string, format: date-time}
              required: [note]
              additionalProperties: false
      responses:
        "200":
          description: The dispute.
          content:
            application/json:
              schema: {$ref: "#/schemas/dispute"}
        default: {$ref: "common.yaml#/responses/problem"}
  finding:
    post:
      operationId: reviewDispute
      summary: Record what the review found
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
                finding: {type: string, maxLength: 2000}
              required: [finding]
              additionalProperties: false
      responses:
        "200":
          description: The dispute.
          content:
            application/json:
              schema: {$ref: "#/schemas/dispute"}
        default: {$ref: "common.yaml#/responses/problem"}
  close:
    post:
      operationId: closeDispute
      summary: Close a dispute
      description: >-
        It moves no money, and only points to approved adjustments. 409 finding-needed, approval-needed, adjustment-
        needed or already-closed.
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
                outcome: {$ref: "#/schemas/outcome"}
                netCents: {type: integer, description: "If given, the adjustments must come to this."}
                adjustments:
                  description: Their ids; by default, all that no other dispute has claimed.
                  type: array
                  items: {type: string}
              required: [outcome]
              additionalProperties: false
      responses:
        "200":
          description: The dispute.
          content:
            application/json:
              schema: {$ref: "#/schemas/dispute"}
        default: {$ref: "common.yaml#/responses/problem"}
schemas:
  page:
    type: object
    properties:
      asOf: {$ref: "common.yaml#/schemas/asOf"}
      rows: {type: array, items: {$ref: "#/schemas/dispute"}}
      next: {type: [string, "null"], description: Null on the last page.}
    required: [asOf, rows, next]
  outcome: {enum: [upheld, partly-upheld, denied, withdrawn]}
  about:
    type: object
    properties:
      stream: {type: string}
      subject: {enum: [round, shift]}
      day: {type: string, format: date}
      openedAt: {type: string, format: date-time}
      table: {type: string}
      game: {type: string}
      dealer: {type: [string, "null"]}
    required: [stream, subject, day, openedAt, table, game, dealer]
  dispute:
    type: object
    properties:
      id: {type: string, examples: [T07-000123.1]}
      status: {enum: [open, closed]}
      about: {$ref: "#/schemas/about"}
      claim: {type: string}
      seat: {type: [integer, "null"]}
      player: {type: [string, "null"]}
      openedBy: {type: string}
      openedAt: {type: string, format: date-time}
      notes: {type: array, items: {$ref: "#/schemas/note"}}
      finding: {anyOf: [{$ref: "#/schemas/note"}, {type: "null"}]}
      settlement: {anyOf: [{$ref: "#/schemas/settlement"}, {type: "null"}]}
    required: [id, status, about, claim, seat, player, openedBy, openedAt, notes, finding, settlement]
  note:
    type: object
    properties:
      text: {type: string}
      camera: {type: [string, "null"]}
      footageAt: {type: [string, "null"], format: date-time}
      by: {type: string}
      at: {type: string, format: date-time}
    required: [text, camera, footageAt, by, at]
  settlement:
    type: object
    properties:
      outcome: {$ref: "#/schemas/outcome"}
      netCents: {type: integer, description: "Above 0 where the house paid, below where it recovered."}
      adjustments: {type: array, items: {type: string}}
      by: {type: string}
      at: {type: string, format: date-time}
    required: [outcome, netCents, adjustments, by, at]
  report:
    allOf:
      - $ref: "#/schemas/dispute"
    type: object
    properties:
      verdict: {anyOf: [{$ref: "../verdict.json"}, {type: "null"}]}
      ifClosedNow: {anyOf: [{$ref: "../verdict.json"}, {type: "null"}]}
      secretUntil: {type: [string, "null"], format: date-time}
      corrections: {type: array, items: {$ref: "corrections.yaml#/schemas/correction"}}
    required: [verdict, ifClosedNow, secretUntil, corrections]
