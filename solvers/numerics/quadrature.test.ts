import { expect, test } from "vitest";
import { gaussRule, logGaussRule, type Rule } from "./quadrature.ts";

const moment = ({ nodes, weights }: Rule, k: number) =>
  nodes.reduce((sum, t, i) => sum + weights[i] * t ** k, 0);

test.each([1, 2, 3, 4, 7, 8, 16])("the rules with %i points are exact to their degree", (points) => {
  for (let k = 0; k < 2 * points; k++) {
    expect(moment(gaussRule(points), k)).toBeCloseTo(1 / (k + 1), 13);
    expect(moment(logGaussRule(points), k)).toBeCloseTo(1 / (k + 1) ** 2, 13);
  }
});
