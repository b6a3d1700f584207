paths:
  gamingDay:
    get:
      operationId: listGamingDays
      summary: When gaming days start
      tags: [Settings]
      responses:
        "200": {$ref: "#/responses/settings"}
        default: {$ref: "common.yaml#/responses/problem"}
    post:
      operationId: changeGamingDay
      summary: Change when gaming days start, from a day that has not begun
      tags: [Settings]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/schemas/setting"}
      responses:
        "200": {$ref: "#/responses/settings"}
        default: {$ref: "common.yaml#/responses/problem"}
responses:
  settings:
    description: Every setting in the order recorded. From its day on, each overrides all before it.
    content:
      application/json:
        schema: {$ref: "#/schemas/settings"}
schemas:
  setting:
    type: object
    properties:
      zone: {type: string, examples: [America/Los_Angeles]}
      dayStarts: {type: string, examples: ["06:00"]}
      fromDay: {type: [string, "null"], format: date, description: Null only in the first setting.}
    required: [zone, dayStarts, fromDay]
  settings:
    type: object
    properties:
      rows: {type: array, items: {$ref: "#/schemas/setting"}}
    required: [rows]
