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

/// The part of a report on one scenario.
struct Chapter {
    /// The study's command.
    QString study;
    /// Of a kept scenario; empty for the study as the user left it.
    QString scenario = {};
    QString heading = {};
    /// The user's own words, before the findings.
    QString text = {};
    std::optional<std::vector<Exhibit>> exhibits = {};
    /// Left out for now, and kept for the words in it.
    bool isSkipped = false;

    bool operator==(const Chapter&) const = default;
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

    bool operator==(const Outline&) const = default;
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
