import { expect, test } from "vitest";
import { fieldError, validateSamples } from "./norms.ts";

const line = (values, more = {}) => ({
  dimension: 1,
  positions: Float64Array.of(0, 1),
  values: Float64Array.from(values),
  ...more,
});
const zero = () => 0;

test("norms are weighted means, and a vector's error is its length", () => {
  const samples = line([3, 4, 0, 1], { components: 2, weights: Float64Array.of(1, 3) });
  expect(fieldError("u", samples, { exact: [zero, zero] }, 0).error).toEqual({
    l1: 2,
    l2: Math.sqrt(7),
    max: 5,
  });
});

test("NaN anywhere reaches every norm", () => {
  expect(Object.values(fieldError("u", line([Number.NaN, 1]), { exact: zero }, 0).error)).toEqual([
    Number.NaN,
    Number.NaN,
    Number.NaN,
  ]);
});

test("a region limits the samples, and an empty one measures nothing", () => {
  expect(fieldError("u", line([9, 1]), { exact: zero, region: (x) => x > 0.5 }, 0).error.max).toBe(1);
  expect(fieldError("u", line([9, 1]), { exact: zero, region: () => false }, 0)).toBeUndefined();
});

test("a pressure is compared up to a constant", () => {
  expect(fieldError("p", line([10, 12]), { exact: (x) => x, upToConstant: true }, 0).error.max).toBe(0.5);
});

test("a field that jumps is read on the side that the solver names", () => {
  const exact = { inside: () => 1, outside: () => 5, levelSet: (x) => x };
  expect(fieldError("u", line([1, 5]), { exact }, 0).error.max).toBe(0);
  expect(fieldError("u", line([5, 5], { sides: Int8Array.of(1, 1) }), { exact }, 0).error.max).toBe(0);
});

test("a solver cannot choose its own probes, drop a component or return ragged arrays", () => {
  expect(() => fieldError("u", line([0, 0]), { exact: zero, probes: [[0], [2]] }, 0)).toThrow(/probe/);
  expect(() => fieldError("u", line([0, 0]), { exact: [zero, zero] }, 0)).toThrow(/components/);
  expect(() => validateSamples("u", line([0]))).toThrow(/1 values for 2 points/);
  expect(() => validateSamples("u", line([0, 0], { weights: Float64Array.of(0, 0) }))).toThrow(/weight/);
  expect(() => validateSamples("u", line([], { positions: new Float64Array() }))).toThrow(/sample points/);
});
