#include "core/studies/Studies.h"
#include "tests/support/SimulatedPlant.h"
#include "tests/support/Testing.h"

#include <QDir>
#include <QTimeZone>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// The disturbance is at 31.2 s, on a poll.
double gridHz(double t)
{
    return std::clamp(50 - 0.125 * (t - 29.9999), 49.5, 50.0);
}

/// It reaches 5 kW in 2.8 s, and so delivers twice 5 x 4.6 / 6 kW.
double homeKw(double t)
{
    return 5 * std::clamp((t - 31.2) / 2.8, 0.0, 1.0);
}
constexpr double homeMw = 2 * 0.005 * 4.6 / 6;

struct Home {
    QString name;
    Curve kw;
    double phaseS = 0;
};

QByteArray number(double value)
{
    return std::isnan(value) ? QByteArray() : QByteArray::number(value, 'f', 7);
}

QByteArray logOf(const Home& home, const QByteArray& heading = "time_s,power_kw", const QByteArray& label = {})
{
    QByteArray text = heading.isEmpty() ? heading : heading + '\n';
    for (int poll = 0; poll < 500; ++poll)
        text +=
            label + number(home.phaseS + 0.2 * poll) + ',' + number(home.kw(home.phaseS + 0.2 * poll)) + '\n';
    return text;
}

QString folderOf(const QString& name, const std::vector<Home>& homes)
{
    for (const Home& home : homes)
        writeScratch(name + '/' + home.name + ".csv", logOf(home));
    return scratchPath(name);
}

QByteArray wideOf(const std::vector<Home>& homes, const QByteArray& unit = " (kW)")
{
    QByteArray text = "time_s";
    for (const Home& home : homes)
        text += ',' + home.name.toUtf8() + unit;
    for (int poll = 0; poll < 500; ++poll) {
        text += '\n' + number(0.2 * poll);
        for (const Home& home : homes)
            text += ',' + number(home.kw(0.2 * poll));
    }
    return text;
}

std::vector<Home> soundHomes(int count)
{
    std::vector<Home> homes;
    for (int index = 1; index <= count; ++index)
        homes.push_back({QString("home%1").arg(index), [=](double t) { return homeKw(t) - index; }});
    return homes;
}

Report verifySites(const QString& sites, SettingChanges changes = {})
{
    changes.push_back({"sites", sites});
    return runOn("verify", {recordingOf(gridHz, {}, 100, 0.05)}, changes);
}

double fastMw(const QJsonObject& json)
{
    return json["services"]["fast"]["delivered_mw"].toDouble(missing);
}

QJsonObject siteOf(const Report& report, const QString& name)
{
    for (const QJsonValue site : report.json["sites"].toArray()) {
        if (site["name"] == name)
            return site.toObject();
    }
    return {{"flaws", QJsonArray{"absent"}}};
}

QString flawsOf(const Report& report, const QString& name)
{
    return siteOf(report, name)["flaws"].toVariant().toStringList().join(' ');
}

} // namespace

class SitesTest : public QObject {
    Q_OBJECT

private slots:
    END_TO_END void aFolderAWideTableAndALongOneAgree()
    {
        const std::vector<Home> homes = soundHomes(6);
        QByteArray longTable = "site,time_s,power_kw\n";
        for (const Home& home : homes)
            longTable += logOf(home, {}, home.name.toUtf8() + ',');
        for (const QString& sites :
             {folderOf("agree", homes), writeScratch("wide.csv", wideOf(homes)),
              writeScratch("long.csv", longTable), writeScratch("wide.xlsx", workbookFrom(wideOf(homes)))}) {
            const Report report = verifySites(sites);
            CHECK_NEAR(fastMw(report.json), 6 * homeMw, 1e-8);
            CHECK_NEAR(report.json["baseline_mw"].toDouble(), -0.021, 1e-9);
            QCOMPARE(report.json["sites"].toArray().size(), 6);
            CHECK_NEAR(siteOf(report, "home4")["delivered_mw"].toDouble(), homeMw, 1e-8);
            QVERIFY(report.json["site_flaws"].toArray().isEmpty());
        }
    }

