import type { FieldType } from "../../../src/llvm/debug/debug-fields.js";
import { kindVersions, nodeFields, nodeKinds } from "../../../src/llvm/debug/debug-nodes.js";
import { inRange, type LlvmVersion } from "../../../src/llvm/version.js";

export interface Field {
  readonly name: string;
  readonly type: FieldType;
  /** Its place in a set of the node's fields. */
  readonly bit: number;
}

/** The fields of one kind of node in one version. */
export interface Schema {
  readonly fields: ReadonlyMap<string, Field>;
  readonly inOrder: readonly Field[];
  /** The bits of the fields that the parser or the verifier cannot do without. */
  readonly essential: number;
}

const versionsByKind = new Map([...nodeKinds].map((kind) => [kind, kindVersions.get(kind) ?? {}]));

export function isKnownKind(kind: string, version: LlvmVersion): boolean {
  const versions = versionsByKind.get(kind);
  return versions !== undefined && inRange(version, versions);
}

/** The types that a field has had in any version. */
export function typesOfField(kind: string, name: string): readonly FieldType[] {
  const fields = nodeFields[kind]!;
  return Object.hasOwn(fields, name) ? [fields[name]!].flat() : [];
}

export function schemaOf(kind: string, version: LlvmVersion): Schema | undefined {
  if (!isKnownKind(kind, version) || nodeFields[kind] === undefined) return undefined;
  const fields = new Map<string, Field>();
  let essential = 0;
  for (const name of Object.keys(nodeFields[kind])) {
    const type = typesOfField(kind, name).find(({ versions }) => inRange(version, versions));
    if (type === undefined) continue;
    const bit = 1 << fields.size;
    fields.set(name, { name, type, bit });
    if (type.required || type.referent?.needed) essential |= bit;
  }
  return { fields, inOrder: [...fields.values()], essential };
}
