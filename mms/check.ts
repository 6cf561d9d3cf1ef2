/**
 * The independent check of every symbolic derivative, by central differences in Cartesian space.
 *
 * A fourth derivative cannot be differenced accurately in one go, so each first derivative on the way to
 * it is compared with differences of its own operand; by induction the whole is right. A gradient is
 * differenced along straight lines, with the operand's components carried into one fixed frame. No
 * derivative rule, scale factor or hoop term is shared with the symbolic side.
 */
import { BadReferenceError } from "../problems/errors.ts";
import type { Step } from "./calculus.ts";
import { compileAll } from "./compile.ts";
import { COORDINATE_NAMES, type CoordinateSystem } from "./coordinates.ts";
import { EMBEDDINGS, type Embedding } from "./embedding.ts";
import { isConstant, type Node, TIME_SLOT } from "./graph.ts";
import { type Probe, type Rounded, roundedEvaluator } from "./round-off.ts";
import { DIRECTIONS, describeRank } from "./tensor.ts";

/** Steps as fractions of the domain: from where round-off rules to past the best step, ε^(1/3). */
const STEPS = [1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4];
/** Margin on the estimated error of a difference, which for a smooth field is near 1e-9 of its size. */
const SAFETY = 10;
/** Nearer to the axis than this fraction of the domain, a step would cross it, and the frame flips there. */
const ON_AXIS = 1e-9;
/** Points of the domain at which each derivative is confirmed, besides any that the author names. */
const POINTS_WANTED = 3;

export class NowhereFiniteError extends BadReferenceError {}

type Values = readonly number[];
/** The operand's components at a distance along some line. */
type Line = (distance: number) => Values;

const largest = (values: Values): number => Math.max(...values.map(Math.abs));
const gap = (a: Values, b: Values): number => largest(a.map((value, i) => value - b[i]));

/**
 * The central difference of least estimated error. The search starts from the smallest step and ends when
 * truncation shows, so it cannot step over a thin layer and take the flat field beyond for converged.
 */
function differentiate(line: Line, length: number, noise: number): { slope: Values; error: number } {
  const central = (h: number): Values => {
    const behind = line(-h);
    return line(h).map((ahead, i) => (ahead - behind[i]) / (2 * h));
  };
  let slope = central(STEPS[0] * length);
  let best = { slope, error: Number.POSITIVE_INFINITY };
  for (let k = 1; k < STEPS.length; k++) {
    const coarser = central(STEPS[k] * length);
    const error = gap(coarser, slope) + noise / (STEPS[k - 1] * length);
    if (!(error < best.error)) break;
    best = { slope, error };
    slope = coarser;
  }
  return best;
}

/** Applies the matrix to every index of a tensor. */
function rotate(entries: Values, matrix: readonly Values[]): Values {
  let result = entries;
  for (let stride = 1; stride < entries.length; stride *= 3) {
    const before = result;
    result = before.map((_, flat) => {
      const i = Math.floor(flat / stride) % 3;
      return matrix[i].reduce((total, weight, j) => total + weight * before[flat + (j - i) * stride], 0);
    });
  }
  return result;
}

function straightLine(
  field: (q: Values) => Values,
  space: Embedding,
  point: Values,
  direction: number,
): Line {
  const origin = space.position(point);
  const fixedBasis = space.basis(point);
  const cosine = (a: Values, b: Values): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  return (distance) => {
    const position = DIRECTIONS.map((k) => origin[k] + distance * fixedBasis[direction][k]);
    const q = space.coordinates(position, point);
    const localBasis = space.basis(q);
    const cosines = fixedBasis.map((fixed) => localBasis.map((local) => cosine(fixed, local)));
    return rotate(field([...q, point[TIME_SLOT]]), cosines);
  };
}

interface Site extends Probe {
  readonly evaluate: (node: Node) => Rounded;
}

/** Whether the step could be judged at this point. Throws if it is wrong there. */
function confirm(step: Step, operand: (q: Values) => Values, system: CoordinateSystem, site: Site): boolean {
  const { point, scales, evaluate } = site;
  const space = EMBEDDINGS[system];
  const [x, y] = space.position(point);
  if (system !== "cartesian" && Math.hypot(x, y) < ON_AXIS * scales[0]) return false;
  const noiseOf = (nodes: readonly Node[]): number =>
    largest(nodes.map(evaluate).map(({ value, noise }) => noise + Number.EPSILON * Math.abs(value)));
  const { slot } = step;
  const count = step.operand.entries.length;
  return (slot === undefined ? DIRECTIONS : [slot]).every((direction, row) => {
    const line: Line =
      slot === undefined
        ? straightLine(operand, space, point, direction)
        : (distance) => operand(point.with(slot, point[slot] + distance));
    const isArc = slot === undefined && space.angles.includes(direction);
    const { slope, error } = differentiate(
      line,
      scales[isArc ? 0 : direction],
      noiseOf(step.operand.entries),
    );
    const entries = step.result.entries.slice(row * count, (row + 1) * count);
    const symbolic = entries.map((entry) => evaluate(entry).value);
    const tolerance = SAFETY * (error + noiseOf(entries));
    const difference = gap(symbolic, slope);
    if (!Number.isFinite(difference + tolerance)) return false;
    if (difference <= tolerance) return true;
    const along =
      direction === TIME_SLOT ? "t" : (COORDINATE_NAMES[system][direction] ?? "the third direction");
    throw new BadReferenceError(
      `A generated derivative failed its numerical check: along ${along} at (${point.join(", ")}), ` +
        `${describeRank(step.operand.rank)} has the derivative ${symbolic.join(", ")} by formula and ` +
        `${slope.join(", ")} by differences. The fields must be smooth there.`,
    );
  });
}

/** Returns a function that throws BadReferenceError unless a step is right. The first `named` probes are all used. */
export function stepChecker(
  system: CoordinateSystem,
  probes: readonly Probe[],
  named = 0,
): (step: Step) => void {
  const sites = probes.map((probe) => ({ ...probe, evaluate: roundedEvaluator(probe) }));
  return (step) => {
    if (step.operand.entries.every(isConstant) && step.result.entries.every(isConstant)) return;
    const operand = compileAll(step.operand.entries);
    let confirmed = 0;
    for (const site of sites) {
      if (confirm(step, operand, system, site)) confirmed++;
      if (confirmed === named + POINTS_WANTED) return;
    }
    if (confirmed > 0) return;
    throw new NowhereFiniteError(
      `A generated derivative cannot be checked: it is not finite at any of ${sites.length} points of the domain.`,
    );
  };
}
