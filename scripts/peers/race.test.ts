import { expect, test } from "vitest";
import { race } from "./race.ts";
import { distanceFrom } from "./row.ts";

const side =
  (cpuSeconds, ...answer) =>
  () => ({ cpuSeconds, answer: Float64Array.from(answer) });
const run = (prepare) => race({ name: "sum", peer: "other", target: 2, tolerance: 1e-9, prepare }, 3);
const between = (ours, theirs) => run(() => ({ ours, theirs, error: distanceFrom(Float64Array.of(1, 2)) }));

test("the ratio is the peer's time over ours, judged against the target", async () => {
  expect(await between(side(1, 1, 2), side(3, 1, 2))).toMatchObject({ ratio: 3, status: "met" });
  expect(await between(side(2, 1, 2), side(3, 1, 2))).toMatchObject({ ratio: 1.5, status: "missed" });
});

test.each([[[1, 2.1]], [[Number.NaN, 2]], [[1]], [[]]])("the answer %j earns no ratio", async (answer) => {
  const [right, wrong] = [side(1, 1, 2), side(1, ...answer)];
  expect(await between(wrong, right)).toMatchObject({
    ratio: null,
    status: "failed",
    reason: expect.stringMatching(/^our/),
  });
  expect(await between(right, wrong)).toMatchObject({
    ratio: null,
    status: "failed",
    reason: expect.stringMatching(/^the peer/),
  });
});

test("a peer that is not installed is missing, not failed", async () => {
  const missing = { ratio: null, status: "missing" };
  expect(await run((bench) => bench.c("dense-lu.c", [], ["ehd-absent"]))).toMatchObject(missing);
  expect(await run((bench) => bench.python("superlu.py", [], ["ehd_absent"]))).toMatchObject(missing);
});
