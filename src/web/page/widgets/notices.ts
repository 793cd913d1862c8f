// Messages at the foot of the page. A new one takes the place of an earlier one on the same topic.
import { button, byId, element, icon, withCode, type Child, type Tone } from "./dom.js";

type Topic = "file" | "link" | "storage" | "worker" | "edit" | "fix";

export interface Notice {
  readonly tone: Exclude<Tone, "passed">;
  readonly text: string;
  readonly action?: { readonly label: string; act(): void } | undefined;
  readonly extra?: Child;
}

const shown = new Map<Topic, HTMLElement>();

export function dismiss(...topics: Topic[]): void {
  for (const topic of topics) {
    shown.get(topic)?.remove();
    shown.delete(topic);
  }
}

/** For when the user has gone on to something else. Warnings and errors stay. */
export function dismissInformation(): void {
  for (const [topic, notice] of shown) if (notice.classList.contains("info")) dismiss(topic);
}

export function notify(topic: Topic, { tone, text, action, extra }: Notice): void {
  dismiss(topic);
  const act = (): void => {
    dismiss(topic);
    action?.act();
  };
  const notice = element(
    "div",
    { class: `notice ${tone}`, role: tone === "error" ? "alert" : undefined },
    icon(tone),
    element("p", {}, ...withCode(text), " ", action && button({ class: "link" }, act, action.label), extra),
    button({ class: "square", "aria-label": "Dismiss" }, () => dismiss(topic), icon("close")),
  );
  shown.set(topic, notice);
  byId("notices").append(notice);
}
