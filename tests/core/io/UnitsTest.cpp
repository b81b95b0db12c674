#include "core/io/Headings.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// Writes headings as many different people and programs would, around a unit that it is given.
class HeadingWriter {
public:
    QString oneOf(const QStringList& choices)
    {
        return choices[static_cast<qsizetype>(m_random() % static_cast<std::size_t>(choices.size()))];
    }

    QString around(const QStringList& names, const QStringList& spellings)
    {
        const QString form =
            oneOf({"N (U)",   "N [U]",     "N {U}",           "N <U>",        "N(U)",          "N[U]",
                   "N_U",     "N U",       "N in U",          "N, U",         "N/U",           "'N_[U]'",
                   "N 'U'",   "N “U”",     "(U) N",           "[U] N",        "N (U) Q",       "N [U] Q",
                   "N Q (U)", "N (Q) (U)", "N (U) (Q)",       "N (U Q)",      "N (Q U)",       "N (U, Q)",
                   "N_U_Q",   "N U Q",     "N U (Q)",         "N (in U)",     "N\n(U)",        "N\nU",
                   "N ( U )", "N（U）",    "N (U) at site 7", "Site 7 N [U]", "N [U] (site 7)"});
        const QHash<QChar, QString> parts{{'N', oneOf(names)},
                                          {'U', oneOf(spellings)},
                                          {'Q', oneOf({"avg", "mean", "total", "AC", "net", "measured"})}};
        QString heading;
        for (const QChar each : form)
            heading += parts.value(each, each);
        return heading;
    }

private:
    std::mt19937 m_random{28};
};

/// Ten rows a quarter of a second apart at about 50 Hz, whose power starts at 1,500.
QByteArray rowsUnder(const QString& head, double perSecond = 1, double perHertz = 1)
{
    QString text = head + '\n';
    for (int row = 0; row < 10; ++row)
        text +=
            QString("%1;%2;%3\n").arg(perSecond * row / 4).arg(perHertz * (50 + row / 1000.0)).arg(1500 + row);
    return text.toUtf8();
}

QString notesOn(const Recording& recording)
{
    return joined(recordingWarnings(recording, Uses::FrequencyAndPower));
}

