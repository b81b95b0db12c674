#include "tests/support/Testing.h"

#include <QDateTime>

using namespace fcas;
using namespace fcas::testing;

namespace {

QByteArray table(const QString& heading, int rows, const std::function<QString(int)>& row)
{
    QString text = heading + '\n';
    for (int index = 0; index < rows; ++index)
        text += row(index) + '\n';
    return text.toUtf8();
}

QString asks(const QByteArray& text, const SettingChanges& options = {})
{
    return failureOf([&] { importText(text, options); }).settingKey;
}

QString doubtsAbout(const QByteArray& text, const SettingChanges& options = {})
{
    return joined(recordingWarnings(importText(text, options), Uses::EveryColumn));
}

QByteArray sheetOf(const QByteArray& rows, const QByteArray& format = "General", const QByteArray& extra = {})
{
    return zipOf(
        {{"xl/workbook.xml",
          R"(<workbook xmlns:r="r"><sheets><sheet name="A" r:id="a"/></sheets>)" + extra + "</workbook>"},
         {"xl/_rels/workbook.xml.rels",
          R"(<R><Relationship Id="a" Type="/worksheet" Target="a.xml"/><Relationship Id="b" Type="/styles" Target="s.xml"/></R>)"},
         {"xl/s.xml", R"(<s><numFmt numFmtId="164" formatCode=')" + format +
                          R"('/><cellXfs><xf/><xf numFmtId="164"/></cellXfs></s>)"},
         {"xl/a.xml", R"(<w><row><c t="str"><v>t</v></c><c t="str"><v>Power</v></c></row>)" + rows + "</w>"}});
}

} // namespace

class KnowsOrAsksTest : public QObject {
    Q_OBJECT

private slots:
    END_TO_END void seriesAreAskedAboutUnderAnyKey()
    {
        const auto stacked = table("t,MW,who", 6000, [](int i) {
            return QString("%1,%2.5,%3").arg(i % 3000).arg(i / 3000).arg(i / 3000);
        });
        QCOMPARE(asks(stacked), "where");
        QCOMPARE(asks(stacked, {{"step", "1s"}}), "where");
        QCOMPARE(importText(stacked, {{"where", "who=1"}}).power().values()[0], 1.5);
        // Each tag has a stamp of its own.
        const auto historian = table("t,Tag,MW", 40, [](int i) {
            return QString("%1,%2,%3")
                .arg(std::floor(i / 2.0) + 0.01 * (i % 2))
                .arg(i % 2 == 0 ? "\"a, b\"" : "c")
                .arg(i % 2);
        });
        QCOMPARE(asks(historian), "where");
        QCOMPARE(importText(historian, {{"where", "Tag=a, b"}}).rows, 20U);
        QCOMPARE(
            asks(table("t,x,MW", 40,
                       [](int i) { return QString("%1,%2,%3.5").arg(i).arg(i % 2).arg(100 * (i % 2) + i); })),
            "where");
        const auto twoKeys = table("t,a,b,MW", 40, [](int i) {
            return QString("%1,%2,%3,%4.5").arg(i / 4).arg(i % 2).arg(i / 2 % 2).arg(i % 4);
        });
        QCOMPARE(asks(twoKeys, {{"where", "a=1"}}), "where");
        QCOMPARE(runFcas({"inspect", writeScratch("keys.csv", twoKeys), "--where", "a=1", "--where", "b=1",
                          "--json"})
                     .json()["channels"][0]["max"],
                 3.5);
        CHECK_FAILS(importText(twoKeys, {{"where", "a=5"}}), "There are a=0 and a=1");
        CHECK_FAILS(importText(table("t,MW", 40,
                                     [](int i) { return QString("%1,%2").arg(i / 2).arg(100 * (i % 2) + i); })),
                    "take turns");
        CHECK_CONTAINS(
            doubtsAbout(table("t,Site,MW", 40, [](int i) { return QString("%1,S%2,1").arg(i).arg(i / 20); })),
            "read as one series");
    }

    void countersAndStatesAreNoKeys()
    {
        QCOMPARE(importText(table("t,code,state,Hz", 60,
                                  [](int i) {
                                      return QString("%1,%2,%3,%4")
                                          .arg(i)
                                          .arg(i % 3)
                                          .arg(i % 20 < 10 ? "on" : "off")
                                          .arg(50 + 0.001 * i);
                                  }))
                     .rows,
                 60U);
        CHECK_NEAR(importText(table("t,frame,Hz", 60,
                                    [](int i) {
                                        return QString("%1,%2,%3").arg(i / 10).arg(i % 10).arg(50 + 0.001 * i);
                                    }))
                       .stepS,
                   0.1, 1e-9);
    }

