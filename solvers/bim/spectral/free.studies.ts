/** The free drop with no rotation: relaxing, translating, and at its steady shape. */
import * as drops from "../../../references/drops/cases.ts";
import { taylorTheory } from "../../../references/drops/taylor.ts";
import { neutralDrop3d, sphereShapeMode, steadyDrop3d } from "../../../references/drops-3d/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, near } from "../../common.studies.ts";
import {
  atMost,
  degrees,
  exact,
  FULL,
  IN_SPACE_AND_TIME,
  outcome,
  PAPER,
  PATCH,
  QUICK,
  secondOrder,
  spectral,
} from "./common.studies.ts";

const SEPARATED = "Independent computation: fitted separated solutions";
const AXISYMMETRIC = "bim-axisymmetric on 64 elements";

type Fluids = Readonly<Record<"R" | "Q" | "lambda" | "Ca", number>>;

/** The systems of the paper's table 1, whose R is the inverse of ours. */
const S2: Fluids = { R: 1 / 36.59, Q: 0.57, lambda: 1.41, Ca: 0.2 };
const S4: Fluids = { R: 1 / 10.56, Q: 0.6, lambda: 0.07, Ca: 0.3 };
const S5: Fluids = { R: 10, Q: 1.37, lambda: 1, Ca: 0.35 };

function atMason(fluids: Fluids, mason: number): Fluids & { readonly electricRe: number } {
  return { ...fluids, electricRe: (fluids.R + 2) / ((fluids.Q + 2) * mason) };
}

const S2_STEADY = [
  { label: "no-convection", mason: Number.POSITIVE_INFINITY, D: -0.02720992 },
  { label: "mason-2.44", mason: 2.44, D: -0.026136 },
  { label: "mason-1.22", mason: 1.22, D: -0.02515955 },
];

const transient: StudyDefinition[] = [
  {
    ...QUICK,
    case: drops.translatingDropAxisymmetric,
    label: "viscous",
    parameters: { lambda: 3, time: 1, offset: 0.2 },
    ladder: degrees(4),
    checks: exact("u", "u_surface", "shape"),
  },
  ...[
    drops.restingDropAxisymmetric,
    drops.translatingDropAxisymmetric,
    drops.neutralDropAxisymmetric,
    neutralDrop3d,
  ].map(
    (source): StudyDefinition => ({
      ...FULL,
      case: source,
      compare: "quick",
      ladder: degrees(4, 6, 8),
      checks: exact("u", "u_surface", "shape", "D"),
    }),
  ),
  {
    ...QUICK,
    case: drops.relaxingDropAxisymmetric,
    label: "short",
    parameters: { lambda: 2, Ca: 0.1, duration: 1 },
    ladder: degrees(6),
    checks: [
      ...errorsBelow({ shape: 8e-5, D: 6e-5 }),
      ...atMost({ volumeDrift: 4e-7, volumeCorrection: 4e-8 }),
    ],
  },
  {
    ...FULL,
    case: drops.relaxingDropAxisymmetric,
    compare: "quick",
    ladder: degrees(6, 8, 10),
    checks: [
      ...spectral({ tau: 3e-4, shape: 1.6e-6 }, IN_SPACE_AND_TIME),
      ...atMost({ volumeCorrection: 1e-8 }),
    ],
    published: [{ quantity: "volumeCorrection", value: 1e-8, source: `${PAPER}, an upper bound` }],
  },
  {
    ...FULL,
    case: drops.relaxingDropAxisymmetric,
    label: "time",
    parameters: { ...atMason(S2, 1.22), duration: 1 },
    ladder: { refine: "time", n: 8, steps: [8, 16, 32, 64] },
    checks: secondOrder({ D: 3e-6 }, { successive: true, atLeast: 1.8, atMost: 2.3 }),
  },
  ...[2, 3].flatMap((degree) =>
    [0.1, 10].map(
      (lambda): StudyDefinition => ({
        ...FULL,
        case: sphereShapeMode,
        label: `degree-${degree}-lambda-${lambda}`,
        parameters: { degree, lambda },
        ladder: degrees(8),
        checks: [{ kind: "value", quantity: "rate", relative: true, tolerance: 2e-3 }],
      }),
    ),
  ),
  {
    ...FULL,
    case: sphereShapeMode,
    compare: "quick",
    ladder: degrees(6, 8, 12),
    checks: spectral({ rate: 5e-4 }, IN_SPACE_AND_TIME),
  },
  {
    ...FULL,
    case: drops.relaxingDropAxisymmetric,
    label: "charge-front",
    parameters: { ...atMason({ ...S4, Ca: 1 }, 0.43), duration: 4 },
    options: { courant: 1 },
    ladder: { refine: "option", name: "smoothing", values: [1e-2, 3e-3, 1e-3], n: 8 },
    checks: [{ kind: "trend", quantity: "chargeTail", direction: "rises" }, outcome("shape", "oblate")],
    note: "The paper's figure 10: the weighted expansion damps the ringing of the front at the equator.",
  },
];

