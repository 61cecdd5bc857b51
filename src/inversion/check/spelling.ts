/** Shorter names are all near each other. */
const MIN_LENGTH = 3;

/** Whether adding, dropping or changing one letter, or swapping two neighbours, makes one name of the other. */
function isOneEditApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restsEqual = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const isSwapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return restsEqual(1, 1) || restsEqual(1, 0) || restsEqual(0, 1) || (isSwapped && restsEqual(2, 2));
}

/** The first of the names that `written` may be a slip for. */
export function meantBy(written: string, names: Iterable<string>): string | undefined {
  if (written.length < MIN_LENGTH) return undefined;
  return [...names].find((name) => name.length >= MIN_LENGTH && name !== written && isOneEditApart(written, name));
}
