"""Solves -(eps u')' = f on [0, 1] by central differences, with eps = 1 + x^2.

Usage: poisson.py N SOURCES OUTPUT. ehd-verify writes the file SOURCES, and reads the table OUTPUT.
"""

import runpy
import sys

n, output = int(sys.argv[1]), sys.argv[3]
given = runpy.run_path(sys.argv[2])
source, boundary = given["source"], given["exact_u"]

h = 1 / n
x = [i * h for i in range(n + 1)]
eps = [1 + (x[i] + h / 2) ** 2 for i in range(n)]

# Forward elimination leaves u[i] = ahead[i] * u[i + 1] + rest[i].
ahead, rest = [0.0], [boundary(0.0, 0.0)]
for i in range(1, n):
    pivot = eps[i - 1] * (1 - ahead[-1]) + eps[i]
    rest.append((h * h * source(x[i], 0.0) + eps[i - 1] * rest[-1]) / pivot)
    ahead.append(eps[i] / pivot)

u = [0.0] * n + [boundary(1.0, 0.0)]
for i in reversed(range(n)):
    u[i] = ahead[i] * u[i + 1] + rest[i]

with open(output, "w") as table:
    print("x,u", file=table)
    for position, value in zip(x, u):
        print(f"{position!r},{value!r}", file=table)
