#include "widgets/export/FolderExport.h"

#include "core/base/Aside.h"
#include "core/base/Files.h"
#include "core/figures/FigureData.h"
#include "core/study/TableMarkup.h"
#include "core/study/TableText.h"
#include "core/study/Workbook.h"
#include "core/timeline/CutOut.h"
#include "widgets/export/SheetFit.h"

#include <QFileInfo>

namespace fcas {

Names<FileKind> namesOf(FileKind)
{
    return {{FileKind::Pdf, "pdf", "PDF"},     {FileKind::Svg, "svg", "SVG"},
            {FileKind::Png, "png", "PNG"},     {FileKind::Csv, "csv", "CSV"},
            {FileKind::Xlsx, "xlsx", "Excel"}, {FileKind::Markdown, "md", "Markdown"},
            {FileKind::Latex, "tex", "LaTeX"}};
}

std::optional<ImageFormat> imageFormatOf(FileKind kind)
{
    for (const ImageFormat format : allOf<ImageFormat>()) {
        if (keyOf(format) == keyOf(kind))
            return format;
    }
    return std::nullopt;
}

Encoder encodeAttachment(const Attachment& attachment)
{
    return attachment.slowContents ? attachment.slowContents
                                   : [attachment](Job&) { return attachment.contents(); };
}

Encoder encodeTable(const TablePtr& table, FileKind kind, const QString& source)
{
    const auto encode = [=] {
        switch (kind) {
        case FileKind::Xlsx:
            return toWorkbook({table}, source);
        case FileKind::Markdown:
            return toMarkdown(*table, source).toUtf8();
        case FileKind::Latex:
            return toLatex(*table, source).toUtf8();
        default:
            return toCsv(*table, table->title + ". " + source);
        }
    };
    return [encode](const Job& job) { return runAside(job, encode); };
}

std::vector<PlannedFile> planExport(const ReportPtr& report, const QString& prefix,
                                    const std::vector<FileKind>& kinds, const PrintStyle& style,
                                    const QString& metadata)
{
    std::vector<PlannedFile> files;
    for (const FileKind kind : kinds) {
        const auto name = [&](const QString& id) { return prefix + '-' + id + '.' + keyOf(kind); };
        if (const std::optional<ImageFormat> format = imageFormatOf(kind)) {
            for (const FigurePtr& figure : report->figures()) {
                const FittedSheet fitted = fitToSize({{{*figure}}, report->source, metadata}, style);
                files.push_back({name(figure->id),
                                 [=](const Job& job) { return render(fitted.sheet, *format, style, job); },
                                 {},
                                 fitted.warning});
                const QString captionName = prefix + '-' + figure->id + "-caption.txt";
                if (!fitted.caption.isEmpty() &&
                    std::ranges::count(files, captionName, &PlannedFile::name) == 0)
                    files.push_back({captionName, [caption = fitted.caption](const Job&) {
                                         return caption.toUtf8() + '\n';
                                     }});
            }
        } else if (kind == FileKind::Xlsx) {
            const auto encode = [report] { return toWorkbook(report->tables(), report->source); };
            files.push_back({name("tables"), [encode](const Job& job) { return runAside(job, encode); }});
        } else {
            for (const TablePtr& table : report->tables())
                files.push_back({name(table->id), encodeTable(table, kind, report->source)});
        }
    }
    for (const Attachment& attachment : report->attachments) {
        if (attachment.isOnRequest)
            continue;
        // An attachment is the fuller form of a table of its name.
        const QString name = prefix + '-' + attachment.fileName;
        std::erase_if(files, [&](const PlannedFile& file) { return file.name == name; });
        files.push_back({name, encodeAttachment(attachment)});
    }
    return files;
}

std::vector<PlannedFile> planFigureData(const ReportPtr& report, const QString& prefix)
{
    std::vector<PlannedFile> files;
    for (const FigurePtr& figure : report->figures())
        files.push_back({prefix + '-' + figure->id + "-data.csv",
                         [=](Job& job) { return figureCsv(*figure, report->source, job); }});
    return files;
}

std::vector<PlannedFile> planCutOuts(const CutOuts& cutOuts)
{
    std::vector<PlannedFile> files;
    files.reserve(cutOuts.count);
    for (std::size_t index = 0; index < cutOuts.count; ++index)
        files.push_back({cutOuts.fileStem(index) + ".csv",
                         [cut = cutOuts.cut, index](Job&) { return timeline::cutOutAsCsv(cut(index)); }});
    return files;
}

void write(const QString& path, const Encoder& encode, Job& job)
{
    const QByteArray bytes = encode(job);
    makeFolder(QFileInfo(path).path());
    writeFile(path, [&](QIODevice& file) {
        constexpr qsizetype blockBytes = 4'000'000;
        for (qsizetype done = 0; done < bytes.size(); done += blockBytes) {
            job.checkpoint();
            const qsizetype count = std::min(blockBytes, bytes.size() - done);
            if (file.write(bytes.constData() + done, count) != count)
                return false;
        }
        return true;
    });
}

} // namespace fcas
