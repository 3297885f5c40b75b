/* The cosine transform of n + 1 samples by REDFT00, with a measured plan. The scaling is not timed. */
#include "driver.h"
#include <fftw3.h>

static fftw_plan plan;

static void transform(void) { fftw_execute(plan); }

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    int n = atoi(argv[2]);
    double *samples = fftw_alloc_real(n + 1);
    double *sums = fftw_alloc_real(n + 1);
    plan = fftw_plan_r2r_1d(n + 1, samples, sums, FFTW_REDFT00, FFTW_MEASURE);
    for (int j = 0; j <= n; j++) samples[j] = exp(cos(M_PI * j / n)) * cos(cos(M_PI * j / n));
    transform();
    printf("answer");
    for (int k = 0; k < 16 && k <= n; k++) printf(" %.17g", sums[k] / n);
    report_time(transform, atof(argv[3]));
    return 0;
}
