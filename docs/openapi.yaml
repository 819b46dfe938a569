openapi: 3.1.0
info:
  title: Tågledare
  version: '1'
  description: |
    Dispatching for manually worked railways. It supports people; it is not a certified safety system.

    * Send `Authorization: Bearer TOKEN`. A token is made under Office → People, or by `tagledare token NAME`.
    * A railway's routes are under `/api/v1/railways/{slug}/`. `GET /api/v1/railways/` lists your slugs.
    * An instant without an offset is the railway's local time. A `date` that is left out is the railway's today.
    * An error has a stable `code`. A 409 is a refusal by the rules, and lists every ground with its paragraph.
    * On a command that lists it, `?preview=true` shows what would happen and changes nothing.
    * The websocket `/ws/v1/railways/{slug}/?after=SEQ` sends every journal entry after `SEQ`.
tags:
- name: railway
  description: 'Start here: your railways, everything live, and the clock.'
- name: people
  description: Staff, tokens, and who works which station or train.
- name: reporting
  description: 'Train reporting (tåganmälan): ask, grant, out, in.'
- name: traffic
  description: A day's runs and meets, the forecast, and how it went.
- name: orders
  description: 'Written orders and their receipts: extras, cancellations, moved meets,
    orders to crews.'
- name: possessions
  description: Possessions (bandispositioner), from request to lifted block.
- name: line
  description: Obstructions, speed restrictions, and people on the line.
- name: stations
  description: Staffing, tracks, shunting, keys and inspections.
- name: journal
  description: Everything that has happened, the alarms, and the day's beginning and
    end.
- name: formation
  description: Brakes, axles and the order of vehicles.
- name: network
  description: The stations, sections and crossings.
- name: plans
  description: 'Timetables: drafts, publishing, and timetable orders.'
- name: files
  description: Importing, exporting and printing.
- name: training
  description: Practice copies and simulated staff.
