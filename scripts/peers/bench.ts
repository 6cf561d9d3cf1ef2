/**
 * Where a row's peer runs: a scratch folder, and a process that stays up between rounds.
 *
 * For each line on its standard input, a peer does the work once, writes its answer to the file `answer` as
 * doubles, and prints the CPU seconds that the work took. native/peer.h does this for C, native/peer.py for Python.
 */
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { packageRoot } from "../../runner/provenance.ts";
import { type Contender, MissingPeer } from "./row.ts";

/** Debian's packages are for its own interpreter, which need not be the first on the path. */
const PYTHONS = ["/usr/bin/python3", "python3"];

/** One thread, and OpenBLAS left to detect the processor: a forced older core would slow it severalfold. */
function peerEnvironment(): NodeJS.ProcessEnv {
  const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...rest } = process.env;
  return { ...rest, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", PYTHONDONTWRITEBYTECODE: "1" };
}

function nativeFile(name: string): string {
  return join(packageRoot(), "scripts/peers/native", name);
}

export class Bench {
  readonly folder = mkdtempSync(join(tmpdir(), "ehd-peer-"));
  private readonly processes: ChildProcess[] = [];

  /** An input for the peer, as raw bytes. */
  write(name: string, data: Float64Array | Int32Array): void {
    writeFileSync(join(this.folder, name), data);
  }

  /** Compiles and starts a file of native/. `libraries` are as for -l. */
  c(file: string, args: readonly (string | number)[], libraries: readonly string[] = []): Contender {
    const compile = (source: string[], input?: string): { status: number | null; stderr: string } =>
      spawnSync(
        process.env.CC ?? "cc",
        ["-O3", "-march=native", ...source, "-o", "peer", ...libraries.map((name) => `-l${name}`), "-lm"],
        { cwd: this.folder, input, encoding: "utf8" },
      );
    if (compile(["-x", "c", "-"], "int main(void) { return 0; }").status !== 0)
      throw new MissingPeer(["a C compiler", ...libraries.map((name) => `lib${name}`)].join(" with "));
    const { status, stderr } = compile([nativeFile(file)]);
    if (status !== 0) throw new Error(`${file} does not compile:\n${stderr}`);
    return this.start(join(this.folder, "peer"), args);
  }

  /** Starts a file of native/, under a Python that has these modules. */
  python(file: string, args: readonly (string | number)[], modules: readonly string[]): Contender {
    const python = PYTHONS.find(
      (name) => spawnSync(name, ["-c", `import ${modules.join(", ")}`]).status === 0,
    );
    if (python === undefined) throw new MissingPeer(`Python with ${modules.join(" and ")}`);
    return this.start(python, [nativeFile(file), ...args]);
  }

  close(): void {
    for (const child of this.processes) child.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private start(command: string, args: readonly (string | number)[]): Contender {
    const child = spawn(command, args.map(String), {
      cwd: this.folder,
      env: peerEnvironment(),
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.processes.push(child);
    // A peer that has died is reported below, by its silence.
    child.stdin.on("error", () => {});
    const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    return async () => {
      child.stdin.write("\n");
      const cpuSeconds = Number((await replies.next()).value);
      if (!(cpuSeconds > 0)) throw new Error("the peer gave no time");
      const bytes = new Uint8Array(readFileSync(join(this.folder, "answer")));
      return { cpuSeconds, answer: new Float64Array(bytes.buffer) };
    };
  }
}
