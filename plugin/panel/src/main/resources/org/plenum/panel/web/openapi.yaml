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
paths: {}
components:
  responses:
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
