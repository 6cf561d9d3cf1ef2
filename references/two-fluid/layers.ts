/**
 * Two layers of thickness ½ between electrodes, the lower at φ = 1, with ε₁ = β and ε₂ = 1. Their interface
 * charges from q = 0:
 *
 *   q = 2(K₁ − βK₂)/(K₁ + K₂) (1 − e^(−t/τ)),   τ = (β + 1)/(K₁ + K₂),
 *   E₁ = (2 − q)/(β + 1),   E₂ = (2β + q)/(β + 1),   p₁ − p₂ = (βE₁² − E₂²)/2.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import type { Samples } from "../../problems/solution.ts";
import { COUPLED_EQUATIONS, electrode, FAMILY, PAPER, PASSIVE, within, ZERO } from "./shared.ts";

const parameters = z.object({
  beta: within(1e-3, 1e3, 2, "permittivity ratio ε₁/ε₂"),
  K1: within(0, 1e3, 3, "conductivity of the lower layer"),
  K2: within(0, 1e3, 1, "conductivity of the upper layer"),
  duration: within(0, 1e6, 1000, "length of the run, in the interface's charging time"),
});
type Parameters = z.output<typeof parameters>;

/** Nothing varies along the layers, so a narrow strip of them will do. */
const WIDTH = 1 / 16;

function endTimeOf({ beta, K1, K2, duration }: Parameters): number {
  return K1 + K2 === 0 ? 0 : (duration * (beta + 1)) / (K1 + K2);
}

function exactValues({ beta, K1, K2, duration }: Parameters): Record<"E1" | "E2" | "pressureJump", number> {
  const q = K1 + K2 === 0 ? 0 : (-2 * (K1 - beta * K2) * Math.expm1(-duration)) / (K1 + K2);
  const [E1, E2] = [(2 - q) / (beta + 1), (2 * beta + q) / (beta + 1)];
  return { E1, E2, pressureJump: (beta * E1 * E1 - E2 * E2) / 2 };
}

/** The last component of a field at the sample nearest to a height. */
function atHeight({ positions, values, components = 1 }: Samples, height: number): number {
  let nearest = 0;
  for (let k = 1; 2 * k < positions.length; k++) {
    if (Math.abs(positions[2 * k + 1] - height) < Math.abs(positions[2 * nearest + 1] - height)) nearest = k;
  }
  return values[components * (nearest + 1) - 1];
}

export const leakyLayers: Case = defineCase({
  id: "leaky-layers",
  title: "Two layers that charge between electrodes",
  family: FAMILY,
  citation: `${PAPER}, §4.1`,
  equations: COUPLED_EQUATIONS,
  headline: { quantity: "pressureJump", norm: "max" },
  parameters,
  problem: (given): TwoFluidProblem => ({
    ...PASSIVE,
    geometry: "planar",
    box: [
      [0, WIDTH],
      [0, 1],
    ],
    sides: [
      ["periodic", "periodic"],
      ["wall", "wall"],
    ],
    levelSet: (_x, y) => y - 0.5,
    electric: {
      permittivity: { inside: given.beta, outside: 1 },
      conductivity: { inside: given.K1, outside: given.K2 },
      boundaries: [
        [{ type: "periodic" }, { type: "periodic" }],
        [electrode(constantField(1), 1, 0), electrode(ZERO, 1, 1)],
      ],
    },
    stage: { type: "held", endTime: endTimeOf(given), loaded: true },
  }),
  reference: (given) => {
    const values = exactValues(given);
    const phi = (_x: number, y: number): number => (y < 0.5 ? 1 - values.E1 * y : values.E2 * (1 - y));
    return { coordinates: ["x", "y"], time: endTimeOf(given), values, fields: { phi_grid: { exact: phi } } };
  },
  formulas: () => [
    String.raw`q = \frac{2(K_1 - \beta K_2)}{K_1 + K_2}(1 - e^{-t/\tau}), \quad E_1 = \frac{2 - q}{\beta + 1}, \quad E_2 = \frac{2\beta + q}{\beta + 1}, \quad p_1 - p_2 = \tfrac12(\beta E_1^2 - E_2^2)`,
  ],
  measure: ({ fields }, given) => {
    const [E, p]: (Samples | undefined)[] = [fields.E_grid, fields.p_grid];
    if (E === undefined || p === undefined) return {};
    const exact = exactValues(given);
    const [E1, E2, pressureJump] = [
      atHeight(E, 0.25),
      atHeight(E, 0.75),
      atHeight(p, 0.25) - atHeight(p, 0.75),
    ];
    const percent = (name: string, value: number, answer: number): Record<string, number> =>
      answer === 0 ? {} : { [name]: 100 * Math.abs(value / answer - 1) };
    return {
      values: {
        E1,
        E2,
        pressureJump,
        ...percent("E2Percent", E2, exact.E2),
        ...percent("pressureJumpPercent", pressureJump, exact.pressureJump),
      },
    };
  },
});
