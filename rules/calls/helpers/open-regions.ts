// A convergence token opens a region, and a use of it closes the regions opened since. What is open is therefore a
// stack, and since each token is pushed in one place only, all the stacks of a function form one tree.

/** The top of a stack. The bottom has no token. */
export class OpenRegion {
  private readonly depth: number;
  /** A region further down, chosen so that any is reached in a logarithmic number of steps. */
  private readonly jump: OpenRegion;

  constructor(private readonly below?: OpenRegion) {
    this.depth = below ? below.depth + 1 : 0;
    const far = below?.jump;
    const skipsTwice = below && far && below.depth - far.depth === far.depth - far.jump.depth;
    this.jump = skipsTwice ? far.jump : (below ?? this);
  }

  includes(region: OpenRegion): boolean {
    return OpenRegion.descend(this, ({ depth }) => depth <= region.depth) === region;
  }

  /** What is open on both of two paths that meet. */
  sharedWith(other: OpenRegion): OpenRegion {
    return OpenRegion.descend(this, (region) => other.includes(region));
  }

  /** The highest region that passes `test`, which the bottom and all below a passing one must pass. */
  private static descend(top: OpenRegion, test: (region: OpenRegion) => boolean): OpenRegion {
    let region = top;
    while (!test(region)) region = test(region.jump) ? region.below! : region.jump;
    return region;
  }
}
