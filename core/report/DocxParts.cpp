#include "core/report/DocxParts.h"

#include "core/base/Language.h"
#include "core/base/Tr.h"
#include "core/base/XmlText.h"

#include <cmath>

namespace fcas::docx {
namespace {

constexpr QStringView schemas = u"http://schemas.openxmlformats.org/";

QByteArray xmlFile(const QString& root)
{
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + root).toUtf8();
}

QByteArray wordFile(const QString& root, const QString& contents)
{
    return xmlFile(
        QString(R"(<w:%1 xmlns:w="%2wordprocessingml/2006/main" xmlns:r="%2officeDocument/2006/relationships" )"
                R"(xmlns:wp="%2drawingml/2006/wordprocessingDrawing" xmlns:a="%2drawingml/2006/main" )"
                R"(xmlns:pic="%2drawingml/2006/picture">%3</w:%1>)")
            .arg(root, schemas, contents));
}

/// Word knows its own styles by their English names, whatever language it runs in.
QString paragraphStyle(const QString& id, const QString& name, const page::Face& face,
                       const QString& before = {}, const QString& after = {})
{
    return QString(
               R"(<w:style w:type="paragraph" w:styleId="%1"%2><w:name w:val="%3"/>%4<w:qFormat/><w:pPr>%5%6)")
               .arg(id, id == "Normal" ? R"( w:default="1")" : "", name,
                    id == "Normal" ? "" : R"(<w:basedOn w:val="Normal"/><w:next w:val="Normal"/>)",
                    face.keepsWithNext ? "<w:keepNext/><w:widowControl/>" : "<w:widowControl/>", before) +
           QString(R"(<w:spacing w:before="%1" w:after="%2" w:line="%3" w:lineRule="atLeast"/>%4</w:pPr>)"
                   R"(<w:rPr>%5%6<w:sz w:val="%7"/></w:rPr></w:style>)")
               .arg(twips(face.above), twips(face.below), twips(face.line), after, face.isBold ? "<w:b/>" : "",
                    face.isGrey ? R"(<w:color w:val="5C5C5C"/>)" : "",
                    QString::number(std::lround(2 * face.size)));
}

QString tableStyle()
{
    return QString(
               R"(<w:style w:type="table" w:styleId="Results"><w:name w:val="Results"/><w:tblPr><w:tblBorders>)"
               R"(<w:bottom w:val="single" w:sz="4" w:color="DDDDDD"/><w:insideH w:val="single" w:sz="4" w:color="DDDDDD"/>)"
               R"(</w:tblBorders><w:tblCellMar><w:top w:w="%1" w:type="dxa"/><w:left w:w="%2" w:type="dxa"/>)"
               R"(<w:bottom w:w="%1" w:type="dxa"/><w:right w:w="%2" w:type="dxa"/></w:tblCellMar></w:tblPr>)"
               R"(<w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders><w:bottom w:val="single" w:sz="4" w:color="444444"/>)"
               R"(</w:tcBorders></w:tcPr></w:tblStylePr></w:style>)")
        .arg(twips(page::cellLeading), twips(page::cellPadding));
}

QByteArray styles()
{
    const auto style = [](Type type, const QString& name, const QString& before = {},
                          const QString& after = {}) {
        return paragraphStyle(styleOf(type), name, page::faceOf(type), before, after);
    };
    const QString rightTab =
        QString(R"(<w:tabs><w:tab w:val="right" w:pos="%1"/></w:tabs>)").arg(twips(page::textWidth));
    page::Face tableHeading = page::faceOf(Type::TableText);
    tableHeading.isBold = true;
    return wordFile(
        "styles",
        QString(
            R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>)"
            R"(<w:lang w:val="%1"/></w:rPr></w:rPrDefault></w:docDefaults>)")
                .arg(spoken() == Language::German ? "de-DE" : "en-AU") +
            style(Type::Body, "Normal") + style(Type::Title, "Title") + style(Type::Byline, "Subtitle") +
            style(Type::Chapter, "heading 1", {}, R"(<w:outlineLvl w:val="0"/>)") +
            style(Type::Heading, "heading 2", {}, R"(<w:outlineLvl w:val="1"/>)") +
            style(Type::Bullet, "List Bullet", R"(<w:numPr><w:numId w:val="1"/></w:numPr>)") +
            style(Type::Note, "Note") + style(Type::Caption, "caption") + style(Type::TableText, "Table Text") +
            style(Type::Entry, "toc 1", rightTab) +
            paragraphStyle("TableHeading", "Table Heading", tableHeading) +
            paragraphStyle("TOCHeading", "TOC Heading", page::faceOf(Type::Heading)) +
            paragraphStyle("Picture", "Picture",
                           {.size = 10, .line = 10, .above = page::aboveFigure, .keepsWithNext = true}) +
            paragraphStyle("Footer", "footer", page::faceOf(Type::Note), rightTab) + tableStyle());
}

