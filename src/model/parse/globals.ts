import { operandsOf } from "../../ir/globals.js";
import { formatName } from "../../ir/names.js";
import { constant } from "../constants/make.js";
import { decodeText } from "../core/text.js";
import type { Func } from "../structure/function.js";
import type { Comdat, Global, GlobalOptions } from "../structure/globals.js";
import type { FunctionType } from "../types/type.js";
import type { Value } from "../values/value.js";
import { conventionOf, nameOf, textOf } from "./context.js";
import type * as tree from "./tree.js";
import type { ValueReader } from "./values.js";

/** Makes the globals of a module: first all of them bare, and then what they hold, which may name any other. */
export class GlobalReader {
  private readonly comdats = new Map<tree.Comdat, Comdat>();

  constructor(private readonly reader: ValueReader) {
    for (const comdat of reader.context.parsed.comdats) {
      const selection = comdat.selection?.text as Comdat["selection"];
      this.comdats.set(comdat, { name: decodeText(comdat.name.text), selection });
    }
  }

  declare(written: tree.GlobalValue): void {
    const { context, globals } = this.reader;
    const end = (written.kind === "function" && written.bodySpan?.end) || written.end;
    globals.set(written, context.locate(this.make(written), { start: written.start, end }));
  }

  fill(written: tree.GlobalValue, made: Global): void {
    const { reader } = this;
    const read = (value: tree.Value | undefined): Value | undefined => value && reader.read(value);
    if (written.kind === "function" && made.kind === "function") {
      made.prefix = read(written.prefix);
      made.prologue = read(written.prologue);
      made.personality = read(written.personality);
    } else if (written.kind === "variable" && made.kind === "variable") {
      made.initializer = read(written.initializer);
    } else if ("target" in made && (written.kind === "alias" || written.kind === "ifunc")) {
      made.target = reader.read(written.aliasee);
    }
    reader.locateOperands(made, operandsOf(written));
    made.attachments = reader.metadata.attachments(written.attachments);
  }

  private make(written: tree.GlobalValue): Global {
    const { module, types } = this.reader;
    const [name, type, options] = [nameOf(written.name), types.type(written.valueType), this.options(written)];
    if (written.kind === "function") return this.makeFunction(written, options);
    if (written.kind === "variable") {
      return module.addVariable(name, type, {
        ...options,
        addressSpace: written.type.addressSpace,
        constant: written.isConstant,
        externallyInitialized: written.externallyInitialized,
        codeModel: textOf(written.codeModel),
        sanitizerFlags: written.sanitizerFlags.map(({ text }) => text),
      });
    }
    const standIn = constant.poison(types.type(written.type));
    return module[written.kind === "ifunc" ? "addIFunc" : "addAlias"](name, type, standIn, options);
  }

  private makeFunction(written: tree.FunctionValue, options: GlobalOptions): Func {
    const { module, types, context } = this.reader;
    const made = module.addFunction(nameOf(written.name), types.type(written.valueType) as FunctionType, {
      ...options,
      addressSpace: written.type.addressSpace,
      convention: conventionOf(written.convention),
      returnAttributes: types.attributes(written.returnAttributes),
      preferredAlign: written.preferredAlign?.bytes,
      gc: textOf(written.gc),
      parameterNames: written.parameters.map(({ name }) => nameOf(name)),
    });
    for (const parameter of written.parameters) {
      context.locate(made.parameters[parameter.index]!, parameter).attributes = types.attributes(parameter.attributes);
    }
    return made;
  }

  private options(written: tree.GlobalValue): GlobalOptions {
    const { comdat, threadLocal } = written;
    if (comdat && !comdat.target) this.reader.context.undefinedName(comdat, formatName("$", comdat.name));
    return {
      linkage: written.linkage?.text as Global["linkage"],
      dsoLocal: written.preemption?.text === "dso_local",
      visibility: written.visibility?.text as Global["visibility"],
      dllStorage: written.dllStorage?.text as Global["dllStorage"],
      threadLocal: (threadLocal?.text === "thread_local"
        ? "generaldynamic"
        : threadLocal?.text) as Global["threadLocal"],
      unnamedAddr: written.unnamedAddr?.text as Global["unnamedAddr"],
      section: textOf(written.section),
      partition: textOf(written.partition),
      comdat: comdat?.target && this.comdats.get(comdat.target),
      align: written.align?.bytes,
      attributes: this.reader.types.attributes(written.attributes),
    };
  }
}
