/**
 * Collision and streaming on the three D2Q9 lattices, whose equations are in ../flow.ts, ../phase.ts and
 * ../potential.ts. "Rising" and "falling" are the diagonals along (1, 1) and (1, −1).
 */
import { add, mul, splat, sub } from "../../numerics/simd.as";
import { clearOverrun, get, put, times } from "./pairs.as";

export function flow(
  from: usize,
  to: usize,
  force: usize,
  rate: usize,
  velocity: usize,
  latest: usize,
  pressure: usize,
  convection: f64,
  nx: usize,
  ny: usize,
): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const f1 = get(from + plane - 8, at);
      const f2 = get(from + 2 * plane + 8, at);
      const sumX = add(f1, f2);
      const netX = sub(f1, f2);
      const f3 = get(from + 3 * plane - row, at);
      const f4 = get(from + 4 * plane + row, at);
      const sumY = add(f3, f4);
      const netY = sub(f3, f4);
      const f5 = get(from + 5 * plane - row - 8, at);
      const f6 = get(from + 6 * plane + row + 8, at);
      const sumRising = add(f5, f6);
      const netRising = sub(f5, f6);
      const f7 = get(from + 7 * plane + row - 8, at);
      const f8 = get(from + 8 * plane - row + 8, at);
      const sumFalling = add(f7, f8);
      const netFalling = sub(f7, f8);
      const diagonals = add(sumRising, sumFalling);
      const mass = add(add(get(from, at), diagonals), add(sumX, sumY));
      const p = times(1.0 / 3, mass);
      const halfX = times(0.5, get(force, at));
      const halfY = times(0.5, get(force + plane, at));
      const ux = add(add(netX, halfX), add(netRising, netFalling));
      const uy = add(add(netY, halfY), sub(netRising, netFalling));
      put(velocity, at, times(0.5, add(get(latest, at), ux)));
      put(latest, at, ux);
      put(velocity + plane, at, times(0.5, add(get(latest + plane, at), uy)));
      put(latest + plane, at, uy);
      put(pressure, at, p);

      // The second Hermite moment relaxes to uu, and gains (1 − ω/2)(uF + Fu).
      const omega = get(rate, at);
      const kept = sub(splat(1), omega);
      const ofVelocity = times(0.5 * convection, omega);
      const ofForce = times(convection, add(splat(1), kept));
      const ax = add(mul(ofVelocity, ux), mul(ofForce, halfX));
      const ay = add(mul(ofVelocity, uy), mul(ofForce, halfY));
      const shared = sub(diagonals, p);
      const sxx = add(mul(kept, add(sumX, shared)), mul(add(ux, ux), ax));
      const syy = add(mul(kept, add(sumY, shared)), mul(add(uy, uy), ay));
      const sxy = add(mul(kept, sub(sumRising, sumFalling)), add(mul(ux, ay), mul(uy, ax)));

      const halfTrace = times(0.5, add(sxx, syy));
      const base = times(1.0 / 3, sub(p, halfTrace));
      const jx = times(1.0 / 3, add(ux, halfX));
      const jy = times(1.0 / 3, add(uy, halfY));
      const alongX = add(base, times(0.5, sxx));
      const alongY = add(base, times(0.5, syy));
      const rising = add(add(base, halfTrace), sxy);
      const falling = sub(add(base, halfTrace), sxy);
      put(to, at, times(4, base));
      put(to + plane, at, add(alongX, jx));
      put(to + 2 * plane, at, sub(alongX, jx));
      put(to + 3 * plane, at, add(alongY, jy));
      put(to + 4 * plane, at, sub(alongY, jy));
      put(to + 5 * plane, at, times(0.25, add(rising, add(jx, jy))));
      put(to + 6 * plane, at, times(0.25, sub(rising, add(jx, jy))));
      put(to + 7 * plane, at, times(0.25, add(falling, sub(jx, jy))));
      put(to + 8 * plane, at, times(0.25, sub(falling, sub(jx, jy))));
    }
  }
  clearOverrun(to, 9, nx, ny);
  clearOverrun(velocity, 2, nx, ny);
  clearOverrun(latest, 2, nx, ny);
  clearOverrun(pressure, 1, nx, ny);
}

