#pragma once

#include "core/saved/SavedStudy.h"

namespace fcas {

inline bool isAbout(const TalkEntry& entry, const SavedScenario& saved)
{
    return entry.kind == SlideKind::Result && entry.study == saved.scenario.study->command &&
           entry.scenario == saved.name;
}

/// The slides of a talk, in order. Each kept scenario that is not skipped has one, or each scenario if none was
/// kept. Those that the outline does not place come last, but before a conclusion. A talk that was never
/// arranged opens with a title slide if the outline has a title.
std::vector<TalkEntry> talkOf(const Outline& outline, const std::vector<SavedScenario>& scenarios);

} // namespace fcas
