#pragma once

#include "core/io/Recording.h"

/// Which of several columns that could all be the frequency, or the power, is the likeliest.
namespace fcas::roles {

struct Ranking {
    /// The likeliest, and those that are too close to it to be ruled out. Equals keep the order of the file.
    std::vector<const Channel*> leaders;
    std::vector<const Channel*> passedOver;
    /// Even the likeliest is named as something other than the reading, such as a set point or a minimum.
    bool isMakeshift = false;
    bool isConstant = false;
};

/// By their names and their readings. There must be one at least.
Ranking rank(const std::vector<const Channel*>& candidates);

} // namespace fcas::roles
