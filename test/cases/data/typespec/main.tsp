import "@typespec/http";
@service(#{ title: "${"}"}" })
namespace Pet.Store;

scalar uuid extends string;
const limit = 10;
model Pet<T> extends Base {
  @key id: uuid;
  "nick-name"?: Map<string, T>,
  ...Audited;
}
enum Size { small: 1, large }
union Answer { string, found: Pet }
alias Pets = Pet[];
namespace Admin {
  interface Pets { op list(): Pet[]; read(id: uuid): Pet; }
  op reset(): void;
}
extern dec audited(target: unknown);
