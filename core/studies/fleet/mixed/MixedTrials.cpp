#include "core/studies/fleet/mixed/MixedTrials.h"

#include "core/studies/fleet/Batch.h"
#include "core/studies/fleet/PeakSearch.h"
#include "core/studies/fleet/field/FieldTrial.h"
#include "core/studies/fleet/mixed/Turnout.h"

#include <map>

namespace fcas::fleet {
namespace {

/// One group's draws for the batch in hand.
class GroupDraws {
public:
    GroupDraws(const Group& group, Turnout drawn) : turnout(std::move(drawn)), m_group(&group) {}

    void startBatch(std::size_t firstTrial)
    {
        turnout.draw(m_firstTrial = firstTrial);
        m_drawnIntervalS = missing;
    }

    /// For a group that is ideal.
    const PhaseWeights& weightsFor(const FieldModel& model, const Job& job)
    {
        if (std::exchange(m_drawnIntervalS, model.intervalS) == model.intervalS)
            return m_weights;
        SiteDrawer& drawer =
            m_drawers
                .try_emplace(model.intervalS, static_cast<std::uint64_t>(m_group->settings.seed),
                             model.intervalS, static_cast<std::uint64_t>(turnout.sites()), model.phases.size())
                .first->second;
        m_weights.take(drawer.draw(m_firstTrial,
                                   turnout.varies() ? std::optional(turnout.heardResponding) : std::nullopt,
                                   job),
                       model.conditions.gainError, model.conditions.offsetError);
        return m_weights;
    }

    Turnout turnout;

private:
    const Group* m_group;
    std::map<double, SiteDrawer> m_drawers;
    PhaseWeights m_weights;
    std::size_t m_firstTrial = 0;
    double m_drawnIntervalS = missing;
};

/// A group under field conditions, in the trial in hand.
struct FieldPart {
    std::size_t group;
    std::unique_ptr<FieldTrial> trial;
    /// By stamp, as far as they have been worked out.
    std::vector<double> faultlessMw;
};

/// Turns the draws into the errors of one interval and method. The ideal groups are summed for a whole batch at
/// once, and the others are then added trial by trial.
class SchemeTrials {
public:
    SchemeTrials(MixedRun run, std::vector<GroupDraws>& groups, double shortBy)
        : m_engine(*run.engine), m_errors(*run.errors), m_groups(groups), m_shortBy(shortBy),
          m_energiesMws(groups.size(), Batch::Zero()), m_windowsMw(m_engine.model().summation.windows()),
          m_powerMw(m_engine.power().size()), m_capMw(m_engine.cap().size())
    {
        for (std::size_t group = 0; group < groups.size(); ++group) {
            const qint64 sites = groups[group].turnout.sites();
            m_counted.push_back(static_cast<double>(sites));
            if (const FieldEngine* field = m_engine.field(group); field != nullptr && sites > 0)
                m_fields.push_back({group, std::make_unique<FieldTrial>(*field, sites), {}});
        }
        m_due = m_engine.model().summation.reference.of(m_counted);
        const Mix& mix = m_engine.model().mix;
        m_dueVaries = mix.comparesWithDelivered() &&
                      mix.hasAny([](const Group& each) { return each.settings.unavailable > 0; });
    }

    void run(std::size_t firstTrial, std::size_t trials, const Job& job)
    {
        m_offsetMw.setZero();
        for (std::vector<Batch>* sums : {&m_windowsMw, &m_powerMw, &m_capMw})
            std::ranges::fill(*sums, Batch::Zero().eval());
        for (std::size_t group = 0; group < m_groups.size(); ++group) {
            if (m_engine.field(group) == nullptr && m_groups[group].turnout.sites() > 0)
                addIdeal(group, job);
        }
        for (std::size_t lane = 0; lane < trials; ++lane) {
            m_lane = static_cast<Eigen::Index>(lane);
            drawFields(firstTrial + lane, lane, job);
            if (m_dueVaries)
                recountDue(lane);
            const Errors errors = amounts().errorsAgainst(m_due);
            m_errors.set(firstTrial + lane, errors);
            if (!m_errors.groups.empty() && !std::isnan(errors.energy))
                addGroupErrors(firstTrial / trialsPerBatch);
        }
    }

private:
    void addIdeal(std::size_t group, const Job& job)
    {
        const IdealTable& table = m_engine.ideal(group);
        const PhaseWeights& weights = m_groups[group].weightsFor(m_engine.model().groups[group], job);
        const Batch offsetMw = weightedSum(weights.offsets, table.offsetMw);
        m_offsetMw += offsetMw;
        m_energiesMws[group] = weightedSum(weights.gains, table.sums.front()) +
                               offsetMw * m_engine.model().mix.groups[group].site.window().lengthS();
        for (std::size_t window = 0; window < m_windowsMw.size(); ++window)
            m_windowsMw[window] += weightedSum(weights.gains, table.sums[window + 1]);
        m_stampsMw.resize(std::max(m_stampsMw.size(), table.readingsMw.size()));
        for (std::size_t stamp = 0; stamp < table.readingsMw.size(); ++stamp) {
            if (!table.readingsMw[stamp].empty())
                m_stampsMw[stamp] = weightedSum(weights.gains, table.readingsMw[stamp]);
        }
        const auto addAt = [&](const PeakPoints& points, std::vector<Batch>& sumsMw) {
            for (std::size_t point = 0; point < points.size(); ++point)
                sumsMw[point] += points[point][group].of(
                    [&](int stamp) -> const Batch& { return m_stampsMw[static_cast<std::size_t>(stamp)]; });
        };
        addAt(m_engine.power(), m_powerMw);
        addAt(m_engine.cap(), m_capMw);
    }

