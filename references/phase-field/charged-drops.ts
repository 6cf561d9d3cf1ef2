/** The charged drops of Linga, Bolet and Mathiesen (2019), where everything is coupled and there is no closed form. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { WallCondition } from "../../problems/geometry.ts";
import type { PhaseFieldProblem, Solute } from "../../problems/kinds/phase-field.ts";
import {
  CLOSED,
  held,
  LINGA,
  EVERYTHING,
  endTime,
  NO_ANSWER,
  STILL,
  meanOver,
  PHASE_FIELD,
  PLAIN,
  PLANE,
  profile,
  rootMeanSquare,
} from "./setting.ts";

export const chargedDrop: Case = defineCase({
  ...PHASE_FIELD,
  id: "charged-diffuse-drop",
  title: "A field drives a charged drop along a box",
  citation: `${LINGA}, §5.3`,
  headline: { quantity: "centroid", norm: "max" },
  parameters: z.object({
    eps: z
      .number()
      .min(0.005)
      .max(0.12)
      .default(0.06)
      .describe("Thickness of the interface; the paper takes 1.5 cells, which is 2.4/n"),
    t: endTime(8, 10),
  }),
  // The upper half of the paper's box, which is symmetric.
  problem: ({ eps, t }): PhaseFieldProblem => {
    const [R, width] = [0.25, 0.25 / 3];
    const charge: ScalarField = (x, y) =>
      (10 / (2 * Math.PI * width * width)) *
      Math.exp(-((x - 0.5) ** 2 + (y - 0.5) ** 2) / (2 * width * width));
    return {
      ...PLAIN,
      box: [
        [0, 2],
        [0.5, 1],
      ],
      core: [
        [0.16, 1.76],
        [0.5, 0.86],
      ],
      density: [200, 100],
      viscosity: [10, 1],
      tension: 5,
      thickness: eps,
      mobility: 1.5e-5,
      isDegenerate: true,
      solutes: [{ valence: 1, diffusivity: [1e-5, 1e-3], solubility: [4, 1], initial: charge }],
      blocks: EVERYTHING,
      initialPhase: (x, y) => profile(Math.hypot(x - 0.5, y - 0.5) - R, eps),
      velocityWalls: [STILL, STILL, "mirror", STILL],
      potentialWalls: [[held(10), held(0)]],
      endTime: t,
    };
  },
  reference: NO_ANSWER,
  measure: ({ traces = {} }) => ({
    values: Object.fromEntries(
      ["centroid", "drift", "circularity"].flatMap((name) =>
        traces[`${name}_2`] ? [[name, rootMeanSquare(traces[`${name}_2`])]] : [],
      ),
    ),
  }),
  formulas: () => [String.raw`\text{The values are root mean squares over time.}`],
});

const PORE = { halfWidth: 0.45, depth: 0.35 };

function hollow(x: number): number {
  return Math.abs(x) < PORE.halfWidth ? PORE.depth * Math.cos((Math.PI * x) / (2 * PORE.halfWidth)) ** 2 : 0;
}

const CHANNEL = { length: 1.4, height: 0.5 };

/** The mean of y over the channel and its pit, which tests the mesh. */
function meanHeight(): number {
  const [channel, pit] = [CHANNEL.length * CHANNEL.height, PORE.depth * PORE.halfWidth];
  return ((channel * CHANNEL.height) / 2 - (3 * pit * PORE.depth) / 8) / (channel + pit);
}

/** The oil lies within a circle that meets the wall at a right angle, here, and so starts at rest. */
const CONTACT = 0.25;

function oilIn(eps: number): ScalarField {
  const wavenumber = Math.PI / PORE.halfWidth;
  const slope = (PORE.depth * wavenumber * Math.sin(wavenumber * CONTACT)) / 2;
  const [centre, radius] = [-hollow(CONTACT) - slope * CONTACT, CONTACT * Math.hypot(1, slope)];
  return (x, y) => profile(radius - Math.hypot(x, y - centre), eps);
}

export const deadEndPore: Case = defineCase({
  ...PHASE_FIELD,
  id: "dead-end-pore",
  title: "A charged wall lifts oil out of a pit",
  citation: `${LINGA}, §6.1, in a pit of our own shape`,
  headline: { quantity: "oiledWall", norm: "max" },
  parameters: z.object({
    charge: z.number().min(-20).max(20).default(-10).describe("Of the wall, per length"),
    eps: z.number().min(0.02).max(0.1).default(0.04).describe("Thickness of the interface"),
    t: endTime(20, 40),
  }),
  problem: ({ charge, eps, t }): PhaseFieldProblem => {
    const phase = oilIn(eps);
    const shear: ScalarField[] = [(_x, y) => 0.2 * y, constantField(0)];
    const wall: WallCondition = { type: "neumann", data: constantField(charge) };
    const ion = (valence: number): Solute => ({
      valence,
      diffusivity: [1e-4, 1e-2],
      solubility: [4, 1],
      initial: (x, y) => 2 * Math.exp(-1.5 * (1 + phase(x, y, 0, 0))),
      walls: [
        [CLOSED, CLOSED],
        [CLOSED, held(2)],
      ],
    });
    return {
      ...PLAIN,
      box: [
        [-CHANNEL.length / 2, CHANNEL.length / 2],
        [0, CHANNEL.height],
      ],
      hollow,
      density: [10, 10],
      tension: 2.45,
      thickness: eps,
      mobility: 2.5e-6,
      solutes: [ion(1), ion(-1)],
      blocks: EVERYTHING,
      initialPhase: phase,
      velocityWalls: [shear, shear, STILL, shear],
      potentialWalls: [
        [CLOSED, CLOSED],
        [wall, held(0)],
      ],
      endTime: t,
    };
  },
  reference: () => ({ coordinates: PLANE, values: { meanHeight: meanHeight() } }),
  // oiledWall is the distance along x between the interface's ends on the wall.
  measure: (solution) => {
    const { outlines = [] } = solution;
    const ends = outlines.flatMap(({ points, closed }) =>
      closed ? [] : [points[0], points[points.length - 2]],
    );
    return {
      values: {
        oiledWall: ends.length === 0 ? 0 : Math.max(...ends) - Math.min(...ends),
        meanHeight: meanOver(solution, "phi", (_phi, _x, y) => y),
      },
    };
  },
});
