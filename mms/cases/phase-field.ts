/** Sources for any smooth fields of the phase-field equations, and a manufactured flow in a closed box. */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import type { Box, WallCondition } from "../../problems/geometry.ts";
import type { PhaseFieldProblem, Phasic, Solute } from "../../problems/kinds/phase-field.ts";
import type { ExactField } from "../../problems/reference.ts";
import { type Manufactured, manufacture } from "../manufacture.ts";

export interface Materials
  extends Pick<
    PhaseFieldProblem,
    "density" | "viscosity" | "permittivity" | "tension" | "thickness" | "mobility"
  > {
  readonly solutes: readonly Pick<Solute, "valence" | "diffusivity" | "solubility">[];
  /** Whether the mobility has the factor 1 − φ², and whether ln K is linear in φ in place of K. */
  readonly isDegenerate?: boolean;
  readonly isGeometric?: boolean;
}

export const PHASE_FIELD_EQUATIONS: readonly string[] = [
  String.raw`\partial_t\phi + u\cdot\nabla\phi = \nabla\cdot(M\nabla g), \quad g = \tilde\sigma\left(\frac{\phi^3 - \phi}{\epsilon} - \epsilon\nabla^2\phi\right) + \sum_j\beta_j' c_j - \tfrac12\kappa'|\nabla V|^2`,
  String.raw`\partial_t c_j + u\cdot\nabla c_j = \nabla\cdot(K_j c_j\nabla g_j), \quad g_j = \ln c_j + \beta_j + z_j V, \quad -\nabla\cdot(\kappa\nabla V) = \sum_j z_j c_j`,
  String.raw`\rho\,\partial_t u + m\cdot\nabla u - \nabla\cdot(2\mu Du) + \nabla p + \phi\nabla g + \sum_j c_j\nabla g_j = 0, \quad m = \rho u - \rho' M\nabla g`,
];

/** `fields` has phi, V, u, p and c_1, c_2, …. The result also knows g, and the density of energy F. */
export function manufacturePhaseField(
  materials: Materials,
  domain: Box,
  fields: Readonly<Record<string, string>>,
): Manufactured {
  const { density, viscosity, permittivity, tension, thickness, mobility, solutes } = materials;
  const slope = ([first, second]: Phasic): string => `(${(first - second) / 2})`;
  const blend = (property: Phasic): string => `(${(property[0] + property[1]) / 2} + ${slope(property)}*phi)`;
  const sum = (term: (solute: Materials["solutes"][number], j: number) => string): string =>
    solutes.map((solute, k) => term(solute, k + 1)).join(" + ");
  const bySolute = solutes.flatMap(({ valence, diffusivity, solubility }, k) => {
    const c = `c_${k + 1}`;
    return [
      [`f_${k + 1}`, `grad(${c}) + ${c}*grad(${blend(solubility)} + (${valence})*V)`],
      [
        `K_${k + 1}`,
        materials.isGeometric
          ? `exp(${blend([Math.log(diffusivity[0]), Math.log(diffusivity[1])])})`
          : blend(diffusivity),
      ],
    ];
  });
  return manufacture({
    domain,
    constants: { M: mobility, epsilon: thickness, sigma: (3 * tension) / (2 * Math.SQRT2) },
    fields: {
      ...fields,
      g: `sigma*((phi^3 - phi)/epsilon - epsilon*laplacian(phi)) + ${sum(({ solubility }, j) => `${slope(solubility)}*c_${j}`)} - ${slope(permittivity)}*dot(grad(V), grad(V))/2`,
      rho: blend(density),
      mu: blend(viscosity),
      kappa_e: blend(permittivity),
      q: sum(({ valence }, j) => `(${valence})*c_${j}`),
      J: materials.isDegenerate ? "-M*(1 - phi^2)*grad(g)" : "-M*grad(g)",
      m: `rho*u + ${slope(density)}*J`,
      f: `phi*grad(g) + ${sum((_, j) => `f_${j}`)}`,
      ...Object.fromEntries(bySolute),
      F_c: sum(({ solubility }, j) => `c_${j}*(log(c_${j}) - 1 + ${blend(solubility)})`),
      F_phi: "sigma*(epsilon*dot(grad(phi), grad(phi))/2 + (1 - phi^2)^2/(4*epsilon))",
      F: "rho*dot(u, u)/2 + F_phi + F_c + q*V - kappa_e*dot(grad(V), grad(V))/2",
    },
  });
}

export function sourcesOf(mms: Manufactured): Required<NonNullable<PhaseFieldProblem["sources"]>> {
  return {
    phase: mms.scalar("dt(phi) + advect(u, phi) + div(J)"),
    charge: mms.scalar("-div(kappa_e*grad(V)) - q"),
    force: mms.vector("rho*dt(u) + advect(m, u) - div(mu*(grad(u) + transpose(grad(u)))) + grad(p) + f"),
  };
}

