#pragma once

#include <QMenu>

namespace fcas {

class StudyFile;
class Workspace;

class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(Workspace& workspace, StudyFile& file, QWidget* window);

signals:
    void filesChosen(const QStringList& paths);

private:
    void browse(bool forFolder);
    void listRecent(QMenu* menu);
};

} // namespace fcas
