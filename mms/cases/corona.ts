/** A manufactured corona in an annulus, with ε = μ = 1. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { CoronaProblem } from "../../problems/kinds/corona.ts";
import { integralOver } from "../average.ts";
import { DRIFT_DIFFUSION } from "../equations.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const [INNER, OUTER, LENGTH] = [0.2, 1, 0.6];

const parameters = z.object({
  D: z.number().min(0).max(100).default(1).describe("Diffusivity"),
  turn: z.number().min(-3).max(3).default(0).describe("The angle from x at which ρ is largest, in radians"),
});
type Parameters = z.output<typeof parameters>;

function fieldsOf({ D, turn }: Parameters): Manufactured {
  return manufacture({
    domain: [
      [INNER, OUTER],
      [-OUTER, OUTER],
    ],
    constants: { ...DRIFT_DIFFUSION.defaults, a: INNER, b: OUTER, D, theta: turn },
    fields: {
      r: "sqrt(x^2 + y^2)",
      xi: "(r - a)/(b - a)",
      phi: "1 - xi + sin(pi*xi)*(x^2 - y^2)/(20*r^2)",
      rho: "1 + a*(x*cos(theta) + y*sin(theta))/(2*r^2)",
    },
  });
}

/** A field as seen from a circle about the origin, so that its data say nothing of the interior. */
export function onCircle(field: ScalarField, radius: number): ScalarField {
  return (x, y) => field((radius * x) / Math.hypot(x, y), (radius * y) / Math.hypot(x, y), 0, 0);
}

function valuesOf({ turn }: Parameters, mms: Manufactured): Record<string, number> {
  const aroundCircle = (field: ScalarField, r: number): number =>
    r * integralOver([[0, 2 * Math.PI]], (angle) => field(r * Math.cos(angle), r * Math.sin(angle), 0, 0));
  const outward = "dot(-rho*grad(phi) - D*grad(rho), grad(r))";
  const [flux, travel, force] = [outward, `y*${outward}`, "-rho*diff(phi, y)"].map((text) =>
    mms.scalar(text),
  );
  return {
    current: LENGTH * aroundCircle(flux, INNER),
    thrust: LENGTH * integralOver([[INNER, OUTER]], (r) => aroundCircle(force, r)),
    travelThrust: LENGTH * (aroundCircle(travel, OUTER) - aroundCircle(travel, INNER)),
    E_min: (1 - Math.PI / 20) / (OUTER - INNER),
    E_max: (1 + Math.PI / 20) / (OUTER - INNER),
    rho_mean: 1,
    peakDirection: Math.cos(turn),
  };
}

export const manufacturedCorona = defineCase({
  id: "mms-corona",
  title: "Manufactured drift and diffusion in an annulus",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [String.raw`-\nabla^2\phi = \rho + f, \qquad \nabla\cdot(-\rho\nabla\phi - D\nabla\rho) = g`],
  headline: { quantity: "phi", norm: "l2" },
  parameters,
  problem(given): CoronaProblem {
    const mms = fieldsOf(given);
    const law = { type: "density", density: onCircle(mms.scalar("rho"), INNER) } as const;
    const extraFlux = onCircle(mms.scalar("-D*dot(grad(rho), grad(r))"), OUTER);
    return {
      kind: "corona",
      electrodes: [
        {
          centre: [0, 0],
          radius: INNER,
          surface: { type: "emitter", potential: onCircle(mms.scalar("phi"), INNER), law },
        },
      ],
      enclosure: {
        centre: [0, 0],
        radius: OUTER,
        surface: { type: "collector", potential: onCircle(mms.scalar("phi"), OUTER), extraFlux },
      },
      length: LENGTH,
      permittivity: 1,
      mobility: 1,
      diffusivity: given.D,
      sources: {
        poisson: mms.scalar(DRIFT_DIFFUSION.sources.poisson),
        charge: mms.scalar(DRIFT_DIFFUSION.sources.charge),
      },
    };
  },
  reference(given) {
    const mms = fieldsOf(given);
    return {
      coordinates: ["x", "y"],
      fields: {
        phi: { exact: mms.scalar("phi") },
        rho: { exact: mms.scalar("rho") },
        E: { exact: mms.vector("-grad(phi)") },
      },
      values: valuesOf(given, mms),
    };
  },
  formulas: (given) => fieldsOf(given).formulas(),
});
