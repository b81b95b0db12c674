#pragma once

#include "widgets/export/FigureExport.h"

namespace fcas {

enum class FileKind { Pdf, Svg, Png, Csv, Xlsx, Markdown, Latex };
Names<FileKind> namesOf(FileKind);

/// Empty for a kind that holds tables.
std::optional<ImageFormat> imageFormatOf(FileKind kind);

/// Gives the bytes of a file, on any thread.
using Encoder = std::function<QByteArray(Job&)>;

struct PlannedFile {
    QString name;
    Encoder encode;
    std::function<void()> onWritten = {};
    /// What the user should be told about it.
    QString warning = {};
};

Encoder encodeAttachment(const Attachment& attachment);

/// The file of one table, in a kind that holds tables.
Encoder encodeTable(const TablePtr& table, FileKind kind, const QString& source);

/// Every figure and table of a report, in each of the kinds, with names that start with `prefix`. A figure
/// whose words had to move out of it has a text file with its caption.
std::vector<PlannedFile> planExport(const ReportPtr& report, const QString& prefix,
                                    const std::vector<FileKind>& kinds, const PrintStyle& style,
                                    const QString& metadata);

/// The numbers behind each of its figures, as CSV.
std::vector<PlannedFile> planFigureData(const ReportPtr& report, const QString& prefix);

/// A CSV file for each event.
std::vector<PlannedFile> planCutOuts(const CutOuts& cutOuts);

/// Writes a file whole or not at all, making its folder if need be. Throws InputError.
void write(const QString& path, const Encoder& encode, Job& job);

} // namespace fcas
