/** The plain version of what d2q9.ts states, a node at a time. */
export function divergenceD2Q9(force: Float64Array, stress: Float64Array, nx: number, ny: number): void {
  const row = (nx + 2) | 0;
  const size = (row * (ny + 2)) | 0;
  for (let j = 1; j <= ny; j++) {
    for (let at = j * row + 1, end = at + nx; at < end; at++) {
      const yy = size + at;
      const xy = 2 * size + at;
      const xxCorners =
        stress[at + row + 1] - stress[at - row - 1] + stress[at - row + 1] - stress[at + row - 1];
      const yyCorners =
        stress[yy + row + 1] - stress[yy - row - 1] - stress[yy - row + 1] + stress[yy + row - 1];
      const rising = stress[xy + row + 1] - stress[xy - row - 1];
      const falling = stress[xy - row + 1] - stress[xy + row - 1];
      const facesX = stress[at + 1] - stress[at - 1] + stress[xy + row] - stress[xy - row];
      const facesY = stress[yy + row] - stress[yy - row] + stress[xy + 1] - stress[xy - 1];
      force[at] = (4 * facesX + xxCorners + rising - falling) * (1 / 12);
      force[size + at] = (4 * facesY + yyCorners + rising + falling) * (1 / 12);
    }
  }
}
