import fc from "fast-check";
import { expect, test } from "vitest";
import { merge, shareOf } from "./shards.ts";
import { toyRecord, toyStudy } from "./toy.support.ts";

test("shards cover every study once, and differ in cost by at most one study", () => {
  const seconds = fc.array(fc.double({ min: 0.05, max: 100, noNaN: true }), { minLength: 5, maxLength: 40 });
  fc.assert(
    fc.property(seconds, fc.integer({ min: 1, max: 5 }), (times, count) => {
      const studies = times.map((_, i) => ({ id: `s${i}` }));
      const costs = new Map(studies.map(({ id }, i) => [id, times[i]]));
      const shares = Array.from({ length: count }, (_, i) =>
        shareOf(studies, costs, { index: i + 1, count }),
      );
      expect(shares.flat().length).toBe(studies.length);
      expect(new Set(shares.flat())).toEqual(new Set(studies));
      const loads = shares.map((share) => share.reduce((sum, { id }) => sum + costs.get(id), 0));
      expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(...times) + 1e-9);
    }),
  );
});

const all = ["a", "b", "c"].map((label) => `central:wave:${label}`);
const shard = (index, label, options) =>
  toyRecord([toyStudy({ label, options })], { shard: { index, count: 3, all } });

test("a merge has every study in the catalogue's order, and the worst verdict", async () => {
  const merged = merge([await shard(1, "c"), await shard(2, "a", { fault: "nan" }), await shard(3, "b")]);
  expect(merged.studies.map(({ id }) => id)).toEqual(all);
  expect(merged).toMatchObject({ verdict: "fail", unfinished: [], shard: undefined });
});

test("a merge refuses mixed commits, missing shards and shards that left a study out", async () => {
  const [first, second, third] = [await shard(1, "a"), await shard(2, "b"), await shard(3, "c")];
  expect(() => merge([first, second, { ...third, commit: { hash: "f00d", dirty: false } }])).toThrow(
    /different commits/,
  );
  expect(() => merge([second])).toThrow("Missing shards 1/3, 3/3");
  expect(() => merge([first, second, { ...third, studies: first.studies }])).toThrow(
    /No shard ran central:wave:c/,
  );
  expect(() => merge([first, { ...second, shard: { index: 2, count: 2, all } }])).toThrow(/different splits/);
});
