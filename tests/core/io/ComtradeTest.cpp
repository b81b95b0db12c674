#include "tests/support/SampleFiles.h"
#include "tests/support/Testing.h"

#include <numbers>
#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

constexpr double turn = 2 * std::numbers::pi;

struct Wire {
    QString name;
    QString phase;
    QString unit;
    Curve curve;
    double skewUs = 0;
};

/// 10 kV peak to neutral, and 1 kA peak lagging by 0.5 rad, at 49.6 Hz.
const double trueMw = 1.5 * 10 * std::cos(0.5);

Curve volts(int phase)
{
    return [=](double t) { return 10 * std::cos(turn * (49.6 * t - phase / 3.0)); };
}

Curve volts(int from, int to)
{
    return [=](double t) { return volts(from)(t) - volts(to)(t); };
}

Curve amps(int phase)
{
    return [=](double t) { return std::cos(turn * (49.6 * t - phase / 3.0) - 0.5); };
}

Recording recorded(const std::vector<Wire>& wires, const SettingChanges& options = {},
                   const QString& lineHz = "50")
{
    QString config = QString("S,R,1999\n%1,%1A,0D\n").arg(wires.size());
    for (const Wire& wire : wires)
        config += QString("1,%1,%2,,%3,0.0001,0,%4,-999999,999999,1,1,P\n")
                      .arg(wire.name, wire.phase, wire.unit)
                      .arg(wire.skewUs);
    config += lineHz + "\n1\n1000,2000\n" + QString("01/02/2024,10:00:00\n").repeated(2) + "ASCII\n1\n";
    QString data;
    for (int sample = 0; sample < 2000; ++sample) {
        data += QString("%1,%2").arg(sample + 1).arg(1000 * sample);
        for (const Wire& wire : wires)
            data += ',' + QString::number(std::lround(1e4 * wire.curve(sample / 1e3 + wire.skewUs / 1e6)));
        data += '\n';
    }
    writeScratch("wired.dat", data.toUtf8());
    return importFile(writeScratch("wired.cfg", config.toUtf8()), options);
}

} // namespace

class ComtradeTest : public QObject {
    Q_OBJECT

private slots:
    void anyWiringInAnyOrderGivesThePower()
    {
        std::mt19937 random(5);
        for (int trial = 0; trial < 24; ++trial) {
            const QStringList letters =
                QStringList{"A B C", "R S T", "R Y B", "L1 L2 L3"}[trial % 4].split(' ');
            std::vector<Wire> wires;
            for (int phase = 0; phase < 3; ++phase) {
                // To neutral, between lines with any polarity, or as two wattmeters.
                const int other = trial % 3 == 2 ? 1 : (phase + 1) % 3;
                const auto [from, to] = random() % 2 == 0 ? std::pair{phase, other} : std::pair{other, phase};
                if (trial % 3 == 2 && phase == 1)
                    continue;
                wires.push_back(trial % 3 == 0 ? Wire{"x", letters[phase], "kV", volts(phase)}
                                               : Wire{"x", letters[from] + letters[to], "kV", volts(from, to)});
                wires.push_back({"y", letters[phase], "kA", amps(phase)});
            }
            std::ranges::shuffle(wires, random);
            for (Wire& wire : wires)
                wire.skewUs = static_cast<double>(random() % 900);
            const Recording recording = recorded(wires);
            CHECK_NEAR(recording.frequency().at(1), 49.6, 0.003);
            CHECK_NEAR(recording.power().at(1), trueMw, 0.005);
        }
    }

