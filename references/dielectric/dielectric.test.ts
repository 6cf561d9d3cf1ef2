import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../scripts/arbitraries.support.ts";
import { smallWrinkle, wrinkle } from "./film.ts";
import { apparentCosine, cosineAmplitude } from "./measure.ts";
import { energyFactor, stripePotential, stripeTrace } from "./stripes.ts";

const outline = (point: (s: number) => number[]) => ({
  label: "",
  closed: false,
  points: Float64Array.from(Array.from({ length: 40 }, (_, k) => point(k / 39)).flat()),
});

test.each([0.2, 0.5, 0.8])(
  "at s = %d the stripes' series tends to their potential, and to the closed form between",
  (s) => {
    const V = stripePotential(s);
    expect(stripeTrace(s, s / 8)).toBeCloseTo(0.5, 14);
    expect(stripeTrace(s, 0.5)).toBeCloseTo(-0.5, 14);
    for (const x of [s / 8, 0.23, 0.26, 0.5]) expect(V(x, 2e-5, 0, 0)).toBeCloseTo(stripeTrace(s, x), 3);
  },
);

test.each([0.3, 0.5, 0.7])(
  "at s = %d the energy factor is twice the flux through the plane between the stripes",
  (s) => {
    // The flux of a stripe leaves through x = ±1/4, and ∫E² over a period is V_b times that flux.
    const V = stripePotential(s);
    const [dz, dx] = [2e-3, 1e-5];
    let flux = 0;
    for (let z = dz / 2; z < 3; z += dz) flux += (V(0.25 - dx, z, 0, 0) / dx) * dz;
    expect(2 * flux).toBeCloseTo(energyFactor(s), 4);
  },
);

test("the film's wrinkle tends to the small-amplitude theory, with an error in proportion to the strength", () => {
  const gap = (strength: number) => {
    const film = { kh: 0.8, ratio: 4, strength };
    return (wrinkle(film, 6) ?? Number.NaN) / smallWrinkle(film) - 1;
  };
  expect(Math.abs(gap(1e-3))).toBeLessThan(1e-3);
  expect(gap(2e-2) / gap(1e-2)).toBeCloseTo(2, 1);
});

test("the apparent angle of a circular cap is its own, and a cosine has its amplitude", () => {
  fc.assert(
    fc.property(between(0.3, 2.8), between(0.5, 3), (angle, R) => {
      const cap = outline((s) => [R * Math.sin(s * angle), R * (Math.cos(s * angle) - Math.cos(angle))]);
      expect(apparentCosine(cap)).toBeCloseTo(Math.cos(angle), 9);
      expect(
        cosineAmplitude(
          outline((s) => [s, 2 - R * Math.cos(3 * s)]),
          3,
        ),
      ).toBeCloseTo(-R, 12);
    }),
  );
});
