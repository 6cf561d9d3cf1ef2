"""The peer's side of the exchange that ../bench.ts describes."""

import sys
from array import array
from pathlib import Path


def serve(work):
    """`work` returns its CPU seconds and its answer."""
    for _ in sys.stdin:
        seconds, answer = work()
        Path("answer").write_bytes(array("d", answer).tobytes())
        print(seconds, flush=True)
