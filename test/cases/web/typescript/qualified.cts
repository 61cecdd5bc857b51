namespace shop { export class Cart { total = 0 } }
