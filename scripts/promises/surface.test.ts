/**
 * A program written against a release keeps working. Each file of released/ lists what has been promised, and only
 * ever grows: `EHD_PROMISE=1 npx vitest run scripts/promises` adds what is new.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exportLines, flagLines, idLines, jsonLines } from "./surface.support.ts";

async function compare(name, lines) {
  const url = new URL(`released/${name}.txt`, import.meta.url);
  const present = new Set(await lines());
  const promised = new Set(readFileSync(url, "utf8").split("\n").filter(Boolean));
  if (process.env.EHD_PROMISE) {
    for (const line of present) promised.add(line);
    writeFileSync(url, `${[...promised].sort((a, b) => (a < b ? -1 : 1)).join("\n")}\n`);
  }
  expect(promised.size).toBeGreaterThan(0);
  return {
    broken: [...promised].filter((line) => !present.has(line)),
    unlisted: [...present].filter((line) => !promised.has(line)),
  };
}

test.each([
  ["exports", exportLines],
  ["flags", flagLines],
  ["json", jsonLines],
])("the %s are those promised, and none was added by accident", async (name, lines) => {
  expect(await compare(name, lines)).toEqual({ broken: [], unlisted: [] });
});

test("every released solver, option, case, parameter and study is still there", async () => {
  expect((await compare("ids", idLines)).broken).toEqual([]);
});
