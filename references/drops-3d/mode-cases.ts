/**
 * One spherical harmonic on the unit sphere, with no applied field: as a charge, as a twisting force, and as
 * a bulge. The harmonic is Y = Re((a + ib)·x)ⁿ, with a and b orthonormal and oblique, so it holds every order m.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Samples } from "../../problems/solution.ts";
import { cross, inner, scaled, shifted, type Vector } from "../../problems/space.ts";
import { electricParameters, viscosityRatio } from "../drops/setting.ts";
import { FLOW_EQUATIONS } from "../drops/wording.ts";
import { fitSamples } from "./measure.ts";
import {
  boxParameters,
  type Centred,
  CHARGED_EQUATIONS,
  COORDINATES,
  directionOf,
  dropProblem,
  FAMILY,
  placeDrop,
  potentialFields,
  velocityFields,
} from "./setting.ts";

const A: Vector = [2 / 3, 1 / 3, 2 / 3];
const B: Vector = [1 / 3, 2 / 3, -2 / 3];

/** ((a + ib)·x)ⁿ. */
function power(n: number, x: Vector): readonly [number, number] {
  const [real, imaginary] = [inner(A, x), inner(B, x)];
  const [modulus, angle] = [Math.hypot(real, imaginary) ** n, n * Math.atan2(imaginary, real)];
  return [modulus * Math.cos(angle), modulus * Math.sin(angle)];
}

/** rⁿY. */
export function harmonic(n: number, x: Vector): number {
  return power(n, x)[0];
}

/** x × ∇(rⁿY). */
function twist(n: number, x: Vector): Vector {
  const [real, imaginary] = power(n - 1, x);
  return cross(x, shifted(scaled(n * real, A), -n * imaginary, B));
}

/** Turns a solution of degree n that is regular inside into the one that decays outside. */
function decay(n: number, x: Vector): number {
  return inner(x, x) ** (-n - 0.5);
}

/** The multiple of Y in samples of a field, beside a constant. */
function amplitudeOf(samples: Samples, centre: Vector, n: number): number {
  return fitSamples(samples, centre, (x) => [harmonic(n, directionOf(x)), 1])[0];
}

function degree(least: number): z.ZodDefault<z.ZodNumber> {
  return z.number().int().min(least).max(30).default(3).describe("degree n of the harmonic");
}

export function chargeModeCase(): Case {
  const parameters = z.object({
    degree: degree(1),
    ...electricParameters,
    time: z.number().min(0).max(20).default(0).describe("length of the run, in the mode's relaxation time"),
    ...boxParameters,
  });
  type Given = z.output<typeof parameters>;
  const potential = ({ degree: n, Q }: Given): readonly [Centred<number>, Centred<number>] => {
    const inside: Centred<number> = (x, t) => (Math.exp(-t) * harmonic(n, x)) / (n + 1 + Q * n);
    return [inside, (x, t) => inside(x, t) * decay(n, x)];
  };
  const charge =
    (n: number): Centred<number> =>
    (x, t) =>
      Math.exp(-t) * harmonic(n, directionOf(x));
  return defineCase({
    id: "sphere-charge-mode",
    title: "One harmonic of charge on a held sphere, and its decay",
    family: FAMILY,
    citation: "Separation of variables",
    equations: CHARGED_EQUATIONS,
    headline: { quantity: "phi", norm: "max" },
    parameters,
    problem: (given) => {
      const [place, { degree: n, R, Q, time }] = [placeDrop(given), given];
      const atRest = { type: "carried", endTime: time, velocity: place.vector(() => [0, 0, 0]) } as const;
      const drop = {
        R,
        Q,
        electricRe: (n + 1 + R * n) / (n + 1 + Q * n),
        initialCharge: place.scalar((x) => charge(n)(x, 0)),
        stage: time === 0 ? ({ type: "field" } as const) : atRest,
      };
      return dropProblem(place, drop, { disturbance: potential(given)[1] });
    },
    reference: (given) => {
      const [place, { degree: n, Q, time }] = [placeDrop(given), given];
      // x × (x × ∇Y) is minus the gradient of Y along the surface.
      const field =
        (radial: number): Centred<Vector> =>
        (x, t) => {
          const e = directionOf(x);
          return scaled(
            Math.exp(-t) / (n + 1 + Q * n),
            shifted(cross(e, twist(n, e)), radial * harmonic(n, e), e),
          );
        };
      const fields = {
        ...potentialFields(place, [0, 0, 0], potential(given)),
        E_in: { exact: place.vector(field(-n)) },
        E_out: { exact: place.vector(field(n + 1)) },
        q: { exact: place.scalar(charge(n)) },
      };
      return { coordinates: COORDINATES, time, fields, values: { amplitude: Math.exp(-time) } };
    },
    formulas: () => [
      String.raw`q = e^{-t}\,Y_n, \quad \phi = \frac{q}{n + 1 + Qn} \text{ at } r = 1, \quad \mathrm{Re}_E = \frac{n + 1 + Rn}{n + 1 + Qn}`,
    ],
    measure: ({ fields }, given) =>
      "q" in fields
        ? { values: { amplitude: amplitudeOf(fields.q, placeDrop(given).centre, given.degree) } }
        : {},
  });
}

