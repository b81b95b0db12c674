#include "tests/support/SimulatedPlant.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;
using bench::Dice;
using bench::EventKind;
using bench::Plant;

namespace {

constexpr double enabledMw = 10;

/// Spoils a sound plant. `startS` is the disturbance time, and `askedMw` the most that the event asks of it.
struct Fault {
    const char* name;
    /// Empty if the program has no name for it.
    const char* cause;
    void (*apply)(Plant& plant, double startS, double askedMw, Dice& dice);
    bool suitsSwitching = true;
};

const std::vector<Fault> faults{
    {"undersized", "too_little", [](Plant& p, double, double, Dice& d) { p.sizeMw *= d.between(0.3, 0.7); }},
    {"other side only", "too_little", [](Plant& p, double, double, Dice&) { p.raiseShare = p.lowerShare = 0; }},
    {"delayed", "late", [](Plant& p, double, double, Dice& d) { p.delayS = d.between(1.3, 4); }},
    {"sluggish", "late",
     [](Plant& p, double, double, Dice& d) { p.lagS = d.between(1, 3), p.secondLagS = d.between(0, 1); }},
    {"higher droop", "other_droop",
     [](Plant& p, double, double, Dice& d) { p.fullResponseHz = d.between(0.8, 1.5); }, false},
    {"wider deadband", "other_droop",
     [](Plant& p, double, double, Dice& d) { p.deadbandHz = d.between(0.22, 0.32); }, false},
    {"headroom", "power_limited",
     [](Plant& p, double, double askedMw, Dice& d) { p.headroomMw = askedMw * d.between(0.25, 0.6); }, false},
    {"ramp limit", "ramp_limited",
     [](Plant& p, double, double askedMw, Dice& d) { p.rampMwPerS = askedMw / d.between(6, 20); }},
    {"stops", "not_sustained",
     [](Plant& p, double startS, double, Dice& d) {
         p.stopS = startS + d.between(2, 14), p.fadeS = d.between(0, 6);
     }},
    {"trips", "tripped",
     [](Plant& p, double startS, double, Dice& d) {
         p.restingMw = d.between(15, 80), p.tripS = startS + d.between(1, 20);
     }},
    {"hydro", "late",
     [](Plant& p, double, double, Dice& d) { p.waterS = d.between(0.7, 2), p.lagS = d.between(0.7, 3); }},
    {"cloud", "", [](Plant& p, double startS, double askedMw, Dice& d) {
         p.restingMw = 40, p.cloudS = startS + d.between(-1, 5), p.cloudLengthS = d.between(5, 15),
         p.cloudMw = askedMw * d.between(0.7, 2);
     }}};

/// Sized from the closed forms of the first window on the standard ramp.
Plant registeredPlant(bool switches)
{
    return switches ? Plant{.sizeMw = enabledMw * 6 / (2 * 5.2), .triggerHz = 0.25}
                    : Plant{.sizeMw = enabledMw * 6 / (2 * 4.6)};
}

Plant soundPlant(bool switches, Dice& dice)
{
    Plant plant = registeredPlant(switches);
    plant.sizeMw *= dice.between(1.05, 1.25);
    plant.restingMw = dice.chance(0.5) ? dice.between(-2, 2) : dice.between(20, 200);
    plant.scanS = dice.chance(0.3) ? 0.1 : 0;
    plant.delayS = dice.between(0, 0.1);
    plant.lagS = dice.between(0, 0.12);
    return plant;
}

RecordingPtr recordingBy(const bench::Meter& meter, const bench::Signal& frequencyHz, const Plant& plant,
                         Dice& dice)
{
    const bench::Log log = bench::record(frequencyHz, bench::simulate(plant, frequencyHz), meter, dice);
    return std::make_shared<const Recording>(
        syntheticRecording("bench", {log.timesS, log.frequencyHz}, {log.timesS, log.powerMw}));
}

using Events = std::function<bench::Signal(int number, Dice& dice)>;

bench::Signal inventedEvent(int number, Dice& dice)
{
    return bench::inventEvent(EventKind(number % bench::eventKinds), dice.chance(0.6) ? 1 : -1, dice);
}

Events realEvents()
{
    std::vector<bench::Signal> events;
    for (const auto& [file, column] : {std::pair{"nem-2018-08-25.csv", "NSW"},
                                       {"nem-2018-08-25.csv", "SA"},
                                       {"nordic-2026-06-01.csv", ""},
                                       {"gb-2019-08-09.csv", ""}}) {
        const Recording real = importFile(fieldPath(QString("frequency/") + file), {{"frequency", column}});
        const double fromS = real.event(real.eventNumberAt({})).startS - bench::eventS - 2;
        events.emplace_back([frequency = real.frequency(), fromS](double timeS) {
            return frequency.at(std::clamp(fromS + timeS, 0.0, frequency.span().toS));
        });
    }
    return [events](int number, Dice&) { return events[static_cast<std::size_t>(number) % events.size()]; };
}

struct Tally {
    int plants = 0;
    int wrongVerdicts = 0;
    int withoutVerdict = 0;
    int right = 0;
    int wrong = 0;
};

/// A cause is right only if the true one comes first and every other that is named is true too.
void scoreCauses(Tally& tally, const QStringList& named, const Fault& fault, bool isAlsoLate,
                 const QString& label)
{
    const bool isTrue = std::ranges::all_of(
        named, [&](const QString& cause) { return cause == fault.cause || (cause == "late" && isAlsoLate); });
    if (isTrue && named.contains(fault.cause))
        ++tally.right;
    else if (!named.isEmpty() && !named.contains(fault.cause))
        ++tally.wrong;
    if (!(isTrue && named.contains(fault.cause)) && qEnvironmentVariableIsSet("FCAS_BENCH_MISSES"))
        qInfo() << label << named;
}

QMap<QString, Tally> scoreVerification(const Events& events, int cases)
{
    QMap<QString, Tally> tallies;
    for (int number = 0; number < cases; ++number) {
        Dice dice(number);
        const bench::Signal frequencyHz = events(number, dice);
        const auto kind = static_cast<std::size_t>(dice.between(0, 1.35 * static_cast<double>(faults.size())));
        const Fault* fault = kind < faults.size() ? &faults[kind] : nullptr;
        const bool switches = dice.chance(0.25) && (fault == nullptr || fault->suitsSwitching);
        const Plant registered = registeredPlant(switches);
        const Plant sound = soundPlant(switches, dice);
        Plant plant = sound;
        const double startS = bench::disturbanceOf(frequencyHz);
        const bench::Signal askedMw = bench::simulate(registered, frequencyHz);
        double mostMw = 0;
        for (int tenth = 0; tenth < 100; ++tenth)
            mostMw = std::max(mostMw, std::abs(askedMw(startS + tenth / 10.0)));
        if (fault != nullptr)
            fault->apply(plant, startS, std::max(mostMw, 1.0), dice);
        else if (dice.chance(0.3))
            plant.inertiaMws = dice.between(20, 150);
        else if (dice.chance(0.4))
            (frequencyHz(startS) < 50 ? plant.lowerShare : plant.raiseShare) = 0;

        const double share = bench::worstShare(plant, registered, enabledMw, frequencyHz);
        const bool isSound = fault == nullptr && share >= 1 && share < bench::never;
        if (!isSound && (fault == nullptr || share > 0.85))
            continue;
        const QJsonObject fast =
            runOn("verify", {recordingBy(bench::inventMeter(enabledMw, dice), frequencyHz, plant, dice)},
                  {{"enabled", QString::number(enabledMw)},
                   {"controller", switches ? "switching" : "droop"},
                   {"capacity", QString::number(plant.sizeMw)}})
                .json["services"][QString("fast")]
                .toObject();
        const QString name = isSound ? "sound" : fault->name;
        const QString label = QString("case %1 %2 (%3 of what was required)").arg(number).arg(name).arg(share);
        Tally& tally = tallies[name];
        ++tally.plants;
        if (fast["verdict"].isNull()) {
            ++tally.withoutVerdict;
        } else if ((fast["verdict"] == "meets") != isSound) {
            ++tally.wrongVerdicts;
            qInfo() << label << fast["windows"];
        } else if (!isSound) {
            Plant exact = sound;
            exact.sizeMw = registered.sizeMw;
            scoreCauses(tally, fast["causes"].toVariant().toStringList(), *fault,
                        bench::worstShare(exact, registered, enabledMw, frequencyHz) < 0.95, label);
        }
    }
    return tallies;
}

void checkVerification(const Events& events, int cases)
{
    const QMap<QString, Tally> tallies = scoreVerification(events, cases);
    Tally all;
    for (const auto& [name, tally] : tallies.asKeyValueRange()) {
        qInfo().noquote() << QString(
                                 "%1: %2 plants, %3 wrong verdicts, %4 without one, %5 causes right, %6 wrong")
                                 .arg(name)
                                 .arg(tally.plants)
                                 .arg(tally.wrongVerdicts)
                                 .arg(tally.withoutVerdict)
                                 .arg(tally.right)
                                 .arg(tally.wrong);
        all = {all.plants + tally.plants, all.wrongVerdicts + tally.wrongVerdicts,
               all.withoutVerdict + tally.withoutVerdict, all.right + tally.right, all.wrong + tally.wrong};
    }
    const int deficient = all.plants - tallies["sound"].plants;
    qInfo() << deficient << "deficient," << all.right << "right," << all.wrong << "wrong";
    QVERIFY(tallies["sound"].plants > cases / 8 && deficient > cases / 2);
    QCOMPARE(all.wrongVerdicts, 0);
    QVERIFY(all.withoutVerdict <= 0.02 * all.plants);
    QVERIFY(all.right >= 0.8 * deficient);
    QVERIFY(all.wrong <= 0.03 * deficient);
}

QJsonObject fitOf(const bench::Signal& frequencyHz, const Plant& plant, const bench::Meter& meter, Dice& dice)
{
    return runOn("fit", {recordingBy(meter, frequencyHz, plant, dice)}).json["fit"].toObject();
}

bool covers(const QJsonObject& fit, const QString& key, double truth)
{
    return fit["intervals"][key][0].toDouble(missing) <= truth &&
           truth <= fit["intervals"][key][1].toDouble(missing);
}

/// A dip, and later a rise.
bench::Signal bothWays(int number, Dice& dice)
{
    const bench::Signal first = bench::inventEvent(EventKind::Recovering, number % 2 == 0 ? 1 : -1, dice);
    const bench::Signal second = bench::inventEvent(EventKind::Brief, number % 2 == 0 ? -1 : 1, dice);
    return [=](double timeS) { return first(timeS) + second(timeS - 55) - 50; };
}

} // namespace

