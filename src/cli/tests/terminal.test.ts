import { afterEach, expect, test, vi } from "vitest";
import { StreamOutput, wantsColor } from "../output.js";
import { Progress } from "../checking/progress.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  [{}, true],
  [{ NO_COLOR: "1" }, false],
  [{ NO_COLOR: "" }, true],
  [{ TERM: "dumb" }, false],
  [{ FORCE_COLOR: "0" }, false],
])("colour on a terminal with %j: %s", (env, expected) => {
  expect(wantsColor("auto", true, env)).toBe(expected);
});

async function progressOutput(isTTY, millisecondsPerFile) {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  let written = "";
  const stream = { isTTY, on() {}, write: (text, done) => done(void (written += text)) };
  const progress = new Progress(new StreamOutput(stream, "never"), [{ size: 1 }, { size: 1 }, { size: 1 }]);
  for (let file = 0; file < 2; file++) {
    vi.advanceTimersByTime(millisecondsPerFile);
    await progress.advance();
  }
  await progress.erase();
  return written;
}

test("only a long run on a terminal shows progress, and erases it", async () => {
  expect(await progressOutput(true, 600)).toBe("\r\x1b[Kchecking: 2 of 3 files done\r\x1b[K");
  expect(await progressOutput(true, 10)).toBe("");
  expect(await progressOutput(false, 600)).toBe("");
});
