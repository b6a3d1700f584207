paths:
  names:
    get:
      operationId: listNames
      summary: Every table and game that the ledger knows
      tags: [Access]
      responses:
        "200":
          description: The tables, then the games, each by id.
          content:
            application/json:
              schema:
                type: object
                properties:
                  rows: {type: array, items: {$ref: "#/schemas/name"}}
                required: [rows]
        default: {$ref: "common.yaml#/responses/problem"}
  retire:
    post:
      operationId: retireName
      summary: Keep people from recording anything new under a table or game
      tags: [Access]
      parameters:
        - $ref: "#/parameters/kind"
        - $ref: "common.yaml#/parameters/id"
      responses:
        "200": {$ref: "#/responses/decided"}
        default: {$ref: "common.yaml#/responses/problem"}
  reinstate:
    post:
      operationId: reinstateName
      summary: Put a retired table or game back in use
      tags: [Access]
      parameters:
        - $ref: "#/parameters/kind"
        - $ref: "common.yaml#/parameters/id"
      responses:
        "200": {$ref: "#/responses/decided"}
        default: {$ref: "common.yaml#/responses/problem"}
  merge:
    post:
      operationId: mergeName
      summary: Merge a mistyped table or game into the right one
      description: >-
        Proposes an amendment for each of its shifts and video rounds; sent again, it proposes those that are missing.
        Refused with 400 unknown-name, 409 exact-id, same-shift, moves-waiting or merged, or 413 too-large.
      tags: [Access]
      parameters:
        - $ref: "#/parameters/kind"
        - $ref: "common.yaml#/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                into: {$ref: "../fields.json#/$defs/id"}
                newNames: {type: array, items: {type: string}, description: "Must hold into, where that is not on the list yet."}
                reason: {type: string, minLength: 1, maxLength: 500}
              required: [into, reason]
              additionalProperties: false
      responses:
        "200": {$ref: "#/responses/decided"}
        default: {$ref: "common.yaml#/responses/problem"}
  unmerge:
    post:
      operationId: unmergeName
      summary: Take a merge back
      description: >-
        Drops its waiting amendments, and proposes to move back what has moved; sent again, it proposes those that
        are missing. Refused with 409 not-merged or merged.
      tags: [Access]
      parameters:
        - $ref: "#/parameters/kind"
        - $ref: "common.yaml#/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                reason: {type: string, minLength: 1, maxLength: 500}
              required: [reason]
              additionalProperties: false
      responses:
        "200": {$ref: "#/responses/decided"}
        default: {$ref: "common.yaml#/responses/problem"}
parameters:
  kind:
    name: kind
    in: path
    required: true
    schema: {enum: [table, game]}
responses:
  decided:
    description: The name as it now stands.
    content:
      application/json:
        schema:
          type: object
          properties:
            kind: {enum: [table, game]}
            id: {type: string}
            label: {type: string, description: What pages call it.}
            status: {enum: [active, retired, merged]}
            mergedInto: {type: [string, "null"]}
            hasRules: {type: boolean, description: Whether it is a game whose rounds the ledger can judge.}
            uses: {$ref: "#/schemas/uses"}
            reason: {type: [string, "null"], description: "Of its last merge, or of taking that back."}
            waiting: {type: integer, description: Records whose move waits for a second person.}
            unproposed: {type: integer, description: Records that should move and have no amendment waiting.}
          required: [kind, id, label, status, mergedInto, hasRules, uses, reason, waiting, unproposed]
schemas:
  name:
    type: object
    properties:
      kind: {enum: [table, game]}
      id: {type: string}
      label: {type: string, description: What pages call it.}
      status: {enum: [active, retired, merged]}
      mergedInto: {type: [string, "null"]}
      hasRules: {type: boolean, description: Whether it is a game whose rounds the ledger can judge.}
      uses: {$ref: "#/schemas/uses"}
    required: [kind, id, label, status, mergedInto, hasRules, uses]
  uses:
    description: What stands under the name, as amended.
    type: object
    properties:
      shifts: {type: integer}
      videoRounds: {type: integer}
      tableRounds: {type: integer}
    required: [shifts, videoRounds, tableRounds]
  newNames:
    description: >-
      Holds the request to the list of tables and games: an id that is neither on it nor given here is refused with 400
      unknown-name. Without this field, ids are taken as they are.
    type: array
    items: {type: string}