/// Scores Verification and Controller fit on plants that they have no part in making. FCAS_BENCH_MISSES lists
/// each miss.
class PlantBenchTest : public QObject {
    Q_OBJECT

private slots:
    void theSimulatorMatchesClosedForms()
    {
        const bench::Signal stepHz = [](double t) { return t < 30 ? 50 : 49.675; };
        CHECK_NEAR(bench::simulate({.delayS = 1, .lagS = 2}, stepHz)(33), 5 * (1 - std::exp(-1)), 0.02);
        CHECK_NEAR(bench::simulate({.waterS = 2}, stepHz)(31), 5 * (1 - 3 * std::exp(-1)), 0.06);
        CHECK_NEAR(bench::simulate({.rampMwPerS = 0.5}, stepHz)(34), 2, 0.01);
        const bench::Signal rampHz = [](double t) { return std::clamp(50 - 0.125 * (t - 30), 49.5, 50.0); };
        Plant late = registeredPlant(false);
        late.delayS = 1;
        CHECK_NEAR(bench::worstShare(late, registeredPlant(false), enabledMw, rampHz), 3.6 / 4.6, 0.003);
    }

    SLOW void verdictsAndCausesHoldOnInventedEvents() { checkVerification(inventedEvent, 900); }

    SLOW void verdictsAndCausesHoldOnRealEvents()
    {
        NEEDS_FIELD_DATA();
        checkVerification(realEvents(), 400);
    }

