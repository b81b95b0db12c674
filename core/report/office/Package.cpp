#include "core/report/office/Package.h"

#include "core/base/XmlText.h"

namespace fcas::office {
namespace {

QString pictureName(const QString& folder, int number, const QString& kind)
{
    return QString("%1/media/figure%2.%3").arg(folder, QString::number(number), kind);
}

QString folderOf(const QString& part)
{
    return part.left(part.lastIndexOf('/') + 1);
}

QString relativePath(const QString& from, const QString& to)
{
    QString climb;
    QString folder = folderOf(from);
    for (; !to.startsWith(folder); folder = folderOf(folder.chopped(1)))
        climb += "../";
    return climb + to.mid(folder.size());
}

} // namespace

QString escaped(QString text)
{
    return allowedInXml(text.remove('\n').remove('\t')).toHtmlEscaped();
}

QByteArray xmlFile(const QString& root)
{
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + root).toUtf8();
}

QString drawingNamespaces()
{
    return QString(R"(xmlns:a="%1drawingml/2006/main" xmlns:r="%1officeDocument/2006/relationships")")
        .arg(schemas);
}

QString pictureFill(int number)
{
    return QString(
               R"(<a:blip r:embed="png%1"><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">)"
               R"(<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="svg%1"/>)"
               R"(</a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch>)")
        .arg(number);
}

std::vector<ZipEntry> pictureEntries(const QString& folder, const std::vector<Picture>& pictures)
{
    std::vector<ZipEntry> entries;
    for (int number = 0; const Picture& each : pictures) {
        entries.push_back({pictureName(folder, ++number, "svg"), each.svg});
        entries.push_back({pictureName(folder, number, "png"), each.png});
    }
    return entries;
}

Package::Package(const QString& mainPart, const QString& title, const QString& author)
    : m_types(
          R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
          R"(<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>)"
          R"(<Default Extension="svg" ContentType="image/svg+xml"/>)"
          R"(<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>)")
{
    // Office refuses a longer property.
    constexpr qsizetype longest = 255;
    m_parts.push_back(
        {"docProps/core.xml",
         xmlFile(
             QString(
                 R"(<cp:coreProperties xmlns:cp="%1package/2006/metadata/core-properties" )"
                 R"(xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>%2</dc:title><dc:creator>%3</dc:creator>)"
                 "</cp:coreProperties>")
                 .arg(schemas, escaped(title.left(longest)), escaped(author.left(longest))))});
    relate({}, "document", "officeDocument", mainPart);
    relate({}, "properties", "package/2006/relationships/metadata/core-properties", "docProps/core.xml");
}

void Package::add(const QString& name, const QString& type, const QByteArray& bytes)
{
    m_types +=
        QString(
            R"(<Override PartName="/%1" ContentType="application/vnd.openxmlformats-officedocument.%2+xml"/>)")
            .arg(name, type);
    m_parts.push_back({name, bytes});
}

void Package::relate(const QString& from, const QString& id, const QString& type, const QString& to)
{
    m_relationships[from] +=
        QString(R"(<Relationship Id="%1" Type="%2%3" Target="%4"/>)")
            .arg(id, schemas, type.contains('/') ? type : "officeDocument/2006/relationships/" + type,
                 relativePath(from, to));
}

void Package::relatePicture(const QString& from, int number)
{
    for (const QString kind : {"png", "svg"})
        relate(from, kind + QString::number(number), "image",
               pictureName(from.section('/', 0, 0), number, kind));
}

std::vector<ZipEntry> Package::entries() const
{
    std::vector<ZipEntry> all;
    all.push_back(
        {"[Content_Types].xml",
         xmlFile(QString(R"(<Types xmlns="%1package/2006/content-types">%2</Types>)").arg(schemas, m_types))});
    for (const QString& part : m_relationships.keys())
        all.push_back(
            {folderOf(part) + "_rels/" + part.section('/', -1) + ".rels",
             xmlFile(QString(R"(<Relationships xmlns="%1package/2006/relationships">%2</Relationships>)")
                         .arg(schemas, m_relationships[part]))});
    all.insert(all.end(), m_parts.begin(), m_parts.end());
    return all;
}

} // namespace fcas::office
