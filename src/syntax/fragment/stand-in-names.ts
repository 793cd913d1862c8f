// A debugger prints `<badref>` for a value that has no name and is in no function, and an address for a metadata node
// that has no number. Each is replaced by a name of the same length, so that all offsets stay the user's own.

const unnamed = /"[^"]*"|;.*|<badref>|<0x[\da-fA-F]{6,16}>/g;
/** Above the number of any node of a real module, and short enough for the shortest address. */
const firstNodeNumber = 900_000_000;

const valueName = /%\.\$[\da-z]{5}/g;
const nodeName = /!9\d{8}\b/g;

export class StandInNames {
  private readonly nodes = new Map<string, string>();
  private readonly addresses: string[] = [];
  private values = 0;

  replaceIn(line: string): string {
    if (!line.includes("<badref>") && !line.includes("<0x")) return line;
    return line.replace(unnamed, (found) => {
      if (found === "<badref>") return `%.$${(this.values++).toString(36).padStart(5, "0")}`;
      if (found[0] !== "<") return found;
      if (!this.nodes.has(found)) this.nodes.set(found, `!${firstNodeNumber + this.addresses.push(found) - 1}`);
      return this.nodes.get(found)!.padEnd(found.length);
    });
  }

  /** A message, with the names as they were written. */
  readonly restoreIn = (message: string): string => {
    const withValues = this.values > 0 ? message.replace(valueName, "<badref>") : message;
    return withValues.replace(nodeName, (name) => this.addresses[Number(name.slice(1)) - firstNodeNumber] ?? name);
  };
}
