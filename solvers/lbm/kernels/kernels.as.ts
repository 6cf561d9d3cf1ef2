/** A lattice's kernels, as one module. Those here go node by node; mixing.ts states what each computes. */
import { add, div, mul, splat, sub } from "../../numerics/simd.as";
import { get, put, times, within } from "./pairs.as";

export { chemicalPotential, divergence, gradientForce, layerConductivity } from "./d2q9-differences.as";
export { collidePhase, flow, streamPhase, sweepPotential } from "./d2q9-lattices.as";

export function mixShare(
  share: usize,
  phi: usize,
  chemical: usize,
  slope: f64,
  shift: f64,
  plane: usize,
): void {
  for (let next: usize = 0; next < plane; next += 16) {
    const at = within(next, plane);
    const H = add(splat(0.5), times(slope, sub(get(phi, at), times(shift, get(chemical, at)))));
    // With H first, these two pass a NaN on.
    put(share, at, f64x2.pmin(f64x2.pmax(H, splat(0)), splat(1)));
  }
}

export function sharpenShare(sharp: usize, share: usize, plane: usize): void {
  for (let next: usize = 0; next < plane; next += 16) {
    const at = within(next, plane);
    const H = get(share, at);
    put(sharp, at, div(mul(H, H), sub(splat(1), mul(add(H, H), sub(splat(1), H)))));
  }
}

export function mixViscosity(rate: usize, share: usize, first: f64, second: f64, plane: usize): void {
  const base = 1 / second;
  const rise = 1 / first - base;
  for (let next: usize = 0; next < plane; next += 16) {
    const at = within(next, plane);
    const fluidity = add(splat(base), times(rise, get(share, at)));
    put(rate, at, div(fluidity, add(splat(3), times(0.5, fluidity))));
  }
}

export function mixPermittivity(
  epsilon: usize,
  share: usize,
  first: f64,
  second: f64,
  scale: f64,
  plane: usize,
): void {
  const base = 1 / (second + 2);
  const rise = 1 / (first + 2) - base;
  for (let next: usize = 0; next < plane; next += 16) {
    const at = within(next, plane);
    const mixed = add(splat(base), times(rise, get(share, at)));
    put(epsilon, at, times(scale, sub(div(splat(1), mixed), splat(2))));
  }
}

export function layerStress(
  stress: usize,
  field: usize,
  layer: usize,
  sigmaIn: f64,
  sigmaOut: f64,
  epsilonIn: f64,
  epsilonOut: f64,
  laminar: f64,
  plane: usize,
): void {
  const one = splat(1);
  const resistIn = 1 / sigmaIn;
  const resistOut = 1 / sigmaOut;
  for (let next: usize = 0; next < plane; next += 16) {
    const at = within(next, plane);
    const Ex = get(field, at);
    const Ey = get(field + plane, at);
    const across = get(layer + plane, at);
    const nxx = get(layer + 2 * plane, at);
    const nxy = get(layer + 3 * plane, at);
    const normalX = times(laminar, add(mul(nxx, Ex), mul(nxy, Ey)));
    const normalY = times(laminar, add(mul(nxy, Ex), mul(sub(one, nxx), Ey)));
    const gainIn = sub(times(resistIn, across), one);
    const gainOut = sub(times(resistOut, across), one);
    const inX = add(Ex, mul(gainIn, normalX));
    const inY = add(Ey, mul(gainIn, normalY));
    const outX = add(Ex, mul(gainOut, normalX));
    const outY = add(Ey, mul(gainOut, normalY));
    const inner = times(epsilonIn, get(layer, at));
    const outer = times(epsilonOut, sub(one, get(layer, at)));
    const innerXX = mul(inner, sub(mul(inX, inX), mul(inY, inY)));
    const outerXX = mul(outer, sub(mul(outX, outX), mul(outY, outY)));
    const xx = times(0.5, add(innerXX, outerXX));
    put(stress, at, xx);
    put(stress + plane, at, f64x2.neg(xx));
    put(stress + 2 * plane, at, add(mul(mul(inner, inX), inY), mul(mul(outer, outX), outY)));
  }
}
