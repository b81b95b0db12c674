#include "core/io/Import.h"
#include "tests/support/Testing.h"

#include <QBuffer>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

QByteArray linesOf(int from, int to, const std::function<QString(int)>& line)
{
    QString text;
    for (int row = from; row < to; ++row)
        text += line(row) + '\n';
    return text.toUtf8();
}

QString remarksOn(const Recording& recording)
{
    return joined(recordingWarnings(recording, Uses::FrequencyAndPower));
}

/// Every column wanders near `level`, except one that has "flat" in its name.
Recording withColumns(const QStringList& headings, double level)
{
    return importText("time (s)," + headings.join(',').toUtf8() + '\n' + linesOf(0, 20, [&](int row) {
                          QStringList cells{QString::number(row)};
                          for (const QString& heading : headings)
                              cells << QString::number(level +
                                                       (heading.contains("flat") ? 0 : 0.001 * (row % 7)));
                          return cells.join(',');
                      }));
}

double loggedMw(int row)
{
    return 1 + row % 1000 / 8.0;
}

QString clockOf(int row)
{
    return QTime(14, 0).addSecs(row).toString("HH:mm:ss");
}

} // namespace

class LoggersTest : public QObject {
    Q_OBJECT

private slots:
    void theReadingIsChosenInAnyOrder()
    {
        // The first of each is the reading.
        const std::vector<QStringList> powers{
            {"p_mw", "baseline_mw", "forecast_mw"},
            {"Power Avg (kW)", "Power Min (kW)", "Power Max (kW)"},
            {"P Σ avg [kW]", "P L1 avg [kW]", "P L2 avg [kW]", "P Σ min [kW]"},
            {"Meter (W)", "Power phase A (W)", "Power phase B (W)", "Power limit (W)"},
            {"MW", "MW SP", "Scheduled MW", "P_ref (MW)", "Available MW"},
            {"'P_total_[W]'", "'P_total_min_[W]'", "'P_total_[W]'_abs"}};
        const std::vector<QStringList> frequencies{{"Freq", "Freq set point", "f_ref", "f_nom"},
                                                   {"f avg [Hz]", "f min [Hz]", "f max [Hz]"}};
        for (const bool isPower : {true, false}) {
            for (QStringList headings : isPower ? powers : frequencies) {
                const QString wanted = headings.front();
                headings.sort();
                do {
                    const Recording read = withColumns(headings, isPower ? 7 : 50);
                    const Signal signal = (isPower ? read.powerMw : read.frequencyHz).value_or(Signal());
                    QCOMPARE(signal.channelName, wanted);
                    QVERIFY(signal.candidates.isEmpty());
                } while (std::ranges::next_permutation(headings).found);
            }
        }
    }

    void aCloseChoiceIsLeftToTheUser()
    {
        for (const QStringList& headings : {QStringList{"Gen 1 (MW)", "Gen 2 (MW)"},
                                            {"P L1 (kW)", "P L2 (kW)"},
                                            {"Solar (kW)", "Total (kW)"},
                                            {"flat (MW)", "Battery (MW)"}})
            QCOMPARE(withColumns(headings, 7).powerMw->candidates.size(), 2);
        QCOMPARE(withColumns({"flat (MW)", "Battery (MW)"}, 7).powerMw->channelName, "Battery (MW)");
        CHECK_CONTAINS(remarksOn(withColumns({"baseline_mw"}, 7)), "not the reading itself");
    }

