import fc from "fast-check";
import { expect, test } from "vitest";
import { manufacturedElectrolyte } from "../../../mms/cases/electrolyte.ts";
import type { CaseInstance } from "../../../problems/case.ts";
import type { ElectrolyteProblem, TransportClosure } from "../../../problems/kinds/electrolyte.ts";
import {
  bikerman,
  chargedSlit,
  counterIons,
  debyeHuckel,
  gouyChapman,
} from "../../../references/debye/cases.ts";
import { expectRelative } from "../../../references/special/residual.support.ts";
import { between, decades } from "../../../scripts/arbitraries.support.ts";
import { uniformNodes } from "./grading.ts";
import { buildMesh } from "./mesh.ts";
import { NernstPlanck } from "./nernst-planck.ts";
import { fvElectrolyte, fvElectrolyteEuler } from "./solver.ts";

const posed = (instance: CaseInstance) => instance.problem() as ElectrolyteProblem;
const solve = async (problem: ElectrolyteProblem, n: number, solver = fvElectrolyte, steps?: number) =>
  solver.methods[0].solve(problem, { n, steps }, solver.configure());

test("the transport Jacobian is the derivative of the residual", () => {
  const problem = posed(manufacturedElectrolyte.at({ geometry: "cylindrical", salt: "2:1", D: 3 }));
  const mesh = buildMesh(
    problem.geometry,
    problem.box.map((range) => uniformNodes(range, 4)),
  );
  const equations = new NernstPlanck(problem, problem.closure as TransportClosure, mesh);
  const x = equations.start();
  const direction = x.map((_, k) => Math.cos(3 * k));
  const [ahead, behind] = [1e-6, -1e-6].map((step) => {
    const out = new Float64Array(x.length);
    equations.residual(
      x.map((value, k) => value + step * direction[k]),
      x,
      0.3,
      out,
    );
    return out;
  });
  const change = ahead.map((value, k) => (value - behind[k]) / 2e-6);
  equations.factor(x, 0.3);
  equations.solve(change);
  change.forEach((value, k) => expect(value).toBeCloseTo(direction[k], 7));
});

const walls = fc.constantFrom("potential", "charge");

async function expectWallValues(instance: CaseInstance) {
  const { values, diagnostics } = await solve(posed(instance), 128);
  for (const [name, exact] of Object.entries(instance.reference().values ?? {}))
    expectRelative(values[name], exact, 0.05);
  return diagnostics ?? {};
}

test("equilibrium is found from a cold start far beyond any real wall potential", async () => {
  const zeta = fc.oneof(between(-25, 25), decades(-12, 0));
  const instances = fc.oneof(
    fc
      .record({ zeta, wall: walls, salt: fc.constantFrom("1:1", "2:1", "1:2"), L: decades(-1, 2) })
      .map(gouyChapman.at),
    fc.record({ zeta, wall: walls, H: decades(-2, 2) }).map(chargedSlit.at),
    fc.record({ zeta, wall: walls, nu: decades(-4, 0) }).map(bikerman.at),
  );
  await fc.assert(
    fc.asyncProperty(instances, async (instance) => {
      await expectWallValues(instance);
    }),
  );
});

test("uniform ions relax in any closed slit, and none is lost or negative", async () => {
  const drawn = fc.record({ zeta: between(-14, 14), wall: walls, H: decades(-2, 2) });
  await fc.assert(
    fc.asyncProperty(drawn, async (given) => {
      const diagnostics = await expectWallValues(chargedSlit.at({ ...given, equation: "nernst-planck" }));
      expect(diagnostics.massDrift).toBeLessThan(1e-9);
      expect(diagnostics.leastConcentration).toBeGreaterThan(0);
    }),
    { numRuns: 40 },
  );
});

test("a layer takes time to form, and Euler's steps keep it positive however long they are", async () => {
  const problem = posed(gouyChapman.at({ equation: "nernst-planck" }));
  const chargeAt = async (endTime: number) => {
    const closure = { ...(problem.closure as TransportClosure), endTime };
    const { values, diagnostics } = await solve({ ...problem, closure }, 64, fvElectrolyteEuler, 4);
    expect(diagnostics?.leastConcentration).toBeGreaterThan(0);
    return values.sigma;
  };
  expectRelative(await chargeAt(1e-6), 4 / 8, 0.01);
  expectRelative(await chargeAt(1e5), 2 * Math.sinh(2), 0.01);
});

test("weak and narrow layers keep their digits", async () => {
  for (const shape of ["slit", "capillary", "cavity"]) {
    const narrow = debyeHuckel.at({ shape, a: 0.001 });
    expectRelative(
      (await solve(posed(narrow), 1024)).values.sigma,
      narrow.reference().values?.sigma ?? 0,
      1e-11,
    );
  }
  for (const C0 of [1e-6, 1e-9]) {
    const dilute = counterIons.at({ C0, equation: "nernst-planck" });
    const { values } = (await solve(posed(dilute), 256)).fields.C_1;
    expectRelative(values[0], C0, 1e-10);
  }
});

test("a time step that is too long for the kept Jacobian is retried, and keeps the ions", async () => {
  const steady = posed(chargedSlit.at({ equation: "nernst-planck", zeta: 12 }));
  for (const endTime of [0.3, "steady"] as const) {
    const closure = { ...(steady.closure as TransportClosure), endTime };
    const { diagnostics } = await solve({ ...steady, closure }, 24, fvElectrolyteEuler, 6);
    expect(diagnostics?.massDrift).toBeLessThan(1e-10);
    expect(diagnostics?.leastConcentration).toBeGreaterThan(0);
  }
});

test("under a sink that empties the cell, ever shorter steps end in a reason", async () => {
  const steady = posed(chargedSlit.at({ equation: "nernst-planck" }));
  const closure = steady.closure as TransportClosure;
  const transport = closure.transport.map((ion) => ({ ...ion, source: () => -1 }));
  await expect(solve({ ...steady, closure: { ...closure, transport } }, 8)).rejects.toThrow(
    /had not settled/,
  );
});
