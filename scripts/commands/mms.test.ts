import { Command } from "commander";
import { afterEach, expect, test, vi } from "vitest";
import { register } from "./mms.ts";

afterEach(() => vi.restoreAllMocks());

async function mms(...args) {
  const output = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  vi.spyOn(console, "error").mockReturnValue();
  const program = new Command().exitOverride();
  register(program);
  await program.parseAsync(["mms", ...args], { from: "user" });
  return output.mock.calls.map(([text]) => text).join("");
}

test("--json gives one value for each component", async () => {
  const output = await mms(
    "--pde",
    "k*advect(u, u)",
    "--field",
    "u=[x*y, -y]",
    "--set",
    "k=2*pi",
    "--at",
    "x=3,y=sqrt(4)",
    "--json",
  );
  expect(JSON.parse(output).values).toEqual([12 * Math.PI, 4 * Math.PI]);
});

test("fields and constants can have two sides", async () => {
  const sides = [
    "--field",
    "phi.inside=x",
    "--field",
    "phi.outside=x^2",
    "--set",
    "beta.inside=1,beta.outside=5",
  ];
  const output = await mms(
    "--pde",
    "poisson-jump",
    ...sides,
    "--level-set",
    "x - 2",
    "--at",
    "x=2",
    "--json",
  );
  expect(JSON.parse(output).values).toEqual([0, 10, 2, 19]);
});

test("with --emit, standard output is the code alone", async () => {
  const output = await mms("--pde", "dt(u)", "--field", "u=x*t", "--emit", "python", "--at", "x=1");
  expect(output).toMatch(/^# .*def source\(x, t\):\n {4}return x\n$/s);
});

test.each([
  [["--field", "u"], "takes name=expression"],
  [["--field", "u=x", "--field", "u=y"], "defined twice"],
  [["--field", "u.inside=x"], "Give both"],
  [["--field", "u=x", "--set", "u=1"], "both a constant and a field"],
  [["--field", "u=x", "--at", "x=x"], "not a number"],
  [["--field", "u=x", "--json"], "Give the point"],
])("%j is refused", async (args, reason) => {
  await expect(mms("--pde", "u", ...args)).rejects.toThrow(reason);
});
