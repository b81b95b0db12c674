#pragma once

#include "core/report/Pagination.h"

#include <QColor>

class QPainter;

/// The type of reports and slides.
namespace fcas {

/// For the thread that makes it.
page::Measure fontMeasure();

/// The painter is in points. Without a colour, they are black or grey as their face says.
void paintWords(QPainter& painter, const page::Words& words, const QColor& colour = {});

} // namespace fcas
