/** Where the module puts the counts of a file's output. */
export const enum Result {
  Bytes,
  Tags,
  Count,
}
