#include "core/studies/settle/Settlement.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/TimeBase.h"
#include "core/studies/settle/Samples.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace fcas::settle {
namespace {

using Traces = std::map<QString, Trace>;

QStringList namesIn(const Traces& traces)
{
    QStringList names;
    for (const auto& [name, trace] : traces)
        names << name;
    return names;
}

/// The name as the files spell it. Ids have no case, and a likely slip is pointed out.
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

QString pickRegion(Settlement& made, const SettleSettings& settings)
{
    const QStringList& regions = made.regionsOnOffer;
    if (regions.isEmpty())
        throw InputError(Tr::tr("The files hold no readable prices."), "prices");
    // A plain table's lone price column does not say which region it is.
    const bool isUnnamed = regions.size() == 1 && headings::suggestsPrice(regions.front()) &&
                           !regions.front().contains(QRegularExpression("(NSW|QLD|SA|TAS|VIC)1"));
    if (!settings.region.isEmpty() && !isUnnamed)
        return lookUp(regions, settings.region, "region");
    if (!settings.region.isEmpty())
        made.warnings.push_back(
            {Tr::tr("The prices do not name their region, so it could not be checked."), "region"});
    if (regions.size() > 1)
        made.warnings.push_back(
            {Tr::tr("The files hold prices for %1. The first was used, and may not be the unit's own region.")
                 .arg(format::list(regions)),
             "region"});
    return regions.front();
}

QStringList pickUnits(Settlement& made, const SettleSettings& settings)
{
    const QStringList& all = made.unitsOnOffer;
    if (all.isEmpty())
        throw InputError(Tr::tr("The files hold no readable output."), "scada");
    if (settings.units == "all")
        return all;
    QStringList units;
    for (const QString& name : splitNames(settings.units))
        units << lookUp(all, name, "unit");
    units.removeDuplicates();
    if (units.isEmpty() && all.size() > 1)
        made.warnings.push_back(
            {Tr::tr("The files hold %1 units. The first was used.").arg(all.size()), "unit"});
    return units.isEmpty() ? all.first(1) : units;
}

void requireFiveMinutePrices(const Trace& prices, const QString& files)
{
    const double stepS = typicalStep(prices.timesS());
    if (stepS > dispatchIntervalS)
        throw fileError(files, 0,
                        Tr::tr("there is a price only every %1 minutes, which is too coarse for five-minute "
                               "settlement. Use the dispatch prices.")
                            .arg(format::trimmed(stepS / 60)),
                        "prices");
    const auto stray = std::ranges::find_if(prices.timesS(), [](double timeS) {
        return std::abs(std::remainder(timeS, dispatchIntervalS)) > 0.001;
    });
    if (stray != prices.timesS().end())
        throw fileError(files, 0,
                        Tr::tr("the price near %1 is not stamped at the end of a five-minute interval.")
                            .arg(marketTime(*stray)),
                        "prices");
}

InputError nothingToSettle(const QString& unit, const Trace& prices, const Trace& output)
{
    if (typicalStep(output.timesS()) > dispatchIntervalS)
        return InputError(
            Tr::tr("The readings of %1 are more than five minutes apart, which is too coarse.").arg(unit),
            "scada");
    const bool overlap = prices.span().fromS <= output.span().toS && output.span().fromS <= prices.span().toS;
    const QString text =
        overlap
            ? Tr::tr("No half hour has all six prices and unbroken output. Prices run from %1 to %2, and the "
                     "output of %3 from %4 to %5.")
            : Tr::tr("The files do not overlap. Prices run from %1 to %2, and the output of %3 from %4 to %5.");
    return InputError(text.arg(marketTime(prices.span().fromS), marketTime(prices.span().toS), unit,
                               marketTime(output.span().fromS), marketTime(output.span().toS)),
                      "scada");
}

struct NamedNumber {
    QString name;
    std::optional<double> number;
};

std::vector<NamedNumber> namedNumbers(const QString& text, Limits limits, const QString& key)
{
    std::vector<NamedNumber> found;
    for (const QString& part : splitNames(text)) {
        found.push_back({part.section('=', 0, 0).trimmed(), std::nullopt});
        try {
            if (part.contains('='))
                found.back().number = codec::number("MW", limits).parse(part.section('=', 1));
        } catch (const UsageError& error) {
            throw UsageError(error.message().text, key);
        }
    }
    return found;
}

std::vector<Party> partiesOf(const Settlement& made, const std::vector<NamedNumber>& without,
                             const SettleSettings& settings)
{
    std::vector<Party> parties;
    for (const Ledger& ledger : made.ledgers)
        parties.push_back({ledger.unit, 1, true, &ledger});
    const auto named = [&](const QString& name, const QString& key) -> Party& {
        const auto party = std::ranges::find_if(
            parties, [&](const Party& each) { return each.name.compare(name, Qt::CaseInsensitive) == 0; });
        if (party == parties.end())
            throw UsageError(
                Tr::tr("%1 is neither a settled unit nor a party without SCADA.").arg(format::quoted(name)),
                key);
        return *party;
    };
    for (const auto& [name, meanMw] : without) {
        if (meanMw)
            parties.push_back({name, 1, false, nullptr, *meanMw});
        else
            named(name, "without-scada").hasScada = false;
    }
    for (const QString& name : splitNames(settings.optIn))
        named(name, "opt-in").hasScada = true;
    for (const auto& [name, factor] : namedNumbers(settings.lossFactors, {0.1, 2, 0.01}, "loss-factors")) {
        if (!factor)
            throw UsageError(Tr::tr("%1 needs a factor, as in %2=0.98.").arg(format::quoted(name), name),
                             "loss-factors");
        named(name, "loss-factors").lossFactor = *factor;
    }
    return parties;
}

TradingCheck checkTradingPrices(const Trace& prices, const Trace& trading)
{
    TradingCheck check;
    for (std::size_t index = 0;
         index < trading.size() &&
         typicalStep(trading.timesS().first(std::min<std::size_t>(trading.size(), 9))) > dispatchIntervalS;
         ++index) {
        if (const std::optional<Six> six = pricesOf(prices, trading.timesS()[index]))
            check = {check.halfHours + 1,
                     std::fmax(check.largestDifference, std::abs(sumOf(*six) / 6 - trading.values()[index]))};
    }
    return check;
}

void settleUnits(Settlement& made, const QStringList& units, const Trace& prices, const Traces& output,
                 const SettleSettings& settings, const Job& job)
{
    std::vector<std::optional<double>> capacities =
        oneForEach(settings.capacitiesMw, made.chosenUnits, "capacity");
    capacities.resize(static_cast<std::size_t>(units.size()));
    made.ledgers.resize(capacities.size());
    job.forEach(capacities.size(), [&](std::size_t index) {
        const QString& unit = units[static_cast<qsizetype>(index)];
        double greatestMw = 1e-6;
        for (const double mw : output.at(unit).values())
            greatestMw = std::fmax(greatestMw, std::abs(mw));
        made.ledgers[index] = settleUnit(unit, prices, output.at(unit), capacities[index].value_or(greatestMw),
                                         {settings.offset, settings.scale}, settings.phaseIn);
    });
    const auto isSettled = [](const Ledger& ledger) { return !ledger.halfHours.empty(); };
    made.shownUnit =
        settings.shownUnit.isEmpty() ||
                !units.first(static_cast<qsizetype>(made.chosenUnits)).contains(settings.shownUnit)
            ? static_cast<std::size_t>(std::ranges::find_if(made.chosen(), isSettled) - made.chosen().begin()) %
                  made.chosenUnits
            : static_cast<std::size_t>(units.indexOf(settings.shownUnit));
    if (!isSettled(made.shown()))
        throw nothingToSettle(made.shown().unit, prices, output.at(made.shown().unit));

    QStringList incomplete;
    for (const Ledger& ledger : made.ledgers) {
        if (!ledger.incompleteS.empty())
            incomplete << Tr::tr("%1 for %2 (the first ends %3)")
                              .arg(format::count(std::ssize(ledger.incompleteS)), ledger.unit,
                                   marketTime(ledger.incompleteS.front()));
    }
    if (!incomplete.isEmpty())
        made.warnings.push_back({Tr::tr("Half hours that lack a price or some output were not settled: %1.")
                                     .arg(format::list(incomplete, 3))});
    const std::vector<HalfHour>& settled = made.shown().halfHours;
    const qint64 inPeriod = 1 + std::llround((settled.back().endS - settled.front().endS) / tradingIntervalS);
    if (inPeriod > std::ssize(settled))
        made.warnings.push_back(
            {Tr::tr("The totals of %1 cover only %2 of the %3 half hours from %4 to %5.")
                 .arg(made.shown().unit, format::count(std::ssize(settled)), format::count(inPeriod),
                      marketTime(settled.front().endS - tradingIntervalS), marketTime(settled.back().endS))});
    if (!settings.capacitiesMw)
        made.warnings.push_back(
            {Tr::tr("No capacity was given, so the offset is stated on each unit's greatest output."),
             "capacity"});
}

QString fileNames(const QString& setting)
{
    QStringList names = setting.split('\n', Qt::SkipEmptyParts);
    for (QString& name : names)
        name = QFileInfo(name).fileName();
    return format::list(names, 2);
}

} // namespace

