/** A liquid at rest beside its vapour: across a flat interface, and in a round drop. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { Box } from "../../problems/geometry.ts";
import type { LiquidVapourProblem } from "../../problems/kinds/liquid-vapour.ts";
import {
  flatInterface,
  gradientCoefficient,
  KORTEWEG,
  pressure,
  type SubstanceParameters,
  substanceOf,
  substanceParameters,
} from "./substance.ts";

const shared = {
  family: "Electrowetting",
  equations: KORTEWEG,
  headline: { quantity: "tension", norm: "max" },
} as const;

/** Starts from a tanh profile, with a vapour half as dense again as it should be. */
function relaxing(
  given: SubstanceParameters,
  box: Box,
  radius: number,
  endTime: number,
): LiquidVapourProblem {
  const substance = substanceOf(given);
  const { vapour, liquid } = flatInterface(substance);
  const density = (x: number, y: number): number => {
    const distance = (box[1][1] === 0 ? x : Math.hypot(x, y)) - radius;
    return 1.5 * vapour + ((liquid - 1.5 * vapour) * (1 - Math.tanh(distance))) / 2;
  };
  return { kind: "liquid-vapour", substance, box, sides: "mirror", density, endTime, averaged: 0.5 };
}

export const flatCoexistence = defineCase({
  ...shared,
  id: "flat-coexistence",
  title: "A liquid and its vapour across a flat interface",
  citation: "Maxwell's construction and van der Waals's tension, by quadrature",
  parameters: z.object({
    ...substanceParameters(0.8),
    L: z.number().min(12).max(100).default(16).describe("Length of the box; 0.4 of it is liquid"),
    time: z.number().min(1).max(1e5).default(1500).describe("End time"),
  }),
  problem: (given) =>
    relaxing(
      given,
      [
        [0, given.L],
        [0, 0],
      ],
      0.4 * given.L,
      given.time,
    ),
  reference: (given) => ({ coordinates: ["x", "y"], values: { ...flatInterface(substanceOf(given)) } }),
  formulas: () => [String.raw`\gamma = \int K\rho'^2\,dx = \int_{\rho_g}^{\rho_l}\sqrt{2WK}\,d\rho`],
  measure: ({ fields: { rho } }, given) => {
    const [substance, count] = [substanceOf(given), rho.shape?.[0] ?? rho.values.length];
    const h = given.L / count;
    const at = (i: number): number => rho.values[Math.min(count - 1, Math.max(0, i))];
    let tension = 0;
    for (let i = 0; i < count; i++) {
      const slope =
        (45 * (at(i + 1) - at(i - 1)) - 9 * (at(i + 2) - at(i - 2)) + at(i + 3) - at(i - 3)) / (60 * h);
      tension += h * gradientCoefficient(substance, at(i)) * slope ** 2;
    }
    return { values: { vapour: at(count - 1), liquid: at(0), tension } };
  },
});

/** Between the drop and the box. */
const VAPOUR_DEPTH = 4;

export const dropInVapour = defineCase({
  ...shared,
  id: "drop-in-vapour",
  title: "Laplace's law for a drop in its own vapour",
  citation: "Laplace's law, with van der Waals's tension",
  parameters: z.object({
    ...substanceParameters(0.6),
    radius: z.number().min(4).max(100).default(8).describe("Radius at the start; the box is 4 larger"),
  }),
  problem: (given) => {
    const side = [0, given.radius + VAPOUR_DEPTH] as const;
    // Sound crosses the drop some forty times.
    return relaxing(given, [side, side], given.radius, 40 * given.radius);
  },
  reference: (given) => ({
    coordinates: ["x", "y"],
    values: { tension: flatInterface(substanceOf(given)).tension },
  }),
  formulas: () => [String.raw`\Delta p_0 = \gamma/r`],
  measure: ({ fields: { rho } }, given) => {
    const { values } = rho;
    const [substance, liquid, vapour] = [substanceOf(given), values[0], values[values.length - 1]];
    const filled =
      values.reduce((sum, value) => sum + value - vapour, 0) / (values.length * (liquid - vapour));
    const equimolarRadius = (given.radius + VAPOUR_DEPTH) * Math.sqrt((4 * filled) / Math.PI);
    const pressureJump = pressure(substance, liquid) - pressure(substance, vapour);
    return { values: { pressureJump, tension: pressureJump * equimolarRadius } };
  },
});
