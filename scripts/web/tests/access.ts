// The keyboard, a phone's width, and contrast.
import assert from "node:assert/strict";
import type { Visit } from "../browser.js";
import { main, scenario } from "./scenario.js";

scenario("a file is mended and run by keyboard alone, and Tab leaves the editor", async (visit) => {
  const { page } = visit;
  const keys = async (...names: string[]): Promise<void> => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys("Tab", "Enter", "ArrowDown", "ArrowDown", "Enter");
  await visit.sees("#verdict", "3 errors");
  await keys(...Array<string>(9).fill("Tab"));
  for (const left of ["2 errors", "1 error", "No problems"]) {
    await keys("F8", "Control+.");
    await visit.sees("#verdict", left);
  }
  await keys("Tab", "ArrowRight", "Tab", "Enter");
  await visit.sees("#output", "Hello, world");
});

scenario(
  "the keys for findings work from the list, and a refused name leaves the focus in the editor",
  async (visit) => {
    const { keyboard } = visit.page;
    await visit.chooseExample("Slips that irsem can fix");
    await visit.page.locator(".summary").first().click();
    await keyboard.press("F8");
    await visit.page.locator(".finding:nth-child(2) [aria-expanded=true]").waitFor();
    await keyboard.press("Control+.");
    await visit.sees("#verdict", "2 errors");

    await visit.write(main("  %a = add i32 1, 2\n  %b = add i32 %a, 2\n  ret i32 %b"));
    for (const key of ["ArrowUp", "ArrowUp", "End", "F2"]) await keyboard.press(key);
    await visit.page.getByLabel("New name").fill("a");
    await keyboard.press("Enter");
    await visit.sees("#notices", "already defined");
    await keyboard.press("Control+Home");
    await visit.sees("#position", "Line 1,");
  },
);

scenario("a notice that only informs gives way to the results, and an error stays", async (visit) => {
  await visit.openFile("first.ll", main("  ret i32 1"));
  await visit.openFile("second.ll", main("  ret i32 2"));
  await visit.sees("#notices", "Back to first.ll");
  await visit.showTab("Run");
  assert.equal(await visit.page.locator(".notice").count(), 0);
  await visit.offerFile("third.bc", Uint8Array.of(0x42, 0x43, 0xc0, 0xde));
  await visit.sees("#notices", "bitcode");
  await visit.showTab("Graph");
  assert.equal(await visit.page.locator(".notice").count(), 1);
});

scenario(
  "at 360 pixels nothing sticks out, and the first screen has the finding and its line",
  async (visit) => {
    const { page } = visit;
    for (const selector of [".finding .message", ".cm-lintRange"]) {
      const box = (await page.locator(selector).boundingBox())!;
      assert.ok(box.y > 0 && box.y + box.height < 640, selector);
    }
    for (const tab of ["Findings", "Run", "Graph"] as const) {
      await visit.showTab(tab);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, tab);
    }
    for (const width of [610, 870, 1000]) {
      await page.setViewportSize({ width, height: 640 });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    }
  },
  { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true },
);

function luminance(colour: string): number {
  const [red, green, blue] = colour.match(/\d+/g)!.map((part) => {
    const value = Number(part) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

async function luminanceOf({ page }: Visit, name: string): Promise<number> {
  const colour = await page.locator(".sprite").evaluate((probe, variable) => {
    probe.style.color = `var(--${variable})`;
    return getComputedStyle(probe).color;
  }, name);
  return luminance(colour);
}

scenario("each colour of text has enough contrast on each surface, light and dark", async (visit) => {
  const inks = "text muted accent error warning passed keyword type global literal string".split(" ");
  const surfaces = "surface ground raised accent-wash error-wash warning-wash".split(" ");
  for (const theme of ["light", "dark"]) {
    const values = new Map<string, number>();
    for (const name of [...inks, ...surfaces]) values.set(name, (await luminanceOf(visit, name)) + 0.05);
    assert.equal(values.get("surface")! > 0.5, theme === "light");
    for (const [ink, surface] of inks.flatMap((ink) => surfaces.map((surface) => [ink, surface] as const))) {
      const ratio = values.get(ink)! / values.get(surface)!;
      assert.ok(Math.max(ratio, 1 / ratio) >= 4.5, `${ink} on ${surface}, ${theme}`);
    }
    await visit.press("Dark");
  }
});
