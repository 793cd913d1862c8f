interface Link<Item> {
  readonly previous: Item | undefined;
  readonly next: Item | undefined;
}

function join<Item extends Link<Item>>(left: Item | undefined, right: Item | undefined): void {
  if (left) (left as { next: Item | undefined }).next = right;
  if (right) (right as { previous: Item | undefined }).previous = left;
}

/** A doubly linked list whose items hold the links, so that each edit takes constant time. */
export class Chain<Item extends Link<Item>> {
  first: Item | undefined = undefined;
  last: Item | undefined = undefined;
  private snapshot: readonly Item[] | undefined = undefined;

  /** Later edits leave the array as it is, so a loop over it may edit the chain. */
  get items(): readonly Item[] {
    if (this.snapshot) return this.snapshot;
    const items: Item[] = [];
    for (let item = this.first; item; item = item.next) items.push(item);
    return (this.snapshot = Object.freeze(items));
  }

  /** @param next undefined for the end */
  insert(item: Item, next: Item | undefined): void {
    const previous = next ? next.previous : this.last;
    join(previous, item);
    join(item, next);
    if (!previous) this.first = item;
    if (!next) this.last = item;
    this.snapshot = undefined;
  }

  remove(item: Item): void {
    const { previous, next } = item;
    join(previous, next);
    join(undefined, item);
    join(item, undefined);
    if (!previous) this.first = next;
    if (!next) this.last = previous;
    this.snapshot = undefined;
  }
}
