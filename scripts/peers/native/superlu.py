"""Orders, factors and solves a sparse system by SuperLU. Usage: superlu.py cholesky|lu."""

import sys
import time

import numpy as np
from peer import serve
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import splu

# Both matrices have a symmetric pattern, on which minimum degree fills far less than the default, COLAMD.
# The threshold for pivoting is the same as ours.
SETTINGS = dict(
    permc_spec="MMD_AT_PLUS_A",
    diag_pivot_thresh={"cholesky": 0, "lu": 0.05}[sys.argv[1]],
    options={"SymmetricMode": True},
)

pattern = (np.fromfile(name, np.int32) for name in ("columns", "rowStart"))
matrix = csr_matrix((np.fromfile("values"), *pattern)).tocsc()
side = np.fromfile("side")


def work():
    start = time.process_time()
    answer = splu(matrix, **SETTINGS).solve(side)
    return time.process_time() - start, answer


serve(work)
