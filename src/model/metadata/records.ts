// Debug records gather where instructions are removed. Joining two runs copies nothing, so each removal stays cheap.
import type { DebugRecord } from "./nodes.js";

interface Joined {
  readonly length: number;
  readonly before: Records;
  readonly after: Records;
}

export type Records = readonly DebugRecord[] | Joined;

export function joinRecords(before: Records, after: Records): Records {
  if (before.length === 0) return after;
  return after.length === 0 ? before : { length: before.length + after.length, before, after };
}

export function listRecords(records: Records): readonly DebugRecord[] {
  if (!("before" in records)) return records;
  const list: DebugRecord[] = [];
  const pending: Records[] = [records];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if ("before" in part) pending.push(part.after, part.before);
    else for (const record of part) list.push(record);
  }
  return list;
}
