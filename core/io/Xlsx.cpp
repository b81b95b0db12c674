#include "core/io/Xlsx.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/workbook/NumberFormats.h"

#include <QDateTime>
#include <QDir>

#include <QXmlStreamReader>

#include <cmath>
#include <map>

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
QString contentOf(QXmlStreamReader& xml, bool* hasFormula = nullptr)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (hasFormula != nullptr && xml.isStartElement() && xml.name() == u"f")
            *hasFormula = true;
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
        else if (xml.isStartElement() && (xml.name() == u"f" || xml.name() == u"rPh"))
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return workbook::unescaped(text);
}

struct Workbook {
    QStringList sheetNames;
    QStringList sheetParts;
    QStringList hiddenSheets;
    QStringList strings;
    /// One for each cell style.
    std::vector<workbook::NumberFormat> formats;
    QDate dayZero{1899, 12, 30};
    /// Its writer could not calculate, and left that to whatever opens it.
    bool awaitsCalculation = false;
};

void readStyles(Archive& archive, const QString& part, Reading& reading, Workbook& book)
{
    QHash<int, workbook::NumberFormat> custom;
    bool inCellStyles = false;
    scan(archive, part, reading, [&](const QXmlStreamReader& xml) {
        const int id = attribute(xml, u"numFmtId").toInt();
        if (xml.name() == u"numFmt")
            custom[id] = workbook::customFormat(attribute(xml, u"formatCode"));
        else if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs")
            inCellStyles = xml.name() == u"cellXfs";
        else if (xml.name() == u"xf" && inCellStyles)
            book.formats.push_back(custom.value(id, workbook::builtInFormat(id)));
    });
}

bool isTrue(const QString& attribute)
{
    return attribute == "1" || attribute == "true";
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
            book.sheetNames << workbook::unescaped(attribute(xml, u"name"));
            if (attribute(xml, u"state").endsWith("hidden", Qt::CaseInsensitive))
                book.hiddenSheets << book.sheetNames.back();
            book.sheetParts << parts[attribute(xml, u"id")];
        }
        if (xml.name() == u"workbookPr" && isTrue(attribute(xml, u"date1904")))
            book.dayZero = {1904, 1, 1};
        if (xml.name() == u"calcPr")
            book.awaitsCalculation = isTrue(attribute(xml, u"fullCalcOnLoad"));
    });
    if (book.sheetNames.isEmpty())
        throw reading.error(Tr::tr("the workbook has no worksheet."));
    reading.serialOffsetDays = static_cast<int>(QDate(1899, 12, 30).daysTo(book.dayZero));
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
    if (days < 0)
        return '-' + dateText(book, -days);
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

struct Cell {
    QByteArray text;
    bool isFormula = false;
    /// A formula with no result, or with the zero that stands in for one.
    bool lacksValue = false;
};

Cell readCell(const Workbook& book, QXmlStreamReader& xml)
{
    const QString type = attribute(xml, u"t");
    const std::size_t style = attribute(xml, u"s").toUInt();
    Cell cell;
    QString text = contentOf(xml, &cell.isFormula);
    cell.lacksValue =
        cell.isFormula && type != "str" && (text.isEmpty() || (book.awaitsCalculation && text == "0"));
    bool isNumber = false;
    const double number = type.isEmpty() || type == "n" ? text.toDouble(&isNumber) : 0;
    const workbook::NumberFormat format =
        style < book.formats.size() ? book.formats[style] : workbook::NumberFormat();
    if (isNumber && format.showsDate && number > -366 && number < 1e6) {
        cell.text = dateText(book, number).toLatin1();
    } else if (isNumber) {
        // With an exponent, a number cannot be mistaken for one with a thousands mark.
        const bool looksGrouped = text.size() - text.indexOf('.') == 4 && text.contains('.') &&
                                  !text.contains('e', Qt::CaseInsensitive);
        cell.text = text.toLatin1() + (looksGrouped ? "e0" : "") +
                    (format.unit.isEmpty() ? "" : ' ' + format.unit.toUtf8());
    } else {
        text = type == "s" ? book.strings.value(text.toInt()) : text;
        cell.text = text.isEmpty() ? QByteArray() : '"' + text.simplified().replace('"', "\"\"").toUtf8() + '"';
    }
    return cell;
}

