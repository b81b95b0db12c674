#include "core/io/Formats.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/AemoPivot.h"
#include "core/io/Limits.h"
#include "core/io/Xlsx.h"
#include "core/io/comtrade/Record.h"
#include "core/io/text/Delimited.h"

#include <QBuffer>
#include <QScopeGuard>

namespace fcas {
namespace {

RawTable readWorkbook(Archive& archive, Reading& reading)
{
    QByteArray text = sheetAsText(archive, reading);
    QBuffer buffer(&text);
    buffer.open(QIODevice::ReadOnly);
    reading.options.delimiter = Delimiter::Tab;
    reading.options.encoding = "UTF-8";
    const auto hideTextSettings = qScopeGuard([&] {
        std::erase_if(reading.guesses,
                      [](const Offer& offer) { return offer.key == "delimiter" || offer.key == "encoding"; });
    });
    text::LineStream stream(buffer, text.size(), reading);
    RawTable table = text::readDelimited(stream, text.size(), reading);
    table.format = "xlsx";
    return table;
}

/// AEMO's reports are gathered into one table. Of other files, a zip must hold one, or be told which.
RawTable readArchive(Archive& archive, Reading& reading)
{
    aemo::Pivot pivot(reading);
    bool hasReports = false;
    QStringList others;
    archive.forEachFile([&](const QString& name, QIODevice& contents, qint64 bytes) {
        if (!QStringList{"csv", "tsv", "txt", "log", "dat"}.contains(name.section('.', -1),
                                                                     Qt::CaseInsensitive))
            return;
        text::LineStream stream(contents, bytes, reading);
        if (aemo::isReport(stream)) {
            hasReports = true;
            pivot.add(stream);
        } else {
            others << name;
        }
    });
    if (hasReports)
        return pivot.finish();
    if (others.isEmpty())
        throw reading.error(
            Tr::tr("the archive holds no text files. Unpack it, and open the recording itself."));
    reading.guess("sheet", others.size() == 1 ? others.front() : QString(), others);
    if (others.size() > 1 && reading.options.sheet.isEmpty())
        throw reading.error(
            Tr::tr("the archive holds several files, so one must be picked: %1.").arg(format::list(others, 8)),
            0, "sheet");
    const QString wanted = others[reading.options.sheet.isEmpty() ? 0 : reading.chooseSheet(others)];
    std::optional<RawTable> table;
    archive.forEachFile([&](const QString& name, QIODevice& contents, qint64 bytes) {
        if (name != wanted || table)
            return;
        text::LineStream stream(contents, bytes, reading);
        table = text::readDelimited(stream, bytes, reading);
    });
    return std::move(table).value_or(RawTable());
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
    const std::unique_ptr<QFile> file = openWithinLimit(reading);
    if (const QString configPath = comtrade::configPathFor(reading.path); !configPath.isEmpty())
        return comtrade::readPair(configPath, reading);
    if (comtrade::startsAsCombinedFile(*file))
        return comtrade::readCombined(*file, reading);
    if (file->peek(4) == "\xD0\xCF\x11\xE0") {
        throw reading.error(Tr::tr("this is an old .xls workbook, or one with a password. Open it in Excel or "
                                   "LibreOffice, and save it as .xlsx or CSV without a password."));
    }
    if (startsAsZip(*file)) {
        Archive archive(*file, reading);
        return isWorkbook(archive) ? readWorkbook(archive, reading) : readArchive(archive, reading);
    }
    text::LineStream stream(*file, file->size(), reading);
    if (!aemo::isReport(stream))
        return text::readDelimited(stream, file->size(), reading);
    aemo::Pivot pivot(reading);
    pivot.add(stream);
    return pivot.finish();
}

} // namespace fcas
