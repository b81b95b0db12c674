#include "core/studies/market/CaseFile.h"
#include "core/studies/market/editing/Paste.h"
#include "core/studies/market/editing/ProfileSketch.h"
#include "core/studies/market/editing/Rewrite.h"
#include "tests/support/MarketCases.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::market;

namespace {

const CaseTable& tableOf(const QString& key)
{
    return *std::ranges::find(caseTables(), key, &CaseTable::key);
}

Case afterPasting(const QString& table, const QString& text, CellPlace place = {},
                  DecimalMark mark = DecimalMark::Point)
{
    return pasted(caseNamed("sliver"), tableOf(table), place, text, mark);
}

QByteArray afterEditing(const QByteArray& text, const std::function<void(Case&)>& change)
{
    Case edited = parseCase(text, "case", Checks::Values);
    change(edited);
    return rewritten(text, edited);
}

} // namespace

class CaseEditingTest : public QObject {
    Q_OBJECT

private slots:
    void anEditChangesOnlyItsOwnLine()
    {
        for (const char* ending : {"\n", "\r\n"}) {
            const QByteArray text = caseText("every-key").replace("\n", ending);
            QCOMPARE(afterEditing(text, [](Case&) {}), text);
            QCOMPARE(afterEditing(text, [](Case& edited) { edited.responses[0].price = 4.25; }),
                     QByteArray(text).replace("price = 3     ", "price = 4.25  "));
            QCOMPARE(afterEditing(text, [](Case& edited) { edited.units[4].minMw = 5; }),
                     QByteArray(text).replace("commit_cost = 700",
                                              "commit_cost = 700" + QByteArray(ending) + "min_mw = 5"));
        }
    }

    void whatGoesIsCommentedOutIfItHadAComment()
    {
        const QByteArray text =
            "[system]\ndemand_mw = 1\n\n# Old\n[[unit]]\nname = \"A #1\"\n\n[[unit]]\nname = \"B\"\n\n"
            "[[unit]]\nname = \"C\"\nenergy = [\n  [1, 2], # cheap\n]";
        QCOMPARE(afterEditing(text,
                              [](Case& edited) {
                                  edited.units.erase(edited.units.begin(), edited.units.begin() + 2);
                                  edited.regions = {{"North", 0}};
                              }),
                 "[system]\ndemand_mw = 1\n\n# Old\n# [[unit]]\n# name = \"A #1\"\n\n"
                 "[[unit]]\nname = \"C\"\nenergy = [\n  [1, 2], # cheap\n]\n\n[[region]]\nname = \"North\"\n");
        CHECK_CONTAINS(afterEditing(text, [](Case& edited) { edited.units[2].energy = {{3, 4}}; }),
                       "#   [1, 2], # cheap\n# ]\nenergy = [[3, 4]]");
        QCOMPARE(afterEditing("system.demand_mw = 1 # dotted\nunit = [{name = \"A\"}] # inline\n",
                              [](Case& edited) { edited.units[0].name = "B"; }),
                 "# dotted\n# inline\n\n[system]\ndemand_mw = 1\n\n[[unit]]\nname = \"B\"\n");
    }

    void randomEditsKeepEveryCommentAndGiveTheEditedCase()
    {
        std::mt19937 random(13);
        QByteArray text = caseText("every-key");
        Case edited = caseNamed("every-key");
        for (int step = 0; step < 150; ++step) {
            const CaseTable& table = caseTables()[random() % caseTables().size()];
            const CaseField& field = table.fields[random() % table.fields.size()];
            const std::size_t rows = table.rows(edited);
            if (table.append && (rows == 0 || random() % 5 == 0))
                table.append(edited);
            else if (table.append && random() % 5 == 0)
                table.remove(edited, random() % rows);
            else if (field.kind == FieldKind::Number)
                setCellText(
                    edited, field, random() % rows,
                    QString::number(10 + random() % 2 *
                                             (field.key.contains("hz") && table.key != "mandatory" ? 40 : 0)));
            else
                field.reset(edited, random() % rows);
            text = rewritten(text, edited);
            QCOMPARE(toToml(parseCase(text, "edited", Checks::Values)), toToml(edited));
        }
        for (const QByteArray& line : caseText("every-key").split('\n'))
            QVERIFY2(!line.contains('#') || text.contains(line.mid(line.indexOf('#'))), line.constData());
        QVERIFY2(text.contains("every figure then says so\n") &&
                     text.indexOf("[system]") < text.indexOf("# percent of load"),
                 "the comments were gathered at the top");
    }

