#include "core/io/roles/Ranking.h"

#include "core/io/Headings.h"
#include "core/signal/Extremes.h"

#include <QRegularExpression>

#include <cmath>

namespace fcas::roles {
namespace {

/// A column that trails the best by no more than this may still be the one that is meant.
constexpr int closeMargin = 15;
/// The loss for a name which says that the column is not the reading.
constexpr int notTheReading = 40;

int meritOfName(const QString& name)
{
    static const std::vector<std::pair<QRegularExpression, int>> signs{
        {QRegularExpression(R"(baseline|forecast|predict|expect|limit|avail|nominal|threshold|deadband|ramp|)"
                            R"(\b(base|nom|lim|ideal|registered)\b)"),
         -notTheReading},
        {QRegularExpression(R"(\b(min|max|minimum|maximum|peak|lowest|highest|std|stdev|stddev|abs)\b)"),
         -notTheReading},
        {QRegularExpression(R"(\b(l [123]|(phase|phs?) ?[abc123]|[abc] phase)\b)"), -20},
        {QRegularExpression(R"(\b(dc|aux|auxiliary|loss|losses)\b)"), -6},
        {QRegularExpression(R"(\b(total|tot|sum|σ|gesamt|3 ?ph|3 phase|ptot|psum)\b)"), 3},
        {QRegularExpression(R"(\b(measured|metered|actual|ist)\b|^((active|real) )?(power|p)$)"), 3}};
    const QString words = headings::wordsWithoutUnit(name);
    int merit = headings::suggestsTarget(name) ? -notTheReading : 0;
    for (const auto& [pattern, worth] : signs)
        merit += words.contains(pattern) ? worth : 0;
    return merit;
}

bool neverMoves(const Channel& channel)
{
    // Nearly every column moves at once, which spares a pass over all of it.
    const auto values = channel.trace.values();
    const auto isFlat = [](const Envelope::Extremes& extremes) { return !(extremes.most > extremes.least); };
    return isFlat(extremesOf(values.first(std::min<std::size_t>(values.size(), 256)))) &&
           isFlat(extremesOf(values));
}

/// Never enough by itself to rule a column out, because a plant that did nothing has a flat record too.
int meritOfReadings(const Channel& channel)
{
    return (neverMoves(channel) ? -8 : 0) + (channel.unit == "pu" ? -4 : 0);
}

} // namespace

Ranking rank(const std::vector<const Channel*>& candidates)
{
    struct Scored {
        const Channel* channel;
        int ofName;
        int total;
    };
    std::vector<Scored> scored;
    for (const Channel* channel : candidates) {
        const int ofName = meritOfName(channel->name);
        scored.push_back({channel, ofName, ofName + meritOfReadings(*channel)});
    }
    std::ranges::stable_sort(scored, std::greater(), &Scored::total);
    const Scored& best = scored.front();
    Ranking ranking{.isMakeshift = best.ofName < closeMargin - notTheReading - 1,
                    .isConstant = neverMoves(*best.channel)};
    for (const Scored& each : scored)
        (best.total - each.total <= closeMargin ? ranking.leaders : ranking.passedOver).push_back(each.channel);
    return ranking;
}

} // namespace fcas::roles
