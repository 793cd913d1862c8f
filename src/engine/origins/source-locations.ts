// From debug nodes to places in the user's source. The nodes may be broken in any way, and may form cycles.
import { formatText } from "../../ir/names.js";
import { readSpeltBytes } from "../../source/bytes.js";
import type { NodeUse, WrittenNode, WrittenNodes } from "../../syntax/outline/written-nodes.js";
import type { SourceLocation, SourcePlace } from "../diagnostic.js";
import { bounded } from "./bounded.js";

/** Real code stays far below these, and they end any cycle. */
const deepestScope = 256;
const deepestInlining = 256;
/** Of a longer chain, the calls in the middle are left out. */
const mostCalls = 32;
/** Readers of SARIF and editors hold a line or a column in 32 bits with a sign. */
const largestNumber = 2 ** 31 - 2;

type File = Pick<SourcePlace, "file" | "directory">;

interface Scope {
  readonly file: File | undefined;
  readonly subprogram: WrittenNode | undefined;
}

function numberIn(node: WrittenNode, field: string): number | undefined {
  const value = node.numbers.get(field) ?? 0;
  return value > 0 && value <= largestNumber ? value : undefined;
}

/** Remembers a result for each node, so that a flood of findings costs no more than their nodes. */
function perNode<Result>(compute: (node: WrittenNode) => Result): (node: WrittenNode) => Result {
  const known = new Map<WrittenNode, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as Result;
  };
}

function textIn(node: WrittenNode, field: string): string | undefined {
  const bytes = node.texts.get(field);
  return bytes ? bounded(readSpeltBytes(bytes) ?? formatText(bytes)) : undefined;
}

export class SourceLocations {
  constructor(private readonly nodes: WrittenNodes) {}

  /** Of a function or a global. */
  ofDeclaration(use: NodeUse | undefined): SourceLocation | undefined {
    const node = this.nodes.find(use);
    const declared = node?.kind === "DIGlobalVariableExpression" ? this.field(node, "var") : node;
    const isDeclaration = declared?.kind === "DISubprogram" || declared?.kind === "DIGlobalVariable";
    return isDeclaration ? this.startOf(declared) : undefined;
  }

  ofInstruction(use: NodeUse | undefined): SourceLocation | undefined {
    const node = this.nodes.find(use);
    return node && this.withCalls(node);
  }

  private field(node: WrittenNode, name: string): WrittenNode | undefined {
    return this.nodes.find(node.nodes.get(name));
  }

  private fileOf(node: WrittenNode): File | undefined {
    const file = this.field(node, "file");
    return file && this.readFile(file);
  }

  private readonly readFile = perNode((node): File | undefined => {
    const [file, directory] = [textIn(node, "filename"), textIn(node, "directory")];
    return file === undefined ? undefined : { file, ...(directory !== undefined && { directory }) };
  });

  private readonly nameOf = perNode((node): Pick<SourcePlace, "function"> => {
    const name = node.kind === "DISubprogram" ? textIn(node, "name") : undefined;
    return name === undefined ? {} : { function: name };
  });

  private readonly startOf = perNode((declared): SourcePlace | undefined => {
    const [file, line] = [this.fileOf(declared), numberIn(declared, "line")];
    return file && line ? { ...file, line, ...this.nameOf(declared) } : undefined;
  });

  /** The innermost file counts: a lexical block file switches to another one within a function. */
  private readonly scopeOf = perNode((innermost): Scope => {
    let file: File | undefined;
    let node: WrittenNode | undefined = innermost;
    for (let depth = 0; node && depth < deepestScope; depth++, node = this.field(node, "scope")) {
      file ??= this.fileOf(node);
      if (node.kind === "DISubprogram") return { file, subprogram: node };
    }
    return { file, subprogram: undefined };
  });

  /** Line 0 says that the code has no line of its own. */
  private readonly placeOf = perNode((location): SourcePlace | undefined => {
    const scope = this.field(location, "scope");
    if (!scope) return undefined;
    const { file, subprogram } = this.scopeOf(scope);
    const [line, column] = [numberIn(location, "line"), numberIn(location, "column")];
    if (file && line) return { ...file, line, ...(column && { column }), ...(subprogram && this.nameOf(subprogram)) };
    const start = subprogram && this.startOf(subprogram);
    return start && { ...start, approximate: true };
  });

  private readonly withCalls = perNode((innermost): SourceLocation | undefined => {
    const chain = new Set<WrittenNode>();
    let node: WrittenNode | undefined = innermost;
    for (
      ;
      node?.kind === "DILocation" && !chain.has(node) && chain.size < deepestInlining;
      node = this.field(node, "inlinedAt")
    ) {
      chain.add(node);
    }
    const [place, ...calls] = [...chain].flatMap((location) => this.placeOf(location) ?? []);
    if (calls.length > mostCalls) calls.splice(mostCalls / 2, calls.length - mostCalls);
    return place && calls.length > 0 ? { ...place, inlinedAt: calls } : place;
  });
}
