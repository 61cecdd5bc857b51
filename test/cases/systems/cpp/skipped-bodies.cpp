auto twice = [](int n) { return 2 * n; };
Handler table[] = {{"quit", [] { exit(0); }}, {"list", nullptr}};

void sort_all(Items &items, Order order = [](int a) { return a; }) {
  using Pair = std::pair<int, int>;
  // using Comment = int;
  const char *text = R"x(} using Raw = int; )" [](){} )x";
  int housing = items[0](1) + grid[1][2] < 3;
  struct Local : public Base<int, char> { int field; };
  enum class Mode { Fast };
  each(items, // the callback
       [&, n = sizes[0]]<class T>(T item) mutable noexcept -> bool {
         typedef T Inner;
         return [=] { return true; }();
       });
  delete[] (text);
  [[likely]] if (housing) new int[3]{1, 2, 3};
}

auto [low, high] = bounds();
int *numbers = new int[4], after;
