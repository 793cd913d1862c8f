// What the author of a plugin writes. docs/plugins.md is the manual.
import type { RuleLevel } from "../engine/settings/settings.js";
import type * as ir from "../model/index.js";
import type {
  Block,
  Func,
  Global,
  Instruction,
  MetadataNode,
  Module,
  Parameter,
  ReadOnly,
  Use,
} from "../model/index.js";

/** Anything that stands at one place in the text. An operand is a `Use`, from `operandUses`. */
export type Place = ReadOnly<Module | Global | Parameter | Block | Instruction | Use | MetadataNode>;

export type PluginEdit =
  | { readonly replace: Place; readonly text: string }
  | { readonly before: Place; readonly text: string }
  | { readonly after: Place; readonly text: string }
  /** Also removes its line, if nothing else stands there. */
  | { readonly remove: Place };

export interface PluginFix {
  /** What it does, as an order: "drop the flag". */
  readonly description: string;
  /** Whether the program behaves as before, so that a plain `--fix` may apply it. */
  readonly safe: boolean;
  readonly edits: readonly PluginEdit[];
}

export interface PluginReport {
  readonly at: Place;
  readonly message: string;
  /** A few words to print under the place. */
  readonly label?: string | undefined;
  readonly related?: readonly { readonly at: Place; readonly message: string }[] | undefined;
  readonly notes?: readonly string[] | undefined;
  readonly help?: string | undefined;
  readonly fix?: PluginFix | undefined;
}

export interface RuleContext<Options extends object = object> {
  readonly module: ReadOnly<Module>;
  /** The rule's own, with what the user has set in place of their defaults. */
  readonly options: Readonly<Options>;
  readonly report: (report: PluginReport) => void;
  /** The text that a part of the module was written as. */
  readonly textOf: (place: Place) => string;
  /** All of `irsem/ir`, for a plugin that lies in a project where it cannot import irsem. */
  readonly ir: typeof ir;
}

/** The hooks are called in the order of the text, and only for a module in which LLVM would find no error. */
export interface PluginRule<Options extends object = object> {
  /** Lower-case letters, digits and hyphens. Users write it after the plugin's name, as `house/no-varargs`. */
  readonly id: string;
  /** One line that says what holds in a file that passes. */
  readonly summary: string;
  /** `warn` by default. */
  readonly level?: RuleLevel | undefined;
  /** Markdown, for `irsem explain` and SARIF. */
  readonly page?: string | undefined;
  /** Every option with its default, which also fixes its type. */
  readonly options?: Options | undefined;
  module?(module: ReadOnly<Module>, context: RuleContext<Options>): void;
  /** Each variable, function, alias and ifunc. */
  global?(global: ReadOnly<Global>, context: RuleContext<Options>): void;
  /** Each declaration and definition. */
  function?(fn: ReadOnly<Func>, context: RuleContext<Options>): void;
  block?(block: ReadOnly<Block>, context: RuleContext<Options>): void;
  instruction?(instruction: ReadOnly<Instruction>, context: RuleContext<Options>): void;
}

export interface Plugin {
  /** Spelt like a rule's id. It is also the group of its rules. */
  readonly name: string;
  readonly rules: readonly PluginRule[];
}

/** Returns the rule as it is. It is there so that TypeScript and editors know the types in the hooks. */
export function defineRule<Options extends object = object>(rule: PluginRule<Options>): PluginRule<Options> {
  return rule;
}
