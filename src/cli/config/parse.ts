import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import type { Diagnostic } from "../../engine/diagnostic.js";
import type { RuleSet } from "../../engine/settings/rule-set.js";
import {
  levelFault,
  optionsFault,
  ruleIdFault,
  versionFault,
  type SettingFault,
} from "../../engine/settings/setting-faults.js";
import { drawFrame } from "../../report/frame.js";
import type { Palette } from "../../report/palette.js";
import { utf8Of } from "../../source/bytes.js";
import { decode } from "../../source/encoding.js";
import { LineIndex } from "../../source/positions.js";
import { didYouMean } from "../../source/suggest.js";
import { CommandError } from "../failure.js";
import { configProperties, configVersion, overrideProperties, type Config } from "./schema.js";

/** Offsets in UTF-16 code units, as jsonc-parser gives them. */
type Place = Pick<Node, "offset" | "length">;

interface ConfigFault extends SettingFault, Place {}

/** Everything that is wrong with one file, drawn like findings. */
export class ConfigError extends CommandError {
  constructor(
    readonly path: string,
    private readonly text: string,
    readonly faults: readonly ConfigFault[],
  ) {
    super(`\`${path}\` is not valid`);
  }

  get diagnostics(): Diagnostic[] {
    const lines = new LineIndex(Buffer.from(this.text));
    const byteOffset = (offset: number): number => Buffer.byteLength(this.text.slice(0, offset));
    return this.faults.map(({ offset, length, message, help }) => {
      const span = lines.range({ start: byteOffset(offset), end: byteOffset(offset + length) });
      return { rule: "", severity: "error", message, span, related: [], notes: [], help };
    });
  }

  override draw(palette: Palette): string {
    const lines = new LineIndex(Buffer.from(this.text));
    return this.diagnostics.map((diagnostic) => drawFrame(this.path, diagnostic, lines, palette)).join("\n");
  }
}

/** Takes in the files that a configuration names, or says why it cannot. */
export interface References {
  readonly addBase: (name: string) => SettingFault | undefined;
  readonly addPlugin: (name: string) => SettingFault | undefined;
  /** The rules that are known so far. */
  readonly ruleSet: RuleSet;
}

class Validator {
  readonly faults: ConfigFault[] = [];

  /** Until a plugin has loaded, nothing can be said about the names of its rules. */
  private knowsAllRules = true;

  constructor(private readonly references: References) {}

  checkConfig(root: Node): void {
    // A later format may have other keys, about which this reader has nothing useful to say.
    const version = root.children?.find(({ children }) => children?.[0]?.value === "version")?.children?.[1];
    if (!version || version.value === configVersion) return this.checkObject(root, Object.keys(configProperties));
    this.reject(version, {
      message: `this irsem reads only version ${configVersion} of the configuration format`,
      help: versionFault(version.value) ? "update irsem" : "the version of LLVM is set with `llvmVersion`",
    });
  }

  private checkObject(node: Node, keys: readonly string[]): void {
    // Plugins, and files that may name some, come first, since they decide which rules there are.
    const rank = ([name]: [string, Node, Node]): number => ["plugins", "extends"].indexOf(name);
    for (const [name, key, value] of this.propertiesOf(node).sort((left, right) => rank(right) - rank(left))) {
      if (keys.includes(name)) {
        this.checkValue(name, value);
      } else {
        const help = didYouMean(name, keys) ?? `the keys are ${keys.map((known) => `\`${known}\``).join(", ")}`;
        this.reject(key, { message: `\`${name}\` is not a setting here`, help });
      }
    }
  }

  private checkValue(name: string, value: Node): void {
    switch (name) {
      case "$schema":
        this.expect(value, "string", "a string");
        break;
      case "lit":
      case "link":
      case "gitignore":
        this.expect(value, "boolean", "`true` or `false`");
        break;
      case "baseline":
        if (value.value === false || (value.type === "string" && value.value !== "")) break;
        this.reject(value, { message: "expected the path of a baseline, or `false` for none" });
        break;
      case "extends":
        for (const base of value.type === "array" ? value.children! : [value]) {
          const isPath = base.type === "string" && base.value !== "";
          this.reject(
            base,
            isPath ? this.references.addBase(base.value as string) : { message: "expected the path of a file" },
          );
        }
        break;
      case "plugins":
        for (const plugin of this.expect(value, "array", 'a list of paths, such as `["./house-rules.mjs"]`')) {
          const isPath = plugin.type === "string" && plugin.value !== "";
          const fault = isPath
            ? this.references.addPlugin(plugin.value as string)
            : { message: "expected the path of a plugin" };
          this.knowsAllRules &&= !fault;
          this.reject(plugin, fault);
        }
        break;
      case "ruleOptions":
        for (const [id, key, options] of this.propertiesOf(value)) {
          if (this.knowsAllRules) this.reject(key, optionsFault(id, getNodeValue(options), this.references.ruleSet));
        }
        break;
      case "llvmVersion":
        this.reject(value, versionFault(getNodeValue(value)));
        break;
      case "rules":
        for (const [id, key, level] of this.propertiesOf(value)) {
          if (this.knowsAllRules) this.reject(key, ruleIdFault(id, this.references.ruleSet));
          this.reject(level, levelFault(getNodeValue(level)));
        }
        break;
      case "ignore":
      case "files":
        for (const glob of this.expect(value, "array", 'a list of globs, such as `["generated/**"]`')) {
          if (glob.type !== "string" || glob.value === "") this.reject(glob, { message: "expected a glob" });
        }
        break;
      case "overrides":
        for (const override of this.expect(value, "array", "a list of overrides")) this.checkOverride(override);
    }
  }

  private checkOverride(node: Node): void {
    const before = this.faults.length;
    this.checkObject(node, Object.keys(overrideProperties));
    if (this.faults.length > before || "files" in getNodeValue(node)) return;
    this.reject(node, { message: "this override has no `files`", help: 'add globs, such as `"files": ["old/**"]`' });
  }

  private propertiesOf(node: Node): [name: string, key: Node, value: Node][] {
    const seen = new Set<string>();
    return this.expect(node, "object", "an object").map(({ children }) => {
      const [key, value] = children as [Node, Node];
      const name = key.value as string;
      if (seen.has(name)) this.reject(key, { message: `\`${name}\` is set twice` });
      seen.add(name);
      return [name, key, value];
    });
  }

  /** The children of a node of the right type. */
  private expect(node: Node, type: Node["type"], description: string): Node[] {
    if (node.type === type) return node.children ?? [];
    this.reject(node, { message: `expected ${description}` });
    return [];
  }

  private reject({ offset, length }: Place, fault: SettingFault | undefined): void {
    if (fault) this.faults.push({ offset, length, ...fault });
  }
}

function syntaxFault({ error, offset, length }: ParseError): ConfigFault {
  const words = printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, " $&")
    .toLowerCase();
  const help =
    words === "invalid symbol" ? "keys and strings stand in double quotes, and comments start with `//`" : undefined;
  return { offset, length, message: `this is not JSON: ${words}`, help };
}

/** Reads JSON with comments and trailing commas. @throws ConfigError */
export function parseConfig(path: string, bytes: Buffer, references: References): Config {
  const text = utf8Of(decode(bytes).text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) throw new ConfigError(path, text, [syntaxFault(errors[0])]);
  const validator = new Validator(references);
  if (root) validator.checkConfig(root);
  const faults = validator.faults.sort((left, right) => left.offset - right.offset);
  if (faults.length > 0) throw new ConfigError(path, text, faults);
  return { ignore: [], overrides: [], ...(root && (getNodeValue(root) as Partial<Config>)) };
}
