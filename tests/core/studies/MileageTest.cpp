#include "core/stats/Correlation.h"
#include "core/studies/mileage/Metering.h"
#include "tests/support/Testing.h"

#include <Eigen/Dense>

#include <numbers>
#include <random>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::mileage;

namespace {

Totals meter(const Weights& weights, const std::vector<std::pair<double, double>>& samples)
{
    Meter counting(weights);
    for (const auto& [hz, mw] : samples)
        counting.add(hz, mw);
    return counting.totals();
}

MileageSettings settingsWith(const SettingChanges& changes)
{
    return declareSettings().with(changes).as<MileageSettings>();
}

Metering meteringOf(const Inputs& inputs, const SettingChanges& changes)
{
    Job job;
    return meterAll(inputs, settingsWith(changes), job);
}

/// The model as the method states it, matrix inverse and all, by fourth-order Runge-Kutta in steps of 1 ms.
Run fineSteps(const GridSettings& settings, const std::vector<double>& droops,
              const std::vector<double>& disturbance, double deadbandHz)
{
    using Eigen::MatrixXd;
    using Eigen::VectorXd;
    const auto n = static_cast<Eigen::Index>(droops.size());
    const double y = 2;
    const double speed = 2 * std::numbers::pi * 60;
    const double deadband = 2 * std::numbers::pi * deadbandHz;
    const MatrixXd lines =
        settings.coupling * y * (static_cast<double>(n) * MatrixXd::Identity(n, n) - MatrixXd::Ones(n, n));
    const MatrixXd toLine = (lines + y * MatrixXd::Identity(n, n)).inverse() * y;
    VectorXd state = VectorXd::Zero(2 * n);
    Run run{{{0}}, {{0}}};
    for (const double pushMw : disturbance) {
        const auto slope = [&](const VectorXd& at) -> VectorXd {
            VectorXd result(2 * n);
            const VectorXd power = y * (at.head(n) - toLine * at.head(n));
            for (Eigen::Index station = 0; station < n; ++station) {
                const double seen = at[n + station] - std::clamp(at[n + station], -deadband, deadband);
                result[station] = at[n + station];
                result[n + station] = speed / 8 *
                                      (-droops[static_cast<std::size_t>(station)] * seen / speed -
                                       power[station] + (station == 0 ? pushMw : 0));
            }
            return result;
        };
        for (int step = 0; step < 50; ++step) {
            const VectorXd k1 = slope(state);
            const VectorXd k2 = slope(state + 0.0005 * k1);
            const VectorXd k3 = slope(state + 0.0005 * k2);
            state += 0.001 / 6 * (k1 + 2 * k2 + 2 * k3 + slope(state + 0.001 * k3));
        }
        run.powerMw[0].push_back(y * (state[1] - toLine.row(1).dot(state.head(n))));
        run.deviationHz[0].push_back(toLine.row(1).dot(state.tail(n)) / (2 * std::numbers::pi));
    }
    return run;
}

} // namespace

class MileageTest : public QObject {
    Q_OBJECT

private slots:
    void aCaseWorkedOnPaper()
    {
        // df: -1, +2, 0, -1 (tenths); dP: +3, +1, -2, -4. With weights 3/4 and 1/4 the weighted df is 0, -3/4,
        // +5/4, +1/2.
        const Totals totals =
            meter(Weights::given({3, 1}), {{50, 10}, {49.9, 13}, {50.1, 14}, {50.1, 12}, {50, 8}});
        QCOMPARE(totals.movement, 10.0);
        QCOMPARE(totals.net, 3.0 - 1 - 4);
        QCOMPARE(totals.weightedNet, 1.0 + 2 + 4);
        const Weights paper = Weights::exponential(0.5, 0.05, WeightForm::Truncated);
        QCOMPARE(paper.values.size(), 50U);
        CHECK_NEAR(paper.values[0], (1 - std::exp(-0.1)) / (1 - std::exp(-5)), 1e-12);
    }