    void eachAggregationFilesItsOwnPoll()
    {
        // On a straight line, a reading that is filed late is low by the slope times its age.
        const auto line = [](double t) { return std::max(0.0, t - 29); };
        const QString folder = folderOf("phases", {{"a", line, 0.15}, {"b", line, 0.05}});
        const auto firstMeanKw = [&](const QString& aggregation) {
            const Report report = verifySites(folder, {{"aggregation", aggregation}});
            return 1000 * report.json["services"]["fast"]["windows"][0]["mean_mw"].toDouble();
        };
        CHECK_NEAR(firstMeanKw("interpolated"), 2 * 5.2, 1e-5);
        CHECK_NEAR(firstMeanKw("truncated"), 2 * 5.2 - 0.05 - 0.15, 1e-5);
        CHECK_NEAR(firstMeanKw("rounded"), 2 * 5.2 - 0.05 + 0.05, 1e-5);
    }

    void flawedSitesAreNamedAndCosted()
    {
        std::vector<Home> homes = soundHomes(30);
        homes.insert(homes.end(),
                     {{"idle", [](double t) { return 1 + 0.01 * std::sin(7 * t); }},
                      {"reversed", [](double t) { return -homeKw(t); }},
                      {"late", [](double t) { return homeKw(t - 3); }},
                      {"early", [](double t) { return homeKw(t + 4); }},
                      {"small", [](double t) { return homeKw(t) / 20; }},
                      {"gappy", [](double t) { return t > 34.9 && t < 36.9 ? missing : homeKw(t); }},
                      {"blank", [](double) { return missing; }}});
        const QString folder = folderOf("flawed", homes);
        writeScratch("flawed/rubbish.csv", "not a log\n\x01\x02");
        writeScratch("flawed/tomorrow.csv", logOf({"", homeKw, 86400}));
        for (const QString& sites : {folder, writeScratch("flawed.csv", wideOf(homes))}) {
            const Report report = verifySites(sites);
            const auto costOf = [&](const QString& name) { return siteOf(report, name)["cost_mw"].toDouble(); };
            QCOMPARE(flawsOf(report, "idle"), "no_response");
            QCOMPARE(flawsOf(report, "reversed"), "wrong_sign");
            QCOMPARE(flawsOf(report, "late"), "shifted_clock");
            QCOMPARE(flawsOf(report, "early"), "shifted_clock");
            QCOMPARE(flawsOf(report, "gappy"), "gaps");
            QCOMPARE(flawsOf(report, "blank"), "unusable");
            QCOMPARE(flawsOf(report, "small") + flawsOf(report, "home7"), "");
            CHECK_NEAR(costOf("reversed"), 2 * homeMw, 1e-8);
            CHECK_NEAR(costOf("blank"), homeMw, 1e-8);
            CHECK_NEAR(costOf("late"), 2 * 0.005 * 3 / 6, 1e-8);
            // Of its ten lost polls, the first is covered by the one before.
            CHECK_NEAR(costOf("gappy"), 2 * 0.005 * 1.8 / 6, 2e-4);
            double sumMw = 0;
            for (const QJsonValue site : report.json["sites"].toArray())
                sumMw += site["delivered_mw"].toDouble();
            CHECK_NEAR(sumMw, fastMw(report.json), 1e-12);
            CHECK_CONTAINS(report.findings.join(' '), "wrong sign at reversed");
        }
        const Report report = verifySites(folder);
        QCOMPARE(flawsOf(report, "rubbish") + ' ' + flawsOf(report, "tomorrow"), "unusable unusable");
        CHECK_CONTAINS(siteOf(report, "rubbish")["remark"].toString(), "rubbish.csv");
    }

