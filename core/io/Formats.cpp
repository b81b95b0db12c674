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

#include <variant>

namespace fcas {
namespace {

using packing::Content;
using packing::Member;

RawTable readText(text::LineStream& stream, qint64 bytes, Reading& reading);

RawTable readWorkbook(const Content& content, Reading& reading)
{
    RawTable table;
    packing::readSheetText(
        sheetAsText(*content.workbook, reading), reading,
        [&](text::LineStream& stream, qint64 bytes) { table = readText(stream, bytes, reading); });
    table.format = table.format == "delimited" ? "xlsx" : table.format;
    return table;
}

std::optional<QString> reasonToRefuse(const Content& content)
{
    return packing::foreignFormat(content.name, content.device.peek(512));
}

RawTable readAemoReport(text::LineStream& stream, qint64, Reading& reading)
{
    aemo::Pivot pivot(reading);
    pivot.add(stream);
    return pivot.finish();
}

/// For a format that is known by its bytes.
struct ByteReader {
    bool (*recognises)(const Content&);
    RawTable (*read)(const Content&, Reading&);
};

/// For a format that is known by its lines, which may come from a text file or from a worksheet.
struct TextReader {
    bool (*recognises)(text::LineStream&, const ImportOptions&);
    RawTable (*read)(text::LineStream&, qint64 bytes, Reading&);
};

struct FileFormat {
    /// They say which files of a folder or an archive to try. A file's content says what it is.
    QStringList suffixes;
    FileUse use = FileUse::Recording;
    /// None for what is dealt with before its content is looked at.
    std::variant<std::monostate, ByteReader, TextReader> reader = {};
};

/// Every format, in the order in which a file is tried against them. A new one is a row here.
const std::vector<FileFormat>& fileFormats()
{
    static const std::vector<FileFormat> formats{
        {{"zip", "gz", "xz"}, FileUse::Packing},
        {{"cfg"}, FileUse::HalfOfRecord},
        {{"xlsx", "xlsm"},
         FileUse::Recording,
         ByteReader{[](const Content& content) { return content.workbook != nullptr; }, readWorkbook}},
        {{"xls", "parquet", "mat", "cev", "7z"},
         FileUse::Refused,
         ByteReader{[](const Content& content) { return reasonToRefuse(content).has_value(); },
                    [](const Content& content, Reading& reading) -> RawTable {
                        throw reading.error(*reasonToRefuse(content));
                    }}},
        {{"cff"},
         FileUse::Recording,
         ByteReader{[](const Content& content) { return comtrade::startsAsCombinedFile(content.device); },
                    [](const Content& content, Reading& reading) {
                        return comtrade::readCombined(content.device, reading);
                    }}},
        {{"csv"},
         FileUse::Recording,
         TextReader{
             [](text::LineStream& stream, const ImportOptions&) { return nem12::isMeterFile(stream); },
             [](text::LineStream& stream, qint64, Reading& reading) { return nem12::read(stream, reading); }}},
        {{"csv"}, FileUse::Recording, TextReader{aemo::needsPivot, readAemoReport}},
        {{"csv", "tsv", "txt", "log", "dat"},
         FileUse::Recording,
         TextReader{[](text::LineStream&, const ImportOptions&) { return true; }, text::readDelimited}}};
    return formats;
}

const TextReader& readerOfText(text::LineStream& stream, const ImportOptions& options)
{
    const auto format = std::ranges::find_if(fileFormats(), [&](const FileFormat& each) {
        const auto* reader = std::get_if<TextReader>(&each.reader);
        return reader != nullptr && reader->recognises(stream, options);
    });
    return std::get<TextReader>(format->reader);
}

/// Null for text.
const ByteReader* readerOfBytes(const Content& content)
{
    for (const FileFormat& format : fileFormats()) {
        if (const auto* reader = std::get_if<ByteReader>(&format.reader);
            reader != nullptr && reader->recognises(content))
            return reader;
    }
    return nullptr;
}

RawTable readText(text::LineStream& stream, qint64 bytes, Reading& reading)
{
    return readerOfText(stream, reading.options).read(stream, bytes, reading);
}

RawTable readContent(const Content& content, Reading& reading)
{
    if (const ByteReader* reader = readerOfBytes(content))
        return reader->read(content, reading);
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

std::optional<FileUse> useOfFileNamed(const QString& name)
{
    const QString suffix = name.contains('.') ? name.section('.', -1).toLower() : QString();
    const auto format = std::ranges::find_if(
        fileFormats(), [&](const FileFormat& each) { return each.suffixes.contains(suffix); });
    return format != fileFormats().end() ? std::optional(format->use) : std::nullopt;
}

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

void readInSlabs(const Content& content, Reading& reading, const std::function<void(RawTable)>& onSlab)
{
    if (readerOfBytes(content) != nullptr || !comtrade::configPathFor(reading.path).isEmpty()) {
        onSlab(content.isMember ? readContent(content, reading) : readAnyFormat(reading));
        return;
    }
    text::LineStream stream(content.device, content.bytes, reading);
    if (const TextReader& reader = readerOfText(stream, reading.options); reader.read != text::readDelimited)
        onSlab(reader.read(stream, content.bytes, reading));
    else
        text::readDelimitedInSlabs(stream, reading, onSlab);
}

} // namespace fcas
