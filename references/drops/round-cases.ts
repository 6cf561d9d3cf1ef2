/** The drop problems with a closed-form answer: the held field, the held flow, and the neutral drop. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { NoSolutionError } from "../../problems/errors.ts";
import type { PlaneGeometry } from "../../problems/geometry.ts";
import type { DropStage } from "../../problems/kinds/drop.ts";
import type { Samples } from "../../problems/solution.ts";
import { dropSpace, electricFields, flowFields, shapeField } from "./exact-fields.ts";
import { dropOutcomes, surfaceAmplitudes } from "./measure.ts";
import {
  boxParameters,
  capillaryNumber,
  dropProblem,
  electricParameters,
  type PlacedDrop,
  placeDrop,
  ratio,
  viscosityRatio,
  wallChoice,
} from "./setting.ts";
import { neutralPermittivity, taylorTheory } from "./taylor.ts";
import { type Flow, taylorFlow } from "./taylor-flow.ts";
import {
  ELECTRIC_EQUATIONS,
  FAMILY,
  FLOW_EQUATIONS,
  FREE_EQUATIONS,
  roundFormulas,
  WORDING,
} from "./wording.ts";

export function heldFieldCase(geometry: PlaneGeometry): Case {
  const { body, firstOrder, potential } = WORDING[geometry];
  const parameters = z.object({
    ...electricParameters,
    aspect: z.number().min(0.05).max(20).default(1).describe("extent along the field over extent across it"),
    ...boxParameters,
    walls: wallChoice,
  });
  // Nothing flows, so λ and Ca do not enter.
  const place = (given: z.output<typeof parameters>): PlacedDrop =>
    placeDrop({ geometry, lambda: 1, Ca: 1, ...given });
  return defineCase({
    id: `taylor-${body}-field`,
    title: `Field, charge and traction on a held leaky-dielectric ${body}`,
    family: FAMILY,
    citation: firstOrder,
    equations: ELECTRIC_EQUATIONS,
    headline: { quantity: "phi", norm: "max" },
    parameters,
    problem: (given) => dropProblem(place(given), { type: "field" }),
    reference: (given) => {
      const drop = place(given);
      return { ...dropSpace(geometry), fields: given.walls === "exact" ? electricFields(drop) : {} };
    },
    formulas: ({ aspect, walls }) => (aspect === 1 && walls === "exact" ? [potential] : []),
  });
}

function releasedFlow({ setting }: PlacedDrop): Flow {
  const { released } = taylorTheory(setting);
  return taylorFlow(setting, () => released);
}

export function heldFlowCase(geometry: PlaneGeometry): Case {
  const { body, firstOrder, secondOrder } = WORDING[geometry];
  return defineCase({
    id: `taylor-${body}`,
    title: `Flow of a round leaky-dielectric ${body} at the instant of release`,
    family: FAMILY,
    citation: geometry === "planar" ? firstOrder : `${firstOrder}; ${secondOrder}`,
    equations: FLOW_EQUATIONS,
    headline: { quantity: "u", norm: "max" },
    parameters: z.object({
      ...electricParameters,
      lambda: viscosityRatio,
      Ca: capillaryNumber(0.2),
      ...boxParameters,
      walls: wallChoice,
    }),
    problem: (given) => {
      const drop = placeDrop({ geometry, ...given });
      return dropProblem(drop, { type: "frozen-flow" }, releasedFlow(drop).u.outside);
    },
    reference: (given) => {
      const drop = placeDrop({ geometry, ...given });
      if (given.walls === "plain") return dropSpace(geometry);
      const { k1, k2, released } = taylorTheory(drop.setting);
      return {
        ...dropSpace(geometry),
        fields: { ...electricFields(drop), ...flowFields(drop, releasedFlow(drop)) },
        values: { k1, k2, D: k1 * given.Ca + k2 * given.Ca ** 2, ...released },
      };
    },
    formulas: (given) =>
      given.walls === "exact" ? roundFormulas(geometry, taylorTheory({ geometry, ...given }).released) : [],
    measure: (solution, given) => {
      const surface: Samples | undefined = solution.fields.u_surface;
      if (surface === undefined) return {};
      return { values: { ...surfaceAmplitudes(surface, placeDrop({ geometry, ...given }).frame) } };
    },
  });
}

/** A Q typed to seven digits is taken to mean the neutral one. */
const NEUTRAL_TOLERANCE = 1e-6;
/** By five relaxation times any drift of the shape has reached 99% of its final size. */
const RELAXATION_TIMES = 5;

export function neutralCase(geometry: PlaneGeometry): Case {
  const { body, firstOrder } = WORDING[geometry];
  const parameters = z.object({
    R: ratio("conductivity ratio σ_in/σ_out").default(4),
    Q: ratio("permittivity ratio ε_in/ε_out; the one that keeps the drop round if left out").optional(),
    lambda: viscosityRatio,
    Ca: capillaryNumber(0.2),
    steady: z
      .boolean()
      .default(false)
      .describe("runs until the drop settles, and not for five relaxation times"),
    ...boxParameters,
  });
  const place = (given: z.output<typeof parameters>): PlacedDrop => {
    const Q = neutralPermittivity(geometry, given.R, given.lambda);
    if (given.Q !== undefined && Math.abs(given.Q / Q - 1) > NEUTRAL_TOLERANCE) {
      throw new NoSolutionError(
        `A ${body} with R = ${given.R} and lambda = ${given.lambda} stays round only at ` +
          `Q = ${Number(Q.toPrecision(12))}, not at Q = ${given.Q}. Leave Q out, or use steady-drop-${geometry}.`,
      );
    }
    return placeDrop({ geometry, ...given, Q });
  };
  const endTimeOf = (drop: PlacedDrop): number => RELAXATION_TIMES * taylorTheory(drop.setting).tau;
  return defineCase({
    id: `neutral-drop-${geometry}`,
    title: `A free ${body} that circulates and stays round`,
    family: FAMILY,
    citation: firstOrder,
    equations: FREE_EQUATIONS,
    headline: { quantity: "u", norm: "max" },
    parameters,
    problem: (given) => {
      const drop = place(given);
      const stage: DropStage = given.steady
        ? { type: "steady" }
        : { type: "transient", endTime: endTimeOf(drop) };
      return dropProblem(drop, stage, releasedFlow(drop).u.outside);
    },
    reference: (given) => {
      const drop = place(given);
      const shape = shapeField(drop, () => 1);
      return {
        ...dropSpace(geometry),
        ...(!given.steady && { time: endTimeOf(drop) }),
        fields: { ...electricFields(drop), ...flowFields(drop, releasedFlow(drop)), shape },
        values: { D: 0 },
      };
    },
    formulas: (given) => roundFormulas(geometry, taylorTheory(place(given).setting).steady),
    measure: (solution, given) => ({ outcomes: dropOutcomes(solution, place(given).frame, given) }),
  });
}
