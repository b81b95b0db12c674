#pragma once

#include "core/figures/Spot.h"
#include "core/study/Scenario.h"

namespace fcas::web {

using Draw = std::function<Drawing(const Figure& figure, const QString& marks, const Job& job)>;

/// One run, which can be reported again with another cell chosen.
struct Explorable {
    Settings settings;
    Analysis analysis;

    /// Throws an Error.
    static Explorable of(const Scenario& scenario, const LoadedSource& loaded, Job& job);
};

/// Whether a cell of it opens a distribution.
bool hasDetails(const Figure& figure);

/// With its title and note as text, so that they wrap on a phone. Given its `run`, each cell of a heat map
/// opens its distribution.
QString figureHtml(Figure figure, const QString& source, const Explorable* run, const Draw& draw,
                   const Job& job);

} // namespace fcas::web
