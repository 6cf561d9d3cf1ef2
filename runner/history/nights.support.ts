/** Made-up history entries. */

export const MACHINE = {
  id: "m1",
  cpu: "Test",
  cores: 2,
  memoryBytes: 1e9,
  platform: "linux-x64",
  node: "20.0.0",
};

export function night(
  index,
  { seconds = 1, calibration = 1, error = 1e-4, machine = MACHINE, series = 1 } = {},
) {
  const size = (k) => {
    const time = typeof seconds === "function" ? seconds(k) : seconds;
    return {
      n: 64,
      cpuSeconds: [time],
      wallSeconds: [time],
      peakBytes: 1e8,
      diagnostics: {},
      error,
      calibrationSeconds: calibration,
    };
  };
  return {
    formatVersion: 1,
    id: `${machine.id}-run${index}`,
    version: "0.0.0",
    startedAt: new Date(Date.UTC(2024, 0, 1 + index)).toISOString(),
    commit: { hash: `c${index}`, dirty: false },
    machine,
    studies: [{ id: "s:c", verdict: "pass", cpuSeconds: 1, error, order: 2 }],
    benchmarks: Array.from({ length: series }, (_, k) => {
      return {
        id: `s:c${k}`,
        solver: "s",
        case: "c",
        parameters: {},
        options: {},
        sizes: [size(k)],
        costExponent: null,
      };
    }),
  };
}

export const nights = (count, describe) => Array.from({ length: count }, (_, i) => night(i, describe(i)));
