#pragma once

#include "core/saved/SavedStudy.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace fcas {

/// Chooses a slide's title, its figures and tables, and the settings that stay live.
class SlideDialog : public QDialog {
    Q_OBJECT

public:
    /// `takenNames` are those of the other scenarios.
    SlideDialog(const SavedScenario& saved, const Report& report, QStringList takenNames,
                QWidget* parent = nullptr);

    QString title() const;
    Slide slide() const;

private:
    void listPanels(const SavedScenario& saved, const Report& report);
    void listSettings(const SavedScenario& saved, const Report& report);
    void check();

    QStringList m_takenNames;
    std::vector<PanelId> m_panelIds;
    std::vector<PanelId> m_usualPanels;
    QStringList m_keys;
    QStringList m_usualKeys;
    QLineEdit* m_title;
    QListWidget* m_panels;
    QListWidget* m_settings;
    QCheckBox* m_skip;
    QLabel* m_problem;
    QPushButton* m_accept = nullptr;
};

} // namespace fcas
