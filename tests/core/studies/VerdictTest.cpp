#include "core/studies/verify/Registered.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// The share of full power that the default droop asks for.
double droopShare(double belowHz)
{
    return std::copysign(std::clamp((std::abs(belowHz) - 0.15) / 0.35, 0.0, 1.0), belowHz);
}

/// A droop plant of this size delivers 10 MW of the fast service on the standard ramp.
constexpr double exactMw = 10 * 6 / (2 * 4.6);

RecordingPtr plantOn(const Curve& frequency, double sizeMw, double durationS = 100)
{
    return recordingOf(
        frequency, [=](double t) { return 3 + sizeMw * droopShare(50 - frequency(t)); }, durationS, 0.05);
}

QJsonObject serviceOf(const RecordingPtr& recording, SettingChanges changes = {}, const QString& key = "fast")
{
    changes.insert(changes.begin(), {"enabled", "10"});
    return runOn("verify", {recording}, changes).json["services"][key].toObject();
}

double deepHz(double t)
{
    return std::clamp(50 - 0.125 * (t - 30.01), 49.1, 50.0);
}

QString causesOf(const Curve& power, const SettingChanges& changes = {})
{
    return serviceOf(recordingOf(deepHz, power, 100), changes)["causes"].toVariant().toStringList().join(' ');
}

} // namespace

class VerdictTest : public QObject {
    Q_OBJECT

private slots:
    void theStandardRampHasItsClosedForm()
    {
        using namespace verify;
        const auto onRamp = [](const QString& name, const QString& key, const VerifySettings& settings) {
            const RuleSet rules = parseRuleSet(ruleSetText(name), name);
            return deliveredOnRamp(rules.service(key), rules.rampOf(rules.service(key)), {}, settings);
        };
        CHECK_NEAR(onRamp("mass-6", "fast", {}), 1.5333, 5e-5);
        CHECK_NEAR(onRamp("mass-6", "fast", {.controller = ControllerType::Switching}), 2 * 5.2 / 6, 1e-9);
        CHECK_NEAR(onRamp("mass-8", "fast", {}), 1, 1e-9);
        CHECK_NEAR(onRamp("mass-8", "very_fast", {}), 1, 1e-9);
    }

    void aShallowEventTestsPartOfWhatIsEnabled()
    {
        // It holds at 2/7 of full power from 0.8 s after frequency leaves the band.
        const auto shallow = [](double t) { return std::clamp(50 - 0.125 * (t - 29.9999), 49.75, 50.0); };
        const double tested = 2.0 / 7 * 5.6 / 4.6;
        const QJsonObject fast = serviceOf(plantOn(shallow, exactMw));
        CHECK_NEAR(fast["tested_pct"].toDouble(), 100 * tested, 0.01);
        CHECK_NEAR(fast["asked_mw"].toDouble(), 10 * tested, 0.001);
        QCOMPARE(fast["verdict"], "meets");
        QCOMPARE(serviceOf(plantOn(shallow, 0.96 * exactMw))["verdict"], "meets");
        const QJsonObject strict = serviceOf(plantOn(shallow, 0.96 * exactMw), {{"tolerance", "3%"}});
        QCOMPARE(strict["verdict"], "short");
        // The second window holds 2/7 throughout, so it requires more and falls further short.
        CHECK_NEAR(strict["shortfall_mw"].toDouble(), 0.4 * 2 / 7 * 6 / 4.6, 0.001);
    }

