// Gathers the findings that several files have, so that the text report shows each of them once.
import type { Diagnostic } from "../engine/diagnostic.js";
import { unnumbered } from "../ir/unnumbered.js";
import { count, listOf } from "../ir/wording.js";

const maxPlacesNamed = 3;
/** A flood in one file needs no key for each of its messages. */
const maxMessagesRemembered = 100;

/** Locals, nodes, attribute groups, private constants and labels, whose numbers differ from file to file. */
const generatedName = /(?:[%!#]|@\.)[-\w.$]+|(?<=`)[a-z][a-z_.]+\d+(?=`)/gi;

function keyOf({ rule, severity, message, help = "" }: Diagnostic): string {
  return `${rule} ${severity} ${`${message}\n${help}`.replace(generatedName, unnumbered)}`;
}

/** The later files that have a finding which is shown. */
export class Repeats {
  private files = 0;
  private findings = 0;
  private lastFile: object | undefined = undefined;
  private readonly places: string[] = [];

  add(file: { readonly path: string }, { span }: Diagnostic): void {
    this.findings++;
    if (file === this.lastFile) return;
    this.lastFile = file;
    if (this.files++ < maxPlacesNamed) this.places.push(`${file.path}:${span.start.line}`);
  }

  describe(): string | undefined {
    const { files, findings, places } = this;
    if (files === 0) return undefined;
    const times = findings > files ? `, ${findings} times` : "";
    const list = files > places.length ? `${places.join(", ")}, ...` : listOf(places, "and");
    return `and in ${count(files, "more file")}${times}: ${list}`;
  }
}

export class ShownFindings {
  private readonly byKey = new Map<string, Repeats>();

  /** The diagnostics that no earlier file has shown. The others are counted there, each with the rest of its group. */
  withoutRepeats(path: string, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
    if (this.byKey.size === 0) return diagnostics;
    const file = { path };
    const byGroup = new Map<string, Repeats | undefined>();
    return diagnostics.filter((diagnostic) => {
      const group = diagnostic.group === undefined ? undefined : `${diagnostic.rule} ${diagnostic.group}`;
      const repeats = group && byGroup.has(group) ? byGroup.get(group) : this.byKey.get(keyOf(diagnostic));
      if (group) byGroup.set(group, repeats);
      repeats?.add(file, diagnostic);
      return !repeats;
    });
  }

  /** Remembers the diagnostics that one frame stands for. */
  show(fold: readonly Diagnostic[]): Repeats {
    const repeats = new Repeats();
    for (const key of fold.slice(0, maxMessagesRemembered).map(keyOf)) {
      if (!this.byKey.has(key)) this.byKey.set(key, repeats);
    }
    return repeats;
  }
}
