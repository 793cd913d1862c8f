import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../index.js";
import type { Client } from "../client/client.js";
import { toPublished } from "./diagnostics.js";

const example = readFileSync("docs/examples/inlined.ll", "utf8");
const published = (text: string, uri = "file:///a.ll") =>
  toPublished(check(text).diagnostics[0]!, uri, { takesRelatedPlaces: true } as Client);

test("a finding names its function and its source, and links to that", () => {
  const { message, relatedInformation } = published(example);
  expect(message).toContain("\nin `@main`, from src/ratio.h:2:12 in `ratio`\ninlined at src/main.c:4:10 in `main`\n");
  expect(relatedInformation!.map(({ location }) => [location.uri, location.range.start])).toEqual([
    ["file:///home/me/app/src/ratio.h", { line: 1, character: 11 }],
    ["file:///home/me/app/src/main.c", { line: 3, character: 9 }],
  ]);
});

test("there is no link to another machine, or from a text that is not a file", () => {
  expect(published(example.replaceAll("/home/me", "//host")).relatedInformation).toEqual([]);
  expect(published(example, "untitled:a.ll").relatedInformation).toEqual([]);
});
