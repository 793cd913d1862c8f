import { expect, test } from "vitest";
import { makeDeclarations } from "../build/declarations.js";

// What is exported stays for good. Where a change is meant, `vitest -u` takes it into the snapshot, for review.
test("the exported types are those of the snapshot, and none of the checker's tree", async () => {
  const files = [...makeDeclarations({ removeComments: true })].sort(([left], [right]) => (left < right ? -1 : 1));
  expect(files.filter(([path]) => /src\/(ir|syntax|analysis)\//.test(path)).map(([path]) => path)).toEqual([]);
  const all = files.map(([path, text]) => `// ${path}\n${text}`).join("\n");
  await expect(all.replace(/^ +private .*\n/gm, "")).toMatchFileSnapshot("exported-types.snap");
});
