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
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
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
