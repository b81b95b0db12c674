#pragma once

#include "core/study/Figure.h"

/// Figures whose bars or points are sorted into a few kinds, each with an ink and an entry in the legend.
namespace fcas {

/// Adds a bar in a new category of the figure.
inline void addNamedBar(Figure& figure, Bars& kind, const QString& name, double height)
{
    QStringList& categories = (kind.along == Along::X ? figure.x : figure.y).categories;
    kind.x.push_back(static_cast<double>(categories.size()));
    kind.heights.push_back(height);
    categories << name;
}

/// A kind that nothing is of stays out of the legend.
template <class Kind>
void addKinds(Figure& figure, const std::vector<Kind>& kinds)
{
    for (const Kind& kind : kinds) {
        if (!kind.x.empty())
            figure.layers.emplace_back(kind);
    }
}

} // namespace fcas
