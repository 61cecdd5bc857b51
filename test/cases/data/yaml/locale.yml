pt-BR:
  hello: Olá
  errors:
    blank: vazio
