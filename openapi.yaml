openapi: 3.0.3
info:
  title: cprmv-server
  description: Each article, paragraph and list item of Dutch and EU law by its
    address, as linked data.
  version: 0.1.0
  contact:
    name: The operator of this server
    url: https://example.org
    email: operator@example.org
  license:
    name: EUPL-1.2
    url: https://spdx.org/licenses/EUPL-1.2.html
components:
  headers:
    ApiVersion:
      description: The version of the server.
      schema:
        type: string
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
  schemas:
    Problem:
      type: object
      required:
        - type
        - title
        - status
        - code
        - detail
        - error
        - message
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        code:
          type: string
          description: Stable across releases.
          enum:
            - AMBIGUOUS_PATH
            - INVALID_REQUEST
            - INVALID_PATH
            - INVALID_PATTERN
            - INVALID_REFERENCE
            - INVALID_PARAM
            - INVALID_INPUT
            - INVALID_QUERY
            - INVALID_MODEL
            - MALFORMED_BODY
            - READ_ONLY
            - SERVICE_REFUSED
            - UNKNOWN_FORMAT
            - VALIDATION_ERROR
            - RESERVED_VARIABLE
            - UNAUTHENTICATED
            - MISSING_TOKEN
            - INVALID_TOKEN
            - FORBIDDEN
            - M2M_CLIENT_NOT_ALLOWED
            - OPERATION_NOT_PERMITTED
            - MISSING_TENANT
            - TENANT_MISMATCH
            - INSUFFICIENT_ASSURANCE
            - NOT_FOUND
            - DMN_NOT_FOUND
            - RULE_SET_NOT_FOUND
            - VERSION_NOT_FOUND
            - RULE_NOT_FOUND
            - LANGUAGE_NOT_FOUND
            - RESOURCE_NOT_FOUND
            - PROCESS_NOT_FOUND
            - TASK_NOT_FOUND
            - DECISION_NOT_FOUND
            - FORM_NOT_FOUND
            - DOCUMENT_NOT_FOUND
            - METHOD_NOT_ALLOWED
            - NOT_ACCEPTABLE
            - NOT_REPRESENTABLE
            - CONFLICT
            - AMBIGUOUS_DEPLOYMENT
            - REQUEST_TIMEOUT
            - PAYLOAD_TOO_LARGE
            - PATH_TOO_LONG
            - UNSUPPORTED_MEDIA_TYPE
            - UNSUPPORTED_FORM_TYPE
            - PROCESS_START_FAILED
            - TASK_COMPLETE_FAILED
            - DECISION_EVALUATION_FAILED
            - RESULT_TOO_LARGE
            - TOO_MUCH_WORK
            - EVALUATION_FAILED
            - NOT_SUPPORTED
            - BAD_SOURCE
            - RATE_LIMIT_EXCEEDED
            - INVALID_SETTING
            - STATE_FAILED
            - INTERNAL_ERROR
            - UPSTREAM_FAILED
            - NO_ENGINE
            - BUSY
            - NOT_READY
            - KEYS_UNAVAILABLE
            - GATEWAY_CLOSED
            - AUDIT_UNAVAILABLE
            - QUERY_TIMEOUT
            - UPSTREAM_TIMEOUT
            - STORE_TOO_LARGE
        detail:
          type: string
        error:
          anyOf:
            - type: string
            - type: object
              required:
                - code
                - message
              properties:
                code:
                  type: string
                message:
                  type: string
          description: The message; under /v1 and /v2 with its code.
        message:
          type: string
          description: The same as detail.
      additionalProperties: true
