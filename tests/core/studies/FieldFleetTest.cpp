#include "core/stats/RandomPool.h"
#include "core/studies/fleet/FleetExamples.h"
#include "core/studies/fleet/MonteCarlo.h"
#include "tests/support/Statistics.h"
#include "tests/support/Testing.h"

#include <hwy/targets.h>

#include <random>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::fleet;

namespace {

FleetResult simulateWith(const RecordingPtr& recording, const Settings& settings, int threads = 0)
{
    Job job(threads);
    return simulate(recording, settings.as<FleetSettings>(), job);
}

FleetResult onTheRamp(const SettingChanges& changes, int threads = 0)
{
    const Example example = examples().front();
    return simulateWith(example.inputs().recordings.front(),
                        declareSettings().with(example.presets).with(changes), threads);
}

constexpr double disturbanceS = 4.68;
constexpr double recoveryS = disturbanceS + 10;

/// It peaks at 6 s, and for a moment dips back into the band, which a relative window can miss.
double deviationHz(double t)
{
    if (t > recoveryS - 0.01 || (t > 4.99 && t < 5.11))
        return t > 6 ? 0 : 0.12;
    return t < 6 ? std::max(0.0, 0.225 * (t - 4)) : std::max(0.2, 0.45 - (t - 6) / 12);
}

/// The model as the manual states it, with every poll of every site worked out in turn.
class PlainFleet {
public:
    PlainFleet(const FleetSettings& settings, unsigned seed)
        : m_s(settings), m_h(settings.intervalsS.front()), m_method(settings.methods().front()), m_random(seed)
    {
        for (int ms = 0; ms < 25'000; ++ms)
            m_integral.push_back(ms == 0 ? 0 : m_integral.back() + 0.001 * target(0.001 * (ms - 0.5)));
        std::vector<double> reference;
        for (int step = 0; step <= 500; ++step)
            reference.push_back(target(disturbanceS + 0.02 * step));
        m_reference = measured(reference, 0.02, 0);
    }

    /// Energy, power and credit errors, for a fleet that gives this share of its response.
    std::array<double, 3> trial(double response)
    {
        const Draws common = draw();
        const auto pick = [&](Shared what, double all, double own) {
            return std::ranges::count(m_s.shared, what) > 0 ? all : own;
        };
        std::vector<double> stamps(static_cast<std::size_t>(std::lround(10 / m_h)) + 1);
        double baseline = 0;
        for (qint64 site = 0; site < m_s.sites.front(); ++site) {
            const Draws own = draw();
            baseline += addSite({pick(Shared::Phase, common.phase, own.phase),
                                 response * pick(Shared::Gain, common.gain, own.gain), own.offset,
                                 pick(Shared::Clock, common.clock, own.clock),
                                 pick(Shared::Delay, common.delay, own.delay)},
                                stamps);
        }
        std::array<double, 3> errors = measured(stamps, m_h, baseline);
        for (std::size_t index = 0; index < 3; ++index)
            errors[index] = errors[index] / static_cast<double>(m_s.sites.front()) / m_reference[index] - 1;
        return errors;
    }

private:
    struct Draws {
        double phase;
        double gain;
        double offset;
        double clock;
        double delay;
    };

    double within(double limit) { return std::uniform_real_distribution(-1.0, 1.0)(m_random) * limit; }

    Draws draw()
    {
        return {0.02 * static_cast<double>(m_random() % std::lround(m_h / 0.02)), 1 + within(m_s.gainError),
                within(m_s.offsetError), within(m_s.clockErrorS),
                std::max(0.0, *m_s.delayS + within(m_s.delaySpreadS))};
    }

    static double target(double t)
    {
        const double before = 0.02 * std::floor(t / 0.02 + 1e-9);
        return std::clamp(
            (std::lerp(deviationHz(before), deviationHz(before + 0.02), (t - before) / 0.02) - 0.15) / 0.35,
            0.0, 1.0);
    }

    double metered(double t) const
    {
        const auto upTo = [&](double at) {
            return m_integral[static_cast<std::size_t>(std::lround(1000 * at))];
        };
        return m_s.meter == MeterKind::Instant ? target(t) : (upTo(t) - upTo(t - m_h)) / m_h;
    }

    /// Returns what it adds to the baseline.
    double addSite(const Draws& site, std::vector<double>& stamps)
    {
        const bool takesLater =
            site.phase == 0 || (m_method.aggregation == Aggregation::Rounded && site.phase < m_h / 2 - 1e-9);
        double lag = takesLater ? site.phase : site.phase - m_h;
        if (!m_method.aggregation) {
            for (lag = site.phase; deviationHz(disturbanceS + lag) <= 0.15;)
                lag += m_h;
        }
        const double blend = m_method.aggregation == Aggregation::Interpolated ? -lag / m_h : 0;
        const bool holds = m_s.lostFill == LostFill::Hold;
        double load = 0;
        double filed = 0;
        for (std::size_t poll = 0; poll <= stamps.size(); ++poll) {
            const double t =
                disturbanceS + lag + m_h * static_cast<double>(poll) - (m_method.aggregation ? site.clock : 0);
            load += poll > 0 ? m_normal(m_random) * m_s.loadDriftMw / 0.005 * std::sqrt(m_h) : 0;
            const bool isLost = poll > 0 && std::bernoulli_distribution(m_s.loss)(m_random);
            filed = !isLost ? site.gain * metered(t - site.delay) + site.offset + load : holds ? filed : 0;
            if (poll < stamps.size())
                stamps[poll] += (1 - blend) * filed;
            if (poll > 0)
                stamps[poll - 1] += blend * filed;
        }
        return site.offset * (holds ? 1 : 1 - m_s.loss);
    }

    /// Energy and peak over 5 s, and the fast service of MASS version 8 up to recovery.
    std::array<double, 3> measured(const std::vector<double>& readings, double step, double baseline) const
    {
        const auto at = [&](double seconds) { return readings.begin() + std::lround(seconds / step); };
        const auto mean = [&](double from, double to) {
            const double left = std::accumulate(at(from), at(to), 0.0) * step / (to - from);
            const double right = std::accumulate(at(from) + 1, at(to) + 1, 0.0) * step / (to - from);
            return m_method.rule == Rule::Left    ? left
                   : m_method.rule == Rule::Right ? right
                                                  : (left + right) / 2;
        };
        return {mean(0, 5), *std::max_element(at(0) + 1, at(5) + 1),
                std::min({2 * (mean(1, 6) - baseline), 2 * (mean(6, 10) - baseline),
                          *std::max_element(at(1), at(10) + 1) - baseline})};
    }

    FleetSettings m_s;
    double m_h;
    Method m_method;
    std::mt19937_64 m_random;
    std::normal_distribution<double> m_normal;
    std::vector<double> m_integral;
    std::array<double, 3> m_reference;
};

Settings randomConditions(unsigned seed)
{
    std::mt19937 random(seed);
    const auto any = [&](const QStringList& texts) {
        return texts[static_cast<qsizetype>(random() % texts.size())];
    };
    QStringList shared;
    for (const char* what : {"phase", "gain", "clock", "delay"})
        shared << any({what, "", "", ""});
    shared.removeAll("");
    return declareSettings().with({{"length", "5s"},
                                   {"rules", "mass-8"},
                                   {"service", "fast"},
                                   {"seed", QString::number(seed)},
                                   {"trials", "8000"},
                                   {"intervals", any({"100ms", "200ms", "500ms", "1s"})},
                                   {"sites", any({"1", "3", "8"})},
                                   {"rule", any({"left", "right", "trapezoid"})},
                                   {"window", any({"universal", "universal", "universal", "relative"})},
                                   {"aggregation", any({"truncated", "rounded", "interpolated"})},
                                   {"delay", any({"0ms", "130ms", "240ms"})},
                                   {"gain-error", any({"2%", "20%"})},
                                   {"offset-error", any({"0%", "10%"})},
                                   {"clock-error", any({"0ms", "300ms"})},
                                   {"delay-spread", any({"0ms", "200ms"})},
                                   {"meter", any({"instant", "average"})},
                                   {"loss", any({"0%", "5%", "40%"})},
                                   {"lost-fill", any({"hold", "zero"})},
                                   {"load-drift", any({"0W", "400W"})},
                                   {"shared", shared.join(',')}});
}

const SettingChanges everything{{"delay", "240ms"}, {"delay-spread", "100ms"}, {"clock-error", "200ms"},
                                {"loss", "3%"},     {"load-drift", "50W"},     {"offset-error", "1%"},
                                {"shared", "gain"}, {"trials", "200"}};

} // namespace

class FieldFleetTest : public QObject {
    Q_OBJECT

private slots:
    void checkValues_data()
    {
        QTest::addColumn<QString>("conditions");
        QTest::addColumn<double>("meanPct");
        QTest::addColumn<double>("sdPct");
        for (const auto& [conditions, mean, sd] : {std::tuple{"shared=none", 0.0, 0.49},
                                                   {"shared=phase", 0.0, 6.84},
                                                   {"shared=gain", 0.0, 1.25},
                                                   {"clock-error=500ms", 0.0, 0.71},
                                                   {"clock-error=500ms shared=clock", 0.0, 7.02},
                                                   {"meter=average", -12.16, 0.50},
                                                   {"loss=5%", -1.28, 0.54},
                                                   {"loss=5% lost-fill=zero", -4.99, 0.86},
                                                   {"load-drift=100W", 0.0, 0.59},
                                                   {"delay=240ms delay-spread=200ms", -5.84, 0.53}})
            QTest::newRow(conditions) << conditions << mean << sd;
    }

