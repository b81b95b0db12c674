#pragma once

#include <QMainWindow>

namespace fcas {

class Exporter;
class StudyFile;
class Workspace;

/// The shell: the workspace, with the menus around it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    /// Any files: saved studies, recordings, folders or cases.
    void open(QStringList paths);

    Workspace& workspace() const { return *m_workspace; }
    StudyFile& file() const { return *m_file; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void buildMenus();
    QMenu* editMenu();
    void fitScreen();
    void announce(const QString& news);
    void refreshTitle();

    Workspace* m_workspace;
    StudyFile* m_file;
    Exporter* m_exporter = nullptr;
    bool m_mayClose = false;
    bool m_closesAfterExport = false;
};

} // namespace fcas
