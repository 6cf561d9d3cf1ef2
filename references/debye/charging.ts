/** A cell between blocking electrodes, posed with the full Nernst-Planck equations at a linear amplitude. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import type { WallCondition } from "../../problems/geometry.ts";
import { type ElectrolyteProblem, SALTS } from "../../problems/kinds/electrolyte.ts";
import type { Reference } from "../../problems/reference.ts";
import { type Charging, chargingMode, stepResponse } from "./charging-modes.ts";
import { FAMILY, NERNST_PLANCK, POISSON } from "./wording.ts";

const parameters = z.object({
  start: z
    .enum(["mode", "step"])
    .default("mode")
    .describe("One decaying mode, or a voltage step on uniform ions"),
  mode: z.number().int().min(0).max(100).default(0).describe("Which mode; 0 is the slowest"),
  H: z.number().min(0.01).max(300).default(5).describe("Half-width, in Debye lengths"),
  t: z
    .number()
    .min(1e-4)
    .max(1e6)
    .optional()
    .describe("End time, in 1/(κ²D); if left out, 2, or half the decay time if that is less"),
  V: z
    .number()
    .min(1e-6)
    .max(1e-3)
    .default(1e-4)
    .describe(
      "The step's voltage, or the mode's first q on the wall. The linear answer is off by a relative V²",
    ),
});
type Parameters = z.output<typeof parameters>;

function decayRate({ start, mode, H }: Parameters): number {
  return chargingMode(H, start === "mode" ? mode : 0).rate;
}

function endTime(given: Parameters): number {
  return given.t ?? Math.min(2, -0.5 / decayRate(given));
}

function exactSolution({ start, mode, H, V }: Parameters): Charging {
  const unit = start === "step" ? stepResponse(H) : chargingMode(H, mode);
  const scale = start === "step" ? V : V / unit.q(H, 0);
  return {
    q: (x, t) => scale * unit.q(x, t),
    psi: (x, t) => scale * unit.psi(x, t),
    sigma: (t) => scale * unit.sigma(t),
  };
}

function problemOf(given: Parameters): ElectrolyteProblem {
  const { q } = exactSolution(given);
  const voltage = given.start === "step" ? given.V : 0;
  const electrode = (sign: number): WallCondition => ({
    type: "dirichlet",
    data: constantField(sign * voltage),
  });
  const blocking: WallCondition = { type: "neumann", data: constantField(0) };
  return {
    kind: "electrolyte",
    geometry: "planar",
    box: [[-given.H, given.H]],
    species: SALTS["1:1"],
    closure: {
      type: "nernst-planck",
      endTime: endTime(given),
      transport: SALTS["1:1"].map(({ valence }) => ({
        diffusivity: 1,
        initial: (x) => 1 + valence * q(x, 0),
        walls: [[blocking, blocking]],
      })),
    },
    walls: [[electrode(-1), electrode(1)]],
    chargedWall: "upper",
  };
}

function referenceOf(given: Parameters): Reference {
  const [H, time] = [given.H, endTime(given)];
  const { q, psi, sigma } = exactSolution(given);
  return {
    coordinates: ["x"],
    domain: { description: `${-H} ≤ x ≤ ${H}`, contains: (x) => Math.abs(x) <= H },
    time,
    fields: { psi: { exact: (x, _y, _z, t) => psi(x, t) }, rho: { exact: (x, _y, _z, t) => 2 * q(x, t) } },
    values: { sigma: sigma(time), rate: decayRate(given) },
  };
}

export const linearCharging = defineCase({
  ...FAMILY,
  id: "linear-charging",
  title: "Charging between blocking electrodes",
  citation: "Bazant, Thornton and Ajdari 2004",
  equations: [POISSON, NERNST_PLANCK, String.raw`\text{no ion flux and } \psi \text{ given at } x = \pm H`],
  headline: { quantity: "rho", norm: "max" },
  parameters,
  problem: problemOf,
  reference: referenceOf,
  formulas: ({ start }) => [
    start === "mode"
      ? String.raw`\rho \propto e^{st}\sinh mx`
      : String.raw`\frac{\rho}{2V} = -\frac{\sinh x}{\sinh H} - \sum_m \frac{2m^2 e^{st}\sinh mx}{sH\,(3m\cosh mH + sH\sinh mH)}`,
    String.raw`m^2 = 1 + s, \qquad \tanh mH = mH(1 - m^2)`,
  ],
});
