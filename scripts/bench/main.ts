// Times the built irsem against llvm-as-22, as whole processes. Needs clang-22, llvm-22 and GNU time.
// usage: npm run bench [-- --inputs FOLDER --runs N --only PART-OF-A-NAME]
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { makeInputs, smallFileCount } from "./inputs.js";
import { compare, irsemCheck } from "./measure.js";

interface Race {
  readonly name: string;
  readonly ours: readonly string[];
  readonly against: string;
  readonly theirs: readonly string[];
  /** Scales `--runs`, for races that are very short or very long. */
  readonly weight: number;
}

const { values: options } = parseArgs({
  options: {
    inputs: { type: "string", default: join(tmpdir(), "irsem-bench") },
    runs: { type: "string", default: "9" },
    only: { type: "string", default: "" },
  },
});

const races: readonly Race[] = [
  ...["debug.ll", "large.ll", "plain.ll"].map((name) => {
    return {
      name,
      ours: irsemCheck(name),
      against: "llvm-as",
      theirs: ["llvm-as-22", "-disable-output", name],
      weight: 1,
    };
  }),
  {
    name: `${smallFileCount} small files`,
    ours: irsemCheck("small"),
    against: "xargs -P2 llvm-as",
    theirs: ["sh", "-c", "ls small/*.ll | xargs -P2 -n1 llvm-as-22 -disable-output"],
    weight: 1 / 3,
  },
  {
    name: "tiny.ll",
    ours: irsemCheck("tiny.ll"),
    against: "node -e 0",
    theirs: [process.execPath, "-e", "0"],
    weight: 5,
  },
  {
    name: "huge.ll",
    ours: irsemCheck("huge.ll"),
    against: "irsem on large.ll",
    theirs: irsemCheck("large.ll"),
    weight: 1 / 3,
  },
];

makeInputs(options.inputs);
console.log(`${cpus().length} cores of ${cpus()[0]?.model.trim()}, Node ${process.version}\n`);
console.log("| input | against | seconds | ratio | peak MiB | ratio |\n| --- | --- | --- | --- | --- | --- |");
for (const { name, ours, against, theirs, weight } of races.filter((race) => race.name.includes(options.only))) {
  const [own, other] = compare(ours, theirs, options.inputs, Math.ceil(Number(options.runs) * weight));
  const cells = (key: "seconds" | "megabytes", digits: number): string =>
    `${own[key].toFixed(digits)} / ${other[key].toFixed(digits)} | ${(own[key] / other[key]).toPrecision(3)}`;
  console.log(`| ${name} | ${against} | ${cells("seconds", 3)} | ${cells("megabytes", 0)} |`);
}
