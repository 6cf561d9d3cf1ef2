/** Transport alone, by a given flow in the periodic unit square. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { MixtureProblem } from "../../problems/kinds/mixture.ts";
import { PLANE } from "../phase-field/setting.ts";
import { between, MATCHED, MIXTURE } from "./setting.ts";

const COMMON = {
  ...MIXTURE,
  equations: [String.raw`\partial_t\phi + u\cdot\nabla\phi = 0`],
  headline: { quantity: "phi", norm: "l1" },
} as const;

function carried(initialPhase: ScalarField, streamFunction: ScalarField, endTime: number): MixtureProblem {
  return {
    ...MATCHED,
    sides: ["periodic", "periodic"],
    capillarity: 0,
    mobility: 0,
    initialPhase,
    streamFunction,
    endTime,
  };
}

const wave: ScalarField = (x, y) => Math.sin(2 * Math.PI * x) * Math.sin(2 * Math.PI * y);

export const carriedWave: Case = defineCase({
  ...COMMON,
  id: "carried-phase-wave",
  title: "A uniform flow carries a wave of φ",
  citation: "Translation",
  parameters: z.object({
    u: between(-10, 10, 1, "Velocity along x"),
    v: between(-10, 10, 0, "Velocity along y"),
    t: between(1e-3, 10, 0.5, "End time"),
  }),
  problem: ({ u, v, t }) => carried(wave, (x, y) => u * y - v * x, t),
  reference: ({ u, v, t }) => ({
    coordinates: PLANE,
    time: t,
    fields: { phi: { exact: (x, y, _z, time) => wave(x - u * time, y - v * time, 0, 0) } },
    values: { speed: Math.hypot(u, v) },
  }),
  measure: ({ traces }) => {
    const speed = traces?.speed.y.at(-1);
    return speed === undefined ? {} : { values: { speed } };
  },
  formulas: () => [String.raw`\phi = \sin 2\pi(x - ut)\,\sin 2\pi(y - vt)`],
});

const disc: ScalarField = (x, y) => Math.tanh((0.15 - Math.hypot(x - 0.5, y - 0.7)) / 0.03);

export const reversedVortex: Case = defineCase({
  ...COMMON,
  id: "reversed-phase-vortex",
  title: "A vortex stretches a disc, and then turns back",
  citation: "Reversibility of transport",
  parameters: z.object({ t: between(0.01, 8, 1, "End time; the flow turns at half of it") }),
  problem: ({ t }) =>
    carried(
      disc,
      (x, y, _z, time) =>
        ((time < t / 2 ? 1 : -1) * (Math.sin(Math.PI * x) * Math.sin(Math.PI * y)) ** 2) / Math.PI,
      t,
    ),
  reference: ({ t }) => ({ coordinates: PLANE, time: t, fields: { phi: { exact: disc } } }),
  formulas: () => [
    String.raw`\psi = \pm\frac{\sin^2\pi x\,\sin^2\pi y}{\pi}, \quad \phi = \tanh\frac{0.15 - r}{0.03}`,
  ],
});