    void theMeterEqualsTheFormulaWrittenOut()
    {
        std::mt19937 random(8);
        std::vector<std::pair<double, double>> samples(600);
        std::ranges::generate(samples, [&] {
            return std::pair{std::normal_distribution()(random), std::normal_distribution()(random)};
        });
        for (const auto& [form, reach] :
             {std::pair{WeightForm::Truncated, 15U}, {WeightForm::Recursive, 600U}}) {
            double expected = 0;
            for (std::size_t t = 1; t < samples.size(); ++t) {
                double weighted = 0;
                for (std::size_t i = 1; i <= reach && i < t; ++i)
                    weighted += std::exp(-static_cast<double>(i - 1) / 3) *
                                (samples[t - i].first - samples[t - i - 1].first);
                expected -= (weighted > 0   ? 1
                             : weighted < 0 ? -1
                                            : 0) *
                            (samples[t].second - samples[t - 1].second);
            }
            CHECK_NEAR(meter(Weights::exponential(0.3, 0.1, form), samples).weightedNet, expected, 1e-9);
        }
    }

    void gapsFlatSignalsAndUnevenStepsAreReportedAndNeverNaN()
    {
        const auto reportOf = [](const QByteArray& rows) {
            return runOn("mileage", {std::make_shared<const Recording>(importText("t,f,p\n" + rows))},
                         {{"capacity", "2"}});
        };
        const Report gappy = reportOf("0,50,0\n1,49.9,1\n2,49.8,2\n9,49,90\n10,48.9,91\n11,48.8,\n12,48.7,7\n");
        QCOMPARE(gappy.json["mileage"], 1.5);
        QCOMPARE(gappy.json["net_mileage_mw"], 3);
        QCOMPARE(gappy.json["weighted_net_mileage_mw"], 1);
        CHECK_CONTAINS(joined(gappy.warnings), "Gap in time");
        const Report flat = reportOf("0,50,1\n1,50,3\n2.4,50,1\n3,50,3\n4,50,1\n");
        QCOMPARE(flat.json["weighted_net_mileage_mw"], 0);
        CHECK_CONTAINS(joined(flat.warnings), "Frequency never changes");
        CHECK_CONTAINS(joined(flat.warnings), "unevenly spaced");
    }

    void billsSumToZeroInEveryPeriodAndLoadsCountAsNegativeGeneration()
    {
        const Recording recording =
            importText("t,f,A,B,Load\n0,50,0,0,9\n1,49.9,1,0,8\n2,49.8,2,-1,6\n3,49.7,3,-2,4\n4,49.6,7,-3,2\n");
        const Metering result =
            meteringOf({{std::make_shared<const Recording>(recording)}},
                       {{"columns", "all"}, {"loads", "Load"}, {"period", "2s"}, {"capacity", "1,1,7"}});
        QCOMPARE(result.accounts[2].mileage(), 1.0);
        const std::array<std::array<double, 2>, 3> earned{{{1, 5}, {-1, -2}, {2, 4}}};
        for (std::size_t station = 0; station < 3; ++station) {
            CHECK_NEAR(result.accounts[station].billsMw[0], earned.at(station)[0] - 2.0 / 3, 1e-12);
            CHECK_NEAR(result.accounts[station].billsMw[1], earned.at(station)[1] - 7.0 / 3, 1e-12);
        }
        QCOMPARE(result.opposites[0].totals.movement, result.opposites[1].totals.movement);
        QCOMPARE(result.opposites[0].totals.weightedNet, -result.opposites[1].totals.weightedNet);
    }

    void thePerformanceFactorScoresItsThreeParts()
    {
        const auto wave = [](double t) { return std::sin(t / 37) + std::sin(t / 11); };
        const Trace signal = sampled(wave, 590, 2);
        CHECK_NEAR(*performanceOf(signal, sampled([&](double t) { return 40 + wave(t); }, 590, 2), {}).factor,
                   1, 1e-9);
        CHECK_NEAR(*performanceOf(signal, sampled([&](double t) { return 0.4 * wave(t); }, 590, 2), 0).factor,
                   (2 + 0.4) / 3, 1e-9);
        // Thirty seconds late and far off its baseline: full correlation, 0.9 for delay, and nothing for
        // precision.
        CHECK_NEAR(
            *performanceOf(signal, sampled([&](double t) { return 9 + wave(t - 30); }, 400, 2), 0).factor,
            1.9 / 3, 1e-9);
        const Performance flat = performanceOf(sampled([](double) { return 1; }, 590, 2), signal, {});
        QVERIFY(!flat.factor && flat.skipped == 2);
    }

    void theSimulatorSettlesWhereTheDroopsShareTheLoad()
    {
        const MileageSettings settings =
            settingsWith({{"stations", "8"}, {"least-droop", "5"}, {"station-power", "3"}});
        const Grid grid(settings);
        const Run run = grid.run(std::vector(2000, 0.2), 0, Job());
        const double total = std::accumulate(grid.droops().begin(), grid.droops().end(), 0.0);
        CHECK_NEAR(run.deviationHz[3].back(), 60 * 0.2 / 3 / total, 1e-9);
        CHECK_NEAR(run.powerMw[3].back(), -0.2 * grid.droops()[3] / total, 1e-9);
        CHECK_NEAR(Distribution(grid.disturbanceMw(100, 0)).standardDeviation(), 0.005 * 24, 1e-12);
    }

