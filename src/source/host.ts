// The engine also runs in a browser. This is the one place where it looks whether Node is there.

export const NodeBuffer = globalThis.Buffer as BufferConstructor | undefined;

interface NodeModules {
  path: typeof import("node:path");
  url: typeof import("node:url");
  zlib: typeof import("node:zlib");
}

/** Undefined in a browser. No `import` names the module, so a bundler does not look for it. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as NodeModules[Name] | undefined;
}
