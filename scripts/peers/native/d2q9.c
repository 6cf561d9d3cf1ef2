/* The flow kernel of solvers/lbm, in the same layout. Arguments: nodes a side, steps, and the factor of u·∇u. */
#include "peer.h"

static void step(const double *restrict from, double *restrict to, const double *restrict force,
                 const double *restrict rate, double *restrict velocity, double *restrict latest,
                 double *restrict pressure, double convection, long n) {
  const long row = n + 2, size = row * row;
  for (long j = 1; j <= n; j++) {
    /* The planes of one array do not overlap. Unless told so, the compiler leaves this loop scalar. */
#ifdef __clang__
#pragma clang loop vectorize(assume_safety)
#else
#pragma GCC ivdep
#endif
    for (long at = j * row + 1; at <= j * row + n; at++) {
      double f1 = from[size + at - 1], f2 = from[2 * size + at + 1];
      double f3 = from[3 * size + at - row], f4 = from[4 * size + at + row];
      double f5 = from[5 * size + at - row - 1], f6 = from[6 * size + at + row + 1];
      double f7 = from[7 * size + at + row - 1], f8 = from[8 * size + at - row + 1];
      double diagonals = (f5 + f6) + (f7 + f8);
      double p = ((from[at] + diagonals) + ((f1 + f2) + (f3 + f4))) * (1.0 / 3);
      double half_x = 0.5 * force[at], half_y = 0.5 * force[size + at];
      double ux = (f1 - f2 + half_x) + ((f5 - f6) + (f7 - f8));
      double uy = (f3 - f4 + half_y) + ((f5 - f6) - (f7 - f8));
      velocity[at] = 0.5 * (latest[at] + ux);
      latest[at] = ux;
      velocity[size + at] = 0.5 * (latest[size + at] + uy);
      latest[size + at] = uy;
      pressure[at] = p;

      double kept = 1 - rate[at], of_velocity = 0.5 * convection * rate[at], of_force = convection * (1 + kept);
      double ax = of_velocity * ux + of_force * half_x, ay = of_velocity * uy + of_force * half_y;
      double sxx = kept * (f1 + f2 + (diagonals - p)) + 2 * ux * ax;
      double syy = kept * (f3 + f4 + (diagonals - p)) + 2 * uy * ay;
      double sxy = kept * ((f5 + f6) - (f7 + f8)) + (ux * ay + uy * ax);

      double half_trace = 0.5 * (sxx + syy), base = (p - half_trace) * (1.0 / 3);
      double jx = (ux + half_x) * (1.0 / 3), jy = (uy + half_y) * (1.0 / 3);
      double along_x = base + 0.5 * sxx, along_y = base + 0.5 * syy;
      double rising = base + half_trace + sxy, falling = base + half_trace - sxy;
      to[at] = 4 * base;
      to[size + at] = along_x + jx;
      to[2 * size + at] = along_x - jx;
      to[3 * size + at] = along_y + jy;
      to[4 * size + at] = along_y - jy;
      to[5 * size + at] = 0.25 * (rising + (jx + jy));
      to[6 * size + at] = 0.25 * (rising - (jx + jy));
      to[7 * size + at] = 0.25 * (falling + (jx - jy));
      to[8 * size + at] = 0.25 * (falling - (jx - jy));
    }
  }
}

int main(int argc, char **argv) {
  const long n = atol(argv[1]), steps = atol(argv[2]), size = (n + 2) * (n + 2);
  const double convection = atof(argv[3]);
  double *initial = read_doubles("populations", 9 * size);
  double *force = read_doubles("force", 2 * size), *rate = read_doubles("rate", size);
  double *f[] = {allocate(9 * size), allocate(9 * size)}, *latest = allocate(2 * size), *answer = allocate(3 * size);
  memset(latest, 0, 2 * size * sizeof(double));
  while (next_round()) {
    for (int k = 0; k < 2; k++) memcpy(f[k], initial, 9 * size * sizeof(double));
    memset(answer, 0, 3 * size * sizeof(double));
    double start = cpu_seconds();
    for (long k = 0; k < steps; k++)
      step(f[k % 2], f[1 - k % 2], force, rate, answer, latest, answer + 2 * size, convection, n);
    reply(start, answer, 3 * size);
  }
}
