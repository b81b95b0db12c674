#include "core/io/Xlsx.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace fcas {
namespace {

/// Calls `onElement` at the start of each element of a part.
void scan(Archive& archive, const QString& part, Reading& reading,
          const std::function<void(QXmlStreamReader&)>& onElement)
{
    archive.read(part, [&](const QString&, QIODevice& contents, qint64 bytes) {
        QXmlStreamReader xml(&contents);
        for (int elements = 0; !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::DTD)
                xml.raiseError(Tr::tr("it has a document type, which no workbook has"));
            if (!xml.isStartElement())
                continue;
            onElement(xml);
            if (++elements % 4096 == 0) {
                reading.job.checkpoint();
                reading.job.setProgress(0.8 * static_cast<double>(xml.characterOffset()) /
                                        static_cast<double>(bytes));
            }
        }
        if (xml.hasError())
            throw reading.error(Tr::tr("the workbook is damaged (%1: %2).").arg(part, xml.errorString()));
    });
}

QString attribute(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& each : xml.attributes()) {
        if (each.name() == name)
            return each.value().toString();
    }
    return {};
}

/// The text within the current element, less formulas and phonetic guides.
QString contentOf(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
        else if (xml.isStartElement() && (xml.name() == u"f" || xml.name() == u"rPh"))
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return text;
}

struct Workbook {
    QStringList sheetNames;
    QStringList sheetParts;
    QStringList strings;
    /// For each cell style, whether it shows a number as a date or time.
    std::vector<bool> showsDate;
    QDate dayZero{1899, 12, 30};
};

void readStyles(Archive& archive, const QString& part, Reading& reading, Workbook& book)
{
    static const QRegularExpression literals(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|General)");
    static const QRegularExpression dateLetters("[dmyhs]", QRegularExpression::CaseInsensitiveOption);
    QHash<int, bool> custom;
    bool inCellStyles = false;
    scan(archive, part, reading, [&](const QXmlStreamReader& xml) {
        const int id = attribute(xml, u"numFmtId").toInt();
        if (xml.name() == u"numFmt")
            custom[id] = attribute(xml, u"formatCode").remove(literals).contains(dateLetters);
        else if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs")
            inCellStyles = xml.name() == u"cellXfs";
        else if (xml.name() == u"xf" && inCellStyles)
            book.showsDate.push_back(custom.value(id, (id >= 14 && id <= 22) || (id >= 45 && id <= 47)));
    });
}

Workbook readWorkbook(Archive& archive, Reading& reading)
{
    QHash<QString, QString> parts;
    QHash<QString, QString> partsByType;
    scan(archive, "xl/_rels/workbook.xml.rels", reading, [&](const QXmlStreamReader& xml) {
        const QString target = attribute(xml, u"Target");
        const QString part = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
        const QString type = attribute(xml, u"Type").section('/', -1);
        (type == "worksheet" ? parts[attribute(xml, u"Id")] : partsByType[type]) = part;
    });
    Workbook book;
    scan(archive, "xl/workbook.xml", reading, [&](const QXmlStreamReader& xml) {
        if (xml.name() == u"sheet" && parts.contains(attribute(xml, u"id"))) {
            book.sheetNames << attribute(xml, u"name");
            book.sheetParts << parts[attribute(xml, u"id")];
        }
        if (xml.name() == u"workbookPr" && QStringList{"1", "true"}.contains(attribute(xml, u"date1904")))
            book.dayZero = {1904, 1, 1};
    });
    if (partsByType.contains("styles"))
        readStyles(archive, partsByType["styles"], reading, book);
    if (partsByType.contains("sharedStrings")) {
        scan(archive, partsByType["sharedStrings"], reading, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                book.strings << contentOf(xml);
        });
    }
    return book;
}

QString dateText(const Workbook& book, double days)
{
    // A spreadsheet keeps no more than milliseconds.
    const qint64 ms = std::llround(days * 86'400'000);
    constexpr double longestElapsedDays = 366;
    if (days < longestElapsedDays)
        return QString::number(ms / 3'600'000) +
               QTime::fromMSecsSinceStartOfDay(static_cast<int>(ms % 3'600'000)).toString(":mm:ss.zzz");
    const QString date = book.dayZero.addDays(ms / 86'400'000).toString(Qt::ISODate);
    return ms % 86'400'000 == 0 ? date
                                : date + ' ' +
                                      QTime::fromMSecsSinceStartOfDay(static_cast<int>(ms % 86'400'000))
                                          .toString(Qt::ISODateWithMs);
}