Dollars Settlement::dollars() const
{
    Dollars total;
    for (const Ledger& ledger : chosen())
        total += ledger.dollars;
    return total;
}

std::shared_ptr<const Settlement> settleAll(const SettleSettings& settings, Job& job)
{
    if (settings.prices.isEmpty() != settings.scada.isEmpty())
        throw UsageError(Tr::tr("Both prices and SCADA are needed."),
                         settings.prices.isEmpty() ? "prices" : "scada");
    const auto sample =
        settings.prices.isEmpty() ? std::make_shared<const MarketData>(sampleData(settings.sample)) : nullptr;
    const Spelling spelling{settings.dateOrder, settings.decimalMark};
    const auto priceData =
        sample ? sample
               : readMarketData(settings.prices.split('\n', Qt::SkipEmptyParts), Wanted::Prices, job, spelling);
    const auto scadaData =
        sample ? sample
               : readMarketData(settings.scada.split('\n', Qt::SkipEmptyParts), Wanted::Scada, job, spelling);

    const auto made = std::make_shared<Settlement>();
    made->regionsOnOffer = namesIn(priceData->prices);
    made->unitsOnOffer = namesIn(scadaData->output);
    made->region = pickRegion(*made, settings);
    const Trace& prices = priceData->prices.at(made->region);
    requireFiveMinutePrices(prices, fileNames(settings.prices));

    QStringList units = pickUnits(*made, settings);
    made->chosenUnits = static_cast<std::size_t>(units.size());
    const std::vector<NamedNumber> without =
        namedNumbers(settings.withoutScada, {-1e6, 1e6, 1}, "without-scada");
    for (const auto& [name, meanMw] : without) {
        if (!meanMw)
            units << lookUp(made->unitsOnOffer, name, "without-scada");
    }
    units.removeDuplicates();
    settleUnits(*made, units, prices, scadaData->output, settings, job);
    made->shares = allocateResidual(partiesOf(*made, without, settings));
    made->uncertainty = simulateErrors(made->shown(), scadaData->output.at(made->shown().unit), settings, job);
    if (const auto trading = priceData->tradingPrices.find(made->region);
        trading != priceData->tradingPrices.end())
        made->tradingCheck = checkTradingPrices(prices, trading->second);

    for (const auto& data : {priceData, scadaData})
        made->warnings.insert(made->warnings.end(), data->warnings.begin(), data->warnings.end());
    const bool isRegionGuessed = settings.region.isEmpty() && made->regionsOnOffer.size() > 1;
    const QString subject =
        (isRegionGuessed ? Tr::tr("%1 at the prices of %2, which may not be its region") : Tr::tr("%1 in %2"))
            .arg(made->shown().unit, made->region);
    made->source = (priceData->synthetic || scadaData->synthetic
                        ? Tr::tr("Synthetic data: %1.").arg(sample ? made->shown().unit : subject)
                        : Tr::tr("%1; output from %2.").arg(subject, fileNames(settings.scada))) +
                   ' ' +
                   Tr::tr("Modelled SCADA error: offset %1, scale %2.")
                       .arg(format::roundPercent(settings.offset), format::roundPercent(settings.scale));
    return made;
}

} // namespace fcas::settle
