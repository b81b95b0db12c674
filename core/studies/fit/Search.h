#pragma once

#include "core/studies/fit/ControllerFit.h"
#include "core/studies/fit/LeastSquares.h"

namespace fcas::fit {

struct Search {
    /// -1 if power moves with frequency.
    double sign = 1;
    /// The best of each form, with a limit and without.
    std::vector<Candidate> candidates;

    const Candidate& best() const;
};

/// The misfit has corners and several valleys, so each kind of controller starts from the best of a coarse
/// grid. There are no candidates if frequency never moves.
Search search(const Observations& seen, const FitOptions& options, const Job& job);
/// The same among controllers that have the sides, the ramp limit and the lead of one that is already
/// promising.
Search searchLike(const Candidate& like, const Observations& seen, double sign, const FitOptions& options,
                  const Job& job);

} // namespace fcas::fit