    void theSimulatorAgreesWithAFineStepIntegrator()
    {
        for (const auto& [coupling, deadbandHz] : {std::pair{"10", 0.0}, {"0.01", 0.0}, {"10", 0.005}}) {
            const MileageSettings settings = settingsWith({{"stations", "5"}, {"coupling", coupling}});
            const Grid grid(settings);
            const std::vector<double> disturbance = grid.disturbanceMw(8, 0);
            const Run run = grid.run(disturbance, deadbandHz, Job());
            const Run fine = fineSteps(settings, grid.droops(), disturbance, deadbandHz);
            // The exponential is exact. A deadband is held over each step, which is good to a couple of
            // percent.
            const double share = deadbandHz > 0 ? 0.02 : 1e-7;
            for (std::size_t step = 0; step <= disturbance.size(); ++step) {
                CHECK_NEAR(run.powerMw[1][step], fine.powerMw[0][step],
                           share * std::abs(Distribution(fine.powerMw[0]).furthestFromZero()));
                CHECK_NEAR(run.deviationHz[1][step], fine.deviationHz[0][step],
                           share * std::abs(Distribution(fine.deviationHz[0]).furthestFromZero()));
            }
        }
    }

    SLOW void netMileageRanksByDroopAtBothCouplings()
    {
        int firstCameLast = 0;
        for (const char* coupling : {"10", "0.01"}) {
            for (int seed = 1; seed <= 4; ++seed) {
                const Metering result =
                    meteringOf({}, {{"coupling", coupling}, {"seed", QString::number(seed)}});
                QVERIFY(result.rankCorrelation >= 0.99);
                firstCameLast +=
                    std::ranges::min_element(result.accounts, {}, &Account::billedMw) == result.accounts.begin()
                        ? 1
                        : 0;
            }
        }
        QVERIFY(firstCameLast >= 7);
        CHECK_NEAR(
            *rankCorrelation(std::array{1.0, 2.0, 3.0, 4.0, 5.0}, std::array{1.0, 30.0, 20.0, 50.0, 40.0}),
            1 - 6.0 * 4 / (5 * 24), 1e-12);
    }

    void robustnessIsZeroForIdealMetersAndGrowsWithTheirFaults()
    {
        const SettingChanges changes{{"stations", "12"}, {"length", "10s"},       {"robustness", "on"},
                                     {"trials", "6"},    {"trial-length", "60s"}, {"intervals", "50ms,200ms"}};
        const OutcomeGrid bills = meteringOf({}, changes).robustness->bills;
        QCOMPARE(bills.at(0, 0).most(), 0.0);
        QVERIFY(bills.at(1, 0).mean() > 0 && bills.at(2, 0).mean() > bills.at(1, 0).mean());
        QVERIFY(bills.at(5, 0).mean() > bills.at(4, 0).mean());
        Job oneThread(1);
        QCOMPARE(meterAll({}, settingsWith(changes), oneThread).robustness->bills.cells.back().mean(),
                 bills.cells.back().mean());
    }

    void aVerdictNeedsMoreThanChance()
    {
        std::mt19937 random(21);
        std::normal_distribution normal;
        const auto verdictOf = [&](double mwPerHz, double stepS, double lagS) {
            double hz = 0;
            double driftMw = 0;
            const Trace frequency = sampled(
                [&](double) { return 50 + (hz = 0.9 * hz + 0.004 * normal(random)); }, 600 * stepS, stepS);
            const auto power = [&](double t) {
                return 50 + mwPerHz * (frequency.at(std::max(0.0, t - lagS)) - 50) +
                       (driftMw = 0.8 * driftMw + 0.05 * normal(random));
            };
            const Report report = runOn(
                "mileage", {recordingOf([&](double t) { return frequency.at(t); }, power, 600 * stepS, stepS)},
                {{"capacity", "100"}});
            return report.json["stations"][0]["verdict"].toString() +
                   (report.undermining.isEmpty() ? "" : " unweighted");
        };
        QCOMPARE(verdictOf(-100, 4, 0), "helped unweighted");
        QCOMPARE(verdictOf(100, 4, 0), "harmed unweighted");
        QCOMPARE(verdictOf(-100, 0.1, 0.2), "helped");
        QCOMPARE(verdictOf(100, 0.1, 0.2), "harmed");
        int wrong = 0;
        for (int trial = 0; trial < 200; ++trial)
            wrong += verdictOf(0, trial % 2 == 0 ? 0.1 : 4, 0).startsWith("neither") ? 0 : 1;
        // Ten are expected, and over twenty would happen once in 800 times.
        QVERIFY2(wrong <= 20, qPrintable(QString::number(wrong)));
        CHECK_CONTAINS(runOn("mileage", {recordingOf(checkFrequencyHz, checkPowerMw, 20, 1)}).findings.front(),
                       "too short");
    }

