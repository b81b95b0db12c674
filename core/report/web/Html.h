#pragma once

#include "core/figures/Spot.h"
#include "core/report/Prose.h"
#include "core/study/Report.h"

/// Fragments of a web page. Every text that goes into one stays text.
namespace fcas::web {

QString escaped(const QString& text);
/// `inner` is HTML already. Empty if that is.
QString element(const QString& name, const QString& inner, const QString& attributes = {});
QString attribute(const QString& name, const QString& value);
QString noteHtml(const QString& text);

/// Items that follow each other make one list.
QString proseHtml(const std::vector<Prose>& paragraphs);
QString tableHtml(const Table& table, const QString& caption, const QString& anchor = {});

/// HTML in a form that takes a tenth of the room, and that the page's script unpacks when it is wanted.
QString packed(const QString& html, const QString& kind);

/// The picture and its spots. `details` are the HTML that some of the spots open, by their positions.
QString plotHtml(const Drawing& drawing, const QString& description,
                 const std::map<std::size_t, QString>& details);

} // namespace fcas::web
