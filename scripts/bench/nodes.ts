import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

/** The first is the reference, for which the targets are set. */
export const nodeMajors = [24, 20, 22, 26] as const;

/** The path of a Node of that major version, which is installed from npm into `folder` if it is not there yet. */
export function fetchNode(major: number, folder: string): string {
  const prefix = join(folder, `node${major}`);
  const name = `node-${process.platform}-${process.arch}`;
  const path = join(prefix, "node_modules", name, "bin", "node");
  if (!existsSync(path)) {
    console.error(`fetching Node ${major}`);
    execFileSync("npm", ["install", "--silent", "--no-bin-links", "--prefix", prefix, `${name}@${major}`]);
  }
  return path;
}