QByteArray cellText(const Workbook& book, QXmlStreamReader& xml)
{
    const QString type = attribute(xml, u"t");
    const std::size_t style = attribute(xml, u"s").toUInt();
    QString text = contentOf(xml);
    if (type.isEmpty() || type == "n") {
        bool isNumber = false;
        const double number = text.toDouble(&isNumber);
        if (isNumber && style < book.showsDate.size() && book.showsDate[style] && number >= 0 && number < 1e6)
            return dateText(book, number).toLatin1();
        // With an exponent, a number cannot be mistaken for one with a thousands mark.
        if (isNumber)
            return text.toLatin1() + (text.size() - text.indexOf('.') == 4 && text.contains('.') &&
                                              !text.contains('e', Qt::CaseInsensitive)
                                          ? "e0"
                                          : "");
    }
    if (type == "s")
        text = book.strings.value(text.toInt());
    return text.isEmpty() ? QByteArray() : '"' + text.simplified().replace('"', "\"\"").toUtf8() + '"';
}

/// "C7" is column 2. A cell without a reference follows the one before.
std::size_t columnOf(const QString& reference, std::size_t next)
{
    std::size_t number = 0;
    for (const QChar letter : reference.left(4)) {
        if (letter >= 'A' && letter <= 'Z')
            number = 26 * number + (letter.unicode() - 'A' + 1);
    }
    return number > 0 ? number - 1 : next;
}

struct SheetText {
    QByteArray text;
    qint64 filledRows = 0;
};

SheetText readSheet(Archive& archive, const Workbook& book, qsizetype index, Reading& reading)
{
    constexpr qint64 mostRows = 1'048'576;
    QByteArrayList lines;
    std::vector<std::size_t> widths;
    qint64 bytes = 0;
    const auto requireRoom = [&](bool isWithinLimits) {
        if (!isWithinLimits || bytes > limits::unpackedInMemoryBytes)
            throw reading.error(Tr::tr("the sheet is past the limit of %1 columns or 1 GB of text.")
                                    .arg(format::count(limits::columns)),
                                lines.size());
    };
    scan(archive, book.sheetParts[index], reading, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"row") {
            const qsizetype row = std::max<qsizetype>(lines.size() + 1, attribute(xml, u"r").toInt());
            requireRoom(row <= mostRows);
            lines.resize(row);
            widths.resize(static_cast<std::size_t>(row));
        } else if (xml.name() == u"c" && !lines.isEmpty()) {
            const std::size_t column = std::max(widths.back(), columnOf(attribute(xml, u"r"), widths.back()));
            const bool isPlaced = !attribute(xml, u"r").isEmpty();
            const QByteArray text = cellText(book, xml);
            if (text.isEmpty() && isPlaced)
                return;
            const QByteArray added =
                QByteArray(static_cast<qsizetype>(column + 1 - std::max<std::size_t>(widths.back(), 1)), '\t') +
                text;
            bytes += added.size();
            requireRoom(column < limits::columns);
            lines.back() += added;
            widths.back() = column + 1;
        }
    });
    // Rows leave out their empty cells, and the reader of text expects each to be as wide as the rest.
    const std::size_t width = widths.empty() ? 0 : std::ranges::max(widths);
    SheetText sheet;
    for (std::size_t row = 0; const QByteArray& line : lines) {
        const std::size_t own = widths[row++];
        sheet.filledRows += own > 0 ? 1 : 0;
        sheet.text += line + QByteArray(own > 0 ? static_cast<qsizetype>(width - own) : 0, '\t') + '\n';
        bytes = sheet.text.size();
        requireRoom(true);
    }
    return sheet;
}

} // namespace

bool isWorkbook(const Archive& archive)
{
    return archive.names().contains("xl/workbook.xml", Qt::CaseInsensitive);
}

QByteArray sheetAsText(Archive& archive, Reading& reading)
{
    const Workbook book = readWorkbook(archive, reading);
    if (book.sheetNames.isEmpty())
        throw reading.error(Tr::tr("the workbook has no worksheet."));
    if (!reading.options.sheet.isEmpty())
        return readSheet(archive, book, reading.chooseSheet(book.sheetNames), reading).text;

    // The longest sheet, since a workbook often starts with a cover or notes.
    SheetText longest;
    QString chosen = book.sheetNames.front();
    int filledSheets = 0;
    for (qsizetype index = 0; index < book.sheetNames.size(); ++index) {
        SheetText sheet = readSheet(archive, book, index, reading);
        filledSheets += sheet.filledRows > 0 ? 1 : 0;
        if (sheet.filledRows > longest.filledRows) {
            longest = std::move(sheet);
            chosen = book.sheetNames[index];
        }
    }
    reading.guess("sheet", chosen, book.sheetNames);
    if (filledSheets > 1)
        reading.warn(Tr::tr("Of the sheets %1, the longest, %2, was read.")
                         .arg(format::list(book.sheetNames, 8), format::quoted(chosen)),
                     "sheet");
    return longest.text;
}

} // namespace fcas
