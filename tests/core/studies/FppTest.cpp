#include "core/base/Utc.h"
#include "core/studies/fpp/Assessment.h"
#include "tests/support/Testing.h"

#include <QDateTime>

#include <random>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::fpp;

namespace {

QByteArray quotedTime(int seconds)
{
    return '"' +
           QDateTime({2025, 7, 1}, {12, 0}, utc).addSecs(seconds).toString("yyyy/MM/dd HH:mm:ss").toLatin1() +
           '"';
}

/// The two times of the sample at so many seconds past noon.
QByteArray bothTimes(int seconds)
{
    return quotedTime((seconds + 299) / 300 * 300) + ',' + quotedTime(seconds) + ',';
}

QByteArray fppReport(const QByteArray& table, const QByteArray& columns, const QByteArrayList& rows)
{
    QByteArray text = "C,INVENTED\nI,FPP," + table + ",1," + columns + '\n';
    for (const QByteArray& row : rows)
        text += "D,FPP," + table + ",1," + row + '\n';
    return text + "C,\"END OF REPORT\"," + QByteArray::number(rows.size() + 3) + '\n';
}

QString frequencyFile(const QByteArrayList& rows)
{
    return writeScratch("fpp/frequency.csv",
                        fppReport("REGION_FREQ_MEASURE",
                                  "INTERVAL_DATETIME,MEASUREMENT_DATETIME,REGIONID,VERSIONNO,FREQ_DEVIATION_HZ,"
                                  "HZ_QUALITY_FLAG,FREQ_MEASURE_HZ",
                                  rows));
}

/// In two zips within a zip, as AEMO's archives are.
QString unitsFile(const QByteArrayList& rows)
{
    const auto zipped = [](const QByteArrayList& part) {
        return zipOf(
            {{"units.CSV", fppReport("UNIT_MW",
                                     "INTERVAL_DATETIME,MEASUREMENT_DATETIME,FPP_UNITID,VERSIONNO,MEASURED_MW,"
                                     "MW_QUALITY_FLAG,SCHEDULED_MW,DEVIATION_MW",
                                     part)}});
    };
    return writeScratch("fpp/units.zip",
                        zipOf({{"a.zip", zipped(rows.first(61))}, {"b.zip", zipped(rows.sliced(61))}}));
}

/// Ten minutes at 20 mHz low. In the second five, A is 6 MW above its schedule and B 2 MW below.
QStringList steadyFiles(const std::function<void(QByteArrayList&)>& spoil = [](QByteArrayList&) {})
{
    QByteArrayList frequency;
    QByteArrayList units;
    for (int timeS = 4; timeS <= 600; timeS += 4) {
        frequency << bothTimes(timeS) + "NSW1,1,-0.02,1,";
        if (timeS > 300)
            units << bothTimes(timeS) + "A,1,106,1,100,6" << bothTimes(timeS) + "B,1,48,1,50,-2";
    }
    spoil(units);
    return {frequencyFile(frequency), unitsFile(units)};
}

/// The measure rises to 20 mHz as 1 - (7/9)^k, from 29 steps before the interval.
double steadyMeasureSum()
{
    return 0.02 * (75 - std::pow(7.0 / 9, 30) * (1 - std::pow(7.0 / 9, 75)) / (2.0 / 9));
}

} // namespace

class FppTest : public QObject {
    Q_OBJECT

private slots:
    void nobodyIsPaidWhenOverHalfOfTheInputIsBad()
    {
        const auto spoilt = [](qsizetype bad) {
            return runExample("fpp", "six-units",
                              {{"files", steadyFiles([=](QByteArrayList& rows) {
                                             for (QByteArray& row : std::span(rows).first(bad))
                                                 row.replace(",1,100,", ",0,100,").replace(",1,50,", ",0,50,");
                                         }).join('\n')}})
                .json;
        };
        QVERIFY(spoilt(75)["units"][0]["payment_dollars"].toDouble() > 0);
        const QJsonObject zeroed = spoilt(76);
        QCOMPARE(zeroed["zeroed_intervals"], 1);
        QCOMPARE(zeroed["units"][0]["raise_factor"], 0);
        QCOMPARE(zeroed["residual"]["payment_dollars"], 0);
    }

