/**
 * D2Q9 with two relaxation times (Ginzburg, Verhaeghe and d'Humières 2008), two nodes at a time.
 *
 * Populations are stored after collision, one plane of `plane` bytes each, in the order rest, E, W, N, S, NE, SW,
 * NW, SE. A step pulls them from its neighbours and collides. A row takes `row` bytes, and a ghost node lies all
 * round. Each opposite pair relaxes its sum at the even rate and its difference at the odd one.
 */
import { add, mul, splat, sub } from "../../numerics/simd.as";

/** Stores a pair whose even and odd parts keep these shares of themselves, and gain the rest. */
function storePair(
  to: usize,
  plane: usize,
  sum: v128,
  difference: v128,
  keepEven: v128,
  keepOdd: v128,
  even: v128,
  odd: v128,
): void {
  const plus = add(mul(keepEven, sum), even);
  const minus = add(mul(keepOdd, difference), odd);
  v128.store(to, add(plus, minus));
  v128.store(to + plane, sub(plus, minus));
}

/**
 * The flow, with the incompressible equilibrium (He and Luo 1997) and Guo's source split by parity.
 * `force` and `velocity` are two planes each; the velocity includes half the force.
 */
export function stepFlow(
  from: usize,
  to: usize,
  plane: usize,
  row: usize,
  nx: i32,
  ny: i32,
  force: usize,
  velocity: usize,
  evenRate: f64,
  oddRate: f64,
): void {
  const keepEven = splat((1 - evenRate) / 2);
  const keepOdd = splat((1 - oddRate) / 2);
  for (let j: usize = 1; j <= <usize>ny; j++) {
    for (let p = j * row + 8, end = p + ((<usize>nx) << 3); p < end; p += 16) {
      const at = from + p;
      const rest = v128.load(at);
      let a = v128.load(at + plane - 8),
        b = v128.load(at + 2 * plane + 8);
      const sumX = add(a, b),
        alongX = sub(a, b);
      a = v128.load(at + 3 * plane - row);
      b = v128.load(at + 4 * plane + row);
      const sumY = add(a, b),
        alongY = sub(a, b);
      a = v128.load(at + 5 * plane - row - 8);
      b = v128.load(at + 6 * plane + row + 8);
      const sumUp = add(a, b),
        alongUp = sub(a, b);
      a = v128.load(at + 7 * plane - row + 8);
      b = v128.load(at + 8 * plane + row - 8);
      const sumBack = add(a, b),
        alongBack = sub(a, b);

      const fx = v128.load(force + p),
        fy = v128.load(force + plane + p);
      const density = add(add(rest, add(sumX, sumY)), add(sumUp, sumBack));
      const u = add(add(alongX, sub(alongUp, alongBack)), mul(splat(0.5), fx));
      const v = add(add(alongY, add(alongUp, alongBack)), mul(splat(0.5), fy));
      v128.store(velocity + p, u);
      v128.store(velocity + plane + p, v);

      // With these, a pair along c gains w(base + (c·u)(c·quadratic)) evenly and w(c·linear) oddly. w = 1/9 is in them.
      const quadraticX = add(mul(splat(evenRate / 2), u), mul(splat(1 - evenRate / 2), fx));
      const quadraticY = add(mul(splat(evenRate / 2), v), mul(splat(1 - evenRate / 2), fy));
      const linearX = add(mul(splat(oddRate / 3), u), mul(splat((1 - oddRate / 2) / 3), fx));
      const linearY = add(mul(splat(oddRate / 3), v), mul(splat((1 - oddRate / 2) / 3), fy));
      const xx = mul(u, quadraticX),
        yy = mul(v, quadraticY);
      const xy = add(mul(u, quadraticY), mul(v, quadraticX));
      const base = sub(mul(splat(evenRate / 9), density), mul(splat(1.0 / 3), add(xx, yy)));
      const diagonal = add(base, add(xx, yy));
      const quarter = splat(0.25);

      const out = to + p;
      v128.store(out, add(mul(splat(1 - evenRate), rest), mul(splat(4), base)));
      storePair(out + plane, plane, sumX, alongX, keepEven, keepOdd, add(base, xx), linearX);
      storePair(out + 3 * plane, plane, sumY, alongY, keepEven, keepOdd, add(base, yy), linearY);
      storePair(
        out + 5 * plane,
        plane,
        sumUp,
        alongUp,
        keepEven,
        keepOdd,
        mul(quarter, add(diagonal, xy)),
        mul(quarter, add(linearX, linearY)),
      );
      storePair(
        out + 7 * plane,
        plane,
        sumBack,
        alongBack,
        keepEven,
        keepOdd,
        mul(quarter, sub(diagonal, xy)),
        mul(quarter, sub(linearY, linearX)),
      );
    }
  }
}