const firstOrder = { quantity: "D", source: "Taylor 1966, to first order in Ca" };

const steady: StudyDefinition[] = [
  {
    ...QUICK,
    case: drops.steadyDropAxisymmetric,
    compare: "quick",
    ladder: degrees(6, 8, 10),
    checks: [...spectral({ shape: 1e-7 }), ...errorsBelow({ D: 6e-8 })],
    published: [
      {
        ...firstOrder,
        value: 0.2 * taylorTheory({ geometry: "axisymmetric", R: 4.75, Q: 3.5, lambda: 1, Ca: 0.2 }).k1,
      },
    ],
  },
  {
    ...QUICK,
    case: steadyDrop3d,
    label: "convected",
    parameters: atMason(S2, 2.44),
    ladder: degrees(6),
    checks: [near("D", S2_STEADY[1].D, SEPARATED, 4e-5)],
  },
  {
    ...FULL,
    case: steadyDrop3d,
    compare: "quick",
    ladder: degrees(6, 8, 10, 12),
    checks: [...spectral({ shape: 2e-9 }), ...errorsBelow({ D: 5e-10 })],
  },
  ...S2_STEADY.flatMap(({ label, mason, D }) =>
    [drops.steadyDropAxisymmetric, steadyDrop3d].map(
      (source): StudyDefinition => ({
        ...FULL,
        case: source,
        label,
        parameters: atMason(S2, mason),
        ladder: degrees(8, 12),
        checks: [
          {
            kind: "value",
            quantity: "D",
            take: "every",
            tolerance: 1e-5,
            figure: { value: D, source: SEPARATED },
          },
          near("D", D, SEPARATED, 6e-7),
        ],
        published: [{ ...firstOrder, value: S2.Ca * taylorTheory({ geometry: "axisymmetric", ...S2 }).k1 }],
        note: "The paper's system S2. The studies of bim-axisymmetric hold it to the same figure, within 1e-7.",
      }),
    ),
  ),
  {
    ...FULL,
    case: steadyDrop3d,
    label: "patch",
    parameters: atMason(S2, 2.44),
    options: { ...PATCH, dealiasing: 3 },
    ladder: degrees(8),
    checks: [near("D", S2_STEADY[1].D, SEPARATED, 5e-6)],
    note: "The paper's quadrature, on the grids of its figure 6.",
  },
  ...Object.entries({
    "lambda-0.01": { R: 0.2, Q: 1.3, lambda: 0.01, Ca: 0.15 },
    "lambda-100": { R: 20, Q: 4, lambda: 100, Ca: 0.13 },
  }).map(
    ([label, parameters]): StudyDefinition => ({
      ...FULL,
      case: steadyDrop3d,
      label,
      parameters,
      ladder: degrees(6, 8, 12),
      checks: spectral({ shape: 1.6e-8 }),
    }),
  ),
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "breaking",
    parameters: { R: 10, Q: 0.1, Ca: 1 },
    ladder: degrees(8),
    checks: [outcome("status", "no-steady-state")],
  },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "pinching",
    parameters: { R: 0.1, Q: 2, Ca: 0.35 },
    ladder: degrees(8),
    checks: [outcome("status", "pinch-off")],
    note: "The poles of this oblate drop sink in until they all but meet, as they do for bim-axisymmetric.",
  },
];

