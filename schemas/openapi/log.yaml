paths:
  entries:
    get:
      operationId: getEntries
      summary: Read the log
      description: Each line, without its newline, is exactly one leaf. A page may be shorter than asked for; an empty one is the end.
      tags: [Log]
      parameters:
        - {name: start, in: query, schema: {type: integer, minimum: 0, default: 0}}
        - {name: count, in: query, description: "At most 4,000 are given.", schema: {type: integer, minimum: 0, default: 1000}}
      responses:
        "200":
          description: One entry a line.
          content:
            application/x-ndjson:
              schema: {$ref: "../entry.json"}
        default: {$ref: "common.yaml#/responses/problem"}
