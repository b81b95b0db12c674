#pragma once

#include "core/studies/settle/Settlement.h"
#include "core/studies/settle/reading/Registration.h"

/// Who each unit is: its region, whether it is a load, and which meter is its own.
namespace fcas::settle {

QStringList namesIn(const std::map<QString, Trace>& traces);
/// The name as the files spell it. Ids have no case, and a likely slip is pointed out.
QString lookUp(const QStringList& names, const QString& wanted, const QString& settingKey);

struct Unit {
    QString name;
    QString region;
    /// Positive when sent out.
    Trace outputMw;
    double stepS = 0;
    std::optional<Metered> meter = {};
};

struct Sources {
    std::shared_ptr<const MarketData> scada;
    /// Null if there is none.
    std::shared_ptr<const MarketData> meter;
    Registration registration;
};

/// Notes its guesses and doubts in `made`. A unit registered in a region that has no prices is left out if
/// others were chosen too, and `made.chosenUnits` counts those that stay.
std::vector<Unit> identify(const QStringList& names, const Sources& sources, const SettleSettings& settings,
                           Settlement& made);

} // namespace fcas::settle
