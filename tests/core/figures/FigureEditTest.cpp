#include "core/base/Utc.h"
#include "core/document/Document.h"
#include "core/figures/ClockAxis.h"
#include "core/figures/Editing.h"
#include "core/figures/FigureData.h"
#include "core/figures/Subjects.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "core/study/EventViews.h"
#include "core/study/Extents.h"
#include "tests/support/Testing.h"

#include <QRegularExpression>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

QStringList textsOf(const std::vector<Tick>& ticks)
{
    QStringList texts;
    for (const Tick& tick : ticks)
        texts << tick.text;
    return texts;
}

/// Ninety seconds with a dip, from ten seconds before midnight in the zone that `ending` names.
RecordingPtr stamped(const QByteArray& ending)
{
    QByteArray csv = "time,frequency_hz,power_mw\n";
    for (int step = 0; step < 900; ++step)
        csv += QDateTime({2021, 12, 31}, {23, 59, 50}, utc)
                   .addMSecs(100LL * step)
                   .toString("yyyy-MM-ddTHH:mm:ss.zzz")
                   .toUtf8() +
               ending + ',' + QByteArray::number(checkFrequencyHz(step / 10.0), 'f', 5) + ',' +
               QByteArray::number(checkPowerMw(step / 10.0), 'f', 5) + '\n';
    return std::make_shared<const Recording>(importText(csv));
}

QString wordsOf(const Figure& figure, const QString& source)
{
    QStringList words{figure.title, figure.note, figure.footer.value_or(source)};
    for (const FigureSeries& series :
         figure.legend != LegendPlace::Nowhere ? seriesOf(figure) : std::vector<FigureSeries>())
        words << series.label;
    return words.join(' ').toLower();
}

FigureEdit blanking(const Figure& figure)
{
    return {.figure = figure.id, .title = "", .note = "", .footer = "", .legend = LegendPlace::Nowhere};
}

Figure threeLines()
{
    const auto line = [](const QString& label, double level, std::size_t index) {
        return Line{label, Trace({0, 1, 2}, {level, level + 1, level}), seriesStyle(index)};
    };
    return {"f",
            "Title",
            {"Time (s)"},
            {"Power (MW)"},
            {line("Low", 0, 0), line("High", 100, 1), line({}, 101, 1), line({}, 5, 2)}};
}

} // namespace

class FigureEditTest : public QObject {
    Q_OBJECT

private slots:
    void aTimeAxisReadsInTheZoneThatTheFileWasWrittenIn()
    {
        for (const auto& [ending, name] : {std::pair{"+09:30", "Time (UTC+9:30)"},
                                           {"-05:00", "Time (UTC-5)"},
                                           {"Z", "Time (UTC)"},
                                           {"", "Time as recorded"}}) {
            const Axis axis = timeAxis({0, 20}, stamped(ending)->clock);
            QCOMPARE(shownLabel(axis, {0, 20}), QString(name) + ", 31 Dec 2021 to 1 Jan 2022");
            QCOMPARE(shownLabel(axis, {0, 10}), QString(name) + ", 31 Dec 2021");
            const std::vector<Tick> ticks = clockTicks(*axis.clock, {0, 20}, 4);
            QCOMPARE(textsOf(ticks), (QStringList{"23:59:50", "23:59:55", "1 Jan", "00:00:05", "00:00:10"}));
            CHECK_NEAR(ticks[2].at, 10, 1e-6);
            CHECK_NEAR(placeOn(axis, "00:00:02.5", 5).value(), 12.5, 1e-6);
            CHECK_NEAR(placeOn(axis, "2022-01-02", 5).value(), 86410, 1e-6);
            QVERIFY(!placeOn(axis, "25:00", 5) && !placeOn(axis, "2021-02-30", 5) && !placeOn(axis, "12", 5));
        }
        QVERIFY(!timeAxis({0, 1}, recordingOf(checkFrequencyHz)->clock).clock);
    }

