; --- valid
@table = external global i8

^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: weak, visibility: hidden, live: 1, importType: definition), insts: 3, funcFlags: (noUnwind: 1, readOnly: 0), calls: ((callee: ^3, hotness: hot, tail: 1), (callee: ^1, relbf: 8)), refs: (readonly ^2))))
^2 = gv: (name: "table", summaries: (variable: (module: ^0, flags: (live: 0), varFlags: (constant: 1), vTableFuncs: ((virtFunc: ^1, offset: 16)))))
^3 = gv: (guid: 3, summaries: (alias: (module: ^0, flags: (live: 0), aliasee: ^1)))
^4 = gv: (guid: 4, summaries: (function: (module: ^0, flags: (live: 0), insts: 1, typeIdInfo: (typeTests: (^7, 99), typeCheckedLoadVCalls: (vFuncId: (^7, offset: 8)), typeTestAssumeConstVCalls: ((vFuncId: (guid: 99, offset: 8), args: (1, 2)))))))
^5 = gv: (guid: 5, summaries: (function: (module: ^0, flags: (live: 0), insts: 1, params: ((param: 0, offset: [-4, 4], calls: ((callee: ^1, param: 1, offset: [0, 0])))))))
^6 = gv: (guid: 6, summaries: (function: (module: ^0, flags: (live: 0), insts: 1, allocs: ((versions: (none), memProf: ((type: cold, stackIds: (1, 2))))), callsites: ((callee: ^1, clones: (0), stackIds: ())))))
^7 = typeid: (name: "A", summary: (typeTestRes: (kind: inline, sizeM1BitWidth: 5, bitMask: 1), wpdResolutions: ((offset: 0, wpdRes: (kind: indir, resByArg: (args: (1), byArg: (kind: indir, bit: 1), args: (2), byArg: (kind: uniformRetVal, info: 1)))))))
^8 = typeidCompatibleVTable: (name: "A", summary: ((offset: 16, ^2)))
^9 = flags: 8
^10 = blockcount: 3

; --- an unknown kind
^0 = global: (guid: 1) ; error[summary-entry]: found `global:`

; --- a short hash
^0 = module: (path: "a.o", hash: (0, 0, 0, 0)) ; error[summary-entry]: before the end of this list

; --- a long hash
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0, 0)) ; error[summary-entry]: one too many

; --- a wide number
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 4294967296)) ; error[summary-entry]: 32-bit

; --- an unknown field
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external), insts: 1, ref: (^1)))) ; error[summary-entry]: found `ref:`

; --- an unknown word
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external), insts: 1, calls: ((callee: ^1, hotness: warm))))) ; error[summary-entry]: after `hotness:`

; --- two measures of a call
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external), insts: 1, calls: ((callee: ^1, hotness: hot, relbf: 1))))) ; error[summary-entry]: not both

; --- a later field on LLVM 16
; llvm: 16
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external), insts: 1, calls: ((callee: ^1, tail: 1))))) ; error[summary-entry]: does not take `tail:`

; --- an undefined reference
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external), insts: 1, refs: (^2)))) ; error[summary-entry]: no `gv` entry `^2`

; --- a type before its use
^2 = typeid: (name: "A", summary: (typeTestRes: (kind: unsat, sizeM1BitWidth: 0)))
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external), insts: 1, typeIdInfo: (typeTests: (^2))))) ; error[summary-entry]: after its uses

; --- a global that comes later
^0 = gv: (name: "g") ; error[summary-entry]: not defined before

@g = global i8 0

; --- no guid
^0 = gv: (guid: 0) ; error[summary-entry]: not the `guid`

; --- labels that LLVM does not read
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (variable: (module: ^0, varFlags: (linkage: 0), flags: (constant: 1))))
^2 = gv: (guid: 2, summaries: (function: (module: ^0, flags: (live: 0), insts: 1, typeIdInfo: (typeCheckedLoadVCalls: (guid: (guid: 9, offset: 8))))))

; --- a word that LLVM does not know, in such a place
^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (alias: (module: ^0, flag: (live: 0), aliasee: ^1))) ; error[summary-entry]: found `flag:`
