/** A drop in a channel of unit height under a live electrode at V = 1 (Young 2011, Chapter 3). */
import { z } from "zod";
import { type Case, defineCase, type Measurement } from "../../problems/case.ts";
import type { ActuatedDropProblem } from "../../problems/kinds/actuated-drop.ts";
import type { Reference } from "../../problems/reference.ts";
import type { Solution, Trace } from "../../problems/solution.ts";
import { type SlabChannel, slabForce } from "./slab-series.ts";

const shared = { family: "Dielectrics", headline: { quantity: "force", norm: "max" } } as const;
const GAUSS = String.raw`\nabla\cdot(\varepsilon\nabla V) = 0`;

const angle = z
  .number()
  .min(0)
  .max(60)
  .default(0)
  .describe("contact angle less 90°: how far the faces bulge, in degrees");
const length = z.number().min(0.2).max(20).default(2).describe("L, from one contact line to the other");
const gap = z
  .number()
  .min(0)
  .max(0.4)
  .describe("width of the insulator about each edge of the live electrode");

const depParameters = z.object({
  distance: z
    .number()
    .min(-30)
    .max(30)
    .default(1)
    .describe("from the drop's centre forward to the live electrode's"),
  length,
  electrode: z.number().min(0.5).max(30).default(2).describe("length of the live electrode, with one gap"),
  gap: gap.default(0.025),
  Q: z.number().min(0.01).max(100).default(3).describe("ε of the drop over ε of the fluid round it"),
  angle,
});
type Dep = z.output<typeof depParameters>;

/** The thesis's channel is 10 long. It grows here to keep its ends this far from the drop and the live electrode. */
const END_CLEARANCE = 2;
/** From this far off every edge, the fringes change the force by less than e⁻³ᵖⁱ. */
const PLATEAU_FROM = 3;

function slabOf({ distance, length: L, electrode, Q }: Dep): SlabChannel {
  const half = Math.max(5, END_CLEARANCE + Math.max(Math.abs(distance) + L / 2, electrode / 2));
  return {
    ends: [-half, half],
    faces: [-distance - L / 2, -distance + L / 2],
    live: [-electrode / 2, electrode / 2],
    permittivity: Q,
  };
}

function depReference(given: Dep): Reference {
  const slab = slabOf(given);
  const [rear, front] = slab.faces.map((x) => Number(Math.abs(x) < given.electrode / 2));
  const lumped = ((given.Q - 1) * (front - rear)) / 2;
  const common = {
    coordinates: ["x", "y"],
    approximations: [
      { quantity: "force", source: "Lumped capacitors (Young 2011, Eq. 3.15)", value: lumped },
    ],
  };
  if (given.gap === 0 && given.angle === 0) return { ...common, values: { force: slabForce(slab) } };
  const clearance = Math.min(...slab.faces.map((x) => Math.abs(Math.abs(x) - given.electrode / 2)));
  if (clearance < PLATEAU_FROM) return common;
  const uncertainty = Math.abs(given.Q - 1) * Math.exp(-Math.PI * clearance);
  return { ...common, values: { force: lumped }, uncertainty: { force: uncertainty } };
}

/** How far a solver's outline misses the tips of the two arcs, which stand ½ tan(angle/2) beyond the contact lines. */
function measureDep({ outlines }: Solution, given: Dep): Measurement {
  const xs = outlines?.[0].points.filter((_, k) => k % 2 === 0);
  if (xs === undefined) return {};
  const [rear, front] = slabOf(given).faces;
  const tip = Math.tan((given.angle * Math.PI) / 360) / 2;
  return { values: { reachError: Math.hypot(Math.max(...xs) - front - tip, Math.min(...xs) - rear + tip) } };
}

