openapi: 3.0.3
info:
  title: cprmv-server
  description: Each article, paragraph and list item of Dutch and EU law by its
    address, as linked data.
  version: 0.1.0
  license:
    name: EUPL-1.2
    url: https://spdx.org/licenses/EUPL-1.2.html
components:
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
            - UNKNOWN_FORMAT
            - NOT_FOUND
            - RULE_SET_NOT_FOUND
            - VERSION_NOT_FOUND
            - RULE_NOT_FOUND
            - LANGUAGE_NOT_FOUND
            - RESOURCE_NOT_FOUND
            - METHOD_NOT_ALLOWED
            - NOT_ACCEPTABLE
            - NOT_REPRESENTABLE
            - PATH_TOO_LONG
            - TOO_MUCH_WORK
            - BAD_SOURCE
            - INVALID_SETTING
            - INTERNAL_ERROR
            - UPSTREAM_FAILED
            - UPSTREAM_TIMEOUT
        detail:
          type: string
        error:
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
        "304":
          description: If-None-Match holds the current ETag.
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
        "304":
          description: If-None-Match holds the current ETag.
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
        - schema:
            type: integer
            minimum: 0
          in: query
          name: offset
          required: false
          description: How many items to skip.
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
        "304":
          description: If-None-Match holds the current ETag.
        "400":
          description: The request is wrong.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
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
          in: query
          name: format
          required: false
          description: "Wins over Accept. Without either: cprmv-json."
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
            cprmv-json.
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
        "300":
          description: The path fits several rules; `candidates` lists them.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "304":
          description: If-None-Match holds the current ETag.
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
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, or the answer takes too much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: A repository failed, and nothing is cached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: A repository did not answer in time, and nothing is cached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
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
        "304":
          description: If-None-Match holds the current ETag.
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
          description: The source file is bad, or the answer takes too much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: A repository failed, and nothing is cached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: A repository did not answer in time, and nothing is cached.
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
        "304":
          description: If-None-Match holds the current ETag.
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
          description: The source file is bad, or the answer takes too much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: A repository failed, and nothing is cached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: A repository did not answer in time, and nothing is cached.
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
          in: query
          name: format
          required: false
          description: "Wins over Accept. Without either: json-ld."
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
        "304":
          description: If-None-Match holds the current ETag.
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
          in: query
          name: format
          required: false
          description: "Wins over Accept. Without either: cprmv-json."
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
        "300":
          description: The path fits several rules; `candidates` lists them.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "304":
          description: If-None-Match holds the current ETag.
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
        "414":
          description: The path is too long.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "422":
          description: The source file is bad, or the answer takes too much work.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "502":
          description: A repository failed, and nothing is cached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "504":
          description: A repository did not answer in time, and nothing is cached.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
servers:
  - url: /
