openapi: 3.1.0
info:
  title: Tågledare
  version: '1'
  description: Dispatching for manually worked railways. It supports people; it is
    not a certified safety system.
paths:
  /api/v1/railways/:
    get:
      operationId: get_railways
      summary: List your railways
      tags:
      - railway
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RailwayAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_railways
      summary: Create a railway from a railway document
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DocumentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RailwayAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/:
    get:
      operationId: get_railway
      summary: The railway
      parameters:
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - railway
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RailwayAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/alarms/:
    get:
      operationId: get_alarms
      summary: The open alarms
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - alarms
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/alarms/{id}/:
    get:
      operationId: get_alarms_one
      summary: One alarm
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - alarms
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/alarms/{id}/acknowledge/:
    post:
      operationId: post_alarms_one_acknowledge
      description: Silences the alarm for this person. It stays open until its cause
        is gone.
      summary: Acknowledge
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - alarms
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/:
    get:
      operationId: get_clearances
      summary: List clearances
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_clearances
      description: A question from the sending station, or with `grant` an answer
        that nobody asked for.
      summary: Ask or grant
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenClearanceRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/{id}/:
    get:
      operationId: get_clearances_one
      summary: One of the clearances
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/{id}/correct/:
    post:
      operationId: post_clearances_one_correct
      description: Takes back the clearance's last report, "out" or "in". For the
        station that made it, or the dispatcher.
      summary: Correct the report
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/{id}/grant/:
    post:
      operationId: post_clearances_one_grant
      summary: Grant
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GrantRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/{id}/in/:
    post:
      operationId: post_clearances_one_in
      summary: Report the train in
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/{id}/out/:
    post:
      operationId: post_clearances_one_out
      summary: Report the train out
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/{id}/refuse/:
    post:
      operationId: post_clearances_one_refuse
      summary: Answer not clear
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clearances/{id}/revoke/:
    post:
      operationId: post_clearances_one_revoke
      summary: Revoke
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clearances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/clock/:
    get:
      operationId: get_clock
      summary: The railway's clock
      parameters:
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clock
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClockAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_clock
      summary: Set the clock
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - clock
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetClockRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClockAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/conflicts/:
    get:
      operationId: get_conflicts
      summary: A day's conflicts in the timetable
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - conflicts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConflictAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/crews/:
    get:
      operationId: get_crews
      summary: List crews
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - crews
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_crews
      description: Crew take a train themselves; the dispatcher can put someone on
        one.
      summary: Work a train
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - crews
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinCrewRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/crews/{id}/:
    get:
      operationId: get_crews_one
      summary: One of the crews
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - crews
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/crews/{id}/leave/:
    post:
      operationId: post_crews_one_leave
      summary: Leave the train
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - crews
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/delays/:
    get:
      operationId: get_delays
      summary: List delays
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - delays
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_delays
      description: The train is that many minutes late from the station on; 0 takes
        a stated delay back.
      summary: Report a delay
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - delays
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportDelayRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/delays/{id}/:
    get:
      operationId: get_delays_one
      summary: One of the delays
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - delays
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/duties/:
    get:
      operationId: get_duties
      summary: Who is on duty
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - duties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_duties
      description: Whoever takes over first sees all that is open, and accepts it
        by the `seq` of the refusal that showed it.
      summary: Take a station
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - duties
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakeDutyRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/duties/{id}/:
    get:
      operationId: get_duties_one
      summary: One duty
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - duties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/duties/{id}/leave/:
    post:
      operationId: post_duties_one_leave
      summary: Leave the station
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - duties
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/gaps/:
    get:
      operationId: get_gaps
      summary: The free gaps for a possession
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: from
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      - in: query
        name: kind
        schema:
          enum:
          - work
          - vehicles
          - trolley
          type: string
          x-spec-enum-id: ce7c09dd09aa059a
          minLength: 1
        description: |-
          * `work` - Work
          * `vehicles` - Vehicle movement
          * `trolley` - Trolley run
      - in: path
        name: slug
        schema:
          type: string
        required: true
      - in: query
        name: to
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - gaps
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GapAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/graph/:
    get:
      operationId: get_graph
      summary: A day as the train graph draws it
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - graph
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GraphAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/journal/:
    get:
      operationId: get_journal
      summary: The journal
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: search
        schema:
          type: string
          maxLength: 200
      - in: path
        name: slug
        schema:
          type: string
        required: true
      - in: query
        name: station
        schema:
          type: string
          maxLength: 200
      - in: query
        name: train
        schema:
          type: string
          maxLength: 200
      tags:
      - journal
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_journal
      summary: Write a note in the journal
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - journal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoteRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/journal/{seq}/:
    get:
      operationId: get_journal_one
      summary: One entry
      parameters:
      - in: path
        name: seq
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - journal
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/journal/{seq}/correct/:
    post:
      operationId: post_journal_one_correct
      description: 'Strikes an entry through and says what is right. It changes no
        state: reports have `correct_report` for that.'
      summary: Correct
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: seq
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - journal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectEntryRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/journal/verification/:
    get:
      operationId: get_journal_verification
      summary: Check the journal's chain
      parameters:
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - journal
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verification'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/meet-changes/:
    get:
      operationId: get_meet_changes
      summary: List meet changes
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - meet-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_meet_changes
      description: '`held` is the late train. With `guard` and `driver` it is an ändringsbesked,
        where the rule book has those.'
      summary: Move a meet or an overtaking
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - meet-changes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveMeetRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/meet-changes/{id}/:
    get:
      operationId: get_meet_changes_one
      summary: One of the meet changes
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - meet-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/meet-changes/{id}/undo/:
    post:
      operationId: post_meet_changes_one_undo
      description: Before anything is released the hold is withdrawn. After that the
        meet is moved back, with a hold of its own.
      summary: Undo the meet change
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - meet-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/meets/:
    get:
      operationId: get_meets
      summary: A day's meets, as they stand after orders
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - meets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/obstructions/:
    get:
      operationId: get_obstructions
      summary: List obstructions
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - obstructions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_obstructions
      description: 'Never refused by the rules: whoever finds the line impassable
        must be able to stop the traffic.'
      summary: Report an obstruction
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - obstructions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportObstructionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/obstructions/{id}/:
    get:
      operationId: get_obstructions_one
      summary: One of the obstructions
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - obstructions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/obstructions/{id}/lift/:
    post:
      operationId: post_obstructions_one_lift
      summary: Lift the obstruction
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - obstructions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/orders/:
    get:
      operationId: get_orders
      summary: List orders
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - orders
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_orders
      description: |-
        S4. With `on_order` it is only a timetable, which an S5 can order to run on any of the next days.

        S5: runs an extra that has a timetable, or a train that was cancelled.

        S5, from `station` on or from where the train is. It gets no more grants; its meets stand until signed.
      summary: New extra train (S4); Order a train to run (S5); Cancel a train (S5);
        Speed order (S10); Crew order (S11)
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrdersCommandRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/orders/{id}/:
    get:
      operationId: get_orders_one
      summary: One of the orders
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - orders
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/orders/{id}/withdraw/:
    post:
      operationId: post_orders_one_withdraw
      description: Answers with the withdrawal, which is itself an order to be signed.
      summary: Withdraw the order
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/positions/:
    post:
      operationId: post_positions
      description: 'Records a train where it is found: at `station`, or `on_the_line`
        beyond it, where it blocks the section.'
      summary: Correct a train's position
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - positions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PositionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/:
    get:
      operationId: get_possessions
      summary: List possessions
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_possessions
      summary: Request a possession
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RequestPossessionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/:
    get:
      operationId: get_possessions_one
      summary: One of the possessions
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/clear/:
    post:
      operationId: post_possessions_one_clear
      summary: Report the line clear
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportClearRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/end/:
    post:
      operationId: post_possessions_one_end
      summary: Lift the block
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/extend/:
    post:
      operationId: post_possessions_one_extend
      description: A new end, later or earlier, by a new S1. The old one stands until
        that is signed.
      summary: Change the end
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtendPossessionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/grant/:
    post:
      operationId: post_possessions_one_grant
      summary: Grant the possession
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GrantPossessionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/refuse/:
    post:
      operationId: post_possessions_one_refuse
      summary: Refuse
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/start/:
    post:
      operationId: post_possessions_one_start
      summary: May start
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/possessions/{id}/withdraw/:
    post:
      operationId: post_possessions_one_withdraw
      summary: Withdraw the possession
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/receipts/:
    get:
      operationId: get_receipts
      summary: List receipts
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - receipts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/receipts/{id}/:
    get:
      operationId: get_receipts_one
      summary: One of the receipts
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - receipts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/receipts/{id}/sign/:
    post:
      operationId: post_receipts_one_sign
      description: By the addressee; for a crew also by the station that hands the
        order over, naming who took it.
      summary: Sign
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - receipts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/receipts/{id}/telephone/:
    post:
      operationId: post_receipts_one_telephone
      description: The order is read out and read back, and carries both names (Säf
        1915 § 61; Säo 1968 § 21).
      summary: Receipt by telephone
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - receipts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignByTelephoneRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/restrictions/:
    get:
      operationId: get_restrictions
      summary: List restrictions
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - restrictions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_restrictions
      summary: Restrict the speed
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - restrictions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImposeRestrictionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/restrictions/{id}/:
    get:
      operationId: get_restrictions_one
      summary: One of the restrictions
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - restrictions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/restrictions/{id}/lift/:
    post:
      operationId: post_restrictions_one_lift
      description: A crew that has signed keeps its order, which only makes it slower;
        the others no longer need one.
      summary: Lift the restriction
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - restrictions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/runs/:
    get:
      operationId: get_runs
      summary: The trains that run on a day
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - runs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/staff/:
    get:
      operationId: get_staff
      summary: List the staff
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - staff
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
    post:
      operationId: post_staff
      description: Adds a person, with a new account if need be, or changes one who
        is there.
      summary: Add or change a person
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - staff
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HireRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HiredAnswerOutcome'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HiredAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/staff/{username}/:
    get:
      operationId: get_staff_one
      summary: One of the staff
      parameters:
      - in: path
        name: slug
        schema:
          type: string
        required: true
      - in: path
        name: username
        schema:
          type: string
        required: true
      tags:
      - staff
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/staff/{username}/remove/:
    post:
      operationId: post_staff_one_remove
      summary: Remove from the staff
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      - in: path
        name: username
        schema:
          type: string
        required: true
      tags:
      - staff
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/state/:
    get:
      operationId: get_state
      summary: Everything live
      parameters:
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - state
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StateAnswer'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/stations/{code}/open/:
    get:
      operationId: get_stations_one_open
      summary: Everything open at a station
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
        description: Only what comes after this.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - stations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OpenItemAnswerPage'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
  /api/v1/railways/{slug}/stations/{code}/staffing/:
    post:
      operationId: post_stations_one_staffing
      summary: Change staffing
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A repeat with the same key gets the first answer again.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Changes nothing, and lists as `orders` what the command would
          issue.
      - in: path
        name: slug
        schema:
          type: string
        required: true
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StaffingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffingAnswerOutcome'
          description: ''
        '400':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '401':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '403':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '429':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '503':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '404':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '409':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '413':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '415':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
        '422':
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
          description: ''