export function twistModeCase(): Case {
  const parameters = z.object({ degree: degree(1), lambda: viscosityRatio.default(3), ...boxParameters });
  const flow = ({
    degree: n,
    lambda,
  }: z.output<typeof parameters>): readonly [Centred<Vector>, Centred<Vector>] => {
    const inside: Centred<Vector> = (x) => scaled(1 / (n + 2 + lambda * (n - 1)), twist(n, x));
    return [inside, (x, t) => scaled(decay(n, x), inside(x, t))];
  };
  return defineCase({
    id: "sphere-twist-mode",
    title: "A held sphere driven by one harmonic of twisting force",
    family: FAMILY,
    citation: "Separation of variables",
    equations: [...FLOW_EQUATIONS.slice(2), String.raw`\mathbf f = \mathbf x\times\nabla Y_n`],
    headline: { quantity: "u", norm: "max" },
    parameters,
    problem: (given) => {
      const surfaceForce = placeDrop({ ...given, offset: 0 }).vector((x) =>
        twist(given.degree, directionOf(x)),
      );
      const drop = { lambda: given.lambda, surfaceForce, stage: { type: "frozen-flow" } } as const;
      return dropProblem(placeDrop(given), drop, { u: flow(given)[1] });
    },
    reference: (given) => ({
      coordinates: COORDINATES,
      fields: velocityFields(placeDrop(given), flow(given)),
    }),
    formulas: () => [String.raw`\mathbf u = \frac{\mathbf f}{n + 2 + \lambda(n - 1)} \text{ at } r = 1`],
  });
}

/** The rate at which a small bulge of degree n decays, in units of γ/(μ_out a). */
function relaxationRate(n: number, lambda: number): number {
  const first = (2 * n * n + 4 * n + 3) * lambda + 2 * n * (n + 2);
  const second = 2 * (n * n - 1) * lambda + 2 * n * n + 1;
  return ((n - 1) * n * (n + 1) * (n + 2) * (2 * n + 1) * (1 + lambda)) / (first * second);
}

export function shapeModeCase(): Case {
  return defineCase({
    id: "sphere-shape-mode",
    title: "A slightly deformed drop that tension makes round",
    family: FAMILY,
    citation: "Linear theory of Stokes flow about a sphere",
    equations: [
      ...FLOW_EQUATIONS.slice(2),
      String.raw`r = 1 + A\,e^{-\mathrm{rate}\cdot t}\,Y_n, \quad \mathrm{Ca} = 1`,
    ],
    headline: { quantity: "rate", norm: "max" },
    parameters: z.object({
      degree: degree(2),
      lambda: viscosityRatio,
      amplitude: z.number().min(1e-8).max(0.2).default(1e-5).describe("height A of the bulge at the start"),
      ...boxParameters,
    }),
    problem: (given) => {
      const [place, { degree: n, lambda, amplitude }] = [placeDrop(given, 1 + given.amplitude), given];
      const radius = (x: Vector): number => 1 + amplitude * harmonic(n, directionOf(x));
      const surface = {
        at: (direction: Vector) => shifted(place.centre, radius(direction), direction),
        levelSet: place.scalar((x) => Math.hypot(...x) - radius(x)),
      };
      return dropProblem(place, { lambda, surface, stage: { type: "transient", endTime: (1 + lambda) / n } });
    },
    reference: ({ degree: n, lambda, amplitude }) => {
      const rate = relaxationRate(n, lambda);
      return {
        coordinates: COORDINATES,
        time: (1 + lambda) / n,
        values: { rate },
        uncertainty: { rate: amplitude * rate },
      };
    },
    formulas: () => [
      String.raw`\mathrm{rate} = \frac{(n - 1)n(n + 1)(n + 2)(2n + 1)(1 + \lambda)}{[(2n^2 + 4n + 3)\lambda + 2n(n + 2)][2(n^2 - 1)\lambda + 2n^2 + 1]}`,
    ],
    measure: ({ fields }, given) => {
      if (!("shape" in fields)) return {};
      const left = amplitudeOf(fields.shape, placeDrop(given).centre, given.degree) / given.amplitude;
      return { values: { rate: (-Math.log(Math.abs(left)) * given.degree) / (1 + given.lambda) } };
    },
  });
}
