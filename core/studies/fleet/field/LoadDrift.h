#pragma once

#include "core/studies/fleet/field/FieldDraws.h"

namespace fcas::fleet {

/// The sum of the random walks of a fleet's own loads, as its meters report it. A sum of Gaussian walks is a
/// Gaussian walk, so it is enough to count the steps that come into view at each poll.
class LoadDrift {
public:
    explicit LoadDrift(const FieldModel& model);

    void start(std::uint64_t seed);
    /// Losses come site by site and in order of time. `run` counts the polls since the last that arrived.
    void noteLoss(const DrawnSites& sites, std::size_t site, std::size_t poll, int run);
    /// After their losses have been noted.
    void addSites(const DrawnSites& sites, std::span<double> stampsMw);
    /// After all sites have been added.
    void finish(std::span<double> stampsMw);

private:
    /// A number of steps, and the same weighted by their sites' blends and the squares of those.
    struct Steps {
        double count = 0;
        double blended = 0;
        double blendedTwice = 0;

        void add(double steps, double blend);
    };

    struct Loss {
        std::size_t site;
        std::size_t poll;
    };

    const FieldModel& m_model;
    double m_stepMw;
    RandomPool m_pool;
    Steps m_everyPoll;
    std::vector<Steps> m_deferred;
    std::vector<Loss> m_zeroed;
};

} // namespace fcas::fleet