    void anExactPlantAlwaysMeetsAndOneOfSeventyPercentNever()
    {
        std::mt19937 random(13);
        const auto between = [&](double least, double most) {
            return std::uniform_real_distribution(least, most)(random);
        };
        int judged = 0;
        for (int trial = 0; trial < 40; ++trial) {
            const double depthHz = (trial % 2 == 0 ? 1 : -1) * between(0.22, 1.2);
            const double nadirS = between(0.5, 12);
            const double swingHz = between(0, 0.04);
            const double periodS = between(1, 9);
            const Curve frequency = [=](double t) {
                const double age = std::max(0.0, t - 30) / nadirS;
                return 50 - depthHz * age * std::exp(1 - age) + swingHz * std::sin(6.28 * t / periodS);
            };
            const bool isEight = trial % 4 > 1;
            const SettingChanges changes{{"rules", isEight ? "mass-8" : "mass-6"},
                                         {"rule", trial % 3 == 0 ? "simpson" : "trapezoid"}};
            const double sizeMw = isEight ? 10 : exactMw;
            const QJsonObject exact = serviceOf(plantOn(frequency, sizeMw), changes);
            // Nothing is asked if frequency is back in the deadband, but not yet recovered, when the second
            // window opens.
            const double leftS = plantOn(frequency, 0)->event(1).startS;
            if (exact["verdict"].isNull() && std::abs(frequency(leftS + 6) - 50) < 0.15) {
                QVERIFY(exact["delivered_mw"].toDouble() < 1e-9);
                continue;
            }
            ++judged;
            QVERIFY2(exact["verdict"] == "meets",
                     qPrintable(QString::number(trial) + exact["no_verdict_because"].toString()));
            QVERIFY2(serviceOf(plantOn(frequency, 0.7 * sizeMw), changes)["verdict"] == "short",
                     qPrintable(QString::number(trial)));
        }
        QVERIFY(judged > 30);
    }