export const depDrop: Case = defineCase({
  ...shared,
  id: "dep-drop",
  title: "A dielectric drop drawn under an electrode",
  citation: "Young 2011, §3.4.2; with no gaps, a Fourier series",
  equations: [GAUSS, String.raw`F = -\tfrac12\int E^2\,\partial_x\varepsilon\,dA`],
  sweep: {
    parameter: "distance",
    values: [3, 2.5, 2.25, 2.1, 2.05, 2, 1.95, 1.9, 1.75, 1.5, 1, 0.5, 0.25, 0.1, 0.05],
    quantity: "force",
  },
  parameters: depParameters,
  problem: (given): ActuatedDropProblem => {
    const { ends, faces, live } = slabOf(given);
    const half = given.gap / 2;
    return {
      kind: "actuated-drop",
      ends,
      electrodes: [
        { from: ends[0], to: live[0] - half, potential: 0 },
        { from: live[0] + half, to: live[1] - half, potential: 1 },
        { from: live[1] + half, to: ends[1], potential: 0 },
      ],
      contacts: faces,
      bulge: (given.angle * Math.PI) / 180,
      material: { type: "dielectric", permittivity: given.Q },
    };
  },
  reference: depReference,
  measure: measureDep,
});

const thickness = z.number().min(1e-3).max(0.5);
const ewodParameters = z.object({
  offset: z
    .number()
    .min(-0.45)
    .max(0.45)
    .default(0.25)
    .describe("x/L: the drop's centre beyond the live electrode's edge"),
  length,
  d: thickness.default(0.1).describe("thickness of the upper coating"),
  dLower: thickness.optional().describe("thickness of the lower coating; d if left out"),
  layer: z
    .number()
    .min(0.1)
    .max(100)
    .default(1)
    .describe("ε of the coatings over ε of the fluid round the drop"),
  gap: gap.default(0),
  angle,
});
type Ewod = z.output<typeof ewodParameters>;

/** From each contact line to the channel's end: with L = 2, the thesis's channel of 10. */
const RUN_OUT = 4;
/** The fringes of two corners and an edge add up as if each were alone, if they overlap by less than this. */
const APART = 1e-5;

/** Eq. 3.13 for any two coatings, with the extra capacitance `fringe` at each of the drop's four corners. */
function dropPotential({ offset, length: L, d, dLower = d, layer }: Ewod, fringe: number): number {
  const [upper, lower] = [(layer * L) / d, (layer * L) / dLower];
  return (upper * (offset + 0.5) + fringe) / (upper + lower + 4 * fringe);
}

/** The stress across the coatings, behind the front face less before the rear one. */
function coatingForce({ d, layer }: Ewod, potential: number): number {
  return (layer * (1 - 2 * potential)) / (2 * d);
}

/** With the stress across the empty channel ahead. Given the drop's potential, this is exact away from the edge. */
function balancedForce(given: Ewod, potential: number): number {
  const { d, dLower = d, layer } = given;
  return coatingForce(given, potential) - 0.5 / (1 + (d + dLower) / layer);
}

/** Of one corner of a thick strip midway between two plates, from the Schwarz-Christoffel map. */
function cornerCapacitance(d: number): number {
  const q = 1 + 1 / (2 * d);
  return ((q + 1) * Math.log(q + 1) - (q - 1) * Math.log(q - 1)) / Math.PI;
}

function ewodReference(given: Ewod): Reference {
  const { offset, length: L, d, dLower = d } = given;
  const lumped = dropPotential(given, 0);
  const source = "Lumped capacitors (Young 2011, Eqs. 3.13 and 3.14)";
  const common = {
    coordinates: ["x", "y"],
    approximations: [
      { quantity: "dropPotential", source, value: lumped },
      { quantity: "force", source, value: coatingForce(given, lumped) },
    ],
  };
  const decays = [(L * (0.5 - Math.abs(offset))) / d, (2 * RUN_OUT) / (1 + 2 * d)];
  const overlap = Math.exp(-Math.PI * Math.min(...decays));
  const isStrip = given.layer === 1 && dLower === d && given.gap === 0 && given.angle === 0;
  if (!isStrip || overlap > APART) return common;
  const potential = dropPotential(given, cornerCapacitance(d));
  return {
    ...common,
    values: { dropPotential: potential, force: balancedForce(given, potential) },
    uncertainty: { dropPotential: overlap, force: overlap / d },
  };
}