/** The charge that arrives at each node, with half its source. */
export function sumCharge(
  from: usize,
  plane: usize,
  row: usize,
  nx: i32,
  ny: i32,
  source: usize,
  charge: usize,
): void {
  for (let j: usize = 1; j <= <usize>ny; j++) {
    for (let p = j * row + 8, end = p + ((<usize>nx) << 3); p < end; p += 16) {
      const at = from + p;
      const level = add(v128.load(at), add(v128.load(at + plane - 8), v128.load(at + 2 * plane + 8)));
      const rising = add(
        v128.load(at + 3 * plane - row),
        add(v128.load(at + 5 * plane - row - 8), v128.load(at + 7 * plane - row + 8)),
      );
      const falling = add(
        v128.load(at + 4 * plane + row),
        add(v128.load(at + 6 * plane + row + 8), v128.load(at + 8 * plane + row - 8)),
      );
      v128.store(charge + p, add(add(level, mul(splat(0.5), v128.load(source + p))), add(rising, falling)));
    }
  }
}

/** The charge, whose equilibrium moves with the flow plus the drift. Both are two planes. */
export function stepCharge(
  from: usize,
  to: usize,
  plane: usize,
  row: usize,
  nx: i32,
  ny: i32,
  source: usize,
  charge: usize,
  velocity: usize,
  drift: usize,
  evenRate: f64,
  oddRate: f64,
): void {
  const keepEven = splat((1 - evenRate) / 2);
  const keepOdd = splat((1 - oddRate) / 2);
  const quarter = splat(0.25);
  for (let j: usize = 1; j <= <usize>ny; j++) {
    for (let p = j * row + 8, end = p + ((<usize>nx) << 3); p < end; p += 16) {
      const q = v128.load(charge + p);
      const u = add(v128.load(velocity + p), v128.load(drift + p));
      const v = add(v128.load(velocity + plane + p), v128.load(drift + plane + p));
      const quadratic = mul(splat(evenRate / 2), q),
        linear = mul(splat(oddRate / 3), q);
      const xx = mul(quadratic, mul(u, u)),
        yy = mul(quadratic, mul(v, v)),
        xy = mul(add(quadratic, quadratic), mul(u, v));
      const gain = add(
        mul(splat(evenRate / 9), q),
        mul(splat((1 - evenRate / 2) / 9), v128.load(source + p)),
      );
      const base = sub(gain, mul(splat(1.0 / 3), add(xx, yy)));
      const diagonal = add(base, add(xx, yy));

      const at = from + p,
        out = to + p;
      v128.store(out, add(mul(splat(1 - evenRate), v128.load(at)), mul(splat(4), base)));
      let a = v128.load(at + plane - 8),
        b = v128.load(at + 2 * plane + 8);
      storePair(out + plane, plane, add(a, b), sub(a, b), keepEven, keepOdd, add(base, xx), mul(linear, u));
      a = v128.load(at + 3 * plane - row);
      b = v128.load(at + 4 * plane + row);
      storePair(
        out + 3 * plane,
        plane,
        add(a, b),
        sub(a, b),
        keepEven,
        keepOdd,
        add(base, yy),
        mul(linear, v),
      );
      a = v128.load(at + 5 * plane - row - 8);
      b = v128.load(at + 6 * plane + row + 8);
      storePair(
        out + 5 * plane,
        plane,
        add(a, b),
        sub(a, b),
        keepEven,
        keepOdd,
        mul(quarter, add(diagonal, xy)),
        mul(mul(quarter, linear), add(u, v)),
      );
      a = v128.load(at + 7 * plane - row + 8);
      b = v128.load(at + 8 * plane + row - 8);
      storePair(
        out + 7 * plane,
        plane,
        add(a, b),
        sub(a, b),
        keepEven,
        keepOdd,
        mul(quarter, sub(diagonal, xy)),
        mul(mul(quarter, linear), sub(v, u)),
      );
    }
  }
}
