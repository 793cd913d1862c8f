import { button, byId, element, fill, type Child } from "./dom.js";

export interface Choice {
  readonly title: string;
  readonly detail: string;
  readonly isCurrent?: boolean;
  choose(): void;
  /** A second control on the same row. */
  readonly aside?: Child;
}

const margin = 8;

/** A list of choices under the button with that id, made anew each time that it opens. */
export function attachMenu(id: string, choices: () => readonly Choice[]): void {
  const menu = byId(`${id}-menu`);
  const row = (choice: Choice): HTMLElement => {
    const choose = (): void => {
      menu.hidePopover();
      choice.choose();
    };
    const attributes = { class: "choice", "aria-current": choice.isCurrent ? "true" : undefined };
    const texts = [element("span", {}, choice.title), element("small", {}, choice.detail)];
    return element("li", {}, button(attributes, choose, ...texts), choice.aside);
  };
  menu.addEventListener("beforetoggle", ({ newState }) => {
    if (newState !== "open") return;
    fill(menu, element("ul", {}, ...choices().map(row)));
    const { left, bottom } = byId(id).getBoundingClientRect();
    menu.style.top = `${bottom + margin / 2}px`;
    menu.style.left = `max(${margin}px, min(${left}px, 100vw - ${margin}px - var(--width)))`;
  });
  const step = (event: KeyboardEvent): void => {
    if (!menu.matches(":popover-open") || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    const all = [...menu.querySelectorAll<HTMLElement>(".choice")];
    const index = all.findIndex((choice) => choice.parentElement!.contains(document.activeElement));
    all.at(event.key === "ArrowDown" ? (index + 1) % all.length : Math.max(index, 0) - 1)?.focus();
  };
  for (const target of [menu, byId(id)]) target.addEventListener("keydown", step);
}