/** Where a trace first changes sign, if it does. */
function firstZero({ x, y }: Trace): number | undefined {
  const k = y.findIndex((value, i) => i > 0 && value * y[i - 1] < 0);
  return k < 0 ? undefined : (x[k - 1] * y[k] - x[k] * y[k - 1]) / (y[k] - y[k - 1]);
}

/** Over 0 ≤ y ≤ 1, with each point standing for the part nearest to it. */
function integralOf({ x, y }: Trace): number {
  return y.reduce((sum, value, k) => sum + (value * ((x[k + 1] ?? 2 - x[k]) - (x[k - 1] ?? -x[k]))) / 2, 0);
}

/** The pull of the charge on the two faces, where nₓ ds = ±dy, from the traction and from ½σ², over the force from the stress round them. */
function faceShares(traces: Readonly<Record<string, Trace>>, force: number): Record<string, number> {
  const pullOf = ({ y, ...rest }: Trace): number =>
    integralOf({ ...rest, y: y.map((sigma) => sigma ** 2 / 2) });
  return {
    tractionShare: (integralOf(traces.frontTraction) - integralOf(traces.rearTraction)) / force,
    chargeShare: (pullOf(traces.frontCharge) - pullOf(traces.rearCharge)) / force,
  };
}

function measureEwod({ values, traces }: Solution, given: Ewod): Measurement {
  const lumped = dropPotential(given, 0);
  const reversal = traces && firstZero(traces.frontCharge);
  return {
    values: {
      potentialOffLumped: Math.abs(values.dropPotential - lumped),
      // On the scale of the coating's own force, since the lumped force may vanish.
      forceOffLumped: Math.abs(values.force - coatingForce(given, lumped)) / coatingForce(given, 0),
      forceImbalance:
        Math.abs(values.force - balancedForce(given, values.dropPotential)) / coatingForce(given, 0),
      ...(reversal !== undefined && { chargeReversal: reversal }),
      ...(traces && values.force !== 0 && faceShares(traces, values.force)),
    },
    outcomes: traces && { rearFace: traces.rearCharge.y.every((sigma) => sigma > 0) ? "positive" : "mixed" },
  };
}

export const ewodDrop: Case = defineCase({
  ...shared,
  id: "ewod-drop",
  title: "A floating conducting drop between two coatings, across an electrode's edge",
  citation: "Young 2011, §3.4.1; in a uniform dielectric, a conformal map",
  equations: [
    GAUSS,
    String.raw`\oint \varepsilon\,\partial_n V\,ds = 0, \qquad F = \oint \tfrac12\varepsilon E^2 n_x\,ds`,
  ],
  sweep: { parameter: "d", values: [0.2, 0.1, 0.05, 0.025], quantity: "force" },
  parameters: ewodParameters,
  problem: ({ offset, length: L, d, dLower = d, layer, ...rest }): ActuatedDropProblem => {
    const contacts = [(offset - 0.5) * L, (offset + 0.5) * L] as const;
    const ends = [contacts[0] - RUN_OUT, contacts[1] + RUN_OUT] as const;
    return {
      kind: "actuated-drop",
      ends,
      electrodes: [
        { from: ends[0], to: -rest.gap / 2, potential: 0 },
        { from: rest.gap / 2, to: ends[1], potential: 1 },
      ],
      contacts,
      bulge: (rest.angle * Math.PI) / 180,
      material: { type: "conductor", coatings: { lower: dLower, upper: d, permittivity: layer } },
    };
  },
  reference: ewodReference,
  measure: measureEwod,
});
