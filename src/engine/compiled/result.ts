/** Where the module puts what it has to say of a file. */
export const enum Result {
  IsBinary,
  SourceBytes,
  OutputBytes,
  Tags,
  Count,
}