    void ticksAreFewRoundAndInViewAtEveryScale()
    {
        std::mt19937 random(7);
        const Axis axis = marketTimeAxis({0, 1});
        for (int trial = 0; trial < 400; ++trial) {
            const double from = std::uniform_real_distribution(1e9, 2e9)(random);
            const Interval shown{from, from + std::pow(10, std::uniform_real_distribution(-1.5, 8.5)(random))};
            const std::vector<Tick> ticks = clockTicks(*axis.clock, shown, 8);
            QVERIFY2(ticks.size() >= 2 && ticks.size() <= 10, qPrintable(QString::number(shown.width())));
            for (const Tick& tick : ticks) {
                QVERIFY(tick.at > shown.least - 1e-5 && tick.at < shown.most + 1e-5);
                CHECK_NEAR(placeOn(axis, placeText(axis, tick.at), 0).value(), tick.at, 1e-5);
            }
        }
    }

    void everyStudyPutsARecordingsClockOnItsTimeAxes()
    {
        for (const char* command : {"fleet", "sampling", "verify", "fit", "imbalance", "mileage", "inspect"}) {
            const Report report =
                runOn(command, {stamped("+10:00")},
                      QString(command) == "imbalance" ? SettingChanges{{"inertia", "100000"}, {"load", "20000"}}
                                                      : SettingChanges());
            int timed = 0;
            for (const FigurePtr& figure : report.figures()) {
                // The two plants of the argument are invented, and at no time in particular.
                if (figure->x.label == "Time (s)" && !figure->id.startsWith("argument")) {
                    QVERIFY2(figure->x.clock.has_value(), qPrintable(command + (' ' + figure->id)));
                    QCOMPARE(placeText(figure->x, 10), "2022-01-01 00:00:00");
                    ++timed;
                }
            }
            QVERIFY2(timed > 0, command);
        }
        const Report settled = runExample("settle", "flat");
        const Figure& price = figureIn(settled, "price");
        CHECK_CONTAINS(shownLabel(price.x, initialXRange(price)), "Market time (UTC+10), ");
        QCOMPARE(placeText(price.x, initialXRange(price).least + 1800).left(16),
                 tableIn(settled, "half-hours").text(0, 0));
    }

    void aSeriesIsRenamedOrHiddenWithAllItsParts()
    {
        QCOMPARE(seriesOf(threeLines()).size(), 3);
        const Figure made = edited(
            threeLines(),
            {.figure = "f", .series = {{"High", 1, {}, true}, {"#1", 2, "Middle"}, {"Gone", 0, "Wrong"}}}, {});
        QCOMPARE(made.layers.size(), 2);
        QCOMPARE(std::get<Line>(made.layers[0]).label + std::get<Line>(made.layers[1]).label, "LowMiddle");
        QVERIFY(fittingYRange(made, {0, 2}).most < 7);
        const FigureEdit german{.figure = "f",
                                .series = {{"Hoch", 1, "Peak"}, {"Tief 5", 0, "Wrong"}},
                                .language = Language::German};
        const Figure translated = edited(threeLines(), editOf({german}, threeLines()), {});
        QCOMPARE(std::get<Line>(translated.layers[0]).label + std::get<Line>(translated.layers[1]).label,
                 "LowPeak");
    }

    void aLogarithmicAxisSaysWhatItCannotShow()
    {
        const Figure made =
            edited(threeLines(), {.figure = "f", .y = {.least = -3, .most = 500, .logarithmic = true}}, {});
        QCOMPARE(fittingYRange(made, {0, 2}), (Interval{1 / 1.25, 500}));
        CHECK_CONTAINS(made.note, "zero or less");
        QVERIFY(edited(threeLines(),
                       {.figure = "f", .y = {.logarithmic = true}, .series = {{"Low", 0, {}, true}}}, {})
                    .note.isEmpty());
    }

