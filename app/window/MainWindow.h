#pragma once

#include "app/window/Library.h"
#include "core/study/Study.h"

#include <QMainWindow>
#include <QUndoGroup>

#include <map>

class QStackedWidget;

namespace fcas {

class ExportMenu;
class Navigator;
class Notice;
class StudyPage;

/// The shell. It knows no study by name: each gets a page from its declaration, when it is first opened.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    void open(QStringList paths);
    void showStudy(const Study& study);

    StudyPage& page() const;
    Library& library() { return m_library; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void buildMenus();
    void connectLibrary();
    StudyPage& pageOf(const Study& study);
    void browse(bool forFolder);
    void showImportDialog(const Source& source, const std::optional<Message>& problem);
    void use(const LoadedSourcePtr& loaded);
    void follow(const Link& link);
    void refreshNavigator();

    Library m_library;
    QUndoGroup m_histories;
    Navigator* m_navigator;
    Notice* m_error;
    QStackedWidget* m_stack;
    ExportMenu* m_exportMenu;
    std::map<const Study*, StudyPage*> m_pages;
};

} // namespace fcas
