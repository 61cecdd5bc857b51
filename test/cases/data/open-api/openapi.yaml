openapi: 3.1.0
info:
  title: "Pet store"
servers:
- url: https://example.org/v1
tags:
  - name: pets
paths:
  /pets/{id}:
    get:
      operationId: readPet
      parameters:
        - name: id
components:
  schemas:
    Pet: &pet
      type: object
  responses:
    NotFound: {}
