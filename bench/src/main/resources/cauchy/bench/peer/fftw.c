/* The cosine transform of n + 1 samples, in FFTW's two ways, with the plans made beforehand. */
#include "driver.h"
#include <fftw3.h>

static int n;
static double *samples, *mirrored, *out;
static fftw_complex *spectrum;
static fftw_plan direct_plan, mirrored_plan;

/* It is spared the scaling by 1/n. */
static void direct(void) { fftw_execute(direct_plan); }

/* The real parts must be gathered, and scaling them on the way costs nothing. */
static void by_mirroring(void) {
    double scale = 1.0 / n;
    memcpy(mirrored, samples, (n + 1) * sizeof *samples);
    for (int j = 1; j < n; j++) mirrored[2 * n - j] = samples[j];
    fftw_execute(mirrored_plan);
    for (int k = 0; k <= n; k++) out[k] = scale * spectrum[k][0];
}

static void report(const char *way, void (*transform)(void), double scale, double seconds) {
    memset(out, 0, (n + 1) * sizeof *out);
    transform();
    printf("way %s\nanswer", way);
    for (int k = 0; k < 16 && k <= n; k++) printf(" %.17g", scale * out[k]);
    report_time(transform, seconds);
}

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    n = atoi(argv[2]);
    samples = fftw_alloc_real(n + 1);
    out = fftw_alloc_real(n + 1);
    mirrored = fftw_alloc_real(2 * n);
    spectrum = fftw_alloc_complex(n + 1);
    direct_plan = fftw_plan_r2r_1d(n + 1, samples, out, FFTW_REDFT00, FFTW_MEASURE);
    mirrored_plan = fftw_plan_dft_r2c_1d(2 * n, mirrored, spectrum, FFTW_PATIENT | FFTW_DESTROY_INPUT);
    for (int j = 0; j <= n; j++) samples[j] = exp(cos(M_PI * j / n)) * cos(cos(M_PI * j / n));
    report("REDFT00", direct, 1.0 / n, atof(argv[3]));
    report("mirrored real FFT", by_mirroring, 1, atof(argv[3]));
    return 0;
}
