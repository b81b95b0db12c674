#pragma once

#include "core/report/Material.h"

#include <QTreeWidget>

namespace fcas {

/// The sections and scenarios of a report, with their figures and tables, to be ticked, ordered and given
/// words.
class OutlineTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit OutlineTree(QWidget* parent = nullptr);

    void fill(std::shared_ptr<const ReportMaterial> material, const Outline& outline);
    /// Unset if they are as they would be anyway.
    std::optional<std::vector<Chapter>> chapters() const;

    // Of the current row. A chapter has a heading and a text, and an exhibit a caption in place of the heading.
    bool isOnChapter() const;
    QString heading() const;
    QString usualHeading() const;
    QString text() const;
    void setHeading(const QString& heading);
    void setText(const QString& text);
    /// Of the chapter that it is or is in. Null for a section.
    const ScenarioResult* currentResult() const;
    std::vector<FindingChoice> findings() const;
    void setFindings(const std::vector<FindingChoice>& choices);
    /// Adds one after the current chapter, and turns to it.
    void addSection();
    void removeSection();
    void moveCurrent(int by);
    /// How many chapters that will be written come before it.
    std::size_t chaptersBefore() const;

signals:
    void changed();

private:
    QTreeWidgetItem* currentChapter() const;
    const ScenarioResult* resultOf(const QTreeWidgetItem& chapter) const;
    QTreeWidgetItem* makeSection(const Chapter& chapter) const;
    void addChapter(const Chapter& chapter, const ScenarioResult& result);
    Chapter chapterOf(const QTreeWidgetItem& item) const;

    std::shared_ptr<const ReportMaterial> m_material;
};

} // namespace fcas
