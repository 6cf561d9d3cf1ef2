/** Fields that take their limit on the axis, at the poles and at the origin. */
import type { ScalarField } from "../problems/fields.ts";
import { compile } from "./compile.ts";
import type { Singularity } from "./coordinates.ts";
import { add, mul, type Node, number, sub } from "./graph.ts";
import { type Probe, roundedEvaluator } from "./round-off.ts";
import { taylorCoefficients } from "./series.ts";

/**
 * Within this fraction of the domain from the axis, terms in 1/r cancel and lose digits, so three terms of
 * the series stand in for the formula. They are right to 1e-9 in a layer a thousandth of the domain wide.
 */
const NEAR_AXIS = 1e-6;
const TERMS_NEAR_AXIS = 3;
/** A coefficient is zero if it is within this many round-off bounds of zero at all the points tried. */
const ZERO_MARGIN = 10;
const ZERO_TEST_POINTS = 8;

/** The first terms of the series about a singularity, summed; or undefined where there is no finite limit. */
export function nearAxis(
  node: Node,
  about: Singularity,
  terms: number,
  probes: readonly Probe[],
): Node | undefined {
  const evaluators = probes.map(roundedEvaluator);
  const vanishes = (coefficient: Node): boolean => {
    let zeros = 0;
    for (const evaluate of evaluators) {
      const { value, noise } = evaluate(coefficient);
      if (Math.abs(value) > ZERO_MARGIN * noise) return false;
      if (Number.isFinite(value + noise) && ++zeros === ZERO_TEST_POINTS) break;
    }
    return zeros > 0;
  };
  const distance = mul(number(about.direction), sub(about.variable, about.at));
  const coefficients = taylorCoefficients(node, about, terms, vanishes);
  return coefficients?.reduceRight((higher, coefficient) => add(coefficient, mul(distance, higher)));
}

/** The singularities that can still be met by a point that lies on `about`. */
export function othersThan(about: Singularity, singularities: readonly Singularity[]): Singularity[] {
  return singularities
    .slice(singularities.indexOf(about))
    .filter(({ variable }) => variable !== about.variable);
}

/** Compiles a node. Each series is worked out when a point first comes near its singularity. */
export function compileWithLimits(
  node: Node,
  singularities: readonly Singularity[],
  probes: readonly Probe[],
): ScalarField {
  const guard = (elsewhere: ScalarField, about: Singularity): ScalarField => {
    const slot = about.variable.slot ?? 0;
    const at = about.at.value ?? 0;
    const reach = NEAR_AXIS * probes[0].scales[slot];
    const expand = (): ScalarField => {
      const series = nearAxis(node, about, TERMS_NEAR_AXIS, probes);
      return series ? compileWithLimits(series, othersThan(about, singularities), probes) : elsewhere;
    };
    let near: ScalarField | undefined;
    return (x, y, z, t) => {
      if (Math.abs((slot === 0 ? x : y) - at) > reach) return elsewhere(x, y, z, t);
      near ??= expand();
      const value = near(x, y, z, t);
      // A field such as √(r² + z²) has a value at a point of the axis where it has no series.
      return Number.isFinite(value) ? value : elsewhere(x, y, z, t);
    };
  };
  return singularities.reduceRight(guard, compile(node));
}
