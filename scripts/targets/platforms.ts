// Asks llc for the data layout of each platform, and clang for the widths of its C types.
import { architectureOf, architectures, systemOf } from "../../src/llvm/targets/platform-name.js";
import { versionsIn } from "../../src/llvm/version.js";
import { lastAskedVersion } from "../../src/llvm/versions/targets.js";
import { ask, usualTriple, writeTable } from "./tools.js";

/** Where several come to the same platform, the first gives its default layout, and the others are allowed too. */
const triples = [
  ...architectures.filter((name) => name !== "arm64_32").map(usualTriple),
  ...["x86_64", "i386", "aarch64"].flatMap((name) =>
    ["apple-darwin", "pc-windows-msvc", "pc-windows-gnu", "unknown-linux-android"].map((rest) => `${name}-${rest}`),
  ),
  ...`x86_64-pc-windows-cygnus i386-pc-windows-cygnus x86_64-unknown-linux-gnux32
    arm64_32-apple-watchos armv7-unknown-linux-gnueabihf armebv7-unknown-linux-gnueabi armv7-unknown-linux-android
    thumbv7-pc-windows-msvc armv7-apple-ios armv7k-apple-watchos thumbv7m-apple-darwin armv7-unknown-netbsd
    armv7-unknown-none armebv7-unknown-netbsd armebv7-unknown-none mips64-unknown-linux-gnuabin32
    mips64el-unknown-linux-gnuabin32 powerpc-ibm-aix powerpc64-ibm-aix s390x-ibm-zos wasm32-unknown-emscripten
    i386-unknown-none x86_64-unknown-none powerpc-unknown-none-eabi`.split(/\s+/),
];

/** Each release is asked, since a warning depends on the one in which a layout changed. */
const layoutVersions = versionsIn({ until: lastAskedVersion });

function askLayout(version: number, triple: string): string {
  const args = [`-mtriple=${triple}`, "-stop-after=pre-isel-intrinsic-lowering", "-o", "-"];
  return /target datalayout = "(.*)"/.exec(ask(`llc-${version}`, args, "") ?? "")?.[1] ?? "";
}

function askWidths(triple: string): string {
  const macros = "__INT_WIDTH__ __LONG_WIDTH__ __SIZE_WIDTH__ __LDBL_MANT_DIG__";
  const answer = ask(`clang-${lastAskedVersion}`, ["-cc1", "-triple", triple, "-E", "-P", "-"], macros)?.trim();
  if (answer === undefined || !/^[\d ]+$/.test(answer)) throw new Error(`clang does not know ${triple}`);
  return answer;
}

export function writePlatforms(): void {
  const rows = triples.map((triple) => {
    const layouts = layoutVersions.map((version) => askLayout(version, triple));
    if (layouts.at(-1) === "") throw new Error(`llc does not know ${triple}`);
    const changes = layouts.flatMap((layout, column) =>
      layout === "" || layout === layouts.slice(0, column).findLast(Boolean)
        ? []
        : `${layoutVersions[column]}=${layout}`,
    );
    return [architectureOf(triple), systemOf(triple), askWidths(triple), ...changes].join(" ");
  });
  const columns =
    "architecture, system, bits of int, long, size_t and long double's mantissa, first version=layout ...";
  writeTable("platforms", columns, [...new Set(rows)]);
}
