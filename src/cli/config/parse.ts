import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { builtInRules } from "../../../rules/index.js";
import type { Diagnostic } from "../../engine/diagnostic.js";
import { levelFault, ruleIdFault, versionFault, type SettingFault } from "../../engine/setting-faults.js";
import { drawFrame } from "../../report/frame.js";
import type { Palette } from "../../report/palette.js";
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
    private readonly path: string,
    private readonly text: string,
    readonly faults: readonly ConfigFault[],
  ) {
    super(`\`${path}\` is not valid`);
  }

  override draw(palette: Palette): string {
    const lines = new LineIndex(Buffer.from(this.text));
    const byteOffset = (offset: number): number => Buffer.byteLength(this.text.slice(0, offset));
    const frames = this.faults.map(({ offset, length, message, help }) => {
      const span = lines.range({ start: byteOffset(offset), end: byteOffset(offset + length) });
      const diagnostic: Diagnostic = { rule: "", severity: "error", message, span, related: [], notes: [], help };
      return drawFrame(this.path, diagnostic, lines, palette);
    });
    return frames.join("\n");
  }
}

/** Judges an entry of `extends`. */
type BaseCheck = (name: string) => SettingFault | undefined;

class Validator {
  readonly faults: ConfigFault[] = [];

  constructor(private readonly baseFault: BaseCheck) {}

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
    for (const [name, key, value] of this.propertiesOf(node)) {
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
      case "gitignore":
        this.expect(value, "boolean", "`true` or `false`");
        break;
      case "extends":
        for (const base of value.type === "array" ? value.children! : [value]) {
          const isPath = base.type === "string" && base.value !== "";
          this.reject(base, isPath ? this.baseFault(base.value as string) : { message: "expected the path of a file" });
        }
        break;
      case "llvmVersion":
        this.reject(value, versionFault(getNodeValue(value)));
        break;
      case "rules":
        for (const [id, key, level] of this.propertiesOf(value)) {
          this.reject(key, ruleIdFault(id, builtInRules));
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
export function parseConfig(path: string, bytes: Buffer, baseFault: BaseCheck = () => undefined): Config {
  const text = decode(bytes).text.toString();
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) throw new ConfigError(path, text, [syntaxFault(errors[0])]);
  const validator = new Validator(baseFault);
  if (root) validator.checkConfig(root);
  if (validator.faults.length > 0) throw new ConfigError(path, text, validator.faults);
  return { ignore: [], overrides: [], ...(root && (getNodeValue(root) as Partial<Config>)) };
}
