#include "tests/support/SimulatedPlant.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;
using bench::Dice;

namespace {

struct Wandering {
    RecordingPtr recording;
    /// What 99% of the imbalance that was fed in stays within.
    double nearlyAllMw;
};

/// An hour of a grid with 100,000 MWs and 20,000 MW, stepped every 50 ms and read every second.
Wandering wanderingGrid(unsigned seed, double memoryS, double reliefMwPerHz, double gainMwPerHz,
                        double sizeMw = 30)
{
    Dice dice(seed);
    std::vector<double> hertz;
    std::vector<double> sizesMw;
    double causeMw = 0;
    double deviationHz = 0;
    double governorsMw = 0;
    const double kept = std::exp(-1 / memoryS);
    for (int second = 0; second <= 3600; ++second) {
        hertz.push_back(50 + deviationHz);
        causeMw = kept * causeMw + sizeMw * std::sqrt(1 - kept * kept) * dice.normal();
        sizesMw.push_back(std::abs(causeMw));
        for (int step = 0; step < 20; ++step) {
            const double beyondHz = std::copysign(std::max(0.0, std::abs(deviationHz) - 0.015), deviationHz);
            governorsMw += 0.05 / 3 * (-gainMwPerHz * beyondHz - governorsMw);
            deviationHz += 0.05 * (causeMw + governorsMw - reliefMwPerHz * deviationHz) / 4000;
        }
    }
    std::ranges::sort(sizesMw);
    return {
        std::make_shared<const Recording>(syntheticRecording("grid", {evenTimes(0, 1, hertz.size()), hertz})),
        sizesMw[3565]};
}

double requirementMw(const RecordingPtr& recording, const SettingChanges& changes)
{
    return runOn("imbalance", {recording}, changes).json["normal_band_requirement_mw"].toDouble();
}

QString mileageVerdict(const bench::Signal& frequencyHz, const bench::Signal& powerMw, Dice& dice)
{
    const bench::Log log = bench::record(
        frequencyHz, powerMw, {.stepS = 0.5, .frequencyResolutionHz = 0.001, .powerNoiseMw = 0.05}, dice);
    const auto recording = std::make_shared<const Recording>(
        syntheticRecording("plant", {log.timesS, log.frequencyHz}, {log.timesS, log.powerMw}));
    return runOn("mileage", {recording}, {{"capacity", "10"}}).json["stations"][0]["verdict"].toString();
}

} // namespace

