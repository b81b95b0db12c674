#pragma once

#include "core/studies/market/Case.h"
#include "core/study/Figure.h"

namespace fcas::market {

/// An offer's profile while its points are moved by hand. They snap to round values, stay in order of time, and
/// never all lie at zero.
class ProfileSketch {
public:
    explicit ProfileSketch(Pairs points = {});

    const Pairs& points() const { return m_points; }
    /// The smallest move, in time and in output.
    Pair step() const;

    void move(std::size_t index, Pair to);
    /// Gives the new point's place in the list.
    std::size_t add(Pair point);
    void remove(std::size_t index);

    /// Its axes are those of the points that the sketch began with, so that they hold still under a drag.
    Figure figure(const QString& title, std::optional<std::size_t> chosen) const;

private:
    Pair snapped(Pair point) const;
    void takeIfUsable(Pairs points);

    Pairs m_points;
    Pair m_extent{1, 1};
};

} // namespace fcas::market
