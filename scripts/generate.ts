// Writes src/generated/, which is not committed.
import { mkdirSync } from "node:fs";
import { generateParser } from "./generate-parser.js";

const folder = new URL("../src/generated/", import.meta.url);
mkdirSync(folder, { recursive: true });
generateParser(folder);
