import { expect, test } from "vitest";
import { toyRecord } from "../runner/toy.support.ts";
import { showProgress } from "./progress.ts";

async function output(isTTY) {
  let text = "";
  const stream = { isTTY, columns: 100, write: (more) => (text += more) };
  const progress = showProgress(
    new Map([
      ["central:wave", 1],
      ["other", 3],
    ]),
    stream,
  );
  progress.started("other");
  progress.finished((await toyRecord()).studies[0]);
  progress.end();
  return text;
}

test("a terminal gets a bar, weighted by cost, with an estimate", async () => {
  expect(await output(true)).toMatch(/█{6}░{18} 1\/2 {2}about .* left {2}other/);
});

test("anything else gets plain lines", async () => {
  expect(await output(false)).toMatch(/^\[1\/2\] pass central:wave \(.*\)\n$/);
});
