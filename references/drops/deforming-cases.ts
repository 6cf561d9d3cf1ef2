/**
 * The drops that deform: to their steady shape, and on the way there.
 *
 * The answer is the nonlinear multipole solution, which is unbounded and has no inertia or charge
 * convection; other settings have the small-deformation theories only. Exact walls carry the first-order
 * outer solution, which leaves a box method a bias of O(Ca·halfWidth^−d).
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { PlaneGeometry } from "../../problems/geometry.ts";
import type { Approximation } from "../../problems/reference.ts";
import type { Trace } from "../../problems/solution.ts";
import { dropSpace, shapeField } from "./exact-fields.ts";
import { dropOutcomes, fitRelaxation } from "./measure.ts";
import { relaxingDrop } from "./multipole/relaxing.ts";
import { radiusAt } from "./multipole/shape.ts";
import { steadyDrop } from "./multipole/steady.ts";
import {
  boxParameters,
  capillaryNumber,
  type DropSetting,
  dropProblem,
  electricParameters,
  memoryParameters,
  placeDrop,
  viscosityRatio,
  wallChoice,
} from "./setting.ts";
import { type Drop, relaxingVelocity, taylorTheory } from "./taylor.ts";
import { taylorFlow } from "./taylor-flow.ts";
import { FAMILY, FREE_EQUATIONS, WORDING } from "./wording.ts";

const CITATION = "Independent computation: nonlinear multipole solution";

const parameters = z.object({
  ...electricParameters,
  lambda: viscosityRatio,
  Ca: capillaryNumber(0.2),
  ...boxParameters,
  walls: wallChoice,
  ...memoryParameters,
});

function isUnboundedStokes({ walls, Re, electricRe }: DropSetting): boolean {
  return walls === "exact" && Re === 0 && electricRe === 0;
}

/** The first- and second-order theories of the steady D, divided by `scale`. */
function theories(drop: Drop, quantity: string, scale: number): Approximation[] {
  const { k1, k2 } = taylorTheory(drop);
  const { firstOrder, secondOrder } = WORDING[drop.geometry];
  return [
    { quantity, source: firstOrder, value: (k1 * drop.Ca) / scale },
    { quantity, source: secondOrder, value: (k1 * drop.Ca + k2 * drop.Ca ** 2) / scale },
  ];
}

export function steadyCase(geometry: PlaneGeometry): Case {
  return defineCase({
    id: `steady-drop-${geometry}`,
    title: `Steady deformation of a leaky-dielectric ${WORDING[geometry].body}`,
    family: FAMILY,
    citation: CITATION,
    equations: FREE_EQUATIONS,
    headline: { quantity: "D", norm: "max" },
    sweep: { parameter: "Ca", values: [0.05, 0.1, 0.2, 0.3, 0.4], quantity: "D" },
    parameters,
    problem: (given) => {
      const setting = { geometry, ...given };
      const { steady } = taylorTheory(setting);
      return dropProblem(placeDrop(setting), { type: "steady" }, taylorFlow(setting, () => steady).u.outside);
    },
    reference: (given) => {
      const setting = { geometry, ...given };
      const drop = placeDrop(setting);
      const theory = { ...dropSpace(geometry), approximations: theories(setting, "D", 1) };
      const steady = isUnboundedStokes(setting) ? steadyDrop(setting) : undefined;
      if (steady === undefined) return theory;
      return {
        ...theory,
        fields: { shape: shapeField(drop, (theta) => radiusAt(steady.shape, theta)) },
        values: { D: steady.D },
        uncertainty: { D: steady.uncertainty },
      };
    },
    measure: (solution, given) => ({
      values: Number.isFinite(solution.values.D) ? { slope: solution.values.D / given.Ca } : undefined,
      outcomes: dropOutcomes(solution, placeDrop({ geometry, ...given }).frame, given),
    }),
  });
}

export function relaxingCase(geometry: PlaneGeometry): Case {
  const { body, firstOrder } = WORDING[geometry];
  return defineCase({
    id: `relaxing-drop-${geometry}`,
    title: `A round ${body} relaxing to its steady shape`,
    family: FAMILY,
    citation: CITATION,
    equations: [
      ...FREE_EQUATIONS,
      String.raw`D(t) \approx \mathrm{slope}\cdot\mathrm{Ca}\,(1 - e^{-t/\tau})`,
    ],
    headline: { quantity: "tau", norm: "max" },
    parameters: parameters.extend({
      Ca: capillaryNumber(0.05),
      duration: z.number().min(0.1).max(20).default(5).describe("length of the run, in first-order τ"),
    }),
    problem: (given) => {
      const setting = { geometry, ...given };
      const theory = taylorTheory(setting);
      const flow = taylorFlow(setting, (t) => relaxingVelocity(theory, t));
      const endTime = given.duration * theory.tau;
      return dropProblem(placeDrop(setting), { type: "transient", endTime }, flow.u.outside);
    },
    reference: (given) => {
      const setting = { geometry, ...given };
      const drop = placeDrop(setting);
      const { k1, tau } = taylorTheory(setting);
      const time = given.duration * tau;
      const approximations = [
        { quantity: "tau", source: firstOrder, value: tau },
        { quantity: "D", source: firstOrder, value: -k1 * given.Ca * Math.expm1(-given.duration) },
        ...theories(setting, "slope", given.Ca),
      ];
      const theory = { ...dropSpace(geometry), time, approximations };
      const relaxed = isUnboundedStokes(setting) ? relaxingDrop(setting, time) : undefined;
      if (relaxed === undefined) return theory;
      const shape = shapeField(drop, (theta) => radiusAt(relaxed.shape, theta));
      return { ...theory, fields: { shape }, values: relaxed.values, uncertainty: relaxed.uncertainty };
    },
    measure: (solution, given) => {
      const trace: Trace | undefined = solution.traces?.D;
      const fit = trace && fitRelaxation(trace);
      return {
        values: fit && { tau: fit.tau, slope: fit.limit / given.Ca },
        outcomes: dropOutcomes(solution, placeDrop({ geometry, ...given }).frame, given),
      };
    },
  });
}
