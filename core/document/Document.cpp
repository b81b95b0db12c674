#include "core/document/Document.h"

#include "core/document/Naming.h"
#include "core/saved/Talk.h"

#include <QFileInfo>

namespace fcas {
namespace {

auto findInput(std::vector<Source>& inputs, const Source& source)
{
    return std::ranges::find_if(inputs, [&](const Source& each) { return each.isSameInput(source); });
}

bool isMember(const Source& input, const Source& set)
{
    return input.paths.size() == 1 && !input.isSameInput(set) &&
           (set.paths.contains(input.paths.front()) ||
            set.paths.contains(QFileInfo(input.paths.front()).path()));
}

} // namespace

Document::Document(std::span<const Study> studies)
{
    for (const Study& study : studies)
        pages.push_back({Scenario::atStart(study)});
}

Document::Document(const SavedStudy& saved, std::span<const Study> studies) : Document(studies)
{
    inputs = saved.inputs;
    outline = saved.outline;
    const bool isWholeWindow = !saved.inputs.empty() || !saved.memories.empty();
    for (const SavedScenario& each : saved.scenarios) {
        if (!each.name.isEmpty())
            kept.push_back(each);
        if (each.name.isEmpty() || &each == &saved.scenarios.front())
            pages[placeOf(*each.scenario.study)].show(each);
        if (!isWholeWindow)
            listInputsOf(each.scenario);
    }
    for (const SavedMemory& each : saved.memories) {
        Page& own = pages[placeOf(*each.study)];
        const FigureEdits edits = own.edits();
        own.memory = each.memory;
        own.setEdits(edits);
        own.view = own.view == View() ? each.view : own.view;
    }
    shown = saved.scenarios.empty() ? 0 : placeOf(*saved.scenarios.front().scenario.study);
}

SavedStudy Document::toSaved() const
{
    SavedStudy saved{{}, {}, inputs, {}, outline};
    for (const Page& each : pages) {
        const Study& study = *each.scenario.study;
        const bool isReported =
            outline.chapters && std::ranges::any_of(*outline.chapters, [&](const Chapter& chapter) {
                return chapter.study == study.command && chapter.scenario.isEmpty();
            });
        const bool isWork = &each == &page() || each.scenario != Scenario::atStart(study) ||
                            !each.edits().empty() || isReported;
        if (isWork)
            saved.scenarios.insert(&each == &page() ? saved.scenarios.begin() : saved.scenarios.end(),
                                   {.scenario = each.scenario, .view = each.view, .edits = each.edits()});
        if (isWork || each.memory != Memory() || each.view != View())
            saved.memories.push_back({&study, each.memory, isWork ? View() : each.view});
    }
    saved.scenarios.insert(saved.scenarios.end(), kept.begin(), kept.end());
    return saved;
}

bool Document::operator==(const Document& other) const
{
    return isSameWork(other) && pages == other.pages && shown == other.shown;
}

bool Document::isSameWork(const Document& other) const
{
    const auto isSame = [](const Page& one, const Page& another) {
        return one.scenario == another.scenario && one.memory == another.memory;
    };
    return std::ranges::equal(pages, other.pages, isSame) && kept == other.kept && inputs == other.inputs &&
           outline == other.outline;
}

std::size_t Document::placeOf(const Study& study) const
{
    return static_cast<std::size_t>(
        std::ranges::find(pages, &study, [](const Page& each) { return each.scenario.study; }) - pages.begin());
}

void Document::add(const Source& source, const std::vector<Source>& members)
{
    auto known = findInput(inputs, source);
    if (known == inputs.end())
        known = inputs.insert(known, source);
    Source added = source;
    // Opening a file again does not take away the name that it was given.
    added.name = known->name;
    const Settings before = std::exchange(*known, added).import;
    for (Source& input : inputs) {
        if (isMember(input, source) && input.import == before)
            input.import = source.import;
    }
    for (Page& each : pages)
        each.reread(added);
    for (const Source& member : members) {
        if (findInput(inputs, member) == inputs.end())
            inputs.push_back(member);
    }
}

Source Document::addGenerated(const Recording& recording, const QString& name)
{
    for (int number = 1;; ++number) {
        Recording named = recording;
        named.name = numbered(name, number);
        const Source source{.generated = {std::make_shared<const Recording>(std::move(named))}};
        if (const auto known = findInput(inputs, source); known != inputs.end())
            return *known;
        if (std::ranges::count(inputs, source.title(), &Source::title) == 0)
            return inputs.emplace_back(source);
    }
}

void Document::renameInput(const Source& source, const QString& name)
{
    const auto renameIn = [&](Source& each) { each.name = each.isSameInput(source) ? name : each.name; };
    const auto renameThroughout = [&](Scenario& scenario) {
        renameIn(scenario.source);
        for (ScenarioInput& other : scenario.alongside)
            renameIn(other.source);
    };
    std::ranges::for_each(inputs, renameIn);
    for (SavedScenario& each : kept)
        renameThroughout(each.scenario);
    for (Page& each : pages) {
        renameThroughout(each.scenario);
        for (InputChoices& choices : each.memory.byInput)
            renameIn(choices.source);
        if (each.memory.series)
            renameThroughout(each.memory.series->scenario);
    }
}

void Document::remove(const Source& source)
{
    std::vector<Source> going{source};
    std::ranges::copy_if(inputs, std::back_inserter(going),
                         [&](const Source& input) { return isMember(input, source); });
    for (const Source& each : going) {
        std::erase_if(inputs, [&](const Source& input) { return input.isSameInput(each); });
        for (Page& other : pages) {
            // What was handed to one study is nothing to another, even under the same name.
            if (&other == &page() || !each.paths.isEmpty() || !each.generated.empty())
                other.forget(each);
        }
    }
}

void Document::listInputsOf(const Scenario& scenario)
{
    for (const ScenarioInput& input : scenario.inputs()) {
        const Source& source = input.source;
        if ((!source.paths.isEmpty() || !source.generated.empty()) && findInput(inputs, source) == inputs.end())
            inputs.push_back(source);
    }
}

void Document::show(const SavedScenario& saved)
{
    shown = placeOf(*saved.scenario.study);
    listInputsOf(saved.scenario);
    page().show(saved);
    m_lastKept = saved.name;
}

void Document::setEdits(const FigureEdits& edits)
{
    page().setEdits(edits);
    for (SavedScenario& each : kept) {
        if (each.scenario == page().scenario)
            each.edits = edits;
    }
}

std::size_t Document::keep()
{
    const std::optional<std::size_t> place = keptPlaceOf(page().scenario);
    if (!place) {
        keepAgain();
        outline.followKeeping(*page().scenario.study, kept.back().name);
        return kept.size() - 1;
    }
    kept[*place].view = page().view;
    kept[*place].edits = page().edits();
    return *place;
}

std::size_t Document::keepAgain()
{
    kept.push_back({page().scenario, nameFor(page().scenario, kept), false, page().view, page().edits()});
    m_lastKept = kept.back().name;
    return kept.size() - 1;
}

void Document::updateKept(std::size_t place)
{
    SavedScenario& updated = kept.at(place);
    // A name that the program made up states settings, and must not outlive them.
    std::vector<SavedScenario> others = kept;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(place));
    const std::vector earlier(kept.begin(), kept.begin() + static_cast<std::ptrdiff_t>(place));
    if (updated.name != page().scenario.source.shortTitle() &&
        (updated.name == nameFor(updated.scenario, earlier) ||
         updated.name == nameFor(updated.scenario, others)))
        rename(place, nameFor(page().scenario, others));
    updated.scenario = page().scenario;
    updated.view = page().view;
    updated.edits = page().edits();
    m_lastKept = updated.name;
}

