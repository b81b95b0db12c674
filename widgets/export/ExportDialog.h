#pragma once

#include "widgets/export/PrintSettings.h"

#include <QDialog>

class QLabel;

namespace fcas {

class Notice;
class Preview;
class SettingsForm;

/// Chooses the size and style of an exported figure, with a preview. Accepting it means "save".
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(Sheet sheet, Settings print, QWidget* parent = nullptr);

    /// As it fits the size that was chosen.
    Sheet sheet() const;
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
    QWidget* m_captionRow;
    QLabel* m_caption;
    Notice* m_warning;
};

} // namespace fcas
