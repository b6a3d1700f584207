paths:
  entries:
    get:
      operationId: getEntries
      summary: Read the log
      description: Each line, without its newline, is exactly one leaf. A page may be shorter than asked for; an empty one is the end.
      tags: [Log]
      parameters:
        - {name: start, in: query, schema: {type: integer, minimum: 0, default: 0}}
        - {name: count, in: query, description: "At most 4,000 are given, and no more once they pass 4 MiB.", schema: {type: integer, minimum: 0, default: 1000}}
        - name: live
          in: query
          description: At an entry with live cards the feed stops, or with hash gives a stand-in and goes on.
          schema: {enum: [stop, hash], default: stop}
      responses:
        "200":
          description: One entry a line.
          content:
            application/x-ndjson:
              schema: {anyOf: [{$ref: "../entry.json"}, {$ref: "../entry.json#/$defs/withheld"}]}
        default: {$ref: "common.yaml#/responses/problem"}
