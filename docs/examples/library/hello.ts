import { Builder, Module, print, types } from "irsem/ir";

const { i32, ptr } = types;

const module = new Module();
const puts = module.addFunction("puts", types.function(i32, [ptr]));
const main = module.addFunction("main", types.function(i32));

const builder = new Builder(main.addBlock("entry"));
builder.call(puts, [module.addString("Hello, world!")]);
builder.ret(0);

process.stdout.write(print(module));
