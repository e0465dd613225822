openapi: 3.1.0
info:
  title: Plenum panel
  version: "1"
  description: >-
    What the panel's page calls. The token in the server's address is made at each start; without it every answer is
    401. A Host other than 127.0.0.1 or localhost, or an Origin other than the panel's, gets 403. A JSON request may
    have 1 MiB.
servers:
  - url: http://127.0.0.1:{port}/{token}
    variables:
      port: { default: "0", description: As `plenum serve` prints it. }
      token: { default: "0", description: As `plenum serve` prints it. }
paths:
  /api/catalogues:
    get:
      operationId: listCatalogues
      summary: The open catalogues and their kinds of product. It waits until all are read.
      responses:
        "200":
          description: The catalogues.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Shelf" }
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: addCatalogue
      summary: Opens a file of up to 64 MiB until the panel ends, in place of any other edition of its catalogue.
      parameters:
        - { name: name, in: query, required: true, schema: { type: string }, description: The file's name. }
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200":
          description: The catalogue.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CatalogueEntry" }
        default: { $ref: "#/components/responses/Failure" }
  /api/search:
    get:
      operationId: search
      summary: Finds products by a whole article number or GTIN, or else by words of their names and numbers.
      parameters:
        - { name: q, in: query, required: true, schema: { type: string } }
      responses:
        "200":
          description: The count, and the first 50.
          content:
            application/json:
              schema:
                type: object
                properties:
                  count: { type: integer }
                  hits: { type: array, items: { $ref: "#/components/schemas/Hit" } }
        default: { $ref: "#/components/responses/Failure" }
  /api/selection:
    post:
      operationId: select
      summary: One step of a selection.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Query" }
      responses:
        "200":
          description: What is left, and what can be chosen next.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Step" }
        default: { $ref: "#/components/responses/Failure" }
  /api/selection/reason:
    post:
      operationId: explainValue
      summary: Says why a value cannot be chosen.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/Query"
                - required: [property, value]
                  properties:
                    property: { type: string }
                    value: { type: string }
      responses:
        "200":
          description: The reason, or null if it can.
          content:
            application/json:
              schema:
                type: object
                properties:
                  reason: { type: [string, "null"] }
        default: { $ref: "#/components/responses/Failure" }
  /api/product:
    post:
      operationId: describeProduct
      summary: One product with its values, documents and accessories.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Choice" }
      responses:
        "200":
          description: The data sheet.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Sheet" }
        default: { $ref: "#/components/responses/Failure" }
  /api/product/scene:
    post:
      operationId: drawProduct
      summary: Its triangles, clearances and ports, with the accessories that have a body and a position.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Choice" }
      responses:
        "200":
          description: The scene, which is empty if the product has no geometry.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Scene" }
        default: { $ref: "#/components/responses/Failure" }
  /api/product/curves:
    post:
      operationId: plotProduct
      summary: Its calculated numbers against one property of the state.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/Choice"
                - properties:
                    over: { type: string, description: The horizontal axis; by default the first. }
      responses:
        "200":
          description: The curves.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Curves" }
        default: { $ref: "#/components/responses/Failure" }
  /api/product/delivery:
    post:
      operationId: deliverProduct
      summary: Hands a product to the host, and tells the listener of Panel.Builder.onChoice.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/Choice"
                - properties:
                    schema: { enum: [IFC2X3, IFC4, IFC4X3], default: IFC4 }
      responses:
        "200":
          description: The product as JSON and IFC.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Delivery" }
        default: { $ref: "#/components/responses/Failure" }
  /api/host:
    get:
      operationId: describeHost
      summary: Tells whether a Java host waits for products.
      responses:
        "200":
          description: The host.
          content:
            application/json:
              schema: { type: object, properties: { listening: { type: boolean } } }
        default: { $ref: "#/components/responses/Failure" }
  /api/media/{number}:
    get:
      operationId: openDocument
      summary: A document or a picture, at the address that a step or a data sheet gave for it.
      parameters:
        - { name: number, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: Pictures and plain text are shown, in a sandbox. All else is an attachment.
          content:
            "*/*": {}
        default: { $ref: "#/components/responses/Failure" }
  /api/model:
    get:
      operationId: describeModel
      summary: The open model, and whether someone else has saved it since. It may be polled.
      responses:
        "200":
          description: Without a model it is null, and the other routes below answer 404.
          content:
            application/json:
              schema:
                type: object
                required: [model]
                properties:
                  model: { oneOf: [{ $ref: "#/components/schemas/Overview" }, { type: "null" }] }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/storeys/{storey}/plan:
    get:
      operationId: drawStorey
      summary: A storey's rooms and fabric.
      parameters:
        - { name: storey, in: path, required: true, description: Its GlobalId or name., schema: { type: string } }
      responses:
        "200":
          description: The plan.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Plan" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/storeys/{storey}/products:
    get:
      operationId: listFootprints
      summary: The products on a storey, and what the check finds among them.
      parameters:
        - { name: storey, in: path, required: true, description: Its GlobalId or name., schema: { type: string } }
      responses:
        "200":
          description: The layout.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Layout" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/products/{product}:
    get:
      operationId: describePlacedProduct
      summary: A placed product.
      parameters:
        - { name: product, in: path, required: true, description: Its GlobalId or name., schema: { type: string } }
      responses:
        "200":
          description: The product as `plenum list --json` gives it, or null if the model has no such product.
          content:
            application/json:
              schema:
                type: object
                required: [product]
                properties:
                  product:
                    type: [object, "null"]
                    required: [own, chosen]
                    properties:
                      own:
                        type: object
                        description: The properties of which it has a value of its own, and what would give one otherwise.
                        additionalProperties: { enum: [space, system] }
                      chosen: { type: array, description: "The accessories that were chosen for it, as in a Choice." }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/balance:
    get:
      operationId: balance
      summary: The systems, and the rooms against their demand, in the state that the model gives.
      responses:
        "200": { $ref: "#/components/responses/Balance" }
        default: { $ref: "#/components/responses/Failure" }
    post:
      operationId: tryState
      summary: The same in another state of one system. Nothing is changed.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SystemChange"
      responses:
        "200": { $ref: "#/components/responses/Balance" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/place:
    post:
      operationId: place
      summary: Places a product in a room, or else at a point on a storey.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [choice]
              properties:
                choice: { $ref: "#/components/schemas/Choice" }
                room: { type: string, description: Plenum finds the spot in it. }
                storey: { type: string }
                point: { type: object, required: [x, y], properties: { x: { type: number }, y: { type: number } } }
                system:
                  { type: string, description: "It is made if need be. Without it, one whose state the product uses." }
                preferredSystem: { type: string, description: Which to take if several would do. }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/move:
    post:
      operationId: move
      summary: Moves and turns a product.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [product, pose]
              properties:
                product: { type: string, description: Its GlobalId. }
                room: { type: string, description: "Without it, the product stays in its room or on its storey." }
                pose: { $ref: "#/components/schemas/Pose" }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/replace:
    post:
      operationId: replace
      summary: Puts another product in a product's stead. It gets the choice's accessories, and not the old one's.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [product, choice]
              properties:
                product: { type: string, description: Its GlobalId. }
                choice: { $ref: "#/components/schemas/Choice" }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/remove:
    post:
      operationId: remove
      summary: Removes a product with its accessories.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [product]
              properties:
                product: { type: string, description: Its GlobalId. }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/state:
    post:
      operationId: setState
      summary: Changes a system's state, and recalculates its products.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SystemChange"
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/room:
    post:
      operationId: setRoomState
      summary: Changes a room's state, such as its RoomTemperature, and recalculates its products. It must have some.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [room, state]
              properties:
                room: { type: string, description: Its name or GlobalId. }
                state: { $ref: "#/components/schemas/GivenState" }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/follow:
    post:
      operationId: follow
      summary: Takes from a product the values of its own that its system would give it, and recalculates it.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [product]
              properties:
                product: { type: string, description: Its GlobalId. }
                room: { type: boolean, default: false, description: Takes those that its room would give instead. }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/reselect:
    post:
      operationId: reselect
      summary: Replaces those of a system's products that miss their requirements.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [system]
              properties:
                system: { type: string }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/undo:
    post:
      operationId: undo
      summary: Takes back the last edit.
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/redo:
    post:
      operationId: redo
      summary: Makes the edit again that was taken back last.
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/save:
    post:
      operationId: save
      summary: Writes the file or checks in a revision; 409 if someone else has saved meanwhile.
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/reload:
    post:
      operationId: reload
      summary: Opens the present version, and applies the unsaved edits to it.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                discard: { type: boolean, default: false, description: Drops them instead. }
      responses:
        "200": { $ref: "#/components/responses/Outcome" }
        default: { $ref: "#/components/responses/Failure" }
  /api/model/downloads/{file}:
    get:
      operationId: download
      summary: A file that is made of the model as it is now, saved or not.
      parameters:
        - name: file
          in: path
          required: true
          schema: { enum: [handover.zip, cobie.xlsx, bill.xlsx, bill.csv, model.ifc] }
      responses:
        "200":
          description: An attachment.
          headers:
            Plenum-Warnings:
              description: The beginning of what the file lacks, as percent-encoded lines.
              schema: { type: string }
          content: { "*/*": {} }
        default: { $ref: "#/components/responses/Failure" }
components:
  responses:
    Outcome:
      description: What was done.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Outcome" }
    Balance:
      description: The balance.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Balance" }
    Failure:
      description: >-
        400: the input is refused. 404: no such thing. 409: something changed meanwhile. 413: too large. 502: a disk or
        a server failed.
      content:
        application/json:
          schema:
            type: object
            required: [error]
            properties:
              error: { type: string, description: "The place, the cause and the remedy." }
  schemas:
    Choice:
      type: object
      description: A product with all that was decided about it. Defaults fill what the selection leaves open.
      required: [catalogue]
      properties:
        catalogue: { type: string }
        series: { type: string }
        selection: { type: object, additionalProperties: { type: string } }
        accessories:
          type: array
          description: Where two exclude each other, a data sheet keeps the earlier, and all else refuses.
          items:
            type: object
            required: [path]
            properties:
              path: { type: string }
              number: { type: [integer, "null"], description: Only where the catalogue leaves it to the user. }
        state: { $ref: "#/components/schemas/GivenState" }
        requirements: { type: array, items: { type: string, examples: [HeatOutput >= 600 W] } }
        detail: { enum: [coarse, medium, fine], default: medium }
    Heading:
      type: object
      properties:
        property: { type: string }
        name: { type: string }
        unit: { type: string }
        definition: { type: string }
    Counted:
      type: object
      properties:
        count: { type: string, description: "In digits, since it may be too large for a JSON number." }
        exact: { type: boolean, description: False if the count is an upper bound. }
    CatalogueEntry:
      type: object
      properties:
        id: { type: string }
        name: { type: string }
        manufacturer: { type: string }
        date: { type: string, format: date }
        file: { type: string }
        warnings: { type: array, items: { type: string } }
    Shelf:
      type: object
      properties:
        catalogues: { type: array, items: { $ref: "#/components/schemas/CatalogueEntry" } }
        unread: { type: array, items: { properties: { file: { type: string }, problem: { type: string } } } }
        kinds:
          type: array
          items:
            $ref: "#/components/schemas/Counted"
            properties:
              id: { type: string }
              name: { type: string }
              category: { type: [string, "null"] }
              manufacturers: { type: array, items: { type: string } }
              requirable: { type: array, items: { $ref: "#/components/schemas/Heading" } }
    ProductRow:
      type: object
      description: Its first three members are a Choice.
      properties:
        catalogue: { type: string }
        series: { type: string }
        selection: { type: object, additionalProperties: { type: string } }
        name: { type: string }
        manufacturer: { type: string }
        articles: { type: array, items: { type: string } }
        values: { type: array, description: A Quantity or null for each column. }
        excess: { type: number, description: "How far the first value lies above its limit, as a share." }
        met: { type: boolean }
    Hit:
      $ref: "#/components/schemas/ProductRow"
      properties:
        kind: { type: string }
        kindName: { type: string }
        wholeSeries: { type: boolean, description: It stands for a series too large to search product by product. }
    Query:
      type: object
      required: [kind]
      properties:
        kind: { type: string, description: A class or a category. }
        selection:
          type: object
          description: The latest choice first. One that conflicts with those before it is released.
          additionalProperties: { type: string }
        state: { $ref: "#/components/schemas/GivenState" }
        requirements: { type: array, items: { type: string } }
        limit: { type: integer, default: 30, minimum: 1, maximum: 1000 }
    Step:
      $ref: "#/components/schemas/Counted"
      properties:
        facets:
          type: array
          items:
            $ref: "#/components/schemas/Heading"
            properties:
              chosen: { type: [string, "null"] }
              values:
                type: array
                items:
                  properties:
                    value: { type: string }
                    name: { type: string }
                    possible: { type: boolean }
                    picture: { type: string, format: uri-reference }
        released:
          type: array
          items: { properties: { property: { type: string }, value: { type: string }, reason: { type: string } } }
        state:
          type: array
          items:
            $ref: "#/components/schemas/Heading"
            properties:
              setting: { type: boolean, description: It is set on the product and not given by the system. }
              codes: { type: array, items: { type: string } }
              problem: { type: string }
        ranked: { type: boolean }
        problem: { type: [string, "null"], description: Why the products could not be ranked. }
        notes: { type: array, items: { type: string } }
        columns: { type: array, items: { type: string } }
        products: { type: array, items: { $ref: "#/components/schemas/ProductRow" } }
        more: { type: boolean }
        bestOfEachMaker: { type: array, items: { $ref: "#/components/schemas/ProductRow" } }
    Fact:
      $ref: "#/components/schemas/Heading"
      properties:
        value: { description: "A Quantity, a text, a flag, or a list of these." }
        lacks: { type: array, items: { type: string }, description: What the state must give for it. }
        problem: { type: string }
    Sheet:
      type: object
      properties:
        choice: { $ref: "#/components/schemas/Choice" }
        kind: { type: string }
        product: { type: object, description: As in `plenum accessories --json`. }
        accessories: { type: array, description: As in `plenum accessories --json`. }
        billOfMaterials: { type: [array, "null"], description: As in `plenum accessories --json`. }
        lacking: { type: array, items: { type: string } }
        released: { type: array, items: { type: string }, description: Why accessories were left out of the choice. }
        selected: { type: array, items: { $ref: "#/components/schemas/Fact" } }
        data: { type: array, items: { $ref: "#/components/schemas/Fact" } }
        calculated: { type: array, items: { $ref: "#/components/schemas/Fact" } }
        requirements:
          type: array
          items:
            properties:
              property: { type: string }
              name: { type: string }
              text: { type: string }
              value: { $ref: "#/components/schemas/Quantity" }
              limit: { $ref: "#/components/schemas/Quantity" }
              met: { type: boolean }
              problem: { type: string }
        media: { type: object, additionalProperties: { type: string }, description: Addresses by file. }
    Surface:
      type: object
      properties:
        points: { type: array, items: { type: number }, description: "X, Y and Z of each, in metres." }
        triangles: { type: array, items: { type: integer }, description: Three points for each. }
        colour: { type: [array, "null"], description: "Of a shape, in sRGB from 0 to 1." }
        kind: { enum: [overall, operation, access, transport, installation], description: Of a clearance. }
    Scene:
      type: object
      properties:
        shapes: { type: array, items: { $ref: "#/components/schemas/Surface" } }
        clearances: { type: array, items: { $ref: "#/components/schemas/Surface" } }
        ports:
          type: array
          items:
            properties:
              name: { type: string }
              function: { type: string }
              flow: { enum: [in, out, both] }
              form: { type: [string, "null"] }
              size: { type: [number, "null"] }
              height: { type: [number, "null"] }
              at: { type: array, items: { type: number } }
              direction: { type: array, items: { type: number } }
    Curves:
      type: object
      properties:
        axes: { type: array, items: { $ref: "#/components/schemas/Heading" } }
        over: { $ref: "#/components/schemas/Heading" }
        x: { type: array, items: { type: number } }
        logarithmic: { type: boolean }
        operating: { type: [number, "null"] }
        held: { type: array, items: { properties: { name: { type: string }, value: {} } } }
        curves:
          type: array
          items:
            $ref: "#/components/schemas/Heading"
            properties:
              "y": { type: array, items: { type: [number, "null"] } }
              operating: { type: [number, "null"] }
        problem: { type: string }
    Delivery:
      type: object
      properties:
        type: { const: "plenum:product" }
        format: { const: 1 }
        choice: { $ref: "#/components/schemas/Choice" }
        product: { type: object, description: "As in `plenum eval --json`, with the calculated values in `dynamic`." }
        state: { type: object, description: The values that it was calculated with. }
        billOfMaterials: { type: array, description: As in `plenum accessories --json`. }
        warnings: { type: array, items: { type: string } }
        ifc: { type: string, description: An IFC library of types. }
    Quantity:
      type: object
      required: [value, unit]
      properties:
        value: { type: number }
        unit: { type: string }
    GivenState:
      type: object
      description: Values by property, each with or without a unit.
      additionalProperties: { type: string }
      examples: [{ SupplyTemperature: 55 °C }]
    SystemChange:
      type: object
      required: [system, state]
      properties:
        system: { type: string, description: Its name or GlobalId. }
        state: { $ref: "#/components/schemas/GivenState" }
    Texts: { type: array, items: { type: string } }
    Overview:
      type: object
      required:
        [name, location, schema, versions, storeys, undo, redo, unsaved, keptAside, changedElsewhere, unreachable]
      properties:
        name: { type: string }
        location: { type: string, description: The file or the project that saving writes to. }
        schema: { type: string, examples: [IFC4] }
        versions:
          type: object
          description: Counts that rise when the plans, the layouts or the balance are outdated.
          required: [opening, layout, values]
          properties: { opening: { type: integer }, layout: { type: integer }, values: { type: integer } }
        storeys:
          type: array
          description: From the lowest up.
          items:
            type: object
            required: [id, name, rooms]
            properties: { id: { type: string }, name: { type: string }, rooms: { type: integer } }
        undo: { type: [string, "null"], description: What undo would take back. }
        redo: { type: [string, "null"] }
        unsaved: { $ref: "#/components/schemas/Texts" }
        keptAside:
          $ref: "#/components/schemas/Texts"
          description: The files with unsaved work that were there when the model was opened.
        changedElsewhere: { type: boolean }
        unreachable: { type: [string, "null"], description: Why the server cannot be asked for changes. }
    Outcome:
      type: object
      required: [summary, product, warnings, model]
      properties:
        summary: { type: string }
        product: { type: [string, "null"], description: The GlobalId of what was placed or changed. }
        warnings: { $ref: "#/components/schemas/Texts" }
        model: { $ref: "#/components/schemas/Overview" }
    Point: { type: array, items: { type: number }, description: "In metres, as X and Y, or as X, Y and Z." }
    Rings:
      type: array
      description: The edges of an area, each with the area on its left.
      items: { type: array, items: { $ref: "#/components/schemas/Point" } }
    Box:
      type: object
      description: In the product's own coordinates.
      required: [min, max]
      properties:
        min: { $ref: "#/components/schemas/Point" }
        max: { $ref: "#/components/schemas/Point" }
    Pose:
      type: object
      description: X and Y in the model's coordinates and Z above the floor, in metres; anticlockwise, in degrees.
      required: [x, y, z, rotation]
      properties: { x: { type: number }, y: { type: number }, z: { type: number }, rotation: { type: number } }
    Plan:
      type: object
      required: [storey, rooms, parts]
      properties:
        storey: { type: string }
        rooms:
          type: array
          items:
            type: object
            required: [id, name, number, longName, floor]
            properties:
              id: { type: string }
              name: { type: string }
              number: { type: string }
              longName: { type: string }
              floor:
                type: [object, "null"]
                description: The middle, the width and the depth are where a label has room.
                required: [rings, area, middle, width, depth]
                properties:
                  rings: { $ref: "#/components/schemas/Rings" }
                  area: { type: number, description: In square metres. }
                  middle: { $ref: "#/components/schemas/Point" }
                  width: { type: number }
                  depth: { type: number }
        parts:
          type: array
          items:
            type: object
            required: [kind, rings]
            properties:
              kind: { enum: [furniture, equipment, stair, wall, column, door, window] }
              rings: { $ref: "#/components/schemas/Rings" }
    Layout:
      type: object
      required: [storey, products, findings]
      properties:
        storey: { type: string }
        products:
          type: array
          items:
            type: object
            required: [id, name, product, room, pose, body, clearances, wallGap]
            properties:
              id: { type: string }
              name: { type: string }
              product: { type: string }
              room: { type: [string, "null"] }
              pose: { $ref: "#/components/schemas/Pose" }
              body: { oneOf: [{ $ref: "#/components/schemas/Box" }, { type: "null" }] }
              clearances: { type: array, items: { $ref: "#/components/schemas/Box" } }
              wallGap: { type: [number, "null"], description: "From the wall to its back, if it hangs on one." }
        findings:
          type: array
          items:
            type: object
            required: [severity, rule, message, product, involved]
            properties:
              severity: { enum: [error, warning] }
              rule: { type: string, examples: [collision] }
              message: { type: string }
              product: { type: string }
              involved: { $ref: "#/components/schemas/Texts" }
    Balance:
      type: object
      required: [systems, rooms, short, failures]
      properties:
        systems:
          type: array
          items:
            type: object
            required: [name, products, state, lacks, outdated, short]
            properties:
              name: { type: string }
              products: { type: integer }
              state: { type: object, description: Values by property. }
              lacks:
                type: array
                description: The numbers that it must give before its heaters can be calculated.
                items:
                  type: object
                  required: [property, unit]
                  properties: { property: { type: string }, unit: { type: string } }
              outdated: { type: boolean, description: Whether the model holds values of another state. }
              short: { type: integer, description: How many of its products miss a requirement. }
        rooms:
          type: array
          items:
            type: object
            required: [id, storey, temperature, demand, output, verdict]
            properties:
              id: { type: string }
              storey: { type: [string, "null"] }
              temperature: { type: [number, "null"], description: In °C. }
              demand: { type: [number, "null"], description: In W. }
              output: { type: number, description: In W. }
              verdict: { enum: [met, short, unserved, unknown, no-demand] }
        short: { $ref: "#/components/schemas/Texts", description: The products that miss a requirement. }
        failures:
          type: array
          description: The products that cannot be calculated, and the heaters whose state is not complete.
          items:
            type: object
            required: [id, name, reason]
            properties: { id: { type: string }, name: { type: string }, reason: { type: string } }
