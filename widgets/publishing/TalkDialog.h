#pragma once

#include "widgets/publishing/PublishingDialog.h"

class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace fcas {

class WritingBox;

/// The fields of a talk: the order of its slides, the slides that are only words, and the speaker's notes.
class TalkDialog : public PublishingDialog {
    Q_OBJECT

public:
    TalkDialog(const QString& name, const std::vector<SavedScenario>& scenarios, Outline outline,
               QWidget* parent = nullptr);

protected:
    void takeMaterial(const std::shared_ptr<const ReportMaterial>& material) override;

private:
    QLayout* makeFields();
    QBoxLayout* makeButtons();
    void addSlide(SlideKind kind);
    void move(int by);
    /// Keeps the entries in the outline, and turns to one of them.
    void store(int row);
    void showCurrent();
    const ScenarioResult* resultOf(const TalkEntry& entry) const;
    QString usualTitleOf(const TalkEntry& entry) const;

    QString m_name;
    std::vector<TalkEntry> m_entries;
    std::shared_ptr<const ReportMaterial> m_results;
    QListWidget* m_list;
    QLineEdit* m_title = nullptr;
    WritingBox* m_text = nullptr;
    QPlainTextEdit* m_notes = nullptr;
    QPushButton* m_remove = nullptr;
};

} // namespace fcas