    void phasesThatAreNotStatedAreCheckedAndSaidToBeGuessed()
    {
        const auto unlabelled = [](int second, int third) {
            return recorded({{"p", "", "kV", volts(0)},
                             {"q", "", "kV", volts(1)},
                             {"x", "", "kV", volts(2)},
                             {"k", "", "kA", amps(0)},
                             {"m", "", "kA", amps(second)},
                             {"z", "", "kA", amps(third)}});
        };
        CHECK_NEAR(unlabelled(1, 2).power().at(1), trueMw, 0.005);
        CHECK_CONTAINS(joined(unlabelled(1, 2).powerMw->warnings), "does not state their phases");
        CHECK_FAILS(unlabelled(2, 1).power(), "of the same phases");
        CHECK_FAILS(recorded({{"V", "AB", "kV", volts(0, 1)}, {"I", "A", "kA", amps(0)}}).power(),
                    "of the same phases");
        CHECK_FAILS(
            recorded({{"V", "A", "kV", volts(0)}, {"I", "A", "kA", [](double) { return 0.7; }}}).power(),
            "one current");
    }

    void onlyALiveWaveformHasAFrequency()
    {
        std::mt19937 random(6);
        const Curve noise = [&](double) { return 0.003 * std::normal_distribution()(random); };
        for (const Curve& dead : std::vector<Curve>{noise, [&](double t) { return 7 + noise(t); },
                                                    [](double t) { return volts(0)(t) / 40'000; }})
            CHECK_FAILS(recorded({{"V", "A", "kV", dead}}).frequency(), "live voltage");
        const Recording second =
            recorded({{"V1", "A", "kV", noise},
                      {"V2", "A", "kV", [&](double t) { return t < 1 ? volts(0)(t) : noise(t); }}},
                     {{"band", "0.45"}});
        CHECK_NEAR(second.frequency().at(0.5), 49.6, 0.003);
        QVERIFY(std::isnan(second.frequency().at(1.5)) && second.events.empty());
    }

    void aJumpInPhaseIsNoEventAndAStepInFrequencyIs()
    {
        const Recording fault =
            recorded({{"V", "A", "kV", [](double t) { return std::cos(turn * 50 * t + (t > 1 ? 0.1 : 0)); }}});
        QVERIFY(fault.events.empty());
        CHECK_CONTAINS(joined(fault.frequencyHz->warnings), "The phase jumps at 0.9");
        const Recording step = recorded({{"V", "A", "kV", [](double t) {
                                              return std::cos(turn * (50 * t - 0.5 * std::max(0.0, t - 1)));
                                          }}});
        CHECK_NEAR(step.event(1).startS, 1, 0.011);
        QVERIFY(step.frequency().gaps({0.1, 1.9}).empty());
    }

    void derivedFrequencyIsCheckedLikeARecordedOne()
    {
        const Recording runDown =
            recorded({{"V", "A", "kV", [](double t) { return std::cos(turn * (50 * t - 2.5 * t * t)); }}});
        QVERIFY(runDown.flaws.count(FlawKind::Impossible) > 0);
        QVERIFY(runDown.event(1).extremeHz >= 42.5);
        for (const char* stated : {"60", "0"})
            QCOMPARE(recorded({{"V", "A", "kV", volts(0)}}, {}, stated).band.nominalHz, 50.0);
    }

    void lostSamplesAreAGapEvenWithoutStamps()
    {
        const QByteArray config = "S,R,2013\n1,1A,0D\n1,F,,,Hz,1,0,0,0,99,1,1,P\n50\n1\n10,4\n01/02/"
                                  "2024,10:00:00\n01/02/2024,10:00:00\nASCII\n1\n-5h30,x\n0,0\n";
        writeScratch("lost.dat", "1,,50\n2,,50\n7,,50\n8,,50\n");
        const Recording recording = importFile(writeScratch("lost.cfg", config));
        QCOMPARE(recording.durationS, 0.7);
        QCOMPARE(recording.flaws.count(FlawKind::Gap), 1);
        QCOMPARE(recording.clock.universalStartS(), recording.clock.startS + 5.5 * 3600);
    }
};

FCAS_TEST_SUITE(ComtradeTest)
#include "ComtradeTest.moc"
