#include "core/studies/generate/Plant.h"
#include "core/studies/verify/DroopFit.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::verify;

namespace {

Assessment assessOn(const RecordingPtr& recording, const SettingChanges& changes = {})
{
    const auto settings = declareSettings().with(changes).as<VerifySettings>();
    return assess(recording, parseRuleSet(ruleSetText(settings.rules), "rules"), settings);
}

double fastMw(const RecordingPtr& recording, const SettingChanges& changes = {})
{
    return assessOn(recording, changes).services.front().deliveredMw.value_or(missing);
}

/// The window opens 0.01 s into a 2.8 s ramp to 5 MW: 4.61 s at full power, less the sliver before it.
constexpr double checkEnergyMws = 5 * (4.61 - 0.01 * 0.01 / 5.6);
/// The trapezoid rule cuts the corner at the top of the ramp by 0.0001 MWs.
constexpr double cornerMw = 5e-5;

} // namespace

class VerifyTest : public QObject {
    Q_OBJECT

private slots:
    void theCheckProfileDeliversTwiceItsFirstMean()
    {
        const Assessment raise = assessOn(recordingOf(checkFrequencyHz, checkPowerMw, 90));
        CHECK_NEAR(raise.eventTimeS, 20.01, 0.011);
        CHECK_NEAR(raise.baselineSpan.lengthS(), 12, 1e-9);
        CHECK_NEAR(raise.baselineMw, 2, 1e-9);
        CHECK_NEAR(*raise.services[0].deliveredMw, checkEnergyMws / 3, cornerMw);
        CHECK_NEAR(*raise.services[0].windows[1].meanMw, 5, 1e-9);
        QCOMPARE(raise.services[0].binding, 0U);
        QVERIFY(raise.warnings.empty());
        CHECK_NEAR(fastMw(recordingOf([](double t) { return 100 - checkFrequencyHz(t); },
                                      [](double t) { return -checkPowerMw(t); }, 90)),
                   checkEnergyMws / 3, cornerMw);
    }

    void aResponseThatFadesBindsOnTheSecondWindow()
    {
        const Assessment fading = assessOn(recordingOf(
            checkFrequencyHz,
            [](double t) { return t < 21.21 ? 0 : std::clamp(5 - 0.5 * (t - 27.22), 0.0, 5.0); }, 90));
        CHECK_NEAR(*fading.services[0].deliveredMw, 2 * 25.0 / 54, 1e-9);
        QCOMPARE(fading.services[0].binding, 1U);
    }

    void trajectoryAndInertiaAreTakenOut()
    {
        const auto power = [](double t) {
            return checkPowerMw(t) + 0.3 * t + (t > 20.01 && t < 24.01 ? 2 * 1000.0 / 50 * 0.125 : 0);
        };
        Recording unit = *recordingOf(checkFrequencyHz, power, 90);
        unit.channels.push_back({"Target", "kW", sampled([](double t) { return 9000 + 300 * t; }, 90)});
        CHECK_NEAR(
            fastMw(std::make_shared<const Recording>(unit), {{"trajectory", "Target"}, {"inertia", "1000"}}),
            checkEnergyMws / 3, cornerMw);
    }

    void aLateStartFallsBackToThreeSecondsAndSaysSo()
    {
        const Assessment late =
            assessOn(recordingOf([](double t) { return checkFrequencyHz(t + 15); },
                                 [](double t) { return checkPowerMw(t + 15) + (t < 3 ? 9 : 0); }));
        CHECK_NEAR(late.baselineMw, 2, 1e-9);
        CHECK_CONTAINS(joined(late.warnings), "3 s before the disturbance");
    }

    void versionEightCapsAtThePeak()
    {
        const Assessment eight =
            assessOn(recordingOf(checkFrequencyHz, checkPowerMw, 700), {{"rules", "mass-8"}});
        CHECK_NEAR(*eight.services[0].deliveredMw, 5, 1e-9);
        QVERIFY(!eight.services[0].binding);
        CHECK_NEAR(*eight.services[1].deliveredMw, 2 * 5 * 0.51 / 2.8, 1e-9);
        CHECK_NEAR(*eight.services[2].deliveredMw, 5, 1e-9);
        CHECK_NEAR(*eight.services[3].deliveredMw, 5, 1e-9);
    }

    void scalingRestoresWhatTheStandardRampWouldHaveDrawn()
    {
        const auto shallow = [](double t) { return std::max(checkFrequencyHz(t), 49.675); };
        const RecordingPtr droop =
            recordingOf(shallow, [&](double t) { return 5 * std::max(0.0, (49.85 - shallow(t)) / 0.35); }, 90);
        CHECK_NEAR(*assessOn(droop).services[0].windows[1].meanMw, 2.5, 1e-9);
        CHECK_NEAR(fastMw(droop, {{"scaling", "variable"}}), checkEnergyMws / 3, 0.01);

        // This reaches the trigger 2 s after the disturbance, and the standard ramp after 0.8 s.
        const RecordingPtr load = recordingOf([](double t) { return t < 29.99   ? 50
                                                                    : t < 31.99 ? 49.8
                                                                                : 49.7; },
                                              [](double t) { return t < 31.99 ? 0 : 3; }, 100);
        const ServiceResult scaled = assessOn(load, {{"scaling", "switching"}, {"rule", "left"}}).services[0];
        CHECK_NEAR(*scaled.deliveredMw, 2 * 3 * 5.2 / 6, 1e-9);
        QCOMPARE(scaled.windows[1].scale, 1.0);
    }

