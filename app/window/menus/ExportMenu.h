#pragma once

#include "widgets/export/Exporter.h"

#include <QMenu>

namespace fcas {

class FigureView;
class StudyPage;
class TableView;
class Workspace;

/// The Export menu, which lists what the current page shows, and the context menu of tables.
class ExportMenu : public QMenu {
    Q_OBJECT

public:
    ExportMenu(Workspace& workspace, QWidget* window);

    Exporter& exporter() const { return *m_exporter; }
    /// A report is named after the saved study, if there is one.
    void setStudyPath(const QString& path) { m_studyPath = path; }

    void exportFigure(const FigureView* figure);
    void copyFigure(const FigureView* figure);
    void exportData(const FigureView* figure);

private:
    /// Gives a page its context menu.
    void serve(StudyPage& page);
    QString metadata() const;
    void refill();
    /// Says why not, if the result on show does not belong to the settings on show.
    bool canExport();
    Sheet sheetOf(std::vector<std::vector<Figure>> rows) const;
    QString nameFor(const QString& id) const;
    void exportTable(const TableView* table);
    void exportPage();
    void exportEverything();
    void copyCommand();
    void assemble(Publication kind, Workspace& workspace);
    void showTableMenu(TableView* table, QPoint position);

    Exporter* m_exporter;
    StudyPage* m_page = nullptr;
    QString m_studyPath;
    QAction* m_divider;
    QList<QAction*> m_listed;
};

} // namespace fcas
