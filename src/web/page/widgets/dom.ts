// The page builds its elements with these. A string always becomes a text node, and is never read as HTML.
import { printable } from "../../../report/printable.js";

export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | undefined>>;

export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

function withAttributes<Made extends Element>(made: Made, attributes: Attributes): Made {
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, `${value}`);
  return made;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(withAttributes(document.createElement(tag), attributes), ...children);
}

export function shape<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

export function button(attributes: Attributes, act: () => unknown, ...children: Child[]): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", act);
  return made;
}

/** One of the symbols in index.html. */
export function icon(name: string): SVGElement {
  return shape("svg", { class: "icon", "aria-hidden": "true" }, shape("use", { href: `#icon-${name}` }));
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** One line of a message, in which backticks mark code. */
export function withCode(message: string): Child[] {
  return printable(message)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

export function capitalized(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase());
}

export function sentence(text: string): string {
  return capitalized(text).replace(/\.?$/, ".");
}

export type Tone = "error" | "warning" | "passed" | "info";

/** Leaves a status alone if it says the same, since a screen reader would read it out again. */
export function setVerdict(status: HTMLElement, tone: Tone, headline: string, rest = ""): void {
  const text = element(
    "span",
    {},
    element("strong", {}, headline),
    " ",
    element("span", { class: "rest" }, ...withCode(rest)),
  );
  if (status.textContent === text.textContent) return;
  status.className = `verdict ${tone}`;
  fill(status, icon(tone), text);
}

/** Brings an element into its container's view. `scrollIntoView` would also scroll the page away from the editor. */
export function scrollWithin(container: Element, inner: Element): void {
  const [frame, box] = [container.getBoundingClientRect(), inner.getBoundingClientRect()];
  const margin = 12;
  const shift = (before: number, after: number): number => Math.min(before - margin, Math.max(0, after + margin));
  container.scrollBy(
    shift(box.left - frame.left, box.right - frame.right),
    shift(box.top - frame.top, box.bottom - frame.bottom),
  );
}
