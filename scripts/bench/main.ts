// Times the built irsem on four versions of Node against LLVM's own tools, as whole processes.
// Needs clang-22, llvm-22 and GNU time, and fetches the versions of Node from npm.
// usage: npm run bench [-- --inputs FOLDER --runs N --only PATTERN --nodes 24,20 --against OTHER-CHECKOUT]
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { interpretedPrograms, makeInputs, smallFileCount } from "./inputs.js";
import { compare, irsemCheck, irsemRun, type Measurement } from "./measure.js";
import { fetchNode, nodeMajors } from "./nodes.js";

type Command = readonly string[];

interface Race {
  readonly name: string;
  readonly input: string;
  /** Whether irsem runs the input. By default it checks it. */
  readonly isRun?: boolean;
  /** What irsem is held against, by name. A peer that runs on Node is given the same Node as irsem. */
  readonly peers: Readonly<Record<string, Command | ((node: string) => Command)>>;
  /** Scales `--runs`, for races that are very short or very long. */
  readonly weight: number;
}

const { values: options } = parseArgs({
  options: {
    inputs: { type: "string", default: join(tmpdir(), "irsem-bench") },
    runs: { type: "string", default: "9" },
    only: { type: "string", default: "" },
    nodes: { type: "string", default: nodeMajors.join() },
    against: { type: "string" },
  },
});

const checkOn = (node: string, input: string): Command => [node, ...irsemCheck(input).slice(1)];

/** Another built checkout of irsem, to see what a change costs. */
function otherBuild(input: string): Race["peers"] {
  const { against } = options;
  if (against === undefined) return {};
  return { "the other build": (node) => [node, resolve(against, "bin/irsem.js"), "check", "--no-config", input] };
}

const races: readonly Race[] = [
  ...["debug.ll", "large.ll", "plain.ll"].map((input) => ({
    name: input,
    input,
    peers: {
      "`llvm-as`": ["llvm-as-22", "-disable-output", input],
      "`opt -passes=lint`": ["opt-22", "-passes=lint", "-disable-output", input],
      ...otherBuild(input),
    },
    weight: 1,
  })),
  { name: "one tiny file", input: "tiny.ll", peers: { "`node -e 0`": (node) => [node, "-e", "0"] }, weight: 5 },
  {
    name: `${smallFileCount} small files`,
    input: "small",
    peers: { "`xargs -P2 llvm-as`": ["sh", "-c", "ls small/*.ll | xargs -P2 -n1 llvm-as-22 -disable-output"] },
    weight: 1 / 3,
  },
  {
    name: "ten times large.ll",
    input: "huge.ll",
    peers: { "irsem on large.ll": (node) => checkOn(node, "large.ll") },
    weight: 1 / 9,
  },
  ...interpretedPrograms.map((program) => ({
    name: `run ${program}.c`,
    input: `${program}.ll`,
    isRun: true,
    peers: { "`lli -force-interpreter`": ["lli-22", "-force-interpreter", `${program}.ll`] },
    weight: 1 / 3,
  })),
  {
    name: "run one tiny file",
    input: "tiny.ll",
    isRun: true,
    peers: { "`irsem check`": (node) => checkOn(node, "tiny.ll") },
    weight: 5,
  },
];

function runRace({ name, input, isRun, peers, weight }: Race, nodes: readonly string[]): string[][] {
  const ours = nodes.map((node) => (isRun ? [node, ...irsemRun(input).slice(1)] : checkOn(node, input)));
  const theirs = Object.values(peers).map((peer) =>
    nodes.map((node) => (typeof peer === "function" ? peer(node) : peer)),
  );
  const medians = compare(
    [...new Set([...ours, ...theirs.flat()])],
    options.inputs,
    Math.ceil(Number(options.runs) * weight),
  );
  return Object.keys(peers).map((peer, row) => {
    const pairs = ours.map((command, column) => [medians.get(command)!, medians.get(theirs[row]![column]!)!] as const);
    const reference = (key: keyof Measurement, digits: number): string =>
      pairs[0]!.map((side) => side[key].toFixed(digits)).join(" / ");
    const ratios = pairs.map(([own, other]) => (own.seconds / other.seconds).toPrecision(3));
    return [name, peer, reference("seconds", 3), reference("megabytes", 0), ...ratios];
  });
}

makeInputs(options.inputs);
const majors = options.nodes.split(",").map(Number);
const nodes = majors.map((major) => fetchNode(major, options.inputs));
const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);
const heading = ["Input", "Against", "Seconds", "Peak MiB", ...majors.map((major) => `Node ${major}`)];
console.log(
  `${cpus().length} cores of ${cpus()[0]?.model.trim()}. Seconds and memory are those of Node ${majors[0]}.\n`,
);
printRow(heading);
printRow(heading.map(() => "---"));
const chosen = new RegExp(options.only);
for (const race of races) if (chosen.test(race.name)) runRace(race, nodes).forEach(printRow);
