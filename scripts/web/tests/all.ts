// Drives the built page in Chromium. One process, so that all tests share one browser.
// usage: node --import tsx [--test-name-pattern=WORDS] scripts/web/tests/all.ts
import "./editing.js";
import "./running.js";
import "./settings.js";
import "./keeping.js";
import "./bad-input.js";
import "./access.js";
