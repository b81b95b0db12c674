#pragma once

#include "core/studies/frequency/Assessment.h"

namespace fcas::frequency {

/// What the editor of the event library is given, as a report's digest.
struct LibraryContents {
    std::shared_ptr<const Assessment> assessment;
    /// To each study that can take the selected events.
    std::vector<Link> destinations;
};

Study study(StudyList everyStudy);

} // namespace fcas::frequency
