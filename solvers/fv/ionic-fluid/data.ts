/** What the sources and the walls give to the equations at one time. */
import type { Walls } from "../../../problems/geometry.ts";
import type { IonicFluidProblem } from "../../../problems/kinds/ionic-fluid.ts";
import { conditionAt, type WallFace, type WallTerms, wallTerms } from "./boundary.ts";
import type { Coefficients } from "./coefficients.ts";
import type { StaggeredOperators } from "./operators.ts";

export interface Setting extends IonicFluidProblem {
  /** For each ion, where R = 0: Dirichlet data are n in a reservoir, and Neumann data the flux that leaves. */
  readonly openings?: readonly Walls[];
}

export interface Data {
  readonly potential: WallTerms;
  readonly ions: readonly (WallTerms & { readonly source: Float64Array })[];
  readonly charge: Float64Array;
  readonly divergence: Float64Array;
  readonly force: readonly Float64Array[];
}

interface Discretised {
  readonly setting: Setting;
  readonly grid: StaggeredOperators;
  readonly faces: readonly WallFace[];
  readonly fluid: Coefficients;
}

export function dataAt({ setting, grid, faces, fluid }: Discretised, t: number): Data {
  const { cells } = grid;
  const { walls, sources = {}, openings } = setting;
  const none = (): number => 0;
  const potentialAt = (face: WallFace): ReturnType<typeof conditionAt> =>
    conditionAt(walls === "periodic" ? [] : walls, face, t);
  const potential = wallTerms(cells, faces, (face) => {
    const { type, value } = potentialAt(face);
    return type === "dirichlet" ? { conductance: 1, outside: value } : { inflow: value };
  });
  const ions = fluid.ions.map(({ mobility, valence, mass }, i) => ({
    source: cells.sample(sources.ions?.[i] ?? none, t),
    ...wallTerms(cells, faces, (face) => {
      if (openings === undefined) return {};
      const beyond = openings.map((ofIon) => conditionAt(ofIon, face, t));
      const { type, value } = beyond[i];
      if (type !== "dirichlet") return { inflow: -value };
      const solvent = fluid.ions.reduce((left, { volume }, j) => left - volume * beyond[j].value, fluid.r0);
      const g =
        Math.log(value) +
        valence * potentialAt(face).value -
        (fluid.hasSolvent ? mass * Math.log(solvent) : 0);
      return { conductance: mobility * value, outside: g };
    }),
  }));
  return {
    potential,
    ions,
    charge: cells.sample(sources.charge ?? none, t),
    divergence: cells.sample(sources.divergence ?? none, t),
    force: grid.axes.map((_, axis) => grid.sampleFaces(axis, sources.force?.[axis] ?? none, t)),
  };
}
