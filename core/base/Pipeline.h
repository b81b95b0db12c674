#pragma once

#include "core/base/Job.h"

namespace fcas {

/// The stages that each piece of a stream goes through. A thread keeps its piece in the slot that it is given.
struct Stages {
    /// Fetches the next piece, or returns false at the end. One thread does so at a time.
    std::function<bool(std::size_t slot)> take;
    /// The slow part, which several threads do at once.
    std::function<void(std::size_t slot)> work;
    /// One thread at a time again, in the order that the pieces were taken.
    std::function<void(std::size_t slot)> join;
};

/// How many slots are worth having. The stages that take turns leave nothing for more threads to gain.
std::size_t pipelineSlots(const Job& job);

/// Gives the outcome of taking, working on and joining one piece after another, and the same first exception.
void runPipeline(const Job& job, std::size_t slotCount, const Stages& stages);

} // namespace fcas
