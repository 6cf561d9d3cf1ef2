import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../scripts/scratch.support.ts";
import { MACHINE, night, nights } from "./nights.support.ts";
import { appendEntry, newEntry, readHistory } from "./store.ts";
import { seededRandom } from "./synthetic.ts";
import { newAlerts, trendsOf } from "./trends.ts";

const steps = (entries, alerts = []) =>
  trendsOf({ entries, alerts }).flatMap(({ metric, steps }) => steps.map((step) => ({ metric, ...step })));

test("a step names its commits", () => {
  expect(steps(nights(20, (i) => ({ seconds: i < 12 ? 1 : 1.2 })))).toMatchObject([
    { metric: "time", index: 12, from: { hash: "c11" }, to: { hash: "c12" }, isNew: true },
  ]);
});

test("night after night, each noisy step alerts once", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = seededRandom(seed * 7919);
    const entries = nights(60, (i) => ({
      seconds: (i < 25 ? 1 : 1.12) * (i < 33 ? 1 : 1.3) * (1 + 0.1 * (random() - 0.5)),
    }));
    const alerts = [];
    for (let count = 1; count <= entries.length; count++)
      alerts.push(...newAlerts(trendsOf({ entries: entries.slice(0, count), alerts })));
    expect(alerts, `seed ${seed}`).toHaveLength(2);
  }
});

test("a tripled error alerts on its first night; a speed-up or a slower machine never does", () => {
  expect(steps(nights(2, (i) => ({ error: i ? 3e-4 : 1e-4 }))).filter(({ isNew }) => isNew)).toMatchObject([
    { metric: "error" },
  ]);
  expect(steps(nights(20, (i) => ({ seconds: i < 10 ? 1 : 0.5 })))).toMatchObject([{ regression: false }]);
  expect(steps(nights(20, (i) => (i < 10 ? {} : { seconds: 1.3, calibration: 1.29 })))).toMatchObject([
    { machineDrift: true, isNew: false },
  ]);
  expect(steps(nights(20, (i) => (i < 10 ? {} : { seconds: 2, calibration: 1.29 })))).toMatchObject([
    { isNew: true },
  ]);
});

test("machines are never mixed in one series", () => {
  expect(steps(nights(20, (i) => (i < 10 ? {} : { seconds: 2, machine: { ...MACHINE, id: "m2" } })))).toEqual(
    [],
  );
});

test("two writers in the same millisecond keep both runs", () => {
  const folder = scratch();
  const now = new Date();
  for (let writer = 0; writer < 2; writer++) appendEntry(folder, newEntry(now, [], []));
  expect(readHistory(folder).entries).toHaveLength(2);
});

test("a damaged file is named, skipped and left alone; a killed writer's leftovers are ignored", () => {
  const folder = scratch();
  const damaged = appendEntry(folder, night(0));
  writeFileSync(damaged, "{ half");
  writeFileSync(join(folder, "m1", ".run9.json.abcd.partial"), "{");
  appendEntry(folder, night(1));
  expect(readHistory(folder)).toMatchObject({
    entries: [{ id: "m1-run1" }],
    damaged: [expect.stringContaining(damaged)],
  });
  expect(readFileSync(damaged, "utf8")).toBe("{ half");
});

test("a newer format is refused, not skipped", () => {
  const folder = scratch();
  appendEntry(folder, { ...night(0), formatVersion: 2 });
  expect(() => readHistory(folder)).toThrow(/format version 2/);
});
