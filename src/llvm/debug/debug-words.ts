import { dwarfWords } from "./dwarf-words.js";
import type { LlvmVersion, VersionRange } from "../version.js";

export interface DebugWord {
  readonly value: number;
  readonly versions: VersionRange;
}

/** The words that one kind of field takes. */
export class WordFamily {
  private parsed: Map<string, DebugWord> | undefined = undefined;
  private names: Map<number, string> | undefined = undefined;

  /** @param listing in the notation of `dwarfWords` */
  constructor(
    readonly description: string,
    private readonly prefix: string,
    private readonly listing: string,
  ) {}

  get words(): ReadonlyMap<string, DebugWord> {
    return (this.parsed ??= this.parse());
  }

  nameOf(value: number): string | undefined {
    this.names ??= new Map([...this.words].map(([name, word]) => [word.value, name]));
    return this.names.get(value);
  }

  private parse(): Map<string, DebugWord> {
    const words = new Map<string, DebugWord>();
    for (const [, name, value, after, gone] of this.listing.matchAll(/(\w+)=(\d+)(?:>(\d+))?(?:<(\d+))?/g)) {
      const versions = {
        ...(after && { since: (Number(after) + 1) as LlvmVersion }),
        ...(gone && { until: (Number(gone) - 1) as LlvmVersion }),
      };
      words.set(this.prefix + name!, { value: Number(value), versions });
    }
    return words;
  }
}

function dwarf(description: string, prefix: keyof typeof dwarfWords): WordFamily {
  return new WordFamily(description, prefix, dwarfWords[prefix]);
}

export const wordFamilies = {
  tag: dwarf("a DWARF tag", "DW_TAG_"),
  encoding: dwarf("a DWARF encoding", "DW_ATE_"),
  language: dwarf("a DWARF language", "DW_LANG_"),
  languageName: dwarf("a DWARF language name", "DW_LNAME_"),
  dialect: dwarf("a language dialect", "DW_LLVM_LANG_DIALECT_"),
  convention: dwarf("a DWARF calling convention", "DW_CC_"),
  virtuality: dwarf("a DWARF virtuality", "DW_VIRTUALITY_"),
  enumKind: dwarf("an enumeration kind", "DW_APPLE_ENUM_KIND_"),
  macroType: dwarf("a DWARF macro type", "DW_MACINFO_"),
  operation: dwarf("a DWARF operation", "DW_OP_"),
  flag: dwarf("a debug info flag", "DIFlag"),
  subprogramFlag: dwarf("a subprogram flag", "DISPFlag"),
  boolean: new WordFamily("`true` or `false`", "", "false=0 true=1"),
  checksumKind: new WordFamily("a checksum kind", "CSK_", "MD5=1 SHA1=2 SHA256=3"),
  emissionKind: new WordFamily("an emission kind", "", "NoDebug=0 FullDebug=1 LineTablesOnly=2 DebugDirectivesOnly=3"),
  nameTableKind: new WordFamily("a name table kind", "", "Default=0 GNU=1 None=2 Apple=3>16"),
  fixedPointKind: new WordFamily("a fixed-point kind", "", "Binary=0 Decimal=1 Rational=2"),
} as const;
