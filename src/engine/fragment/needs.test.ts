import { expect, it } from "vitest";
import { listRules } from "../../index.js";
import * as needs from "./needs.js";

it("names only rules that exist", () => {
  const ids = new Set(listRules().map(({ id }) => id));
  expect(Object.values(needs).flatMap((rules) => [...rules].filter((id) => !ids.has(id)))).toEqual([]);
});
