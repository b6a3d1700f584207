paths:
  exceptions:
    get:
      operationId: findExceptions
      summary: The exception queue, newest first
      description: >-
        Surveillance sees those of rounds, accounting those of shifts, and an auditor both. Without a status, those
        that are open or taken.
      tags: [Surveillance]
      parameters:
        - {name: status, in: query, schema: {$ref: "#/schemas/status"}}
        - {name: subject, in: query, schema: {enum: [round, shift]}}
        - {name: kind, in: query, schema: {$ref: "#/schemas/kind"}}
        - {name: table, in: query, schema: {type: string}}
        - $ref: "common.yaml#/parameters/from"
        - $ref: "common.yaml#/parameters/to"
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
        - {name: cursor, in: query, description: The next of the page before., schema: {type: string}}
      responses:
        "200":
          description: A page of exceptions.
          content:
            application/json:
              schema: {$ref: "#/schemas/page"}
        default: {$ref: "common.yaml#/responses/problem"}
  counts:
    get:
      operationId: countExceptions
      summary: How many exceptions wait at each table
      tags: [Surveillance]
      parameters:
        - {name: subject, in: query, schema: {enum: [round, shift]}}
        - $ref: "common.yaml#/parameters/from"
        - $ref: "common.yaml#/parameters/to"
      responses:
        "200":
          description: The counts.
          content:
            application/json:
              schema: {$ref: "#/schemas/counts"}
        default: {$ref: "common.yaml#/responses/problem"}
  exception:
    get:
      operationId: getException
      summary: One exception
      tags: [Surveillance]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The exception.
          content:
            application/json:
              schema: {$ref: "#/schemas/exception"}
        default: {$ref: "common.yaml#/responses/problem"}
  take:
    post:
      operationId: takeException
      summary: Tell colleagues that you are on it
      description: >-
        409 already-taken, already-cleared, already-disputed or already-closed.
      tags: [Surveillance]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                version: {type: string, description: "The one that was seen; 409 outdated if it has changed."}
              additionalProperties: false
      responses:
        "200":
          description: The exception.
          content:
            application/json:
              schema: {$ref: "#/schemas/exception"}
        default: {$ref: "common.yaml#/responses/problem"}
  clear:
    post:
      operationId: clearException
      summary: Clear an exception with a reason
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
                version: {type: string, description: "The one that was seen; 409 outdated if it has changed."}
                reason: {type: string, maxLength: 1000}
              required: [reason]
              additionalProperties: false
      responses:
        "200":
          description: The exception.
          content:
            application/json:
              schema: {$ref: "#/schemas/exception"}
        default: {$ref: "common.yaml#/responses/problem"}
  dispute:
    post:
      operationId: disputeException
      summary: Turn an exception into a dispute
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
                version: {type: string, description: "The one that was seen; 409 outdated if it has changed."}
                claim: {type: string, maxLength: 2000}
                seat: {$ref: "../fields.json#/$defs/seat"}
                player: {$ref: "../fields.json#/$defs/id"}
              required: [claim]
              additionalProperties: false
      responses:
        "200":
          description: "The exception, whose work names the dispute."
          content:
            application/json:
              schema: {$ref: "#/schemas/exception"}
        default: {$ref: "common.yaml#/responses/problem"}
schemas:
  page:
    type: object
    properties:
      asOf: {$ref: "common.yaml#/schemas/asOf"}
      rows: {type: array, items: {$ref: "#/schemas/exception"}}
      next: {type: [string, "null"], description: Null on the last page.}
    required: [asOf, rows, next]
  status: {enum: [open, taken, cleared, disputed, closed]}
  kind:
    enum:
      [mispaid, unverifiable, irregular, left-open, large-payout, off-posting, set-aside, unexplained-win,
       count-mismatch, count-missing, buy-in-mismatch, opener-mismatch, slip-gap, slip-reused]
  counts:
    type: object
    properties:
      asOf: {$ref: "common.yaml#/schemas/asOf"}
      total: {type: integer}
      byTable: {type: object, additionalProperties: {type: integer}}
    required: [asOf, total, byTable]
  exception:
    type: object
    properties:
      id: {type: string, examples: [T07-000123.mispaid]}
      kind: {$ref: "#/schemas/kind"}
      status: {$ref: "#/schemas/status"}
      about: {$ref: "disputes.yaml#/schemas/about"}
      cents: {type: [integer, "null"], description: "The net overpaid, the amount won, or the difference found."}
      detail: {type: string}
      version: {type: string, description: "Changes when something new is wrong, which opens it again."}
      work: {anyOf: [{$ref: "#/schemas/work"}, {type: "null"}]}
      closedBecause: {type: [string, "null"], description: "Why it no longer applies; null unless it is closed."}
    required: [id, kind, status, about, cents, detail, version, work]
  work:
    type: object
    properties:
      status: {$ref: "#/schemas/status"}
      by: {type: string}
      at: {type: string, format: date-time}
      reason: {type: [string, "null"]}
      dispute: {type: [string, "null"]}
    required: [status, by, at, reason, dispute]
