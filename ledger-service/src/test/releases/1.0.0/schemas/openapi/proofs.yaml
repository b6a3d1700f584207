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
  outline:
    get:
      operationId: getOutline
      summary: List what later entries reach back to
      description: Lets an audit read the log once and hold little of it. Whatever this leaves out shows up in the log.
      tags: [Log]
      responses:
        "200":
          description: The outline.
          content:
            application/json:
              schema:
                type: object
                required: [corrected, signedDays, halt]
                properties:
                  corrected: {description: The rounds and shifts that have corrections., type: array, items: {type: string}}
                  signedDays:
                    type: array
                    items:
                      type: object
                      required: [day, logSize]
                      properties:
                        day: {type: string, format: date}
                        logSize: {type: integer}
                  halt: {description: "Why the ledger has halted, if it has.", type: [string, "null"]}
        default: {$ref: "common.yaml#/responses/problem"}
  evidence:
    get:
      operationId: getEvidence
      summary: Get a round's evidence file
      description: What `bin/replay prove` checks. It covers every entry of the round that was acknowledged so far.
      tags: [Rounds]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The round's entries, their proofs and the checkpoint.
          content:
            application/json:
              schema: {$ref: "../evidence.json"}
        default: {$ref: "common.yaml#/responses/problem"}
