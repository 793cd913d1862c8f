import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import fastGlob from "fast-glob";
import { defaultVersion, type LlvmVersion } from "../llvm/version.js";
import { expectationsIn, splitModules, statedVersion, type Expectation } from "../plugins/expectations.js";

export const projectRoot = fileURLToPath(new URL("../../", import.meta.url));

/** A module from testdata/. */
export interface Example {
  readonly name: string;
  readonly source: Buffer;
  /** From a `; llvm: 15` comment. */
  readonly version: LlvmVersion;
  readonly expectations: readonly Expectation[];
}

/** A line `; +++` starts another file of the same program, in the examples of the rules that compare files. */
const fileSeparator = /^(?=; \+\+\+$)/m;

export function versionOf(text: string): LlvmVersion {
  return statedVersion(text) ?? defaultVersion;
}

/** Each example with the files that it consists of. */
export function loadPrograms(): Example[][] {
  const paths = fastGlob.sync("testdata/**/*.ll", { cwd: projectRoot }).sort();
  return paths.flatMap((path) => {
    const parts = splitModules(readFileSync(projectRoot + path, "latin1"));
    return parts.map((part) =>
      part.split(fileSeparator).map((text) => ({
        name: [path, ...(/^; --- (.*)/.exec(part)?.slice(1) ?? [])].join(": "),
        source: Buffer.from(text, "latin1"),
        version: versionOf(part),
        expectations: expectationsIn(Buffer.from(text, "latin1").toString()),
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
