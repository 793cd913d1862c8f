import type { Value } from "../../ir/values.js";

/** A constant that is written in fewer bytes is quicker to work out again than to look up. */
const longConstant = 256;

/** Asks a question once for each long constant. Every use of it and every expression around it may ask again. */
export function oncePerConstant<Answer>(ask: (value: Value) => Answer): (value: Value) => Answer {
  const answers = new WeakMap<Value, Answer>();
  return (value) => {
    if (value.end - value.start < longConstant) return ask(value);
    if (!answers.has(value)) answers.set(value, ask(value));
    return answers.get(value) as Answer;
  };
}
