#include "core/report/talk/SlideContent.h"

#include "core/base/Tr.h"
#include "core/base/Wording.h"
#include "core/report/Records.h"
#include "core/report/writing/Account.h"
#include "core/report/writing/References.h"
#include "core/saved/Talk.h"

namespace fcas::talk {
namespace {

void addResult(SlideContent& slide, const ReportMaterial& material, const ScenarioResult& result)
{
    const Report& report = *result.report;
    const SavedScenario& saved = result.saved;
    const auto worded = [&](const QString& text) {
        return keepingUnits(withInputNames(text.simplified(), saved.scenario));
    };
    slide.result = static_cast<std::size_t>(&result - material.results.data());
    slide.title = slide.title.isEmpty() ? worded(result.heading()) : slide.title;
    slide.text = {{Type::Body, worded(report.findings.value(0))}};
    slide.conditions = worded(report.conditions);
    slide.source = report.source;
    QStringList doubts;
    QStringList others;
    for (const Message& warning : report.warnings)
        (report.undermining.contains(warning.text) ? doubts : others) << worded(warning.text);
    slide.footnote = (doubts << recordOf(saved.scenario, report)).join(' ');
    slide.notes = (QStringList{slide.notes.trimmed()} + others).join('\n').trimmed();

    std::vector<Panel> panels = pick(choicesOf(report), saved.slide.panels);
    if (panels.empty())
        panels = pick(choicesOf(report), {{PanelId::Kind::Figure, saved.view.enlarged}});
    if (panels.empty() && !report.sections.empty())
        panels = usualSlide(report.sections[sectionLike(report, saved.view.tab)]);
    for (Panel& each : panels) {
        if (auto* figure = std::get_if<FigurePtr>(&each))
            *figure = panel(zoomedAsKept(**figure, saved.view));
    }
    slide.rows = slideRows(panels);
}

} // namespace

SlideContent authoredPartOf(const TalkEntry& entry, const Outline& outline, const Resolver& resolve)
{
    SlideContent slide{entry.kind, resolvedLine(entry.title, resolve)};
    QStringList notes;
    for (const QString& line : entry.notes.split('\n'))
        notes << resolvedLine(line, resolve);
    slide.notes = notes.join('\n').trimmed();
    if (entry.kind != SlideKind::Result)
        slide.text = parseWriting(entry.text, resolve);
    if (entry.kind == SlideKind::Title && slide.text.empty() && !outline.author.trimmed().isEmpty())
        slide.text = {{Type::Body, outline.author.simplified()}};
    if (slide.title.isEmpty())
        slide.title = entry.kind == SlideKind::Title        ? outline.title.simplified()
                      : entry.kind == SlideKind::Conclusion ? labelOf(entry.kind)
                                                            : QString();
    return slide;
}

Talk composeTalk(const ReportMaterial& material, const Outline& outline)
{
    Talk made;
    Composition& whole = made.whole;
    whole.title = outline.title.trimmed().isEmpty() ? material.title : outline.title.simplified();
    whole.author = outline.author.simplified();
    whole.warnings = material.warnings;
    std::vector<SavedScenario> scenarios;
    std::ranges::transform(material.results, std::back_inserter(scenarios), &ScenarioResult::saved);
    const References references(material);
    for (const TalkEntry& entry : talkOf(outline, scenarios)) {
        const auto found = std::ranges::find_if(
            material.results, [&](const ScenarioResult& each) { return isAbout(entry, each.saved); });
        const ScenarioResult* result = found != material.results.end() ? &*found : nullptr;
        if (result != nullptr && !result->report) {
            whole.leftOut.push_back({result->title(), result->failure});
            continue;
        }
        SlideContent slide =
            authoredPartOf(entry, outline, references.resolver(whole.unknownReferences, result));
        if (entry.kind == SlideKind::Title) {
            slide.title = slide.title.isEmpty() ? whole.title : slide.title;
            whole.title = made.slides.empty() ? slide.title : whole.title;
        }
        if (result != nullptr) {
            addResult(slide, material, *result);
            whole.metadata += (whole.metadata.isEmpty() ? "" : "\n\n") + result->saved.scenario.describe();
            for (const Message& warning : material.warnings)
                slide.footnote += ' ' + withInputNames(warning.text, result->saved.scenario);
            for (const Message& warning : result->report->warnings)
                whole.warnings.push_back({warning.text});
        }
        made.slides.push_back(std::move(slide));
    }
    whole.unknownReferences.removeDuplicates();
    if (!whole.leftOut.empty() && std::ranges::count(made.slides, SlideKind::Result, &SlideContent::kind) == 0)
        throw InputError(whole.leftOut.front().reason.saying(
            Tr::tr("%1: %2").arg(whole.leftOut.front().scenario, whole.leftOut.front().reason.text)));
    if (made.slides.empty())
        throw InputError(Tr::tr("The talk has no slides."));
    return made;
}

} // namespace fcas::talk
