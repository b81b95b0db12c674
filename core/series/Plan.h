#pragma once

#include "core/study/Scenario.h"

namespace fcas::series {

/// The runs that a series stands for.
struct Plan {
    struct Run {
        /// An index into `subjects`.
        std::size_t subject;
        std::vector<Coordinate> place;
    };

    const Study* study;
    /// Each input, read in each way.
    std::vector<ScenarioInput> subjects = {};
    /// By input, and then by each variation in the order given.
    std::vector<Run> runs = {};
    /// Of what was left out, such as grazes.
    std::vector<Message> warnings = {};
    /// The first subject that could be read, if planning had to read it.
    LoadedSourcePtr firstRead = {};

    /// One run, as it would be made alone.
    Scenario scenarioOf(std::size_t run) const;
};

/// It lists a folder to tell.
bool isSeries(const Scenario& scenario);

/// Inputs are read only where "all" depends on them. `known` is used if it is one of them. Throws an Error.
Plan makePlan(const Scenario& scenario, const LoadedSourcePtr& known, Job& job);

/// `known` if that is this source, and otherwise the source read afresh.
LoadedSourcePtr loadUnlessKnown(const Source& source, const LoadedSourcePtr& known, Job& job);
/// The same in the way that a study takes it.
LoadedSourcePtr loadUnlessKnown(const Study& study, const Source& source, const LoadedSourcePtr& known,
                                Job& job);

} // namespace fcas::series
