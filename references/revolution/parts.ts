/** Answers for the parts of a Nyström method: logarithmic integrals, ring kernels and a sphere's layers. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { ScalarField } from "../../problems/fields.ts";
import type { LayerPotentialsProblem } from "../../problems/kinds/layer-potentials.ts";
import type { LogQuadratureProblem } from "../../problems/kinds/log-quadrature.ts";
import type { RingKernelsProblem } from "../../problems/kinds/ring-kernels.ts";
import type { ExactField } from "../../problems/reference.ts";
import { harmonic } from "../drops-3d/mode-cases.ts";
import { COORDINATES, directionOf } from "../drops-3d/setting.ts";
import { integrate } from "../special/quadrature.ts";
import { FAMILY, spheroid, upright } from "./charges.ts";

function sumOfPowers(degree: number, term: (power: number) => number): number {
  let sum = 0;
  for (let power = 0; power <= degree; power++) sum += term(power);
  return sum;
}

export const logIntegrals: Case = defineCase({
  id: "log-integrals",
  title: "Polynomials, and polynomials times a logarithm",
  family: FAMILY,
  citation: "Closed form",
  equations: [String.raw`I(t) = \int_0^1 (1 - \ln|x - t|)\sum_{k=0}^{p}(x - t)^k\,dx`],
  headline: { quantity: "integral", norm: "max" },
  parameters: z.object({
    degree: z.int().min(0).max(60).default(19).describe("degree p of the polynomials"),
    growth: z.number().min(1).max(100).default(1).describe("width of each panel over that of the one before"),
  }),
  problem: ({ degree, growth }): LogQuadratureProblem => ({
    kind: "log-quadrature",
    integrand: (u) => (1 - Math.log(Math.abs(u))) * sumOfPowers(degree, (k) => u ** k),
    growth,
  }),
  reference: ({ degree }) => {
    const primitive = (u: number): number =>
      u === 0
        ? 0
        : sumOfPowers(degree, (k) => (u ** (k + 1) * (1 + 1 / (k + 1) - Math.log(Math.abs(u)))) / (k + 1));
    return { coordinates: ["x"], fields: { integral: { exact: (t) => primitive(1 - t) - primitive(-t) } } };
  },
});

/** The source ring has radius 1, and the target lies from it in the direction (0.6, 0.8). */
function ringsAt(excess: number): RingKernelsProblem {
  const distance = 0.6 * excess + Math.sqrt((0.6 * excess) ** 2 + 2 * excess);
  return {
    kind: "ring-kernels",
    radius: 1,
    normal: [0.96, -0.28],
    separation: [0.6 * distance, 0.8 * distance],
  };
}

export const ringModes: Case = defineCase({
  id: "ring-modes",
  title: "Fourier modes of Laplace's kernels between two rings",
  family: FAMILY,
  citation: "Adaptive Gauss quadrature of the definitions",
  equations: [
    String.raw`s_m = \frac{1}{\sqrt{2\pi}}\oint\frac{\cos m\theta}{4\pi\rho}\,d\theta, \quad d_m = \mathbf n'\cdot\nabla' s_m`,
  ],
  headline: { quantity: "d", norm: "max" },
  parameters: z.object({
    excess: z
      .number()
      .min(1e-10)
      .max(1e6)
      .default(0.01)
      .describe("χ − 1: the rings' squared distance over 2rr′"),
  }),
  problem: ({ excess }) => ringsAt(excess),
  reference: ({ excess }) => {
    const { normal, separation } = ringsAt(excess);
    const [dr, dz] = separation;
    const mode = (kernel: (rho: number, along: number) => number): ExactField => ({
      exact: (m) => {
        const integrand = (theta: number): number => {
          const lag = 2 * (1 + dr) * Math.sin(theta / 2) ** 2;
          const rho = Math.sqrt(dr * dr + dz * dz + 2 * lag);
          return Math.cos(m * theta) * kernel(rho, normal[0] * (dr - lag) + normal[1] * dz);
        };
        return integrate(integrand, 0, Math.PI) / (2 * Math.PI) ** 1.5;
      },
      // Each mode costs thousands of points, and a recurrence cannot be right at these and wrong between.
      region: (m) => m < 4 || m === 10 || m % 50 === 0,
    });
    return {
      coordinates: ["m"],
      fields: { s: mode((rho) => 1 / rho), d: mode((rho, along) => along / rho ** 3) },
    };
  },
});

/** Terms of the continued fraction beyond the turning point; each gains at least a factor of two for k ≤ 50. */
const FRACTION_TERMS = 60;

/** Eigenvalues of S and D, as real and imaginary parts: ik jₗhₗ and ik² jₗ′hₗ − ½. */
function waveEigenvalues(l: number, k: number): number[][] {
  let [y, nextY] = [-Math.cos(k) / k, -Math.cos(k) / k ** 2 - Math.sin(k) / k];
  for (let n = 1; n <= l; n++) [y, nextY] = [nextY, ((2 * n + 1) / k) * nextY - y];
  let ratio = 0;
  for (let n = l + Math.ceil(k) + FRACTION_TERMS; n > l; n--) ratio = 1 / ((2 * n + 1) / k - ratio);
  // ratio is jₗ₊₁/jₗ, and the Wronskian jₗ₊₁yₗ − jₗyₗ₊₁ is 1/k².
  const j = 1 / (k * k * (ratio * y - nextY));
  const slope = (l / k - ratio) * j;
  return [
    [-k * j * y, k * j * j],
    [-k * k * slope * y - 0.5, k * k * slope * j],
  ];
}

function harmonicOf(degree: number, factor: number): ScalarField {
  return (x, y, z) => factor * harmonic(degree, directionOf([x, y, z]));
}

export const sphereLayers: Case = defineCase({
  id: "sphere-layers",
  title: "Single and double layers of an oblique harmonic on the unit sphere",
  family: FAMILY,
  citation: "Separation of variables",
  equations: [
    String.raw`SY_l = \frac{Y_l}{2l + 1}, \quad DY_l = -\frac{Y_l}{2(2l + 1)}`,
    String.raw`S_kY_l = ik\,j_l(k)h_l(k)\,Y_l, \quad D_kY_l = \left(ik^2j_l'(k)h_l(k) - \tfrac12\right)Y_l`,
  ],
  headline: { quantity: "double", norm: "max" },
  parameters: z.object({
    degree: z.int().min(0).max(30).default(8).describe("degree l of the harmonic, which holds every order"),
    k: z
      .number()
      .min(0)
      .max(50)
      .refine((k) => k === 0 || k >= 1e-3, "expected 0, or at least 0.001")
      .default(0)
      .describe("wavenumber"),
  }),
  problem: ({ degree, k }): LayerPotentialsProblem => ({
    kind: "layer-potentials",
    body: upright(spheroid(1)),
    wavenumber: k,
    density: harmonicOf(degree, 1),
  }),
  reference: ({ degree: l, k }) => {
    const eigenvalues = k > 0 ? waveEigenvalues(l, k) : [[1 / (2 * l + 1)], [-0.5 / (2 * l + 1)]];
    const [single, double] = eigenvalues.map((parts) => ({
      exact: parts.map((part) => harmonicOf(l, part)),
    }));
    return { coordinates: COORDINATES, fields: { single, double } };
  },
});
