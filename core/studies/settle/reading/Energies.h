#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"
#include "core/studies/settle/MarketData.h"

namespace fcas::settle {

struct MeanPowers {
    /// By owner, the mean MW of each interval.
    std::map<QString, std::vector<double>> mw = {};
    /// The file says which way energy flows, and these are what was sent out less what was drawn.
    bool isSigned = false;
};

/// From a table's columns of interval energies, if it has any. Says in `reading` which way each was taken.
MeanPowers meansOfEnergies(const Recording& recording, double intervalS, ImportMeaning importMeaning,
                           Reading& reading);

} // namespace fcas::settle
