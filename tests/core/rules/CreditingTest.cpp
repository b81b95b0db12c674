#include "core/rules/Crediting.h"

#include "core/studies/fleet/CreditReference.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

constexpr double stepS = 0.02;
constexpr double disturbanceS = 30;

/// Frequency steps out of its band, and steps back some samples later.
struct Excursion {
    int samplesToRecovery;
    double sign = 1;
    /// The helpful response, against seconds from the disturbance.
    Curve responseMw;

    double recoveryS() const { return stepS * samplesToRecovery; }

    RecordingPtr recording() const
    {
        const auto after = [](double t) { return t - disturbanceS + stepS / 2; };
        return recordingOf(
            [&](double t) { return after(t) > 0 && after(t) < recoveryS() ? 50 - sign * 0.5 : 50; },
            [&](double t) { return after(t) > 0 ? sign * responseMw(t - disturbanceS) : 0; }, 130);
    }
};

struct Credits {
    double verification;
    double sampling;
    double fleet;
};

Credits creditsFor(const RecordingPtr& recording, const QString& rules)
{
    const fleet::FleetSettings settings{
        .response = fleet::Response::Recorded, .ruleSet = rules, .service = "fast"};
    const fleet::Site site(recording, settings, 60);
    const QJsonObject verified = runOn("verify", {recording}, {{"rules", rules}, {"rule", "boole"}}).json;
    const QJsonObject sampled =
        runOn("sampling", {recording}, {{"rules", rules}, {"intervals", "1s"}, {"rule", "boole"}}).json;
    return {
        verified["services"]["fast"]["delivered_mw"].toDouble(missing),
        sampled["profiles"][0]["credit_mw"].toDouble(missing),
        fleet::CreditReference(site, stepS, Rule::Boole, fleet::Crediting::from(settings)).referenceCreditMw};
}

} // namespace

class CreditingTest : public QObject {
    Q_OBJECT

private slots:
    void aShortLastWindowCountsInEveryStudyOnceItHoldsThreeSamples()
    {
        // The response falls from 10 MW to 1.5 MW as the second window opens, so that window is worth 3 MW.
        const auto falling = [](double t) { return t < 5.99 ? 10 : 1.5; };
        const Credits counted = creditsFor(Excursion{302, 1, falling}.recording(), "mass-6");
        const Credits passedOver = creditsFor(Excursion{301, 1, falling}.recording(), "mass-6");
        for (const auto study : {&Credits::verification, &Credits::sampling, &Credits::fleet}) {
            CHECK_NEAR(counted.*study, 3, 1e-6);
            // Boole's rule gives the first window's last sample a weight of 14/45 of a step.
            CHECK_NEAR(passedOver.*study, 2 * (60 - 8.5 * stepS * 14 / 45) / 6, 1e-6);
        }
    }

    void theThreeStudiesGiveTheClosedFormOnRandomEvents()
    {
        std::mt19937 random(24);
        const auto between = [&](double least, double most) {
            return least + (most - least) * static_cast<double>(random()) / std::mt19937::max();
        };
        for (int trial = 0; trial < 60; ++trial) {
            // Half recover within a few samples of the second window's start.
            const int samples =
                trial % 2 == 0 ? 297 + static_cast<int>(random() % 8) : 100 + static_cast<int>(random() % 3500);
            const double startMw = between(5, 10);
            const double mwPerS = between(-0.08, 0.5);
            const Excursion event{samples, trial % 3 == 0 ? -1.0 : 1.0,
                                  [=](double t) { return startMw + mwPerS * t; }};
            const bool isVersion8 = random() % 2 == 0;

            // The mean of a straight line is its value half way along.
            const double fromS = isVersion8 ? 1 : 0;
            const double endS =
                samples >= 302 ? std::min(60.0, event.recoveryS()) : std::min(6.0, event.recoveryS());
            double expectedMw = 2 * event.responseMw((fromS + std::min(6.0, endS)) / 2);
            if (endS > 6)
                expectedMw = std::min(expectedMw, 2 * event.responseMw((6 + endS) / 2));
            if (isVersion8)
                expectedMw = std::min(expectedMw, std::max(event.responseMw(fromS), event.responseMw(endS)));

            const Credits found = creditsFor(event.recording(), isVersion8 ? "mass-8" : "mass-6");
            CHECK_NEAR(found.verification, expectedMw, 1e-6);
            CHECK_NEAR(found.sampling, expectedMw, 1e-6);
            CHECK_NEAR(found.fleet, expectedMw, 1e-6);
        }
    }

    void aRemnantThatASlowMeterPassesOverIsNotCalledItsError()
    {
        // At 1 s the half second after 6 s holds one reading. Up to there the response is flat, so it is read
        // exactly.
        const RecordingPtr recording =
            Excursion{325, 1, [](double t) { return t < 6.01 ? 10 : 1; }}.recording();
        const QJsonValue profile = runOn("sampling", {recording},
                                         {{"intervals", "1s"}, {"rule", "trapezoid"}, {"window", "universal"}})
                                       .json["profiles"][0];
        QVERIFY(profile["credit_mw"].toDouble() < 3);
        CHECK_NEAR(profile["cells"][0]["credit_errors_pct"][0].toDouble(missing), 0, 1e-6);
    }

    void onlyALaterWindowThatRecoveryHasCutCanBeARemnant()
    {
        using State = CreditWindow::State;
        const Service service{.windows = {{{0, 1}, 2}, {{1, 6}, 2}}};
        const auto states = [&](std::optional<double> recoveryS, double intervalS) {
            std::vector<State> found;
            for (const CreditWindow& window : placeWindows(service, 10, recoveryS, Polls{10, intervalS}))
                found.push_back(window.state);
            return found;
        };
        QVERIFY(states({}, 0.5) == (std::vector{State::Counts, State::Counts}));
        QVERIFY(states({}, 3) == (std::vector{State::Sparse, State::Sparse}));
        QVERIFY(states(11.9, 0.5) == (std::vector{State::Counts, State::Remnant}));
        QVERIFY(states(12, 0.5) == (std::vector{State::Counts, State::Counts}));
        QVERIFY(states(10.6, 0.5) == (std::vector{State::Sparse, State::AfterRecovery}));
    }

    void aWindowThatCannotBeMeasuredLeavesNoCreditInAnyOrder()
    {
        for (const std::vector<double>& worths : {std::vector{missing, 3.0}, {3.0, missing}, {}}) {
            CreditTally tally;
            tally.addPeak(1);
            for (const double mw : worths)
                tally.addWindow(mw);
            QVERIFY(std::isnan(tally.creditMw(true)) && std::isnan(tally.creditMw(false)));
        }
    }
};

FCAS_TEST_SUITE(CreditingTest)
#include "CreditingTest.moc"
