/**
 * The numerical experiments of Xu, Shi, Hu and Huang (2020, §4.3 and §4.4): unit drops released between two
 * electrodes, which break or merge. They have no exact answer, and the moment of either event depends on the grid.
 *
 * The parameters are the paper's: Oh = μ/√(ργa), and time in √(ρa³/γ). In the problem's units Re = Ca/Oh², and times
 * are Ca/Oh as long. The paper gives no times, so the defaults are ours.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { InputError } from "../../problems/errors.ts";
import { constantField } from "../../problems/fields.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { InteractingDropsProblem } from "../../problems/kinds/interacting-drops.ts";
import { capillaryNumber, electricParameters, viscosityRatio } from "./setting.ts";
import { ELECTRIC_EQUATIONS, FAMILY } from "./wording.ts";

interface Experiment {
  readonly R: number;
  readonly Q: number;
  readonly lambda: number;
  readonly Ca: number;
  readonly Oh: number;
  readonly time: number;
  readonly count: number;
  readonly spacing: number;
  readonly halfWidth: number;
  readonly halfLength: number;
}

/** The gap, in radii, that the drops start with from the electrodes. */
const CLEARANCE = 0.25;

function problemOf(dimension: number, given: Experiment): InteractingDropsProblem {
  const { R, Q, lambda, Ca, Oh, count, spacing, halfWidth, halfLength } = given;
  const centres = Array.from({ length: count }, (_, k) => (k - (count - 1) / 2) * spacing);
  const needed = 1 - centres[0] + CLEARANCE;
  if (halfLength < needed) {
    throw new InputError(
      `halfLength = ${halfLength} leaves no room for the drops: it must be at least ${Math.ceil(100 * needed) / 100}.`,
    );
  }
  const isAlong = (axis: number): boolean => axis === dimension - 1;
  const box: Box = Array.from({ length: dimension }, (_, axis) =>
    isAlong(axis) ? [-halfLength, halfLength] : [-halfWidth, halfWidth],
  );
  const insulating = { type: "neumann", data: constantField(0) } as const;
  const electrodes = dirichletWalls(box, (_x, y, depth) => -(dimension === 2 ? y : depth));
  return {
    kind: "interacting-drops",
    R,
    Q,
    lambda,
    Ca,
    Re: Ca / Oh ** 2,
    endTime: (given.time * Ca) / Oh,
    levelSet: (x, y, depth) => {
      const [across, along] = dimension === 2 ? [x * x, y] : [x * x + y * y, depth];
      return centres.reduce(
        (least, centre) => Math.min(least, Math.sqrt(across + (along - centre) ** 2) - 1),
        Number.POSITIVE_INFINITY,
      );
    },
    mirrored: true,
    box,
    potentialWalls: electrodes.map((pair, axis) => (isAlong(axis) ? pair : [insulating, insulating])),
    velocityWalls: box.map(() => dirichletWalls(box, constantField(0))),
  };
}

function experiment(
  id: string,
  title: string,
  dimension: number,
  defaults: Omit<Experiment, "lambda" | "Oh">,
): Case {
  return defineCase({
    id,
    title,
    family: FAMILY,
    citation: "Xu, Shi, Hu and Huang 2020",
    equations: [
      ...ELECTRIC_EQUATIONS,
      String.raw`\partial_t\mathbf u + \mathbf u\cdot\nabla\mathbf u + \nabla p = \mathrm{Oh}\,\nabla^2\mathbf u + (\mathrm{Ca}\,\mathbf f - \kappa\mathbf n)\,\delta_\Gamma`,
    ],
    headline: { quantity: "D", norm: "max" },
    parameters: z.object({
      R: electricParameters.R.default(defaults.R),
      Q: electricParameters.Q.default(defaults.Q),
      lambda: viscosityRatio,
      Ca: capillaryNumber(defaults.Ca),
      Oh: z.number().min(0.01).max(1000).default(1).describe("Ohnesorge number μ_out/√(ργa)"),
      time: z.number().min(0.01).max(1000).default(defaults.time).describe("length of the run, in √(ρa³/γ)"),
      count: z
        .number()
        .int()
        .min(1)
        .max(8)
        .default(defaults.count)
        .describe("drops, in a row along the field"),
      spacing: z
        .number()
        .min(2)
        .max(16)
        .default(defaults.spacing)
        .describe("between their centres, in radii"),
      halfWidth: z
        .number()
        .min(1 + CLEARANCE)
        .max(64)
        .default(defaults.halfWidth)
        .describe("of the box across the field"),
      halfLength: z
        .number()
        .min(1)
        .max(64)
        .default(defaults.halfLength)
        .describe("of the box along the field"),
    }),
    problem: (given) => problemOf(dimension, given),
    reference: () => ({ coordinates: ["x", "y", "z"].slice(0, dimension) }),
    measure: ({ values, traces }) => {
      const counts = traces?.drops;
      if (counts === undefined) return {};
      const change = counts.y.findIndex((count) => count !== counts.y[0]);
      const event =
        values.holes > 0 ? "pierced" : change < 0 ? "none" : values.drops < counts.y[0] ? "merged" : "broken";
      return { outcomes: { event } };
    },
  });
}

const BREAKING = { R: 0.1, Q: 2, count: 1, spacing: 3 };
const MERGING = { R: 4.75, Q: 3.5, halfWidth: 2 };

export const breakingDropPlanar: Case = experiment(
  "breaking-drop-planar",
  "A planar drop that becomes a dumbbell and breaks",
  2,
  { ...BREAKING, Ca: 0.17, time: 60, halfWidth: 4, halfLength: 4 },
);
export const breakingDrop3d: Case = experiment(
  "breaking-drop-3d",
  "A drop that flattens until it is pierced",
  3,
  { ...BREAKING, Ca: 0.3925, time: 30, halfWidth: 2, halfLength: 2 },
);
export const mergingDropsPlanar: Case = experiment(
  "merging-drops-planar",
  "Two planar drops that attract and merge",
  2,
  { ...MERGING, Ca: 1, time: 20, count: 2, spacing: 2.8, halfLength: 4 },
);
export const mergingDrops3d: Case = experiment(
  "merging-drops-3d",
  "Three drops that merge and stretch to the electrodes",
  3,
  { ...MERGING, Ca: 2, time: 20, count: 3, spacing: 3, halfLength: 6 },
);
