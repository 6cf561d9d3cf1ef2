/**
 * One step of the chemical-potential multiphase model on D2Q9 (Xu et al. 2023, Eqs. 1–19), two nodes at a time.
 *
 * Populations are stored after collision, one plane of `plane` bytes each, in the order rest, E, W, N, S, NE, SW,
 * NW, SE, and a step pulls them from its neighbours. A row takes `row` bytes, and two ghost nodes lie all round.
 * A row of odd length ends with a pair whose second node is a ghost, which the caller then overwrites.
 */
import { add, div, mul, splat, sub } from "../../numerics/simd.as";
import { get, put, times } from "../kernels/pairs.as";

/** `list` holds pairs of offsets from `base`: a ghost, and the node that it repeats. */
export function copyGhosts(base: usize, list: usize, count: usize): void {
  for (let at = list, end = list + 8 * count; at < end; at += 8)
    store<f64>(base + load<u32>(at), load<f64>(base + load<u32>(at + 4)));
}

/** `list` holds fours: a ghost, the node that faces it, and that node's two neighbours along the wall. */
export function averageGhosts(base: usize, list: usize, count: usize): void {
  for (let at = list, end = list + 16 * count; at < end; at += 16) {
    const beside = load<f64>(base + load<u32>(at + 8)) + load<f64>(base + load<u32>(at + 12));
    store<f64>(base + load<u32>(at), (4 * load<f64>(base + load<u32>(at + 4)) + beside) / 6);
  }
}

export function sumDensity(
  from: usize,
  density: usize,
  plane: usize,
  row: usize,
  nx: usize,
  ny: usize,
): void {
  for (let j: usize = 2; j < ny + 2; j++) {
    for (let p = j * row + 16, end = p + 8 * nx; p < end; p += 16) {
      const at = from + p;
      const sumX = add(get(at, plane - 8), get(at, 2 * plane + 8));
      const sumY = add(get(at, 3 * plane - row), get(at, 4 * plane + row));
      const sumUp = add(get(at, 5 * plane - row - 8), get(at, 6 * plane + row + 8));
      const sumBack = add(get(at, 7 * plane - row + 8), get(at, 8 * plane + row - 8));
      put(density, p, add(add(get(at, 0), add(sumX, sumY)), add(sumUp, sumBack)));
    }
  }
}

/** For x > 0, to 5e-13: with x = 2ᵉm and m within √2 of 1, ln m = 2 artanh((m − 1)/(m + 1)). */
function ln(x: v128): v128 {
  const rootHalf = splat(Math.SQRT1_2);
  const one = splat(1);
  const shifted = i64x2.add(x, i64x2.sub(one, rootHalf));
  const biased = i64x2.shr_u(shifted, 52);
  const m = i64x2.add(i64x2.sub(shifted, i64x2.shl(biased, 52)), rootHalf);
  // An integer written into the last bits of 2⁵² becomes a double.
  const e = sub(v128.or(biased, splat(4503599627370496)), splat(4503599627370496 + 1023));
  const s = div(sub(m, one), add(m, one));
  const s2 = mul(s, s);
  const s4 = mul(s2, s2);
  const even = add(splat(2), mul(s4, add(splat(0.4), mul(s4, add(splat(2.0 / 9), times(2.0 / 13, s4))))));
  const odd = add(splat(2.0 / 3), mul(s4, add(splat(2.0 / 7), times(2.0 / 11, s4))));
  return add(times(Math.LN2, e), mul(s, add(even, mul(s2, odd))));
}

/** μ = μ₀(ρ) − κ∇²ρ (Eqs. 14 and 19), to fourth order. The temperature and the attraction include k². */
export function chemicalPotential(
  density: usize,
  mu: usize,
  row: usize,
  nx: usize,
  ny: usize,
  temperature: f64,
  attraction: f64,
  b: f64,
  kappa: f64,
): void {
  const one = splat(1);
  const logFactor = attraction / (2 * Math.SQRT2 * b);
  const twelfth = kappa / 12;
  for (let j: usize = 2; j < ny + 2; j++) {
    for (let p = j * row + 16, end = p + 8 * nx; p < end; p += 16) {
      const at = density + p;
      const rho = get(at, 0);
      const filled = times(b, rho);
      const perFree = div(one, sub(one, filled));
      // Their product is 1 + 2bρ − b²ρ².
      const lower = add(splat(Math.SQRT2 - 1), filled);
      const upper = sub(splat(Math.SQRT2 + 1), filled);
      const perProduct = div(one, mul(lower, upper));
      const repulsive = times(temperature, add(ln(mul(rho, perFree)), perFree));
      const attractive = add(
        times(logFactor, ln(mul(mul(lower, lower), perProduct))),
        times(attraction, mul(rho, perProduct)),
      );
      const near = add(add(get(at, 8), get(at - 8, 0)), add(get(at, row), get(at - row, 0)));
      const far = add(add(get(at, 16), get(at - 16, 0)), add(get(at, 2 * row), get(at - 2 * row, 0)));
      const curvature = sub(sub(times(16, near), far), times(60, rho));
      put(mu, p, sub(sub(repulsive, attractive), times(twelfth, curvature)));
    }
  }
}

/** target −= g χ′(ρ), where χ = c²(3 − 2c) and c = (ρ − vapour)/span, kept within [0, 1]. */
export function subtractPull(
  target: usize,
  from: usize,
  density: usize,
  g: usize,
  bytes: usize,
  vapour: f64,
  span: f64,
): void {
  const perSpan = 1 / span;
  for (let p: usize = 0; p < bytes; p += 16) {
    const c = times(perSpan, sub(get(density, p), splat(vapour)));
    const slope = times(6 * perSpan, f64x2.pmax(splat(0), mul(c, sub(splat(1), c))));
    put(target, p, sub(get(from, p), mul(get(g, p), slope)));
  }
}