/** For the solute of this number, from 1. */
export function soluteSourceOf(mms: Manufactured, j: number): Solute["initial"] {
  return mms.scalar(`dt(c_${j}) + advect(u, c_${j}) - div(K_${j}*f_${j})`);
}

/** For two solutes. */
export function exactFieldsOf(mms: Manufactured): Record<string, ExactField> {
  const scalars = ["phi", "g", "c_1", "c_2", "V", "p"].map((name) => [
    name,
    { exact: mms.scalar(name), upToConstant: name === "p" },
  ]);
  return { ...Object.fromEntries(scalars), u: { exact: mms.vector("u") } };
}

const parameters = z.object({
  dimensions: z.int().min(2).max(3).default(2).describe("Number of coordinates"),
  kappa1: z.number().min(1).max(10).default(3).describe("Permittivity of phase 1"),
  kappa2: z.number().min(1).max(10).default(4).describe("Permittivity of phase 2"),
  M: z.number().min(1e-3).max(1).default(0.05).describe("Mobility"),
  viscosity: z.number().min(0.01).max(10).default(1).describe("Scales the viscosities 3 and 5"),
  t: z.number().min(1e-3).max(1).default(0.02).describe("End time"),
});
type Parameters = z.output<typeof parameters>;

function materialsOf({ kappa1, kappa2, M, viscosity }: Parameters): Materials {
  return {
    density: [3, 1],
    viscosity: [3 * viscosity, 5 * viscosity],
    permittivity: [kappa1, kappa2],
    tension: 1,
    thickness: 0.5,
    mobility: M,
    solutes: [
      { valence: 1, diffusivity: [3, 1], solubility: [0.5, -0.5] },
      { valence: -1, diffusivity: [4, 2], solubility: [-0.25, 0.25] },
    ],
  };
}

function boxOf({ dimensions }: Parameters): Box {
  return Array.from({ length: dimensions }, () => [0, 1] as const);
}

/** Every scalar is even about the walls, where the flow does not slip. */
function fieldsOf(given: Parameters): Manufactured {
  const [even, squeezed, w] = given.dimensions === 3 ? ["*cos(pi*z)", "*sin(pi*z)^2", ", 0"] : ["", "", ""];
  return manufacturePhaseField(materialsOf(given), boxOf(given), {
    u: `cos(t)${squeezed}*[sin(pi*x)^2*sin(2*pi*y), -sin(2*pi*x)*sin(pi*y)^2${w}]`,
    p: `cos(t)*cos(pi*x)*cos(pi*y)${even}`,
    phi: `0.6*cos(2*t)*cos(pi*x)*cos(2*pi*y)${even}`,
    c_1: `1 + 0.4*cos(3*t)*cos(2*pi*x)*cos(pi*y)${even}`,
    c_2: `1 + 0.3*exp(-t)*cos(pi*x)${even}`,
    V: `(1 + t)*cos(pi*x)*cos(pi*y)${even}/2`,
  });
}

export const manufacturedPhaseField = defineCase({
  id: "mms-phase-field",
  title: "Manufactured two-phase electrokinetics in a closed box",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: PHASE_FIELD_EQUATIONS,
  headline: { quantity: "phi", norm: "l2" },
  parameters,
  problem: (given): PhaseFieldProblem => {
    const [mms, materials, box] = [fieldsOf(given), materialsOf(given), boxOf(given)];
    const wall = (axis: number, end: "lower" | "upper"): WallCondition =>
      axis === 1 ? { type: "dirichlet", data: mms.wallValue("V", 1, end) } : { type: "axis" };
    return {
      kind: "phase-field",
      box,
      ...materials,
      isDegenerate: false,
      solutes: materials.solutes.map((solute, k) => ({
        ...solute,
        initial: mms.initial(`c_${k + 1}`),
        source: soluteSourceOf(mms, k + 1),
      })),
      blocks: { phase: true, field: true, flow: true },
      initialPhase: mms.initial("phi"),
      initialVelocity: mms.vector("u").map((part) => (x, y, depth) => part(x, y, depth, 0)),
      potentialWalls: box.map((_, axis) => [wall(axis, "lower"), wall(axis, "upper")]),
      sources: sourcesOf(mms),
      endTime: given.t,
      settles: false,
    };
  },
  reference: (given) => {
    return {
      coordinates: ["x", "y", "z"].slice(0, given.dimensions),
      time: given.t,
      fields: exactFieldsOf(fieldsOf(given)),
    };
  },
  formulas: (given) => fieldsOf(given).formulas().slice(0, 7),
});
