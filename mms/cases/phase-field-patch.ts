/**
 * A patch test for the phase-field equations. φ, c, V, u and p are linear in space, so linear elements hold them
 * exactly, and a very coarse mesh leaves errors far below the size of any one term. No coefficient is 0 or 1.
 */
import { z } from "zod";
import { defineCase } from "../../problems/case.ts";
import { type Box, onWall, type WallCondition, type Walls } from "../../problems/geometry.ts";
import type { PhaseFieldProblem } from "../../problems/kinds/phase-field.ts";
import { distanceFrom } from "../../problems/trace-distance.ts";
import { integralOver } from "../average.ts";
import type { Manufactured } from "../manufacture.ts";
import {
  exactFieldsOf,
  type Materials,
  manufacturePhaseField,
  PHASE_FIELD_EQUATIONS,
  soluteSourceOf,
  sourcesOf,
} from "./phase-field.ts";

const parameters = z.object({
  dimensions: z.int().min(2).max(3).default(2).describe("Number of coordinates"),
  kappa2: z.number().min(1).max(10).default(4).describe("Permittivity of phase 2; that of phase 1 is 1.5"),
  degenerate: z.boolean().default(false).describe("Whether the mobility has the factor 1 − φ²"),
  diffusivity: z
    .enum(["arithmetic", "geometric"])
    .default("arithmetic")
    .describe("The blend of K that the sources are made for; the solver must take the same"),
  t: z.number().min(1e-5).max(0.1).default(0.01).describe("End time"),
});
type Parameters = z.output<typeof parameters>;

const BOX: Box = [
  [0.1, 0.9],
  [-0.2, 0.4],
  [0.2, 0.7],
];
const ENDS = ["lower", "upper"] as const;

function materialsOf({ kappa2, degenerate, diffusivity }: Parameters): Materials {
  return {
    density: [4, 1.5],
    viscosity: [0.3, 0.8],
    permittivity: [1.5, kappa2],
    tension: 0.7,
    thickness: 0.6,
    mobility: 0.4,
    isDegenerate: degenerate,
    isGeometric: diffusivity === "geometric",
    solutes: [
      { valence: 2, diffusivity: [1.6, 0.3], solubility: [0.9, -0.5] },
      { valence: -1, diffusivity: [0.4, 1.3], solubility: [-0.3, 0.5] },
    ],
  };
}

function fieldsOf(given: Parameters): Manufactured {
  const isSolid = given.dimensions === 3;
  const depth = (slope: number): string => (isSolid ? ` + (${slope})*z` : "");
  const third = isSolid ? ", 0.3 + 0.4*x - 0.5*y" : "";
  return manufacturePhaseField(materialsOf(given), BOX.slice(0, given.dimensions), {
    u: `(1 + t)*[0.5 + 0.6*x + 0.9*y${depth(0.3)}, 0.4 - 0.2*x - 0.6*y${depth(-0.7)}${third}]`,
    p: `(1 - t)*(0.8*x - 1.3*y${depth(0.5)})`,
    phi: `0.1 + t + 0.5*x - 0.4*y${depth(-0.3)}`,
    c_1: `1.4 - t + (0.3 + t)*x + 0.5*y${depth(0.2)}`,
    c_2: `1.8 + 2*t - 0.6*x + 0.3*y${depth(-0.4)}`,
    V: `0.2 + (1 + t)*(0.7*x + 0.9*y${depth(0.6)})`,
  });
}

function problemOf(given: Parameters): PhaseFieldProblem {
  const [mms, materials, box] = [fieldsOf(given), materialsOf(given), BOX.slice(0, given.dimensions)];
  const onEachWall = <T>(make: (axis: number, end: (typeof ENDS)[number]) => T): T[] =>
    box.flatMap((_, axis) => ENDS.map((end) => make(axis, end)));
  /** The value on the lower walls, and the flux on the upper. */
  const mixed = (value: string, flux: string): Walls =>
    box.map((_, axis): [WallCondition, WallCondition] => [
      { type: "dirichlet", data: mms.wallValue(value, axis, "lower") },
      { type: "neumann", data: mms.wallFlux(flux, axis, "upper") },
    ]);
  const velocity = mms.vector("u");
  return {
    kind: "phase-field",
    box,
    ...materials,
    isDegenerate: given.degenerate,
    solutes: materials.solutes.map((solute, k) => ({
      ...solute,
      initial: mms.initial(`c_${k + 1}`),
      walls: mixed(`c_${k + 1}`, `-K_${k + 1}*f_${k + 1}`),
      source: soluteSourceOf(mms, k + 1),
    })),
    blocks: { phase: true, field: true, flow: true },
    initialPhase: mms.initial("phi"),
    initialVelocity: velocity.map((part) => (x, y, depth) => part(x, y, depth, 0)),
    phaseWalls: onEachWall((axis, end) => ({
      phi: mms.wallValue("phi", axis, end),
      g: mms.wallValue("g", axis, end),
    })),
    velocityWalls: onEachWall((axis, end) =>
      velocity.map((part) => onWall(part, axis, box[axis][ENDS.indexOf(end)])),
    ),
    potentialWalls: mixed("V", "kappa_e*grad(V)"),
    sources: sourcesOf(mms),
    endTime: given.t,
    settles: false,
  };
}

/** The energy with the walls' potential held, against time. */
function energyOf(given: Parameters): (t: number) => number {
  const density = fieldsOf(given).scalar("F");
  return (t) => integralOver(BOX.slice(0, 2), (x, y) => density(x, y, 0, t));
}

export const phaseFieldPatch = defineCase({
  id: "mms-phase-field-patch",
  title: "A patch test of two-phase electrokinetics, with open walls",
  family: "Manufactured",
  citation: "Method of manufactured solutions (Roache 2002)",
  equations: PHASE_FIELD_EQUATIONS,
  headline: { quantity: "phi", norm: "l2" },
  parameters,
  problem: problemOf,
  reference: (given) => {
    const mms = fieldsOf(given);
    const [[left, right], [floor], [near, far]] = BOX;
    return {
      coordinates: ["x", "y", "z"].slice(0, given.dimensions),
      time: given.t,
      fields: exactFieldsOf(mms),
      values: { wallPotential: mms.scalar("V")((left + right) / 2, floor, (near + far) / 2, given.t) },
    };
  },
  measure: ({ traces }, given) =>
    traces?.energy ? { values: { offEnergyHistory: distanceFrom(traces.energy, energyOf(given)) } } : {},
  formulas: (given) => fieldsOf(given).formulas().slice(0, 7),
});
