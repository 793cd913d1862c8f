import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import fastGlob from "fast-glob";
import { latestVersion, type LlvmVersion } from "../llvm/version.js";

export const projectRoot = fileURLToPath(new URL("../../", import.meta.url));

/** `; error[rule]: part of the message`, on the line where the finding starts. The message part is optional. */
export interface Expectation {
  readonly line: number;
  readonly severity: string;
  readonly rule: string;
  readonly text: string;
}

/** A module from testdata/. */
export interface Example {
  readonly name: string;
  readonly source: Buffer;
  /** From a `; llvm: 15` comment. */
  readonly version: LlvmVersion;
  readonly expectations: readonly Expectation[];
}

/** A line `; --- title` starts another module in the same file, since LLVM gives one verdict for a module. */
const separator = /^(?=; --- )/m;
/** A line `; +++` starts another file of the same program, in the examples of the rules that compare files. */
const fileSeparator = /^(?=; \+\+\+$)/m;
const expectation = /; (error|warning)\[([\w-]+)\](?:: (.*?))?(?= ; (?:error|warning)\[|$)/g;

export function versionOf(text: string): LlvmVersion {
  return Number(/^; llvm: (\d+)/m.exec(text)?.[1] ?? latestVersion) as LlvmVersion;
}

function expectationsIn(text: string): Expectation[] {
  return text.split("\n").flatMap((content, index) =>
    [...content.matchAll(expectation)].map(([, severity, rule, message]) => ({
      line: index + 1,
      severity: severity!,
      rule: rule!,
      text: Buffer.from(message ?? "", "latin1").toString(),
    })),
  );
}

/** Each example with the files that it consists of. */
export function loadPrograms(): Example[][] {
  const paths = fastGlob.sync("testdata/**/*.ll", { cwd: projectRoot }).sort();
  return paths.flatMap((path) => {
    const parts = readFileSync(projectRoot + path, "latin1").split(separator);
    return parts.map((part) =>
      part.split(fileSeparator).map((text) => ({
        name: [path, ...(/^; --- (.*)/.exec(part)?.slice(1) ?? [])].join(": "),
        source: Buffer.from(text, "latin1"),
        version: versionOf(part),
        expectations: expectationsIn(text),
      })),
    );
  });
}

/** Every module of testdata/, whether it stands alone or not. */
export function loadExamples(): Example[] {
  return loadPrograms().flat();
}

/** Where each rule's page is, from the project's root, by rule id. */
export function pagePaths(): Map<string, string> {
  return new Map(fastGlob.sync("rules/**/*.md", { cwd: projectRoot }).map((path) => [basename(path, ".md"), path]));
}

/** The IR under a heading of a rule's page. */
export function pageExamples(page: string, heading: "Bad" | "Good"): string[] {
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
  return [...section.matchAll(/^```llvm\n(.*?)^```/gms)].map((match) => match[1]!);
}
