/** Orders against exact solutions. */
import { manufacturedCorona } from "../../../mms/cases/corona.ts";
import { manufacturedDrift } from "../../../mms/cases/space-charge.ts";
import { coronaModelProblem, offsetCylinders } from "../../../references/corona/cases.ts";
import { coaxialInjection, mottGurney, planarInjection } from "../../../references/space-charge/cases.ts";
import type { Check, OrderCheck } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { orders } from "../../common.studies.ts";
import { hdgThruster, straightSides } from "./solver.ts";

export const balance: Check = { kind: "invariant", quantity: "chargeBalance", atMost: 1e-10 };

/** By how much each quantity's order may fall short of k + 1. With drift dominant, theory gives ρ only k + ½. */
type Shortfalls = Readonly<Record<string, number>>;
const ELLIPTIC = { phi: 0.2, E: 0.2 };
const DIFFUSIVE = { phi: 0.2, rho: 0.2 };
const DRIFTING = { phi: 0.3, rho: 0.6 };

interface Family extends Pick<StudyDefinition, "case" | "tier" | "parameters" | "options" | "note"> {
  readonly name?: string;
  readonly n: readonly number[];
  readonly shortfalls: Shortfalls;
  /** By degree: the ceilings on the relative L2 errors, in the order of `shortfalls`. */
  readonly ceilings: Readonly<Record<number, readonly number[]>>;
  /** A Delaunay mesh is made anew on each level, and its errors scatter. */
  readonly fit?: OrderCheck["fit"];
  /** By degree and quantity, such as "2 rho". */
  readonly gaps?: Readonly<Record<string, OrderCheck["gap"]>>;
}

function byDegree({ name, n, shortfalls, ceilings, fit, gaps, options, ...rest }: Family): StudyDefinition[] {
  return Object.entries(ceilings).map(([key, limits]) => {
    const degree = Number(key);
    const orders = Object.entries(shortfalls).map(([quantity, shortfall], i): Check => {
      return {
        kind: "order",
        quantity,
        norm: "l2",
        relative: true,
        expected: degree + 1,
        atLeast: degree + 1 - shortfall,
        ceiling: limits[i],
        fit,
        gap: gaps?.[`${degree} ${quantity}`],
      };
    });
    const label = [name, `k=${degree}`].filter(Boolean).join("-");
    return {
      ...rest,
      solver: hdgThruster,
      label,
      options: { ...options, degree },
      ladder: { refine: "space", n },
      checks: [...orders, balance],
    };
  });
}

const delaunay = { fit: "all", shortfalls: DRIFTING } as const;
const coaxial = { case: coaxialInjection, tier: "full", n: [4, 8, 16, 32], shortfalls: DRIFTING } as const;

