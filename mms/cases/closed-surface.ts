/** Manufactured problems on a closed surface with no symmetry: Stokes flow across it, and charge carried on it. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { constantField, type ScalarField } from "../../problems/fields.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { Drop3dProblem } from "../../problems/kinds/drop-3d.ts";
import type { InterfaceStokes3dProblem } from "../../problems/kinds/interface-stokes-3d.ts";
import { ellipsoid, ORIGIN, scaled, spiral, type Vector } from "../../problems/space.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const SHARED = { family: "Manufactured", citation: "Manufactured solution" };
const COORDINATES = ["x", "y", "z"];
const BOX: Box = COORDINATES.map(() => [-2, 2]);
const SEMI_AXES: Vector = [1, 0.8, 1.3];

/** Copies of the surface, scaled to lie far from it on each side and as near as a thousandth. */
function stokesProbes(): Vector[] {
  const { at } = ellipsoid(SEMI_AXES);
  return [0.3, 0.999, 1.001, 1.7].flatMap((scale) => spiral(3).map((ray) => scaled(scale, at(ray))));
}

function stokeslets(lambda: number): Manufactured {
  const velocity = (from: string): string => `F/norm(${from}) + dot(${from}, F)*${from}/norm(${from})^3`;
  const pressure = (from: string): string => `2*dot(${from}, F)/norm(${from})^3`;
  return manufacture({
    domain: BOX,
    levelSet: COORDINATES.map((name, k) => `(${name}/${SEMI_AXES[k]})^2`).join(" + ") + " - 1",
    constants: { lambda, mu: { inside: lambda, outside: 1 } },
    fields: {
      a: "[x - 2, y - 1.5, z - 1]",
      b: "[x - 0.1, y - 0.2, z + 0.1]",
      F: "[0.48, -0.6, 0.64]",
      u: { inside: velocity("a"), outside: velocity("b") },
      p: { inside: `lambda*${pressure("a")}`, outside: pressure("b") },
      sigma: "mu*(grad(u) + transpose(grad(u))) - p*I",
    },
  });
}

export const mmsStokeslets3d: Case = defineCase({
  ...SHARED,
  id: "mms-stokeslets-3d",
  title: "Stokeslets on either side of an ellipsoid with three unequal axes",
  equations: [
    String.raw`\mu\nabla^2\mathbf{u} = \nabla p, \quad \nabla\cdot\mathbf{u} = 0`,
    String.raw`[\mathbf{u}] = \mathbf{v}, \quad [\sigma]\cdot\mathbf{n} = \mathbf{f}`,
  ],
  headline: { quantity: "u_surface", norm: "max" },
  parameters: z.object({
    lambda: z.number().min(1e-6).max(1e6).default(3).describe("viscosity ratio μ_in/μ_out"),
  }),
  problem: ({ lambda }): InterfaceStokes3dProblem => {
    const mms = stokeslets(lambda);
    return {
      kind: "interface-stokes-3d",
      surface: ellipsoid(SEMI_AXES),
      lambda,
      velocityJump: mms.vector("jump(u)"),
      tractionJump: mms.vector("jump(dot(sigma, n))"),
      probes: stokesProbes(),
    };
  },
  reference: ({ lambda }) => {
    const u = { levelSet: ellipsoid(SEMI_AXES).levelSet, ...stokeslets(lambda).sidedVector("u") };
    return {
      coordinates: COORDINATES,
      fields: { u: { exact: u, probes: stokesProbes() }, u_surface: { exact: u.inside } },
    };
  },
  formulas: ({ lambda }) => stokeslets(lambda).formulas(),
});

const transport = z.object({
  spin: z.number().min(-5).max(5).default(1).describe("rate of turning about a tilted axis"),
  growth: z.number().min(-0.5).max(0.25).default(0.2).describe("rate at which every length grows"),
  stretch: z.number().min(1).max(1.3).default(1.2).describe("the semi-axes are 1, 1/stretch and stretch"),
  slip: z.number().min(-2).max(2).default(0).describe("speed of an uneven flow along the surface"),
});

const END_TIME = 1;
const RAYS = 48;

/**
 * X undoes the growth and, by Rodrigues' formula, the turning. The slip is tangent to every level set, so it moves
 * charge and no shape; it is the one part of u whose gradient varies. The charge is no solution without its source.
 */
function carriedCharge({ spin, growth, stretch, slip }: z.output<typeof transport>): Manufactured {
  return manufacture({
    domain: BOX,
    levelSet: "L",
    constants: { w: spin, g: growth, s: stretch, v: slip },
    fields: {
      P: "[x, y, z]",
      k: "[2, -1, 2]/3",
      X: "exp(-g*t)*(cos(w*t)*P - sin(w*t)*cross(k, P) + (1 - cos(w*t))*dot(k, P)*k)",
      L: "dot(X, [1, 0, 0])^2 + (dot(X, [0, 1, 0])*s)^2 + (dot(X, [0, 0, 1])/s)^2 - 1",
      u: "g*P + w*cross(k, P) + v*x*cross(k, grad(L))/2",
      q: "exp(-2*g*t) + x*y*cos(2*t) + (z - x/2)*exp(-t)",
    },
  });
}

export const mmsSurfaceTransport: Case = defineCase({
  ...SHARED,
  id: "mms-surface-transport",
  title: "Charge on an ellipsoid that grows as it turns about a tilted axis",
  equations: [String.raw`\partial_t q + \mathbf u\cdot\nabla q + q\,\nabla_s\cdot\mathbf u = s`],
  headline: { quantity: "q", norm: "max" },
  parameters: transport,
  problem: (given): Drop3dProblem => {
    const mms = carriedCharge(given);
    const velocity = mms.vector("u");
    return {
      kind: "drop-3d",
      R: 1,
      Q: 1,
      lambda: 1,
      Ca: 1,
      electricRe: Number.POSITIVE_INFINITY,
      appliedField: ORIGIN,
      initialCharge: mms.initial("q"),
      chargeSource: mms.scalar("dt(q) + advect(u, q) + q*sdiv(u)"),
      stage: { type: "carried", endTime: END_TIME, velocity },
      surface: ellipsoid([1, 1 / given.stretch, given.stretch]),
      centre: ORIGIN,
      probes: [],
      rays: spiral(RAYS),
      box: BOX,
      potentialWalls: dirichletWalls(BOX, constantField(0)),
      velocityWalls: velocity.map((component) => dirichletWalls(BOX, component)),
      unbounded: true,
    };
  },
  reference: (given) => {
    const mms = carriedCharge(given);
    const [X, Y, Z] = mms.vector("X");
    const { stretch } = given;
    const radius: ScalarField = (...at) => 1 / Math.hypot(X(...at), Y(...at) * stretch, Z(...at) / stretch);
    return {
      coordinates: COORDINATES,
      time: END_TIME,
      fields: { q: { exact: mms.scalar("q") }, shape: { exact: radius, probes: spiral(RAYS) } },
    };
  },
  formulas: (given) => carriedCharge(given).formulas(),
});
