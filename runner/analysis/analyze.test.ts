import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analysisLatex, analysisMarkdown } from "../../reports/analysis/tables.ts";
import { tableHistory } from "../history/from-table.ts";
import { tableFrom } from "../tables/read.ts";
import { analyzeTable } from "./analyze.ts";
import { gridConvergence } from "./gci.ts";

const read = (content, options) => tableFrom(Buffer.from(content), "t.csv", options);
const analyze = (content, options = {}) => analyzeTable(read(content, options), { expect: 2, ...options });
const ladder = (errors) => `h,e\n${errors.map((error, i) => `1/${8 * 2 ** i},${error}`).join("\n")}`;
const CLEAN = "h,error\n0.125,0.041\n0.0625,0.01\n0.03125,0.0026\n0.015625,0.00064\n";

test.each([
  [[4.1e-2, 1.0e-2, 2.6e-3, 6.4e-4], "pass", /Order 1.98/],
  [[6.4e-4, 2.6e-3, 1.0e-2, 4.1e-2], "fail", /-2.02.*grows/],
  [[0, 0, 0, 0], "pass", /^exact$/],
  [[2e-16, 5e-16, 1e-15, 3e-15], "pass", /^exact$/],
  [[3e-3, 3e-3, 3e-3, 3e-3], "fail", /resolution is ignored/],
  [[4.1e-2, "NaN", 2.6e-3, 6.4e-4], "fail", /NaN/],
  [["-nan(ind)", 1e-2, 2.6e-3, 6.4e-4], "fail", /NaN/],
  [[4.1e-2, 1e-2, 2.6e-3, "********"], "fail", /NaN/],
  [[4.1e-2, 1e-2, 2.6e-3, ""], "inconclusive", /no value on line 5/],
  [[0.3, 0.15, 0.047, 0.0121], "pass", /finest levels/],
  [[1e-1, 1e-9, 1e-10, 1e-10], "fail", /stalls/],
  [[8e-13, 4e-13, 2e-13, 1e-13], "fail", /too low/],
])("the errors %j: %s", (errors, verdict, reason) => {
  expect(analyze(ladder(errors)).series).toMatchObject([{ verdict, reason: expect.stringMatching(reason) }]);
});

describe("a table as people save it gives the clean file's result", () => {
  const utf16 = Buffer.from(`\uFEFF${CLEAN.replaceAll(",", "\t")}`, "utf16le");
  test.each([
    ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
    ["spaces and decimal commas", CLEAN.replaceAll(",", "  ").replaceAll(".", ",")],
    ["quoted decimal commas", CLEAN.replace(/0\.(\d+)/g, '"0,$1"')],
    ["a byte-order mark and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
    ["UTF-16", utf16],
    ["big-endian UTF-16 with no mark", Buffer.from(utf16.subarray(2)).swap16()],
    ["a legacy code page", Buffer.from(CLEAN.replace("error", "Fehler µ"), "latin1")],
    [
      "a title, comments and blank rows",
      `Run 3 of 2024\n\n# mesh study\n${CLEAN.replace("0.01\n", "0.01 # ok\n,\n\n")}mean order,2\n`,
    ],
    ["a header in a comment", `# made by a script\n# ${CLEAN.replaceAll(",", " ")}`],
    ["Excel's separator line", `sep=;\n${CLEAN.replaceAll(",", ";")}`],
    ["no header", CLEAN.slice(8)],
    ["no header, with an index", "0,8,0.041\n1,16,0.01\n2,32,0.0026\n3,64,0.00064"],
    ["no header, with rates", "8 0.041\n16 0.01 2.04\n32 0.0026 1.94\n64 0.00064 2.02"],
    ["an unnamed index, out of order", ",N,error\n3,64,0.00064\n0,8,0.041\n2,32,0.0026\n1,16,0.01"],
    [
      "a printed data frame",
      "    N    error\n0   8  0.04100\n1  16  0.01000\n2  32  0.00260\n3  64  0.00064",
    ],
    [
      "rates and times",
      "N  L2 error  rate  CPU (s)\n8 0.041 1\n16 0.01 2.0 4\n32 0.0026 1.9 9\n64 0.00064 2.0 40",
    ],
    ["rates called p", "dx,e,p\n0.125,0.041,0\n0.0625,0.01,2.04\n0.03125,0.0026,1.94\n0.015625,0.00064,2.02"],
    ["Fortran", " DT  ERR\n 1.25D-01 4.1D-02\n 6.25d-2 0.1D-01\n 3.125D-02 2.6-003\n 1.5625D-02 6.4D-04"],
    ["fractions and powers", "h;error\n1/8;4.1×10⁻²\n2^-4;1%\n1/32;2.6x10^-3\n1/64;−6.4e-4"],
    ["levels", "level,error\n3,0.041\n4,0.01\n5,0.0026\n6,0.00064"],
    ["square meshes", "N,error\n8x8,0.041\n16x16,0.01\n32x32,0.0026\n64x64,0.00064"],
    [
      "a fixed mesh and a varying step",
      "N,dt,error\n9,0.125,0.041\n9,0.0625,0.01\n9,0.03125,0.0026\n9,0.015625,0.00064",
    ],
    ["Markdown", `| h | error |\n|---|---:|\n${CLEAN.slice(8).replace(/(.+),(.+)/g, "| $1 | $2 |")}`],
    [
      "cells with thousands",
      'cells,error\n512,0.041\n"4,096",0.01\n"32,768",0.0026\n"262,144",0.00064',
      { dim: 3 },
    ],
  ])("%s", (_name, content, options = {}) => {
    const { series } = analyze(content, options);
    expect(series).toMatchObject([
      { verdict: "pass", order: expect.closeTo(analyze(CLEAN).series[0].order, 9) },
    ]);
    expect(series[0].levels.map(({ h }) => h)).toEqual([8, 16, 32, 64].map((n) => expect.closeTo(1 / n, 12)));
  });
});

test.each([
  ["cells,e\n64,0.1\n256,0.02\n1024,0.005", /--dim/],
  ["1,0.1\n2,0.02\n3,0.005", /--as/],
  ["size,e\n8,0.1\n16,0.02\n32,0.005", /--resolution/],
  ["N;e\n8;4,100\n16;1,025", /--decimal/],
  ["8,4\n16,1", /--decimal comma or --delimiter comma/],
  [CLEAN.replaceAll(".", ","), /semicolons/],
  [CLEAN.replace("0.00064", "crashed"), /"crashed" on line 5, in error/],
  [CLEAN.replace("0.041", "crashed"), /line 2/],
  [CLEAN.replace("0.0625,0.01", "solver crashed"), /line 3 is text amid/],
  [CLEAN.replace("0.0625", "0.125"), /Lines 2 and 3 have the same h/],
  [CLEAN.replace("0.0625", "0"), /line 3, h is 0/],
  ["N a b\n8 1\n16 2 3\n32 4 5", /which are missing/],
  ["", /no rows of numbers/],
  ["PK\u0003\u0004", /Save it as CSV/],
  ["1,".repeat(60_000), /characters long/],
])("%#: an ambiguous or broken table is refused with its cause", (content, message) => {
  expect(() => analyze(content)).toThrow(message);
});

test("any bytes give a table or a plain refusal", () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123.,;e-"# \t\n\n\rNh/'.split("")), maxLength: 60 });
  fc.assert(
    fc.property(fc.oneof(text, fc.uint8Array()), (content) => {
      try {
        expect(analyze(content).series.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error.name, error.stack).toBe("InputError");
      }
    }),
    { numRuns: 1500 },
  );
});