    /// From 20,000 trials of a separate site-by-site simulation, printed to two places.
    void checkValues()
    {
        QFETCH(QString, conditions);
        QFETCH(double, meanPct);
        QFETCH(double, sdPct);
        SettingChanges changes{
            {"intervals", "1s"}, {"sites", "200"}, {"aggregation", "truncated"}, {"trials", "20000"}};
        for (const QString& each : conditions.split(' '))
            changes.push_back({each.section('=', 0, 0), each.section('=', 1)});
        const CellErrors cell = onTheRamp(changes).cells.front();
        const double standardError = sdPct / std::sqrt(20000);
        CHECK_NEAR(100 * cell.exact.mean, meanPct, 3 * standardError + 0.005);
        CHECK_NEAR(100 * cell.exact.standardDeviation, sdPct, 3 * standardError / std::sqrt(2) + 0.005);
        CHECK_NEAR(100 * cell.energy.mean(), meanPct, 3 * standardError * std::sqrt(2) + 0.005);
        CHECK_NEAR(100 * cell.energy.standardDeviation(), sdPct, 3 * standardError + 0.005);
    }

    SLOW void randomCombinationsMatchAPlainSimulation()
    {
        const RecordingPtr recording = recordingOf([](double t) { return 50 - deviationHz(t); }, {}, 30);
        for (unsigned seed = 1; seed <= 48; ++seed) {
            // One in eight is the ideal fleet, which has the other engine.
            const Settings settings =
                randomConditions(seed).with(seed % 8 != 0 ? SettingChanges()
                                                          : SettingChanges{{"shared", "none"},
                                                                           {"clock-error", "0s"},
                                                                           {"delay-spread", "0s"},
                                                                           {"meter", "instant"},
                                                                           {"loss", "0%"},
                                                                           {"load-drift", "0W"}});
            const FleetResult result = simulateWith(recording, settings, 1 + static_cast<int>(seed % 3));
            PlainFleet plain(settings.as<FleetSettings>(), seed);
            std::array<std::vector<double>, 4> errors;
            for (int trial = 0; trial < 1000; ++trial) {
                for (std::size_t index = 0; const double error : plain.trial(1))
                    errors.at(index++).push_back(error);
                errors.back().push_back(plain.trial(0.9).back());
            }
            const std::array fast{&result.cells[0].energy, &result.cells[0].power, &result.credits[0].sound,
                                  &result.credits[0].trulyShort};
            for (std::size_t index = 0; index < fast.size(); ++index) {
                const double distance = distanceBetween(*fast[index], Distribution(errors[index]));
                QVERIFY2(distance < 2.5,
                         qPrintable(QString("seed %1, measure %2: %3").arg(seed).arg(index).arg(distance)));
            }
            QVERIFY2(surpriseAt(Distribution(errors.front()), result.cells[0].exact) < 4.5,
                     qPrintable(QString::number(seed)));
        }
    }

