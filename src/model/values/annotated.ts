import { limitArguments } from "../core/argument-counts.js";
import { aNode, aString, demand } from "../core/demands.js";
import { none } from "../core/none.js";
import type { Attachment, MetadataNode } from "../metadata/nodes.js";
import { UserBase } from "./user.js";

/** An instruction or a global, either of which can have metadata attached. */
export abstract class Annotated extends UserBase {
  attachments: readonly Attachment[] = none;

  /** The node attached as `!name`; the last, if there are several. */
  getMetadata(name: string): MetadataNode | undefined {
    return this.attachments.findLast((attachment) => attachment.name === name)?.node;
  }

  /** Replaces what is attached as `!name`. `undefined` only takes it off. */
  setMetadata(name: string, node: MetadataNode | undefined): void {
    demand(name, aString, "the name of an attachment");
    if (node) demand(node, aNode, "what is attached");
    const others = this.attachments.filter((attachment) => attachment.name !== name);
    this.attachments = node ? [...others, { name, node }] : others;
  }
}

limitArguments(Annotated.prototype, {}, ["setMetadata"]);
