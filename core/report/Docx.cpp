#include "core/report/Docx.h"

#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "core/report/DocxParts.h"

#include <cmath>

namespace fcas {
namespace docx {
namespace {

QString paragraph(const QString& style, const QString& runs, const QString& properties = {})
{
    return R"(<w:p><w:pPr><w:pStyle w:val=")" + style + R"("/>)" + properties + "</w:pPr>" + runs + "</w:p>";
}

QString bookmarkOf(qsizetype chapter)
{
    return "_Toc" + QString::number(9000 + chapter);
}

QString chapterHeading(const QString& text, qsizetype chapter)
{
    return paragraph(styleOf(Type::Chapter),
                     QString(R"(<w:bookmarkStart w:id="%1" w:name="%2"/>%3<w:bookmarkEnd w:id="%1"/>)")
                         .arg(QString::number(chapter), bookmarkOf(chapter), textRun(text)));
}

QString contents(const QStringList& headings, const std::vector<int>& pages)
{
    QString xml = paragraph("TOCHeading", textRun(Tr::tr("Contents")));
    // One field runs from the first entry to the last, so that Word can make them all afresh.
    const QStringList around = field(R"(TOC \o "1-1" \h \z)", "@").split(textRun("@"));
    for (qsizetype chapter = 0; chapter < headings.size(); ++chapter) {
        const QString number = field("PAGEREF " + bookmarkOf(chapter) + " \\h",
                                     QString::number(pages[static_cast<std::size_t>(chapter)]));
        xml += paragraph(styleOf(Type::Entry),
                         (chapter == 0 ? around.front() : QString()) + R"(<w:hyperlink w:anchor=")" +
                             bookmarkOf(chapter) + R"(">)" + textRun(headings[chapter]) +
                             "<w:r><w:tab/></w:r>" + number + "</w:hyperlink>" +
                             (chapter + 1 == headings.size() ? around.back() : QString()));
    }
    return xml;
}

QString bookmarkOf(const QString& anchor)
{
    return "_Ref_" + anchor;
}

/// The number in the label becomes a field, so that Word renumbers it. The author's references point to it.
QString captionRuns(const QString& label, int number, const QString& anchor)
{
    const QString digits = QString::number(number);
    const QString before = label.section(digits, 0, 0);
    const int id = (anchor.startsWith("figure") ? 100'000 : 200'000) + number;
    return QString(R"(<w:bookmarkStart w:id="%1" w:name="%2"/>%3<w:bookmarkEnd w:id="%1"/>)")
               .arg(QString::number(id), bookmarkOf(anchor),
                    textRun(before) + field("SEQ " + before.trimmed() + " \\* ARABIC", digits)) +
           textRun(label.mid(before.size() + digits.size()));
}

QString runsOf(const Prose& prose)
{
    QString xml;
    for (const TextRun& run : prose.parts()) {
        const QString face = QString(run.isBold ? "<w:b/>" : "") + (run.isItalic ? "<w:i/>" : "");
        QString own = run.target.isEmpty()
                          ? textRun(run.text)
                          : field("REF " + bookmarkOf(run.target) + " \\h \\* MERGEFORMAT", run.text);
        xml += face.isEmpty() ? own : own.replace("<w:r>", "<w:r><w:rPr>" + face + "</w:rPr>");
    }
    return xml;
}

/// `list` is the id of its numbering, if it is in a list.
QString proseParagraph(const Prose& prose, int list)
{
    return paragraph(styleOf(prose.type), runsOf(prose),
                     prose.type == Type::Bullet
                         ? QString(R"(<w:numPr><w:ilvl w:val="0"/><w:numId w:val="%1"/></w:numPr>)").arg(list)
                         : QString());
}

QString picture(const Illustration& illustration)
{
    constexpr double unitsPerMm = 36000;
    const QString size = QString(R"(cx="%1" cy="%2")")
                             .arg(std::lround(page::textWidthMm * unitsPerMm))
                             .arg(std::lround(illustration.heightMm * unitsPerMm));
    const QString drawing =
        QString(
            R"(<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">)"
            R"(<wp:extent %2/><wp:docPr id="%1" name="figure%1" descr="%3"/>)"
            R"(<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>)"
            R"(<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>)"
            R"(<pic:nvPicPr><pic:cNvPr id="%1" name="figure%1"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>)"
            "%4</pic:blipFill><pic:spPr>"
            R"(<a:xfrm><a:off x="0" y="0"/><a:ext %2/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>)"
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>")
            .arg(QString::number(illustration.number), size,
                 escaped(illustration.caption + ". " + illustration.source),
                 office::pictureFill(illustration.number));
    return paragraph("Picture", drawing) +
           paragraph(styleOf(Type::Caption),
                     captionRuns(illustration.label(), illustration.number, illustration.anchor()));
}

QString tablePart(const TablePart& part, bool keepsWithNext)
{
    const Table& table = part.table;
    QString xml =
        R"(<w:tbl><w:tblPr><w:tblStyle w:val="Results"/><w:tblW w:w=")" + twips(page::textWidth) +
        R"(" w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="0020" w:firstRow="1"/></w:tblPr><w:tblGrid>)";
    QStringList alignments;
    for (std::size_t column = 0; column < part.widths.size(); ++column) {
        xml += R"(<w:gridCol w:w=")" + twips(part.widths[column]) + R"("/>)";
        alignments << (table.isNumeric(column) ? QString(R"(<w:jc w:val="right"/>)")
                                               : R"(<w:ind w:left=")" + twips(part.indents[column]) + R"("/>)");
    }
    xml += "</w:tblGrid>";
    const auto addRow = [&](const std::function<QString(std::size_t)>& textOf, bool isHeading, bool holdsOn) {
        xml += isHeading ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>"
                         : "<w:tr><w:trPr><w:cantSplit/></w:trPr>";
        for (std::size_t column = 0; const QString& alignment : alignments) {
            xml +=
                R"(<w:tc><w:tcPr><w:tcW w:w=")" + twips(part.widths[column]) + R"(" w:type="dxa"/>)" +
                (isHeading ? R"(<w:vAlign w:val="bottom"/>)" : "") + "</w:tcPr>" +
                paragraph(isHeading ? "TableHeading" : styleOf(Type::TableText),
                          textRun(textOf(column).simplified()), (holdsOn ? "<w:keepNext/>" : "") + alignment) +
                "</w:tc>";
            ++column;
        }
        xml += "</w:tr>";
    };
    addRow([&](std::size_t column) { return table.columns[column].heading; }, true, true);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        addRow([&](std::size_t column) { return table.text(row, column); }, false,
               row + 1 == table.rows.size() ? keepsWithNext : page::keepsWithNext(row, table.rows.size()));
    return xml + "</w:tbl>";
}

