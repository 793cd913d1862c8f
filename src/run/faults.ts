import { Stopped } from "./endings.js";
import type { MemoryObject } from "./memory/object.js";
import { findIndeterminate, scalarIn, type Indeterminate, type Scalar, type Site, type Value } from "./values.js";
import { bytes, describeObject } from "./wording.js";

export interface RelatedSite {
  readonly site: Site;
  readonly message: string;
}

/** In the style of every diagnostic: lower case, no full stop, code in backticks, advice only in `help`. */
export interface Description {
  readonly message: string;
  readonly label?: string | undefined;
  readonly related?: readonly RelatedSite[];
  readonly notes?: readonly string[];
  readonly help?: string | undefined;
}

export interface CallStack {
  /** The calls that are under way, innermost first. Each is listed once, and the outer ones of many are left out. */
  readonly calls: readonly Site[];
  readonly depth: number;
}

export interface Fault extends Description {
  readonly rule: string;
  readonly site: Site;
  /** Undefined for what is found before or after the run. */
  readonly stack: CallStack | undefined;
  /** The run ended here. */
  readonly stops: boolean;
}

/** Where an object was made, and where its life ended if it has. */
export function historyOf(object: MemoryObject): RelatedSite[] {
  const { kind, site, size, endedAt } = object;
  if (kind === "runtime") return [];
  const made = kind === "global" || kind === "function" ? "defined" : "allocated";
  const message = `${describeObject(object)} is ${made} here${kind === "function" ? "" : `, with ${bytes(size)}`}`;
  if (!endedAt) return [{ site, message }];
  return [
    { site, message },
    { site: endedAt, message: kind === "heap" ? "it is freed here" : "its life ends here" },
  ];
}

const adjectives = { unwritten: "a value that was never written", undef: "`undef`", poison: "`poison`" };

/** The faults of one run. Each rule reports once for each site. */
export class Faults {
  readonly found: Fault[] = [];
  private readonly reported = new Map<Site, Set<string>>();

  constructor(
    /** What is being run. A step sets it before it does anything that may fault. */
    public site: Site,
    private readonly readStack: () => CallStack,
  ) {}

  /** For a fault after which native code would carry on. */
  report(rule: string, describe: () => Description): void {
    let rules = this.reported.get(this.site);
    if (!rules) this.reported.set(this.site, (rules = new Set()));
    if (rules.has(rule)) return;
    rules.add(rule);
    this.found.push(this.make(rule, describe(), false));
  }

  /** For a fault that ends the run. */
  stop(rule: string, description: Description): never {
    this.addLast(rule, description);
    throw new Stopped();
  }

  /** Says why the run has ended. It replaces an earlier report of its rule and site. */
  addLast(rule: string, description: Description): void {
    const earlier = this.found.findIndex((fault) => fault.rule === rule && fault.site === this.site);
    if (earlier >= 0) this.found.splice(earlier, 1);
    this.found.push(this.make(rule, description, true));
  }

  /**
   * A scalar that decides something. One that is indeterminate is reported, and the run goes on.
   * @param subject completes "... depends on `poison`", as "the branch" does
   */
  decide(value: Value, subject: string): Scalar {
    const indeterminate = findIndeterminate(value);
    if (indeterminate) this.reportUse(indeterminate, () => subject);
    return scalarIn(value);
  }

  reportUse({ origin }: Indeterminate, subject: () => string, stops = false): void {
    const { site } = this;
    const isBranch = site.kind === "br" || site.kind === "switch" || site.kind === "indirectbr";
    const rule = isBranch && origin.isLiteral ? "undefined-branch" : origin.rule;
    const describe = (): Description => ({
      message: `${subject()} depends on ${adjectives[origin.kind]}`,
      label: origin.site === site && !origin.isLiteral ? origin.explain() : undefined,
      related: [
        ...(origin.site === site ? [] : [{ site: origin.site, message: origin.explain() }]),
        ...(origin.object ? historyOf(origin.object).slice(0, 1) : []),
      ],
    });
    if (stops) this.stop(rule, describe());
    this.report(rule, describe);
  }

  private make(rule: string, description: Description, stops: boolean): Fault {
    return { ...description, rule, site: this.site, stack: this.readStack(), stops };
  }
}