    void otherColumnsAreNotSummed()
    {
        std::vector<Home> homes = soundHomes(3);
        homes.push_back({"Total", [](double t) { return 3 * homeKw(t); }});
        homes.push_back({"Frequency", gridHz});
        const Report report = verifySites(writeScratch("total.csv", wideOf(homes, {})), {{"site-unit", "kW"}});
        CHECK_NEAR(fastMw(report.json), 3 * homeMw, 1e-8);
        CHECK_CONTAINS(joined(report.warnings), "left out: Total and Frequency");
        CHECK_CONTAINS(joined(verifySites(scratchPath("total.csv")).warnings), "read as MW");
    }

    void totalsCopiesAndSetPointsAreNotSites()
    {
        const std::vector<Home> homes = soundHomes(4);
        const Curve sum = [](double t) { return 4 * homeKw(t) - 10; };
        for (const auto& [extra, warning] : {std::pair{Home{"home2 (1)", homes[1].kw}, "copies of others"},
                                             {{"Copy of home2", homes[1].kw}, "copies of others"},
                                             {{"total", sum}, "the total of the others"},
                                             {{"vpp", sum}, "the total of the others"}}) {
            std::vector<Home> all = homes;
            all.push_back(extra);
            const Report report = verifySites(folderOf("beside " + extra.name, all));
            CHECK_NEAR(fastMw(report.json), 4 * homeMw, 1e-8);
            CHECK_CONTAINS(joined(report.warnings), warning);
        }
        std::vector<Home> all = homes;
        all.push_back({"home1 set point", homeKw});
        CHECK_NEAR(fastMw(verifySites(writeScratch("set-point.csv", wideOf(all))).json), 4 * homeMw, 1e-8);
    }

    END_TO_END void anEarlierExportAmongTheLogsIsNotASite()
    {
        const QString folder = folderOf("with-exports", soundHomes(4));
        const QString grid = writeScratch("grid-of-exports.csv", csvOf(*recordingOf(gridHz, {}, 100, 0.05)));
        QCOMPARE(runFcas({"verify", grid, "--sites", folder, "--out", folder, "--format", "csv"}).exitCode, 0);
        const Process again = runFcas({"verify", grid, "--sites", folder, "--json"});
        CHECK_NEAR(fastMw(again.json()), 4 * homeMw, 1e-8);
        CHECK_CONTAINS(again.err, "that this program exported were left out");
    }

    void sitesThatWouldFlatterTheSumArePointedOut()
    {
        std::vector<Home> homes = soundHomes(6);
        homes.push_back({"watts", [](double t) { return 1000 * homeKw(t); }});
        homes.push_back({"distant", [](double t) { return homeKw(t - 25); }});
        homes.push_back({"ahead", [](double t) { return homeKw(t + 25); }});
        homes.push_back({"ends", [](double t) { return t < 50 ? homeKw(t) : missing; }});
        const QString folder = folderOf("flatter", homes);
        QByteArray slow = "time_s,power_kw\n";
        for (int second = 0; second <= 100; second += 5)
            slow += number(second) + ',' + number(homeKw(second)) + '\n';
        writeScratch("flatter/slow.csv", slow);
        const Report without = verifySites(folder, {{"rules", "mass-8"}, {"enabled", "1"}});
        QVERIFY(fastMw(without.json) < 11 * 0.005);
        CHECK_CONTAINS(without.findings.front(), "fell short");
        QCOMPARE(flawsOf(without, "watts"), "out_of_scale");
        CHECK_CONTAINS(joined(without.warnings), "left out of the sum, as their unit is probably wrong: watts");
        const Report report =
            verifySites(folder, {{"rules", "mass-8"}, {"enabled", "1"}, {"keep-outsized", "on"}});
        QCOMPARE(flawsOf(report, "watts"), "out_of_scale");
        QCOMPARE(flawsOf(report, "distant"), "shifted_clock");
        QCOMPARE(flawsOf(report, "ends"), "gaps");
        QCOMPARE(flawsOf(report, "slow"), "slow_log");
        CHECK_CONTAINS(report.findings.front(), "appears to comply");
        CHECK_CONTAINS(joined(report.warnings), "check their unit: watts");

        homes = soundHomes(4);
        homes.push_back({"VPP", [](double t) { return 4 * homeKw(t) - 10; }});
        CHECK_NEAR(fastMw(verifySites(writeScratch("vpp.csv", wideOf(homes))).json), 4 * homeMw, 1e-8);
    }

