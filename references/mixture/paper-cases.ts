/**
 * The four flows of Boyer (2002, §5), which the paper shows in pictures only. Its text gives no initial shapes,
 * no lid speed and no gravity, so those are ours.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField } from "../../problems/fields.ts";
import type { MixtureProblem } from "../../problems/kinds/mixture.ts";
import type { Outline } from "../../problems/solution.ts";
import { meanOver, PLANE, profile } from "../phase-field/setting.ts";
import { between, MATCHED, MIXTURE, STILL, sliding, verticesOf } from "./setting.ts";

const COMMON = { ...MIXTURE, reference: () => ({ coordinates: PLANE }) };
const SHARED = {
  alpha: between(0.002, 0.05, Math.sqrt(5e-5), "Thickness of the interface; the paper's cells are 1.4 of it"),
  Pe: between(10, 1e30, 1000, "Péclet number"),
};

function lengthOf(outline: Outline): number {
  const vertices = verticesOf(outline);
  const path = outline.closed ? [...vertices, vertices[0]] : vertices;
  return path.slice(1).reduce((sum, [x, y], k) => sum + Math.hypot(x - path[k][0], y - path[k][1]), 0);
}

/** An interface this much wider than at equilibrium is smeared. */
const SMEARED = 1.4;

export const mixingCavity: Case = defineCase({
  ...COMMON,
  id: "mixing-cavity",
  title: "A lid winds up the interface between two like fluids",
  citation: "Boyer 2002, §5.1",
  headline: { quantity: "length", norm: "max" },
  parameters: z.object({
    ...SHARED,
    KRe: between(0, 1000, 0.1, "K·Re: capillary over viscous forces"),
    Re: between(1, 2000, 500, "Reynolds number"),
    t: between(0.01, 100, 10, "End time"),
  }),
  problem: ({ alpha, Pe, KRe, Re, t }): MixtureProblem => ({
    ...MATCHED,
    sides: [
      [STILL, STILL],
      [STILL, [(x) => 4 * x * (1 - x), constantField(0)]],
    ],
    thickness: alpha,
    capillarity: KRe / Re,
    viscosity: [1 / Re, 1 / Re],
    mobility: 1 / Pe,
    initialPhase: (_x, y) => profile(0.5 - y, alpha),
    endTime: t,
  }),
  measure: (solution, { alpha }) => {
    const length = (solution.outlines ?? []).reduce((sum, outline) => sum + lengthOf(outline), 0);
    const mixed = meanOver(solution, "phi", (phi) => 1 - phi * phi);
    const width = mixed / (2 * Math.SQRT2 * alpha * length);
    return { values: { length, width }, outcomes: { interface: width < SMEARED ? "thin" : "smeared" } };
  },
  formulas: () => [
    String.raw`u_\text{lid} = 4x(1 - x), \quad \text{width} = \frac{\int(1 - \phi^2)\,dA}{2\sqrt2\,\alpha\cdot\text{length}} \quad (1 \text{ at equilibrium})`,
  ],
});

/** The noise is constant on each of the paper's cells, whatever the solver's are. */
const NOISE = { cells: 100, amplitude: 0.05 };

/** Uniform in (−1, 1), by the minimal standard generator of Park and Miller. */
function noiseOf(seed: number): Float64Array {
  const [multiplier, modulus] = [48_271, 2 ** 31 - 1];
  let state = seed;
  return Float64Array.from({ length: NOISE.cells ** 2 }, () => {
    state = (state * multiplier) % modulus;
    return (2 * state) / modulus - 1;
  });
}

/** The least of each measure in a layered mixture. Both are 1 for flat layers of pure fluids, and near 0 for noise. */
const LAYERED = { separation: 0.4, alignment: 0.8 };

export const shearedSpinodal: Case = defineCase({
  ...COMMON,
  id: "sheared-spinodal",
  title: "A mixture separates into layers under shear",
  citation: "Boyer 2002, §5.2",
  headline: { quantity: "alignment", norm: "max" },
  parameters: z.object({
    ...SHARED,
    U: between(0.1, 100, 1, "Speed of one wall relative to the other"),
    strain: between(0.01, 1000, 50, "U times the end time"),
    seed: z.int().min(1).max(1e9).default(1).describe("Of the initial noise"),
  }),
  problem: ({ alpha, Pe, U, strain, seed }): MixtureProblem => {
    const noise = noiseOf(seed);
    const cell = (position: number): number => Math.min(NOISE.cells - 1, Math.floor(position * NOISE.cells));
    return {
      ...MATCHED,
      sides: ["periodic", [sliding(-U / 2), sliding(U / 2)]],
      thickness: alpha,
      capillarity: 1 / 500,
      viscosity: [1 / 500, 1 / 500],
      mobility: 1 / Pe,
      initialPhase: (x, y) => NOISE.amplitude * noise[cell(x) + NOISE.cells * cell(y)],
      initialVelocity: [(_x, y) => U * (y - 0.5), constantField(0)],
      endTime: strain / U,
    };
  },
  measure: (solution) => {
    const { values, shape } = solution.fields.phi;
    if (shape === undefined) return {};
    const [nx, ny] = shape;
    const rows = Array.from(
      { length: ny },
      (_, j) => values.subarray(j * nx, (j + 1) * nx).reduce((a, b) => a + b) / nx,
    );
    const separation = meanOver(solution, "phi", (phi) => phi * phi);
    const alignment = rows.reduce((sum, row) => sum + row * row, 0) / (ny * separation);
    const layers = 1 + rows.slice(1).filter((row, j) => row * rows[j] < 0).length;
    const separated = alignment < LAYERED.alignment ? "domains" : "layers";
    return {
      values: { separation, alignment, layers },
      outcomes: { pattern: separation < LAYERED.separation ? "mixed" : separated },
    };
  },
  formulas: () => [
    String.raw`\text{separation} = \langle\phi^2\rangle, \quad \text{alignment} = \frac{\langle\bar\phi^2\rangle}{\langle\phi^2\rangle}, \quad \bar\phi(y) = \int\phi\,dx`,
  ],
});

