import { expect, test } from "vitest";
import type { RevolutionDirichletProblem } from "../../problems/kinds/revolution-dirichlet.ts";
import { inner, shifted, spiral } from "../../problems/space.ts";
import { manySpheroids } from "./cases.ts";
import { rayleighField } from "./rayleigh.ts";

test.each([0, 1e15])(
  "Rayleigh's series insulates a hole, and levels a conductor: contrast %d",
  (contrast) => {
    const centres = [
      [0, 0],
      [0.3, 0.1],
    ] as const;
    const poles = [
      [-1, 0.2],
      [1, 1],
    ] as const;
    const field = rayleighField({ centres, radius: 0.1, contrast, poles });
    for (const [x, y] of centres) {
      for (let angle = 0; angle < 6; angle++) {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const [u, v] = field([x + 0.1 * cos, y + 0.1 * sin]).gradient;
        expect(Math.abs(contrast === 0 ? u * cos + v * sin : v * cos - u * sin)).toBeLessThan(1e-12);
      }
    }
  },
);

test.each([
  [2, 0.5],
  [8, 0.5],
  [5, 0.05],
])("the least gap between %i spheroids is %d", (count, gap) => {
  const { bodies } = manySpheroids.at({ count, gap }).problem() as RevolutionDirichletProblem;
  // The gap between convex bodies is the widest slab that parts them.
  const directions = spiral(5000);
  const gaps = bodies.flatMap((a, i) =>
    bodies.slice(0, i).map((b) => {
      const between = shifted(a.centre, -1, b.centre);
      const widths = directions.map((u) =>
        [a, b].reduce(
          (left, { axis }) => left - Math.sqrt(0.25 + 0.75 * inner(u, axis) ** 2),
          inner(u, between),
        ),
      );
      return Math.max(...widths);
    }),
  );
  expect(Math.min(...gaps)).toBeCloseTo(gap, 2);
});