    void theRegistrationSaysWhoIsALoadAndWhoIsInTasmania()
    {
        const auto registered = [](const QByteArray& ofB) {
            const QString table = writeScratch(
                "fpp/registration.csv",
                fppReport("DUDETAILSUMMARY", "DUID,START_DATE,DISPATCHTYPE,REGIONID",
                          {"A,2020/01/01 00:00:00,GENERATOR,VIC1", "B,2020/01/01 00:00:00," + ofB}));
            return runExample("fpp", "six-units", {{"files", (steadyFiles() << table).join('\n')}});
        };
        const auto told = [](const SettingChange& change) {
            return runExample("fpp", "six-units", {{"files", steadyFiles().join('\n')}, change});
        };
        const Report unknown = told({"price", "10"});
        QVERIFY(unknown.json["units"][1]["payment_dollars"].toDouble() < 0);
        CHECK_CONTAINS(joined(unknown.warnings), "taken to be generators");
        // As a load, B consumes 2 MW less than its schedule, which is a quarter of all the help.
        const Report load = registered("LOAD,SA1");
        CHECK_NEAR(load.json["units"][1]["raise_factor"].toDouble(), 0.25, 1e-9);
        QVERIFY(!joined(load.warnings).contains("generators"));
        for (const Report& without : {registered("GENERATOR,TAS1"), told({"leave-out", "b"})}) {
            QCOMPARE(without.json["units"].toArray().size(), 1);
            CHECK_NEAR(without.json["residual"]["raise_performance_mw_hz"].toDouble(), -6 * steadyMeasureSum(),
                       1e-9);
        }
    }

    void aUsersOwnTableGivesWhatAemosWould()
    {
        // The target steps from 100 MW to 130 MW, and the unit stays 6 MW above the line between the two.
        const auto own = [](const QString& target, int stepS) {
            QString text = "Time,Frequency (Hz),Target (kW),Output (kW)\n";
            for (int timeS = 0; timeS <= 600; timeS += stepS) {
                const double lineMw = 100 + std::max(0, timeS - 300) / 10.0;
                const QString cell = target == "line"                         ? QString::number(1000 * lineMw)
                                     : target == "sparse" && timeS % 300 != 0 ? ""
                                     : timeS > 300                            ? "130000"
                                                                              : "100000";
                text += QString("%1,49.98,%2,%3\n")
                            .arg(quotedTime(timeS), cell)
                            .arg(1000 * (lineMw + (timeS > 300 ? 6 : 0)));
            }
            return runExample("fpp", "six-units", {{"files", writeScratch("fpp/plant.csv", text.toUtf8())}});
        };
        for (const QString target : {"line", "held", "sparse"}) {
            for (const int stepS : {1, 4}) {
                const Report report = own(target, stepS);
                QCOMPARE(report.json["units"][0]["name"], "plant");
                CHECK_NEAR(report.json["units"][0]["raise_performance_mw_hz"].toDouble(),
                           6 * steadyMeasureSum(), 1e-6);
                CHECK_CONTAINS(report.undermining.join(' '), "the factors and payments are not");
            }
        }
        const QString mislabelled =
            writeScratch("fpp/mislabelled.csv",
                         readBytes(scratchPath("fpp/plant.csv")).replace("Target (kW)", "Target (MW)"));
        CHECK_FAILS(runExample("fpp", "six-units", {{"files", mislabelled}}), "a unit must be wrong");
        CHECK_FAILS(own("line", 60), "needs one every 4 s");
    }

    END_TO_END void theMeasureMatchesAemosGuide()
    {
        // Table 15 of AEMO's calculation guide, second-hand. Its first 30 rows lead in to the last.
        QByteArrayList rows;
        const QByteArrayList lines = readBytes(casePath("fpp/guide-table-15.csv")).trimmed().split('\n').mid(1);
        for (int timeS = 184; const QByteArray& line : lines) {
            const QByteArrayList cells = line.trimmed().split(',');
            rows << bothTimes(timeS) + "NSW1,1," + cells[1] + ",1," + (timeS > 300 ? cells[2] : "");
            timeS += 4;
        }
        const QJsonValue beside =
            runFcas({"fpp", frequencyFile(rows), "--json"}).json()["published"]["frequency_measure_hz"];
        QCOMPARE(beside["compared"], 1);
        CHECK_NEAR(beside["worst"]["ours"].toDouble(), 0.003508846, 5e-10);

        // Moved to the start of an interval, with the first row left out, the lead-in's own values show.
        Blocks blocks;
        for (std::size_t sample = 1; sample < 31; ++sample) {
            blocks[300].measured.at(sample) = lines[static_cast<qsizetype>(sample)].split(',')[1].toDouble();
            blocks[300].quality.at(sample) = Quality::Good;
        }
        const Measure measure = measuresOf(blocks).front();
        for (std::size_t sample = 1; sample < 31; ++sample) {
            if (const QByteArray published = lines[static_cast<qsizetype>(sample)].trimmed().split(',')[2];
                !published.isEmpty())
                CHECK_NEAR(measure.measureHz.at(sample), published.toDouble(), 5e-8);
        }
    }

