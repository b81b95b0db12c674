#pragma once

#include "core/report/talk/SlideContent.h"
#include "core/report/web/Figures.h"

/// A report or a talk as one HTML file that needs no network. Its script only shows results that were worked
/// out here.
namespace fcas::web {

inline constexpr qint64 usualMostBytes = 9'500'000;

struct WebPage {
    QByteArray bytes;
    /// What had to be left out to keep within the size.
    QStringList omissions;
};

/// These make the runs of each sweep again. They throw an InputError if an input has changed meanwhile.
WebPage pageOf(const Composition& report, const ReportMaterial& material, const Draw& draw, Job& job,
               qint64 mostBytes = usualMostBytes);
WebPage pageOf(const talk::Talk& talk, const ReportMaterial& material, const Draw& draw, Job& job,
               qint64 mostBytes = usualMostBytes);

} // namespace fcas::web
