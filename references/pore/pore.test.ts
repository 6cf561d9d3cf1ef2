import { expect, test } from "vitest";
import { bariumPore, patternedPore, uniformPore } from "./cases.ts";

// The figures are from computations made apart from this project.
test.each([
  [0.4029, -0.974, -0.8951468023],
  [0.4029, -4.867, -2.1188737231],
  [4.029, -2.921, -0.1130335834],
  [4.029, -4.867, -0.1209363095],
])("Ψ on the axis of a pore of radius %d at ζ = %d", (a, zeta, onAxis) => {
  const { values, fields } = uniformPore.at({ a, zeta }).reference();
  expect(values.psi_axis).toBeCloseTo(onAxis, 9);
  expect(fields.psi.exact(a)).toBeCloseTo(zeta, 10);
});

test("the means over a section, and the cation's share", () => {
  const { u_mean, flux_1, flux_2 } = uniformPore.at({ E: 1 }).reference().values;
  const area = Math.PI * 4.029 ** 2;
  [1.20420317, 6.10788148, -3.16305927].forEach((mean, k) =>
    expect([u_mean, flux_1 / area, flux_2 / area][k]).toBeCloseTo(mean, 7),
  );
  [88.21, 87.3, 72.91, 58.76].forEach((migrationShare, k) => {
    const { values } = bariumPore.at({ a: [0.2, 0.4, 2, 4][k] }).reference();
    expect(Math.abs(values.migrationShare - migrationShare)).toBeLessThan(0.02);
    expect(Math.abs(values.share - [88.28, 87.53, 76.58, 66.07][k])).toBeLessThan(0.05);
  });
});

test("the patterned pore's flow has its known value, and stops on the wall", () => {
  expect(patternedPore.at().reference().fields.v_z.exact(0, 0)).toBeCloseTo(0.0783705570563, 12);
  const { v_z, v_r } = patternedPore.at({ a: 3, k: 0.7 }).reference().fields;
  expect(Math.hypot(v_z.exact(3, 0.4), v_r.exact(3, 0.4))).toBeLessThan(1e-14);
});
