import { defineFunction, perRun, type Runtime } from "../library/interface.js";
import type { Pointer } from "../values.js";
import { libraryString, loadUnsigned, storeInteger } from "./access.js";
import type { FunctionTable } from "./table.js";

/** The numbers of Linux. */
export const errorNumbers = { EBADF: 9, ENOMEM: 12, EINVAL: 22, ENOTTY: 25, ESPIPE: 29, EDOM: 33, ERANGE: 34 } as const;

/** What programs print for the numbers from 0 on, so the words are glibc's. */
const descriptions = `Success|Operation not permitted|No such file or directory|No such process|Interrupted system call
Input/output error|No such device or address|Argument list too long|Exec format error|Bad file descriptor
No child processes|Resource temporarily unavailable|Cannot allocate memory|Permission denied|Bad address
Block device required|Device or resource busy|File exists|Invalid cross-device link|No such device|Not a directory
Is a directory|Invalid argument|Too many open files in system|Too many open files|Inappropriate ioctl for device
Text file busy|File too large|No space left on device|Illegal seek|Read-only file system|Too many links|Broken pipe
Numerical argument out of domain|Numerical result out of range`.split(/[|\n]/);

const errnoOf = perRun((runtime) => runtime.createObject("`errno`", 4));
const describedErrors = perRun(() => new Map<number, Pointer>());

export function setErrno(runtime: Runtime, name: keyof typeof errorNumbers): void {
  storeInteger(runtime, errnoOf(runtime), 32, errorNumbers[name]);
}

/** Sets `errno`, and gives the -1 with which most functions fail. */
export function failWith(runtime: Runtime, name: keyof typeof errorNumbers): -1 {
  setErrno(runtime, name);
  return -1;
}

function describeError(number: number): string {
  return descriptions[number] ?? `Unknown error ${number}`;
}

export function describeErrno(runtime: Runtime): string {
  return describeError(Number(loadUnsigned(runtime, errnoOf(runtime), 32)) | 0);
}

export const errnoFunctions: FunctionTable = {
  "__errno_location __error _errno": defineFunction("pointer", [], ({ runtime }) => errnoOf(runtime)),
  strerror: defineFunction("pointer", ["int"], ({ runtime }, number) => {
    const known = describedErrors(runtime);
    if (!known.has(number))
      known.set(number, libraryString(runtime, "the text from `strerror`", describeError(number)));
    return known.get(number)!;
  }),
};
