#pragma once

#include "core/report/writing/Statements.h"

#include <QWidget>

class QListWidget;
class QToolButton;

namespace fcas {

class WritingBox;

/// The sentences that a study wrote about one scenario, each to be kept, reworded or left out.
class FindingList : public QWidget {
    Q_OBJECT

public:
    FindingList();

    void setStatements(std::vector<Statement> statements);
    WritingBox& wording() const { return *m_wording; }

signals:
    void changed(const std::vector<fcas::FindingChoice>& choices);

private:
    void edit(const std::function<void(Statement&)>& change);
    void showRow(int row);
    void showCurrent();

    std::vector<Statement> m_statements;
    QListWidget* m_list;
    WritingBox* m_wording;
    QToolButton* m_restore;
    QToolButton* m_confirm;
};

} // namespace fcas
