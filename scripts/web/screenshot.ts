// Makes the README's picture of the built page. It needs the fonts that .ci/packages.txt names.
// usage: tsx scripts/web/screenshot.ts [FILE.png]
import { launch, Visit } from "./browser.js";

const [path = "docs/web.png"] = process.argv.slice(2);
const browser = await launch();
const visit = await Visit.open(
  await browser.newContext({ viewport: { width: 1240, height: 640 }, deviceScaleFactor: 1.5 }),
);
await visit.sees("#manual", "dominance");
await visit.page.screenshot({ path });
await browser.close();
