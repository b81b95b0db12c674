#pragma once

#include "core/report/Pagination.h"
#include "widgets/export/FolderExport.h"

namespace fcas {

enum class ReportFormat { Docx, Pdf };
Names<ReportFormat> namesOf(ReportFormat);
/// By its extension.
std::optional<ReportFormat> reportFormatOf(const QString& path);

/// A report, broken into pages.
struct Typeset {
    Composition composition;
    page::Layout layout;
};
using TypesetPtr = std::shared_ptr<const Typeset>;

/// It may be called on any thread. Throws InputError.
TypesetPtr typeset(const ReportMaterial& material, const Outline& outline, Job& job);

/// One page, from 0, at a height in pixels.
QImage pageImage(const Typeset& report, std::size_t number, int height, const Job& job);

Encoder encodeReport(const TypesetPtr& report, ReportFormat format, bool greyscale);

} // namespace fcas