describe("the grid convergence index", () => {
  const gci = (rows, options) =>
    analyze(`cells,f\n${rows.join("\n")}`, { gci: true, dim: 2, expect: undefined, ...options }).series[0];

  test.each([
    [["18000,6.063", "8000,5.972", "4500,5.863"], 1.53, 6.1685, 0.022, "monotone"],
    [["18000,10.7880", "4500,10.7250", "980,10.6050"], 0.75, 10.8801, 0.011, "monotone"],
    [["18000,6.0042", "4500,5.9624", "980,6.0909"], 1.51, 6.0269, 0.005, "oscillatory"],
  ])("is that of Celik et al. (2008), Table 1, for %j", (rows, order, limit, index, convergence) => {
    const near = (value, digits) => expect.closeTo(value, digits);
    expect(gci(rows)).toMatchObject({
      order: near(order, 1.5),
      extrapolated: near(limit, 2.4),
      gci: near(index, 3),
      convergence,
    });
  });

  test("only monotone data pass, and divergent data have no limit", () => {
    expect(gci(["100,1", "400,1.1", "1600,1.5"])).toMatchObject({
      verdict: "fail",
      convergence: "divergent",
      extrapolated: null,
      order: expect.closeTo(-2),
    });
    expect(gci(["100,1", "400,1.4", "1600,1.3"]).verdict).toBe("inconclusive");
    expect(gci(["100,1", "400,1", "1600,1"]).verdict).toBe("inconclusive");
    expect(gci(["100,1", "400,1.2", "1600,1.3"], { expect: 2 }).verdict).toBe("fail");
  });

  test("the grid for a target follows the order", () => {
    // The GCI is 1.25·0.01/1.01 at 1600 cells, and a quarter of that needs four times as many.
    expect(gci(["100,1.16", "400,1.04", "1600,1.01"], { target: 0.0125 / 1.01 / 4 }).needed).toBeCloseTo(
      6400,
      4,
    );
  });

  test("least squares recovers a power law on any uneven grids", () => {
    const ratios = fc.array(fc.double({ min: 1.2, max: 2.5, noNaN: true }), { minLength: 3, maxLength: 6 });
    fc.assert(
      fc.property(ratios, fc.double({ min: 0.6, max: 4, noNaN: true }), (steps, p) => {
        const h = steps.reduce((all, r) => [...all, all.at(-1) / r], [1]);
        const result = gridConvergence(h.map((x) => ({ h: x, value: 3 - x ** p })));
        expect(result).toMatchObject({
          verdict: "pass",
          order: expect.closeTo(p, 5),
          extrapolated: expect.closeTo(3, 5),
        });
      }),
      { numRuns: 30 },
    );
  });
});

test("a column's name stays text in LaTeX and Markdown", () => {
  const analysis = analyze(CLEAN.replace("error", '"err_1 & 5% \\input{x} | <b>"'));
  expect(analysisLatex(analysis)).toContain("err\\_1 \\& 5\\% \\textbackslash{}input\\{x\\} \\textbar{}");
  expect(analysisMarkdown(analysis)).toContain("\\| &#60;b&#62;");
});

test("history finds the step in a table, counts rows from 0 across gaps, and names the commits", () => {
  const rows = Array.from(
    { length: 20 },
    (_, i) => `${i + 1};c${i};${i === 3 ? "" : i < 12 ? "1,5" : "1,8"}`,
  );
  expect(tableHistory(read(`run;commit;seconds\n${rows.join("\n")}`), 0.05).changes).toMatchObject([
    { index: 12, series: "seconds", from: "c11", to: "c12" },
  ]);
  expect(() => tableHistory(read("1\n2.5\n1\n"), 0.05)).toThrow(/at least 8/);
});
