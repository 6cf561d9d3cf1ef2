/** The weights of values at `nodes` in their polynomial at x, in its first derivative, and in its second. */
export function lagrangeJet(nodes: readonly number[], x: number): [number[], number[], number[]] {
  const jets = nodes.map((node, k) => {
    let [value, first, second] = [1, 0, 0];
    nodes.forEach((other, j) => {
      if (j === k) return;
      const [factor, slope] = [(x - other) / (node - other), 1 / (node - other)];
      [value, first, second] = [
        value * factor,
        first * factor + value * slope,
        second * factor + 2 * first * slope,
      ];
    });
    return [value, first, second];
  });
  return [jets.map((jet) => jet[0]), jets.map((jet) => jet[1]), jets.map((jet) => jet[2])];
}