paths:
  /:
    get:
      operationId: getVersion
      summary: The version of the server
      tags:
        - server
      parameters:
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
      responses:
        "200":
          description: The version.
          content:
            application/json:
              schema:
                type: object
                required:
                  - CPRMV Rules Serve API
                properties:
                  CPRMV Rules Serve API:
                    type: string
                description: The version.
              example:
                CPRMV Rules Serve API: 0.1.0
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /health:
    get:
      operationId: getHealth
      summary: What the server holds, and the files that it cannot read
      tags:
        - server
      responses:
        "200":
          description: The server is up.
          content:
            application/json:
              schema:
                type: object
                required:
                  - live
                  - ready
                  - version
                  - ruleSets
                  - files
                  - problems
                  - warnings
                  - memory
                properties:
                  status:
                    type: string
                    description: A bad file does not change it.
                    enum:
                      - ok
                  live:
                    type: boolean
                  ready:
                    type: boolean
                  version:
                    type: string
                  ruleSets:
                    type: integer
                  files:
                    type: integer
                  problems:
                    type: array
                    items:
                      type: object
                      required:
                        - file
                        - message
                      properties:
                        file:
                          type: string
                        line:
                          type: integer
                        column:
                          type: integer
                        message:
                          type: string
                    maxItems: 1000
                  warnings:
                    type: array
                    items:
                      type: object
                      required:
                        - file
                        - message
                      properties:
                        file:
                          type: string
                        line:
                          type: integer
                        column:
                          type: integer
                        message:
                          type: string
                    maxItems: 1000
                  memory:
                    type: object
                    required:
                      - items
                      - bytes
                      - budget
                    properties:
                      items:
                        type: integer
                      bytes:
                        type: integer
                      budget:
                        type: integer
                description: The server is up.
              example:
                status: ok
                live: true
                ready: true
                version: 0.1.0
                ruleSets: 6
                files: 5
                problems: []
                warnings: []
                memory:
                  items: 0
                  bytes: 0
                  budget: 536870912
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
  /health/live:
    get:
      operationId: liveProbe
      summary: Whether the process answers
      tags:
        - server
      responses:
        "200":
          description: It is.
          content:
            application/json:
              schema:
                type: object
                required:
                  - live
                properties:
                  live:
                    type: boolean
                description: It is.
              example:
                live: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
  /health/ready:
    get:
      operationId: readyProbe
      summary: Whether the data folders are read
      tags:
        - server
      responses:
        "200":
          description: It is.
          content:
            application/json:
              schema:
                type: object
                required:
                  - ready
                properties:
                  ready:
                    type: boolean
                description: It is.
              example:
                ready: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /metrics:
    get:
      operationId: getMetrics
      summary: Counts and timings, for Prometheus
      tags:
        - server
      responses:
        "200":
          description: The metrics.
          content:
            text/plain:
              schema:
                type: string
              example: cprmv_bad_files 0
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
  /rules:
    get:
      operationId: listRuleSets
      summary: The rule sets of the data folders
      tags:
        - rules
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000
            default: 100
          in: query
          name: limit
          required: false
          example: 10
        - schema:
            type: integer
            minimum: 0
          in: query
          name: offset
          required: false
          description: How many items to skip.
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
      responses:
        "200":
          description: In order of id.
          content:
            application/json:
              schema:
                type: object
                required:
                  - total
                  - items
                properties:
                  total:
                    type: integer
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - iri
                      properties:
                        id:
                          type: string
                        iri:
                          type: string
                        title:
                          type: string
                        validFrom:
                          type: string
                          format: date
                        method:
                          type: string
                          description: The name of its method under /methods.
                        file:
                          type: string
                          description: The bare name of its local file.
                        partial:
                          type: boolean
                          description: Built from norm records, so most of the law is absent.
                description: In order of id.
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /rules/{path}:
    get:
      operationId: getRule
      summary: A rule, with all its parts
      tags:
        - rules
      parameters:
        - schema:
            type: string
            enum:
              - cprmv-json
              - json-ld
              - turtle
              - ttl
              - turtle2
              - n3
              - xml
              - nquads
              - html
          in: query
          name: format
          required: false
          description: "Wins over Accept. Without either: cprmv-json."
        - schema:
            type: string
            enum:
              - 0.3.0
              - 0.3.1
              - 0.4.0
              - 0.4.1
              - 0.4.2
              - 0.4.3
              - 0.4.4
          in: query
          name: cprmv_version
          required: false
          description: "The version of the vocabulary: its namespace, its terms and the
            shape of the answer. The default is a setting."
        - schema:
            type: string
            minLength: 1
          in: query
          name: path_delimiter
          required: false
          description: What stands between the pieces of the path; a comma if absent.
        - schema:
            type: string
          in: query
          name: unformat
          required: false
          description: A pattern whose fields are read from the definition. Forces
            cprmv-json before CPRMV 0.4.1.
        - schema:
            type: string
            enum:
              - rule
              - all
          in: query
          name: unformat_scope
          required: false
          description: "`all` applies the pattern to every rule under the path."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: Of a text in several languages, the one to give, such as `nl`.
        - schema:
            type: boolean
          in: query
          name: whole
          required: false
          description: On the page of a long text, show all of it instead of its contents.
        - schema:
            type: boolean
          in: query
          name: strict
          required: false
          description: Answer 300 if the path fits more than one rule.
        - schema:
            type: string
          example: BWBR9999901, Artikel 3, lid 1
          in: path
          name: path
          required: true
          description: "A rule set id and labels: `{set}, Artikel 3, lid 1` or
            `{set}/Artikel_3/lid_1`."
      responses:
        "200":
          description: The rule.
          content:
            application/json:
              schema:
                type: object
            application/ld+json:
              schema:
                type: object
            text/turtle:
              schema:
                type: string
            text/n3:
              schema:
                type: string
            application/rdf+xml:
              schema:
                type: string
            application/n-quads:
              schema:
                type: string
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "300":
          description: The path fits several rules; `candidates` lists them.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "406":
          description: No format that the request allows can carry the answer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /articles/{set}:
    get:
      operationId: listArticles
      summary: The articles, paragraphs and items of a rule set, as a flat list
      tags:
        - rules
      parameters:
        - schema:
            type: string
          in: query
          name: bijlage
          required: false
          description: The annex.
        - schema:
            type: string
          in: query
          name: artikel
          required: false
          description: The number of the article, such as `420bis.1`.
        - schema:
            type: string
          in: query
          name: lid
          required: false
          description: The number of the paragraph.
        - schema:
            type: array
            items:
              type: string
          in: query
          name: onderdeel
          required: false
          description: The list item; one value a level.
        - schema:
            type: integer
            minimum: 0
          in: query
          name: limit
          required: false
          description: All items if absent.
        - schema:
            type: integer
            minimum: 0
          in: query
          name: offset
          required: false
          description: How many items to skip.
        - schema:
            type: string
          example: BWBR9999901
          in: path
          name: set
          required: true
          description: "The id of a rule set: {id}, {id}_{date}_latest or
            {id}_{date}_{index}."
      responses:
        "200":
          description: In document order.
          content:
            application/json:
              schema:
                type: object
                required:
                  - total
                  - items
                properties:
                  total:
                    type: integer
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - key
                        - display
                        - iri
                        - text
                      properties:
                        id:
                          type: object
                          properties:
                            bijlage:
                              type: string
                              description: The annex.
                            artikel:
                              type: string
                              description: The number of the article, such as `420bis.1`.
                            lid:
                              type: string
                              description: The number of the paragraph.
                            onderdeel:
                              type: array
                              items:
                                type: string
                              description: The list item; one value a level.
                        key:
                          type: string
                          description: The parts of the id joined by §; unique in the rule set.
                        display:
                          type: string
                        iri:
                          type: string
                        text:
                          type: string
                          description: Its own text, without that of the paragraphs and items under it.
                        status:
                          type: string
                          description: Absent for a rule in force.
                          enum:
                            - repealed
                            - not-yet-in-force
                description: In document order.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /raw/{set}:
    get:
      operationId: getSource
      summary: The source file of a rule set, byte for byte
      tags:
        - rules
      parameters:
        - schema:
            type: string
          in: query
          name: file
          required: false
          description: Which file, if the set has several; the first if absent.
        - schema:
            type: string
          example: BWBR9999901
          in: path
          name: set
          required: true
          description: "The id of a rule set: {id}, {id}_{date}_latest or
            {id}_{date}_{index}."
      responses:
        "200":
          description: The file.
          content:
            "*/*":
              schema:
                type: string
                format: binary
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /ref:
    get:
      operationId: followReference
      summary: From a reference to its rule
      tags:
        - references
      parameters:
        - schema:
            type: string
            minLength: 1
          example: art. 3 lid 1 onder a Voorbeeldwet fietsvergoeding
          in: query
          name: reference
          required: true
          description: Juriconnect, the URL of a law, an ELI, a CELEX number or a citation.
        - schema:
            type: string
          in: query
          name: g
          required: false
          description: The date on which the text is valid, for a reference without one.
        - schema:
            type: string
          in: query
          name: z
          required: false
          description: The viewing date.
        - schema:
            type: boolean
          in: query
          name: strict
          required: false
          description: Answer 300 if the reference fits more than one rule.
        - schema:
            type: string
          in: query
          name: format
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: unformat
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: unformat_scope
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: cprmv_version
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: As for /rules/{path}.
      responses:
        "300":
          description: The path fits several rules; `candidates` lists them.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "307":
          description: To this server or to CELLAR.
          content:
            application/json:
              schema:
                type: object
                required:
                  - location
                properties:
                  location:
                    type: string
                description: To this server or to CELLAR.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /ref/{method}/{path}:
    get:
      operationId: followReferenceByMethod
      summary: The same, with the reference in the path
      tags:
        - references
      parameters:
        - schema:
            type: string
          in: query
          name: g
          required: false
          description: The date on which the text is valid, for a reference without one.
        - schema:
            type: string
          in: query
          name: z
          required: false
          description: The viewing date.
        - schema:
            type: boolean
          in: query
          name: strict
          required: false
          description: Answer 300 if the reference fits more than one rule.
        - schema:
            type: string
          in: query
          name: format
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: unformat
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: unformat_scope
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: cprmv_version
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: As for /rules/{path}.
        - schema:
            type: string
          in: path
          name: method
          required: true
          description: "Not used: the form of a reference shows its method."
          example: juriconnect
        - schema:
            type: string
          in: path
          name: path
          required: true
          description: The reference.
          example: jci1.3:c:BWBR9999901&artikel=3
      responses:
        "300":
          description: The path fits several rules; `candidates` lists them.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "307":
          description: To this server or to CELLAR.
          content:
            application/json:
              schema:
                type: object
                required:
                  - location
                properties:
                  location:
                    type: string
                description: To this server or to CELLAR.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /cellar-by-celex/{celex}:
    get:
      operationId: findCellarItemsByCelex
      summary: To CELLAR's list of the files of an act
      tags:
        - references
      parameters:
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: A language of CELLAR, such as NLD.
        - schema:
            type: string
          in: query
          name: format
          required: false
          description: A format of CELLAR, such as fmx4.
        - schema:
            type: string
          example: 32016R0679
          in: path
          name: celex
          required: true
          description: A CELEX number.
      responses:
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "307":
          description: To this server or to CELLAR.
          content:
            application/json:
              schema:
                type: object
                required:
                  - location
                properties:
                  location:
                    type: string
                description: To this server or to CELLAR.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /cellar-by-celex/{celex}/{language}/{format}:
    get:
      operationId: getCellarItemsUrl
      summary: The URL of that list
      tags:
        - references
      parameters:
        - schema:
            type: string
          example: 32016R0679
          in: path
          name: celex
          required: true
          description: A CELEX number.
        - schema:
            type: string
          in: path
          name: language
          required: true
          description: A language of CELLAR, such as NLD.
          example: NLD
        - schema:
            type: string
          in: path
          name: format
          required: true
          description: A format of CELLAR, such as fmx4.
          example: fmx4
      responses:
        "200":
          description: The URL.
          content:
            application/json:
              schema:
                type: object
                required:
                  - url
                properties:
                  url:
                    type: string
                description: The URL.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /cellar-by-eli/{path}:
    get:
      operationId: findCellarItemsByEli
      summary: To CELLAR's list of the files of an act, by its ELI
      tags:
        - references
      parameters:
        - schema:
            type: string
          example: http://data.europa.eu/eli/reg/2016/679/oj/NLD/fmx4
          in: path
          name: path
          required: true
          description: "{ELI}/{language}/{format}"
      responses:
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "307":
          description: To this server or to CELLAR.
          content:
            application/json:
              schema:
                type: object
                required:
                  - location
                properties:
                  location:
                    type: string
                description: To this server or to CELLAR.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /methods:
    get:
      operationId: getMethods
      summary: The methods graph and the vocabulary
      tags:
        - linked data
      parameters:
        - schema:
            type: string
            enum:
              - json-ld
              - turtle
              - ttl
              - turtle2
              - n3
              - xml
              - nquads
              - html
          in: query
          name: format
          required: false
          description: "Wins over Accept. Without either: json-ld."
          example: turtle
        - schema:
            type: string
            enum:
              - 0.3.0
              - 0.3.1
              - 0.4.0
              - 0.4.1
              - 0.4.2
              - 0.4.3
              - 0.4.4
          in: query
          name: cprmv_version
          required: false
          description: "The version of the vocabulary: its namespace, its terms and the
            shape of the answer. The default is a setting."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
      responses:
        "200":
          description: The graph.
          content:
            application/ld+json:
              schema:
                type: object
            text/turtle:
              schema:
                type: string
            text/n3:
              schema:
                type: string
            application/rdf+xml:
              schema:
                type: string
            application/n-quads:
              schema:
                type: string
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "406":
          description: No format that the request allows can carry the answer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /resource:
    get:
      operationId: getResource
      summary: The Concise Bounded Description of any resource in the data
      tags:
        - linked data
      parameters:
        - schema:
            type: string
            minLength: 1
          in: query
          name: uri
          required: true
          description: The IRI of the resource.
          example: https://example.org/fietsloket/fietsvergoeding
        - schema:
            type: string
            enum:
              - cprmv-json
              - json-ld
              - turtle
              - ttl
              - turtle2
              - n3
              - xml
              - nquads
              - html
          in: query
          name: format
          required: false
          description: "Wins over Accept. Without either: cprmv-json."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
      responses:
        "200":
          description: The description.
          content:
            application/json:
              schema:
                type: object
            application/ld+json:
              schema:
                type: object
            text/turtle:
              schema:
                type: string
            text/n3:
              schema:
                type: string
            application/rdf+xml:
              schema:
                type: string
            application/n-quads:
              schema:
                type: string
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "300":
          description: The path fits several rules; `candidates` lists them.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "406":
          description: No format that the request allows can carry the answer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /sparql:
    get:
      operationId: query
      summary: A SPARQL 1.1 query; without one, the service description
      tags:
        - linked data
      parameters:
        - schema:
            type: string
          example: SELECT * { ?s ?p ?o } LIMIT 10
          in: query
          name: query
          required: false
          description: The query.
        - schema:
            type: array
            items:
              type: string
          in: query
          name: default-graph-uri
          required: false
          description: The graphs that make the default graph; wins over FROM.
        - schema:
            type: array
            items:
              type: string
          in: query
          name: named-graph-uri
          required: false
          description: The named graphs; wins over FROM NAMED.
        - schema:
            type: string
          in: query
          name: format
          required: false
          description: json, xml, csv or tsv; for a graph, an RDF format or ntriples. Wins
            over Accept.
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
      responses:
        "200":
          description: The result.
          content:
            application/sparql-results+json:
              schema:
                type: object
            application/sparql-results+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/tab-separated-values:
              schema:
                type: string
            text/turtle:
              schema:
                type: string
            application/ld+json:
              schema:
                type: object
            text/n3:
              schema:
                type: string
            application/rdf+xml:
              schema:
                type: string
            application/n-quads:
              schema:
                type: string
            application/n-triples:
              schema:
                type: string
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "406":
          description: No format that the request allows can carry the answer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "507":
          description: The data is too large for the embedded store.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
    post:
      operationId: queryByPost
      summary: A SPARQL 1.1 query in the body
      tags:
        - linked data
      requestBody:
        required: true
        content:
          application/sparql-query:
            schema:
              type: string
              description: The query.
            example: SELECT * { ?s ?p ?o } LIMIT 10
          application/x-www-form-urlencoded:
            schema:
              type: object
              required:
                - query
              properties:
                query:
                  type: string
                default-graph-uri:
                  type: array
                  items:
                    type: string
                  description: The graphs that make the default graph; wins over FROM.
                named-graph-uri:
                  type: array
                  items:
                    type: string
                  description: The named graphs; wins over FROM NAMED.
                format:
                  type: string
                  description: json, xml, csv or tsv; for a graph, an RDF format or ntriples. Wins
                    over Accept.
      parameters:
        - schema:
            type: array
            items:
              type: string
          in: query
          name: default-graph-uri
          required: false
          description: The graphs that make the default graph; wins over FROM.
        - schema:
            type: array
            items:
              type: string
          in: query
          name: named-graph-uri
          required: false
          description: The named graphs; wins over FROM NAMED.
        - schema:
            type: string
          in: query
          name: format
          required: false
          description: json, xml, csv or tsv; for a graph, an RDF format or ntriples. Wins
            over Accept.
      responses:
        "200":
          description: The result.
          content:
            application/sparql-results+json:
              schema:
                type: object
            application/sparql-results+xml:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            text/tab-separated-values:
              schema:
                type: string
            text/turtle:
              schema:
                type: string
            application/ld+json:
              schema:
                type: object
            text/n3:
              schema:
                type: string
            application/rdf+xml:
              schema:
                type: string
            application/n-quads:
              schema:
                type: string
            application/n-triples:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "406":
          description: No format that the request allows can carry the answer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The data is too large for the embedded store.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/triplydb/query:
    post:
      operationId: queryForEditor
      summary: A SELECT or ASK, as the CPSV Editor sends it
      tags:
        - linked data
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - query
              properties:
                query:
                  type: string
                  description: The query.
                  example: SELECT * { ?s ?p ?o } LIMIT 10
                endpoint:
                  type: string
                  description: Never fetched.
      responses:
        "200":
          description: With the members of the JSON result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                properties:
                  success:
                    type: boolean
                description: With the members of the JSON result.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "507":
          description: The data is too large for the embedded store.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns:
    get:
      operationId: listModels
      summary: The decision models, with their governance
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
            enum:
              - not-validated
              - in-review
              - validated
          in: query
          name: status
          required: false
          description: A model without a status counts as not-validated.
          example: validated
        - schema:
            type: string
          in: query
          name: organization
          required: false
          description: The IRI or the name of the responsible organisation.
        - schema:
            type: string
          in: query
          name: organisation
          required: false
          description: The same.
        - schema:
            type: string
          in: query
          name: refresh
          required: false
          description: Accepted for existing clients; it only sets fromCache.
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - total
                      - dmns
                      - fromCache
                    properties:
                      total:
                        type: integer
                      dmns:
                        type: array
                        items:
                          type: object
                          required:
                            - id
                            - identifier
                            - title
                            - xmlUrl
                            - inputs
                            - outputs
                            - vendorCount
                          properties:
                            id:
                              type: string
                              description: The IRI. Two models can share an identifier, but not this.
                            identifier:
                              type: string
                            title:
                              type: string
                            xmlUrl:
                              type: string
                            description:
                              type: string
                            deploymentId:
                              type: string
                            deployedAt:
                              type: string
                            implementedBy:
                              type: string
                            lastTested:
                              type: string
                            testStatus:
                              type: string
                            service:
                              type: string
                            serviceTitle:
                              type: string
                            organization:
                              type: string
                            organizationName:
                              type: string
                            logoUrl:
                              type: string
                            validationStatus:
                              type: string
                              description: validated, in-review or not-validated, as the data has it.
                            validatedBy:
                              type: string
                            validatedByName:
                              type: string
                            validatedAt:
                              type: string
                            validationNote:
                              type: string
                            inputs:
                              type: array
                              items:
                                type: object
                                required:
                                  - identifier
                                  - title
                                  - type
                                properties:
                                  identifier:
                                    type: string
                                  title:
                                    type: string
                                  type:
                                    type: string
                                  description:
                                    type: string
                                  testValue: {}
                            outputs:
                              type: array
                              items:
                                type: object
                                required:
                                  - identifier
                                  - title
                                  - type
                                properties:
                                  identifier:
                                    type: string
                                  title:
                                    type: string
                                  type:
                                    type: string
                                  description:
                                    type: string
                                  testValue: {}
                            vendorCount:
                              type: integer
                      fromCache:
                        type: boolean
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/{identifier}:
    get:
      operationId: getModel
      summary: One decision model
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: id
          required: false
          description: The IRI, to choose among models with this identifier.
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: identifier
          required: true
          description: The exact dct:identifier of a model.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - id
                      - identifier
                      - title
                      - xmlUrl
                      - inputs
                      - outputs
                      - vendorCount
                    properties:
                      id:
                        type: string
                        description: The IRI. Two models can share an identifier, but not this.
                      identifier:
                        type: string
                      title:
                        type: string
                      xmlUrl:
                        type: string
                      description:
                        type: string
                      deploymentId:
                        type: string
                      deployedAt:
                        type: string
                      implementedBy:
                        type: string
                      lastTested:
                        type: string
                      testStatus:
                        type: string
                      service:
                        type: string
                      serviceTitle:
                        type: string
                      organization:
                        type: string
                      organizationName:
                        type: string
                      logoUrl:
                        type: string
                      validationStatus:
                        type: string
                        description: validated, in-review or not-validated, as the data has it.
                      validatedBy:
                        type: string
                      validatedByName:
                        type: string
                      validatedAt:
                        type: string
                      validationNote:
                        type: string
                      inputs:
                        type: array
                        items:
                          type: object
                          required:
                            - identifier
                            - title
                            - type
                          properties:
                            identifier:
                              type: string
                            title:
                              type: string
                            type:
                              type: string
                            description:
                              type: string
                            testValue: {}
                      outputs:
                        type: array
                        items:
                          type: object
                          required:
                            - identifier
                            - title
                            - type
                          properties:
                            identifier:
                              type: string
                            title:
                              type: string
                            type:
                              type: string
                            description:
                              type: string
                            testValue: {}
                      vendorCount:
                        type: integer
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/semantic-equivalences:
    get:
      operationId: listEquivalences
      summary: Variables of different models that stand for one concept
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      required:
                        - sharedConcept
                        - concept1
                        - concept2
                        - dmn1
                        - dmn2
                      properties:
                        sharedConcept:
                          type: string
                        concept1:
                          type: object
                          required:
                            - uri
                            - label
                            - variable
                          properties:
                            uri:
                              type: string
                            label:
                              type: string
                            notation:
                              type: string
                            variable:
                              type: object
                              required:
                                - uri
                                - identifier
                                - type
                              properties:
                                uri:
                                  type: string
                                identifier:
                                  type: string
                                type:
                                  type: string
                        concept2:
                          type: object
                          required:
                            - uri
                            - label
                            - variable
                          properties:
                            uri:
                              type: string
                            label:
                              type: string
                            notation:
                              type: string
                            variable:
                              type: object
                              required:
                                - uri
                                - identifier
                                - type
                              properties:
                                uri:
                                  type: string
                                identifier:
                                  type: string
                                type:
                                  type: string
                        dmn1:
                          type: object
                          required:
                            - uri
                            - title
                          properties:
                            uri:
                              type: string
                            title:
                              type: string
                            identifier:
                              type: string
                        dmn2:
                          type: object
                          required:
                            - uri
                            - title
                          properties:
                            uri:
                              type: string
                            title:
                              type: string
                            identifier:
                              type: string
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
              example:
                success: true
                data: []
                timestamp: 2026-01-01T12:00:00.000Z
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/enhanced-chain-links:
    get:
      operationId: listChainLinks
      summary: Outputs that fit an input of another model
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      required:
                        - dmn1
                        - dmn2
                        - outputVariable
                        - inputVariable
                        - variableType
                        - sharedConcept
                        - matchType
                      properties:
                        dmn1:
                          type: object
                          required:
                            - uri
                            - title
                          properties:
                            uri:
                              type: string
                            title:
                              type: string
                            identifier:
                              type: string
                        dmn2:
                          type: object
                          required:
                            - uri
                            - title
                          properties:
                            uri:
                              type: string
                            title:
                              type: string
                            identifier:
                              type: string
                        outputVariable:
                          type: string
                        inputVariable:
                          type: string
                        variableType:
                          type: string
                        sharedConcept:
                          type: string
                        matchType:
                          type: string
                          description: By name, or by concept.
                          enum:
                            - exact
                            - semantic
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
              example:
                success: true
                data: []
                timestamp: 2026-01-01T12:00:00.000Z
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/cycles:
    get:
      operationId: listCycles
      summary: Models that feed each other in a ring
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      required:
                        - path
                        - type
                      properties:
                        path:
                          type: array
                          items:
                            type: object
                            required:
                              - uri
                              - title
                            properties:
                              uri:
                                type: string
                              title:
                                type: string
                              identifier:
                                type: string
                        type:
                          type: string
                          description: Its length, as in `three-hop`.
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
              example:
                success: true
                data: []
                timestamp: 2026-01-01T12:00:00.000Z
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/chains:
    get:
      operationId: listChains
      summary: The models that each model can feed, by the names of their variables
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - total
                      - chains
                    properties:
                      total:
                        type: integer
                      chains:
                        type: array
                        items:
                          type: object
                          required:
                            - from
                            - connections
                          properties:
                            from:
                              type: string
                            connections:
                              type: array
                              items:
                                type: object
                                required:
                                  - to
                                  - variable
                                  - variableType
                                properties:
                                  to:
                                    type: string
                                  variable:
                                    type: string
                                  variableType:
                                    type: string
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
              example:
                success: true
                data:
                  total: 0
                  chains: []
                timestamp: 2026-01-01T12:00:00.000Z
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/vendors:
    get:
      operationId: listVendors
      summary: The services of vendors that implement a model
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - vendorServices
                      - count
                    properties:
                      vendorServices:
                        type: array
                        items:
                          type: object
                          required:
                            - id
                            - provider
                          properties:
                            id:
                              type: string
                            basedOn:
                              type: string
                            basedOnIdentifier:
                              type: string
                            implementedBy:
                              type: string
                            implementedByName:
                              type: string
                            serviceUrl:
                              type: string
                            license:
                              type: string
                            accessType:
                              type: string
                            description:
                              type: string
                            provider:
                              type: object
                              properties:
                                name:
                                  type: string
                                logoUrl:
                                  type: string
                                homepage:
                                  type: string
                                contactPoint:
                                  type: object
                                  properties:
                                    name:
                                      type: string
                                    email:
                                      type: string
                                    telephone:
                                      type: string
                      count:
                        type: integer
                      dmnIdentifier:
                        type: string
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
              example:
                success: true
                data:
                  vendorServices: []
                  count: 0
                timestamp: 2026-01-01T12:00:00.000Z
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/vendors/dmn/{identifier}:
    get:
      operationId: listVendorsOfModel
      summary: The services of vendors that implement one model
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: identifier
          required: true
          description: The exact dct:identifier of a model.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - vendorServices
                      - count
                    properties:
                      vendorServices:
                        type: array
                        items:
                          type: object
                          required:
                            - id
                            - provider
                          properties:
                            id:
                              type: string
                            basedOn:
                              type: string
                            basedOnIdentifier:
                              type: string
                            implementedBy:
                              type: string
                            implementedByName:
                              type: string
                            serviceUrl:
                              type: string
                            license:
                              type: string
                            accessType:
                              type: string
                            description:
                              type: string
                            provider:
                              type: object
                              properties:
                                name:
                                  type: string
                                logoUrl:
                                  type: string
                                homepage:
                                  type: string
                                contactPoint:
                                  type: object
                                  properties:
                                    name:
                                      type: string
                                    email:
                                      type: string
                                    telephone:
                                      type: string
                      count:
                        type: integer
                      dmnIdentifier:
                        type: string
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/norms:
    get:
      operationId: listNorms
      summary: The published norms of all periods
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: applicable_date
          required: false
          description: Only the period that starts on this very date.
          example: 2026-01-01
        - schema:
            type: string
            pattern: ^[A-Za-z0-9_-]+$
          in: query
          name: rulesetid
          required: false
          description: Only this rule set.
        - schema:
            type: string
            enum:
              - 0.3.0
              - 0.3.1
              - 0.3.2
              - 0.4.0
              - 0.4.1
              - 0.4.2
              - 0.4.3
              - 0.4.4
          in: query
          name: cprmv_version
          required: false
          description: "The namespace of the keys: 0.3.0 in /v1 and 0.4.1 in /v2 if absent."
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - total
                      - dataset_versions
                      - cprmv_version
                      - aggregations
                      - rules
                    properties:
                      total:
                        type: integer
                      dataset_versions:
                        type: object
                        properties: {}
                        additionalProperties: true
                      cprmv_version:
                        type: string
                      valid_on:
                        type: string
                      aggregations:
                        type: object
                        required:
                          - norms_per_rulesetid
                        properties:
                          norms_per_rulesetid:
                            type: object
                            properties: {}
                            additionalProperties: true
                      rules:
                        type: array
                        items:
                          type: object
                          required:
                            - rulesetid
                            - rule_id_path
                          properties:
                            rulesetid:
                              type: string
                            rule_id_path:
                              type: string
                            norm:
                              type: string
                          additionalProperties: true
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v2/norms:
    get:
      operationId: listNormsOnDate
      summary: The published norms that hold on a date
      tags:
        - catalogue
      parameters:
        - schema:
            type: string
          in: query
          name: valid_on
          required: false
          description: Today in Amsterdam if absent.
          example: 2026-03-01
        - schema:
            type: string
            pattern: ^[A-Za-z0-9_-]+$
          in: query
          name: rulesetid
          required: false
          description: Only this rule set.
        - schema:
            type: string
            enum:
              - 0.3.0
              - 0.3.1
              - 0.3.2
              - 0.4.0
              - 0.4.1
              - 0.4.2
              - 0.4.3
              - 0.4.4
          in: query
          name: cprmv_version
          required: false
          description: "The namespace of the keys: 0.3.0 in /v1 and 0.4.1 in /v2 if absent."
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - total
                      - dataset_versions
                      - cprmv_version
                      - aggregations
                      - rules
                    properties:
                      total:
                        type: integer
                      dataset_versions:
                        type: object
                        properties: {}
                        additionalProperties: true
                      cprmv_version:
                        type: string
                      valid_on:
                        type: string
                      aggregations:
                        type: object
                        required:
                          - norms_per_rulesetid
                        properties:
                          norms_per_rulesetid:
                            type: object
                            properties: {}
                            additionalProperties: true
                      rules:
                        type: array
                        items:
                          type: object
                          required:
                            - rulesetid
                            - rule_id_path
                          properties:
                            rulesetid:
                              type: string
                            rule_id_path:
                              type: string
                            norm:
                              type: string
                          additionalProperties: true
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/validate:
    post:
      operationId: validateDmn
      summary: Check a DMN model
      tags:
        - models
      description: Answers 200 also for a model that is not valid.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - content
              properties:
                content:
                  type: string
                  description: The XML.
                  minLength: 1
            example:
              content: <definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"
                xmlns:camunda="http://camunda.org/schema/1.0/dmn" id="m"
                name="m" namespace="https://example.org/m"><decision id="dubbel"
                name="dubbel" camunda:historyTimeToLive="30"><variable
                name="dubbel" typeRef="integer"/><literalExpression><text>2 *
                21</text></literalExpression></decision></definitions>
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - valid
                      - parseError
                      - summary
                      - layers
                    properties:
                      valid:
                        type: boolean
                      parseError:
                        type: string
                        nullable: true
                      summary:
                        type: object
                        required:
                          - errors
                          - warnings
                          - infos
                        properties:
                          errors:
                            type: integer
                          warnings:
                            type: integer
                          infos:
                            type: integer
                      layers:
                        type: object
                        required:
                          - base
                          - business
                          - execution
                          - interaction
                          - content
                        properties:
                          base:
                            type: object
                            required:
                              - label
                              - issues
                            properties:
                              label:
                                type: string
                              issues:
                                type: array
                                items:
                                  type: object
                                  required:
                                    - severity
                                    - code
                                    - message
                                  properties:
                                    severity:
                                      type: string
                                      description: Only an error makes a model not valid.
                                      enum:
                                        - error
                                        - warning
                                        - info
                                    code:
                                      type: string
                                    message:
                                      type: string
                                    location:
                                      type: string
                                    line:
                                      type: integer
                                    column:
                                      type: integer
                                  additionalProperties: true
                          business:
                            type: object
                            required:
                              - label
                              - issues
                            properties:
                              label:
                                type: string
                              issues:
                                type: array
                                items:
                                  type: object
                                  required:
                                    - severity
                                    - code
                                    - message
                                  properties:
                                    severity:
                                      type: string
                                      description: Only an error makes a model not valid.
                                      enum:
                                        - error
                                        - warning
                                        - info
                                    code:
                                      type: string
                                    message:
                                      type: string
                                    location:
                                      type: string
                                    line:
                                      type: integer
                                    column:
                                      type: integer
                                  additionalProperties: true
                          execution:
                            type: object
                            required:
                              - label
                              - issues
                            properties:
                              label:
                                type: string
                              issues:
                                type: array
                                items:
                                  type: object
                                  required:
                                    - severity
                                    - code
                                    - message
                                  properties:
                                    severity:
                                      type: string
                                      description: Only an error makes a model not valid.
                                      enum:
                                        - error
                                        - warning
                                        - info
                                    code:
                                      type: string
                                    message:
                                      type: string
                                    location:
                                      type: string
                                    line:
                                      type: integer
                                    column:
                                      type: integer
                                  additionalProperties: true
                          interaction:
                            type: object
                            required:
                              - label
                              - issues
                            properties:
                              label:
                                type: string
                              issues:
                                type: array
                                items:
                                  type: object
                                  required:
                                    - severity
                                    - code
                                    - message
                                  properties:
                                    severity:
                                      type: string
                                      description: Only an error makes a model not valid.
                                      enum:
                                        - error
                                        - warning
                                        - info
                                    code:
                                      type: string
                                    message:
                                      type: string
                                    location:
                                      type: string
                                    line:
                                      type: integer
                                    column:
                                      type: integer
                                  additionalProperties: true
                          content:
                            type: object
                            required:
                              - label
                              - issues
                            properties:
                              label:
                                type: string
                              issues:
                                type: array
                                items:
                                  type: object
                                  required:
                                    - severity
                                    - code
                                    - message
                                  properties:
                                    severity:
                                      type: string
                                      description: Only an error makes a model not valid.
                                      enum:
                                        - error
                                        - warning
                                        - info
                                    code:
                                      type: string
                                    message:
                                      type: string
                                    location:
                                      type: string
                                    line:
                                      type: integer
                                    column:
                                      type: integer
                                  additionalProperties: true
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/bpmn/validate:
    post:
      operationId: validateBpmn
      summary: Check a BPMN process, with the decisions that it calls
      tags:
        - models
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - content
              properties:
                content:
                  type: string
                  description: The XML.
                  minLength: 1
                decisions:
                  type: array
                  items:
                    type: string
                  description: DMN texts; if absent, the models that the server knows.
            example:
              content: <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
                xmlns:camunda="http://camunda.org/schema/1.0/bpmn"
                targetNamespace="https://example.org/p"><process id="p"
                isExecutable="true" camunda:historyTimeToLive="30"><startEvent
                id="s"/><endEvent id="e"/><sequenceFlow id="f" sourceRef="s"
                targetRef="e"/></process></definitions>
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - valid
                      - parseError
                      - summary
                      - issues
                    properties:
                      valid:
                        type: boolean
                      parseError:
                        type: string
                        nullable: true
                      summary:
                        type: object
                        required:
                          - errors
                          - warnings
                          - infos
                        properties:
                          errors:
                            type: integer
                          warnings:
                            type: integer
                          infos:
                            type: integer
                      issues:
                        type: array
                        items:
                          type: object
                          required:
                            - severity
                            - code
                            - message
                          properties:
                            severity:
                              type: string
                              description: Only an error makes a model not valid.
                              enum:
                                - error
                                - warning
                                - info
                            code:
                              type: string
                            message:
                              type: string
                            location:
                              type: string
                            line:
                              type: integer
                            column:
                              type: integer
                          additionalProperties: true
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/describe:
    post:
      operationId: describeDmn
      summary: A DMN model as linked data, for the description of its service
      tags:
        - models
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - content
                - service
              properties:
                content:
                  type: string
                  description: The XML.
                  minLength: 1
                service:
                  type: string
                  description: The identifier of the service, which the IRIs are made from.
                  minLength: 1
                organisation:
                  type: string
                  description: An IRI, or a short id.
                organization:
                  type: string
                  description: The same.
                filename:
                  type: string
                  description: The title of the model.
                decisionKey:
                  type: string
                  description: Instead of the primary decision.
                cprmv_version:
                  type: string
                  description: 0.3.0 if absent.
                  enum:
                    - 0.3.0
                    - 0.3.1
                    - 0.4.0
                    - 0.4.1
                    - 0.4.2
                    - 0.4.3
                    - 0.4.4
                format:
                  type: string
                  description: "Wins over Accept. Without either: json-ld."
                  enum:
                    - json-ld
                    - turtle
                    - ttl
                    - turtle2
                    - n3
                    - xml
                    - nquads
            example:
              content: <definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"
                xmlns:camunda="http://camunda.org/schema/1.0/dmn" id="m"
                name="m" namespace="https://example.org/m"><decision id="dubbel"
                name="dubbel" camunda:historyTimeToLive="30"><variable
                name="dubbel" typeRef="integer"/><literalExpression><text>2 *
                21</text></literalExpression></decision></definitions>
              service: fietsloket
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - skippedConstants
                      - otherCandidates
                      - mediaType
                      - rdf
                    properties:
                      decisionKey:
                        type: string
                      skippedConstants:
                        type: array
                        items:
                          type: string
                      otherCandidates:
                        type: array
                        items:
                          type: string
                      mediaType:
                        type: string
                      rdf:
                        type: string
                        description: The description; Turtle unless another format is asked for.
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "406":
          description: No format that the request allows can carry the answer.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/evaluate/{decisionKey}:
    post:
      operationId: evaluateDecision
      summary: Evaluate a decision
      tags:
        - decisions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                variables:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
              additionalProperties: false
            example:
              variables: &a1
                leeftijd: 20
                bakfiets: false
      parameters:
        - schema:
            type: boolean
          in: query
          name: explain
          required: false
          description: Add the rows that fired, with the law that they cite.
        - schema:
            type: string
            enum:
              - embedded
              - operaton
          in: query
          name: engine
          required: false
          description: Operaton if it is set, else the embedded one.
        - schema:
            type: string
          in: query
          name: tenantId
          required: false
          description: "Refused: there are no test deployments."
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: decisionKey
          required: true
          description: The id of any decision.
      responses:
        "200":
          description: As Operaton's; with explain, in `result`.
          content:
            application/json:
              schema:
                anyOf:
                  - type: array
                    items:
                      type: object
                      additionalProperties: true
                      description: "A row: `{type, value, valueInfo}` for each output."
                  - type: object
                    required:
                      - result
                      - engine
                      - traceEngine
                      - missingVariables
                      - trace
                    properties:
                      result:
                        type: array
                        items:
                          type: object
                          additionalProperties: true
                          description: "A row: `{type, value, valueInfo}` for each output."
                      engine:
                        type: string
                      traceEngine:
                        type: string
                        description: Always `embedded`.
                      traceAgrees:
                        type: boolean
                        description: Whether the trace comes to Operaton's result.
                      missingVariables:
                        type: array
                        items:
                          type: string
                      trace:
                        type: array
                        items:
                          type: object
                          required:
                            - decision
                            - name
                            - inputs
                            - result
                            - firedRows
                          properties:
                            decision:
                              type: string
                            name:
                              type: string
                            inputs:
                              type: object
                              additionalProperties: true
                              description: Plain values.
                            result:
                              type: array
                              items:
                                type: object
                                additionalProperties: true
                                description: Plain values.
                            firedRows:
                              type: array
                              items:
                                type: object
                                required:
                                  - number
                                  - inputEntries
                                  - outputEntries
                                  - provisions
                                properties:
                                  id:
                                    type: string
                                  number:
                                    type: integer
                                  description:
                                    type: string
                                  inputEntries:
                                    type: array
                                    items:
                                      type: string
                                  outputEntries:
                                    type: array
                                    items:
                                      type: string
                                  provisions:
                                    type: array
                                    items:
                                      type: object
                                      required:
                                        - citation
                                      properties:
                                        citation:
                                          type: string
                                        iri:
                                          type: string
                                        path:
                                          type: string
                                        text:
                                          type: string
                                        versionStatus:
                                          type: string
                                        error:
                                          type: string
                                          description: Why the provision cannot be shown.
                description: As Operaton's; with explain, in `result`.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/chains/execute:
    post:
      operationId: executeChain
      summary: Evaluate decisions in turn, each with the outputs of those before it
      tags:
        - decisions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - dmnIds
                - inputs
              properties:
                dmnIds:
                  type: array
                  items:
                    type: string
                  minItems: 1
                  maxItems: 100
                  example:
                    - leeftijdsbepaling
                    - fietsvergoeding
                inputs:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
                isDrd:
                  type: boolean
                  description: Evaluate drdEntryPointId alone.
                drdEntryPointId:
                  type: string
                options:
                  type: object
                  properties:
                    includeIntermediateSteps:
                      type: boolean
                endpoint:
                  type: string
                  description: Accepted for existing clients, and never fetched.
            example:
              dmnIds: &a2
                - leeftijdsbepaling
                - fietsvergoeding
              inputs:
                geboortedatum: 2010-06-01
                peildatum: 2026-01-01
                bakfiets: false
      parameters:
        - schema:
            type: string
            enum:
              - embedded
              - operaton
          in: query
          name: engine
          required: false
          description: Operaton if it is set, else the embedded one.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - success
                      - chainId
                      - executionTime
                      - finalOutputs
                    properties:
                      success:
                        type: boolean
                      chainId:
                        type: string
                      executionTime:
                        type: integer
                        description: In milliseconds.
                      finalOutputs:
                        type: object
                        additionalProperties: true
                        description: The outputs of all steps.
                      missingVariables:
                        type: array
                        items:
                          type: string
                      steps:
                        type: array
                        items:
                          type: object
                          required:
                            - dmnId
                            - inputs
                            - outputs
                            - duration
                          properties:
                            dmnId:
                              type: string
                            inputs:
                              type: object
                              additionalProperties: true
                              description: Plain values.
                            outputs:
                              type: object
                              additionalProperties: true
                              description: Plain values.
                            duration:
                              type: integer
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/test:
    post:
      operationId: testDecision
      summary: Run test cases on a model
      tags:
        - decisions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - cases
              properties:
                content:
                  type: string
                  description: A model, to run on the embedded engine. If absent, the one that is
                    deployed under decisionKey.
                decisionKey:
                  type: string
                  description: The primary decision of `content` if absent.
                cases:
                  type: array
                  items: {}
                  maxItems: 1000
                  description: In either format of the CPSV Editor.
                intermediate:
                  type: boolean
                  description: Also run each required decision on its own.
            example:
              decisionKey: fietsvergoeding
              cases:
                - name: jong
                  variables: *a1
                  expected:
                    bedrag: 125.75
      parameters:
        - schema:
            type: string
            enum:
              - embedded
              - operaton
          in: query
          name: engine
          required: false
          description: Operaton if it is set, else the embedded one.
        - schema:
            type: string
            enum:
              - json
              - junit
          in: query
          name: format
          required: false
          description: "`junit` gives JUnit XML."
      responses:
        "200":
          description: The report.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - decisionKey
                      - engine
                      - summary
                      - cases
                      - unfiredRows
                    properties:
                      decisionKey:
                        type: string
                      engine:
                        type: string
                      summary:
                        type: object
                        required:
                          - total
                          - pass
                          - fail
                          - unverified
                          - error
                        properties:
                          total:
                            type: integer
                          pass:
                            type: integer
                          fail:
                            type: integer
                          unverified:
                            type: integer
                          error:
                            type: integer
                      cases:
                        type: array
                        items:
                          type: object
                          required:
                            - name
                            - verdict
                            - mismatches
                          properties:
                            name:
                              type: string
                            verdict:
                              type: string
                              description: The outcome.
                              enum:
                                - pass
                                - fail
                                - unverified
                                - error
                            mismatches:
                              type: array
                              items:
                                type: object
                                additionalProperties: true
                                description: "`key`, `expected` and `actual`."
                          additionalProperties: true
                      unfiredRows:
                        type: array
                        items:
                          type: object
                          additionalProperties: true
                          description: "`decision`, `id`, `number` and `line`."
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
            application/xml:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/deploy:
    post:
      operationId: deployModel
      summary: Validate a model and deploy it
      tags:
        - decisions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - xml
                - deploymentName
              properties:
                xml:
                  type: string
                  description: The model.
                  minLength: 1
                deploymentName:
                  type: string
                  description: A name for the deployment.
                  minLength: 1
                  maxLength: 200
                  pattern: \S
                filename:
                  type: string
                  description: "{deploymentName}.dmn if absent."
                  maxLength: 200
            example:
              xml: <definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"
                xmlns:camunda="http://camunda.org/schema/1.0/dmn" id="m"
                name="m" namespace="https://example.org/m"><decision id="dubbel"
                name="dubbel" camunda:historyTimeToLive="30"><variable
                name="dubbel" typeRef="integer"/><literalExpression><text>2 *
                21</text></literalExpression></decision></definitions>
              deploymentName: proef
      parameters:
        - schema:
            type: string
            enum:
              - embedded
              - operaton
          in: query
          name: engine
          required: false
          description: Operaton if it is set, else the embedded one.
      security:
        - bearer: []
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - deploymentId
                      - decisions
                    properties:
                      deploymentId:
                        type: string
                      decisions:
                        type: array
                        items:
                          type: object
                          required:
                            - key
                            - version
                          properties:
                            key:
                              type: string
                            version:
                              type: integer
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/drd/deploy:
    post:
      operationId: deployChain
      summary: Deploy a chain of decisions as one model
      tags:
        - decisions
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - dmnIds
                - deploymentName
              properties:
                dmnIds:
                  type: array
                  items:
                    type: string
                  minItems: 2
                  maxItems: 100
                  description: The last is the entry point.
                deploymentName:
                  type: string
                  description: A name for the deployment.
                  minLength: 1
                  maxLength: 200
                  pattern: \S
            example:
              dmnIds: *a2
              deploymentName: keten
      parameters:
        - schema:
            type: string
            enum:
              - embedded
              - operaton
          in: query
          name: engine
          required: false
          description: Operaton if it is set, else the embedded one.
      security:
        - bearer: []
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - deploymentId
                      - decisions
                      - entryPointId
                      - filename
                      - dmnCount
                    properties:
                      deploymentId:
                        type: string
                      decisions:
                        type: array
                        items:
                          type: object
                          required:
                            - key
                            - version
                          properties:
                            key:
                              type: string
                            version:
                              type: integer
                      entryPointId:
                        type: string
                      filename:
                        type: string
                      dmnCount:
                        type: integer
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/dmns/deploy/options:
    get:
      operationId: getDeployOptions
      summary: Says that there are no anonymous test deployments
      tags:
        - decisions
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - testDeploy
                    properties:
                      testDeploy:
                        type: object
                        required:
                          - enabled
                        properties:
                          enabled:
                            type: boolean
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
              example:
                success: true
                data:
                  testDeploy:
                    enabled: false
                timestamp: 2026-01-01T12:00:00.000Z
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
  /v1/dmns/{identifier}/xml:
    get:
      operationId: getModelXml
      summary: The DMN file that holds a decision
      tags:
        - catalogue
      description: From the engine that evaluates; else from the data folders.
      parameters:
        - schema:
            type: string
            enum:
              - embedded
              - operaton
          in: query
          name: engine
          required: false
          description: Operaton if it is set, else the embedded one.
        - schema:
            type: string
          in: query
          name: endpoint
          required: false
          description: Accepted for existing clients, and never fetched.
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: identifier
          required: true
          description: The key of a decision.
      responses:
        "200":
          description: The file.
          content:
            application/xml:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process:
    get:
      operationId: m2mProcessList
      summary: The running processes; any filter of Operaton's GET /process-instance
        is passed on
      tags:
        - m2m
      description: The operation `process.list`.
      parameters:
        - schema:
            type: string
            minLength: 1
            maxLength: 255
            pattern: ^[^\x00]*$
          example: aanvraag
          in: query
          name: processDefinitionKey
          required: false
          description: Only the cases of this process.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          example: 0
          in: query
          name: firstResult
          required: false
          description: How many items to skip.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
          example: 20
          in: query
          name: maxResults
          required: false
          description: 200 if absent.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - hasMore
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties: {}
                      description: A process instance, as Operaton gives it.
                      additionalProperties: true
                  hasMore:
                    type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{key}/start:
    post:
      operationId: m2mProcessStart
      summary: Start a process
      tags:
        - m2m
      description: The operation `process.start`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                variables:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
                  example:
                    leeftijd: 30
                    bakfiets: false
                businessKey:
                  type: string
                  description: Your own name for the case.
                  minLength: 1
                  maxLength: 255
                  pattern: ^[^\x00]*$
                  example: zaak-2026-001
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: aanvraag
          in: path
          name: key
          required: true
          description: The key of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - processInstanceId
                      - businessKey
                    properties:
                      processInstanceId:
                        type: string
                      businessKey:
                        type: string
                        nullable: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{key}/start:
    post:
      operationId: tenantProcessStart
      summary: Start a process
      tags:
        - tenant
      description: The operation `process.start`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                variables:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
                  example:
                    leeftijd: 30
                    bakfiets: false
                businessKey:
                  type: string
                  description: Your own name for the case.
                  minLength: 1
                  maxLength: 255
                  pattern: ^[^\x00]*$
                  example: zaak-2026-001
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: aanvraag
          in: path
          name: key
          required: true
          description: The key of the process.
      security:
        - bearer: []
      responses:
        "201":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - processInstanceId
                      - businessKey
                      - status
                      - startTime
                    properties:
                      processInstanceId:
                        type: string
                      businessKey:
                        type: string
                        nullable: true
                      status:
                        type: string
                        description: Of the process.
                        enum:
                          - active
                          - suspended
                          - ended
                      startTime:
                        type: string
                        format: date-time
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/history:
    get:
      operationId: m2mProcessHistory
      summary: Running and ended processes, newest first
      tags:
        - m2m
      description: The operation `process.history`.
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          example: 0
          in: query
          name: firstResult
          required: false
          description: How many items to skip.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
          example: 20
          in: query
          name: maxResults
          required: false
          description: 200 if absent.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - hasMore
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties: {}
                      description: A historic process instance, as Operaton gives it.
                      additionalProperties: true
                  hasMore:
                    type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
    post:
      operationId: m2mProcessHistoryPost
      summary: Running and ended processes, newest first
      tags:
        - m2m
      description: The operation `process.history`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                processDefinitionKey:
                  type: string
                  description: Only the cases of this process.
                  minLength: 1
                  maxLength: 255
                  pattern: ^[^\x00]*$
                  example: aanvraag
                firstResult:
                  type: integer
                  minimum: 0
                  maximum: 1000000000
                  description: How many items to skip.
                  example: 0
                maxResults:
                  type: integer
                  minimum: 1
                  maximum: 1000
                  description: 200 if absent.
                  example: 20
              description: Any filter of Operaton's POST /history/process-instance.
              additionalProperties: true
        description: Any filter of Operaton's POST /history/process-instance.
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          example: 0
          in: query
          name: firstResult
          required: false
          description: How many items to skip.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
          example: 20
          in: query
          name: maxResults
          required: false
          description: 200 if absent.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - hasMore
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties: {}
                      description: A historic process instance, as Operaton gives it.
                      additionalProperties: true
                  hasMore:
                    type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/history:
    get:
      operationId: tenantProcessHistory
      summary: Running and ended processes, newest first
      tags:
        - tenant
      description: The operation `process.history`.
      parameters:
        - schema:
            type: string
            minLength: 1
            maxLength: 255
            pattern: ^[^\x00]*$
          example: burger-1
          in: query
          name: applicantId
          required: false
          description: Required. For a citizen, their own `sub`.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          example: 0
          in: query
          name: firstResult
          required: false
          description: How many items to skip.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
          example: 20
          in: query
          name: maxResults
          required: false
          description: 200 if absent.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - hasMore
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties: {}
                      description: A historic process instance, as Operaton gives it.
                      additionalProperties: true
                  hasMore:
                    type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{id}/status:
    get:
      operationId: m2mProcessStatus
      summary: The state of a running process
      tags:
        - m2m
      description: The operation `process.status`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - processInstanceId
                      - businessKey
                      - definitionId
                      - status
                      - ended
                      - suspended
                    properties:
                      processInstanceId:
                        type: string
                      businessKey:
                        type: string
                        nullable: true
                      definitionId:
                        type: string
                      status:
                        type: string
                        description: Of the process.
                        enum:
                          - active
                          - suspended
                          - ended
                      ended:
                        type: boolean
                      suspended:
                        type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{id}/status:
    get:
      operationId: tenantProcessStatus
      summary: The state of a running process
      tags:
        - tenant
      description: The operation `process.status`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - processInstanceId
                      - businessKey
                      - definitionId
                      - status
                      - ended
                      - suspended
                    properties:
                      processInstanceId:
                        type: string
                      businessKey:
                        type: string
                        nullable: true
                      definitionId:
                        type: string
                      status:
                        type: string
                        description: Of the process.
                        enum:
                          - active
                          - suspended
                          - ended
                      ended:
                        type: boolean
                      suspended:
                        type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{id}/variables:
    get:
      operationId: m2mProcessVariables
      summary: The variables of a running process
      tags:
        - m2m
      description: The operation `process.variables`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: Plain values, by name.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{id}/variables:
    get:
      operationId: tenantProcessVariables
      summary: The variables of a running process
      tags:
        - tenant
      description: The operation `process.variables`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: Plain values, by name.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{id}/historic-variables:
    get:
      operationId: m2mProcessHistoricVariables
      summary: The variables of a running or ended process
      tags:
        - m2m
      description: The operation `process.historic-variables`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: Plain values, by name.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{id}/historic-variables:
    get:
      operationId: tenantProcessHistoricVariables
      summary: The variables of a running or ended process
      tags:
        - tenant
      description: The operation `process.historic-variables`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: Plain values, by name.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{id}/decision-document:
    get:
      operationId: m2mProcessDecisionDocument
      summary: The document template that the model of a process names
      tags:
        - m2m
      description: The operation `process.decision-document`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - template
                properties:
                  success:
                    type: boolean
                  template:
                    type: object
                    properties: {}
                    description: As it was deployed.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{id}/decision-document:
    get:
      operationId: tenantProcessDecisionDocument
      summary: The document template that the model of a process names
      tags:
        - tenant
      description: The operation `process.decision-document`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - template
                properties:
                  success:
                    type: boolean
                  template:
                    type: object
                    properties: {}
                    description: As it was deployed.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{key}/start-form:
    get:
      operationId: m2mProcessStartForm
      summary: The start form of a process
      tags:
        - m2m
      description: The operation `process.start-form`.
      parameters:
        - schema:
            type: string
          example: aanvraag
          in: path
          name: key
          required: true
          description: The key of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: The form, as it was deployed.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{key}/start-form:
    get:
      operationId: tenantProcessStartForm
      summary: The start form of a process
      tags:
        - tenant
      description: The operation `process.start-form`.
      parameters:
        - schema:
            type: string
          example: aanvraag
          in: path
          name: key
          required: true
          description: The key of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: The form, as it was deployed.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{key}/variable-hints:
    get:
      operationId: m2mProcessVariableHints
      summary: The variables that recent cases of a process had
      tags:
        - m2m
      description: The operation `process.variable-hints`.
      parameters:
        - schema:
            type: string
          example: aanvraag
          in: path
          name: key
          required: true
          description: The key of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - variables
                properties:
                  success:
                    type: boolean
                  variables:
                    type: array
                    items:
                      type: object
                      required:
                        - name
                        - type
                      properties:
                        name:
                          type: string
                        type:
                          type: string
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{key}/variable-hints:
    get:
      operationId: tenantProcessVariableHints
      summary: The variables that recent cases of a process had
      tags:
        - tenant
      description: The operation `process.variable-hints`.
      parameters:
        - schema:
            type: string
          example: aanvraag
          in: path
          name: key
          required: true
          description: The key of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - variables
                properties:
                  success:
                    type: boolean
                  variables:
                    type: array
                    items:
                      type: object
                      required:
                        - name
                        - type
                      properties:
                        name:
                          type: string
                        type:
                          type: string
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/process/{id}:
    delete:
      operationId: m2mProcessDelete
      summary: Cancel a process
      tags:
        - m2m
      description: The operation `process.delete`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  description: For the audit log.
                  minLength: 1
                  maxLength: 255
                  pattern: ^[^\x00]*$
                  example: Ingetrokken
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - message
                      - processInstanceId
                    properties:
                      message:
                        type: string
                      processInstanceId:
                        type: string
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/process/{id}:
    delete:
      operationId: tenantProcessDelete
      summary: Cancel a process
      tags:
        - tenant
      description: The operation `process.delete`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                reason:
                  type: string
                  description: For the audit log.
                  minLength: 1
                  maxLength: 255
                  pattern: ^[^\x00]*$
                  example: Ingetrokken
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the process.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - message
                      - processInstanceId
                    properties:
                      message:
                        type: string
                      processInstanceId:
                        type: string
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/task:
    get:
      operationId: m2mTaskList
      summary: The open tasks, newest first
      tags:
        - m2m
      description: The operation `task.list`.
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          example: 0
          in: query
          name: firstResult
          required: false
          description: How many items to skip.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
          example: 20
          in: query
          name: maxResults
          required: false
          description: 200 if absent.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - hasMore
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties: {}
                      description: A task as Operaton gives it, with `processDefinitionKey`.
                      additionalProperties: true
                  hasMore:
                    type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/task:
    get:
      operationId: tenantTaskList
      summary: The open tasks, newest first
      tags:
        - tenant
      description: The operation `task.list`.
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          example: 0
          in: query
          name: firstResult
          required: false
          description: How many items to skip.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
          example: 20
          in: query
          name: maxResults
          required: false
          description: 200 if absent.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - hasMore
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties: {}
                      description: A task as Operaton gives it, with `processDefinitionKey`.
                      additionalProperties: true
                  hasMore:
                    type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/task/history:
    get:
      operationId: tenantTaskHistory
      summary: The finished tasks, newest first
      tags:
        - tenant
      description: The operation `task.history`.
      parameters:
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          example: 0
          in: query
          name: firstResult
          required: false
          description: How many items to skip.
        - schema:
            type: integer
            minimum: 1
            maximum: 1000
          example: 20
          in: query
          name: maxResults
          required: false
          description: 200 if absent.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - hasMore
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties: {}
                      description: A historic task, as Operaton gives it.
                      additionalProperties: true
                  hasMore:
                    type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/task/{id}:
    get:
      operationId: m2mTaskGet
      summary: An open task
      tags:
        - m2m
      description: The operation `task.get`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: As Operaton gives it.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/task/{id}:
    get:
      operationId: tenantTaskGet
      summary: An open task
      tags:
        - tenant
      description: The operation `task.get`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: As Operaton gives it.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/task/{id}/variables:
    get:
      operationId: m2mTaskVariables
      summary: The variables of the process of a task
      tags:
        - m2m
      description: The operation `task.variables`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: Plain values, by name.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/task/{id}/variables:
    get:
      operationId: tenantTaskVariables
      summary: The variables of the process of a task
      tags:
        - tenant
      description: The operation `task.variables`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: Plain values, by name.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/task/{id}/form-schema:
    get:
      operationId: m2mTaskFormSchema
      summary: The form of a task
      tags:
        - m2m
      description: The operation `task.form-schema`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: The form, as it was deployed.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/task/{id}/form-schema:
    get:
      operationId: tenantTaskFormSchema
      summary: The form of a task
      tags:
        - tenant
      description: The operation `task.form-schema`.
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: The form, as it was deployed.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/task/{id}/claim:
    post:
      operationId: m2mTaskClaim
      summary: Claim a task
      tags:
        - m2m
      description: The operation `task.claim`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                userId:
                  type: string
                  description: Another than the caller needs task.claim-for-others.
                  minLength: 1
                  maxLength: 255
                  pattern: ^[^\x00]*$
                  example: behandelaar-1
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - taskId
                      - assignee
                      - claimed
                    properties:
                      taskId:
                        type: string
                      assignee:
                        type: string
                      claimed:
                        type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/task/{id}/claim:
    post:
      operationId: tenantTaskClaim
      summary: Claim a task
      tags:
        - tenant
      description: The operation `task.claim`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties: {}
              description: "Not used: the task goes to the caller."
              additionalProperties: true
        description: "Not used: the task goes to the caller."
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - taskId
                      - assignee
                    properties:
                      taskId:
                        type: string
                      assignee:
                        type: string
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/task/{id}/complete:
    post:
      operationId: m2mTaskComplete
      summary: Complete a task
      tags:
        - m2m
      description: The operation `task.complete`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                variables:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
                  example:
                    leeftijd: 30
                    bakfiets: false
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - taskId
                      - completed
                    properties:
                      taskId:
                        type: string
                      completed:
                        type: boolean
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/task/{id}/complete:
    post:
      operationId: tenantTaskComplete
      summary: Complete a task
      tags:
        - tenant
      description: The operation `task.complete`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                variables:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
                  example:
                    leeftijd: 30
                    bakfiets: false
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: 0b8f6c1e-5d2a-11f1-9c3b-0242ac120002
          in: path
          name: id
          required: true
          description: The id of the task.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - taskId
                      - status
                    properties:
                      taskId:
                        type: string
                      status:
                        type: string
                        description: Of the task.
                        enum:
                          - completed
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "409":
          description: The request conflicts with the state of the engine.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "501":
          description: This needs Operaton.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/decision/{key}/evaluate:
    post:
      operationId: m2mDecisionEvaluate
      summary: Evaluate a decision
      tags:
        - m2m
      description: The operation `decision.evaluate`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                variables:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
                  example:
                    leeftijd: 30
                    bakfiets: false
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: key
          required: true
          description: The key of the decision.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      additionalProperties: true
                      description: "A row: `{type, value, valueInfo}` for each output."
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: The state folder is damaged.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/decision/{key}/evaluate:
    post:
      operationId: tenantDecisionEvaluate
      summary: Evaluate a decision
      tags:
        - tenant
      description: The operation `decision.evaluate`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                variables:
                  type: object
                  additionalProperties: true
                  description: "By name: `{value, type}` as Operaton takes it, or a plain JSON
                    value."
                  example:
                    leeftijd: 30
                    bakfiets: false
              additionalProperties: false
      parameters:
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: key
          required: true
          description: The key of the decision.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      additionalProperties: true
                      description: "A row: `{type, value, valueInfo}` for each output."
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: The state folder is damaged.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/m2m/decision/{key}:
    get:
      operationId: m2mDecisionGet
      summary: The latest version of a decision
      tags:
        - m2m
      description: The operation `decision.get`.
      parameters:
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: key
          required: true
          description: The key of the decision.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: As Operaton describes one.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: The state folder is damaged.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/decision/{key}:
    get:
      operationId: tenantDecisionGet
      summary: The latest version of a decision
      tags:
        - tenant
      description: The operation `decision.get`.
      parameters:
        - schema:
            type: string
          example: fietsvergoeding
          in: path
          name: key
          required: true
          description: The key of the decision.
      security:
        - bearer: []
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    properties: {}
                    description: As Operaton describes one.
                    additionalProperties: true
                description: Done.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "500":
          description: The state folder is damaged.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /v1/admin/audit:
    get:
      operationId: getAudit
      summary: The audit log of all tenants, newest first
      tags:
        - server
      parameters:
        - schema:
            type: integer
            minimum: 1
            maximum: 200
          example: 20
          in: query
          name: limit
          required: false
          description: 50 if absent.
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000000
          example: 0
          in: query
          name: offset
          required: false
          description: How many rows to skip.
      security:
        - bearer: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - items
                      - pagination
                    properties:
                      items:
                        type: array
                        items:
                          type: object
                          required:
                            - id
                            - timestamp
                            - created_at
                            - tenant_id
                            - user_id
                            - action
                            - resource_type
                            - resource_id
                            - details
                            - ip_address
                            - user_agent
                            - result
                            - error_message
                            - request_id
                          properties:
                            id:
                              type: integer
                            timestamp:
                              type: string
                              format: date-time
                            created_at:
                              type: string
                              format: date-time
                            tenant_id:
                              type: string
                              description: The claim `municipality`, else the client.
                            user_id:
                              type: string
                            action:
                              type: string
                            resource_type:
                              type: string
                              nullable: true
                            resource_id:
                              type: string
                              nullable: true
                            details:
                              type: object
                              properties: {}
                              additionalProperties: true
                            ip_address:
                              type: string
                              nullable: true
                            user_agent:
                              type: string
                              nullable: true
                            result:
                              type: string
                              description: "`pending` announces a change."
                              enum:
                                - pending
                                - success
                                - failure
                                - error
                            error_message:
                              type: string
                              nullable: true
                            request_id:
                              type: string
                      pagination:
                        type: object
                        required:
                          - limit
                          - offset
                          - total
                          - hasMore
                        properties:
                          limit:
                            type: integer
                          offset:
                            type: integer
                          total:
                            type: integer
                          hasMore:
                            type: boolean
                description: One page.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "401":
          description: There is no valid token.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "403":
          description: The token does not allow this.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "429":
          description: The rate limit is reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "503":
          description: The server cannot do this now; `code` says why.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
  /toc/{path}:
    get:
      operationId: getContents
      summary: The table of contents
      tags:
        - history
      parameters:
        - schema:
            type: string
            minLength: 1
          in: query
          name: path_delimiter
          required: false
          description: As for /rules.
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
        - schema:
            type: string
          example: BWBR9999901, Artikel 3
          in: path
          name: path
          required: true
          description: A path, as for /rules.
      responses:
        "200":
          description: Each item may have items of its own.
          content:
            application/json:
              schema:
                type: object
                required:
                  - id
                  - kind
                  - iri
                  - items
                properties:
                  id:
                    type: string
                  kind:
                    type: string
                  iri:
                    type: string
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - iri
                      properties:
                        id:
                          type: string
                        iri:
                          type: string
                      additionalProperties: true
                additionalProperties: true
                description: Each item may have items of its own.
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /versions/{path}:
    get:
      operationId: listVersions
      summary: The versions of a law, and in which of them a provision changed
      tags:
        - history
      parameters:
        - schema:
            type: string
            minLength: 1
          in: query
          name: path_delimiter
          required: false
          description: As for /rules.
        - schema:
            type: integer
            minimum: 1
            maximum: 500
            default: 100
          in: query
          name: limit
          required: false
        - schema:
            type: integer
            minimum: 0
          in: query
          name: offset
          required: false
          description: How many items to skip.
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
        - schema:
            type: string
          example: BWBR9999901, Artikel 3
          in: path
          name: path
          required: true
          description: A path, as for /rules.
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - total
                  - confirmed
                  - items
                properties:
                  total:
                    type: integer
                  confirmed:
                    type: boolean
                    description: False if only the local files are behind the list.
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - id
                        - superseded
                        - changed
                      properties:
                        id:
                          type: string
                        validFrom:
                          type: string
                        validUntil:
                          type: string
                          description: The first day on which it is no longer valid.
                        superseded:
                          type: boolean
                        changed:
                          type: boolean
                          nullable: true
                      additionalProperties: true
                description: Oldest first.
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /diff/{path}:
    get:
      operationId: getDiff
      summary: What differs between two versions
      tags:
        - history
      parameters:
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: A date or a version id; the version before `to` if absent.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: A date or a version id; the version that the id names if absent.
        - schema:
            type: string
            minLength: 1
          in: query
          name: path_delimiter
          required: false
          description: As for /rules.
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
        - schema:
            type: string
          example: BWBR9999901, Artikel 3
          in: path
          name: path
          required: true
          description: A path, as for /rules.
      responses:
        "200":
          description: What is removed comes first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - from
                  - to
                  - changes
                properties:
                  from:
                    type: string
                  to:
                    type: string
                  changes:
                    type: array
                    items:
                      type: object
                      required:
                        - change
                        - key
                        - display
                        - iri
                        - before
                        - after
                      properties:
                        change:
                          type: string
                          description: What happened.
                          enum:
                            - added
                            - removed
                            - changed
                            - moved
                        key:
                          type: string
                        display:
                          type: string
                        iri:
                          type: string
                        before:
                          type: string
                          nullable: true
                        after:
                          type: string
                          nullable: true
                        fromKey:
                          type: string
                      additionalProperties: true
                description: What is removed comes first.
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /v1/impact/{law}:
    get:
      operationId: getImpact
      summary: The norms and decision rules that rest on text which changed
      tags:
        - history
      parameters:
        - schema:
            type: string
          in: query
          name: from
          required: false
          description: A date or a version id; the version before `to` if absent.
        - schema:
            type: string
          in: query
          name: to
          required: false
          description: A date or a version id; the version that the id names if absent.
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
        - schema:
            type: string
          example: BWBR9999901
          in: path
          name: law
          required: true
          description: The id of a law.
      responses:
        "200":
          description: In `data`.
          content:
            application/json:
              schema:
                type: object
                required:
                  - success
                  - data
                  - timestamp
                properties:
                  success:
                    type: boolean
                  data:
                    type: object
                    required:
                      - from
                      - to
                      - affected
                      - dangling
                      - models
                    properties:
                      from:
                        type: string
                      to:
                        type: string
                      affected:
                        type: array
                        items:
                          type: object
                          required:
                            - kind
                            - iri
                            - citation
                            - rule
                            - path
                            - before
                            - after
                            - models
                          properties:
                            kind:
                              type: string
                              description: What cites.
                              enum:
                                - norm
                                - decisionRule
                            iri:
                              type: string
                            citation:
                              type: string
                            rule:
                              type: string
                              description: The address of the provision.
                            path:
                              type: string
                            before:
                              type: string
                              nullable: true
                            after:
                              type: string
                              nullable: true
                            models:
                              type: array
                              items:
                                type: string
                      dangling:
                        type: array
                        items:
                          type: object
                          required:
                            - kind
                            - iri
                            - citation
                          properties:
                            kind:
                              type: string
                              description: What cites.
                              enum:
                                - norm
                                - decisionRule
                            iri:
                              type: string
                            citation:
                              type: string
                      models:
                        type: array
                        items:
                          type: object
                          required:
                            - id
                            - identifier
                            - validationStatus
                          properties:
                            id:
                              type: string
                            identifier:
                              type: string
                            validationStatus:
                              type: string
                  timestamp:
                    type: string
                    format: date-time
                description: In `data`.
                additionalProperties: true
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /search:
    get:
      operationId: search
      summary: Search the current text of the local laws, or look up a citation
      tags:
        - rules
      parameters:
        - schema:
            type: string
            pattern: \S
            maxLength: 500
          example: bakfiets
          in: query
          name: q
          required: true
          description: Words, or a citation.
        - schema:
            type: string
          in: query
          name: set
          required: false
          description: Only this law.
        - schema:
            type: integer
            minimum: 1
            maximum: 200
            default: 20
          in: query
          name: limit
          required: false
        - schema:
            type: integer
            minimum: 0
          in: query
          name: offset
          required: false
          description: How many items to skip.
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
      responses:
        "200":
          description: Best first.
          content:
            application/json:
              schema:
                type: object
                required:
                  - total
                  - items
                  - complete
                properties:
                  total:
                    type: integer
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - iri
                        - display
                        - snippet
                        - set
                      properties:
                        iri:
                          type: string
                        display:
                          type: string
                        snippet:
                          type: string
                        set:
                          type: string
                        title:
                          type: string
                  complete:
                    type: boolean
                    description: False while the index is being built, and if it is full.
                  citation:
                    type: boolean
                description: Best first.
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /links/{path}:
    get:
      operationId: getLinks
      summary: What a rule refers to, and what refers to it or rests on it
      tags:
        - rules
      parameters:
        - schema:
            type: string
            minLength: 1
          in: query
          name: path_delimiter
          required: false
          description: As for /rules.
        - schema:
            type: string
            enum:
              - json
              - html
          in: query
          name: format
          required: false
          description: "`html` is the page that a browser gets."
        - schema:
            type: string
          in: query
          name: language
          required: false
          description: "Of the page: `nl` or `en`. Wins over Accept-Language."
        - schema:
            type: string
          example: BWBR9999901, Artikel 3
          in: path
          name: path
          required: true
          description: A path, as for /rules.
      responses:
        "200":
          description: The links.
          content:
            application/json:
              schema:
                type: object
                required:
                  - outgoing
                  - incoming
                  - complete
                properties:
                  outgoing:
                    type: array
                    items:
                      type: object
                      required:
                        - kind
                        - iri
                        - display
                        - resolved
                      properties:
                        kind:
                          type: string
                          description: What it is.
                          enum:
                            - provision
                            - norm
                            - decisionRule
                            - other
                        iri:
                          type: string
                        display:
                          type: string
                        resolved:
                          type: boolean
                          description: False if the IRI is a way to look the rule up, and not its address.
                  incoming:
                    type: array
                    items:
                      type: object
                      required:
                        - kind
                        - iri
                        - display
                        - resolved
                      properties:
                        kind:
                          type: string
                          description: What it is.
                          enum:
                            - provision
                            - norm
                            - decisionRule
                            - other
                        iri:
                          type: string
                        display:
                          type: string
                        resolved:
                          type: boolean
                          description: False if the IRI is a way to look the rule up, and not its address.
                  complete:
                    type: boolean
                    description: False while the index is being built, and if it is full.
                description: The links.
            text/html:
              schema:
                type: string
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "404":
          description: There is no such thing.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "422":
          description: The source file is bad, the model fails, or the answer takes too
            much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "502":
          description: Another server failed.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
        "504":
          description: The time limit was reached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
            text/html:
              schema:
                type: string
  /mcp:
    post:
      operationId: callMcp
      summary: The Model Context Protocol, over Streamable HTTP without sessions
      tags:
        - agents
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - jsonrpc
              properties:
                jsonrpc:
                  type: string
                  example: "2.0"
                id:
                  example: 1
                method:
                  type: string
                  example: tools/list
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema:
                type: object
                required:
                  - jsonrpc
                properties:
                  jsonrpc:
                    type: string
                description: The answer.
                additionalProperties: true
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "202":
          description: A notification is taken.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "304":
          description: If-None-Match holds the current ETag.
          headers:
            API-Version:
              $ref: "#/components/headers/ApiVersion"
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "413":
          description: The body is too large.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "415":
          description: The body has the wrong media type.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
servers:
  - url: /
