/* The integral of exp(x) cos(x) over [-1, 1] at 100 bits. Arb also proves its bound. */
#include "driver.h"
#if __has_include(<flint/acb_calc.h>)
#include <flint/acb_calc.h>
#else
#include <acb_calc.h>
#endif

enum { BITS = 100 };

static acb_t from, to, result, cosine;
static mag_t tolerance;

static int f(acb_ptr value, const acb_t z, void *unused, slong order, slong bits) {
    (void)unused;
    (void)order;
    acb_cos(cosine, z, bits);
    acb_exp(value, z, bits);
    acb_mul(value, value, cosine, bits);
    return 0;
}

static void integrate(void) { acb_calc_integrate(result, f, NULL, from, to, BITS, tolerance, NULL, BITS); }

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    acb_init(from);
    acb_init(to);
    acb_init(result);
    acb_init(cosine);
    mag_init(tolerance);
    acb_set_si(from, -1);
    acb_set_si(to, 1);
    mag_set_ui_2exp_si(tolerance, 1, -BITS);
    integrate();
    printf("way acb_calc_integrate\nanswer %s", arb_get_str(acb_realref(result), 32, ARB_STR_NO_RADIUS | ARB_STR_MORE));
    report_time(integrate, atof(argv[3]));
    return 0;
}
