/** The strongly connected components, each behind those that it depends on. Tarjan's algorithm. */
export function dependencyOrder<Item>(
  items: readonly Item[],
  dependenciesOf: (item: Item) => Iterable<Item>,
): Item[][] {
  const groups: Item[][] = [];
  const stack: Item[] = [];
  /** An item's place on the stack, or infinity once its group is complete. */
  const places = new Map<Item, number>();

  function visit(item: Item): number {
    const known = places.get(item);
    if (known !== undefined) return known;
    const place = stack.push(item) - 1;
    places.set(item, place);
    let lowest = place;
    for (const dependency of dependenciesOf(item)) lowest = Math.min(lowest, visit(dependency));
    if (lowest < place) return lowest;
    const group = stack.splice(place);
    for (const member of group) places.set(member, Number.POSITIVE_INFINITY);
    groups.push(group);
    return Number.POSITIVE_INFINITY;
  }

  for (const item of items) visit(item);
  return groups;
}
