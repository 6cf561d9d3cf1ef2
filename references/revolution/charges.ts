/**
 * Point sources on the far side of a surface of revolution, off its axis (Young 2011, §5.6):
 *
 *   φ = Σ qⱼ e^(ikρⱼ)/4πρⱼ,   ρⱼ = |x − xⱼ|.
 *
 * The strengths are scaled so that errors at the probes are relative ones, as in the thesis. It draws its
 * sources at random, so only the sizes of its errors compare with these.
 */
import { z } from "zod";
import { type Case, type CaseDescription, defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import { ellipse } from "../../problems/geometry.ts";
import type {
  BodyOfRevolution,
  Meridian,
  RevolutionDirichletProblem,
} from "../../problems/kinds/revolution-dirichlet.ts";
import { ORIGIN, scaled, spiral, type Vector } from "../../problems/space.ts";
import { ALONG_Z, COORDINATES } from "../drops-3d/setting.ts";

export const FAMILY = "Bodies of revolution";

/** The strengths of the sources, in turn. */
const STRENGTHS = [1, -0.6, 0.8];
const PROBES = 40;
/** Exterior probes lie on a sphere this much larger than the bodies. */
export const PROBE_DISTANCE = 1.3;

export interface Arrangement {
  readonly bodies: readonly BodyOfRevolution[];
  readonly sources: readonly Vector[];
  readonly region: RevolutionDirichletProblem["region"];
  readonly wavenumber: number;
  readonly probeRadius: number;
  /** Besides those on the sphere of that radius. */
  readonly nearProbes?: readonly Vector[];
}

function probesOf({ probeRadius, nearProbes = [] }: Arrangement): Vector[] {
  return [...spiral(PROBES).map((ray) => scaled(probeRadius, ray)), ...nearProbes];
}

/** Scaled so that the largest |φ| at a probe is 1. */
function potentialOf(arranged: Arrangement): ScalarField[] {
  const { sources, wavenumber: k } = arranged;
  const part =
    (wave: (phase: number) => number): ScalarField =>
    (x, y, z) =>
      sources.reduce((sum, source, j) => {
        const rho = Math.sqrt((x - source[0]) ** 2 + (y - source[1]) ** 2 + (z - source[2]) ** 2);
        return sum + (STRENGTHS[j % STRENGTHS.length] * wave(k * rho)) / (4 * Math.PI * rho);
      }, 0);
  const parts = k > 0 ? [part(Math.cos), part(Math.sin)] : [part(() => 1)];
  const sizes = probesOf(arranged).map((probe) => Math.hypot(...parts.map((field) => field(...probe, 0))));
  const largest = Math.max(...sizes);
  return parts.map((field) => (x, y, z, t) => field(x, y, z, t) / largest);
}

export function chargesCase<S extends z.ZodObject>(
  description: Pick<CaseDescription, "id" | "title">,
  parameters: S,
  arrange: (given: z.output<S>) => Arrangement,
): Case {
  return defineCase({
    ...description,
    family: FAMILY,
    citation: "Fundamental solutions; Young 2011",
    equations: [String.raw`\nabla^2\phi + k^2\phi = 0, \quad \phi = f \text{ on the surface}`],
    headline: { quantity: "phi", norm: "max" },
    parameters,
    problem: (given): RevolutionDirichletProblem => {
      const arranged = arrange(given);
      const { bodies, region, wavenumber } = arranged;
      return {
        kind: "revolution-dirichlet",
        bodies,
        region,
        wavenumber,
        data: potentialOf(arranged),
        probes: probesOf(arranged),
      };
    },
    reference: (given) => {
      const arranged = arrange(given);
      return {
        coordinates: COORDINATES,
        fields: { phi: { exact: potentialOf(arranged), probes: probesOf(arranged) } },
      };
    },
    formulas: (given) => [
      String.raw`\phi = \sum_j \frac{q_j\,e^{ik|\mathbf x - \mathbf x_j|}}{4\pi|\mathbf x - \mathbf x_j|}, \quad k = ${arrange(given).wavenumber}`,
    ],
  });
}

/** With semi-axis 1 along its axis. */
export function spheroid(across: number): Meridian {
  return { at: ellipse("axisymmetric", [across, 1]).at, isRing: false };
}

export function upright(meridian: Meridian): BodyOfRevolution {
  return { meridian, centre: ORIGIN, axis: ALONG_Z };
}

export const chargesSphere: Case = chargesCase(
  { id: "charges-sphere", title: "The inside of a sphere, with charges around it" },
  z.object({
    distance: z.number().min(1.05).max(100).default(1.4).describe("of the charges from the centre, in radii"),
  }),
  ({ distance }) => ({
    bodies: [upright(spheroid(1))],
    sources: spiral(3).map((ray) => scaled(distance, ray)),
    region: "interior",
    wavenumber: 0,
    probeRadius: 0.8,
  }),
);

function spheroidParameters(across: number): Record<"across" | "spread", z.ZodDefault<z.ZodNumber>> {
  return {
    across: z.number().min(0.1).max(10).default(across).describe("semi-axis across the axis; the other is 1"),
    spread: z.number().min(0).max(0.95).default(0.5).describe("the sources' share of the way to the surface"),
  };
}

function aroundSpheroid(across: number, spread: number, wavenumber: number): Arrangement {
  return {
    bodies: [upright(spheroid(across))],
    sources: spiral(3).map(([x, y, z]) => scaled(spread, [across * x, across * y, z])),
    region: "exterior",
    wavenumber,
    probeRadius: PROBE_DISTANCE * Math.max(1, across),
  };
}

export const chargesSpheroid: Case = chargesCase(
  { id: "charges-spheroid", title: "The outside of a spheroid, with charges within it" },
  z.object(spheroidParameters(0.5)),
  ({ across, spread }) => aroundSpheroid(across, spread, 0),
);

export const radiatingSpheroid: Case = chargesCase(
  { id: "radiating-spheroid", title: "Waves that leave a spheroid, from sources within it" },
  z.object({
    ...spheroidParameters(0.25),
    k: z
      .number()
      .min(1e-9)
      .max(200)
      .default(Math.PI)
      .describe("wavenumber; π puts one wavelength along the axis"),
  }),
  ({ across, spread, k }) => aroundSpheroid(across, spread, k),
);

const TORUS = { radius: 2, section: 0.5, arms: 5 };

export const chargesTorus: Case = chargesCase(
  { id: "charges-torus", title: "The outside of a starfish torus, with charges within it" },
  z.object({
    ripple: z
      .number()
      .min(0)
      .max(0.4)
      .default(0.2)
      .describe("the section's radius is 0.5(1 + ripple cos 5t)"),
  }),
  ({ ripple }) => {
    const at: Meridian["at"] = (s) => {
      const t = Math.PI / 2 - s;
      const section = TORUS.section * (1 + ripple * Math.cos(TORUS.arms * t));
      return [TORUS.radius + section * Math.cos(t), section * Math.sin(t)];
    };
    return {
      bodies: [upright({ at, isRing: true })],
      sources: spiral(3).map(([x, y, z]) => [
        TORUS.radius * (x / Math.hypot(x, y)),
        TORUS.radius * (y / Math.hypot(x, y)),
        z / 10,
      ]),
      region: "exterior",
      wavenumber: 0,
      probeRadius: PROBE_DISTANCE * (TORUS.radius + TORUS.section * (1 + ripple)),
    };
  },
);
