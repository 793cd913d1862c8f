// Holds the whole rendered diagnostics of testdata: labels, columns, related places, notes, help and fixes.
// After a change of wording, run `npx vitest run rules/tests/snapshots -u` and read the difference.
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { format } from "../../src/index.js";
import { checkProgram } from "../../src/testing/check-program.js";
import { loadPrograms, projectRoot } from "../../src/testing/examples.js";

const byFile = new Map();
for (const files of loadPrograms()) {
  const expected = files.flatMap(({ expectations }) => expectations.map(({ rule }) => rule));
  const [path, ...title] = files[0].name.split(": ");
  if (expected.length === 0) continue;
  byFile.set(path, [...(byFile.get(path) ?? []), { title: title.join(": "), files, expected }]);
}

const snapshotOf = (path) => path.replace(/^testdata\//, "").replace(/\.ll$/, ".txt");
const folder = `${projectRoot}testdata/snapshots/`;

/** The expectations would be shown with each line, and repeat the message. */
const withoutExpectations = (source) =>
  Buffer.from(source.toString("latin1").replace(/ *; (error|warning)\[.*/g, ""), "latin1");

function render({ title, files, expected }) {
  const results = checkProgram(
    files.map(({ source }) => withoutExpectations(source)),
    files[0].version,
    expected,
  );
  const report = format(results, { unfold: true }).replace(/^checked \d+ files?: [^]*/m, "");
  return `${`=== ${title}`.trimEnd()}\n${report.trimEnd()}\n`;
}

test.each([...byFile.keys()])("%s", async (path) => {
  const text = byFile.get(path).map(render).join("\n");
  // Other tools would take a snapshot with such characters for a binary file, or change it.
  expect(text).not.toMatch(/[^\P{Cc}\n]|\p{Cs}/u);
  await expect(text).toMatchFileSnapshot(folder + snapshotOf(path));
});

test("no snapshot is left over", () => {
  const wanted = new Set([...byFile.keys()].map(snapshotOf));
  expect(fastGlob.sync("**/*.txt", { cwd: folder }).filter((name) => !wanted.has(name))).toEqual([]);
});
