#pragma once

#include "widgets/export/FigureExport.h"

namespace fcas {

enum class FileKind { Pdf, Svg, Png, Csv, Xlsx, Markdown, Latex };
Names<FileKind> namesOf(FileKind);

/// Empty for a kind that holds tables.
std::optional<ImageFormat> imageFormatOf(FileKind kind);

/// One file of an export. `prepare` draws, on the GUI thread; what it returns may then run anywhere.
/// One without a name only draws, for a later one to write.
struct PlannedFile {
    QString name;
    std::function<Encoder()> prepare;
    std::function<void()> onWritten = {};
};

/// The file of one table, in a kind that holds tables.
Encoder encodeTable(const TablePtr& table, FileKind kind, const QString& source);

/// Every figure and table of a report, in each of the kinds, with names that start with `prefix`.
std::vector<PlannedFile> planExport(const ReportPtr& report, const QString& prefix,
                                    const std::vector<FileKind>& kinds, const PrintStyle& style,
                                    const QString& metadata);

/// The numbers behind each of its figures, as CSV.
std::vector<PlannedFile> planFigureData(const ReportPtr& report, const QString& prefix);

/// Writes a file, making its folder if need be. Does nothing for a step without a name. Throws InputError.
void write(const QString& path, const Encoder& encode);

} // namespace fcas
