/** The free drop with no rotation: relaxing, translating, and at its steady shape. */
import * as drops from "../../../references/drops/cases.ts";
import { taylorTheory } from "../../../references/drops/taylor.ts";
import { neutralDrop3d, sphereShapeMode, steadyDrop3d } from "../../../references/drops-3d/cases.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { below, errorsBelow, near, outcome, space } from "../../common.studies.ts";
import {
  atMason,
  exact,
  FULL,
  IN_SPACE_AND_TIME,
  PAPER,
  PATCH,
  QUICK,
  S2,
  S4,
  secondOrder,
  spectral,
} from "./common.studies.ts";

const SEPARATED = "Independent computation: fitted separated solutions";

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
    ladder: space(4),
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
      ladder: space(4, 6, 8),
      checks: exact("u", "u_surface", "shape", "D"),
    }),
  ),
  {
    ...QUICK,
    case: drops.relaxingDropAxisymmetric,
    label: "short",
    parameters: { lambda: 2, Ca: 0.1, duration: 1 },
    ladder: space(6),
    checks: [
      ...errorsBelow({ shape: 5.5e-5, D: 4.2e-5, tau: 1.6e-3 }),
      below("volumeDrift", 3.7e-7),
      below("volumeCorrection", 3.5e-8),
    ],
  },
  {
    ...QUICK,
    case: drops.relaxingDropAxisymmetric,
    label: "charging",
    parameters: { electricRe: 0.3, lambda: 2, R: 10, Q: 2, Ca: 0.2, duration: 2 },
    options: { courant: 1 },
    ladder: space(6),
    checks: [near("D", 0.0823597, "bim-axisymmetric on 48 elements", 4.1e-5)],
    note: "The charge starts from zero, and is carried along a surface that deforms.",
  },
  {
    ...FULL,
    case: drops.relaxingDropAxisymmetric,
    compare: "quick",
    ladder: space(6, 8, 10),
    checks: [...spectral({ tau: 3e-4, shape: 1.6e-6 }, IN_SPACE_AND_TIME), below("volumeCorrection", 1e-8)],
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
        ladder: space(8),
        checks: [{ kind: "value", quantity: "rate", relative: true, tolerance: 2e-3 }],
      }),
    ),
  ),
  {
    ...FULL,
    case: sphereShapeMode,
    compare: "quick",
    ladder: space(6, 8, 12),
    checks: spectral({ rate: 5e-4 }, IN_SPACE_AND_TIME),
  },
  {
    ...FULL,
    case: drops.relaxingDropAxisymmetric,
    label: "charge-front",
    parameters: { ...atMason({ ...S4, Ca: 1 }, 0.43), duration: 4 },
    options: { courant: 1 },
    ladder: { refine: "option", name: "smoothing", values: [1e-2, 3e-3, 1e-3], n: 8 },
    checks: [
      { kind: "trend", quantity: "chargeTail", direction: "rises" },
      outcome("shape", "oblate", "every"),
    ],
    note: "The paper's figure 10: the weighted expansion damps the ringing of the front at the equator.",
  },
];

const firstOrder = { quantity: "D", source: "Taylor 1966, to first order in Ca" };

const steady: StudyDefinition[] = [
  {
    ...QUICK,
    case: drops.steadyDropAxisymmetric,
    compare: "quick",
    ladder: space(6, 8, 10),
    checks: [...spectral({ shape: 6.9e-8 }), ...errorsBelow({ D: 4.2e-8 })],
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
    ladder: space(6),
    checks: [near("D", S2_STEADY[1].D, SEPARATED, 2.7e-5)],
  },
  {
    ...FULL,
    case: steadyDrop3d,
    compare: "quick",
    ladder: space(6, 8, 10, 12),
    checks: [...spectral({ shape: 2e-9 }), ...errorsBelow({ D: 5e-10 })],
  },
  ...S2_STEADY.flatMap(({ label, mason, D }) =>
    [drops.steadyDropAxisymmetric, steadyDrop3d].map(
      (source): StudyDefinition => ({
        ...FULL,
        case: source,
        label,
        parameters: atMason(S2, mason),
        ladder: space(8, 12),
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
    ladder: space(8),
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
      ladder: space(6, 8, 12),
      checks: spectral({ shape: 1.6e-8 }),
    }),
  ),
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "breaking",
    parameters: { R: 10, Q: 0.1, Ca: 1 },
    ladder: space(8),
    checks: [outcome("status", "no-steady-state")],
  },
  {
    ...FULL,
    case: drops.steadyDropAxisymmetric,
    label: "pinching",
    parameters: { R: 0.1, Q: 2, Ca: 0.35 },
    ladder: space(8),
    checks: [outcome("status", "pinch-off")],
    note: "The poles of this oblate drop sink in until they all but meet, as they do for bim-axisymmetric.",
  },
];

export const freeStudies: StudyDefinition[] = [...transient, ...steady];
