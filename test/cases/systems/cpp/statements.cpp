int run(Items &items) {
  std::vector<int> sizes(count), copy(*other);
  Timer timer{clock};
  const auto &[key, value] = *items.begin();
  for (auto &item : items) {}
  for (int i = 0; i < limit; ++i) {}
  if (Item *found = find(); Lock lock{found}) {}
  if constexpr (a * b) {}
  while (left < right && top > bottom) {}
  ready && start(items);
  std::cout << sizes.size();
  convert<int>(timer);
  try { throw failure; } catch (const Error &error) {} catch (...) {}
  delete pointer;
  auto add = [](int n) { int sum = n; return sum; };
  co_return result;
}
