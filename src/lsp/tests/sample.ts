import { readFileSync } from "node:fs";

export const sample = readFileSync(new URL("sample.ll", import.meta.url), "utf8");

/** Every feature has to give the same answers in each. Their lines are those of the sample. */
export const sampleForms: readonly (readonly [form: string, text: string])[] = [
  ["as it is", sample],
  ["with CRLF", sample.replaceAll("\n", "\r\n")],
  ["with a byte-order mark", `\uFEFF${sample}`],
  ["with errors", sample.replace("ret i64 %bits", "ret i64 %bits oops").replace("i8 0, comdat", "i8 0 0, comdat")],
];
