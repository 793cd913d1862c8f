import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20.19", logLevel: "warning" } satisfies BuildOptions;

/** yargs lays out its help with two packages that take tens of milliseconds to load; this defers them to first use. */
const lazyHelpLayout: Plugin = {
  name: "lazy-help-layout",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(cliui|string-width)$/ }, ({ path, kind, resolveDir }) =>
      kind === "import-statement" && resolveDir.includes("platform-shims")
        ? { path, namespace: "lazy", pluginData: resolveDir }
        : undefined,
    );
    onLoad({ filter: /./, namespace: "lazy" }, ({ path, pluginData }) => ({
      contents: `export default (...args) => require("${path}").default(...args);`,
      resolveDir: pluginData as string,
    }));
  },
};

/** The licences of the packages in a bundle, which have to travel with it. */
function noticesOf({ inputs }: Metafile): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  return [...new Set(notices)].join("\n---\n\n");
}

/** One script, since that is what V8's code cache can hold. */
export async function bundleCommandLine(): Promise<void> {
  const { metafile } = await build({
    ...common,
    entryPoints: { cli: "src/cli/entry.ts", launch: "src/cli/launch.ts" },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    // Few runs need it, and its size would slow all.
    external: ["fast-glob"],
    // The other build of jsonc-parser loads its parts in a way that a bundler cannot follow.
    mainFields: ["module", "main"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    plugins: [lazyHelpLayout],
    metafile: true,
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", noticesOf(metafile));
}

export async function bundleLibrary(): Promise<void> {
  await build({
    ...common,
    entryPoints: ["src/index.ts"],
    outfile: "dist/index.js",
    format: "esm",
    packages: "external",
  });
}
