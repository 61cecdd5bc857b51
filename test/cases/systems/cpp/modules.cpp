module;
#include <cstdio>
export module shop.stock:shelves;
import :items;
export import shop.core;
import <vector>;
import "local.h";

export int count;
export { void restock() {} }
export namespace shop { export template <class T> class Box {}; }
module :private;
int hidden;
