import { existsSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import tseslint from "typescript-eslint";

const rulesFolder = resolve(import.meta.dirname, "rules");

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

/** A rule imports no other rule, and nothing from another group. Both need the path that an import leads to. */
const ruleImports = {
  create: (context) => ({
    "ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration"({ source }) {
      const target = resolve(dirname(context.filename), source.value);
      const [own, other] = [context.filename, target].map((path) => relative(rulesFolder, path).split(sep)[0]);
      if (!source.value.startsWith(".") || other === "..") return;
      if (other !== own && other !== "shared") {
        context.report({ node: source, message: "Move what several groups use to rules/shared." });
      } else if (basename(context.filename) !== "index.ts" && existsSync(target.replace(/\.js$/, ".md"))) {
        context.report({
          node: source,
          message: "A rule is imported only by its index.ts. Move what is shared to helpers/.",
        });
      }
    },
  }),
};

export default tseslint.config(
  { ignores: ["dist", "src/generated"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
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
    plugins: { irsem: { rules: { "rule-imports": ruleImports } } },
    rules: { "irsem/rule-imports": "error" },
  },
);