    void anIdleLogInTheWrongUnitIsSetAsideToo()
    {
        std::vector<Home> homes = soundHomes(6);
        homes.push_back({"kettle", [](double t) { return t > 33 && t < 50 ? -400 : -2400; }});
        const Report report = verifySites(folderOf("kettle", homes));
        QCOMPARE(flawsOf(report, "kettle"), "out_of_scale");
        CHECK_NEAR(fastMw(report.json), 6 * homeMw, 1e-8);
    }

    SLOW void eachKindOfFaultySiteIsToldFromTheOthers()
    {
        using bench::Plant;
        QMap<QString, int> right;
        int wrong = 0;
        int soundFlagged = 0;
        constexpr int fleets = 36;
        for (int number = 0; number < fleets; ++number) {
            bench::Dice dice(5000 + number);
            // A battery can be seen to stop only in an event that lasts.
            const auto kind =
                std::array{bench::EventKind::Long, bench::EventKind::Double, bench::EventKind::TestRamp}.at(
                    number % 3);
            const bench::Signal frequencyHz = bench::inventEvent(kind, 1, dice);
            const auto homeWith = [&](const QString& name, Plant plant, double shiftS = 0) {
                plant.sizeMw = dice.between(4, 6);
                plant.delayS = dice.between(0.05, 0.3);
                plant.restingMw = dice.between(-2, 1);
                return Home{name,
                            [kw = bench::simulate(plant, frequencyHz), &dice, shiftS](double t) {
                                return kw(t - shiftS) + 0.04 * dice.normal();
                            },
                            dice.between(0, 0.2)};
            };
            std::vector<Home> homes{
                homeWith("stopped", {.stopS = bench::disturbanceOf(frequencyHz) + dice.between(2, 12),
                                     .fadeS = dice.between(0, 1)}),
                homeWith("no_response", {.raiseShare = 0}),
                homeWith("capped", {.headroomMw = dice.between(0.6, 1.4)}),
                homeWith("shifted_clock", {}, (number % 2 == 0 ? 1 : -1) * dice.between(1.5, 8))};
            for (int home = 0; home < 30; ++home)
                homes.push_back(homeWith(QString("home%1").arg(home), {}));
            const Report report = runOn("verify", {recordingOf(frequencyHz, {}, 100, 0.05)},
                                        {{"sites", folderOf(QString("kinds%1").arg(number), homes)}});
            for (const Home& home : homes) {
                const QString named = flawsOf(report, home.name);
                if (home.name.startsWith("home"))
                    soundFlagged += named.isEmpty() ? 0 : 1;
                else if (named == home.name)
                    ++right[home.name];
                else if (!named.isEmpty() && named != "shifted_or_capped" && ++wrong > 0)
                    qInfo() << number << home.name << named;
            }
        }
        qInfo() << right << wrong << "wrong," << soundFlagged << "sound sites flagged";
        QCOMPARE(right.size(), 4);
        for (const int count : right)
            QVERIFY(count >= 0.8 * fleets);
        QVERIFY(wrong <= 0.03 * 4 * fleets && soundFlagged <= 0.01 * 30 * fleets);
    }

    void aLogWithSeveralPowersIsAskedAbout()
    {
        writeScratch("several/home.csv", wideOf({{"solar", [](double) { return 2; }}, {"battery", homeKw}}));
        QCOMPARE(failureOf([] { verifySites(scratchPath("several")); }).settingKey, "site-column");
        CHECK_NEAR(fastMw(verifySites(scratchPath("several"), {{"site-column", "battery"}}).json), homeMw,
                   1e-8);
    }