QByteArray numbering()
{
    return wordFile(
        "numbering",
        QString(
            R"(<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/>)"
            R"(<w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>)"
            R"(<w:pPr><w:ind w:left="%1" w:hanging="%1"/></w:pPr></w:lvl></w:abstractNum>)"
            R"(<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>)")
            .arg(twips(page::bulletIndent)));
}

QByteArray footer(const QString& title)
{
    const QStringList around = Tr::tr("Page %1").split("%1");
    return wordFile("ftr", R"(<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>)" + textRun(title) +
                               "<w:r><w:tab/></w:r>" + textRun(around.front()) + field("PAGE", "1") +
                               textRun(around.back()) + "</w:p>");
}

QByteArray properties(const Composition& composition)
{
    // Word refuses a longer property.
    constexpr qsizetype longest = 255;
    return xmlFile(
        QString(
            R"(<cp:coreProperties xmlns:cp="%1package/2006/metadata/core-properties" )"
            R"(xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>%2</dc:title><dc:creator>%3</dc:creator>)"
            "</cp:coreProperties>")
            .arg(schemas, escaped(composition.title.left(longest)), escaped(composition.author.left(longest))));
}

QString relationship(const QString& id, const QString& type, const QString& target)
{
    return QString(R"(<Relationship Id="%1" Type="%2%3" Target="%4"/>)")
        .arg(id, schemas, type.contains('/') ? type : "officeDocument/2006/relationships/" + type, target);
}

QByteArray relationships(const QString& all)
{
    return xmlFile(
        QString(R"(<Relationships xmlns="%1package/2006/relationships">%2</Relationships>)").arg(schemas, all));
}

} // namespace

QString escaped(QString text)
{
    return allowedInXml(text.remove('\n').remove('\t')).toHtmlEscaped();
}

QString twips(double points)
{
    return QString::number(std::lround(20 * points));
}

QString styleOf(Type type)
{
    constexpr std::array ids{"Title",      "Subtitle", "Heading1", "Heading2",  "Normal",
                             "ListBullet", "Note",     "Caption",  "TableText", "TOC1"};
    return ids.at(static_cast<std::size_t>(type));
}

QString textRun(const QString& text)
{
    return text.isEmpty() ? QString() : R"(<w:r><w:t xml:space="preserve">)" + escaped(text) + "</w:t></w:r>";
}

QString field(const QString& instruction, const QString& shown)
{
    return R"(<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> )" +
           escaped(instruction) + R"( </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>)" +
           textRun(shown) + R"(<w:r><w:fldChar w:fldCharType="end"/></w:r>)";
}

std::vector<ZipEntry> packageOf(const Composition& composition, const QString& body, std::size_t pictures)
{
    const QString word = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    QString types =
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>)"
        R"(<Default Extension="svg" ContentType="image/svg+xml"/>)"
        R"(<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>)"
        R"(<Override PartName="/word/document.xml" ContentType=")" +
        word + R"(document.main+xml"/>)";
    QString links;
    for (const QString part : {"styles", "numbering", "settings", "footer"}) {
        types += QString(R"(<Override PartName="/word/%1.xml" ContentType="%2%1+xml"/>)").arg(part, word);
        links += relationship(part, part, part + ".xml");
    }
    for (std::size_t picture = 1; picture <= pictures; ++picture) {
        for (const QString kind : {"png", "svg"})
            links += relationship(kind + QString::number(picture), "image",
                                  QString("media/figure%1.%2").arg(QString::number(picture), kind));
    }
    return {
        {"[Content_Types].xml",
         xmlFile(QString(R"(<Types xmlns="%1package/2006/content-types">%2</Types>)").arg(schemas, types))},
        {"_rels/.rels",
         relationships(relationship("document", "officeDocument", "word/document.xml") +
                       relationship("properties", "package/2006/relationships/metadata/core-properties",
                                    "docProps/core.xml"))},
        {"docProps/core.xml", properties(composition)},
        {"word/document.xml", wordFile("document", "<w:body>" + body + "</w:body>")},
        {"word/_rels/document.xml.rels", relationships(links)},
        {"word/styles.xml", styles()},
        {"word/numbering.xml", numbering()},
        // Without this, Word opens it in compatibility mode.
        {"word/settings.xml",
         wordFile("settings", R"(<w:compat><w:compatSetting w:name="compatibilityMode" )"
                              R"(w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)")},
        {"word/footer.xml", footer(composition.title)}};
}

} // namespace fcas::docx
