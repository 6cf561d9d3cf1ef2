/** Finds the system tools that some tests need. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findTool(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** False, with a notice, if the tool is missing. Under .ci/run, which installs them all, that is an error. */
export function hasTool(name) {
  if (findTool(name) !== undefined) return true;
  if (process.env.EHD_REQUIRE_TOOLS) throw new Error(`${name} is not installed.`);
  console.warn(`${name} is not installed, so the tests that need it are skipped.`);
  return false;
}
