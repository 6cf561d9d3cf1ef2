import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { checkoutCopy, ehd, start } from "./cli.support.ts";
import { scratch } from "./scratch.support.ts";
import { hasTool } from "./tools.support.ts";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const verify = (...args) => ["verify", "--json", "--no-report", "--out", scratch(), ...args];
const errors = ({ studies }) =>
  studies.map(({ id, verdict, levels }) => [id, verdict, levels.map((level) => level.errors)]);

describe.skipIf(!hasTool("redis-server"))("on a queue", () => {
  let server;
  let url;
  const workers = [];
  const worker = (options) => {
    workers.push(start(["worker", "--queue", url, "--jobs", "1"], options));
    return workers.at(-1);
  };

  beforeAll(async () => {
    const port = await freePort();
    url = `redis://127.0.0.1:${port}`;
    server = spawn("redis-server", [
      "--bind",
      "127.0.0.1",
      "--port",
      String(port),
      "--save",
      "",
      "--dir",
      scratch(),
    ]);
    await new Promise((resolve) =>
      server.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve()),
    );
  });
  afterEach(async () => {
    for (const { child } of workers) child.kill();
    await Promise.all(workers.splice(0).map(({ done }) => done));
  });
  afterAll(() => server.kill());

  test("a worker killed mid-study loses nothing, and NaN survives the trip", async () => {
    const filter = ["--case", "child-langmuir", "--solver", "fv-vacuum-diode"];
    const doomed = worker();
    const run = start(verify(...filter, "--queue", url));
    await doomed.saw(/started/);
    doomed.child.kill("SIGKILL");
    worker();
    const { code, json, stdout } = await run.done;
    expect(code).toBe(0);
    expect(stdout).toContain('"max":"NaN"');
    expect(errors(json())).toEqual(errors((await ehd(verify(...filter))).json()));
  });

  test("a worker on another version refuses, and nothing passes", async () => {
    const { root, edit } = checkoutCopy();
    edit("solvers/numerics/newton.ts", (source) => `${source}\nexport const changed = true;\n`);
    worker({ root });
    const filter = ["--study", "fv-vacuum-diode:child-langmuir", "--queue", url];
    expect(await ehd(verify(...filter))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/refused.*another version/),
    });
    edit("package.json", (source) => source.replace(/"version": ".*?"/, '"version": "99.0.0"'));
    expect(await ehd(verify(...filter))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/version 99.0.0 refused/),
    });
  });

  test("with no worker it says so; its jobs hold ids and numbers, and Ctrl-C takes them back", async () => {
    const run = start(verify("--study", "fv-vacuum-diode:child-langmuir", "--queue", url));
    await run.saw(/Waiting for a worker/);
    const connection = new Redis(url);
    const queue = new Queue("ehd-verify", { connection });
    const [{ data }] = await queue.getWaiting();
    expect(Object.keys(data.job).sort()).toEqual([
      "allowStops",
      "case",
      "checked",
      "rungs",
      "solver",
      "timeoutSeconds",
    ]);
    run.child.kill("SIGINT");
    await run.done;
    expect(await queue.getWaitingCount()).toBe(0);
    connection.disconnect();
  });

  test("a server that has gone is named at once, without the password", async () => {
    server.kill();
    await once(server, "exit");
    const { code, stderr } = await ehd(verify("--queue", url.replace("//", "//:secret@")));
    expect(code).toBe(2);
    expect(stderr).toContain(`Cannot use Redis at ${url}`);
    expect(stderr).not.toContain("secret");
  });
});
