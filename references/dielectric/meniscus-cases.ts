/** Interfaces at rest: a free drop, a sessile drop, a film wrinkled by a field, and dielectrowetting. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { NoSolutionError } from "../../problems/errors.ts";
import { constantField } from "../../problems/fields.ts";
import type { DielectricMeniscusProblem } from "../../problems/kinds/dielectric-meniscus.ts";
import type { Outline, Solution } from "../../problems/solution.ts";
import { floorAmplitude, smallWrinkle, wrinkle } from "./film.ts";
import { apparentCosine, cosineAmplitude } from "./measure.ts";
import { coveredShare, energyFactor, stripeTrace } from "./stripes.ts";

const FAMILY = "Dielectrics";
const DEGREE = Math.PI / 180;
const MAXWELL_LAPLACE = [
  String.raw`\nabla\cdot(\varepsilon\nabla V) = 0`,
  String.raw`\gamma\kappa = \mathbf n\cdot[\varepsilon(\mathbf E\mathbf E - \tfrac12E^2I)]\cdot\mathbf n - [p]`,
];

/** Every case has unit tension. */
const base = { kind: "dielectric-meniscus", tension: 1, contactAngle: Math.PI / 2 } as const;
const MIRROR_AND_WALL = ["mirror", "wall"] as const;
const WALLS = ["wall", "wall"] as const;
const MIRRORS = ["mirror", "mirror"] as const;
const [EVEN, ODD] = [{ type: "even" }, { type: "odd" }] as const;

function fromOutline(
  solution: Solution,
  read: (outline: Outline) => Record<string, number>,
): { values?: Record<string, number> } {
  const outline = solution.outlines?.[0];
  return { values: outline && read(outline) };
}

export const restingDrop: Case = defineCase({
  id: "resting-drop-planar",
  title: "The Laplace pressure of a planar drop at rest",
  family: FAMILY,
  citation: "Young and Laplace",
  equations: [String.raw`p_{in} - p_{out} = \gamma/a`],
  headline: { quantity: "pressureJump", norm: "max" },
  parameters: z.object({
    halfWidth: z.number().min(1.5).max(8).default(2).describe("half-width of the box, in radii"),
  }),
  problem: ({ halfWidth }): DielectricMeniscusProblem => ({
    ...base,
    box: [
      [0, halfWidth],
      [0, halfWidth],
    ],
    sides: [MIRROR_AND_WALL, MIRROR_AND_WALL],
    start: { distance: (x, y) => Math.hypot(x, y) - 1, curvature: 1 },
  }),
  reference: () => ({ coordinates: ["x", "y"], values: { pressureJump: 1 } }),
});

/** A half disc of unit radius keeps its area as a cap with this half-width and height. */
function capOf(angle: number): { halfWidth: number; height: number } {
  const radius = Math.sqrt(Math.PI / 2 / (angle - Math.sin(angle) * Math.cos(angle)));
  return {
    halfWidth: radius * Math.sin(Math.min(angle, Math.PI / 2)),
    height: radius * (1 - Math.cos(angle)),
  };
}

export const sessileDrop: Case = defineCase({
  id: "sessile-drop-planar",
  title: "A half disc that spreads or beads to its contact angle",
  family: FAMILY,
  citation: "Young and Dupré",
  equations: [String.raw`\kappa = \text{const}, \qquad \theta = \theta_e \text{ on the floor}`],
  headline: { quantity: "angle", norm: "max" },
  parameters: z.object({
    theta: z.number().min(30).max(150).default(60).describe("contact angle θₑ, in degrees"),
  }),
  problem: ({ theta }): DielectricMeniscusProblem => {
    const { halfWidth, height } = capOf(theta * DEGREE);
    const withRoom = (extent: number): [number, number] => [0, Math.ceil(4 * Math.max(extent, 1)) / 4 + 0.5];
    return {
      ...base,
      box: [withRoom(halfWidth), withRoom(height)],
      sides: [MIRROR_AND_WALL, WALLS],
      contactAngle: theta * DEGREE,
      start: { distance: (x, z) => Math.hypot(x, z) - 1, curvature: 1 },
    };
  },
  reference: ({ theta }) => ({ coordinates: ["x", "z"], values: { angle: theta } }),
  measure: (solution) =>
    fromOutline(solution, (outline) => ({ angle: Math.acos(apparentCosine(outline)) / DEGREE })),
});

const filmParameters = z.object({
  kh: z.number().min(0.5).max(3).default(1).describe("thickness h₀ of the film, times the wavenumber k"),
  ratio: z
    .number()
    .min(1.1)
    .max(20)
    .default(2.05)
    .describe("ε of the film over ε of the fluid above, the vacuum's"),
  strength: z
    .number()
    .min(0.01)
    .max(2)
    .default(0.7)
    .describe("(ε₁ − ε₂)kB²/γ, with B the potential's amplitude at the surface"),
});

const K = 2 * Math.PI;
/** In wavelengths. The lid's echo at the film is e^(−3π), or 1e-4, of the field there. */
const DEPTH_ABOVE = 0.75;

/** Two truncations of the answer, whose difference is its uncertainty. */
const MODES = [6, 9];

