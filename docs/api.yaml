# Generated from the server's schemas by `npm run describe`.
openapi: 3.0.3
paths:
  /:
    get:
      operationId: getRoot
      parameters: []
      responses:
        "200":
          description: The address of each section
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RootResponse"
      summary: The address of each section
      tags:
        - health
  /health:
    get:
      operationId: getHealth
      parameters: []
      responses:
        "200":
          description: What is usable, and who holds the lock
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HealthResponse"
      summary: What is usable, and who holds the lock
      tags:
        - health
  /methods:
    get:
      operationId: getMethods
      parameters: []
      responses:
        "200":
          description: The three methods
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MethodsResponse"
      summary: The three methods
      tags:
        - health
  /models:
    get:
      operationId: getModels
      parameters: []
      responses:
        "200":
          description: Every model's card
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelsResponse"
      summary: Every model's card
      tags:
        - health
  /resume:
    get:
      operationId: getResume
      parameters: []
      responses:
        "200":
          description: The site owner's CV, if there is one
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResumeResponse"
      summary: The site owner's CV, if there is one
      tags:
        - health
  /metrics:
    get:
      operationId: getMetrics
      parameters: []
      responses:
        "200":
          description: Metrics for Prometheus
          content:
            text/plain:
              schema:
                type: string
      summary: Metrics for Prometheus
      tags:
        - health
  /debug/force-unlock:
    post:
      description: Answers once the run has stopped, so two runs never overlap.
      operationId: forceUnlockInferenceLock
      parameters: []
      responses:
        "200":
          description: Cancel the running inference
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UnlockResponse"
        "403":
          description: "`EDGEWISE_DEBUG` is not set."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DebugOnlyResponse"
      summary: Cancel the running inference
      tags:
        - health
  /coins/datasets:
    get:
      operationId: getCoinsDatasets
      parameters: []
      responses:
        "200":
          description: The usable knowledge graphs
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsDatasetsResponse"
      summary: The usable knowledge graphs
      tags:
        - coins
  /coins/datasets/{dataset_id}/entities:
    get:
      description: Exact matches come first, then prefixes, then the rest.
      operationId: getCoinsEntities
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: page
          required: false
          in: query
          description: Counted from 1.
          schema:
            default: 1
            description: Counted from 1.
            type: integer
            minimum: 1
        - name: page_size
          required: false
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 200
        - name: q
          required: false
          in: query
          description: Part of a name or label, in any case and with or without accents.
          schema:
            description: Part of a name or label, in any case and with or without accents.
            type: string
            maxLength: 500
        - name: ids
          required: false
          in: query
          description: Lists these ids, separated by commas, instead of searching.
          schema:
            description: Lists these ids, separated by commas, instead of searching.
            type: string
            pattern: ^\d{1,9}(,\d{1,9}){0,199}$
      responses:
        "200":
          description: Search the entities
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsEntitiesResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "422":
          description: "`INFERENCE_ERROR`: an id is out of range, or the model failed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Search the entities
      tags:
        - coins
  /coins/datasets/{dataset_id}/relations:
    get:
      operationId: getCoinsRelations
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: page
          required: false
          in: query
          description: Counted from 1.
          schema:
            default: 1
            description: Counted from 1.
            type: integer
            minimum: 1
        - name: page_size
          required: false
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 200
        - name: q
          required: false
          in: query
          description: Part of a name or label, in any case and with or without accents.
          schema:
            description: Part of a name or label, in any case and with or without accents.
            type: string
            maxLength: 500
        - name: ids
          required: false
          in: query
          description: Lists these ids, separated by commas, instead of searching.
          schema:
            description: Lists these ids, separated by commas, instead of searching.
            type: string
            pattern: ^\d{1,9}(,\d{1,9}){0,199}$
      responses:
        "200":
          description: Search the relations
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsRelationsResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "422":
          description: "`INFERENCE_ERROR`: an id is out of range, or the model failed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Search the relations
      tags:
        - coins
  /coins/datasets/{dataset_id}/sample-triples:
    get:
      operationId: getCoinsSampleTriples
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: count
          required: false
          in: query
          schema:
            default: 10
            type: integer
            minimum: 1
            maximum: 50
        - name: seed
          required: false
          in: query
          description: Any text, such as a date. The same seed gives the same sample.
          schema:
            description: Any text, such as a date. The same seed gives the same sample.
            type: string
            maxLength: 200
      responses:
        "200":
          description: Random training triples
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsSampleTriplesResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Random training triples
      tags:
        - coins
  /coins/datasets/{dataset_id}/sample-query:
    get:
      operationId: getCoinsSampleQuery
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: query_structure
          required: true
          in: query
          schema:
            type: string
            enum:
              - 1p
              - 2p
              - 3p
              - 2i
              - 3i
              - ip
              - pi
        - name: count
          required: false
          in: query
          schema:
            default: 1
            type: integer
            minimum: 1
            maximum: 10
        - name: seed
          required: false
          in: query
          description: Any text, such as a date. The same seed gives the same sample.
          schema:
            description: Any text, such as a date. The same seed gives the same sample.
            type: string
            maxLength: 200
      responses:
        "200":
          description: Random queries that the training graph answers
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsSampleQueryResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Random queries that the training graph answers
      tags:
        - coins
  /coins/datasets/{dataset_id}/triples:
    get:
      operationId: getCoinsTriples
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: page
          required: false
          in: query
          description: Counted from 1.
          schema:
            default: 1
            description: Counted from 1.
            type: integer
            minimum: 1
        - name: page_size
          required: false
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 200
        - name: head
          required: false
          in: query
          schema:
            type: integer
        - name: relation
          required: false
          in: query
          schema:
            type: integer
        - name: tail
          required: false
          in: query
          schema:
            type: integer
      responses:
        "200":
          description: The triples that match a pattern of ids
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsTriplesResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "422":
          description: "`INFERENCE_ERROR`: an id is out of range, or the model failed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: The triples that match a pattern of ids
      tags:
        - coins
  /coins/datasets/{dataset_id}/entities/{entity_id}/similar:
    get:
      operationId: getCoinsSimilarEntities
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: entity_id
          required: true
          in: path
          schema:
            type: integer
        - name: algorithm
          required: false
          in: query
          schema:
            default: complex
            type: string
            enum:
              - transe
              - distmult
              - complex
              - rotate
              - q2b
              - kbgat
        - name: count
          required: false
          in: query
          schema:
            default: 10
            type: integer
            minimum: 1
            maximum: 100
      responses:
        "200":
          description: The entities with the closest embeddings
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsSimilarResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "422":
          description: "`INFERENCE_ERROR`: an id is out of range, or the model failed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "429":
          description: "`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: The entities with the closest embeddings
      tags:
        - coins
  /coins/datasets/{dataset_id}/export:
    get:
      operationId: exportCoinsDataset
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: format
          required: false
          in: query
          schema:
            default: tsv
            type: string
            enum:
              - tsv
              - csv
              - ntriples
              - turtle
      responses:
        "200":
          description: The whole graph as a file
          content:
            text/tab-separated-values:
              schema:
                type: string
            text/csv:
              schema:
                type: string
            application/n-triples:
              schema:
                type: string
            text/turtle:
              schema:
                type: string
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: The whole graph as a file
      tags:
        - coins
  /coins/models:
    get:
      operationId: getCoinsModels
      parameters: []
      responses:
        "200":
          description: The algorithms, and where each is trained
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsModelsResponse"
      summary: The algorithms, and where each is trained
      tags:
        - coins
  /coins/query-structures:
    get:
      operationId: getCoinsQueryStructures
      parameters: []
      responses:
        "200":
          description: The seven query templates
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsQueryStructuresResponse"
      summary: The seven query templates
      tags:
        - coins
  /coins/predict:
    post:
      description: The keys of `anchors`, `variables` and `relations` are the node and edge ids of the template.
      operationId: coinsPredict
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CoinsPredictRequest"
      responses:
        "200":
          description: Rank entities for a query's target
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CoinsPredictResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "422":
          description: "`INFERENCE_ERROR`: an id is out of range, or the model failed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "429":
          description: "`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Rank entities for a query's target
      tags:
        - coins
  /graph-generation/datasets:
    get:
      operationId: getGraphGenDatasets
      parameters: []
      responses:
        "200":
          description: The kinds of graph that can be generated
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GraphGenDatasetsResponse"
      summary: The kinds of graph that can be generated
      tags:
        - graph-generation
  /graph-generation/sampling-modes:
    get:
      operationId: getGraphGenSamplingModes
      parameters: []
      responses:
        "200":
          description: The samplers and their parameters
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GraphGenSamplingModesResponse"
      summary: The samplers and their parameters
      tags:
        - graph-generation
  /graph-generation/generate:
    post:
      description: "Server-Sent Events: any number of `progress` (GraphGenProgressEvent) and `preview` (a
        PNG data URI, not JSON), then one `result` (GraphGenStandardResponse or
        GraphGenMultiProxResponse) or one `error` (StreamError)."
      operationId: graphGenGenerate
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GraphGenGenerateRequest"
      responses:
        "200":
          description: Generate a graph
          content:
            text/event-stream:
              schema:
                type: string
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "429":
          description: "`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Generate a graph
      tags:
        - graph-generation
  /graph-generation/continue:
    post:
      description: "Server-Sent Events: any number of `progress` (GraphGenProgressEvent) and `preview` (a
        PNG data URI, not JSON), then one `result` (GraphGenMultiProxResponse) or one `error`
        (StreamError)."
      operationId: graphGenContinue
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ContinueRequest"
      responses:
        "200":
          description: Run the next round of a MultiProx generation
          content:
            text/event-stream:
              schema:
                type: string
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "429":
          description: "`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Run the next round of a MultiProx generation
      tags:
        - graph-generation
  /kg-anomaly/datasets:
    get:
      operationId: getKgAnomalyDatasets
      parameters: []
      responses:
        "200":
          description: The graphs that have a denoiser
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KgAnomalyDatasetsResponse"
      summary: The graphs that have a denoiser
      tags:
        - kg-anomaly
  /kg-anomaly/datasets/{dataset_id}/sample-subgraphs:
    get:
      description: Each can be posted to `correct` as it is.
      operationId: getKgAnomalySampleSubgraphs
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: count
          required: false
          in: query
          schema:
            default: 5
            type: integer
            minimum: 1
            maximum: 10
        - name: page
          required: false
          in: query
          description: The subgraphs are a fixed sequence; this picks the next `count`.
          schema:
            default: 1
            description: The subgraphs are a fixed sequence; this picks the next `count`.
            type: integer
            minimum: 1
            maximum: 1000000
        - name: noise_level
          required: false
          in: query
          description: Applies the model's forward process at this level.
          schema:
            description: Applies the model's forward process at this level.
            type: number
            minimum: 0
            exclusiveMinimum: true
            maximum: 1
        - name: task
          required: false
          in: query
          description: "`correct` noises the later half of the nodes, and `generate` all."
          schema:
            default: correct
            description: "`correct` noises the later half of the nodes, and `generate` all."
            type: string
            enum:
              - correct
              - generate
        - name: seed
          required: false
          in: query
          description: The same seed gives the same noise.
          schema:
            description: The same seed gives the same noise.
            type: integer
      responses:
        "200":
          description: Subgraphs grown around test triples, clean or noised
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KgAnomalySampleSubgraphsResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Subgraphs grown around test triples, clean or noised
      tags:
        - kg-anomaly
  /kg-anomaly/datasets/{dataset_id}/suspects:
    get:
      description: Each was scored by a model that did not train on it.
      operationId: getKgAnomalySuspects
      parameters:
        - name: dataset_id
          required: true
          in: path
          description: An id from the list of datasets.
          schema:
            type: string
            description: An id from the list of datasets.
        - name: page
          required: false
          in: query
          description: Counted from 1.
          schema:
            default: 1
            description: Counted from 1.
            type: integer
            minimum: 1
        - name: page_size
          required: false
          in: query
          schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 200
      responses:
        "200":
          description: The graph's own triples, least plausible first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KgAnomalySuspectsResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: The graph's own triples, least plausible first
      tags:
        - kg-anomaly
  /kg-anomaly/score:
    post:
      description: Calibrated on held-out true triples against as many false ones. Triples that the ranker
        trained on score too high.
      operationId: kgAnomalyScore
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KgAnomalyScoreRequest"
      responses:
        "200":
          description: How plausible these triples are
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KgAnomalyScoreResponse"
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "422":
          description: "`INFERENCE_ERROR`: an id is out of range, or the model failed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "429":
          description: "`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: How plausible these triples are
      tags:
        - kg-anomaly
  /kg-anomaly/correct:
    post:
      description: "Server-Sent Events: any number of `progress` (KgAnomalyProgressEvent) and `preview` (a
        PNG data URI, not JSON), then one `result` (KgAnomalyStandardResponse or
        KgAnomalyMultiProxResponse) or one `error` (StreamError)."
      operationId: kgAnomalyCorrect
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KgAnomalyCorrectRequest"
      responses:
        "200":
          description: Repair a subgraph's edges, or draw them anew
          content:
            text/event-stream:
              schema:
                type: string
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "404":
          description: "`NOT_FOUND`: there is no such dataset."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "422":
          description: "`INFERENCE_ERROR`: an id is out of range, or the model failed."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "429":
          description: "`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "503":
          description: "`MODEL_UNAVAILABLE`: the message gives the command that provides the model or data."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Repair a subgraph's edges, or draw them anew
      tags:
        - kg-anomaly
  /kg-anomaly/continue:
    post:
      description: "Server-Sent Events: any number of `progress` (KgAnomalyProgressEvent) and `preview` (a
        PNG data URI, not JSON), then one `result` (KgAnomalyMultiProxResponse) or one `error`
        (StreamError)."
      operationId: kgAnomalyContinue
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ContinueRequest"
      responses:
        "200":
          description: Run the next round of a MultiProx correction
          content:
            text/event-stream:
              schema:
                type: string
        "400":
          description: "`INVALID_REQUEST`: the message names the field."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
        "429":
          description: "`INFERENCE_BUSY`: another inference holds the lock. Wait for `Retry-After` seconds."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ErrorResponse"
      summary: Run the next round of a MultiProx correction
      tags:
        - kg-anomaly