    void logsThatEndEarlyAreNotReadAsACollapse()
    {
        const auto cut = [](const Home& home) { return logOf(home).left(logOf(home).indexOf("\n60.0")); };
        for (const Home& home : soundHomes(3))
            writeScratch("cut/" + home.name + ".csv", home.name == "home1" ? logOf(home) : cut(home));
        CHECK_CONTAINS(verifySites(scratchPath("cut")).findings.front(), "the record ends");
    }

    void aChangedLogIsReadAgain()
    {
        const QString folder = folderOf("changing", soundHomes(2));
        CHECK_NEAR(fastMw(verifySites(folder).json), 2 * homeMw, 1e-8);
        folderOf("changing", soundHomes(3));
        CHECK_NEAR(fastMw(verifySites(folder).json), 3 * homeMw, 1e-8);
    }

    END_TO_END void theCommandLineReadsAndSavesAFleet()
    {
        const QString frequency = writeScratch("cli/grid.csv", csvOf(*recordingOf(gridHz, {}, 100, 0.05)));
        for (const Home& home : soundHomes(4))
            writeScratch("cli/logs/" + home.name + ".csv",
                         logOf({"", [&](double t) { return -home.kw(t - 2); }, 2}, "time_s,meter"));
        const QStringList words{"verify",
                                frequency,
                                "--sites",
                                scratchPath("cli/logs"),
                                "--power-unit",
                                "kW",
                                "--power-sign",
                                "load",
                                "--site-offset=-2s",
                                "--rules",
                                "mass-8",
                                "--enabled",
                                "20kW",
                                "--json"};
        const Process ran = runFcas(words + QStringList{"--save", scratchPath("fleet.fcasz")});
        QVERIFY2(ran.exitCode == 0, qPrintable(ran.err));
        QCOMPARE(ran.json()["services"]["fast"]["verdict"], "meets");
        CHECK_NEAR(ran.json()["services"]["fast"]["discounted_mw"].toDouble(), 0.019, 1e-9);
        QVERIFY(!ran.out.contains("no bearing"));
        QVERIFY(QDir(scratchPath("cli")).removeRecursively());
        const Process again = runFcas({"run", scratchPath("fleet.fcasz"), "--json"});
        QVERIFY2(again.exitCode == 0, qPrintable(again.err));
        CHECK_CONTAINS(again.out, "home4");
    }

    void clocksThatCannotBeComparedAreAskedAbout()
    {
        QByteArray dated = "time,power_kw\n";
        for (int poll = 0; poll < 500; ++poll)
            dated += QDateTime::fromMSecsSinceEpoch(1'700'000'000'000 + 200LL * poll, QTimeZone::utc())
                         .toString(Qt::ISODateWithMs)
                         .toUtf8() +
                     ',' + number(homeKw(0.2 * poll)) + '\n';
        const QString log = writeScratch("dated.csv", dated);
        QCOMPARE(failureOf([&] { verifySites(log); }).settingKey, "site-offset");
        CHECK_NEAR(fastMw(verifySites(log, {{"site-offset", "0s"}}).json), homeMw, 1e-7);
        writeScratch("dated/home.csv", dated);
        QCOMPARE(failureOf([] { verifySites(scratchPath("dated")); }).settingKey, "site-offset");
        CHECK_FAILS(verifySites(scratchPath("nowhere")), "nowhere");
    }

    void theExampleFindsEveryFaultThatWasPutIn()
    {
        const Report report = runExample("verify", "homes");
        CHECK_CONTAINS(report.source, "Synthetic");
        for (int home = 1; home <= 180; ++home) {
            QStringList wanted;
            for (const auto& [has, flaw] : {std::pair{home == 101, "unusable"},
                                            {home % 60 == 17, "wrong_sign"},
                                            {home % 25 == 9, "no_response"},
                                            {home % 45 == 30, "shifted_clock"},
                                            {home % 36 == 4, "gaps"}}) {
                if (has)
                    wanted << flaw;
            }
            QCOMPARE(flawsOf(report, QString("Home %1").arg(home)), wanted.join(' '));
        }
    }
};

FCAS_TEST_SUITE(SitesTest)
#include "SitesTest.moc"
