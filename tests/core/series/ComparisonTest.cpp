#include "core/series/Comparison.h"

#include "core/series/Differences.h"
#include "core/studies/Studies.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;

namespace {

Scenario marketOf(const QString& text)
{
    const Study& study = *findStudy("market");
    return {&study, {.handed = "case.toml"}, study.defaults.with({{"case", text}, {"case-name", "case.toml"}})};
}

ReportPtr comparing(const Scenario& scenario, std::vector<Pinned> pinned)
{
    Job job;
    return series::compare(std::make_shared<const Report>(run(scenario, job)), scenario, pinned, job);
}

QString rowsOf(const Table& table)
{
    QString text;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            text += table.text(row, column) + '|';
        text += '\n';
    }
    return text;
}

/// The value at each category, of the bars or of the pinned marks.
template <class Kind>
QMap<QString, double> valuesIn(const Figure& figure, std::vector<double> Kind::* heights)
{
    QMap<QString, double> values;
    for (const Layer& layer : figure.layers) {
        const auto* own = std::get_if<Kind>(&layer);
        for (std::size_t index = 0; own != nullptr && index < own->x.size(); ++index)
            values[figure.x.categories.at(std::lround(own->x[index]))] += (own->*heights)[index];
    }
    return values;
}

} // namespace

class ComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void itLeadsWithTheChangeFromEachPinnedScenario()
    {
        // The one offer is paid for by the MW, so the cost of 9,000 $/h goes with its price.
        const QString text = readBytes(casePath("market/one-ramp.toml"));
        const auto priced = [&](double factor) {
            const QRegularExpressionMatch price = QRegularExpression(R"(price = ([\d.]+))").match(text);
            return marketOf(QString(text).replace(
                price.captured(), "price = " + QString::number(factor * price.captured(1).toDouble())));
        };
        const ReportPtr report = comparing(priced(0.5), {{"Base", marketOf(text), {}},
                                                         {"Cheapest", priced(0.25), {}},
                                                         {"Broken", marketOf("nonsense"), {}}});
        CHECK_CONTAINS(report->findings[0],
                       "$4,500/h in this result, and ranges from $2,250/h to $9,000/h over the 3 scenarios");
        CHECK_CONTAINS(report->findings[1], "$4,500/h cheaper than in “Base”: $4,500/h against $9,000/h.");
        CHECK_CONTAINS(report->findings[2], "$2,250/h dearer than in “Cheapest”");
        CHECK_CONTAINS(report->findings[3], "“Broken” cannot be compared");
        CHECK_NEAR(report->json["cost_per_h"].toDouble(), 4500, 0.5);
        const Table& offers = tableIn(*report, "change-offers");
        const auto payment = std::ranges::find(offers.columns, QString("Payment ($/h)"), &Column::heading) -
                             offers.columns.begin();
        CHECK_NEAR(*numberIn(offers.rows[0].cells.at(static_cast<std::size_t>(payment + 1))), -4500, 0.5);
        CHECK_NEAR(*numberIn(offers.rows[0].cells.at(static_cast<std::size_t>(payment + 2))), 2250, 0.5);
    }

    void eachEditToACaseIsNamed()
    {
        const QString start = "[system]\ndemand_mw = 100\n";
        const auto unit = [](const QString& name, int mw) {
            return QString("[[unit]]\nname = \"%1\"\nenergy = [[%2, 10]]\n").arg(name).arg(mw);
        };
        const auto shed = [](int mw) { return QString("[[load_shed]]\nbelow_hz = 49\nmw = %1\n").arg(mw); };
        const Scenario before =
            marketOf(start + unit("Coal", 50) + unit("Gas", 60) + unit("Oil", 70) + shed(1) + shed(2));
        const Scenario after = marketOf("# A comment is no edit.\n" + QString(start).replace("100", "120") +
                                        unit("Wind", 5) + unit("Coal", 55) + unit("Methane", 60) + shed(2));
        QStringList phrases;
        for (const Difference& difference : series::differences(before, after))
            phrases << difference.phrase;
        QCOMPARE(phrases, (QStringList{"system demand 120", "Wind added", "Coal energy bands 55, 10",
                                       "Gas name Methane", "Oil removed", "shedding: row 1 removed"}));
    }

    void aCheapOfferHidesNothingOfThePinnedCase()
    {
        const Scenario pinned = Scenario::atStart(*findStudy("market"));
        Scenario edited = pinned;
        edited.settings = edited.settings.with(
            {{"case", pinned.settings.text("case") +
                          "\n[[response]]\nname = \"Cheap\"\ndirection = \"raise\"\nmax_mw "
                          "= 120\nprice = 1\nprofile = [[0, 0], [0.2, 1]]\n"}});
        Job job;
        const Report earlier = run(pinned, job);
        const Report later = run(edited, job);
        const ReportPtr report = comparing(edited, {{"Islanding", pinned, {}}});
        for (const char* id : {"payments", "shadow-prices"}) {
            QVERIFY(figureIn(earlier, id).x.categories != figureIn(later, id).x.categories);
            QCOMPARE(valuesIn(figureIn(*report, id), &Points::y),
                     valuesIn(figureIn(earlier, id), &Bars::heights));
            QCOMPARE(valuesIn(figureIn(*report, id), &Bars::heights),
                     valuesIn(figureIn(later, id), &Bars::heights));
        }
        CHECK_CONTAINS(rowsOf(tableIn(*report, "comparison")), "Responses: Cheap|not there|");
        CHECK_CONTAINS(rowsOf(tableIn(*report, "change-offers")), "Cheap|Not in pinned|");

        int curves = 0;
        for (const FigurePtr& figure : report->figures()) {
            const auto isPinned = [](const Layer& layer) {
                return std::holds_alternative<Line>(layer) && std::get<Line>(layer).style.faint;
            };
            const bool hasAreas = std::ranges::any_of(
                figure->layers, [](const Layer& layer) { return std::holds_alternative<Area>(layer); });
            for (const Layer& layer : figure->layers) {
                // Each has a key of its own, so no key can be in another curve's colour.
                if (isPinned(layer))
                    QVERIFY2(!hasAreas && std::get<Line>(layer).label.startsWith("Pinned") && ++curves > 0,
                             qPrintable(figure->id));
            }
        }
        QVERIFY(curves > 0);
    }

    void anOverlayThatWouldBeIncompleteIsAbsent()
    {
        const auto filled = [](double height) {
            return Figure{"f",
                          "T",
                          {"x"},
                          {"y"},
                          {Area{"Stack", Ink::Blue, false, {0, 1}, {0, 0}, {height, height}},
                           Line{"Total", Trace({0, 1}, {height, 9})}}};
        };
        QCOMPARE(overlaid(filled(1), filled(2), "A").layers.size(), 2);
        Figure sameArea = filled(1);
        sameArea.layers[1] = Line{"Total", Trace({0, 1}, {3, 3})};
        QCOMPARE(overlaid(filled(1), sameArea, "A").layers.size(), 3);
        const Figure other = filled(2);
        QCOMPARE(overlaid(filled(1), {{"A", &sameArea}, {"B", &other}}).layers.size(), 2);
    }

    void aChangeOfSeedIsNotSoldAsAFinding()
    {
        const Scenario pinned = Scenario::atStart(*findStudy("fleet"));
        Scenario other = pinned;
        other.settings = pinned.settings.with({{"seed", "2"}});
        CHECK_CONTAINS(comparing(other, {{"First", pinned, {}}})->findings[0],
                       "no more than Monte Carlo noise");
        other.settings = pinned.settings.with({{"delay", "240ms"}});
        QVERIFY(!comparing(other, {{"First", pinned, {}}})->findings[0].contains("noise"));

        Job job;
        const auto report = std::make_shared<const Report>(run(pinned, job));
        QCOMPARE(compared(report, pinned, {"Same", pinned, report}), report);
    }
};

FCAS_TEST_SUITE(ComparisonTest)
#include "ComparisonTest.moc"
