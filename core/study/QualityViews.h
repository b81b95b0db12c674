#pragma once

#include "core/study/Report.h"

/// What the studies that judge the quality of frequency share.
namespace fcas {

/// One stepped line for each histogram. Its times are the lower edges of the bins, as deviations from nominal,
/// and its values are percentages.
Figure timeAtFrequencyFigure(const QString& id, const QString& bandLabel, double bandHz,
                             const std::vector<Line>& histograms);

enum class Steadiness { Steadier, Alike, LessSteady };
/// Of the second against the first. A change of less than a tenth in the standard deviation is none.
Steadiness compareSteadiness(double firstSdHz, double secondSdHz);

/// "24.5", from hertz.
QString millihertzText(double hertz);

} // namespace fcas
