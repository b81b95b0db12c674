#include "core/report/web/Explorer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Wording.h"
#include "core/figures/Panels.h"
#include "core/report/Records.h"
#include "core/report/web/Html.h"
#include "core/report/writing/Account.h"
#include "core/series/Plan.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace fcas::web {
namespace {

/// Beyond this, drawing every cell's distribution would take minutes.
constexpr std::size_t mostRunsWithDetails = 100;

FigurePtr mainFigureOf(const Report& report)
{
    const std::vector<FigurePtr> figures = report.figures();
    const auto main = std::ranges::find(figures, report.mainFigure, &Figure::id);
    return main != figures.end() ? *main : figures.empty() ? nullptr : figures.front();
}

QString wordsHtml(const Scenario& scenario, const Report& report)
{
    const auto worded = [&](const QString& text) { return keepingUnits(withInputNames(text, scenario)); };
    QString cards;
    for (const Card& card : report.cards)
        cards += element("div", element("dt", escaped(worded(card.label))) +
                                    element("dd", element("strong", escaped(card.value)) + ' ' +
                                                      escaped(worded(card.context))));
    QString html = element("p", escaped(worded(report.findings.value(0))), attribute("class", "answer")) +
                   noteHtml(worded(report.conditions)) + element("dl", cards);
    for (const Message& warning : report.warnings)
        html += noteHtml(Tr::tr("Note:") + ' ' + worded(warning.text));
    return html;
}

class RunWriter {
public:
    RunWriter(const series::Plan& plan, const Draw& draw, Job& job)
        : m_plan(plan), m_draw(draw), m_job(job), m_loaded(plan.firstRead)
    {
    }

    /// Whether any run so far had a figure whose cells can open a distribution.
    bool hasSeenDetails = false;

    QString write(std::size_t run, bool withDetails)
    {
        const Scenario scenario = m_plan.scenarioOf(run);
        Job part(m_job, 1);
        try {
            m_loaded = series::loadUnlessKnown(*scenario.study, scenario.source, m_loaded, part);
            const Explorable explorable = Explorable::of(scenario, *m_loaded, part);
            const Report report = explorable.analysis(scenario.settings);
            const FigurePtr figure = mainFigureOf(report);
            hasSeenDetails = hasSeenDetails || (figure && hasDetails(*figure));
            return packed(wordsHtml(scenario, report) +
                              (figure ? figureHtml(*figure, report.source, withDetails ? &explorable : nullptr,
                                                   m_draw, part)
                                      : QString()) +
                              noteHtml(Tr::tr("Source:") + ' ' + recordOf(scenario, report)),
                          "run");
        } catch (const Error& error) {
            return packed(element("p", escaped(Tr::tr("This run could not be made. %1")
                                                   .arg(withInputNames(error.message().text, scenario)))),
                          "run");
        }
    }

private:
    const series::Plan& m_plan;
    const Draw& m_draw;
    Job& m_job;
    LoadedSourcePtr m_loaded;
};

struct Dimension {
    std::size_t position;
    QString label;
    QStringList values = {};
    bool isQuantity = true;
};

std::vector<Dimension> dimensionsOf(const series::Plan& plan, const Scenario& scenario)
{
    std::vector<Dimension> all;
    for (std::size_t position = 0; position < plan.runs.front().place.size(); ++position) {
        Dimension dimension{position, plan.runs.front().place[position].label};
        for (const series::Plan::Run& run : plan.runs) {
            const Coordinate& at = run.place[position];
            dimension.values << withInputNames(at.shown, scenario);
            dimension.isQuantity =
                dimension.isQuantity && at.number && at.role != Role::Event && at.role != Role::Seed;
        }
        dimension.values.removeDuplicates();
        if (dimension.values.size() > 1)
            all.push_back(dimension);
    }
    return all;
}

QString controlHtml(const Dimension& dimension)
{
    QString options;
    for (const QString& value : dimension.values)
        options += "<option>" + escaped(value) + "</option>";
    const QString values = QString::fromUtf8(
        QJsonDocument(QJsonArray::fromStringList(dimension.values)).toJson(QJsonDocument::Compact));
    const QString control = dimension.isQuantity
                                ? R"(<input type="range" min="0" value="0")" +
                                      attribute("max", QString::number(dimension.values.size() - 1)) +
                                      attribute("data-values", values) + "><output></output>"
                                : element("select", options);
    return element("label", element("span", escaped(dimension.label)) + control);
}

} // namespace

Explorer explorerOf(const Scenario& scenario, const QString& anchor, qint64 mostBytes, const Draw& draw,
                    Job& job)
{
    const series::Plan plan = series::makePlan(scenario, {}, job);
    const std::vector<Dimension> dimensions =
        plan.runs.empty() ? std::vector<Dimension>() : dimensionsOf(plan, scenario);
    if (dimensions.empty())
        return {};
    const qint64 runs = std::ssize(plan.runs);
    QString controls;
    for (const Dimension& dimension : dimensions)
        controls += controlHtml(dimension);
    // The heading, the notes, the controls and the list of runs take room too.
    mostBytes -= 2000 + controls.toUtf8().size() + runs * (60 + 5 * std::ssize(dimensions));
    RunWriter writer(plan, draw, job);
    const bool withDetails =
        plan.runs.size() <= mostRunsWithDetails && writer.write(0, true).size() * runs < mostBytes * 9 / 10;

    Explorer made;
    QString html;
    qint64 written = 0;
    QJsonArray places;
    for (qint64 run = 0; const series::Plan::Run& each : plan.runs) {
        job.setProgress(static_cast<double>(run) / static_cast<double>(runs));
        QJsonArray place;
        for (const Dimension& dimension : dimensions)
            place.append(
                dimension.values.indexOf(withInputNames(each.place[dimension.position].shown, scenario)));
        // A run is left out while the page is ahead of its share, which spreads the gaps evenly.
        const QString own = html.size() <= mostBytes * run / runs
                                ? writer.write(static_cast<std::size_t>(run), withDetails)
                                : QString();
        const bool isKept = !own.isEmpty() && html.size() + own.size() <= mostBytes;
        places.append(QJsonObject{{"at", place}, {"held", isKept ? written++ : -1}});
        html += isKept ? own + '\n' : QString();
        ++run;
    }
    if (written < runs)
        made.omissions << Tr::tr("To keep this page small, %1 of the %2 runs were left out.")
                              .arg(format::count(runs - written), format::count(runs));
    if (!withDetails && writer.hasSeenDetails)
        made.omissions << Tr::tr(
            "To keep this page small, the cells of these runs do not open their distributions.");

    made.html = element(
        "section",
        element("h3", escaped(Tr::tr("Explore the %1 runs").arg(format::count(runs)))) +
            noteHtml(made.omissions.join(' ')) + element("div", controls, attribute("class", "controls")) +
            R"(<div class="shown" aria-live="polite"></div>)" + html,
        attribute("class", "explorer") + attribute("id", anchor) +
            attribute("data-runs", QString::fromUtf8(QJsonDocument(places).toJson(QJsonDocument::Compact))) +
            attribute("data-absent", Tr::tr("This page holds no run with these values.")));
    return made;
}

} // namespace fcas::web
