"""Integrals by mpmath's quad, with each of its two rules. Run as the C drivers are; see driver.h.

The workload "suite" is the problems of Bailey, Jeyabalan and Li (2005). For each problem and rule it prints one line: "case", the id,
the value, the estimated error, the evaluations, the microseconds and the way. Any other workload is exp(x) cos(x) over [-1, 1].
"""

import sys
import time

from mpmath import atan, cos, exp, inf, libmp, log, mp, nstr, pi, quad, sqrt, tan

mp.dps = int(sys.argv[2])
SECONDS = float(sys.argv[3])

# Degree 7 is 192 Gauss nodes. A smooth problem needs no more at 100 digits, and further nodes take minutes to make.
RULES = {"tanh-sinh": {}, "gauss-legendre": {"maxdegree": 7}}

PROBLEMS = [
    (lambda x: x * log(1 + x), 1),
    (lambda x: x * x * atan(x), 1),
    (lambda x: exp(x) * cos(x), pi / 2),
    (lambda x: atan(root := sqrt(2 + x * x)) / ((1 + x * x) * root), 1),
    (lambda x: sqrt(x) * log(x), 1),
    (lambda x: sqrt(1 - x * x), 1),
    (lambda x: sqrt(x) / sqrt(1 - x * x), 1),
    (lambda x: log(x) ** 2, 1),
    (lambda x: log(cos(x)), pi / 2),
    (lambda x: sqrt(tan(x)), pi / 2),
    (lambda x: 1 / (1 + x * x), inf),
    (lambda x: exp(-x) / sqrt(x), inf),
    (lambda x: exp(-x * x / 2), inf),
    (lambda x: exp(-x) * cos(x), inf),
]


def mean_microseconds(operation, seconds):
    calls = 0
    start = time.perf_counter()
    while time.perf_counter() - start < seconds:
        operation()
        calls += 1
    return 1e6 * (time.perf_counter() - start) / calls


def measure(f, limits, rule):
    """The value, its estimated error, the evaluations and the microseconds. The first call makes the nodes, which mpmath keeps."""
    points = []

    def integrate(function=f):
        return quad(function, limits, method=rule, error=True, **RULES[rule])

    value, error = integrate(lambda x: points.append(x) or f(x))
    mean_microseconds(integrate, SECONDS / 4)
    return nstr(value.real, mp.dps + 2), nstr(error, 3), len(points), mean_microseconds(integrate, SECONDS)


for name in RULES:
    way = f"{name}, on {libmp.BACKEND} integers"
    if sys.argv[1] == "suite":
        for number, (integrand, end) in enumerate(PROBLEMS, 1):
            print("case", f"bjl{number}", *measure(integrand, [0, end], name), way)
    else:
        answer, _, _, microseconds = measure(lambda x: exp(x) * cos(x), [-1, 1], name)
        print(f"way {way}\nanswer {answer}\nmicroseconds {microseconds}")