const FAMILIES: readonly Family[] = [
  {
    ...delaunay,
    case: offsetCylinders,
    tier: "full",
    n: [10, 20, 38],
    shortfalls: ELLIPTIC,
    ceilings: { 1: [2.9e-3, 5.9e-3], 2: [9.4e-5, 3.1e-4] },
  },
  {
    ...delaunay,
    case: manufacturedCorona,
    tier: "full",
    n: [12, 20, 34],
    shortfalls: DIFFUSIVE,
    ceilings: { 1: [4.4e-3, 7.5e-4], 2: [1.7e-4, 3.9e-5] },
  },
  {
    ...delaunay,
    case: coronaModelProblem,
    name: "coarse",
    tier: "full",
    n: [10, 16, 26],
    shortfalls: { phi: 0.2, rho: 0.5 },
    ceilings: { 1: [5.4e-3, 7e-3] },
  },
  {
    ...delaunay,
    case: coronaModelProblem,
    tier: "full",
    n: [10, 16, 26, 42],
    ceilings: { 1: [2.2e-3, 2.7e-3], 2: [4.7e-5, 1e-4], 3: [1.2e-6, 4.3e-6] },
  },
  {
    ...delaunay,
    case: manufacturedCorona,
    name: "drift",
    tier: "full",
    parameters: { D: 1e-4 },
    n: [16, 26, 42, 68],
    ceilings: { 1: [1.1e-3, 2.8e-4], 2: [2.1e-5, 7e-6], 3: [4.2e-7, 1.9e-7] },
  },
  { ...coaxial, name: "weak", ceilings: { 1: [3.3e-4, 9.4e-5], 2: [3.7e-6, 2e-6], 3: [1.6e-8, 1e-8] } },
  {
    ...coaxial,
    name: "strong",
    parameters: { rho_a: 20 },
    options: { crowding: 1.5, stages: 3 },
    ceilings: { 1: [2.5e-3, 7.4e-4], 2: [4.4e-5, 1.9e-5], 3: [6.5e-7, 3.8e-7] },
    note: "The field rises away from the emitter. ρ has a singularity 0.016 behind it, so the rows crowd toward it, by one map on every level. At ρ_a = 50 that distance is 0.003, and the order is still rising on such meshes: 2.0, then 2.6, for k = 2.",
  },
  {
    ...coaxial,
    name: "kaptsov",
    parameters: { E_on: 3 },
    ceilings: { 1: [4.2e-4, 4.7e-3], 2: [4.4e-6, 1.7e-3], 3: [1.7e-8, 1.1e-5] },
    note: "The emitter's field hardly feels a ripple in ρ, so holding it fixed amplifies one. φ and the current do not suffer.",
    gaps: {
      "2 rho": {
        reason:
          "The law holds the numerical field at each node of the emitter, where it errs by h^(k+1). A ripple in ρ one element long moves the field by only h times its size, so ρ errs by h^k, and its pairwise orders fall toward k. The sides' shape is not the cause: maps of degree 4 leave the same error.",
        holds: { expected: 2, atLeast: 1.9 },
      },
    },
  },
  {
    ...coaxial,
    name: "smoothed",
    parameters: { E_on: 3, E_ref: 0.3, rho_ref: 1 },
    ceilings: { 1: [4e-4, 2.1e-4], 2: [4.2e-6, 7.7e-5], 3: [1.6e-8, 1.2e-7] },
  },
  {
    ...coaxial,
    name: "given-current",
    parameters: { current: 5 },
    n: [4, 8, 16],
    ceilings: { 2: [4.1e-5, 5.4e-5] },
  },
  {
    ...coaxial,
    case: mottGurney,
    name: "window",
    parameters: { window: 0.1 },
    n: [32, 64, 128],
    ceilings: { 2: [2.4e-7, 2.9e-6] },
  },
  {
    ...coaxial,
    case: manufacturedDrift,
    name: "periodic",
    parameters: { shape: "planar", D: 0.1 },
    n: [6, 12, 24],
    ceilings: { 2: [1.6e-5, 2.2e-5] },
  },
];

const compared: StudyDefinition[] = [
  ...byDegree({ ...coaxial, n: [5, 10, 20], ceilings: { 2: [1.5e-5, 8e-6] } }),
  ...byDegree({
    ...coaxial,
    case: planarInjection,
    tier: "quick",
    n: [10, 20, 40],
    ceilings: { 2: [3.2e-7, 3.9e-6] },
  }),
].map((study) => ({
  ...study,
  compare: "quick",
  checks: [
    {
      kind: "order",
      quantity: "phi",
      expected: 3,
      atLeast: 2.7,
      ceiling: study.case === planarInjection ? 6.9e-7 : 1.4e-5,
    },
    ...study.checks,
    ...(study.case === planarInjection
      ? orders("l2", 3, { E: 6.2e-7, current: 2e-6, E_a: 1.4e-6 }, { atLeast: 2.7 })
      : []),
  ],
}));

const postProcessed: StudyDefinition = {
  solver: hdgThruster,
  case: offsetCylinders,
  label: "post-processed",
  tier: "full",
  ladder: { refine: "space", n: [12, 20, 34, 56] },
  checks: [
    {
      kind: "order",
      quantity: "phi_post",
      norm: "l2",
      relative: true,
      expected: 4,
      atLeast: 3.7,
      ceiling: 1.3e-6,
      fit: "all",
    },
    { kind: "value", quantity: "E_max", relative: true, tolerance: 1e-4 },
  ],
  note: "With no charge, the potential of degree k + 1 that is recovered from E gains an order.",
};

const [cubic] = byDegree({
  ...delaunay,
  case: offsetCylinders,
  tier: "full",
  n: [12, 20, 34],
  shortfalls: { phi: 0.3 },
  ceilings: { 3: [6.3e-6] },
});
const straight: StudyDefinition = {
  ...cubic,
  solver: straightSides,
  control: {
    fault: "Cubic elements with straight sides miss the circles by h², which caps the order at 2.",
    failsWith: ["order-too-low"],
  },
};

export const convergenceStudies: StudyDefinition[] = [
  ...FAMILIES.flatMap(byDegree),
  ...compared,
  postProcessed,
  cubic,
  straight,
];
