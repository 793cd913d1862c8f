import type { Context } from "./rule.js";

let slots = 0;

/**
 * Makes something that a rule remembers during one check, such as what it has visited. It must not be an analysis:
 * those stay on the module, and a second check of the module would find them used up.
 */
export function defineRunState<State extends NonNullable<unknown>>(
  create: (context: Context) => State,
): (context: Context) => State {
  const slot = slots++;
  return (context) => (context.runState[slot] ??= create(context)) as State;
}
