paths:
  sheets:
    post:
      operationId: recordSheet
      summary: Record a table sheet, one shift a row
      description: All or nothing, and safe to send again. At most 20,000 rows and 8 MiB.
      tags: [Accounting]
      parameters:
        - {name: dryRun, in: query, description: Store nothing., schema: {type: boolean, default: false}}
        - {name: dates, in: query, description: Where the sheet leaves it open., schema: {enum: [month-first, day-first]}}
        - {name: decimal, in: query, description: Where the sheet leaves it open., schema: {enum: [point, comma]}}
      requestBody:
        required: true
        description: The file. Its kind and encoding are told from its bytes.
        content:
          text/csv: {}
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
      responses:
        "200":
          description: What the sheet held.
          content:
            application/json:
              schema: {$ref: "#/schemas/receipt"}
        "400":
          $ref: "common.yaml#/responses/problem"
          description: invalid-sheet, with the first fault's line and cell, and up to 20 messages in problems.
        "409": {$ref: "common.yaml#/responses/problem", description: "conflict, with line, cell and problems."}
        "413": {$ref: "common.yaml#/responses/problem", description: too-large.}
        default: {$ref: "common.yaml#/responses/problem"}
  template:
    get:
      operationId: getSheetTemplate
      summary: An empty table sheet
      tags: [Accounting]
      parameters:
        - {name: format, in: query, schema: {enum: [csv, xlsx], default: csv}}
      responses:
        "200":
          description: The template.
          content:
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "common.yaml#/responses/problem"}
schemas:
  receipt:
    type: object
    properties:
      dryRun: {type: boolean}
      shifts: {type: integer}
      newShifts: {type: integer}
      accepted: {type: integer, description: Events stored by this request.}
      duplicates: {type: integer, description: Events stored before.}
      dropCents: {type: integer}
      countedWinCents: {type: integer}
      rows: {type: array, items: {$ref: "#/schemas/row"}}
      leftOut: {type: array, description: The columns and rows that were passed over., items: {type: string}}
    required: [dryRun, shifts, newShifts, accepted, duplicates, dropCents, countedWinCents, rows, leftOut]
  row:
    type: object
    properties:
      stream: {type: string}
      day: {type: string, format: date}
      table: {type: string}
      game: {type: string}
      shift: {type: string}
      openedAt: {type: [string, "null"], format: date-time}
      closedAt: {type: [string, "null"], format: date-time}
      allHands: {type: boolean}
      openerCents: {type: integer}
      fillsCents: {type: integer}
      creditsCents: {type: integer}
      closerCents: {type: integer}
      dropCents: {type: integer}
      countedWinCents: {type: integer}
      known: {type: boolean, description: Whether the ledger had the shift already.}
    required:
      [stream, day, table, game, shift, openedAt, closedAt, allHands, openerCents, fillsCents, creditsCents, closerCents,
       dropCents, countedWinCents, known]
