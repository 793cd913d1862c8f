// On Linux the name of a file is any bytes. A byte that is no part of UTF-8 is held as the lone surrogate U+DC00 plus
// its value, so that every path is a string, and still leads to its file.

export const strayByte = /[\udc80-\udcff](?<![\ud800-\udbff].)/g;

const firstSurrogate = 0xdc00;

export function asStrayByte(byte: number): string {
  return String.fromCharCode(firstSurrogate + byte);
}

export function hasStrayByte(name: string): boolean {
  return name.search(strayByte) >= 0;
}

/** The bytes that one character of a name stands for. */
export function bytesOfCharacter(character: string): number[] {
  return hasStrayByte(character)
    ? [character.charCodeAt(0) - firstSurrogate]
    : [...new TextEncoder().encode(character)];
}
