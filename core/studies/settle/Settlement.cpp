#include "core/studies/settle/Settlement.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/TimeBase.h"
#include "core/io/units/Magnitudes.h"
#include "core/studies/settle/Samples.h"
#include "core/studies/settle/Units.h"

#include <QFileInfo>

#include <cmath>

namespace fcas::settle {
namespace {

using Traces = std::map<QString, Trace>;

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
    if (stepS > 1.5 * dispatchIntervalS)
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

InputError nothingToSettle(const Unit& chosen, const Trace& prices)
{
    const QString& unit = chosen.name;
    const Trace& output = chosen.outputMw;
    if (chosen.meter && (chosen.meter->outputMw.span().fromS >= output.span().toS ||
                         chosen.meter->outputMw.span().toS <= output.span().fromS))
        return InputError(Tr::tr("The meter runs from %1 to %2, and the SCADA of %3 from %4 to %5.")
                              .arg(marketTime(chosen.meter->outputMw.span().fromS),
                                   marketTime(chosen.meter->outputMw.span().toS), unit,
                                   marketTime(output.span().fromS), marketTime(output.span().toS)),
                          "meter");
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

std::vector<Party> partiesOf(Settlement& made, const std::vector<NamedNumber>& without,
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
        Party& party = meanMw ? parties.back() : named(name, "without-scada");
        party.hasScada = false;
        party.hasChoice = true;
    }
    for (const QString& name : splitNames(settings.optIn)) {
        Party& party = named(name, "opt-in");
        party.hasScada = true;
        if (!party.hasChoice)
            made.warnings.push_back({Tr::tr("%1 has SCADA already, so opting in changes nothing. List it among "
                                            "the parties without SCADA first.")
                                         .arg(party.name),
                                     "without-scada"});
        else if (party.ledger == nullptr)
            made.warnings.push_back(
                {Tr::tr("Only the mean power of %1 is known, so it is taken to be steady and earns nothing for "
                        "ramping. "
                        "To see what opting in is worth, add its five-minute output to the SCADA files.")
                     .arg(party.name),
                 "scada"});
    }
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

Ledger ledgerOf(const Unit& unit, const Trace& prices, std::optional<double> capacityMw,
                const SettleSettings& settings)
{
    double greatestMw = 1e-6;
    for (const double mw : unit.outputMw.values())
        greatestMw = std::fmax(greatestMw, std::abs(mw));
    if (const auto fault =
            settings.scada.isEmpty() ? std::nullopt : units::beyondCapacity(greatestMw, capacityMw))
        throw InputError(fault->saying(Tr::tr("%1: %2").arg(unit.name, fault->text)));
    // Coarse means have no gaps to give them away, as coarse snapshots do.
    Ledger ledger = unit.stepS > 1.6 * dispatchIntervalS ? Ledger{unit.name, capacityMw.value_or(greatestMw)}
                    : unit.meter ? settleMetered(unit.name, prices, unit.outputMw, *unit.meter,
                                                 capacityMw.value_or(greatestMw), settings.phaseIn)
                                 : settleUnit(unit.name, prices, unit.outputMw, capacityMw.value_or(greatestMw),
                                              {settings.offset, settings.scale}, settings.phaseIn);
    ledger.region = unit.region;
    return ledger;
}

void settleUnits(Settlement& made, const std::vector<Unit>& units, const Traces& prices,
                 const SettleSettings& settings, const Job& job)
{
    std::vector<std::optional<double>> capacities =
        oneForEach(settings.capacitiesMw, made.chosenUnits, "capacity");
    capacities.resize(units.size());
    made.ledgers.resize(units.size());
    job.forEach(units.size(), [&](std::size_t index) {
        made.ledgers[index] =
            ledgerOf(units[index], prices.at(units[index].region), capacities[index], settings);
    });
    const auto isSettled = [](const Ledger& ledger) { return !ledger.halfHours.empty(); };
    auto shown = std::ranges::find(made.chosen(), settings.shownUnit, &Ledger::unit);
    if (shown == made.chosen().end())
        shown = std::ranges::find_if(made.chosen(), isSettled);
    made.shownUnit = static_cast<std::size_t>(shown - made.chosen().begin()) % made.chosenUnits;
    made.region = made.shown().region;
    if (const Unit& unit = units[made.shownUnit]; !isSettled(made.shown()))
        throw unit.stepS > dispatchIntervalS
            ? InputError(Tr::tr("The readings of %1 are more than five minutes apart, which is too coarse.")
                             .arg(unit.name),
                         "scada")
            : nothingToSettle(unit, prices.at(unit.region));

    QStringList incomplete;
    for (const Ledger& ledger : made.ledgers) {
        if (ledger.halfHours.empty() && ledger.incompleteS.empty())
            incomplete << Tr::tr("all for %1").arg(ledger.unit);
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

bool differMuch(const Ledger& ledger)
{
    double apartMwh = 0;
    double sizeMwh = 0;
    for (const HalfHour& halfHour : ledger.halfHours) {
        apartMwh += std::abs(sumOf(halfHour.scada) - sumOf(halfHour.trueMwh));
        sizeMwh += std::abs(sumOf(halfHour.trueMwh));
    }
    return apartMwh > 0.25 * sizeMwh;
}

void auditShown(Settlement& made, const Unit& unit, const Metered& meter, const Job& job)
{
    const Audit& audit =
        made.audit.emplace(auditScada(unit.outputMw, unit.stepS, meter, made.shown().capacityMw, job));
    const auto doubt = [&](const QString& text, const QString& key) {
        made.warnings.push_back({text, key});
        made.undermining << text;
    };
    if (audit.error().scale < -1.5)
        doubt(Tr::tr("SCADA and the meter have opposite signs. Is the unit a load?"), "loads");
    else if (std::abs(audit.error().scale) > 0.25 || (!audit.scale && differMuch(made.shown())))
        doubt(Tr::tr("SCADA and the meter differ by over a quarter. They may be of different plant, or differ "
                     "in their units or clocks."),
              "meter");
    if (audit.frozen > 0)
        doubt(Tr::tr("SCADA stands still while the meter moves. Intervals there are settled as read, but left "
                     "out of the fit: %1.")
                  .arg(audit.frozen),
              "scada");
    if (audit.isDelayOutOfReach)
        doubt(
            Tr::tr("SCADA and the meter are more than %1 apart in time, so their clocks or stamps may differ.")
                .arg(format::duration(furthestDelayS)),
            "meter");
}

QString describeSource(const Settlement& made, const SettleSettings& settings, bool isSynthetic)
{
    QString subject = (made.unitsOfUnknownRegion.contains(made.shown().unit)
                           ? Tr::tr("%1 at the prices of %2, which may not be its region")
                           : Tr::tr("%1 in %2"))
                          .arg(made.shown().unit, made.region);
    if (made.chosenUnits > 1)
        subject = Tr::tr("Totals are of %1 units, and views of one unit show %2")
                      .arg(QString::number(made.chosenUnits), subject);
    return (isSynthetic
                ? Tr::tr("Synthetic data: %1.").arg(settings.prices.isEmpty() ? made.shown().unit : subject)
                : Tr::tr("%1; output from %2.").arg(subject, fileNames(settings.scada))) +
           ' ' +
           (made.audit ? Tr::tr("Energy is from the revenue meter, and no error is modelled.")
                       : Tr::tr("Modelled SCADA error: offset %1, scale %2.")
                             .arg(format::roundPercent(settings.offset), format::roundPercent(settings.scale)));
}

} // namespace

Dollars Settlement::absoluteErrors() const
{
    Dollars total;
    for (const Ledger& ledger : chosen()) {
        for (const HalfHour& halfHour : ledger.halfHours) {
            const auto& [thirtyMinute, truth, profiled, ras] = halfHour.dollars;
            total += {std::abs(thirtyMinute - truth), 0, std::abs(profiled - truth), std::abs(ras - truth)};
        }
    }
    return total;
}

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
    if (settings.powerUnit == PowerUnit::PerUnit)
        throw UsageError(Tr::tr("Output must be in W, kW or MW."), "power-unit");
    const auto sample =
        settings.prices.isEmpty() ? std::make_shared<const MarketData>(sampleData(settings.sample)) : nullptr;
    const Spelling spelling{settings.dateOrder, settings.decimalMark, settings.readings, settings.powerUnit,
                            settings.importMeaning};
    const auto read = [&](const QString& files, Wanted wanted) {
        return files.isEmpty() ? sample
                               : readMarketData(files.split('\n', Qt::SkipEmptyParts), wanted, job, spelling);
    };
    const auto priceData = read(settings.prices, Wanted::Prices);
    const Sources sources{read(settings.scada, Wanted::Scada),
                          !settings.meter.isEmpty() ? read(settings.meter, Wanted::Meter)
                          : sample                  ? sampleMeter(settings.sample)
                                                    : nullptr,
                          {settings.registration.split('\n', Qt::SkipEmptyParts), spelling, job}};

    const auto made = std::make_shared<Settlement>();
    made->regionsOnOffer = namesIn(priceData->prices);
    made->unitsOnOffer = namesIn(sources.scada->output);
    made->meterPointsOnOffer = sources.meter ? namesIn(sources.meter->output) : QStringList();

    QStringList units = pickUnits(*made, settings);
    made->chosenUnits = static_cast<std::size_t>(units.size());
    const std::vector<NamedNumber> without =
        namedNumbers(settings.withoutScada, {-1e6, 1e6, 1}, "without-scada");
    for (const auto& [name, meanMw] : without) {
        if (!meanMw)
            units << lookUp(made->unitsOnOffer, name, "without-scada");
    }
    units.removeDuplicates();
    const std::vector<Unit> known = identify(units, sources, settings, *made);
    QStringList checked;
    for (const Unit& unit : known) {
        if (!checked.contains(unit.region))
            requireFiveMinutePrices(priceData->prices.at(checked.emplace_back(unit.region)),
                                    fileNames(settings.prices));
    }
    settleUnits(*made, known, priceData->prices, settings, job);
    made->shares = allocateResidual(partiesOf(*made, without, settings));
    if (const Unit& shown = known[made->shownUnit]; shown.meter)
        auditShown(*made, shown, *shown.meter, job);
    else
        made->uncertainty = simulateErrors(made->shown(), shown.outputMw, settings, job);
    if (const auto trading = priceData->tradingPrices.find(made->region);
        trading != priceData->tradingPrices.end())
        made->tradingCheck = checkTradingPrices(priceData->prices.at(made->region), trading->second);

    bool isSynthetic = false;
    for (const auto& data : {priceData, sources.scada, sources.meter}) {
        for (const Message& warning : data ? data->warnings : std::vector<Message>()) {
            made->warnings.push_back(warning);
            if (warning.settingKey == "readings" || warning.settingKey == "power-unit")
                made->undermining << warning.text;
        }
        isSynthetic = isSynthetic || (data && data->synthetic);
    }
    made->isSynthetic = isSynthetic;
    made->source = describeSource(*made, settings, isSynthetic);
    return made;
}

} // namespace fcas::settle
