#include "core/studies/settle/Units.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/TimeBase.h"

#include <QRegularExpression>

namespace fcas::settle {
namespace {

/// A plain table's lone price column does not say which region it is.
bool isUnnamed(const QStringList& regions)
{
    return regions.size() == 1 && headings::suggestsPrice(regions.front()) &&
           !regions.front().contains(QRegularExpression("(NSW|QLD|SA|TAS|VIC)1"));
}

/// Empty if there are no prices for it.
QString amongPrices(const QStringList& regions, const QString& region)
{
    const auto found = std::ranges::find_if(regions, [&](const QString& name) {
        return name.section(' ', 0, 0).compare(region, Qt::CaseInsensitive) == 0;
    });
    return isUnnamed(regions) ? regions.front() : found != regions.end() ? *found : QString();
}

void doubt(Settlement& made, const QString& text, const QString& key)
{
    made.warnings.push_back({text, key});
    made.undermining << text;
}

/// The region of a unit of which the registration says nothing.
QString statedRegion(Settlement& made, const SettleSettings& settings)
{
    const QStringList& regions = made.regionsOnOffer;
    if (regions.isEmpty())
        throw InputError(Tr::tr("The files hold no readable prices."), "prices");
    if (!settings.region.isEmpty() && !isUnnamed(regions))
        return lookUp(regions, settings.region, "region");
    if (!settings.region.isEmpty())
        made.warnings.push_back(
            {Tr::tr("The prices do not name their region, so it could not be checked."), "region"});
    return regions.front();
}

Trace negated(const Trace& trace)
{
    return trace.mapped([](double, double mw) { return -mw; });
}

Metered meterOf(const QString& unit, bool isLoad, const MarketData& meters, const SettleSettings& settings,
                bool isAlone)
{
    const QStringList points = namesIn(meters.output);
    if (!settings.meterPoint.isEmpty() && !isAlone)
        throw UsageError(
            Tr::tr("A meter point serves one unit. For several, name the meter's columns after them."),
            "meter-point");
    const QString point = !settings.meterPoint.isEmpty()  ? lookUp(points, settings.meterPoint, "meter-point")
                          : isAlone && points.size() == 1 ? points.front()
                                                          : lookUp(points, unit, "meter-point");
    const Trace& outputMw = meters.output.at(point);
    const double intervalS = meters.intervalsS.at(point);
    if (std::abs(std::remainder(tradingIntervalS, intervalS)) > 0.001 || intervalS > tradingIntervalS ||
        std::abs(std::remainder(outputMw.span().fromS, intervalS)) > 0.001)
        throw InputError(Tr::tr("The intervals of the meter %1, of %2, do not fit into half hours.")
                             .arg(format::quoted(point), format::duration(intervalS)),
                         "meter");
    return {isLoad && !meters.signedOutputs.contains(point) ? negated(outputMw) : outputMw, intervalS};
}

} // namespace

QStringList namesIn(const std::map<QString, Trace>& traces)
{
    QStringList names;
    for (const auto& [name, trace] : traces)
        names << name;
    return names;
}

QString lookUp(const QStringList& names, const QString& wanted, const QString& settingKey)
{
    for (const QString& name : names) {
        if (name.compare(wanted, Qt::CaseInsensitive) == 0)
            return name;
    }
    // A table's column may or may not be part of the name, as in "SA1 RRP".
    QStringList partly = names;
    partly.removeIf([&](const QString& name) {
        return !name.startsWith(wanted + ' ', Qt::CaseInsensitive) &&
               !wanted.startsWith(name + ' ', Qt::CaseInsensitive);
    });
    if (partly.size() == 1)
        return partly.front();
    const QStringList alike = names.filter(wanted.left(3), Qt::CaseInsensitive);
    throw InputError(
        Tr::tr("The files have no %1. They have %2.")
            .arg(format::quoted(wanted), format::list(alike.isEmpty() || names.size() <= 12 ? names : alike)),
        settingKey);
}

std::vector<Unit> identify(const QStringList& names, const Sources& sources, const SettleSettings& settings,
                           Settlement& made)
{
    const QString stated = statedRegion(made, settings);
    QStringList namedLoads;
    for (const QString& name : splitNames(settings.loads))
        namedLoads << lookUp(made.unitsOnOffer, name, "loads");
    const std::size_t chosen = std::exchange(made.chosenUnits, 0);
    std::vector<Unit> units;
    QStringList elsewhere;
    for (std::size_t index = 0; const QString& name : names) {
        const bool isChosen = index++ < chosen;
        const Trace& read = sources.scada->output.at(name);
        const std::optional<Registered> registered = sources.registration.find(name, read.span().fromS);
        const QString own = registered ? amongPrices(made.regionsOnOffer, registered->region) : stated;
        if (registered && (own.isEmpty() || (!settings.region.isEmpty() && own != stated))) {
            elsewhere << Tr::tr("%1 in %2").arg(name, registered->region);
            if (isChosen && (chosen > 1 || settings.region.isEmpty()))
                continue;
        }
        if (!registered && settings.region.isEmpty() && made.regionsOnOffer.size() > 1)
            made.unitsOfUnknownRegion << name;
        const bool isLoad = namedLoads.contains(name) || (registered && registered->isLoad);
        if (isLoad)
            made.loads << name;
        const auto steps = sources.scada->intervalsS.find(name);
        Unit& unit = units.emplace_back(
            Unit{name, settings.region.isEmpty() && !own.isEmpty() ? own : stated,
                 isLoad && !sources.scada->signedOutputs.contains(name) ? negated(read) : read,
                 steps != sources.scada->intervalsS.end() ? steps->second : typicalStep(read.timesS())});
        if (sources.meter && isChosen)
            unit.meter = meterOf(name, isLoad, *sources.meter, settings, chosen == 1);
        made.chosenUnits += isChosen ? 1 : 0;
    }
    if (made.chosenUnits == 0)
        throw InputError(Tr::tr("No unit is registered where these prices apply: there is %1.")
                             .arg(format::list(elsewhere, 4)),
                         "prices");
    if (!elsewhere.isEmpty())
        doubt(made,
              (made.chosenUnits < chosen
                   ? Tr::tr("Left out, as they are registered where these prices do not apply: %1.")
                   : Tr::tr("The registration puts %1, and not in the region that was chosen."))
                  .arg(format::list(elsewhere, 4)),
              "region");
    if (!made.unitsOfUnknownRegion.isEmpty())
        doubt(made,
              Tr::tr("The files hold prices for %1. The first was used, and may not be the unit's own region.")
                  .arg(format::list(made.regionsOnOffer)),
              "region");
    if (sources.registration.empty() && settings.loads.isEmpty() && chosen > 1)
        made.warnings.push_back({Tr::tr("Every unit was taken to be a generator. A scheduled load would be "
                                        "paid for what it consumes."),
                                 "registration"});
    return units;
}

} // namespace fcas::settle
