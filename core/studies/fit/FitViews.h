#pragma once

#include "core/studies/fit/Pieces.h"
#include "core/study/Report.h"

namespace fcas::fit {

/// A record with what was made of it.
struct Fitted {
    double nominalHz = 50;
    Observations seen;
    std::optional<ControllerFit> fit;
};

/// A value with its unit: "14.9 MW/Hz", "10 mHz".
QString valueText(Parameter parameter, double value);

/// The parameter's label with its unit, in the terms of this fit: a switch has a trigger, and a gain may have a
/// side.
QString labelIn(const ControllerFit& fit, Parameter parameter);

/// Power against frequency, with the fitted controller.
Figure characteristicFigure(const Fitted& fitted, const QString& id, const QString& powerLabel);
Figure modelFigure(const Fitted& fitted, TimeSpan shown);
Figure residualFigure(const Fitted& fitted, TimeSpan shown);
Table parameterTable(const ControllerFit& fit);

Figure piecesFigure(const Pieces& pieces, Tracked tracked);
Table piecesTable(const Pieces& pieces, const Clock& clock);

} // namespace fcas::fit