    END_TO_END void aSteadyIntervalIsWorkedOnPaper()
    {
        const QJsonObject json = runFcas(QStringList{"fpp", "--price", "24", "--json"} + steadyFiles()).json();
        QCOMPARE(json["intervals"], 1);
        CHECK_NEAR(json["units"][0]["raise_performance_mw_hz"].toDouble(), 6 * steadyMeasureSum(), 1e-9);
        CHECK_NEAR(json["units"][0]["raise_factor"].toDouble(), 1, 1e-12);
        CHECK_NEAR(json["units"][1]["raise_factor"].toDouble(), -1.0 / 3, 1e-12);
        CHECK_NEAR(json["residual"]["raise_factor"].toDouble(), -2.0 / 3, 1e-12);
        QVERIFY(json["units"][0]["lower_factor"].isNull());
        QCOMPARE(json["requirements"][0]["raise_mw"], 6);
        CHECK_NEAR(json["units"][0]["payment_dollars"].toDouble(), 24 * 6 / 12.0, 1e-9);
        QCOMPARE(json["published"]["deviation_mw"]["compared"], 150);
        CHECK_CONTAINS(json["source"].toString(), "not been confirmed against AEMO's procedure");
        const QJsonObject withLoad =
            runFcas(QStringList{"fpp", "--loads", "b", "--json"} + steadyFiles()).json();
        CHECK_NEAR(withLoad["units"][1]["raise_factor"].toDouble(), 0.25, 1e-12);
    }

    END_TO_END void badMissingAndSupersededSamplesAreCounted()
    {
        const Process process = runFcas(QStringList{"fpp", "--json"} + steadyFiles([](QByteArrayList& rows) {
                                            rows[148].replace(",106,1,", ",999,0,");
                                            rows[146].replace(",106,1,", ",106,2,");
                                            rows[144].replace(",106,1,", ",106,-1,");
                                            rows.prepend(bothTimes(588) + "A,2,112,1,100,12");
                                            rows.removeLast();
                                            rows << bothTimes(600) + "C,1,5,1,,"
                                                 << bothTimes(598) + "B,1,48,1,50,-2";
                                        }));
        const QJsonObject json = process.json();
        QCOMPARE(json["samples"]["units"], (QJsonObject{{"usable", 148},
                                                        {"absent", 75},
                                                        {"bad", 1},
                                                        {"not_used", 1},
                                                        {"suspect", 1},
                                                        {"unscheduled", 1}}));
        CHECK_NEAR(json["units"][0]["raise_performance_mw_hz"].toDouble(), 6 * (steadyMeasureSum() - 0.02),
                   1e-9);
        QVERIFY(json["units"][2]["raise_performance_mw_hz"].isNull());
        CHECK_CONTAINS(process.out, "not one of the four-second samples");
        CHECK_CONTAINS(json["findings"][0].toString(), "Only 65.8% of the samples can be used");
    }

    END_TO_END void aemosOwnFiguresStandBesideOurs()
    {
        const QString performance =
            writeScratch("fpp/performance.csv",
                         fppReport("FPP_PERFORMANCE",
                                   "INTERVAL_DATETIME,FPP_UNITID,VERSIONNO,RAISE_PERFORMANCE,LOWER_PERFORMANCE",
                                   {quotedTime(600) + ",A,1,9.5,"}));
        const QString factors = writeScratch(
            "fpp/factors.csv",
            fppReport("CONTRIBUTION_FACTOR",
                      "INTERVAL_DATETIME,CONSTRAINTID,FPP_UNITID,VERSIONNO,BIDTYPE,CONTRIBUTION_FACTOR",
                      {quotedTime(600) + ",ALL,A,1,RAISEREG,0.75", quotedTime(600) + ",ALL,B,1,RAISEREG,-0.3",
                       quotedTime(600) + ",LOCAL,A,1,RAISEREG,0.1"}));
        const QString folder = scratchPath("fpp/out");
        const QJsonValue beside =
            runFcas(QStringList{"fpp", performance, factors, "--json", "--out", folder} + steadyFiles())
                .json()["published"];
        CHECK_NEAR(beside["performance_mw_hz"]["worst"]["difference"].toDouble(), 6 * steadyMeasureSum() - 9.5,
                   1e-9);
        CHECK_NEAR(beside["contribution_factor"]["worst"]["difference"].toDouble(), 0.25, 1e-12);
        CHECK_OPENS(folder);
    }

