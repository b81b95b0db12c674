#include "core/nem/Files.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/aemo/Texts.h"
#include "core/nem/Collector.h"
#include "core/study/Source.h"

#include <QDir>
#include <QRegularExpression>

namespace fcas::nem {
namespace {

struct Remarks {
    std::vector<Message> warnings;
    std::vector<Message> doubts;
    QStringList unused;
};

void readMarketFile(const QString& path, Collector& collector, Remarks& remarks, Job& job)
{
    const QString name = QFileInfo(path).fileName();
    Reading reading{path, {}, job};
    bool isUsed = false;
    const auto read = [&](text::LineStream& stream, const QString& member) {
        aemo::StampReader stamps(reading);
        bool hasTable = false;
        aemo::scanAnyTable(stream, reading, [&](const aemo::Header& header) {
            const std::optional<TableKind> kind = Collector::kindOf(header);
            if (!kind || (header.table.isEmpty() && QFileInfo(member).fileName().contains("TRADING")))
                return aemo::RowHandler();
            isUsed = hasTable = true;
            return collector.handlerFor(*kind, header, reading, stamps);
        });
        if (hasTable && stamps.hasMonthFirst(reading))
            throw reading.error(Tr::tr("its dates have the month first. Use the report as AEMO published it."));
    };
    try {
        aemo::forEachText(reading, read);
    } catch (const InputError& error) {
        // Part of a table would give wrong prices.
        if (isUsed)
            throw;
        remarks.warnings.push_back({Tr::tr("Left out: %1").arg(error.message().text)});
        return;
    }
    if (!isUsed) {
        remarks.unused << name;
        return;
    }
    for (const Flaw& flaw : reading.flaws.all())
        remarks.doubts.push_back({Tr::tr("%1: %2").arg(name, flaw.describe())});
    for (const Message& warning : reading.warnings)
        remarks.warnings.push_back({Tr::tr("%1: %2").arg(name, warning.text)});
}

/// A unit that was dispatched, and that the other tables do not know, leaves a hole in its stack.
void doubtUnknownUnits(Tables& tables, const Job& job)
{
    std::set<QString> unregistered;
    std::set<QString> unpriced;
    std::set<QString> undispatched;
    for (const DispatchInterval& interval : tables.intervals) {
        job.checkpoint();
        for (const OfferRow& row : interval.offers) {
            const Participant& unit = tables.units[row.unit];
            if (tables.volumes[row.volumes].maxMw <= 0)
                continue;
            if (unit.registrations.empty())
                unregistered.insert(unit.name);
            else if (!tables.dayOffers.contains(dayOfferKey(row.unit, row.bid, tradingDayOf(interval.endS))))
                unpriced.insert(unit.name);
            else if (!std::ranges::binary_search(interval.targets, row.unit, {}, &Target::unit))
                undispatched.insert(unit.name);
        }
    }
    const auto listed = [](const std::set<QString>& names) {
        return format::list({names.begin(), names.end()}, 5);
    };
    if (!unregistered.empty())
        tables.doubts.push_back({Tr::tr("These units are not in the registration table, and were left out: %1.")
                                     .arg(listed(unregistered))});
    if (!undispatched.empty())
        tables.doubts.push_back(
            {Tr::tr("In some intervals these units have offers but no targets, and were left out: %1.")
                 .arg(listed(undispatched))});
    if (!unpriced.empty())
        tables.doubts.push_back(
            {Tr::tr("Some offers of these units have no prices for their trading day, and were left out: %1. "
                    "Intervals up to 04:00 belong to the day before.")
                 .arg(listed(unpriced))});
}

} // namespace

Tables readTables(const QStringList& paths, TimeSpan wanted, Job& job)
{
    const QStringList files = filesOf({.paths = paths});
    Collector collector(wanted);
    Remarks remarks;
    for (const QString& path : files) {
        if (!QFileInfo::exists(path))
            throw fileError(path, 0, Tr::tr("there is no such file."), "files");
        readMarketFile(path, collector, remarks, job);
    }
    std::optional<Tables> tables;
    try {
        tables = collector.finish(job);
    } catch (const InputError& error) {
        // A file that could not be read may well be the table that is missing.
        throw InputError(error.message().saying(
            error.message().text +
            (remarks.warnings.empty() ? QString() : ' ' + remarks.warnings.front().text)));
    }
    if (!remarks.unused.isEmpty())
        remarks.warnings.push_back({Tr::tr("These files hold none of the tables that are needed: %1.")
                                        .arg(format::list(remarks.unused, 3))});
    std::ranges::copy(remarks.warnings, std::back_inserter(tables->warnings));
    tables->doubts = remarks.doubts;
    doubtUnknownUnits(*tables, job);
    return std::move(*tables);
}

bool namesOffers(const QStringList& paths)
{
    static const QRegularExpression offers("BID_?(PEROFFER|DAYOFFER|MOVE)",
                                           QRegularExpression::CaseInsensitiveOption);
    return std::ranges::any_of(paths, [](const QString& path) {
        const QFileInfo file(path);
        return (file.isDir() ? QDir(path).entryList().join('/') : file.fileName()).contains(offers);
    });
}

} // namespace fcas::nem
