// Writes src/llvm/targets/data by asking the installed llc and clang. See docs/targets.md.
// usage: npm run targets -- [TABLE...]
import { writeBackEnds } from "./back-ends.js";
import { writeCPrototypes } from "./c-prototypes.js";
import { writePlatforms } from "./platforms.js";
import { writeSections } from "./sections.js";

const generators = new Map([
  ["platforms", writePlatforms],
  ["back-ends", writeBackEnds],
  ["sections", writeSections],
  ["c-prototypes", writeCPrototypes],
]);

const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...generators.keys()];
for (const name of wanted) {
  const generate = generators.get(name);
  if (!generate) throw new Error(`there is no table "${name}"; there are ${[...generators.keys()].join(", ")}`);
  generate();
}
