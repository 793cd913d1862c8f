// Keeps what few runs need out of the command line's start. Each import listed here gives only functions, and is
// replaced by stand-ins that load the real ones when they are first called.
//
// An `import()` of our own modules would be slower: esbuild then turns the constants of all that they import into
// variables, which V8 cannot fold into optimized code.
import { parse } from "node:path";
import type { Plugin } from "esbuild";

interface DeferredImport {
  readonly specifier: RegExp;
  readonly importer: RegExp;
  readonly functions: readonly string[];
  /** The file beside the bundle that holds it, unless it is in the bundle. */
  readonly from?: string;
  /** Whether it imports our other modules. Inside one bundle with them, it cannot be deferred. */
  readonly sharesCode?: boolean;
}

/** Large modules that share no code with the rest, which get a file of their own beside the bundle. */
export const splitModules = {
  "explaining-parser": { source: "src/generated/explaining-parser.js", functions: ["parse"] },
  intrinsics: { source: "src/llvm/intrinsics/data/targets.generated.ts", functions: ["encodedTableOf"] },
  pages: { source: "src/generated/pages.ts", functions: ["readPages"] },
};

const deferredImports: readonly DeferredImport[] = [
  { specifier: /^yargs$/, importer: /cli.command/, functions: ["default"] },
  { specifier: /^diff$/, importer: /./, functions: ["diffArrays"] },
  { specifier: /^@noble\/hashes\/sha2/, importer: /gitlab/, functions: ["sha256"] },
  { specifier: /^@noble\/hashes\/utils/, importer: /gitlab/, functions: ["bytesToHex"] },
  { specifier: /^ignore$/, importer: /./, functions: ["default"] },
  { specifier: /^brace-expansion$/, importer: /./, functions: ["expand"] },
  { specifier: /^jsonc-parser$/, importer: /./, functions: ["getNodeValue", "parseTree", "printParseErrorCode"] },
  // A part of the library, so that a plugin which imports `irsem/ir` gets the same copy of the model.
  {
    specifier: /\/run-rules\.js$/,
    importer: /./,
    functions: ["runRules"],
    from: "./plugin-runner.js",
    sharesCode: true,
  },
  {
    specifier: /language-server\/serve\.js$/,
    importer: /./,
    functions: ["serve"],
    from: "./lsp.cjs",
    sharesCode: true,
  },
  // yargs lays out its help with these, and they take tens of milliseconds to set up.
  { specifier: /^(cliui|string-width)$/, importer: /yargs.lib.platform-shims/, functions: ["default"] },
  ...Object.entries(splitModules).map(([name, { source, functions }]) => ({
    specifier: new RegExp(`/${parse(source).name}\\.js$`),
    importer: /./,
    functions,
    from: `./${name}.cjs`,
  })),
];

const deferring = (imports: readonly DeferredImport[]): Plugin => ({
  name: "defer-imports",
  setup({ onResolve, onLoad }) {
    for (const deferred of imports) {
      onResolve({ filter: deferred.specifier, namespace: "file" }, ({ path, importer, resolveDir }) => {
        if (!deferred.importer.test(importer)) return undefined;
        const load = `require("${deferred.from ?? path}")`;
        // A CommonJS module is its own default export.
        const standIns = deferred.functions.map(
          (name) =>
            `const $${name} = (...args) => (${load}.${name} ?? ${load})(...args); export { $${name} as ${name} };`,
        );
        return { path, namespace: "deferred", pluginData: { contents: standIns.join("\n"), resolveDir } };
      });
    }
    onResolve({ filter: /^\.\/.*\.c?js$/, namespace: "deferred" }, ({ path }) =>
      imports.some(({ from }) => from === path) ? { external: true } : undefined,
    );
    onLoad({ filter: /./, namespace: "deferred" }, ({ pluginData }) => pluginData as { contents: string });
  },
});

export const deferImports = deferring(deferredImports);

/** For a bundle with nothing beside it. */
export const deferImportsInside = deferring(
  deferredImports.filter(({ sharesCode }) => !sharesCode).map((deferred) => ({ ...deferred, from: undefined })),
);

/** For the bundle of every command but `irsem run`, which can then show that command's help and no more. */
export const leaveOutInterpreter: Plugin = {
  name: "leave-out-interpreter",
  setup({ onLoad }) {
    const contents = 'export function openSession() { throw new Error("this bundle has no interpreter"); }';
    onLoad({ filter: /src.run.session\.ts$/ }, () => ({ contents }));
  },
};
