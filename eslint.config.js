import js from "@eslint/js";
import tseslint from "typescript-eslint";
import { noCycles } from "./scripts/lint/no-cycles.js";
import { ruleImports } from "./scripts/lint/rule-imports.js";

/** Imports point one way: a folder under src may import from the rows before its own. */
const layers = [
  ["source"],
  ["llvm"],
  ["semantics"],
  ["ir"],
  ["syntax", "analysis"],
  ["engine"],
  ["lit", "model", "report"],
  ["plugins", "run"],
  ["lsp"],
  ["web"],
  ["cli"],
];

const importOf = (folders, message) => ({ regex: `^(\\.\\./)+(src/)?(${folders.join("|")})/`, message });

const restrict = (files, ...patterns) => ({
  files: [files],
  ignores: ["**/*.test.ts"],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

/** Only the command line, the language server, plugins and the library's entry know which rules there are. */
const layerRestrictions = layers.slice(0, -1).flatMap((row, index) =>
  row.map((layer) => {
    const others = layers
      .slice(index)
      .flat()
      .filter((other) => other !== layer);
    return restrict(
      `src/${layer}/**/*.ts`,
      importOf(layer === "lsp" || layer === "plugins" ? others : [...others, "rules"], "See docs/architecture.md."),
    );
  }),
);

/** Only these groups of files may import each other in a circle, since what they describe is itself recursive. */
const recursiveGroups = [
  // An instruction is in a block of a function, and uses values that may be blocks and functions. Both trees say so.
  "^src/ir/(functions|globals|instructions|metadata|module|values)\\.ts",
  "^src/model/(constants|instructions|metadata|structure|values)/",
  // A node's operands are nodes.
  "^src/syntax/objects/(metadata-objects|operand-store)\\.ts",
  // Memory holds pointers, which point to memory.
  "^src/analysis/memory/domain/(cells|conditions|facts|numbers|objects)\\.ts",
  "^src/run/(memory/object|memory/storage|values)\\.ts",
  // An operand may be a constant expression, which is worked out by the same steps as an instruction.
  "^src/analysis/memory/(steps/(addresses|aggregates|arithmetic|casts|comparing|constants|operations)|walk/machine)\\.ts",
  // A call leads into a body that has calls, and the C library calls the program back.
  "^src/analysis/memory/walk/(calling|loops|step|walk)\\.ts",
  "^src/run/calls/(bind|library|routines)\\.ts",
];

const nodeGlobals = ["Buffer", "process", "require", "setImmediate", "__dirname", "__filename"];
const forBrowsers = "A browser lacks this. See src/source/bytes.ts and host.ts.";

export default tseslint.config(
  { ignores: ["dist", "release", "src/generated"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    plugins: { irsem: { rules: { "no-cycles": noCycles, "rule-imports": ruleImports } } },
    languageOptions: { globals: { process: "readonly", URL: "readonly" } },
    rules: {
      eqeqeq: "error",
      // Typed arrays and operand lists whose length the grammar fixes are indexed throughout.
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    files: ["bin/*.js", "**/*.cjs"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "irsem/no-cycles": ["error", ...recursiveGroups],
    },
  },
  layerRestrictions,
  {
    // The rest runs in a browser too.
    files: ["{src,rules}/**/*.ts"],
    ignores: [
      "src/{cli,testing}/**",
      "src/plugins/{load,confine}.ts",
      "src/source/host.ts",
      "**/tests/**",
      "**/*.test.ts",
    ],
    rules: {
      "no-restricted-globals": ["error", ...nodeGlobals.map((name) => ({ name, message: forBrowsers }))],
      "no-restricted-properties": [
        "error",
        ...nodeGlobals.map((property) => ({ object: "globalThis", property, message: forBrowsers })),
      ],
      "no-restricted-syntax": [
        "error",
        ...[
          "[source.value=/^node:/]",
          "TSTypeReference[typeName.name='Buffer']",
          "MetaProperty[meta.name='import']",
        ].map((selector) => ({ selector, message: forBrowsers })),
      ],
    },
  },
  restrict(
    "rules/**/*.ts",
    importOf(
      ["syntax", "lit", "model", "plugins", "report", "lsp", "web", "cli"].map((layer) => `src/${layer}`),
      "See docs/writing-rules.md.",
    ),
  ),
  {
    files: ["rules/*/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "irsem/rule-imports": "error" },
  },
);