/// Sentences that name a cause or make a comparison, on inputs whose truth is known.
class TrueSentencesTest : public QObject {
    Q_OBJECT

private slots:
    void theNormalBandIsSizedOnTheCauseWhereGovernorsAreDescribed()
    {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            const double gain = 2000.0 * seed;
            const Wandering grid = wanderingGrid(seed, 60, 600, gain);
            const SettingChanges plain{{"inertia", "100000"}, {"load", "20000"}, {"load-relief", "1.5"}};
            SettingChanges described = plain;
            described.insert(described.end(), {{"existing-gain", QString::number(gain)},
                                               {"existing-deadband", "15mHz"},
                                               {"existing-lag", "3s"}});
            CHECK_NEAR(requirementMw(grid.recording, described), grid.nearlyAllMw, 0.05 * grid.nearlyAllMw);
            QVERIFY(requirementMw(grid.recording, plain) < 0.8 * grid.nearlyAllMw);
        }
    }

    void imbalanceIsCalledProportionalToInertiaOnlyWhereItIs()
    {
        int proportional = 0;
        for (const double memoryS : {0.5, 1.0, 5.0, 30.0, 300.0}) {
            for (const double relief : {0.1, 1.5}) {
                const RecordingPtr recording = wanderingGrid(7, memoryS, 400 * relief, 0, 10).recording;
                const SettingChange load{"load-relief", QString::number(relief)};
                const bool saysSo =
                    joined(runOn("imbalance", {recording}, {load}).warnings).contains("nearly proportional");
                const double growth =
                    requirementMw(recording, {load, {"inertia", "200000"}}) / requirementMw(recording, {load});
                QVERIFY2(saysSo ? growth > 1.7 : growth < 1.9, qPrintable(QString::number(growth)));
                proportional += saysSo ? 1 : 0;
            }
        }
        QVERIFY(proportional > 0 && proportional < 10);
    }

    void twoTracesAreCompared()
    {
        const auto findingsWith = [](double amplitudeHz) {
            const auto swing = [](double sizeHz) {
                return recordingOf([=](double t) { return 50 + sizeHz * std::sin(t / 10); }, {}, 1885, 1);
            };
            return runOn("imbalance", {swing(0.1)},
                         {{"compare", writeScratch("after.csv", csvOf(*swing(amplitudeHz)))}})
                .findings.join(' ');
        };
        // The standard deviation of a sine is its amplitude over the root of two.
        CHECK_CONTAINS(findingsWith(0.05), "is steadier in");
        CHECK_CONTAINS(findingsWith(0.05), "mHz against 70.7 mHz");
        CHECK_CONTAINS(findingsWith(0.2), "less steady");
        CHECK_CONTAINS(findingsWith(0.102), "about as steady");
    }

    void aGapIsNotCalledFreeOfEvents()
    {
        const auto answerFor = [](const Curve& hertz) {
            return runOn("inspect", {recordingOf(hertz)}).findings.front();
        };
        CHECK_CONTAINS(answerFor([](double) { return 50; }), "throughout");
        CHECK_CONTAINS(answerFor([](double t) { return t > 20 && t < 40 ? missing : 50; }), "it has gaps");
    }

    SLOW void oneLargeEventShowsWhoHelped()
    {
        constexpr int cases = 100;
        int helped = 0;
        int harmed = 0;
        int unfounded = 0;
        for (int number = 0; number < cases; ++number) {
            Dice dice(4000 + number);
            const bench::Signal frequencyHz =
                bench::inventEvent(bench::EventKind(number % bench::eventKinds), 1, dice);
            const bench::Signal powerMw = bench::simulate(
                {.delayS = dice.between(0, 0.5), .deadbandHz = 0.015, .lagS = dice.between(0, 3)}, frequencyHz);
            helped += mileageVerdict(frequencyHz, powerMw, dice) == "helped" ? 1 : 0;
            harmed +=
                mileageVerdict(frequencyHz, [&](double t) { return -powerMw(t); }, dice) == "harmed" ? 1 : 0;
            // A plant that ramps to a new target and wanders, with no regard to frequency.
            const double slope = dice.between(-0.03, 0.03);
            double walkMw = 0;
            unfounded += mileageVerdict(
                             frequencyHz, [&](double t) { return slope * t + (walkMw += 0.1 * dice.normal()); },
                             dice) == "neither"
                             ? 0
                             : 1;
        }
        qInfo() << helped << harmed << unfounded;
        QVERIFY(helped >= 0.95 * cases && harmed >= 0.95 * cases);
        // Five are expected, and over twelve would happen once in 700 times.
        QVERIFY(unfounded <= 12);
    }

    void theBritishEventAndASimulatedTripShowWhoHelped()
    {
        NEEDS_FIELD_DATA();
        const auto verdictOn = [](Recording recording) {
            return runOn("mileage", {std::make_shared<const Recording>(std::move(recording))})
                .json["stations"][0]["verdict"]
                .toString();
        };
        const Recording britain = importFile(fieldPath("frequency/gb-2019-08-09.csv"));
        const double startS = britain.event(britain.eventNumberAt({})).startS;
        const Trace frequency = britain.frequency().slice({startS - 60, startS + 300}).shifted(60 - startS);
        QCOMPARE(verdictOn(syntheticRecording("battery", frequency, frequency.mapped([](double, double hz) {
                     return std::clamp((49.85 - hz) / 0.35, 0.0, 1.0);
                 }))),
                 "helped");
        for (const QString unit : {"EG", "RG", "SG", "WG"})
            QCOMPARE(verdictOn(importFile(fieldPath("plant/psse-generator-trip.csv"),
                                          {{"frequency", unit + "_speed_hz"}, {"power", unit + "_power_mw"}})),
                     "helped");
    }

    SLOW void theFleetBlamesTheDelayOnlyWhereTheDelayMatters()
    {
        // On the long dip, the delay costs a hundredth of a percent.
        for (const char* drift : {"0W", "200W", "500W", "2kW"}) {
            for (const auto& [share, trials] : {std::pair{"100%", "500"}, {"95%", "10"}, {"95%", "500"}}) {
                const Report report = runExample(
                    "fleet", "long-dip",
                    {{"share", share}, {"trials", trials}, {"load-drift", drift}, {"intervals", "1s"}});
                const QString words = report.findings.join(' ');
                QVERIFY2(!words.contains(QRegularExpression("main cause is[^.]*delay")) &&
                             !words.contains("The delay counts as error"),
                         qPrintable(words));
            }
        }
    }
};

FCAS_TEST_SUITE(TrueSentencesTest)
#include "TrueSentencesTest.moc"
