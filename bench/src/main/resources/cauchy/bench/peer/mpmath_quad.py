"""The integral of exp(x) cos(x) over [-1, 1] by mpmath's default quad. Run as the C drivers are; see driver.h."""

import sys
import time

from mpmath import cos, exp, mp, nstr, quad

mp.dps = int(sys.argv[2])


def integrate():
    return quad(lambda x: exp(x) * cos(x), [-1, 1])


def mean_seconds(seconds):
    calls = 0
    start = time.perf_counter()
    while time.perf_counter() - start < seconds:
        integrate()
        calls += 1
    return (time.perf_counter() - start) / calls


print("answer", nstr(integrate(), mp.dps + 2))
mean_seconds(float(sys.argv[3]) / 4)
print("microseconds", 1e6 * mean_seconds(float(sys.argv[3])))