    void everyExampleKeepsItsMarksAndHasTitlesThatStandAlone()
    {
        Job job;
        for (const Study& study : allStudies()) {
            for (const Example& example :
                 std::span(study.examples).first(std::min<std::size_t>(study.examples.size(), 2))) {
                const auto report =
                    std::make_shared<const Report>(series::run(Scenario::ofExample(study, example), job));
                for (const FigurePtr& figure : report->figures()) {
                    const QString where = study.command + ": " + figure->title;
                    QVERIFY2(figure->title.count(' ') >= 2 && !wordsOf(*figure, {}).contains("paper's"),
                             qPrintable(where));
                    QVERIFY2(!figure->layers.empty() && !wordsOf(*figure, {}).contains("(none)"),
                             qPrintable(where));
                    const QString left =
                        wordsOf(figureIn(*edited(report, {blanking(*figure)}), figure->id), {});
                    for (const char* pattern :
                         {"synthetic|invented", "unconfirmed", "second-hand", "not compared"}) {
                        const QRegularExpression mark(pattern);
                        QVERIFY2(!wordsOf(*figure, report->source).contains(mark) || left.contains(mark),
                                 qPrintable(where + pattern));
                    }
                }
            }
        }
    }

    void realDataLosesItsFileNameButNotItsProvisos()
    {
        const auto report = std::make_shared<const Report>(runOn("verify", {stamped("")}));
        FigureEdit edit = blanking(figureIn(*report, "frequency"));
        edit.footer = "Source: the operator";
        const QString footer = figureIn(*edited(report, {edit}), "frequency").footer.value();
        QVERIFY2(footer.startsWith("Source: the operator. Rules: MASS"), qPrintable(footer));
        const auto coarse = std::make_shared<const Report>(runOn("fleet", {stamped("")}));
        CHECK_CONTAINS(figureIn(*edited(coarse, {blanking(figureIn(*coarse, "response"))}), "response").note,
                       "† Finer");
    }

    void figuresThatShareATimeAxisOrALegendFollowAnEdit()
    {
        const Report report = runExample("settle", "flat");
        const FigureEdits edits = withEdit({}, {.figure = "price", .title = "Own", .x = {.least = 5}},
                                           report.sections[sectionLike(report, {"price"})]);
        QCOMPARE(editOf(edits, "output"), (FigureEdit{.figure = "output", .x = {.least = 5}}));
        QCOMPARE(editOf(edits, "running-totals"), FigureEdit{"running-totals"});
        QVERIFY(withEdit(edits, {"price"}, report.sections[sectionLike(report, {"price"})]).empty());
        const FigureEdits named =
            withEdit({}, {.figure = "error-ras", .series = {{"Published formula", 1, "Theory"}}},
                     report.sections[sectionLike(report, {"error-ras"})]);
        QCOMPARE(editOf(named, "error-profiled").series.at(0).name, "Theory");
    }

    void aTitleForOneColumnEventOrRunIsNotPutOnAnother()
    {
        const Scenario first = Scenario::atStart(*findStudy("fleet"));
        Scenario column = first;
        column.source.import = first.source.import.with({{"frequency", "NSW"}});
        Scenario event = first;
        event.settings = first.settings.with({{"event", "2"}});
        Scenario rerun = first;
        rerun.settings = first.settings.with({{"seed", "2"}});
        const auto reportOf = [](const Opening& run) {
            Report report;
            report.sections = {{"Tab", {{panel(Figure{.id = "f", .opens = run})}}}};
            return report;
        };
        const FigureEdits own{{.figure = "f", .title = "Mine"}};
        FigureEdits all = withEditsInForce({}, own, first, reportOf(Opening::ofRun(0)));
        QVERIFY(editsInForce(all, rerun, reportOf(Opening::ofRun(0))) == own);
        QVERIFY(editsInForce(all, first, reportOf(Opening::ofRun(1))).empty());
        for (const Scenario& other : {column, event}) {
            QVERIFY(editsInForce(all, other, reportOf(Opening::ofRun(0))).empty());
            all =
                withEditsInForce(all, {{.figure = "f", .title = "Other"}}, other, reportOf(Opening::ofRun(0)));
        }
        const SavedStudy read =
            parseSavedStudy(toToml({{{.scenario = first, .edits = all}}}), "s.fcas", allStudies());
        QVERIFY(editsInForce(read.scenarios[0].edits, first, reportOf(Opening::ofRun(0))) == own);
    }

