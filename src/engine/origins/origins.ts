import { formatName } from "../../ir/names.js";
import { containsText } from "../../source/bytes.js";
import { LineIndex } from "../../source/positions.js";
import type { Span } from "../../source/span.js";
import { headerAttachmentOf, locationsIn } from "../../syntax/outline/debug-attachments.js";
import { Outline, type Part } from "../../syntax/outline/outline.js";
import { indexNodes, type WrittenNodes } from "../../syntax/outline/written-nodes.js";
import type { Origin, SourceLocation } from "../diagnostic.js";
import { bounded } from "./bounded.js";
import { SourceLocations } from "./source-locations.js";

type Locator = (offset: number) => SourceLocation | undefined;

/** Says where the places of one text come from. It reads nothing until it is asked. */
export class Origins {
  private readonly outline: Outline;
  private readonly names = new Map<Part, string>();
  private readonly locators = new Map<Part, Locator>();
  private readonly modules = new Map<WrittenNodes, SourceLocations>();
  private nodesAt: ReturnType<typeof indexNodes> | undefined = undefined;
  private hasDebugInfo: boolean | undefined = undefined;

  /** @param lines those of the text, if they are at hand */
  constructor(
    private readonly text: Uint8Array,
    private readonly lines?: LineIndex,
  ) {
    this.outline = new Outline(text);
  }

  of(span: Span): Origin {
    const [name, sourceLocation] = [this.functionAt(span), this.sourceOf(span)];
    return { ...(name !== undefined && { function: name }), ...(sourceLocation && { sourceLocation }) };
  }

  functionAt(span: Span): string | undefined {
    const part = this.partAt(span);
    if (part?.name && !this.names.has(part)) this.names.set(part, bounded(formatName("@", part.name)));
    return part && this.names.get(part);
  }

  /** An empty span at the very start stands for the whole file. */
  private partAt({ start, end }: Span): Part | undefined {
    return end === 0 ? undefined : this.outline.partAt(start);
  }

  private sourceOf(span: Span): SourceLocation | undefined {
    const part = this.partAt(span);
    if (!part || !(this.hasDebugInfo ??= containsText(this.text, "!DIFile"))) return undefined;
    if (!this.locators.has(part)) this.locators.set(part, this.locatorFor(part));
    return this.locators.get(part)!(span.start);
  }

  private locatorFor(part: Part): Locator {
    const { outline, modules } = this;
    const nodes = (this.nodesAt ??= indexNodes(outline, this.lines ?? new LineIndex(this.text)))(part.start);
    if (!modules.has(nodes)) modules.set(nodes, new SourceLocations(nodes));
    const locations = modules.get(nodes)!;
    const header = locations.ofDeclaration(headerAttachmentOf(outline, part));
    const nearby: SourceLocation | undefined = header && { ...header, approximate: true };
    let attachmentAt: ReturnType<typeof locationsIn> | undefined;
    return (offset) => {
      if (offset < part.codeStart) return header;
      return locations.ofInstruction((attachmentAt ??= locationsIn(outline, part))(offset)) ?? nearby;
    };
  }
}