info:
  title: Edgewise API
  description: Link prediction and multi-hop queries (COINs), graph generation (MultiProxAn) and the
    correction of knowledge graphs. One inference runs at a time, and the server keeps nothing
    between requests. A server with `EDGEWISE_TOKEN` answers 401 without it, on every route but
    `/health`.
  version: 0.1.0
  contact: {}
tags: []
servers:
  - url: /api/v1
components:
  securitySchemes:
    bearer:
      scheme: bearer
      bearerFormat: EDGEWISE_TOKEN
      type: http
  schemas:
    RootResponse:
      type: object
      additionalProperties:
        type: string
    HealthResponse:
      type: object
      properties:
        status:
          type: string
          enum:
            - ok
        models_loaded:
          type: object
          properties:
            coins:
              type: boolean
            multiproxan:
              type: boolean
            kg_anomaly:
              type: boolean
          required:
            - coins
            - multiproxan
            - kg_anomaly
          description: Whether each method has a usable model.
        inference_lock:
          type: object
          properties:
            held:
              type: boolean
            holder:
              nullable: true
              type: string
            held_ms:
              nullable: true
              type: number
          required:
            - held
            - holder
            - held_ms
        unavailable:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              reason:
                type: string
            required:
              - id
              - reason
          description: Datasets and models that cannot be used, and what to do about it.
      required:
        - status
        - models_loaded
        - inference_lock
        - unavailable
    MethodsResponse:
      type: object
      properties:
        methods:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              thesis_section:
                type: string
              description:
                type: string
            required:
              - id
              - name
              - thesis_section
              - description
      required:
        - methods
    ModelsResponse:
      type: object
      properties:
        models:
          type: array
          items:
            $ref: "#/components/schemas/ModelCard"
      required:
        - models
    ModelCard:
      type: object
      properties:
        format_version:
          type: number
          enum:
            - 1
        method:
          type: string
          enum:
            - coins
            - graph-generation
            - kg-anomaly
        dataset_id:
          type: string
        variant:
          type: string
          description: The algorithm, the model type, `denoiser` or `audit`.
        sha256:
          type: string
          description: "Digest of the checkpoint: of the names and digests in `files`."
        files:
          type: object
          additionalProperties:
            type: object
            properties:
              sha256:
                type: string
              bytes:
                type: integer
            required:
              - sha256
              - bytes
        dataset_fingerprint:
          type: string
        ranker_sha256:
          description: The ranker whose embeddings it reads.
          type: string
        dataset_facts:
          type: object
          additionalProperties:
            anyOf:
              - type: number
              - type: array
                items:
                  type: number
        hyperparameters:
          type: object
          additionalProperties:
            anyOf:
              - type: number
              - type: string
              - type: boolean
        seed:
          type: integer
        training:
          type: object
          properties:
            command:
              type: string
            seconds:
              type: number
            steps:
              type: integer
            device:
              type: string
          required:
            - command
            - seconds
            - steps
            - device
        quality:
          nullable: true
          description: Measured on held-out data through the serving code; null when unmeasured.
          type: object
          properties:
            command:
              type: string
            metrics:
              type: object
              additionalProperties:
                type: number
          required:
            - command
            - metrics
      required:
        - format_version
        - method
        - dataset_id
        - variant
        - sha256
        - files
        - dataset_fingerprint
        - dataset_facts
        - hyperparameters
        - seed
        - training
        - quality
    ResumeResponse:
      type: object
      properties:
        resume:
          nullable: true
          description: The JSON Resume named by `EDGEWISE_RESUME`.
          type: object
          additionalProperties: {}
      required:
        - resume
    UnlockResponse:
      type: object
      properties:
        released:
          type: boolean
          description: False if the lock was free.
      required:
        - released
    DebugOnlyResponse:
      type: object
      properties:
        error:
          type: string
      required:
        - error
    CoinsDatasetsResponse:
      type: object
      properties:
        datasets:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              description:
                type: string
              num_entities:
                type: integer
              num_relations:
                type: integer
              num_triples:
                type: integer
            required:
              - id
              - name
              - description
              - num_entities
              - num_relations
              - num_triples
      required:
        - datasets
    CoinsEntitiesResponse:
      type: object
      properties:
        dataset_id:
          type: string
        total:
          type: integer
        page:
          type: integer
        page_size:
          type: integer
        entities:
          type: array
          items:
            $ref: "#/components/schemas/Named"
      required:
        - dataset_id
        - total
        - page
        - page_size
        - entities
    Named:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        label:
          type: string
          description: The readable form of the name.
      required:
        - id
        - name
        - label
    ErrorResponse:
      type: object
      properties:
        error:
          type: object
          properties:
            code:
              type: string
            message:
              type: string
            details:
              type: object
              additionalProperties: {}
          required:
            - code
            - message
            - details
      required:
        - error
    CoinsRelationsResponse:
      type: object
      properties:
        dataset_id:
          type: string
        total:
          type: integer
        page:
          type: integer
        page_size:
          type: integer
        relations:
          type: array
          items:
            $ref: "#/components/schemas/Named"
      required:
        - dataset_id
        - total
        - page
        - page_size
        - relations
    CoinsSampleTriplesResponse:
      type: object
      properties:
        dataset_id:
          type: string
        triples:
          type: array
          items:
            $ref: "#/components/schemas/Triple"
      required:
        - dataset_id
        - triples
    Triple:
      type: object
      properties:
        head:
          $ref: "#/components/schemas/Named"
        relation:
          $ref: "#/components/schemas/Named"
        tail:
          $ref: "#/components/schemas/Named"
      required:
        - head
        - relation
        - tail
    CoinsSampleQueryResponse:
      type: object
      properties:
        dataset_id:
          type: string
        query_structure:
          type: string
          enum:
            - 1p
            - 2p
            - 3p
            - 2i
            - 3i
            - ip
            - pi
        queries:
          type: array
          items:
            type: object
            properties:
              anchors:
                type: object
                additionalProperties:
                  $ref: "#/components/schemas/Named"
              relations:
                type: object
                additionalProperties:
                  $ref: "#/components/schemas/Named"
              target:
                $ref: "#/components/schemas/Named"
            required:
              - anchors
              - relations
              - target
          description: Fewer than `count` if the graph is too sparse for the structure.
      required:
        - dataset_id
        - query_structure
        - queries
    CoinsTriplesResponse:
      type: object
      properties:
        dataset_id:
          type: string
        total:
          type: integer
        page:
          type: integer
        page_size:
          type: integer
        triples:
          type: array
          items:
            type: object
            properties:
              head:
                $ref: "#/components/schemas/Named"
              relation:
                $ref: "#/components/schemas/Named"
              tail:
                $ref: "#/components/schemas/Named"
              split:
                type: string
                enum:
                  - train
                  - valid
                  - test
            required:
              - head
              - relation
              - tail
              - split
      required:
        - dataset_id
        - total
        - page
        - page_size
        - triples
    CoinsSimilarResponse:
      type: object
      properties:
        dataset_id:
          type: string
        algorithm:
          type: string
          enum:
            - transe
            - distmult
            - complex
            - rotate
            - q2b
            - kbgat
        entity:
          $ref: "#/components/schemas/Named"
        similar:
          type: array
          items:
            type: object
            properties:
              id:
                type: integer
              name:
                type: string
              label:
                type: string
                description: The readable form of the name.
              similarity:
                type: number
                description: The cosine of the two embeddings.
            required:
              - id
              - name
              - label
              - similarity
      required:
        - dataset_id
        - algorithm
        - entity
        - similar
    CoinsModelsResponse:
      type: object
      properties:
        models:
          type: array
          items:
            type: object
            properties:
              algorithm:
                type: string
                enum:
                  - transe
                  - distmult
                  - complex
                  - rotate
                  - q2b
                  - kbgat
              name:
                type: string
              description:
                type: string
              supported_query_structures:
                type: array
                items:
                  type: string
                  enum:
                    - 1p
                    - 2p
                    - 3p
                    - 2i
                    - 3i
                    - ip
                    - pi
              available_datasets:
                type: array
                items:
                  type: string
            required:
              - algorithm
              - name
              - description
              - supported_query_structures
              - available_datasets
      required:
        - models
    CoinsQueryStructuresResponse:
      type: object
      properties:
        query_structures:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                enum:
                  - 1p
                  - 2p
                  - 3p
                  - 2i
                  - 3i
                  - ip
                  - pi
              name:
                type: string
              description:
                type: string
              nodes:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                    type:
                      type: string
                      enum:
                        - anchor
                        - variable
                        - target
                    label:
                      type: string
                  required:
                    - id
                    - type
                    - label
              edges:
                type: array
                items:
                  type: object
                  properties:
                    id:
                      type: string
                    source:
                      type: string
                    target:
                      type: string
                    label:
                      type: string
                  required:
                    - id
                    - source
                    - target
                    - label
            required:
              - id
              - name
              - description
              - nodes
              - edges
      required:
        - query_structures
    CoinsPredictRequest:
      type: object
      properties:
        dataset_id:
          type: string
          maxLength: 200
        algorithm:
          type: string
          enum:
            - transe
            - distmult
            - complex
            - rotate
            - q2b
            - kbgat
        query_structure:
          type: string
          enum:
            - 1p
            - 2p
            - 3p
            - 2i
            - 3i
            - ip
            - pi
        anchors:
          type: object
          additionalProperties:
            type: integer
          description: An entity id for each of the structure's anchors.
        relations:
          type: object
          additionalProperties:
            type: integer
          description: A relation id for each of the structure's edges.
        variables:
          default: {}
          description: Entity ids for the variables to pin. A pinned variable acts as an anchor.
          type: object
          additionalProperties:
            type: integer
        inverse:
          default: []
          description: The edges to walk from tail to head.
          maxItems: 3
          type: array
          items:
            type: string
        top_k:
          default: 10
          type: integer
          minimum: 1
          maximum: 10
        search:
          default: hit
          description: "`hit` scores the best-ranked community that holds a known answer. `open` scores the
            best communities up to a budget, without looking at answers. `exhaustive` scores every
            entity."
          type: string
          enum:
            - hit
            - open
            - exhaustive
        exclude:
          default: none
          description: Leaves out the answers that follow from the training split, or from any split.
          type: string
          enum:
            - none
            - train
            - known
        explain:
          default: false
          description: Adds `evidence` to each prediction.
          type: boolean
      required:
        - dataset_id
        - algorithm
        - query_structure
        - anchors
        - relations
      example:
        dataset_id: world
        algorithm: complex
        query_structure: 1p
        anchors:
          a: 1305
        relations:
          r1: 0
        search: open
    CoinsPredictResponse:
      type: object
      properties:
        dataset_id:
          type: string
        algorithm:
          type: string
          enum:
            - transe
            - distmult
            - complex
            - rotate
            - q2b
            - kbgat
        query_structure:
          type: string
          enum:
            - 1p
            - 2p
            - 3p
            - 2i
            - 3i
            - ip
            - pi
        search:
          type: string
          enum:
            - hit
            - open
            - exhaustive
        query_description:
          type: string
        anchors:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Named"
        relations:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Named"
        variables:
          type: object
          additionalProperties:
            type: integer
          description: The pinned variables, and one binding of the others if the graph has any.
        variable_entities:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Named"
          description: "`variables` with their names."
        predictions:
          type: array
          items:
            $ref: "#/components/schemas/CoinsPrediction"
        community_rank:
          type: object
          properties:
            ranked_community_id:
              nullable: true
              description: The top prediction's community.
              type: integer
            rank:
              type: integer
              minimum: 0
            total:
              type: integer
            searched:
              type: array
              items:
                type: integer
              description: The communities whose entities were scored.
          required:
            - ranked_community_id
            - rank
            - total
            - searched
        timing:
          type: object
          properties:
            step1_ms:
              type: number
            step1_label:
              type: string
            step2_ms:
              type: number
            step2_label:
              type: string
            total_ms:
              type: number
            rank_c:
              type: integer
              minimum: 0
              description: Step 1's rank of the top prediction's community; 0 without predictions.
            entities_scored:
              type: integer
            baseline_estimate_ms:
              type: number
              description: A timed exhaustive search with this model on this machine.
            baseline_label:
              type: string
            speedup:
              type: number
              description: "V / (K + c_err + entities scored): a count of work, not of time. c_err is 0 unless
                `search` is `hit`."
          required:
            - step1_ms
            - step1_label
            - step2_ms
            - step2_label
            - total_ms
            - rank_c
            - entities_scored
            - baseline_estimate_ms
            - baseline_label
            - speedup
        timing_ms:
          type: object
          properties:
            total:
              type: number
            embedder:
              type: number
            ranker:
              type: number
          required:
            - total
            - embedder
            - ranker
      required:
        - dataset_id
        - algorithm
        - query_structure
        - search
        - query_description
        - anchors
        - relations
        - variables
        - variable_entities
        - predictions
        - community_rank
        - timing
        - timing_ms
    CoinsPrediction:
      type: object
      properties:
        rank:
          type: integer
          minimum: 1
          description: For `hit`, the entities of all better-ranked communities plus `intra_community_rank`.
            Otherwise the place in the list.
        intra_community_rank:
          type: integer
          minimum: 1
        community_id:
          type: integer
        entity_id:
          type: integer
        entity_name:
          type: string
        name:
          type: string
        label:
          type: string
        score:
          type: number
          description: Higher is more plausible. Comparable only within one query and model.
        is_valid_answer:
          type: boolean
          description: Whether the graph, with all its splits, has this answer.
        held_out:
          type: boolean
          description: A valid answer that does not follow from the training split.
        evidence:
          description: Supporting facts from the graph. They are not the model's reasoning.
          type: array
          items:
            type: object
            properties:
              triples:
                type: array
                items:
                  $ref: "#/components/schemas/Triple"
              confidence:
                type: number
            required:
              - triples
              - confidence
      required:
        - rank
        - intra_community_rank
        - community_id
        - entity_id
        - entity_name
        - name
        - label
        - score
        - is_valid_answer
        - held_out
    GraphGenDatasetsResponse:
      type: object
      properties:
        datasets:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                enum:
                  - qm9
                  - comm20
              name:
                type: string
              type:
                type: string
                enum:
                  - molecular
                  - synthetic
              description:
                type: string
              node_types:
                type: array
                items:
                  type: string
              edge_types:
                type: array
                items:
                  type: string
              min_nodes:
                type: integer
              max_nodes:
                type: integer
              available_model_types:
                type: array
                items:
                  type: string
                  enum:
                    - discrete
                    - continuous
            required:
              - id
              - name
              - type
              - description
              - node_types
              - edge_types
              - min_nodes
              - max_nodes
              - available_model_types
      required:
        - datasets
    GraphGenSamplingModesResponse:
      type: object
      properties:
        sampling_modes:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
                enum:
                  - standard
                  - multiprox
              name:
                type: string
              description:
                type: string
              parameters:
                type: array
                items:
                  $ref: "#/components/schemas/SamplingParameter"
            required:
              - id
              - name
              - description
              - parameters
      required:
        - sampling_modes
    SamplingParameter:
      type: object
      properties:
        name:
          type: string
        type:
          type: string
          enum:
            - integer
            - float
        description:
          type: string
        default:
          type: number
        min:
          type: number
        max:
          type: number
      required:
        - name
        - type
        - description
        - default
        - min
        - max
    GraphGenGenerateRequest:
      type: object
      properties:
        dataset_id:
          type: string
          enum:
            - qm9
            - comm20
        model_type:
          type: string
          enum:
            - discrete
            - continuous
        sampling_mode:
          type: string
          enum:
            - standard
            - multiprox
        diffusion_steps:
          default: 500
          type: integer
          minimum: 50
          maximum: 1000
          description: Steps from pure noise to a clean graph.
        chain_frames:
          default: 20
          type: integer
          minimum: 10
          maximum: 30
          description: Frames in the GIF of standard sampling.
        multiprox_params:
          description: Required for `multiprox`.
          nullable: true
          type: object
          properties:
            m:
              type: integer
              minimum: 2
              maximum: 100
              description: Noisy copies that the chain keeps.
            t:
              type: number
              minimum: 0
              description: The noise level of the copies. From 0 to 1; if t is a whole number above 1, both levels
                count steps.
            t_prime:
              type: number
              minimum: 0
              description: The level down to which their aggregate is refined step by step; at most t. From 0 to
                1; if t is a whole number above 1, both levels count steps.
            n:
              default: 1
              type: integer
              minimum: 1
              maximum: 20
              description: Gibbs rounds in this request.
            gibbs_chain_freq:
              default: 0.5
              type: number
              minimum: 0
              maximum: 1
              description: The share of Gibbs updates that get a preview.
          required:
            - m
            - t
            - t_prime
        seed:
          description: The same request and seed give the same graph.
          nullable: true
          type: integer
        render:
          default: true
          description: False leaves out previews, images and the GIF.
          type: boolean
        num_nodes:
          description: Within the dataset's range. Null draws it from the training distribution.
          nullable: true
          type: integer
        scaffold:
          description: SMILES whose atoms, and the bonds among them, stay. For discrete `qm9`.
          nullable: true
          type: string
          maxLength: 200
      required:
        - dataset_id
        - model_type
        - sampling_mode
      example:
        dataset_id: qm9
        model_type: discrete
        sampling_mode: standard
        seed: 7
    ContinueRequest:
      type: object
      properties:
        state:
          type: string
          maxLength: 400000
          description: The `state` of the last result, unchanged.
      required:
        - state
    KgAnomalyDatasetsResponse:
      type: object
      properties:
        datasets:
          type: array
          items:
            type: object
            properties:
              id:
                type: string
              name:
                type: string
              description:
                type: string
              tasks:
                type: array
                items:
                  type: string
                  enum:
                    - correct
                    - generate
              audited:
                type: boolean
            required:
              - id
              - name
              - description
              - tasks
              - audited
      required:
        - datasets
    KgAnomalySampleSubgraphsResponse:
      type: object
      properties:
        dataset_id:
          type: string
        subgraphs:
          type: array
          items:
            $ref: "#/components/schemas/KgAnomalySampleSubgraph"
      required:
        - dataset_id
        - subgraphs
    KgAnomalySampleSubgraph:
      type: object
      properties:
        id:
          type: string
        num_nodes:
          type: integer
        num_edges:
          type: integer
        nodes:
          type: array
          items:
            type: object
            properties:
              entity_id:
                type: integer
              entity_name:
                type: string
              label:
                type: string
              type_id:
                type: integer
            required:
              - entity_id
              - entity_name
              - label
              - type_id
        edges:
          type: array
          items:
            type: object
            properties:
              source_idx:
                type: integer
              target_idx:
                type: integer
              relation_id:
                type: integer
              entity_name_source:
                type: string
              entity_name_target:
                type: string
              relation_name:
                type: string
              relation_label:
                type: string
            required:
              - source_idx
              - target_idx
              - relation_id
              - entity_name_source
              - entity_name_target
              - relation_name
              - relation_label
      required:
        - id
        - num_nodes
        - num_edges
        - nodes
        - edges
    KgAnomalySuspectsResponse:
      type: object
      properties:
        dataset_id:
          type: string
        total:
          type: integer
        page:
          type: integer
        page_size:
          type: integer
        suspects:
          type: array
          items:
            type: object
            properties:
              head:
                $ref: "#/components/schemas/Named"
              relation:
                $ref: "#/components/schemas/Named"
              tail:
                $ref: "#/components/schemas/Named"
              plausibility:
                type: number
              suggestion:
                nullable: true
                description: The triple with a likelier tail, if there is one.
                type: object
                properties:
                  head:
                    $ref: "#/components/schemas/Named"
                  relation:
                    $ref: "#/components/schemas/Named"
                  tail:
                    $ref: "#/components/schemas/Named"
                required:
                  - head
                  - relation
                  - tail
            required:
              - head
              - relation
              - tail
              - plausibility
              - suggestion
      required:
        - dataset_id
        - total
        - page
        - page_size
        - suspects
    KgAnomalyScoreRequest:
      type: object
      properties:
        dataset_id:
          type: string
          maxLength: 200
        triples:
          maxItems: 10000
          type: array
          items:
            type: object
            properties:
              head:
                anyOf:
                  - type: integer
                  - type: string
              relation:
                anyOf:
                  - type: integer
                  - type: string
              tail:
                anyOf:
                  - type: integer
                  - type: string
            required:
              - head
              - relation
              - tail
      required:
        - dataset_id
        - triples
      example:
        dataset_id: world
        triples:
          - head: Lyon
            relation: lies in
            tail: Peru
    KgAnomalyScoreResponse:
      type: object
      properties:
        scores:
          type: array
          items:
            type: object
            properties:
              plausibility:
                type: number
                minimum: 0
                maximum: 1
            required:
              - plausibility
      required:
        - scores
    KgAnomalyCorrectRequest:
      type: object
      properties:
        dataset_id:
          type: string
          maxLength: 200
        task:
          default: correct
          description: "`generate` ignores the edges and the mask, and draws all edges anew."
          type: string
          enum:
            - correct
            - generate
        subgraph:
          type: object
          properties:
            nodes:
              minItems: 1
              maxItems: 20
              type: array
              items:
                type: object
                properties:
                  entity_id:
                    type: integer
                  type_id:
                    description: Accepted as given; the server uses its own types.
                    type: integer
                required:
                  - entity_id
            edges:
              maxItems: 2000
              type: array
              items:
                type: object
                properties:
                  source_idx:
                    type: integer
                  target_idx:
                    type: integer
                  relation_id:
                    type: integer
                required:
                  - source_idx
                  - target_idx
                  - relation_id
              description: "`source_idx` and `target_idx` index `nodes`."
            is_bip:
              default: false
              description: The first `row_size` nodes are rows, and the rest columns.
              type: boolean
            row_size:
              nullable: true
              type: integer
          required:
            - nodes
            - edges
        mask:
          default: half
          description: "The ordered pairs that may change: those among the later half of the nodes, all, those
            whose edge the ranker doubts, or a list."
          anyOf:
            - type: string
              enum:
                - half
                - all
                - auto
            - maxItems: 2000
              type: array
              items:
                minItems: 2
                maxItems: 2
                type: array
                items:
                  type: integer
        sampling_mode:
          type: string
          enum:
            - standard
            - multiprox
        diffusion_steps:
          default: 500
          type: integer
          minimum: 50
          maximum: 1000
          description: Steps from pure noise to a clean graph.
        chain_frames:
          default: 20
          type: integer
          minimum: 10
          maximum: 30
          description: Frames in the GIF of standard sampling.
        multiprox_params:
          description: Required for `multiprox`.
          nullable: true
          type: object
          properties:
            m:
              type: integer
              minimum: 2
              maximum: 100
              description: Noisy copies that the chain keeps.
            t:
              type: number
              minimum: 0
              description: The noise level of the copies. From 0 to 1; if t is a whole number above 1, both levels
                count steps.
            t_prime:
              type: number
              minimum: 0
              description: The level down to which their aggregate is refined step by step; at most t. From 0 to
                1; if t is a whole number above 1, both levels count steps.
            n:
              default: 1
              type: integer
              minimum: 1
              maximum: 20
              description: Gibbs rounds in this request.
            gibbs_chain_freq:
              default: 0.5
              type: number
              minimum: 0
              maximum: 1
              description: The share of Gibbs updates that get a preview.
          required:
            - m
            - t
            - t_prime
        seed:
          description: The same request and seed give the same graph.
          nullable: true
          type: integer
        render:
          default: true
          description: False leaves out previews, images and the GIF.
          type: boolean
      required:
        - dataset_id
        - subgraph
        - sampling_mode
    StreamError:
      type: object
      properties:
        type:
          type: string
          enum:
            - error
        code:
          type: string
        message:
          type: string
      required:
        - type
        - code
        - message
    GraphGenProgressEvent:
      type: object
      properties:
        type:
          type: string
          enum:
            - progress
        stage:
          type: string
          enum:
            - denoise
            - noise
            - refine
            - finish
          description: Standard sampling has only `denoise`. MultiProx has the other three, in this order.
        step:
          type: integer
        total:
          type: integer
      required:
        - type
        - stage
        - step
        - total
    GraphGenStandardResponse:
      type: object
      properties:
        dataset_id:
          type: string
        seed:
          type: integer
        inference_time_ms:
          type: number
        model_type:
          type: string
          enum:
            - discrete
            - continuous
        graph:
          type: object
          properties:
            node_types:
              type: array
              items:
                type: integer
            edges:
              type: array
              items:
                type: object
                properties:
                  source_idx:
                    type: integer
                  target_idx:
                    type: integer
                  type:
                    type: integer
                required:
                  - source_idx
                  - target_idx
                  - type
          required:
            - node_types
            - edges
          description: Types index the dataset's `node_types` and `edge_types`. Each undirected edge appears
            once.
        molecule:
          description: RDKit's verdict on the graph as it was sampled. For `qm9`.
          type: object
          properties:
            valid:
              type: boolean
            connected:
              type: boolean
            smiles:
              nullable: true
              type: string
            formula:
              type: string
          required:
            - valid
            - connected
            - smiles
            - formula
        sampling_mode:
          type: string
          enum:
            - standard
        image:
          description: "The graph, as a data URI. Absent with `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
        chain_gif:
          description: "The chain from noise, played once, as a data URI. Absent with `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
      required:
        - dataset_id
        - seed
        - inference_time_ms
        - model_type
        - graph
        - sampling_mode
    GraphGenMultiProxResponse:
      type: object
      properties:
        dataset_id:
          type: string
        seed:
          type: integer
        inference_time_ms:
          type: number
        model_type:
          type: string
          enum:
            - discrete
            - continuous
        graph:
          type: object
          properties:
            node_types:
              type: array
              items:
                type: integer
            edges:
              type: array
              items:
                type: object
                properties:
                  source_idx:
                    type: integer
                  target_idx:
                    type: integer
                  type:
                    type: integer
                required:
                  - source_idx
                  - target_idx
                  - type
          required:
            - node_types
            - edges
          description: Types index the dataset's `node_types` and `edge_types`. Each undirected edge appears
            once.
        molecule:
          description: RDKit's verdict on the graph as it was sampled. For `qm9`.
          type: object
          properties:
            valid:
              type: boolean
            connected:
              type: boolean
            smiles:
              nullable: true
              type: string
            formula:
              type: string
          required:
            - valid
            - connected
            - smiles
            - formula
        sampling_mode:
          type: string
          enum:
            - multiprox
        step:
          type: integer
          minimum: 0
          description: The last Gibbs round, counted from 0.
        state:
          type: string
          description: Post this to `continue` for the next round.
        image:
          description: "The graph after this round, as a data URI. Absent with `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
      required:
        - dataset_id
        - seed
        - inference_time_ms
        - model_type
        - graph
        - sampling_mode
        - step
        - state
    KgAnomalyProgressEvent:
      type: object
      properties:
        type:
          type: string
          enum:
            - progress
        stage:
          type: string
          enum:
            - denoise
            - noise
            - refine
            - finish
          description: Standard sampling has only `denoise`. MultiProx has the other three, in this order.
        step:
          type: integer
        total:
          type: integer
        kg_log_likelihood:
          description: "At frames: the ranker's mean log-sigmoid over the edges of the likeliest clean graph.
            Null without edges."
          nullable: true
          type: number
        kg_log_likelihood_step:
          type: integer
        kg_state_log_likelihood:
          description: The same over the edges of the chain's noisy graph.
          nullable: true
          type: number
      required:
        - type
        - stage
        - step
        - total
    KgAnomalyStandardResponse:
      type: object
      properties:
        dataset_id:
          type: string
        seed:
          type: integer
        inference_time_ms:
          type: number
        task:
          type: string
          enum:
            - correct
            - generate
        changes:
          type: object
          properties:
            edges:
              type: array
              items:
                $ref: "#/components/schemas/CorrectedEdge"
              description: Every input edge once and in order, then the added ones.
            summary:
              type: object
              properties:
                unchanged:
                  type: integer
                modified:
                  type: integer
                added:
                  type: integer
                removed:
                  type: integer
              required:
                - unchanged
                - modified
                - added
                - removed
          required:
            - edges
            - summary
        editable_pairs:
          type: array
          items:
            minItems: 2
            maxItems: 2
            type: array
            items:
              type: integer
        original_image:
          description: "The input, as a data URI. Absent with `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
        corrected_image:
          description: "The result with its changes marked, in the same layout, as a data URI. Absent with
            `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
        sampling_mode:
          type: string
          enum:
            - standard
        chain_gif:
          description: "The chain, played once, as a data URI. Absent with `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
      required:
        - dataset_id
        - seed
        - inference_time_ms
        - task
        - changes
        - editable_pairs
        - sampling_mode
    CorrectedEdge:
      type: object
      properties:
        source_idx:
          type: integer
        target_idx:
          type: integer
        relation_id:
          type: integer
        relation_name:
          type: string
        relation_label:
          type: string
        status:
          type: string
          enum:
            - unchanged
            - modified
            - added
            - removed
        original_relation_id:
          description: For a modified edge.
          type: integer
        original_relation_label:
          type: string
        confidence:
          description: "For a changed edge: the denoiser's probability for the change, given the input."
          type: number
      required:
        - source_idx
        - target_idx
        - relation_id
        - relation_name
        - relation_label
        - status
    KgAnomalyMultiProxResponse:
      type: object
      properties:
        dataset_id:
          type: string
        seed:
          type: integer
        inference_time_ms:
          type: number
        task:
          type: string
          enum:
            - correct
            - generate
        changes:
          type: object
          properties:
            edges:
              type: array
              items:
                $ref: "#/components/schemas/CorrectedEdge"
              description: Every input edge once and in order, then the added ones.
            summary:
              type: object
              properties:
                unchanged:
                  type: integer
                modified:
                  type: integer
                added:
                  type: integer
                removed:
                  type: integer
              required:
                - unchanged
                - modified
                - added
                - removed
          required:
            - edges
            - summary
        editable_pairs:
          type: array
          items:
            minItems: 2
            maxItems: 2
            type: array
            items:
              type: integer
        original_image:
          description: "The input, as a data URI. Absent with `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
        corrected_image:
          description: "The result with its changes marked, in the same layout, as a data URI. Absent with
            `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
        sampling_mode:
          type: string
          enum:
            - multiprox
        step:
          type: integer
          minimum: 0
          description: The last Gibbs round, counted from 0.
        state:
          type: string
          description: Post this to `continue` for the next round.
        image:
          description: "The graph after this round, as a data URI. Absent with `render: false`."
          type: string
          format: starts_with
          pattern: ^data:image\/.*
      required:
        - dataset_id
        - seed
        - inference_time_ms
        - task
        - changes
        - editable_pairs
        - sampling_mode
        - step
        - state
security:
  - {}
  - bearer: []
