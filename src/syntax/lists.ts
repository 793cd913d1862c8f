/** Shared by every empty list. Made from a list of objects, so that V8 gives it the same element kind as those. */
export const none: readonly never[] = [{}].slice(1) as never[];

/**
 * A list with one more item, in place of the given one, which may be changed unless it is short. A `push` makes room for
 * seventeen items at once, and most lists have a few.
 */
export function appended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  switch (list.length) {
    case 0:
      return [item];
    case 1:
      return [list[0]!, item];
    case 2:
      return [list[0]!, list[1]!, item];
    case 3:
      return [list[0]!, list[1]!, list[2]!, item];
    default:
      (list as Item[]).push(item);
      return list;
  }
}
