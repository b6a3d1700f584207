paths:
  dealers:
    get:
      operationId: dealerPatterns
      summary: Error rate and net cost by dealer
      tags: [Surveillance]
      parameters:
        - $ref: "common.yaml#/parameters/from"
        - $ref: "common.yaml#/parameters/to"
      responses:
        "200":
          description: "Every dealer, the costliest first."
          content:
            application/json:
              schema: {$ref: "#/schemas/dealers"}
        default: {$ref: "common.yaml#/responses/problem"}
  pairs:
    get:
      operationId: pairPatterns
      summary: Dealer-and-player pairs whose errors run one way
      description: >-
        A raised pair is a lead, not an accusation.
      tags: [Surveillance]
      parameters:
        - $ref: "common.yaml#/parameters/from"
        - $ref: "common.yaml#/parameters/to"
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 20}}
      responses:
        "200":
          description: "Pairs with errors, the least likely by chance first."
          content:
            application/json:
              schema: {$ref: "#/schemas/pairs"}
        default: {$ref: "common.yaml#/responses/problem"}
  rounds:
    get:
      operationId: patternRounds
      summary: The mispaid rounds behind a dealer's or a pair's row
      tags: [Surveillance]
      parameters:
        - {name: dealer, in: query, required: true, schema: {type: string}}
        - {name: player, in: query, schema: {type: string}}
        - $ref: "common.yaml#/parameters/from"
        - $ref: "common.yaml#/parameters/to"
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
        - {name: cursor, in: query, description: The next of the page before., schema: {type: string}}
      responses:
        "200":
          description: "A page of rounds, newest first."
          content:
            application/json:
              schema: {$ref: "#/schemas/rounds"}
        default: {$ref: "common.yaml#/responses/problem"}
schemas:
  dealers:
    type: object
    properties:
      asOf: {$ref: "common.yaml#/schemas/asOf"}
      rows: {type: array, items: {$ref: "#/schemas/dealer"}}
    required: [asOf, rows]
  dealer:
    type: object
    properties:
      dealer: {type: string}
      rounds: {type: integer}
      mispaidRounds: {type: integer}
      errorPercent: {type: number}
      overpaidCents: {type: integer}
      underpaidCents: {type: integer}
      netCostCents: {type: integer, description: "Overpaid less underpaid, before any adjustment."}
    required: [dealer, rounds, mispaidRounds, errorPercent, overpaidCents, underpaidCents, netCostCents]
  pairs:
    type: object
    properties:
      asOf: {$ref: "common.yaml#/schemas/asOf"}
      pairsLookedAt: {type: integer}
      falseAlarmRate: {type: number, description: The most often that an honest floor raises any pair.}
      rows: {type: array, items: {$ref: "#/schemas/pair"}}
    required: [asOf, pairsLookedAt, falseAlarmRate, rows]
  pair:
    type: object
    properties:
      dealer: {type: string}
      player: {type: string}
      rounds: {type: integer}
      overpaidRounds: {type: integer}
      underpaidRounds: {type: integer}
      netCostCents: {type: integer}
      chance: {type: number, description: A bound on the chance that an honest floor shows any pair so lopsided.}
      raised: {type: boolean}
    required: [dealer, player, rounds, overpaidRounds, underpaidRounds, netCostCents, chance, raised]
  rounds:
    type: object
    properties:
      asOf: {$ref: "common.yaml#/schemas/asOf"}
      rows: {type: array, items: {$ref: "#/schemas/round"}}
      next: {type: [string, "null"], description: Null on the last page.}
    required: [asOf, rows, next]
  round:
    type: object
    properties:
      round: {type: string}
      day: {type: string, format: date}
      openedAt: {type: string, format: date-time}
      table: {type: string}
      overpaidCents: {type: integer}
      underpaidCents: {type: integer}
    required: [round, day, openedAt, table, overpaidCents, underpaidCents]