const HEAVY = {
  ...SHARED,
  ratio: between(1, 1e4, 1000, "Density of the heavy fluid over that of the light one"),
  K: between(0, 1, 0.01, "Capillary coefficient"),
};
const REYNOLDS = 1000;

/** The half of a unit square on one side of its plane of symmetry. */
function halfSquare({ alpha, Pe, ratio, K }: Record<keyof typeof HEAVY, number>): typeof MATCHED {
  return {
    ...MATCHED,
    box: [
      [0, 0.5],
      [0, 1],
    ],
    sides: [
      ["mirror", STILL],
      [STILL, STILL],
    ],
    contrast: 1 - 1 / ratio,
    thickness: alpha,
    capillarity: K,
    viscosity: [1 / REYNOLDS, 1 / REYNOLDS],
    mobility: 1 / Pe,
  };
}

/** In thicknesses α: the breadth of an interface, from φ = −0.97 to 0.97. */
const TOUCHING = 6;

export const rayleighTaylor: Case = defineCase({
  ...COMMON,
  id: "rayleigh-taylor-mixture",
  title: "A heavy layer falls through a light one",
  citation: "Boyer 2002, §5.3",
  headline: { quantity: "centroid", norm: "max" },
  parameters: z.object({ ...HEAVY, t: between(0.01, 20, 1.5, "End time") }),
  problem: (given): MixtureProblem => ({
    ...halfSquare(given),
    gravity: [0, -1],
    initialPhase: (x, y) => profile(y - 0.6 + 0.05 * Math.cos(2 * Math.PI * x), given.alpha),
    endTime: given.t,
  }),
  measure: (solution, { alpha }) => {
    const centroid =
      meanOver(solution, "phi", (phi, _x, y) => (1 + phi) * y) / meanOver(solution, "phi", (phi) => 1 + phi);
    const tip = (solution.outlines ?? [])
      .flatMap(verticesOf)
      .reduce((lowest, [, y]) => Math.min(lowest, y), 1);
    return {
      values: { centroid, tip },
      outcomes: { spike: tip < TOUCHING * alpha ? "reaches the floor" : "hangs" },
    };
  },
  formulas: () => [String.raw`y_0 = 0.6 - 0.05\cos 2\pi x, \quad g = 1, \quad Re = 1000`],
});

const DROP = { radius: 0.1, height: 0.7, pool: 0.25, gravity: 4 };
/** A crest this many radii above the level of rest is a splash. The paper gives no measure, so this is ours. */
const SPLASH = 1;

export const fallingDrop: Case = defineCase({
  ...COMMON,
  id: "falling-drop",
  title: "A heavy drop falls into a pool",
  citation: "Boyer 2002, §5.4",
  headline: { quantity: "crest", norm: "max" },
  parameters: z.object({
    ...HEAVY,
    lambda: between(0.1, 1000, 1, "Viscosity of the heavy fluid over that of the light one"),
    t: between(0.01, 20, 2.1, "End time"),
  }),
  problem: (given): MixtureProblem => ({
    ...halfSquare(given),
    viscosity: [given.lambda / REYNOLDS, 1 / REYNOLDS],
    gravity: [0, -DROP.gravity],
    initialPhase: (x, y) =>
      profile(Math.max(DROP.radius - Math.hypot(x, y - DROP.height), DROP.pool - y), given.alpha),
    endTime: given.t,
  }),
  measure: ({ snapshots = [] }) => {
    const level = DROP.pool + Math.PI * DROP.radius ** 2;
    const beside = snapshots
      .flatMap(({ outlines = [] }) => outlines.flatMap(verticesOf))
      .filter(([x]) => x > 2 * DROP.radius);
    const crest = (beside.reduce((highest, [, y]) => Math.max(highest, y), 0) - level) / DROP.radius;
    return { values: { crest }, outcomes: { impact: crest > SPLASH ? "splashes" : "merges quietly" } };
  },
  formulas: () => [
    String.raw`R = 0.1, \quad g = 4, \quad Re = 1000, \quad \text{crest} = \max_{t,\ x > 2R}\frac{y - y_\text{rest}}{R}`,
  ],
});