    void randomIntervalsMatchTheFormulasWrittenOut()
    {
        std::mt19937 random(41);
        std::normal_distribution normal;
        Reports reports;
        std::vector<double> hz;
        std::vector<std::array<double, 3>> mw;
        for (std::size_t at = 0; at < 75 * 40; ++at) {
            hz.push_back((at > 0 ? 0.9 * hz.back() : 0) + 0.012 * normal(random));
            mw.push_back({-80 * hz.back() + normal(random), 3 * normal(random), 1 + normal(random)});
            const auto put = [&](Blocks& blocks, double value) {
                Block& block = blocks[300 * static_cast<qint64>(at / 75 + 1)];
                block.measured.at(at % 75) = block.deviationMw.at(at % 75) = value;
                block.quality.at(at % 75) = Quality::Good;
            };
            put(reports.regions["R"], hz.back());
            for (std::size_t unit = 0; unit < 3; ++unit)
                put(reports.units[QString::number(unit)], mw.back().at(unit));
        }
        const Assessment assessed = assess(reports, "R", {}, Job());
        int leftOut = 0;
        for (std::size_t interval = 1; interval < 40; ++interval) {
            double measure = 0;
            double performance = 0;
            double requirement = 0;
            double least = 0;
            int asking = 0;
            for (std::size_t at = 75 * interval - 29; at < 75 * interval + 75; ++at) {
                measure = 7.0 / 9 * measure - 2.0 / 9 * hz[at];
                if (at < 75 * interval || measure >= 0)
                    continue;
                const bool isLeftOut = hz[at] < -0.015;
                leftOut += isLeftOut ? 1 : 0;
                performance += isLeftOut ? 0 : measure * mw[at][0];
                // With the residual, deviations sum to zero, so those of one sign are half of all.
                const auto [a, b, c] = mw[at];
                requirement =
                    std::max(requirement, (std::abs(a) + std::abs(b) + std::abs(c) + std::abs(a + b + c)) / 2);
                least = std::min(least, measure);
                ++asking;
            }
            const double found = assessed.units[0].standing.lower.performanceMwHz[interval];
            QCOMPARE(!std::isnan(found), asking >= 7 && least < -0.01);
            QVERIFY(std::isnan(found) ||
                    (std::abs(found - performance) < 1e-9 &&
                     std::abs(assessed.requirementMw.lower[interval] - requirement) < 1e-9));
        }
        QVERIFY(leftOut > 0);
        double paid = assessed.payment(assessed.residual, Direction::Raise, 10);
        for (const UnitResult& unit : assessed.units)
            paid += assessed.payment(unit, Direction::Raise, 10);
        CHECK_NEAR(paid, 0, 1e-9);
        QCOMPARE(assessed.units[0].verdict.help, mileage::Help::Helped);
    }

    void theTwoMeasuresDisagreeOnPlantThatFirstMovesTheOtherWay()
    {
        CHECK_CONTAINS(runExample("fpp", "six-units").findings[2], "Long penstock and Recharging battery");
    }

    END_TO_END void whatIsLackingIsNamed()
    {
        CHECK_CONTAINS(runFcas({"fpp", steadyFiles().back()}).err, "REGION_FREQ_MEASURE");
        CHECK_CONTAINS(runFcas({"fpp", steadyFiles().front()}).out, "UNIT_MW");
        CHECK_CONTAINS(runFcas(QStringList{"fpp", "--region", "SA1"} + steadyFiles()).err, "They have NSW1");
        CHECK_CONTAINS(runFcas({"fpp", writeScratch("fpp/other.csv", "t,f\n0,50\n1,50\n")}).err,
                       "none of AEMO's frequency performance tables");
    }

    END_TO_END void allOfAemosDefaultFactorsAreReproduced()
    {
        NEEDS_FIELD_DATA();
        const QJsonValue beside =
            runFcas({"fpp", fieldPath("aemo/PUBLIC_FPP_DCF_202412141802_0000000443338900.zip"), "--json"})
                .json()["published"]["default_factor"];
        QCOMPARE(beside["compared"], 7230);
        CHECK_NEAR(beside["worst"]["difference"].toDouble(1), 0, 1e-8);
    }
};

FCAS_TEST_SUITE(FppTest)
#include "FppTest.moc"
