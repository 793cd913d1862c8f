import { inRange, type LlvmVersion } from "../version.js";
import { firstPart } from "./table.js";
import { use, type Upgrade } from "./upgrade.js";
import { targetUpgrades } from "./upgrades-targets.js";
import { x86Upgrades } from "./upgrades-x86.js";

const alignAttribute = "drop the alignment parameter, and put `align` on the pointer arguments";

const graduated = { replaces: /^experimental\./, by: "" };

const zeroFlag: Upgrade = {
  names: "*",
  arity: [1],
  signature: "anyint;same:0",
  takesCurrentCalls: true,
  advice: "add the `i1` parameter that says whether zero gives poison",
};

/** @param source the second parameter */
function memoryForms(source: string): Upgrade[] {
  const form = { names: "*", arity: [5], takesCurrentCalls: true, keepsAttributesExcept: 3, advice: alignAttribute };
  return [
    // These versions pass over an alignment that is not a constant.
    { ...form, until: 18, signature: `;anyptr ${source} anyint any i1!` },
    { ...form, since: 19, signature: `;anyptr ${source} anyint any! i1!` },
  ];
}

function masked(names: string, signature: string): Upgrade {
  return { names, since: 22, arity: [4], signature, ignoresDeclaration: true, advice: alignAttribute };
}

const splice: Omit<Upgrade, "names"> = {
  since: 22,
  signature: "anyvector;same:0 same:0 any!",
  ignoresDeclaration: true,
  advice: `${use("vector.splice.left")} or \`llvm.vector.splice.right\``,
};

const sizedLifetime: Upgrade = {
  names: "{start,end}*",
  arity: [2],
  signature: "any;any any",
  advice: "drop the size parameter",
};

const annotationArguments = "add a last pointer parameter for the annotation's arguments, and pass `null`";

/** By the first part of the name. The first entry that applies counts. */
const upgrades: Readonly<Record<string, readonly Upgrade[]>> = {
  ...targetUpgrades,
  x86: x86Upgrades,
  convert: [{ names: "{from,to}.fp16*", since: 23, advice: "use `fpext` or `fptrunc` on `half`, with a `bitcast`" }],
  coro: [{ names: "end", since: 18, arity: [2], advice: "add a last `token` parameter, and pass `none`" }],
  ctlz: [zeroFlag],
  cttz: [zeroFlag],
  dbg: [
    { names: "{addr,assign,declare,label,value}", since: 21, advice: "use a debug record, such as `#dbg_value`" },
    { names: "addr", since: 17, advice: "use `llvm.dbg.value` with `DW_OP_deref`" },
    { names: "value", arity: [4], advice: "drop the offset parameter" },
  ],
  experimental: [
    { ...splice, names: "vector.splice*" },
    {
      names: "vector.reduce.{add,mul,and,or,xor,smax,smin,umax,umin,fmax,fmin}.{i,f,v}*",
      rename: graduated,
      overloadsFrom: [0],
    },
    {
      names: "vector.reduce.v2.{fadd,fmul}.{i,f}*",
      rename: { replaces: /^experimental\.(.*)v2\.(?=f[am])/, by: "$1" },
    },
    { names: "vector.extract.*", since: 15, rename: graduated, overloadsFrom: ["result", 0] },
    { names: "vector.insert.*", since: 15, rename: graduated, overloadsFrom: [0, 1] },
    { names: "vector.{splice,reverse,deinterleave2}.*", since: 19, rename: graduated, overloadsFrom: [0] },
    { names: "vector.interleave2.*", since: 19, rename: graduated, overloadsFrom: ["result"] },
    { names: "stepvector.*", since: 20, rename: graduated, overloadsFrom: ["result"] },
    { names: "vector.partial.reduce.add*", since: 22, rename: graduated, overloadsFrom: [0, 1] },
  ],
  flt: [{ names: "rounds*", since: 16, rename: { replaces: /.+/, by: "get.rounding" } }],
  invariant: [
    { names: "group.barrier*", rename: { replaces: /^invariant\.group\.barrier/, by: "launder.invariant.group" } },
  ],
  lifetime: [
    { ...sizedLifetime, since: 22, until: 22 },
    { ...sizedLifetime, since: 23, takesCurrentCalls: true },
  ],
  masked: [
    masked("load*", "anyvector;anyptr any! shape:0>i1 same:0"),
    masked("gather*", "anyvector;elementptrs:0 any! shape:0>i1 same:0"),
    masked("store*", ";anyvector anyptr any! shape:0>i1"),
    masked("scatter*", ";anyvector elementptrs:0 any! shape:0>i1"),
  ],
  memcpy: memoryForms("anyptr"),
  memmove: memoryForms("anyptr"),
  memset: memoryForms("i8"),
  objectsize: [
    { names: "*", arity: [2], signature: "anyint;anyptr i1!", advice: "add two `i1` parameters, and pass `false`" },
    { names: "*", arity: [3], signature: "anyint;anyptr i1! i1!", advice: "add an `i1` parameter, and pass `false`" },
  ],
  ptr: [{ names: "annotation.*", arity: [4], advice: annotationArguments }],
  stackprotectorcheck: [{ names: "", advice: "remove it: the code generator adds the check" }],
  var: [{ names: "annotation", arity: [4], advice: annotationArguments }],
  vector: [{ ...splice, names: "splice{,.v*,.nxv*}" }],
};

/** Names that look like an old form and are not. */
const current = /^experimental\.vector\.extract\.last\.active\./;

const spellings: Readonly<Record<string, string>> = { ".": "\\.", "*": ".*", "{": "(?:", "}": ")", ",": "|" };

interface Pattern {
  /** What a name must start with, which spares compiling most expressions. */
  readonly lead: string;
  readonly text: string;
  expression?: RegExp;
}

const patterns = new Map<Upgrade, readonly Pattern[]>();

function matches(upgrade: Upgrade, rest: string): boolean {
  if (!patterns.has(upgrade)) {
    const texts = upgrade.names.trim().split(/\s+/);
    patterns.set(
      upgrade,
      texts.map((text) => ({ lead: text.slice(0, text.search(/[{*]|$/)), text })),
    );
  }
  return patterns.get(upgrade)!.some((pattern) => {
    if (!rest.startsWith(pattern.lead)) return false;
    pattern.expression ??= new RegExp(`^${pattern.text.replace(/[.*{},]/g, (sign) => spellings[sign]!)}$`);
    return pattern.expression.test(rest);
  });
}

/** The old forms that go by a name (without `llvm.`), in one version or else in any. */
export function upgradesNamed(name: string, version?: LlvmVersion): Upgrade[] {
  const first = firstPart(name);
  if (!Object.hasOwn(upgrades, first) || (first === "experimental" && current.test(name))) return [];
  const rest = name.slice(first.length + 1);
  // `llvm.ctlz` alone is not `llvm.ctlz.*`.
  if (rest === "" && upgrades[first]![0]!.names !== "") return [];
  return upgrades[first]!.filter((upgrade) => (!version || inRange(version, upgrade)) && matches(upgrade, rest));
}

/** The name that an intrinsic has once it is no longer experimental, so that one check serves both. */
export function lastingName(name: string): string {
  const renaming = upgradesNamed(`${name}.`).find(({ rename }) => rename === graduated);
  return renaming ? name.replace(graduated.replaces, graduated.by) : name;
}
