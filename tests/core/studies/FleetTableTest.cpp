#include "core/studies/fleet/groups/FleetEditing.h"
#include "core/studies/fleet/groups/FleetFile.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::fleet;

namespace {

FleetTable parsed(const QString& text)
{
    return parseFleet(text, "fleet.toml", Shares::MustAddUp);
}

QString cellOf(const FleetTable& fleet, std::size_t row, const QString& key)
{
    return GroupColumns().text(fleet.groups.at(row), key);
}

QString evenGroups(int count)
{
    QString text;
    for (int group = 0; group < count; ++group)
        text += QString("[[group]]\nname = 'g%1'\nshare = '%2%'\ndelay = '%3ms'\n")
                    .arg(group)
                    .arg(100.0 / count)
                    .arg(group);
    return text;
}

double testHz(double t)
{
    return 50 - 0.6 * std::clamp(std::min((t - 20) / 4, (70 - t) / 30), 0.0, 1.0);
}

/// An 8 kW battery with a deadband of 0.1 Hz, full power at 0.4 Hz and a delay of 300 ms.
QByteArray batteryLog()
{
    return csvOf(*recordingOf(
        testHz, [](double t) { return 0.008 * std::clamp((50 - testHz(t - 0.3) - 0.1) / 0.3, 0.0, 1.0); }, 90));
}

FleetSettings groupNaming(const QString& line)
{
    Job job;
    const QString path =
        writeScratch("measured/fleet.toml", "[[group]]\nname = 'A'\nshare = '100%'\n" + line.toUtf8());
    return GroupColumns().settingsOf(parsed(openFleet(path, job)).groups.front(), {});
}

} // namespace

class FleetTableTest : public QObject {
    Q_OBJECT

private slots:
    void aFaultNamesItsLineAndCause()
    {
        const QString sound = "[[group]]\nname = 'A'\nshare = '60%'\n\n[[group]]\nname = 'B'\nshare = '40%'\n";
        const std::vector<std::tuple<QString, int, QString>> faults{
            {QString(sound).replace("40%", "30%"), 7, "add up to 90%"},
            {QString(sound).replace("'B'", "'A'"), 6, "already called"},
            {QString(sound).replace("60%", "-60%"), 3, "share"},
            {sound + "ratting = '5kW'", 8, "ratting"},
            {sound + "trials = 5", 8, "trials"},
            {sound + "sites = 700", 8, "share of the sites"},
            {sound + "delay = 240ms", 8, "quotation marks"},
            {sound + "controller = \"C:\\Users\\a.csv\"", 8, "backslash"},
            {sound + "rating = 5", 8, "needs a unit"},
            {sound + "rating = '-5kW'", 8, "rating"},
            {sound + "delay = 240", 8, "delay"},
            {sound + "interval = '0ms'", 8, "interval"},
            {sound + "unavailable = '120%'", 8, "unavailable"},
            {sound + "response = 'magic'", 8, "magic"},
            {sound + "deadband = '0.3Hz'\nfull-response = '0.2Hz'", 9, "larger than the deadband"},
            {sound + "profile = '1s:100%,0s:0%'", 8, "order of time"},
            {evenGroups(125), 401, "at most 100 groups"}};
        for (const auto& [text, line, cause] : faults) {
            const QString said = failureOf([&] { parsed(text); }).text;
            CHECK_CONTAINS(said, QString("fleet.toml, line %1:").arg(line));
            CHECK_CONTAINS(said, cause);
        }
    }

    void aHundredGroupsRun()
    {
        const Report report = runExample(
            "fleet", "ramp",
            {{"fleet", evenGroups(100)}, {"sites", "200"}, {"intervals", "1s"}, {"aggregation", "truncated"}});
        QCOMPARE(report.json["cells"][0]["groups"].toArray().size(), 100);
        // The mean delay is 49.5 ms, out of 4.11 s at full power.
        CHECK_NEAR(report.json["cells"][0]["energy"]["exact_mean_pct"].toDouble(), -100 * 0.0495 / 4.11, 0.001);
    }

