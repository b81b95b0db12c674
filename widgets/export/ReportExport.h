#pragma once

#include "core/report/talk/SlideLayout.h"
#include "widgets/export/FolderExport.h"

namespace fcas {

enum class Publication { Report, Talk };

enum class ReportFormat { Docx, Pptx, Pdf, Html };
Names<ReportFormat> namesOf(ReportFormat);
std::vector<ReportFormat> formatsOf(Publication kind);
/// By its extension.
std::optional<ReportFormat> reportFormatOf(const QString& path);

/// A report that has been broken into pages, or a talk whose slides have been laid out.
struct Typeset {
    Publication kind;
    std::shared_ptr<const ReportMaterial> material;
    Composition composition = {};
    page::Layout layout = {};
    std::vector<talk::SlideContent> contents = {};
    std::vector<talk::SlidePage> slides = {};

    std::size_t pageCount() const { return kind == Publication::Talk ? slides.size() : layout.pages.size(); }
    /// What the author should look at before it is handed on.
    QStringList toCheck() const;
};
using TypesetPtr = std::shared_ptr<const Typeset>;

/// It may be called on any thread. Throws InputError.
TypesetPtr typeset(const std::shared_ptr<const ReportMaterial>& material, const Outline& outline,
                   Publication kind, Job& job);

/// One page, from 0, as large as fits a room in pixels.
QImage pageImage(const Typeset& report, std::size_t number, QSizeF room, const Job& job);

/// A web page adds to `omissions` whatever it had to leave out.
Encoder encodeReport(const TypesetPtr& report, ReportFormat format, bool greyscale,
                     const std::shared_ptr<QStringList>& omissions = {});

} // namespace fcas