    void exactMomentsHoldUnderEveryRuleAndForLargeFleets()
    {
        const RecordingPtr recording = recordingOf([](double t) { return 50 - deviationHz(t); }, {}, 30);
        for (unsigned seed = 101; seed <= 124; ++seed) {
            const FleetResult result = simulateWith(
                recording, randomConditions(seed).with({{"rule", keyOf(allOf<Rule>()[seed % 6])},
                                                        {"length", "4.3s"},
                                                        {"service", "none"},
                                                        {"intervals", seed % 2 == 0 ? "330ms" : "1s"},
                                                        {"sites", "2,1100"},
                                                        {"trials", "2000"}}));
            for (const CellErrors& cell : result.cells)
                QVERIFY2(surpriseAt(cell.energy, cell.exact) < 4.5, qPrintable(QString::number(seed)));
        }
    }

    void theFloorIsWhatAVeryLargeFleetShows()
    {
        const RecordingPtr recording = recordingOf([](double t) { return 50 - deviationHz(t); }, {}, 30);
        for (unsigned seed = 201; seed <= 210; ++seed) {
            const FleetResult result = simulateWith(
                recording,
                randomConditions(seed).with({{"intervals", "1s"}, {"sites", "50,5000"}, {"trials", "200"}}));
            for (const Measure measure : allOf<Measure>()) {
                const Distribution& errors = result.errors({0, 0, 1}, measure);
                // What is left of the sites' own spread is at most a tenth of the spread of 50.
                const double left = result.errors({}, measure).standardDeviation() / 10;
                const Moments floor = result.scheme({}).budget.total.floor(measure);
                CHECK_NEAR(errors.mean(), floor.mean, 0.35 * errors.standardDeviation() + left);
                CHECK_NEAR(errors.standardDeviation(), floor.standardDeviation,
                           0.25 * floor.standardDeviation + 1.5 * left);
            }
        }
    }

