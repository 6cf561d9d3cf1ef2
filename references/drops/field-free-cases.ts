/**
 * A sphere with the field switched off: at rest, and pushed along z by the surface force f = cos θ n.
 *
 * That force is buoyancy, so the flow is that of Hadamard and Rybczynski, and the sphere rises at
 * U = 2(1 + λ)/(3(2 + 3λ)) without deforming. With ρ² = r² + z² from its centre and c = 1/(3(2 + 3λ)),
 *
 *   inside    u = c rz,   w = U + c(1 − 2r² − z²),   p = 2/Ca − 10λcz
 *   outside   u = rz/(6ρ³) − 3λc rz/(2ρ⁵),   w = (1/ρ + z²/ρ³)/6 + λc(1/ρ³ − 3z²/ρ⁵)/2,   p = z/(3ρ³).
 *
 * At Ca = 1 the unit of stress is γ/a, and that of time μ_out a/γ.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { DropProblem } from "../../problems/kinds/drop.ts";
import type { Reference } from "../../problems/reference.ts";
import { dropSpace, shapeField } from "./exact-fields.ts";
import type { Local } from "./frame.ts";
import {
  boxParameters,
  capillaryNumber,
  dropProblem,
  type PlacedDrop,
  placeDrop,
  viscosityRatio,
} from "./setting.ts";
import type { Flow } from "./taylor-flow.ts";
import { FAMILY } from "./wording.ts";

/** U is at most 1/3, so within this time the rays that measure the shape still start inside the drop. */
const LONGEST_RUN = 2.5;

const parameters = z.object({
  lambda: viscosityRatio,
  Ca: capillaryNumber(1).describe("unit of stress over γ/a"),
  time: z
    .number()
    .min(0)
    .max(LONGEST_RUN)
    .default(2)
    .describe("length of the run; at 0 the interface is held"),
  ...boxParameters,
});
type Parameters = z.output<typeof parameters>;

interface RisingSphere {
  readonly speed: number;
  readonly flow: Flow;
  readonly levelSet: Local<number>;
}

/** `push` is the amplitude of the surface force. */
function risingSphere({ lambda, Ca }: Parameters, push: number): RisingSphere {
  const c = push / (3 * (2 + 3 * lambda));
  const speed = 2 * (1 + lambda) * c;
  const [stokeslet, dipole] = [push / 6, (lambda * c) / 2];
  const moving =
    <T>(field: (r: number, height: number, rho: number) => T): Local<T> =>
    (along, r, t) =>
      field(r, along - speed * t, Math.hypot(r, along - speed * t));
  const u: Flow["u"] = {
    inside: moving((r, height) => [speed + c * (1 - 2 * r * r - height * height), c * r * height]),
    outside: moving((r, height, rho) => {
      const radial = height * (stokeslet / rho ** 3 - (3 * dipole) / rho ** 5);
      return [stokeslet / rho + dipole / rho ** 3 + radial * height, radial * r];
    }),
  };
  const p: Flow["p"] = {
    inside: moving((_r, height) => 2 / Ca - 10 * lambda * c * height),
    outside: moving((_r, height, rho) => (2 * stokeslet * height) / rho ** 3),
  };
  return { speed, flow: { u, p }, levelSet: moving((_r, _height, rho) => rho - 1) };
}

function place(given: Parameters): PlacedDrop {
  return placeDrop({ ...given, geometry: "axisymmetric", R: 1, Q: 1 });
}

function problemOf(given: Parameters, push: number): DropProblem {
  const stage =
    given.time === 0 ? { type: "frozen-flow" as const } : { type: "transient" as const, endTime: given.time };
  const problem = dropProblem(place(given), stage, risingSphere(given, push).flow.u.outside);
  if (push === 0) return { ...problem, appliedField: 0 };
  const perLength = (r: number, height: number): number => (push * height) / (r * r + height * height);
  return {
    ...problem,
    appliedField: 0,
    mirrored: false,
    surfaceForce: [(r, height) => r * perLength(r, height), (r, height) => height * perLength(r, height)],
  };
}

function referenceOf(given: Parameters, push: number): Reference {
  const drop = place(given);
  const { scalar, vector } = drop.frame;
  const sphere = risingSphere(given, push);
  const levelSet = scalar(sphere.levelSet);
  const u = { levelSet, inside: vector(sphere.flow.u.inside), outside: vector(sphere.flow.u.outside) };
  const p = { levelSet, inside: scalar(sphere.flow.p.inside), outside: scalar(sphere.flow.p.outside) };
  const fields = {
    u: { exact: u, probes: drop.probes },
    u_grid: { exact: u },
    p_grid: { exact: p, upToConstant: true },
    u_surface: { exact: u.inside },
  };
  if (given.time === 0) return { ...dropSpace("axisymmetric"), fields };
  const rise = sphere.speed * given.time;
  const shape = shapeField(
    drop,
    (theta) => rise * Math.cos(theta) + Math.sqrt(1 - (rise * Math.sin(theta)) ** 2),
  );
  return { ...dropSpace("axisymmetric"), time: given.time, fields: { ...fields, shape }, values: { D: 0 } };
}

function fieldFreeCase(
  push: number,
  words: Pick<Case, "id" | "title" | "citation">,
  formulas: string[],
): Case {
  return defineCase({
    ...words,
    family: FAMILY,
    equations: [
      String.raw`\mu\nabla^2\mathbf u = \nabla p, \quad \nabla\cdot\mathbf u = 0, \quad [\mathbf u] = 0`,
      String.raw`[-pI + \mu(\nabla\mathbf u + \nabla\mathbf u^T)]\cdot\mathbf n ${push === 0 ? "" : String.raw`+ \cos\theta\,\mathbf n`} = \kappa\mathbf n/\mathrm{Ca}`,
    ],
    headline: { quantity: "u", norm: "max" },
    parameters,
    problem: (given) => problemOf(given, push),
    reference: (given) => referenceOf(given, push),
    formulas: () => formulas,
  });
}

export function restingCase(): Case {
  return fieldFreeCase(
    0,
    {
      id: "resting-drop-axisymmetric",
      title: "A sphere at rest under its own tension",
      citation: "Young–Laplace law",
    },
    [String.raw`\mathbf u = 0, \quad p^- - p^+ = 2/\mathrm{Ca}`],
  );
}

export function translatingCase(): Case {
  return fieldFreeCase(
    1,
    {
      id: "translating-drop-axisymmetric",
      title: "A sphere that rises without deforming",
      citation: "Hadamard 1911; Rybczynski 1911",
    },
    [
      String.raw`U = 2(1 + \lambda)c, \quad c = \frac{1}{3(2 + 3\lambda)}`,
      String.raw`u^- = c\,rz, \quad w^- = U + c\,(1 - 2r^2 - z^2), \quad p^- = 2/\mathrm{Ca} - 10\lambda c\,z`,
    ],
  );
}
