/** The diffuse layers that every electrolyte solver shares. */
import type { Case } from "../../../problems/case.ts";
import type { Settings } from "../../../problems/settings.ts";
import {
  chargedSlit,
  counterIons,
  debyeHuckel,
  electroOsmosis,
  gouyChapman,
  crossedLayers,
} from "../../../references/debye/cases.ts";
import type { Check } from "../../../runner/checks.ts";
import type { StudyDefinition } from "../../../runner/study.ts";
import { errorsBelow, order, orders, outcome, space } from "../../common.studies.ts";
import { poreFem as solver } from "./solver.ts";

const TWO_TO_ONE = { salt: "2:1", zeta: -3, wall: "charge" };

/** Without a label it is the study that `compare` uses. */
function layer(source: Case, checks: Check[], label?: string, parameters?: Settings): StudyDefinition {
  return {
    solver,
    case: source,
    label,
    parameters,
    tier: "quick",
    compare: label ? undefined : "quick",
    ladder: space(16, 32, 64),
    checks,
  };
}

/** With its ceilings in L2 and in the max norm. */
function thirdOrder(quantity: string, l2: number, max: number): Check[] {
  return [order(quantity, "l2", 3, l2, { atMost: 3.2 }), order(quantity, "max", 3, max)];
}

function fourthOrder(ceilings: Readonly<Record<string, number>>): Check[] {
  return orders("max", 4, ceilings, { floor: 1e-11 });
}

export const layerStudies: StudyDefinition[] = [
  layer(debyeHuckel, [
    ...thirdOrder("psi", 4e-7, 1.1e-6),
    ...orders("l2", 3, { rho: 7.9e-7, C_1: 4e-7 }),
    ...fourthOrder({ sigma: 1.5e-8 }),
  ]),
  layer(debyeHuckel, [...thirdOrder("psi", 7.2e-8, 1.1e-7), ...fourthOrder({ sigma: 4e-10 })], "capillary", {
    shape: "capillary",
  }),
  layer(
    debyeHuckel,
    [...thirdOrder("psi", 3.6e-7, 3.1e-6), ...fourthOrder({ zeta: 6.5e-8, sigma: 1e-12 })],
    "sphere",
    {
      shape: "sphere",
      wall: "charge",
    },
  ),
  layer(gouyChapman, [
    ...thirdOrder("psi", 3.9e-6, 2.6e-5),
    ...orders("l2", 3, { rho: 8.6e-5, C_2: 8.5e-5 }),
    ...fourthOrder({ sigma: 3.1e-6 }),
    outcome("wallLayer", "resolved"),
  ]),
  {
    ...layer(gouyChapman, thirdOrder("psi", 6e-7, 8.4e-6), "two-to-one", TWO_TO_ONE),
    tier: "full",
    ladder: space(16, 32, 64, 128),
  },
  {
    ...layer(
      gouyChapman,
      errorsBelow({ psi: 8.6e-4, zeta: 1.3e-4, C_1: 0.19 }),
      "coarse-two-to-one",
      TWO_TO_ONE,
    ),
    ladder: space(24),
  },
  {
    ...layer(gouyChapman, [outcome("wallLayer", "unresolved")], "uniform-mesh"),
    options: { mesh: "uniform" },
    ladder: space(24),
  },
  layer(chargedSlit, [...thirdOrder("psi", 1.1e-6, 4.5e-6), ...fourthOrder({ sigma: 2.9e-7 })]),
  layer(counterIons, thirdOrder("psi", 1e-7, 2e-7)),
  layer(electroOsmosis, [...thirdOrder("u", 4.3e-7, 9.4e-7), ...fourthOrder({ u_mean: 2e-9 })]),
  layer(
    electroOsmosis,
    [...thirdOrder("u", 4.3e-7, 7.2e-7), ...fourthOrder({ current: 4.5e-9 })],
    "capillary",
    { shape: "capillary", G: 0.7 },
  ),
  {
    ...layer(
      crossedLayers,
      [order("psi", "l2", 3, 9.9e-5), ...errorsBelow({ sigma: 0.023, zeta: 3.9e-6 })],
      "coarse",
    ),
    ladder: space(10, 15, 22),
  },
  {
    ...layer(crossedLayers, [order("psi", "max", 3, 4e-5)]),
    tier: "full",
    compare: "full",
    ladder: space(32, 64, 128),
  },
];
