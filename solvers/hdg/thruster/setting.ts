/**
 * Either kind of problem as a mesh with surfaces, in units that make every unknown of order 1.
 *
 * Lengths are in the gap L, potentials in the voltage V, ρ in εV/L² and j in εμV²/L³. Then ε = μ = 1, and the
 * diffusivity is D/(μV). In SI, φ and ρ differ by 1e9, and no norm could judge both.
 */
import type { ScalarField } from "../../../problems/fields.ts";
import type { CoronaProblem, Cylinder, Surface } from "../../../problems/kinds/corona.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import { type Circle, meshCircles } from "../../numerics/triangles/circles.ts";
import { mappedMesh, type TriangleMesh } from "../../numerics/triangles/mesh.ts";

interface Units {
  readonly length: number;
  readonly potential: number;
  readonly field: number;
  readonly density: number;
  readonly flux: number;
}

export interface Setting {
  /** In units of the gap. */
  readonly mesh: TriangleMesh;
  /** One for each boundary of the mesh, with data in the problem's units; and the boundary's true length. */
  readonly surfaces: readonly (Surface & { readonly perimeter: number })[];
  readonly units: Units;
  readonly diffusivity: number;
  /** f and g, in these units. */
  readonly sources?: { readonly poisson: ScalarField; readonly charge: ScalarField };
}

type Medium = Pick<CoronaProblem, "permittivity" | "mobility" | "diffusivity" | "sources">;

function scaledMedium(
  { permittivity, mobility, diffusivity, sources }: Medium,
  length: number,
  voltage: number,
): Omit<Setting, "mesh" | "surfaces"> {
  const potential = Math.abs(voltage) || 1;
  const [field, density] = [potential / length, (permittivity * potential) / length ** 2];
  const flux = mobility * density * field;
  const scaled =
    (source: ScalarField, unit: number): ScalarField =>
    (x, y) =>
      source(length * x, length * y, 0, 0) / unit;
  return {
    units: { length, potential, field, density, flux },
    diffusivity: diffusivity / (mobility * potential),
    sources: sources && {
      poisson: scaled(sources.poisson, density),
      charge: scaled(sources.charge, flux / length),
    },
  };
}

/** The shortest way from the first electrode to any other surface. */
function gapOf({ electrodes: [first, ...others], enclosure }: CoronaProblem): number {
  const apart = ({ centre }: Cylinder): number =>
    Math.hypot(centre[0] - first.centre[0], centre[1] - first.centre[1]);
  return (
    Math.min(enclosure.radius - apart(enclosure), ...others.map((other) => apart(other) - other.radius)) -
    first.radius
  );
}

export function coronaSetting(problem: CoronaProblem, n: number): Setting {
  const cylinders = [...problem.electrodes, problem.enclosure];
  const potentials = cylinders.flatMap(({ centre, radius, surface }) =>
    surface.type === "insulator" ? [] : surface.potential(centre[0] + radius, centre[1], 0, 0),
  );
  const gap = gapOf(problem);
  const scaled = ({ centre, radius }: Cylinder): Circle => ({
    centre: centre.map((x) => x / gap),
    radius: radius / gap,
  });
  return {
    ...scaledMedium(problem, gap, Math.max(...potentials) - Math.min(...potentials)),
    mesh: meshCircles(problem.electrodes.map(scaled), scaled(problem.enclosure), n),
    surfaces: cylinders.map(({ surface, radius }) => ({ ...surface, perimeter: 2 * Math.PI * radius })),
  };
}

/** A periodic strip needs three columns; with nothing to resolve along the electrodes, it needs no more. */
const FEWEST_COLUMNS = 3;

export function columnsOf({ gap, oneDimensional }: SpaceChargeProblem, n: number): number {
  if (gap.shape === "coaxial") return 2 * n;
  return oneDimensional ? FEWEST_COLUMNS : Math.max(FEWEST_COLUMNS, n);
}

/** The length of an emitter over which the mesh carries current, and that of it which the problem's current is for. */
export function emitterLengths(problem: SpaceChargeProblem, n: number): { meshed: number; quoted: number } {
  const { shape, emitter, collector } = problem.gap;
  if (shape === "coaxial") return { meshed: 2 * Math.PI * emitter, quoted: 2 * Math.PI * emitter };
  return { meshed: (collector - emitter) * (problem.oneDimensional ? FEWEST_COLUMNS / n : 1), quoted: 1 };
}

/** Rows are uniform in x or ln r; with `crowding` c, the last is e^c times as thick as the first. */
export function gapSetting(problem: SpaceChargeProblem, n: number, crowding: number): Setting {
  const { gap, emitterPotential, collectorPotential, emitterLaw } = problem;
  const width = gap.collector - gap.emitter;
  const [inner, outer] = [gap.emitter / width, gap.collector / width];
  const { meshed, quoted } = emitterLengths(problem, n);
  const mesh = mappedMesh(n, columnsOf(problem, n), (u, v) => {
    const s = crowding === 0 ? u : Math.expm1(crowding * u) / Math.expm1(crowding);
    if (gap.shape === "planar") return [inner + s, (v * meshed) / width];
    const r = inner * (outer / inner) ** s;
    return [r * Math.cos(2 * Math.PI * v), r * Math.sin(2 * Math.PI * v)];
  });
  const voltage = emitterPotential(gap.emitter, 0, 0, 0) - collectorPotential(gap.collector, 0, 0, 0);
  return {
    ...scaledMedium(problem, width, voltage),
    mesh,
    surfaces: [
      { type: "emitter", potential: emitterPotential, law: emitterLaw, perimeter: quoted },
      { type: "collector", potential: collectorPotential, perimeter: quoted },
    ],
  };
}
