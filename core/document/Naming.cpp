#include "core/document/Naming.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/series/Differences.h"

#include <ranges>

namespace fcas {
namespace {

constexpr int mostNamed = 2;

/// From how its first input opens, which the name gives anyway.
std::vector<Difference> departures(Scenario scenario)
{
    scenario.alongside.clear();
    Scenario plain{scenario.study, scenario.source,
                   Scenario::startingSettings(*scenario.study, scenario.source)};
    plain.source.import = importSettings();
    if (scenario.source.example != nullptr)
        plain = Scenario::ofExample(*scenario.study, *scenario.source.example);
    return series::differences(plain, scenario);
}

QString joined(const QString& subject, const std::vector<Difference>& differences)
{
    if (differences.empty())
        return subject;
    // The name is also the first title of a slide, which should fit on one line.
    constexpr qsizetype longest = 70;
    for (int named = mostNamed; named > 0; --named) {
        QString name = Tr::tr("%1, %2").arg(subject, series::describe(differences, named));
        if (name.size() <= longest || differences.size() <= mostNamed)
            return name;
    }
    return Tr::tr("%1, with %2 settings changed").arg(subject, format::count(std::ssize(differences)));
}

} // namespace

QString nameFor(const Scenario& scenario, const std::vector<SavedScenario>& others)
{
    QStringList inputs;
    for (const ScenarioInput& input : scenario.inputs())
        inputs << input.source.shortTitle();
    QString subject = format::list(inputs, 2);
    // The study is named only where another has scenarios of the same input.
    if (std::ranges::any_of(others, [&](const SavedScenario& other) {
            return other.scenario.study != scenario.study && other.name.startsWith(subject);
        }))
        subject = Tr::tr("%1: %2").arg(scenario.study->title, subject);
    std::vector<Difference> shown = departures(scenario);
    // What sets it apart from the last of its kind comes first, so that a short name still has it.
    for (const SavedScenario& other : std::views::reverse(others)) {
        if (other.scenario.study != scenario.study || !other.scenario.source.isSameInput(scenario.source))
            continue;
        const std::vector<Difference> recent = series::differences(other.scenario, scenario);
        std::ranges::stable_partition(shown, [&](const Difference& each) {
            return std::ranges::count(recent, each.what, &Difference::what) > 0;
        });
        if (shown.empty() && other.name == subject)
            shown = recent;
        break;
    }
    int number = 1;
    while (std::ranges::count(others, numbered(joined(subject, shown), number), &SavedScenario::name) > 0)
        ++number;
    return numbered(joined(subject, shown), number);
}

QString nameWithDifferences(const QString& subject, const Scenario& scenario)
{
    return joined(subject, departures(scenario));
}

QString numbered(const QString& name, int number)
{
    return number == 1 ? name : QString("%1 (%2)").arg(name, QString::number(number));
}

} // namespace fcas
