#pragma once

#include "core/study/Figure.h"

namespace fcas {

/// Gives the figures one list of categories along x that holds those of them all, and moves their layers to
/// match. If that cannot be done truly, it changes nothing and returns false.
bool shareCategories(std::vector<Figure>& figures);

} // namespace fcas
