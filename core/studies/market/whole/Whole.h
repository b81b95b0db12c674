#pragma once

#include "core/studies/market/Clearing.h"

namespace fcas::market {

struct WholeOptions {
    bool refine = true;
    double timeLimitS = 10;
    /// The share of cost that may be left unproven.
    std::optional<double> gap = {};
};

/// 0.1%, or none if there are few units to choose.
double defaultGap(const Case& stated);

enum class WholeStatus {
    /// Within the gap asked for.
    Optimal,
    /// The search ended first. What it found, if anything, is secure but may not be the cheapest.
    Unfinished,
    Infeasible,
};
Names<WholeStatus> namesOf(WholeStatus);

/// The market with every unit either on or off.
struct Whole {
    WholeStatus status = WholeStatus::Unfinished;
    /// Cleared and priced with the best commitments fixed.
    std::optional<Clearing> clearing = {};
    /// No whole commitment costs less.
    double boundPerH = 0;
    bool isOutOfTime = false;

    /// How much cheaper the best might be, in $/h and as a share of the cost; NaN if nothing was found.
    double gapPerH() const;
    double gap() const;
};

/// `linear` is the same market cleared with partial commitments, and must be feasible.
Whole clearWhole(const Market& market, const Clearing& linear, const WholeOptions& options, Job& job);

} // namespace fcas::market