    void aSecondSeriesOfTheSameFileGivesThePower()
    {
        const QString path = casePath("inputs/aemo/causer-pays.csv");
        const QString bare = writeScratch("FCAS_1.csv", readBytes(path).mid(readBytes(path).indexOf('\n') + 1));
        const Recording recording = importFile(bare, {{"where", "VARIABLENUMBER=13"},
                                                      {"power-file", bare},
                                                      {"power-where", "ELEMENTNUMBER=902"},
                                                      {"power", "VALUE"}});
        QCOMPARE(recording.frequency().at(4), 49.995);
        QCOMPARE(recording.power().at(4), 40.31);
        QVERIFY(recording.unusedOptions.isEmpty());
    }

    void whatIsNearFiftyNeedNotBeFrequency()
    {
        for (const char* text :
             {"t,price\n0,50.01\n1,50.02\n", "t,SOC\n0,50.01\n1,50.02\n", "t,GEN1\n0,49.2\n4,50.9\n8,50.1\n",
              "t,GEN1\n0,50\n4,50\n", "t,GEN1\n0,50.01\n300,50.02\n"})
            QVERIFY2(!importText(text).frequencyHz, text);
        CHECK_CONTAINS(doubtsAbout("t,Bus7\n0,50.01\n1,50.02\n"), "No column is named as frequency");
        QCOMPARE(importText("t,df (mHz)\n0,50\n1,51\n").frequency().at(1), 50.051);
        QCOMPARE(asks("t,df\n0,0.001\n1,-0.01\n"), "frequency-unit");
        QCOMPARE(importText("t,df\n0,0.01\n1,-0.4\n").frequency().at(1), 49.6);
    }

    void perUnitPowerNeedsItsBase()
    {
        const QByteArray text = "t,Hz,P (p.u.)\n0,50,0.5\n1,50,0.6\n";
        QCOMPARE(failureOf([&] { importText(text).power(); }).settingKey, "power-base");
        QCOMPARE(importText(text, {{"power-base", "200MW"}}).power().at(0), 100.0);
    }

    void numbersAreNeverDroppedWithoutAWord()
    {
        QCOMPARE(importText("t,P (MW)\n0,900 kW\n1,1.2 MW\n2,1.5D+00\n").power().values()[0], 0.9);
        QCOMPARE(importText("t,P (MW)\n0,900 kW\n1,1.2 MW\n2,1.5D+00\n").power().values()[2], 1.5);
        CHECK_CONTAINS(doubtsAbout("t,Hz,P\n0,50,'1.5\n1,50,'1.6\n"), "\"P\" was left out as text");
        const auto late =
            table("t,Hz,P", 2000, [](int i) { return QString("%1,50,%2").arg(i).arg(i < 1500 ? "Bad" : "4"); });
        CHECK_CONTAINS(doubtsAbout(late), "on line 1502");
        QCOMPARE(importText(late, {{"power", "P"}}).power().at(1600), 4.0);
        CHECK_CONTAINS(doubtsAbout("HDR,x\nF,10:00:00,50\nF,10:00:01,50\nFTR,9\n"),
                       "counts 9 rows, and there are 2");
    }

    void eachTagMayHaveItsOwnClock()
    {
        const auto paired = [](int lateS) {
            return table("Time,Hz,Time,MW", 10,
                         [=](int i) { return QString("%1,50,%2,%2").arg(i).arg(i + lateS); });
        };
        QCOMPARE(importText(paired(0)).power().at(5), 5.0);
        QCOMPARE(importText(paired(3)).frequency().at(5), 50.0);
        CHECK_CONTAINS(doubtsAbout(paired(3)), "Left out, as they follow column \"Time (2)\": MW");
        QCOMPARE(failureOf([&] { importText(paired(3)).power(); }).settingKey, "power-time");
        QCOMPARE(importText(paired(3), {{"power-time", "3"}}).power().at(5), 5.0);
        QVERIFY(!importText(paired(3), {{"time", "1"}}).powerMw);
        QCOMPARE(
            importText(paired(3), {{"power-file", scratchPath("data.csv")}, {"power-time", "3"}}).power().at(5),
            5.0);
    }

