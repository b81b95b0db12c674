#pragma once

#include "core/study/Scenario.h"

/// How scenarios differ, in words.
namespace fcas::series {

/// A setting with its value, as it stands in a name: "gain error 5%".
QString phraseFor(const Setting& setting, const Settings& settings);

/// In the settings, and in the edits to a document that they hold.
std::vector<Difference> differences(const Study& study, const Settings& before, const Settings& after);
/// Also in the input, in how it is read, and in what is varied. The two are of one study.
std::vector<Difference> differences(const Scenario& before, const Scenario& after);

/// "gain error 5%, seed 2 and 3 more". Empty if there are none.
QString describe(const std::vector<Difference>& differences, int most);

} // namespace fcas::series