    void aCellDependsOnNeitherThreadsNorOtherCellsNorTheProcessor()
    {
        const FleetResult all = onTheRamp(everything, 5);
        SettingChanges changes = everything;
        changes.insert(changes.end(), {{"intervals", "200ms"}, {"sites", "50"}, {"aggregation", "rounded"}});
        const FleetResult first = onTheRamp(changes, 3);
        // The longest interval sets where the grid begins, which moves the last digit.
        for (std::size_t rank = 0; rank < 200; ++rank) {
            CHECK_NEAR(first.cells[0].energy.sorted()[rank], all.cell({1, 3, 3}).energy.sorted()[rank], 1e-13);
            CHECK_NEAR(first.cells[0].power.sorted()[rank], all.cell({1, 3, 3}).power.sorted()[rank], 1e-13);
        }
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            const FleetResult one = onTheRamp(changes, 1);
            QVERIFY(std::ranges::equal(first.cells[0].energy.sorted(), one.cells[0].energy.sorted()));
            QVERIFY(std::ranges::equal(first.cells[0].power.sorted(), one.cells[0].power.sorted()));
        }
    }

    /// The figures are those that the first release printed.
    void withNothingOnASeedGivesTheNumbersThatItAlwaysGave()
    {
        for (const SettingChanges& idle :
             {SettingChanges(),
              SettingChanges{{"service", "fast"}, {"shared", "clock,delay"}, {"lost-fill", "zero"}}}) {
            const FleetResult result = onTheRamp(idle);
            CHECK_NEAR(100 * result.cell({0, 5, 4}).energy.mean(), 0.024528362812560767, 1e-11);
            CHECK_NEAR(100 * result.cell({1, 2, 1}).power.least(), -1.1002990722656314, 1e-11);
        }
    }

