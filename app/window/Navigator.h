#pragma once

#include "app/window/StudySession.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace fcas {

class SettingsForm;

/// The left of the window: the studies, what the current one can run on, the kept scenarios, and the columns
/// of the chosen file.
class Navigator : public QWidget {
    Q_OBJECT

public:
    explicit Navigator(QListWidget* scenarios, QWidget* parent = nullptr);

    void display(const StudySession& session, const std::vector<LoadedSourcePtr>& opened);

signals:
    void studyChosen(const fcas::Study& study);
    void exampleChosen(const fcas::Example& example);
    void sourceChosen(const fcas::LoadedSourcePtr& source);
    void ownInputChosen();
    void importChanged(const fcas::SettingChanges& changes);
    void openRequested();
    void importDialogRequested();

private:
    void chooseInput(int row);

    QListWidget* m_studies;
    QListWidget* m_inputs;
    QListWidget* m_scenarios;
    QWidget* m_scenarioHeading = nullptr;
    SettingsForm* m_columns;
    QPushButton* m_import;
    const Study* m_study = nullptr;
    std::vector<LoadedSourcePtr> m_opened;
    QString m_ownTitle;
};

} // namespace fcas
