/** The axisymmetric drops of ../drops/, in a field that points along no axis and in a box that is a cube. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Drop3dProblem, Drop3dStage } from "../../problems/kinds/drop-3d.ts";
import type { ExactField } from "../../problems/reference.ts";
import type { Samples } from "../../problems/solution.ts";
import { inner, scaled, shifted, type Vector } from "../../problems/space.ts";
import type { Local, Pair } from "../drops/frame.ts";
import { radiusAt } from "../drops/multipole/shape.ts";
import { steadyDrop } from "../drops/multipole/steady.ts";
import {
  capillaryNumber,
  electricParameters,
  memoryParameters,
  ratio,
  viscosityRatio,
} from "../drops/setting.ts";
import { type Drop, neutralPermittivity, taylorTheory } from "../drops/taylor.ts";
import { taylorFlow } from "../drops/taylor-flow.ts";
import { FLOW_EQUATIONS, FREE_EQUATIONS } from "../drops/wording.ts";
import { fitSamples } from "./measure.ts";
import {
  boxParameters,
  type Centred,
  CHARGE_EQUATION,
  COORDINATES,
  directionOf,
  directionParameters,
  dropProblem,
  FAMILY,
  fieldDirection,
  placeDrop,
  potentialFields,
  velocityFields,
} from "./setting.ts";

const parameters = z.object({
  ...electricParameters,
  lambda: viscosityRatio,
  Ca: capillaryNumber(0.2),
  ...directionParameters,
  ...boxParameters,
});
type Given = z.output<typeof parameters>;
type Moment = "released" | "steady";

function sphereOf({ R, Q, lambda, Ca }: Given): Drop {
  return { geometry: "axisymmetric", R, Q, lambda, Ca };
}

function revolve(axis: Vector, flow: Local<Pair>): Centred<Vector> {
  return (x, t) => {
    const along = inner(x, axis);
    const outward = shifted(x, -along, axis);
    const across = Math.hypot(...outward);
    const [uAlong, uAcross] = flow(along, across, t);
    return shifted(scaled(uAlong, axis), across === 0 ? 0 : uAcross / across, outward);
  };
}

function flowOf(given: Given, moment: Moment): readonly [Centred<Vector>, Centred<Vector>] {
  const surface = taylorTheory(sphereOf(given))[moment];
  const { u } = taylorFlow(sphereOf(given), () => surface);
  return [revolve(fieldDirection(given), u.inside), revolve(fieldDirection(given), u.outside)];
}

function disturbanceOf(given: Given): readonly [Centred<number>, Centred<number>] {
  const dipole = scaled((given.R - 1) / (given.R + 2), fieldDirection(given));
  return [(x) => inner(dipole, x), (x) => inner(dipole, x) / inner(x, x) ** 1.5];
}

/** The walls carry the outer solution of the round drop. */
function problemOf(given: Given, stage: Drop3dStage, moment: Moment): Drop3dProblem {
  const outer = { disturbance: disturbanceOf(given)[1], u: flowOf(given, moment)[1] };
  return dropProblem(placeDrop(given), { ...given, appliedField: fieldDirection(given), stage }, outer);
}

function roundFields(given: Given): Record<string, ExactField> {
  const [place, axis] = [placeDrop(given), fieldDirection(given)];
  const charge = (3 * (given.R - given.Q)) / (given.R + 2);
  return {
    ...potentialFields(place, axis, disturbanceOf(given)),
    ...velocityFields(place, flowOf(given, "released")),
    q: { exact: place.scalar((x) => charge * inner(axis, directionOf(x))) },
    shape: place.shape(() => 1),
  };
}

export function heldFlowCase(): Case {
  return defineCase({
    id: "taylor-sphere-3d",
    title: "Flow of a round drop in an oblique field, at the instant of release",
    family: FAMILY,
    citation: "Taylor 1966",
    equations: FLOW_EQUATIONS,
    headline: { quantity: "u", norm: "max" },
    parameters,
    problem: (given) => problemOf(given, { type: "frozen-flow" }, "released"),
    reference: (given) => ({ coordinates: COORDINATES, fields: roundFields(given) }),
  });
}

export function neutralCase(): Case {
  const neutral = parameters.omit({ Q: true }).extend({
    R: ratio("conductivity ratio σ_in/σ_out").default(4),
    duration: z
      .number()
      .min(0.1)
      .max(20)
      .default(5)
      .describe("length of the run, in the shape's relaxation time"),
  });
  const pose = (given: z.output<typeof neutral>): Given & { endTime: number } => {
    const drop = { ...given, Q: neutralPermittivity("axisymmetric", given.R, given.lambda) };
    return { ...drop, endTime: given.duration * taylorTheory(sphereOf(drop)).tau };
  };
  return defineCase({
    id: "neutral-drop-3d",
    title: "A free drop that circulates and stays round in an oblique field",
    family: FAMILY,
    citation: "Taylor 1966",
    equations: FREE_EQUATIONS,
    headline: { quantity: "u", norm: "max" },
    parameters: neutral,
    problem: (given) =>
      problemOf(pose(given), { type: "transient", endTime: pose(given).endTime }, "released"),
    reference: (given) => ({
      coordinates: COORDINATES,
      time: pose(given).endTime,
      fields: roundFields(pose(given)),
      values: { D: 0 },
    }),
  });
}

/** The band about the equator, in cos θ, over which the steepness of the charge is measured. */
const EQUATOR = 0.2;

/** The slope of the charge against cos θ at the equator, over its slope on the whole drop: 1 for a dipole. */
function steepnessOf(charge: Samples, given: Given): number {
  const height = (x: Vector): number => inner(x, fieldDirection(given));
  const slope = (within: number): number =>
    fitSamples(charge, placeDrop(given).centre, (x) => [Math.abs(height(x)) < within ? height(x) : 0])[0];
  return slope(EQUATOR) / slope(Number.POSITIVE_INFINITY);
}

export function steadyCase(): Case {
  return defineCase({
    id: "steady-drop-3d",
    title: "Steady deformation of a drop in an oblique field",
    family: FAMILY,
    citation: "Independent computation: nonlinear multipole solution",
    equations: [...FREE_EQUATIONS, String.raw`\text{if } \mathrm{Re}_E > 0: \quad ${CHARGE_EQUATION}`],
    headline: { quantity: "D", norm: "max" },
    parameters: parameters.extend({ electricRe: memoryParameters.electricRe }),
    problem: (given) => problemOf(given, { type: "steady" }, "steady"),
    reference: (given) => {
      const first = {
        quantity: "D",
        source: "Taylor 1966",
        value: taylorTheory(sphereOf(given)).k1 * given.Ca,
      };
      const theory = { coordinates: COORDINATES, approximations: [first] };
      const steady = given.electricRe === 0 ? steadyDrop(sphereOf(given)) : undefined;
      if (steady === undefined) return theory;
      const angle = (x: Vector): number =>
        Math.acos(Math.max(-1, Math.min(1, inner(x, fieldDirection(given)))));
      return {
        ...theory,
        fields: { shape: placeDrop(given).shape((x) => radiusAt(steady.shape, angle(x))) },
        values: { D: steady.D },
        uncertainty: { D: steady.uncertainty },
      };
    },
    measure: ({ fields }, given) =>
      "q_rays" in fields && given.R !== given.Q
        ? { values: { steepness: steepnessOf(fields.q_rays, given) } }
        : {},
  });
}
