#include "widgets/export/FolderExport.h"

#include "core/base/Tr.h"
#include "core/study/TableText.h"
#include "core/study/Workbook.h"

#include <QDir>

namespace fcas {

Names<FileKind> namesOf(FileKind)
{
    return {{FileKind::Pdf, "pdf", "PDF"},
            {FileKind::Svg, "svg", "SVG"},
            {FileKind::Png, "png", "PNG"},
            {FileKind::Csv, "csv", "CSV"},
            {FileKind::Xlsx, "xlsx", "Excel"}};
}

std::optional<ImageFormat> imageFormatOf(FileKind kind)
{
    for (const ImageFormat format : allOf<ImageFormat>()) {
        if (keyOf(format) == keyOf(kind))
            return format;
    }
    return std::nullopt;
}

Encoder encodeTable(const TablePtr& table, FileKind kind, const QString& source)
{
    return [=] { return kind == FileKind::Xlsx ? toWorkbook({table}, source) : toCsv(*table, source); };
}

std::vector<PlannedFile> planExport(const ReportPtr& report, const QString& prefix,
                                    const std::vector<FileKind>& kinds, const PrintStyle& style,
                                    const QString& metadata)
{
    std::vector<PlannedFile> files;
    for (const FileKind kind : kinds) {
        const auto name = [&](const QString& id) { return prefix + '-' + id + '.' + keyOf(kind); };
        if (const std::optional<ImageFormat> format = imageFormatOf(kind)) {
            for (const FigurePtr& figure : report->figures())
                files.push_back({name(figure->id), [=] {
                                     return render({{{*figure}}, report->source, metadata}, *format, style);
                                 }});
        } else if (kind == FileKind::Xlsx) {
            files.push_back({name("tables"), [report]() -> Encoder {
                                 return [report] { return toWorkbook(report->tables(), report->source); };
                             }});
        } else {
            for (const TablePtr& table : report->tables())
                files.push_back({name(table->id), [=] { return encodeTable(table, kind, report->source); }});
        }
    }
    for (const Attachment& attachment : report->attachments)
        files.push_back({prefix + '-' + attachment.fileName, [=] { return attachment.contents; }});
    return files;
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        throw fileError(path, 0, Tr::tr("the folder cannot be made."));
}

} // namespace fcas
