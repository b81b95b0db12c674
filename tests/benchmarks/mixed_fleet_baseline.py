#!/usr/bin/python3
"""Times the Monte Carlo of the example's mixed fleet, as an analyst would write it in Numba.

The work is that of

    fcas fleet --example mixed --trials 10000

Prints one JSON line. `seconds` is the best of three runs and leaves out compilation;
`energy_pct` gives the mean and standard deviation of the error of 200 sites at 1 s, truncated.
"""
import argparse
import json
from typing import NamedTuple

import numba
import numpy as np

from fleet_baseline import FLEET_SIZES, INTERVALS_MS, STEP_MS, WINDOW_MS, best_of_three, response


class Group(NamedTuple):
    share: float
    rating_kw: float
    delay_ms: int
    gain_error: float
    fixed_interval_ms: int = 0
    switches: bool = False

    def power_kw(self, ms: np.ndarray) -> np.ndarray:
        return self.rating_kw * (ms >= 1300 if self.switches else response(ms))


GROUPS = (Group(0.6, 5, 240, 0.02, fixed_interval_ms=200), Group(0.3, 10, 100, 0.02),
          Group(0.1, 3.6, 500, 0.05, switches=True))


def readings(group: Group, interval: int, method: str) -> np.ndarray:
    """One row for each polling phase, one column for each of the group's time stamps."""
    offsets, delay = np.arange(-interval + STEP_MS, interval, STEP_MS), group.delay_ms
    if interval % STEP_MS:
        offsets, delay = np.zeros(1), -(-delay // interval) * interval
    elif method == "truncated":
        offsets = offsets[offsets <= 0]
    else:
        offsets = offsets[(-interval <= 2 * offsets) & (2 * offsets < interval)]
    return group.power_kw(offsets[:, None] + np.arange(0, WINDOW_MS + 1, interval) - delay)


def divide(sites: int) -> np.ndarray:
    due = np.round([sites * group.share for group in GROUPS], 9)
    counts = np.floor(due).astype(np.int64)
    counts[np.argsort(np.round(counts - due, 9), kind="stable")[:sites - counts.sum()]] += 1
    return counts


@numba.njit(parallel=True, fastmath=True)
def simulate(tables: tuple, counts: np.ndarray, gain_errors: np.ndarray, before: np.ndarray, blend: np.ndarray,
             trials: int) -> tuple:
    """`before` and `blend` place each point at which the sum can peak among each group's own stamps."""
    energy, peak = np.zeros(trials), np.empty(trials)
    for trial in numba.prange(trials):
        joined = np.zeros(before.shape[1])
        for group in range(len(counts)):
            table, limit = tables[group], gain_errors[group]
            phases, stamps = table.shape
            weights, total = np.zeros(phases), np.zeros(stamps + 1)
            for _ in range(counts[group]):
                scaled = np.random.random() * phases  # one draw gives the phase and the gain
                phase = int(scaled)
                weights[phase] += 1 - limit + 2 * limit * (scaled - phase)
            for phase in range(phases):
                for stamp in range(stamps):
                    total[stamp] += weights[phase] * table[phase, stamp]
            energy[trial] += total[1:].sum() * WINDOW_MS / (stamps - 1)
            for point in range(len(joined)):
                stamp = before[group, point]
                joined[point] += total[stamp] + blend[group, point] * (total[stamp + 1] - total[stamp])
        peak[trial] = joined.max()
    return energy, peak


def run_grid(trials: int) -> dict:
    grid = np.arange(STEP_MS, WINDOW_MS + 1, STEP_MS)
    delivered = np.array([group.power_kw(grid - group.delay_ms) for group in GROUPS])
    gain_errors = np.array([group.gain_error for group in GROUPS])
    cells = {}
    for method in ("truncated", "rounded"):
        for studied in INTERVALS_MS:
            intervals = np.array([group.fixed_interval_ms or studied for group in GROUPS])
            tables = tuple(readings(group, interval, method) for group, interval in zip(GROUPS, intervals))
            places = grid[(grid % intervals[:, None] < STEP_MS).any(0)] / intervals[:, None]
            for sites in FLEET_SIZES:
                counts = divide(sites)
                energy, peak = simulate(tables, counts, gain_errors, places.astype(np.int64), places % 1, trials)
                due = counts @ delivered
                errors = energy / (due.sum() * STEP_MS) - 1, peak / due.max() - 1
                cells[method, studied, sites] = [[100 * e.mean(), 100 * e.std()] for e in errors]
    return cells


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trials", type=int, default=10_000)
    args = parser.parse_args()
    seconds, cells = best_of_three(run_grid, args.trials)
    print(json.dumps({"seconds": seconds, "energy_pct": cells["truncated", 1000, 200][0]}))


if __name__ == "__main__":
    main()
