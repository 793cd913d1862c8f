import type { MetadataNode } from "../../ir/metadata.js";

/** Numbers past this would make the table of flags large for nothing. */
const denseLimit = 2 ** 24;

/** A set of one module's metadata nodes that is much quicker to ask than a `Set`. */
export class NodeSet {
  private numbered = new Uint8Array(0);
  /** A node that is written in a body must not outlive the body. */
  private readonly others = new WeakSet<MetadataNode>();

  has(node: MetadataNode): boolean {
    const { id } = node;
    if (id < 0 || id >= denseLimit) return this.others.has(node);
    return id < this.numbered.length && this.numbered[id] === 1;
  }

  add(node: MetadataNode): void {
    const { id } = node;
    if (id < 0 || id >= denseLimit) return void this.others.add(node);
    if (id >= this.numbered.length) {
      const grown = new Uint8Array(2 * id + 64);
      grown.set(this.numbered);
      this.numbered = grown;
    }
    this.numbered[id] = 1;
  }
}
