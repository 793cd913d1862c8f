/** Each finding repeats its function's name and its source's path, so a report could grow with the square of a file. */
const longestText = 2048;

/** Leaves out the middle of a text that is too long. */
export function bounded(text: string): string {
  if (text.length <= longestText) return text;
  const [head, tail] = [text.slice(0, longestText / 2), text.slice(1 - longestText / 2)];
  return `${head.replace(/[\ud800-\udbff]$/, "")}\u2026${tail.replace(/^[\udc00-\udfff]/, "")}`;
}
