#include "core/studies/verify/Windows.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::verify {
namespace {

WindowResult measureWindow(const Assessment& made, const CreditWindow& placed, const Trace& response, Rule rule)
{
    const ServiceWindow& window = placed.stated;
    WindowResult result{window, placed.span, 1, {}, {}};
    if (placed.state == CreditWindow::State::AfterRecovery)
        return result;

    const std::vector<TimeSpan> gaps = response.gaps(result.assessed);
    // A ten-minute window is not worth laying out on a record that ends long before it does.
    const bool endsEarly =
        response.empty() || response.span().toS + 2 * made.recording->powerStepS < result.assessed.toS;
    const double energyMws =
        endsEarly ? missing
                  : integrate(response, rule, {made.disturbanceS, made.recording->powerStepS}, result.assessed);
    // Where the record has ended, a lack of samples is no sign that the window was short.
    if (placed.state == CreditWindow::State::Remnant && !std::isnan(energyMws))
        return result;
    if (!gaps.empty() && response.span().toS >= result.assessed.toS)
        result.obstacle =
            Tr::tr("there is a gap from %1 to %2")
                .arg(made.recording->timeText(gaps.front().fromS), made.recording->timeText(gaps.front().toS));
    else if (std::isnan(energyMws))
        result.obstacle = Tr::tr("the record ends %1 after the disturbance, and %2 is needed")
                              .arg(format::seconds(response.span().toS - made.disturbanceS),
                                   format::seconds(result.assessed.toS - made.disturbanceS));
    else if (placed.state == CreditWindow::State::Sparse)
        result.obstacle = Tr::tr("fewer than three samples lie from %1 to %2 after the disturbance")
                              .arg(format::seconds(window.span.fromS),
                                   format::seconds(result.assessed.toS - made.disturbanceS));
    else
        result.meanMw = signOf(made.direction) * energyMws / result.assessed.lengthS();
    return result;
}

double worthMw(const WindowResult& window)
{
    return window.window.factor * window.meanMw.value_or(std::numeric_limits<double>::infinity());
}

} // namespace

ServiceResult layWindows(const Assessment& assessment, const Service& service, const Trace& response, Rule rule,
                         const std::function<double(TimeSpan)>& scaleOf)
{
    ServiceResult result{service, {}, {}, {}, {}, response};
    CreditTally tally;
    for (const CreditWindow& window :
         placeWindows(service, assessment.disturbanceS, assessment.recoveryS, response)) {
        WindowResult& added = result.windows.emplace_back(measureWindow(assessment, window, response, rule));
        if (!added.obstacle.isEmpty())
            result.obstacle = added.obstacle;
        if (!added.meanMw)
            continue;
        added.scale = scaleOf ? scaleOf(added.assessed) : 1;
        *added.meanMw *= added.scale;
        tally.addWindow(worthMw(added));
        const IndexRange range = response.around(added.assessed);
        for (const double mw : response.values().subspan(range.first, range.size()))
            tally.addPeak(added.scale * signOf(assessment.direction) * mw);
    }
    const WindowResult* least = leastWindow(result);
    if (least == nullptr && result.obstacle.isEmpty())
        result.obstacle = Tr::tr("frequency had recovered before its windows began");
    if (least == nullptr || !result.obstacle.isEmpty())
        return result;
    result.deliveredMw = tally.creditMw(service.capAtPeak);
    result.peakMw = tally.peakMw();
    if (!tally.isLimitedByPeak(service.capAtPeak))
        result.binding = least - result.windows.data();
    return result;
}

const WindowResult* leastWindow(const ServiceResult& result)
{
    const auto least = std::ranges::min_element(result.windows, {}, worthMw);
    return least != result.windows.end() && least->meanMw ? &*least : nullptr;
}

TimeSpan assessedSpan(const ServiceResult& result)
{
    TimeSpan whole{result.windows.front().assessed.fromS, result.windows.front().assessed.fromS};
    for (const WindowResult& window : result.windows) {
        if (window.meanMw)
            whole = {std::min(whole.fromS, window.assessed.fromS), std::max(whole.toS, window.assessed.toS)};
    }
    return whole;
}

} // namespace fcas::verify
