// One job of bench.ts: `reprint FILE`, `build COUNT` or `edit COUNT`. It is plain JavaScript, so that no compiler is timed with it.
import { readFileSync, writeFileSync } from "node:fs";
import { Builder, Module, parse, print, types } from "irsem/ir";

/** One function with a loop for each ten instructions, all of which ask for the same few names. */
function build(count) {
  const { i32 } = types;
  const module = new Module();
  const func = module.addFunction("f", types.function(i32, [i32]));
  const builder = new Builder(func.addBlock("entry"));
  let value = func.parameters[0];
  for (let made = 0; made < count; made += 10) {
    const [before, loop, done] = [builder.block, builder.addBlock("loop"), builder.addBlock("done")];
    const slot = builder.local(i32, "slot");
    builder.store(value, slot);
    builder.jump(loop);
    const index = builder.atEnd(loop).phi(i32, "i").addIncoming(value, before);
    const next = builder.add(index, 1, "next");
    index.addIncoming(next, loop);
    builder.br(builder.icmp("slt", next, 100), loop, done);
    builder.atEnd(done);
    value = builder.call(func, [builder.mul(builder.load(i32, slot), next)]);
  }
  builder.ret(value);
  return module;
}

/** Splits one long block at each call and merges it again, and removes the many predecessors of one phi. */
function edit(count) {
  const module = new Module();
  const func = module.addFunction("f", types.function(types.void));
  const builder = new Builder(func.addBlock());
  const calls = Array.from({ length: count }, () => builder.call(func));
  const end = builder.jump(builder.addBlock()).target;
  const phi = builder.atEnd(end).phi(types.i32).addIncoming(0, func.entry);
  builder.ret();
  const sources = calls.map(() => builder.atEnd(builder.addBlock()).jump(end).block);
  for (const source of sources) phi.addIncoming(1, source);
  for (const part of calls.map((call) => call.block.split(call))) func.entry.merge(part);
  for (const source of sources) source.remove();
  return module;
}

const jobs = { build, edit };
const [job, argument] = process.argv.slice(2);
writeFileSync("/dev/null", print(job === "reprint" ? parse(readFileSync(argument)) : jobs[job](Number(argument))));
