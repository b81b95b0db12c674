#include "core/saved/Outline.h"

#include "core/base/Tr.h"

namespace fcas {

Names<Appendix> namesOf(Appendix)
{
    return {{Appendix::Figures, "figures", Tr::tr("Further figures")},
            {Appendix::Tables, "tables", Tr::tr("Full tables")},
            {Appendix::Settings, "settings", Tr::tr("All settings")},
            {Appendix::Methods, "methods", Tr::tr("Methods")},
            {Appendix::Inputs, "inputs", Tr::tr("Inputs")}};
}

Names<StatementKind> namesOf(StatementKind)
{
    return {{StatementKind::Answer, "answer", Tr::tr("Answer")},
            {StatementKind::Conditions, "conditions", Tr::tr("Conditions")},
            {StatementKind::KeyFigure, "key-figure", Tr::tr("Key figure")},
            {StatementKind::Finding, "finding", Tr::tr("Finding")},
            {StatementKind::Caveat, "note", Tr::tr("Note")}};
}

Names<SlideKind> namesOf(SlideKind)
{
    return {{SlideKind::Result, "result", Tr::tr("Result")},
            {SlideKind::Title, "title", Tr::tr("Title")},
            {SlideKind::Text, "text", Tr::tr("Text")},
            {SlideKind::Conclusion, "conclusion", Tr::tr("Conclusion")}};
}

void Outline::renameScenario(const QString& study, const QString& from, const QString& to)
{
    for (Chapter& chapter : chapters ? std::span(*chapters) : std::span<Chapter>())
        chapter.scenario = chapter.study == study && chapter.scenario == from ? to : chapter.scenario;
    for (TalkEntry& entry : talk)
        entry.scenario = entry.study == study && entry.scenario == from ? to : entry.scenario;
    renameInReferences(from, to);
}

void Outline::followKeeping(const Study& study, const QString& name)
{
    renameScenario(study.command, {}, name);
    renameInReferences(study.title, name);
}

void Outline::renameInReferences(const QString& from, const QString& to)
{
    const auto openingOf = [](QString name) { return '{' + name.remove('{').remove('}').simplified() + ':'; };
    const auto follow = [&](std::initializer_list<QString*> texts) {
        for (QString* text : texts)
            text->replace(openingOf(from), openingOf(to));
    };
    follow({&summary});
    for (Chapter& chapter : chapters ? std::span(*chapters) : std::span<Chapter>()) {
        follow({&chapter.heading, &chapter.text});
        for (FindingChoice& choice : chapter.findings)
            follow({&choice.text});
        for (Exhibit& exhibit : chapter.exhibits ? std::span(*chapter.exhibits) : std::span<Exhibit>())
            follow({&exhibit.caption});
    }
    for (TalkEntry& entry : talk)
        follow({&entry.title, &entry.text, &entry.notes});
}

QStringList usualLiveSettings(const Study& study)
{
    const std::vector<Setting>& all = study.defaults.declared();
    const auto document = std::ranges::find(all, Editor::Document,
                                            [](const Setting& setting) { return setting.appearance.editor; });
    return study.ownSuffix.isEmpty() || document == all.end() ? study.liveSettings
                                                              : QStringList{document->key} + study.liveSettings;
}

} // namespace fcas
