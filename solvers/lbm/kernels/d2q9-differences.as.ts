/**
 * Kernels that take D2Q9's isotropic differences; d2q9.ts states what each computes.
 * (gx, gy) is 12 times a gradient. "Rising" and "falling" are differences along (1, 1) and (1, −1).
 */
import { add, div, mul, splat, sub } from "../../numerics/simd.as";
import { clearOverrun, get, put, times } from "./pairs.as";

export function chemicalPotential(
  phi: usize,
  chemical: usize,
  energy: f64,
  width: f64,
  nx: usize,
  ny: usize,
): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  const stiffness = (width * width) / 6;
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const value = get(phi, at);
      const faces = add(add(get(phi - 8, at), get(phi + 8, at)), add(get(phi - row, at), get(phi + row, at)));
      const below = add(get(phi - row - 8, at), get(phi - row + 8, at));
      const above = add(get(phi + row - 8, at), get(phi + row + 8, at));
      const laplacian = sub(add(times(4, faces), add(below, above)), times(20, value));
      const bulk = mul(value, sub(mul(value, value), splat(1)));
      put(chemical, at, times(energy, sub(bulk, times(stiffness, laplacian))));
    }
  }
  clearOverrun(chemical, 1, nx, ny);
}

export function gradientForce(force: usize, base: usize, a: usize, b: usize, nx: usize, ny: usize): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const rising = sub(get(b + row + 8, at), get(b - row - 8, at));
      const falling = sub(get(b - row + 8, at), get(b + row - 8, at));
      const gx = add(times(4, sub(get(b + 8, at), get(b - 8, at))), add(rising, falling));
      const gy = add(times(4, sub(get(b + row, at), get(b - row, at))), sub(rising, falling));
      const factor = times(1.0 / 12, get(a, at));
      put(force, at, sub(get(base, at), mul(factor, gx)));
      put(force + plane, at, sub(get(base + plane, at), mul(factor, gy)));
    }
  }
  clearOverrun(force, 2, nx, ny);
}

export function divergence(force: usize, stress: usize, nx: usize, ny: usize): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  const xx = stress;
  const yy = stress + plane;
  const xy = stress + 2 * plane;
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const xxRising = sub(get(xx + row + 8, at), get(xx - row - 8, at));
      const xxFalling = sub(get(xx - row + 8, at), get(xx + row - 8, at));
      const yyRising = sub(get(yy + row + 8, at), get(yy - row - 8, at));
      const yyFalling = sub(get(yy - row + 8, at), get(yy + row - 8, at));
      const xyRising = sub(get(xy + row + 8, at), get(xy - row - 8, at));
      const xyFalling = sub(get(xy - row + 8, at), get(xy + row - 8, at));
      const cornersX = add(add(xxRising, xxFalling), sub(xyRising, xyFalling));
      const cornersY = add(sub(yyRising, yyFalling), add(xyRising, xyFalling));
      const facesX = add(sub(get(xx + 8, at), get(xx - 8, at)), sub(get(xy + row, at), get(xy - row, at)));
      const facesY = add(sub(get(yy + row, at), get(yy - row, at)), sub(get(xy + 8, at), get(xy - 8, at)));
      put(force, at, times(1.0 / 12, add(times(4, facesX), cornersX)));
      put(force + plane, at, times(1.0 / 12, add(times(4, facesY), cornersY)));
    }
  }
  clearOverrun(force, 2, nx, ny);
}

export function layerConductivity(
  response: usize,
  layer: usize,
  share: usize,
  inside: f64,
  outside: f64,
  laminar: i32,
  nx: usize,
  ny: usize,
): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  const one = splat(1);
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const rising = sub(get(share + row + 8, at), get(share - row - 8, at));
      const falling = sub(get(share - row + 8, at), get(share + row - 8, at));
      const gx = add(times(4, sub(get(share + 8, at), get(share - 8, at))), add(rising, falling));
      const gy = add(times(4, sub(get(share + row, at), get(share - row, at))), sub(rising, falling));
      // Where H is flat, σ_n = σ_t and any direction will do.
      const inverse = div(one, add(add(mul(gx, gx), mul(gy, gy)), splat(1e-60)));
      const nxx = mul(mul(gx, gx), inverse);
      const nxy = mul(mul(gx, gy), inverse);
      const H = get(share, at);
      const along = add(splat(outside), times(inside - outside, H));
      const across =
        laminar === 1 ? div(splat(inside * outside), sub(splat(inside + outside), along)) : along;
      const tangential = div(splat(6), add(one, along));
      const excess = sub(div(splat(6), add(one, across)), tangential);
      put(response, at, add(tangential, mul(excess, nxx)));
      put(response + plane, at, add(tangential, mul(excess, sub(one, nxx))));
      put(response + 2 * plane, at, mul(excess, nxy));
      put(layer, at, H);
      put(layer + plane, at, across);
      put(layer + 2 * plane, at, nxx);
      put(layer + 3 * plane, at, nxy);
    }
  }
  clearOverrun(response, 3, nx, ny);
  clearOverrun(layer, 4, nx, ny);
}
