/* The peer's side of the exchange that ../bench.ts describes. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static inline double *allocate(size_t count) { return aligned_alloc(64, (count / 8 + 1) * 64); }

static inline double *read_doubles(const char *name, size_t count) {
  double *values = allocate(count);
  FILE *file = fopen(name, "rb");
  if (!file || fread(values, sizeof(double), count, file) != count) exit(1);
  fclose(file);
  return values;
}

static inline double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

/* Waits for the next round; false when there is none. */
static inline int next_round(void) { return getchar() == '\n'; }

/* Stops the clock that was read at `start`, then hands over the answer. */
static inline void reply(double start, const double *answer, size_t count) {
  double seconds = cpu_seconds() - start;
  FILE *file = fopen("answer", "wb");
  if (!file || fwrite(answer, sizeof(double), count, file) != count || fclose(file)) exit(1);
  printf("%.9f\n", seconds);
  fflush(stdout);
}
