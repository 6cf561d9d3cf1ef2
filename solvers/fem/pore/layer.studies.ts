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
import { order, space } from "../../common.studies.ts";
import { poreFem as solver } from "./solver.ts";

/** Without a label it is the study that `compare` uses. */
function layer(source: Case, checks: Check[], label?: string, parameters?: Settings): StudyDefinition {
  return {
    solver,
    case: source,
    label,
    parameters,
    tier: "quick",
    compare: label ? undefined : "quick",
    ladder: space(16, 32, 64, 128),
    checks,
  };
}

function thirdOrder(quantity: string, ceiling: number): Check[] {
  return [order(quantity, "l2", 3, ceiling, { atMost: 3.2 }), order(quantity, "max", 3, 6 * ceiling)];
}

const wallCharge = (ceiling: number): Check => order("sigma", "max", 4, ceiling, { floor: 1e-11 });

export const layerStudies: StudyDefinition[] = [
  layer(debyeHuckel, [...thirdOrder("psi", 1e-7), wallCharge(1e-8)]),
  layer(debyeHuckel, thirdOrder("psi", 4e-8), "capillary", { shape: "capillary" }),
  layer(debyeHuckel, [...thirdOrder("psi", 6e-8), order("zeta", "max", 4, 6e-9)], "sphere", {
    shape: "sphere",
    wall: "charge",
  }),
  layer(gouyChapman, [...thirdOrder("psi", 7e-7), wallCharge(3e-7)]),
  layer(gouyChapman, thirdOrder("psi", 1.4e-6), "two-to-one", { salt: "2:1", zeta: -3, wall: "charge" }),
  layer(chargedSlit, thirdOrder("psi", 4e-7)),
  layer(counterIons, thirdOrder("psi", 2e-8)),
  layer(electroOsmosis, thirdOrder("u", 8e-8)),
  layer(
    electroOsmosis,
    [...thirdOrder("u", 8e-8), order("current", "max", 4, 5e-10, { floor: 1e-11 })],
    "capillary",
    { shape: "capillary", G: 1 },
  ),
  { ...layer(crossedLayers, [order("psi", "l2", 3, 4e-5)], "coarse"), ladder: space(8, 16, 32) },
  {
    ...layer(crossedLayers, [order("psi", "max", 3, 4e-5)]),
    tier: "full",
    compare: "full",
    ladder: space(32, 64, 128),
  },
];
