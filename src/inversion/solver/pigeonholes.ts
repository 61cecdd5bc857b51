// Five symbols that all differ cannot share four values, but no pair of them shows that, and a search takes long to.

/** Covers the edges of a graph with groups in which all are neighbours, and gives those of more than two. */
export function cliquesOf(neighbours: readonly ReadonlySet<number>[]): number[][] {
  const uncovered = neighbours.map((each) => new Set(each));
  const cliques: number[][] = [];
  for (const [first, seconds] of uncovered.entries()) {
    for (const second of seconds) {
      const clique = [first, second];
      // Those that are in no group with the first yet come first, as they are the likelier to make a new one.
      for (const other of [...seconds, ...neighbours[first]]) {
        if (clique.every((member) => neighbours[member].has(other))) clique.push(other);
      }
      for (const member of clique) for (const other of clique) uncovered[member].delete(other);
      if (clique.length > 2) cliques.push(clique);
    }
  }
  return cliques;
}

export const lowestBit = (set: number): number => 31 - Math.clz32(set & -set);

/** If the sets cannot each have a bit of their own, the numbers of some that have too few between them. */
export function crowdAmong(sets: readonly number[]): number[] | undefined {
  const owners: number[] = new Array(32);
  let taken = 0;
  let tried = 0;
  const place = (index: number): boolean => {
    const free = sets[index] & ~taken;
    if (free !== 0) {
      taken |= free & -free;
      owners[lowestBit(free)] = index;
      return true;
    }
    for (let rest = sets[index] & ~tried; rest !== 0; rest &= ~tried) {
      const bit = lowestBit(rest);
      tried |= 1 << bit;
      if (!place(owners[bit])) continue;
      owners[bit] = index;
      return true;
    }
    return false;
  };
  for (let index = 0; index < sets.length; index++) {
    tried = 0;
    if (!place(index)) return [index, ...owners.filter((_, bit) => (tried & (1 << bit)) !== 0)];
  }
  return undefined;
}