    SLOW void anEarlyClockIsNoticedAndASoundOneIsNot()
    {
        constexpr int cases = 120;
        int noticed = 0;
        int falseAlarms = 0;
        for (int number = 0; number < 2 * cases; ++number) {
            Dice dice(1000 + number);
            const bench::Signal frequencyHz = inventedEvent(number, dice);
            Plant plant = soundPlant(false, dice);
            plant.sizeMw *= dice.between(0.6, 1);
            plant.headroomMw = dice.chance(0.2) ? 3 : bench::never;
            bench::Meter meter = bench::inventMeter(enabledMw, dice);
            meter.clockEarlyS = number < cases ? dice.between(0.5, 2) : 0;
            const QJsonValue offset =
                runOn("verify", {recordingBy(meter, frequencyHz, plant, dice)}).json["clock_offset_s"];
            // The plant's own delay hides as much of the offset.
            noticed +=
                number < cases && std::abs(offset.toDouble(missing) + meter.clockEarlyS - plant.delayS) < 0.3
                    ? 1
                    : 0;
            falseAlarms += number >= cases && !offset.isNull() ? 1 : 0;
        }
        qInfo() << noticed << "of" << cases << "noticed," << falseAlarms << "false alarms";
        QVERIFY(noticed >= 0.9 * cases);
        QVERIFY(falseAlarms <= 0.03 * cases);
    }

