import { expect, test } from "vitest";
import { LeastSquares } from "./least-squares.ts";
import { dot } from "./vectors.ts";

function polynomialFit(points, columns) {
  const fit = new LeastSquares(12, columns);
  for (let j = 0; j < columns; j++) points.forEach((x, i) => (fit.matrix[j * 12 + i] = x ** j));
  return { fit, rank: fit.factor(points.length, columns) };
}

test.each([2, 4])("with %d terms the residual is orthogonal to each, and the weights agree", (terms) => {
  const x = Float64Array.from({ length: 9 }, (_, i) => Math.sin(i));
  const { fit } = polynomialFit(x, 4);
  const data = x.map(Math.exp);
  const solved = data.slice();
  fit.solve(terms, solved);
  const coefficients = solved.slice(0, terms);
  const residual = x.map((value, i) => coefficients.reduce((sum, c, j) => sum + c * value ** j, -data[i]));
  const weights = new Float64Array(9);
  coefficients.forEach((c, j) => {
    expect(
      dot(
        residual,
        x.map((value) => value ** j),
      ),
    ).toBeCloseTo(0, 13);
    fit.weightsOf(
      terms,
      coefficients.map((_, k) => (k === j ? 1 : 0)),
      weights,
    );
    expect(dot(weights, data)).toBeCloseTo(c, 13);
  });
});

test("repeated points and too few points lower the rank", () => {
  expect(polynomialFit([0, 1, 2, 0, 1, 2], 4).rank).toBe(3);
  expect(polynomialFit([0, 1], 4).rank).toBe(2);
});
