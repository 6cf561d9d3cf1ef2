/** A manufactured incompressible flow, for a flow solver on its own. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import { type Box, dirichletWalls } from "../../problems/geometry.ts";
import type { NavierStokesProblem } from "../../problems/kinds/navier-stokes.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

const parameters = z.object({
  density: z.number().min(0).max(100).default(1).describe("ρ; 0 gives Stokes flow"),
  viscosity: z.number().min(0.01).max(100).default(0.1).describe("μ, or its geometric mean"),
  contrast: z.number().min(1).max(100).default(1).describe("largest μ over smallest"),
  shift: z
    .number()
    .min(-1)
    .max(1)
    .default(0)
    .describe("moves the box, so that fluid crosses and drags its walls"),
  endTime: z.number().min(0.01).max(10).default(0.5).describe("time at which the flow is compared"),
});
type Parameters = z.output<typeof parameters>;

const PROBE_FRACTIONS = [0.09, 0.31, 0.52, 0.77, 0.94];

function boxOf({ shift }: Parameters): Box {
  return [
    [shift, 1 + shift],
    [-shift / 2, 1 - shift / 2],
  ];
}

function probesOf(given: Parameters): number[][] {
  const [[x0], [y0]] = boxOf(given);
  return PROBE_FRACTIONS.flatMap((y) => PROBE_FRACTIONS.map((x) => [x0 + x, y0 + y]));
}

function modelOf(given: Parameters): Manufactured {
  return manufacture({
    domain: boxOf(given),
    time: [0, given.endTime],
    constants: { rho: given.density, mu_0: given.viscosity, c: given.contrast },
    fields: {
      psi: "sin(pi*x)^2*sin(pi*y)^2*cos(t)",
      u: "curl(psi)",
      p: "cos(pi*x)*cos(pi*y)*sin(t)",
      mu: "mu_0*c^(sin(4*x + 3*y)/2)",
    },
  });
}

export const mmsNavierStokes: Case = defineCase({
  id: "mms-navier-stokes",
  title: "An unsteady vortex in a box",
  family: "Manufactured",
  citation: "Manufactured solution",
  equations: [
    String.raw`\rho(\partial_t\mathbf u + \mathbf u\cdot\nabla\mathbf u) = -\nabla p + \nabla\cdot\mu(\nabla\mathbf u + \nabla\mathbf u^T) + \mathbf f`,
    String.raw`\nabla\cdot\mathbf u = 0`,
  ],
  headline: { quantity: "u", norm: "max" },
  parameters,
  problem: (given): NavierStokesProblem => {
    const mms = modelOf(given);
    const box = boxOf(given);
    return {
      kind: "navier-stokes",
      box,
      density: given.density,
      viscosity: given.contrast === 1 ? given.viscosity : mms.scalar("mu"),
      force: mms.vector("rho*(dt(u) + advect(u, u)) + grad(p) - div(mu*(grad(u) + transpose(grad(u))))"),
      velocityWalls: mms.vector("u").map((component) => dirichletWalls(box, component)),
      initialVelocity: [mms.initial("dot(u, [1, 0])"), mms.initial("dot(u, [0, 1])")],
      endTime: given.endTime,
      probes: probesOf(given),
    };
  },
  reference: (given) => {
    const mms = modelOf(given);
    const u = mms.vector("u");
    return {
      coordinates: ["x", "y"],
      time: given.endTime,
      fields: {
        u: { exact: u, probes: probesOf(given) },
        u_grid: { exact: u },
        p_grid: { exact: mms.scalar("p"), upToConstant: true },
      },
    };
  },
  formulas: (given) => modelOf(given).formulas(),
});
