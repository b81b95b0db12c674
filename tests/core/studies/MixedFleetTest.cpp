#include "core/stats/Binomial.h"
#include "core/studies/fleet/FleetExamples.h"
#include "core/studies/fleet/MonteCarlo.h"
#include "core/studies/fleet/groups/FleetFile.h"
#include "tests/support/Statistics.h"
#include "tests/support/Testing.h"

#include <random>
#include <thread>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::fleet;

namespace {

FleetResult simulateOn(const RecordingPtr& recording, const SettingChanges& changes, int threads = 0)
{
    Job job(threads);
    return simulate(recording, declareSettings().with(changes).as<FleetSettings>(), job);
}

RecordingPtr ramp()
{
    return examples().front().inputs().recordings.front();
}

constexpr double leavesBandS = 4.68;

/// It peaks at 6 s, and is back in the band 10 s after it left.
double dipHz(double t)
{
    if (t > leavesBandS + 9.99)
        return 0;
    return t < 6 ? std::max(0.0, 0.225 * (t - 4)) : std::max(0.2, 0.45 - (t - 6) / 12);
}

RecordingPtr dip()
{
    return recordingOf([](double t) { return 50 - dipHz(t); }, {}, 30);
}

struct PlainGroup {
    int sharePct;
    double ratingKw;
    /// Zero if it is the one under study.
    int intervalMs;
    int delayMs;
    bool switches;
    double gainError;
    double offsetError;
    double clockErrorS;
    double loss;
    bool sharesPhase;
    double unavailable;
    double outageChance;
    double outageShare;

    double targetKw(double t) const
    {
        if (switches)
            return t > 4 + 0.25 / 0.225 ? ratingKw : 0;
        const double before = 0.02 * std::floor(t / 0.02 + 1e-9);
        const double hz = std::lerp(dipHz(before), dipHz(before + 0.02), (t - before) / 0.02);
        return ratingKw * std::clamp((hz - 0.15) / 0.35, 0.0, 1.0);
    }

