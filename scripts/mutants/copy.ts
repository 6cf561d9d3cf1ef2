/** Temporary copies of the project, in which faults are made. The checkout is only read. */
import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "../../runner/provenance.ts";
import { type Fault, withFault } from "./faults.ts";

const COPIED = [
  "package.json",
  "tsconfig.json",
  "problems",
  "mms",
  "references",
  "runner",
  "solvers",
  "reports",
  "scripts",
];
const COMPILER = "node_modules/typescript/bin/tsc";
const BUILD_KERNELS = `await (await import("./scripts/build-kernels.mjs")).buildKernels(".")`;

async function node(root: string, ...args: string[]): Promise<void> {
  await promisify(execFile)(process.execPath, args, { cwd: root });
}

/** Built, with source maps. They are removed when this process ends. */
export async function makeCopies(count: number): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), "ehd-mutants-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));
  const [first, ...others] = Array.from({ length: count }, (_, k) => join(folder, String(k)));
  for (const name of COPIED) cpSync(join(packageRoot(), name), join(first, name), { recursive: true });
  symlinkSync(join(packageRoot(), "node_modules"), join(first, "node_modules"), "junction");
  await node(first, COMPILER, "--noCheck", "--sourceMap", "--declaration", "false");
  await node(first, "dist/scripts/write-index.js");
  for (const other of others) cpSync(first, other, { recursive: true });
  return [first, ...others];
}

/** The files of solvers/, with forward slashes. */
export function solverFiles(root: string): string[] {
  return readdirSync(join(root, "solvers"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `solvers/${name.replaceAll("\\", "/")}`)
    .sort();
}

/** Whether a file is part of a scheme, as against its studies, tests and build products. */
export function isScheme(path: string): boolean {
  return !/(^|\.)(studies|test|support|generated)\.ts$/.test(basename(path));
}

export function compiledPath(path: string): string {
  return `dist/${path.replace(/\.ts$/, ".js")}`;
}

async function compile(root: string, files: readonly string[]): Promise<void> {
  const compilerOptions = {
    noCheck: true,
    noResolve: true,
    types: [],
    declaration: false,
  };
  const config = { extends: "./tsconfig.json", compilerOptions, include: [], exclude: [], files };
  writeFileSync(join(root, "tsconfig.fault.json"), JSON.stringify(config));
  await node(root, COMPILER, "--project", "tsconfig.fault.json");
}

/** Runs `action` while the copy has the fault. Undefined if the faulty source does not compile. */
export async function whileFaulty<T>(
  root: string,
  fault: Fault,
  action: () => Promise<T>,
): Promise<T | undefined> {
  const isKernel = fault.path.endsWith(".as.ts");
  const modules = isKernel
    ? solverFiles(root).filter((path) => path.endsWith(".generated.ts"))
    : [fault.path];
  const paths = [fault.path, ...modules, ...modules.map(compiledPath)].map((path) => join(root, path));
  const sound = paths.map((path) => readFileSync(path, "utf8"));
  try {
    writeFileSync(paths[0], withFault(sound[0], fault));
    if (isKernel) {
      // The kernels' types are stricter than arithmetic: an integer may not stand for a pair of doubles.
      const failure = await node(root, "--input-type=module", "--eval", BUILD_KERNELS).catch(() => true);
      if (failure) return undefined;
    }
    await compile(root, modules);
    return await action();
  } finally {
    paths.forEach((path, k) => writeFileSync(path, sound[k]));
  }
}
