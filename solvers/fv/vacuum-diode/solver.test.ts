import fc from "fast-check";
import { expect, test } from "vitest";
import type { CaseInstance } from "../../../problems/case.ts";
import { childLangmuir, langmuirBlodgett } from "../../../references/space-charge/cases.ts";
import { largestCurrent } from "../../../references/space-charge/planar-diode.ts";
import { expectRelative, profile } from "../../../references/special/residual.support.ts";
import { between, decades } from "../../../scripts/arbitraries.support.ts";
import { fvVacuumDiode } from "./solver.ts";

const [method] = fvVacuumDiode.methods;
const solve = async (instance: CaseInstance) =>
  method.solve(instance.problem(), { n: 256 }, fvVacuumDiode.configure());

test("a current is carried just below the fold and refused just above it, at any injection energy", async () => {
  await fc.assert(
    fc.asyncProperty(decades(-6, 3), async (w) => {
      const below = childLangmuir.at({ w, j: 0.98 * largestCurrent(w) });
      const { positions, values } = (await solve(below)).fields.psi;
      const error = Math.abs(values[200] - profile(below.reference(), "psi")(positions[200]));
      expect(error).toBeLessThan(1e-3 * (1 + w));
      const above = childLangmuir.at({ w, j: 1.02 * largestCurrent(w) });
      await expect(solve(above)).rejects.toMatchObject({ status: "no-solution" });
    }),
    { numRuns: 15 },
  );
});

test("the limiting current is found for an inner or an outer emitter of any size", async () => {
  await fc.assert(
    fc.asyncProperty(between(0.001, 9), fc.constantFrom(-1, 1), decades(-5, 1), async (size, sign, a) => {
      const instance = langmuirBlodgett.at({ ratio: Math.exp(sign * size), a });
      expectRelative((await solve(instance)).values.current, instance.reference().values?.current ?? 0, 5e-3);
    }),
    { numRuns: 30 },
  );
});

test("the second branch is declined, and never answered with the first", () => {
  const problem = childLangmuir.at({ w: 0.1, j: 2.4, branch: "second" }).problem();
  expect(method.unsupported?.(problem, {})).toMatch(/first branch only/);
});

test("Newton's method stays quick where ψ spans twenty-five decades", async () => {
  const options = fvVacuumDiode.configure();
  const { diagnostics } = await method.solve(childLangmuir.at().problem(), { n: 65_536 }, options);
  expect(diagnostics?.iterations).toBeLessThan(25);
});
