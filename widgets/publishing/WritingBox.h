#pragma once

#include "core/report/Composition.h"
#include "widgets/editing/TextBoxes.h"

#include <QWidget>

class QBoxLayout;
class QMenu;
class QToolButton;

namespace fcas {

/// A box for the author's text, with buttons that type its marks, live numbers and references.
class WritingBox : public QWidget {
    Q_OBJECT

public:
    enum class Holds { Paragraphs, Sentences };

    /// `name` is that of the text box. `take` is called for each change that the user makes.
    WritingBox(const QString& name, const QString& label, Holds holds, const TextTaker& take);

    void setText(const QString& text);
    void setPlaceholder(const QString& text);
    /// Its numbers are then on offer.
    void setMaterial(std::shared_ptr<const ReportMaterial> material) { m_material = std::move(material); }
    /// Adds a button that offers the figures and tables that `citations` gives when it is pressed.
    void offerCitations(const std::function<std::vector<Citation>()>& citations);
    /// Where further buttons go.
    QBoxLayout& tools() const { return *m_tools; }

private:
    QToolButton* addTool(const QString& name, const QString& label, const QString& help);
    QMenu* addMenu(const QString& name, const QString& label, const QString& help);
    void addInsertion(QMenu& menu, const QString& label, const QString& text);
    void listNumbers(QMenu& menu);
    void surround(const QString& mark);
    void startLinesWith(const QString& mark);

    QPlainTextEdit* m_box;
    QBoxLayout* m_tools;
    std::shared_ptr<const ReportMaterial> m_material;
};

} // namespace fcas
