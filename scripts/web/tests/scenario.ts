import assert from "node:assert/strict";
import { after, test } from "node:test";
import type { BrowserContext, BrowserContextOptions } from "playwright-core";
import { launch, Visit } from "../browser.js";

const browser = await launch();
after(() => browser.close());

interface Setting extends BrowserContextOptions {
  /** Runs in each page before the page's own script. */
  readonly before?: string;
}

type Opener = (url?: string) => Promise<Visit>;

/** A test with a browser profile of its own. It also fails on any uncaught error, breach of the policy, or request. */
export function scenario(
  name: string,
  body: (visit: Visit, openTab: Opener) => Promise<void>,
  { before, ...options }: Setting = {},
): void {
  void test(name, async () => {
    const context: BrowserContext = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const visits: Visit[] = [];
    const openTab: Opener = async (url) => visits[visits.push(await Visit.open(context, url)) - 1]!;
    try {
      if (before) await context.addInitScript(before);
      await body(await openTab(), openTab);
      assert.deepEqual(
        visits.flatMap(({ incidents }) => incidents),
        [],
      );
    } finally {
      await context.close();
    }
  });
}

/** A module whose `@main` has this body. */
export function main(body: string, globals = ""): string {
  return `${globals}define i32 @main() {\n${body}\n}\n`;
}
