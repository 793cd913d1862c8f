import { existsSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";

const rulesFolder = resolve(import.meta.dirname, "../../rules");

/** A rule imports no other rule, and nothing from another group. Both need the path that an import leads to. */
export const ruleImports = {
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
