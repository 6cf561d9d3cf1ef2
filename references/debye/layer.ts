/** A diffuse layer at equilibrium that depends on one coordinate, as a Problem and as that problem's answer. */
import { constantField, type ScalarField } from "../../problems/fields.ts";
import type { WallCondition, Walls } from "../../problems/geometry.ts";
import type {
  ElectrolyteProblem,
  EquilibriumClosure,
  Species,
  TransportClosure,
} from "../../problems/kinds/electrolyte.ts";
import type { ExactField, Reference } from "../../problems/reference.ts";
import { integrate } from "../special/quadrature.ts";

export interface Ions {
  readonly species: readonly Species[];
  readonly closure: EquilibriumClosure;
}

export interface Layer extends Ions {
  readonly geometry: ElectrolyteProblem["geometry"];
  /** Where the charged wall is. */
  readonly wall: number;
  /** How far beyond the wall an unbounded liquid is cut off. If left out, the liquid lies between 0 and the wall. */
  readonly depth?: number;
  readonly psi: (x: number) => number;
  readonly zeta: number;
  readonly sigma: number;
}

/** How the same layer is put to a solver. */
export interface Posing {
  readonly wall: "potential" | "charge";
  readonly equation?: "equilibrium" | "nernst-planck";
}

export const BOLTZMANN: EquilibriumClosure = { type: "boltzmann", packing: 0 };

const RADIAL_POWER = { planar: 0, cylindrical: 1, spherical: 2 } as const;

export function concentration({ species, closure }: Ions, index: number, psi: number): number {
  const { valence, bulk } = species[index];
  if (closure.type === "debye-huckel") return bulk * (1 - valence * psi);
  const total = species.reduce((sum, ion) => sum + ion.bulk, 0);
  const excess = species.reduce((sum, ion) => sum + ion.bulk * Math.expm1(-ion.valence * psi), 0);
  return (bulk * Math.exp(-valence * psi)) / (1 + (closure.packing * excess) / total);
}

/** ΣzC, summed as departures from the bulk so that a small ψ keeps its digits. */
export function chargeDensity({ species, closure }: Ions, psi: number): number {
  const sum = (term: (ion: Species) => number): number =>
    species.reduce((total, ion) => total + ion.bulk * term(ion), 0);
  if (closure.type === "debye-huckel") return -psi * sum((ion) => ion.valence ** 2);
  const background = sum((ion) => ion.valence);
  if (background !== 0) return sum((ion) => ion.valence * Math.exp(-ion.valence * psi));
  const crowding = 1 + (closure.packing * sum((ion) => Math.expm1(-ion.valence * psi))) / sum(() => 1);
  return sum((ion) => ion.valence * Math.expm1(-ion.valence * psi)) / crowding;
}

/** ψ and everything that follows from it at equilibrium. */
export function equilibriumFields(ions: Ions, psi: ScalarField): Record<string, ExactField> {
  const of = (quantity: (value: number) => number): ExactField => ({
    exact: (x, y) => quantity(psi(x, y, 0, 0)),
  });
  return {
    psi: { exact: psi },
    rho: of((value) => chargeDensity(ions, value)),
    ...Object.fromEntries(
      ions.species.map((_, i) => [`C_${i + 1}`, of((value) => concentration(ions, i, value))]),
    ),
  };
}

/** The mean over a confined layer's cross-section. */
export function layerMean({ geometry, wall }: Layer, f: (x: number) => number): number {
  const power = RADIAL_POWER[geometry];
  return (power + 1) * integrate((s) => f(s * wall) * s ** power, 0, 1);
}

/** `atWall` on the charged wall; at the other end symmetry, or the value `far` where the liquid is cut off. */
export function layerWalls(layer: Layer, atWall: WallCondition, far: (x: number) => number): Walls {
  if (layer.depth === undefined) return [[{ type: "axis" }, atWall]];
  return [[atWall, { type: "dirichlet", data: constantField(far(layer.wall + layer.depth)) }]];
}

/** Ions start uniform: at the bulk's concentration if it is in reach, and else with the mass of the answer. */
function relaxation(layer: Layer): TransportClosure {
  const transport = layer.species.map(({ bulk }, i) => {
    const exact = (x: number): number => concentration(layer, i, layer.psi(x));
    return {
      diffusivity: 1,
      initial: constantField(layer.depth === undefined ? layerMean(layer, exact) : bulk),
      walls: layerWalls(layer, { type: "neumann", data: constantField(0) }, exact),
    };
  });
  return { type: "nernst-planck", transport, endTime: "steady" };
}

export function layerProblem(layer: Layer, posing: Posing): ElectrolyteProblem {
  const { geometry, wall, depth, species } = layer;
  const atWall: WallCondition =
    posing.wall === "potential"
      ? { type: "dirichlet", data: constantField(layer.zeta) }
      : { type: "neumann", data: constantField(layer.sigma) };
  return {
    kind: "electrolyte",
    geometry,
    box: [depth === undefined ? [0, wall] : [wall, wall + depth]],
    species,
    closure: posing.equation === "nernst-planck" ? relaxation(layer) : layer.closure,
    walls: layerWalls(layer, atWall, layer.psi),
    chargedWall: depth === undefined ? "upper" : "lower",
  };
}

function layerDomain({ geometry, wall, depth }: Layer): Pick<Reference, "coordinates" | "domain"> {
  const name = geometry === "planar" ? "x" : "r";
  const lower = geometry === "planar" ? -wall : 0;
  const domain =
    depth === undefined
      ? { description: `${lower} ≤ ${name} ≤ ${wall}`, contains: (x: number) => x >= lower && x <= wall }
      : { description: `${name} ≥ ${wall}`, contains: (x: number) => x >= wall };
  return { coordinates: [name], domain };
}

export function layerReference(layer: Layer, posing: Posing): Reference {
  const fields = equilibriumFields(layer, (x) => layer.psi(Math.abs(x)));
  const { zeta, sigma } = layer;
  // A closed cell with a given wall charge has nothing to count ψ from.
  const floats = posing.equation === "nernst-planck" && posing.wall === "charge" && layer.depth === undefined;
  if (!floats) return { ...layerDomain(layer), fields, values: { sigma, zeta } };
  return {
    ...layerDomain(layer),
    fields: { ...fields, psi: { ...fields.psi, upToConstant: true } },
    values: { sigma },
  };
}