/** Twelve times the fourth-order derivative. */
function difference(at: usize, stride: usize): v128 {
  return sub(
    times(8, sub(get(at, stride), get(at - stride, 0))),
    sub(get(at, 2 * stride), get(at - 2 * stride, 0)),
  );
}

/** F = −ρ∇μ + s∇ρ + f along the axis with this stride, where `stiffness` holds s. */
export function sumForce(
  force: usize,
  density: usize,
  mu: usize,
  stiffness: usize,
  body: usize,
  stride: usize,
  row: usize,
  nx: usize,
  ny: usize,
): void {
  for (let j: usize = 2; j < ny + 2; j++) {
    for (let p = j * row + 16, end = p + 8 * nx; p < end; p += 16) {
      const ideal = mul(get(stiffness, p), difference(density + p, stride));
      const real = mul(get(density, p), difference(mu + p, stride));
      put(force, p, add(times(1.0 / 12, sub(ideal, real)), get(body, p)));
    }
  }
}

function storePair(to: usize, plane: usize, even: v128, odd: v128): void {
  put(to, 0, add(even, odd));
  put(to, plane, sub(even, odd));
}

/**
 * Streams, and collides in the moments of Lallemand and Luo (2000) with exact-difference forcing:
 * m ← m_eq(j + F) + (1 − s)(m − m_eq(j)). Each `keep` is 1 − s.
 */
export function collide(
  from: usize,
  to: usize,
  force: usize,
  plane: usize,
  row: usize,
  nx: usize,
  ny: usize,
  keepEnergy: f64,
  keepSquare: f64,
  keepFlux: f64,
  keepStress: f64,
): void {
  for (let j: usize = 2; j < ny + 2; j++) {
    for (let p = j * row + 16, end = p + 8 * nx; p < end; p += 16) {
      const at = from + p;
      const east = get(at, plane - 8);
      const west = get(at, 2 * plane + 8);
      const north = get(at, 3 * plane - row);
      const south = get(at, 4 * plane + row);
      const northEast = get(at, 5 * plane - row - 8);
      const southWest = get(at, 6 * plane + row + 8);
      const northWest = get(at, 7 * plane - row + 8);
      const southEast = get(at, 8 * plane + row - 8);
      const rest = get(at, 0);

      const axes = add(add(east, west), add(north, south));
      const diagonals = add(add(northEast, southWest), add(northWest, southEast));
      const rho = add(add(rest, axes), diagonals);
      const slantX = sub(sub(northEast, southWest), sub(northWest, southEast));
      const slantY = add(sub(northEast, southWest), sub(northWest, southEast));
      const jx = add(sub(east, west), slantX);
      const jy = add(sub(north, south), slantY);
      const pushedX = add(jx, get(force, p));
      const pushedY = add(jy, get(force + plane, p));

      // The heat flux q has the equilibrium −j, and q + j = 2·slant − axial part.
      const qx = sub(times(keepFlux, sub(add(slantX, slantX), sub(east, west))), pushedX);
      const qy = sub(times(keepFlux, sub(add(slantY, slantY), sub(north, south))), pushedY);

      const perRho = div(splat(1), rho);
      const normal = add(
        mul(perRho, sub(mul(pushedX, pushedX), mul(pushedY, pushedY))),
        times(
          keepStress,
          sub(sub(add(east, west), add(north, south)), mul(perRho, sub(mul(jx, jx), mul(jy, jy)))),
        ),
      );
      const shear = add(
        mul(perRho, mul(pushedX, pushedY)),
        times(
          keepStress,
          sub(sub(add(northEast, southWest), add(northWest, southEast)), mul(perRho, mul(jx, jy))),
        ),
      );

      // The energy has the equilibrium 3j²/ρ − 2ρ, and its square ρ − 3j²/ρ.
      const thrice = times(3, perRho);
      const before = sub(mul(thrice, add(mul(jx, jx), mul(jy, jy))), rho);
      const after = sub(mul(thrice, add(mul(pushedX, pushedX), mul(pushedY, pushedY))), rho);
      const fourRest = times(4, rest);
      const oldEnergy = sub(add(diagonals, diagonals), add(fourRest, axes));
      const oldSquare = sub(add(fourRest, diagonals), add(axes, axes));
      const energy = add(sub(after, rho), times(keepEnergy, sub(oldEnergy, sub(before, rho))));
      const square = sub(times(keepSquare, add(oldSquare, before)), after);

      // Back to populations. The one at rest takes what is left, which conserves mass to round-off.
      const fourRho = times(4, rho);
      const axial = times(1.0 / 36, sub(fourRho, add(energy, add(square, square))));
      const slanting = times(1.0 / 36, add(fourRho, add(square, add(energy, energy))));
      const out = to + p;
      put(out, 0, sub(rho, times(4, add(axial, slanting))));
      const stretch = times(0.25, normal);
      storePair(out + plane, plane, add(axial, stretch), times(1.0 / 6, sub(pushedX, qx)));
      storePair(out + 3 * plane, plane, sub(axial, stretch), times(1.0 / 6, sub(pushedY, qy)));
      const skew = times(0.25, shear);
      const oddX = times(1.0 / 12, add(add(pushedX, pushedX), qx));
      const oddY = times(1.0 / 12, add(add(pushedY, pushedY), qy));
      storePair(out + 5 * plane, plane, add(slanting, skew), add(oddX, oddY));
      storePair(out + 7 * plane, plane, sub(slanting, skew), sub(oddY, oddX));
    }
  }
}
