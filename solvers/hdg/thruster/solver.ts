import { z } from "zod";
import type { Box } from "../../../problems/geometry.ts";
import type { CoronaProblem, Cylinder } from "../../../problems/kinds/corona.ts";
import type { SpaceChargeProblem } from "../../../problems/kinds/space-charge.ts";
import type { Outline, Samples, Solution } from "../../../problems/solution.ts";
import { defineSolver, type Method, type Solver } from "../../../problems/solver.ts";
import { illustrate, postProcessedPotential, sampleFields } from "./fields.ts";
import { columnsOf, coronaSetting, emitterLengths, gapSetting, type Setting } from "./setting.ts";
import { solveSpace } from "./solve.ts";
import { Space } from "./space.ts";

const options = z.object({
  degree: z.int().min(1).max(3).default(2).describe("k, the degree of the polynomials"),
  stages: z
    .int()
    .min(1)
    .max(100)
    .default(1)
    .describe("Equal steps in which the injection is ramped up, at least"),
  crowding: z
    .number()
    .min(0)
    .max(10)
    .default(0)
    .describe("In a gap, ln of the last row's thickness over the first's, in x or ln r"),
  audit: z
    .boolean()
    .default(false)
    .describe("Checks the Jacobian and the condensation; slow, for small meshes"),
});
type Options = z.output<typeof options>;
type Sides = "curved" | "straight";

/** One degree more than the fields', which the post-processed potential needs. */
function spaceOf(setting: Setting, { degree }: Options, sides: Sides): Space {
  return new Space(setting, degree, sides === "curved" ? degree + 1 : 1);
}

/** The elements' factors, the traces' matrix and three of its factorisations, whose fill grows as the logarithm. */
function memoryOf(elements: number, { degree }: Options): number {
  const interior = 3 * (degree + 1) * (degree + 2);
  const traces = 6 * (degree + 1);
  return 8 * elements * (interior * (interior + 2 * traces) + traces ** 2 * (9 + 1.8 * Math.log2(elements)));
}

/** The component of E from emitter to collector. */
function acrossGap({ gap }: SpaceChargeProblem, { positions, weights, values }: Samples): Samples {
  const across = new Float64Array(values.length / 2).map((_, k) => {
    const [x, y] = gap.shape === "planar" ? [1, 0] : [positions[2 * k], positions[2 * k + 1]];
    return (values[2 * k] * x + values[2 * k + 1] * y) / Math.hypot(x, y);
  });
  return { dimension: 2, positions, weights, values: across };
}

function solveGap(problem: SpaceChargeProblem, n: number, given: Options, sides: Sides): Solution {
  const space = spaceOf(gapSetting(problem, n, given.crowding), given, sides);
  const { x, totals, diagnostics } = solveSpace(space, given);
  const { units } = space.setting;
  const { meshed, quoted } = emitterLengths(problem, n);
  const { phi, rho, E } = sampleFields(space, x);
  const { shape, emitter, collector } = problem.gap;
  const box: Box =
    shape === "planar"
      ? [
          [emitter, collector],
          [0, meshed],
        ]
      : [
          [-collector, collector],
          [-collector, collector],
        ];
  return {
    fields: { phi, rho, E: acrossGap(problem, E) },
    values: {
      current: (totals.emitted * units.flux * units.length * quoted) / meshed,
      E_a: (units.field * totals.fieldFlux) / totals.emitterLength,
    },
    diagnostics,
    outlines:
      shape === "planar" ? [] : [emitter, collector].map((radius) => outlineOf({ centre: [0, 0], radius })),
    illustrations: () => illustrate(space, x, box, totals.emitted > 0),
  };
}

const OUTLINE_POINTS = 64;

function outlineOf({ centre, radius }: Pick<Cylinder, "centre" | "radius">): Outline {
  const angles = Array.from({ length: OUTLINE_POINTS }, (_, k) => (2 * Math.PI * k) / OUTLINE_POINTS);
  const points = angles.flatMap((angle) => [
    centre[0] + radius * Math.cos(angle),
    centre[1] + radius * Math.sin(angle),
  ]);
  return { label: "electrode", closed: true, points: Float64Array.from(points) };
}

