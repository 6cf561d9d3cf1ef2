/**
 * The steady planar drop at a small Ca, with the first-order flow as its answer (Feng 2002). Only the flow
 * beyond 1.5 radii counts, which a diffuse layer does not reach. It errs by O(D), and is exact for a neutral drop.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { steadyDropPlanar } from "../drops/cases.ts";
import { capillaryNumber, electricParameters, placeDrop, viscosityRatio } from "../drops/setting.ts";
import { taylorTheory } from "../drops/taylor.ts";
import { taylorFlow } from "../drops/taylor-flow.ts";

const OUTER_RADIUS = 1.5;

export const weakDropPlanar: Case = defineCase({
  id: "weak-drop-planar",
  title: "The outer flow of a barely deformed leaky-dielectric cylinder",
  family: steadyDropPlanar.family,
  citation: "Feng 2002",
  equations: steadyDropPlanar.equations,
  headline: { quantity: "u_outer", norm: "l2" },
  parameters: z.object({
    R: electricParameters.R.default(5),
    Q: electricParameters.Q.default(0.5),
    lambda: viscosityRatio,
    Ca: capillaryNumber(0.02),
  }),
  problem: (given) => steadyDropPlanar.at(given).problem(),
  reference: (given) => {
    const { setting, frame } = placeDrop({ ...given, geometry: "planar", halfWidth: 3, offset: 0 });
    const { steady } = taylorTheory(setting);
    const exact = frame.vector(taylorFlow(setting, () => steady).u.outside);
    const region = (x: number, y: number): boolean => Math.hypot(x, y) > OUTER_RADIUS;
    const nonlinear = steadyDropPlanar.at(given).reference();
    return { ...nonlinear, fields: { ...nonlinear.fields, u_outer: { exact, samples: "u_grid", region } } };
  },
  measure: (solution, given) => steadyDropPlanar.at(given).measure(solution),
});
