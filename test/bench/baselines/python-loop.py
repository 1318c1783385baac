"""Plays a bot on eight uniform candidates with eight tests, checking no rule, and prints its rounds a second."""
import random
import runpy
import sys
import time

move = runpy.run_path(sys.argv[1])["move"]
rounds = int(sys.argv[2])
start = time.perf_counter()
for _ in range(rounds):
    quantiles = [random.random() for _ in range(8)]
    beliefs = [(0.0, 1.0, 0, 0)] * 8
    for left in range(8, -1, -1):
        candidates = [
            {"mean": 50 * (lo + hi), "min": 100 * lo, "max": 100 * hi, "lo": lo, "hi": hi, "tests": tests,
             "passes": passes, "canTest": left > 0, "canHire": True, "gone": False}
            for lo, hi, tests, passes in beliefs
        ]
        view = {"testsLeft": left, "hiresLeft": 1, "candidates": candidates, "scenario": None, "market": None,
                "random": random.random}
        i = move(view).get("test")
        if i is None:
            break
        lo, hi, tests, passes = beliefs[i]
        cut = (lo + hi) / 2
        beliefs[i] = (cut, hi, tests + 1, passes + 1) if quantiles[i] >= cut else (lo, cut, tests + 1, passes)
print(rounds / (time.perf_counter() - start))
