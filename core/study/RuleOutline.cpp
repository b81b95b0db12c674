#include "core/study/RuleOutline.h"

namespace fcas {

Area ruleOutline(Rule rule, Polls polls, TimeSpan window, const std::function<double(int)>& reading,
                 bool dividers)
{
    Area area;
    for (const Piece& piece : layOut(rule, polls, window)) {
        std::vector<double> readings;
        for (int poll = piece.firstPoll; poll < piece.firstPoll + piece.pollCount; ++poll)
            readings.push_back(reading(poll));
        const int segments = piece.pollCount <= 2 ? 1 : 8 * (piece.pollCount - 1);
        for (int segment = 0; segment <= segments; ++segment) {
            const double timeS = piece.span.fromS + piece.span.lengthS() * segment / segments;
            area.add(timeS, 0, heightOf(piece, polls, readings, timeS));
        }
        if (dividers)
            area.add(piece.span.toS, 0, 0);
    }
    return area;
}

} // namespace fcas