    void rowsFollowTheHeadingAboveThem()
    {
        using Row = std::function<QString(int)>;
        const auto mw = [](int row) { return QString::number(loggedMw(row)); };
        const auto kw = [](int row) { return QString::number(1000 * loggedMw(row)); };
        const std::vector<std::pair<QByteArray, Row>> restarts{
            {"t (s),f (Hz),P (MW),Q (Mvar)",
             [&](int row) { return QString("%1,50,%2,9").arg(row).arg(mw(row)); }},
            {"t (s),f (Hz),Q (Mvar),P (MW)",
             [&](int row) { return QString("%1,50,9,%2").arg(row).arg(mw(row)); }},
            {"t (s),f (Hz),P (kW),Q (kvar)",
             [&](int row) { return QString("%1,50,%2,9").arg(row).arg(kw(row)); }},
            {"P (kW),t (s),f (Hz)", [&](int row) { return QString("%2,%1,50").arg(row).arg(kw(row)); }},
            {"t (s),V (kV),f (Hz),Q (Mvar),P (MW)",
             [&](int row) { return QString("%1,22,50,9,%2").arg(row).arg(mw(row)); }},
            {"Logger restarted\ntime_s,frequency_hz,power_kw",
             [&](int row) { return QString("%1,50,%2").arg(row).arg(kw(row)); }},
            {"t,f,P,Q\ns,Hz,kW,kvar", [&](int row) { return QString("%1,50,%2,9").arg(row).arg(kw(row)); }}};
        // Before and after the lines from which the layout is found.
        for (const auto& [change, end] : {std::pair{8, 40}, {30, 40}, {1500, 3000}}) {
            for (const auto& [heading, later] : restarts) {
                const Recording read =
                    importText(restarts[0].first + '\n' + linesOf(0, change, restarts[0].second) + heading +
                               '\n' + linesOf(change, end, later));
                QVERIFY2(std::cmp_equal(read.rows, end), heading);
                for (int row = 0; row < end; ++row)
                    QVERIFY2(std::abs(read.power().at(row) - loggedMw(row)) < 1e-9 &&
                                 read.frequency().at(row) == 50,
                             heading);
            }
        }
        const QByteArray first =
            "t (s),f (Hz),P\n" + linesOf(0, 9, [](int row) { return QString("%1,50,1").arg(row); });
        CHECK_FAILS(importText(first + "t (s),f (Hz),P (kW)\n9,50,1000\n"), "line 11: this second heading row");
        CHECK_FAILS(importText(first + "t (ms),f (Hz),P\n9000,50,1\n"), "line 11: this second heading row");
    }

