#include "core/figures/Subjects.h"

namespace fcas {
namespace {

/// The same in every language: "frequency=NSW; event=2".
QString subjectOf(const Figure& figure, const Scenario& scenario)
{
    QStringList parts;
    const auto add = [&](const Settings& settings, const QStringList& keys) {
        for (const QString& key : keys) {
            if (settings.has(key) && !settings.text(key).isEmpty())
                parts << key + '=' + settings.text(key);
        }
    };
    add(scenario.source.import, {"sheet", "where", "frequency", "power"});
    add(scenario.settings, {"event", "columns", "region", "unit"});
    // A figure of one run of a series opens that run when it is clicked.
    for (const SettingChange& run : figure.onClick) {
        parts << run.key + '=' + run.text;
        for (const Variation& variation : scenario.varied)
            parts << variation.key + '=' + variation.values;
    }
    return parts.join("; ");
}

bool holdsFor(const FigureEdit& edit, const Figure& figure, const Scenario& scenario)
{
    return edit.figure == figure.id && (!edit.subject || edit.subject == subjectOf(figure, scenario));
}

} // namespace

FigureEdits editsInForce(const FigureEdits& all, const Scenario& scenario, const Report& report)
{
    FigureEdits found;
    for (const FigurePtr& figure : report.figures()) {
        const auto edit = std::ranges::find_if(
            all, [&](const FigureEdit& each) { return holdsFor(each, *figure, scenario); });
        if (edit != all.end())
            found.emplace_back(*edit).subject.reset();
    }
    std::ranges::sort(found, {}, &FigureEdit::figure);
    return found;
}

FigureEdits withEditsInForce(FigureEdits all, const FigureEdits& inForce, const Scenario& scenario,
                             const Report& report)
{
    for (const FigurePtr& figure : report.figures()) {
        std::erase_if(all, [&](const FigureEdit& each) { return holdsFor(each, *figure, scenario); });
        if (const auto edit = std::ranges::find(inForce, figure->id, &FigureEdit::figure);
            edit != inForce.end())
            all.emplace_back(*edit).subject = subjectOf(*figure, scenario);
    }
    std::ranges::sort(all, {}, [](const FigureEdit& edit) { return std::tie(edit.figure, edit.subject); });
    return all;
}

} // namespace fcas
