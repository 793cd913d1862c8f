// Makes small programs of two or three valid modules whose names, comdats and flags meet in every way.
import type { Random } from "../differential/random.js";

/** Each definition in it stands in a section `in.N`, where N is its module's position, so that its origin can be read. */
export type GeneratedProgram = readonly string[];

const names = ["a", "b", "c"];
const linkages = ["", "", "weak", "weak_odr", "linkonce", "linkonce_odr", "linkonce_odr", "internal", "private"];
const spaces = ["", "", "addrspace(1)"];
const selections = ["any", "exactmatch", "largest", "nodeduplicate", "samesize"];
const initializers = [
  ...["i32 1", "i32 1", "i32 2", "i64 1", "i8 0", "float 1.0", "float 0x3FF0000000000000", "ptr null"],
  ...['[4 x i8] c"abcd"', "[4 x i8] [i8 97, i8 98, i8 99, i8 100]", "{ i32, i64 } zeroinitializer", "[13 x i8] undef"],
  ...["{ i32, i64 } { i32 0, i64 0 }", "%named { i32 1 }", "{ i32 } { i32 1 }"],
];
const flagValues = [
  ...["i32 0", "i32 1", "i32 1", "i32 2", "i64 1", "i8 1", "i32 -1", '!"x"', '!"x, y"', '!"x,y"', "null"],
  ...["float 1.0", "float 0x3FF0000000000000", "double 1.0", "float 0.0", "float -0.0", "half 1.0", "half 0xH3C00"],
  ...["[2 x i32] [i32 1, i32 2]", "[2 x i32] [i32 1, i32 3]", "[1 x i8] [i8 97]", '[1 x i8] c"a"', "%named { i32 1 }"],
  ...["!{}", "!{i32 1}", '!{!{!{!{!{!"x"}}}}}', '!{!{!{!{!{!"y"}}}}}', "ptr null", "ptr @anchor", "!9"],
];
const flagKeys = [
  ...[
    "free",
    "free",
    "free",
    "k",
    "k",
    "other",
    "PIC Level",
    "PIE Level",
    "branch-target-enforcement",
    "sign-return-address",
  ],
  ...["Objective-C Version", "Objective-C Image Info Version", "Objective-C Image Info Section"],
  ...["Objective-C Class Properties", "Objective-C Garbage Collection", "amdgpu_code_object_version"],
  "amdhsa_code_object_version",
];

class Writer {
  /** What the modules mostly agree on, since chance alone would make nearly every program fail. */
  private readonly habits = new Map<string, unknown>();

  constructor(private readonly random: Random) {}

  private any<Item>(items: readonly Item[]): Item {
    return this.random.pick(items)!;
  }

  private oneIn(chances: number): boolean {
    return this.random.below(chances) === 0;
  }

  /** The choice that was made the first time for this topic. */
  private habit<Item extends string | number | boolean>(topic: string, items: readonly Item[]): Item {
    if (!this.habits.has(topic)) this.habits.set(topic, this.any(items));
    return items.find((item) => item === this.habits.get(topic)) ?? this.any(items);
  }

  private usual<Item extends string | number | boolean>(
    topic: string,
    items: readonly Item[],
    strayOneIn: number,
  ): Item {
    return this.oneIn(strayOneIn) ? this.any(items) : this.habit(topic, items);
  }

  symbols(position: number): string[] {
    const present = names.filter(() => !this.oneIn(4));
    const comdats = names.slice(0, this.usual("comdats", [0, 1, 1, 2], 8));
    const used = present.filter(() => !this.oneIn(3));
    return [
      ...comdats.map((name) => `$${name} = comdat ${this.usual(`$${name}`, selections, 8)}`),
      ...present.map((name) => this.symbol(name, position, present, comdats)),
      `@uses.${position} = global [${used.length} x ptr] [${used.map((name) => `ptr @${name}`).join(", ")}]`,
    ];
  }

  private symbol(name: string, position: number, present: readonly string[], comdats: readonly string[]): string {
    const isFunction = this.usual(`kind of ${name}`, [true, false, false], 10);
    const section = `section "in.${position}"`;
    const form = this.random.below(12);
    if (form < 2) {
      const linkage = this.any(["external", "external", "extern_weak"]);
      return isFunction ? `declare ${linkage} void @${name}()` : `@${name} = ${linkage} global i8`;
    }
    if (form === 2 && !isFunction) {
      return `@${name} = common global ${this.any(["i8", "i32", "i64"])} 0, ${section}`;
    }
    const linkage = form === 3 ? "available_externally" : this.any(linkages);
    const joined = this.usual(`comdat of ${name}`, [name, name, "a", "none"], 6);
    const comdat = form !== 3 && comdats.includes(joined) ? [`comdat($${joined})`] : [];
    const named = this.oneIn(4) ? this.any(present) : undefined;
    if (isFunction) {
      const body = `{\n  ret ptr ${named ? `@${named}` : "null"}\n}`;
      return `define ${linkage} ptr @${name}() ${[section, ...comdat].join(" ")} ${body}`;
    }
    const initializer = named ? `ptr @${named}` : this.usual(`value of ${name}`, initializers, 3);
    return `@${name} = ${linkage} global ${[initializer, section, ...comdat].join(", ")}`;
  }

