/** Diffuse interfaces with no solutes. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import { type Box, onWall } from "../../problems/geometry.ts";
import type { PhaseFieldProblem, PhaseWall } from "../../problems/kinds/phase-field.ts";
import { CLOSED, held, LINGA, meanOver, PHASE_FIELD, PLAIN, PLANE, profile } from "./setting.ts";

const COMMON = { ...PHASE_FIELD, headline: { quantity: "phi", norm: "l2" } } as const;
const INTRUSION = { speed: 0.1, thickness: 0.03, start: 1 };

const intruding: ScalarField = (x, _y, _z, t) =>
  profile(x - INTRUSION.start - INTRUSION.speed * t, INTRUSION.thickness);

export const intrusion: Case = defineCase({
  ...COMMON,
  id: "phase-intrusion",
  title: "One fluid pushes another along a channel",
  citation: `${LINGA}, §5.1`,
  parameters: z.object({ t: z.number().min(1e-3).max(5).default(0.04).describe("End time") }),
  problem: ({ t }): PhaseFieldProblem => {
    const stream = [constantField(INTRUSION.speed), constantField(0)];
    return {
      ...PLAIN,
      box: [
        [0, 2],
        [0, 1],
      ],
      uniformAxis: 1,
      density: [1000, 1000],
      viscosity: [100, 1],
      tension: 2.45,
      thickness: INTRUSION.thickness,
      mobility: 2e-5,
      blocks: { phase: true, field: false, flow: true },
      initialPhase: (x) => intruding(x, 0, 0, 0),
      initialVelocity: stream,
      velocityWalls: [stream, stream],
      endTime: t,
    };
  },
  reference: ({ t }) => ({ coordinates: PLANE, time: t, fields: { phi: { exact: intruding } } }),
  formulas: () => [String.raw`\phi = \tanh\frac{x - x_0 - v_0 t}{\sqrt2\,\epsilon}, \quad g = 0`],
});

const WEDGE: Box = [
  [-1, 1],
  [0, 1],
];
const wedgeParameters = z.object({
  theta: z.number().min(40).max(140).default(60).describe("Contact angle in phase 1, in degrees"),
  eps: z.number().min(0.1).max(0.5).default(0.2).describe("Thickness of the interface"),
});

function wedgeOf({ theta, eps }: z.output<typeof wedgeParameters>): ScalarField {
  const angle = (theta * Math.PI) / 180;
  return (x, y) => profile(-x * Math.sin(angle) - y * Math.cos(angle), eps);
}

export const wedge: Case = defineCase({
  ...COMMON,
  id: "phase-wedge",
  title: "An interface meets a wall at its contact angle",
  citation: "The flat profile, which meets the cubic wall energy exactly",
  parameters: wedgeParameters,
  problem: (given): PhaseFieldProblem => {
    const side = (axis: number, position: number): PhaseWall => ({
      phi: onWall(wedgeOf(given), axis, position),
      g: constantField(0),
    });
    return {
      ...PLAIN,
      box: WEDGE,
      thickness: given.eps,
      blocks: { ...PLAIN.blocks, phase: true },
      initialPhase: (x) => profile(-x, given.eps),
      phaseWalls: [side(0, -1), side(0, 1), { angle: given.theta }, side(1, 1)],
      endTime: 30,
      settles: true,
    };
  },
  reference: (given) => ({ coordinates: PLANE, fields: { phi: { exact: wedgeOf(given) } } }),
  formulas: () => [String.raw`\phi = -\tanh\frac{x\sin\theta + y\cos\theta}{\sqrt2\,\epsilon}`],
});

const FAR = 8;

export const dielectricDrop: Case = defineCase({
  ...PHASE_FIELD,
  id: "diffuse-dielectric-drop",
  title: "A field stretches a planar drop with no ions",
  citation: "The sharp drop, to first order in Ca",
  headline: { quantity: "D", norm: "max" },
  parameters: z.object({
    S: z.number().min(0.1).max(10).default(4).describe("Permittivity inside over that outside"),
    Ca: z.number().min(0.001).max(0.3).default(0.1).describe("κ_out E²R/σ"),
    eps: z.number().min(0.01).max(0.1).default(0.05).describe("Thickness of the interface, in radii"),
  }),
  problem: ({ S, Ca, eps }): PhaseFieldProblem => {
    const outer: ScalarField = (x, y) => -Math.sqrt(Ca) * x * (1 - (S - 1) / ((S + 1) * (x * x + y * y)));
    // Curvature raises both bulk values by this much. Without it the drop would dissolve into so large a box.
    const shift = (Math.SQRT2 / 6) * eps;
    return {
      ...PLAIN,
      box: [
        [0, FAR],
        [0, FAR],
      ],
      core: [
        [0, 1.3],
        [0, 1.3],
      ],
      permittivity: [S, 1],
      thickness: eps,
      blocks: { phase: true, field: true, flow: false },
      initialPhase: (x, y) => profile(1 - Math.hypot(x, y), eps) + shift,
      potentialWalls: [
        [held(0), held(onWall(outer, 0, FAR))],
        [CLOSED, held(onWall(outer, 1, FAR))],
      ],
      endTime: 10,
      settles: true,
    };
  },
  reference: ({ S, Ca }) => ({ coordinates: PLANE, values: { D: (Ca / 3) * ((S - 1) / (S + 1)) ** 2 } }),
  // D goes as the radius, which has changed a little.
  measure: ({ outlines }) => {
    const points = outlines?.[0]?.points;
    if (points === undefined) return {};
    const [L, B] = [0, 1].map((axis) => Math.max(...points.filter((_, k) => k % 2 === axis)));
    return { values: { D: (L - B) / (L + B) / Math.sqrt(L * B), radius: Math.sqrt(L * B) } };
  },
  formulas: () => [String.raw`D = \frac{Ca}{3}\left(\frac{S - 1}{S + 1}\right)^2`],
});

export const relaxingDiffuseDrop: Case = defineCase({
  ...PHASE_FIELD,
  id: "relaxing-diffuse-drop",
  title: "An elliptical drop with a diffuse interface rounds itself",
  citation: "No closed form: methods must agree",
  headline: { quantity: "moment", norm: "max" },
  parameters: z.object({
    eps: z.number().min(0.02).max(0.1).default(0.05).describe("Thickness of the interface"),
    mu: z.number().min(0.01).max(10).default(0.1).describe("Viscosity of both fluids"),
    M: z.number().min(1e-5).max(0.1).default(1e-3).describe("Mobility"),
    t: z.number().min(1e-3).max(2).default(0.1).describe("End time"),
  }),
  problem: ({ eps, mu, M, t }): PhaseFieldProblem => ({
    ...PLAIN,
    box: [
      [0, 1],
      [0, 1],
    ],
    viscosity: [mu, mu],
    thickness: eps,
    mobility: M,
    blocks: { phase: true, field: false, flow: true },
    initialPhase: (x, y) => profile(0.25 * (1 - Math.hypot((x - 0.5) / 0.32, (y - 0.5) / 0.2)), eps),
    endTime: t,
  }),
  reference: () => ({ coordinates: PLANE }),
  measure: (solution) => ({
    values: {
      moment: meanOver(solution, "phi", (phi, x, y) => ((1 + phi) / 2) * ((x - 0.5) ** 2 - (y - 0.5) ** 2)),
    },
  }),
  formulas: () => [
    String.raw`\text{moment} = \int \frac{1 + \phi}{2}\left((x - \tfrac12)^2 - (y - \tfrac12)^2\right)dA`,
  ],
});
