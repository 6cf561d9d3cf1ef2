/** Plane regions with inclusions, from the flux on the boundary to the potential there (Young 2011, appendix A). */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { ellipse } from "../../problems/geometry.ts";
import type { FluxSide, TwoPhaseNeumannProblem } from "../../problems/kinds/two-phase-neumann.ts";
import { type Complex, type Inclusions, rayleighField } from "./rayleigh.ts";

const SHARED = {
  family: "Two-phase conduction",
  equations: [String.raw`\nabla\cdot(a\nabla\phi) = 0, \quad \partial_n\phi = f \text{ on the boundary}`],
  headline: { quantity: "phi_surface", norm: "l2" },
} as const;

function contrastOf(fallback: number): z.ZodDefault<z.ZodNumber> {
  return z
    .number()
    .min(0)
    .max(1e12)
    .default(fallback)
    .describe("conductivity of an inclusion over that around it");
}

const TURN = 2 * Math.PI;

export const coatedDisc: Case = defineCase({
  ...SHARED,
  id: "coated-disc",
  title: "One harmonic of flux into a disc with a concentric inclusion",
  citation: "Separation of variables",
  parameters: z.object({
    mode: z.int().min(1).max(40).default(3).describe("the flux is cos(mode·θ)"),
    radius: z.number().min(0.01).max(0.95).default(0.6).describe("of the inclusion; the disc's is 1"),
    contrast: contrastOf(5),
  }),
  problem: ({ mode, radius, contrast }): TwoPhaseNeumannProblem => ({
    kind: "two-phase-neumann",
    sides: [
      {
        at: (t) => [Math.cos(TURN * t), Math.sin(TURN * t)],
        velocity: (t) => [-TURN * Math.sin(TURN * t), TURN * Math.cos(TURN * t)],
        flux: (t) => Math.cos(mode * TURN * t),
      },
    ],
    inclusions: [{ curve: ellipse("planar", [radius, radius]), contrast }],
  }),
  reference: ({ mode, radius, contrast }) => {
    const c = (radius ** (2 * mode) * (contrast - 1)) / (contrast + 1);
    const exact = (x: number, y: number): number =>
      (Math.cos(mode * Math.atan2(y, x)) * (1 - c)) / (mode * (1 + c));
    return { coordinates: ["x", "y"], fields: { phi_surface: { exact } } };
  },
  formulas: () => [
    String.raw`\phi = \frac{1 - c}{m(1 + c)}\cos m\theta, \quad c = \rho^{2m}\,\frac{a_2 - a_1}{a_2 + a_1}`,
  ],
});

const squareParameters = z.object({
  rows: z.int().min(0).max(6).default(4).describe("inclusions along each side"),
  contrast: contrastOf(0),
});

const CORNERS: readonly Complex[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
/** In units of the lattice's spacing: the inclusions' radius, and their distance from its sites. */
const [RADIUS, JITTER] = [0.28, 0.1];
/** `phi_sides` leaves out the boundary within this distance of a corner. */
const CORNER_ZONE = 0.1;

function inclusionsOf({ rows, contrast }: z.output<typeof squareParameters>): Inclusions {
  const spacing = 1 / (rows + 1);
  const centres = Array.from(
    { length: rows * rows },
    (_, k): Complex => [
      spacing * (1 + (k % rows) + JITTER * Math.cos(k * k)),
      spacing * (1 + Math.floor(k / rows) + JITTER * Math.sin(k * k)),
    ],
  );
  const poles: Inclusions["poles"] = [
    [-0.3, 0.35],
    [1.25, 0.8],
  ];
  return { centres, radius: RADIUS * spacing, contrast, poles };
}

export const perforatedSquare: Case = defineCase({
  ...SHARED,
  id: "perforated-square",
  title: "A square with circular inclusions, between a source and a sink",
  citation: "Multipole series (Rayleigh 1892); Young 2011",
  parameters: squareParameters,
  problem: (given): TwoPhaseNeumannProblem => {
    const placed = inclusionsOf(given);
    const field = rayleighField(placed);
    const sides = CORNERS.map(([x, y], k): FluxSide => {
      const [u, v] = [CORNERS[(k + 1) % 4][0] - x, CORNERS[(k + 1) % 4][1] - y];
      const at = (t: number): Complex => [x + t * u, y + t * v];
      const flux = (t: number): number => {
        const { gradient } = field(at(t));
        return v * gradient[0] - u * gradient[1];
      };
      return { at, velocity: () => [u, v], flux };
    });
    const { centres, radius, contrast } = placed;
    const inclusions = centres.map((centre) => ({
      curve: ellipse("planar", [radius, radius], centre),
      contrast,
    }));
    return { kind: "two-phase-neumann", sides, inclusions };
  },
  reference: (given) => {
    const field = rayleighField(inclusionsOf(given));
    const whole = { exact: (x: number, y: number): number => field([x, y]).phi, upToConstant: true };
    const region = (x: number, y: number): boolean =>
      CORNERS.every(([a, b]) => Math.hypot(x - a, y - b) > CORNER_ZONE);
    return {
      coordinates: ["x", "y"],
      fields: { phi_surface: whole, phi_sides: { ...whole, samples: "phi_surface", region } },
    };
  },
  formulas: () => [
    String.raw`\phi = \operatorname{Re}\left[\ln\frac{z - z_+}{z - z_-} + \sum_{j,k} c_{jk}\left(\frac{a}{z - z_j}\right)^k\right]`,
  ],
});
