/** One coarse solve for each law and each output. There is no order to see, so each error is held just above its size. */
import { manufacturedCorona } from "../../../mms/cases/corona.ts";
import { manufacturedDrift } from "../../../mms/cases/space-charge.ts";
import type { Settings } from "../../../problems/settings.ts";
import { coronaModelProblem, dualStageThruster, offsetCylinders } from "../../../references/corona/cases.ts";
import { coaxialInjection } from "../../../references/space-charge/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { atMost, errorsBelow, l2ErrorsBelow, near, space, within } from "../../common.studies.ts";
import { balance } from "./convergence.studies.ts";
import { hdgThruster } from "./solver.ts";

const quick = { solver: hdgThruster, tier: "quick" } as const;

const AUDIT =
  "The analytic Jacobian is also held against central differences, and a condensed Newton step against one of the whole system.";

/** Round-off leaves up to 4e-11 between the two steps. */
const AUDITED: Check[] = [atMost("jacobianError", 1e-6), atMost("condensationError", 1e-9), balance];

/** With V, ε and μ all 1, a law could be scaled wrongly and not show it. */
const UNEVEN_UNITS = { V: 2.5, epsilon: 1.7, mu: 0.6 };

interface Law {
  readonly law: string;
  readonly data: Settings;
  /** The largest errors allowed. */
  readonly fields: Readonly<Record<string, number>>;
  readonly values: Readonly<Record<string, number>>;
}

const LAWS: readonly Law[] = [
  {
    law: "density",
    data: { rho_a: 4 },
    fields: { phi: 2.2e-3, rho: 2.8e-3, E: 6.1e-3 },
    values: { current: 5.1e-4, E_a: 9.5e-4 },
  },
  {
    law: "current",
    data: { current: 32 },
    fields: { phi: 1.4e-3, rho: 0.011, E: 4.3e-3 },
    values: { current: 2.1e-3, E_a: 1.5e-3 },
  },
  {
    law: "kaptsov",
    data: { E_on: 7.5 },
    fields: { phi: 2.7e-3, rho: 0.67, E: 8.4e-3 },
    values: { current: 0.015, E_a: 2.6e-7 },
  },
  {
    law: "smoothed",
    data: { E_on: 7.5, E_ref: 0.75, rho_ref: 3 },
    fields: { phi: 8.1e-4, rho: 0.077, E: 4.2e-3 },
    values: { current: 2e-3, E_a: 7.1e-4 },
  },
];

const laws = LAWS.map(
  ({ law, data, fields, values }): StudyDefinition => ({
    ...quick,
    case: coaxialInjection,
    label: `jacobian-${law}`,
    parameters: { ...UNEVEN_UNITS, ...data },
    options: { audit: true, ...(law === "density" && { crowding: 0.8, stages: 2 }) },
    ladder: space(4),
    checks: [...l2ErrorsBelow(fields), ...errorsBelow(values), ...AUDITED],
    note: AUDIT,
  }),
);

export const coarseStudies: StudyDefinition[] = [
  ...laws,
  {
    ...quick,
    case: manufacturedDrift,
    label: "coarse",
    parameters: { shape: "planar", D: 0.1, V: 1.6 },
    ladder: space(5),
    checks: [
      ...l2ErrorsBelow({ phi: 9.8e-4, rho: 4.9e-4 }),
      ...errorsBelow({ current: 2e-6, E_a: 1.1e-6 }),
      balance,
    ],
  },
  {
    ...quick,
    case: manufacturedCorona,
    label: "jacobian",
    parameters: { D: 0.3, turn: 0.9 },
    options: { audit: true },
    ladder: space(14),
    checks: [
      ...l2ErrorsBelow({ phi: 6.8e-4, rho: 3.4e-4, E: 2e-3 }),
      ...errorsBelow({
        current: 1.1e-5,
        thrust: 5.3e-6,
        travelThrust: 4e-6,
        E_min: 1.1e-3,
        E_max: 1.5e-3,
        rho_mean: 1e-12,
        peakDirection: 0.044,
      }),
      ...AUDITED,
    ],
    note: AUDIT,
  },
  {
    ...quick,
    case: offsetCylinders,
    label: "coarse",
    options: { degree: 3 },
    ladder: space(10),
    checks: [
      ...l2ErrorsBelow({ phi: 9.6, phi_post: 2.2, E: 460 }),
      ...errorsBelow({ E_min: 690, E_max: 530 }),
    ],
  },
  {
    ...quick,
    case: coronaModelProblem,
    label: "coarse",
    ladder: space(8),
    checks: [
      within("phi", 6.1e-3),
      within("rho", 0.011),
      within("E", 0.025),
      within("current", 9.7e-5),
      balance,
    ],
  },
  {
    ...quick,
    case: dualStageThruster,
    label: "jacobian",
    parameters: { wire: 4e-3, enclosure: 2, current: 2e-6 },
    options: { audit: true, degree: 1 },
    ladder: space(10),
    checks: [
      near("current", 2e-6, "The given current", 5e-10),
      near("thrustIdentity", 1, "The current times its mean travel, over μ", 1.2e-3),
      atMost("collectorEmission", 1e-8),
      atMost("backflow", 1.8e-3),
      ...AUDITED,
    ],
    note: AUDIT,
  },
];
