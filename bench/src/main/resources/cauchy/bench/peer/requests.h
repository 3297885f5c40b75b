/* Test integrals by GSL's routines. Gsl.java writes one request a line and reads one answer for each; the two have the same fields. */
#include "integrands.h"

/* The sizes of the workspaces, and the bisections that a table of QAWO allows. They are made outside the timing. */
enum { QUADPACK_INTERVALS = 1000, CQUAD_INTERVALS = 200, WAVE_LEVELS = 100, MOST_BREAKS = 4 };

enum routine { QAGS, CQUAD, QAGP, QAWC, QAWS, QAWO, QAWF };

static struct {
    int routine, sine, points;
    char name[32];
    double from, to, pole, omega, alpha, beta, tolerance, size, probe, point[MOST_BREAKS + 2];
    struct parameters parameters;
} request;

static integrand *named, *sampled;
static gsl_function function = {NULL, &request.parameters};
static gsl_integration_workspace *intervals, *cycles;
static gsl_integration_cquad_workspace *cquad_intervals;
static gsl_integration_qaws_table *weight_table;
static gsl_integration_qawo_table *wave_table;
static double value, error;
static int status;
static long evaluations;

/* The function with its weight and its wave, for the routines that take none. */
static double whole(double x, void *p) {
    double wave = request.omega == 0 ? 1 : request.sine ? sin(request.omega * x) : cos(request.omega * x);
    double weight = request.alpha == 0 && request.beta == 0 ? 1 : pow(request.to - x, request.alpha) * pow(x - request.from, request.beta);
    return named(x, p) * wave * weight;
}

/* QAWO samples the ends, and GSL's own tests define such functions as 0 there. */
static double zero_at_origin(double x, void *p) { return x == 0 ? 0 : named(x, p); }

static double counted(double x, void *p) {
    evaluations++;
    return sampled(x, p);
}

static int general(double from, double to, double tolerance) {
    if (isinf(from) && isinf(to)) return gsl_integration_qagi(&function, 0, tolerance, QUADPACK_INTERVALS, intervals, &value, &error);
    if (isinf(from)) return gsl_integration_qagil(&function, to, 0, tolerance, QUADPACK_INTERVALS, intervals, &value, &error);
    if (isinf(to)) return gsl_integration_qagiu(&function, from, 0, tolerance, QUADPACK_INTERVALS, intervals, &value, &error);
    return gsl_integration_qags(&function, from, to, 0, tolerance, QUADPACK_INTERVALS, intervals, &value, &error);
}

static void integrate(void) {
    double from = request.from, to = request.to, tolerance = request.tolerance;
    switch (request.routine) {
    case QAGS: status = general(from, to, tolerance); break;
    /* It fails on reversed limits, which its user would swap. */
    case CQUAD:
        status = gsl_integration_cquad(&function, fmin(from, to), fmax(from, to), 0, tolerance, cquad_intervals, &value, &error, NULL);
        value = from < to ? value : -value;
        break;
    case QAGP: status = gsl_integration_qagp(&function, request.point, request.points, 0, tolerance, QUADPACK_INTERVALS, intervals, &value, &error); break;
    case QAWC: status = gsl_integration_qawc(&function, from, to, request.pole, 0, tolerance, QUADPACK_INTERVALS, intervals, &value, &error); break;
    case QAWS: status = gsl_integration_qaws(&function, from, to, weight_table, 0, tolerance, QUADPACK_INTERVALS, intervals, &value, &error); break;
    case QAWO: status = gsl_integration_qawo(&function, from, 0, tolerance, QUADPACK_INTERVALS, intervals, wave_table, &value, &error); break;
    /* It takes only an absolute tolerance. */
    case QAWF: status = gsl_integration_qawf(&function, from, tolerance * request.size, QUADPACK_INTERVALS, intervals, cycles, wave_table, &value, &error); break;
    }
}

/* Chooses what the routine samples, and makes its table. */
static void prepare(void) {
    sampled = named;
    if (request.routine == QAWS) {
        /* QAWS takes logarithms as part of its weight, and the digits in these names say at which ends there are any. */
        int at_from = 0, at_to = 0;
        if (sscanf(request.name, "qaws-f458-%1d%1d", &at_from, &at_to) == 2) sampled = integrand_qaws_f458_00;
        gsl_integration_qaws_table_set(weight_table, request.beta, request.alpha, at_from, at_to);
    } else if (request.routine == QAWO || request.routine == QAWF) {
        double length = request.routine == QAWO ? request.to - request.from : 1;
        gsl_integration_qawo_table_set(wave_table, request.omega, length, request.sine ? GSL_INTEG_SINE : GSL_INTEG_COSINE);
        if (!isfinite(named(0, &request.parameters))) sampled = zero_at_origin;
    } else if (request.omega != 0 || request.alpha != 0 || request.beta != 0) {
        sampled = whole;
    }
}

static int read_list(FILE *file, double *list, int *count, int most) {
    if (fscanf(file, "%d", count) != 1 || *count > most) return 0;
    for (int i = 0; i < *count; i++) {
        if (fscanf(file, "%lf", &list[i]) != 1) return 0;
    }
    return 1;
}

static int read_request(FILE *file) {
    struct parameters *p = &request.parameters;
    int fields = fscanf(file, "%d %31s %d %lf %lf %lf %lf %lf %lf %lf %lf %lf %lf", &request.routine, request.name, &request.sine, &request.from,
                        &request.to, &request.pole, &request.omega, &request.alpha, &request.beta, &request.tolerance, &request.size,
                        &request.probe, &p->a);
    p->w = exp2(p->a);
    p->h = 1 / p->w;
    return fields == 13 && read_list(file, p->place, &p->places, MOST_PLACES) && read_list(file, request.point, &request.points, MOST_BREAKS + 2);
}

/* Times each for so many seconds, unless that is 0. */
static int answer_requests(const char *path, double seconds) {
    FILE *file = fopen(path, "r");
    if (!file) return 2;
    intervals = gsl_integration_workspace_alloc(QUADPACK_INTERVALS);
    cycles = gsl_integration_workspace_alloc(QUADPACK_INTERVALS);
    cquad_intervals = gsl_integration_cquad_workspace_alloc(CQUAD_INTERVALS);
    weight_table = gsl_integration_qaws_table_alloc(0, 0, 0, 0);
    wave_table = gsl_integration_qawo_table_alloc(1, 1, GSL_INTEG_COSINE, WAVE_LEVELS);
    while (read_request(file)) {
        named = integrand_named(request.name);
        if (!named) {
            puts("unknown");
            continue;
        }
        prepare();
        evaluations = 0;
        function.function = counted;
        integrate();
        function.function = sampled;
        int finite = isfinite(value) && isfinite(error);
        printf("%d %.17g %.17g %ld ", finite ? status : GSL_FAILURE, finite ? value : 0, finite ? error : 0, evaluations);
        printf("%.17g %.6g\n", named(request.probe, &request.parameters), seconds > 0 ? warm_microseconds(integrate, seconds) : 0);
    }
    return !feof(file);
}