/// The formulas of one column.
struct Formulas {
    qint64 count = 0;
    qint64 lackingValues = 0;
    /// Those that lack one and hold nothing in its place.
    qint64 blank = 0;
    qint64 firstRow = 0;
    QString firstCell;
};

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
    std::map<std::size_t, Formulas> formulas;

    /// Programs that write workbooks do not calculate them, and an empty column must not pass for no column.
    QByteArray calculated(Reading& reading) const
    {
        for (const auto& [column, found] : formulas) {
            if (found.lackingValues == found.count && found.count > 2)
                throw reading.error(Tr::tr("the formulas from cell %1 down have no values. Open the workbook "
                                           "in Excel or LibreOffice and save it, so that they are calculated.")
                                        .arg(found.firstCell),
                                    found.firstRow);
            if (found.blank > 0)
                reading.warn(Tr::tr("Some formulas, from cell %1, have no values and were read as empty.")
                                 .arg(found.firstCell));
        }
        return text;
    }
};

SheetText readSheet(Archive& archive, const Workbook& book, qsizetype index, Reading& reading)
{
    constexpr qint64 mostRows = 1'048'576;
    QByteArrayList lines;
    std::vector<std::size_t> widths;
    SheetText sheet;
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
            const QString reference = attribute(xml, u"r");
            const auto [text, isFormula, lacksValue] = readCell(book, xml);
            if (isFormula) {
                Formulas& found = sheet.formulas[column];
                ++found.count;
                found.blank += lacksValue && text.isEmpty() ? 1 : 0;
                if (lacksValue && found.lackingValues++ == 0)
                    std::tie(found.firstRow, found.firstCell) = std::pair{lines.size(), reference};
            }
            if (text.isEmpty() && !reference.isEmpty())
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
    if (!reading.options.sheet.isEmpty())
        return readSheet(archive, book, reading.chooseSheet(book.sheetNames), reading).calculated(reading);

    // The longest sheet, since a workbook often starts with a cover or notes.
    SheetText longest;
    QString chosen = book.sheetNames.front();
    int filledSheets = 0;
    for (qsizetype index = 0; index < book.sheetNames.size(); ++index) {
        if (book.hiddenSheets.contains(book.sheetNames[index]))
            continue;
        SheetText sheet = readSheet(archive, book, index, reading);
        filledSheets += sheet.filledRows > 0 ? 1 : 0;
        if (sheet.filledRows > longest.filledRows) {
            longest = std::move(sheet);
            chosen = book.sheetNames[index];
        }
    }
    QStringList visible = book.sheetNames;
    visible.removeIf([&](const QString& name) { return book.hiddenSheets.contains(name); });
    reading.guess("sheet", chosen, visible);
    if (!book.hiddenSheets.isEmpty())
        reading.warn(Tr::tr("Hidden sheets were passed over: %1.").arg(format::list(book.hiddenSheets, 8)),
                     "sheet");
    if (filledSheets > 1)
        reading.warn(Tr::tr("Of the sheets %1, the longest, %2, was read.")
                         .arg(format::list(visible, 8), format::quoted(chosen)),
                     "sheet");
    return longest.calculated(reading);
}

void forEachSheet(Archive& archive, Reading& reading, const std::function<void(QByteArray)>& visit)
{
    const Workbook book = readWorkbook(archive, reading);
    for (qsizetype index = 0; index < book.sheetNames.size(); ++index) {
        if (book.hiddenSheets.contains(book.sheetNames[index]))
            continue;
        if (const SheetText sheet = readSheet(archive, book, index, reading); sheet.filledRows > 0)
            visit(sheet.calculated(reading));
    }
}

} // namespace fcas
