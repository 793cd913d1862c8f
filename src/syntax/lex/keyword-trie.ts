// Recognizes a keyword in the same pass that finds its end, with one look-up for each byte.
import { Byte } from "../../source/byte.js";
import { isNameByte } from "./characters.js";
import { Token, vocabulary } from "./vocabulary.js";

/** By keyword id. Punctuation marks count as keywords. */
export const keywordTexts = [...vocabulary.keys()];
export const keywordKinds = Uint8Array.from(vocabulary.values());

const alphabet = "abcdefghijklmnopqrstuvwxyz0123456789_";
/** The column of a byte that ends a word, and of one that goes on with it but is in no keyword. */
const [endColumn, otherColumn] = [0, 1];

export const rowLength = alphabet.length + 2;

/** A colon goes on with a word, since it makes a label of it. */
export const columnOf = isNameByte.map((isName) => (isName ? otherColumn : endColumn));
columnOf[Byte.Colon] = otherColumn;
for (let index = 0; index < alphabet.length; index++) columnOf[alphabet.charCodeAt(index)] = index + 2;

/** No word of the trie starts with the bytes read so far. */
export const deadState = 0;
export const rootState = 1;

const usualWidths = [1, 8, 16, 32, 64];
const maxStates = keywordTexts.join("").length;

/** At `state * rowLength + column`. */
export const nextState = new Uint16Array(maxStates * rowLength);
/** The kind and value of the token that ends in each state; `Token.End` for none. */
export const kindAt = new Uint8Array(maxStates);
export const valueAt = new Uint16Array(maxStates);

let stateCount = rootState + 1;

/** The state in which a word ends. One that is not in the trie yet is put there. */
export function stateOf(word: string): number {
  let state = rootState;
  for (let index = 0; index < word.length; index++) {
    state = nextState[state * rowLength + columnOf[word.charCodeAt(index)]!] ||= stateCount++;
  }
  return state;
}

function add(word: string, kind: Token, value: number): void {
  const state = stateOf(word);
  kindAt[state] = kind;
  valueAt[state] = value;
}

keywordTexts.forEach((text, id) => /^\w/.test(text) && add(text, keywordKinds[id]!, id));
for (const bits of usualWidths) add(`i${bits}`, Token.IntegerType, bits);

/** The id of the keyword that these word bytes spell, or -1. */
export function findKeyword(source: Uint8Array, start: number, end: number): number {
  let state = rootState;
  for (let at = start; at < end; at++) state = nextState[state * rowLength + columnOf[source[at]!]!]!;
  return kindAt[state]! >= Token.TypeWord ? valueAt[state]! : -1;
}
