#include "core/io/workbook/Book.h"

#include "core/base/Pipeline.h"
#include "core/base/Tr.h"

#include <QDir>

#include <pugixml.hpp>

namespace fcas::workbook {
namespace {

QString textOf(const Element& element, std::string_view attribute)
{
    const std::string_view value = attributeOf(element, attribute);
    return QString::fromUtf8(value.data(), std::ssize(value));
}

bool isTrue(const Element& element, std::string_view attribute)
{
    return attributeOf(element, attribute) == "1" || attributeOf(element, attribute) == "true";
}

std::vector<NumberFormat> readFormats(Archive& archive, const QString& part, const Reading& reading)
{
    QHash<int, NumberFormat> custom;
    std::vector<NumberFormat> formats;
    forEachElement(archive, part, reading, [&](const Element& element) {
        const int id = textOf(element, "numFmtId").toInt();
        if (nameOf(element) == "numFmt")
            custom[id] = customFormat(textOf(element, "formatCode"));
        else if (nameOf(element) == "xf" && nameOf(element.parent()) == "cellXfs")
            formats.push_back(custom.value(id, builtInFormat(id)));
    });
    return formats;
}

std::vector<std::string> readStrings(Archive& archive, const QString& part, Reading& reading)
{
    std::vector<std::string> strings;
    std::vector<std::vector<std::string>> runs(pipelineSlots(reading.job));
    const auto read = [&](std::size_t slot, const Element& item) {
        Content content;
        content.readFrom(item);
        runs[slot].push_back(quotedCell(content.text));
    };
    const auto join = [&](std::size_t slot) {
        std::ranges::move(runs[slot], std::back_inserter(strings));
        runs[slot].clear();
    };
    readList(archive, {part, "sst", "si", read, join}, reading);
    return strings;
}

/// Text lies no deeper than a run within an inline string.
void gather(const Element& element, Content& content, int depthLeft)
{
    for (Element child = element.first_child(); child; child = child.next_sibling()) {
        const std::string_view name = nameOf(child);
        if (name == "v" || name == "t") {
            // An element holds its first words itself. More follow only around a comment or a CDATA section.
            content.text += child.value();
            for (Element words = child.first_child(); words; words = words.next_sibling())
                content.text += words.value();
        } else if (name == "f") {
            content.hasFormula = true;
        } else if (name != "rPh" && depthLeft > 0) {
            gather(child, content, depthLeft - 1);
        }
    }
}

/// A relationship's target, which is relative to the folder of the part that it belongs to.
QString partAt(const Element& relationship, const QString& folder)
{
    const QString target = textOf(relationship, "Target");
    return QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
}

QString mainPart(Archive& archive, const Reading& reading)
{
    QString part = "xl/workbook.xml";
    if (archive.names().contains("_rels/.rels")) {
        forEachElement(archive, "_rels/.rels", reading, [&](const Element& element) {
            if (textOf(element, "Type").endsWith("/officeDocument"))
                part = partAt(element, {});
        });
    }
    return part;
}

} // namespace

void Content::readFrom(const Element& element)
{
    text.clear();
    hasFormula = false;
    gather(element, *this, 2);
}

std::string quotedCell(std::string_view words)
{
    if (words.empty())
        return {};
    const QString plain = unescaped(QString::fromUtf8(words.data(), std::ssize(words)));
    return '"' + plain.simplified().replace('"', "\"\"").toStdString() + '"';
}

Book readBook(Archive& archive, Reading& reading)
{
    QHash<QString, QString> parts;
    QHash<QString, QString> partsByType;
    const QString main = mainPart(archive, reading);
    const QString folder = main.left(main.lastIndexOf('/') + 1);
    forEachElement(archive, folder + "_rels/" + main.mid(folder.size()) + ".rels", reading,
                   [&](const Element& element) {
                       const QString part = partAt(element, folder);
                       const QString type = textOf(element, "Type").section('/', -1);
                       (type == "worksheet" ? parts[textOf(element, "Id")] : partsByType[type]) = part;
                   });
    Book book;
    forEachElement(archive, main, reading, [&](const Element& element) {
        if (nameOf(element) == "sheet" && parts.contains(textOf(element, "id"))) {
            book.sheetNames << unescaped(textOf(element, "name"));
            if (textOf(element, "state").endsWith("hidden", Qt::CaseInsensitive))
                book.hiddenSheets << book.sheetNames.back();
            book.sheetParts << parts[textOf(element, "id")];
        }
        if (nameOf(element) == "workbookPr" && isTrue(element, "date1904"))
            book.dayZero = {1904, 1, 1};
        if (nameOf(element) == "calcPr")
            book.awaitsCalculation = isTrue(element, "fullCalcOnLoad");
    });
    if (book.sheetNames.isEmpty())
        throw reading.error(Tr::tr("the workbook has no worksheet."));
    reading.serialOffsetDays = static_cast<int>(QDate(1899, 12, 30).daysTo(book.dayZero));
    if (partsByType.contains("styles"))
        book.formats = readFormats(archive, partsByType["styles"], reading);
    if (partsByType.contains("sharedStrings"))
        book.strings = readStrings(archive, partsByType["sharedStrings"], reading);
    return book;
}

} // namespace fcas::workbook
