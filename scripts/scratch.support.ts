import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

const made = [];
afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});

/** A new folder that is removed after the test file. */
export function scratch() {
  made.push(mkdtempSync(join(tmpdir(), "ehd-test-")));
  return made.at(-1);
}