    void whatIsWrittenBesideAReadingCounts()
    {
        const Recording marked = importText(
            "t,Power,Units,Quality\n0,500,kW,Good\n1,0,kW,Bad\n2,2,MW,Good\n3,-9999,kW,Good\n4,1,MW,Good\n",
            {{"where", "Units=*"}});
        QCOMPARE(marked.power().at(0), 0.5);
        QCOMPARE(marked.power().at(2), 2.0);
        QVERIFY(std::isnan(marked.power().at(1)));
        QVERIFY(std::isnan(importText("t,MW\n0,5\n1,-9999\n2,6\n").power().at(1)));
        QCOMPARE(importText("t,kW\n0,9000\n1,9999\n").power().at(1), 9.999);
        QCOMPARE(importText("t,kW_total\n0,500\n1,500\n").power().at(0), 0.5);
        QCOMPARE(
            importText("TOA5,x,y\nTIMESTAMP,RECORD,Power\nTS,RN,kW\n,,Smp\n10:00:00,1,500\n10:00:01,2,500\n",
                       {{"power", "Power"}})
                .power()
                .at(0),
            0.5);
        QCOMPARE(importText("Time (UTC+09:30),MW\n2025-01-01 10:00,1\n2025-01-01 10:05,1\n").clock.zoneOffsetS,
                 34'200);
        QCOMPARE(importText("# Time zone: AEDT\nTime,MW\n2025-01-01 10:00,1\n2025-01-01 10:05,1\n")
                     .clock.zoneOffsetS,
                 39'600);
    }

    void timeMayBeSpeltInOtherWays()
    {
        for (const char* text : {"time,MW\n125958,1\n125959,1\n130000,1\n",
                                 "time,half,MW\n12:59:58,PM,1\n12:59:59,PM,1\n1:00:00,PM,1\n",
                                 "time,MW\n12:59:58 p.m.,1\n12:59:59 p.m.,1\n1:00:00 p. m.,1\n"}) {
            QCOMPARE(importText(text).durationS, 2.0);
            QCOMPARE(importText(text).clock.text(0), "12:59:58");
        }
        QCOMPARE(importText("time,MW\n133485408000000000,1\n133485408010000000,1\n").clock.text(1),
                 "2024-01-01 00:00:01");
        QCOMPARE(asks("Time (cycles),MW\n0,1\n1,1\n"), "step");
    }

    void aClockChangeIsNamed()
    {
        const auto around = [](const char* start, int jumpS) {
            return table("time,MW", 24, [=](int i) {
                return QDateTime::fromString(start + QString("Z"), Qt::ISODate)
                    .addSecs(300 * i + (i >= 12 ? jumpS : 0))
                    .toString("yyyy-MM-dd HH:mm,1");
            });
        };
        for (const char* spring : {"2025-10-05T01:00:00", "2025-03-30T00:00:00", "2025-03-09T01:00:00"})
            CHECK_CONTAINS(doubtsAbout(around(spring, 3600)), "daylight saving starts");
        CHECK_FAILS(importText(around("2025-04-06T02:00:00", -3600)), "line 14: time goes back by an hour");
        QVERIFY(!doubtsAbout(around("2025-10-06T01:00:00", 3600)).contains("daylight"));
    }

    void bunchesAreToldFromBursts()
    {
        const auto inGroups = [](int size, double withinS, double everyS) {
            return table("t (s),Hz", 8 * size, [=](int i) {
                const int group = i / size;
                return QString("%1,50").arg(group * everyS + i % size * withinS, 0, 'f', 4);
            });
        };
        CHECK_FAILS(importText(inGroups(50, 0.0002, 1)), "on average it is 20 ms");
        QCOMPARE(importText(inGroups(200, 0.02, 600)).flaws.count(FlawKind::Gap), 7);
    }

    SLOW void aKeyIsFoundAmongThousandsOfColumnsThatMightBeOne()
    {
        QString heading = "t";
        for (int column = 0; column < 3000; ++column)
            heading += ",c" + QString::number(column);
        const auto wide = [&](const QString& lastHeading, const std::function<QString(int)>& lastCell) {
            return table(heading + ',' + lastHeading, 120, [&](int i) {
                return QString::number(i / 2) + QString(",%1").arg(i / 2 % 7).repeated(3000) + ',' +
                       lastCell(i);
            });
        };
        QCOMPARE(asks(wide("MW,site", [](int i) { return QString("%1.5,%2").arg(i % 2 * 9).arg(i % 2); })),
                 "where");
        QCOMPARE(importText(wide("MW", [](int i) { return i == 9 ? "2.5" : "1.5"; })).rows, 60U);
    }

    void aWorkbooksFormatsAndFormulasAreUnderstood()
    {
        const auto rows = [](const QString& cell) {
            return table({}, 4,
                         [&](int i) { return QString("<row><c><v>%1</v></c>%2</row>").arg(i).arg(cell); });
        };
        const auto powerIn = [&](const QByteArray& format) {
            return importText(sheetOf(rows(R"(<c s="1"><v>500</v></c>)"), format)).power().at(0);
        };
        for (const char* padded : {"0.00_m", R"(_-* #,##0.00\ _D_M_-)", "0*h", "0.0 \\d\\s"})
            QCOMPARE(powerIn(padded), 500.0);
        QCOMPARE(powerIn("0.0\" kW\""), 0.5);
        QCOMPARE(powerIn("#,##0.0,\"MW\""), 0.5);
        CHECK_FAILS(
            importText(sheetOf(rows("<c><f>A1</f><v>0</v></c>"), "0", R"(<calcPr fullCalcOnLoad="1"/>)")),
            "have no values");
        QCOMPARE(importText(sheetOf(rows("<c><f>A1</f><v>0</v></c>"))).power().at(0), 0.0);
    }
};

FCAS_TEST_SUITE(KnowsOrAsksTest)
#include "KnowsOrAsksTest.moc"
