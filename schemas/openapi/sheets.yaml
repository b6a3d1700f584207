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
        - name: choose
          in: query
          description: Settles a doubt, as in column:rake=left-out. May be repeated.
          schema: {type: array, maxItems: 1000, items: {type: string}}
        - {name: layout, in: query, description: "A saved layout, or none. By default, the one for the sheet's headings.", schema: {type: string}}
        - {name: saveLayout, in: query, description: Remember the choices under this name., schema: {type: string, maxLength: 60}}
        - name: reason
          in: query
          description: Propose the rows that differ from the ledger as amendments. Without it they are a conflict.
          schema: {type: string, maxLength: 1000}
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
          description: invalid-sheet, with the first fault's line and cell, and up to 20 messages in problems. Those that a choice would settle are in questions too, each with its choice, options and message.
        "409": {$ref: "common.yaml#/responses/problem", description: "conflict, with line, cell, problems and questions."}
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
  layouts:
    get:
      operationId: listSheetLayouts
      summary: The saved layouts, last saved first
      tags: [Accounting]
      responses:
        "200":
          description: The layouts.
          content:
            application/json:
              schema: {type: object, properties: {layouts: {type: array, items: {$ref: "#/schemas/layout"}}}, required: [layouts]}
        default: {$ref: "common.yaml#/responses/problem"}
    delete:
      operationId: removeSheetLayout
      summary: Stop using a saved layout
      tags: [Accounting]
      parameters:
        - {name: name, in: query, required: true, schema: {type: string}}
      responses:
        "204": {description: It is removed.}
        default: {$ref: "common.yaml#/responses/problem"}
  corrections:
    get:
      operationId: listSheetCorrections
      summary: The corrected sheets that wait for a decision, oldest first
      tags: [Accounting]
      responses:
        "200":
          description: The corrections.
          content:
            application/json:
              schema: {type: object, properties: {corrections: {type: array, items: {$ref: "#/schemas/correction"}}}, required: [corrections]}
        default: {$ref: "common.yaml#/responses/problem"}
  correction:
    get:
      operationId: getSheetCorrection
      summary: The amendments of one corrected sheet
      tags: [Accounting]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The correction.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
  approve:
    post:
      operationId: approveSheetCorrection
      summary: Approve all of its waiting amendments, or none
      tags: [Accounting]
      description: 403 second-person-needed for its proposer. 409 already-decided or outdated.
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The correction.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
  reject:
    post:
      operationId: rejectSheetCorrection
      summary: Turn down another person's corrected sheet
      tags: [Accounting]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer}}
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
      operationId: withdrawSheetCorrection
      summary: Take back one's own corrected sheet
      tags: [Accounting]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The correction.
          content:
            application/json:
              schema: {$ref: "#/schemas/correction"}
        default: {$ref: "common.yaml#/responses/problem"}
schemas:
  receipt:
    type: object
    properties:
      dryRun: {type: boolean}
      shifts: {type: integer}
      newShifts: {type: integer}
      changedShifts: {type: integer, description: Those that it proposes to amend or to void.}
      accepted: {type: integer, description: Events stored by this request.}
      duplicates: {type: integer, description: Events stored before.}
      dropCents: {type: integer}
      countedWinCents: {type: integer}
      rows: {type: array, items: {$ref: "#/schemas/row"}}
      leftOut: {type: array, description: The columns and rows that were passed over., items: {type: string}}
      missing:
        type: array
        description: The stored shifts that an earlier version of the sheet had.
        items:
          type: object
          properties:
            stream: {type: string}
            name: {type: string}
            dropCents: {type: integer}
            voided: {type: boolean, description: Whether the sheet proposes to void it.}
          required: [stream, name, dropCents, voided]
      warnings: {type: array, description: "What was assumed, and doubts that do not stop the sheet.", items: {type: string}}
      layout: {type: [string, "null"], description: The saved layout that it was read with.}
      correction: {type: [integer, "null"], description: The number of the correction that it proposed.}
    required:
      [dryRun, shifts, newShifts, changedShifts, accepted, duplicates, dropCents, countedWinCents, rows, leftOut, missing,
       warnings, layout, correction]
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
      status: {enum: [new, known, amended, voided, changed, waiting]}
      changes: {type: array, items: {$ref: "#/schemas/change"}}
    required:
      [stream, day, table, game, shift, openedAt, closedAt, allHands, openerCents, fillsCents, creditsCents, closerCents,
       dropCents, countedWinCents, known, status, changes]
  change:
    type: object
    properties:
      figure: {type: string, description: As the template heads it.}
      was: {type: string, description: In the ledger.}
      is: {type: string, description: In the sheet.}
    required: [figure, was, is]
  layout:
    type: object
    properties:
      name: {type: string}
      headings: {type: array, items: {type: string}}
      choices: {type: object, additionalProperties: {type: string}}
      savedBy: {type: string}
      savedAt: {type: string, format: date-time}
    required: [name, headings, choices, savedBy, savedAt]
  correction:
    type: object
    properties:
      number: {type: integer}
      reason: {type: string}
      proposedBy: {type: string}
      proposedAt: {type: string, format: date-time}
      amendments:
        type: array
        items:
          type: object
          properties:
            id: {type: string}
            stream: {type: string}
            name: {type: string, description: "The shift's table, day and name before the amendment."}
            status: {enum: [waiting, approved, rejected, withdrawn]}
            voids: {type: boolean}
            changes: {type: array, items: {$ref: "#/schemas/change"}}
            dropChangeCents: {type: integer}
          required: [id, stream, name, status, voids, changes, dropChangeCents]
    required: [number, reason, proposedBy, proposedAt, amendments]
