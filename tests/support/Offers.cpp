#include "tests/support/Offers.h"

#include "core/base/Files.h"
#include "core/nem/Period.h"

#include <cmath>
#include <map>
#include <numeric>

namespace fcas::testing {
namespace {

QByteArray numbered(const QByteArray& stem)
{
    QByteArray headings;
    for (int band = 1; band <= 10; ++band)
        headings += ',' + stem + QByteArray::number(band);
    return headings + '\n';
}

QByteArray stampOf(qint64 timeS)
{
    return nem::endingText(timeS).replace('-', '/').toLatin1() + ":00";
}

QByteArray cellsOf(const auto& values)
{
    QByteArray text;
    for (const double value : values)
        text += ',' + (value == 0 ? "0" : std::isnan(value) ? "" : QByteArray::number(value, 'g', 8));
    return text;
}

QByteArray serviceHeadings(const QByteArray& suffix)
{
    QByteArray headings;
    for (const nem::Service service : allOf<nem::Service>())
        headings += ',' + keyOf(service).toUpper().toLatin1() + suffix;
    return headings + '\n';
}

QByteArray bidCells(const nem::Tables& tables, nem::UnitId unit, nem::Bid bid)
{
    return ',' + tables.units[unit].name.toLatin1() + ',' +
           (bid == nem::Bid::Energy ? "ENERGY,GEN"
            : bid == nem::Bid::Consumption
                ? "ENERGY,LOAD"
                : keyOf(static_cast<nem::Service>(bid)).toUpper().toLatin1() + ",GEN");
}

const QByteArray dayHeadings = "SETTLEMENTDATE,DUID,BIDTYPE,DIRECTION,MINIMUMLOAD" + numbered("PRICEBAND");
const QByteArray offerHeadings = "INTERVAL_DATETIME,DUID,BIDTYPE,DIRECTION,MAXAVAIL,ENABLEMENTMIN,"
                                 "LOWBREAKPOINT,HIGHBREAKPOINT,ENABLEMENTMAX" +
                                 numbered("BANDAVAIL");
const QByteArray targetHeadings = "SETTLEMENTDATE,DUID,INTERVENTION,INITIALMW,TOTALCLEARED,RAISEREG,LOWERREG,"
                                  "AVAILABILITY,RAMPUPRATE,RAMPDOWNRATE";

NamedFiles named(const QByteArray& days, const QByteArray& offers, const QByteArray& targets,
                 const QByteArray& prices, const QByteArray& units)
{
    return {{"BIDDAYOFFER_D.csv", days},
            {"BIDPEROFFER_D.csv", offers},
            {"DISPATCHLOAD.csv", targets},
            {"DISPATCHPRICE.csv", prices},
            {"units.csv", units}};
}

} // namespace

NamedFiles offerFilesOf(const nem::Tables& tables)
{
    QByteArray days = dayHeadings;
    QByteArray offers = offerHeadings;
    QByteArray targets = targetHeadings + serviceHeadings({});
    QByteArray prices = "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP" + serviceHeadings("RRP");
    QByteArray units = "DUID,Region,Dispatch Type,Technology Type - Descriptor\n";
    for (const nem::Participant& unit : tables.units)
        units += (unit.name + ',' + tables.regions[unit.registrations[0].region] + ',' +
                  (unit.registrations[0].kind == nem::UnitKind::Bidirectional ? "Bidirectional Unit,"
                                                                              : "Generating Unit,") +
                  unit.technology + '\n')
                     .toLatin1();
    // An offer's cells are kept for as long as it repeats, which is most of the time.
    std::map<std::pair<nem::UnitId, nem::Bid>, std::pair<nem::Volumes, QByteArray>> written;
    qint64 day = 0;
    for (const nem::DispatchInterval& interval : tables.intervals) {
        const QByteArray stamp = stampOf(interval.endS);
        const bool isNewDay =
            std::exchange(day, nem::tradingDayOf(interval.endS)) != nem::tradingDayOf(interval.endS);
        for (const nem::OfferRow& row : interval.offers) {
            const nem::Volumes& mw = tables.volumes[row.volumes];
            auto& [last, cells] = written[{row.unit, row.bid}];
            if (std::exchange(last, mw) != mw || cells.isEmpty())
                cells = bidCells(tables, row.unit, row.bid) +
                        cellsOf(std::array{mw.maxMw, mw.enablementMinMw, mw.lowBreakpointMw,
                                           mw.highBreakpointMw, mw.enablementMaxMw}) +
                        cellsOf(mw.bandsMw) + '\n';
            offers.append(stamp).append(cells);
            if (!isNewDay)
                continue;
            const nem::DayOffer& offer = tables.dayOffers.at(nem::dayOfferKey(row.unit, row.bid, day));
            days += stampOf(86'400 * day) + bidCells(tables, row.unit, row.bid) +
                    cellsOf(std::array{offer.minimumLoadMw}) + cellsOf(offer.prices) + '\n';
        }
        for (const nem::Target& each : interval.targets)
            targets += stamp + ',' + tables.units[each.unit].name.toLatin1() + ",0" +
                       cellsOf(std::array{each.initialMw, each.energyMw, each.raiseRegulationMw,
                                          each.lowerRegulationMw, each.availableMw, each.rampUpMwPerH,
                                          each.rampDownMwPerH}) +
                       cellsOf(tables.enablements[each.enablement].values) + '\n';
        for (const nem::RegionPrices& each : interval.prices)
            prices += stamp + ',' + tables.regions[each.region].toLatin1() + ",0" +
                      cellsOf(std::array{each.energy}) + cellsOf(each.services.values) + '\n';
    }
    return named(days, offers, targets, prices, units);
}

QString writeOffers(const QString& folder, const nem::Tables& tables)
{
    makeFolder(folder);
    for (const auto& [name, bytes] : offerFilesOf(tables))
        writeFile(folder + '/' + name, bytes);
    return folder;
}

QByteArray asAemoReport(const QByteArray& table, const QString& name)
{
    const QByteArray start = ",NEM," + name.section('.', 0, 0).toUpper().toLatin1() + ",1,";
    const QByteArray rows = table.chopped(1).replace("\n", "\r\nD" + start);
    return "C,INVENTED\r\nI" + start + rows + "\r\nC,\"END OF REPORT\"," +
           QByteArray::number(table.count('\n') + 2) + "\r\n";
}

NamedFiles smallMarket(const std::vector<SmallMarketUnit>& units, const std::vector<double>& publishedPrices)
{
    QByteArray days = dayHeadings;
    QByteArray offers = offerHeadings;
    QByteArray targets = targetHeadings + ",RAISE6SEC\n";
    QByteArray prices = "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,RAISE6SECRRP\n";
    QByteArray registered = "DUID,REGIONID,DISPATCHTYPE\n";
    for (qint64 index = 0; index < std::ssize(publishedPrices); ++index) {
        const QByteArray stamp = stampOf(1'641'038'700 + 300 * index);
        for (const SmallMarketUnit& unit : units) {
            const QByteArray name = unit.name.toLatin1();
            for (const auto& [type, bands] : {std::pair{"RAISE6SEC", unit.raise6s}, {"ENERGY", unit.energy}}) {
                std::array<double, 10> mw{};
                std::array<double, 10> dollars{};
                for (std::size_t band = 0; const QString& each : bands.split(' ', Qt::SkipEmptyParts)) {
                    mw.at(band) = each.section('@', 0, 0).toDouble();
                    std::ranges::fill(std::span(dollars).subspan(band++), each.section('@', 1).toDouble());
                }
                if (bands.isEmpty())
                    continue;
                offers += stamp + ',' + name + ',' + type + ',' +
                          cellsOf(std::array{std::accumulate(mw.begin(), mw.end(), 0.0)}) + ',' +
                          unit.trapezium.toLatin1() + cellsOf(mw) + '\n';
                days += index == 0
                            ? "2022/01/01 00:00:00," + name + ',' + type + ",,0" + cellsOf(dollars) + '\n'
                            : QByteArray();
            }
            targets += stamp + ',' + name + ",0" +
                       cellsOf(std::array{unit.energyMw, unit.energyMw, unit.raiseRegulationMw, 0.0, missing,
                                          unit.rampMwPerH, unit.rampMwPerH, unit.enabledMw}) +
                       '\n';
            registered +=
                index == 0 ? (unit.name + ',' + unit.region + ',' + unit.kind + '\n').toLatin1() : QByteArray();
        }
        prices +=
            stamp + ",SA1,0,50" + cellsOf(std::array{publishedPrices[static_cast<std::size_t>(index)]}) + '\n';
    }
    return named(days, offers, targets, prices, registered);
}

} // namespace fcas::testing
