/**
 * The equilibria of a conducting drop, κ − ½ Ca Eₙ² = p, by Newton's method.
 *
 * The unknowns are the markers' normal displacements, Ca and p. The last two equations fix the volume and
 * the aspect ratio, which rises through the fold and so serves for continuation. The drop is symmetric about
 * its equator, so only the markers from one pole to there are unknowns.
 */
import { SolveStopped } from "../../../problems/errors.ts";
import { ellipse, type PlaneGeometry } from "../../../problems/geometry.ts";
import type { ConductingDropProblem } from "../../../problems/kinds/conducting-drop.ts";
import type { Solution } from "../../../problems/solution.ts";
import { DenseMatrix } from "../../numerics/dense/matrix.ts";
import { outlineOf } from "../../numerics/drop-measures.ts";
import { lagrangeJet } from "../../numerics/lagrange.ts";
import { iterationsOrStop, newton } from "../../numerics/newton.ts";
import { bodyThrough, sampleBody } from "./curve.ts";
import { solveConductor } from "./laplace.ts";
import { Mesh } from "./mesh.ts";
import { displace, redistribute } from "./spacing.ts";

/** The factor by which the aspect ratio grows in one step of the continuation. */
const GROWTH = 1.15;
const DIFFERENCE_STEP = 1e-7;
/** Quadrature errors are about as large. */
const NEWTON = { tolerance: 1e-10, reuseBelow: 0.3 };
/** Half-widths, in aspect ratio, of the successive parabolas that locate the fold. The last errs by its square. */
const FOLD_BRACKETS = [0.03, 0.001];
/** The search for a fold ends here. */
const LARGEST_ASPECT = 10;

interface State {
  readonly mesh: Mesh;
  readonly aspect: number;
  readonly Ca: number;
  readonly iterations: number;
}

/** The field is along x in the plane, where the first marker is, and along z in axisymmetry. */
function alongAndAcross(geometry: PlaneGeometry, first: number, second: number): [number, number] {
  return geometry === "planar" ? [first, second] : [second, first];
}

/** The last state, stretched at constant volume. */
function predict({ mesh, aspect }: State, wanted: number): Mesh {
  const { geometry, x, y, pieces } = mesh.curves[0];
  const across = (wanted / aspect) ** (geometry === "planar" ? -1 / 2 : -1 / 3);
  const [sx, sy] = alongAndAcross(geometry, (across * wanted) / aspect, across);
  const stretched = bodyThrough(
    geometry,
    x.map((value) => sx * value),
    y.map((value) => sy * value),
  );
  return redistribute(new Mesh([stretched]), pieces).mesh;
}

function equilibriumAt(aspect: number, from: State): State {
  const base = predict(from, aspect);
  const { geometry, pieces, x } = base.curves[0];
  const poleToPole = geometry === "planar" ? pieces / 2 : pieces;
  const free = Math.floor(poleToPole / 2) + 1;
  const volume = geometry === "planar" ? Math.PI : (4 * Math.PI) / 3;
  const meshAt = (unknowns: Float64Array): Mesh =>
    displace(
      base,
      x.map((_, j) => unknowns[Math.min(j % poleToPole, poleToPole - (j % poleToPole))]),
    );

  const residual = (unknowns: Float64Array, out: Float64Array): void => {
    const mesh = meshAt(unknowns);
    const [Ca, p] = unknowns.subarray(free);
    const { q } = solveConductor(mesh, alongAndAcross(geometry, 1, 0), 0);
    for (let j = 0; j < free; j++) out[j] = mesh.curvature[2 * j] - (Ca * q[2 * j] ** 2) / 2 - p;
    // Node `poleToPole` is on the equator, whether it is a marker or the middle of an element.
    const radius = (node: number): number => Math.hypot(mesh.x[node], mesh.y[node]);
    out[free] = mesh.bulk().volume - volume;
    out[free + 1] = radius(0) - aspect * radius(poleToPole);
  };
  const linearise = (unknowns: Float64Array): ((b: Float64Array) => void) => {
    const matrix = new DenseMatrix(unknowns.length);
    const [here, there] = [unknowns.slice(), unknowns.slice()];
    residual(unknowns, here);
    unknowns.forEach((value, j) => {
      residual(unknowns.with(j, value + DIFFERENCE_STEP), there);
      for (let i = 0; i < matrix.size; i++)
        matrix.entries[i * matrix.size + j] = (there[i] - here[i]) / DIFFERENCE_STEP;
    });
    matrix.factor();
    return (b) => matrix.solve(b);
  };

  const unknowns = new Float64Array(free + 2);
  unknowns.set([from.Ca, base.curvature[poleToPole]], free);
  const result = newton({ residual, linearise }, unknowns, NEWTON);
  const iterations =
    from.iterations + iterationsOrStop(result, `the drop of aspect ratio ${aspect.toPrecision(4)}`);
  return { mesh: meshAt(unknowns), aspect, Ca: unknowns[free], iterations };
}

/** The aspect ratio at the top of the parabola through three states. */
function vertex(states: readonly State[]): number {
  const { aspect } = states[1];
  const [, slope, bend] = lagrangeJet(
    states.map((state) => state.aspect),
    aspect,
  ).map((weights) => weights.reduce((sum, weight, k) => sum + weight * states[k].Ca, 0));
  return aspect - slope / bend;
}

function foldBetween(bracket: readonly State[]): State {
  let top = equilibriumAt(vertex(bracket), bracket[2]);
  for (const width of FOLD_BRACKETS) {
    const below = equilibriumAt(top.aspect - width, top);
    const above = equilibriumAt(top.aspect + width, below);
    top = equilibriumAt(vertex([below, top, above]), above);
  }
  return top;
}

export function solveConductingDrop({ geometry, aspect }: ConductingDropProblem, n: number): Solution {
  // A planar curve needs a marker at each pole.
  const pieces = geometry === "planar" ? n + (n % 2) : n;
  const round = new Mesh([sampleBody(geometry, ellipse(geometry, [1, 1]), pieces)]);
  const branch: State[] = [{ mesh: round, aspect: 1, Ca: 0, iterations: 0 }];
  const end = aspect === "fold" ? LARGEST_ASPECT : aspect;
  let last = branch[0];
  const hasTurned = (): boolean => aspect === "fold" && branch.some(({ Ca }) => Ca > last.Ca);
  while (last.aspect < end && !hasTurned()) {
    last = equilibriumAt(Math.min(end, GROWTH * last.aspect), last);
    branch.push(last);
  }
  if (aspect === "fold" && !hasTurned()) {
    throw new SolveStopped("no-solution", `Ca is still rising at an aspect ratio of ${LARGEST_ASPECT}.`);
  }
  const found = aspect === "fold" ? foldBetween(branch.slice(-3)) : last;
  return {
    fields: {},
    values: { Ca: found.Ca, aspect: found.aspect },
    diagnostics: { iterations: found.iterations, unknowns: found.mesh.size },
    outlines: [outlineOf(found.mesh.curves[0].contour())],
    traces: {
      Ca: { against: "aspect", x: branch.map((state) => state.aspect), y: branch.map(({ Ca }) => Ca) },
    },
  };
}
