export module garden;
export struct Bed { int rows; };
export enum class Soil { Clay };
export using Plot = Bed;
export { class Shed {}; typedef int Count; }
export void dig() { struct Spade {}; }
namespace tools { export class Rake {}; class Secret {}; }
BEGIN_EXPORTS
export struct Gate {};
struct Compost { int age; };
