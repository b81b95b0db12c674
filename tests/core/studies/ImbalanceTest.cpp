#include "core/studies/imbalance/Imbalance.h"

#include "tests/support/Testing.h"

#include <numbers>
#include <random>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::imbalance;

namespace {

Imbalance imbalanceOf(const Recording& recording, SettingChanges changes = {})
{
    changes.insert(changes.begin(), {{"inertia", "84000"}, {"load", "20000"}});
    Job job;
    return findImbalance(std::make_shared<const Recording>(recording),
                         declareSettings().with(changes).as<ImbalanceSettings>(), job);
}

/// What a steady loss of 100 MW does to 84,000 MWs with 200 MW/Hz of load relief.
double sagHz(double timeS)
{
    return 50 - 0.5 * (1 - std::exp(-timeS * 200 * 50 / 168'000));
}

/// 700 MW lost at 20 s, against 200 MW/Hz of relief and governors of 2,000 MW/Hz with a lag of 5 s: a damped
/// swing.
Curve tripHz(double inertiaMws)
{
    const double stored = inertiaMws / 25;
    const double decay = (200 / stored + 0.2) / 2;
    const double turning = std::sqrt(2200 / (5 * stored) - decay * decay);
    const double finalHz = -700.0 / 2200;
    return [=](double timeS) {
        const double t = std::max(0.0, timeS - 20);
        return 50 + finalHz -
               std::exp(-decay * t) * (finalHz * std::cos(turning * t) +
                                       (700 / stored + decay * finalHz) / turning * std::sin(turning * t));
    };
}

} // namespace

class ImbalanceTest : public QObject {
    Q_OBJECT

private slots:
    void aSteadyLossIsFoundAgain()
    {
        const Imbalance found = imbalanceOf(*recordingOf(sagHz, {}, 300, 0.1));
        CHECK_NEAR(found.power.least(), -100, 0.001);
        CHECK_NEAR(found.power.most(), -100, 0.001);
        CHECK_NEAR(imbalanceOf(*recordingOf([](double t) { return 50 - 0.2232143 * t; }, {}, 2),
                               {{"load-relief", "0"}})
                       .power.mean(),
                   -750, 0.001);
    }

    void otherGridsFollowTheirClosedForms()
    {
        const RecordingPtr sag = recordingOf(sagHz, {}, 300, 0.1);
        CHECK_NEAR(imbalanceOf(*sag, {{"other-inertia", "42000"}}).whatIf->frequencyHz.trace().at(10),
                   sagHz(20), 1e-5);
        CHECK_NEAR(imbalanceOf(*sag, {{"other-load-relief", "1"}}).whatIf->frequencyHz.trace().at(300), 49.75,
                   1e-5);
        // 2,000 MW at 5% is 800 MW/Hz beyond the deadband: 100 = 200 x + 800 (x - 0.015).
        CHECK_NEAR(imbalanceOf(*sag, {{"added-capacity", "2000"}}).whatIf->frequencyHz.trace().at(300),
                   50 - 0.112, 1e-5);
        CHECK_NEAR(imbalanceOf(*sag, {{"added-capacity", "2000"}, {"added-limit", "40"}})
                       .whatIf->frequencyHz.trace()
                       .at(300),
                   50 - 0.3, 1e-5);
    }

    void anyTraceIsGivenBackAndNoGapIsDifferenced()
    {
        std::mt19937 random(7);
        double hz = 50;
        const RecordingPtr noisy = recordingOf(
            [&](double t) {
                return t > 100 && t < 110
                           ? missing
                           : (hz += std::uniform_real_distribution(-0.002, 0.002)(random)) + (t > 105 ? 1 : 0);
            },
            {}, 400, 1);
        const Imbalance found = imbalanceOf(*noisy, {{"load-relief", "0"}});
        QVERIFY(found.largestMisfitHz < 1e-9);
        QVERIFY(found.power.most() <= 0.002 * 3360);
        QVERIFY(imbalanceOf(*noisy, {{"load-relief", "0"}, {"smoothing", "10s"}}).power.standardDeviation() <
                found.power.standardDeviation() / 2);
    }

    void complianceNeedsBothBands()
    {
        const auto qualityWith = [](double hz, double untilS) {
            return imbalanceOf(*recordingOf([=](double t) { return t < untilS ? hz : 50; }, {}, 999, 1))
                .measured;
        };
        QVERIFY(qualityWith(49.8, 10).complies());
        QVERIFY(!qualityWith(49.8, 11).complies());
        QVERIFY(!qualityWith(50.26, 1).complies());
        const QString second = writeScratch("second.csv", "t,f\n0,60\n1,60.2\n");
        QCOMPARE(imbalanceOf(*recordingOf(sagHz), {{"compare", second}}).second->shareInBand(), 0.5);
    }

    void theStartOfATripIsNoPartOfTheRequirement()
    {
        for (const double stepS : {0.05, 1.0}) {
            const Report report =
                runOn("imbalance", {recordingOf(tripHz(100'000), {}, 200, stepS)},
                      {{"inertia", "100000"}, {"load", "20000"}, {"coverage", "100%"}, {"to", "60s"}});
            QCOMPARE(report.json["normal_band_requirement_mw"], 0);
            QVERIFY(report.json["min_mw"].toDouble() < -600);
        }
    }

    void aCoarseMeterIsNamedAndSmoothedOver()
    {
        // A swing of 50 mHz every minute takes 0.05 * |4000 * 2 pi i / 60 + 200| MW.
        const auto reportAt = [](double resolutionHz) {
            const Curve hz = [=](double t) {
                return resolutionHz *
                       std::round((50 + 0.05 * std::sin(2 * std::numbers::pi * t / 60)) / resolutionHz);
            };
            return runOn("imbalance", {recordingOf(hz, {}, 1200, 0.2)},
                         {{"inertia", "100000"}, {"load", "20000"}});
        };
        const double truthMw = 0.05 * std::hypot(4000 * 2 * std::numbers::pi / 60, 200);
        CHECK_NEAR(reportAt(0.01).json["normal_band_requirement_mw"].toDouble(), truthMw, 0.25 * truthMw);
        CHECK_CONTAINS(reportAt(0.01).undermining.join(' '), "resolution, 10 mHz, looks like 200 MW");
        QCOMPARE(reportAt(1e-8).json["normal_band_requirement_mw"], std::ceil(truthMw));
        QVERIFY(reportAt(1e-8).undermining.isEmpty());
    }

    void noisyHeldAndFrozenReadingsAreNamed()
    {
        std::mt19937 random(8);
        const auto swingHz = [](double t) { return 50 + 0.05 * std::sin(2 * std::numbers::pi * t / 60); };
        const auto reportOf = [](const Curve& hz) {
            return runOn("imbalance", {recordingOf(hz, {}, 1200, 0.1)},
                         {{"inertia", "100000"}, {"load", "20000"}});
        };
        const double truthMw = 0.05 * std::hypot(4000 * 2 * std::numbers::pi / 60, 200);
        for (const Report& report :
             {reportOf([&](double t) { return swingHz(t) + std::normal_distribution(0.0, 0.002)(random); }),
              reportOf([&](double t) { return swingHz(std::floor(t + 1e-6)); })}) {
            CHECK_NEAR(report.json["normal_band_requirement_mw"].toDouble(), truthMw, 0.25 * truthMw);
            CHECK_CONTAINS(report.undermining.join(' '), "the meter's and not the grid's");
        }
        CHECK_CONTAINS(
            reportOf([&](double t) { return swingHz(t > 100 && t < 400 ? 100 : t); }).undermining.join(' '),
            "stands still from 100 s");
    }

    void existingGovernorsAreTakenOutAndRespondAgain()
    {
        const RecordingPtr trip = recordingOf(tripHz(100'000), {}, 120, 0.1);
        SettingChanges changes{{"inertia", "100000"}, {"load", "20000"}, {"other-inertia", "50000"}};
        CHECK_CONTAINS(runOn("imbalance", {trip}, changes).undermining.join(' '), "overstates the difference");
        changes.insert(changes.end(), {{"existing-gain", "2000"}, {"existing-lag", "5s"}});
        const Imbalance found = imbalanceOf(*trip, changes);
        for (const double timeS : {21.0, 25.0, 40.0, 100.0}) {
            CHECK_NEAR(found.causeMw->trace().at(timeS), -700, 2);
            CHECK_NEAR(found.whatIf->frequencyHz.trace().at(timeS), tripHz(50'000)(timeS), 0.002);
        }
    }

    void aPeriodIsStudiedByItself()
    {
        const RecordingPtr trip = recordingOf(tripHz(100'000), {}, 120, 0.1);
        QCOMPARE(imbalanceOf(*trip, {{"to", "19s"}}).power.least(), 0.0);
        QCOMPARE(imbalanceOf(*trip, {{"from", "30s"}, {"to", "40s"}}).power.size(), 100);
        CHECK_FAILS(imbalanceOf(*trip, {{"from", "50s"}, {"to", "40s"}}), "not two samples from 50 s to 40 s");
    }

    void theTripInThePsseRecordIsRecovered()
    {
        NEEDS_FIELD_DATA();
        // 3.54 s on 19,130 MVA, over the tenth of a second before governors and voltage-dependent load act.
        const Imbalance found =
            imbalanceOf(importFile(fieldPath("plant/psse-generator-trip.csv")),
                        {{"inertia", "67720"}, {"load-relief", "0"}, {"from", "1.01s"}, {"to", "1.1s"}});
        CHECK_NEAR(found.power.mean(), -664, 0.02 * 664);
    }
};

FCAS_TEST_SUITE(ImbalanceTest)
#include "ImbalanceTest.moc"