    void soItIsOnRealEvents_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("column");
        QTest::newRow("NSW") << "nem-2018-08-25.csv" << "NSW";
        QTest::newRow("SA") << "nem-2018-08-25.csv" << "SA";
        QTest::newRow("Britain") << "gb-2019-08-09.csv" << "";
        QTest::newRow("Iberia") << "iberia-2025-04-28.csv" << "";
        QTest::newRow("60 Hz") << "pmu-60hz-event.csv" << "";
    }

    void soItIsOnRealEvents()
    {
        NEEDS_FIELD_DATA();
        QFETCH(QString, file);
        QFETCH(QString, column);
        const Recording real = importFile(fieldPath("frequency/" + file), {{"frequency", column}});
        int judged = 0;
        for (const Event& event : real.events) {
            const double fromS = std::max(0.0, event.startS - 40);
            const Curve frequency = [&](double t) {
                return real.frequency().at(fromS + t) - real.band.nominalHz + 50;
            };
            const double durationS = std::min(110.0, real.durationS - fromS);
            const SettingChanges changes{{"disturbance-time", durationText(event.startS - fromS)}};
            const Report exact =
                runOn("verify", {plantOn(frequency, exactMw, durationS)}, {changes[0], {"enabled", "10"}});
            const QJsonValue verdict = exact.json["services"]["fast"]["verdict"];
            QVERIFY(verdict != "short" && !joined(exact.warnings).contains("sign convention"));
            if (verdict == "meets") {
                QCOMPARE(serviceOf(plantOn(frequency, 0.7 * exactMw, durationS), changes)["verdict"], "short");
                ++judged;
            }
            // The event that is assessed by default must get a verdict, unless the record ends too soon.
            QVERIFY2(verdict == "meets" || &event != &real.event(real.eventNumberAt({})) || durationS < 100,
                     qPrintable(exact.findings.join(' ')));
        }
        QVERIFY(judged > 0 || file.startsWith("iberia"));
    }

    void aSwitchingPlantIsJudgedAsOne()
    {
        const auto dip = [](double t) { return std::clamp(50 - 0.05 * (t - 30.001), 49.7, 50.0); };
        const auto load = [&](double sizeMw) {
            return recordingOf(dip, [=](double t) { return dip(t) <= 49.75 ? sizeMw : 0; }, 100);
        };
        const double sizeMw = 10 * 6 / (2 * 5.2);
        const QJsonObject fast = serviceOf(load(sizeMw), {{"controller", "switching"}});
        CHECK_NEAR(fast["asked_mw"].toDouble(), 10 * 4.01 / 5.2, 1e-6);
        QCOMPARE(fast["verdict"], "meets");
        QCOMPARE(serviceOf(load(0.7 * sizeMw), {{"controller", "switching"}})["verdict"], "short");
        const QJsonObject idle = serviceOf(load(0), {{"controller", "switching"}, {"trigger", "0.4"}});
        QVERIFY(idle["verdict"].isNull());
        CHECK_CONTAINS(idle["no_verdict_because"].toString(), "required nothing");
    }

    void eachKindOfShortfallIsNamed()
    {
        const auto exact = [](double t) { return exactMw * droopShare(50 - deepHz(t)); };
        const auto fading = [&](double t) { return exact(t) * std::clamp((55 - t) / 10, 0.0, 1.0); };
        QCOMPARE(causesOf(exact), "");
        QCOMPARE(causesOf([&](double t) { return exact(t - 1.5); }), "late");
        QCOMPARE(causesOf([&](double t) { return 0.7 * exact(t); }), "too_little");
        QCOMPARE(causesOf([](double) { return 1; }), "too_little");
        QCOMPARE(causesOf(fading), "not_sustained");
        // With frequency held just past full power, this also fits a wider deadband and no limit.
        const auto held = [](double t) { return std::max(deepHz(t), 49.4); };
        const QJsonObject late =
            serviceOf(recordingOf(held, [&](double t) { return exactMw * droopShare(50 - held(t - 1)); }, 100));
        QCOMPARE(late["causes"], QJsonArray{"late"});
        const Report fitted =
            runOn("verify", {recordingOf(held, [&](double t) { return droopShare(50 - held(t - 1)); }, 100)});
        QVERIFY(fitted.json["fit"]["deadband_assumed"].toBool());
        QCOMPARE(causesOf([&](double t) { return 0.6 * exact(t - 2); }), "late too_little");
        // On one steady ramp, a higher droop and a ramp limit give the very same response.
        QCOMPARE(causesOf([](double t) { return exactMw * std::clamp((49.85 - deepHz(t)) / 0.65, 0.0, 1.0); }),
                 "other_droop ramp_limited");
    }

    void anIdealBatteryIsCreditedWithItsSizeInEveryServiceOfVersion8()
    {
        const QJsonObject services =
            runOn("verify", {plantOn([](double t) { return t < 30 ? 50 : 49.4; }, 10, 700)},
                  {{"rules", "mass-8"}})
                .json["services"]
                .toObject();
        QCOMPARE(services.size(), 4);
        for (const QJsonValue service : services)
            CHECK_NEAR(service["delivered_mw"].toDouble(), 10, 1e-9);
    }

    void aCreditAboveThePlantsSizeIsExplained()
    {
        const Report report =
            runOn("verify", {recordingOf(deepHz, [](double t) { return deepHz(t) <= 49.75 ? 10 : 0; }, 100)});
        CHECK_CONTAINS(report.findings.front(), "is credited with 17.");
        CHECK_CONTAINS(report.findings.join(' '), "more than the largest response, which was 10 MW");
    }

    void aRemnantOfTheSecondWindowDoesNotExcuseTheFirst()
    {
        // Frequency holds at full power, and recovers 6.5 s after it left the band.
        const auto brief = [](double t) { return t < 29.99 ? 50 : t < 35.99 ? 49.5 : t < 36.49 ? 49.83 : 50; };
        const QJsonObject fast = serviceOf(
            recordingOf(brief, [&](double t) { return exactMw * droopShare(50 - brief(t - 3)); }, 100));
        QCOMPARE(fast["verdict"], "short");
        CHECK_NEAR(fast["windows"][0]["required_mw"].toDouble(), 10, 1e-9);
        CHECK_NEAR(fast["windows"][0]["delivered_mw"].toDouble(), exactMw, 0.03);
        CHECK_NEAR(fast["shortfall_mw"].toDouble(), 10 - exactMw, 0.03);
        QCOMPARE(fast["windows"][1]["verdict"], "meets");
    }

    void noiseAloneGivesNoVerdict()
    {
        std::mt19937 random(5);
        const auto shallow = [](double t) { return std::max(deepHz(t), 49.8); };
        for (int trial = 0; trial < 20; ++trial) {
            const QJsonObject fast = serviceOf(
                recordingOf(shallow, [&](double) { return std::normal_distribution(0.0, 20.0)(random); }, 100));
            QVERIFY(fast["verdict"] != "meets");
        }
    }

    void anEarlyClockIsNamedAndCanBeCorrected()
    {
        const auto dip = [](double t) {
            return t < 30 ? 50 : 50 - 0.6 * (t - 30) / 4 * std::exp(1 - (t - 30) / 4);
        };
        const auto early = [&](double earlyS) {
            return recordingOf(dip, [=](double t) { return 10 * droopShare(50 - dip(t + earlyS)); }, 100);
        };
        const SettingChanges changes{{"rules", "mass-8"}, {"service", "very_fast"}, {"enabled", "10"}};
        const Report report = runOn("verify", {early(0.7)}, changes);
        CHECK_NEAR(report.json["clock_offset_s"].toDouble(), -0.7, 1e-9);
        CHECK_CONTAINS(report.undermining.join(' '), "at least 700 ms early");
        QVERIFY(!report.findings.join(' ').contains("does not change"));
        SettingChanges corrected = changes;
        corrected.push_back(report.links.at(0).changes.at(0));
        const Report again = runOn("verify", {early(0.7)}, corrected);
        QVERIFY(again.json["clock_offset_s"].isNull());
        CHECK_NEAR(again.json["services"]["very_fast"]["delivered_mw"].toDouble(),
                   serviceOf(early(0), changes, "very_fast")["delivered_mw"].toDouble(), 1e-6);
    }

    void aTripIsMentionedWhicheverWayItGoes()
    {
        for (const double sign : {1.0, -1.0}) {
            const auto frequency = [=](double t) { return 50 + sign * (deepHz(t) - 50); };
            const RecordingPtr plant = recordingOf(
                frequency, [&](double t) { return t < 42 ? 20 + 12 * droopShare(50 - frequency(t)) : 0; }, 100);
            const Report verified = runOn("verify", {plant}, {{"enabled", "10"}});
            CHECK_CONTAINS(verified.findings.join(' ') + verified.undermining.join(' '), "to zero at 42 s");
            QVERIFY(!verified.findings.join(' ').contains("fits a droop"));
            const Report fitted = runOn("fit", {plant});
            CHECK_CONTAINS(fitted.findings.front(), "drops to zero at 42 s");
            QVERIFY(!joined(fitted.warnings).contains("sign convention"));
        }
        // A plant that lowers its output smoothly to zero has run out of room.
        const auto high = [](double t) { return 100 - deepHz(t); };
        const RecordingPtr floored =
            recordingOf(high, [&](double t) { return std::max(0.0, 4 + 12 * droopShare(50 - high(t))); }, 100);
        QCOMPARE(serviceOf(floored)["causes"].toArray(), QJsonArray{"power_limited"});
    }

    void noiseOnPowerDoesNotPassThePeak()
    {
        std::mt19937 random(6);
        for (int trial = 0; trial < 10; ++trial) {
            const RecordingPtr small = recordingOf(
                deepHz,
                [&](double t) {
                    return 7 * droopShare(50 - deepHz(t)) + std::normal_distribution(0.0, 1.5)(random);
                },
                100);
            QVERIFY(serviceOf(small, {{"rules", "mass-8"}})["verdict"] != "meets");
        }
    }

    void aCoarseRecordGetsNoVerdict()
    {
        const auto every = [](double stepS) {
            return recordingOf(deepHz, [](double t) { return 20 * droopShare(50 - deepHz(t)); }, 120, stepS);
        };
        QCOMPARE(serviceOf(every(0.05))["verdict"], "meets");
        for (const double stepS : {0.1, 1.0, 4.0}) {
            const Report report = runOn("verify", {every(stepS)}, {{"enabled", "10"}});
            QVERIFY(report.json["services"]["fast"]["verdict"].isNull());
            QCOMPARE(report.json["services"]["fast"]["delivered_mw"].isNull(), stepS == 4);
            QVERIFY(!report.findings.join(' ').contains("meets"));
        }
    }

    void anAggregationMayBeSlowerAtADiscount()
    {
        const RecordingPtr sum =
            recordingOf(deepHz, [](double t) { return 10 * droopShare(50 - deepHz(t)); }, 100, 0.2);
        const auto with = [&](const QString& sites, const QString& inertia = "0") {
            return serviceOf(sum, {{"rules", "mass-8"}, {"site-count", sites}, {"inertia", inertia}});
        };
        CHECK_NEAR(with("199")["delivered_mw"].toDouble(), 10, 1e-9);
        CHECK_NEAR(with("199")["discounted_mw"].toDouble(), 9.5, 1e-9);
        CHECK_NEAR(with("200")["discounted_mw"].toDouble(), 10, 1e-9);
        QCOMPARE(with("200")["verdict"], "meets");
        QVERIFY(with("1")["verdict"].isNull());
        QVERIFY(with("200", "1")["verdict"].isNull());
    }

    void noiseOnARampNeverMakesAPromptPlantLate()
    {
        for (unsigned seed = 1; seed <= 30; ++seed) {
            std::mt19937 random(seed);
            std::normal_distribution<double> noise;
            const auto trueHz = [](double t) { return 50 - 0.15 * std::clamp(t - 30, 0.0, 4.0); };
            const RecordingPtr plant = recordingOf(
                [&](double t) { return trueHz(t) + 0.001 * noise(random); },
                [&](double t) {
                    return 10 * std::clamp((49.85 - trueHz(t)) / 0.35, 0.0, 1.0) + 0.01 * noise(random);
                },
                130, 0.05);
            const QJsonValue json = runOn("verify", {plant}, {{"enabled", "20"}}).json;
            QCOMPARE(json["services"]["fast"]["causes"], QJsonArray{"too_little"});
            CHECK_NEAR(json["fit"]["deadband_hz"].toDouble(), 0.15, 0.03);
        }
    }

    void ruleSetsOfTheFirstReleaseStillLoad()
    {
        const QJsonObject fast = serviceOf(plantOn(deepHz, 10), {{"rules", casePath("saved/rules-1.toml")}});
        CHECK_NEAR(fast["delivered_mw"].toDouble(), 10, 1e-9);
        QCOMPARE(fast["verdict"], "meets");
        CHECK_FAILS(parseRuleSet(ruleSetText("mass-8").replace("aggregated_step_s = 0.2", ""), "mine.toml"),
                    "aggregated_step_s");
    }

    END_TO_END void aSavedStudyThatWentOnPastRecoveryKeepsItsNumber()
    {
        const auto brief = [](double t) { return t > 29.99 && t < 39.99 ? 49.5 : 50; };
        const QString plant = writeScratch("kept/plant.csv", csvOf(*plantOn(brief, 5)));
        runFcas({"verify", plant, "--no-recovery", "--save", scratchPath("kept/old.fcas")});
        const Process ran = runFcas({"run", scratchPath("kept/old.fcas"), "--json"});
        const QJsonObject study = ran.json()["studies"][0].toObject();
        CHECK_NEAR(study["services"].toObject()["fast"].toObject()["delivered_mw"].toDouble(),
                   2 * 5 * 3.975 / 54, 1e-6);
        CHECK_CONTAINS(ran.out, "Frequency recovered 10 s after");
    }

    void aSlopeIsNotTakenForAResponse()
    {
        const RecordingPtr ramping = recordingOf(deepHz, [](double t) { return 0.5 * t; }, 100);
        const Report report = runOn("verify", {ramping}, {{"enabled", "10"}});
        CHECK_CONTAINS(joined(report.warnings), "sloping");
        CHECK_CONTAINS(report.findings.join(' '), "changes with another choice of baseline");
        CHECK_NEAR(serviceOf(ramping, {{"baseline", "trend"}})["delivered_mw"].toDouble(), 0, 1e-9);
        const Report falling = runOn("verify", {recordingOf(deepHz, [](double t) { return -0.5 * t; }, 100)});
        QVERIFY(!joined(falling.warnings).contains("sign convention"));
        CHECK_CONTAINS(joined(runOn("verify", {plantOn(deepHz, -5)}).warnings), "sign convention");
        QVERIFY(runOn("verify", {plantOn(deepHz, 5)}).warnings.empty());
    }

    void aVerdictThatHangsOnAChoiceSaysSo()
    {
        // A tenth of a second is worth 2% here, as the first window loses full power and gains none.
        const auto findingsAt = [](double lateS) {
            return runOn("verify",
                         {recordingOf(
                             deepHz, [=](double t) { return exactMw * droopShare(50 - deepHz(t - lateS)); },
                             100)},
                         {{"enabled", "10"}})
                .findings.join(' ');
        };
        CHECK_CONTAINS(findingsAt(0), "The verdict does not change");
        CHECK_CONTAINS(findingsAt(0.27), "changes with another choice of disturbance time (100 ms later)");
    }

    void oneReadingDoesNotMakeAFirmPeak()
    {
        const RecordingPtr spiked = recordingOf(
            deepHz, [](double t) { return 6 * droopShare(50 - deepHz(t)) + (std::abs(t - 50) < 0.01 ? 5 : 0); },
            100);
        CHECK_CONTAINS(runOn("verify", {spiked}, {{"rules", "mass-8"}, {"enabled", "10"}}).findings.join(' '),
                       "another choice of peak");
    }

    void goingOnPastRecoveryIsWarnedOf()
    {
        const auto brief = [](double t) { return t > 29.99 && t < 39.99 ? 49.5 : 50; };
        const auto warned = [&](const Curve& frequency) {
            return joined(runOn("verify", {plantOn(frequency, 5)}, {{"recovery", "off"}}).warnings);
        };
        CHECK_CONTAINS(warned(brief), "Frequency recovered 10 s after");
        QCOMPARE(warned(deepHz), "");
    }

    void aGrazeStartsNothingInAnyStudy()
    {
        for (const double grazeS : {27.0, 10.0}) {
            const auto grazed = [=](double t) { return std::abs(t - grazeS) < 0.01 ? 49.849 : deepHz(t); };
            const RecordingPtr plant =
                recordingOf(grazed, [](double t) { return 5 * droopShare(50 - deepHz(t)); }, 100);
            for (const QString command : {"verify", "sampling", "fleet"}) {
                const Report report = runOn(
                    command, {plant}, command == "fleet" ? SettingChanges{{"trials", "10"}} : SettingChanges());
                const QJsonValue holder =
                    command == "sampling" ? report.json["profiles"][0] : QJsonValue(report.json);
                CHECK_NEAR(holder["disturbance_s"].toDouble(), 31.22, 1e-9);
                CHECK_CONTAINS(joined(report.warnings), "marginal excursion");
            }
        }
        const auto startOf = [](const std::vector<double>& hertz) {
            return findEvents({evenTimes(0, 0.1, hertz.size()), hertz}, {}).front().startS;
        };
        CHECK_NEAR(startOf({50, 49.845, 49.86, 49.7}), 0.1, 1e-9);
        CHECK_NEAR(startOf({50, 49.84, 49.86, 49.86, 49.86, 49.7}), 0.5, 1e-9);
        CHECK_NEAR(startOf({50, 49.845, 50}), 0.1, 1e-9);
    }
};

FCAS_TEST_SUITE(VerdictTest)
#include "VerdictTest.moc"
