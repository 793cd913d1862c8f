import { byId } from "./dom.js";

const names = ["findings", "run", "graph"] as const;

export type TabName = (typeof names)[number];

export class Tabs {
  current: TabName = "findings";

  constructor(private readonly onChange: () => void) {
    for (const name of names) byId(`${name}-tab`).addEventListener("click", () => this.show(name));
    byId("tabs").addEventListener("keydown", (event) => {
      const index = names.indexOf(this.current);
      const moves: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
      const move = moves[event.key];
      if (move === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.show(names.at(move % names.length)!);
      byId(`${this.current}-tab`).focus();
    });
    this.draw();
  }

  show(name: TabName): void {
    this.current = name;
    this.draw();
    this.onChange();
  }

  private draw(): void {
    for (const name of names) {
      const isShown = name === this.current;
      byId(`${name}-tab`).setAttribute("aria-selected", `${isShown}`);
      byId(`${name}-tab`).tabIndex = isShown ? 0 : -1;
      byId(name).hidden = !isShown;
    }
  }
}
