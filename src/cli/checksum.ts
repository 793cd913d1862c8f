/** Tells bytes that were damaged or changed from the ones that they were. */
export function checksumOf(bytes: Uint8Array): number {
  return process.getBuiltinModule("node:zlib").crc32(bytes);
}
