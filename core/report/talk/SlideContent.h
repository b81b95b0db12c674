#pragma once

#include "core/report/Composition.h"
#include "core/report/writing/Markup.h"

/// What is on each slide of a talk. PowerPoint, PDF and the web page each set it in their own way.
namespace fcas::talk {

struct SlideContent {
    SlideKind kind;
    QString title;
    /// The author's or, on the slide of a result, its answer.
    std::vector<Prose> text = {};
    QString notes = {};

    // The rest is for the slide of a result.
    QString conditions = {};
    std::vector<PanelRow> rows = {};
    /// The caveats that cast doubt on the answer, and the source.
    QString footnote = {};
    QString source = {};
    /// A position among the material's results.
    std::optional<std::size_t> result = {};
};

struct Talk {
    /// It has no blocks.
    Composition whole;
    std::vector<SlideContent> slides = {};
};

/// Throws an InputError if there is no slide.
Talk composeTalk(const ReportMaterial& material, const Outline& outline);

/// The author's own part of a slide. That of a result has no title unless the author gave it one.
SlideContent authoredPartOf(const TalkEntry& entry, const Outline& outline, const Resolver& resolve);

} // namespace fcas::talk
