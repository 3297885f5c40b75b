/* Principal values of exp(x) cos(x) over [-1, 1] by QAWC, with the workspace made beforehand; or, as the workload "requests", the
   integrals in a file. */
#include "driver.h"
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

#include "requests.h"

enum { INTERVALS = 200 };

static int count;
static double *poles;
static double *values;
static gsl_integration_workspace *workspace;

static double f(double x, void *unused) {
    (void)unused;
    return exp(x) * cos(x);
}

static void principal_values(void) {
    gsl_function function = {f, NULL};
    double error;
    for (int i = 0; i < count; i++) {
        gsl_integration_qawc(&function, -1, 1, poles[i], 1e-12, 1e-12, INTERVALS, workspace, &values[i], &error);
    }
}

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    gsl_set_error_handler_off();
    if (strcmp(argv[1], "requests") == 0) return answer_requests(argv[2], atof(argv[3]));
    count = atoi(argv[2]);
    poles = malloc(count * sizeof *poles);
    values = malloc(count * sizeof *values);
    for (int i = 0; i < count; i++) poles[i] = strcmp(argv[1], "principal-one") ? (2.0 * i + 1) / count - 1 : 0.3;
    workspace = gsl_integration_workspace_alloc(INTERVALS);
    principal_values();
    printf("way QAWC\nanswer");
    for (int i = 0; i < count; i++) printf(" %.17g", values[i]);
    report_time(principal_values, atof(argv[3]));
    return 0;
}
