#pragma once

#include "core/study/Figure.h"

#include <QWidget>

/// Figures side by side, and small multiples, say once what their titles, legends and notes have in common.
namespace fcas {

struct Theme;

/// Each of these is a figure only for its words and keys.
struct KeyedRow {
    /// The title and legend to stand above the row, and the note to stand below it.
    std::optional<Figure> head = {};
    std::optional<Figure> foot = {};
    /// What is left for each figure to say. Empty if they share nothing.
    std::vector<Figure> wordings = {};
};

std::vector<KeyedRow> shareKeys(const std::vector<std::vector<const Figure*>>& rows);

/// Of a head or a foot; zero without one.
int bandHeight(const std::optional<Figure>& band, const Theme& theme, int width);

/// Shows a head or a foot.
class SharedKeyView : public QWidget {
public:
    /// Hides itself if there is none.
    void setBand(const std::optional<Figure>& band);
    const std::optional<Figure>& band() const { return m_band; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Figure> m_band;
};

} // namespace fcas
