import { expect, test } from "vitest";
import { againstBaseline } from "./baseline.ts";
import { toyRecord, toyStudy } from "./toy.support.ts";

async function change(now, then = {}) {
  const record = againstBaseline(await toyRecord([toyStudy(now)]), await toyRecord([toyStudy(then)]), [
    "central:wave",
  ]);
  return { ...record.studies[0], run: record.verdict };
}

test("an unchanged study is quiet, at the floor too", async () => {
  expect((await change({})).change).toEqual({ status: "same", notes: [] });
  const parameters = { parabola: true };
  expect((await change({ parameters, options: { gain: 5 } }, { parameters })).change.status).toBe("same");
});

test("still second order but three times less accurate is a failure", async () => {
  const study = await change({ options: { gain: -2 } });
  expect(study.checks[0]).toMatchObject({ verdict: "pass", order: expect.closeTo(2, 1) });
  expect(study).toMatchObject({
    verdict: "fail",
    code: "regressed",
    run: "fail",
    reason: expect.stringContaining("3× larger"),
  });
});

test("a smaller move is told, and fails nothing", async () => {
  expect(await change({ options: { gain: -0.4 } })).toMatchObject({
    verdict: "pass",
    change: { status: "moved" },
  });
  expect(await change({ options: { gain: 0.5 } })).toMatchObject({
    verdict: "pass",
    change: { status: "improved" },
  });
});

test("a lost order names the verdict, the error and the order", async () => {
  const { notes } = (await change({ options: { fault: "first-order" } })).change;
  expect(notes.join(" ")).toMatch(/from pass to fail.*larger.*order of u \(max\) went from 2.00 to/);
});

test("errors are compared on the finest shared level, and never across problems", async () => {
  expect((await change({ ladder: { refine: "space", n: [8, 16, 32] } })).change.status).toBe("same");
  expect((await change({ ladder: { refine: "space", n: [20, 40, 80] } })).change.status).toBe(
    "not-comparable",
  );
  expect((await change({ parameters: { k: 5 } })).change.status).toBe("not-comparable");
});

test("new and removed studies are named", async () => {
  const record = againstBaseline(await toyRecord([toyStudy({ label: "b" })]), await toyRecord(), [
    "central:wave:b",
  ]);
  expect(record.studies[0].change.status).toBe("new");
  expect(record.baseline.removed).toEqual(["central:wave"]);
});