    void aTableSurvivesItsFileAndASpreadsheet()
    {
        FleetTable fleet = parsed(exampleFleet());
        typeInto(fleet, 1, "name", "=SUM(A1) \"10\" <b>kW</b>", false);
        typeInto(fleet, 1, "shared", "phase,gain", false);
        typeInto(fleet, 2, "latch", "no", false);
        typeInto(fleet, 0, "profile", "0s:0%,500ms:100%", false);
        QCOMPARE(toToml(parsed(toToml(fleet))), toToml(fleet));
        QVERIFY(!copied(fleet).contains("\n="));
        FleetTable back = pasted({}, {}, copied(fleet), false);
        back.name = fleet.name;
        back.invented = true;
        QCOMPARE(toToml(back), toToml(fleet));
    }

    void aPastedTableIsReadAsItsHeadingsSay()
    {
        for (const char* text :
             {"Group\tShare\tRating (kW)\tDelay (ms)\nHomes\t75%\t7.5\t240\nPools\t25%\t1.2\t\n",
              "name\tshare\trating\tdelay\r\nHomes\t0.75\t7.5kW\t0.24 s\r\nPools\t0.25\t1200 W\t\r\n",
              "Group\tSites\trating_kw\tDelay [s]\nHomes\t3,000\t7.5\t0.24\nPools\t1,000\t1.2\t\n",
              "Group\tShare (%)\tRating (kW)\tDelay (s)\nHomes\t75\t7,5\t0,24\nPools\t25\t1,2\t\n"}) {
            const FleetTable fleet = pasted(parsed(exampleFleet()), {}, text, QByteArray(text).contains("7,5"));
            QCOMPARE(fleet.groups.size(), 2U);
            CHECK_NEAR(fleet.groups[0].share, 0.75, 1e-12);
            const FleetSettings homes = GroupColumns().settingsOf(fleet.groups[0], {});
            CHECK_NEAR(homes.ratingMw.value_or(0), 0.0075, 1e-12);
            CHECK_NEAR(homes.delayS.value_or(0), 0.24, 1e-12);
            QCOMPARE(cellOf(fleet, 1, "delay"), "");
        }
        CHECK_FAILS(pasted({}, {}, "Group\tShare\tColour\nA\t100%\tred", false), "no column");
        CHECK_FAILS(pasted({}, {}, "Group\tShare\tDelay\nA\t100%\tsoon", false), "Row 2, column 3");
    }

    void sharesStillAddUpAfterGroupsComeAndGo()
    {
        FleetTable fleet = parsed(exampleFleet());
        for (int step = 0; step < 97; ++step) {
            addGroup(fleet);
            CHECK_NEAR(parsed(toToml(fleet)).totalShare(), 1, 1e-9);
        }
        CHECK_FAILS(addGroup(fleet), "at most 100");
        fleet = parsed(exampleFleet());
        removeGroup(fleet, 0);
        CHECK_NEAR(fleet.groups[0].share, 0.75, 1e-12);
    }

    void aGroupTakesTheControllerOrProfileOfARecording()
    {
        writeScratch("measured/battery.csv", batteryLog());
        const FleetSettings fitted = groupNaming("controller = 'battery.csv'");
        CHECK_NEAR(fitted.ratingMw.value_or(0), 0.008, 1e-5);
        CHECK_NEAR(fitted.deadbandHz.value_or(0), 0.1, 0.002);
        CHECK_NEAR(fitted.fullResponseHz, 0.4, 0.002);
        CHECK_NEAR(fitted.delayS.value_or(0) + fitted.lagS, 0.3, 0.01);

        // Frequency leaves the band at 21 s, and the battery is at full power 1.97 s later.
        const FleetSettings replayed = groupNaming("profile = 'battery.csv'\nrating = '4kW'");
        QVERIFY(replayed.response == Response::Profile && replayed.ratingMw == 0.004);
        const auto full = std::ranges::find(replayed.profile, 1.0, &ProfilePoint::share);
        QVERIFY(full != replayed.profile.end());
        CHECK_NEAR(full->timeS, 1.97, 0.15);

        // This one gives 5 kW/Hz, and never reaches its limit. So a rating of 5 kW takes 1 Hz beyond the
        // deadband.
        writeScratch("measured/gentle.csv",
                     csvOf(*recordingOf(
                         testHz, [](double t) { return 0.005 * std::max(0.0, 50 - testHz(t) - 0.1); }, 90)));
        CHECK_NEAR(groupNaming("controller = 'gentle.csv'\nrating = '5kW'").fullResponseHz, 1.1, 0.005);
        CHECK_FAILS(groupNaming("controller = 'gentle.csv'\nrating = '1kW'"), "its rating");

        writeScratch("measured/bare.csv", batteryLog().replace("power_mw", "power"));
        CHECK_FAILS(groupNaming("controller = 'bare.csv'"), "needs a unit");
        CHECK_FAILS(groupNaming("profile = 'absent.csv'"), "line 4");
    }

