/** A comparison's sweep: one value against one parameter, by every solver and every theory. */
import { precise, scientific } from "../runner/format.ts";
import { type Figure, type Series, zip } from "./figures/figure.ts";
import type { Table } from "./level-table.ts";
import type { Comparison } from "./ranking.ts";

type Sweep = NonNullable<Comparison["sweep"]>;

interface Curve {
  readonly name: string;
  /** A number, or the status given in its place, for each value of the parameter. */
  readonly values: readonly (number | string | undefined)[];
}

function curvesOf({ quantity, studies }: Sweep): {
  x: number[];
  answer: Curve;
  theories: Curve[];
  solvers: Curve[];
} {
  const levels = studies.flatMap((study) => study.levels);
  const x = [...new Set(levels.map((level) => level.h))].sort((a, b) => a - b);
  const solved = x.map((h) => levels.find((level) => level.h === h && quantity in level.values));
  const approximations = solved.map(
    (level) => level?.approximations.filter((entry) => entry.quantity === quantity) ?? [],
  );
  const sources = new Set(approximations.flat().map((entry) => entry.source));
  return {
    x,
    answer: { name: "answer", values: solved.map((level) => level?.exactValues[quantity]) },
    theories: [...sources].map((name) => ({
      name,
      values: approximations.map((list) => list.find((entry) => entry.source === name)?.value),
    })),
    solvers: studies.map((study) => ({
      name: `${study.solver}, n = ${study.levels[0]?.n ?? "?"}`,
      values: x.map((h) => {
        const level = study.levels.find((candidate) => candidate.h === h);
        return level?.values[quantity] ?? level?.outcomes.status ?? study.code;
      }),
    })),
  };
}

export function sweepFigure(sweep: Sweep): Figure {
  const { x, answer, theories, solvers } = curvesOf(sweep);
  const series = ({ name, values }: Curve, style: Series["style"], colour: Series["colour"]): Series => {
    return { label: name, points: zip(x, values.map(Number)), style, colour };
  };
  return {
    title: `${sweep.quantity} against ${sweep.parameter}`,
    x: { label: sweep.parameter },
    y: { label: sweep.quantity },
    series: [
      ...solvers.map((curve, i) => series(curve, "markers", i)),
      series(answer, "curve", "ink"),
      ...theories.map((curve, i) => series(curve, "guide", solvers.length + i)),
    ].filter(({ points }) => points.length > 0),
  };
}

/** The answer, then each theory's model error and each solver's numerical error. */
export function sweepTable(sweep: Sweep): Table {
  const { x, answer, theories, solvers } = curvesOf(sweep);
  const row = (kind: string, { name, values }: Curve): string[] => [
    name,
    kind,
    ...values.map((value, i) => {
      const exact = answer.values[i];
      if (typeof value !== "number") return value ?? "";
      return typeof exact === "number" ? scientific(value - exact) : `${sweep.quantity} = ${precise(value)}`;
    }),
  ];
  return {
    head: ["", "", ...x.map((value) => `${sweep.parameter} = ${precise(value)}`)],
    rows: [
      [
        "answer",
        sweep.quantity,
        ...answer.values.map((value) => (typeof value === "number" ? precise(value) : "none")),
      ],
      ...theories.map((curve) => row("model error", curve)),
      ...solvers.map((curve) => row("numerical error", curve)),
    ],
  };
}