    SLOW void theIntervalsOfTheFitCoverTheTruth()
    {
        constexpr int cases = 300;
        QMap<QString, std::pair<int, int>> counts;
        for (int number = 0; number < cases; ++number) {
            Dice dice(2000 + number);
            const bench::Signal frequencyHz = inventedEvent(number, dice);
            Plant plant{.delayS = dice.between(0, 1),
                        .deadbandHz = dice.chance(0.5) ? 0.15 : dice.between(0.015, 0.15),
                        .fullResponseHz = dice.between(0.4, 1),
                        .lagS = dice.chance(0.3) ? dice.between(0, 0.3) : dice.between(0.3, 3)};
            plant.rampMwPerS = dice.chance(0.15) ? dice.between(0.3, 1) : bench::never;
            const QJsonObject fit = fitOf(frequencyHz, plant, bench::inventMeter(plant.sizeMw, dice), dice);
            const QMap<QString, double> truth{
                {"gain_mw_per_hz", plant.sizeMw / (plant.fullResponseHz - plant.deadbandHz)},
                {"deadband_hz", plant.deadbandHz},
                {"delay_s", plant.delayS},
                {"lag_s", plant.lagS},
                {"limit_mw", plant.sizeMw},
                {"ramp_limit_mw_per_s", plant.rampMwPerS}};
            for (const auto& [key, value] : truth.asKeyValueRange()) {
                if (!fit["intervals"].toObject().contains(key))
                    continue;
                ++counts[key].second;
                counts[key].first += covers(fit, key, value) ? 1 : 0;
                if (!covers(fit, key, value) && qEnvironmentVariableIsSet("FCAS_BENCH_MISSES"))
                    qInfo() << number << key << value << fit["intervals"][key];
            }
        }
        qInfo() << counts;
        QVERIFY(counts["gain_mw_per_hz"].second >= 0.97 * cases);
        for (const auto& [covered, given] : counts)
            QVERIFY(covered >= 0.9 * given);
    }

    SLOW void theFitFindsTheFormOfEachController()
    {
        constexpr int each = 30;
        QMap<QString, int> found;
        int falseForms = 0;
        for (int number = 0; number < each; ++number) {
            Dice dice(3000 + number);
            const bench::Signal frequencyHz = bothWays(number, dice);
            const Plant usual{.delayS = dice.between(0.05, 0.4), .lagS = dice.between(0.05, 0.5)};
            const bench::Meter meter = bench::inventMeter(usual.sizeMw, dice);
            const auto fitWith = [&](const std::function<void(Plant&)>& change, double earlyS = 0) {
                Plant plant = usual;
                change(plant);
                bench::Meter stamping = meter;
                stamping.clockEarlyS = earlyS;
                return fitOf(frequencyHz, plant, stamping, dice);
            };
            const auto isNear = [](const QJsonValue& value, double truth, double tolerance) {
                return std::abs(value.toDouble(missing) - truth) <= tolerance ? 1 : 0;
            };
            constexpr double gain = 10 / 0.35;
            const QJsonObject plain = fitWith([](Plant&) {});
            falseForms += plain["ramp_limit_mw_per_s"].isNull() && plain["clock_offset_s"].isNull() &&
                                  plain["latches"].isNull() &&
                                  plain["raise_gain_mw_per_hz"] == plain["lower_gain_mw_per_hz"] &&
                                  plain["fits"] == true
                              ? 0
                              : 1;
            const QJsonObject raising = fitWith([](Plant& plant) { plant.lowerShare = 0; });
            found["raise only"] += isNear(raising["raise_gain_mw_per_hz"], gain, 3) *
                                   isNear(raising["lower_gain_mw_per_hz"], 0, 0);
            const QJsonObject lowering = fitWith([](Plant& plant) { plant.raiseShare = 0; });
            found["lower only"] += isNear(lowering["lower_gain_mw_per_hz"], gain, 3) *
                                   isNear(lowering["raise_gain_mw_per_hz"], 0, 0);
            found["ramp limit"] +=
                isNear(fitWith([](Plant& plant) { plant.rampMwPerS = 0.8; })["ramp_limit_mw_per_s"], 0.8, 0.08);
            found["early clock"] +=
                isNear(fitWith([](Plant&) {}, 1.5)["clock_offset_s"], usual.delayS - 1.5, 0.25);
            const QJsonObject relay =
                fitWith([](Plant& plant) { plant.triggerHz = 0.25, plant.releaseHz = -1; });
            found["latch"] += relay["latches"] == true && covers(relay, "deadband_hz", 0.25) &&
                                      covers(relay, "delay_s", usual.delayS)
                                  ? 1
                                  : 0;
            found["stopping is no early clock"] +=
                fitWith([](Plant& plant) { plant.rampMwPerS = 1, plant.stopS = 45; })["clock_offset_s"].isNull()
                    ? 1
                    : 0;
            found["hydro"] +=
                fitWith([](Plant& plant) { plant.waterS = 2, plant.lagS = 1; })["fits"] == false ? 1 : 0;
        }
        qInfo() << found << falseForms << "false";
        QVERIFY(falseForms <= 1);
        for (const int count : found)
            QVERIFY(count >= 0.8 * each);
    }
};

FCAS_TEST_SUITE(PlantBenchTest)
#include "PlantBenchTest.moc"
