#include "core/study/QualityViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas {

Figure timeAtFrequencyFigure(const QString& id, const QString& bandLabel, double bandHz,
                             const std::vector<Line>& histograms)
{
    Figure figure{id,
                  Tr::tr("Time spent at each frequency"),
                  {Tr::tr("Deviation from nominal (Hz)")},
                  {Tr::tr("Share of the time (%)")},
                  {Span{bandLabel, Along::X, {-bandHz, bandHz}, Ink::Green}}};
    for (Line line : histograms) {
        line.stepped = true;
        figure.layers.emplace_back(std::move(line));
    }
    return figure;
}

Steadiness compareSteadiness(double firstSdHz, double secondSdHz)
{
    constexpr double noticeable = 1.1;
    return secondSdHz < firstSdHz / noticeable   ? Steadiness::Steadier
           : secondSdHz > firstSdHz * noticeable ? Steadiness::LessSteady
                                                 : Steadiness::Alike;
}

QString millihertzText(double hertz)
{
    return format::significant(1000 * hertz, 3);
}

} // namespace fcas