const longAgainstFiner = { successive: true, norm: "l2", relative: true, atLeast: 4 } as const;

const THIRD_ORDER_PATCH = {
  reason: "the patch is of third order, and from N = 16 on its error outweighs that of the series.",
  holds: { atLeast: 3 },
};

function convergence(label: string, options: StudyDefinition["options"], checks: Check[]): StudyDefinition {
  return {
    ...FULL,
    tier: "long",
    case: drops.steadyDropAxisymmetric,
    label,
    parameters: atMason(S2, 2.44),
    options,
    ladder: degrees(6, 8, 12, 16, 24),
    checks,
    note: "The paper's figure 4a, whose orders lie between 4.11 and 5.44. Each level is set against the next.",
  };
}

/** The largest area of a node over the smallest. The drop's own spheroid has 2.14, its aspect ratio. */
const EVEN_NODES = near("nodeSpread", 2.14, "a stretched sphere", 0.2);

const figures: StudyDefinition[] = [
  {
    ...FULL,
    case: steadyDrop3d,
    label: "steepening",
    parameters: S4,
    ladder: {
      refine: "parameter",
      name: "electricRe",
      values: [0.715, 1.43, 1e3].map((mason) => atMason(S4, mason).electricRe),
      n: 12,
    },
    checks: [
      { kind: "trend", quantity: "steepness", direction: "falls" },
      { kind: "trend", quantity: "D", direction: "falls" },
      near("steepness", 1, "a dipole", 0.1),
    ],
    note: "The paper's figure 9, at half its Mason number, at that number, and with next to no convection. Convection steepens the charge at the equator and weakens the deformation.",
  },
  {
    ...FULL,
    case: steadyDrop3d,
    label: "steep",
    parameters: atMason(S4, 1.43),
    ladder: degrees(8, 12, 16),
    checks: [near("D", -0.02791094, AXISYMMETRIC, 4e-6)],
  },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "elongated",
    parameters: atMason(S5, 5.75),
    ladder: degrees(16),
    checks: [near("D", 0.3634857, AXISYMMETRIC, 2e-6), EVEN_NODES],
    note: "The paper's figure 3b.",
  },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "elongated-without-reparametrisation",
    parameters: atMason(S5, 5.75),
    options: { reparametrisation: "off" },
    ladder: degrees(12),
    checks: [near("D", 0.3634857, AXISYMMETRIC, 1e-4), EVEN_NODES],
    control: { fault: "the nodes move along the normal only", failsWith: ["off-value"] },
    note: "The paper's figure 3a: the poles lose their nodes, and D falls short of its true 0.3635.",
  },
  convergence("convergence", {}, spectral({ q_rays: 1e-5, u_rays: 4e-6, shape: 5e-10 }, longAgainstFiner)),
  convergence("convergence-patch", PATCH, [
    ...spectral({ u_rays: 3e-4, shape: 1e-6 }, { ...longAgainstFiner, fit: "all" }),
    ...spectral({ q_rays: 1e-4 }, { ...longAgainstFiner, fit: "all", gap: THIRD_ORDER_PATCH }),
  ]),
  {
    ...FULL,
    tier: "long",
    case: drops.steadyDropAxisymmetric,
    label: "critical-step",
    parameters: atMason(S2, 2.44),
    options: { criticalStep: "measured" },
    ladder: degrees(6, 8, 12, 16),
    checks: [
      {
        kind: "value",
        quantity: "criticalStep",
        take: "exponent",
        tolerance: 0.3,
        figure: { value: 1, source: `${PAPER}, figure 4b` },
      },
    ],
  },
];

export const freeStudies: StudyDefinition[] = [...transient, ...steady, ...figures];
