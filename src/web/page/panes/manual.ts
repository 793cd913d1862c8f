// The rules' pages and the glossary, which are embedded in the page.
import { button, byId, fill, icon, type Child } from "../widgets/dom.js";
import { renderMarkdown } from "../widgets/markdown.js";

export class Manual {
  private readonly article = byId("manual");
  /** By a rule's id, or by `glossary#` and a term's anchor. */
  private readonly pages = new Map(Object.entries(JSON.parse(byId("pages").textContent) as Record<string, string>));
  /** The rule's page, and those that links have led to from it. */
  private trail: string[] = [];

  show(rule: string | undefined): void {
    if (rule === this.trail[0]) return;
    this.trail = rule === undefined ? [] : [rule];
    this.draw();
  }

  private walk(trail: string[]): void {
    this.trail = trail;
    this.draw();
    this.article.focus();
  }

  private link(target: string, text: Child[]): Child {
    const name = target.replace(/^.*\//, "").replace(".md", "").replace(/^#/, "glossary#");
    const page = [name, name.replace(/#.*/, "")].find((each) => this.pages.has(each));
    return page && button({ class: "link" }, () => this.walk([...this.trail, page]), ...text);
  }

  private draw(): void {
    const { article, trail } = this;
    const page = this.pages.get(trail.at(-1) ?? "");
    const back =
      trail.length > 1 && button({ class: "back" }, () => this.walk(trail.slice(0, -1)), icon("back"), "Back");
    fill(article, back, ...renderMarkdown(page ?? "", (target, text) => this.link(target, text)));
    article.hidden = page === undefined;
    article.scrollTop = 0;
  }
}
