#pragma once

#include "core/study/Report.h"

#include <QWidget>

namespace fcas {

/// The editor of a study's Editor::Document settings, for the few studies that need more than a form.
class DocumentEditor : public QWidget {
    Q_OBJECT

public:
    /// The label of the button that shows it.
    virtual QString title() const = 0;
    /// How much of the page's height it takes until the user changes that.
    virtual int heightPercent() const { return 40; }
    /// Never emits changed().
    virtual void display(const Settings& settings) = 0;
    /// For an editor that lists something which the study has found.
    virtual void displayResult(const Report&) {}

signals:
    void changed(const fcas::SettingChanges& changes);
    /// For a study that has a DocumentFile.
    void openWanted(const QString& path);
    void saveWanted(const fcas::Attachment& attachment);
    void linkFollowed(const fcas::Link& link);
    void cutOutsWanted();
};

} // namespace fcas
