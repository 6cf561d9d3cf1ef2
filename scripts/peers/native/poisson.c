/*
 * The five- or seven-point Poisson equation with zero Dirichlet data and h = 1, by FFTW's sine transforms.
 * Usage: poisson DIMENSIONS CELLS cell|node. Plans are measured, and neither they nor the eigenvalues are timed.
 */
#include "peer.h"
#include <fftw3.h>
#include <math.h>

int main(int argc, char **argv) {
  int rank = atoi(argv[1]), cells = atoi(argv[2]), on_nodes = !strcmp(argv[3], "node"), n = cells - on_nodes;
  size_t rows = rank == 2 ? n : n * n, count = rows * n;
  double *side = read_doubles("side", count), *u = allocate(count), *eigenvalue = allocate(n);
  for (int k = 0; k < n; k++) eigenvalue[k] = -pow(2 * sin(M_PI * (k + 1) / (2 * cells)), 2);
  double scale = pow(2 * cells, -rank);

  int shape[] = {n, n, n};
  fftw_r2r_kind there = on_nodes ? FFTW_RODFT00 : FFTW_RODFT10, back = on_nodes ? FFTW_RODFT00 : FFTW_RODFT01;
  fftw_plan forward = fftw_plan_r2r(rank, shape, u, u, (fftw_r2r_kind[]){there, there, there}, FFTW_MEASURE);
  fftw_plan inverse = fftw_plan_r2r(rank, shape, u, u, (fftw_r2r_kind[]){back, back, back}, FFTW_MEASURE);

  while (next_round()) {
    memcpy(u, side, count * sizeof(double));
    double start = cpu_seconds();
    fftw_execute(forward);
    for (size_t row = 0; row < rows; row++) {
      double across = eigenvalue[row % n] + (rank == 3 ? eigenvalue[row / n] : 0);
      for (int k = 0; k < n; k++) u[row * n + k] *= scale / (across + eigenvalue[k]);
    }
    fftw_execute(inverse);
    reply(start, u, count);
  }
}
