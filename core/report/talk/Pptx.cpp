#include "core/report/talk/Pptx.h"

#include "core/base/Language.h"
#include "core/io/Toml.h"

#include <cmath>

namespace fcas::talk {
namespace {

using office::escaped;

QString emu(double points)
{
    return QString::number(std::lround(12'700 * points));
}

QString hundredths(double points)
{
    return QString::number(std::lround(100 * points));
}

QString placed(const QString& element, const QRectF& rect)
{
    return QString(R"(<%1><a:off x="%2" y="%3"/><a:ext cx="%4" cy="%5"/></%1>)")
        .arg(element, emu(rect.left()), emu(rect.top()), emu(rect.width()), emu(rect.height()));
}

QString outlineOf(const QRectF& rect)
{
    return "<p:spPr>" + placed("a:xfrm", rect) + R"(<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>)";
}

QString filled(const char* colour)
{
    return QString(R"(<a:solidFill><a:srgbClr val="%1"/></a:solidFill>)").arg(colour);
}

QString runOf(const TextRun& run, const page::Face& face)
{
    return QString(R"(<a:r><a:rPr lang="%1" sz="%2" b="%3" i="%4">%5</a:rPr><a:t>%6</a:t></a:r>)")
        .arg(spoken() == Language::German ? "de-DE" : "en-AU", hundredths(face.size),
             face.isBold || run.isBold ? "1" : "0", run.isItalic ? "1" : "0",
             face.isGrey ? filled("5C5C5C") : QString(), escaped(run.text));
}

QString paragraphsOf(const TextBox& box)
{
    QString xml;
    int listStart = 0;
    for (const Prose& prose : box.paragraphs) {
        page::Face face = box.face;
        face.isBold = face.isBold || prose.type == Type::Heading;
        listStart = prose.number == 0 || listStart == 0 ? prose.number : listStart;
        const double indent = prose.type == Type::Bullet ? listIndent * face.size : 0;
        const QString marker =
            prose.type != Type::Bullet ? "<a:buNone/>"
            : prose.number > 0 ? QString(R"(<a:buAutoNum type="arabicPeriod" startAt="%1"/>)").arg(listStart)
                               : R"(<a:buChar char="•"/>)";
        xml +=
            QString(R"(<a:p><a:pPr marL="%1" indent="%2"><a:spcBef><a:spcPts val="%3"/></a:spcBef>%4</a:pPr>)")
                .arg(emu(indent), emu(-indent), hundredths(xml.isEmpty() ? 0 : paragraphGap * face.size),
                     marker);
        for (const TextRun& run : prose.parts())
            xml += runOf(run, face);
        xml += "</a:p>";
    }
    return xml;
}

QString shapeOf(int id, const QString& name, const QString& placeholder, const QString& outline,
                const QString& body)
{
    return QString(
               R"(<p:sp><p:nvSpPr><p:cNvPr id="%1" name="%2 %1"/>%3<p:nvPr>%4</p:nvPr></p:nvSpPr>%5<p:txBody>%6</p:txBody></p:sp>)")
        .arg(QString::number(id), name,
             placeholder.isEmpty() ? R"(<p:cNvSpPr txBox="1"/>)"
                                   : R"(<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr>)",
             placeholder.isEmpty() ? QString() : "<p:ph " + placeholder + "/>", outline, body);
}

QString textShape(const TextBox& box, SlideKind kind, int id)
{
    const bool opens = kind == SlideKind::Title;
    const QString placeholder =
        box.role == TextBox::Role::Title  ? (opens ? R"(type="ctrTitle")" : R"(type="title")")
        : box.role == TextBox::Role::Body ? (opens ? R"(type="subTitle" idx="1")" : R"(type="body" idx="1")")
                                          : "";
    return shapeOf(
        id, box.role == TextBox::Role::Title ? "Title" : "Text", placeholder, outlineOf(box.rect),
        R"(<a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t"><a:noAutofit/></a:bodyPr><a:lstStyle/>)" +
            paragraphsOf(box));
}

QString cellOf(const TableBox& box, std::size_t row, std::size_t column)
{
    const Table& table = box.part.table;
    const bool isHeading = row == 0;
    const QString text = isHeading ? table.columns[column].heading : table.text(row - 1, column);
    const double margin = cellMargin * box.size;
    QString lines;
    for (const QString edge : {"lnL", "lnR", "lnT"})
        lines += QString(R"(<a:%1 w="0"><a:noFill/></a:%1>)").arg(edge);
    lines += R"(<a:lnB w="9525">)" + filled(isHeading ? "444444" : "DDDDDD") + "</a:lnB><a:noFill/>";
    return QString(
               R"(<a:tc><a:txBody><a:bodyPr/><a:lstStyle/><a:p><a:pPr algn="%1"/>%2<a:endParaRPr sz="%3"/></a:p></a:txBody>)"
               R"(<a:tcPr marL="%4" marR="%5" marT="%5" marB="%5">%6</a:tcPr></a:tc>)")
        .arg(table.isNumeric(column) ? "r" : "l",
             text.isEmpty() ? QString() : runOf({text.simplified(), isHeading}, {box.size, box.size}),
             hundredths(box.size), emu(margin + box.part.indents[column]), emu(margin), lines);
}

QString tableShape(const TableBox& box, int id)
{
    QString xml = R"(<a:tbl><a:tblPr firstRow="1"/><a:tblGrid>)";
    for (const double width : box.part.widths)
        xml += R"(<a:gridCol w=")" + emu(width) + R"("/>)";
    xml += "</a:tblGrid>";
    for (std::size_t row = 0; row < box.rowHeights.size(); ++row) {
        xml += R"(<a:tr h=")" + emu(box.rowHeights[row]) + R"(">)";
        for (std::size_t column = 0; column < box.part.widths.size(); ++column)
            xml += cellOf(box, row, column);
        xml += "</a:tr>";
    }
    return QString(
               R"(<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="%1" name="Table %1"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>)"
               R"(%2<a:graphic><a:graphicData uri="%3drawingml/2006/table">%4</a:tbl></a:graphicData></a:graphic></p:graphicFrame>)")
        .arg(QString::number(id), placed("p:xfrm", box.rect), office::schemas, xml);
}

QString pictureShape(const PictureBox& box, int number, int id)
{
    return QString(
               R"(<p:pic><p:nvPicPr><p:cNvPr id="%1" name="Figure %1" descr="%2"/><p:cNvPicPr><a:picLocks noChangeAspect="1"/>)"
               R"(</p:cNvPicPr><p:nvPr/></p:nvPicPr><p:blipFill>%3</p:blipFill>%4</p:pic>)")
        .arg(QString::number(id), escaped((box.rows.front().front().title + ". " + box.marks).trimmed()),
             office::pictureFill(number), outlineOf(box.rect));
}

QString numberShape(std::size_t number, int id)
{
    return shapeOf(
        id, "Slide number", R"(type="sldNum" idx="4")", outlineOf({884, 510, 36, 14}),
        QString(
            R"(<a:bodyPr/><a:lstStyle/><a:p><a:fld id="{5B1C7A52-6E0B-4C1D-9A57-3F2D8E4B6A10}" type="slidenum"><a:rPr/><a:t>%1</a:t></a:fld></a:p>)")
            .arg(number));
}

QByteArray presentationFile(const QString& root, const QString& contents)
{
    return office::xmlFile(QString(R"(<p:%1 %2 xmlns:p="%3presentationml/2006/main">%4</p:%1>)")
                               .arg(root, office::drawingNamespaces(), office::schemas, contents));
}

QByteArray pageFile(const QString& root, const QString& shapes)
{
    return presentationFile(
        root,
        R"(<p:cSld><p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>)" +
            shapes + "</p:spTree></p:cSld><p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr>");
}

QByteArray notesFile(const QString& notes)
{
    QString body = "<a:bodyPr/><a:lstStyle/>";
    for (const QString& line : notes.split('\n'))
        body += "<a:p><a:r><a:rPr/><a:t>" + escaped(line) + "</a:t></a:r></a:p>";
    return pageFile(
        "notes",
        R"(<p:sp><p:nvSpPr><p:cNvPr id="2" name="Slide"/><p:cNvSpPr/><p:nvPr><p:ph type="sldImg"/></p:nvPr></p:nvSpPr><p:spPr/></p:sp>)" +
            shapeOf(3, "Notes", R"(type="body" idx="1")", "<p:spPr/>", body));
}

constexpr auto mainPart = "ppt/presentation.xml";
constexpr auto masterPart = "ppt/slideMasters/slideMaster1.xml";
constexpr auto notesMasterPart = "ppt/notesMasters/notesMaster1.xml";

QString layoutPart(SlideKind kind)
{
    return kind == SlideKind::Title ? "ppt/slideLayouts/slideLayout1.xml" : "ppt/slideLayouts/slideLayout2.xml";
}

/// The parts that are the same in every talk.
void addMasters(office::Package& package)
{
    const auto stored = [](const QString& name) { return readDocument(":/office/" + name + ".xml"); };
    package.add(masterPart, "presentationml.slideMaster", stored("slide-master"));
    package.add(notesMasterPart, "presentationml.notesMaster", stored("notes-master"));
    package.add("ppt/presProps.xml", "presentationml.presProps", presentationFile("presentationPr", {}));
    package.relate(mainPart, "master", "slideMaster", masterPart);
    package.relate(mainPart, "notes", "notesMaster", notesMasterPart);
    package.relate(mainPart, "properties", "presProps", "ppt/presProps.xml");
    package.relate(mainPart, "theme", "theme", "ppt/theme/theme1.xml");
    for (const auto& [master, theme] :
         {std::pair{masterPart, "ppt/theme/theme1.xml"}, {notesMasterPart, "ppt/theme/theme2.xml"}}) {
        package.add(theme, "theme", stored("theme"));
        package.relate(master, "theme", "theme", theme);
    }
    for (const SlideKind kind : {SlideKind::Title, SlideKind::Text}) {
        package.add(layoutPart(kind), "presentationml.slideLayout", stored(keyOf(kind) + "-layout"));
        package.relate(layoutPart(kind), "master", "slideMaster", masterPart);
        package.relate(masterPart, keyOf(kind), "slideLayout", layoutPart(kind));
    }
}

void addSlide(office::Package& package, const SlidePage& slide, std::size_t number, int& pictures)
{
    const QString part = QString("ppt/slides/slide%1.xml").arg(number);
    int id = 1;
    QString shapes;
    for (const TextBox& box : slide.texts)
        shapes += textShape(box, slide.kind, ++id);
    for (const TableBox& box : slide.tables)
        shapes += tableShape(box, ++id);
    for (const PictureBox& box : slide.pictures) {
        shapes += pictureShape(box, ++pictures, ++id);
        package.relatePicture(part, pictures);
    }
    if (slide.kind != SlideKind::Title)
        shapes += numberShape(number, ++id);
    package.add(part, "presentationml.slide", pageFile("sld", shapes));
    package.relate(part, "layout", "slideLayout", layoutPart(slide.kind));
    package.relate(mainPart, "slide" + QString::number(number), "slide", part);
    if (slide.notes.isEmpty())
        return;
    const QString notes = QString("ppt/notesSlides/notesSlide%1.xml").arg(number);
    package.add(notes, "presentationml.notesSlide", notesFile(slide.notes));
    package.relate(part, "notes", "notesSlide", notes);
    package.relate(notes, "slide", "slide", part);
    package.relate(notes, "master", "notesMaster", notesMasterPart);
}

} // namespace

QByteArray toPptx(const Composition& whole, const std::vector<SlidePage>& slides,
                  const std::vector<office::Picture>& pictures, Job& job)
{
    office::Package package(mainPart, whole.title, whole.author);
    addMasters(package);
    QString list;
    int placedPictures = 0;
    for (std::size_t number = 0; const SlidePage& slide : slides) {
        job.checkpoint();
        addSlide(package, slide, ++number, placedPictures);
        list += QString(R"(<p:sldId id="%1" r:id="slide%2"/>)").arg(255 + number).arg(number);
    }
    package.add(
        mainPart, "presentationml.presentation.main",
        presentationFile(
            "presentation",
            QString(
                R"(<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="master"/></p:sldMasterIdLst>)"
                R"(<p:notesMasterIdLst><p:notesMasterId r:id="notes"/></p:notesMasterIdLst><p:sldIdLst>%1</p:sldIdLst>)"
                R"(<p:sldSz cx="%2" cy="%3"/><p:notesSz cx="6858000" cy="9144000"/>)")
                .arg(list, emu(slideWidth), emu(slideHeight))));
    std::vector<ZipEntry> entries = package.entries();
    std::ranges::copy(office::pictureEntries("ppt", pictures), std::back_inserter(entries));
    return zipped(entries, job);
}

} // namespace fcas::talk
