// What the rules have to see before they can judge. In a fragment, a finding that lacks it is dropped. Every other
// rule goes by what is written, or passes over what it does not know. `.ci/checks/fragments` holds these lists.

function setOf(ids: string): ReadonlySet<string> {
  return new Set(ids.trim().split(/\s+/));
}

/** They report that something is nowhere in the module. */
export const needsModule = setOf("unused-symbol undeclared-intrinsic use-list-order summary-entry");

/** They take a module that names no target to be for a usual 64-bit machine, and are wrong on common others. */
export const needsTarget = setOf("main-signature truncated-pointer");

/** They read the header of the function, or all of its body. */
export const needsFunction = setOf(`
  value-numbering after-terminator unused-value personality musttail convergence gc-intrinsic
  deoptimize intrinsic-placement local-escape amdgpu-intrinsic funclet-unwind funclet-bundle swifterror
  reached-unreachable unsplit-coroutine returned-stack-address debug-entry-value`);

/** They ask how an operand is defined. */
export const needsOperands = setOf(`
  funclet-token funclet-unwind operand-bundle preallocated inalloca swifterror convergence musttail intrinsic-operand
  local-escape gc-intrinsic statepoint statepoint-result amdgpu-intrinsic asm-constraint callbr`);

/** They report that a function, a call or its callee lacks an attribute. */
export const needsAttributes = setOf(`
  convergence missing-convergent missing-returns-twice reached-unreachable unsplit-coroutine lost-at-longjmp
  operand-bundle swifterror`);
