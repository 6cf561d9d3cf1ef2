/**
 * Manufactured problems in all of space and without sources, as a boundary method needs them. Each side has
 * a solution whose singularities lie on the other, and the jumps across an egg-shaped interface follow.
 */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import {
  type Box,
  type ClosedCurve,
  dirichletWalls,
  type PlaneGeometry,
  type Point,
} from "../../problems/geometry.ts";
import type { InterfacePoissonProblem } from "../../problems/kinds/interface-poisson.ts";
import type { InterfaceStokesProblem } from "../../problems/kinds/interface-stokes.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";
import type { ModelDefinition } from "../model.ts";

const AXES = { planar: ["x", "y"], axisymmetric: ["r", "z"] };

/** The distance from the origin is 1 + 0.1 cos θ + 0.15 cos 2θ, with θ measured from the second axis. */
function egg(geometry: PlaneGeometry): ClosedCurve {
  const radius = (cos: number): number => 0.85 + 0.1 * cos + 0.3 * cos * cos;
  const turn = geometry === "planar" ? -1 : 1;
  return {
    at: (s) => [turn * radius(Math.cos(s)) * Math.sin(s), radius(Math.cos(s)) * Math.cos(s)],
    levelSet: (x, y) => Math.hypot(x, y) - radius(y / Math.hypot(x, y)),
  };
}

function boxOf(geometry: PlaneGeometry): Box {
  return [
    [geometry === "planar" ? -2 : 0, 2],
    [-2, 2],
  ];
}

function eggModel(
  geometry: PlaneGeometry,
  definition: Pick<ModelDefinition, "constants" | "fields">,
): Manufactured {
  const [x, y] = AXES[geometry];
  const rho = `hypot(${x}, ${y})`;
  const levelSet = `${rho} - 0.85 - 0.1*${y}/${rho} - 0.3*${y}^2/(${x}^2 + ${y}^2)`;
  return manufacture({ coordinates: geometry, domain: boxOf(geometry), levelSet, ...definition });
}

/** Copies of the curve, scaled to lie far from it on each side and as near as a millionth. */
function probesOf(geometry: PlaneGeometry): Point[] {
  const { at } = egg(geometry);
  const span = (geometry === "planar" ? 2 : 1) * Math.PI;
  const ring = (count: number, scale: number): Point[] =>
    Array.from({ length: count }, (_, k) => at((span * k) / count).map((x) => scale * x));
  // The error on the curve swings within each element, so it takes many points to find its peak.
  const nearest = geometry === "planar" ? 401 : 199;
  return [
    ...[0.4, 0.97, 1.03, 1.5].flatMap((scale) => ring(23, scale)),
    ...ring(nearest, 1 - 1e-6),
    ...ring(nearest, 1 + 1e-6),
  ];
}

const contrast = (fallback: number, description: string): z.ZodDefault<z.ZodNumber> =>
  z.number().min(1e-6).max(1e6).default(fallback).describe(description);

const SHARED = { family: "Manufactured", citation: "Manufactured solution" };

/** Inside, a solution of ∇²φ = k²φ. Outside, a uniform field and charges within the egg, of zero sum in the plane. */
const POTENTIALS = {
  planar: {
    inside: "exp(hypot(k, 1)*(y - 1.25))*cos(x + 0.3)",
    outside: "log(hypot(x - 0.1, y - 0.3)/hypot(x + 0.1, y + 0.2)) - y",
  },
  axisymmetric: {
    inside: "exp(k*(1.25 - hypot(r, z - 2.5)))/hypot(r, z - 2.5) + exp(k*(z - 1.25))",
    outside: "1/hypot(r, z - 0.3) - z",
  },
};

function poissonCase(geometry: PlaneGeometry): Case {
  const parameters = z.object({
    R: contrast(5, "β inside over β outside"),
    k: z
      .number()
      .min(0)
      .max(10)
      .default(geometry === "planar" ? 0 : 1.5)
      .describe("√(c/β) inside"),
  });
  const model = ({ R, k }: z.output<typeof parameters>): Manufactured =>
    eggModel(geometry, {
      constants: { k, beta: { inside: R, outside: 1 } },
      fields: { phi: POTENTIALS[geometry] },
    });
  return defineCase({
    ...SHARED,
    id: `mms-unbounded-poisson-${geometry}`,
    title: "Jumps in value and flux across an egg-shaped interface in a uniform field",
    equations: [
      String.raw`\nabla^2\phi = k^2\phi \text{ inside}, \quad \nabla^2\phi = 0 \text{ outside}`,
      String.raw`[\phi] = v, \quad [\beta\,\partial_n\phi] = w`,
    ],
    headline: { quantity: "phi", norm: "max" },
    parameters,
    problem: (given): InterfacePoissonProblem => {
      const mms = model(given);
      return {
        kind: "interface-poisson",
        geometry,
        curve: egg(geometry),
        coefficient: { inside: given.R, outside: 1 },
        screening: { inside: given.R * given.k ** 2, outside: 0 },
        valueJump: mms.scalar("jump(phi)"),
        fluxJump: mms.scalar("jump(beta*dn(phi))"),
        valueJumpLaplacian: mms.scalar("slaplacian(jump(phi))"),
        radialComponent: false,
        box: boxOf(geometry),
        walls: dirichletWalls(boxOf(geometry), mms.scalar("phi", "outside"), geometry),
        unbounded: { appliedField: [0, 1] },
        probes: probesOf(geometry),
      };
    },
    reference: (given) => {
      const mms = model(given);
      const phi = { levelSet: egg(geometry).levelSet, ...mms.sided("phi") };
      const fields = {
        phi: { exact: phi, probes: probesOf(geometry) },
        phi_grid: { exact: phi },
        phi_surface: { exact: phi.inside },
        dphi_dn_in: { exact: mms.scalar("dn(phi)", "inside") },
        dphi_dn_out: { exact: mms.scalar("dn(phi)", "outside") },
      };
      return { coordinates: AXES[geometry], fields };
    },
    formulas: (given) => model(given).formulas(),
  });
}

