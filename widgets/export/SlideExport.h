#pragma once

#include "core/report/talk/SlideLayout.h"

class QPainter;

namespace fcas {

/// The painter is in points. `number` counts from 1, and 0 leaves it out.
void paintSlide(QPainter& painter, const talk::SlidePage& slide, std::size_t number, bool greyscale,
                const Job& job);

/// These may be called on any thread.
QByteArray slidesPdf(const Composition& whole, const std::vector<talk::SlidePage>& slides, bool greyscale,
                     Job& job);
QByteArray slidesPptx(const Composition& whole, const std::vector<talk::SlidePage>& slides, bool greyscale,
                      Job& job);

} // namespace fcas
