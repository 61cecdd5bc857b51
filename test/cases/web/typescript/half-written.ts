interface Unclosed {
  first: string;
type AfterInterface = Map<string,
const afterAlias = 1;
class Draft {
  broken(a: { x: number) {}
  next(): void {}
}
enum Level { Low,
function unclosed(a: string,
export class Last {}