    void drawFields(std::size_t trial, std::size_t lane, const Job& job)
    {
        for (FieldPart& part : m_fields) {
            const Turnout& turnout = m_groups[part.group].turnout;
            part.trial->draw(trial, turnout.heard.at(lane), turnout.heardResponding.at(lane), job);
            part.faultlessMw.assign(m_engine.model().groups[part.group].stamps(), missing);
            m_energiesMws[part.group][m_lane] = part.trial->sum(0, 1, part.trial->offsetMw());
        }
    }

    void recountDue(std::size_t lane)
    {
        for (std::size_t group = 0; group < m_groups.size(); ++group)
            m_counted[group] = static_cast<double>(m_groups[group].turnout.responding.at(lane));
        m_due = m_engine.model().summation.reference.of(m_counted);
    }

    template <class ValueOf>
    double overFields(const ValueOf& valueOf)
    {
        double sum = 0;
        for (FieldPart& part : m_fields)
            sum += valueOf(part);
        return sum;
    }

    /// Without the offsets. `response` scales what the sites deliver.
    double peakMw(const PeakPoints& points, const std::vector<Batch>& idealMw, double response)
    {
        if (m_fields.empty())
            return response * std::ranges::max_element(idealMw, {}, [&](const Batch& mw) {
                                  return mw[m_lane];
                              })->coeff(m_lane);
        const auto sumAt = [&](int point, const auto& faultlessOf) {
            const auto index = static_cast<std::size_t>(point);
            return response * idealMw[index][m_lane] + overFields([&](FieldPart& part) {
                       return points[index][part.group].of([&](int stamp) {
                           return part.trial->withFaults(stamp, faultlessOf(part, stamp), response);
                       });
                   });
        };
        const auto bound = [](const FieldPart& part, int stamp) { return part.trial->mostFaultlessMw(stamp); };
        const auto exact = [](FieldPart& part, int stamp) {
            double& knownMw = part.faultlessMw[static_cast<std::size_t>(stamp)];
            return knownMw = std::isnan(knownMw) ? part.trial->faultlessMw(stamp) : knownMw;
        };
        return highestMw(
            {0, static_cast<int>(points.size()) - 1},
            overFields([](const FieldPart& part) { return part.trial->roundingMw(); }),
            [&](int point) { return sumAt(point, bound); }, [&](int point) { return sumAt(point, exact); });
    }

    double creditMw(double response)
    {
        CreditTally tally;
        for (std::size_t window = 0; window < m_windowsMw.size(); ++window)
            tally.addWindow(response * m_windowsMw[window][m_lane] + overFields([&](const FieldPart& part) {
                                return part.trial->sum(window + 1, response, part.trial->offsetLeftMw());
                            }));
        if (!m_capMw.empty())
            tally.addPeak(peakMw(m_engine.cap(), m_capMw, response) +
                          overFields([](const FieldPart& part) { return part.trial->offsetLeftMw(); }));
        return tally.creditMw(!m_capMw.empty());
    }

    Amounts amounts()
    {
        Amounts read{0, peakMw(m_engine.power(), m_powerMw, 1) + m_offsetMw[m_lane] +
                            overFields([](const FieldPart& part) { return part.trial->offsetMw(); })};
        for (const Batch& energyMws : m_energiesMws)
            read.energyMws += energyMws[m_lane];
        if (!m_windowsMw.empty()) {
            read.creditMw = creditMw(1);
            read.shortCreditMw = creditMw(1 - m_shortBy);
        }
        return read;
    }

    void addGroupErrors(std::size_t batch)
    {
        const MixedReference& reference = m_engine.model().summation.reference;
        const double perMws = 1 / m_due.energyMws;
        for (std::size_t group = 0; group < m_groups.size(); ++group) {
            const double error =
                perMws * (m_energiesMws[group][m_lane] - m_counted[group] * reference.energyMws(group));
            GroupSums& sums = m_errors.groups[batch * m_groups.size() + group];
            sums = {sums.errors + error, sums.squares + error * error};
        }
    }

    const MixedEngine& m_engine;
    TrialErrors& m_errors;
    std::vector<GroupDraws>& m_groups;
    double m_shortBy;
    std::vector<FieldPart> m_fields;
    /// The sites of each group that the reference counts, and that reference.
    std::vector<double> m_counted;
    Amounts m_due;
    bool m_dueVaries = false;
    /// By group.
    std::vector<Batch> m_energiesMws;
    /// Of the ideal groups together.
    Batch m_offsetMw = Batch::Zero();
    std::vector<Batch> m_windowsMw;
    std::vector<Batch> m_powerMw;
    std::vector<Batch> m_capMw;
    /// Of the ideal group in hand.
    std::vector<Batch> m_stampsMw;
    Eigen::Index m_lane = 0;
};

} // namespace

void runMixedTrials(std::span<const MixedRun> runs, TrialRange range, const FleetSettings& settings,
                    const Job& job)
{
    const Mix& mix = runs.front().engine->model().mix;
    std::vector<GroupDraws> groups;
    for (const double sites : mix.sitesIn(range.sites)) {
        const Group& group = mix.groups[groups.size()];
        groups.emplace_back(group, Turnout(group, static_cast<qint64>(sites),
                                           static_cast<std::uint64_t>(settings.seed), range.sites));
    }
    std::vector<SchemeTrials> schemes;
    schemes.reserve(runs.size());
    for (const MixedRun& run : runs)
        schemes.emplace_back(run, groups, settings.shortBy);
    for (std::size_t first = range.first; first < range.end; first += trialsPerBatch) {
        for (GroupDraws& group : groups)
            group.startBatch(first);
        for (SchemeTrials& scheme : schemes) {
            job.checkpoint();
            scheme.run(first, std::min(trialsPerBatch, range.end - first), job);
        }
    }
}

} // namespace fcas::fleet
