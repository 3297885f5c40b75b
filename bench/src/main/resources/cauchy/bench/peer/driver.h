/* What the C drivers share. A driver is run as: driver WORKLOAD SIZE SECONDS. For each way in which its library can do the work it prints
   three lines: "way" and a name, "answer" and the results, and "microseconds" and the mean time of an operation. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* The clock is read once a batch, and batches double until they are long enough for that to cost nothing. */
static double mean_seconds(void (*operation)(void), double seconds) {
    long calls = 0;
    double start = now();
    double elapsed = 0;
    for (long batch = 1; elapsed < seconds; batch *= elapsed < 1e-3 ? 2 : 1) {
        for (long i = 0; i < batch; i++) operation();
        calls += batch;
        elapsed = now() - start;
    }
    return elapsed / calls;
}

static double warm_microseconds(void (*operation)(void), double seconds) {
    mean_seconds(operation, seconds / 4);
    return 1e6 * mean_seconds(operation, seconds);
}

static void report_time(void (*operation)(void), double seconds) {
    printf("\nmicroseconds %.6g\n", warm_microseconds(operation, seconds));
}