components:
  schemas:
    AlarmAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        kind:
          type: string
        text:
          type: string
        possession:
          type:
          - integer
          - 'null'
        order:
          type:
          - integer
          - 'null'
        clearance:
          type:
          - integer
          - 'null'
        subject:
          type: string
        stations:
          type: array
          items:
            type: string
        due_at:
          type: string
          format: date-time
        raised_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
        acknowledged_by:
          type: array
          items:
            type: string
      required:
      - acknowledged_by
      - clearance
      - due_at
      - ended_at
      - id
      - kind
      - order
      - possession
      - raised_at
      - stations
      - subject
      - text
    AlarmAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        kind:
          type: string
        text:
          type: string
        possession:
          type:
          - integer
          - 'null'
        order:
          type:
          - integer
          - 'null'
        clearance:
          type:
          - integer
          - 'null'
        subject:
          type: string
        stations:
          type: array
          items:
            type: string
        due_at:
          type: string
          format: date-time
        raised_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
        acknowledged_by:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - acknowledged_by
      - clearance
      - due_at
      - ended_at
      - id
      - kind
      - order
      - possession
      - raised_at
      - stations
      - subject
      - text
      - warnings
    AlarmAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/AlarmAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    CallSpec:
      additionalProperties: false
      properties:
        station:
          maxLength: 100
          minLength: 1
          title: Station
          type: string
        arrival:
          anyOf:
          - pattern: ^([0-6][0-9]|7[01]):[0-5][0-9]$
            type: string
          - type: 'null'
          default: null
          title: Arrival
        departure:
          anyOf:
          - pattern: ^([0-6][0-9]|7[01]):[0-5][0-9]$
            type: string
          - type: 'null'
          default: null
          title: Departure
        track:
          anyOf:
          - maxLength: 100
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Track
        stop:
          anyOf:
          - enum:
            - stop
            - request
            - pass
            type: string
          - type: 'null'
          default: null
          title: Stop
        remark:
          anyOf:
          - maxLength: 1000
            type: string
          - type: 'null'
          default: null
          title: Remark
      required:
      - station
      title: CallSpec
      type: object
    CancelRunRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        form:
          enum:
          - S5
          type: string
          description: '* `S5` - S5'
          x-spec-enum-id: 9f7e9be5c408c7c1
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        reason:
          type: string
          maxLength: 1000
        action:
          enum:
          - cancel
          type: string
          description: '* `cancel` - cancel'
          x-spec-enum-id: ae16339fd22f62b8
        station:
          type: string
          title: From station (or else wholly)
          maxLength: 200
      required:
      - action
      - form
      - train
    ClearanceAnswer:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        train:
          type: string
        date:
          type: string
          format: date
        state:
          enum:
          - requested
          - granted
          - out
          - in
          - refused
          - revoked
          type: string
          description: |-
            * `requested` - requested
            * `granted` - granted
            * `out` - out
            * `in` - in
            * `refused` - refused
            * `revoked` - revoked
          x-spec-enum-id: 5b6cfaf5240e277b
        after:
          type:
          - string
          - 'null'
          - 'null'
        waiting:
          type: boolean
          description: A conditional grant that has yet to take effect.
        reason:
          type: string
        requested_at:
          type:
          - string
          - 'null'
          format: date-time
        granted_at:
          type:
          - string
          - 'null'
          format: date-time
        out_at:
          type:
          - string
          - 'null'
          format: date-time
        in_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - after
      - date
      - from
      - granted_at
      - id
      - in_at
      - out_at
      - reason
      - requested_at
      - route
      - state
      - to
      - train
      - waiting
    ClearanceAnswerOutcome:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        train:
          type: string
        date:
          type: string
          format: date
        state:
          enum:
          - requested
          - granted
          - out
          - in
          - refused
          - revoked
          type: string
          description: |-
            * `requested` - requested
            * `granted` - granted
            * `out` - out
            * `in` - in
            * `refused` - refused
            * `revoked` - revoked
          x-spec-enum-id: 5b6cfaf5240e277b
        after:
          type:
          - string
          - 'null'
          - 'null'
        waiting:
          type: boolean
          description: A conditional grant that has yet to take effect.
        reason:
          type: string
        requested_at:
          type:
          - string
          - 'null'
          format: date-time
        granted_at:
          type:
          - string
          - 'null'
          format: date-time
        out_at:
          type:
          - string
          - 'null'
          format: date-time
        in_at:
          type:
          - string
          - 'null'
          format: date-time
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - after
      - date
      - from
      - granted_at
      - id
      - in_at
      - out_at
      - reason
      - requested_at
      - route
      - state
      - to
      - train
      - waiting
      - warnings
    ClearanceAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ClearanceAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ClockAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        clock:
          enum:
          - wall
          - own
          type: string
          description: |-
            * `wall` - wall
            * `own` - own
          x-spec-enum-id: ec26a79fafd5417c
        time:
          type: string
          format: date-time
          readOnly: true
        rate:
          type: number
          format: double
      required:
      - clock
      - rate
      - time
    ClockAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        clock:
          enum:
          - wall
          - own
          type: string
          description: |-
            * `wall` - wall
            * `own` - own
          x-spec-enum-id: ec26a79fafd5417c
        time:
          type: string
          format: date-time
          readOnly: true
        rate:
          type: number
          format: double
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - clock
      - rate
      - time
      - warnings
    ConflictAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        kind:
          type: string
        trains:
          type: array
          items:
            type: string
        station:
          type: string
        towards:
          type:
          - string
          - 'null'
          - 'null'
        time:
          type: string
          format: date-time
        detail:
          type: string
      required:
      - detail
      - kind
      - station
      - time
      - towards
      - trains
    ConflictAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ConflictAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    CorrectEntryRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        text:
          type: string
          minLength: 1
          title: What is right?
          maxLength: 1000
      required:
      - text
    CorrectionRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        reason:
          type: string
          minLength: 1
          title: What went wrong?
          maxLength: 1000
      required:
      - reason
    CrewAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        train:
          type: string
        date:
          type: string
          format: date
        person:
          type: string
        telephone:
          type: string
      required:
      - date
      - id
      - person
      - telephone
      - train
    CrewAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        train:
          type: string
        date:
          type: string
          format: date
        person:
          type: string
        telephone:
          type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - date
      - id
      - person
      - telephone
      - train
      - warnings
    CrewAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/CrewAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    CrossingSpec:
      additionalProperties: false
      properties:
        name:
          maxLength: 100
          minLength: 1
          title: Name
          type: string
        km:
          anyOf:
          - maximum: 100000
            minimum: -100000
            type: number
          - type: 'null'
          default: null
          title: Km
        kind:
          default: open
          enum:
          - keeper
          - automatic
          - open
          - bridge
          title: Kind
          type: string
        keeper:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Keeper
      required:
      - name
      title: CrossingSpec
      type: object
    DelayAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        train:
          type: string
          maxLength: 200
        station:
          type: string
          title: Late from
          maxLength: 200
        minutes:
          type: integer
          maximum: 1440
          minimum: 0
        cause:
          type: string
          maxLength: 200
        date:
          type: string
          format: date
        id:
          type: integer
        reported_at:
          type: string
          format: date-time
      required:
      - id
      - minutes
      - reported_at
      - station
      - train
    DelayAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        train:
          type: string
          maxLength: 200
        station:
          type: string
          title: Late from
          maxLength: 200
        minutes:
          type: integer
          maximum: 1440
          minimum: 0
        cause:
          type: string
          maxLength: 200
        date:
          type: string
          format: date
        id:
          type: integer
        reported_at:
          type: string
          format: date-time
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - id
      - minutes
      - reported_at
      - station
      - train
      - warnings
    DelayAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/DelayAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    DocumentRequest:
      additionalProperties: false
      properties:
        format:
          const: 1
          title: Format
          type: integer
        slug:
          pattern: ^[a-z0-9][a-z0-9_-]{0,59}$
          title: Slug
          type: string
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        time_zone:
          default: Europe/Stockholm
          maxLength: 200
          title: Time Zone
          type: string
        language:
          default: sv
          enum:
          - sv
          - en
          title: Language
          type: string
        rulebook:
          default: sao-1968
          enum:
          - saf-1915
          - sao-early
          - toj-1950
          - sao-1968
          - signals-1800s
          title: Rulebook
          type: string
        discipline:
          default: strict
          enum:
          - strict
          - relaxed
          title: Discipline
          type: string
        clock:
          default: wall
          enum:
          - wall
          - own
          title: Clock
          type: string
        gauge:
          anyOf:
          - enum:
            - standard
            - narrow
            type: string
          - type: 'null'
          default: null
          title: Gauge
        figures:
          anyOf:
          - additionalProperties:
              type: integer
            type: object
          - type: 'null'
          default: null
          title: Figures
        formation_required:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Formation Required
        valid_from:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Valid From
        valid_to:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Valid To
        stations:
          items:
            $ref: '#/components/schemas/StationSpec'
          title: Stations
          type: array
        sections:
          items:
            $ref: '#/components/schemas/SectionSpec'
          title: Sections
          type: array
        trains:
          items:
            $ref: '#/components/schemas/TrainSpec'
          title: Trains
          type: array
        standing_possessions:
          anyOf:
          - items:
              $ref: '#/components/schemas/StandingPossessionSpec'
            type: array
          - type: 'null'
          default: null
          title: Standing Possessions
      required:
      - format
      - slug
      - name
      - stations
      - sections
      - trains
      title: Document
      type: object
    DutyAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        station:
          type: string
        person:
          type: string
        started_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - ended_at
      - id
      - person
      - started_at
      - station
    DutyAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        station:
          type: string
        person:
          type: string
        started_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - ended_at
      - id
      - person
      - started_at
      - station
      - warnings
    DutyAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/DutyAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    EntryAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        seq:
          type: integer
        at:
          type: string
          format: date-time
          description: By the railway's clock.
        real_at:
          type: string
          format: date-time
        kind:
          type: string
        actor:
          type: string
          description: A username; empty when the product acted by itself.
        simulated:
          type: boolean
        text:
          type: string
          description: In the railway's language.
        texts:
          type: object
          additionalProperties:
            type: string
        stations:
          type: array
          items:
            type: string
        trains:
          type: array
          items:
            type: string
        data:
          type: object
          additionalProperties: {}
        corrects:
          type:
          - integer
          - 'null'
        struck:
          type: boolean
          description: A later entry has corrected it.
        hash:
          type: string
      required:
      - actor
      - at
      - corrects
      - data
      - hash
      - kind
      - real_at
      - seq
      - simulated
      - stations
      - struck
      - text
      - texts
      - trains
    EntryAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        seq:
          type: integer
        at:
          type: string
          format: date-time
          description: By the railway's clock.
        real_at:
          type: string
          format: date-time
        kind:
          type: string
        actor:
          type: string
          description: A username; empty when the product acted by itself.
        simulated:
          type: boolean
        text:
          type: string
          description: In the railway's language.
        texts:
          type: object
          additionalProperties:
            type: string
        stations:
          type: array
          items:
            type: string
        trains:
          type: array
          items:
            type: string
        data:
          type: object
          additionalProperties: {}
        corrects:
          type:
          - integer
          - 'null'
        struck:
          type: boolean
          description: A later entry has corrected it.
        hash:
          type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - actor
      - at
      - corrects
      - data
      - hash
      - kind
      - real_at
      - seq
      - simulated
      - stations
      - struck
      - text
      - texts
      - trains
      - warnings
    EntryAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/EntryAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ExtendPossessionRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        end:
          type: string
          format: date-time
          title: New end
        head_supervisor:
          type: string
          maxLength: 200
        waiver:
          type: string
          title: Reason for waiving the margin
          maxLength: 1000
      required:
      - end
    FieldError:
      type: object
      description: A body, a query or an answer.
      properties:
        field:
          type: string
        detail:
          type: string
      required:
      - detail
      - field
    GapAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
      required:
      - end
      - start
    GapAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/GapAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    GrantPossessionRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        head_supervisor:
          type: string
          maxLength: 200
        waiver:
          type: string
          title: Reason for waiving the margin
          maxLength: 1000
    GrantRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        after:
          type: string
          title: Conditional on train
          maxLength: 200
    GraphAnswer:
      type: object
      description: Times are minutes from `midnight`.
      properties:
        date:
          type: string
          format: date
        midnight:
          type: string
          format: date-time
        shift:
          type:
          - object
          - 'null'
          additionalProperties: {}
        stations:
          type: object
          additionalProperties: {}
        lines:
          type: array
          items:
            type: object
            additionalProperties: {}
        trains:
          type: array
          items:
            type: object
            additionalProperties: {}
        marks:
          type: array
          items:
            type: object
            additionalProperties: {}
        boxes:
          type: array
          items:
            type: object
            additionalProperties: {}
      required:
      - date
      - lines
      - marks
      - midnight
      - shift
      - stations
      - trains
    Ground:
      type: object
      description: A body, a query or an answer.
      properties:
        code:
          type: string
        detail:
          type: string
        rule:
          type: string
      required:
      - code
      - detail
      - rule
    HireRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        username:
          type: string
          minLength: 1
          maxLength: 150
        name:
          type: string
          maxLength: 150
        roles:
          type: array
          items:
            enum:
            - dispatcher
            - station_master
            - supervisor
            - crew
            - keeper
            - viewer
            type: string
            description: |-
              * `dispatcher` - Dispatcher
              * `station_master` - Station master
              * `supervisor` - Supervisor
              * `crew` - Crew
              * `keeper` - Keeper
              * `viewer` - Viewer
            x-spec-enum-id: 414d53c56b5c73e2
        telephone:
          type: string
          maxLength: 40
        password:
          type: string
          maxLength: 200
        token:
          type: boolean
          title: Create an API token
        read_only:
          type: boolean
          title: The token can only read
      required:
      - roles
      - username
    HiredAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        username:
          type: string
        name:
          type: string
        telephone:
          type: string
        simulated:
          type: boolean
        roles:
          type: array
          items:
            type: string
        token:
          type:
          - string
          - 'null'
          description: Shown this once.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - name
      - roles
      - simulated
      - telephone
      - token
      - username
      - warnings
    ImposeRestrictionRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed, km/h
        cause:
          type: string
          minLength: 1
          maxLength: 1000
      required:
      - cause
      - from
      - speed
      - to
    JoinCrewRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        telephone:
          type: string
          title: Telephone on the train
          maxLength: 40
        person:
          type: string
          maxLength: 200
      required:
      - train
    MeetAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        kind:
          enum:
          - meet
          - overtaking
          type: string
          description: |-
            * `meet` - meet
            * `overtaking` - overtaking
          x-spec-enum-id: 5fe57b1a2c593140
        station:
          type: string
        trains:
          type: array
          items:
            type: string
        waiting:
          type: array
          items:
            type: string
          description: Those that wait there for the other.
      required:
      - kind
      - station
      - trains
      - waiting
    MeetAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/MeetAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    MeetChangeAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        kind:
          enum:
          - meet
          - overtaking
          type: string
          description: |-
            * `meet` - meet
            * `overtaking` - overtaking
          x-spec-enum-id: 5fe57b1a2c593140
        date:
          type: string
          format: date
        held:
          type: string
        advancing:
          type: string
        old_station:
          type: string
        station:
          type: string
        state:
          enum:
          - holding
          - releasing
          - done
          - undone
          type: string
          description: |-
            * `holding` - holding
            * `releasing` - releasing
            * `done` - done
            * `undone` - undone
          x-spec-enum-id: 4d4440105dddb979
        hold_order:
          type:
          - integer
          - 'null'
        release_order:
          type:
          - integer
          - 'null'
      required:
      - advancing
      - date
      - held
      - hold_order
      - id
      - kind
      - old_station
      - release_order
      - state
      - station
    MeetChangeAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        kind:
          enum:
          - meet
          - overtaking
          type: string
          description: |-
            * `meet` - meet
            * `overtaking` - overtaking
          x-spec-enum-id: 5fe57b1a2c593140
        date:
          type: string
          format: date
        held:
          type: string
        advancing:
          type: string
        old_station:
          type: string
        station:
          type: string
        state:
          enum:
          - holding
          - releasing
          - done
          - undone
          type: string
          description: |-
            * `holding` - holding
            * `releasing` - releasing
            * `done` - done
            * `undone` - undone
          x-spec-enum-id: 4d4440105dddb979
        hold_order:
          type:
          - integer
          - 'null'
        release_order:
          type:
          - integer
          - 'null'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - advancing
      - date
      - held
      - hold_order
      - id
      - kind
      - old_station
      - release_order
      - state
      - station
      - warnings
    MeetChangeAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/MeetChangeAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    MoveMeetRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        held:
          type: string
          minLength: 1
          title: Late train
          maxLength: 200
        advancing:
          type: string
          minLength: 1
          title: Train that goes on
          maxLength: 200
        station:
          type: string
          minLength: 1
          title: New place
          maxLength: 200
        date:
          type: string
          format: date
        guard:
          type: string
          title: 'Ändringsbesked: guard'
          maxLength: 200
        driver:
          type: string
          title: 'Ändringsbesked: driver'
          maxLength: 200
        track:
          type: string
          title: 'Ändringsbesked: track'
          maxLength: 200
      required:
      - advancing
      - held
      - station
    NoteRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        text:
          type: string
          minLength: 1
          title: Note
          maxLength: 4000
        station:
          type: string
          maxLength: 200
        train:
          type: string
          maxLength: 200
      required:
      - text
    ObstructionAnswer:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        cause:
          type: string
        km:
          type:
          - number
          - 'null'
          format: double
        placed_at:
          type: string
          format: date-time
        lifted_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - cause
      - from
      - id
      - km
      - lifted_at
      - placed_at
      - route
      - to
    ObstructionAnswerOutcome:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        cause:
          type: string
        km:
          type:
          - number
          - 'null'
          format: double
        placed_at:
          type: string
          format: date-time
        lifted_at:
          type:
          - string
          - 'null'
          format: date-time
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - cause
      - from
      - id
      - km
      - lifted_at
      - placed_at
      - route
      - to
      - warnings
    ObstructionAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ObstructionAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    OpenClearanceRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        after:
          type: string
          title: Conditional on train
          maxLength: 200
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        grant:
          type: boolean
          title: Grant without being asked
      required:
      - from
      - to
      - train
    OpenItemAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        kind:
          type: string
        id:
          type:
          - integer
          - 'null'
        text:
          type: string
      required:
      - id
      - kind
      - text
    OpenItemAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/OpenItemAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    OrderAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        form:
          type: string
        number:
          type: integer
        name:
          type: string
        date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        text:
          type: string
        state:
          enum:
          - issued
          - complete
          - withdrawn
          type: string
          description: |-
            * `issued` - issued
            * `complete` - complete
            * `withdrawn` - withdrawn
          x-spec-enum-id: f91aff028bf577ad
        issued_at:
          type: string
          format: date-time
        issued_by:
          type: string
        cause:
          type:
          - integer
          - 'null'
          description: The order that it follows from.
        superseded_by:
          type:
          - integer
          - 'null'
          description: It stands until that one is signed.
        withdrawal:
          type: boolean
        receipts:
          type: array
          items:
            $ref: '#/components/schemas/ReceiptAnswer'
      required:
      - cause
      - date
      - form
      - id
      - issued_at
      - issued_by
      - last_date
      - name
      - number
      - receipts
      - state
      - superseded_by
      - text
      - withdrawal
    OrderAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        form:
          type: string
        number:
          type: integer
        name:
          type: string
        date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        text:
          type: string
        state:
          enum:
          - issued
          - complete
          - withdrawn
          type: string
          description: |-
            * `issued` - issued
            * `complete` - complete
            * `withdrawn` - withdrawn
          x-spec-enum-id: f91aff028bf577ad
        issued_at:
          type: string
          format: date-time
        issued_by:
          type: string
        cause:
          type:
          - integer
          - 'null'
          description: The order that it follows from.
        superseded_by:
          type:
          - integer
          - 'null'
          description: It stands until that one is signed.
        withdrawal:
          type: boolean
        receipts:
          type: array
          items:
            $ref: '#/components/schemas/ReceiptAnswer'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - cause
      - date
      - form
      - id
      - issued_at
      - issued_by
      - last_date
      - name
      - number
      - receipts
      - state
      - superseded_by
      - text
      - warnings
      - withdrawal
    OrderAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    OrderCrewRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        form:
          enum:
          - S10
          - S11
          type: string
          description: |-
            * `S10` - S10
            * `S11` - S11
          x-spec-enum-id: 4e135723670786b2
        train:
          type: string
          minLength: 1
          maxLength: 200
        text:
          type: string
          minLength: 1
          title: Order
          maxLength: 4000
        station:
          type: string
          title: Applies from station
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - form
      - text
      - train
    OrderExtraRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        form:
          enum:
          - S4
          type: string
          description: '* `S4` - S4'
          x-spec-enum-id: 335cbdc61e9e1df1
        date:
          type: string
          format: date
        train:
          $ref: '#/components/schemas/TrainSpecRequest'
        more_dates:
          type: array
          items:
            type: string
            format: date
            title: Date
          maxItems: 62
        on_order:
          type: boolean
          title: Runs on order only
        reduced:
          type: boolean
          title: Reduced form, for urgent cases
        unannounced:
          type: boolean
          title: Track staff have not been told
      required:
      - form
      - train
    OrderRunRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        form:
          enum:
          - S5
          type: string
          description: '* `S5` - S5'
          x-spec-enum-id: 9f7e9be5c408c7c1
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        action:
          enum:
          - run
          type: string
          description: '* `run` - run'
          x-spec-enum-id: ab0485c2dcb5b7bf
        deviations:
          type: string
          maxLength: 1000
        unannounced:
          type: boolean
          title: Track staff have not been told
      required:
      - action
      - form
      - train
    OrdersCommandRequest:
      oneOf:
      - $ref: '#/components/schemas/OrderExtraRequest'
      - $ref: '#/components/schemas/OrderRunRequest'
      - $ref: '#/components/schemas/CancelRunRequest'
      - $ref: '#/components/schemas/OrderCrewRequest'
    PositionAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        train:
          type: string
        date:
          type: string
          format: date
        position:
          type: integer
          description: Which of the run's stops it was last at, from 0.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - date
      - position
      - train
      - warnings
    PositionRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        reason:
          type: string
          minLength: 1
          title: What went wrong?
          maxLength: 1000
        train:
          type: string
          minLength: 1
          maxLength: 200
        station:
          type: string
          minLength: 1
          title: The train is at
          maxLength: 200
        on_the_line:
          type: boolean
          title: The train is out on the line beyond that station
        date:
          type: string
          format: date
      required:
      - reason
      - station
      - train
    PossessionAnswer:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        kind:
          enum:
          - work
          - vehicles
          - trolley
          type: string
          description: |-
            * `work` - work
            * `vehicles` - vehicles
            * `trolley` - trolley
          x-spec-enum-id: 3bb150b8aac6710c
        state:
          enum:
          - requested
          - granted
          - started
          - clear
          - ended
          - refused
          - withdrawn
          type: string
          description: |-
            * `requested` - requested
            * `granted` - granted
            * `started` - started
            * `clear` - clear
            * `ended` - ended
            * `refused` - refused
            * `withdrawn` - withdrawn
          x-spec-enum-id: 341263470bdb95ce
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        purpose:
          type: string
        one_track:
          type: boolean
        supervisor:
          type: string
        head_supervisor:
          type:
          - string
          - 'null'
          - 'null'
        behind:
          type:
          - string
          - 'null'
          - 'null'
        waiver:
          type: string
        reason:
          type: string
        order:
          type:
          - integer
          - 'null'
          description: Its S1.
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        clear_at:
          type:
          - string
          - 'null'
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - behind
      - clear_at
      - end
      - ended_at
      - from
      - head_supervisor
      - id
      - kind
      - one_track
      - order
      - purpose
      - reason
      - route
      - start
      - started_at
      - state
      - supervisor
      - to
      - waiver
    PossessionAnswerOutcome:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        kind:
          enum:
          - work
          - vehicles
          - trolley
          type: string
          description: |-
            * `work` - work
            * `vehicles` - vehicles
            * `trolley` - trolley
          x-spec-enum-id: 3bb150b8aac6710c
        state:
          enum:
          - requested
          - granted
          - started
          - clear
          - ended
          - refused
          - withdrawn
          type: string
          description: |-
            * `requested` - requested
            * `granted` - granted
            * `started` - started
            * `clear` - clear
            * `ended` - ended
            * `refused` - refused
            * `withdrawn` - withdrawn
          x-spec-enum-id: 341263470bdb95ce
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        purpose:
          type: string
        one_track:
          type: boolean
        supervisor:
          type: string
        head_supervisor:
          type:
          - string
          - 'null'
          - 'null'
        behind:
          type:
          - string
          - 'null'
          - 'null'
        waiver:
          type: string
        reason:
          type: string
        order:
          type:
          - integer
          - 'null'
          description: Its S1.
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        clear_at:
          type:
          - string
          - 'null'
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - behind
      - clear_at
      - end
      - ended_at
      - from
      - head_supervisor
      - id
      - kind
      - one_track
      - order
      - purpose
      - reason
      - route
      - start
      - started_at
      - state
      - supervisor
      - to
      - waiver
      - warnings
    PossessionAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PossessionAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    Problem:
      type: object
      description: A body, a query or an answer.
      properties:
        status:
          type: integer
        title:
          type: string
        code:
          type: string
        detail:
          type: string
        reasons:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
          description: 'With 409: every ground for the refusal.'
        errors:
          type: array
          items:
            $ref: '#/components/schemas/FieldError'
          description: 'With 400: what is wrong with each field.'
        seq:
          type: integer
          description: 'With 409: the refusal''s entry in the journal.'
      required:
      - code
      - detail
      - status
      - title
    RailwayAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        clock:
          enum:
          - wall
          - own
          type: string
          description: |-
            * `wall` - wall
            * `own` - own
          x-spec-enum-id: ec26a79fafd5417c
        time:
          type: string
          format: date-time
          readOnly: true
        rate:
          type: number
          format: double
        slug:
          type: string
        name:
          type: string
        time_zone:
          type: string
        language:
          type: string
        rulebook:
          type: string
        discipline:
          type: string
        seq:
          type: integer
      required:
      - clock
      - discipline
      - language
      - name
      - rate
      - rulebook
      - seq
      - slug
      - time
      - time_zone
    RailwayAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/RailwayAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ReasonRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        reason:
          type: string
          maxLength: 1000
    ReceiptAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        order:
          type: integer
        addressee:
          type: string
        station:
          type: string
        person:
          type: string
        train:
          type: string
        date:
          type: string
          format: date
        deliver_at:
          type: string
        due_at:
          type:
          - string
          - 'null'
          format: date-time
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
        signed_by:
          type:
          - string
          - 'null'
          - 'null'
        received_by:
          type:
          - string
          - 'null'
          - 'null'
        by_telephone:
          type: boolean
      required:
      - addressee
      - by_telephone
      - due_at
      - id
      - order
      - received_by
      - signed_at
      - signed_by
    ReceiptAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        id:
          type: integer
        order:
          type: integer
        addressee:
          type: string
        station:
          type: string
        person:
          type: string
        train:
          type: string
        date:
          type: string
          format: date
        deliver_at:
          type: string
        due_at:
          type:
          - string
          - 'null'
          format: date-time
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
        signed_by:
          type:
          - string
          - 'null'
          - 'null'
        received_by:
          type:
          - string
          - 'null'
          - 'null'
        by_telephone:
          type: boolean
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - addressee
      - by_telephone
      - due_at
      - id
      - order
      - received_by
      - signed_at
      - signed_by
      - warnings
    ReceiptAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReceiptAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ReportClearRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        reported_by:
          type: string
          maxLength: 200
    ReportDelayRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        station:
          type: string
          minLength: 1
          title: Late from
          maxLength: 200
        minutes:
          type: integer
          maximum: 1440
          minimum: 0
        cause:
          type: string
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - minutes
      - station
      - train
    ReportObstructionRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        cause:
          type: string
          minLength: 1
          maxLength: 1000
        km:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
        one_track:
          type: boolean
          title: Only the track in that direction (double track)
      required:
      - cause
      - from
      - to
    RequestPossessionRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - work
          - vehicles
          - trolley
          type: string
          description: |-
            * `work` - Work
            * `vehicles` - Vehicle movement
            * `trolley` - Trolley run
          x-spec-enum-id: ce7c09dd09aa059a
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        supervisor:
          type: string
          maxLength: 200
        purpose:
          type: string
          maxLength: 1000
        behind:
          type: string
          title: Starts behind train
          maxLength: 200
        one_track:
          type: boolean
          title: Only the track in that direction (double track)
      required:
      - end
      - from
      - kind
      - start
      - to
    RestrictionAnswer:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        speed:
          type: integer
        cause:
          type: string
        placed_at:
          type: string
          format: date-time
        lifted_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - cause
      - from
      - id
      - lifted_at
      - placed_at
      - route
      - speed
      - to
    RestrictionAnswerOutcome:
      type: object
      description: An answer about a row that has a `route`.
      properties:
        from:
          type: string
          readOnly: true
        to:
          type: string
          readOnly: true
        route:
          type: array
          items:
            type: string
        id:
          type: integer
        speed:
          type: integer
        cause:
          type: string
        placed_at:
          type: string
          format: date-time
        lifted_at:
          type:
          - string
          - 'null'
          format: date-time
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - cause
      - from
      - id
      - lifted_at
      - placed_at
      - route
      - speed
      - to
      - warnings
    RestrictionAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/RestrictionAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    RunAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        train:
          type: string
        date:
          type: string
          format: date
        kind:
          enum:
          - ordinary
          - extra
          type: string
          description: |-
            * `ordinary` - ordinary
            * `extra` - extra
          x-spec-enum-id: 3b1cdb65a91ee56b
        state:
          enum:
          - waiting
          - out
          - standing
          - finished
          type: string
          description: |-
            * `waiting` - waiting
            * `out` - out
            * `standing` - standing
            * `finished` - finished
          x-spec-enum-id: b96ee06b5a337a71
        station:
          type: string
          description: Where it was last reported.
        delay:
          type: integer
          description: As last stated, in minutes.
        stops:
          type: array
          items:
            $ref: '#/components/schemas/StopAnswer'
      required:
      - date
      - delay
      - kind
      - state
      - station
      - stops
      - train
    RunAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/RunAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    SectionSpec:
      additionalProperties: false
      properties:
        from:
          maxLength: 100
          minLength: 1
          title: From
          type: string
        to:
          maxLength: 100
          minLength: 1
          title: To
          type: string
        tracks:
          default: 1
          maximum: 2
          minimum: 1
          title: Tracks
          type: integer
        length:
          anyOf:
          - maximum: 100000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Length
        speed:
          anyOf:
          - maximum: 400
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Speed
        gradient:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Gradient
        electrified:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Electrified
        spur:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Spur
        crossings:
          anyOf:
          - items:
              $ref: '#/components/schemas/CrossingSpec'
            type: array
          - type: 'null'
          default: null
          title: Crossings
      required:
      - from
      - to
      title: SectionSpec
      type: object
    SetClockRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        time:
          type: string
          format: date-time
          description: 'Left out: unchanged.'
        rate:
          type: number
          format: double
          maximum: 3600
          minimum: 0
          description: 0 stops it, 6 is a fast clock.
    SignByTelephoneRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        received_by:
          type: string
          minLength: 1
          maxLength: 200
        read_back:
          type: boolean
          title: The receiver has read the order back correctly
      required:
      - read_back
      - received_by
    SignRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        received_by:
          type: string
          maxLength: 200
    StaffAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        username:
          type: string
        name:
          type: string
        telephone:
          type: string
        simulated:
          type: boolean
        roles:
          type: array
          items:
            type: string
      required:
      - name
      - roles
      - simulated
      - telephone
      - username
    StaffAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        username:
          type: string
        name:
          type: string
        telephone:
          type: string
        simulated:
          type: boolean
        roles:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - name
      - roles
      - simulated
      - telephone
      - username
      - warnings
    StaffAnswerPage:
      type: object
      description: A body, a query or an answer.
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/StaffAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    StaffingAnswerOutcome:
      type: object
      description: A body, a query or an answer.
      properties:
        code:
          type: string
        name:
          type: string
        staffed:
          type: boolean
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Ground'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderAnswer'
          description: With `preview`.
      required:
      - code
      - name
      - staffed
      - warnings
    StaffingRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        staffed:
          type: boolean
      required:
      - staffed
    StandingPossessionSpec:
      additionalProperties: false
      description: A possession that the timetable lays down for certain days (Säo
        1968 § 29:2).
      properties:
        kind:
          default: work
          enum:
          - work
          - vehicles
          - trolley
          title: Kind
          type: string
        from:
          maxLength: 100
          minLength: 1
          title: From
          type: string
        to:
          maxLength: 100
          minLength: 1
          title: To
          type: string
        start:
          pattern: ^([0-6][0-9]|7[01]):[0-5][0-9]$
          title: Start
          type: string
        end:
          pattern: ^([0-6][0-9]|7[01]):[0-5][0-9]$
          title: End
          type: string
        days:
          default: Dagl
          maxLength: 1000
          title: Days
          type: string
        supervisor:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Supervisor
        purpose:
          anyOf:
          - maxLength: 1000
            type: string
          - type: 'null'
          default: null
          title: Purpose
      required:
      - from
      - to
      - start
      - end
      title: StandingPossessionSpec
      type: object
    StateAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        seq:
          type: integer
        time:
          type: string
          format: date-time
        rate:
          type: number
          format: double
        watch:
          type: boolean
          description: Whether the deadline watch runs.
        stations:
          type: array
          items:
            $ref: '#/components/schemas/StationState'
        sections:
          type: array
          items:
            $ref: '#/components/schemas/TrackState'
          description: Double track has one item for each direction.
        clearances:
          type: array
          items:
            $ref: '#/components/schemas/ClearanceAnswer'
        possessions:
          type: array
          items:
            $ref: '#/components/schemas/PossessionAnswer'
        obstructions:
          type: array
          items:
            $ref: '#/components/schemas/ObstructionAnswer'
        restrictions:
          type: array
          items:
            $ref: '#/components/schemas/RestrictionAnswer'
        receipts:
          type: array
          items:
            $ref: '#/components/schemas/ReceiptAnswer'
          description: Those not yet signed.
        alarms:
          type: array
          items:
            $ref: '#/components/schemas/AlarmAnswer'
      required:
      - alarms
      - clearances
      - obstructions
      - possessions
      - rate
      - receipts
      - restrictions
      - sections
      - seq
      - stations
      - time
      - watch
    StationSpec:
      additionalProperties: false
      properties:
        code:
          maxLength: 100
          minLength: 1
          title: Code
          type: string
        name:
          default: ''
          maxLength: 200
          title: Name
          type: string
        km:
          anyOf:
          - maximum: 100000
            minimum: -100000
            type: number
          - type: 'null'
          default: null
          title: Km
        tracks:
          default: []
          items:
            maxLength: 100
            minLength: 1
            type: string
          title: Tracks
          type: array
        track_lengths:
          anyOf:
          - additionalProperties:
              exclusiveMinimum: 0
              type: number
            propertyNames:
              maxLength: 100
              minLength: 1
            type: object
          - type: 'null'
          default: null
          title: Track Lengths
        staffed:
          default: true
          title: Staffed
          type: boolean
        order_giving:
          default: false
          title: Order Giving
          type: boolean
        may_be_unstaffed:
          default: true
          title: May Be Unstaffed
          type: boolean
        telephone:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Telephone
        latitude:
          anyOf:
          - maximum: 90
            minimum: -90
            type: number
          - type: 'null'
          default: null
          title: Latitude
        longitude:
          anyOf:
          - maximum: 180
            minimum: -180
            type: number
          - type: 'null'
          default: null
          title: Longitude
      required:
      - code
      title: StationSpec
      type: object
    StationState:
      type: object
      description: A body, a query or an answer.
      properties:
        code:
          type: string
        name:
          type: string
        staffed:
          type: boolean
        on_duty:
          type:
          - string
          - 'null'
          - 'null'
        in_contact:
          type: boolean
      required:
      - code
      - in_contact
      - name
      - on_duty
      - staffed
    StopAnswer:
      type: object
      description: A body, a query or an answer.
      properties:
        station:
          type: string
        arrival:
          type: string
          format: date-time
        departure:
          type: string
          format: date-time
        track:
          type:
          - string
          - 'null'
          - 'null'
        stops:
          type: boolean
      required:
      - arrival
      - departure
      - station
      - stops
      - track
    TakeDutyRequest:
      type: object
      description: A body, a query or an answer.
      properties:
        station:
          type: string
          minLength: 1
          maxLength: 200
        accept:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `seq` of the `handover_needed` answer.
      required:
      - station
    TrackState:
      type: object
      description: A body, a query or an answer.
      properties:
        from:
          type: string
        to:
          type: string
        state:
          enum:
          - free
          - reserved
          - occupied
          - blocked
          type: string
          description: |-
            * `free` - free
            * `reserved` - reserved
            * `occupied` - occupied
            * `blocked` - blocked
          x-spec-enum-id: 979ac4598f51d098
        by:
          type: string
      required:
      - by
      - from
      - state
      - to
    TrainSpec:
      additionalProperties: false
      properties:
        number:
          maxLength: 100
          minLength: 1
          title: Number
          type: string
        kind:
          default: ordinary
          enum:
          - ordinary
          - extra
          title: Kind
          type: string
        days:
          default: Dagl
          maxLength: 20000
          title: Days
          type: string
        category:
          anyOf:
          - enum:
            - passenger
            - mixed
            - goods
            - service
            type: string
          - type: 'null'
          default: null
          title: Category
        traction:
          anyOf:
          - enum:
            - steam
            - diesel
            - electric
            - railcar
            type: string
          - type: 'null'
          default: null
          title: Traction
        passengers:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Passengers
        speed:
          anyOf:
          - maximum: 400
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Speed
        axles:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Axles
        weight:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000
            type: number
          - type: 'null'
          default: null
          title: Weight
        length:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000
            type: number
          - type: 'null'
          default: null
          title: Length
        brake_group:
          anyOf:
          - enum:
            - S
            - P
            - G
            - M
            - Ö
            type: string
          - type: 'null'
          default: null
          title: Brake Group
        brake_percentage:
          anyOf:
          - maximum: 300
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          title: Brake Percentage
        priority:
          anyOf:
          - maximum: 100
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Priority
        locomotive:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Locomotive
        remark:
          anyOf:
          - maxLength: 1000
            type: string
          - type: 'null'
          default: null
          title: Remark
        calls:
          items:
            $ref: '#/components/schemas/CallSpec'
          minItems: 1
          title: Calls
          type: array
      required:
      - number
      - calls
      title: TrainSpec
      type: object
    TrainSpecRequest:
      additionalProperties: false
      properties:
        number:
          maxLength: 100
          minLength: 1
          title: Number
          type: string
        kind:
          default: ordinary
          enum:
          - ordinary
          - extra
          title: Kind
          type: string
        days:
          default: Dagl
          maxLength: 20000
          title: Days
          type: string
        category:
          anyOf:
          - enum:
            - passenger
            - mixed
            - goods
            - service
            type: string
          - type: 'null'
          default: null
          title: Category
        traction:
          anyOf:
          - enum:
            - steam
            - diesel
            - electric
            - railcar
            type: string
          - type: 'null'
          default: null
          title: Traction
        passengers:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Passengers
        speed:
          anyOf:
          - maximum: 400
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Speed
        axles:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Axles
        weight:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000
            type: number
          - type: 'null'
          default: null
          title: Weight
        length:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000
            type: number
          - type: 'null'
          default: null
          title: Length
        brake_group:
          anyOf:
          - enum:
            - S
            - P
            - G
            - M
            - Ö
            type: string
          - type: 'null'
          default: null
          title: Brake Group
        brake_percentage:
          anyOf:
          - maximum: 300
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          title: Brake Percentage
        priority:
          anyOf:
          - maximum: 100
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Priority
        locomotive:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Locomotive
        remark:
          anyOf:
          - maxLength: 1000
            type: string
          - type: 'null'
          default: null
          title: Remark
        calls:
          items:
            $ref: '#/components/schemas/CallSpec'
          minItems: 1
          title: Calls
          type: array
      required:
      - number
      - calls
      title: TrainSpec
      type: object
    Verification:
      type: object
      description: A body, a query or an answer.
      properties:
        whole:
          type: boolean
        problems:
          type: array
          items:
            type: string
        seq:
          type: integer
        hash:
          type: string
      required:
      - hash
      - problems
      - seq
      - whole
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
