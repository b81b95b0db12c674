#pragma once

#include "core/studies/fleet/field/FieldEngine.h"
#include "core/studies/fleet/field/LoadDrift.h"

namespace fcas::fleet {

/// One trial at a time of some sites under field conditions. The summed reading at a stamp is the sites'
/// weights times the table, plus what losses change of that, plus the noise that does not scale with the
/// response. Wherever a `response` is taken, it scales what the sites deliver.
class FieldTrial {
public:
    /// The engine must outlive it.
    FieldTrial(const FieldEngine& engine, qint64 sites);

    /// Only the `heard` sites are read, and only `responding` of those respond.
    void draw(std::size_t trial, qint64 heard, qint64 responding, const Job& job);

    /// If these sites are the whole fleet.
    Errors errors(double shortBy) const;

    /// One of the yardstick's sums, with `levelMw` added at every stamp.
    double sum(std::size_t index, double response, double levelMw) const;
    double offsetMw() const { return m_offsetMw; }
    /// Verification takes out the baseline, and with it as much of the offsets as arrives on average.
    double offsetLeftMw() const { return m_offsetMw * m_model.conditions.loss * (1 - m_model.heldShare()); }

    /// The summed reading at a stamp if no poll were lost, and a cheap bound on it.
    double faultlessMw(int stamp) const;
    double mostFaultlessMw(int stamp) const { return m_totalWeight * m_engine.mostReadingMw(stamp); }
    /// What is read in place of such a sum, offsets apart.
    double withFaults(int stamp, double mw, double response) const
    {
        const auto index = static_cast<std::size_t>(stamp);
        return response * (mw + m_lostMw[index]) + m_noiseMw[index];
    }
    double roundingMw() const { return 1e-12 * m_totalWeight * m_model.yardstick.referencePeakMw; }

private:
    bool drifts() const { return m_model.conditions.loadDriftMw > 0; }
    double blendOf(std::size_t site) const;
    template <class Use>
    void forEachWeight(const Use& use) const;
    template <class Use>
    void forEachLoss(const Use& use);
    void addSites();
    void addLosses();
    double weighted(const double* byPlace) const;
    double peakMw(Stamps range, double response) const;

    const FieldEngine& m_engine;
    const FieldModel& m_model;
    qint64 m_sites;
    LoadDrift m_drift;
    /// How many sites are drawn at once: few enough that cancelling is prompt.
    qint64 m_chunk;
    /// A few sites are quicker summed one by one than through their weights by place.
    bool m_isSparse;
    RandomPool m_sitePool;
    RandomPool m_lossPool;
    DrawnSites m_drawn;
    std::vector<double> m_weights;
    std::vector<double> m_lostMw;
    std::vector<double> m_noiseMw;
    double m_totalWeight = 0;
    double m_offsetMw = 0;
};

} // namespace fcas::fleet
