import type { Module } from "../ir/module.js";
import { findBackEnd, type BackEnd } from "../llvm/targets/back-ends.js";
import { architectureOf, backEndOf } from "../llvm/targets/platform-name.js";
import { findPlatform, type Platform } from "../llvm/targets/platforms.js";
import { defineModuleAnalysis } from "./analysis.js";

/** What is known of the machine that a module is written for. */
export interface Target {
  /** Empty if the module names no target, so that the tools will choose the machine that they run on. */
  readonly triple: string;
  readonly platform: Platform | undefined;
  readonly backEnd: BackEnd | undefined;
  /** Code for a GPU or for the kernel's BPF machine has no C library, and no C runtime starts it. */
  readonly isDevice: boolean;
  /** With 32 or 64 bits. */
  readonly isX86: boolean;
}

/** llvmlite, for one, writes `unknown-unknown-unknown` until it is told a target. */
const noTarget = /^(unknown(-unknown)*)?$/;

export const targetOf = defineModuleAnalysis(({ triple: written, version }: Module): Target => {
  const triple = noTarget.test(written?.text ?? "") ? "" : written!.text;
  const architecture = architectureOf(triple);
  return {
    triple,
    platform: findPlatform(triple),
    backEnd: architecture && findBackEnd(backEndOf(architecture), version),
    isDevice: /^(nvptx|amdgcn|r600|spir|dxil|air|bpf)/.test(triple),
    isX86: architecture === "x86_64" || architecture === "i386",
  };
});