export const filmWrinkle: Case = defineCase({
  id: "film-wrinkle",
  title: "A dielectric film wrinkled by a periodic wall potential",
  family: FAMILY,
  citation: "Independent computation: Rayleigh expansions",
  equations: [...MAXWELL_LAPLACE, String.raw`V = V_0\cos kx \text{ on the floor}`],
  headline: { quantity: "amplitude", norm: "max" },
  parameters: filmParameters,
  problem: ({ kh, ratio, strength }): DielectricMeniscusProblem => {
    const B = Math.sqrt(strength / ((ratio - 1) * K));
    const V0 = B * floorAmplitude({ kh, ratio, strength });
    return {
      ...base,
      box: [
        [0, 0.25],
        [0, kh / K + DEPTH_ABOVE],
      ],
      sides: [MIRRORS, WALLS],
      start: { distance: (_x, z) => z - kh / K, curvature: 0 },
      electric: {
        permittivity: { inside: ratio, outside: 1 },
        boundaries: [
          [EVEN, ODD],
          [
            { type: "potential", data: (x) => V0 * Math.cos(K * x) },
            { type: "potential", data: constantField(0) },
          ],
        ],
      },
    };
  },
  reference: (film) => {
    const [rough, amplitude] = MODES.map((modes) => wrinkle(film, modes));
    const theory = {
      coordinates: ["x", "z"],
      approximations: [
        { quantity: "amplitude", source: "Small-amplitude theory", value: smallWrinkle(film) },
      ],
    };
    if (rough === undefined || amplitude === undefined) return theory;
    return { ...theory, values: { amplitude }, uncertainty: { amplitude: Math.abs(amplitude - rough) } };
  },
  formulas: () => [
    String.raw`h = h_0 + a_2\cos 2kx + \dots, \qquad \text{amplitude} = k a_2 \approx -\frac{k(\varepsilon_1 - \varepsilon_2)^2B^2}{16\gamma\varepsilon_1}`,
    String.raw`B = \frac{V_0}{\cosh kh_0 + (\varepsilon_2/\varepsilon_1)\sinh kh_0}`,
  ],
  measure: (solution) =>
    fromOutline(solution, (outline) => ({ amplitude: K * cosineAmplitude(outline, 2 * K) })),
});

const wettingParameters = z.object({
  strength: z.number().min(0.01).max(1.5).default(0.3).describe("ΔεV_b²/(2γΛ)"),
  ratio: z.number().min(1.1).max(100).default(10).describe("ε of the drop over ε around it, the vacuum's"),
  s: coveredShare,
  radius: z
    .number()
    .min(0.5)
    .max(8)
    .default(1)
    .describe("radius of the half disc at the start, in periods Λ"),
});

/** The box has room for a cap that is this flat. */
const FLATTEST = 50 * DEGREE;

/**
 * The stripes run along x. The contact line crosses them, so it cannot pin on them. As in the paper, the floor carries the stripes'
 * exact potential. The law needs a drop much thicker than Λ/4π.
 */
export const dielectrowetting: Case = defineCase({
  id: "dielectrowetting",
  title: "A cylindrical drop spread along interdigitated electrodes",
  family: FAMILY,
  citation: "McHale et al. 2011; Ruiz-Gutiérrez et al. 2021, Eq. 51",
  equations: [...MAXWELL_LAPLACE, String.raw`\theta_e = 90^\circ`],
  headline: { quantity: "Phi", norm: "max" },
  parameters: wettingParameters,
  problem: ({ strength, ratio, s, radius }): DielectricMeniscusProblem => ({
    ...base,
    box: [
      [0, radius * capOf(FLATTEST).halfWidth + 0.2],
      [0, 0.25],
      [0, radius + 0.3],
    ],
    sides: [MIRROR_AND_WALL, MIRRORS, WALLS],
    start: { distance: (x, _y, z) => Math.hypot(x, z) - radius, curvature: 1 / radius },
    electric: {
      permittivity: { inside: ratio, outside: 1 },
      boundaries: [
        [EVEN, EVEN],
        [EVEN, ODD],
        [
          { type: "potential", data: (_x, y) => Math.sqrt((2 * strength) / (ratio - 1)) * stripeTrace(s, y) },
          EVEN,
        ],
      ],
    },
  }),
  reference: ({ strength, s }) => {
    const Phi = energyFactor(s);
    if (Phi * strength >= 1)
      throw new NoSolutionError(
        `At Φ·strength = ${(Phi * strength).toPrecision(3)} the drop spreads into a film; it must be below 1.`,
      );
    return { coordinates: ["x", "y", "z"], values: { Phi, cosine: Phi * strength } };
  },
  formulas: () => [
    String.raw`\cos\theta = \cos\theta_e + \Phi\,\frac{\Delta\varepsilon V_b^2}{2\gamma\Lambda}, \qquad \Phi = \frac{K(\sin\frac{\pi s}{2})}{K(\cos\frac{\pi s}{2})}`,
  ],
  measure: (solution, { strength }) =>
    fromOutline(solution, (outline) => ({
      cosine: apparentCosine(outline),
      Phi: apparentCosine(outline) / strength,
    })),
});
