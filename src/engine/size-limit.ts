import { LimitError, maxFileBytes } from "../source/limits.js";

export function assertWithinSizeLimit(bytes: number): void {
  if (bytes > maxFileBytes) throw new LimitError(`it is larger than ${maxFileBytes / 2 ** 20} MiB`, maxFileBytes);
}
