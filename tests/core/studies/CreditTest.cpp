#include "tests/support/Testing.h"

#include <numbers>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// The disturbance is at 30 s.
double tripHz(double t)
{
    return t < 29.99 ? 50 : 49.5;
}

QJsonValue profileOf(const std::vector<RecordingPtr>& recordings, SettingChanges changes, int index = 0)
{
    changes.insert(changes.begin(),
                   {{"intervals", "1s"}, {"rule", "trapezoid"}, {"window", "relative,universal"}});
    return runOn("sampling", recordings, changes).json["profiles"][index];
}

/// It rises by 1 MW each second from the disturbance, and so holds 18 MWs in the first 6 s.
RecordingPtr rising(double clockAheadS = 0, double durationS = 100)
{
    Recording made = *recordingOf(tripHz, [](double t) { return std::max(0.0, t - 30); }, durationS);
    made.clock.startS = clockAheadS;
    return std::make_shared<const Recording>(made);
}

} // namespace

class CreditTest : public QObject {
    Q_OBJECT

private slots:
    void creditFollowsTheWindowThatBinds()
    {
        // Half a second late, the first window's mean is 3.5 MW in place of 3.
        const QJsonValue first = profileOf({rising()}, {});
        CHECK_NEAR(first["credit_mw"].toDouble(), 6, 1e-9);
        CHECK_NEAR(first["cells"][0]["credit_errors_pct"][25].toDouble(), 100 * 0.5 / 3, 1e-6);

        // Here the second binds, with a mean of 37 MW, and a late window loses where it would have gained.
        const QJsonValue second =
            profileOf({recordingOf(tripHz, [](double t) { return t < 29.99 ? 0 : 100 - t; }, 100)}, {});
        CHECK_NEAR(second["credit_mw"].toDouble(), 74, 1e-9);
        CHECK_NEAR(second["cells"][0]["credit_errors_pct"][25].toDouble(), -100 * 0.5 / 37, 1e-6);
        CHECK_NEAR(second["cells"][0]["errors_pct"][25].toDouble(), -100 * 0.5 / 67, 1e-6);
        CHECK_NEAR(profileOf({rising()}, {{"rules", "mass-8"}})["credit_mw"].toDouble(), 7, 1e-9);
    }

    void aShortRecordHasAnEnergyErrorButNoCredit()
    {
        const QJsonValue brief = profileOf({rising(0, 50)}, {});
        QVERIFY(brief["credit_mw"].isNull() && brief["cells"][0]["credit_errors_pct"].isNull());
        CHECK_NEAR(brief["reference_mws"].toDouble(), 18, 1e-9);
    }

    void aSharedWindowCountsEachClock()
    {
        const std::vector providers{rising(0.4), rising(1), rising(0.1), rising(3600)};
        const SettingChanges shared{{"shared-window", "on"}};
        const std::vector three(providers.begin(), providers.end() - 1);
        CHECK_NEAR(profileOf(three, shared, 0)["clock_error_s"].toDouble(), 0, 1e-9);
        const QJsonValue ahead = profileOf(three, shared, 1);
        CHECK_NEAR(ahead["clock_error_s"].toDouble(), 0.6, 1e-9);
        CHECK_NEAR(ahead["clock_error_pct"].toDouble(), 100 * (5.4 * 5.4 / 36 - 1), 1e-3);
        const QJsonValue behind = profileOf(three, shared, 2);
        CHECK_NEAR(behind["cells"][1]["errors_pct"][0].toDouble(), 100 * 0.3 / 3, 1e-6);
        CHECK_NEAR(behind["cells"][0]["errors_pct"][0].toDouble(), 0, 1e-6);
        CHECK_CONTAINS(joined(runOn("sampling", providers, shared).warnings), "another event");
        QCOMPARE(runOn("sampling", {rising(), rising(60)}, shared).json["profiles"].toArray().size(), 1);
        CHECK_NEAR(profileOf({rising()}, {{"clock-error", "-300ms"}})["clock_error_pct"].toDouble(), 10, 1e-6);
    }

    void stressIsAShareOfTheResponse()
    {
        // Over whole periods, the integral of t sin(wt) is -t / w.
        const double stressedMws = 18 - 0.3 * 6 * 0.6 / (2 * std::numbers::pi);
        CHECK_NEAR(profileOf({rising()}, {{"stress", "30%"}})["reference_mws"].toDouble(), stressedMws, 1e-4);
        CHECK_CONTAINS(runOn("sampling", {rising()}, {{"stress", "30%"}}).source, "synthetic sinusoid");
        CHECK_FAILS(profileOf({rising()}, {{"stress", "30%"}, {"stress-period", "50ms"}}), "cannot carry");
    }

    void theDisturbanceTimeCanBeSet()
    {
        CHECK_NEAR(profileOf({rising()}, {{"disturbance-time", "29s"}})["reference_mws"].toDouble(), 12.5,
                   1e-3);
    }
};

FCAS_TEST_SUITE(CreditTest)
#include "CreditTest.moc"
