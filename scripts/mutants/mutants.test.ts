import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../cli.support.ts";
import { draw } from "./draw.ts";
import { faultsIn, KINDS, withFault } from "./faults.ts";
import { largestMove } from "./results.ts";
import { walk } from "./syntax.ts";

const faulty = (text, path = "a.ts") => faultsIn({ path, text }).map((fault) => withFault(text, fault));
const sourceOf = (path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") });

test("signs, terms, factors and indices are each made wrong", () => {
  expect(faulty("y = a - 2 * b;")).toEqual(["y = a + 2 * b;", "y = a;", "y = a - 2;", "y = a - 4 * b;"]);
  expect(faulty("ψ += -u[i * n];")).toEqual([
    "ψ -= -u[i * n];",
    "ψ += 0;",
    "ψ += u[i * n];",
    "ψ += -u[(i * n) + 1];",
    "ψ += -u[(i * n) - 1];",
  ]);
  expect(faulty("for (let i = 0; i < n; i++);")).toEqual([
    "for (let i = (0) + 1; i < n; i++);",
    "for (let i = 0; i < (n) - 1; i++);",
  ]);
  expect(faulty("y = sub(a, b);", "a.as.ts")).toEqual(["y = add(a, b);", "y = a;"]);
});

test("messages and types are left alone", () => {
  expect(faulty('let s: -1 = t; s += "a"; f(`${n + 1}`, "n" + n); throw new Error(g(n - 1));')).toEqual([]);
});

test.each(["solvers/numerics/gmres.ts", "solvers/numerics/dense/product.as.ts"])(
  "every fault in %s has its own id, changes the text, and parses",
  (path) => {
    const source = sourceOf(path);
    const faults = faultsIn(source);
    expect(new Set(faults.map(({ id }) => id)).size).toBe(faults.length);
    for (const fault of faults) {
      const text = withFault(source.text, fault);
      expect(text).not.toBe(source.text);
      expect(() => walk({ path, text }, () => false)).not.toThrow();
    }
  },
);

test("a seed fixes the draw, which takes the kinds in turn and ends with every fault drawn", () => {
  const faults = faultsIn({ ...sourceOf("solvers/numerics/gmres.ts"), path: "solvers/a.ts" });
  const drawn = [...draw(faults, "a")];
  expect([...draw(faults.toReversed(), "a")]).toEqual(drawn);
  expect([...draw(faults, "b")]).not.toEqual(drawn);
  expect(new Set(drawn.slice(0, 4).map(({ kind }) => kind))).toEqual(new Set(KINDS));
  expect(new Set(drawn).size).toBe(faults.length);
});

test("a move is measured against the error where there is an answer, and against the size where there is none", () => {
  const results = ({ error = 1e-4, drag = 5, shape = "oblate" }) => ({
    errors: { u: { norms: Float64Array.of(error), size: 1 } },
    numbers: { drag: Float64Array.of(drag) },
    outcomes: { shape },
  });
  const move = (changes) => largestMove(results({}), results(changes)).size;
  expect(move({ error: 1e-4 + 1e-13 })).toBe(0);
  expect(move({ error: 1.05e-4 })).toBeCloseTo(0.5, 2);
  expect(move({ drag: 5.1 })).toBeCloseTo(2, 2);
  expect([move({ drag: Number.NaN }), move({ shape: "prolate" })]).toEqual([Infinity, Infinity]);
});

test("the command turns a real solver red in a copy, and leaves the checkout as it was", () => {
  const args = ["dist/scripts/mutants/main.js", "--solver", "fv-vacuum-diode", "--count", "2", "--json"];
  const { outcomes } = JSON.parse(spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }).stdout);
  const red = outcomes.filter(({ effect }) => effect === "red");
  expect(red.length).toBeGreaterThan(0);
  for (const { fault, change } of red) {
    expect(faultsIn(sourceOf(fault.split(":")[0]))).toContainEqual(
      expect.objectContaining({ id: fault, change }),
    );
  }
});