security:
- token: []
- cookieAuth: []
paths:
  /api/v1/railways/:
    get:
      operationId: get_railways
      summary: List your railways
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
        description: The archived ones instead.
      tags:
      - railway
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RailwayAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_railways
      summary: Create a railway from a railway document
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DocumentRequest'
        required: true
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RailwayAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/:
    get:
      operationId: get_railway
      summary: The railway
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - railway
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RailwayAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/state/:
    get:
      operationId: get_state
      summary: Everything live
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - railway
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StateAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clock/:
    get:
      operationId: get_clock
      summary: The railway's clock
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - railway
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClockAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_clock
      description: Only on a railway with its own clock. Every rule and alarm follows
        it.
      summary: Set the clock
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetClockRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClockAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/settings/:
    get:
      operationId: get_settings
      summary: The railway's settings
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - railway
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_settings
      description: Only what is given changes. The rule book and the kind of clock
        stay while anything granted is open.
      summary: Save the settings
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SettingsRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/settings/archive/:
    post:
      operationId: post_settings_archive
      description: Its alarms end, so nobody may be out on the line.
      summary: Archive the railway
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/settings/bring-back/:
    post:
      operationId: post_settings_bring_back
      summary: Bring it back
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/settings/figures/:
    post:
      operationId: post_settings_figures
      description: The railway's own figures, which may only be stricter than the
        book's. Null goes back to the book's.
      summary: Save own figures
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FiguresRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/settings/phrases/:
    post:
      operationId: post_settings_phrases
      description: In the language of the railway's orders. An empty one goes back
        to the book's.
      summary: Save own phrases
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PhrasesRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/settings/references/:
    post:
      operationId: post_settings_references
      description: Where the railway's own rules have what `rule` cites. An empty
        one is taken away.
      summary: Save the reference
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/settings/rules/:
    post:
      operationId: post_settings_rules
      description: Only what is given changes. No choice here can relax the rule book.
      summary: Save own rules
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RulesRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettingsAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/setup/:
    post:
      operationId: post_setup
      summary: Create the first administrator, while there is none
      tags:
      - railway
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FirstAdministratorRequest'
        required: true
      security:
      - {}
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdministratorAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/staff/:
    get:
      operationId: get_staff
      summary: List the staff
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_staff
      description: Adds a person, with a new account if need be, or changes one who
        is there.
      summary: Save a person
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HireRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HiredAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HiredAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/staff/{username}/:
    get:
      operationId: get_staff_one
      summary: One of the staff
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/staff/{username}/password/:
    post:
      operationId: post_staff_one_password
      description: Also signs the person out on every device.
      summary: Set a new password
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewPasswordRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/staff/{username}/remove/:
    post:
      operationId: post_staff_one_remove
      summary: Remove from the staff
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/staff/{username}/sign-in-code/:
    post:
      operationId: post_staff_one_sign_in_code
      description: An address that signs one device in as this person, once, within
        15 minutes.
      summary: Show a QR code
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InviteRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/staff/{username}/sign-out/:
    post:
      operationId: post_staff_one_sign_out
      description: 'For a lost tablet: ends every session and unused sign-in code.
        Duties and tokens stay.'
      summary: Sign out on every device
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/tokens/:
    get:
      operationId: get_tokens
      summary: List tokens
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokenAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_tokens
      description: The token acts as its person, on every railway that they belong
        to.
      summary: Create an API token
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IssueTokenRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewTokenAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewTokenAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/tokens/{id}/:
    get:
      operationId: get_tokens_one
      summary: One of the tokens
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokenAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/tokens/{id}/revoke/:
    post:
      operationId: post_tokens_one_revoke
      description: An administrator may revoke any of the staff's, and everyone their
        own.
      summary: Revoke an API token
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TokenAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/duties/:
    get:
      operationId: get_duties
      summary: Who is on duty
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_duties
      description: |-
        Whoever takes over first sees all that is open, and accepts it by the `seq` of the refusal that showed it.

        With `by_telephone` that person answers for the station, and the caller enters its steps. `staffed` also opens it.
      summary: Take a station
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakeDutyRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/duties/{id}/:
    get:
      operationId: get_duties_one
      summary: One duty
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/duties/{id}/leave/:
    post:
      operationId: post_duties_one_leave
      summary: Leave the station
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DutyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/crews/:
    get:
      operationId: get_crews
      summary: List crews
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_crews
      description: Crew take a train themselves. The dispatcher can put someone on
        one, also by `name` without an account.
      summary: Work a train
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinCrewRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/crews/{id}/:
    get:
      operationId: get_crews_one
      summary: One of the crews
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/crews/{id}/leave/:
    post:
      operationId: post_crews_one_leave
      summary: Leave the train
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - people
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CrewAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/:
    get:
      operationId: get_clearances
      summary: List clearances
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - reporting
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_clearances
      description: A question from the sending station, or with `grant` an answer
        that nobody asked for.
      summary: Ask or grant
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenClearanceRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/:
    get:
      operationId: get_clearances_one
      summary: One of the clearances
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - reporting
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/correct/:
    post:
      operationId: post_clearances_one_correct
      description: Takes back the clearance's last report, "out" or "in". For the
        station that made it, or the dispatcher.
      summary: Correct the report
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/grant/:
    post:
      operationId: post_clearances_one_grant
      description: By the receiving station. It reserves the sections; with `after`,
        only once that opposing train is in.
      summary: Grant
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GrantRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/in/:
    post:
      operationId: post_clearances_one_in
      description: By the receiving station, once the whole train is in and in clear.
        It frees the sections.
      summary: Report the train in
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReportRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/out/:
    post:
      operationId: post_clearances_one_out
      description: By the sending station. This is the check before the departure
        signal.
      summary: Report the train out
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReportRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/refuse/:
    post:
      operationId: post_clearances_one_refuse
      summary: Answer not clear
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReasonRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/revoke/:
    post:
      operationId: post_clearances_one_revoke
      description: By either station, until the train is out.
      summary: Revoke
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReasonRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/set-back/:
    post:
      operationId: post_clearances_one_set_back
      description: |-
        Answers with the clearance that the train is now out on. The station that it left reports it in on that.

        With `run_up` it only sets back to get a run, and keeps the clearance that it has.
      summary: Let the train set back
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetBackRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/clearances/{id}/warned/:
    post:
      operationId: post_clearances_one_warned
      description: A train that was already out has been reached by telephone.
      summary: The train has been told
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WarnedRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClearanceAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/claims/:
    get:
      operationId: get_claims
      summary: Who holds what just now
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - reporting
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClaimAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/delays/:
    get:
      operationId: get_delays
      summary: List delays
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - reporting
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_delays
      description: The train is that many minutes late from the station on; 0 takes
        a stated delay back.
      summary: Report a delay
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportDelayRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/delays/{id}/:
    get:
      operationId: get_delays_one
      summary: One of the delays
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - reporting
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelayAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/positions/:
    post:
      operationId: post_positions
      description: |-
        Records a train where it is found, on its route or off it: at `station`, or `on_the_line` beyond it.

        `towards` is the next station in its direction. On the line it blocks the section.
      summary: Correct a train's position
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PositionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/in-clear/:
    post:
      operationId: post_in_clear
      description: The train stands clear of the through line at an unstaffed station,
        so that others may come there.
      summary: The train stands in clear
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OfTrainRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/stablings/:
    post:
      operationId: post_stablings
      description: The train is put away, and holds no place until it is asked for
        again.
      summary: The train is stabled
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OfTrainRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/train-faults/:
    post:
      operationId: post_train_faults
      description: 'A passing train that could not be stopped: the next station is
        warned and holds it (TÖJ § 46:5).'
      summary: Warn the next station
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - reporting
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportFaultRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/runs/:
    get:
      operationId: get_runs
      summary: The trains that run on a day
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/meets/:
    get:
      operationId: get_meets
      summary: A day's meets, as they stand after orders
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/conflicts/:
    get:
      operationId: get_conflicts
      summary: A day's conflicts in the timetable
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConflictAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/timetable/:
    get:
      operationId: get_timetable
      summary: A run's working timetable, with its meets after orders
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: train
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkingTimetableAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/graph/:
    get:
      operationId: get_graph
      summary: A day as the train graph draws it
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GraphAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/forecast/:
    get:
      operationId: get_forecast
      summary: When each train is expected, and what will hold it up
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForecastAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/proposals/:
    get:
      operationId: get_proposals
      summary: List proposals
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_proposals
      summary: Propose meets
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - traffic
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AskProposalRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/proposals/{id}/:
    get:
      operationId: get_proposals_one
      summary: One of the proposals
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/proposals/{id}/accept/:
    post:
      operationId: post_proposals_one_accept
      description: Issues every change, or none.
      summary: Issue the proposal
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/proposals/{id}/dismiss/:
    post:
      operationId: post_proposals_one_dismiss
      summary: Dismiss the proposal
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProposalAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/report/:
    get:
      operationId: get_report
      summary: A day's punctuality, causes of delay and possessions
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DayReportAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/report/csv/:
    get:
      operationId: get_report_csv
      summary: One table of the day's report
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: table
        schema:
          enum:
          - trains
          - stations
          - causes
          - possessions
          type: string
          default: trains
          minLength: 1
        description: |-
          * `trains` - trains
          * `stations` - stations
          * `causes` - causes
          * `possessions` - possessions
      tags:
      - traffic
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/replay/:
    get:
      operationId: get_replay
      summary: A day to be stepped through
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - traffic
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReplayAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/orders/:
    get:
      operationId: get_orders
      summary: List orders
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_orders
      description: |-
        * `form: S10`, `cause: track`: **Speed restriction on the line (S10)**.
        * `form: S10`, `cause: crossing_unguarded`: **Crossing protection failed, unguarded (S10)**.
        * `form: S10`, `cause: crossing_signal`: **Crossing signal faulty (S10)**.
        * `form: S10`, `cause: possession_behind`: **Possession behind the train (S10)**.
        * `form: S10`, `cause: workers_not_told`: **Gang or small vehicle not told (S10)**.
        * `form: S10`, `cause: keeper_not_told`: **Keeper not told (S10)**.
        * `form: S10`, `cause: brakes`: **Too little brake weight (S10)**.
        * `form: S10`, `cause: axles`: **Too many axles (S10)**.
        * `form: S10`, `cause: protective_space`: **Too little protective space (S10)**.
        * `form: S10`, `cause: slow_vehicle`: **A slower vehicle in the train (S10)**.
        * `form: S11`, `cause: crossing_guarded`: **Crossing protection failed, guarded (S11)**.
        * `form: S11`, `cause: brake_group`: **Brake group changed (S11)**.
        * `form: S11`, `cause: dangerous_goods`: **Explosives in the train (S11)**.
        * `form: S11`, `cause: crewing`: **Crewing changed (S11)**.
        * `form: S11`, `cause: emergency`: **Emergency order (S11)**. For emergencies (Säf 1915 § 66). It is words to a crew: every check and every block stands as before. It is reported to `superior`, who signs for that, or has been reported by word of mouth to `reported_to`.
        * `form: S10`: **Speed order (S10)**.
        * `form: S11`: **Crew order (S11)**.
        * `form: S4`: **New extra train (S4)**. S4. With `on_order` it is only a timetable, which an S5 can order to run on any of the next days.
        * `form: S5`, `action: run`: **Order a train to run (S5)**. S5: runs an extra that has a timetable, or a train that was cancelled.
        * `form: S5`, `action: cancel`: **Cancel a train (S5)**. S5, from `station` on or from where the train is. Its text names the meets that change and the S9s to follow. It warns of the later trains that lose their engine or, with `later`, cancels each by an S5 of its own.
      summary: Speed restriction on the line (S10), and 19 more by form
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrdersCommandRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/orders/{id}/:
    get:
      operationId: get_orders_one
      summary: One of the orders
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/orders/{id}/pdf/:
    get:
      operationId: get_orders_one_pdf
      summary: An order on its form, with its receipts
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - orders
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/orders/{id}/replace/:
    post:
      operationId: post_orders_one_replace
      description: Answers with the new order. The old one stands until that is signed.
      summary: Replace the order
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/orders/{id}/withdraw/:
    post:
      operationId: post_orders_one_withdraw
      description: Answers with the withdrawal, which is itself an order to be signed.
      summary: Withdraw the order
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/receipts/:
    get:
      operationId: get_receipts
      summary: List receipts
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/receipts/{id}/:
    get:
      operationId: get_receipts_one
      summary: One of the receipts
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/receipts/{id}/sign/:
    post:
      operationId: post_receipts_one_sign
      description: By the addressee; for a crew also by the station that hands the
        order over, naming who took it.
      summary: Sign
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/receipts/{id}/telephone/:
    post:
      operationId: post_receipts_one_telephone
      description: The order is read out and read back, and carries both names (Säf
        1915 § 61; Säo 1968 § 21).
      summary: Receipt by telephone
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignByTelephoneRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReceiptAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/own-receipts/:
    post:
      operationId: post_own_receipts
      description: Each of these orders once, for every post that this person holds
        in person.
      summary: Sign for all my posts
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignOwnRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignedAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/s3/:
    get:
      operationId: get_s3
      summary: The crew orders that a station must hand over
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: station
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeliveryAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/s3/note/:
    post:
      operationId: post_s3_note
      description: The station has seen its S3, which silences it. The crews have
        still to sign.
      summary: Understood
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoteDeliveriesRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NotedAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/meet-changes/:
    get:
      operationId: get_meet_changes
      summary: List meet changes
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_meet_changes
      description: |-
        * `form: 381h`: **Give an ändringsbesked**. `held` is the late train. The new place gets a hold order, and the old one a release when that is signed. With `guard` and `driver` it is an ändringsbesked, where the rule book has those. With `new` the two have no meet so far: `held` waits at the station for the other, and both crews are told when the hold is signed.
        * `new: True`: **Order a new meet or overtaking**.
        * `open: True`: **Staff the station and move the meet there**. `by_telephone` answers for the station, or else the dispatcher does himself. What is open there must have been shown: by the form, whose digest of it is `seen`, or by the refusal `accept`.
        * Otherwise: **Move a meet or an overtaking**. `held` is the late train. The new place gets a hold order, and the old one a release when that is signed. With `guard` and `driver` it is an ändringsbesked, where the rule book has those. With `new` the two have no meet so far: `held` waits at the station for the other, and both crews are told when the hold is signed.
      summary: Move a meet or an overtaking
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MeetChangesCommandRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/meet-changes/{id}/:
    get:
      operationId: get_meet_changes_one
      summary: One of the meet changes
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/meet-changes/{id}/undo/:
    post:
      operationId: post_meet_changes_one_undo
      description: Before anything is released the hold is withdrawn. After that the
        meet is moved back, with a hold of its own.
      summary: Undo the meet change
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MeetChangeAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/extra-draft/:
    get:
      operationId: get_extra_draft
      summary: A timetable to start an S4 from
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: departure
        schema:
          type: string
          minLength: 1
          pattern: ^([0-3][0-9]|4[0-7]):[0-5][0-9]$
      - in: query
        name: from
        schema:
          type: string
          title: Station
          maxLength: 200
      - in: query
        name: to
        schema:
          type: string
          title: Station
          maxLength: 200
        description: If it comes before `from`, the copy is reversed.
      - in: query
        name: train
        schema:
          type: string
          maxLength: 200
        description: The train to copy. Without one the usual running times are taken.
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/paths/:
    get:
      operationId: get_paths
      summary: Timetables for an extra that disturb nobody
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: earliest
        schema:
          type: string
          format: date-time
          title: At the earliest
        description: Ten minutes from now if left out.
      - in: query
        name: from
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      - in: query
        name: like
        schema:
          type: string
          minLength: 1
          title: Running times of train
          maxLength: 200
        required: true
      - in: query
        name: number
        schema:
          type: string
          title: Train number
          maxLength: 100
        description: A free one if left out.
      - in: query
        name: stops
        schema:
          type: string
          maxLength: 4000
        description: Station codes, with commas between.
      - in: query
        name: to
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PathAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/bankers/:
    get:
      operationId: get_bankers
      summary: List bankers
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankerAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_bankers
      description: With `km` it leaves the train on the line before `to`, and returns.
        `meets` is a train that waits for it.
      summary: Order a banker
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrderBankerRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankerAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankerAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/bankers/{id}/:
    get:
      operationId: get_bankers_one
      summary: One of the bankers
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankerAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/bankers/{id}/back/:
    post:
      operationId: post_bankers_one_back
      summary: The banker is back
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReportRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankerAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/bankers/{id}/withdraw/:
    post:
      operationId: post_bankers_one_withdraw
      description: Before the train has left. The banker counts until the withdrawal
        is signed.
      summary: Withdraw the banker
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BankerAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/single-lines/:
    get:
      operationId: get_single_lines
      summary: List single lines
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SingleLineAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_single_lines
      description: Closes the track that leads from the first station to the second,
        now or from `start`.
      summary: Order single-line working (S7)
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BeginSingleLineRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SingleLineAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SingleLineAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/single-lines/{id}/:
    get:
      operationId: get_single_lines_one
      summary: One of the single lines
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SingleLineAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/single-lines/{id}/end/:
    post:
      operationId: post_single_lines_one_end
      description: No train enters the stretch until the stations have signed; then
        each takes its usual track again.
      summary: End single-line working
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - orders
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SingleLineAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/:
    get:
      operationId: get_possessions
      summary: List possessions
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - possessions
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_possessions
      description: |-
        * `kind: current`: **Request current off (S2)**.
        * Otherwise: **Request a possession**. Whoever may grant it can do both at once. A refusal then leaves no request behind.
      summary: Request a possession
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PossessionsCommandRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/:
    get:
      operationId: get_possessions_one
      summary: One of the possessions
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - possessions
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/admit/:
    post:
      operationId: post_possessions_one_admit
      description: Leave for the vehicles to pass an end station's limit (Säo 1968
        § 29:13).
      summary: Give leave to enter
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdmitRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/amend/:
    post:
      operationId: post_possessions_one_amend
      description: Changes a request. Once it is granted, only a new S1 can (`extend`).
      summary: Change the request
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AmendPossessionRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/ask-extension/:
    post:
      operationId: post_possessions_one_ask_extension
      description: 'Only a question: the granted end and its alarms stand until a
        new S1 is issued.'
      summary: Ask for a new end
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AskExtensionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/clear/:
    post:
      operationId: post_possessions_one_clear
      description: |-
        With `speed` it is handed back with a restriction, and with `wagons_left` those block the line until fetched.

        Either is on record before the block can be lifted (Säf 1915 § 22:6; Säo 1968 § 29:10).
      summary: Report the line clear
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HandBackRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/consult/:
    post:
      operationId: post_possessions_one_consult
      description: An end station's word that it has nothing against the other end's
        grant (Säo 1968 §§ 29:3, 30:3).
      summary: 'Consulted: no objection'
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/current-on/:
    post:
      operationId: post_possessions_one_current_on
      description: The electrical safety man's word, which he gives himself or through
        the supervisor or an end station.
      summary: The current is on
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportClearRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/end/:
    post:
      operationId: post_possessions_one_end
      description: Lifts this possession's block. One that shares the section keeps
        its own.
      summary: Lift the block
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReportRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/extend/:
    post:
      operationId: post_possessions_one_extend
      description: A new end, later or earlier, by a new S1. The alarms and the margin
        follow it at once.
      summary: Change the end
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExtendPossessionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/grant/:
    post:
      operationId: post_possessions_one_grant
      description: Issues the S1 or S2. Nothing is blocked until it starts. A station
        master says whom he has `consulted`.
      summary: Grant the possession
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GrantPossessionRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/passed/:
    post:
      operationId: post_possessions_one_passed
      description: The supervisor's word that the whole train has passed the place
        where the possession starts.
      summary: The whole train has passed
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportClearRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/refuse/:
    post:
      operationId: post_possessions_one_refuse
      description: Turns down the request or, where a new end has been asked for,
        only that.
      summary: Refuse the request
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/start/:
    post:
      operationId: post_possessions_one_start
      description: An end station's "får börja", which blocks the section.
      summary: May start
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StartPossessionRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/possessions/{id}/withdraw/:
    post:
      operationId: post_possessions_one_withdraw
      summary: Withdraw the possession
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/standing-possessions/:
    get:
      operationId: get_standing_possessions
      summary: The plan's possessions not yet taken up
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - possessions
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StandingAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_standing_possessions
      description: With `together`, also every other one of the day that follows a
        train.
      summary: Name the supervisor
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - possessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakeUpRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PossessionAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/gaps/:
    get:
      operationId: get_gaps
      summary: The free gaps for a possession
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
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
          - current
          type: string
          minLength: 1
        description: |-
          * `work` - Work
          * `vehicles` - Vehicle movement
          * `trolley` - Trolley run
          * `current` - Current off
      - in: query
        name: one_track
        schema:
          type: boolean
          title: Only the track in that direction
      - in: query
        name: to
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - possessions
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GapAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/obstructions/:
    get:
      operationId: get_obstructions
      summary: List obstructions
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_obstructions
      description: 'Never refused by the rules: whoever finds the line impassable
        must be able to stop the traffic.'
      summary: Report an obstruction
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportObstructionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/obstructions/{id}/:
    get:
      operationId: get_obstructions_one
      summary: One of the obstructions
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/obstructions/{id}/lift/:
    post:
      operationId: post_obstructions_one_lift
      summary: Lift the obstruction
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReportRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/mishaps/:
    post:
      operationId: post_mishaps
      description: Blocks the section that the train is out on or, once it is in,
        the one that it came by. "In" does not lift it.
      summary: Report a mishap
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportMishapRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ObstructionAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/restrictions/:
    get:
      operationId: get_restrictions
      summary: List restrictions
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_restrictions
      description: 'Class B work needs no leave from the dispatcher: its supervisor
        only gives notice (Säf 1915 § 22:4).'
      summary: Restrict the speed
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImposeRestrictionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/restrictions/{id}/:
    get:
      operationId: get_restrictions_one
      summary: One of the restrictions
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/restrictions/{id}/described/:
    post:
      operationId: post_restrictions_one_described
      description: It is in the line description, so orders end once they have been
        given for four weeks (Säo 1968 § 28:5).
      summary: Now in the line description
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/restrictions/{id}/guard/:
    post:
      operationId: post_restrictions_one_guard
      description: With a guard the S10 gives way to an S11, and without one the S10
        comes back (Säo 1968 § 26:1).
      summary: Report it guarded
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SetGuardRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/restrictions/{id}/lift/:
    post:
      operationId: post_restrictions_one_lift
      description: A crew that has signed keeps its order, which only makes it slower;
        the others no longer need one.
      summary: Lift the restriction
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/crossing-faults/:
    post:
      operationId: post_crossing_faults
      summary: Report a crossing fault
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportCrossingRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictionAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/protection/:
    get:
      operationId: get_protection
      summary: Where the protecting signals go
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: aspect
        schema:
          enum:
          - stop
          - caution
          type: string
          title: Signal
          minLength: 1
        description: |-
          * `stop` - Stop
          * `caution` - Reduced speed
      - in: query
        name: bad_weather
        schema:
          type: boolean
      - in: query
        name: falling_from_high
        schema:
          type: boolean
          title: The line falls towards it from the higher km
      - in: query
        name: falling_from_low
        schema:
          type: boolean
          title: The line falls towards it from the lower km
      - in: query
        name: from
        schema:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        required: true
      - in: query
        name: km
        schema:
          type: number
          format: double
          maximum: 10000
          minimum: -10000
          title: From km
      - in: query
        name: km_to
        schema:
          type: number
          format: double
          maximum: 10000
          minimum: -10000
          title: To km
      - in: query
        name: reduced_speed
        schema:
          type: integer
          maximum: 400
          minimum: 1
          title: Reduced to, km/h
      - in: query
        name: siding
        schema:
          type: boolean
          title: Only on a siding or loop
      - in: query
        name: to
        schema:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        required: true
      - in: query
        name: unattended
        schema:
          type: boolean
          title: Nobody stays at the signal
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlacementAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/:
    get:
      operationId: get_parties
      summary: List parties
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_parties
      description: By the leader or driver or, with their `name`, by the end station
        or dispatcher who takes the call.
      summary: Announce a gang or small vehicle
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AnnouncePartyRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/{id}/:
    get:
      operationId: get_parties_one
      summary: One of the parties
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/{id}/briefing/:
    get:
      operationId: get_parties_one_briefing
      summary: What a party has yet to be told
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BriefingAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/{id}/end/:
    post:
      operationId: post_parties_one_end
      summary: In or off the track
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReportRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/{id}/meet/:
    post:
      operationId: post_parties_one_meet
      description: The train waits at the station that the B-vehicle is bound for,
        and its crew gets an S9 (§ 33:7).
      summary: Arrange a meet with a train
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MeetPartyRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/{id}/renew/:
    post:
      operationId: post_parties_one_renew
      description: A new report, which runs from now.
      summary: Announce again
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RenewPartyRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/{id}/tell/:
    post:
      operationId: post_parties_one_tell
      description: Records that the party has heard all that stands just now. `seen`
        is the digest of what was shown.
      summary: Told
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TellPartyRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/parties/{id}/warn/:
    post:
      operationId: post_parties_one_warn
      description: The driver has been reached about something that could otherwise
        not be arranged (Säo 1968 § 34:2).
      summary: The driver has been warned
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WarnPartyRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keepers/{username}/notice/:
    post:
      operationId: post_keepers_one_notice
      description: A keeper who has had no notice asks for it (§ 34:4). Answers with
        the latest one.
      summary: Fetch the notice
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keepers/{username}/passed/:
    post:
      operationId: post_keepers_one_passed
      description: The keeper's word that a train has gone by. It frees nothing, and
        only takes the train off the keeper's list.
      summary: The train has passed
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - line
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportPassedRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClosingAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keepers/{username}/trains/:
    get:
      operationId: get_keepers_one_trains
      summary: A keeper's next trains
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: username
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/after'
      tags:
      - line
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClosingAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/stations/{code}/open/:
    get:
      operationId: get_stations_one_open
      summary: Everything open at a station
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: code
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/after'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OpenItemAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/stations/{code}/reopen/:
    get:
      operationId: get_stations_one_reopen
      summary: What reopening a station signs for
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SituationAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_stations_one_reopen
      description: Signs for the train situation. `seen` is the digest of what was
        shown of it.
      summary: Staff the station
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: code
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffingAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/stations/{code}/staffing/:
    post:
      operationId: post_stations_one_staffing
      description: A station that closes passes what is open to the next staffed ones.
        One that opens signs the standing orders.
      summary: Change staffing
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: code
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StaffingRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StaffingAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/station-works/:
    get:
      operationId: get_station_works
      summary: List station works
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationWorkAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_station_works
      description: An impassable track is never refused. Work waits for the dispatcher's
        consent where the rule book asks for it.
      summary: Report work or trouble on a track
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OpenStationWorkRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationWorkAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationWorkAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/station-works/{id}/:
    get:
      operationId: get_station_works_one
      summary: One of the station works
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationWorkAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/station-works/{id}/consent/:
    post:
      operationId: post_station_works_one_consent
      description: The work begins at once, and its minutes count from now.
      summary: Consent to the work
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationWorkAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/station-works/{id}/end/:
    post:
      operationId: post_station_works_one_end
      description: Only those on the spot can say that a track is clear. They can
        also call off work that waits for consent.
      summary: Report the track clear
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimedReportRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationWorkAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/station-works/{id}/refuse/:
    post:
      operationId: post_station_works_one_refuse
      summary: Refuse the work
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StationWorkAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/track-changes/:
    get:
      operationId: get_track_changes
      summary: List track changes
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrackChangeAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_track_changes
      summary: Change the track
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeTrackRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrackChangeAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrackChangeAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/track-changes/{id}/:
    get:
      operationId: get_track_changes_one
      summary: One of the track changes
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrackChangeAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/shuntings/:
    get:
      operationId: get_shuntings
      summary: List shuntings
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShuntingAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_shuntings
      description: |-
        Onto a spur it is a trip with the key; elsewhere it is shunting beyond the limit.

        Without `minutes` it gets the time that is left before the next train, up to an hour.
      summary: Allow the shunting
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BeginShuntingRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShuntingAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShuntingAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/shuntings/{id}/:
    get:
      operationId: get_shuntings_one
      summary: One of the shuntings
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShuntingAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/shuntings/{id}/end/:
    post:
      operationId: post_shuntings_one_end
      description: With wagons left on a spur there is no clear report, and it stays
        closed to all but the next trip.
      summary: The movement is back
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EndShuntingRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShuntingAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keys/:
    get:
      operationId: get_keys
      summary: List keys
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_keys
      summary: Add a key
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddKeyRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keys/{id}/:
    get:
      operationId: get_keys_one
      summary: One of the keys
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keys/{id}/issue/:
    post:
      operationId: post_keys_one_issue
      description: |-
        For a `possession` it goes to the supervisor unless someone else is named.

        A `train` takes it along to shunt at a loading place, and hands it in at `back_at` or the next staffed station.
      summary: Give out the key
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IssueKeyRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keys/{id}/remove/:
    post:
      operationId: post_keys_one_remove
      description: Also for a key that is lost, which would otherwise keep its possession
        from being reported clear.
      summary: Strike off the key
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RemoveKeyRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/keys/{id}/return/:
    post:
      operationId: post_keys_one_return
      description: At any station, where it then hangs (Säo 1968 § 35:9).
      summary: The key is returned
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturnKeyRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KeyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/inspections/:
    get:
      operationId: get_inspections
      summary: List inspections
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InspectionAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_inspections
      description: Of the station or, with `to`, of the line from it.
      summary: Record the inspection
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - stations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InspectionAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InspectionAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/inspections/{id}/:
    get:
      operationId: get_inspections_one
      summary: One of the inspections
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - stations
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InspectionAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/journal/:
    get:
      operationId: get_journal
      summary: The journal
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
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
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_journal
      summary: Write a note in the journal
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - journal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoteRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/journal/{seq}/:
    get:
      operationId: get_journal_one
      summary: One entry
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: seq
        schema:
          type: integer
        required: true
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/journal/{seq}/correct/:
    post:
      operationId: post_journal_one_correct
      description: Strikes an entry through, says what is right, and takes back what
        the entry did. Or says what to do instead.
      summary: Correct
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: seq
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - journal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectEntryRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/journal/{seq}/time/:
    post:
      operationId: post_journal_one_time
      summary: Correct the time
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: seq
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - journal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CorrectTimeRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EntryAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/journal/csv/:
    get:
      operationId: get_journal_csv
      summary: A day's journal as a spreadsheet
      parameters:
      - $ref: '#/components/parameters/slug'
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
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/journal/pdf/:
    get:
      operationId: get_journal_pdf
      summary: A day's journal
      parameters:
      - $ref: '#/components/parameters/slug'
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
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/journal/verification/:
    get:
      operationId: get_journal_verification
      summary: Check the journal's chain
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verification'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/alarms/:
    get:
      operationId: get_alarms
      summary: The open alarms
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/alarms/{id}/:
    get:
      operationId: get_alarms_one
      summary: One alarm
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/alarms/{id}/acknowledge/:
    post:
      operationId: post_alarms_one_acknowledge
      description: Silences the alarm for this person. It stays open until its cause
        is gone.
      summary: Acknowledge
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlarmAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/desk-duties/:
    get:
      operationId: get_desk_duties
      summary: List desk duties
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeskDutyAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_desk_duties
      description: 'As at a station: whoever takes over first sees all that is open.'
      summary: Take the desk
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - journal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeskDutyAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeskDutyAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/desk-duties/{id}/:
    get:
      operationId: get_desk_duties_one
      summary: One of the desk duties
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeskDutyAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/desk-duties/{id}/leave/:
    post:
      operationId: post_desk_duties_one_leave
      summary: Leave the desk
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - journal
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeskDutyAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/day/close/:
    post:
      operationId: post_day_close
      description: Ends what was only planned or asked for. It frees nothing that
        a report has blocked.
      summary: Close the day
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - journal
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseDayRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClosedDayAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/formation-checks/:
    post:
      operationId: post_formation_checks
      summary: Check any train under any rule book; nothing is stored
      tags:
      - formation
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FormationCheckRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VerdictAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/formations/:
    get:
      operationId: get_formations
      summary: List formations
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - formation
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormationAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_formations
      description: |-
        Records the check. What is left out comes from the timetable, the route and, by `number`, the register.

        The brake test and the orders of the check before still count if they fit the train as it is now, and an
        order that the train no longer needs is withdrawn.
      summary: Save the check
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - formation
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckTrainRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormationAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormationAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/formations/{id}/:
    get:
      operationId: get_formations_one
      summary: One of the formations
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - formation
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormationAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/formations/{id}/brake-test/:
    post:
      operationId: post_formations_one_brake_test
      summary: Brakes tested
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - formation
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BrakeTestRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormationAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/formations/{id}/orders/:
    post:
      operationId: post_formations_one_orders
      description: The S10 for a lower speed and the S11 for dangerous goods, as the
        check words them.
      summary: Issue the orders
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - formation
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormationAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/formations/{id}/pdf/:
    get:
      operationId: get_formations_one_pdf
      summary: The driver's statement
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - formation
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/vehicles/:
    get:
      operationId: get_vehicles
      summary: List vehicles
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - formation
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VehicleAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_vehicles
      description: Adds a vehicle, or replaces the one with that number.
      summary: Save the vehicle
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - formation
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegisterVehicleRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VehicleAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VehicleAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/vehicles/{id}/:
    get:
      operationId: get_vehicles_one
      summary: One of the vehicles
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - formation
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VehicleAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/vehicles/{id}/remove/:
    post:
      operationId: post_vehicles_one_remove
      summary: Remove the vehicle
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - formation
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VehicleAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/vehicles/imports/:
    post:
      operationId: post_vehicles_imports
      description: A vehicle that is already there keeps whatever the spreadsheet
        has no column for.
      summary: Import vehicles
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - formation
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VehicleFileRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/VehicleFileRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedVehiclesOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/vehicles/template/:
    get:
      operationId: get_vehicles_template
      summary: A spreadsheet to fill in with vehicles
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - formation
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/:
    get:
      operationId: get_network
      summary: The stations and sections
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - network
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WholeNetwork'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/crossings/:
    post:
      operationId: post_network_crossings
      description: Adds a crossing, or replaces the one of that name on the section.
      summary: Save a crossing
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CrossingChangeRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSectionOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/crossings/remove/:
    post:
      operationId: post_network_crossings_remove
      summary: Remove a crossing
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CrossingNameRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSectionOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/sections/:
    post:
      operationId: post_network_sections
      summary: Add a section
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSectionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSectionOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSectionOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/sections/change/:
    post:
      operationId: post_network_sections_change
      description: Only what is given changes.
      summary: Change a section
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectionChangeRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSectionOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/sections/remove/:
    post:
      operationId: post_network_sections_remove
      summary: Remove a section
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OnSectionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkSectionOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/stations/:
    post:
      operationId: post_network_stations
      description: A single-track section joins it to `after` or `before`. With both
        it divides the section between them.
      summary: Add a station
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewStationRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkStationOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkStationOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/stations/{code}/:
    get:
      operationId: get_network_stations_one
      summary: One station
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - network
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkStation'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/stations/{code}/change/:
    post:
      operationId: post_network_stations_one_change
      description: Only what is given changes. The code stays, since the journal and
        the orders use it.
      summary: Change a station
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: code
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StationChangeRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkStationOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/network/stations/{code}/remove/:
    post:
      operationId: post_network_stations_one_remove
      description: Between two others it leaves one section in place of its two.
      summary: Remove a station
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: path
        name: code
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - network
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkStationOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/:
    get:
      operationId: get_plans
      summary: List plans
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_plans
      description: 'A draft: empty, or with another plan''s trains as they stand after
        its timetable orders.'
      summary: Create a draft
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewPlanRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/:
    get:
      operationId: get_plans_one
      summary: One of the plans
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/calendar/:
    post:
      operationId: post_plans_one_calendar
      summary: Change a day's type in the draft
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TypeOfDateRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/change/:
    post:
      operationId: post_plans_one_change
      description: A draft's name and period. A date that is left out is taken away.
      summary: Change the draft
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NamePlanRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/checks/:
    get:
      operationId: get_plans_one_checks
      summary: A plan's conflicts, over every kind of day
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/after'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FindingAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/day-types/:
    post:
      operationId: post_plans_one_day_types
      summary: Save the day type
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DayTypeRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/day-types/remove/:
    post:
      operationId: post_plans_one_day_types_remove
      summary: Remove the day type
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TypeCodeRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/days/:
    get:
      operationId: get_plans_one_days
      summary: How running days are understood within a plan
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: query
        name: days
        schema:
          type: string
          minLength: 1
          maxLength: 20000
        description: Daily, Mon-Fri, Daily except 2027-06-25
        required: true
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DaysAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/footnotes/:
    post:
      operationId: post_plans_one_footnotes
      summary: Save the footnote
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FootnoteRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/graph/:
    get:
      operationId: get_plans_one_graph
      summary: A day of a plan as the train graph draws it
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: replaces
        schema:
          type: integer
        description: The id of the train that it takes the place of.
      - in: query
        name: train
        schema:
          type: string
          minLength: 1
        description: A train to try in the plan, as JSON. Nothing is saved.
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanGraphAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/hand-out/:
    post:
      operationId: post_plans_one_hand_out
      description: To the stations and people who have not had it.
      summary: Hand out
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/possessions/:
    post:
      operationId: post_plans_one_possessions
      summary: Add a standing possession
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StandingPossessionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/possessions/{index}/change/:
    post:
      operationId: post_plans_one_possessions_one_change
      summary: Change the standing possession
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: path
        name: index
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StandingPossessionRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/possessions/{index}/remove/:
    post:
      operationId: post_plans_one_possessions_one_remove
      summary: Remove the standing possession
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: path
        name: index
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/publish/:
    post:
      operationId: post_plans_one_publish
      description: It applies alone on every day of its period, whatever was published
        before, and is handed out against receipt.
      summary: Publish and hand out
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishPlanRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/remove/:
    post:
      operationId: post_plans_one_remove
      description: Only a draft. A published plan is kept, with its timetable orders.
      summary: Remove the draft
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlanAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/running-times/:
    get:
      operationId: get_plans_one_running_times
      summary: The stations on the way between two, with suggested running times
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/after'
      - in: query
        name: from
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      - in: query
        name: speed
        schema:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed
      - in: query
        name: to
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RunningTimeAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/timetable-orders/:
    get:
      operationId: get_plans_one_timetable_orders
      summary: A plan's timetable orders
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/after'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_plans_one_timetable_orders
      description: |-
        * `action: add_train`: **Add a train by timetable order**.
        * `action: change_train`: **Change a train by timetable order**.
        * `action: copy_train`: **Copy the train by timetable order**.
        * `action: remove_train`: **Remove the train by timetable order**.
        * `action: add_possession`: **Add a standing possession by timetable order**.
        * `action: change_possession`: **Change the standing possession by timetable order**.
        * `action: remove_possession`: **Remove the standing possession by timetable order**.
        * `action: set_day_type`: **Save the day type by timetable order**.
        * `action: remove_day_type`: **Remove the day type by timetable order**.
        * `action: set_footnote`: **Save the footnote by timetable order**.
      summary: Add a train by timetable order, and 9 more by action
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlansTimetableOrdersCommandRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/trains/:
    get:
      operationId: get_plans_one_trains
      summary: A plan's trains
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/after'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlannedTrainAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_plans_one_trains
      summary: Add a train
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TypedTrainRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/trains/{timetable}/:
    get:
      operationId: get_plans_one_trains_one
      summary: One of a plan's trains
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: path
        name: timetable
        schema:
          type: integer
        required: true
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlannedTrainAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/trains/{timetable}/change/:
    post:
      operationId: post_plans_one_trains_one_change
      summary: Change a train
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: path
        name: timetable
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TypedTrainRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/trains/{timetable}/copy/:
    post:
      operationId: post_plans_one_trains_one_copy
      summary: Copy the train
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: path
        name: timetable
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TrainCopiesRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/trains/{timetable}/remove/:
    post:
      operationId: post_plans_one_trains_one_remove
      summary: Remove the train
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: path
        name: timetable
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EditAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/plans/{id}/trains/{timetable}/timetable/:
    get:
      operationId: get_plans_one_trains_one_timetable
      summary: The working timetable of a plan's train, with the meets of all its
        days
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/id'
      - in: path
        name: timetable
        schema:
          type: integer
        required: true
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkingTimetableAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/calendar/:
    get:
      operationId: get_calendar
      summary: A day's type, and the next day with traffic
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - plans
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalendarAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_calendar
      description: One timetable order to the plan that is in force that day.
      summary: Change the day's type by timetable order
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChangeDayRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: 'With `preview`: what would be made.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderAnswerOutcome'
          description: Made.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/:
    post:
      operationId: post_imports
      summary: Upload a timetable file, to be read in the background
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - files
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/:
    get:
      operationId: get_imports_one
      summary: One of your imports
      parameters:
      - $ref: '#/components/parameters/id'
      tags:
      - files
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/confirm/:
    post:
      operationId: post_imports_one_confirm
      summary: 'Confirm an import: make the railway or the draft plan'
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - files
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmationRequest'
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmed'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/discard/:
    post:
      operationId: post_imports_one_discard
      summary: Throw an import away
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - files
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/file/:
    post:
      operationId: post_imports_one_file
      summary: Read a corrected file instead, and keep the answers
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - files
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CorrectedFileRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/graph/:
    get:
      operationId: get_imports_one_graph
      summary: An import's graph, with conflicts
      parameters:
      - $ref: '#/components/parameters/id'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - files
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GraphAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/hints/:
    post:
      operationId: post_imports_one_hints
      summary: Say what rows and columns hold, and read the file again
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - files
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SheetHintsRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/settle/:
    post:
      operationId: post_imports_one_settle
      summary: Settle what the file could not say
      parameters:
      - $ref: '#/components/parameters/id'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - files
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SettlementRequest'
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/sheets/:
    get:
      operationId: get_imports_one_sheets
      summary: An import's sheets as they were understood
      parameters:
      - $ref: '#/components/parameters/id'
      tags:
      - files
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Understanding'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/{id}/trains/:
    get:
      operationId: get_imports_one_trains
      summary: An import's trains, dropped ones too
      parameters:
      - $ref: '#/components/parameters/id'
      tags:
      - files
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedTrainPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/imports/template.{kind}:
    get:
      operationId: get_imports_template
      summary: A small timetable to write over, as csv or xlsx
      parameters:
      - in: path
        name: kind
        schema:
          type: string
        required: true
      tags:
      - files
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/export/gtfs.zip:
    get:
      operationId: get_export_gtfs_zip
      summary: The timetable as a GTFS feed
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: 'Left out: today''s.'
      - in: query
        name: url
        schema:
          type: string
          format: uri
          minLength: 1
        description: The operator's web address, which GTFS demands.
      tags:
      - files
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/export/railway.json:
    get:
      operationId: get_export_railway_json
      summary: The railway document
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: 'Left out: today''s.'
      tags:
      - files
      responses:
        '200':
          content:
            application/json:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/export/timetable.csv:
    get:
      operationId: get_export_timetable_csv
      summary: The timetable as CSV
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: 'Left out: today''s.'
      tags:
      - files
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/export/timetable.xlsx:
    get:
      operationId: get_export_timetable_xlsx
      summary: The timetable as a workbook
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: 'Left out: today''s.'
      tags:
      - files
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/day/:
    get:
      operationId: get_print_day
      summary: A day's train register, duties, orders, possessions and findings
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/graph/:
    get:
      operationId: get_print_graph
      summary: The train graph
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: day_type
        schema:
          type: string
          maxLength: 200
        description: 'A code: the plan''s trains on the days of that type. Without
          `plan`, that of `date` or of today.'
      - in: query
        name: end
        schema:
          type: integer
          maximum: 72
          minimum: 1
          title: To hour
      - in: query
        name: hours
        schema:
          type: integer
          maximum: 24
          minimum: 1
          title: Hours to a page
      - in: query
        name: line
        schema:
          type: integer
          maximum: 10000
          minimum: 1
        description: From 1, in the order of `graph/`.
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: A plan by itself, without the day's orders; with `date`, only
          its trains of that day.
      - in: query
        name: start
        schema:
          type: integer
          maximum: 47
          minimum: 0
          title: From hour
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/handover-book/:
    get:
      operationId: get_print_handover_book
      summary: A station's handover book for a day
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: station
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/keeper-list/:
    get:
      operationId: get_print_keeper_list
      summary: A keeper's list of trains
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: day_type
        schema:
          type: string
          maxLength: 200
        description: 'A code: the plan''s trains on the days of that type. Without
          `plan`, that of `date` or of today.'
      - in: query
        name: keeper
        schema:
          type: string
          maxLength: 200
        description: Left out, every keeper.
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: A plan by itself, without the day's orders; with `date`, only
          its trains of that day.
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/orders/:
    get:
      operationId: get_print_orders
      summary: Every order of a day
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/s3/:
    get:
      operationId: get_print_s3
      summary: The crew orders that a station delivers on a day
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: station
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/situation/:
    get:
      operationId: get_print_situation
      summary: The situation now, on one page
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/timetable/:
    get:
      operationId: get_print_timetable
      summary: A train's working timetable, or the book of them all
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: day_type
        schema:
          type: string
          maxLength: 200
        description: 'A code: the plan''s trains on the days of that type. Without
          `plan`, that of `date` or of today.'
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: A plan by itself, without the day's orders; with `date`, only
          its trains of that day.
      - in: query
        name: station
        schema:
          type: string
          maxLength: 200
        description: A book of only the trains that come to this station.
      - in: query
        name: train
        schema:
          type: string
          maxLength: 200
        description: Left out, the whole book.
      - in: query
        name: volume
        schema:
          type: integer
          maximum: 10000
          minimum: 1
        description: Needed when the book is too thick for one.
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/train-list/:
    get:
      operationId: get_print_train_list
      summary: A station's list of trains
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: day_type
        schema:
          type: string
          maxLength: 200
        description: 'A code: the plan''s trains on the days of that type. Without
          `plan`, that of `date` or of today.'
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: A plan by itself, without the day's orders; with `date`, only
          its trains of that day.
      - in: query
        name: station
        schema:
          type: string
          maxLength: 200
        description: Left out, every staffed station.
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/print/travellers/:
    get:
      operationId: get_print_travellers
      summary: The timetable for travellers; with no query, the current plan's
      parameters:
      - $ref: '#/components/parameters/slug'
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: day_type
        schema:
          type: string
          maxLength: 200
        description: 'A code: the plan''s trains on the days of that type. Without
          `plan`, that of `date` or of today.'
      - in: query
        name: plan
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: A plan by itself, without the day's orders; with `date`, only
          its trains of that day.
      tags:
      - files
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/practices/:
    post:
      operationId: post_practices
      summary: Make yourself a copy of the railway to practise on
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - training
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StartPracticeRequest'
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopyAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/practice/:
    get:
      operationId: get_practice
      summary: 'On a practice copy: the guidance, and how it has gone'
      parameters:
      - $ref: '#/components/parameters/slug'
      tags:
      - training
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PracticeAnswer'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/practice/begin/:
    post:
      operationId: post_practice_begin
      summary: Begin the practice
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - training
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PracticeAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/practice/end/:
    post:
      operationId: post_practice_end
      summary: End the practice
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - training
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PracticeAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/exercises/:
    get:
      operationId: get_exercises
      summary: List the exercises
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - training
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExerciseAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/simulated-posts/:
    get:
      operationId: get_simulated_posts
      summary: List every post
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/after'
      tags:
      - training
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PostStateAnswerPage'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
    post:
      operationId: post_simulated_posts
      description: For whoever holds the post, or the office.
      summary: Leave a post to the simulator
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - training
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NamePostRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PostAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/simulated-posts/end/:
    post:
      operationId: post_simulated_posts_end
      description: Ends all simulation. The stations are left with nobody on duty.
      summary: End all simulation
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - training
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SimulatedCountOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/simulated-posts/take-back/:
    post:
      operationId: post_simulated_posts_take_back
      description: A station is taken over like any other, by accepting what is open.
        The other posts keep what they had.
      summary: Take a post over from the simulator
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - training
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TakeBackRequest'
        required: true
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PostAnswerOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
  /api/v1/railways/{slug}/simulated-posts/vacant/:
    post:
      operationId: post_simulated_posts_vacant
      description: 'For a short-handed meet: every staffed station that nobody holds,
        and the trains without a crew.'
      summary: Leave every vacant post to the simulator
      parameters:
      - $ref: '#/components/parameters/slug'
      - $ref: '#/components/parameters/Idempotency-Key'
      - $ref: '#/components/parameters/preview'
      tags:
      - training
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SimulatedCountOutcome'
          description: Done.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/NotSignedIn'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Refused'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/UnsupportedMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/Throttled'
        '503':
          $ref: '#/components/responses/Unavailable'
