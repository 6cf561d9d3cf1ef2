/** With no mobility, a round drop in a uniform stream keeps its shape, since its capillary force is a gradient. */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { PhaseFieldProblem } from "../../problems/kinds/phase-field.ts";
import type { Outline, Solution } from "../../problems/solution.ts";
import { distanceFrom } from "../../problems/trace-distance.ts";
import { PHASE_FIELD, PLAIN, PLANE, profile } from "./setting.ts";

const [RADIUS, START, SPEED, THICKNESS] = [0.3, 0.8, 0.7, 0.07];
/** The upper half of the channel. Every wall is over seven thicknesses from the drop. */
const [LENGTH, HEIGHT] = [2, 0.9];

const centreAt = (t: number): number => START + SPEED * t;
const phase: ScalarField = (x, y, _z, t) => profile(Math.hypot(x - centreAt(t), y) - RADIUS, THICKNESS);

/** Each phase's centroid, drift and circularity, against time. The diffuse edge adds π³ε²/6 to the drop's area. */
function histories(): Record<string, (t: number) => number> {
  const channel = 2 * LENGTH * HEIGHT;
  const drop = Math.PI * (RADIUS ** 2 + (Math.PI * THICKNESS) ** 2 / 6);
  const circularity = (area: number) => (): number => Math.sqrt(area / Math.PI) / RADIUS;
  return {
    centroid_1: (t) => ((channel * LENGTH) / 2 - drop * centreAt(t)) / (channel - drop),
    centroid_2: centreAt,
    drift_1: () => SPEED,
    drift_2: () => SPEED,
    circularity_1: circularity(channel - drop),
    circularity_2: circularity(drop),
  };
}

function offCircle(outlines: readonly Outline[], time: number): number {
  const distances = outlines.flatMap(({ points }) =>
    Array.from({ length: points.length / 2 }, (_, k) =>
      Math.hypot(points[2 * k] - centreAt(time), points[2 * k + 1]),
    ),
  );
  return distances.length === 0
    ? Infinity
    : Math.max(...distances.map((distance) => Math.abs(distance - RADIUS)));
}

/** The largest error along each history, and of the outline in any snapshot. */
function measured({ traces = {}, outlines = [], snapshots = [] }: Solution, t: number): Measurement {
  const errors = Object.entries(histories()).flatMap(([name, exact]) =>
    traces[name]?.x.at(-1) === t ? [[`off_${name}`, distanceFrom(traces[name], exact)]] : [],
  );
  const shapes = [...snapshots, { time: t, outlines }];
  const off_outline = Math.max(...shapes.map((shape) => offCircle(shape.outlines ?? [], shape.time)));
  return { values: { ...Object.fromEntries(errors), off_outline } };
}

export const carriedDiffuseDrop: Case = defineCase({
  ...PHASE_FIELD,
  id: "carried-diffuse-drop",
  title: "A stream carries a round drop along a channel",
  citation: "A uniform translation",
  headline: { quantity: "phi", norm: "l2" },
  parameters: z.object({ t: z.number().min(1e-3).max(0.3).default(0.05).describe("End time") }),
  problem: ({ t }): PhaseFieldProblem => {
    const stream = [constantField(SPEED), constantField(0)];
    return {
      ...PLAIN,
      box: [
        [0, LENGTH],
        [0, HEIGHT],
      ],
      core: [
        [0.35, 1.4],
        [0, 0.45],
      ],
      density: [400, 900],
      viscosity: [3, 8],
      tension: 0.01,
      thickness: THICKNESS,
      mobility: 0,
      blocks: { phase: true, field: false, flow: true },
      initialPhase: (x, y) => phase(x, y, 0, 0),
      initialVelocity: stream,
      velocityWalls: [stream, stream, "mirror", stream],
      endTime: t,
    };
  },
  reference: ({ t }) => ({
    coordinates: PLANE,
    time: t,
    fields: { phi: { exact: phase }, u: { exact: [constantField(SPEED), constantField(0)] } },
    values: Object.fromEntries([...Object.keys(histories()), "outline"].map((name) => [`off_${name}`, 0])),
  }),
  measure: (solution, { t }) => measured(solution, t),
  formulas: () => [
    String.raw`\phi = \tanh\frac{|\mathbf x - \mathbf x_0 - \mathbf U t| - R}{\sqrt2\,\epsilon}`,
  ],
});
