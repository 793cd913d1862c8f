import type { ConfigurationSource, FileConfiguration } from "../host.js";

const defaults: FileConfiguration = { settings: {}, isIgnored: false, faults: [] };

/** The configuration of one file, as it was last read. */
export class LiveConfiguration {
  current = defaults;
  /** Set while it is being read. */
  pending: Promise<void> | undefined = undefined;

  /** @param onChange is not called for what the constructor reads at once */
  constructor(
    private readonly source: ConfigurationSource | undefined,
    private readonly onChange: () => void,
  ) {
    this.read();
  }

  refresh(): void {
    if (!this.pending && this.source?.isOutdated() && this.read()) this.onChange();
  }

  /** Says whether the answer came at once. */
  private read(): boolean {
    const next = this.source?.read() ?? defaults;
    if (!(next instanceof Promise)) this.adopt(next);
    else {
      this.pending = next.then((late) => {
        this.pending = undefined;
        this.adopt(late);
        this.onChange();
      });
    }
    return !this.pending;
  }

  /** While it is broken, the last settings stay in force. */
  private adopt(next: FileConfiguration): void {
    const keepsLast = next.faults.length > 0 && this.current !== defaults;
    this.current = keepsLast ? { ...this.current, faults: next.faults } : next;
  }
}
