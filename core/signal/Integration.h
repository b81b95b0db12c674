#pragma once

#include "core/base/Names.h"
#include "core/signal/Trace.h"

namespace fcas {

enum class Rule { Left, Right, Trapezoid, Simpson, Simpson38, Boole };
Names<Rule> namesOf(Rule);

/// A meter's polls: poll k falls at `originS + k * intervalS`, for negative k too.
struct Polls {
    double originS = 0;
    double intervalS = 1;

    double timeS(int poll) const { return originS + poll * intervalS; }
    /// The first poll at or after an instant.
    int firstFrom(double instantS) const;
    /// The last poll at or before an instant.
    int lastUntil(double instantS) const;
};

/// One stretch of a window, over which a rule integrates the polynomial through some polls: a rectangle
/// through one, a straight line through two, and so on up to Boole's quartic through five.
struct Piece {
    TimeSpan span;
    int firstPoll = 0;
    int pollCount = 1;
};

/// How a rule covers a window, from left to right.
///
/// Whole blocks are laid from the first poll in the window. Two left-over panels are closed with Simpson's
/// rule and three with the 3/8 rule; a single one takes back the last block, so that cubics stay exact. A part
/// panel at either end is the clipped rectangle for a Riemann sum, and otherwise lies under a straight line.
std::vector<Piece> layOut(Rule rule, Polls polls, TimeSpan window);

/// The height at an instant of the piece's polynomial through `readings`, one for each of its polls.
double heightOf(const Piece& piece, Polls polls, std::span<const double> readings, double timeS);

/// An integral as a weighted sum: `weightsS[i]` multiplies the reading at poll `firstPoll + i`.
struct Quadrature {
    int firstPoll = 0;
    std::vector<double> weightsS;

    int lastPoll() const { return firstPoll + static_cast<int>(weightsS.size()) - 1; }

    template <class ReadingAtPoll>
    double apply(const ReadingAtPoll& reading) const
    {
        double sum = 0;
        for (std::size_t index = 0; index < weightsS.size(); ++index)
            sum += weightsS[index] * reading(firstPoll + static_cast<int>(index));
        return sum;
    }
};

Quadrature quadrature(Rule rule, Polls polls, TimeSpan window);

/// The integral over `window` that a meter would report; `missing` if one of its polls has no reading.
double integrate(const Trace& trace, Rule rule, Polls polls, TimeSpan window);

} // namespace fcas