  aliases(position: number): string[] {
    const comdat = this.usual("aliased comdat", ["", "", "", ...selections], 8);
    const [type, target] = [this.any(["i32", "i32", "i64"]), this.usual("target", ["b", `own.${position}`], 4)];
    const section = `section "in.${position}"${comdat && ", comdat($a)"}`;
    return [
      comdat && `$a = comdat ${comdat}`,
      `@${target} = ${this.any(["", "private", "internal", "weak_odr"])} global ${type} 1, ${section}`,
      `@a = ${this.any(linkages)} alias ${type}, ptr @${target}`,
      this.oneIn(3) ? "" : `@uses.${position} = global ptr @a`,
    ];
  }

  array(position: number): string[] {
    const name = this.usual("name", ["list", "list", "llvm.used"], 20);
    if (name === "list" && this.oneIn(8)) {
      const space = this.habit("space", spaces);
      return [`@list = external ${space} global [1 x i32]`, `@uses.${position} = global ptr ${space} @list`];
    }
    const rarely = (topic: string, ...items: string[]): string => this.usual(topic, items, 12);
    const elements = [
      "i32 1",
      "i64 1",
      "%named { i32 1 }",
      "%twin { i32 1 }",
      "{ i32 } { i32 1 }",
      "<{ i32 }> <{ i32 1 }>",
    ];
    const element = name === "list" ? rarely("element", ...elements) : "ptr @anchor";
    const type = /^(<?\{.*?\}>?|\S+)/.exec(element)![0];
    const linkage = name === "list" && this.oneIn(10) ? this.any([...linkages, "available_externally"]) : "appending";
    const visibility = linkage === "appending" ? rarely("visibility", "", "default", "hidden") : "";
    const words = [linkage, visibility, rarely("address", "", "unnamed_addr", "local_unnamed_addr")];
    words.push(rarely("space", ...spaces), rarely("constant", "global", "constant"));
    const tail = rarely("section", "", ', section "llvm.metadata"') + rarely("align", "", ", align 4", ", align 8");
    return [`@${name} = ${words.join(" ")} [1 x ${type}] [${element}]${tail}`];
  }

  flags(): string[] {
    const keys = new Set([this.usual("key", flagKeys, 8), this.usual("second key", flagKeys, 2)]);
    if (keys.has("amdgpu_code_object_version")) keys.delete("amdhsa_code_object_version");
    const flags = [...keys].flatMap((key) => {
      // What llvm-link makes of a minimum or maximum of something other than integers is left to chance.
      const numeric = key === "free" || key.endsWith("Section") ? [] : [7, 8];
      const behavior = this.usual(`behavior of ${key}`, [1, 1, 1, 2, 2, 4, 5, 6, ...numeric], 3);
      const value = this.usual(`value of ${key}`, this.valuesFor(key, behavior), 3);
      const flag = `!{i32 ${behavior}, !"${key}", ${value}}`;
      const isRequired = !/^(Objective-C|amd)/.test(key) && this.oneIn(5);
      return isRequired ? [flag, `!{i32 3, !"needs", !{!"${key}", ${value}}}`] : [flag];
    });
    if (this.oneIn(10)) return [];
    const list = `!llvm.module.flags = !{${flags.map((_, index) => `!${index}`).join(", ")}}`;
    return [list, ...flags.map((flag, index) => `!${index} = ${flag}`), "!9 = distinct !{}"];
  }

  private valuesFor(key: string, behavior: number): string[] {
    if (key === "Objective-C Garbage Collection") return ["i32 0", "i32 1", "i32 84150016", "i32 84215552"];
    if (behavior === 5 || behavior === 6) return flagValues.filter((value) => value.startsWith("!{"));
    if (key === "Objective-C Image Info Section") return flagValues.filter((value) => value[1] === '"');
    return key === "free" ? flagValues : flagValues.filter((value) => /^i\d+ \d/.test(value));
  }
}

const topics = ["symbols", "symbols", "aliases", "array", "flags", "flags"] as const;

export function generateProgram(random: Random): GeneratedProgram {
  const writer = new Writer(random);
  const topic = random.pick(topics)!;
  return Array.from({ length: 2 + random.below(2) }, (_, position) => {
    const common = ["%named = type { i32 }", "%twin = type { i32 }", "@anchor = weak global i8 0"];
    return [...common, ...writer[topic](position), ""].join("\n");
  });
}
