#pragma once

#include "core/report/Pagination.h"
#include "core/report/office/Package.h"

namespace fcas {

using DocxPicture = office::Picture;

/// An Office Open XML document with Word's own styles for headings and captions, numbered by fields, and tables
/// that can be edited. There is a picture for each Illustration. The contents start with the page numbers of
/// `layout`. Throws InputError.
QByteArray toDocx(const Composition& composition, const std::vector<DocxPicture>& pictures,
                  const page::Layout& layout, const page::Measure& measure);
QByteArray toDocx(const Composition& composition, const std::vector<DocxPicture>& pictures,
                  const page::Layout& layout, const page::Measure& measure, Job& job);

} // namespace fcas
