import { chosenVersions, type VersionChoice } from "../../llvm/version.js";

/** What the page works on, stores and puts into a link. */
export interface Program {
  readonly name: string;
  /** Its lines all end in LF, or all in CRLF. */
  readonly text: string;
  /** Without one, the file is judged as the command line judges it without `--llvm-version`. */
  readonly llvmVersion?: VersionChoice | undefined;
  readonly fragment: boolean;
  readonly stdin: string;
}

/** Something that the page cannot open. The message is for the user. */
export class Refusal extends Error {}

export const mostMegabytes = 10;
export const mostBytes = mostMegabytes * 1e6;

export function tooLarge(subject: string): Refusal {
  return new Refusal(
    `${subject} is larger than ${mostMegabytes} MB, which is the limit of this page. The command \`irsem check\` takes larger files.`,
  );
}

const longestName = 100;

/** A name that is fit to show and to save under: no folders, and nothing invisible that could disguise its ending. */
export function fileName(wanted: string): string {
  const plain = wanted.replace(/[\p{C}/\\`]/gu, "_").trim();
  const stem = [...plain.replace(/\.ll$/i, "")].slice(0, longestName).join("");
  return `${stem || "untitled"}.ll`;
}

export function newProgram(name: string, text: string): Program {
  return { name: fileName(name), text, fragment: false, stdin: "" };
}

/** Reads data from a link or from storage. Undefined if it is no program. */
export function readProgram(data: unknown): Program | undefined {
  const { name, text, llvmVersion, fragment, stdin } = (data ?? {}) as Partial<Record<keyof Program, unknown>>;
  if (typeof text !== "string") return undefined;
  return {
    name: fileName(typeof name === "string" ? name : ""),
    text,
    llvmVersion: chosenVersions(llvmVersion).length > 0 ? (llvmVersion as VersionChoice) : undefined,
    fragment: fragment === true,
    stdin: typeof stdin === "string" ? stdin : "",
  };
}

export function isSameProgram(left: Program, right: Program): boolean {
  return (["name", "text", "llvmVersion", "fragment", "stdin"] as const).every((key) => left[key] === right[key]);
}
