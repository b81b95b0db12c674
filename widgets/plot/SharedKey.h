#pragma once

#include "core/study/Figure.h"

#include <QWidget>

namespace fcas {

struct Theme;

/// The title, legend and note that small multiples have in common.
class SharedKey {
public:
    /// Empty unless these are two or more small multiples.
    static std::optional<SharedKey> of(const std::vector<const Figure*>& figures);

    /// The figure without what is said once for all.
    Figure remainderOf(Figure figure) const;
    int height(const Theme& theme, int width) const;
    void paint(QPainter& painter, const Theme& theme, int width) const;

private:
    Figure m_shared;
    QStringList m_labels;
};

/// Shows one above a page of figures.
class SharedKeyView : public QWidget {
public:
    /// Hides itself if there is none.
    void setKey(const std::optional<SharedKey>& key);
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<SharedKey> m_key;
};

} // namespace fcas
