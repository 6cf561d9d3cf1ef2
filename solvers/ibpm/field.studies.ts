/** Gauss's law on stretched cells, and the forces on a drop that it gives. */
import { mmsElectrostatics } from "../../mms/cases/dielectric.ts";
import { mmsInterfaceCircle } from "../../mms/cases/interface-poisson.ts";
import { depDrop, ewodDrop } from "../../references/actuation/cases.ts";
import {
  interdigitatedElectrodes,
  layeredCapacitor,
  roundBody,
} from "../../references/dielectric/electrode-cases.ts";
import type { Check } from "../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../runner/study.ts";
import { atMost, near, order, outcome, space, within } from "../common.studies.ts";
import { ibpmEwod } from "./solver.ts";

type Entry = Omit<StudyDefinition, "solver">;

const TWO_ONLY = { atMost: 2.2 } as const;
const SCATTERED = { fit: "all" } as const;

function sweep(name: string, n: number, ...values: number[]): Ladder {
  return { refine: "parameter", name, values, n };
}

const boxes: Entry[] = [
  {
    case: mmsElectrostatics,
    tier: "quick",
    compare: "quick",
    options: { stretch: 3 },
    ladder: space(16, 32, 64),
    checks: [order("V", "max", 2, 8.5e-4, TWO_ONLY), order("E", "l2", 2, 7.3e-4, TWO_ONLY)],
    note: "On the thesis's sinh map, with cells 2.4 times as wide at the ends as in the middle.",
  },
  {
    case: layeredCapacitor,
    tier: "quick",
    compare: "quick",
    ladder: space(8, 16, 32),
    checks: [order("V", "l2", 2, 1e-12), order("E", "max", 2, 1e-11)],
    note: "Harmonic means are exact for layers that meet on a face.",
  },
  {
    case: interdigitatedElectrodes,
    tier: "quick",
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("V", "l2", 1, 3.5e-3)],
    note: "V goes as the square root of the distance from an electrode's edge, which costs an order on even cells.",
  },
  {
    case: roundBody,
    tier: "quick",
    compare: "quick",
    ladder: space(23, 32, 45, 64),
    checks: [order("V", "l2", 2, 3.3e-5, SCATTERED), order("E", "l2", 2, 1.4e-3, SCATTERED)],
  },
  {
    case: mmsInterfaceCircle,
    tier: "quick",
    compare: "quick",
    ladder: space(16, 32, 64),
    checks: [order("phi", "max", 1, 0.09, SCATTERED), order("phi_grid", "l2", 1, 0.04, SCATTERED)],
    note: "A curved face that is ramped over one cell is first order.",
  },
];

const PLATEAU = { quantity: "force", value: 1, source: "Young 2011, Fig. 3.9" } as const;
const FORCE_RISES: Check = { kind: "trend", quantity: "force", direction: "rises" };

const dielectrophoresis: Entry[] = [
  {
    case: depDrop,
    label: "fringe",
    tier: "quick",
    parameters: { gap: 0, distance: 1.8 },
    ladder: space(8, 12, 16),
    checks: [order("force", "max", 2, 5.5e-3)],
    note: "The front face is in the fringe of an electrode's edge, where the force is 1.6 times the lumped one.",
  },
  {
    case: depDrop,
    label: "bulging",
    tier: "quick",
    parameters: { distance: 6, length: 6, electrode: 12, angle: 40, Q: 0.4 },
    ladder: space(4),
    checks: [within("force", 8e-4), atMost("reachError", 1e-12)],
    note: "Far from the edges the force does not depend on the faces' shape. This drop is pushed out.",
  },
  {
    case: depDrop,
    tier: "full",
    compare: "quick",
    ladder: space(6, 12, 24),
    checks: [
      { kind: "value", quantity: "force", figure: PLATEAU, tolerance: 0.01, take: "every" },
      order("force", "max", 2, 3e-4),
    ],
    published: [PLATEAU],
    note: "The thesis's drop, centred under the edge. Its faces are one height from the edges, where fringes add 0.1%.",
  },
  {
    case: depDrop,
    label: "plateau",
    tier: "full",
    parameters: { distance: 6, length: 6, electrode: 12 },
    ladder: space(4, 8, 16),
    checks: [{ kind: "value", quantity: "force", tolerance: 2.5e-3, take: "every" }, within("force", 2e-4)],
    published: [PLATEAU],
  },
  {
    case: depDrop,
    label: "position",
    tier: "full",
    parameters: { gap: 0 },
    ladder: sweep("distance", 16, 3, 2.5, 2.2, 1.8, 1.5, 1, 0.5, 0.2),
    checks: [{ kind: "value", quantity: "force", tolerance: 0.008, take: "every" }],
    note: "From outside the electrode to nearly centred under it, against the Fourier series at each position.",
  },
  {
    case: depDrop,
    label: "approach",
    tier: "full",
    ladder: sweep("distance", 12, 3, 2.5, 2.2, 2.1, 2.05, 2),
    checks: [FORCE_RISES],
    note: "The force climbs to its spike as the front face reaches the middle of the gap (Young 2011, Fig. 3.9).",
  },
  {
    case: depDrop,
    label: "gap",
    tier: "full",
    parameters: { distance: 2 },
    ladder: sweep("gap", 12, 0.2, 0.1, 0.05, 0.025),
    checks: [
      FORCE_RISES,
      {
        kind: "value",
        quantity: "force",
        take: "exponent",
        figure: { value: -1, source: "E² ∝ 1/gap² over a height of one gap" },
        tolerance: 0.1,
      },
    ],
    note: "The spike is lower in a wider gap (Young 2011, Fig. 3.13).",
  },
  {
    case: depDrop,
    label: "gap-flank",
    tier: "full",
    parameters: { distance: 2.2 },
    ladder: sweep("gap", 12, 0.1, 0.2, 0.3),
    checks: [FORCE_RISES],
    note: "It is wider too: at a fixed distance before the gap's middle, the force rises with the gap.",
  },
  {
    case: depDrop,
    label: "angle",
    tier: "full",
    parameters: { distance: 2.2 },
    ladder: sweep("angle", 12, 10, 20, 40, 60),
    checks: [FORCE_RISES],
    note: "A face that bulges reaches further into the fringe (Young 2011, Fig. 3.11).",
  },
];