std::optional<std::size_t> Document::lastKeptPlace() const
{
    const auto found = std::ranges::find_if(kept, [&](const SavedScenario& each) {
        return each.name == m_lastKept && each.scenario.study == page().scenario.study;
    });
    return found != kept.end() ? std::optional<std::size_t>(found - kept.begin()) : std::nullopt;
}

void Document::rename(std::size_t place, const QString& name)
{
    SavedScenario& renamed = kept.at(place);
    outline.renameScenario(renamed.scenario.study->command, renamed.name, name);
    m_lastKept = m_lastKept == renamed.name ? name : m_lastKept;
    renamed.name = name;
}

void Document::removeKept(std::size_t place)
{
    if (outline.chapters)
        std::erase_if(*outline.chapters,
                      [&](const Chapter& chapter) { return isAbout(chapter, kept.at(place)); });
    std::erase_if(outline.talk, [&](const TalkEntry& entry) { return isAbout(entry, kept.at(place)); });
    kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(place));
}

std::optional<std::size_t> Document::keptPlaceOf(const Scenario& scenario) const
{
    const View& view = pages[placeOf(*scenario.study)].view;
    const auto likeness = [&](const SavedScenario& each) {
        return each.scenario != scenario   ? 0
               : each.name == m_lastKept   ? 4
               : each.view == view         ? 3
               : each.view.tab == view.tab ? 2
                                           : 1;
    };
    const auto found = std::ranges::max_element(kept, {}, likeness);
    return found == kept.end() || found->scenario != scenario
               ? std::nullopt
               : std::optional<std::size_t>(found - kept.begin());
}

bool Document::hasScenarioCalled(const QString& name) const
{
    return std::ranges::count(kept, name, &SavedScenario::name) > 0;
}

std::vector<Pinned> Document::pinnedFor(const Study& study) const
{
    std::vector<Pinned> pinned;
    for (const SavedScenario& each : kept) {
        if (each.pinned && each.scenario.study == &study &&
            std::ranges::count(pinned, each.scenario, &Pinned::scenario) == 0)
            pinned.push_back({each.name, each.scenario, {}});
    }
    return pinned;
}

} // namespace fcas