QString listed(const Listing& listing, const page::Measure& measure)
{
    const QString& note = listing.table.note;
    const std::vector<TablePart> parts = page::partsOf(listing.table, measure);
    QString xml;
    for (const TablePart& part : parts) {
        xml +=
            paragraph(styleOf(Type::Caption),
                      &part == parts.data() ? captionRuns(listing.label(), listing.number, listing.anchor())
                                            : textRun(Tr::tr("Table %1, further columns").arg(listing.number)),
                      R"(<w:keepNext/><w:spacing w:before=")" + twips(page::aboveTable) + R"("/>)");
        xml += tablePart(part, &part == &parts.back() && !note.isEmpty());
    }
    return note.isEmpty() ? xml : xml + paragraph(styleOf(Type::Note), textRun(note));
}

QString pageSetup()
{
    return QString(
               R"(<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="%1" w:h="%2"/>)"
               R"(<w:pgMar w:top="%3" w:right="%3" w:bottom="%3" w:left="%3" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr>)")
        .arg(twips(page::width), twips(page::height), twips(page::margin));
}

} // namespace
} // namespace docx

QByteArray toDocx(const Composition& composition, const std::vector<DocxPicture>& pictures,
                  const page::Layout& layout, const page::Measure& measure)
{
    Job job;
    return toDocx(composition, pictures, layout, measure, job);
}

QByteArray toDocx(const Composition& composition, const std::vector<DocxPicture>& pictures,
                  const page::Layout& layout, const page::Measure& measure, Job& job)
{
    using namespace docx;
    qsizetype chapter = 0;
    const std::map<const Prose*, int> lists = numberedLists(composition);
    const Overloaded xmlOf{
        [&](const Prose& prose) {
            return prose.type == Type::Chapter
                       ? chapterHeading(prose.text, chapter++)
                       : proseParagraph(prose, lists.contains(&prose) ? lists.at(&prose) : bulletList);
        },
        [&](const Contents&) { return contents(composition.chapterHeadings(), layout.chapterPages); },
        [](const Illustration& illustration) { return picture(illustration); },
        [&](const Listing& listing) { return listed(listing, measure); }};
    QString body;
    for (const Block& block : composition.blocks) {
        job.checkpoint();
        body += std::visit(xmlOf, block);
    }
    // A body may not end with a table.
    if (body.endsWith("</w:tbl>"))
        body += paragraph(styleOf(Type::TableText), {});
    std::vector<ZipEntry> entries = packageOf(composition, body + pageSetup(), pictures.size());
    std::ranges::copy(office::pictureEntries("word", pictures), std::back_inserter(entries));
    return zipped(entries, job);
}

} // namespace fcas