    void rowsUnderHeadingsUpdateTheirNamesOrAreAdded()
    {
        const Case edited =
            afterPasting("unit", "Must run\tname\tInertia (MWs)\tMW 1\tPrice 1\tMW 2\tPRICEBAND2\r\n"
                                 "TRUE\tCoal\t4,100\t300\t$50.50\t400\t60\r\n"
                                 "no\t\"Gas \"\"B\"\"\"\t900\t120\t-5\t\t\r\n");
        QCOMPARE(edited.units.size(), 5);
        QVERIFY(edited.units[2].mustRun && edited.units[2].minMw == 250 && edited.units[2].inertiaMws == 4100);
        QCOMPARE(edited.units[2].energy, (Pairs{{300, 50.5}, {400, 60}}));
        QCOMPARE(edited.units[4].name, "Gas \"B\"");
        QCOMPARE(edited.units[4].energy, (Pairs{{120, -5}}));

        const Case repriced =
            pasted(edited, tableOf("unit"), {}, "Name\tPrice 2\nCoal\t99", DecimalMark::Point);
        QCOMPARE(repriced.units[2].energy, (Pairs{{300, 50.5}, {400, 99}}));

        const Response offer = afterPasting("response", "Name\tService\tMost\tPrice\tTime 1\tOutput 1\tTime "
                                                        "2\tOutput 2\nWind\tLower\t1.200\t2,5\t0,3\t0\t2\t40")
                                   .responses[1];
        QVERIFY(offer.direction == Direction::Lower && offer.maxMw == 1200 && offer.price == 2.5);
        QCOMPARE(offer.profile, (Pairs{{0.3, 0}, {2, 40}}));
    }

    void bareCellsAreLaidDownFromTheChosenOne()
    {
        const Case edited = afterPasting("unit", "110\t2,500\n260\t4,200\n", {1, 4});
        QVERIFY(edited.units[1].minMw == 110 && edited.units[2].inertiaMws == 4200);
        QCOMPARE(afterPasting("unit", "2,500", {1, 5}, DecimalMark::Comma).units[1].inertiaMws, 2.5);
    }

    void aBadPasteSaysWhereAndWhy()
    {
        const auto fault = [](const QString& table, const QString& text, CellPlace place = {}) {
            return failureOf([&] { afterPasting(table, text, place); }).text;
        };
        CHECK_CONTAINS(fault("unit", "Name\tInertia (GWs)\nA\t3"), "no column \"Inertia (GWs)\"");
        CHECK_CONTAINS(fault("unit", "Name\tLeast\nA\t3\nB\t3 MW"), "row 3: \"3 MW\" is not a plain number");
        CHECK_CONTAINS(fault("unit", "Name\tLeast\nA\t-3"), "cannot be negative");
        CHECK_CONTAINS(fault("unit", "Name\tMW 1\tPrice 1\nA\t3\t"), "only one of its two numbers");
        CHECK_CONTAINS(fault("unit", "Name\tLeast\tmin_mw\nA\t1\t2"), "repeats another");
        CHECK_CONTAINS(fault("unit", "Name\tLeast\nCoal\t1\nCoal\t2"), "Two rows would be called \"Coal\"");
        CHECK_CONTAINS(fault("unit", "Name\tMust run\nA\tmaybe"), "neither yes nor no");
        CHECK_CONTAINS(fault("response", "Name\tMost\tPrice\nA\t1\t1"), "needs a value for Service");
        CHECK_CONTAINS(fault("unit", "90\textra", {0, 15}), "no column for \"extra\"");
        CHECK_CONTAINS(fault("system", "A\nB"), "only one row");
        CHECK_CONTAINS(fault("unit", "\n"), "no cells");
    }

    void everyTableSurvivesATripThroughASpreadsheet()
    {
        Case stated = caseNamed("every-key");
        stated.units[4].name = "=SUM(\"A\")";
        Case rebuilt;
        for (const CaseTable& table : caseTables()) {
            const std::size_t columns = table.fields.size() - (table.key == "response" ? 1 : 0);
            const QString text = copied(stated, table, {}, {table.rows(stated) - 1, columns - 1}, true);
            QVERIFY(!text.contains("\n=") && !text.contains("\n\"="));
            rebuilt = pasted(rebuilt, table, {}, text, DecimalMark::Point);
        }
        QCOMPARE(toToml(rebuilt), toToml(stated));
    }

    void sketchedPointsSnapStayInOrderAndNeverAllLieAtZero()
    {
        ProfileSketch sketch({{0, 0}, {1.234, 0}, {10, 1}});
        sketch.move(1, {1.24, 0.2961});
        QCOMPARE(sketch.points()[1], (Pair{1.234, 0.3}));
        sketch.move(1, {14, -2});
        QCOMPARE(sketch.points()[1], (Pair{10, 0}));
        sketch.move(2, {10, 0});
        sketch.remove(2);
        QCOMPARE(sketch.add({3.333, 0.5}), 1);
        QCOMPARE(sketch.points(), (Pairs{{0, 0}, {3.3, 0.5}, {10, 0}, {10, 1}}));
    }
};

FCAS_TEST_SUITE(CaseEditingTest)
#include "CaseEditingTest.moc"
