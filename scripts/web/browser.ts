// Opens the built page in Chromium, and works it as a user would.
import { readFileSync } from "node:fs";
import { chromium, type Browser, type BrowserContext, type Locator, type Page } from "playwright-core";

export const pageUrl = new URL("../../dist/irsem.html", import.meta.url);

export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium", args: ["--disable-gpu"] });
}

export class Visit {
  /** Uncaught errors, breaches of the content security policy, and requests. There should never be any. */
  readonly incidents: string[] = [];

  private constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.incidents.push(`uncaught: ${error.stack}`));
    page.on("console", (message) => message.type() === "error" && this.incidents.push(`console: ${message.text()}`));
    page.on("request", (request) => {
      const isOwn = request.isNavigationRequest() || /^(?:blob|data):/.test(request.url());
      if (!isOwn) this.incidents.push(`request: ${request.url()}`);
    });
  }

  static async open(context: BrowserContext, url: string = pageUrl.href): Promise<Visit> {
    // CI runs many checks at once.
    context.setDefaultTimeout(120_000);
    const visit = new Visit(await context.newPage());
    await visit.page.goto(url);
    await visit.checked();
    return visit;
  }

  get editor(): Locator {
    return this.page.getByRole("textbox", { name: "LLVM IR" });
  }

  /** Waits for the findings of the present text. */
  async checked(): Promise<void> {
    await this.page.locator("#finding-list[aria-busy=false]").waitFor({ state: "attached" });
  }

  /** Waits until an element shows a text. */
  async sees(selector: string, text: string | RegExp): Promise<void> {
    await this.page.locator(selector).filter({ hasText: text }).first().waitFor();
  }

  press(name: string | RegExp): Promise<void> {
    return this.page.getByRole("button", { name, exact: true }).first().click();
  }

  showTab(name: "Findings" | "Run" | "Graph"): Promise<void> {
    return this.page.getByRole("tab", { name }).click();
  }

  async chooseExample(title: string): Promise<void> {
    await this.press("Examples");
    await this.press(new RegExp(`^${title}`));
    await this.checked();
  }

  /** Types a text over the present one. */
  async write(text: string): Promise<void> {
    await this.editor.press("Control+a");
    await this.page.keyboard.insertText(text);
    await this.checked();
  }

  offerFile(name: string, content: string | Uint8Array): Promise<void> {
    return this.page.locator("#file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  async openFile(name: string, content: string | Uint8Array): Promise<void> {
    await this.offerFile(name, content);
    await this.sees("#name", name);
    await this.checked();
  }

  async download(): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press("Download")]);
    return readFileSync(await download.path());
  }

  async text(): Promise<string> {
    return (await this.download()).toString();
  }
}
