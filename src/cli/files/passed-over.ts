/** `` `a.bc` is `` or `` `a.bc` and 2 more are ``. */
function subjectOf([first, ...others]: readonly string[]): string {
  return `\`${first}\` ${others.length > 0 ? `and ${others.length} more are` : "is"}`;
}

/** What a folder or a glob led to, and is not checked although the user may think so. */
export class PassedOver {
  readonly bitcode = new Set<string>();
  /** Pipes and devices whose names end in `.ll`. */
  readonly pipes = new Set<string>();

  /** @param checked the paths of the files that are checked after all, because they were named */
  notices(checked: readonly string[]): string[] {
    const notice = (paths: Set<string>, rest: string): string[] => {
      for (const path of checked) paths.delete(path);
      return paths.size > 0 ? [`${subjectOf([...paths])} not checked: ${rest}`] : [];
    };
    return [
      ...notice(this.bitcode, "irsem reads no bitcode, which `llvm-dis` turns into text"),
      ...notice(this.pipes, "a pipe or a device is read only if you name it"),
    ];
  }
}
