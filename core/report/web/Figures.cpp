#include "core/report/web/Figures.h"

#include "core/figures/BriefMarks.h"
#include "core/figures/Panels.h"
#include "core/report/web/Html.h"

namespace fcas::web {
namespace {

QString detailFigureOf(const Figure& figure)
{
    for (const Layer& layer : figure.layers) {
        if (const auto* map = std::get_if<HeatMap>(&layer))
            return map->detailFigure;
    }
    return {};
}

std::map<std::size_t, QString> detailsOf(const Drawing& drawing, const QString& id, const Explorable& run,
                                         const Draw& draw, const Job& job)
{
    const auto changesOnlyView = [&](const SettingChange& change) {
        return run.settings.has(change.key) && run.settings.find(change.key).effect == Effect::View;
    };
    std::vector<FigurePtr> figures(drawing.spots.size());
    std::vector<QString> sources(figures.size());
    job.forEach(figures.size(), [&](std::size_t spot) {
        const SettingChanges& click = drawing.spots[spot].onClick;
        if (click.empty() || !std::ranges::all_of(click, changesOnlyView))
            return;
        const Report report = run.analysis(run.settings.with(click));
        for (const FigurePtr& each : report.figures())
            figures[spot] = each->id == id ? each : figures[spot];
        sources[spot] = report.source;
    });
    std::map<std::size_t, QString> details;
    for (std::size_t spot = 0; spot < figures.size(); ++spot) {
        if (figures[spot])
            details[spot] = figureHtml(*figures[spot], sources[spot], nullptr, draw, job);
    }
    return details;
}

} // namespace

Explorable Explorable::of(const Scenario& scenario, const LoadedSource& loaded, Job& job)
{
    Analysis analysis = scenario.study->analyse(loaded.inputs, scenario.settings, job);
    return {scenario.settings, std::move(analysis)};
}

bool hasDetails(const Figure& figure)
{
    return !detailFigureOf(figure).isEmpty();
}

QString figureHtml(Figure figure, const QString& source, const Explorable* run, const Draw& draw,
                   const Job& job)
{
    const QString title = std::exchange(figure.title, {});
    const QString note = std::exchange(figure.note, {});
    const QString footer = std::exchange(figure.footer, std::nullopt).value_or(QString());
    figure.multiple.reset();
    const Drawing drawing = draw(figure, briefMarksOf(QStringList{source, figure.mark, footer}.join(' ')), job);
    const std::map<std::size_t, QString> details =
        run != nullptr && hasDetails(figure) ? detailsOf(drawing, detailFigureOf(figure), *run, draw, job)
                                             : std::map<std::size_t, QString>();
    const QString description =
        title.isEmpty() ? QStringList{figure.y.label, figure.x.label}.join(", ") : title;
    return element("div",
                   element("p", escaped(title), attribute("class", "title")) +
                       plotHtml(drawing, description, details) + noteHtml(note + ' ' + footer),
                   attribute("class", "panel"));
}

} // namespace fcas::web
