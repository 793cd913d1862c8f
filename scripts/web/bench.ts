// Times the built page in Chromium: from opening it to its first finding, and from a key to the findings of 100 KB.
// Each time ends with the frame that shows the findings.
// usage: npm run bench:web [-- FILE.ll]
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { median } from "../bench/measure.js";
import { launch, pageUrl, Visit } from "./browser.js";

const [openings, edits] = [5, 15];

const stopwatch = `
  let timed = Promise.withResolvers();
  window.nextTime = () => timed.promise.finally(() => (timed = Promise.withResolvers()));
  let start = 0;
  addEventListener("keydown", ({ timeStamp }) => (start = timeStamp), true);
  new MutationObserver((changes) => {
    if (!changes.some(({ target }) => target.id === "finding-list" && target.ariaBusy === "false") || start < 0) return;
    const from = start;
    start = -1;
    requestAnimationFrame(() => setTimeout(() => timed.resolve(performance.now() - from)));
  }).observe(document, { subtree: true, attributeFilter: ["aria-busy"] });`;

/** As a simple front end writes it, with every variable in a stack slot. */
function summingFunction(index: number): string {
  return `define i32 @sum${index}(ptr %array, i32 %length) {
entry:
  %total = alloca i32
  %i = alloca i32
  store i32 0, ptr %total
  store i32 0, ptr %i
  br label %test
test:
  %index = load i32, ptr %i
  %more = icmp slt i32 %index, %length
  br i1 %more, label %body, label %done
body:
  %place = getelementptr i32, ptr %array, i32 %index
  %item = load i32, ptr %place
  %old = load i32, ptr %total
  %new = add i32 %old, %item
  store i32 %new, ptr %total
  %next = add i32 %index, 1
  store i32 %next, ptr %i
  br label %test
done:
  %result = load i32, ptr %total
  ret i32 %result
}
`;
}

function nextTime({ page }: Visit): Promise<number> {
  return page.evaluate<number>("nextTime()");
}

interface Sample {
  readonly time: number;
  /** That of all the page's threads. Unlike the time, it holds on a busy machine. */
  readonly cpu: number;
}

function summary(samples: readonly Sample[]): string {
  const times = samples.map(({ time }) => time);
  const figures = [median(times), Math.max(...times), median(samples.map(({ cpu }) => cpu))].map(Math.round);
  return `median ${figures[0]} ms, slowest of ${times.length} ${figures[1]} ms, median CPU time ${figures[2]} ms`;
}

const text = process.argv[2]
  ? readFileSync(process.argv[2], "utf8")
  : Array.from({ length: 180 }, (_, index) => summingFunction(index)).join("");
const browser = await launch();

const system = await browser.newBrowserCDPSession();

/** In milliseconds, by the id of each process that holds a page. */
async function cpuTimes(): Promise<Map<number, number>> {
  const { processInfo } = await system.send("SystemInfo.getProcessInfo");
  return new Map(processInfo.filter(({ type }) => type === "renderer").map(({ id, cpuTime }) => [id, cpuTime * 1000]));
}

async function cpuSince(before: ReadonlyMap<number, number>): Promise<number> {
  return Math.max(...[...(await cpuTimes())].map(([id, time]) => time - (before.get(id) ?? 0)));
}

async function freshVisit(): Promise<Visit> {
  const context = await browser.newContext();
  await context.addInitScript(stopwatch);
  return Visit.open(context);
}

const opening: Sample[] = [];
while (opening.length < openings) {
  const before = await cpuTimes();
  const visit = await freshVisit();
  opening.push({ time: await nextTime(visit), cpu: await cpuSince(before) });
  await visit.page.context().close();
}

const visit = await freshVisit();
await nextTime(visit);
await visit.openFile("bench.ll", text);
await visit.editor.focus();
const editing: Sample[] = [];
while (editing.length < edits) {
  // In turn, a key makes a syntax error and takes it away.
  const makesError = editing.length % 2 === 0;
  await visit.page.waitForTimeout(400);
  const before = await cpuTimes();
  await visit.page.keyboard.press(makesError ? "x" : "Backspace");
  editing.push({ time: await nextTime(visit), cpu: await cpuSince(before) });
  await visit.sees("#verdict", makesError ? "rejects" : "accepts");
}
await browser.close();

const page = readFileSync(pageUrl);
console.log(`size: ${(page.length / 1e6).toFixed(2)} MB, gzipped ${(gzipSync(page).length / 1e6).toFixed(2)} MB`);
console.log(`opening to the first finding: ${summary(opening)}`);
console.log(`a key to the findings of ${(text.length / 1000).toFixed(0)} KB: ${summary(editing)}`);
