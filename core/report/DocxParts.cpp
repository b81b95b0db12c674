#include "core/report/DocxParts.h"

#include "core/base/Language.h"
#include "core/base/Tr.h"
#include "core/report/office/HouseStyle.h"
#include "core/report/office/Package.h"

#include <cmath>

namespace fcas::docx {
namespace {

QByteArray wordFile(const QString& root, const QString& contents)
{
    return office::xmlFile(
        QString(
            R"(<w:%1 xmlns:w="%2wordprocessingml/2006/main" %3 )"
            R"(xmlns:wp="%2drawingml/2006/wordprocessingDrawing" xmlns:pic="%2drawingml/2006/picture">%4</w:%1>)")
            .arg(root, office::schemas, office::drawingNamespaces(), contents));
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

QByteArray numbering(const Composition& composition)
{
    const auto definition = [](int id, const QString& form, const QString& marker) {
        return QString(
                   R"(<w:abstractNum w:abstractNumId="%1"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="%2"/>)"
                   R"(<w:lvlText w:val="%3"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="%4" w:hanging="%4"/></w:pPr></w:lvl></w:abstractNum>)")
            .arg(QString::number(id), form, marker, twips(page::bulletIndent));
    };
    QString xml = definition(0, "bullet", "•") + definition(1, "decimal", "%1.") +
                  QString(R"(<w:num w:numId="%1"><w:abstractNumId w:val="0"/></w:num>)").arg(bulletList);
    for (int last = bulletList; const auto& [prose, list] : numberedLists(composition)) {
        if (std::exchange(last, list) != list)
            xml +=
                QString(
                    R"(<w:num w:numId="%1"><w:abstractNumId w:val="1"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="%2"/></w:lvlOverride></w:num>)")
                    .arg(list)
                    .arg(prose->number);
    }
    return wordFile("numbering", xml);
}

QByteArray footer(const QString& title)
{
    const QStringList around = Tr::tr("Page %1").split("%1");
    return wordFile("ftr", R"(<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>)" + textRun(title) +
                               "<w:r><w:tab/></w:r>" + textRun(around.front()) + field("PAGE", "1") +
                               textRun(around.back()) + "</w:p>");
}

} // namespace

QString escaped(QString text)
{
    return office::escaped(std::move(text));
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

std::map<const Prose*, int> numberedLists(const Composition& composition)
{
    std::map<const Prose*, int> lists;
    int list = bulletList;
    int last = 0;
    for (const Block& block : composition.blocks) {
        const auto* prose = std::get_if<Prose>(&block);
        const int number = prose != nullptr ? prose->number : 0;
        if (number > 0)
            lists[prose] = last > 0 && number == last + 1 ? list : ++list;
        last = number;
    }
    return lists;
}

std::vector<ZipEntry> packageOf(const Composition& composition, const QString& body, std::size_t pictures)
{
    const QString mainPart = "word/document.xml";
    office::Package package(mainPart, composition.title, composition.author);
    package.add(mainPart, "wordprocessingml.document.main",
                wordFile("document", "<w:body>" + body + "</w:body>"));
    const auto addPart = [&](const QString& kind, const QByteArray& bytes) {
        package.add("word/" + kind + ".xml", "wordprocessingml." + kind, bytes);
        package.relate(mainPart, kind, kind, "word/" + kind + ".xml");
    };
    const HouseStyle& house = composition.houseStyle;
    addPart("styles", house.styles.isEmpty() ? styles() : office::withHouseStyles(styles(), house));
    addPart("numbering", numbering(composition));
    // Without this, Word opens it in compatibility mode.
    addPart("settings",
            wordFile("settings",
                     R"(<w:compat><w:compatSetting w:name="compatibilityMode" )"
                     R"(w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)"));
    addPart("footer", footer(composition.title));
    if (!house.theme.isEmpty()) {
        package.add("word/theme/theme1.xml", "theme", house.theme.toUtf8());
        package.relate(mainPart, "theme", "theme", "word/theme/theme1.xml");
    }
    for (int picture = 1; std::cmp_less_equal(picture, pictures); ++picture)
        package.relatePicture(mainPart, picture);
    return package.entries();
}

} // namespace fcas::docx
