/**
 * Manufactured problems with a condition on an ellipse. Outside, u is the inner field plus ψw, where ψ is the ellipse's
 * level set. So u is continuous, while the jumps in ∂u/∂n and in the source vary along the curve.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import { type Box, type ClosedCurve, dirichletWalls, ellipse } from "../../problems/geometry.ts";
import type { ImmersedCurveProblem } from "../../problems/kinds/immersed-curve.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

/** Its cells are not square. */
const BOX: Box = [
  [-1, 1],
  [-0.93, 0.88],
];
const CENTRE = [0.07, -0.04];

/** The largest leaves three cells to the walls at n = 20. */
const semiAxis = z.number().min(0.2).max(0.58);
const parameters = z.object({
  a: semiAxis.default(0.55).describe("semi-axis along x"),
  b: semiAxis.default(0.4).describe("semi-axis along y"),
  given: z.enum(["value", "jump"]).default("value").describe("on the curve: u, or the jump in ∂u/∂n"),
});
type Parameters = z.output<typeof parameters> & { readonly endTime?: number };

function curveOf({ a, b }: Parameters): ClosedCurve {
  return ellipse("planar", [a, b], CENTRE);
}

function modelOf({ a, b, endTime }: Parameters): Manufactured {
  const levelSet = `((x - ${CENTRE[0]})/a)^2 + ((y + ${-CENTRE[1]})/b)^2 - 1`;
  const phase = endTime === undefined ? "" : " + 5*t";
  const inside = `cos(2*x + y${phase}) + x*y^2`;
  return manufacture({
    domain: BOX,
    time: endTime === undefined ? undefined : [0, endTime],
    constants: { a, b },
    fields: { u: { inside, outside: `${inside} + (${levelSet})*(2 + sin(x - 2*y${phase}))/10` } },
    levelSet,
  });
}

function problemOf(given: Parameters): ImmersedCurveProblem {
  const { a, b, endTime } = given;
  const mms = modelOf(given);
  const curve = curveOf(given);
  const u = mms.sided("u");
  const field = given.given === "value" ? u.inside : mms.scalar("jump(dn(u))");
  const data: ScalarField = (x, y, _z, t) =>
    field(...curve.at(Math.atan2((y - CENTRE[1]) / b, (x - CENTRE[0]) / a)), 0, t);
  const initial = { inside: mms.initial("inside(u)"), outside: mms.initial("outside(u)") };
  return {
    kind: "immersed-curve",
    box: BOX,
    walls: dirichletWalls(BOX, u.outside),
    curve,
    condition: { type: given.given, data },
    source: mms.sided(endTime === undefined ? "-laplacian(u)" : "dt(u) - laplacian(u)"),
    stage: endTime === undefined ? { type: "steady" } : { type: "transient", initial, endTime },
  };
}

function defineImmersedCase(id: string, title: string, equation: string, schema: typeof parameters): Case {
  return defineCase({
    id,
    title,
    family: "Manufactured",
    citation: "Manufactured solution",
    equations: [
      equation,
      String.raw`[u] = 0, \qquad u \text{ or } [\partial_n u] \text{ given on the curve}`,
    ],
    headline: { quantity: "u", norm: "max" },
    parameters: schema,
    problem: problemOf,
    reference: (given: Parameters) => {
      const mms = modelOf(given);
      const { levelSet } = curveOf(given);
      return {
        coordinates: ["x", "y"],
        time: given.endTime,
        fields: {
          u: { exact: { levelSet, ...mms.sided("u") } },
          du_dn: { exact: { levelSet, ...mms.sided("dn(u)") } },
        },
      };
    },
    formulas: (given) => modelOf(given).formulas(),
  });
}

export const mmsImmersedPoisson: Case = defineImmersedCase(
  "mms-immersed-poisson",
  "Poisson's equation with a kink along an ellipse",
  String.raw`\Delta u + f = 0`,
  parameters,
);

export const mmsImmersedHeat: Case = defineImmersedCase(
  "mms-immersed-heat",
  "The heat equation with a kink along an ellipse",
  String.raw`\partial_t u = \Delta u + f`,
  parameters.extend({
    endTime: z.number().min(1e-3).max(10).default(0.1).describe("time at which u is compared"),
  }),
);