    SLOW void aLaterHeadingHoldsInEveryPartOfAStream()
    {
        QByteArray text = "t (s),f (Hz),P (MW)\n" +
                          linesOf(0, 2000, [](int row) { return QString("%1,50,2").arg(row); }) +
                          "t (s),P (kW),f (Hz)\n" +
                          linesOf(2000, 120'000, [](int row) { return QString("%1,2000,50").arg(row); });
        QCOMPARE(std::ranges::count(importText(text).power().values(), 2.0), 120'000);
        QBuffer input(&text);
        input.open(QIODevice::ReadOnly);
        Job job;
        Reading reading{"stream", {}, job};
        std::ptrdiff_t wrong = 0;
        int parts = 0;
        importStream(input, reading, [&](const Recording& part) {
            wrong += std::ssize(part.power().values()) - std::ranges::count(part.power().values(), 2.0);
            ++parts;
        });
        QCOMPARE(parts, 3);
        QCOMPARE(wrong, 0);
    }

    void aGlitchIsNeverTheEventAndAnEventIsNeverAGlitch()
    {
        std::mt19937 random(3);
        std::normal_distribution<double> noise(0, 0.003);
        for (int trial = 0; trial < 60; ++trial) {
            const double stepS = std::array{0.02, 0.25, 1.0}[trial % 3];
            const double leapHz = std::array{-0.25, -0.9, 0.6, 4.0}[trial % 4];
            const int rows = static_cast<int>(80 / stepS);
            const int glitch = static_cast<int>(random() % static_cast<unsigned>(rows / 3));
            const int length = stepS < 1 && glitch > 0 ? 1 + trial % 2 : 1;
            std::vector<double> hertz;
            for (int row = 0; row < rows; ++row)
                hertz.push_back(50 + noise(random) -
                                std::clamp((row * stepS - 40) * (trial % 5 == 0 ? 99 : 0.2), 0.0, 0.6));
            const auto read = [&](double leap) {
                return importText("t (s),f (Hz)\n" + linesOf(0, rows, [&](int row) {
                                      const bool isHit = row >= glitch && row < glitch + length;
                                      return QString("%1,%2")
                                          .arg(row * stepS)
                                          .arg(hertz[row] + (isHit ? leap : 0), 0, 'f', 4);
                                  }));
            };
            const Recording sound = read(0);
            const Recording spiked = read(leapHz);
            QCOMPARE(sound.flaws.count(FlawKind::Glitch), 0);
            QCOMPARE(spiked.flaws.count(FlawKind::Glitch), length);
            QCOMPARE(spiked.event(1).startS, sound.event(1).startS);
            CHECK_NEAR(spiked.frequency().values()[glitch], 50, 0.02);
        }
    }

    void aCodeOrALostLinkIsNotAReading()
    {
        for (const QString flawed : {"32767,Good", "0,Comm Fail", "0,Invalid"}) {
            const Recording read =
                importText("time (s),f (Hz),Power (W),Quality\n" + linesOf(0, 50, [&](int row) {
                               return QString("%1,50.01,%2")
                                   .arg(row)
                                   .arg(row == 20 ? flawed : QString::number(9000 + row) + ",Good");
                           }));
            for (const double mw : read.power().values())
                QVERIFY2(std::isnan(mw) || (mw > 0.0089 && mw < 0.0091), qPrintable(flawed));
        }
    }

    void powerWithoutASignTakesOneFromItsDirection()
    {
        const Recording read = importText(
            "time (s),f (Hz),Power (kW),Direction\n" + linesOf(0, 20, [](int row) {
                return QString("%1,50.01,%2,%3").arg(row).arg(100 + row).arg(row < 10 ? "Import" : "Export");
            }));
        CHECK_NEAR(read.power().at(2), -0.102, 1e-12);
        CHECK_NEAR(read.power().at(12), 0.112, 1e-12);
        CHECK_CONTAINS(remarksOn(read), "gave it one");
    }

    void aRowThatLostItsClockIsLeftOut()
    {
        for (const QString lost :
             {"1970-01-01 00:00:00", "2000-01-01 00:00:07", "2038-01-19 03:14:07", "2025-05-02 14:00:00"}) {
            for (const int place : {0, 17, 39}) {
                const Recording read =
                    importText("time,Hz\n" + linesOf(0, 40, [&](int row) {
                                   return (row == place ? lost : "2025-05-20 " + clockOf(row)) + ",50";
                               }));
                QCOMPARE(read.rows, 39U);
                QCOMPARE(read.clock.text(0), "2025-05-20 " + clockOf(place == 0 ? 1 : 0));
                CHECK_CONTAINS(remarksOn(read), QString("line %1 (its time").arg(place + 2));
            }
        }
        const auto unixRows = [](int first) {
            return importText("time,Hz\n" + linesOf(0, 40, [=](int row) {
                                  return QString("%1,50").arg(1000 *
                                                              (row < first ? row : 1'747'749'600LL + row));
                              }));
        };
        QCOMPARE(unixRows(1).clock.text(0), "2025-05-20 14:00:01 UTC");
        QCOMPARE(unixRows(12).rows, 28U);
        // Two events a year apart are both kept.
        QCOMPARE(importText("time,Hz\n" + linesOf(0, 100,
                                                  [](int row) {
                                                      return (row < 95 ? "2024-05-20 " : "2025-05-20 ") +
                                                             clockOf(row) + ",50";
                                                  }))
                     .rows,
                 100U);
    }

    void datesAreReadInOtherLanguages()
    {
        for (const QString form :
             {"Do. 17.08.2023 %1", "Donnerstag, 17. August 2023 %1", "jeu. 17 août 2023 %1", "17-ago-2023 %1",
              "jueves, 17 de agosto de 2023 %1", "Thu Aug 17 %1 2023", "2023-08-17 Thu %1",
              "August 17th, 2023 %1", "17 aug. 2023 %1", "mar. 17/08/2023 %1"})
            QCOMPARE(
                importText("Zeit;Hz\n" + linesOf(0, 3, [&](int row) { return form.arg(clockOf(row)) + ";50"; }))
                    .clock.text(2),
                "2023-08-17 14:00:02");
        for (const auto& [name, month] : {std::pair{"Mär", 3},
                                          {"Mrz", 3},
                                          {"Mai", 5},
                                          {"Okt", 10},
                                          {"Dez", 12},
                                          {"févr.", 2},
                                          {"juil.", 7},
                                          {"ene", 1},
                                          {"mag", 5},
                                          {"dic", 12}}) {
            const QString date = QString("05-%1-2023 ").arg(name);
            QCOMPARE(importText("t;Hz\n" + linesOf(0, 3, [&](int row) { return date + clockOf(row) + ";50"; }))
                         .clock.text(0),
                     QDate(2023, month, 5).toString("yyyy-MM-dd 14:00:00"));
        }
    }

    void timeIsFoundAmongCountersAndRanges()
    {
        const auto stepOf = [](const QByteArray& heading, const std::function<QString(int)>& row) {
            return importText(heading + '\n' + linesOf(0, 20, row)).stepS;
        };
        QCOMPARE(
            stepOf("n,,Hz", [](int row) { return QString("%1,%2,50").arg(row).arg(1'747'749'600 + 2 * row); }),
            2.0);
        QCOMPARE(stepOf(",Hz", [](int row) { return QString("%1,50").arg(row / 4.0); }), 0.25);
        QCOMPARE(stepOf("Response time (s),Time (s),Hz",
                        [](int row) { return QString("%1,%2,50").arg(row % 3).arg(2 * row); }),
                 2.0);
        QCOMPARE(stepOf("Run start,Elapsed (ms),Hz",
                        [](int row) { return QString("2025-05-20 14:00:00,%1,50").arg(500 * row); }),
                 0.5);
        QCOMPARE(stepOf(R"("time_s","Hz")",
                        [](int row) { return QString(R"("%1",%2,50)").arg(row + 7).arg(row / 4.0); }),
                 0.25);
        QCOMPARE(stepOf("time_s,Hz", [](int row) { return QString("%1,%2,50").arg(row + 1).arg(row / 4.0); }),
                 0.25);
        // Here the heading is one short because of a decimal comma.
        CHECK_FAILS(stepOf("time_s,Hz", [](int row) { return QString("%1,49,98").arg(row + 1); }),
                    "decimal mark");
    }

    void theOtherFileSettlesTheOrderOfDayAndMonth()
    {
        const auto log = [](const QByteArray& heading, const QString& date, const QString& cell) {
            return heading + linesOf(0, 20, [&](int row) { return date + clockOf(row) + cell; });
        };
        const QString power = writeScratch("american.csv", log("time,MW\n", "3/5/2024 ", ",7"));
        for (const QString date : {"2024-03-05 ", "2024-05-03 "}) {
            const Recording read = importText(log("time,Hz\n", date, ",50"), {{"power-file", power}});
            QCOMPARE(read.power().at(5), 7.0);
            QCOMPARE(remarksOn(read).contains("month first"), date.contains("-03-"));
        }
    }

    void theSiteThatSuppliesFrequencyIsCountedUnlessItIsTheTotal()
    {
        const auto log = [](const QString& name, double size) {
            return writeScratch(name, csvOf(*recordingOf(checkFrequencyHz, [=](double timeS) {
                                    return size * checkPowerMw(timeS);
                                })));
        };
        const auto sitesWith = [](const QString& path) {
            return runOn("verify", {std::make_shared<const Recording>(importFile(path))},
                         {{"sites", scratchPath("street")}})
                .json["sites"]
                .toArray()
                .size();
        };
        log("street/b.csv", 1.1);
        log("street/c.csv", 0.9);
        QCOMPARE(sitesWith(log("street/a.csv", 1)), 3);
        QCOMPARE(sitesWith(log("street/feeder.csv", 3)), 3);
    }

    SLOW void realLoggersReadAsTheirNotesSay()
    {
        NEEDS_FIELD_DATA();
        const auto read = [](const QString& name, const SettingChanges& options = {}) {
            return std::make_shared<const Recording>(
                importFile(fieldPath("loggers/" + name + ".csv.gz"), options));
        };
        const auto mileageOf = [](const RecordingPtr& recording, const QString& capacity) {
            return runOn("mileage", {recording}, {{"capacity", capacity}})
                .json["stations"][0]["mileage"]
                .toDouble();
        };
        const RecordingPtr winpq = read("winpq-transformer");
        QCOMPARE(winpq->rows, 2800U);
        QCOMPARE(winpq->powerMw->channelName, "'P_total_[W]'");
        CHECK_NEAR(mileageOf(winpq, "160kW"), 39.1, 0.05);
        const RecordingPtr sonel = read("sonel-transformer");
        QCOMPARE(sonel->rows, 1169U);
        QCOMPARE(sonel->powerMw->channelName, "P Σ avg [kW]");
        const RecordingPtr inverter = read("sma-inverter");
        QCOMPARE(inverter->rows, 4032U);
        CHECK_CONTAINS(inverter->powerMw->channelName, "GridMs.TotW ");
        CHECK_NEAR(mileageOf(inverter, "8kW"), 118.5875, 1e-4);
        QCOMPARE(failureOf([&] { read("rtds-trip"); }).settingKey, "time-unit");
        const RecordingPtr simulated = read("rtds-trip", {{"time-unit", "us"}});
        QCOMPARE(simulated->rows, 2500U);
        CHECK_NEAR(simulated->stepS, 0.01, 1e-9);
        const auto battery =
            std::make_shared<const Recording>(importFile(fieldPath("plant/m5bat-2023-04-07.csv")));
        QVERIFY(battery->powerMw->isUnitAssumed);
        CHECK_FAILS(mileageOf(battery, "5MW"), "over a hundred times its capacity");
    }
};

FCAS_TEST_SUITE(LoggersTest)
#include "LoggersTest.moc"
