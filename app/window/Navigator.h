#pragma once

#include "core/document/Document.h"

#include <QWidget>

class QListWidget;
class QListWidgetItem;
class QPushButton;

namespace fcas {

class SettingsForm;

/// The left of the window: the studies, what the current one can run on, the kept scenarios, and the columns
/// of the chosen file.
class Navigator : public QWidget {
    Q_OBJECT

public:
    explicit Navigator(QListWidget* scenarios, QWidget* parent = nullptr);

    /// `loaded` offers the columns, and may be null.
    void display(const Document& document, const LoadedSourcePtr& loaded);
    SettingsForm& columns() const { return *m_columns; }

signals:
    void studyChosen(const fcas::Study& study);
    void inputsChosen(const std::vector<fcas::Source>& sources);
    void importDialogRequested();

private:
    void listInputs(const Document& document);
    void chooseInputs();
    QListWidgetItem* itemOf(std::size_t listed) const;
    QListWidgetItem* itemOfSet(std::size_t set) const;

    QListWidget* m_studies;
    QListWidget* m_inputs;
    QListWidget* m_scenarios;
    QWidget* m_scenarioHeading = nullptr;
    SettingsForm* m_columns;
    QPushButton* m_import;
    /// One for each row of the list.
    const Study* m_study = nullptr;
    std::vector<Source> m_listed;
};

} // namespace fcas
