#include "core/saved/Talk.h"

namespace fcas {

std::vector<TalkEntry> talkOf(const Outline& outline, const std::vector<SavedScenario>& scenarios)
{
    const bool isAnyKept = !std::ranges::all_of(scenarios, &QString::isEmpty, &SavedScenario::name);
    const auto hasSlide = [&](const SavedScenario& saved) {
        return saved.name.isEmpty() != isAnyKept && !saved.slide.isSkipped;
    };
    std::vector<TalkEntry> entries = outline.talk;
    if (entries.empty() && !outline.title.trimmed().isEmpty())
        entries.push_back({SlideKind::Title});
    std::erase_if(entries, [&](const TalkEntry& entry) {
        return entry.kind == SlideKind::Result &&
               std::ranges::none_of(scenarios, [&](const SavedScenario& saved) {
                   return isAbout(entry, saved) && hasSlide(saved);
               });
    });
    for (const SavedScenario& saved : scenarios) {
        if (hasSlide(saved) &&
            std::ranges::none_of(entries, [&](const TalkEntry& entry) { return isAbout(entry, saved); }))
            entries.insert(std::ranges::find(entries, SlideKind::Conclusion, &TalkEntry::kind),
                           {SlideKind::Result, saved.scenario.study->command, saved.name});
    }
    return entries;
}

} // namespace fcas