    void assessmentStopsAtRecoveryUnlessToldNotTo()
    {
        const RecordingPtr brief = recordingOf([](double t) { return t > 29.99 && t < 39.99 ? 49.6 : 50; },
                                               [](double t) { return t > 29.99 && t < 40.01 ? 4 : 0; }, 100);
        CHECK_NEAR(fastMw(brief, {{"recovery", "off"}}), 2 * 4 * 4.01 / 54, 1e-9);
        CHECK_NEAR(fastMw(brief), 8, 1e-9);
    }

    void whatCannotBeAssessedHasNoNumber()
    {
        const Report tooShort = runOn("verify", {recordingOf(checkFrequencyHz, checkPowerMw)});
        QVERIFY(tooShort.json["services"]["fast"]["delivered_mw"].isNull());
        CHECK_CONTAINS(tooShort.findings.front(), "cannot be assessed, because the record ends 58.78 s after");
        const Report gappy = runOn(
            "verify",
            {recordingOf(
                checkFrequencyHz, [](double t) { return t > 40 && t < 41 ? missing : checkPowerMw(t); }, 90)},
            {{"enabled", "5"}});
        CHECK_CONTAINS(gappy.findings.front(), "gap from 40 s to 41 s");
        QVERIFY(gappy.json["services"]["fast"]["shortfall_mw"].isNull());
        const Report contrary =
            runOn("verify", {recordingOf(checkFrequencyHz, [](double t) { return -checkPowerMw(t); }, 90)});
        CHECK_CONTAINS(contrary.findings.front(), "wrong way");
        QVERIFY(contrary.json["fit"].isNull());
        CHECK_FAILS(assessOn(recordingOf([](double) { return 50; }, checkPowerMw)), "no event");
        CHECK_FAILS(assessOn(recordingOf(checkFrequencyHz, checkPowerMw), {{"event-time", "30s"}}),
                    "cannot come after");
    }

    void aKnownDroopAndDelayAreRecoveredUnderNoise()
    {
        std::mt19937 random(4);
        const auto between = [&](double least, double most) {
            return std::uniform_real_distribution(least, most)(random);
        };
        for (int trial = 0; trial < 20; ++trial) {
            const double sign = trial % 2 == 0 ? 1 : -1;
            const double depthHz = between(0.4, 0.9);
            const Curve frequency = [=](double t) {
                return t < 30 ? 50 : 50 - sign * depthHz * (t - 30) / 5 * std::exp(1 - (t - 30) / 5);
            };
            const generate::Plant plant{.deadbandHz = between(0.02, 0.15),
                                        .fullResponseHz = between(0.35, 1),
                                        .delayS = between(0, 1.2),
                                        .noise = 0.02,
                                        .seed = trial};
            const Recording clean =
                generate::drivenProfile("", plant, *recordingOf(frequency, {}, 100), {0, 100});
            const Trace noisyHz = clean.frequency().mapped(
                [&](double, double hz) { return hz + std::normal_distribution(0.0, 0.001)(random); });
            const std::optional<DroopFit> fit = fitDroop(
                assessOn(std::make_shared<const Recording>(syntheticRecording("", noisyHz, clean.power()))));
            QVERIFY(fit && !fit->deadbandAssumed);
            CHECK_NEAR(fit->deadbandHz, plant.deadbandHz, 0.008);
            CHECK_NEAR(fit->delayS, plant.delayS, 0.04);
            CHECK_NEAR(fit->droop(5, 50) / ((plant.fullResponseHz - plant.deadbandHz) / 50), 1, 0.03);
        }
    }

    void whatAFitCannotShowIsSaid()
    {
        const auto fitOf = [](const generate::Plant& plant) {
            return fitDroop(assessOn(
                std::make_shared<const Recording>(generate::inventedProfile("", plant, {.deviationHz = 0.8}))));
        };
        const std::optional<DroopFit> onRamp = fitOf({.delayS = 0.4, .noise = 0.01});
        QVERIFY(onRamp && onRamp->deadbandAssumed);
        CHECK_NEAR(onRamp->delayS, 0.4, 0.03);
        QVERIFY(!fitOf({.shape = generate::Shape::Step, .noise = 0.01}));
    }

    void anEditedRuleSetIsUsedAndItsFaultsHaveLines()
    {
        const QString edited = writeScratch(
            "mine.toml", ruleSetText("mass-6").replace("to_s = 6, factor = 2", "to_s = 6, factor = 1"));
        CHECK_NEAR(fastMw(recordingOf(checkFrequencyHz, checkPowerMw, 90), {{"rules", edited}}),
                   checkEnergyMws / 6, cornerMw);
        const auto faultAfter = [](const char* from, const char* to) {
            return failureOf([&] { parseRuleSet(ruleSetText("mass-6").replace(from, to), "mine.toml"); }).text;
        };
        QCOMPARE(faultAfter("to_s = 8", "too_s = 8"),
                 "mine.toml, line 10: the key \"too_s\" is not known. Was to_s meant?");
        CHECK_CONTAINS(faultAfter("cap = 3", "cap = -3"), "line 26: cap cannot be negative");
        CHECK_CONTAINS(faultAfter("to_s = 8", "to_s = \"8 s\""), "line 10: to_s must be a plain number");
        CHECK_CONTAINS(faultAfter("to_s = 8", "to_s = "), "line 10: this is not valid TOML");
    }
};

FCAS_TEST_SUITE(VerifyTest)
#include "VerifyTest.moc"
