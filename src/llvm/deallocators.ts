/** A function that ends the life of the heap object in its first argument. A `resize` does so only if it succeeds. */
export type Deallocator = "free" | "resize";

/** C++'s `operator delete` and `operator delete[]`, with or without a size and an alignment. */
const operatorDelete = /^_Zd[la]Pv[jmy]?(St11align_val_t)?$/;

export function findDeallocator(name: string): Deallocator | undefined {
  if (name === "realloc" || name === "reallocarray") return "resize";
  return name === "free" || operatorDelete.test(name) ? "free" : undefined;
}
