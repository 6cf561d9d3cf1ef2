/** The methods of any phase-field scheme: for its own problems, and for a planar diffuse layer as one fluid at rest. */
import { constantField } from "../../../problems/fields.ts";
import type { WallCondition, Walls } from "../../../problems/geometry.ts";
import type { ElectrolyteProblem } from "../../../problems/kinds/electrolyte.ts";
import type { PhaseFieldProblem } from "../../../problems/kinds/phase-field.ts";
import type { Samples, Solution } from "../../../problems/solution.ts";
import type { Method, Resolution } from "../../../problems/solver.ts";
import { asTransport, whyNoTransport } from "../../fv/reservoirs.ts";
import { edgesOf } from "./domain.ts";

/** In diffusion times. The last of the growing steps damp the slowest mode to nothing. */
const SETTLING_TIME = 300;
/** The electrolyte's equation is 2∇²ψ = −ρ. */
const PERMITTIVITY = 2;

function asPhaseField(problem: ElectrolyteProblem): PhaseFieldProblem {
  const { box, species, source } = problem;
  const { transport, endTime } = asTransport(problem);
  const charged = (wall: WallCondition): WallCondition =>
    wall.type === "neumann"
      ? { type: "neumann", data: (x, y, z, t) => PERMITTIVITY * wall.data(x, y, z, t) }
      : wall;
  const potentialWalls: Walls = problem.walls.map(([lower, upper]) => [charged(lower), charged(upper)]);
  const diffusionTime = (box[0][1] - box[0][0]) ** 2 / Math.min(...transport.map((ion) => ion.diffusivity));
  return {
    kind: "phase-field",
    ...(box.length === 1 ? { box: [box[0], [0, 1]], uniformAxis: 1 } : { box }),
    density: [1, 1],
    viscosity: [1, 1],
    permittivity: [PERMITTIVITY, PERMITTIVITY],
    tension: 1,
    thickness: 1,
    mobility: 0,
    isDegenerate: false,
    solutes: transport.map((ion, j) => ({
      ...ion,
      valence: species[j].valence,
      diffusivity: [ion.diffusivity, ion.diffusivity],
      solubility: [0, 0],
    })),
    blocks: { phase: false, field: true, flow: false },
    initialPhase: constantField(1),
    potentialWalls,
    sources: { charge: source && ((x, y, z, t) => -PERMITTIVITY * source(x, y, z, t)) },
    endTime: endTime === "steady" ? SETTLING_TIME * diffusionTime : endTime,
    settles: endTime === "steady",
  };
}

function asLayer(
  { box, species }: ElectrolyteProblem,
  { fields, diagnostics, illustrations }: Solution,
): Solution {
  const placed = (samples: Samples): Samples => {
    if (box.length > 1) return samples;
    const order = [...samples.values.keys()].sort(
      (a, b) => samples.positions[2 * a] - samples.positions[2 * b],
    );
    const pick = (data: Float64Array, stride: number): Float64Array =>
      Float64Array.from(order, (k) => data[stride * k]);
    return {
      dimension: 1,
      positions: pick(samples.positions, 2),
      values: pick(samples.values, 1),
      weights: samples.weights && pick(samples.weights, 1),
    };
  };
  const c = species.map((_, j) => fields[`c_${j + 1}`]);
  const rho = fields.V.values.map((_, k) =>
    species.reduce((sum, { valence }, j) => sum + valence * c[j].values[k], 0),
  );
  const named = {
    psi: fields.V,
    rho: { ...fields.V, values: rho },
    ...Object.fromEntries(c.map((samples, j) => [`C_${j + 1}`, samples])),
  };
  return {
    fields: Object.fromEntries(Object.entries(named).map(([name, samples]) => [name, placed(samples)])),
    values: {},
    diagnostics,
    illustrations,
  };
}

/** The quadrature's geometry and the samples; then the matrices and their factors, whose fill grows with the mesh. */
function memoryOf(problem: PhaseFieldProblem, n: number): number {
  const blocks = edgesOf(problem, n).reduce((all, { length }) => all * length, 1);
  const perVertex = 3 + problem.solutes.length + (problem.blocks.flow ? 9 : 0);
  const fill = problem.box.length === 2 ? 40 * Math.log2(blocks) : 150 * Math.cbrt(blocks);
  return blocks * ((problem.box.length === 2 ? 8000 : 60_000) + fill * perVertex ** 2);
}

export interface Treatment<Options> {
  readonly unsupported: (problem: PhaseFieldProblem, options: Options) => string | undefined;
  readonly solve: (problem: PhaseFieldProblem, resolution: Resolution, options: Options) => Solution;
}

export function methodsOf<Options>({
  unsupported,
  solve,
}: Treatment<Options>): [Method<PhaseFieldProblem, Options>, Method<ElectrolyteProblem, Options>] {
  return [
    {
      kind: "phase-field",
      minimumN: 3,
      levels: [12, 18, 27],
      unsupported: (problem, options) =>
        problem.box.length === 3 && problem.substrate !== undefined
          ? "it has a substrate in the plane only"
          : unsupported(problem, options),
      memory: memoryOf,
      solve,
    },
    {
      kind: "electrolyte",
      minimumN: 3,
      levels: [16, 24, 36],
      unsupported: (problem) =>
        problem.closure.type === "boltzmann" && problem.closure.packing > 0
          ? "its ions are points"
          : whyNoTransport(problem),
      memory: (problem, n) => memoryOf(asPhaseField(problem), n),
      solve: (problem, resolution, options) =>
        asLayer(problem, solve(asPhaseField(problem), resolution, options)),
    },
  ];
}