    void creditOnTheRampFollowsFromItsFirstWindow()
    {
        // From the disturbance, the mean of the first 6 s is (1.4 + 3.22) / 6, and 240 ms of delay takes 0.24
        // off the top.
        const FleetResult result = onTheRamp({{"service", "fast"},
                                              {"delay", "240ms"},
                                              {"gain-error", "0%"},
                                              {"intervals", "20ms"},
                                              {"rule", "trapezoid"},
                                              {"sites", "1"},
                                              {"offset-error", "5%"}});
        const double referenceS = 4.62 - 0.02 * 0.02 / 2.8 / 2;
        CHECK_NEAR(result.credits[0].sound.least(), (1.4 + 2.98) / referenceS - 1, 1e-9);
        CHECK_NEAR(result.credits[0].sound.most(), result.credits[0].sound.least(), 1e-12);
    }

    void normalDrawsAndGapsHaveTheirDistributions()
    {
        RandomPool pool;
        pool.restart(7);
        constexpr int draws = 1'000'000;
        const auto checkShare = [](double seen, double chance) {
            CHECK_NEAR(seen / draws, chance, 4.5 * std::sqrt(chance * (1 - chance) / draws) + 1e-12);
        };
        std::vector<double> values(draws);
        std::ranges::generate(values, [&] { return pool.normal(); });
        for (const double limit : {-3.8, -3.0, -1.0, -0.1, 0.0, 0.25, 2.0, 3.44, 4.0})
            checkShare(
                static_cast<double>(std::ranges::count_if(values, [&](double value) { return value > limit; })),
                std::erfc(limit / std::sqrt(2)) / 2);
        for (const double chance : {0.0005, 0.01, 0.6}) {
            const GeometricGaps gaps(chance);
            std::ranges::generate(values, [&] { return gaps.of(pool.word()); });
            for (const double gap : {1.0, 2.0, 10.0, 300.0, 1023.0})
                checkShare(static_cast<double>(
                               std::ranges::count_if(values, [&](double value) { return value > gap; })),
                           std::pow(1 - chance, gap));
        }
    }

    void badConditionsAreExplained()
    {
        CHECK_FAILS(onTheRamp({{"loss", "100%"}}), "99%");
        CHECK_FAILS(onTheRamp({{"shared", "offset"}}), "offset");
        CHECK_FAILS(onTheRamp({{"service", "rapid"}}), "rapid");
        CHECK_FAILS(onTheRamp({{"rules", "mass-9"}}), "mass-9");
        CHECK_FAILS(onTheRamp({{"start", "72s"}, {"clock-error", "3s"}}), "past the end of the recording");
        QCOMPARE(failureOf([] { onTheRamp({{"rules", "mass-8"}, {"service", "slow"}}); }).settingKey,
                 "service");
        const auto warned = [](const SettingChanges& changes) {
            return joined(runExample("fleet", "ramp", changes).warnings);
        };
        CHECK_CONTAINS(warned({{"shared", "clock"}}), "no effect");
        CHECK_CONTAINS(warned({{"clock-error", "1s"}, {"window", "relative"}}), "cancels");
        CHECK_CONTAINS(warned({{"delay-spread", "100ms"}}), "mean delay is longer");
        CHECK_CONTAINS(warned({{"show", "credit"}}), "needs a service");
        CHECK_CONTAINS(warned({{"service", "fast"}, {"short-by", "3%"}}), "perfect meters would pass it");
        CHECK_CONTAINS(warned({{"service", "very_fast"}, {"rules", "mass-8"}}),
                       "1 s a window of the service holds fewer than three");
    }
};

FCAS_TEST_SUITE(FieldFleetTest)
#include "FieldFleetTest.moc"