/** A square about the cylinders, with a margin. */
function boxAbout(cylinders: readonly Cylinder[], margin: number): Box {
  const ends = [0, 1].map((axis) =>
    cylinders.flatMap(({ centre, radius }) => [centre[axis] - radius, centre[axis] + radius]),
  );
  const half = Math.max(...ends.map((values) => Math.max(...values) - Math.min(...values))) / 2 + margin;
  return ends
    .map((values) => (Math.max(...values) + Math.min(...values)) / 2)
    .map((middle) => [middle - half, middle + half]);
}

function solveCorona(problem: CoronaProblem, n: number, given: Options, sides: Sides): Solution {
  const space = spaceOf(coronaSetting(problem, n), given, sides);
  const { x, totals, diagnostics } = solveSpace(space, given);
  const { units } = space.setting;
  const fields = sampleFields(space, x);
  const force = units.density * units.field * units.length ** 2 * problem.length;
  const isOpen = problem.enclosure.surface.type === "insulator";
  const shown = isOpen ? problem.electrodes : [...problem.electrodes, problem.enclosure];
  return {
    fields: { ...fields, phi_post: { ...fields.phi, values: postProcessedPotential(space, x) } },
    values: {
      current: totals.emitted * units.flux * units.length * problem.length,
      thrust: force * totals.thrust,
      travelThrust: force * totals.travel,
      E_min: units.field * totals.weakestField,
      E_max: units.field * totals.strongestField,
      rho_mean: (units.density * totals.charge) / totals.emitterLength,
      peakDirection: totals.peakDirection,
    },
    diagnostics,
    outlines: shown.map(outlineOf),
    illustrations: () =>
      illustrate(space, x, boxAbout(shown, isOpen ? units.length / 2 : 0), totals.emitted > 0),
  };
}

function methodsWith(sides: Sides): [Method<SpaceChargeProblem, Options>, Method<CoronaProblem, Options>] {
  return [
    {
      kind: "space-charge",
      minimumN: 3,
      levels: [4, 8, 16],
      unsupported: ({ emitterLaw }) =>
        emitterLaw.type === "onset" && emitterLaw.onsetField === 0
          ? "its polynomials cannot hold the infinite ρ of a space-charge-limited emitter"
          : undefined,
      memory: (problem, n, given) => memoryOf(2 * n * columnsOf(problem, n), given),
      solve: (problem, { n }, given) => solveGap(problem, n, given, sides),
    },
    {
      kind: "corona",
      minimumN: 8,
      levels: [12, 17, 24],
      unsupported: ({ electrodes }) =>
        electrodes.at(0)?.surface.type === "emitter" ? undefined : "its first electrode must be an emitter",
      memory: ({ electrodes, enclosure }, n, given) =>
        memoryOf(
          0.37 * n * n * electrodes.reduce((sum, { radius }) => sum + Math.log(enclosure.radius / radius), 1),
          given,
        ),
      solve: (problem, { n }, given) => solveCorona(problem, n, given, sides),
    },
  ];
}

export const hdgThruster: Solver = defineSolver({
  id: "hdg-thruster",
  title: "Hybridizable discontinuous Galerkin method for corona discharges",
  citation: "Dexter 2015",
  summary:
    "Discontinuous polynomials for the field, the potential, the charge and its gradient on curved triangles, joined " +
    "by traces on the edges. Newton's method solves all together, with the interiors condensed out.",
  options,
  methods: methodsWith("curved"),
});

export const straightSides: Solver = defineSolver({
  id: `${hdgThruster.id}/straight`,
  title: "Control: straight sides on round electrodes",
  citation: hdgThruster.citation,
  summary: `Wrong on purpose: ${hdgThruster.id} with each circle replaced by its polygon.`,
  options,
  methods: methodsWith("straight"),
});
