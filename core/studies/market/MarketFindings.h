#pragma once

#include "core/studies/market/Outcome.h"
#include "core/study/Report.h"

/// What a market's outcome comes to, in words and key figures.
namespace fcas::market {

QStringList findings(const Outcome& outcome);
std::vector<KeyFigure> keyFigures(const Outcome& outcome);
/// Those of the warnings that cast doubt on "secure".
std::vector<Message> underminingWarnings(const Outcome& outcome);
std::vector<Message> warnings(const Outcome& outcome, const MarketSettings& settings);

} // namespace fcas::market
