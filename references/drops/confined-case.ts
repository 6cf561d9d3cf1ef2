/**
 * The numerical experiment of Hu, Lai and Young (2015, §5): a planar drop released between two electrodes,
 * with inertia, and with the walls at rest or shearing. It has no exact answer.
 *
 * The parameters are the paper's: Oh = μ/√(ργa), and time in √(ρa³/γ). In the problem's units Re = Ca/Oh²,
 * and times are Ca/Oh as long. The paper's field is along y; here it is along x, and the shear flow along y.
 */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import { dirichletWalls, type Point } from "../../problems/geometry.ts";
import type { DropProblem } from "../../problems/kinds/drop.ts";
import type { Outline } from "../../problems/solution.ts";
import { dropSpace } from "./exact-fields.ts";
import { frameAt } from "./frame.ts";
import { dropOutcomes } from "./measure.ts";
import {
  boxParameters,
  capillaryNumber,
  dropProblem,
  electricParameters,
  placeDrop,
  viscosityRatio,
} from "./setting.ts";
import { ELECTRIC_EQUATIONS, FAMILY } from "./wording.ts";

const parameters = z.object({
  R: electricParameters.R.default(3),
  Q: electricParameters.Q.default(2),
  lambda: viscosityRatio,
  Ca: capillaryNumber(0.5),
  Oh: z.number().min(0.01).max(1000).default(1).describe("Ohnesorge number μ_out/√(ργa)"),
  shear: z.number().min(-10).max(10).default(0).describe("shear rate of the walls, per √(ρa³/γ)"),
  field: z.number().int().min(0).max(1).default(1).describe("0 switches the field off"),
  time: z.number().min(0.01).max(1000).default(2).describe("length of the run, in √(ρa³/γ)"),
  steady: z.boolean().default(false).describe("runs until the drop settles, whatever `time` is"),
  halfWidth: boxParameters.halfWidth.default(4),
});

/** Probes an eighth of a radius apart, out to two radii: close enough to catch the largest difference. */
function latticeProbes(): Point[] {
  const ticks = Array.from({ length: 33 }, (_, k) => (k - 16) / 8);
  return ticks.flatMap((y) => ticks.map((x) => [x, y]));
}

function problemOf(given: z.output<typeof parameters>): DropProblem {
  const { Ca, Oh, shear, time } = given;
  const drop = placeDrop({ ...given, geometry: "planar", offset: 0, walls: "plain", Re: Ca / Oh ** 2 });
  const still = dropProblem(
    drop,
    given.steady ? { type: "steady" } : { type: "transient", endTime: (time * Ca) / Oh },
  );
  return {
    ...still,
    appliedField: given.field === 0 ? 0 : 1,
    mirrored: shear === 0,
    velocityWalls: [still.velocityWalls[0], dirichletWalls(still.box, (x) => (shear * x * Oh) / Ca)],
    probes: latticeProbes(),
  };
}

/** The angle in degrees from the direction of the shear flow to the long axis of the drop's area. */
function tiltOf({ points }: Outline): number {
  let [difference, product] = [0, 0];
  for (let a = 0; a < points.length; a += 2) {
    const b = (a + 2) % points.length;
    const [xa, ya, xb, yb] = [points[a], points[a + 1], points[b], points[b + 1]];
    // Second moments of the triangle that this edge makes with the centre, whichever way the outline runs.
    const area = xa * yb - xb * ya;
    difference += area * (ya * ya + ya * yb + yb * yb - xa * xa - xa * xb - xb * xb);
    product += area * (2 * xa * ya + xa * yb + xb * ya + 2 * xb * yb);
  }
  const turn = Math.sign(points[0] * points[3] - points[2] * points[1]);
  return (Math.atan2(turn * product, turn * difference) * 90) / Math.PI;
}

/** The drop's width at its middle over its greatest width, both across its length: below 1 if it has a waist. */
function waistOf({ points }: Outline, lengthAxis: number): number {
  let [middle, greatest] = [0, 0];
  for (let a = 0; a < points.length; a += 2) {
    const b = (a + 2) % points.length;
    const width = Math.abs(points[a + 1 - lengthAxis]);
    if (points[a + lengthAxis] * points[b + lengthAxis] <= 0) middle = Math.max(middle, width);
    greatest = Math.max(greatest, width);
  }
  return middle / greatest;
}

/** A narrowing that the eye would see. */
const WAISTED = 0.95;

export function confinedCase(): Case {
  return defineCase({
    id: "confined-drop-planar",
    title: "A planar drop between electrodes, with inertia and shear",
    family: FAMILY,
    citation: "Hu, Lai and Young 2015",
    equations: [
      ...ELECTRIC_EQUATIONS,
      String.raw`\partial_t\mathbf u + \mathbf u\cdot\nabla\mathbf u + \nabla p = \mathrm{Oh}\,\nabla^2\mathbf u + \oint(\mathrm{Ca}\,\mathbf f - \kappa\mathbf n)\,\delta(\mathbf x - \mathbf X)\,dl`,
    ],
    headline: { quantity: "D", norm: "max" },
    parameters,
    problem: problemOf,
    reference: () => dropSpace("planar"),
    measure: (solution, given): Measurement => {
      const outline = solution.outlines?.[0];
      if (outline === undefined) return {};
      if (given.shear !== 0) return { values: { tilt: tiltOf(outline) } };
      const waist = waistOf(outline, solution.values.D > 0 ? 0 : 1);
      const outcomes = dropOutcomes(solution, frameAt("planar", [0, 0]), given);
      return { values: { waist }, outcomes: { ...outcomes, outline: waist < WAISTED ? "waisted" : "oval" } };
    },
  });
}
