import { convergenceOrder, defineStudy, getCase, gridConvergenceIndex, mms, runStudy } from "ehd-verify";
import "ehd-verify/vitest";
import { expect, test } from "vitest";
import { explicitHeat, heatCase } from "./heat.ts";

test("the heat solver is second order, and no better", async () => {
  const study = defineStudy({
    solver: explicitHeat,
    case: heatCase,
    tier: "quick",
    ladder: { refine: "space", n: [8, 16, 32] },
    checks: [{ kind: "order", quantity: "u", norm: "max", expected: 2, ceiling: 1e-3 }],
  });
  const result = await runStudy(study);
  expect(result).toConvergeAtOrder(2);
  expect(result).not.toConvergeAtOrder(3);
});

test("errors from anywhere can be judged", () => {
  const errors = [0.1, 0.05, 0.025].map((h) => ({ h, error: Math.sin(h) / h - 1 }));
  expect(errors).toConvergeAtOrder(2);
  expect(errors.slice(1)).not.toConvergeAtOrder(2);
  expect(convergenceOrder(errors, { expected: 4 }).verdict).toBe("fail");
});

test("values on three grids give their limit", () => {
  const values = [0.1, 0.07, 0.02].map((h) => ({ h, value: Math.sin(h) / h }));
  expect(gridConvergenceIndex(values).extrapolated).toBeCloseTo(1, 6);
});

test("sources come as numbers or as code", () => {
  const source = mms({ pde: "laplacian(u)", fields: { u: "r^4" }, coordinates: "spherical" });
  expect(source.valuesAt({ r: 0.5 })[0]).toBeCloseTo(5, 12);
  expect(source.emit("fortran")).toContain("function source");
});

test("the catalogue's cases can be had by id", async () => {
  const { values } = (await getCase("gouy-chapman")).at({ zeta: 2 }).reference();
  expect(values?.sigma).toBeCloseTo(2 * Math.sinh(1), 12);
});
