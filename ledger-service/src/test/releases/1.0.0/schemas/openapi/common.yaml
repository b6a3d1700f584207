parameters:
  from:
    name: from
    in: query
    description: The first gaming day, included.
    schema: {type: string, format: date}
  to:
    name: to
    in: query
    description: The last gaming day, included.
    schema: {type: string, format: date}
  id:
    name: id
    in: path
    required: true
    schema: {$ref: "../fields.json#/$defs/id"}
responses:
  problem:
    description: >-
      An RFC 9457 problem. Any route may answer 400 invalid-parameter, 401 unauthorized, 403 forbidden, 404 not-found,
      or 503 unavailable with Retry-After.
    content:
      application/problem+json:
        schema:
          type: object
          properties:
            status: {type: integer}
            title: {type: string}
            code: {type: string, description: What programs should go by.}
            detail: {type: string, description: The cause and the cure.}
            field: {type: string, description: The field of the request at fault.}
            line: {type: integer, description: "The line of the request at fault, from 1."}
          required: [status, code, detail]
schemas:
  asOf:
    description: The answer is exact for this many entries of the log.
    type: integer
    minimum: 0
