/** Manufactured elliptic problems with an interface in three dimensions, in a cube with Dirichlet walls. */
import { z } from "zod";
import { type Case, defineCase } from "../../problems/case.ts";
import type { Box, Point } from "../../problems/geometry.ts";
import type { InterfacePoisson3dProblem } from "../../problems/kinds/interface-poisson-3d.ts";
import type { Reference } from "../../problems/reference.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";
import { contrast, type InterfaceCase, type InterfaceSolution } from "./interface-poisson.ts";

interface SolidSolution extends Pick<InterfaceSolution, "levelSet" | "phi" | "constants" | "coefficient"> {
  readonly halfWidth: number;
}

function boxOf({ halfWidth }: SolidSolution): Box {
  return [0, 1, 2].map(() => [-halfWidth, halfWidth]);
}

function modelOf(solution: SolidSolution): Manufactured {
  const { constants, coefficient, phi, levelSet } = solution;
  return manufacture({
    domain: boxOf(solution),
    constants: { ...constants, beta: coefficient },
    fields: { phi },
    levelSet,
  });
}

/** A lattice over the box that misses its symmetry planes. */
function probesOf({ halfWidth }: SolidSolution): Point[] {
  const ticks = [-0.71, -0.13, 0.23, 0.58].map((share) => share * halfWidth);
  return ticks.flatMap((height) => ticks.flatMap((y) => ticks.map((x) => [x, y, height])));
}

function problemOf(solution: SolidSolution): InterfacePoisson3dProblem {
  const mms = modelOf(solution);
  return {
    kind: "interface-poisson-3d",
    levelSet: mms.scalar(solution.levelSet),
    coefficient: solution.coefficient,
    source: mms.sided("div(beta*grad(phi))"),
    valueJump: mms.scalar("jump(phi)"),
    fluxJump: mms.scalar("jump(beta*dn(phi))"),
    box: boxOf(solution),
    walls: [0, 1, 2].map((axis) => [
      { type: "dirichlet", data: mms.wallValue("outside(phi)", axis, "lower") },
      { type: "dirichlet", data: mms.wallValue("outside(phi)", axis, "upper") },
    ]),
    probes: probesOf(solution),
  };
}

function referenceOf(solution: SolidSolution): Reference {
  const mms = modelOf(solution);
  const levelSet = mms.scalar(solution.levelSet);
  const phi = { levelSet, ...mms.sided("phi") };
  return {
    coordinates: ["x", "y", "z"],
    fields: {
      phi: { exact: phi, probes: probesOf(solution) },
      phi_grid: { exact: phi },
      grad_phi: { exact: { levelSet, ...mms.sidedVector("grad(phi)") } },
      phi_surface: { exact: phi.inside },
      dphi_dn_in: { exact: mms.scalar("dn(phi)", "inside") },
      dphi_dn_out: { exact: mms.scalar("dn(phi)", "outside") },
    },
  };
}

export function defineSolidCase<S extends z.ZodObject>({
  solution,
  ...rest
}: InterfaceCase<S, SolidSolution>): Case {
  return defineCase({
    ...rest,
    family: "Manufactured",
    equations: [
      String.raw`\nabla\cdot(\beta\nabla\phi) = f`,
      String.raw`[\phi] = v, \quad [\beta\,\partial_n\phi] = w`,
    ],
    headline: { quantity: "phi", norm: "max" },
    problem: (parameters) => problemOf(solution(parameters)),
    reference: (parameters) => referenceOf(solution(parameters)),
    formulas: (parameters) => modelOf(solution(parameters)).formulas(),
  });
}

export const mmsInterfaceEllipsoid: Case = defineSolidCase({
  id: "mms-interface-ellipsoid",
  title: "Jumps in value and flux across an ellipsoid",
  citation: "Xu, Shi, Hu and Huang 2020, Example 3",
  parameters: z.object({ R: contrast(0.1) }),
  solution: ({ R }) => ({
    halfWidth: 2,
    levelSet: "sqrt((x/0.8)^2 + y^2 + (z/0.5)^2) - 1",
    phi: { inside: "sin(x)*sin(y)*sin(z)", outside: "cos(x)*cos(y)*cos(z)" },
    coefficient: { inside: 1, outside: 1 / R },
  }),
});
