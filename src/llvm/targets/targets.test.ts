import { expect, test } from "vitest";
import { findBackEnd } from "./back-ends.js";
import { architectures, backEndOf } from "./platform-name.js";
import { defaultLayout, findPlatform } from "./platforms.js";

test.each([
  ["amd64-unknown-freebsd14", "x86_64", 64, 64],
  ["x86_64-w64-mingw32", "x86_64", 32, 64],
  ["x86_64-pc-windows-cygnus", "x86_64", 64, 64],
  ["x86_64-linux-muslx32", "x86_64", 32, 32],
  ["arm64_32-apple-watchos", "arm64_32", 32, 32],
  ["thumbv8m.main-none-eabihf", "arm", 32, 32],
  ["armv7eb-linux-gnueabi", "armeb", 32, 32],
  ["riscv64-linux-android", "riscv64", 64, 64],
  ["avr", "avr", 32, 16],
])("%s is known", (triple, architecture, longBits, sizeBits) => {
  expect(findPlatform(triple)).toMatchObject({ architecture, longBits, sizeBits });
});

test.each(["", "z80", "x86_64.*", "powerpc64-scei-lv2", "i586-intel-elfiamcu", "aarch64-linux-gnu_ilp32"])(
  "`%s` is not taken for a target that it only resembles",
  (triple) => expect(findPlatform(triple)).toBeUndefined(),
);

test("a layout goes by the version", () => {
  const platform = findPlatform("x86_64-linux-gnu");
  expect(defaultLayout(platform, 16)).not.toContain("i128");
  expect(defaultLayout(platform, 22)).toContain("i128:128");
});

test("each back end takes its own intrinsics, and AMD's newer one those of the older too", () => {
  const families = architectures.map((name) => [name, findBackEnd(backEndOf(name), 22).intrinsicFamilies.join()]);
  expect(Object.fromEntries(families)).toMatchObject({ i386: "x86", r600: "r600", wasm64: "wasm", sparc: "" });
  expect(families.filter(([, taken]) => taken.includes(","))).toEqual([["amdgcn", "amdgcn,r600"]]);
});
