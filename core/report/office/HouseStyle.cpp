#include "core/report/office/HouseStyle.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/io/Archive.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <pugixml.hpp>

#include <sstream>

namespace fcas::office {
namespace {

/// Empty unless it is the styles of a Word document, written as Word and LibreOffice write them.
pugi::xml_node loadStyles(pugi::xml_document& document, const QByteArray& text)
{
    const bool isRead = document.load_buffer(text.constData(), static_cast<std::size_t>(text.size()));
    const pugi::xml_node root = isRead ? document.child("w:styles") : pugi::xml_node();
    return QLatin1String(root.attribute("xmlns:w").value()).endsWith(u"/wordprocessingml/2006/main")
               ? root
               : pugi::xml_node();
}

/// Word calls its own styles by their English names in every language, though it translates their ids.
QString styleName(const pugi::xml_node& style)
{
    return QString::fromUtf8(style.child("w:name").attribute("w:val").value()).toLower();
}

QString styleId(const pugi::xml_node& style)
{
    return QString::fromUtf8(style.attribute("w:styleId").value());
}

void renameStyles(const pugi::xml_node& styles, const QHash<QString, QString>& ownIds)
{
    QHash<QString, QString> ids;
    for (const pugi::xml_node& style : styles.children("w:style")) {
        const QString id = styleId(style);
        ids[id] = ownIds.value(styleName(style),
                               ownIds.values().contains(id, Qt::CaseInsensitive) ? "House" + id : id);
    }
    const auto rename = [&](pugi::xml_attribute id) {
        if (const QString old = QString::fromUtf8(id.value()); ids.contains(old))
            id.set_value(qUtf8Printable(ids[old]));
    };
    for (const pugi::xml_node& style : styles.children("w:style")) {
        rename(style.attribute("w:styleId"));
        for (const char* link : {"w:basedOn", "w:next", "w:link"})
            rename(style.child(link).attribute("w:val"));
        // The report numbers its own headings and lists, and the house's numbering does not come along.
        style.child("w:pPr").remove_child("w:numPr");
    }
}

QString partOf(Archive& archive, const QString& name)
{
    constexpr qint64 mostBytes = 2'000'000;
    QByteArray bytes;
    if (archive.names().contains(name))
        archive.read(name,
                     [&](const QString&, QIODevice& contents, qint64) { bytes = contents.read(mostBytes); });
    return bytes.size() < mostBytes ? QString::fromUtf8(bytes) : QString();
}

} // namespace

HouseStyle readHouseStyle(const QString& path, Job& job)
{
    const Reading reading{path, {}, job};
    const std::unique_ptr<QFile> file = openFile(path);
    HouseStyle house{QFileInfo(path).fileName()};
    if (startsAsZip(*file)) {
        Archive archive(*file, reading);
        house.styles = partOf(archive, "word/styles.xml");
        // Fonts and colours may come from the theme. Its pictures do not come along.
        static const QRegularExpression pictureLink(R"( r:(embed|link)="[^"]*")");
        house.theme = partOf(archive, "word/theme/theme1.xml").remove(pictureLink);
    }
    if (pugi::xml_document document; !loadStyles(document, house.styles.toUtf8()))
        throw reading.error(
            Tr::tr("it has no styles that can be read. Save it from Word as a .docx or .dotx file."), 0,
            "styles");
    return house;
}

QByteArray withHouseStyles(const QByteArray& own, const HouseStyle& house)
{
    pugi::xml_document ownDocument;
    pugi::xml_document merged;
    const pugi::xml_node ours = loadStyles(ownDocument, own);
    pugi::xml_node theirs = loadStyles(merged, house.styles.toUtf8());
    if (!theirs)
        throw InputError(Tr::tr("The styles that were taken from %1 are damaged. Choose that document again.")
                             .arg(house.name),
                         "styles");
    QHash<QString, QString> ownIds;
    for (const pugi::xml_node& style : ours.children("w:style"))
        ownIds[styleName(style)] = styleId(style);
    renameStyles(theirs, ownIds);
    for (const pugi::xml_node& style : ours.children("w:style")) {
        if (!theirs.find_child_by_attribute("w:style", "w:styleId", style.attribute("w:styleId").value()))
            theirs.append_copy(style);
    }
    std::ostringstream text;
    merged.save(text, "", pugi::format_raw, pugi::encoding_utf8);
    return QByteArray::fromStdString(text.str());
}

} // namespace fcas::office
