#include "core/io/Formats.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/AemoPivot.h"
#include "core/io/Limits.h"
#include "core/io/Xlsx.h"
#include "core/io/comtrade/Record.h"
#include "core/io/meter/Nem12.h"
#include "core/io/packing/ForeignFormats.h"
#include "core/io/packing/Members.h"
#include "core/io/text/Delimited.h"

#include <QScopedValueRollback>

namespace fcas {
namespace {

using packing::Content;
using packing::Member;

RawTable readText(text::LineStream& stream, qint64 bytes, Reading& reading)
{
    if (nem12::isMeterFile(stream))
        return nem12::read(stream, reading);
    if (!aemo::needsPivot(stream, reading.options))
        return text::readDelimited(stream, bytes, reading);
    aemo::Pivot pivot(reading);
    pivot.add(stream);
    return pivot.finish();
}

RawTable readContent(const Content& content, Reading& reading)
{
    if (content.workbook != nullptr) {
        RawTable table;
        packing::readSheetText(
            sheetAsText(*content.workbook, reading), reading,
            [&](text::LineStream& stream, qint64 bytes) { table = readText(stream, bytes, reading); });
        table.format = table.format == "delimited" ? "xlsx" : table.format;
        return table;
    }
    if (const std::optional<QString> refusal = packing::foreignFormat(content.name, content.device.peek(512)))
        throw reading.error(*refusal);
    if (comtrade::startsAsCombinedFile(content.device))
        return comtrade::readCombined(content.device, reading);
    text::LineStream stream(content.device, content.bytes, reading);
    return readText(stream, content.bytes, reading);
}

RawTable readReports(const std::vector<Member>& members, Reading& reading)
{
    QStringList others;
    for (const Member& member : members) {
        if (!member.isReport)
            others << member.name;
    }
    if (!others.isEmpty())
        reading.warn(
            Tr::tr("AEMO's reports in the archive were read, and not %1.").arg(format::list(others, 4)),
            "sheet");
    aemo::Pivot pivot(reading);
    const auto isReport = [](const Member& member) { return member.isReport; };
    packing::forEachMember(reading, members, isReport, [&](const Content& content) {
        text::LineStream stream(content.device, content.bytes, reading);
        pivot.add(stream);
    });
    return pivot.finish();
}

RawTable readMember(const Member& member, Reading& reading)
{
    RawTable table;
    if (!member.dataPosition) {
        packing::visitContent(reading, member.position,
                              [&](const Content& content) { table = readContent(content, reading); });
        return table;
    }
    comtrade::Config config;
    packing::visitContent(reading, member.position, [&](const Content& content) {
        config = comtrade::readConfig(content.device, reading);
    });
    packing::visitContent(reading, *member.dataPosition, [&](const Content& content) {
        table = comtrade::readData(content.device, config, reading);
    });
    return table;
}

/// AEMO's reports are gathered into one table. Of other files, a zip must hold one, or be told which.
RawTable readArchive(const std::vector<Member>& members, Reading& reading)
{
    const std::optional<packing::MemberChoice> choice = packing::chooseMember(members, reading);
    if (!choice)
        return readReports(members, reading);
    const QScopedValueRollback sheet(reading.options.sheet, choice->sheet);
    RawTable table = readMember(*choice->member, reading);
    packing::offerMembers(members, *choice, reading);
    return table;
}

} // namespace

std::unique_ptr<QFile> openWithinLimit(const Reading& reading)
{
    std::unique_ptr<QFile> file = openFile(reading.path);
    if (file->size() > limits::fileBytes)
        throw reading.error(
            Tr::tr("the file is larger than the limit of %1 GB.").arg(limits::fileBytes / 1'000'000'000));
    return file;
}

RawTable readAnyFormat(Reading& reading)
{
    if (const QString configPath = comtrade::configPathFor(reading.path); !configPath.isEmpty())
        return comtrade::readPair(configPath, reading);
    std::optional<RawTable> table;
    std::vector<Member> members;
    packing::forEachContent(reading, [&](const Content& content) {
        if (content.isMember)
            members.push_back(packing::surveyed(content, members.size(), reading.job));
        else
            table = readContent(content, reading);
    });
    return table ? std::move(*table) : readArchive(packing::recordingsAmong(members), reading);
}

} // namespace fcas
