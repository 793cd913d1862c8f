import { defineRule } from "../../src/engine/rule.js";
import { onInstructions } from "./helpers/attachments.js";
import { describeOperand, isString, nodeOf } from "./helpers/operands.js";
import { declaredScopes, scopeDeclaration } from "./helpers/scopes.js";
import { checkShape, formHelp, nested, string, type Shape, type Slot } from "./helpers/shapes.js";

const identity: Slot = {
  expected: "itself or a string",
  accepts: (operand, tuple) => nodeOf(operand) === tuple || isString(operand),
};

const domain = nested({
  name: "an alias domain",
  form: '!0 = distinct !{!0, !"NAME"}',
  required: [identity],
  optional: [string],
});

const scope = nested({
  name: "an alias scope",
  form: '!1 = distinct !{!1, !DOMAIN, !"NAME"}',
  required: [identity, domain],
  optional: [string],
});

const scopeList = onInstructions({ shape: { name: "a list of alias scopes", form: "!{!SCOPE, ...}", rest: scope } });

const singleScope: Shape = { name: "the list in a scope's declaration", form: "!{!SCOPE}", required: [scope] };

export const aliasScope = defineRule({
  id: "alias-scope",
  summary: "`!alias.scope`, `!noalias` and scope declarations list scopes, each in a domain",
  attachment: { "alias.scope": scopeList, noalias: scopeList },
  intrinsic: {
    [scopeDeclaration](instruction, context) {
      const list = declaredScopes(instruction);
      if (!list) return;
      if (list.kind === "node") return checkShape(list, singleScope, context);
      const message = `a scope is declared with a list, not with ${describeOperand(list)}`;
      context.report({ span: list, message, help: formHelp(singleScope) });
    },
  },
});
