/* The functions of the test sets, under the names that SuiteFunctions and RandomFamily give them. Each run checks them against those. */
#include <gsl/gsl_sf_airy.h>
#include <gsl/gsl_sf_bessel.h>

enum { MOST_PLACES = 4 };

/* The parameter a, with w = 2^a and h = 1/w; and the places of a random family's difficulties. */
struct parameters {
    double a, w, h, place[MOST_PLACES];
    int places;
};

static inline double square(double x) { return x * x; }

static inline double sech(double x) { return 1 / cosh(x); }

static inline double peaks(double x, const struct parameters *p) {
    double height = 0;
    for (int i = 0; i < p->places; i++) height += p->a / (square(x - p->place[i]) + square(p->a));
    return height;
}

#define INTEGRANDS(X) \
    X(qags_f1, "qags-f1", pow(x, 2.6) * log(1 / x)) \
    X(qng_f1, "qng-f1", pow(x, -0.9) * log(1 / x)) \
    X(qag_f3, "qag-f3", cos(pow(2, 1.3) * sin(x))) \
    X(qag_f16_2_div, "qag-f16-2-div", x / square(1 + 10 * x)) \
    X(qag_f16_1_div, "qag-f16-1-div", 1 / square(1 + 10 * x)) \
    X(qagiu_f16, "qagiu-f16", 1 / square(1 + 10 * x)) \
    X(qags_f11, "qags-f11", log(1 / x)) \
    X(qagiu_f455, "qagiu-f455", log(x) / (1 + 100 * x * x)) \
    X(qagiu_f15, "qagiu-f15", x * x * exp(-x / 32)) \
    X(qagi_myfn1, "qagi-myfn1", exp(-x - x * x)) \
    X(qagil_myfn2, "qagil-myfn2", exp(x)) \
    X(qagp_f454, "qagp-f454", x * x * x * log(fabs((x * x - 1) * (x * x - 2)))) \
    X(qawc_f459, "qawc-f459", 1 / (5 * x * x * x + 6)) \
    X(qaws_f458_00, "qaws-f458-00", 1 / square(1 + square(log(x)))) \
    X(qaws_f458_log, "qaws-f458-log", log(x) / square(1 + square(log(x)))) \
    X(qaws_f458_10, "qaws-f458-10", log(x) / square(1 + square(log(x)))) \
    X(qaws_f458_01, "qaws-f458-01", log(1 - x) / square(1 + square(log(x)))) \
    X(qaws_f458_11, "qaws-f458-11", log(x) * log(1 - x) / square(1 + square(log(x)))) \
    X(qawo_f456, "qawo-f456", log(x)) \
    X(qawf_f457, "qawf-f457", 1 / sqrt(x)) \
    X(f1, "f1", pow(x, p->a) * log(1 / x)) \
    X(f2, "f2", p->h * p->h / (square(x - M_PI / 4) + square(p->h * p->h))) \
    X(f3, "f3", cos(p->w * sin(x))) \
    X(f7, "f7", pow(fabs(x - 1.0 / 3), p->a)) \
    X(f8, "f8", pow(fabs(x - M_PI / 4), p->a)) \
    X(f9, "f9", 1 / ((x + 1 + p->h) * sqrt(1 - x * x))) \
    X(f9w, "f9w", 1 / (x + 1 + p->h)) \
    X(f10, "f10", pow(sin(x), p->a - 1)) \
    X(f11, "f11", pow(log(1 / x), p->a - 1)) \
    X(f12, "f12", exp(20 * (x - 1)) * sin(p->w * x)) \
    X(f12w, "f12w", exp(20 * (x - 1))) \
    X(f13, "f13", cos(p->w * x) / sqrt(x * (1 - x))) \
    X(f13w, "f13w", cos(p->w * x)) \
    X(f14, "f14", exp(-p->h * x) * cos(x) / sqrt(x)) \
    X(f14w, "f14w", exp(-p->h * x) / sqrt(x)) \
    X(f15, "f15", x * x * exp(-p->h * x)) \
    X(f16, "f16", pow(x, p->a - 1) / square(1 + 10 * x)) \
    X(f17, "f17", p->h / (square(x - 1) + p->h * p->h)) \
    X(cq1, "cq1", exp(x)) \
    X(cq2, "cq2", x >= 0.3 ? 1 : 0) \
    X(cq3, "cq3", sqrt(x)) \
    X(cq4, "cq4", 23.0 / 25 * cosh(x) - cos(x)) \
    X(cq5, "cq5", 1 / (x * x * (x * x + 1) + 0.9)) \
    X(cq6, "cq6", x * sqrt(x)) \
    X(cq7, "cq7", 1 / sqrt(x)) \
    X(cq8, "cq8", 1 / (1 + square(x * x))) \
    X(cq9, "cq9", 2 / (2 + sin(10 * M_PI * x))) \
    X(cq10, "cq10", 1 / (1 + x)) \
    X(cq11, "cq11", 1 / (1 + exp(x))) \
    X(cq12, "cq12", x / (exp(x) - 1)) \
    X(cq13, "cq13", sin(100 * M_PI * x) / (M_PI * x)) \
    X(cq14, "cq14", sqrt(50) * exp(-50 * M_PI * x * x)) \
    X(cq15, "cq15", 25 * exp(-25 * x)) \
    X(cq16, "cq16", 50 / M_PI * (2500 * x * x + 1)) \
    X(cq16_kahaner, "cq16-kahaner", 50 / (M_PI * (2500 * x * x + 1))) \
    X(cq17, "cq17", 50 * square(sin(50 * M_PI * x) / (50 * M_PI * x))) \
    X(cq18, "cq18", cos(cos(x) + 3 * sin(x) + 2 * cos(2 * x) + 3 * sin(2 * x) + 3 * cos(3 * x))) \
    X(cq19, "cq19", log(x)) \
    X(cq20, "cq20", 1 / (x * x + 1.005)) \
    X(cq21, "cq21", sech(20 * (x - 0.2)) + sech(400 * (x - 0.4)) + sech(8000 * (x - 0.6))) \
    X(cq22, "cq22", 4 * M_PI * M_PI * x * sin(20 * M_PI * x) * cos(2 * M_PI * x)) \
    X(cq23, "cq23", 1 / (1 + square(230 * x - 30))) \
    X(cq24, "cq24", floor(exp(x))) \
    X(cq25, "cq25", x < 1 ? x + 1 : x <= 3 ? 3 - x : 2) \
    X(bjl1, "bjl1", x * log(1 + x)) \
    X(bjl2, "bjl2", x * x * atan(x)) \
    X(bjl3, "bjl3", exp(x) * cos(x)) \
    X(bjl4, "bjl4", atan(sqrt(2 + x * x)) / ((1 + x * x) * sqrt(2 + x * x))) \
    X(bjl5, "bjl5", sqrt(x) * log(x)) \
    X(bjl6, "bjl6", sqrt(1 - x * x)) \
    X(bjl7, "bjl7", sqrt(x) / sqrt(1 - x * x)) \
    X(bjl8, "bjl8", square(log(x))) \
    X(bjl9, "bjl9", log(cos(x))) \
    X(bjl10, "bjl10", sqrt(tan(x))) \
    X(bjl11, "bjl11", 1 / (1 + x * x)) \
    X(bjl12, "bjl12", exp(-x) / sqrt(x)) \
    X(bjl13, "bjl13", exp(-x * x / 2)) \
    X(bjl14, "bjl14", exp(-x) * cos(x)) \
    X(I0, "I0", sin(x)) \
    X(I1, "I1", 4 / (1 + x * x)) \
    X(I2, "I2", 2 / (1 + x * x)) \
    X(I3, "I3", 4 * sqrt(1 - x * x)) \
    X(I4, "I4", sin(x + exp(x))) \
    X(I5, "I5", floor(x)) \
    X(I6, "I6", fabs((((x + 10) * x + 19) * x - 6) * x - 6) * exp(x)) \
    X(I8, "I8", sin(1 / x)) \
    X(I9, "I9", x * sin(1 / x)) \
    X(I14, "I14", exp(-x * x)) \
    X(I15, "I15", square(sech(10 * (x - 0.2))) + pow(sech(100 * (x - 0.4)), 4) + pow(sech(1000 * (x - 0.6)), 6)) \
    X(I16, "I16", (exp(x) - floor(exp(x))) * sin(x + exp(x))) \
    X(I17, "I17", sech(x)) \
    X(I18, "I18", pow(sech(x), 3)) \
    X(I19, "I19", -log(x) / (1 + x)) \
    X(I20, "I20", x * exp(-x) / (1 + exp(-x))) \
    X(I24, "I24", fmax(sin(x), cos(x))) \
    X(I25, "I25", erf(x / sqrt(0.0002) * 0.5 + 1.5) * exp(-x)) \
    X(I27, "I27", (x - floor(x) - 0.5) * fmax(sin(x), cos(x))) \
    X(I31, "I31", x * sin(x) / (1 + square(cos(x)))) \
    X(I32, "I32", sin(pow(0.001 + square(1 - x), -1.5))) \
    X(I36, "I36", exp(-lgamma(x))) \
    X(I26, "I26", gsl_sf_airy_Ai(x, GSL_PREC_DOUBLE)) \
    X(I30, "I30", exp(-x) * gsl_sf_airy_Ai(-x, GSL_PREC_DOUBLE)) \
    X(I33, "I33", pow(gsl_sf_bessel_I0_scaled(x / 3), 3)) \
    X(I34, "I34", pow(gsl_sf_bessel_I0_scaled(x / 15), 15)) \
    X(power, "power", pow(fabs(x - p->place[0]), p->a)) \
    X(step, "step", x > p->place[0] ? exp(p->a * x) : 0) \
    X(cusp, "cusp", exp(-p->a * fabs(x - p->place[0]))) \
    X(peaks, "peaks", peaks(x, p)) \
    X(chirp, "chirp", 2 * p->a * (x - p->place[0]) * cos(p->a * (x - p->place[0]) * (x - p->place[0])))

#define DEFINE(id, name, body) \
    static double integrand_##id(double x, void *given) { \
        const struct parameters *p = given; \
        (void)p; \
        return body; \
    }
INTEGRANDS(DEFINE)

typedef double integrand(double, void *);

/* NULL if there is none of that name. */
static integrand *integrand_named(const char *wanted) {
#define MATCH(id, name, body) \
    if (strcmp(wanted, name) == 0) return integrand_##id;
    INTEGRANDS(MATCH)
    return NULL;
}