    void robustnessRunsOnRecordings()
    {
        // On a steady fall in frequency, every meter that can see the fall credits the whole rise in power.
        const RecordingPtr ramp =
            recordingOf([](double t) { return 50.1 - 0.002 * t; },
                        [](double t) { return t < 10 || t > 90 ? std::clamp(t, 10.0, 90.0) : t; }, 100, 0.1);
        const Report report = runOn("mileage", {ramp},
                                    {{"capacity", "100"},
                                     {"robustness", "on"},
                                     {"trials", "5"},
                                     {"frequency-noises", "0.000001Hz, 0.5Hz"}});
        const Table& table = *report.summary.back();
        QCOMPARE(table.text(0, 0), "As recorded");
        QCOMPARE(table.text(3, 1), "1 s");
        CHECK_NEAR(numberIn(table.rows[3].cells[2]).value_or(missing), 0, 1e-9);
        CHECK_NEAR(numberIn(table.rows[4].cells[2]).value_or(missing), 0, 1e-9);
        // Noise that swamps the fall leaves it a coin toss.
        CHECK_NEAR(numberIn(table.rows[8].cells[2]).value_or(missing), 100, 10);
        CHECK_FAILS(runOn("mileage", {ramp}, {{"robustness", "on"}, {"intervals", "250ms"}}), "not a multiple");
    }

    END_TO_END void aFileOfSignalsAloneGivesTheirMileage()
    {
        const QJsonObject json =
            runFcas({"mileage", writeScratch("signals.csv", "t,monday,tuesday\n0,0,5\n2,1,9\n4,-1,7\n"),
                     "--capacity", "10", "--json"})
                .json();
        CHECK_NEAR(json["stations"][0]["mileage"].toDouble(), 3, 1e-12);
        CHECK_NEAR(json["stations"][1]["mileage"].toDouble(), 0.6, 1e-12);
        QVERIFY(json["stations"][0]["verdict"].isNull());
    }

    END_TO_END void aStreamIsMeteredAsItsFileIs()
    {
        std::mt19937 random(9);
        const auto noisy = [&](double mean) {
            return [&random, mean](double) { return std::normal_distribution(mean, 0.02)(random); };
        };
        QByteArrayList lines = csvOf(*recordingOf(noisy(50), noisy(5), 6000, 0.05)).split('\n');
        lines.remove(50'001, 7);
        const QByteArray text = lines.join('\n');
        const QJsonObject file =
            runFcas({"mileage", writeScratch("stream.csv", text), "--capacity", "10", "--json"}).json();
        const Process stream = runFcas({"mileage", "-", "--capacity", "10", "--json"}, text);
        QCOMPARE(stream.json()["samples"], 120'001 - 7);
        CHECK_CONTAINS(stream.err, "Gap in time: line 50002");
        for (const char* key : {"mileage", "net_mileage_mw", "weighted_net_mileage_mw"})
            CHECK_NEAR(stream.json()[key].toDouble(), file[key].toDouble(missing), 1e-9);
    }

    END_TO_END void pjmSignalsHaveTheirSeparatelyCalculatedMileage()
    {
        NEEDS_FIELD_DATA();
        const auto mileageOf = [](const char* flag, const char* column) {
            return runFcas({"mileage", fieldPath("regulation/pjm-2017-08.csv"), "--capacity", "1", flag, column,
                            "--json"})
                .json()["mileage"]
                .toDouble();
        };
        CHECK_NEAR(mileageOf("--signal", "8/1/2017"), 40.2124, 5e-5);
        CHECK_NEAR(mileageOf("--power", "8/2/2017"), 34.0740, 5e-5);
    }
};

FCAS_TEST_SUITE(MileageTest)
#include "MileageTest.moc"
