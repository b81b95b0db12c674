#include "core/document/Page.h"

#include "core/document/Naming.h"
#include "core/series/Values.h"

#include <ranges>

namespace fcas {
namespace {

auto findChoices(auto& byInput, const Source& source)
{
    return std::ranges::find_if(byInput,
                                [&](const InputChoices& each) { return each.source.isSameInput(source); });
}

/// The result is in the order of declaration and in the settings' own text, as a saved study gives it back.
void merge(SettingChanges& into, const SettingChanges& changes, const Settings& defaults, Scope leftOut)
{
    into.insert(into.end(), changes.begin(), changes.end());
    into = defaults.with(into).values([&](const Setting& setting) {
        return setting.scope != leftOut && std::ranges::count(into, setting.key, &SettingChange::key) > 0;
    });
}

} // namespace

Settings Page::settingsFor(const Source& source) const
{
    Settings settings = Scenario::startingSettings(*scenario.study, source).with(memory.chosen);
    // An example that has no recording is nothing but its presets.
    if (source.example != nullptr && !source.example->make && !source.example->makeArchive)
        settings = settings.with(source.example->presets);
    const auto own = findChoices(memory.byInput, source);
    return own != memory.byInput.end() ? settings.with(own->changes) : settings;
}

void Page::remember(const Source& source, const SettingChanges& changes)
{
    const Settings& defaults = scenario.study->defaults;
    merge(memory.chosen, changes, defaults, Scope::Recording);
    auto own = findChoices(memory.byInput, source);
    if (own == memory.byInput.end())
        own = memory.byInput.insert(own, {source, {}});
    merge(own->changes, changes, defaults, Scope::Study);
    if (own->changes.empty() && own->edits.empty())
        memory.byInput.erase(own);
}

void Page::change(const SettingChanges& changes)
{
    for (const SettingChange& each : changes) {
        if (scenario.seriesView.has(each.key)) {
            scenario.seriesView = scenario.seriesView.with({each});
            continue;
        }
        const Scenario before = scenario;
        scenario.settings = scenario.settings.with({each});
        // A document such as a case is one input's own, and its editor shows the first.
        const Setting& setting = scenario.settings.find(each.key);
        const bool isShared = setting.appearance.editor != Editor::Document || setting.scope == Scope::Study;
        for (ScenarioInput& other : scenario.alongside)
            other.settings = isShared ? other.settings.with({each}) : other.settings;
        std::erase_if(scenario.varied, [&](const Variation& variation) { return variation.key == each.key; });
        if (scenario == before)
            continue;
        for (const ScenarioInput& input : isShared ? scenario.inputs() : std::vector{scenario.inputs().front()})
            remember(input.source, {each});
    }
}

void Page::vary(const Variation& variation)
{
    Scenario changed = scenario;
    const auto known = std::ranges::find(changed.varied, variation.key, &Variation::key);
    if (known != changed.varied.end())
        *known = variation;
    else
        changed.varied.push_back(variation);
    std::erase_if(changed.varied, [](const Variation& each) { return each.values.isEmpty(); });
    try {
        series::checkVariations(changed);
    } catch (const UsageError& error) {
        throw UsageError(error.message().text, variation.key);
    }
    scenario = changed;
}

void Page::turnTo(const std::vector<Source>& sources)
{
    if (sources.empty() ||
        std::ranges::equal(sources, scenario.inputs(), &Source::isSameInput, {}, &ScenarioInput::source))
        return;
    Scenario turned{scenario.study,     sources.front(), settingsFor(sources.front()), scenario.varied, {},
                    scenario.seriesView};
    for (const Source& other : std::span(sources).subspan(1))
        turned.alongside.push_back({other, settingsFor(other)});
    const bool areFiles = std::ranges::none_of(sources, &QStringList::isEmpty, &Source::paths);
    std::erase_if(turned.varied, [&](const Variation& variation) {
        const bool isOfImport = !turned.settings.has(variation.key);
        const Setting& setting = series::settingsWith(variation.key, turned).find(variation.key);
        const bool pointsIn =
            isOfImport ? setting.appearance.editor == Editor::Offered : setting.scope == Scope::Recording;
        return (isOfImport && !areFiles) || (pointsIn && variation.values != "all");
    });
    if (const Example* example = turned.source.example;
        example != nullptr && sources.size() == 1 && !example->varied.empty())
        turned.varied = example->varied;
    scenario = turned;
    view.zooms.clear();
    memory.series.reset();
}

FigureEdits Page::edits() const
{
    const auto own = findChoices(memory.byInput, scenario.source);
    return own != memory.byInput.end() ? own->edits : FigureEdits();
}

void Page::setEdits(const FigureEdits& edits)
{
    auto own = findChoices(memory.byInput, scenario.source);
    if (own == memory.byInput.end())
        own = memory.byInput.insert(own, {scenario.source, {}});
    own->edits = edits;
    if (own->changes.empty() && edits.empty())
        memory.byInput.erase(own);
}

void Page::show(const SavedScenario& shown)
{
    scenario = shown.scenario;
    view = shown.view;
    memory.series.reset();
    setEdits(shown.edits);
    const std::vector<ScenarioInput> inputs = scenario.inputs();
    // The first input comes last, so that its values are those that go along.
    for (const ScenarioInput& input : std::views::reverse(inputs)) {
        const Settings expected = settingsFor(input.source);
        remember(input.source, input.settings.values([&](const Setting& setting) {
            return input.settings.text(setting.key) != expected.text(setting.key);
        }));
    }
}

void Page::openRun(const Scenario& run)
{
    memory.series = {.scenario = std::exchange(scenario, run), .view = std::exchange(view, {})};
}

void Page::returnToSeries()
{
    if (!memory.series)
        return;
    scenario = memory.series->scenario;
    view = memory.series->view;
    memory.series.reset();
}

Source Page::hand(const QString& name, const SettingChanges& changes)
{
    Source source{.handed = name};
    const auto isTaken = [&] {
        return findChoices(memory.byInput, source) != memory.byInput.end() &&
               settingsFor(source) != settingsFor(source).with(changes);
    };
    for (int number = 2; !name.isEmpty() && isTaken(); ++number)
        source.handed = numbered(name, number);
    remember(source, changes);
    if (scenario.source.isSameInput(source))
        scenario.settings = scenario.settings.with(changes);
    return source;
}

void Page::reread(const Source& source)
{
    if (scenario.source.isSameInput(source))
        scenario.source = source;
    for (ScenarioInput& other : scenario.alongside)
        other.source = other.source.isSameInput(source) ? source : other.source;
}

void Page::forget(const Source& source)
{
    const auto isIt = [&](const auto& each) { return each.source.isSameInput(source); };
    std::erase_if(memory.byInput, isIt);
    if (memory.series && std::ranges::any_of(memory.series->scenario.inputs(), isIt))
        memory.series.reset();
    std::vector<Source> rest;
    for (const ScenarioInput& input : scenario.inputs()) {
        if (!isIt(input))
            rest.push_back(input.source);
    }
    turnTo(rest.empty() ? std::vector<Source>{{&scenario.study->examples.front()}} : rest);
}

std::vector<Source> Page::handedInputs() const
{
    std::vector<Source> found;
    for (const InputChoices& choices : memory.byInput) {
        if (scenario.study->takes == Takes::NoRecording && choices.source.example == nullptr)
            found.push_back(choices.source);
    }
    return found;
}

} // namespace fcas