/** Velocity and pressure, at unit viscosity, of a point force F at the end of the vector `from`. */
function stokeslet(
  geometry: PlaneGeometry,
  from: string,
  F: string,
): { readonly u: string; readonly p: string } {
  const [rho, along] = [`norm(${from})`, `dot(${from}, ${F})`];
  return geometry === "planar"
    ? { u: `(${along}*${from}/${rho}^2 - log(${rho})*${F})`, p: `2*${along}/${rho}^2` }
    : { u: `(${F}/${rho} + ${along}*${from}/${rho}^3)`, p: `2*${along}/${rho}^3` };
}

/** The plane has two opposite forces within the egg, which exert a torque but let the flow decay. */
function stokesFields(geometry: PlaneGeometry): ModelDefinition["fields"] {
  const isPlanar = geometry === "planar";
  const positions: Record<string, string> = isPlanar
    ? { a: "[x - 1.5, y - 2.5]", b: "[x - 0.1, y - 0.3]", c: "[x + 0.1, y + 0.2]", F: "[0.6, 0.8]" }
    : { a: "[r, z - 2.5]", b: "[r, z - 0.3]", F: "[0, 1]" };
  const [a, b, c] = ["a", "b", "c"].map((from) => stokeslet(geometry, from, "F"));
  return {
    ...positions,
    u: { inside: a.u, outside: isPlanar ? `${b.u} - ${c.u}` : b.u },
    p: { inside: `lambda*${a.p}`, outside: isPlanar ? `${b.p} - ${c.p}` : b.p },
    sigma: "mu*(grad(u) + transpose(grad(u))) - p*I",
  };
}

function stokesCase(geometry: PlaneGeometry): Case {
  const model = (lambda: number): Manufactured =>
    eggModel(geometry, {
      constants: { lambda, mu: { inside: lambda, outside: 1 } },
      fields: stokesFields(geometry),
    });
  return defineCase({
    ...SHARED,
    id: `mms-stokeslets-${geometry}`,
    title: "Stokeslets on either side of an egg-shaped interface",
    equations: [
      String.raw`\mu\nabla^2\mathbf{u} = \nabla p, \quad \nabla\cdot\mathbf{u} = 0`,
      String.raw`[\mathbf{u}] = \mathbf{v}, \quad [\sigma]\cdot\mathbf{n} = \mathbf{f}`,
    ],
    headline: { quantity: "u", norm: "max" },
    parameters: z.object({ lambda: contrast(10, "viscosity ratio μ_in/μ_out") }),
    problem: ({ lambda }): InterfaceStokesProblem => {
      const mms = model(lambda);
      return {
        kind: "interface-stokes",
        geometry,
        curve: egg(geometry),
        lambda,
        velocityJump: mms.vector("jump(u)"),
        tractionJump: mms.vector("jump(dot(sigma, n))"),
        probes: probesOf(geometry),
      };
    },
    reference: ({ lambda }) => {
      const mms = model(lambda);
      const [{ levelSet }, probes] = [egg(geometry), probesOf(geometry)];
      const u = { levelSet, ...mms.sidedVector("u") };
      const p = { levelSet, ...mms.sided("p") };
      return {
        coordinates: AXES[geometry],
        fields: { u: { exact: u, probes }, p: { exact: p, probes }, u_surface: { exact: u.inside } },
      };
    },
    formulas: ({ lambda }) => model(lambda).formulas(),
  });
}

export const mmsUnboundedPoissonPlanar: Case = poissonCase("planar");
export const mmsUnboundedPoissonAxisymmetric: Case = poissonCase("axisymmetric");
export const mmsStokesletsPlanar: Case = stokesCase("planar");
export const mmsStokesletsAxisymmetric: Case = stokesCase("axisymmetric");
