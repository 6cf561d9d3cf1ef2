/** A manufactured flow of an ohmic fluid whose every property varies, with free charge and the Maxwell stress. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { TwoFluidProblem } from "../../problems/kinds/two-fluid.ts";
import { NAVIER_STOKES_MAXWELL } from "../equations.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  geometry: z
    .enum(["planar", "axisymmetric"])
    .default("planar")
    .describe("a periodic square, or a periodic pipe whose wall is an electrode"),
  ratio: z.number().min(1).max(100).default(3).describe("largest over smallest of ε, and of K"),
  contrast: z.number().min(1).max(100).default(2).describe("largest over smallest of ρ, and of μ"),
  viscosity: z.number().min(0.005).max(10).default(0.03).describe("the geometric mean of μ"),
  endTime: z.number().min(0.01).max(10).default(0.2).describe("time at which the fields are compared"),
});
type Parameters = z.output<typeof parameters>;

const BOX: Box = [
  [0, 1],
  [0, 1],
];
const PERIODIC = [{ type: "periodic" }, { type: "periodic" }] as const;

const FIELDS = {
  planar: {
    u: "curl(sin(2*pi*x + t)*sin(2*pi*y)/(2*pi)) + [0.3, -0.2]",
    p: "cos(2*pi*x)*cos(2*pi*y)*cos(t)",
    phi: "cos(2*pi*x)*sin(2*pi*y + 2*t)/8",
    a: "sin(2*pi*(x + y) - t)",
    b: "cos(2*pi*x + t)*cos(2*pi*y)",
  },
  axisymmetric: {
    u: "curl(r*(1 - r^2)^2*sin(2*pi*z + t)/2) + [0, 0.2]",
    p: "cos(pi*r)*cos(2*pi*z)*cos(t)",
    phi: "cos(2*r)*sin(2*pi*z + 2*t)/8 + r^2/4",
    a: "cos(pi*r)*sin(2*pi*z - t)",
    b: "cos(pi*r)*cos(2*pi*z + t)",
  },
};

function modelOf({ geometry, ratio, contrast, viscosity, endTime }: Parameters): Manufactured {
  return manufacture({
    coordinates: geometry,
    domain: BOX,
    time: [0, endTime],
    constants: { c_e: ratio, c_m: contrast, mu_0: viscosity },
    fields: {
      ...FIELDS[geometry],
      eps: "c_e^(a/2)",
      K: "2*c_e^(b/2)",
      rho: "c_m^(b/2)",
      mu: "mu_0*c_m^(a/2)",
      rho_e: "-div(eps*grad(phi))",
    },
  });
}

export const mmsTwoFluid: Case = defineCase({
  id: "mms-two-fluid",
  title: "A charged vortex in a graded ohmic fluid",
  family: "Manufactured",
  citation: "Manufactured solution",
  equations: [
    String.raw`\rho\frac{D\mathbf u}{Dt} = -\nabla p + \nabla\cdot\mu(\nabla\mathbf u + \nabla\mathbf u^T) + \nabla\cdot\varepsilon(\mathbf E\mathbf E - \tfrac12E^2 I) + \mathbf f, \qquad \nabla\cdot\mathbf u = 0`,
    String.raw`\partial_t\rho_e + \nabla\cdot(\rho_e\mathbf u + K\mathbf E) = g, \qquad \nabla\cdot(\varepsilon\nabla\phi) = -\rho_e`,
  ],
  headline: { quantity: "u_grid", norm: "l2" },
  parameters,
  problem: (given): TwoFluidProblem => {
    const { geometry, endTime } = given;
    const mms = modelOf(given);
    const isPlanar = geometry === "planar";
    const charge = mms.initial("rho_e");
    const pipeWall = { type: "potential", data: mms.wallValue("phi", 0, "upper") } as const;
    return {
      kind: "two-fluid",
      geometry,
      box: BOX,
      sides: [isPlanar ? ["periodic", "periodic"] : ["axis", "wall"], ["periodic", "periodic"]],
      velocityWalls: mms.vector("u").map((component) => dirichletWalls(BOX, component, geometry)),
      density: mms.scalar("rho"),
      viscosity: mms.scalar("mu"),
      tension: 0,
      electric: {
        permittivity: mms.scalar("eps"),
        conductivity: mms.scalar("K"),
        boundaries: [isPlanar ? PERIODIC : [{ type: "even" }, pipeWall], PERIODIC],
        charge: { inside: charge, outside: charge },
        source: mms.scalar("dt(rho_e) + div(rho_e*u - K*grad(phi))"),
      },
      velocity: [mms.initial("dot(u, [1, 0])"), mms.initial("dot(u, [0, 1])")],
      force: mms.vector(NAVIER_STOKES_MAXWELL.sources.momentum),
      stage: { type: "free", endTime },
      probes: [],
    };
  },
  reference: (given) => {
    const mms = modelOf(given);
    const isPlanar = given.geometry === "planar";
    return {
      coordinates: isPlanar ? ["x", "y"] : ["r", "z"],
      time: given.endTime,
      fields: {
        u_grid: { exact: mms.vector("u") },
        p_grid: { exact: mms.scalar("p"), upToConstant: true },
        phi_grid: { exact: mms.scalar("phi"), upToConstant: isPlanar },
        charge_grid: { exact: mms.scalar("rho_e") },
      },
    };
  },
  formulas: (given) => modelOf(given).formulas(),
});