    /// On the ramp the ideal response has 4.11 s at full power. A lag takes its time constant off that.
    void eachShapeOfResponseGivesItsEnergy()
    {
        const auto secondsAtFullPower = [](SettingChanges changes) {
            changes.insert(changes.end(), {{"intervals", "20ms"}, {"sites", "1"}, {"trials", "20"}});
            const Report report = runExample("fleet", "ramp", changes);
            // A delay of one step takes off what the last step holds, which is full power.
            return -0.02 / (report.json["shortfall"]["delay_pct"].toDouble() / 100);
        };
        CHECK_NEAR(secondsAtFullPower({{"delay", "20ms"}}), 4.11, 1e-6);
        CHECK_NEAR(secondsAtFullPower({{"delay", "20ms"}, {"lag", "200ms"}}), 3.91, 0.002);
        // It starts at 30% and rises for 2.8 s.
        CHECK_NEAR(secondsAtFullPower({{"delay", "20ms"}, {"droop-from", "nominal"}}), 0.65 * 2.8 + 2.7, 0.02);
        CHECK_NEAR(secondsAtFullPower({{"delay", "20ms"}, {"ramp-time", "4s"}}), 2 + 1.5 + 0.01, 0.003);
        CHECK_NEAR(
            secondsAtFullPower({{"delay", "20ms"}, {"profile", "0s:0%,1s:100%"}, {"disturbance-time", "1s"}}),
            4.51, 1e-6);
        CHECK_FAILS(secondsAtFullPower({{"raise-gain", "0%"}}), "response");
    }

    END_TO_END void theCommandLineReadsSavesAndExportsAFleet()
    {
        const QString path =
            writeScratch("own/fleet.toml", exampleFleet().replace("Hot water", "<b>=Hot & cold").toUtf8());
        const QString saved = scratchPath("own/study.fcas");
        const Process first =
            runFcas({"fleet", "--ramp", "--fleet", path, "--price", "10", "--meter-cost", "50ms=120,1s=15",
                     "--out", scratchPath("own/out"), "--format", "svg,csv,xlsx", "--save", saved, "--json"});
        QCOMPARE(first.json()["cells"][4]["groups"][2]["name"], "<b>=Hot & cold");
        QCOMPARE(first.json()["cells"][4]["groups"][2]["sites"], 20);
        CHECK_OPENS(scratchPath("own/out"));
        CHECK_CONTAINS(readBytes(scratchPath("own/out/fleet-group-bars.svg")), "invented");
        writeScratch("own/fleet.toml", "[[group]]\nname = 'A'\nshare = '90%'\n");
        QCOMPARE(runFcas({"run", saved, "--json"}).json()["studies"][0]["cells"], first.json()["cells"]);
        const Process refused = runFcas({"fleet", "--ramp", "--fleet", path, "--json"});
        QCOMPARE(refused.exitCode, 1);
        QCOMPARE(refused.json()["error"]["line"], 3);
        QVERIFY(runFcas({"fleet", "--example", "mixed", "--fleet", "none", "--json"})
                    .json()["cells"][0]["groups"]
                    .isUndefined());
    }
};

FCAS_TEST_SUITE(FleetTableTest)
#include "FleetTableTest.moc"
