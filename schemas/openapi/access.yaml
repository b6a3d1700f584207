paths:
  me:
    get:
      operationId: getMe
      summary: Whom the token counts as
      tags: [Access]
      responses:
        "200": {$ref: "#/responses/me"}
        default: {$ref: "common.yaml#/responses/problem"}
  tokens:
    get:
      operationId: listTokens
      summary: Every token, newest first
      tags: [Access]
      responses:
        "200": {$ref: "#/responses/tokens"}
        default: {$ref: "common.yaml#/responses/problem"}
    post:
      operationId: issueToken
      summary: Issue a token
      description: Its secret is shown in this answer and never again.
      tags: [Access]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/schemas/newToken"}
      responses:
        "200": {$ref: "#/responses/issued"}
        default: {$ref: "common.yaml#/responses/problem"}
  token:
    delete:
      operationId: revokeToken
      summary: Revoke a token for good
      tags: [Access]
      parameters:
        - $ref: "common.yaml#/parameters/id"
      responses:
        "200": {$ref: "#/responses/token"}
        default: {$ref: "common.yaml#/responses/problem"}
  users:
    get:
      operationId: listUsers
      summary: Every user, by id
      tags: [Access]
      responses:
        "200": {$ref: "#/responses/users"}
        default: {$ref: "common.yaml#/responses/problem"}
    post:
      operationId: addUser
      summary: Add a user who signs in with a password
      tags: [Access]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/schemas/newUser"}
      responses:
        "200": {$ref: "#/responses/user"}
        default: {$ref: "common.yaml#/responses/problem"}
  roles:
    put:
      operationId: setRoles
      summary: Replace a user's roles
      description: Tokens that the new roles do not warrant are revoked.
      tags: [Access]
      parameters:
        - $ref: "common.yaml#/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/schemas/newRoles"}
      responses:
        "200": {$ref: "#/responses/user"}
        default: {$ref: "common.yaml#/responses/problem"}
  password:
    put:
      operationId: setPassword
      summary: Give a user a new password
      description: Their sessions end.
      tags: [Access]
      parameters:
        - $ref: "common.yaml#/parameters/id"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/schemas/newPassword"}
      responses:
        "200": {$ref: "#/responses/user"}
        default: {$ref: "common.yaml#/responses/problem"}
  disable:
    post:
      operationId: disableUser
      summary: Disable a user
      description: Their sessions end, and every token that counts as them is revoked.
      tags: [Access]
      parameters:
        - $ref: "common.yaml#/parameters/id"
      responses:
        "200": {$ref: "#/responses/user"}
        default: {$ref: "common.yaml#/responses/problem"}
  enable:
    post:
      operationId: enableUser
      summary: Let a disabled user sign in again
      tags: [Access]
      parameters:
        - $ref: "common.yaml#/parameters/id"
      responses:
        "200": {$ref: "#/responses/user"}
        default: {$ref: "common.yaml#/responses/problem"}
responses:
  me:
    description: The caller.
    content:
      application/json:
        schema: {$ref: "#/schemas/me"}
  token:
    description: The token, without its secret.
    content:
      application/json:
        schema: {$ref: "#/schemas/token"}
  tokens:
    description: The tokens, without their secrets.
    content:
      application/json:
        schema: {$ref: "#/schemas/tokens"}
  issued:
    description: The token and its secret.
    content:
      application/json:
        schema: {$ref: "#/schemas/issued"}
  user:
    description: The user as they now stand.
    content:
      application/json:
        schema: {$ref: "#/schemas/user"}
  users:
    description: The users.
    content:
      application/json:
        schema: {$ref: "#/schemas/users"}
schemas:
  role: {enum: [table, surveillance, accounting, auditor, admin]}
  roles: {type: array, items: {$ref: "#/schemas/role"}}
  password: {type: string, minLength: 12, maxLength: 256}
  me:
    type: object
    properties:
      id: {type: string, description: The recordedBy of what the caller sends.}
      name: {type: string}
      person: {type: string, description: Two callers are two people only where this differs.}
      roles: {$ref: "#/schemas/roles"}
    required: [id, name, person, roles]
  newToken:
    type: object
    properties:
      name: {type: string, maxLength: 100}
      role: {$ref: "#/schemas/role"}
      tables: {type: array, description: With the role table; the only tables it may send for., minItems: 1, maxItems: 200, items: {type: string}}
      newNames: {$ref: "names.yaml#/schemas/newNames"}
      user: {type: string, description: "Whom it counts as; by default, whoever issues it."}
      expiresAt: {type: string, format: date-time}
    required: [name, role]
    additionalProperties: false
  token:
    type: object
    properties:
      id: {type: string}
      name: {type: string}
      role: {$ref: "#/schemas/role"}
      tables: {type: array, description: Empty for any., items: {type: string}}
      user: {type: [string, "null"]}
      person: {type: string}
      issuedAt: {type: string, format: date-time}
      expiresAt: {type: [string, "null"], format: date-time}
      revokedAt: {type: [string, "null"], format: date-time}
    required: [id, name, role, tables, person, issuedAt]
  issued:
    allOf:
      - $ref: "#/schemas/token"
    properties:
      token: {type: string, description: The secret.}
    required: [token]
  tokens:
    type: object
    properties:
      rows: {type: array, items: {$ref: "#/schemas/token"}}
    required: [rows]
  newUser:
    type: object
    properties:
      id: {type: string, description: "What they sign in with. It enters the log, so prefer a badge number to a name."}
      name: {type: string, maxLength: 100, description: What pages call them. It never enters the log.}
      roles: {$ref: "#/schemas/roles"}
      password: {$ref: "#/schemas/password"}
    required: [id, roles, password]
    additionalProperties: false
  newRoles:
    type: object
    properties:
      roles: {$ref: "#/schemas/roles"}
    required: [roles]
    additionalProperties: false
  newPassword:
    type: object
    properties:
      password: {$ref: "#/schemas/password"}
    required: [password]
    additionalProperties: false
  user:
    type: object
    properties:
      id: {type: string}
      name: {type: string}
      roles: {$ref: "#/schemas/roles"}
      signIn: {enum: [password, oidc]}
      enabled: {type: boolean}
    required: [id, name, roles, signIn, enabled]
  users:
    type: object
    properties:
      rows: {type: array, items: {$ref: "#/schemas/user"}}
    required: [rows]
