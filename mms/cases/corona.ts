/** A manufactured corona in an annulus, with ε = μ = 1. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { CoronaProblem } from "../../problems/kinds/corona.ts";
import { DRIFT_DIFFUSION } from "../equations.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const [INNER, OUTER] = [0.2, 1];

function fieldsOf(D: number): Manufactured {
  return manufacture({
    domain: [
      [INNER, OUTER],
      [-OUTER, OUTER],
    ],
    constants: { ...DRIFT_DIFFUSION.defaults, a: INNER, b: OUTER, D },
    fields: {
      r: "sqrt(x^2 + y^2)",
      xi: "(r - a)/(b - a)",
      phi: "1 - xi + sin(pi*xi)*(x^2 - y^2)/(20*r^2)",
      rho: "1 + a*x/(2*r^2)",
    },
  });
}

/** A field as seen from a circle about the origin, so that its data say nothing of the interior. */
export function onCircle(field: ScalarField, radius: number): ScalarField {
  return (x, y) => field((radius * x) / Math.hypot(x, y), (radius * y) / Math.hypot(x, y), 0, 0);
}

export const manufacturedCorona = defineCase({
  id: "mms-corona",
  title: "Manufactured drift and diffusion in an annulus",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: [String.raw`-\nabla^2\phi = \rho + f, \qquad \nabla\cdot(-\rho\nabla\phi - D\nabla\rho) = g`],
  headline: { quantity: "phi", norm: "l2" },
  parameters: z.object({ D: z.number().min(0).max(100).default(1).describe("Diffusivity") }),
  problem({ D }): CoronaProblem {
    const mms = fieldsOf(D);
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
      length: 1,
      permittivity: 1,
      mobility: 1,
      diffusivity: D,
      sources: {
        poisson: mms.scalar(DRIFT_DIFFUSION.sources.poisson),
        charge: mms.scalar(DRIFT_DIFFUSION.sources.charge),
      },
    };
  },
  reference({ D }) {
    const mms = fieldsOf(D);
    return {
      coordinates: ["x", "y"],
      fields: {
        phi: { exact: mms.scalar("phi") },
        rho: { exact: mms.scalar("rho") },
        E: { exact: mms.vector("-grad(phi)") },
      },
    };
  },
  formulas: ({ D }) => fieldsOf(D).formulas(),
});
