paths:
  checkpoint:
    get:
      operationId: getCheckpoint
      summary: Get the newest signed checkpoint
      description: >-
        A signed note in the form of c2sp.org/tlog-checkpoint, which covers every entry acknowledged so far.
        A ledger that has halted gives the last one that it signed.
      tags: [Log]
      responses:
        "200":
          description: The origin, the size, the root, an empty line and the signature.
          content:
            text/plain:
              schema: {type: string}
        default: {$ref: "common.yaml#/responses/problem"}
  consistency:
    get:
      operationId: getConsistency
      summary: Prove that the log only grew between two sizes
      tags: [Log]
      parameters:
        - {name: from, in: query, required: true, schema: {type: integer, minimum: 0}}
        - {name: to, in: query, required: true, description: "At most the newest checkpoint's size.", schema: {type: integer, minimum: 0}}
      responses:
        "200":
          description: The consistency proof of RFC 6962, section 2.1.2.
          content:
            application/json:
              schema:
                type: object
                required: [proof]
                properties:
                  proof: {type: array, items: {type: string, contentEncoding: base64}}
        default: {$ref: "common.yaml#/responses/problem"}
