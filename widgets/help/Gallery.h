#pragma once

#include "core/study/JobRunner.h"
#include "core/study/Scenario.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace fcas {

/// Every example of every study, each with a picture of its result, which is computed while the gallery is
/// open.
class Gallery : public QDialog {
    Q_OBJECT

public:
    Gallery(std::span<const Study> studies, QWidget* parent);

signals:
    void chosen(const fcas::Scenario& scenario);

private:
    void illustrate(int row);
    void describeCurrent();

    std::vector<Scenario> m_scenarios;
    QListWidget* m_list;
    QLabel* m_description;
    JobRunner m_runner;
};

} // namespace fcas
