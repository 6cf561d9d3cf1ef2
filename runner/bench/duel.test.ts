import { expect, test } from "vitest";
import { seededRandom } from "../history/synthetic.ts";
import { duel } from "./duel.ts";

/** The share of each verdict over many duels of made-up processes, each within ±noise of its true time. */
async function verdicts(ratio, noise) {
  const random = seededRandom(2008);
  const timer = (time) => async () => time * (1 + noise * (2 * random() - 1));
  const shares = { faster: 0, slower: 0, same: 0, "cannot tell": 0 };
  for (let trial = 0; trial < 1000; trial++) shares[(await duel(timer(ratio), timer(1), 20)).verdict] += 1e-3;
  return shares;
}

test("equal builds are the same, and are almost never called different, however noisy", async () => {
  expect((await verdicts(1, 0.08)).same).toBeGreaterThan(0.99);
  const noisy = await verdicts(1, 0.4);
  expect(noisy.slower).toBeLessThan(0.01);
  expect(noisy["cannot tell"]).toBeGreaterThan(0.85);
});

test("a 20% change is found in its direction", async () => {
  expect((await verdicts(1.2, 0.08)).slower).toBeGreaterThan(0.99);
  expect((await verdicts(0.8, 0.08)).faster).toBeGreaterThan(0.99);
});

test("the builds take turns to go first", async () => {
  let order = "";
  const timer = (name) => async () => {
    order += name;
    return 1;
  };
  await duel(timer("A"), timer("B"), 4);
  expect(order).toBe("ABBAABBA");
});