export function collidePhase(
  to: usize,
  phi: usize,
  chemical: usize,
  velocity: usize,
  mobility: f64,
  nx: usize,
  ny: usize,
): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const value = get(phi, at);
      const ux = get(velocity, at);
      const uy = get(velocity + plane, at);
      const jx = mul(times(1.0 / 3, value), ux);
      const jy = mul(times(1.0 / 3, value), uy);
      const xx = mul(jx, ux);
      const yy = mul(jy, uy);
      const diffusive = times((2.0 / 3) * mobility, get(chemical, at));
      const alongX = add(diffusive, sub(xx, times(0.5, yy)));
      const alongY = add(diffusive, sub(yy, times(0.5, xx)));
      const across = add(diffusive, add(xx, yy));
      const shear = mul(mul(value, ux), uy);
      const rising = add(across, shear);
      const falling = sub(across, shear);
      const level = add(alongX, alongY);
      put(to, at, sub(sub(value, across), add(level, level)));
      put(to + plane, at, add(alongX, jx));
      put(to + 2 * plane, at, sub(alongX, jx));
      put(to + 3 * plane, at, add(alongY, jy));
      put(to + 4 * plane, at, sub(alongY, jy));
      put(to + 5 * plane, at, times(0.25, add(rising, add(jx, jy))));
      put(to + 6 * plane, at, times(0.25, sub(rising, add(jx, jy))));
      put(to + 7 * plane, at, times(0.25, add(falling, sub(jx, jy))));
      put(to + 8 * plane, at, times(0.25, sub(falling, sub(jx, jy))));
    }
  }
  clearOverrun(to, 9, nx, ny);
}

export function streamPhase(g: usize, phi: usize, nx: usize, ny: usize): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const alongX = add(get(g + plane - 8, at), get(g + 2 * plane + 8, at));
      const alongY = add(get(g + 3 * plane - row, at), get(g + 4 * plane + row, at));
      const rising = add(get(g + 5 * plane - row - 8, at), get(g + 6 * plane + row + 8, at));
      const falling = add(get(g + 7 * plane + row - 8, at), get(g + 8 * plane - row + 8, at));
      put(phi, at, add(get(g, at), add(add(alongX, alongY), add(rising, falling))));
    }
  }
  clearOverrun(phi, 1, nx, ny);
}

export function sweepPotential(
  from: usize,
  to: usize,
  response: usize,
  source: usize,
  retention: usize,
  potential: usize,
  field: usize,
  drive: f64,
  nx: usize,
  ny: usize,
): void {
  const row = 8 * (nx + 2);
  const plane = row * (ny + 2);
  for (let start = row + 8; start < plane - row; start += row) {
    for (let at = start, end = start + 8 * nx; at < end; at += 16) {
      const h1 = get(from + plane - 8, at);
      const h2 = get(from + 2 * plane + 8, at);
      const sumX = add(h1, h2);
      const netX = sub(h1, h2);
      const h3 = get(from + 3 * plane - row, at);
      const h4 = get(from + 4 * plane + row, at);
      const sumY = add(h3, h4);
      const netY = sub(h3, h4);
      const h5 = get(from + 5 * plane - row - 8, at);
      const h6 = get(from + 6 * plane + row + 8, at);
      const sumRising = add(h5, h6);
      const netRising = sub(h5, h6);
      const h7 = get(from + 7 * plane + row - 8, at);
      const h8 = get(from + 8 * plane - row + 8, at);
      const sumFalling = add(h7, h8);
      const netFalling = sub(h7, h8);
      const sum = add(add(add(get(from, at), sumX), sumY), add(sumRising, sumFalling));
      const V = mul(get(retention, at), add(sum, times(drive, get(source, at))));
      const mx = add(add(netX, netRising), netFalling);
      const my = sub(add(netY, netRising), netFalling);
      const shear = get(response + 2 * plane, at);
      const Ex = add(mul(get(response, at), mx), mul(shear, my));
      const Ey = add(mul(get(response + plane, at), my), mul(shear, mx));
      put(potential, at, V);
      put(field, at, Ex);
      put(field + plane, at, Ey);

      // ½(ε − 1)E = 3m − E.
      const even = times(1.0 / 9, V);
      const oddX = times(1.0 / 9, sub(times(3, mx), Ex));
      const oddY = times(1.0 / 9, sub(times(3, my), Ey));
      put(to, at, sub(V, times(5, even)));
      put(to + plane, at, add(even, oddX));
      put(to + 2 * plane, at, sub(even, oddX));
      put(to + 3 * plane, at, add(even, oddY));
      put(to + 4 * plane, at, sub(even, oddY));
      put(to + 5 * plane, at, times(0.25, add(even, add(oddX, oddY))));
      put(to + 6 * plane, at, times(0.25, sub(even, add(oddX, oddY))));
      put(to + 7 * plane, at, times(0.25, add(even, sub(oddX, oddY))));
      put(to + 8 * plane, at, times(0.25, sub(even, sub(oddX, oddY))));
    }
  }
  clearOverrun(to, 9, nx, ny);
  clearOverrun(potential, 1, nx, ny);
  clearOverrun(field, 2, nx, ny);
}
