/* Factors and solves a dense system of size argv[1] by LAPACK. The matrix comes by rows. */
#include "peer.h"

void dgetrf_(int *m, int *n, double *a, int *lda, int *pivots, int *info);
void dgetrs_(char *transpose, int *n, int *sides, double *a, int *lda, int *pivots, double *b, int *ldb, int *info,
             size_t transpose_length);

int main(int argc, char **argv) {
  int n = atoi(argv[1]), one = 1, info, *pivots = malloc(n * sizeof(int));
  double *matrix = read_doubles("matrix", n * n), *side = read_doubles("side", n);
  double *a = allocate(n * n), *x = allocate(n);
  while (next_round()) {
    memcpy(a, matrix, n * n * sizeof(double));
    memcpy(x, side, n * sizeof(double));
    double start = cpu_seconds();
    dgetrf_(&n, &n, a, &n, pivots, &info);
    dgetrs_("T", &n, &one, a, &n, pivots, x, &n, &info, 1);
    reply(start, x, n);
  }
}
