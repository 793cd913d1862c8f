// A pass that makes each function say when it is entered and when it returns.
// usage: tsx instrument.ts fibonacci.ll | lli
import { readFileSync } from "node:fs";
import { Builder, parse, print, types, walk } from "irsem/ir";

const path = process.argv[2]!;
const module = parse(readFileSync(path), { path });

const puts = module.getFunction("puts") ?? module.addFunction("puts", types.function(types.i32, [types.ptr]));
const builder = new Builder();

for (const func of module.functions) {
  if (!func.entry) continue;
  builder.atStart(func.entry).call(puts, [module.addString(`enter ${func.name}`)]);
  walk(func, {
    ret(ret) {
      // Nothing may stand between a `musttail` call and its `ret`.
      const last = ret.previous?.kind === "call" && ret.previous.tail === "musttail" ? ret.previous : ret;
      builder.before(last).call(puts, [module.addString(`leave ${func.name}`)]);
    },
  });
}

process.stdout.write(print(module));
