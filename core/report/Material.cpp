#include "core/report/Material.h"

namespace fcas {
namespace {

constexpr std::size_t mostUsualRows = 12;

bool isShortTable(const Panel& panel)
{
    const auto* table = std::get_if<TablePtr>(&panel);
    return table != nullptr && !(*table)->rows.empty() && (*table)->rows.size() <= mostUsualRows;
}

std::vector<Panel> figuresIn(std::vector<Panel> panels)
{
    std::erase_if(panels, [](const Panel& each) { return !std::holds_alternative<FigurePtr>(each); });
    return panels;
}

std::vector<Panel> leadingPanels(const Report& report, const SavedScenario& saved)
{
    std::vector<PanelId> wanted = saved.slide.panels;
    if (wanted.empty() && !saved.view.enlarged.isEmpty())
        wanted = {{PanelId::Kind::Figure, saved.view.enlarged}};
    if (std::vector<Panel> chosen = pick(choicesOf(report), wanted); !chosen.empty() || report.sections.empty())
        return chosen;
    const Section& section = report.sections[sectionLike(report, saved.view.tab)];
    std::vector<Panel> figures = figuresIn(panelsOf(section));
    if (figures.empty()) {
        std::ranges::copy_if(panelsOf(section), std::back_inserter(figures), isShortTable);
        return figures;
    }
    const auto belongs = [](const Panel& each) {
        return std::get<FigurePtr>(each)->x.linked || std::get<FigurePtr>(each)->multiple;
    };
    if (std::ranges::all_of(figures, belongs))
        return figures;
    const auto main = std::ranges::find(figures, PanelId{PanelId::Kind::Figure, report.mainFigure}, idOf);
    const Panel lead = main != figures.end() ? *main : figures.front();
    return figuresIn(*std::ranges::find_if(
        section.rows, [&](const PanelRow& row) { return std::ranges::count(row, lead) > 0; }));
}

bool reads(const Scenario& scenario, const QString& file)
{
    return std::ranges::any_of(
        scenario.paths(), [&](const QString& path) { return file == path || file.startsWith(path + '/'); });
}

} // namespace

const ScenarioResult* ReportMaterial::resultOf(const Chapter& chapter) const
{
    const auto found = std::ranges::find_if(
        results, [&](const ScenarioResult& result) { return isAbout(chapter, result.saved); });
    return found != results.end() ? &*found : nullptr;
}

std::vector<Chapter> ReportMaterial::everyChapter() const
{
    Outline all{.chapters = std::vector<Chapter>()};
    for (const bool areKept : {true, false}) {
        for (const ScenarioResult& result : results) {
            const SavedScenario& saved = result.saved;
            if (saved.name.isEmpty() != areKept)
                all.chapters->push_back({saved.scenario.study->command, saved.name});
        }
    }
    return chaptersOf(all);
}

std::vector<Chapter> ReportMaterial::chaptersOf(const Outline& outline) const
{
    std::vector<Chapter> chapters;
    for (const Chapter& chapter : outline.chapters ? *outline.chapters : everyChapter()) {
        const ScenarioResult* own = resultOf(chapter);
        const auto isSame = [&](const Chapter& other) {
            return own != nullptr && resultOf(other) != nullptr &&
                   resultOf(other)->saved.scenario == own->saved.scenario;
        };
        if (!chapter.isSkipped && std::ranges::none_of(chapters, isSame))
            chapters.push_back(chapter);
    }
    // An example that merely happened to be on show is nobody's work.
    if (!outline.chapters && chapters.size() > 1)
        std::erase_if(chapters, [&](const Chapter& chapter) {
            const SavedScenario& saved = resultOf(chapter)->saved;
            return saved.name.isEmpty() && saved.edits.empty() &&
                   saved.scenario == Scenario::atStart(*saved.scenario.study) &&
                   &saved == &results.front().saved;
        });
    return chapters;
}

std::vector<Exhibit> ReportMaterial::usualExhibits(const ScenarioResult& result) const
{
    std::vector<Exhibit> exhibits;
    if (!result.report)
        return exhibits;
    const Report& report = *result.report;
    const auto add = [&](const std::vector<Panel>& panels) {
        for (const Panel& each : panels) {
            if (std::ranges::count(exhibits, idOf(each), &Exhibit::panel) == 0)
                exhibits.push_back({idOf(each)});
        }
    };
    for (const ScenarioResult& other : results) {
        if (&other == &result || (!other.saved.name.isEmpty() && other.saved.scenario == result.saved.scenario))
            add(leadingPanels(report, other.saved));
    }
    const std::vector<Panel> choices = choicesOf(report);
    const auto table = [&](const QString& id) { return pick(choices, {{PanelId::Kind::Table, id}}); };
    add(table("comparison-key-figures"));
    if (const TablePtr answer = answerTableOf(report); answer && isShortTable(answer))
        add({answer});
    else
        add(table("key-figures"));
    return exhibits;
}

Figure zoomedAsKept(Figure figure, const View& view)
{
    if (const auto zoom = std::ranges::find(view.zooms, figure.id, &Zoom::figure); zoom != view.zooms.end()) {
        figure.x.range = zoom->x;
        figure.y.range = zoom->y ? zoom->y : figure.y.range;
    }
    return figure;
}

ReportMaterial gatherReport(const QString& title, const std::vector<SavedScenario>& scenarios, Job& job,
                            const std::vector<Mismatch>& barred)
{
    ReportMaterial material{title, {}, {}};
    for (const SavedScenario& saved : scenarios) {
        const auto bar = std::ranges::find_if(
            barred, [&](const Mismatch& each) { return reads(saved.scenario, each.path); });
        material.results.push_back(
            {saved,
             {},
             bar == barred.end() ? Message()
                                 : Message{bar->describe(),
                                           bar->kind == Mismatch::Kind::Missing ? "relink" : "allow-changed"}});
    }
    runWhatCan(material.results, job);
    SavedStudy ran;
    for (const ScenarioResult& result : material.results) {
        if (result.report)
            ran.scenarios.push_back(result.saved);
    }
    material.files = takeFingerprintsOfAll(ran, job);
    return material;
}

} // namespace fcas