QByteArray withPower(const QString& heading, const std::function<double(int)>& power)
{
    QString text = "time (s),Hz," + heading + '\n';
    for (int row = 0; row < 40; ++row)
        text += QString("%1,50,%2\n").arg(row).arg(power(row), 0, 'f', 2);
    return text.toUtf8();
}

} // namespace

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void aUnitIsFoundWhereverItStands()
    {
        const std::vector<std::pair<QStringList, double>> powers{
            {{"W", "watts", "Watt"}, 1e6},
            {{"kW", "KW", "kw", "kWac", "kilowatts", "K W", "k_w", "kilo-watts"}, 1e3},
            {{"MW", "MWe", "mw", "M W"}, 1}};
        const std::vector<std::pair<QStringList, double>> times{
            {{"s", "sec", "seconds"}, 1}, {{"ms", "msec", "milliseconds"}, 1e3}, {{"us", "µs"}, 1e6}};
        const std::vector<std::pair<QStringList, double>> frequencies{{{"Hz", "hz", "hertz"}, 1},
                                                                      {{"mHz"}, 1e3}};
        HeadingWriter writer;
        for (std::size_t trial = 0; trial < 900; ++trial) {
            const auto& [power, perMw] = powers[trial % 3];
            const auto& [time, perSecond] = times[trial / 3 % 3];
            const auto& [frequency, perHertz] = frequencies[trial / 9 % 2];
            const QString head =
                QString("\"%1\";\"%2\";\"%3\"")
                    .arg(writer.around({"Time", "t", "Elapsed time", "Zeit"}, time),
                         writer.around({"Frequency", "f", "Grid freq"}, frequency),
                         writer.around({"Power", "P", "Active power", "Output", "Leistung"}, power));
            const Message failure = failureOf([&] {
                const Recording read = importText(rowsUnder(head, perSecond, perHertz));
                if (read.power().values()[0] != 1500 / perMw || std::abs(read.stepS - 0.25) > 1e-9 ||
                    read.frequency().values()[0] != 50 || read.powerMw->isUnitAssumed)
                    throw InputError("misread");
            });
            QVERIFY2(failure.text.isEmpty(), qPrintable(head + ": " + failure.text));
        }
    }

    void whatOnlyLooksLikeAUnitIsNotOne()
    {
        for (const char* heading : {"Ramp (kW/min)", "kW per minute", "Gain (MW/Hz)", "Power (0.1 kW)",
                                    "MW (% of rated)", "5 kW battery output", "Power (x1000)",
                                    "Energy (kWh) total", "kW_quality_flag", "Reactive power (kvar) avg",
                                    "Power (min)", "Power kW (x10)", "Power (kW) (scale 0.1)", "Power (10 W)"})
            QVERIFY2(!perMegawatt(headings::unitOf(heading)), heading);
        for (const char* heading :
             {"5 MW battery output (kW)", "Active power kW (A)", "Power (kW) min", "P_kW_min",
              "Power (50 Hz) kW", "ActivePowerKwAvg", "kW at the meter", "Unit 5 kW avg"})
            QVERIFY2(headings::unitOf(heading) == "kW", heading);
        QCOMPARE(failureOf([] { importText(rowsUnder("t (s);f;Power (hp)")).power(); }).settingKey,
                 "power-unit");
        QCOMPARE(importText(rowsUnder("t (s);f;'P_total_[W]'"), {{"power", "P total"}}).power().at(0), 0.0015);
    }

    void aUnitMayStandAboveOrBelow()
    {
        for (const char* head :
             {"t;f;Power\ns;Hz;kW", "s;Hz;kW\nt;f;Power", "t;f;Power\n[s];[Hz];[kW avg]",
              "Unit;Hz;kW\nX0;0;0\nt;f;Power", "Time;Frequency;Active\n(s);(Hz);power (kW)",
              ";Frequency (Hz);Power (kW)\nTime;avg;avg", "t;f;Power\nAnalog;Analog;Analog\ns;Hz;kW",
              "# Power is in kW\nt;f;Power", "Units: s, Hz, kW\nt;f;Power",
              "Rated power: 5 MW\nUnit;kW\nt;f;Power", "# column 3: power (kW)\nt;f;P"}) {
            const Recording read = importText(rowsUnder(head));
            QVERIFY2(read.powerMw && read.power().at(0) == 1.5, head);
        }
        QCOMPARE(importText(rowsUnder("# time in ms\nt;f;P (kW)", 1000)).stepS, 0.25);
        // None of these says what the readings are in.
        for (const char* note : {"Battery, 500 kW", "Capacity (kW): 500", "Site;Rated 500 kW;Solar 5 kW",
                                 "Power in kW or MW", "Prices in $/kW"})
            QVERIFY2(importText(rowsUnder(note + QString("\nt;f;Power"))).powerMw->isUnitAssumed, note);
    }

    void aHeadingThatContradictsTheRowOfUnitsIsPointedOut()
    {
        const Recording read = importText(rowsUnder("t;f;Power (MW)\ns;Hz;kW"));
        QCOMPARE(read.power().at(0), 1.5);
        CHECK_CONTAINS(notesOn(read), "in MW by its heading, and in kW by the row of units");
    }

    void timeInTenthsOfASecondIsNotReadAsSeconds()
    {
        const QByteArray text = rowsUnder("Time (0.1 s);f;P (kW)", 4);
        CHECK_FAILS(importText(text), "time is counted in");
        CHECK_NEAR(importText(text, {{"step", "100ms"}}).stepS, 0.1, 1e-12);
    }

    void aSeriesTakesTheUnitInItsName()
    {
        QString text = "tag,time,value\n";
        for (const QString tag : {"grid_hz", "export_kw", "Solar 5 kW"}) {
            for (int row = 0; row < 10; ++row)
                text += QString("%1,%2,%3\n").arg(tag).arg(row).arg(tag == "grid_hz" ? 50.01 : 1500.5);
        }
        const auto read = [&](const QString& tag) {
            return importText(text.toUtf8(), {{"where", "tag=grid_hz"}, {"power-where", "tag=" + tag}});
        };
        QCOMPARE(read("export_kw").power().at(0), 1.5005);
        QVERIFY(read("Solar 5 kW").powerMw->isUnitAssumed);
    }

    void aMissingUnitIsAlwaysAnnounced()
    {
        const QByteArray text =
            csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)).replace("power_mw", "power");
        const auto read = std::make_shared<const Recording>(importText(text));
        for (const char* study : {"verify", "sampling", "fit", "mileage", "inspect"})
            CHECK_CONTAINS(joined(runOn(study, {read}).warnings), "has no unit, and was read as MW");
        QCOMPARE(notesOn(importText(text, {{"power-unit", "MW"}})), "");
        CHECK_CONTAINS(notesOn(importText(rowsUnder("t;f;Power (mW)"))), "milliwatts");
    }

    void aResultThatIsOutByAThousandIsRefused()
    {
        const auto scaled = [](double factor) {
            return recordingOf(
                checkFrequencyHz, [=](double timeS) { return factor * checkPowerMw(timeS); }, 120);
        };
        const auto verdict = [&](double factor) {
            const Report report = runOn("verify", {scaled(factor)}, {{"enabled", "5"}});
            return report.json["services"]["fast"]["verdict"];
        };
        QCOMPARE(verdict(1), "meets");
        QCOMPARE(verdict(20), "meets");
        QCOMPARE(verdict(0.05), "short");
        QCOMPARE(verdict(0), "short");
        for (const double factor : {1e3, 1e6, 1e-3}) {
            QVERIFY(verdict(factor).isNull());
            CHECK_CONTAINS(runOn("verify", {scaled(factor)}, {{"enabled", "5"}}).findings.front(),
                           "a unit is probably wrong");
        }
        for (const char* study : {"verify", "fit", "mileage"}) {
            QCOMPARE(failureOf([&] { runOn(study, {scaled(1e3)}, {{"capacity", "10"}}); }).settingKey,
                     "power-unit");
            // A large load may offer a small part of itself.
            const RecordingPtr smelter =
                recordingOf(checkFrequencyHz, [](double timeS) { return checkPowerMw(timeS) - 2000; });
            QCOMPARE(failureOf([&] { runOn(study, {smelter}, {{"capacity", "10"}}); }).text, "");
        }
    }

    void aWrappedRegisterIsPutRight()
    {
        const auto trueW = [](int row) { return row < 20 ? -250.0 - row : 200.0 * (row - 20); };
        for (const auto& [span, scale] : {std::pair{65'536.0, 1.0}, {65'536.0, 0.1}, {4'294'967'296.0, 1.0}}) {
            const QByteArray text = withPower("Power (W)", [&, wrap = span, step = scale](int row) {
                return step * (trueW(row) + (trueW(row) < 0 ? wrap : 0));
            });
            CHECK_NEAR(1e6 * importText(text).power().at(3), scale * trueW(3), 1e-6);
            CHECK_NEAR(1e6 * importText(text).power().at(30), scale * trueW(30), 1e-6);
            CHECK_CONTAINS(notesOn(importText(text)), "wraps round");
            QVERIFY(importText(text, {{"register", "unsigned"}}).power().at(3) > 0);
        }
        // A 60 kW load that trips cannot be told from a battery that charges at 5.5 kW.
        const QByteArray doubtful = withPower("Power (W)", [](int row) { return row < 20 ? 60'000 + row : 0; });
        QCOMPARE(importText(doubtful).power().at(0), 0.06);
        CHECK_CONTAINS(notesOn(importText(doubtful)), "may be a signed 16-bit register");
        QCOMPARE(importText(doubtful, {{"register", "signed"}}).power().at(0), -0.005536);
        QCOMPARE(notesOn(importText(withPower("Power (W)", [](int row) { return 1670 * row; }))), "");
        QCOMPARE(notesOn(importText(withPower("Power (MW)", [](int row) { return row < 20 ? 600.25 : 0; }))),
                 "");
    }

    void frequencyMayBeInTenthsOrHundredths()
    {
        for (const double perHertz : {10.0, 100.0}) {
            for (const char* heading : {"f", "Frequency (Hz)", "Frequency (0.01 Hz)"}) {
                const Recording read = importText(rowsUnder(QString("t;%1;MW").arg(heading), 1, perHertz));
                CHECK_NEAR(read.frequency().at(1), 50.004, 1e-9);
                CHECK_CONTAINS(notesOn(read), "of a hertz");
            }
        }
    }
};

FCAS_TEST_SUITE(UnitsTest)
#include "UnitsTest.moc"
