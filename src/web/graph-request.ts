// The one request that the page adds to the language server's.
import type { Position, Range } from "vscode-languageserver";

export const graphMethod = "irsem/graph";

export interface GraphParams {
  readonly textDocument: { readonly uri: string };
  readonly position: Position;
  readonly dominators: boolean;
  readonly fragment: boolean;
  /** Sorted by position. */
  readonly marks: readonly { readonly range: Range; readonly rule: string; readonly severity: "error" | "warning" }[];
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Its point is its centre. */
export interface DrawnBlock extends Point, Size {
  readonly title: string;
  readonly notes: readonly string[];
  readonly state: "plain" | "unreachable" | "missing" | "warning" | "error";
}

export interface DrawnEdge {
  /** Indexes of blocks. */
  readonly from: number;
  readonly to: number;
  readonly points: readonly Point[];
  readonly label: Point & { readonly text: string };
  /** On a path that skips a definition. */
  readonly highlighted: boolean;
}

export interface Drawing extends Size {
  readonly blocks: readonly DrawnBlock[];
  readonly edges: readonly DrawnEdge[];
}

export interface GraphAnswer {
  readonly title: string;
  readonly drawing: Drawing;
  /** For each drawn block, where it starts. A block that is missing has no place. */
  readonly places: readonly (Position | null)[];
  /** The index of the drawn block that holds the position, or -1. */
  readonly current: number;
  readonly blockCount: number;
  /** Whether blocks or edges were left out. */
  readonly isPartial: boolean;
  /** Whether the text has only some blocks of the function, so that it has no dominator tree. */
  readonly isExcerpt: boolean;
}

/** The height of a line of text in a block. */
export const lineHeight = 17;
