// Follows findings from dump to dump, while passes rename and rewrite the code that has them.
import { shapeOf } from "../../engine/baseline/fingerprint.js";
import type { Diagnostic } from "../../engine/diagnostic.js";
import { Scope } from "./dump-text.js";

/** What is remembered of one kind of finding in one function. */
interface Trail {
  /** The most that one dump has had, by the shape of their lines. */
  readonly shapes: Map<string, number>;
  /** How many the last dump of each scope had. A dump that shows less says nothing about those that show more. */
  readonly present: number[];
}

/** Stands for the function of blocks whose header names none. */
const unnamed = "?";

function kindOf({ rule, message }: Diagnostic, line: string): string {
  const opcode = /^\s*(?:%\S+ = )?(?:\w*tail )?([a-z_]+)(?: |$)/.exec(line)?.[1] ?? "";
  return `${rule} ${opcode} ${message.replace(/`[^`]*`|\d+/g, "_")}`;
}

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

interface Sighting {
  readonly diagnostic: Diagnostic;
  readonly shape: string;
}

export class History {
  /** By function, and then by kind. */
  private readonly trails = new Map<string, Map<string, Trail>>();

  /**
   * The diagnostics of a dump that no earlier dump had. One is old if a line of its shape has had it before, or if it
   * takes the place of one of its kind that the function still had.
   */
  newAmong(
    diagnostics: readonly Diagnostic[],
    lineOf: (diagnostic: Diagnostic) => string,
    scope: Scope,
    functions: readonly string[],
  ): Set<Diagnostic> {
    const sightings = new Map<string, Map<string, Sighting[]>>();
    for (const diagnostic of diagnostics) {
      const name = diagnostic.function ?? (scope === Scope.blocks ? unnamed : "");
      const line = lineOf(diagnostic).slice(0, 2 ** 14);
      const kinds = entryOf(sightings, name, () => new Map<string, Sighting[]>());
      entryOf(kinds, kindOf(diagnostic, line), () => []).push({ diagnostic, shape: shapeOf(line) });
    }
    const fresh = [...sightings].flatMap(([name, kinds]) =>
      [...kinds].flatMap(([kind, seen]) => this.unexplained(seen, this.trailsFor(name, kind))),
    );
    if (scope !== Scope.blocks) this.forget(scope === Scope.module ? this.trails.keys() : functions, scope);
    for (const [name, kinds] of sightings) for (const [kind, seen] of kinds) this.remember(name, kind, seen, scope);
    return new Set(fresh);
  }

  private trailsFor(name: string, kind: string): Trail[] {
    const names = name === unnamed ? [...this.trails.keys()] : [name, unnamed];
    return names.flatMap((other) => this.trails.get(other)?.get(kind) ?? []);
  }

  private unexplained(seen: readonly Sighting[], trails: readonly Trail[]): Diagnostic[] {
    const most = (amount: (trail: Trail) => number): number => trails.reduce((top, it) => Math.max(top, amount(it)), 0);
    const counts = new Map<string, number>();
    const reshaped = seen.filter(({ shape }) => {
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
      return counts.get(shape)! > most(({ shapes }) => shapes.get(shape) ?? 0);
    });
    const vacant = most(({ present }) => Math.max(...present)) - (seen.length - reshaped.length);
    return reshaped.slice(Math.max(0, vacant)).map(({ diagnostic }) => diagnostic);
  }

  private forget(names: Iterable<string>, scope: Scope): void {
    for (const name of [...names, unnamed]) {
      for (const { present } of this.trails.get(name)?.values() ?? []) present.fill(0, 0, scope + 1);
    }
  }

  private remember(name: string, kind: string, seen: readonly Sighting[], scope: Scope): void {
    const kinds = entryOf(this.trails, name, () => new Map<string, Trail>());
    const { shapes, present } = entryOf(kinds, kind, (): Trail => ({ shapes: new Map(), present: [0, 0, 0] }));
    present[scope] = Math.max(present[scope]!, seen.length);
    const counts = new Map<string, number>();
    for (const { shape } of seen) counts.set(shape, (counts.get(shape) ?? 0) + 1);
    for (const [shape, amount] of counts) shapes.set(shape, Math.max(amount, shapes.get(shape) ?? 0));
  }
}
