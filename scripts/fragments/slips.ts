// Faults to plant in one line. Each shows in that line or in the few around it, whatever the rest of the module says.

/** Gives the line with the fault, or the same line if it does not fit. */
type Slip = (line: string) => string;

function replacing(pattern: RegExp, replacement: string): Slip {
  return (line) => line.replace(pattern, replacement);
}

export const slips: Readonly<Record<string, Slip>> = {
  "misspelt opcode": replacing(/^(\s*(?:%\S+ = )?)(stor|loa|cal|icm|getelementpt)[edlpr] /, "$1$2 "),
  "missing comma": replacing(/^(\s*store [^,;"]*),/, "$1"),
  "float operation on integers": replacing(/= (add|sub|mul) (?:nuw |nsw )*(i\d+ )/, "= f$1 $2"),
  "cast the wrong way": replacing(/= [sz]ext (?:nneg )?(i\d+ )/, "= trunc $1"),
  "alignment of 3": replacing(/^(\s*(?:%\S+ = load|store) [^;"]*, align )\d+/, "$13"),
  "flag that does not fit": replacing(/= (and|xor|sdiv|urem) /, "= $1 nsw "),
  "wide condition": replacing(/^(\s*br )i1 /, "$1i32 "),
  "access through an integer": replacing(/^(\s*%\S+ = load \w+, )ptr ([%@])/, "$1i64 $2"),
  "named call of void": replacing(/^(\s*)(call void @)/, "$1%planted = $2"),
  "attribute for another type": replacing(/^(\s*(?:%\S+ = )?call [^(;"]*@[\w.]+\(i\d+ )/, "$1nonnull "),
  "two definitions": replacing(/^(\s*%[\w.]+ = (?:load|add|icmp|getelementptr) [^;]*)$/, "$1\n$1"),
  "two types for one name": replacing(/^\s*store i32 (%[\w.]+), [^;]*$/, "$&\n  %planted = fneg double $1"),
  "use before the definition": replacing(/^\s*(%[\w.]+) = load (i\d+),/, "  %planted = add $2 $1, 1\n$&"),
  "phi after an instruction": replacing(/^\s*%[\w.]+ = phi /, "  %planted = add i8 1, 1\n$&"),
  "wrong argument of an intrinsic": replacing(/(call void @llvm\.mem(?:cpy|set)\.[\w.]+\(.*), i1 false\)/, "$1)"),
};
