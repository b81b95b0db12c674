#pragma once

#include "core/saved/SavedStudy.h"

namespace fcas {

/// One study as the user has it now. A value that the user chose stays when the input changes, unless it points
/// into one recording; that kind waits for the input's return.
struct Page {
    Scenario scenario;
    View view = {};
    Memory memory = {};

    bool operator==(const Page&) const = default;

    /// Of the study's settings, for every input on show, or of the series' view. A setting that is given a
    /// value is no longer varied. Throws UsageError.
    void change(const SettingChanges& changes);
    /// Empty values end the variation. Throws UsageError.
    void vary(const Variation& variation);
    /// One input, or several side by side.
    void turnTo(const std::vector<Source>& sources);
    /// Takes on a whole scenario, with its view and edits, as if the user had chosen its values.
    void show(const SavedScenario& shown);
    /// Shows one run of the series on show, and remembers the way back.
    void openRun(const Scenario& run);
    void returnToSeries();
    /// Gives a study that takes no recording an input. A name that is in use for something else gets a number;
    /// without a name, it changes the one input that has none.
    Source hand(const QString& name, const SettingChanges& changes);
    /// Reads an input in another way, wherever it is on show.
    void reread(const Source& source);
    /// Drops an input and what was chosen for it.
    void forget(const Source& source);

    /// Those of the input on show.
    FigureEdits edits() const;
    void setEdits(const FigureEdits& edits);

    /// The settings that an input would be shown with.
    Settings settingsFor(const Source& source) const;
    /// What has been handed to it.
    std::vector<Source> handedInputs() const;

private:
    void remember(const Source& source, const SettingChanges& changes);
};

} // namespace fcas
