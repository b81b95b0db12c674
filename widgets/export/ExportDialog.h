#pragma once

#include "widgets/export/PrintSettings.h"

#include <QDialog>

namespace fcas {

class Preview;
class SettingsForm;

/// Chooses the size and style of an exported figure, with a preview. Accepting it means "save".
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(Sheet sheet, Settings print, QWidget* parent = nullptr);

    const Sheet& sheet() const { return m_sheet; }
    const Settings& print() const { return m_print; }
    PrintStyle printStyle() const;

signals:
    void copyRequested();
    void editRequested();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();

    Sheet m_sheet;
    Settings m_print;
    SettingsForm* m_form;
    Preview* m_preview;
};

} // namespace fcas
