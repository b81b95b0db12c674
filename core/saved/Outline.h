#pragma once

#include "core/figures/Panels.h"
#include "core/study/Study.h"

/// What the user has chosen for a report and for a talk. Whatever is left unset takes its usual form.
namespace fcas {

struct Exhibit {
    PanelId panel;
    /// Empty for its title.
    QString caption = {};

    bool operator==(const Exhibit&) const = default;
};

enum class StatementKind { Answer, Conditions, KeyFigure, Finding, Caveat };
Names<StatementKind> namesOf(StatementKind);

/// What the author decided about one of the sentences that a study wrote.
struct FindingChoice {
    StatementKind kind;
    /// The sentence as it was then.
    QString original;
    bool isKept = true;
    /// The author's wording, if it has one.
    QString text = {};

    bool operator==(const FindingChoice&) const = default;
};

/// The part of a report on one scenario, or a section of the author's own.
struct Chapter {
    /// The study's command. A section has none.
    QString study;
    /// Of a kept scenario; empty for the study as the user left it.
    QString scenario = {};
    QString heading = {};
    /// The user's own words, before the findings.
    QString text = {};
    std::optional<std::vector<Exhibit>> exhibits = {};
    /// Left out for now, and kept for the words in it.
    bool isSkipped = false;
    std::vector<FindingChoice> findings = {};

    bool isSection() const { return study.isEmpty(); }
    bool operator==(const Chapter&) const = default;
};

enum class SlideKind { Result, Title, Text, Conclusion };
Names<SlideKind> namesOf(SlideKind);

/// One slide's place in a talk, and the author's words for it.
struct TalkEntry {
    SlideKind kind;
    /// Of a result, as in a Chapter.
    QString study = {};
    QString scenario = {};
    QString title = {};
    QString text = {};
    QString notes = {};

    bool operator==(const TalkEntry&) const = default;
};

/// A copy of the styles of an organisation's Word document, so that a study does not depend on that file.
struct HouseStyle {
    QString name = {};
    /// Both are XML.
    QString styles = {};
    QString theme = {};

    bool operator==(const HouseStyle&) const = default;
};

enum class Appendix { Figures, Tables, Settings, Methods, Inputs };
Names<Appendix> namesOf(Appendix);

struct Outline {
    QString title = {};
    QString author = {};
    QString summary = {};
    /// Unset, there is one for each scenario.
    std::optional<std::vector<Chapter>> chapters = {};
    std::vector<Appendix> appendices = {Appendix::Inputs};
    bool hasContents = true;
    HouseStyle houseStyle = {};
    /// Empty until the talk has been arranged; see talkOf().
    std::vector<TalkEntry> talk = {};

    /// Makes its chapters, its slides and the references in its text follow a kept scenario to its new name.
    void renameScenario(const QString& study, const QString& from, const QString& to);
    /// What was written about a study as it stood now belongs to the scenario that was kept of it.
    void followKeeping(const Study& study, const QString& name);
    bool operator==(const Outline&) const = default;

private:
    void renameInReferences(const QString& from, const QString& to);
};

/// How a kept scenario is presented.
struct Slide {
    /// Empty for those of its tab.
    std::vector<PanelId> panels = {};
    /// The keys of those that stay live. Unset, the study's own choice.
    std::optional<QStringList> settings = {};
    bool isSkipped = false;

    bool operator==(const Slide&) const = default;
};

/// The study's own choice and, if it opens documents of its own kind, the one that it holds.
QStringList usualLiveSettings(const Study& study);

} // namespace fcas
