/** Small waves. Their rate tells the levels of the model apart, and is the sharpest test of the coupling to the flow. */
import { ionicDispersion, ionicNoise, ionicWave } from "../../../references/ionic/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { Ladder, StudyDefinition } from "../../../runner/study.ts";
import { atMost, near, order, space, within } from "../../common.studies.ts";
import { ionicQuasiIncompressible as solver } from "./solver.ts";

const PAPER = "Yang, Gong, Li, Eisenberg and Wang 2018";
const COMPUTED = "An independent computation, from the determinant of the paper's Eq. 5.1";

/** The rates at k = 30 rise as the paper says: full, CPNP, EPNP. `error` bounds the relative one at n = 128. */
const MODELS = [
  { label: "full", parameters: {}, alpha: 0.5738248002, error: 5e-4 },
  { label: "cpnp", parameters: { model: "cpnp" }, alpha: 1.6306550218, error: 3.2e-4 },
  { label: "epnp", parameters: { model: "epnp" }, alpha: 1.8673464913, error: 4e-4 },
  { label: "mobile-solvent", parameters: { transport: "mobile-solvent" }, alpha: 0.5713745034, error: 5e-4 },
  { label: "allen-cahn", parameters: { transport: "allen-cahn" }, alpha: 0.0015440426, error: 7e-4 },
] as const;

const CUT_OFFS: Check[] = Object.entries({ kLow: 9.24, kHigh: 45.23 }).map(([quantity, value]) => ({
  kind: "value",
  quantity,
  tolerance: 0.01,
  figure: { value, source: PAPER },
}));

/** offCurve is the largest error along the curve that is drawn. */
const ON_CURVE = near("offCurve", 0, "The roots of the characteristic polynomial", 1e-9);
const WHOLE_CURVE: Check[] = [
  ...["alpha", "kLow", "kHigh", "alphaPeak"].map((quantity) => within(quantity, 1e-8)),
  within("kPeak", 8.5e-9),
  ON_CURVE,
];

const calculator = MODELS.map(
  ({ label, parameters, alpha }): StudyDefinition => ({
    solver,
    case: ionicDispersion,
    label,
    tier: "quick",
    parameters,
    ladder: space(1),
    checks: [
      { kind: "value", quantity: "alpha", tolerance: 1e-8, figure: { value: alpha, source: COMPUTED } },
      ...WHOLE_CURVE,
      ...(label === "epnp" ? CUT_OFFS : []),
    ],
  }),
);

const PER_WAVELENGTH: Ladder = { refine: "space", n: [16, 32, 64, 128], steps: [8, 16, 32, 64] };

const inTime = MODELS.map(
  ({ label, parameters, alpha, error }): StudyDefinition => ({
    solver,
    case: ionicWave,
    label,
    tier: label === "full" || label === "cpnp" ? "quick" : "full",
    compare: label === "full" ? "quick" : undefined,
    parameters,
    ladder: PER_WAVELENGTH,
    checks: [order("alpha", "max", 2, error, { relative: true, atMost: 2.2 }), atMost("massDrift", 1e-12)],
    published: [{ quantity: "alpha", value: alpha, source: COMPUTED }],
    note: "There are n/2 steps. With n, the errors in space and in time of EPNP all but cancel, and show no order.",
  }),
);

/** The paper's fluid has n = N = 1 and so much solvent that several factors could be wrong unseen. */
const UNEVEN = { n0: 1.3, chain: 1.2, w1: 1.6, w2: 0.8, m1: 0.7, m2: 2.5, r0: 9, xi11: 0.9 };

const uneven = [
  { transport: "mobile-solvent", error: 1.6e-3 },
  { transport: "allen-cahn", error: 1.6e-3 },
].flatMap(({ transport, error }): StudyDefinition[] => {
  const common = {
    solver,
    label: `uneven-${transport}`,
    tier: "quick",
    parameters: { ...UNEVEN, transport },
  } as const;
  return [
    { ...common, case: ionicDispersion, ladder: space(1), checks: WHOLE_CURVE },
    {
      ...common,
      case: ionicWave,
      ladder: { refine: "space", n: [16, 32, 64], steps: [8, 16, 32] },
      checks: [order("alpha", "max", 2, error, { relative: true }), atMost("massDrift", 1e-12)],
    },
  ];
});

const stable: StudyDefinition = {
  solver,
  case: ionicDispersion,
  label: "stable",
  tier: "quick",
  parameters: { xi12: 0.8, k: 1 },
  ladder: space(1),
  checks: [within("alpha", 1e-8), ON_CURVE],
  note: "No wave grows, so there is no band.",
};

const fromNoise: StudyDefinition[] = [
  {
    solver,
    case: ionicNoise,
    tier: "full",
    ladder: { refine: "space", n: [1024], steps: [80] },
    checks: [within("kPeak", 0.1)],
  },
  {
    solver,
    case: ionicNoise,
    label: "saturated",
    tier: "full",
    parameters: { eFoldings: 16 },
    ladder: { refine: "space", n: [1024], steps: [160] },
    checks: [
      { kind: "invariant", quantity: "peakAmplitude", atLeast: 0.1 },
      { kind: "invariant", quantity: "leastDensity", atLeast: 1e-3 },
      atMost("massDrift", 1e-12),
    ],
  },
];

export const waveStudies: StudyDefinition[] = [...calculator, ...inTime, ...uneven, stable, ...fromNoise];
