#include "core/figures/Subjects.h"
#include "core/io/Formats.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "core/studies/fleet/field/Conditions.h"
#include "core/study/EventViews.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;

namespace {

struct Invented {
    std::optional<qint64> dip;
    qint64 draw = 1;
    qint64 seed = 1;
};

/// Its keys mislead: "seed" is an ordinary number, and the event and the seed go by other names.
Study studyWithOtherKeys()
{
    SettingList<Invented> list;
    list.add(&Invented::dip, eventCodec(), {"dip", "Dip"}, Role::Event);
    list.add(&Invented::draw, codec::whole(1, 99), {"draw", "Draw"}, Role::Seed);
    list.add(&Invented::seed, codec::whole(1, 99), {"seed", "Seed"});
    const auto analyse = [](const Inputs&, const Settings&, Job&) -> Analysis {
        return [](const Settings& settings) {
            const auto& values = settings.as<Invented>();
            return Report{.findings = {"Done."},
                          .sections = {{"Tab", {{panel(Figure{.id = "f"})}}}},
                          .keyFigures = {{"sum", "Sum", {}, static_cast<double>(values.draw + values.seed)}}};
        };
    };
    return {.command = "invented", .defaults = list.defaults(), .analyse = analyse};
}

Report swept(const Study& study, const Variation& variation)
{
    const RecordingPtr twoDips = recordingOf(
        [](double t) { return std::fmod(t, 400) > 100 && std::fmod(t, 400) < 110 ? 49.6 : 50; }, {}, 800, 1);
    Job job;
    return series::run({&study, {.generated = {twoDips}}, study.defaults, {variation}}, job);
}

} // namespace

/// Code that serves every study goes by what is declared, and not by what things are called.
class DeclarationsTest : public QObject {
    Q_OBJECT

private slots:
    void aSweepKnowsAnEventAndASeedByTheirRoles()
    {
        const Study study = studyWithOtherKeys();
        const Report events = swept(study, {"dip", "all"});
        QCOMPARE(events.json["runs"].toArray().size(), 2);
        CHECK_CONTAINS(tableIn(events, "series-runs").text(1, 0), "501 s");

        // Neighbouring seeds have nothing in common, so no line joins them.
        const auto isJoined = [&](const QString& key) {
            return std::holds_alternative<Line>(
                figureIn(swept(study, {key, "1..12"}), "series-sum").layers.front());
        };
        QVERIFY(!isJoined("draw"));
        QVERIFY(isJoined("seed"));
    }

    void everyStudyDeclaresTheRolesAndListsThatItHas()
    {
        std::vector<Settings> all{importSettings()};
        for (const Study& study : allStudies())
            all.push_back(study.defaults);
        const std::map<QString, Role> roles{{"seed", Role::Seed},
                                            {"event", Role::Event},
                                            {"region", Role::Selection},
                                            {"unit", Role::Selection},
                                            {"columns", Role::Selection}};
        for (const Settings& settings : all) {
            for (const Setting& setting : settings.declared()) {
                QVERIFY2(!roles.contains(setting.key) || setting.role == roles.at(setting.key),
                         qPrintable(setting.key));
                QVERIFY2(setting.appearance.isList == setting.appearance.placeholder.endsWith("..."),
                         qPrintable(setting.key));
            }
        }
    }

    void anEditSavedByRelease2StillFindsItsSubject()
    {
        Scenario scenario = Scenario::atStart(*findStudy("fleet"));
        scenario.source.import = scenario.source.import.with({{"frequency", "SA"}, {"sheet", "Log"}});
        scenario.varied = {{"seed", "1..3"}};
        const Report report{.sections = {{"Tab", {{panel(Figure{.id = "f", .opens = Opening::ofRun(2)})}}}}};
        FigureEdit edit{.figure = "f", .title = "Mine"};
        edit.subject = "sheet=Log; frequency=SA; open-run=2; seed=1..3";
        QCOMPARE(editsInForce({edit}, scenario, report).size(), 1);
        edit.subject->replace("run=2", "run=1");
        QVERIFY(editsInForce({edit}, scenario, report).empty());
    }

    void everyFieldConditionLeavesTheIdealEngine()
    {
        const Settings defaults = findStudy("fleet")->defaults;
        const auto isIdeal = [](const Settings& settings) {
            return fleet::Conditions::of(settings.as<fleet::FleetSettings>()).isIdeal();
        };
        QVERIFY(isIdeal(defaults.with({{"gain-error", "5%"}, {"offset-error", "1%"}, {"lost-fill", "zero"}})));
        int tried = 0;
        for (const Setting& setting : defaults.declared()) {
            if (setting.group != defaults.find("loss").group || setting.key == "lost-fill")
                continue;
            const Appearance& appearance = setting.appearance;
            const QString other = appearance.step ? appearance.step(defaults.text(setting.key), 1)
                                                  : appearance.choices[appearance.isList ? 0 : 1].key;
            // An outage needs both its chance and its share.
            const Settings base = setting.key == "outage-chance"  ? defaults.with({{"outage-share", "10%"}})
                                  : setting.key == "outage-share" ? defaults.with({{"outage-chance", "10%"}})
                                                                  : defaults;
            QVERIFY2(isIdeal(base) && !isIdeal(base.with({{setting.key, other}})),
                     qPrintable(setting.key + ' ' + other));
            ++tried;
        }
        QVERIFY(tried >= 6);
    }

    void foldersAndArchivesAreSearchedForTheSameRecordings()
    {
        const QByteArray csv = csvOf(*recordingOf(checkFrequencyHz, {}, 1));
        for (const QString suffix : {"csv", "TSV", "txt", "log", "dat"}) {
            QCOMPARE(useOfFileNamed("event." + suffix), FileUse::Recording);
            writeScratch("search-" + suffix + "/notes.docx", "words");
            const QString file = writeScratch("search-" + suffix + "/event." + suffix, csv);
            QCOMPARE(filesOf({nullptr, {scratchPath("search-" + suffix)}}), QStringList{file});
            const QByteArray zip = zipOf({{"notes.docx", "words"}, {"event." + suffix, csv}});
            QCOMPARE(importFile(writeScratch("search.zip", zip)).rows, 51);
        }
        QVERIFY(!useOfFileNamed("csv") && !useOfFileNamed("notes.docx"));
    }
};

FCAS_TEST_SUITE(DeclarationsTest)
#include "DeclarationsTest.moc"