    END_TO_END void editsWaitForTheirInputAndAreSavedWhole()
    {
        const FigureEdit edit{"frequency",
                              "A \"title\"\n<b>",
                              "",
                              "Foot",
                              {"t", 1.5, 4, {}, true},
                              {{}, {}, 1e-3, false},
                              LegendPlace::Right,
                              {{"Normal band", 0, "Band", true}},
                              Language::German,
                              {{"Here", 2.25, 49.5, 0.1, 0.9}}};
        Document document(allStudies());
        const Study& fleet = *document.page().scenario.study;
        document.setEdits({edit});
        document.keep();
        document.kept[0].slide = {{{PanelId::Kind::Table, "rule"}}, QStringList(), true};
        document.outline = {
            "T",
            "A",
            "S\nS",
            {{{"fleet", document.kept[0].name, "H", "Words", {{{{PanelId::Kind::Figure, "frequency"}, "C"}}}},
              {"fit", {}, {}, {}, std::vector<Exhibit>(), true}}},
            {}};
        document.rename(0, "Renamed");
        document.page().turnTo({{&fleet.examples[1]}});
        document.page().view.enlarged = "frequency";
        QVERIFY(document.page().edits().empty());

        const QByteArray text = toToml(document.toSaved());
        Document opened(parseSavedStudy(text, "s.fcas", allStudies()), allStudies());
        QVERIFY(opened == document);
        QCOMPARE(opened.outline.chapters->front().scenario, "Renamed");
        opened.page().turnTo({{&fleet.examples[0]}});
        QVERIFY(opened.page().edits() == FigureEdits{edit});
        writeScratch("saved/edited.fcas", text);
        CHECK_OPENS(scratchPath("saved"));
        for (const auto& [good, bad] : {std::pair{"legend = \"right\"", "legend = \"rihgt\""},
                                        {"from = 1.5", "from = 9"},
                                        {"table:rule", "rule"},
                                        {"live = []", "live = [\"x\"]"},
                                        {"caption =", "captoin ="}}) {
            QVERIFY2(text.contains(good), good);
            const QString error =
                failureOf([&, from = good, to = bad] {
                    parseSavedStudy(QByteArray(text).replace(from, to), "s.fcas", allStudies());
                }).text;
            QVERIFY2(error.contains(QRegularExpression(R"(s\.fcas.*line \d+)")), qPrintable(bad + error));
        }
    }

    void aFiguresDataHasEverySampleInViewAndTextStaysText()
    {
        Figure figure{
            "f",
            "T",
            timeAxis({1, 3}, {Clock::Kind::Universal, 86400}),
            {"=MW"},
            {Line{"a,b", Trace({0, 1, 2, 3, 4}, {5, 1.0 / 3, missing, -2, 9})}, Marker{"Limit", Along::Y, 7}}};
        QCOMPARE(figureCsv(figure, "Synthetic data."),
                 "Series,Drawn as,Time (UTC),Time (s),'=MW,Source\n"
                 "\"a,b\",line,1970-01-02 00:00:01,1,0.333333333333,T. Synthetic data.\n"
                 "\"a,b\",line,1970-01-02 00:00:02,2,,\n"
                 "\"a,b\",line,1970-01-02 00:00:03,3,-2,\n"
                 "Limit,marker,,,7,T. Synthetic data.\n");
        figure = {"f",
                  "T",
                  {"Sites", {}, {"1", "10"}},
                  {"Error"},
                  {Boxes{"B", {{1.1, {-4, 4}, {-1, 2}, 0.5, 0.25, {}}}}}};
        CHECK_CONTAINS(figureCsv(figure, "S."), "B,median of a box,10,0.5,-4,-1,2,4,0.25,");
    }
};

FCAS_TEST_SUITE(FigureEditTest)
#include "FigureEditTest.moc"
