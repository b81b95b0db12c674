#include "core/studies/imbalance/Imbalance.h"
#include "tests/support/Testing.h"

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

    void theBritishEventIsGivenBack()
    {
        NEEDS_FIELD_DATA();
        const Recording recording = importFile(fieldPath("frequency/gb-2019-08-09.csv"));
        const Imbalance found = imbalanceOf(recording, {{"inertia", "210000"}, {"load", "29000"}});
        for (const double timeS : recording.frequency().timesS())
            CHECK_NEAR(found.synthesisedHz.trace().at(timeS), recording.frequency().at(timeS), 0.001);
    }
};

FCAS_TEST_SUITE(ImbalanceTest)
#include "ImbalanceTest.moc"