components:
  schemas:
    AcceptRequest:
      type: object
      properties:
        accept:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `seq` of the answer that listed what is open.
    AccountAnswerOutcome:
      type: object
      properties:
        username:
          type: string
        name:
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
      - username
      - warnings
    AddKeyRequest:
      type: object
      properties:
        number:
          type: string
          minLength: 1
          maxLength: 40
        station:
          type: string
          minLength: 1
          title: Kept at
          maxLength: 200
        opens:
          type: string
          title: Type, or what it locks
          maxLength: 200
      required:
      - number
      - station
    AddPossessionOrderRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        start:
          type: string
          minLength: 1
          title: From time
          maxLength: 200
        end:
          type: string
          minLength: 1
          title: To time
          maxLength: 200
        days:
          type: string
          minLength: 1
          default: Dagl
          description: Daily, Mon-Fri, Daily except 2027-06-25
          maxLength: 500
        kind:
          enum:
          - work
          - vehicles
          - trolley
          type: string
          default: work
          description: |-
            * `work` - Work
            * `vehicles` - Vehicle movement
            * `trolley` - Trolley run
        supervisor:
          type: string
          maxLength: 200
        purpose:
          type: string
          maxLength: 200
        behind:
          type: string
          title: Behind train
          maxLength: 100
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - add_possession
          type: string
      required:
      - action
      - effective
      - end
      - from
      - start
      - to
    AddTrainOrderRequest:
      type: object
      properties:
        train:
          $ref: '#/components/schemas/TrainSpecRequest'
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - add_train
          type: string
      required:
      - action
      - effective
      - train
    AdministratorAnswer:
      type: object
      properties:
        username:
          type: string
        token:
          type:
          - string
          - 'null'
          description: Shown this once.
      required:
      - token
      - username
    AdmitRequest:
      type: object
      properties:
        station:
          type: string
          minLength: 1
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - station
    AlarmAnswer:
      type: object
      properties:
        id:
          type: integer
        kind:
          type: string
          description: '`clear_report_due`, `clear_report_overdue`, `movement_endangered`,
            `movement_not_warned`, `receipt_overdue`, `restriction_due`, `shunting_overdue`,
            `station_work_overdue`, `track_closed_ahead`, `train_endangered`, `train_not_left`,
            `train_not_warned`, `train_overdue`, `trip_overdue`. A later release may
            add more.'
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
          description: What it concerns, such as `possession:7`.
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
      allOf:
      - $ref: '#/components/schemas/AlarmAnswer'
      - type: object
        properties:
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
        - warnings
    AlarmAnswerPage:
      type: object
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
    AmendPossessionRequest:
      type: object
      properties:
        from:
          type: string
          maxLength: 200
        to:
          type: string
          maxLength: 200
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        purpose:
          type: string
          maxLength: 1000
        km_from:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: From km
        km_to:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: To km
        grant:
          type: boolean
          title: Grant it at once
        head_supervisor:
          type: string
          maxLength: 200
        waiver:
          type: string
          title: Reason for waiving the margin
          maxLength: 1000
    AnnouncePartyRequest:
      type: object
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
          - gang
          - b_vehicle
          - c_vehicle
          type: string
          description: |-
            * `gang` - Gang
            * `b_vehicle` - B-vehicle trip
            * `c_vehicle` - C-vehicle trip
        minutes:
          type: integer
          maximum: 1440
          minimum: 1
          title: Minutes from now
        name:
          type: string
          title: Driver or leader
          description: When the announcement is taken by telephone.
          maxLength: 200
        telephone:
          type: string
          maxLength: 40
      required:
      - from
      - kind
      - minutes
      - to
    AskExtensionRequest:
      type: object
      properties:
        end:
          type: string
          format: date-time
          title: New end
      required:
      - end
    AskProposalRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        pinned:
          type: array
          items:
            $ref: '#/components/schemas/ProposedChangeRequest'
          description: Changes to keep, as long as the rules allow them.
          maxItems: 100
        rejected:
          type: array
          items:
            $ref: '#/components/schemas/ProposedChangeRequest'
          description: Changes whose meets are to stay where they are.
          maxItems: 100
    BankerAnswer:
      type: object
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
        km:
          type:
          - number
          - 'null'
          format: double
        returns:
          type: boolean
        state:
          enum:
          - ordered
          - out
          - ended
          - withdrawn
          type: string
        order:
          type:
          - integer
          - 'null'
      required:
      - date
      - from
      - id
      - km
      - order
      - returns
      - route
      - state
      - to
      - train
    BankerAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/BankerAnswer'
      - type: object
        properties:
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
        - warnings
    BankerAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/BankerAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    BeginShuntingRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        leader:
          type: string
          minLength: 1
          title: Person in charge
          maxLength: 200
        minutes:
          type: integer
          maximum: 1440
          minimum: 1
          title: Minutes from now
          description: 'Left out: as long as the trains allow, up to an hour.'
        key_number:
          type: string
          title: Key
          maxLength: 200
        one_track:
          type: boolean
          title: Only the inward track (double track)
      required:
      - from
      - leader
      - to
    BeginSingleLineRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          title: Close the track from
          maxLength: 200
        to:
          type: string
          minLength: 1
          title: Towards
          maxLength: 200
        cause:
          type: string
          minLength: 1
          maxLength: 1000
        start:
          type: string
          format: date-time
          title: 'Begins (empty: now)'
        meets_bind:
          type: boolean
          title: 'The meets bind: the later train waits'
      required:
      - cause
      - from
      - to
    BrakeTestRequest:
      type: object
      properties:
        tested_by:
          type: string
          maxLength: 200
    BriefingAnswer:
      type: object
      properties:
        untold:
          type: array
          items:
            type: string
        digest:
          type: string
      required:
      - digest
      - untold
    CalendarAnswer:
      type: object
      properties:
        date:
          type: string
          format: date
        day_type:
          type:
          - string
          - 'null'
          description: Its code.
        name:
          type:
          - string
          - 'null'
        colour:
          type:
          - string
          - 'null'
        next_traffic_day:
          type:
          - string
          - 'null'
          format: date
          description: The first later date with a train.
      required:
      - colour
      - date
      - day_type
      - name
      - next_traffic_day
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
            - set_down
            - pick_up
            - fixed
            - technical
            type: string
          - type: 'null'
          default: null
          title: Stop
        notes:
          anyOf:
          - items:
              maxLength: 3
              minLength: 1
              type: string
            maxItems: 10
            type: array
          - type: 'null'
          default: null
          title: Notes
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
      properties:
        form:
          enum:
          - S5
          type: string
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
        station:
          type: string
          title: From station (or else wholly)
          maxLength: 200
        later:
          type: boolean
          title: Also cancel later trains that are left without an engine or railcar
      required:
      - action
      - form
      - train
    CellAsRead:
      type: object
      properties:
        text:
          type: string
        role:
          type:
          - string
          - 'null'
          description: One of `roles`. `unused` held something, and was not read.
      required:
      - role
      - text
    CellRole:
      type: object
      properties:
        role:
          type: string
        name:
          type: string
        hintable:
          type: boolean
      required:
      - hintable
      - name
      - role
    ChangeDayRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        day_type:
          type: string
          maxLength: 200
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
      required:
      - date
    ChangePossessionOrderRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        start:
          type: string
          minLength: 1
          title: From time
          maxLength: 200
        end:
          type: string
          minLength: 1
          title: To time
          maxLength: 200
        days:
          type: string
          minLength: 1
          default: Dagl
          description: Daily, Mon-Fri, Daily except 2027-06-25
          maxLength: 500
        kind:
          enum:
          - work
          - vehicles
          - trolley
          type: string
          default: work
          description: |-
            * `work` - Work
            * `vehicles` - Vehicle movement
            * `trolley` - Trolley run
        supervisor:
          type: string
          maxLength: 200
        purpose:
          type: string
          maxLength: 200
        behind:
          type: string
          title: Behind train
          maxLength: 100
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - change_possession
          type: string
        index:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: Its place in the plan's `standing_possessions`, from 0.
      required:
      - action
      - effective
      - end
      - from
      - index
      - start
      - to
    ChangeTrackRequest:
      type: object
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        station:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        track:
          type: string
          minLength: 1
          title: New track
          maxLength: 200
      required:
      - station
      - track
      - train
    ChangeTrainOrderRequest:
      type: object
      properties:
        train:
          $ref: '#/components/schemas/TrainSpecRequest'
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - change_train
          type: string
        timetable:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `id` of one of the plan's trains.
      required:
      - action
      - effective
      - timetable
      - train
    CheckTrainRequest:
      type: object
      description: 'All optional: the timetable and the route fill them in.'
      properties:
        speed:
          type: integer
          maximum: 10000
          minimum: 0
          title: Booked speed, km/h
        gradient:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Ruling gradient, ‰
        gauge:
          enum:
          - standard
          - narrow
          - null
          type:
          - string
          - 'null'
          description: |-
            * `standard` - Standard
            * `narrow` - Narrow
        brake_group:
          enum:
          - S
          - P
          - G
          - M
          - Ö
          - null
          type:
          - string
          - 'null'
        brake_percentage:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
        reduced_speed:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: A lower speed in your brake table
        reduced_percentage:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Its brake percentage
        axle_load_limit:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Axle load limit, t
        locomotive_axle_limit:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Most locomotive axles in a row
        purpose:
          enum:
          - traffic
          - snowplough
          - inspection
          - works
          type: string
          description: |-
            * `traffic` - Ordinary traffic
            * `snowplough` - Snowplough
            * `inspection` - Inspection
            * `works` - Works
        extra:
          type: boolean
          title: Extra train
        guard:
          type: boolean
          title: Has a guard
        escorted:
          type: boolean
          title: The load has an escort
        crew_changed:
          type: boolean
          title: Manned otherwise than booked
        dead_mans_handle:
          type: boolean
          title: The dead man's handle works
        brake_tested:
          type:
          - boolean
          - 'null'
          title: Brakes tested
        tail_signal:
          type:
          - boolean
          - 'null'
          title: Tail signal in place
        clear_daylight:
          type: boolean
        bad_weather:
          type: boolean
        temperature:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Temperature, °C
        snow_depth_cm:
          type: number
          format: double
          maximum: 10000
          minimum: -100
          title: Snow depth, cm
        second_man:
          type: boolean
          title: A second man in place of the handle
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        vehicles:
          type: array
          items:
            $ref: '#/components/schemas/VehicleInTrainRequest'
          maxItems: 250
      required:
      - train
      - vehicles
    ClaimAnswer:
      type: object
      properties:
        holder:
          type: string
          description: Such as `clearance:7`, or `run:DATE/NUMBER` for a standing
            train.
        body:
          enum:
          - train
          - banker
          - vehicles
          - trolley
          - work
          - current
          - shunting
          - spur
          - wagons
          - obstruction
          - gang
          - b_vehicle
          - c_vehicle
          - closed_track
          - station_shunting
          - station_gang
          type: string
        state:
          enum:
          - reserved
          - moving
          - standing
          type: string
        text:
          type: string
        train:
          type:
          - string
          - 'null'
        date:
          type:
          - string
          - 'null'
          format: date
        route:
          type: array
          items:
            type: string
        directed:
          type: boolean
          description: Whether it goes in the order of `route`.
        tracks:
          type: array
          items:
            $ref: '#/components/schemas/HeldTrack'
        stations:
          type: array
          items:
            $ref: '#/components/schemas/HeldStation'
        in_clear:
          type: boolean
      required:
      - body
      - date
      - directed
      - holder
      - in_clear
      - route
      - state
      - stations
      - text
      - tracks
      - train
    ClaimAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ClaimAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ClearanceAnswer:
      type: object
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
        after:
          type:
          - string
          - 'null'
          description: The opposing train that a conditional grant names.
        enters_first:
          type:
          - string
          - 'null'
          description: At a meet where crews work the station, the train that enters
            first.
        waiting:
          type: boolean
          description: A conditional grant that has yet to take effect.
        reason:
          type: string
          description: Why it was refused or revoked.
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
      - enters_first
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
      allOf:
      - $ref: '#/components/schemas/ClearanceAnswer'
      - type: object
        properties:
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
        - warnings
    ClearanceAnswerPage:
      type: object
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
      properties:
        clock:
          enum:
          - wall
          - own
          type: string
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
      allOf:
      - $ref: '#/components/schemas/ClockAnswer'
      - type: object
        properties:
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
        - warnings
    CloseDayRequest:
      type: object
      properties:
        accept:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `seq` of the answer that listed what is open.
        date:
          type: string
          format: date
    ClosedDayAnswerOutcome:
      type: object
      properties:
        date:
          type: string
          format: date
        cancelled:
          type: array
          items:
            type: string
          description: The trains that never began.
        seq:
          type: integer
          description: Of its entry in the journal.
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
      - cancelled
      - date
      - seq
      - warnings
    ClosingAnswer:
      type: object
      properties:
        crossing:
          type: string
        train:
          type: string
        date:
          type: string
          format: date
        passes_at:
          type: string
          format: date-time
        close_at:
          type: string
          format: date-time
          description: When to close the crossing, or hold the bridge for the train.
        rule:
          type: string
        out:
          type: boolean
          description: It has left the last staffed station before the crossing.
        passed:
          type: boolean
          description: The keeper has reported that it has gone by.
      required:
      - close_at
      - crossing
      - date
      - out
      - passed
      - passes_at
      - rule
      - train
    ClosingAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/ClosingAnswer'
      - type: object
        properties:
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
        - warnings
    ClosingAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ClosingAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ConfirmationRequest:
      type: object
      properties:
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
          description: Yours on a new railway.
        draft:
          type: boolean
          description: A new railway's timetable is not published.
    Confirmed:
      type: object
      properties:
        railway:
          type: string
        plan:
          type: integer
      required:
      - plan
      - railway
    ConflictAnswer:
      type: object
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
    CopyAnswer:
      type: object
      properties:
        slug:
          type: string
        exercise:
          type: string
      required:
      - exercise
      - slug
    CopyTrainOrderRequest:
      type: object
      properties:
        number:
          type: string
          minLength: 1
          title: New train number
          maxLength: 90
        departure:
          type: string
          minLength: 1
          maxLength: 200
        reverse:
          type: boolean
          title: The other way
        count:
          type: integer
          maximum: 100
          minimum: 1
          default: 1
          title: Number of trains
        every:
          type: integer
          maximum: 1440
          minimum: 1
          default: 60
          title: Minutes between them
        step:
          type: integer
          maximum: 1000
          minimum: 1
          default: 2
          title: The number goes up by
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - copy_train
          type: string
        timetable:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `id` of one of the plan's trains.
      required:
      - action
      - departure
      - effective
      - number
      - timetable
    CorrectEntryRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          title: What is right?
          maxLength: 1000
      required:
      - text
    CorrectTimeRequest:
      type: object
      properties:
        at:
          type: string
          format: date-time
          title: Happened at
      required:
      - at
    CorrectedFileRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
      required:
      - file
    CorrectionRequest:
      type: object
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
          description: Empty for someone with no account.
        name:
          type: string
        telephone:
          type: string
        post:
          type:
          - string
          - 'null'
          description: guard, driver or banker. Null for someone who signs as any.
      required:
      - date
      - id
      - name
      - person
      - post
      - telephone
      - train
    CrewAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/CrewAnswer'
      - type: object
        properties:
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
        - warnings
    CrewAnswerPage:
      type: object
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
    CrossingChangeRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        to:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        name:
          type: string
          minLength: 1
          maxLength: 100
        km:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: -100000
        kind:
          enum:
          - keeper
          - automatic
          - open
          - bridge
          type: string
          default: open
          description: |-
            * `keeper` - Guarded by a keeper
            * `automatic` - Automatic
            * `open` - Unguarded
            * `bridge` - Movable bridge
        keeper:
          type: string
          maxLength: 200
        busy:
          type: boolean
          title: A busy road
      required:
      - from
      - name
      - to
    CrossingDetails:
      type: object
      properties:
        name:
          type: string
          maxLength: 100
        km:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: -100000
        kind:
          enum:
          - keeper
          - automatic
          - open
          - bridge
          type: string
          default: open
          description: |-
            * `keeper` - Guarded by a keeper
            * `automatic` - Automatic
            * `open` - Unguarded
            * `bridge` - Movable bridge
        keeper:
          type: string
          maxLength: 200
        busy:
          type: boolean
          title: A busy road
      required:
      - name
    CrossingNameRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        to:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        name:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - from
      - name
      - to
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
        busy:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Busy
      required:
      - name
      title: CrossingSpec
      type: object
    DayReportAnswer:
      type: object
      properties:
        date:
          type: string
          format: date
        arrived:
          type: integer
        punctual:
          type: integer
          description: Those that arrived at most 5 minutes late.
        cancelled:
          type: integer
        trains:
          type: array
          items:
            $ref: '#/components/schemas/TrainPunctuality'
        stations:
          type: array
          items:
            $ref: '#/components/schemas/StationPunctuality'
        causes:
          type: array
          items:
            $ref: '#/components/schemas/DelayCause'
        possessions:
          type: array
          items:
            $ref: '#/components/schemas/PossessionKept'
      required:
      - arrived
      - cancelled
      - causes
      - date
      - possessions
      - punctual
      - stations
      - trains
    DayTypeRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          description: A letter or a colour.
          maxLength: 30
        name:
          type: string
          maxLength: 200
        days:
          type: string
          title: Dates
          description: 'Left empty: click in the calendar afterwards.'
          maxLength: 20000
        colour:
          title: 'Colour, #rrggbb'
          oneOf:
          - type: string
            pattern: ^#[0-9a-fA-F]{6}$
          - type: string
            maxLength: 0
      required:
      - code
    DayTypeSpec:
      additionalProperties: false
      properties:
        code:
          maxLength: 30
          minLength: 1
          title: Code
          type: string
        days:
          maxLength: 20000
          title: Days
          type: string
        name:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Name
        colour:
          anyOf:
          - pattern: ^#[0-9a-fA-F]{6}$
            type: string
          - type: 'null'
          default: null
          title: Colour
      required:
      - code
      - days
      title: DayTypeSpec
      type: object
    DaysAnswer:
      type: object
      properties:
        words:
          type: string
        dates:
          type: array
          items:
            type: string
            format: date
      required:
      - dates
      - words
    DelayAnswer:
      type: object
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
      allOf:
      - $ref: '#/components/schemas/DelayAnswer'
      - type: object
        properties:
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
        - warnings
    DelayAnswerPage:
      type: object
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
    DelayCause:
      type: object
      properties:
        cause:
          type: string
        trains:
          type: array
          items:
            type: string
        minutes:
          type: integer
      required:
      - cause
      - minutes
      - trains
    DeliveryAnswer:
      type: object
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
          description: The station that hands a crew its order.
        post:
          type: string
          description: guard, driver or banker, where each has a receipt.
        deliver_at_name:
          type: string
        due_at:
          type:
          - string
          - 'null'
          format: date-time
          description: When the train or possession that it holds up is due.
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
        signed_by:
          type:
          - string
          - 'null'
        received_by:
          type:
          - string
          - 'null'
        by_telephone:
          type: boolean
        name:
          type: string
        text:
          type: string
          description: With a first line if the order is on its way out.
        superseded_by:
          type:
          - integer
          - 'null'
        noted:
          type: boolean
      required:
      - addressee
      - by_telephone
      - due_at
      - id
      - name
      - noted
      - order
      - received_by
      - signed_at
      - signed_by
      - superseded_by
      - text
    DeliveryAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/DeliveryAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    DepartFromRulesRequest:
      type: object
      properties:
        form:
          enum:
          - S11
          type: string
        cause:
          enum:
          - emergency
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        text:
          type: string
          minLength: 1
          title: Order
          maxLength: 4000
        rule:
          type: string
          minLength: 1
          title: The rule departed from
          maxLength: 200
        reason:
          type: string
          minLength: 1
          title: Why it is an emergency
          maxLength: 1000
        superior:
          type: string
          title: Report to, against receipt
          maxLength: 200
        reported_to:
          type: string
          title: Or reported by word of mouth to
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - reason
      - rule
      - text
      - train
    DeskDutyAnswer:
      type: object
      properties:
        id:
          type: integer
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
    DeskDutyAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/DeskDutyAnswer'
      - type: object
        properties:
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
        - warnings
    DeskDutyAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/DeskDutyAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    DocumentRequest:
      additionalProperties: false
      description: A later release may add optional fields, but never removes or narrows
        one.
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
        own_rules:
          anyOf:
          - $ref: '#/components/schemas/OwnRulesSpec'
          - type: 'null'
          default: null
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
        day_types:
          anyOf:
          - items:
              $ref: '#/components/schemas/DayTypeSpec'
            maxItems: 60
            type: array
          - type: 'null'
          default: null
          title: Day Types
        footnotes:
          anyOf:
          - additionalProperties:
              maxLength: 1000
              type: string
            maxProperties: 200
            propertyNames:
              maxLength: 3
              minLength: 1
            type: object
          - type: 'null'
          default: null
          title: Footnotes
        standing_possessions:
          anyOf:
          - items:
              $ref: '#/components/schemas/StandingPossessionSpec'
            type: array
          - type: 'null'
          default: null
          title: Standing Possessions
        keys:
          anyOf:
          - items:
              $ref: '#/components/schemas/KeySpec'
            type: array
          - type: 'null'
          default: null
          title: Keys
        vehicles:
          anyOf:
          - items:
              $ref: '#/components/schemas/VehicleSpec'
            type: array
          - type: 'null'
          default: null
          title: Vehicles
      required:
      - format
      - slug
      - name
      - stations
      - sections
      - trains
      title: Document
      type: object
    DraftAnswer:
      type: object
      properties:
        train:
          type: object
          additionalProperties: {}
          description: 'As in the railway document, with a free number: the `train`
            of an S4.'
      required:
      - train
    DutyAnswer:
      type: object
      properties:
        id:
          type: integer
        station:
          type: string
        person:
          type: string
        by_telephone:
          type:
          - string
          - 'null'
          description: Who answers for the station, while `person` enters its steps.
        started_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - by_telephone
      - ended_at
      - id
      - person
      - started_at
      - station
    DutyAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/DutyAnswer'
      - type: object
        properties:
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
        - warnings
    DutyAnswerPage:
      type: object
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
    EditAnswerOutcome:
      type: object
      properties:
        plan:
          $ref: '#/components/schemas/PlanAnswer'
        trains:
          type: array
          items:
            $ref: '#/components/schemas/PlannedTrainAnswer'
          description: Those added or changed.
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
      - plan
      - trains
      - warnings
    EncounterAnswer:
      type: object
      properties:
        kind:
          enum:
          - meets
          - overtakes
          - overtaken
          type: string
        train:
          type: string
        extra:
          type: boolean
        days:
          type: string
          description: The other train's running days.
        enters_first:
          type:
          - string
          - 'null'
          description: Null where one of the two starts there.
      required:
      - days
      - enters_first
      - extra
      - kind
      - train
    EndShuntingRequest:
      type: object
      properties:
        wagons_left:
          type: string
          title: 'Wagons left on the line: number and km'
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    EntryAnswer:
      type: object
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
          description: '`access_changed`, `alarm_acknowledged`, `alarm_ended`, `alarm_raised`,
            `banker_ended`, `banker_out`, `brakes_tested`, `clearance_granted`, `clearance_refused`,
            `clearance_requested`, `clearance_revoked`, `clock_set`, `crew_joined`,
            `crew_left`, `crossing_guarded`, `crossing_passed`, `crossing_unguarded`,
            `current_on`, `day_closed`, `delay_reported`, `desk_left`, `desk_taken`,
            `draft_changed`, `draft_removed`, `duty_left`, `duty_taken`, `entry_corrected`,
            `extension_asked`, `extension_refused`, `formation_checked`, `grant_took_effect`,
            `head_supervisor_named`, `inspected`, `key_added`, `key_issued`, `key_removed`,
            `key_returned`, `line_changed`, `meet_changed`, `note`, `obstruction_lifted`,
            `obstruction_reported`, `order_addressed`, `order_issued`, `order_withdrawn`,
            `party_announced`, `party_ended`, `party_told`, `party_warned`, `plan_drafted`,
            `plan_imported`, `plan_published`, `position_corrected`, `possession_admitted`,
            `possession_amended`, `possession_clear`, `possession_consulted`, `possession_ended`,
            `possession_extended`, `possession_granted`, `possession_refused`, `possession_requested`,
            `possession_started`, `possession_withdrawn`, `post_simulated`, `post_taken_back`,
            `practice`, `railway_created`, `receipt_signed`, `refused`, `report_corrected`,
            `restriction_described`, `restriction_imposed`, `restriction_lifted`,
            `rules_departed`, `run_cancelled`, `s3_noted`, `settings_changed`, `shunting_begun`,
            `shunting_ended`, `single_line_begun`, `single_line_ended`, `single_line_ordered`,
            `staff_changed`, `staffing_changed`, `station_work_begun`, `station_work_ended`,
            `station_work_refused`, `station_work_requested`, `time_corrected`, `track_changed`,
            `train_in`, `train_in_clear`, `train_out`, `train_passed`, `train_runs_up`,
            `train_sets_back`, `train_stabled`, `train_warned`, `vehicles_changed`,
            `warning`. A later release may add more.'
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
      allOf:
      - $ref: '#/components/schemas/EntryAnswer'
      - type: object
        properties:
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
        - warnings
    EntryAnswerPage:
      type: object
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
    ExerciseAnswer:
      type: object
      properties:
        key:
          type: string
        title:
          type: string
        about:
          type: string
        accident:
          type: string
      required:
      - about
      - accident
      - key
      - title
    ExerciseAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ExerciseAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ExpectedCall:
      type: object
      properties:
        station:
          type: string
        arrival:
          type:
          - string
          - 'null'
          format: date-time
        departure:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - arrival
      - departure
      - station
    ExpectedRun:
      type: object
      properties:
        train:
          type: string
        date:
          type: string
          format: date
        delay:
          type: integer
          description: Minutes late at the end of the run.
        calls:
          type: array
          items:
            $ref: '#/components/schemas/ExpectedCall'
          description: From where it was last reported.
      required:
      - calls
      - date
      - delay
      - train
    ExtendPossessionRequest:
      type: object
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
      properties:
        field:
          type: string
        detail:
          type: string
      required:
      - detail
      - field
    FiguresRequest:
      type: object
      properties:
        margin_work:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Work clear before a train
          description: 'Empty: the rule book''s.'
        margin_vehicles:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Vehicles clear before a train
          description: 'Empty: the rule book''s.'
        margin_trolley:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Trolley clear before a train
          description: 'Empty: the rule book''s.'
        margin_current:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Current on before an electric train
          description: 'Empty: the rule book''s.'
        margin_shunting:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Shunting outside ends before a train
          description: 'Empty: the rule book''s.'
        following_interval:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Time between following trains
          description: 'Empty: the rule book''s.'
        following_caution:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Caution behind the train before
          description: 'Empty: the rule book''s.'
        train_overdue:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: A train is overdue after
          description: 'Empty: the rule book''s.'
        delay_notice:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Keepers hear of delays over
          description: 'Empty: the rule book''s.'
        daily_notice:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Keepers' daily notice before midnight
          description: 'Empty: the rule book''s.'
        trip_limit:
          type:
          - integer
          - 'null'
          maximum: 1440
          minimum: 0
          title: Longest B- or C-vehicle trip
          description: 'Empty: the rule book''s.'
    FindingAnswer:
      type: object
      properties:
        kind:
          type: string
        trains:
          type: array
          items:
            type: string
        timetables:
          type: array
          items:
            type: integer
        station:
          type: string
        towards:
          type:
          - string
          - 'null'
        time:
          type: string
          format: date-time
          description: When it first comes up.
        detail:
          type: string
        on_order:
          type: boolean
          description: Only when a planned extra is ordered to run.
        first_date:
          type: string
          format: date
        days:
          type: string
      required:
      - days
      - detail
      - first_date
      - kind
      - on_order
      - station
      - time
      - timetables
      - towards
      - trains
    FindingAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/FindingAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    FirstAdministratorRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          maxLength: 150
        password:
          type: string
          minLength: 1
          maxLength: 200
        name:
          type: string
          maxLength: 150
        code:
          type: string
          description: From the server's log. Not needed at the server itself.
          maxLength: 200
        token:
          type: boolean
          description: Gives an API token instead of signing a browser in.
      required:
      - password
      - username
    FootnoteRequest:
      type: object
      properties:
        letter:
          type: string
          minLength: 1
          maxLength: 3
        text:
          type: string
          description: 'Empty: remove it.'
          maxLength: 1000
      required:
      - letter
    ForecastAnswer:
      type: object
      properties:
        seq:
          type: integer
        runs:
          type: array
          items:
            $ref: '#/components/schemas/ExpectedRun'
        findings:
          type: array
          items:
            $ref: '#/components/schemas/ForecastFinding'
      required:
      - findings
      - runs
      - seq
    ForecastFinding:
      type: object
      properties:
        kind:
          enum:
          - meet
          - overtaking
          - opposing
          - following
          - station_full
          - track_closed
          - locomotive
          - possession
          - block
          - lock
          type: string
        trains:
          type: array
          items:
            type: string
          description: The first is the one held up.
        station:
          type: string
        towards:
          type:
          - string
          - 'null'
        time:
          type: string
          format: date-time
        minutes:
          type: integer
        possession:
          type:
          - integer
          - 'null'
        detail:
          type: string
      required:
      - detail
      - kind
      - minutes
      - possession
      - station
      - time
      - towards
      - trains
    FormationAnswer:
      type: object
      properties:
        id:
          type: integer
        train:
          type: string
        date:
          type: string
          format: date
        formation:
          type: object
          additionalProperties: {}
          description: As checked; it can be posted to /api/v1/formation-checks/.
        verdict:
          allOf:
          - $ref: '#/components/schemas/VerdictAnswer'
          readOnly: true
        checked_at:
          type: string
          format: date-time
        checked_by:
          type: string
        brake_tested_at:
          type:
          - string
          - 'null'
          format: date-time
        brake_tested_by:
          type: string
        issued:
          type: array
          items:
            type: integer
          readOnly: true
          description: The orders that it has led to.
      required:
      - brake_tested_at
      - brake_tested_by
      - checked_at
      - checked_by
      - date
      - formation
      - id
      - issued
      - train
      - verdict
    FormationAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/FormationAnswer'
      - type: object
        properties:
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
        - warnings
    FormationAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/FormationAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    FormationCheckRequest:
      type: object
      description: 'All optional: the timetable and the route fill them in.'
      properties:
        speed:
          type: integer
          maximum: 999
          minimum: 1
          title: Booked speed, km/h
        gradient:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Ruling gradient, ‰
        gauge:
          enum:
          - standard
          - narrow
          - null
          type:
          - string
          - 'null'
          description: |-
            * `standard` - Standard
            * `narrow` - Narrow
        brake_group:
          enum:
          - S
          - P
          - G
          - M
          - Ö
          - null
          type:
          - string
          - 'null'
        brake_percentage:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
        reduced_speed:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: A lower speed in your brake table
        reduced_percentage:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Its brake percentage
        axle_load_limit:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Axle load limit, t
        locomotive_axle_limit:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Most locomotive axles in a row
        purpose:
          enum:
          - traffic
          - snowplough
          - inspection
          - works
          type: string
          description: |-
            * `traffic` - Ordinary traffic
            * `snowplough` - Snowplough
            * `inspection` - Inspection
            * `works` - Works
        extra:
          type: boolean
          title: Extra train
        guard:
          type: boolean
          title: Has a guard
        escorted:
          type: boolean
          title: The load has an escort
        crew_changed:
          type: boolean
          title: Manned otherwise than booked
        dead_mans_handle:
          type: boolean
          title: The dead man's handle works
        brake_tested:
          type:
          - boolean
          - 'null'
          title: Brakes tested
        tail_signal:
          type:
          - boolean
          - 'null'
          title: Tail signal in place
        clear_daylight:
          type: boolean
        bad_weather:
          type: boolean
        temperature:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Temperature, °C
        snow_depth_cm:
          type: number
          format: double
          maximum: 10000
          minimum: -100
          title: Snow depth, cm
        second_man:
          type: boolean
          title: A second man in place of the handle
        rulebook:
          enum:
          - saf-1915
          - sao-early
          - toj-1950
          - sao-1968
          - signals-1800s
          type: string
        at_origin:
          type: boolean
          description: The train has yet to leave its origin.
        booked_group:
          enum:
          - S
          - P
          - G
          - M
          - Ö
          type: string
          description: The timetable's brake group, if `brake_group` is another.
        vehicles:
          type: array
          items:
            $ref: '#/components/schemas/VehicleFieldsRequest'
          maxItems: 250
      required:
      - rulebook
      - speed
      - vehicles
    FormationFinding:
      type: object
      properties:
        code:
          type: string
          description: '`ahead_of_passengers`, `banker_not_allowed`, `banker_not_counted`,
            `barrier_wagons`, `brake_group_changed`, `brake_not_allowed`, `buffer_height`,
            `check_marking`, `class_y_mixed`, `crew_changed`, `crew_missing`, `cut_out_brake`,
            `equipment`, `explosives`, `figure_needed`, `lock`, `locomotive_place`,
            `must_run_last`, `next_to_passengers`, `no_brake_test`, `no_dead_mans_handle`,
            `no_locomotive`, `no_tail_signal`, `not_piped`, `not_with_passengers`,
            `one_man_speed`, `outside_table`, `permit_needed`, `protective_space`,
            `report_flat`, `roller_bearings`, `snow`, `snowplough_place`, `tell_dispatcher`,
            `too_fast`, `too_few_brakes`, `too_few_screw_brakes`, `too_heavy`, `too_many_axles`,
            `too_many_locomotives`, `too_many_wagons`, `too_near_locomotive`, `transporter_place`,
            `transporter_stations`, `twin_railcars`, `unbraked_passengers`, `unbraked_tail`,
            `vehicle_speed`, `wheel_flat`. A later release may add more.'
        detail:
          type: string
        rule:
          type: string
        vehicles:
          type: array
          items:
            type: integer
          description: Places from the front, from 0.
        max_speed:
          type:
          - integer
          - 'null'
          description: At this speed or below it is no fault.
      required:
      - code
      - detail
      - max_speed
      - rule
      - vehicles
    FormationNote:
      type: object
      properties:
        code:
          type: string
          description: '`ahead_of_passengers`, `banker_not_allowed`, `banker_not_counted`,
            `barrier_wagons`, `brake_group_changed`, `brake_not_allowed`, `buffer_height`,
            `check_marking`, `class_y_mixed`, `crew_changed`, `crew_missing`, `cut_out_brake`,
            `equipment`, `explosives`, `figure_needed`, `lock`, `locomotive_place`,
            `must_run_last`, `next_to_passengers`, `no_brake_test`, `no_dead_mans_handle`,
            `no_locomotive`, `no_tail_signal`, `not_piped`, `not_with_passengers`,
            `one_man_speed`, `outside_table`, `permit_needed`, `protective_space`,
            `report_flat`, `roller_bearings`, `snow`, `snowplough_place`, `tell_dispatcher`,
            `too_fast`, `too_few_brakes`, `too_few_screw_brakes`, `too_heavy`, `too_many_axles`,
            `too_many_locomotives`, `too_many_wagons`, `too_near_locomotive`, `transporter_place`,
            `transporter_stations`, `twin_railcars`, `unbraked_passengers`, `unbraked_tail`,
            `vehicle_speed`, `wheel_flat`. A later release may add more.'
        detail:
          type: string
        rule:
          type: string
        vehicles:
          type: array
          items:
            type: integer
          description: Places from the front, from 0.
      required:
      - code
      - detail
      - rule
      - vehicles
    GapAnswer:
      type: object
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
      properties:
        consulted:
          type: string
          title: Consulted (name at the other end)
          maxLength: 200
        head_supervisor:
          type: string
          maxLength: 200
        waiver:
          type: string
          title: Reason for waiving the margin
          maxLength: 1000
    GrantRequest:
      type: object
      properties:
        after:
          type: string
          title: Conditional on train
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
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
      properties:
        code:
          type: string
          description: '`b_vehicle_in_the_way`, `banker_forbidden`, `cancelled_too`,
            `cannot_hold`, `cause_missing`, `caution`, `conflicts`, `consult`, `crossings_unattended`,
            `current_off`, `deadlock`, `early`, `following`, `formation_unchecked`,
            `handover_needed`, `head_supervisor_needed`, `in_the_past`, `keeper_not_told`,
            `keeps_its_timetable`, `key_needed`, `key_not_taken`, `key_out`, `late_train`,
            `leader_gone`, `line_in_use`, `locomotive_in_the_way`, `loses_engine`,
            `margin_too_short`, `meet_at_unstaffed_station`, `meet_exists`, `meet_pending`,
            `news_changed`, `no_loop`, `no_opposing_train`, `no_passengers`, `no_such_meet`,
            `no_track_in_clear`, `no_trains`, `not_approved`, `not_double_track`,
            `not_neighbours`, `number_in_use`, `off_the_line`, `open_items`, `opposing`,
            `other_place`, `out_of_order`, `outside_granted_time`, `phrases_dropped`,
            `plan_replaced`, `possession`, `possession_in_the_way`, `possession_stands`,
            `proposal_overtaken`, `railcars_only`, `railway_archived`, `receipt_missing`,
            `replaces_plan`, `run_on_the_line`, `section_blocked`, `section_occupied`,
            `short_notice`, `shunting_in_route`, `shunting_in_the_way`, `single_line_turn`,
            `situation_changed`, `slug_in_use`, `staffing_unchanged`, `station_busy`,
            `station_full`, `station_track`, `station_unstaffed`, `supervisor_needed`,
            `timetable_conflict`, `timetable_diverted`, `timetable_needs_it`, `too_close`,
            `too_fast`, `too_few_brakes`, `too_many_axles`, `too_many_vehicle_movements`,
            `track_closed`, `track_occupied`, `track_taken`, `train_at_unstaffed_station`,
            `train_has_banker`, `train_held`, `train_hindered`, `train_in_the_way`,
            `train_not_here`, `train_not_running`, `train_under_way`, `trip_overdue`,
            `trip_too_long`, `work_in_station`, `wrong_state`. A later release may
            add more.'
        detail:
          type: string
        rule:
          type: string
      required:
      - code
      - detail
      - rule
    GuardsNoticeRequest:
      type: object
      properties:
        form:
          enum:
          - 381h
          type: string
        held:
          type: string
          minLength: 1
          title: Late train
          maxLength: 200
        advancing:
          type: string
          minLength: 1
          title: The other train
          maxLength: 200
        station:
          type: string
          minLength: 1
          title: New place
          maxLength: 200
        track:
          type: string
          title: The other train's track there
          maxLength: 200
        guard:
          type: string
          maxLength: 200
        driver:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - advancing
      - driver
      - form
      - held
      - station
    HandBackRequest:
      type: object
      properties:
        reported_by:
          type: string
          maxLength: 200
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: 'Restriction left: maximum speed, km/h'
        wagons_left:
          type: string
          title: Locked wagons left on the line
          maxLength: 200
        km_from:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: At or from km
        km_to:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: To km
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    HeldStation:
      type: object
      properties:
        station:
          type: string
        track:
          type:
          - string
          - 'null'
          description: Null for the whole station, or where the track is not known.
      required:
      - station
      - track
    HeldTrack:
      type: object
      properties:
        a:
          type: string
        b:
          type: string
        number:
          type: integer
          description: On double track, 0 leads from `a` to `b` and 1 back.
      required:
      - a
      - b
      - number
    HireRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          description: No spaces. If it exists, that person is changed.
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
        telephone:
          type: string
          maxLength: 40
        password:
          type: string
          description: Not needed to sign in by QR code.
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
    ImportAnswer:
      type: object
      properties:
        name:
          type: string
          description: Of the new railway, or of the draft plan.
          maxLength: 200
        slug:
          type: string
          maxLength: 200
        time_zone:
          type: string
          description: An IANA name, such as Europe/Stockholm.
          maxLength: 200
        language:
          enum:
          - sv
          - en
          type: string
          description: Of the orders.
        rulebook:
          enum:
          - sao-1968
          - saf-1915
          - sao-early
          - toj-1950
          - signals-1800s
          type: string
        discipline:
          enum:
          - strict
          - relaxed
          type: string
        clock:
          enum:
          - wall
          - own
          type: string
        valid_from:
          type:
          - string
          - 'null'
          format: date
          title: Date
          description: Of the plan. Without dates it always applies.
        valid_to:
          type:
          - string
          - 'null'
          format: date
          title: Date
        stations:
          type: array
          items:
            $ref: '#/components/schemas/SettledStation'
          description: 'In an answer: those that would be added.'
        sections:
          type: array
          items:
            $ref: '#/components/schemas/SettledSection'
        id:
          type: integer
        filename:
          type: string
        railway:
          type:
          - string
          - 'null'
        state:
          enum:
          - reading
          - ready
          - failed
          type: string
        progress:
          type: number
          format: double
          description: From 0 to 1.
        cause:
          type:
          - string
          - 'null'
          description: Why it failed.
        remarks:
          type: array
          items:
            $ref: '#/components/schemas/RemarkAnswer'
        questions:
          type: array
          items:
            enum:
            - tracks
            - station_tracks
            - staffed
            type: string
          description: What the file could not say.
        changes:
          type: array
          items:
            type: string
        trains:
          type: integer
        merged:
          type: array
          items:
            $ref: '#/components/schemas/MergedStation'
        day_types:
          type: array
          items:
            $ref: '#/components/schemas/ImportedDayType'
        footnotes:
          type: object
          additionalProperties:
            type: string
      required:
      - cause
      - filename
      - id
      - progress
      - railway
      - state
    ImportedDayType:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        colour:
          type: string
        days:
          type: string
        date:
          type:
          - string
          - 'null'
          format: date
          description: Its next date, or else its last.
        trains:
          type: integer
          description: On that date.
      required:
      - code
      - colour
      - date
      - days
      - name
      - trains
    ImportedTrain:
      type: object
      properties:
        number:
          type: string
          maxLength: 200
        days:
          type: string
          description: 'Left out: every train of that number.'
          maxLength: 20000
        kind:
          type: string
        origin:
          type: string
        departure:
          type: string
        destination:
          type: string
        arrival:
          type: string
        dropped:
          type: boolean
      required:
      - arrival
      - departure
      - destination
      - dropped
      - kind
      - number
      - origin
    ImportedTrainPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ImportedTrain'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ImportedVehiclesOutcome:
      type: object
      properties:
        vehicles:
          type: array
          items:
            $ref: '#/components/schemas/VehicleAnswer'
        remarks:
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
      - remarks
      - vehicles
      - warnings
    ImposeRestrictionRequest:
      type: object
      properties:
        from:
          type: string
          maxLength: 200
        to:
          type: string
          maxLength: 200
        station:
          type: string
          title: Inside a station
          maxLength: 200
        track:
          type: string
          title: Track at the station
          maxLength: 40
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed, km/h
        cause:
          type: string
          minLength: 1
          maxLength: 1000
        km_from:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: From km
        km_to:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: To km
        start:
          type: string
          format: date-time
          title: In force from
        end:
          type: string
          format: date-time
          title: Expected to end
        class_b:
          type: boolean
          title: Class B work
        one_track:
          type: boolean
          title: Only the track in that direction (double track)
      required:
      - cause
      - speed
    InspectRequest:
      type: object
      properties:
        station:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          title: The line to
          description: 'For a line inspection: its other end.'
          maxLength: 200
        remarks:
          type: string
          maxLength: 1000
        made_by:
          type: string
          title: Made by, if not by you
          maxLength: 200
      required:
      - station
    InspectionAnswer:
      type: object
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
        date:
          type: string
          format: date
        made_at:
          type: string
          format: date-time
        made_by:
          type: string
        remarks:
          type: string
      required:
      - date
      - from
      - id
      - made_at
      - made_by
      - remarks
      - route
      - to
    InspectionAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/InspectionAnswer'
      - type: object
        properties:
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
        - warnings
    InspectionAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/InspectionAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    InvitationAnswerOutcome:
      type: object
      properties:
        name:
          type: string
        sign_in_url:
          type: string
          readOnly: true
        qr:
          type:
          - string
          - 'null'
          readOnly: true
          description: 'The same as an image, in a data: address.'
        expires_at:
          type: string
          format: date-time
          description: By the wall clock.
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
      - expires_at
      - name
      - qr
      - sign_in_url
      - warnings
    InviteRequest:
      type: object
      properties:
        origin:
          type: string
          description: How the device reaches this server, such as http://192.168.1.5:8000.
            Needed for `qr`.
          maxLength: 200
    IssueKeyRequest:
      type: object
      properties:
        holder:
          type: string
          title: Signed for by
          maxLength: 200
        possession:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        train:
          type: string
          title: Goes with train
          maxLength: 200
        back_at:
          type: string
          title: 'The train hands it in at (empty: the next station)'
          maxLength: 200
        date:
          type: string
          format: date
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    IssueTokenRequest:
      type: object
      properties:
        person:
          type: string
          minLength: 1
          maxLength: 200
        name:
          type: string
          title: What it is for
          maxLength: 150
        read_only:
          type: boolean
          title: Can only read
      required:
      - person
    JoinCrewRequest:
      type: object
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        name:
          type: string
          description: For someone with no account.
          maxLength: 200
        person:
          type: string
          maxLength: 200
        telephone:
          type: string
          title: Telephone on the train
          maxLength: 40
        more_trains:
          type: array
          items:
            type: string
            minLength: 1
            title: Train
            maxLength: 200
          title: Also on trains
          maxItems: 100
        post:
          enum:
          - guard
          - driver
          - banker
          - ''
          type: string
          description: '* `banker` - the banker''s driver'
      required:
      - train
    KeyAnswer:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        opens:
          type: string
        station:
          type: string
        holder:
          type:
          - string
          - 'null'
        issued_at:
          type:
          - string
          - 'null'
          format: date-time
        possession:
          type:
          - integer
          - 'null'
        train:
          type:
          - string
          - 'null'
        date:
          type:
          - string
          - 'null'
          format: date
      required:
      - date
      - holder
      - id
      - issued_at
      - number
      - opens
      - possession
      - station
      - train
    KeyAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/KeyAnswer'
      - type: object
        properties:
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
        - warnings
    KeyAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/KeyAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    KeySpec:
      additionalProperties: false
      properties:
        number:
          maxLength: 40
          minLength: 1
          title: Number
          type: string
        station:
          maxLength: 100
          minLength: 1
          title: Station
          type: string
        opens:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Opens
      required:
      - number
      - station
      title: KeySpec
      type: object
    LoopOffer:
      type: object
      properties:
        date:
          type: string
          format: date
        held:
          type: string
          title: Train
          maxLength: 200
        advancing:
          type: string
          title: Train
          maxLength: 200
        station:
          type: string
          maxLength: 200
        open:
          type: boolean
        saved:
          type: integer
          description: Minutes for all trains together, against changing nothing.
        unlocks:
          type: boolean
          description: Whether it frees trains that would lock each other in.
        trains:
          type: array
          items:
            $ref: '#/components/schemas/TrainSaving'
      required:
      - advancing
      - held
      - open
      - saved
      - station
      - trains
      - unlocks
    MeetAnswer:
      type: object
      properties:
        kind:
          enum:
          - meet
          - overtaking
          type: string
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
      properties:
        id:
          type: integer
        kind:
          enum:
          - meet
          - overtaking
          type: string
        date:
          type: string
          format: date
        held:
          type: string
        advancing:
          type: string
        new:
          type: boolean
          description: The timetable does not have it, and `old_station` is `station`.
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
        guard:
          type:
          - string
          - 'null'
        driver:
          type:
          - string
          - 'null'
        track:
          type:
          - string
          - 'null'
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
      - driver
      - guard
      - held
      - hold_order
      - id
      - kind
      - new
      - old_station
      - release_order
      - state
      - station
      - track
    MeetChangeAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/MeetChangeAnswer'
      - type: object
        properties:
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
        - warnings
    MeetChangeAnswerPage:
      type: object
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
    MeetChangesCommandRequest:
      oneOf:
      - $ref: '#/components/schemas/GuardsNoticeRequest'
      - $ref: '#/components/schemas/NewMeetRequest'
      - $ref: '#/components/schemas/OpenForMeetRequest'
      - $ref: '#/components/schemas/MoveMeetRequest'
    MeetPartyRequest:
      type: object
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - train
    MergedStation:
      type: object
      properties:
        code:
          type: string
          maxLength: 200
        into:
          type:
          - string
          - 'null'
          description: The station that it is another name for. Null parts them again.
          maxLength: 200
        name:
          type: string
        into_name:
          type: string
      required:
      - code
      - into
      - into_name
      - name
    MoveMeetRequest:
      type: object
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
          title: The other train's track there
          maxLength: 200
      required:
      - advancing
      - held
      - station
    NamePlanRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        valid_from:
          type:
          - string
          - 'null'
          format: date
          title: First day
        valid_to:
          type:
          - string
          - 'null'
          format: date
          title: Last day
      required:
      - name
    NamePostRequest:
      type: object
      properties:
        post:
          enum:
          - station
          - dispatcher
          - crew
          - person
          type: string
          description: |-
            * `station` - Station master
            * `dispatcher` - Dispatcher
            * `crew` - Crews of the other trains
            * `person` - A supervisor, keeper or driver
        station:
          type: string
          maxLength: 200
        person:
          type: string
          maxLength: 200
      required:
      - post
    NamedTrain:
      type: object
      properties:
        number:
          type: string
          maxLength: 200
        days:
          type: string
          description: 'Left out: every train of that number.'
          maxLength: 20000
      required:
      - number
    NamedTrainRequest:
      type: object
      properties:
        number:
          type: string
          minLength: 1
          maxLength: 200
        days:
          type: string
          description: 'Left out: every train of that number.'
          maxLength: 20000
      required:
      - number
    NetworkSection:
      type: object
      properties:
        from:
          type: string
          maxLength: 200
        to:
          type: string
          maxLength: 200
        tracks:
          type: integer
        length:
          type:
          - number
          - 'null'
          format: double
        speed:
          type:
          - integer
          - 'null'
        gradient:
          type:
          - number
          - 'null'
          format: double
        electrified:
          type: boolean
        spur:
          type: boolean
        crossings:
          type: array
          items:
            $ref: '#/components/schemas/CrossingDetails'
      required:
      - crossings
      - electrified
      - from
      - gradient
      - length
      - speed
      - spur
      - to
      - tracks
    NetworkSectionOutcome:
      allOf:
      - $ref: '#/components/schemas/NetworkSection'
      - type: object
        properties:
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
        - warnings
    NetworkStation:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        km:
          type:
          - number
          - 'null'
          format: double
        tracks:
          type: array
          items:
            type: string
        track_lengths:
          type: object
          additionalProperties:
            type: number
            format: double
        staffed:
          type: boolean
          description: Normally; `state/` has it as it is now.
        order_giving:
          type: boolean
        may_be_unstaffed:
          type: boolean
        crew_reports:
          type: boolean
        halt:
          type: boolean
        staffed_hours:
          type: array
          items:
            type: object
            additionalProperties: {}
        telephone:
          type: string
        latitude:
          type:
          - number
          - 'null'
          format: double
        longitude:
          type:
          - number
          - 'null'
          format: double
      required:
      - code
      - crew_reports
      - halt
      - km
      - latitude
      - longitude
      - may_be_unstaffed
      - name
      - order_giving
      - staffed
      - staffed_hours
      - telephone
      - track_lengths
      - tracks
    NetworkStationOutcome:
      allOf:
      - $ref: '#/components/schemas/NetworkStation'
      - type: object
        properties:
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
        - warnings
    NewMeetRequest:
      type: object
      properties:
        new:
          type: boolean
          title: A new meet
        held:
          type: string
          minLength: 1
          title: Train that is held
          maxLength: 200
        advancing:
          type: string
          minLength: 1
          title: Train that it waits for
          maxLength: 200
        station:
          type: string
          minLength: 1
          maxLength: 200
        track:
          type: string
          title: The other train's track there
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - advancing
      - held
      - station
    NewPasswordRequest:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          title: New password
          maxLength: 200
      required:
      - password
    NewPlanRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        valid_from:
          type:
          - string
          - 'null'
          format: date
          title: First day
        valid_to:
          type:
          - string
          - 'null'
          format: date
          title: Last day
        copy_of:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
      required:
      - name
    NewSectionRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        tracks:
          enum:
          - 1
          - 2
          type: integer
          description: |-
            * `1` - Single track
            * `2` - Double track
        length:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0
          title: Length in km
        speed:
          type:
          - integer
          - 'null'
          maximum: 400
          minimum: 1
          title: Line speed in km/h
        gradient:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          title: Steepest gradient in ‰
        electrified:
          type: boolean
        spur:
          type: boolean
          title: A spur on the line
      required:
      - from
      - to
    NewStationRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        code:
          type: string
          description: 'Empty: the name.'
          maxLength: 100
        after:
          type: string
          maxLength: 200
        before:
          type: string
          description: 'Both: the section is divided.'
          maxLength: 200
        km:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: -100000
        tracks:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 100
          description: Such as 1, 2, 3.
          maxItems: 200
        staffed:
          type: boolean
          title: Normally staffed
        order_giving:
          type: boolean
          title: Order-giving station
        may_be_unstaffed:
          type: boolean
        crew_reports:
          type: boolean
          title: While unstaffed it is worked by crews
        halt:
          type: boolean
          title: A halt
        staffed_hours:
          oneOf:
          - type: array
            items:
              type: object
          - type: string
          minLength: 1
          description: Such as Sat 9:00-17:00; Sun 10-15.
        track_lengths:
          oneOf:
          - type: object
            additionalProperties:
              type: number
          - type: string
          title: Track lengths in metres
          description: Such as 1=240, 2=180.
        telephone:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 90
          minimum: -90
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
      required:
      - name
    NewTokenAnswerOutcome:
      type: object
      properties:
        id:
          type: integer
        person:
          type: string
        name:
          type: string
        read_only:
          type: boolean
        created_at:
          type: string
          format: date-time
        token:
          type: string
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
      - created_at
      - id
      - name
      - person
      - read_only
      - token
      - warnings
    NoteDeliveriesRequest:
      type: object
      properties:
        station:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - station
    NoteRequest:
      type: object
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
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - text
    NotedAnswerOutcome:
      type: object
      properties:
        station:
          type: string
        noted:
          type: array
          items:
            type: integer
          description: The receipts that were new.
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
      - noted
      - station
      - warnings
    ObstructionAnswer:
      type: object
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
        train:
          type:
          - string
          - 'null'
          description: In a mishap, the train that is the obstruction or has left
            it behind.
        date:
          type:
          - string
          - 'null'
          format: date
        one_track:
          type: boolean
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
      - date
      - from
      - id
      - km
      - lifted_at
      - one_track
      - placed_at
      - route
      - to
      - train
    ObstructionAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/ObstructionAnswer'
      - type: object
        properties:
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
        - warnings
    ObstructionAnswerPage:
      type: object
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
    OfTrainRequest:
      type: object
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - train
    OnSectionRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        to:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
      required:
      - from
      - to
    OpenClearanceRequest:
      type: object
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
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - from
      - to
      - train
    OpenForMeetRequest:
      type: object
      properties:
        accept:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `seq` of the answer that listed what is open.
        open:
          type: boolean
          title: Staff the station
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
        by_telephone:
          type: string
          title: Answers by telephone (name)
          description: 'Left out: yourself, if you are a station master.'
          maxLength: 200
        telephone:
          type: string
          title: Telephone number
          maxLength: 40
        seen:
          type: string
          description: The form's digest of the open items that it showed.
          maxLength: 200
        track:
          type: string
          title: The other train's track there
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - advancing
      - held
      - station
    OpenItemAnswer:
      type: object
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
    OpenStationWorkRequest:
      type: object
      properties:
        station:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - work
          - impassable
          - shunting
          - gang
          type: string
          description: |-
            * `work` - Work that closes the track
            * `impassable` - Impassable track
            * `shunting` - Shunting in the train route
            * `gang` - Work with the track open
        track:
          type: string
          description: 'Left out: all tracks.'
          maxLength: 200
        minutes:
          type: integer
          maximum: 44640
          minimum: 1
          title: Minutes from now
          description: 'Left out: until further notice.'
        purpose:
          type: string
          title: What, and who answers for it
          maxLength: 1000
      required:
      - kind
      - station
    OrderAnswer:
      type: object
      properties:
        id:
          type: integer
        form:
          type: string
          description: One of S1, S2, S4, S5, S7, S9, S10, S11, hold, release, 381h,
            plan, timetable, notice.
        number:
          type: integer
        name:
          type: string
        title:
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
          description: Whether it is the withdrawal of another order.
        receipts:
          type: array
          items:
            $ref: '#/components/schemas/ReceiptAnswer'
          description: Those that are signed or waited for.
        lapsed:
          type: array
          items:
            $ref: '#/components/schemas/ReceiptAnswer'
          readOnly: true
          description: Those that were unsigned when it was withdrawn.
      required:
      - cause
      - date
      - form
      - id
      - issued_at
      - issued_by
      - lapsed
      - last_date
      - name
      - number
      - receipts
      - state
      - superseded_by
      - text
      - title
      - withdrawal
    OrderAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/OrderAnswer'
      - type: object
        properties:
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
        - warnings
    OrderAnswerPage:
      type: object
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
    OrderAxlesRequest:
      type: object
      properties:
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed, km/h
        axles:
          type: integer
          maximum: 1000
          minimum: 1
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - axles
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - axles
      - cause
      - form
      - speed
      - train
    OrderBankerRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        train:
          type: string
          minLength: 1
          maxLength: 200
        km:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: Leaves the train at km
        returns:
          type: boolean
          title: The banker returns
        track:
          type: string
          title: Track on its return
          maxLength: 200
        driver:
          type: string
          title: The banker's driver
          maxLength: 200
        meets:
          type: string
          title: Train that meets the banker
          maxLength: 200
        may_be_pushed:
          type: boolean
          title: No bar-coupled wagons, no long rails, no class Y railcar last
        date:
          type: string
          format: date
      required:
      - from
      - may_be_pushed
      - to
      - train
    OrderBrakeGroupRequest:
      type: object
      properties:
        brake_group:
          enum:
          - S
          - P
          - G
          - M
          - Ö
          type: string
        form:
          enum:
          - S11
          type: string
        cause:
          enum:
          - brake_group
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - brake_group
      - cause
      - form
      - train
    OrderBrakesRequest:
      type: object
      properties:
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed, km/h
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - brakes
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - speed
      - train
    OrderCrewRequest:
      type: object
      properties:
        form:
          enum:
          - S10
          - S11
          type: string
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
    OrderCrewingRequest:
      type: object
      properties:
        crewing:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S11
          type: string
        cause:
          enum:
          - crewing
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - crewing
      - form
      - train
    OrderCrossingGuardedRequest:
      type: object
      properties:
        crossing:
          type: string
          minLength: 1
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S11
          type: string
        cause:
          enum:
          - crossing_guarded
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - crossing
      - form
      - from
      - to
      - train
    OrderCrossingSignalRequest:
      type: object
      properties:
        crossing:
          type: string
          minLength: 1
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - crossing_signal
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - crossing
      - form
      - from
      - to
      - train
    OrderCrossingUnguardedRequest:
      type: object
      properties:
        crossing:
          type: string
          minLength: 1
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - crossing_unguarded
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - crossing
      - form
      - from
      - to
      - train
    OrderDangerousGoodsRequest:
      type: object
      properties:
        vehicle:
          type: string
          minLength: 1
          maxLength: 200
        transport_class:
          enum:
          - B
          - C
          - D
          type: string
        form:
          enum:
          - S11
          type: string
        cause:
          enum:
          - dangerous_goods
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - train
      - transport_class
      - vehicle
    OrderExtraRequest:
      type: object
      properties:
        form:
          enum:
          - S4
          type: string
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
          title: Also runs on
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
    OrderKeeperNotToldRequest:
      type: object
      properties:
        crossing:
          type: string
          minLength: 1
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - keeper_not_told
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - crossing
      - form
      - from
      - to
      - train
    OrderNeeded:
      type: object
      properties:
        form:
          enum:
          - S10
          - S11
          type: string
        text:
          type: string
        rule:
          type: string
      required:
      - form
      - rule
      - text
    OrderPossessionBehindRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - possession_behind
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - from
      - to
      - train
    OrderProtectiveSpaceRequest:
      type: object
      properties:
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed, km/h
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - protective_space
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - speed
      - train
    OrderRunRequest:
      type: object
      properties:
        form:
          enum:
          - S5
          type: string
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
    OrderSlowVehicleRequest:
      type: object
      properties:
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed, km/h
        vehicle:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - slow_vehicle
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - speed
      - train
      - vehicle
    OrderTrackRequest:
      type: object
      properties:
        speed:
          type: integer
          maximum: 400
          minimum: 1
          title: Maximum speed, km/h
        place:
          type: string
          minLength: 1
          title: Place, such as km 4.2–4.6
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - track
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - from
      - place
      - speed
      - to
      - train
    OrderWorkersNotToldRequest:
      type: object
      properties:
        place:
          type: string
          minLength: 1
          title: Place, such as km 4.2–4.6
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        form:
          enum:
          - S10
          type: string
        cause:
          enum:
          - workers_not_told
          type: string
        train:
          type: string
          minLength: 1
          maxLength: 200
        remark:
          type: string
          maxLength: 1000
        date:
          type: string
          format: date
      required:
      - cause
      - form
      - from
      - place
      - to
      - train
    OrdersCommandRequest:
      oneOf:
      - $ref: '#/components/schemas/OrderTrackRequest'
      - $ref: '#/components/schemas/OrderCrossingUnguardedRequest'
      - $ref: '#/components/schemas/OrderCrossingSignalRequest'
      - $ref: '#/components/schemas/OrderPossessionBehindRequest'
      - $ref: '#/components/schemas/OrderWorkersNotToldRequest'
      - $ref: '#/components/schemas/OrderKeeperNotToldRequest'
      - $ref: '#/components/schemas/OrderBrakesRequest'
      - $ref: '#/components/schemas/OrderAxlesRequest'
      - $ref: '#/components/schemas/OrderProtectiveSpaceRequest'
      - $ref: '#/components/schemas/OrderSlowVehicleRequest'
      - $ref: '#/components/schemas/OrderCrossingGuardedRequest'
      - $ref: '#/components/schemas/OrderBrakeGroupRequest'
      - $ref: '#/components/schemas/OrderDangerousGoodsRequest'
      - $ref: '#/components/schemas/OrderCrewingRequest'
      - $ref: '#/components/schemas/DepartFromRulesRequest'
      - $ref: '#/components/schemas/OrderCrewRequest'
      - $ref: '#/components/schemas/OrderExtraRequest'
      - $ref: '#/components/schemas/OrderRunRequest'
      - $ref: '#/components/schemas/CancelRunRequest'
    OwnRulesSpec:
      additionalProperties: false
      properties:
        name:
          anyOf:
          - maxLength: 60
            type: string
          - type: 'null'
          default: null
          title: Name
        phrases:
          anyOf:
          - additionalProperties:
              maxLength: 200
              minLength: 1
              type: string
            type: object
          - type: 'null'
          default: null
          title: Phrases
        references:
          anyOf:
          - additionalProperties:
              maxLength: 60
              minLength: 1
              type: string
            type: object
          - type: 'null'
          default: null
          title: References
        stricter:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          default: null
          title: Stricter
        up_is_rising:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Up Is Rising
      title: OwnRulesSpec
      type: object
    PartyAnswer:
      type: object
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
          - gang
          - b_vehicle
          - c_vehicle
          type: string
        state:
          enum:
          - announced
          - out
          - ended
          type: string
        name:
          type: string
        telephone:
          type: string
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        order:
          type:
          - integer
          - 'null'
          description: The notice to the stations.
        told:
          type: array
          items:
            type: string
          readOnly: true
        told_at:
          type:
          - string
          - 'null'
          format: date-time
        meets:
          type:
          - string
          - 'null'
          description: The train that waits for it at `to`.
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - end
      - ended_at
      - from
      - id
      - kind
      - meets
      - name
      - order
      - route
      - start
      - state
      - telephone
      - to
      - told
      - told_at
    PartyAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/PartyAnswer'
      - type: object
        properties:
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
        - warnings
    PartyAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PartyAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    PathAnswer:
      type: object
      properties:
        departure:
          type: string
          format: date-time
        arrival:
          type: string
          format: date-time
        date:
          type: string
          format: date
        train:
          type: object
          additionalProperties: {}
          description: 'With `date` and `form: S4`, a body for orders/.'
      required:
      - arrival
      - date
      - departure
      - train
    PathAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PathAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    PhrasesRequest:
      type: object
      properties:
        ask:
          type: string
          title: Is it clear for train {train} to {station}?
          maxLength: 200
        grant:
          type: string
          title: Clear for train {train} to {station}
          maxLength: 200
        grant_after:
          type: string
          title: When train {other} is in, clear for train {train} to {station}
          maxLength: 200
        out:
          type: string
          title: Train {train} out
          maxLength: 200
        in:
          type: string
          title: Train {train} in at {station}
          maxLength: 200
        staffed:
          type: string
          title: '{station} is staffed'
          maxLength: 200
        unstaffed:
          type: string
          title: Free passage through {station}
          maxLength: 200
        may_start:
          type: string
          maxLength: 200
        clear:
          type: string
          title: The line is clear
          maxLength: 200
        current_off:
          type: string
          title: The current may be switched off
          maxLength: 200
        current_on:
          type: string
          title: The current is on
          maxLength: 200
    PlacementAnswer:
      type: object
      properties:
        kind:
          enum:
          - detonators
          - stop_signal
          - caution_signal
          - speed_board
          - warning_board
          type: string
        count:
          type: integer
        side:
          enum:
          - low
          - high
          type: string
          description: For trains from the lower or the higher kilometres.
        km:
          type: number
          format: double
        metres:
          type: integer
          description: Out from that end of the place; negative inside it.
        detail:
          type: string
        rule:
          type: string
      required:
      - count
      - detail
      - kind
      - km
      - metres
      - rule
      - side
    PlacementAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlacementAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    PlanAnswer:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        state:
          type: string
          readOnly: true
          description: '`draft` or `published`.'
        valid_from:
          type:
          - string
          - 'null'
          format: date
        valid_to:
          type:
          - string
          - 'null'
          format: date
        published_at:
          type:
          - string
          - 'null'
          format: date-time
        order:
          type:
          - integer
          - 'null'
          description: The order that published it.
        standing_possessions:
          type: array
          items:
            type: object
            additionalProperties: {}
        day_types:
          type: array
          items:
            type: object
            additionalProperties: {}
        footnotes:
          type: object
          additionalProperties:
            type: string
      required:
      - day_types
      - footnotes
      - id
      - name
      - order
      - published_at
      - standing_possessions
      - state
      - valid_from
      - valid_to
    PlanAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/PlanAnswer'
      - type: object
        properties:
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
        - warnings
    PlanAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlanAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    PlanGraphAnswer:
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
        typed:
          type: string
          description: The id of the train being tried.
        findings:
          type: array
          items:
            type: string
          description: Its conflicts.
      required:
      - date
      - lines
      - marks
      - midnight
      - shift
      - stations
      - trains
    PlannedTrainAnswer:
      type: object
      description: The dates are set where timetable orders begin and end it.
      properties:
        id:
          type: integer
        valid_from:
          type:
          - string
          - 'null'
          format: date
        valid_to:
          type:
          - string
          - 'null'
          format: date
        train:
          type: object
          additionalProperties: {}
          description: As in the railway document.
      required:
      - id
      - train
      - valid_from
      - valid_to
    PlannedTrainAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlannedTrainAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    PlansTimetableOrdersCommandRequest:
      oneOf:
      - $ref: '#/components/schemas/AddTrainOrderRequest'
      - $ref: '#/components/schemas/ChangeTrainOrderRequest'
      - $ref: '#/components/schemas/CopyTrainOrderRequest'
      - $ref: '#/components/schemas/RemoveTrainOrderRequest'
      - $ref: '#/components/schemas/AddPossessionOrderRequest'
      - $ref: '#/components/schemas/ChangePossessionOrderRequest'
      - $ref: '#/components/schemas/RemovePossessionOrderRequest'
      - $ref: '#/components/schemas/SetDayTypeOrderRequest'
      - $ref: '#/components/schemas/RemoveDayTypeOrderRequest'
      - $ref: '#/components/schemas/SetFootnoteOrderRequest'
    PositionAnswerOutcome:
      type: object
      properties:
        train:
          type: string
        date:
          type: string
          format: date
        position:
          type: integer
          description: Which of the run's stops it was last at, from 0.
        stance:
          enum:
          - unbegun
          - standing
          - in_clear
          - out
          - stabled
          type: string
        station:
          type:
          - string
          - 'null'
          description: Where it stands, on its route or off it.
        came_by:
          type: array
          items:
            type: string
          description: The way by which it last came in.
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
      - came_by
      - date
      - position
      - stance
      - station
      - train
      - warnings
    PositionRequest:
      type: object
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
        towards:
          type: string
          title: Heading for
          description: 'The next station in its direction. Left out: as it runs next.'
          maxLength: 200
        date:
          type: string
          format: date
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - reason
      - station
      - train
    PossessionAnswer:
      type: object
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
          - current
          type: string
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
        track:
          type:
          - string
          - 'null'
        km_from:
          type:
          - number
          - 'null'
          format: double
        km_to:
          type:
          - number
          - 'null'
          format: double
        manner:
          type:
          - string
          - 'null'
        until_train:
          type:
          - string
          - 'null'
        consulted:
          type:
          - string
          - 'null'
        uncoupled:
          type: boolean
        supervisor:
          type: string
        head_supervisor:
          type:
          - string
          - 'null'
        behind:
          type:
          - string
          - 'null'
        passed_at:
          type:
          - string
          - 'null'
          format: date-time
        assists:
          type:
          - integer
          - 'null'
        large_gang:
          type: boolean
        vehicle_supervisor:
          type:
          - string
          - 'null'
        driver:
          type:
          - string
          - 'null'
        safety_man:
          type:
          - string
          - 'null'
        control_centre:
          type:
          - string
          - 'null'
        current_on_at:
          type:
          - string
          - 'null'
          format: date-time
        passengers:
          type: boolean
        axles:
          type:
          - integer
          - 'null'
        braked_axles:
          type:
          - integer
          - 'null'
        answers_for_crossings:
          type: boolean
        admitted_to:
          type:
          - string
          - 'null'
        asked_end:
          type:
          - string
          - 'null'
          format: date-time
        standing:
          type:
          - string
          - 'null'
        waiver:
          type: string
        reason:
          type: string
        order:
          type:
          - integer
          - 'null'
          description: Its S1 or S2.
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
      - admitted_to
      - answers_for_crossings
      - asked_end
      - assists
      - axles
      - behind
      - braked_axles
      - clear_at
      - consulted
      - control_centre
      - current_on_at
      - driver
      - end
      - ended_at
      - from
      - head_supervisor
      - id
      - kind
      - km_from
      - km_to
      - large_gang
      - manner
      - one_track
      - order
      - passed_at
      - passengers
      - purpose
      - reason
      - route
      - safety_man
      - standing
      - start
      - started_at
      - state
      - supervisor
      - to
      - track
      - uncoupled
      - until_train
      - vehicle_supervisor
      - waiver
    PossessionAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/PossessionAnswer'
      - type: object
        properties:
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
        - warnings
    PossessionAnswerPage:
      type: object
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
    PossessionKept:
      type: object
      properties:
        id:
          type: integer
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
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
        overrun:
          type: integer
          description: Minutes from the granted end to the clear report.
      required:
      - clear_at
      - end
      - id
      - overrun
      - start
      - started_at
    PossessionsCommandRequest:
      oneOf:
      - $ref: '#/components/schemas/RequestCurrentOffRequest'
      - $ref: '#/components/schemas/RequestPossessionRequest'
    PostAnswerOutcome:
      type: object
      properties:
        post:
          type: string
        station:
          type: string
        person:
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
      - person
      - post
      - station
      - warnings
    PostStateAnswer:
      type: object
      properties:
        post:
          type: string
        station:
          type: string
        person:
          type: string
        name:
          type: string
        simulated:
          type: boolean
      required:
      - name
      - person
      - post
      - simulated
      - station
    PostStateAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PostStateAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    PracticeAnswer:
      type: object
      properties:
        exercise:
          type: string
        step:
          type:
          - integer
          - 'null'
        guidance:
          type: string
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
        completed:
          type: boolean
        delay_minutes:
          type: integer
        delays:
          type: array
          items:
            $ref: '#/components/schemas/TrainMinutes'
        refused:
          type: array
          items:
            $ref: '#/components/schemas/RefusedAttempt'
        early_reports:
          type: array
          items:
            $ref: '#/components/schemas/TrainMinutes'
          description: Trains reported in before they could have arrived.
      required:
      - completed
      - delay_minutes
      - delays
      - early_reports
      - ended_at
      - exercise
      - guidance
      - refused
      - step
    PracticeAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/PracticeAnswer'
      - type: object
        properties:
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
        - warnings
    Problem:
      type: object
      properties:
        status:
          type: integer
        title:
          type: string
        code:
          type: string
          description: 'With 409, that of the first reason. Otherwise: `authentication_failed`,
            `bad_request`, `forbidden`, `idempotency_key_reused`, `invalid`, `method_not_allowed`,
            `not_authenticated`, `not_found`, `parse_error`, `read_only_token`, `server_error`,
            `throttled`, `too_large`, `unavailable`, `unsupported_media_type`. A later
            release may add more.'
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
    ProposalAnswer:
      type: object
      properties:
        id:
          type: integer
        date:
          type: string
          format: date
        state:
          enum:
          - working
          - ready
          - failed
          - accepted
          - dismissed
          type: string
        made_at:
          type: string
          format: date-time
        overtaken:
          type: boolean
          readOnly: true
          description: By events, so that it cannot be accepted.
        meet_changes:
          type: array
          items:
            $ref: '#/components/schemas/ProposedChange'
          description: Bodies for meet-changes/, in the order in which to send them.
        trains:
          type: array
          items:
            $ref: '#/components/schemas/TrainGain'
        loops:
          type: array
          items:
            $ref: '#/components/schemas/LoopOffer'
          description: Unstaffed loops worth opening, best first. Each is a body for
            meet-changes/.
        pinned:
          type: array
          items:
            $ref: '#/components/schemas/ProposedChange'
        rejected:
          type: array
          items:
            $ref: '#/components/schemas/ProposedChange'
      required:
      - date
      - id
      - loops
      - made_at
      - meet_changes
      - overtaken
      - pinned
      - rejected
      - state
      - trains
    ProposalAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/ProposalAnswer'
      - type: object
        properties:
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
        - warnings
    ProposalAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ProposalAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    ProposedChange:
      type: object
      properties:
        date:
          type: string
          format: date
        held:
          type: string
          title: Train
          maxLength: 200
        advancing:
          type: string
          title: Train
          maxLength: 200
        station:
          type: string
          maxLength: 200
      required:
      - advancing
      - held
      - station
    ProposedChangeRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        held:
          type: string
          minLength: 1
          title: Train
          maxLength: 200
        advancing:
          type: string
          minLength: 1
          title: Train
          maxLength: 200
        station:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - advancing
      - held
      - station
    PublishPlanRequest:
      type: object
      properties:
        valid_from:
          type: string
          format: date
          title: First day
    RailwayAnswer:
      type: object
      properties:
        clock:
          enum:
          - wall
          - own
          type: string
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
        archived:
          type: boolean
      required:
      - archived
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
      properties:
        reason:
          type: string
          maxLength: 1000
    ReceiptAnswer:
      type: object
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
          description: The station that hands a crew its order.
        post:
          type: string
          description: guard, driver or banker, where each has a receipt.
        deliver_at_name:
          type: string
        due_at:
          type:
          - string
          - 'null'
          format: date-time
          description: When the train or possession that it holds up is due.
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
        signed_by:
          type:
          - string
          - 'null'
        received_by:
          type:
          - string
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
      allOf:
      - $ref: '#/components/schemas/ReceiptAnswer'
      - type: object
        properties:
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
        - warnings
    ReceiptAnswerPage:
      type: object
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
    ReferenceRequest:
      type: object
      properties:
        rule:
          type: string
          minLength: 1
          title: The rule book's citation
          maxLength: 200
        reference:
          type: string
          title: Own reference
          maxLength: 60
      required:
      - rule
    RefusedAttempt:
      type: object
      properties:
        at:
          type: string
          format: date-time
        text:
          type: string
        rules:
          type: array
          items:
            type: string
      required:
      - at
      - rules
      - text
    RegisterVehicleRequest:
      type: object
      properties:
        number:
          type: string
          minLength: 1
          maxLength: 100
        kind:
          enum:
          - locomotive
          - railcar
          - passenger
          - luggage
          - goods
          - snowplough
          type: string
          description: |-
            * `locomotive` - Locomotive
            * `railcar` - Railcar
            * `passenger` - Coach
            * `luggage` - Luggage van
            * `goods` - Goods wagon
            * `snowplough` - Snowplough
        axles:
          type: integer
          maximum: 10000
          minimum: 0
        loaded:
          type: boolean
        braked:
          type: boolean
        weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Weight with load, t
        brake_weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Brake weight, t
        name:
          type: string
          title: Class or name
          maxLength: 200
        working:
          type: boolean
          title: Working engine
        traction:
          enum:
          - steam
          - electric
          - diesel
          - null
          type:
          - string
          - 'null'
          description: |-
            * `steam` - Steam
            * `electric` - Electric
            * `diesel` - Diesel
        banker:
          type: boolean
        multiple:
          type: boolean
          title: In multiple
        one_man:
          type: boolean
        tender_axles:
          type: integer
          maximum: 10000
          minimum: 0
        driving_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        class_y:
          type: boolean
          title: Class Y (railcar or trailer)
        brake_type:
          enum:
          - S
          - P
          - G
          - M
          - vacuum
          - hand
          - null
          type:
          - string
          - 'null'
          description: |-
            * `vacuum` - Vacuum
            * `hand` - Hand brake
        braked_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        piped:
          type: boolean
          title: Connected to the brake pipe
        screw_brake:
          type:
          - boolean
          - 'null'
        passengers:
          type:
          - boolean
          - 'null'
        staffed:
          type: boolean
          title: Staff travel in it
        collision_safe:
          type: boolean
        front_closed:
          type: boolean
          title: Front part closed
        cargo:
          type: array
          items:
            enum:
            - explosive_b
            - explosive_c
            - explosive_d
            - explosive_e
            - gas
            - chlorine
            - acid
            - flammable_liquid
            - flammable_open
            - flammable_covered
            - radioactive
            - lit_stove
            - long
            - long_rails
            type: string
            description: |-
              * `explosive_b` - Explosives B
              * `explosive_c` - Explosives C
              * `explosive_d` - Explosives D
              * `explosive_e` - Explosives E
              * `gas` - Gas
              * `chlorine` - Chlorine
              * `acid` - Acid
              * `flammable_liquid` - Flammable liquid
              * `flammable_open` - Flammable, open wagon
              * `flammable_covered` - Flammable, covered
              * `radioactive` - Radioactive
              * `lit_stove` - Lit stove
              * `long` - Long, heavy goods
              * `long_rails` - Rails, 30–40 m
          title: Special load
        ore_load:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Ore load, t
        out_of_gauge:
          type: boolean
        max_speed:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Its maximum speed, km/h
        unmarked:
          type: boolean
          title: No speed marking
        service:
          type: boolean
          title: Service wagon
        special:
          type: boolean
          title: Special vehicle
        transporter:
          type: boolean
          title: Transporter wagon
        gravel_wagon:
          type: boolean
        bar_coupled:
          type: boolean
        loose_coupling:
          type: boolean
        roller_bearings:
          type: boolean
        gangway:
          type: boolean
          title: Gangway down
        buffer_height_mm:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Buffer height, mm
        wheelbase_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Wheelbase, m
        wheel_flat_cm:
          type: number
          format: double
          maximum: 10000
          minimum: -100
          title: Wheel flat, cm
        damaged:
          type: boolean
        foreign:
          type: boolean
          title: Foreign vehicle
        permit:
          type: boolean
          title: Has leave to run
        length:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Length, m
      required:
      - axles
      - kind
      - number
    RemarkAnswer:
      type: object
      properties:
        sheet:
          type: string
        row:
          type:
          - integer
          - 'null'
        text:
          type: string
      required:
      - row
      - sheet
      - text
    RemoveDayTypeOrderRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          description: A letter or a colour.
          maxLength: 30
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - remove_day_type
          type: string
      required:
      - action
      - code
      - effective
    RemoveKeyRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 1000
      required:
      - reason
    RemovePossessionOrderRequest:
      type: object
      properties:
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - remove_possession
          type: string
        index:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: Its place in the plan's `standing_possessions`, from 0.
      required:
      - action
      - effective
      - index
    RemoveTrainOrderRequest:
      type: object
      properties:
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - remove_train
          type: string
        timetable:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `id` of one of the plan's trains.
      required:
      - action
      - effective
      - timetable
    RenewPartyRequest:
      type: object
      properties:
        minutes:
          type: integer
          maximum: 1440
          minimum: 1
          title: Minutes from now
      required:
      - minutes
    ReopenRequest:
      type: object
      properties:
        seen:
          type: string
          minLength: 1
          description: The `digest` of the train situation that is signed for.
          maxLength: 200
      required:
      - seen
    ReplacementRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          title: New wording
          maxLength: 4000
      required:
      - text
    ReplayAnswer:
      type: object
      description: The graph without what happened, and the day's journal entries
        from which to draw that.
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
        steps:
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
      - steps
      - trains
    ReportClearRequest:
      type: object
      properties:
        reported_by:
          type: string
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    ReportCrossingRequest:
      type: object
      properties:
        from:
          type: string
          maxLength: 200
        to:
          type: string
          maxLength: 200
        station:
          type: string
          title: Inside a station
          maxLength: 200
        crossing:
          type: string
          minLength: 1
          maxLength: 200
        cause:
          type: string
          title: Fault
          maxLength: 1000
        signal_only:
          type: boolean
          title: Only the signal to trains is faulty
      required:
      - crossing
    ReportDelayRequest:
      type: object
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
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - minutes
      - station
      - train
    ReportFaultRequest:
      type: object
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        station:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
        fault:
          type: string
          minLength: 1
          title: Fault, such as a hot axle box
          maxLength: 1000
      required:
      - fault
      - station
      - train
    ReportMishapRequest:
      type: object
      properties:
        train:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - stopped
          - parted
          - wagons_left
          - fire
          - derailed
          type: string
          title: The train
          description: |-
            * `stopped` - is stopped on the line
            * `parted` - has parted
            * `wagons_left` - has left wagons on the line
            * `fire` - is on fire
            * `derailed` - is derailed
        remark:
          type: string
          maxLength: 1000
        km:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
        date:
          type: string
          format: date
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - kind
      - train
    ReportObstructionRequest:
      type: object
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
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - cause
      - from
      - to
    ReportPassedRequest:
      type: object
      properties:
        crossing:
          type: string
          minLength: 1
          maxLength: 200
        train:
          type: string
          minLength: 1
          maxLength: 200
        date:
          type: string
          format: date
      required:
      - crossing
      - train
    RequestCurrentOffRequest:
      type: object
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
          - current
          type: string
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        safety_man:
          type: string
          title: Electrical safety man
          description: 'Left out: yourself.'
          maxLength: 200
        control_centre:
          type: string
          minLength: 1
          title: Power control centre
          maxLength: 200
        purpose:
          type: string
          maxLength: 1000
        one_track:
          type: boolean
          title: Only the track in that direction (double track)
      required:
      - control_centre
      - end
      - from
      - kind
      - start
      - to
    RequestPossessionRequest:
      type: object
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
        supervisor:
          type: string
          maxLength: 200
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        track:
          type: string
          title: 'Track at the station (empty: all)'
          maxLength: 40
        purpose:
          type: string
          maxLength: 1000
        manner:
          type: string
          title: Moved by (engine, hand …)
          maxLength: 200
        until_train:
          type: string
          title: Or until before train
          maxLength: 200
        km_from:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: From km
        km_to:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: To km
        behind:
          type: string
          title: Starts behind train
          maxLength: 200
        uncoupled:
          type: boolean
          title: The wagons are uncoupled from that train
        one_track:
          type: boolean
          title: Only the track in that direction (double track)
        large_gang:
          type: boolean
        vehicle_supervisor:
          type: string
          title: 'Large gang: supervisor of the vehicles'
          maxLength: 200
        driver:
          type: string
          maxLength: 200
        safety_man:
          type: string
          title: 'Current off: safety man'
          maxLength: 200
        control_centre:
          type: string
          title: 'Current off: control centre'
          maxLength: 200
        axles:
          type: integer
          maximum: 1000
          minimum: 1
        braked_axles:
          type: integer
          maximum: 1000
          minimum: 0
          title: Of which with a manned brake
        answers_for_crossings:
          type: boolean
          title: The supervisor answers for the crossings
        passengers:
          type: boolean
          title: Passengers ride
        grant:
          type: boolean
          title: Grant it at once
        head_supervisor:
          type: string
          maxLength: 200
        waiver:
          type: string
          title: Reason for waiving the margin
          maxLength: 1000
        assists:
          type: integer
          description: The obstruction that it goes out to.
      required:
      - from
      - kind
      - start
      - to
    RestrictionAnswer:
      type: object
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
          type: string
          description: speed, class_b, crossing, crossing_signal
        speed:
          type:
          - integer
          - 'null'
        cause:
          type: string
        km_from:
          type:
          - number
          - 'null'
          format: double
        km_to:
          type:
          - number
          - 'null'
          format: double
        one_track:
          type: boolean
        start:
          type:
          - string
          - 'null'
          format: date-time
        end:
          type:
          - string
          - 'null'
          format: date-time
        track:
          type:
          - string
          - 'null'
        crossing:
          type:
          - string
          - 'null'
        guard:
          type:
          - string
          - 'null'
        placed_at:
          type: string
          format: date-time
        described_at:
          type:
          - string
          - 'null'
          format: date-time
        lifted_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - cause
      - crossing
      - described_at
      - end
      - from
      - guard
      - id
      - kind
      - km_from
      - km_to
      - lifted_at
      - one_track
      - placed_at
      - route
      - speed
      - start
      - to
      - track
    RestrictionAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/RestrictionAnswer'
      - type: object
        properties:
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
        - warnings
    RestrictionAnswerPage:
      type: object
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
    ReturnKeyRequest:
      type: object
      properties:
        station:
          type: string
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    RulesRequest:
      type: object
      properties:
        name:
          type: string
          title: Name of the rules
          maxLength: 60
        up_is_rising:
          type: boolean
          title: The up track leads towards rising km
        dispatcher_grants:
          type: boolean
          title: Only the dispatcher grants possessions
        no_waiver:
          type: boolean
          title: The margin before a train is never waived
        no_following:
          type: boolean
          title: No following trains
        no_bankers:
          type: boolean
        extra_waits_for_crews:
          type: boolean
          title: An extra waits for the crews that it meets to sign
        both_sign:
          type: boolean
          title: Both guard and driver sign for a timetable
    RunAnswer:
      type: object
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
        state:
          enum:
          - waiting
          - out
          - standing
          - finished
          type: string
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
    RunningTimeAnswer:
      type: object
      properties:
        station:
          type: string
        minutes:
          type: integer
      required:
      - minutes
      - station
    RunningTimeAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/RunningTimeAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    SectionChangeRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        to:
          type: string
          minLength: 1
          title: Station
          maxLength: 200
        tracks:
          enum:
          - 1
          - 2
          type: integer
          description: |-
            * `1` - Single track
            * `2` - Double track
        length:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: 0
          title: Length in km
        speed:
          type:
          - integer
          - 'null'
          maximum: 400
          minimum: 1
          title: Line speed in km/h
        gradient:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          title: Steepest gradient in ‰
        electrified:
          type: boolean
        spur:
          type: boolean
          title: A spur on the line
      required:
      - from
      - to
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
    SetBackRequest:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        run_up:
          type: boolean
          title: Only to get a run, at most 1,000 m
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    SetClockRequest:
      type: object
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
    SetDayTypeOrderRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          description: A letter or a colour.
          maxLength: 30
        name:
          type: string
          maxLength: 200
        days:
          type: string
          title: Dates
          description: 'Left empty: click in the calendar afterwards.'
          maxLength: 20000
        colour:
          title: 'Colour, #rrggbb'
          oneOf:
          - type: string
            pattern: ^#[0-9a-fA-F]{6}$
          - type: string
            maxLength: 0
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - set_day_type
          type: string
      required:
      - action
      - code
      - effective
    SetFootnoteOrderRequest:
      type: object
      properties:
        letter:
          type: string
          minLength: 1
          maxLength: 3
        text:
          type: string
          description: 'Empty: remove it.'
          maxLength: 1000
        effective:
          type: string
          format: date
          title: Applies from
        reason:
          type: string
          description: It goes into the order.
          maxLength: 200
        action:
          enum:
          - set_footnote
          type: string
      required:
      - action
      - effective
      - letter
    SetGuardRequest:
      type: object
      properties:
        guard:
          type: string
          title: 'Guarded by (empty: unguarded)'
          maxLength: 200
    SettingsAnswer:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        slug:
          type: string
          title: Short name in the web address
          description: An administrator changes it. The old one still leads here.
          maxLength: 200
        rulebook:
          enum:
          - sao-1968
          - saf-1915
          - sao-early
          - toj-1950
          - signals-1800s
          type: string
          title: Rule book
          description: |-
            * `sao-1968` - Säo 1968
            * `saf-1915` - Säf 1915
            * `sao-early` - Äldre säo
            * `toj-1950` - TÖJ
            * `signals-1800s` - Äldre signalordning
        discipline:
          enum:
          - strict
          - relaxed
          type: string
          description: |-
            * `strict` - Strict discipline
            * `relaxed` - Relaxed discipline
        clock:
          enum:
          - wall
          - own
          type: string
          description: |-
            * `wall` - The wall clock
            * `own` - Its own clock
        time_zone:
          type: string
          maxLength: 200
        language:
          enum:
          - sv
          - en
          type: string
          title: Language of orders
          description: |-
            * `sv` - Swedish
            * `en` - English
        gauge:
          enum:
          - standard
          - narrow
          - ''
          type: string
          description: |-
            * `standard` - Standard gauge
            * `narrow` - Narrow gauge
        formation_required:
          type: boolean
          title: Require a brake test before departure
        former_slugs:
          type: array
          items:
            type: string
        archived:
          type: boolean
        figures:
          type: object
          additionalProperties:
            type: integer
          description: Its own, in minutes.
        own_rules:
          type: object
          additionalProperties: {}
          description: As in the railway document.
      required:
      - archived
      - figures
      - former_slugs
      - own_rules
    SettingsAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/SettingsAnswer'
      - type: object
        properties:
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
        - warnings
    SettingsRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        slug:
          type: string
          minLength: 1
          title: Short name in the web address
          description: An administrator changes it. The old one still leads here.
          maxLength: 200
        rulebook:
          enum:
          - sao-1968
          - saf-1915
          - sao-early
          - toj-1950
          - signals-1800s
          type: string
          title: Rule book
          description: |-
            * `sao-1968` - Säo 1968
            * `saf-1915` - Säf 1915
            * `sao-early` - Äldre säo
            * `toj-1950` - TÖJ
            * `signals-1800s` - Äldre signalordning
        discipline:
          enum:
          - strict
          - relaxed
          type: string
          description: |-
            * `strict` - Strict discipline
            * `relaxed` - Relaxed discipline
        clock:
          enum:
          - wall
          - own
          type: string
          description: |-
            * `wall` - The wall clock
            * `own` - Its own clock
        time_zone:
          type: string
          minLength: 1
          maxLength: 200
        language:
          enum:
          - sv
          - en
          type: string
          title: Language of orders
          description: |-
            * `sv` - Swedish
            * `en` - English
        gauge:
          enum:
          - standard
          - narrow
          - ''
          type: string
          description: |-
            * `standard` - Standard gauge
            * `narrow` - Narrow gauge
        formation_required:
          type: boolean
          title: Require a brake test before departure
    SettledSection:
      type: object
      properties:
        from:
          type: string
          maxLength: 200
        to:
          type: string
          maxLength: 200
        name:
          type: string
          readOnly: true
        tracks:
          type: integer
          maximum: 2
          minimum: 1
      required:
      - from
      - name
      - to
      - tracks
    SettledSectionRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        tracks:
          type: integer
          maximum: 2
          minimum: 1
      required:
      - from
      - to
      - tracks
    SettledStation:
      type: object
      properties:
        code:
          type: string
          maxLength: 200
        name:
          type: string
          maxLength: 200
        km:
          type:
          - number
          - 'null'
          format: double
        tracks:
          type: array
          items:
            type: string
            maxLength: 200
          maxItems: 200
        staffed:
          type: boolean
        order_giving:
          type: boolean
        halt:
          type: boolean
          description: Makes it unstaffed, with one track at most.
        crew_reports:
          type: boolean
          description: Crews work it while it is unstaffed.
      required:
      - code
    SettledStationRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 200
        new_code:
          type: string
          writeOnly: true
          description: Once confirmed, a code is fixed.
          maxLength: 100
        name:
          type: string
          maxLength: 200
        km:
          type:
          - number
          - 'null'
          format: double
        tracks:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 200
          maxItems: 200
        staffed:
          type: boolean
        order_giving:
          type: boolean
        halt:
          type: boolean
          description: Makes it unstaffed, with one track at most.
        crew_reports:
          type: boolean
          description: Crews work it while it is unstaffed.
      required:
      - code
    SettlementRequest:
      type: object
      properties:
        name:
          type: string
          description: Of the new railway, or of the draft plan.
          maxLength: 200
        slug:
          type: string
          maxLength: 200
        time_zone:
          type: string
          description: An IANA name, such as Europe/Stockholm.
          maxLength: 200
        language:
          enum:
          - sv
          - en
          type: string
          description: Of the orders.
        rulebook:
          enum:
          - sao-1968
          - saf-1915
          - sao-early
          - toj-1950
          - signals-1800s
          type: string
        discipline:
          enum:
          - strict
          - relaxed
          type: string
        clock:
          enum:
          - wall
          - own
          type: string
        valid_from:
          type:
          - string
          - 'null'
          format: date
          title: Date
          description: Of the plan. Without dates it always applies.
        valid_to:
          type:
          - string
          - 'null'
          format: date
          title: Date
        stations:
          type: array
          items:
            $ref: '#/components/schemas/SettledStationRequest'
          description: 'In an answer: those that would be added.'
        sections:
          type: array
          items:
            $ref: '#/components/schemas/SettledSectionRequest'
        merge:
          type: array
          items:
            $ref: '#/components/schemas/StationMergeRequest'
          writeOnly: true
        drop:
          type: array
          items:
            $ref: '#/components/schemas/NamedTrainRequest'
          writeOnly: true
          description: Trains to leave out.
        keep:
          type: array
          items:
            $ref: '#/components/schemas/NamedTrainRequest'
          writeOnly: true
          description: Dropped trains to take back.
    SheetAnswer:
      type: object
      properties:
        name:
          type: string
        rows:
          type: array
          items:
            type: array
            items:
              $ref: '#/components/schemas/CellAsRead'
          description: Of a very large sheet, the top left.
      required:
      - name
      - rows
    SheetHint:
      type: object
      properties:
        sheet:
          type: string
          description: Its name. A .csv has none.
          maxLength: 200
        axis:
          enum:
          - row
          - column
          type: string
        index:
          type: integer
          maximum: 10000000
          minimum: 0
          description: From 0.
        role:
          type:
          - string
          - 'null'
          description: Null takes the hint back. `arrival`, `days`, `departure`, `ignored`,
            `km`, `station`, `time`, `track`, `traction`, `train`. A later release
            may add more.
          maxLength: 200
      required:
      - axis
      - index
      - role
    SheetHintRequest:
      type: object
      properties:
        sheet:
          type: string
          description: Its name. A .csv has none.
          maxLength: 200
        axis:
          enum:
          - row
          - column
          type: string
        index:
          type: integer
          maximum: 10000000
          minimum: 0
          description: From 0.
        role:
          type:
          - string
          - 'null'
          minLength: 1
          description: Null takes the hint back. `arrival`, `days`, `departure`, `ignored`,
            `km`, `station`, `time`, `track`, `traction`, `train`. A later release
            may add more.
          maxLength: 200
      required:
      - axis
      - index
      - role
    SheetHintsRequest:
      type: object
      properties:
        hints:
          type: array
          items:
            $ref: '#/components/schemas/SheetHintRequest'
          description: Added to those already given.
          maxItems: 200
      required:
      - hints
    ShuntingAnswer:
      type: object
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
          - shunting
          - spur
          type: string
        state:
          enum:
          - out
          - wagons_left
          - ended
          type: string
        leader:
          type: string
        one_track:
          type: boolean
        key:
          type:
          - integer
          - 'null'
        started_at:
          type: string
          format: date-time
        until:
          type: string
          format: date-time
        wagons_left:
          type: string
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - ended_at
      - from
      - id
      - key
      - kind
      - leader
      - one_track
      - route
      - started_at
      - state
      - to
      - until
      - wagons_left
    ShuntingAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/ShuntingAnswer'
      - type: object
        properties:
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
        - warnings
    ShuntingAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ShuntingAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    SignByTelephoneRequest:
      type: object
      properties:
        received_by:
          type: string
          minLength: 1
          maxLength: 200
        read_back:
          type: boolean
          title: The receiver has read the order back correctly
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - read_back
      - received_by
    SignOwnRequest:
      type: object
      properties:
        orders:
          type: array
          items:
            type: integer
          maxItems: 500
          minItems: 1
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - orders
    SignRequest:
      type: object
      properties:
        received_by:
          type: string
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    SignedAnswerOutcome:
      type: object
      properties:
        receipts:
          type: array
          items:
            type: integer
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
      - receipts
      - warnings
    SimulatedCountOutcome:
      type: object
      properties:
        posts:
          type: integer
          description: How many posts it concerned.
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
      - posts
      - warnings
    SingleLineAnswer:
      type: object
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
        state:
          type: string
          description: ordered, for a later time; standing; ending, until the stations
            have signed for that; ended.
        cause:
          type: string
        order:
          type: integer
          description: The stations' S7.
        start:
          type:
          - string
          - 'null'
          format: date-time
        meets_bind:
          type: boolean
        placed_at:
          type: string
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - cause
      - ended_at
      - from
      - id
      - meets_bind
      - order
      - placed_at
      - route
      - start
      - state
      - to
    SingleLineAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/SingleLineAnswer'
      - type: object
        properties:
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
        - warnings
    SingleLineAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/SingleLineAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    SituationAnswer:
      type: object
      properties:
        open:
          type: array
          items:
            $ref: '#/components/schemas/OpenItemAnswer'
        digest:
          type: string
      required:
      - digest
      - open
    StaffAnswer:
      type: object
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
      allOf:
      - $ref: '#/components/schemas/StaffAnswer'
      - type: object
        properties:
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
        - warnings
    StaffAnswerPage:
      type: object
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
    StaffedHoursSpec:
      additionalProperties: false
      properties:
        days:
          default: Dagl
          maxLength: 1000
          title: Days
          type: string
        from:
          pattern: ^([0-6][0-9]|7[01]):[0-5][0-9]$
          title: From
          type: string
        to:
          pattern: ^([0-6][0-9]|7[01]):[0-5][0-9]$
          title: To
          type: string
      required:
      - from
      - to
      title: StaffedHoursSpec
      type: object
    StaffingAnswerOutcome:
      type: object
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
      properties:
        staffed:
          type: boolean
      required:
      - staffed
    StandingAnswer:
      type: object
      properties:
        key:
          type: string
        kind:
          type: string
        route:
          type: array
          items:
            type: string
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        behind:
          type:
          - string
          - 'null'
          description: The train that it follows.
        purpose:
          type: string
      required:
      - behind
      - end
      - key
      - kind
      - purpose
      - route
      - start
    StandingAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/StandingAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    StandingPossessionRequest:
      type: object
      properties:
        from:
          type: string
          minLength: 1
          maxLength: 200
        to:
          type: string
          minLength: 1
          maxLength: 200
        start:
          type: string
          minLength: 1
          title: From time
          maxLength: 200
        end:
          type: string
          minLength: 1
          title: To time
          maxLength: 200
        days:
          type: string
          minLength: 1
          default: Dagl
          description: Daily, Mon-Fri, Daily except 2027-06-25
          maxLength: 500
        kind:
          enum:
          - work
          - vehicles
          - trolley
          type: string
          default: work
          description: |-
            * `work` - Work
            * `vehicles` - Vehicle movement
            * `trolley` - Trolley run
        supervisor:
          type: string
          maxLength: 200
        purpose:
          type: string
          maxLength: 200
        behind:
          type: string
          title: Behind train
          maxLength: 100
      required:
      - end
      - from
      - start
      - to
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
        behind:
          anyOf:
          - maxLength: 100
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Behind
      required:
      - from
      - to
      - start
      - end
      title: StandingPossessionSpec
      type: object
    StartPossessionRequest:
      type: object
      properties:
        head_supervisor:
          type: string
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    StartPracticeRequest:
      type: object
      description: Without an exercise it is free practice on the whole timetable.
      properties:
        exercise:
          enum:
          - first-report
          - late-meet
          - extra
          - overrun
          - tree
          - hok
          - warngau
          - andria
          - akkavare
          - flaujac
          - zoufftgen
          - challow
          - lagerlunda
          - thorpe
          - radstock
          - alcafache
          - canoe-river
          type: string
          description: |-
            * `first-report` - A first train report
            * `late-meet` - A late train and its meet
            * `extra` - An extra
            * `overrun` - An overrun possession
            * `tree` - A tree on the line
            * `hok` - Vehicles against a train
            * `warngau` - Whose train was accepted?
            * `andria` - The right train in
            * `akkavare` - A meet at an unstaffed place
            * `flaujac` - Today's trains, not yesterday's
            * `zoufftgen` - The handover
            * `challow` - A trolley still out
            * `lagerlunda` - Both crews must be told
            * `thorpe` - An order stands until its withdrawal is signed
            * `radstock` - An extra that everyone knows of
            * `alcafache` - A meet moved twice
            * `canoe-river` - One order, one text
    StateAnswer:
      type: object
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
    StationChangeRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        km:
          type:
          - number
          - 'null'
          format: double
          maximum: 100000
          minimum: -100000
        tracks:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 100
          description: Such as 1, 2, 3.
          maxItems: 200
        staffed:
          type: boolean
          title: Normally staffed
        order_giving:
          type: boolean
          title: Order-giving station
        may_be_unstaffed:
          type: boolean
        crew_reports:
          type: boolean
          title: While unstaffed it is worked by crews
        halt:
          type: boolean
          title: A halt
        staffed_hours:
          oneOf:
          - type: array
            items:
              type: object
          - type: string
          minLength: 1
          description: Such as Sat 9:00-17:00; Sun 10-15.
        track_lengths:
          oneOf:
          - type: object
            additionalProperties:
              type: number
          - type: string
          title: Track lengths in metres
          description: Such as 1=240, 2=180.
        telephone:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 90
          minimum: -90
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
    StationMerge:
      type: object
      properties:
        code:
          type: string
          maxLength: 200
        into:
          type:
          - string
          - 'null'
          description: The station that it is another name for. Null parts them again.
          maxLength: 200
      required:
      - code
      - into
    StationMergeRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 200
        into:
          type:
          - string
          - 'null'
          minLength: 1
          description: The station that it is another name for. Null parts them again.
          maxLength: 200
      required:
      - code
      - into
    StationPunctuality:
      type: object
      properties:
        station:
          type: string
        reports:
          type: integer
        punctual:
          type: integer
        mean_delay:
          type: number
          format: double
          description: In minutes.
        worst_delay:
          type: integer
          description: In minutes.
      required:
      - mean_delay
      - punctual
      - reports
      - station
      - worst_delay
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
        crew_reports:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Crew Reports
        halt:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Halt
        staffed_hours:
          anyOf:
          - items:
              $ref: '#/components/schemas/StaffedHoursSpec'
            maxItems: 100
            type: array
          - type: 'null'
          default: null
          title: Staffed Hours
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
        in_contact:
          type: boolean
        crew_worked:
          type: boolean
          description: It is unstaffed, and crews report there to the dispatcher.
        by_telephone:
          type:
          - string
          - 'null'
          description: Who answers for it, while `on_duty` enters its steps.
      required:
      - by_telephone
      - code
      - crew_worked
      - in_contact
      - name
      - on_duty
      - staffed
    StationWorkAnswer:
      type: object
      properties:
        id:
          type: integer
        kind:
          enum:
          - work
          - impassable
          - shunting
          - gang
          type: string
        state:
          enum:
          - requested
          - standing
          - ended
          - refused
          type: string
        station:
          type: string
        track:
          type:
          - string
          - 'null'
        purpose:
          type: string
        placed_at:
          type: string
          format: date-time
        until:
          type:
          - string
          - 'null'
          format: date-time
        possession:
          type:
          - integer
          - 'null'
          description: Of planned work.
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - ended_at
      - id
      - kind
      - placed_at
      - possession
      - purpose
      - state
      - station
      - track
      - until
    StationWorkAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/StationWorkAnswer'
      - type: object
        properties:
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
        - warnings
    StationWorkAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/StationWorkAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    StopAnswer:
      type: object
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
        stops:
          type: boolean
          description: False where it only passes.
        expected_arrival:
          type:
          - string
          - 'null'
          format: date-time
          description: By the forecast, from where the run was last reported.
        expected_departure:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - arrival
      - departure
      - expected_arrival
      - expected_departure
      - station
      - stops
      - track
    TakeBackRequest:
      type: object
      properties:
        post:
          enum:
          - station
          - dispatcher
          - crew
          - person
          type: string
          description: |-
            * `station` - Station master
            * `dispatcher` - Dispatcher
            * `crew` - Crews of the other trains
            * `person` - A supervisor, keeper or driver
        station:
          type: string
          maxLength: 200
        person:
          type: string
          maxLength: 200
        accept:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
      required:
      - post
    TakeDutyRequest:
      type: object
      properties:
        accept:
          type: integer
          maximum: 4611686018427387904
          minimum: 0
          format: int64
          description: The `seq` of the answer that listed what is open.
        station:
          type: string
          minLength: 1
          maxLength: 200
        by_telephone:
          type: string
          title: Answers by telephone (name)
          maxLength: 200
        telephone:
          type: string
          title: Telephone number
          maxLength: 40
        staffed:
          type: boolean
          title: Staff it too
      required:
      - station
    TakeUpRequest:
      type: object
      properties:
        key:
          type: string
          minLength: 1
          maxLength: 200
        together:
          type: boolean
          title: All the day's movements behind trains
        supervisor:
          type: string
          maxLength: 200
      required:
      - key
    TellPartyRequest:
      type: object
      properties:
        seen:
          type: string
          description: The `digest` of what was read out. Refused if it has changed.
          maxLength: 200
    TimedReasonRequest:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    TimedReportRequest:
      type: object
      properties:
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
    TimetableRowAnswer:
      type: object
      properties:
        station:
          type: string
        name:
          type: string
        km:
          type:
          - number
          - 'null'
          format: double
        distance:
          type:
          - number
          - 'null'
          format: double
          description: From the row before, as are the next two.
        running_minutes:
          type:
          - integer
          - 'null'
        speed:
          type:
          - integer
          - 'null'
        arrival:
          type:
          - string
          - 'null'
          format: date-time
        departure:
          type:
          - string
          - 'null'
          format: date-time
        listed:
          type: boolean
          description: False where the time is worked out from those around it.
        stop:
          enum:
          - stop
          - request
          - pass
          - set_down
          - pick_up
          - fixed
          - technical
          type: string
        track:
          type: string
        staffed:
          type: boolean
        order_giving:
          type: boolean
        halt:
          type: boolean
        notes:
          type: array
          items:
            type: string
          description: Letters of the plan's footnotes.
        encounters:
          type: array
          items:
            $ref: '#/components/schemas/EncounterAnswer'
        remark:
          type: string
      required:
      - arrival
      - departure
      - distance
      - encounters
      - halt
      - km
      - listed
      - name
      - notes
      - order_giving
      - remark
      - running_minutes
      - speed
      - staffed
      - station
      - stop
      - track
    TokenAnswer:
      type: object
      properties:
        id:
          type: integer
        person:
          type: string
        name:
          type: string
        read_only:
          type: boolean
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - id
      - name
      - person
      - read_only
    TokenAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/TokenAnswer'
      - type: object
        properties:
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
        - warnings
    TokenAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/TokenAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    TrackChangeAnswer:
      type: object
      properties:
        id:
          type: integer
        train:
          type: string
        date:
          type: string
          format: date
        station:
          type: string
        track:
          type: string
      required:
      - date
      - id
      - station
      - track
      - train
    TrackChangeAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/TrackChangeAnswer'
      - type: object
        properties:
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
        - warnings
    TrackChangeAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/TrackChangeAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    TrackState:
      type: object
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
        by:
          type: string
      required:
      - by
      - from
      - state
      - to
    TrainCopiesRequest:
      type: object
      properties:
        number:
          type: string
          minLength: 1
          title: New train number
          maxLength: 90
        departure:
          type: string
          minLength: 1
          maxLength: 200
        reverse:
          type: boolean
          title: The other way
        count:
          type: integer
          maximum: 100
          minimum: 1
          default: 1
          title: Number of trains
        every:
          type: integer
          maximum: 1440
          minimum: 1
          default: 60
          title: Minutes between them
        step:
          type: integer
          maximum: 1000
          minimum: 1
          default: 2
          title: The number goes up by
      required:
      - departure
      - number
    TrainGain:
      type: object
      properties:
        train:
          type: string
        date:
          type: string
          format: date
        saved:
          type: integer
          description: Minutes at the end of the run; negative if it loses.
        delay:
          type: integer
          description: Minutes late at the end of the run, with the changes.
      required:
      - date
      - delay
      - saved
      - train
    TrainMinutes:
      type: object
      properties:
        train:
          type: string
        minutes:
          type: integer
      required:
      - minutes
      - train
    TrainPunctuality:
      type: object
      description: Minutes late, or null where nothing is reported.
      properties:
        train:
          type: string
        state:
          enum:
          - waiting
          - out
          - standing
          - finished
          - cancelled
          type: string
        departure_delay:
          type:
          - integer
          - 'null'
        arrival_delay:
          type:
          - integer
          - 'null'
        worst_delay:
          type:
          - integer
          - 'null'
      required:
      - arrival_delay
      - departure_delay
      - state
      - train
      - worst_delay
    TrainSaving:
      type: object
      properties:
        train:
          type: string
        date:
          type: string
          format: date
        saved:
          type: integer
          description: Minutes at the end of the run; negative if it loses.
      required:
      - date
      - saved
      - train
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
        key:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Key
        notes:
          anyOf:
          - items:
              maxLength: 3
              minLength: 1
              type: string
            maxItems: 10
            type: array
          - type: 'null'
          default: null
          title: Notes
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
        key:
          anyOf:
          - maxLength: 40
            minLength: 1
            type: string
          - type: 'null'
          default: null
          title: Key
        notes:
          anyOf:
          - items:
              maxLength: 3
              minLength: 1
              type: string
            maxItems: 10
            type: array
          - type: 'null'
          default: null
          title: Notes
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
    TypeCodeRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          description: A letter or a colour.
          maxLength: 30
      required:
      - code
    TypeOfDateRequest:
      type: object
      properties:
        date:
          type: string
          format: date
        day_type:
          type: string
          maxLength: 200
      required:
      - date
    TypedTrainRequest:
      type: object
      properties:
        train:
          $ref: '#/components/schemas/TrainSpecRequest'
      required:
      - train
    Understanding:
      type: object
      properties:
        hints:
          type: array
          items:
            $ref: '#/components/schemas/SheetHint'
          description: Added to those already given.
          maxItems: 200
        sheets:
          type: array
          items:
            $ref: '#/components/schemas/SheetAnswer'
        roles:
          type: array
          items:
            $ref: '#/components/schemas/CellRole'
      required:
      - hints
      - roles
      - sheets
    UploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        railway:
          type: string
          description: 'The slug of the railway that gets a draft plan. Left out:
            a new railway.'
          maxLength: 200
        date:
          type: string
          format: date
          description: Keeps only that day's trains.
      required:
      - file
    VehicleAnswer:
      type: object
      properties:
        number:
          type: string
          maxLength: 100
        id:
          type: integer
        kind:
          enum:
          - locomotive
          - railcar
          - passenger
          - luggage
          - goods
          - snowplough
          type: string
          description: |-
            * `locomotive` - Locomotive
            * `railcar` - Railcar
            * `passenger` - Coach
            * `luggage` - Luggage van
            * `goods` - Goods wagon
            * `snowplough` - Snowplough
        axles:
          type: integer
          maximum: 10000
          minimum: 0
        loaded:
          type: boolean
        braked:
          type: boolean
        weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Weight with load, t
        brake_weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Brake weight, t
        name:
          type: string
          title: Class or name
          maxLength: 200
        working:
          type: boolean
          title: Working engine
        traction:
          enum:
          - steam
          - electric
          - diesel
          - null
          type:
          - string
          - 'null'
          description: |-
            * `steam` - Steam
            * `electric` - Electric
            * `diesel` - Diesel
        banker:
          type: boolean
        multiple:
          type: boolean
          title: In multiple
        one_man:
          type: boolean
        tender_axles:
          type: integer
          maximum: 10000
          minimum: 0
        driving_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        class_y:
          type: boolean
          title: Class Y (railcar or trailer)
        brake_type:
          enum:
          - S
          - P
          - G
          - M
          - vacuum
          - hand
          - null
          type:
          - string
          - 'null'
          description: |-
            * `vacuum` - Vacuum
            * `hand` - Hand brake
        braked_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        piped:
          type: boolean
          title: Connected to the brake pipe
        screw_brake:
          type:
          - boolean
          - 'null'
        passengers:
          type:
          - boolean
          - 'null'
        staffed:
          type: boolean
          title: Staff travel in it
        collision_safe:
          type: boolean
        front_closed:
          type: boolean
          title: Front part closed
        cargo:
          type: array
          items:
            enum:
            - explosive_b
            - explosive_c
            - explosive_d
            - explosive_e
            - gas
            - chlorine
            - acid
            - flammable_liquid
            - flammable_open
            - flammable_covered
            - radioactive
            - lit_stove
            - long
            - long_rails
            type: string
            description: |-
              * `explosive_b` - Explosives B
              * `explosive_c` - Explosives C
              * `explosive_d` - Explosives D
              * `explosive_e` - Explosives E
              * `gas` - Gas
              * `chlorine` - Chlorine
              * `acid` - Acid
              * `flammable_liquid` - Flammable liquid
              * `flammable_open` - Flammable, open wagon
              * `flammable_covered` - Flammable, covered
              * `radioactive` - Radioactive
              * `lit_stove` - Lit stove
              * `long` - Long, heavy goods
              * `long_rails` - Rails, 30–40 m
          title: Special load
        ore_load:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Ore load, t
        out_of_gauge:
          type: boolean
        max_speed:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Its maximum speed, km/h
        unmarked:
          type: boolean
          title: No speed marking
        service:
          type: boolean
          title: Service wagon
        special:
          type: boolean
          title: Special vehicle
        transporter:
          type: boolean
          title: Transporter wagon
        gravel_wagon:
          type: boolean
        bar_coupled:
          type: boolean
        loose_coupling:
          type: boolean
        roller_bearings:
          type: boolean
        gangway:
          type: boolean
          title: Gangway down
        buffer_height_mm:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Buffer height, mm
        wheelbase_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Wheelbase, m
        wheel_flat_cm:
          type: number
          format: double
          maximum: 10000
          minimum: -100
          title: Wheel flat, cm
        damaged:
          type: boolean
        foreign:
          type: boolean
          title: Foreign vehicle
        permit:
          type: boolean
          title: Has leave to run
        length:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Length, m
      required:
      - axles
      - id
      - kind
      - number
    VehicleAnswerOutcome:
      allOf:
      - $ref: '#/components/schemas/VehicleAnswer'
      - type: object
        properties:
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
        - warnings
    VehicleAnswerPage:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/VehicleAnswer'
        next:
          type:
          - string
          - 'null'
      required:
      - next
      - results
    VehicleFieldsRequest:
      type: object
      properties:
        kind:
          enum:
          - locomotive
          - railcar
          - passenger
          - luggage
          - goods
          - snowplough
          type: string
          description: |-
            * `locomotive` - Locomotive
            * `railcar` - Railcar
            * `passenger` - Coach
            * `luggage` - Luggage van
            * `goods` - Goods wagon
            * `snowplough` - Snowplough
        axles:
          type: integer
          maximum: 10000
          minimum: 0
        loaded:
          type: boolean
        braked:
          type: boolean
        weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Weight with load, t
        brake_weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Brake weight, t
        name:
          type: string
          title: Class or name
          maxLength: 200
        working:
          type: boolean
          title: Working engine
        traction:
          enum:
          - steam
          - electric
          - diesel
          - null
          type:
          - string
          - 'null'
          description: |-
            * `steam` - Steam
            * `electric` - Electric
            * `diesel` - Diesel
        banker:
          type: boolean
        multiple:
          type: boolean
          title: In multiple
        one_man:
          type: boolean
        tender_axles:
          type: integer
          maximum: 10000
          minimum: 0
        driving_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        class_y:
          type: boolean
          title: Class Y (railcar or trailer)
        brake_type:
          enum:
          - S
          - P
          - G
          - M
          - vacuum
          - hand
          - null
          type:
          - string
          - 'null'
          description: |-
            * `vacuum` - Vacuum
            * `hand` - Hand brake
        braked_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        piped:
          type: boolean
          title: Connected to the brake pipe
        screw_brake:
          type:
          - boolean
          - 'null'
        passengers:
          type:
          - boolean
          - 'null'
        staffed:
          type: boolean
          title: Staff travel in it
        collision_safe:
          type: boolean
        front_closed:
          type: boolean
          title: Front part closed
        cargo:
          type: array
          items:
            enum:
            - explosive_b
            - explosive_c
            - explosive_d
            - explosive_e
            - gas
            - chlorine
            - acid
            - flammable_liquid
            - flammable_open
            - flammable_covered
            - radioactive
            - lit_stove
            - long
            - long_rails
            type: string
            description: |-
              * `explosive_b` - Explosives B
              * `explosive_c` - Explosives C
              * `explosive_d` - Explosives D
              * `explosive_e` - Explosives E
              * `gas` - Gas
              * `chlorine` - Chlorine
              * `acid` - Acid
              * `flammable_liquid` - Flammable liquid
              * `flammable_open` - Flammable, open wagon
              * `flammable_covered` - Flammable, covered
              * `radioactive` - Radioactive
              * `lit_stove` - Lit stove
              * `long` - Long, heavy goods
              * `long_rails` - Rails, 30–40 m
          title: Special load
        ore_load:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Ore load, t
        out_of_gauge:
          type: boolean
        max_speed:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Its maximum speed, km/h
        unmarked:
          type: boolean
          title: No speed marking
        service:
          type: boolean
          title: Service wagon
        special:
          type: boolean
          title: Special vehicle
        transporter:
          type: boolean
          title: Transporter wagon
        gravel_wagon:
          type: boolean
        bar_coupled:
          type: boolean
        loose_coupling:
          type: boolean
        roller_bearings:
          type: boolean
        gangway:
          type: boolean
          title: Gangway down
        buffer_height_mm:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Buffer height, mm
        wheelbase_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Wheelbase, m
        wheel_flat_cm:
          type: number
          format: double
          maximum: 10000
          minimum: -100
          title: Wheel flat, cm
        damaged:
          type: boolean
        foreign:
          type: boolean
          title: Foreign vehicle
        permit:
          type: boolean
          title: Has leave to run
        length:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Length, m
      required:
      - axles
      - kind
    VehicleFileRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          title: List of vehicles (.csv, .xlsx, .ods, .xls)
      required:
      - file
    VehicleInTrainRequest:
      type: object
      properties:
        number:
          type: string
          maxLength: 100
        kind:
          enum:
          - locomotive
          - railcar
          - passenger
          - luggage
          - goods
          - snowplough
          type: string
          description: |-
            * `locomotive` - Locomotive
            * `railcar` - Railcar
            * `passenger` - Coach
            * `luggage` - Luggage van
            * `goods` - Goods wagon
            * `snowplough` - Snowplough
        axles:
          type: integer
          maximum: 10000
          minimum: 0
        loaded:
          type: boolean
        braked:
          type: boolean
        weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Weight with load, t
        brake_weight:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Brake weight, t
        name:
          type: string
          title: Class or name
          maxLength: 200
        working:
          type: boolean
          title: Working engine
        traction:
          enum:
          - steam
          - electric
          - diesel
          - null
          type:
          - string
          - 'null'
          description: |-
            * `steam` - Steam
            * `electric` - Electric
            * `diesel` - Diesel
        banker:
          type: boolean
        multiple:
          type: boolean
          title: In multiple
        one_man:
          type: boolean
        tender_axles:
          type: integer
          maximum: 10000
          minimum: 0
        driving_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        class_y:
          type: boolean
          title: Class Y (railcar or trailer)
        brake_type:
          enum:
          - S
          - P
          - G
          - M
          - vacuum
          - hand
          - null
          type:
          - string
          - 'null'
          description: |-
            * `vacuum` - Vacuum
            * `hand` - Hand brake
        braked_axles:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
        piped:
          type: boolean
          title: Connected to the brake pipe
        screw_brake:
          type:
          - boolean
          - 'null'
        passengers:
          type:
          - boolean
          - 'null'
        staffed:
          type: boolean
          title: Staff travel in it
        collision_safe:
          type: boolean
        front_closed:
          type: boolean
          title: Front part closed
        cargo:
          type: array
          items:
            enum:
            - explosive_b
            - explosive_c
            - explosive_d
            - explosive_e
            - gas
            - chlorine
            - acid
            - flammable_liquid
            - flammable_open
            - flammable_covered
            - radioactive
            - lit_stove
            - long
            - long_rails
            type: string
            description: |-
              * `explosive_b` - Explosives B
              * `explosive_c` - Explosives C
              * `explosive_d` - Explosives D
              * `explosive_e` - Explosives E
              * `gas` - Gas
              * `chlorine` - Chlorine
              * `acid` - Acid
              * `flammable_liquid` - Flammable liquid
              * `flammable_open` - Flammable, open wagon
              * `flammable_covered` - Flammable, covered
              * `radioactive` - Radioactive
              * `lit_stove` - Lit stove
              * `long` - Long, heavy goods
              * `long_rails` - Rails, 30–40 m
          title: Special load
        ore_load:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Ore load, t
        out_of_gauge:
          type: boolean
        max_speed:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Its maximum speed, km/h
        unmarked:
          type: boolean
          title: No speed marking
        service:
          type: boolean
          title: Service wagon
        special:
          type: boolean
          title: Special vehicle
        transporter:
          type: boolean
          title: Transporter wagon
        gravel_wagon:
          type: boolean
        bar_coupled:
          type: boolean
        loose_coupling:
          type: boolean
        roller_bearings:
          type: boolean
        gangway:
          type: boolean
          title: Gangway down
        buffer_height_mm:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 0
          title: Buffer height, mm
        wheelbase_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: -100
          title: Wheelbase, m
        wheel_flat_cm:
          type: number
          format: double
          maximum: 10000
          minimum: -100
          title: Wheel flat, cm
        damaged:
          type: boolean
        foreign:
          type: boolean
          title: Foreign vehicle
        permit:
          type: boolean
          title: Has leave to run
        length:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Length, m
    VehicleSpec:
      additionalProperties: false
      properties:
        number:
          maxLength: 100
          minLength: 1
          title: Number
          type: string
        length:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Length
        kind:
          enum:
          - locomotive
          - railcar
          - passenger
          - luggage
          - goods
          - snowplough
          title: Kind
          type: string
        axles:
          title: Axles
          type: integer
        loaded:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Loaded
        braked:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Braked
        weight:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Weight
        brake_weight:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Brake Weight
        name:
          anyOf:
          - maxLength: 200
            type: string
          - type: 'null'
          default: null
          title: Name
        working:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Working
        traction:
          anyOf:
          - enum:
            - steam
            - electric
            - diesel
            type: string
          - type: 'null'
          default: null
          title: Traction
        banker:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Banker
        multiple:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Multiple
        one_man:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: One Man
        tender_axles:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Tender Axles
        driving_axles:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Driving Axles
        class_y:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Class Y
        brake_type:
          anyOf:
          - enum:
            - S
            - P
            - G
            - M
            - vacuum
            - hand
            type: string
          - type: 'null'
          default: null
          title: Brake Type
        braked_axles:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Braked Axles
        piped:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Piped
        screw_brake:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Screw Brake
        passengers:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Passengers
        staffed:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Staffed
        collision_safe:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Collision Safe
        front_closed:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Front Closed
        cargo:
          anyOf:
          - items:
              enum:
              - explosive_b
              - explosive_c
              - explosive_d
              - explosive_e
              - gas
              - chlorine
              - acid
              - flammable_liquid
              - flammable_open
              - flammable_covered
              - radioactive
              - lit_stove
              - long
              - long_rails
              type: string
            type: array
          - type: 'null'
          default: null
          title: Cargo
        ore_load:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Ore Load
        out_of_gauge:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Out Of Gauge
        max_speed:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Max Speed
        unmarked:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Unmarked
        service:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Service
        special:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Special
        transporter:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Transporter
        gravel_wagon:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Gravel Wagon
        bar_coupled:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Bar Coupled
        loose_coupling:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Loose Coupling
        roller_bearings:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Roller Bearings
        gangway:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Gangway
        buffer_height_mm:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Buffer Height Mm
        wheelbase_m:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Wheelbase M
        wheel_flat_cm:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Wheel Flat Cm
        damaged:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Damaged
        foreign:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Foreign
        permit:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          title: Permit
      required:
      - number
      - kind
      - axles
      title: VehicleSpec
      type: object
    VerdictAnswer:
      type: object
      properties:
        ok:
          type: boolean
        max_speed:
          type:
          - integer
          - 'null'
        findings:
          type: array
          items:
            $ref: '#/components/schemas/FormationFinding'
        notes:
          type: array
          items:
            $ref: '#/components/schemas/FormationNote'
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderNeeded'
        axles:
          type: integer
        load_axles:
          type:
          - number
          - 'null'
          format: double
        brake_axles:
          type:
          - number
          - 'null'
          format: double
        required_percentage:
          type:
          - number
          - 'null'
          format: double
        available_percentage:
          type:
          - integer
          - 'null'
        train_weight:
          type:
          - number
          - 'null'
          format: double
        brake_weight:
          type:
          - number
          - 'null'
          format: double
        brake_group:
          type:
          - string
          - 'null'
      required:
      - available_percentage
      - axles
      - brake_axles
      - brake_group
      - brake_weight
      - findings
      - load_axles
      - max_speed
      - notes
      - ok
      - orders
      - required_percentage
      - train_weight
    Verification:
      type: object
      properties:
        intact:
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
      - intact
      - problems
      - seq
    WarnPartyRequest:
      type: object
      properties:
        train:
          type: string
          title: Of extra train number
          maxLength: 200
        single_line:
          type: boolean
          title: Of single-line working beginning or ending
    WarnedRequest:
      type: object
      properties:
        received_by:
          type: string
          minLength: 1
          title: Who answered?
          maxLength: 200
        at:
          type: string
          format: date-time
          title: Happened at
          description: 'Left out: now. The rules judge things as they stand.'
      required:
      - received_by
    WholeNetwork:
      type: object
      properties:
        stations:
          type: array
          items:
            $ref: '#/components/schemas/NetworkStation'
        sections:
          type: array
          items:
            $ref: '#/components/schemas/NetworkSection'
      required:
      - sections
      - stations
    WorkingTimetableAnswer:
      type: object
      properties:
        train:
          type: string
        date:
          type: string
          format: date
        title:
          type: string
        header:
          type: object
          additionalProperties: {}
          description: The train's fields of the railway document, but for its calls.
        distance:
          type:
          - number
          - 'null'
          format: double
        rows:
          type: array
          items:
            $ref: '#/components/schemas/TimetableRowAnswer'
      required:
      - date
      - distance
      - header
      - rows
      - title
      - train
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
  parameters:
    Idempotency-Key:
      in: header
      name: Idempotency-Key
      schema:
        type: string
      description: A repeat with the same key gets the first answer again.
    slug:
      in: path
      name: slug
      schema:
        type: string
      required: true
    preview:
      in: query
      name: preview
      schema:
        type: boolean
      description: Changes nothing, and lists as `orders` what the command would issue.
    after:
      in: query
      name: after
      schema:
        type: integer
        maximum: 4611686018427387904
        minimum: 0
        format: int64
      description: Only rows with a higher `id`; in the journal, `seq`.
    id:
      in: path
      name: id
      schema:
        type: integer
      required: true
  responses:
    Invalid:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: Malformed. `errors` lists what is wrong with each field.
    NotSignedIn:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: No token, or an unknown or revoked one.
    Forbidden:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: Not yours to do.
    Throttled:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: Too many requests. Wait `Retry-After` seconds.
    Unavailable:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: The database does not answer. Repeat a command with the same Idempotency-Key.
    Refused:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: Refused by the rules. `reasons` lists every ground.
    TooLarge:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: The body is too large.
    UnsupportedMediaType:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: The body is of another type than this operation takes.
    KeyReused:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: The Idempotency-Key has been used for another request.
    NotFound:
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      description: Unknown, or another railway's.
