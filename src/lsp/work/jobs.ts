// What the server sends to its workers, as plain data.
import type { FileSettings } from "../../engine/settings/settings.js";
import type { Query } from "../queries.js";
import type { ProgramInput } from "../running/run-job.js";
import type { stopOrder } from "./pool.js";

export interface Subject {
  readonly text: string;
  readonly settings: FileSettings;
}

export type Job = Subject &
  (
    | { readonly task: "check" | "fixAll" }
    | { readonly task: "query"; readonly query: Query }
    | { readonly task: "run"; readonly input: ProgramInput }
  );

export type Order = Job | typeof stopOrder;
