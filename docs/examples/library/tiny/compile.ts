// A compiler for Tiny. Each value is a 64-bit integer: a number, the address of a list's first cell, or 0 for no list.
import { Builder, constant, DebugInfo, layoutOf, Module, types } from "irsem/ir";
import type { DebugScope, DebugType, Func, Value } from "irsem/ir";
import type { Form } from "./read.js";

const { i32, i64, ptr } = types;
const cell = types.namedStruct("Cell", [i64, ptr]);

const operators = { "+": "add", "-": "sub", "*": "mul", "/": "sdiv", "%": "srem" } as const;
const comparisons = { "=": "eq", "<": "slt", ">": "sgt" } as const;

/** What all functions of a program share. */
interface Program {
  readonly module: Module;
  readonly debug: DebugInfo;
  readonly integer: DebugType;
}

export function compile(definitions: readonly Form[], filename: string): Module {
  const module = new Module({ sourceFilename: filename });
  const debug = new DebugInfo(module, { filename, directory: process.cwd(), producer: "tiny" });
  const program = { module, debug, integer: debug.basicType("integer", i64, "signed") };
  module.addFunction("malloc", types.function(ptr, [i64]));
  module.addFunction("printf", types.function(i32, [ptr], { variadic: true }));

  // All functions are declared first, so that each can call any other.
  const compilers = definitions.map((definition) => new FunctionCompiler(program, definition));
  for (const compiler of compilers) compiler.compile();

  const main = module.addFunction("main", types.function(i32));
  const builder = new Builder(main.addBlock("entry"));
  builder.call(module.getFunction("tiny.main") ?? fail(1, "there is no function `main`"));
  builder.ret(0);
  return module;
}

/** Compiles `(define (name parameter ...) expression ...)`. */
class FunctionCompiler {
  private readonly func: Func;
  private readonly scope: DebugScope;
  private readonly builder: Builder;
  private readonly parameters: readonly Form[];
  private readonly body: readonly Form[];
  private readonly variables = new Map<string, Value>();

  constructor(
    private readonly program: Program,
    { line, word, rest: [head, ...body] = [] }: Form,
  ) {
    if (word !== "define" || !head?.rest) fail(line, "expected `(define (name ...) ...)`");
    this.parameters = head.rest;
    this.body = body;
    const type = types.function(
      i64,
      head.rest.map(() => i64),
    );
    this.func = program.module.addFunction(`tiny.${head.word}`, type, { linkage: "internal" });
    this.scope = program.debug.subprogram(this.func, { name: head.word, line, returnType: program.integer });
    this.builder = new Builder(this.func.addBlock("entry"), { recordCallers: true });
    this.builder.location = program.debug.location(this.scope, line);
  }

  compile(): void {
    for (const parameter of this.func.parameters) {
      this.declare(this.parameters[parameter.index]!, parameter, parameter.index + 1);
    }
    this.builder.ret(this.sequence(this.body));
  }

  /** Gives a variable a place on the stack, and tells the debugger of it. */
  private declare({ word: name, line }: Form, value: Value, argument?: number): Value {
    const { builder, program } = this;
    const address = builder.local(i64, name);
    builder.store(value, address);
    builder.debugDeclare(
      address,
      program.debug.localVariable(this.scope, { name, line, type: program.integer, argument }),
    );
    this.variables.set(name, address);
    return value;
  }

  private addressOf({ word, line }: Form): Value {
    return this.variables.get(word) ?? fail(line, `there is no variable \`${word}\``);
  }

  /** The value of the last expression. */
  private sequence(forms: readonly Form[]): Value {
    return forms.map((form) => this.expression(form)).at(-1) ?? constant.int(i64, 0);
  }

  private expression(form: Form): Value {
    const { builder } = this;
    const { word, line, rest } = form;
    const operand = (index: number): Form => rest?.[index] ?? fail(line, `\`${word}\` needs more operands`);
    const valueOf = (index: number): Value => this.expression(operand(index));
    builder.location = this.program.debug.location(this.scope, line);
    if (!rest) return /^-?\d+$/.test(word) ? constant.int(i64, BigInt(word)) : builder.load(i64, this.addressOf(form));

    switch (word) {
      case "+":
      case "-":
      case "*":
      case "/":
      case "%":
        return builder.binary(operators[word], valueOf(0), valueOf(1));
      case "=":
      case "<":
      case ">":
        return builder.zext(builder.icmp(comparisons[word], valueOf(0), valueOf(1)), i64);
      case "let":
        return this.declare(operand(0), valueOf(1));
      case "set":
        return builder.store(valueOf(1), this.addressOf(operand(0))).value;
      case "if":
        return this.choice(operand(0), operand(1), operand(2));
      case "while":
        return this.loop(operand(0), rest.slice(1));
      case "cons":
        return this.cons(valueOf(0), valueOf(1));
      case "head":
        return builder.load(i64, this.member(valueOf(0), 0), "head");
      case "tail":
        return builder.ptrtoint(builder.load(ptr, this.member(valueOf(0), 1), "tail"), i64);
      case "print":
        return builder.sext(this.call("printf", line, [builder.module.addString("%lld\n"), valueOf(0)]), i64);
      default:
        return this.call(
          `tiny.${word}`,
          line,
          rest.map((argument) => this.expression(argument)),
        );
    }
  }

  private isTrue(condition: Form): Value {
    return this.builder.icmp("ne", this.expression(condition), 0);
  }

  private choice(condition: Form, whenTrue: Form, whenFalse: Form): Value {
    const { builder } = this;
    const [yes, no, join] = [builder.addBlock("then"), builder.addBlock("else"), builder.addBlock("join")];
    builder.br(this.isTrue(condition), yes, no);
    const result = builder.atEnd(join).phi(i64, "choice");
    for (const [block, form] of [
      [yes, whenTrue],
      [no, whenFalse],
    ] as const) {
      builder.atEnd(block);
      // The expression may end in another block than it started in.
      result.addIncoming(this.expression(form), builder.block);
      builder.jump(join);
    }
    builder.atEnd(join);
    return result;
  }

  private loop(condition: Form, forms: readonly Form[]): Value {
    const { builder } = this;
    const [test, body, done] = [builder.addBlock("test"), builder.addBlock("body"), builder.addBlock("done")];
    builder.jump(test);
    builder.atEnd(test).br(this.isTrue(condition), body, done);
    builder.atEnd(body);
    this.sequence(forms);
    builder.jump(test);
    builder.atEnd(done);
    return constant.int(i64, 0);
  }

  private cons(head: Value, tail: Value): Value {
    const { builder } = this;
    const { module } = builder;
    const address = builder.call(module.getFunction("malloc")!, [layoutOf(module).sizeOf(cell)], "cell");
    builder.store(head, builder.member(cell, address, 0));
    builder.store(builder.inttoptr(tail, ptr), builder.member(cell, address, 1));
    return builder.ptrtoint(address, i64);
  }

  private member(list: Value, index: number): Value {
    return this.builder.member(cell, this.builder.inttoptr(list, ptr), index);
  }

  private call(name: string, line: number, args: readonly Value[]): Value {
    const callee = this.program.module.getFunction(name) ?? fail(line, `there is no function \`${name}\``);
    return this.builder.call(callee, args);
  }
}

function fail(line: number, message: string): never {
  throw new SyntaxError(`line ${line}: ${message}`);
}