const NEUTRAL = atMost("netCharge", 1e-10);

function nearsLumped(quantity: string): Check {
  return { kind: "trend", quantity, direction: "falls", model: true };
}

const electrowetting: Entry[] = [
  {
    case: ewodDrop,
    tier: "quick",
    compare: "quick",
    ladder: space(3, 6, 12),
    checks: [
      order("force", "max", 4 / 3, 8.5e-4),
      order("dropPotential", "max", 4 / 3, 7.8e-5),
      NEUTRAL,
      outcome("rearFace", "positive"),
      {
        kind: "value",
        quantity: "chargeReversal",
        figure: { value: 0.356, source: "y ≈ V_d/V, Young 2011, Eq. 3.17" },
        tolerance: 0.05,
        model: true,
      },
    ],
    published: [
      { quantity: "dropPotential", value: 0.375, source: "Lumped capacitors, Young 2011, Eq. 3.13" },
      { quantity: "force", value: 1.25, source: "Lumped capacitors, Young 2011, Eq. 3.14" },
    ],
    note: "V goes as r^(2/3) at the drop's corners, which limits the order to 4/3.",
  },
  {
    case: ewodDrop,
    label: "bulging",
    tier: "quick",
    parameters: { angle: 30, layer: 3, dLower: 0.2, gap: 0.1 },
    ladder: space(3, 4, 6),
    checks: [atMost("forceImbalance", 7e-5, "finest"), order("dropPotential", "max", 1, 4e-4), NEUTRAL],
    note: "Curved faces between unequal coatings. Whatever their shape, the force follows from the drop's potential.",
  },
  {
    case: ewodDrop,
    label: "tractions",
    tier: "quick",
    parameters: { layer: 0.1, d: 0.05, offset: -0.25 },
    ladder: space(6),
    checks: ["tractionShare", "chargeShare"].map((share) => near(share, 1, "the balance of momentum", 0.066)),
    note: "Coatings of low permittivity leave the corners barely singular, so the tractions on the faces can be integrated.",
  },
  {
    case: ewodDrop,
    label: "bulging-tractions",
    tier: "quick",
    parameters: { layer: 0.1, d: 0.05, offset: -0.25, angle: 30 },
    ladder: space(6),
    checks: [near("tractionShare", 1, "the balance of momentum", 0.004)],
    note: "The same on curved faces, whose normals then count.",
  },
  ...[-0.25, 0, 0.25].map(
    (offset): Entry => ({
      case: ewodDrop,
      label: `lumped-${["behind", "centred", "ahead"][1 + Math.sign(offset)]}`,
      tier: "full",
      parameters: { offset },
      ladder: sweep("d", 12, 0.1, 0.05, 0.025),
      checks: [
        NEUTRAL,
        { kind: "value", quantity: "dropPotential", tolerance: 1e-4, take: "every" },
        { kind: "value", quantity: "force", tolerance: 1.1e-3, relative: true, take: "every" },
        nearsLumped("forceOffLumped"),
        ...(offset === 0 ? [] : [nearsLumped("potentialOffLumped")]),
      ],
      note: offset === 0 ? "By symmetry the lumped potential, ¼, is exact here." : undefined,
    }),
  ),
];

export const fieldStudies: StudyDefinition[] = [...boxes, ...dielectrophoresis, ...electrowetting].map(
  (study) => ({
    ...study,
    solver: ibpmEwod,
  }),
);