    QString toml(std::size_t number) const
    {
        const auto share = [](const char* key, double value) {
            return QString("%1 = '%2%'\n").arg(key).arg(100 * value);
        };
        return QString("[[group]]\nname = 'g%1'\nshare = '%2%'\nrating = '%3kW'\ndelay = '%4ms'\n"
                       "response = '%5'\nclock-error = '%6s'\nshared = '%7'\n")
                   .arg(number)
                   .arg(sharePct)
                   .arg(ratingKw)
                   .arg(delayMs)
                   .arg(switches ? "switching" : "droop")
                   .arg(clockErrorS)
                   .arg(sharesPhase ? "phase" : "none") +
               (intervalMs > 0 ? QString("interval = '%1ms'\n").arg(intervalMs) : QString()) +
               share("gain-error", gainError) + share("offset-error", offsetError) + share("loss", loss) +
               share("unavailable", unavailable) + share("outage-chance", outageChance) +
               share("outage-share", outageShare);
    }
};

/// Ten seconds of power from the disturbance, at even steps.
struct Readings {
    int stepMs = 20;
    std::vector<double> kw = std::vector<double>(static_cast<std::size_t>(10'000 / stepMs) + 1);

    double at(int ms) const
    {
        const auto before = static_cast<std::size_t>(ms / stepMs);
        return ms % stepMs == 0 ? kw[before]
                                : std::lerp(kw[before], kw[before + 1], 1.0 * (ms % stepMs) / stepMs);
    }
    double mean(Rule rule, int fromMs, int toMs) const
    {
        const double early = rule == Rule::Left ? 1 : rule == Rule::Right ? 0 : 0.5;
        double sum = 0;
        for (int ms = fromMs; ms < toMs; ms += stepMs)
            sum += early * at(ms) + (1 - early) * at(ms + stepMs);
        return sum * stepMs / (toMs - fromMs);
    }
    double peak(int fromMs, int toMs) const
    {
        return *std::max_element(kw.begin() + fromMs / stepMs, kw.begin() + toMs / stepMs + 1);
    }
    /// The fast service of MASS version 8, up to recovery.
    double credit(Rule rule, double baselineKw) const
    {
        return std::min({2 * (mean(rule, 1000, 6000) - baselineKw), 2 * (mean(rule, 6000, 10'000) - baselineKw),
                         peak(1000, 10'000) - baselineKw});
    }
};

/// A random fleet, and the model as the manual states it, with every poll of every site worked out in turn.
class PlainMix {
public:
    explicit PlainMix(unsigned seed) : m_random(seed)
    {
        m_studiedMs = any({200, 500, 1000});
        m_sites = any({4, 7, 13});
        m_rule = any({Rule::Left, Rule::Right, Rule::Trapezoid});
        m_aggregation = any<std::optional<Aggregation>>(
            {Aggregation::Truncated, Aggregation::Rounded, Aggregation::Interpolated, std::nullopt});
        m_isDelivered = any({true, false});
        for (const int sharePct : any<std::vector<int>>({{100}, {50, 50}, {60, 30, 10}, {15, 40, 20, 25}})) {
            const bool switches = !m_groups.empty() && any({true, false, false});
            m_groups.push_back({sharePct, any({3.6, 5.0, 10.0}), m_groups.empty() ? 0 : any({0, 0, 100, 500}),
                                any({0, 100, 240}), switches, any({0.02, 0.2}), any({0.0, 0.0, 0.1}),
                                switches ? 0 : any({0.0, 0.0, 0.3}), any({0.0, 0.0, 0.1}),
                                any({true, false, false, false}), any({0.0, 0.1, 0.6}), any({0.0, 0.2, 0.5}),
                                any({0.15, 0.7})});
        }
    }

    SettingChanges settings() const
    {
        QString fleet;
        for (std::size_t number = 0; const PlainGroup& group : m_groups)
            fleet += group.toml(number++);
        return {{"fleet", fleet},
                {"length", "5s"},
                {"rules", "mass-8"},
                {"service", "fast"},
                {"trials", "6000"},
                {"intervals", QString("%1ms").arg(m_studiedMs)},
                {"sites", QString::number(m_sites)},
                {"rule", keyOf(m_rule)},
                {"window", m_aggregation ? "universal" : "relative"},
                {"aggregation", keyOf(m_aggregation.value_or(Aggregation::Rounded))},
                {"reference", m_isDelivered ? "delivered" : "target"}};
    }

    /// The errors in energy, power and credit. It is empty if nothing was due.
    std::vector<double> trial()
    {
        const bool isOneInterval = std::ranges::all_of(
            m_groups, [&](const PlainGroup& group) { return intervalOf(group) == m_studiedMs; });
        Readings read{isOneInterval ? m_studiedMs : 20};
        Readings due;
        double energy = 0;
        m_baselineKw = 0;
        const double outageDraw = uniform();
        for (std::size_t index = 0; const int sites : sitesOfGroups()) {
            const PlainGroup& group = m_groups[index++];
            Readings own{intervalOf(group)};
            const int responding = addGroup(group, sites, outageDraw < group.outageChance, own);
            energy += own.mean(m_rule, 0, 5000);
            for (int ms = 0; double& kw : read.kw)
                kw += own.at(std::exchange(ms, ms + read.stepMs));
            for (int ms = m_isDelivered ? -group.delayMs : 0; double& kw : due.kw)
                kw += (m_isDelivered ? responding : sites) *
                      group.targetKw(leavesBandS + 0.001 * std::exchange(ms, ms + 20));
        }
        if (due.peak(20, 5000) == 0)
            return {};
        return {energy / due.mean(m_rule, 0, 5000) - 1, read.peak(read.stepMs, 5000) / due.peak(20, 5000) - 1,
                std::max(0.0, read.credit(m_rule, m_baselineKw)) / due.credit(m_rule, 0) - 1};
    }

private:
    template <class Value>
    Value any(const std::vector<Value>& values)
    {
        return values[m_random() % values.size()];
    }
    template <class Value>
    Value any(std::initializer_list<Value> values)
    {
        return any(std::vector(values));
    }
    double uniform() { return static_cast<double>(m_random() >> 11U) * 0x1p-53; }
    double within(double limit) { return (2 * uniform() - 1) * limit; }
    int intervalOf(const PlainGroup& group) const
    {
        return group.intervalMs > 0 ? group.intervalMs : m_studiedMs;
    }

    /// Each site in turn goes to the group that is furthest below its share.
    std::vector<int> sitesOfGroups() const
    {
        std::vector<int> counts(m_groups.size());
        std::vector<int> owed;
        for (const PlainGroup& group : m_groups)
            owed.push_back(m_sites * group.sharePct);
        for (int site = 0; site < m_sites; ++site) {
            const auto most = std::ranges::max_element(owed);
            *most -= 100;
            ++counts[static_cast<std::size_t>(most - owed.begin())];
        }
        return counts;
    }

    /// Returns how many sites responded.
    int addGroup(const PlainGroup& group, int sites, bool hasOutage, Readings& sum)
    {
        const auto drawPhaseMs = [&] { return 20 * static_cast<int>(uniform() * sum.stepMs / 20); };
        const int sharedPhaseMs = drawPhaseMs();
        int responding = 0;
        for (int site = 0; site < sites; ++site) {
            const bool responds = uniform() >= group.unavailable;
            responding += responds ? 1 : 0;
            if (!hasOutage || uniform() >= group.outageShare)
                addSite(group, responds, group.sharesPhase ? sharedPhaseMs : drawPhaseMs(), sum);
        }
        return responding;
    }

    void addSite(const PlainGroup& group, bool responds, int phaseMs, Readings& sum)
    {
        const bool takesLater = !m_aggregation || phaseMs == 0 ||
                                (m_aggregation == Aggregation::Rounded && 2 * phaseMs < sum.stepMs);
        const int lagMs = takesLater ? phaseMs : phaseMs - sum.stepMs;
        const double blend = m_aggregation == Aggregation::Interpolated ? -1.0 * lagMs / sum.stepMs : 0;
        const double gain = responds ? 1 + within(group.gainError) : 0;
        const double offsetKw = group.ratingKw * within(group.offsetError);
        const double firstS =
            leavesBandS + 0.001 * (lagMs - group.delayMs) - (m_aggregation ? within(group.clockErrorS) : 0);
        m_baselineKw += offsetKw;
        double filed = 0;
        for (std::size_t poll = 0; poll <= sum.kw.size(); ++poll) {
            if (poll == 0 || uniform() >= group.loss)
                filed =
                    gain * group.targetKw(firstS + 0.001 * sum.stepMs * static_cast<double>(poll)) + offsetKw;
            if (poll < sum.kw.size())
                sum.kw[poll] += (1 - blend) * filed;
            if (poll > 0)
                sum.kw[poll - 1] += blend * filed;
        }
    }

    std::mt19937_64 m_random;
    std::vector<PlainGroup> m_groups;
    int m_studiedMs = 0;
    int m_sites = 0;
    Rule m_rule = Rule::Right;
    std::optional<Aggregation> m_aggregation;
    bool m_isDelivered = false;
    double m_baselineKw = 0;
};

SettingChanges operator+(SettingChanges first, const SettingChanges& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

const SettingChanges checkCell{
    {"start", "0s"}, {"length", "6s"}, {"intervals", "1s"}, {"sites", "200"}, {"aggregation", "truncated"}};

} // namespace

class MixedFleetTest : public QObject {
    Q_OBJECT

private slots:
    void checkValues_data()
    {
        QTest::addColumn<QString>("reference");
        QTest::addColumn<QString>("unavailable");
        QTest::addColumn<double>("meanPct");
        QTest::addColumn<double>("sdPct");
        QTest::newRow("target") << "target" << "0%" << -4.55 << 0.45;
        QTest::newRow("delivered") << "delivered" << "0%" << 0.0 << 0.47;
        QTest::newRow("unavailable, target") << "target" << "20%" << -13.37 << 1.66;
        QTest::newRow("unavailable, delivered") << "delivered" << "20%" << 0.0 << 0.51;
    }

    /// From 40,000 trials of a separate site-by-site simulation, printed to two places.
    void checkValues()
    {
        QFETCH(QString, reference);
        QFETCH(QString, unavailable);
        QFETCH(double, meanPct);
        QFETCH(double, sdPct);
        const QString fleet =
            exampleFleet().replace("rating = \"5kW\"", "rating = '5kW'\nunavailable = '" + unavailable + "'");
        const FleetResult result = simulateOn(
            ramp(),
            checkCell + SettingChanges{{"fleet", fleet}, {"reference", reference}, {"trials", "40000"}});
        const CellErrors& cell = result.cells.front();
        const double standardError = sdPct / 200;
        CHECK_NEAR(100 * cell.energy.mean(), meanPct, 3 * standardError * std::sqrt(2) + 0.005);
        CHECK_NEAR(100 * cell.energy.standardDeviation(), sdPct, 3 * standardError + 0.005);
        CHECK_NEAR(100 * cell.exact.mean, meanPct, 3 * standardError + 0.005);
        CHECK_NEAR(100 * cell.exact.standardDeviation, sdPct, 3 * standardError + 0.005);
        double addedMean = 0;
        for (const Moments& added : result.groupErrors.front().added)
            addedMean += added.mean;
        CHECK_NEAR(addedMean, cell.energy.mean(), 1e-9);
    }

    /// From the same simulation, printed to one place. A normal curve would put the percentile at -9.1%.
    void anOutageGivesTheErrorTwoPeaks()
    {
        const Distribution errors = simulateOn(ramp(), checkCell + SettingChanges{{"fleet", exampleFleet()},
                                                                                  {"reference", "delivered"},
                                                                                  {"outage-chance", "10%"},
                                                                                  {"outage-share", "15%"},
                                                                                  {"trials", "40000"}})
                                        .cells.front()
                                        .energy;
        CHECK_NEAR(100 * errors.mean(), -1.5, 0.15);
        CHECK_NEAR(100 * errors.standardDeviation(), 4.6, 0.2);
        CHECK_NEAR(100 * errors.quantile(0.05), -14.9, 0.4);
    }

    SLOW void randomFleetsMatchAPlainSimulation()
    {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            PlainMix plain(seed);
            const FleetResult result = simulateOn(dip(), plain.settings(), 1 + static_cast<int>(seed % 3));
            std::array<std::vector<double>, 3> errors;
            for (int trial = 0; trial < 1000; ++trial) {
                for (std::size_t index = 0; const double error : plain.trial())
                    errors.at(index++).push_back(error);
            }
            for (std::size_t index = 0; const Measure measure : allOf<Measure>()) {
                const double distance =
                    distanceBetween(result.errors({}, measure), Distribution(errors.at(index++)));
                QVERIFY2(distance < 2.5,
                         qPrintable(QString("seed %1, %2: %3").arg(seed).arg(keyOf(measure)).arg(distance)));
            }
            QVERIFY2(!result.hasExactMoments() ||
                         surpriseAt(Distribution(errors.front()), result.cells[0].exact) < 4.5,
                     qPrintable(QString::number(seed)));
        }
    }

    void aCellDependsOnNeitherTheThreadsNorTheOtherCells()
    {
        for (unsigned seed = 101; seed <= 108; ++seed) {
            const SettingChanges one = PlainMix(seed).settings() +
                                       SettingChanges{{"trials", "300"}, {"sites", "30"}, {"intervals", "1s"}};
            const FleetResult alone = simulateOn(dip(), one, 1);
            const FleetResult among =
                simulateOn(dip(), one + SettingChanges{{"sites", "5,30"}, {"intervals", "500ms,1s"}}, 5);
            for (const Measure measure : allOf<Measure>())
                QVERIFY(std::ranges::equal(alone.errors({}, measure).sorted(),
                                           among.errors({0, 1, 1}, measure).sorted()));
        }
    }

    void aTableOfOneGroupGivesTheNumbersOfItsFlags()
    {
        for (const QString clock : {"0ms", "200ms"}) {
            const SettingChanges study{{"length", "5s"}, {"sites", "1,40"}, {"trials", "100"}};
            const FleetResult flagged = simulateOn(
                dip(), study + SettingChanges{{"rating", "7kW"}, {"delay", "100ms"}, {"clock-error", clock}});
            const FleetResult tabled = simulateOn(
                dip(),
                study + SettingChanges{{"fleet", "[[group]]\nname = 'All'\nshare = '100%'\nrating = '7kW'\n"
                                                 "delay = '100ms'\nclock-error = '" +
                                                     clock + "'"}});
            for (const CellIndex cell : flagged.indices()) {
                QVERIFY(
                    std::ranges::equal(flagged.cell(cell).energy.sorted(), tabled.cell(cell).energy.sorted()));
                QVERIFY(
                    std::ranges::equal(flagged.cell(cell).power.sorted(), tabled.cell(cell).power.sorted()));
            }
        }
    }

    /// The moments at which it is stopped vary from run to run, and none may do harm.
    void aRunCanBeCancelledAtAnyMoment()
    {
        const auto settings =
            declareSettings()
                .with({{"fleet", exampleFleet()}, {"shared", "gain"}, {"sites", "2"}, {"trials", "3000"}})
                .as<FleetSettings>();
        int cancelled = 0;
        for (int waitMs = 0; waitMs < 30; ++waitMs) {
            Job job(1);
            const std::jthread stopper([&] {
                std::this_thread::sleep_for(std::chrono::milliseconds(waitMs));
                job.cancel();
            });
            try {
                simulate(ramp(), settings, job);
            } catch (const Cancelled&) {
                ++cancelled;
            }
        }
        QVERIFY(cancelled > 0);
    }

    void sitesGoByLargestRemainderAndTiesToTheEarlierGroup()
    {
        const Mix mix = simulateOn(ramp(), checkCell + SettingChanges{{"fleet", exampleFleet()}}).mix;
        for (const auto& [sites, expected] : {std::pair{1, std::vector<double>{1, 0, 0}},
                                              {2, {1, 1, 0}},
                                              {5, {3, 2, 0}},
                                              {25, {15, 8, 2}},
                                              {7, {4, 2, 1}},
                                              {100'000'000, {6e7, 3e7, 1e7}}})
            QCOMPARE(mix.sitesIn(sites), expected);
    }

    void trialsWithoutAResponseAreCounted()
    {
        const Report report = runExample("fleet", "ramp",
                                         {{"reference", "delivered"},
                                          {"unavailable", "50%"},
                                          {"sites", "2"},
                                          {"intervals", "1s"},
                                          {"trials", "10000"}});
        CHECK_NEAR(report.json["cells"][0]["trials_without_response"].toDouble(), 2500, 4 * 43.3);
        CHECK_CONTAINS(joined(report.warnings), "no site responded");
        CHECK_NEAR(report.json["shortfall"]["unavailable_pct"].toDouble(), -50, 1e-9);
    }

    /// Evenly spaced draws must give each count its binomial chance.
    void theNumberOfAbsentSitesIsBinomial()
    {
        constexpr int draws = 20'000;
        for (const auto& [tries, chance] :
             {std::pair{0, 0.3}, {1, 0.5}, {7, 0.01}, {12, 0.99}, {200, 0.2}, {5000, 0.15}}) {
            const Binomial binomial(tries, chance);
            std::vector<int> seen(static_cast<std::size_t>(tries) + 1);
            for (int draw = 0; draw < draws; ++draw)
                ++seen.at(static_cast<std::size_t>(binomial.at((draw + 0.5) / draws)));
            double logChance = tries * std::log1p(-chance);
            for (int count = 0; const int times : seen) {
                CHECK_NEAR(times, draws * std::exp(logChance), 1.01);
                logChance += std::log((tries - count) * chance / ((count + 1) * (1 - chance)));
                ++count;
            }
        }
        QCOMPARE(Binomial(9, 0).at(0.999), 0);
        QCOMPARE(Binomial(9, 1).at(0.001), 9);
    }
};

FCAS_TEST_SUITE(MixedFleetTest)
#include "MixedFleetTest.moc"
