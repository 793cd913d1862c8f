// The work of the GitHub Action: builds this checkout of irsem if need be, and checks the user's files with it.
// It runs before any package is installed, so it imports none.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const irsemRoot = fileURLToPath(new URL("..", import.meta.url));
const input = (name) => process.env[`IRSEM_${name}`]?.trim() ?? "";

function fail(message) {
  process.stdout.write(`::error title=irsem::${message}\n`);
  process.exit(2);
}

/** Lines, or words if there is only one line. No shell sees them. */
function listInput(name) {
  const text = process.env[`IRSEM_${name}`] ?? "";
  const items = text.split(text.includes("\n") ? "\n" : /\s+/);
  return items.map((item) => item.trim()).filter(Boolean);
}

/** A line may hold options with their values, as `--exclude my tests`. A value ends where the next option starts. */
function optionsInput(name) {
  return listInput(name)
    .flatMap((line) => (line.startsWith("-") ? line.split(/\s+(?=-)/) : line))
    .flatMap((option) => /^(-[^\s=]+)\s+(.*)/.exec(option)?.slice(1) ?? option);
}

function build() {
  if (existsSync(`${irsemRoot}dist/launch.cjs`)) return;
  if (spawnSync("npm --version", { shell: true }).status !== 0) {
    fail(
      "irsem is built with npm, which this runner lacks; add the step `uses: actions/setup-node@v4` before this one",
    );
  }
  for (const command of ["npm ci --include=dev --ignore-scripts --no-audit --no-fund", "npm run build --silent"]) {
    const { status } = spawnSync(command, { cwd: irsemRoot, shell: true, stdio: "inherit" });
    if (status !== 0) fail(`irsem could not be built: \`${command}\` failed`);
  }
}

const sarifFile = input("SARIF_FILE") || "irsem.sarif";
const reportOptions = new Map([
  ["annotations", ["--format=github"]],
  ["sarif", ["--format=sarif", `--output=${sarifFile}`]],
]).get(input("REPORT") || "annotations");
if (!reportOptions) fail("the input `report` is `annotations` or `sarif`");
const sourceFirst = input("SOURCE_FIRST") || "false";
if (sourceFirst !== "true" && sourceFirst !== "false") fail("the input `source-first` is `true` or `false`");
if (sourceFirst === "true") reportOptions.push("--source-first");

build();

const sarifTime = () => statSync(sarifFile, { throwIfNoEntry: false })?.mtimeMs;
const timeBefore = sarifTime();
const version = input("LLVM_VERSION") ? [`--llvm-version=${input("LLVM_VERSION")}`] : [];
const args = ["check", ...reportOptions, ...version, ...optionsInput("ARGS"), "--", ...listInput("PATHS")];
const { status } = spawnSync(process.execPath, [`${irsemRoot}bin/irsem.js`, ...args], { stdio: "inherit" });

// Uploading a report that an earlier step left behind would close alerts that still hold.
if (sarifTime() !== timeBefore && process.env.GITHUB_OUTPUT) {
  try {
    appendFileSync(process.env.GITHUB_OUTPUT, `sarif-file=${sarifFile}\n`);
  } catch (error) {
    fail(`the report cannot be handed to the upload: ${error.message}`);
  }
}
process.exit(status ?? 2);
