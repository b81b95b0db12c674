#pragma once

#include "core/studies/market/editing/ProfileSketch.h"
#include "widgets/plot/FigureView.h"

namespace fcas::market {

/// An offer's profile, with points to drag, add and remove by mouse or keyboard.
class ProfileEditor : public FigureView {
    Q_OBJECT

public:
    ProfileEditor();

    /// Never emits edited().
    void display(const QString& name, const Pairs& profile);

signals:
    /// Once for each finished move, and not during a drag.
    void edited(const fcas::market::Pairs& profile);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> pointAt(QPointF pixel) const;
    Pair pairAt(QPointF pixel) const;
    void draw();
    void commit();

    QString m_name;
    Pairs m_committed;
    ProfileSketch m_sketch;
    std::optional<std::size_t> m_chosen;
    /// From the pointer to the point that it holds.
    std::optional<QPointF> m_hold;
};

} // namespace fcas::market
