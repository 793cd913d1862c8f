// Makes the copy of Peggy's parser that reads all that is well-formed. It matches what the original matches, with far
// fewer calls and steps. That counts most before V8 has optimized it, and leaves V8 less to optimize.
import type { FirstKinds } from "./first-kinds.js";

/** Fails if a new Peggy no longer emits what is to be replaced. */
function rewrite(code: string, pattern: RegExp, replacement: string | ((...groups: string[]) => string)): string {
  const changed =
    typeof replacement === "string"
      ? code.replace(pattern, replacement)
      : code.replace(pattern, (_, ...groups: string[]) => replacement(...groups));
  if (changed === code) throw new Error(`Peggy's output no longer has ${pattern}`);
  return changed;
}

const plainRewrites: readonly (readonly [RegExp, string])[] = [
  // No expectations are noted.
  [/^ *if \(peg\$silentFails === 0\) \{ peg\$fail\(peg\$e\d+\); \}\n/gm, ""],
  [/^ *peg\$silentFails(\+\+|--);\n/gm, ""],
  [/^ *const peg\$e\d+ = .*\n/gm, ""],
  // The array of kinds is read directly, and `$` gives a token.
  [/input\.charCodeAt\(peg\$currPos\)/g, "kinds[peg$$currPos]"],
  [/input\.substring\((s\d+), peg\$currPos\)/g, "$1"],
  [/(s\d+) = peg\$c\d+;/g, "$1 = 0;"],
  // A match is not tested again straight after its own test.
  [
    /(if \(kinds.*\) \{\n *(s\d+) = 0;\n *peg\$currPos\+\+;\n) *\} else \{\n *\2 = peg\$FAILED;\n *\}\n *if \(\2 !== peg\$FAILED\) \{\n *(s\d+) = \3;\n *\} else \{\n *\3 = \2;\n/g,
    "$1} else {\n$3 = peg$$FAILED;\n",
  ],
  [
    /(if \(kinds.*\) \{\n(?: *s\d+ = 0;\n)? *peg\$currPos\+\+;\n) *\} else \{\n *(s\d+) = peg\$FAILED;\n *\}\n( *)if \(\2 !== peg\$FAILED\) \{\n(?=(?:\3 .*\n|\} else \{\n|s\d.*\n)+\3\} else \{\n *peg\$currPos = )/g,
    "$1",
  ],
  // V8 checks each use of a captured `let` for use before its definition.
  [/^ {2}let (?=peg\$|kinds)/gm, "  var "],
];

/** Puts each action that is one expression in the place of its call. */
function inlineActions(code: string): string {
  const actions = new Map<string, { parameters: string[]; result: string }>();
  const without = rewrite(
    code,
    /^ {2}function (peg\$f\d+)\((.*?)\) \{\s*return ([^;]*);\s*\}\n/gm,
    (name, list, result) => {
      actions.set(name, { parameters: list.match(/\w+/g) ?? [], result });
      return "";
    },
  );
  return rewrite(
    without,
    /peg\$savedPos = ([\w$]+);\n *(s\d+) = (peg\$f\d+)\((.*)\);/g,
    (first, target, name, list) => {
      const action = actions.get(name);
      if (!action) return `peg$savedPos = ${first}; ${target} = ${name}(${list});`;
      const slots = list.split(", ");
      const labels = action.parameters.map((parameter, index) => `const ${parameter} = ${slots[index]}; `);
      const result = action.result.replaceAll("offset()", first).replaceAll("next()", "peg$currPos");
      return `{ ${labels.join("")}${target} = ${result}; }`;
    },
  );
}

/** Up to this many kinds are compared one by one, and more are looked up in a table. */
const fewKinds = 2;

/** Calls a rule only if it can start with the next token. A large rule that must match is called at once. */
function guardCalls(code: string, firstKinds: FirstKinds): string {
  const tables = new Set<string>();
  const guarded = rewrite(code, /= peg\$parse(\w+)\(\);(?=(\s*if \(s\d+ !==)?)/g, (rule, mustMatch) => {
    const kinds = firstKinds.get(rule);
    const call = `peg$parse${rule}()`;
    if (!kinds || (mustMatch && kinds.length > fewKinds)) return `= ${call};`;
    if (kinds.length <= fewKinds) {
      return `= ${kinds.map((kind) => `kinds[peg$currPos] === ${kind}`).join(" || ")} ? ${call} : peg$FAILED;`;
    }
    tables.add(`var starts${rule} = kindTable([${kinds.join(", ")}]);\n`);
    return `= starts${rule}[kinds[peg$currPos]] === 1 ? ${call} : peg$FAILED;`;
  });
  const kindTable = `function kindTable(kinds) {
  const table = new Uint8Array(256);
  for (const kind of kinds) table[kind] = 1;
  return table;
}
`;
  return [kindTable, ...tables, guarded].join("");
}

/** V8 tests for `undefined` in one step, and for any other object through a call. */
function failAsUndefined(code: string): string {
  const predicatesMatch = rewrite(code, /(s\d+) = undefined;/g, "$1 = 0;");
  return rewrite(predicatesMatch, /(?<==|[?:]) peg\$FAILED\b/g, " undefined");
}

function fitLists(code: string): string {
  const shared = rewrite(code, /(s\d+) = \[\];/g, "$1 = none;");
  const fitted = rewrite(shared, /(s\d+)\.push\((s\d+)\);/g, "$1 = appended($1, $2);");
  return `import { appended, none } from "../syntax/lists.js";\n${fitted}`;
}

export function streamline(code: string, firstKinds: FirstKinds): string {
  const plain = plainRewrites.reduce((text, [pattern, replacement]) => rewrite(text, pattern, replacement), code);
  return fitLists(failAsUndefined(guardCalls(inlineActions(plain), firstKinds)));
}
