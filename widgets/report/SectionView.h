#pragma once

#include "core/saved/SavedStudy.h"

#include <QScrollArea>

namespace fcas {

class FigureView;
class SharedKeyView;
class TableView;

/// The rows of figures and tables of one section. Widgets are kept from one result to the next, which is quick
/// and lets a drag carry on while results arrive.
class SectionView : public QScrollArea {
    Q_OBJECT

public:
    explicit SectionView(QWidget* parent = nullptr);

    void setSection(const Section& section, const QString& source, bool sameData);
    const std::vector<FigureView*>& figures() const { return m_figures; }
    const std::vector<TableView*>& tables() const { return m_tables; }
    /// The figures in their rows, each as it is zoomed now.
    std::vector<std::vector<Figure>> figuresAsShown() const;

    std::vector<Zoom> zooms() const;
    /// A figure that has none among them is reset.
    void setZooms(const std::vector<Zoom>& zooms);

signals:
    void zoomed();
    void settingsChanged(const fcas::SettingChanges& changes);
    void figureMenuRequested(fcas::FigureView* figure, QPoint globalPosition);
    void tableMenuRequested(fcas::TableView* table, QPoint globalPosition);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Kind { Figure, Table };
    using Shape = std::vector<std::vector<Kind>>;

    void build(const Shape& shape);
    FigureView* addFigure();
    TableView* addTable();
    void setRowHeights();

    Shape m_shape;
    SharedKeyView* m_key = nullptr;
    std::vector<QWidget*> m_rows;
    std::vector<FigureView*> m_figures;
    std::vector<TableView*> m_tables;
};

} // namespace fcas
