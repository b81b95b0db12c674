#include "core/base/TimeLeft.h"

#include "core/base/Tr.h"

#include <cmath>
#include <utility>

namespace fcas {

QString TimeLeft::update(double share, double nowS)
{
    // Progress starts again with each stage of a job, such as reading and then simulating.
    if (std::exchange(m_lastShare, share) > share || !m_first || m_first->share == 0)
        m_first = {share, nowS};
    constexpr double leastWatchedS = 0.5;
    if (nowS - m_first->atS < leastWatchedS || share <= m_first->share || share >= 1)
        return {};
    const double leftS = (1 - share) * (nowS - m_first->atS) / (share - m_first->share);
    if (leftS < 90)
        return Tr::tr("about %1 s left").arg(leftS < 20 ? std::ceil(leftS) : 5 * std::ceil(leftS / 5));
    return leftS < 5400 ? Tr::tr("about %1 min left").arg(std::round(leftS / 60))
                        : Tr::tr("about %1 h left").arg(std::round(leftS / 3600));
}

} // namespace fcas
