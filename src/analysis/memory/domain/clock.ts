let now = 0;

/** A time that is later than all before it. Only the order of two times means anything. */
export function tick(): number {
  return ++now;
}
