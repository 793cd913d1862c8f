import js from "@eslint/js";
import tseslint from "typescript-eslint";

/** Imports point one way; each layer lists the layers it may not reach. */
const forbiddenLayers = {
  "src/source": ["llvm", "ir", "syntax", "analysis", "engine", "report", "cli", "rules"],
  "src/llvm": ["ir", "syntax", "analysis", "engine", "report", "cli", "rules"],
  "src/ir": ["syntax", "analysis", "engine", "report", "cli", "rules"],
  "src/syntax": ["analysis", "engine", "report", "cli", "rules"],
  "src/analysis": ["syntax", "engine", "report", "cli", "rules"],
  "src/engine": ["report", "cli"],
  "src/report": ["cli"],
  rules: ["syntax", "report", "cli"],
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
  Object.entries(forbiddenLayers).map(([folder, layers]) => ({
    files: [`${folder}/**/*.ts`],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: `^(\\.\\./)+(src/)?(${layers.join("|")})/`, message: "See docs/architecture.md." }] },
      ],
    },
  })),
);
