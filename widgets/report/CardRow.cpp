#include "widgets/report/CardRow.h"

#include "core/base/Wording.h"
#include "widgets/base/Look.h"
#include "widgets/base/PlainText.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QEvent>
#include <QPainter>

namespace fcas {
namespace {

QFont smallFont()
{
    return scaledFont(0.9);
}

} // namespace

/// Small type that wraps. A layout asks for its height many times over, so it remembers the answers.
class SmallPrint {
public:
    void setText(const QString& text)
    {
        if (std::exchange(m_text, text) != text)
            forgetHeights();
    }

    void forgetHeights() { m_heights.clear(); }

    /// A user's long name has no spaces to wrap at, and the tooltip has it whole.
    QString fitted(int width) const
    {
        const QFontMetrics metrics(smallFont());
        QStringList words = m_text.split(' ');
        for (QString& word : words)
            word = metrics.elidedText(word, Qt::ElideMiddle, width);
        return words.join(' ');
    }

    int heightFor(int width) const
    {
        if (!m_heights.contains(width)) {
            const QRect room(0, 0, std::max(1, width), 1000);
            m_heights[width] =
                QFontMetrics(smallFont()).boundingRect(room, Qt::TextWordWrap, fitted(width)).height();
        }
        return m_heights[width];
    }

private:
    QString m_text;
    mutable QHash<int, int> m_heights;
};

class CardButton : public QAbstractButton {
public:
    CardButton()
    {
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
    }

    const Card& card() const { return m_card; }

    void setCard(const Card& card)
    {
        m_card = {card.label, keepingUnits(card.value), keepingUnits(card.context), card.evidence};
        m_label.setText(keepingUnits(card.label));
        m_context.setText(m_card.context);
        setAccessibleName(cardSentence(card));
        setToolTip(
            plainToolTip(cardSentence(card) + '\n' + CardRow::tr("Click to see where this comes from.")));
        updateGeometry();
        update();
    }

    QSize sizeHint() const override { return {100, heightForWidth(QWIDGETSIZE_MAX)}; }

    int heightForWidth(int width) const override
    {
        const int room = width - padding.left() - padding.right();
        return padding.top() + labelHeight(room) + valueHeight() + m_context.heightFor(room) + padding.bottom();
    }

protected:
    void changeEvent(QEvent* event) override
    {
        if (event->type() == QEvent::FontChange) {
            m_label.forgetHeights();
            m_context.forgetHeights();
        }
        QAbstractButton::changeEvent(event);
    }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        paintSheet(painter, rect(), palette(), underMouse() || hasFocus());
        const QRect inner = rect() - padding;
        painter.setFont(smallFont());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        const int valueTop = inner.top() + labelHeight(inner.width());
        painter.drawText(inner, Qt::TextWordWrap, m_label.fitted(inner.width()));
        painter.drawText(inner.adjusted(0, valueTop + valueHeight() - inner.top(), 0, 0), Qt::TextWordWrap,
                         m_context.fitted(inner.width()));
        // Words in place of a number are set smaller, so that they stay whole.
        double scale = valueScale;
        while (scale > 0.9 &&
               QFontMetrics(scaledFont(scale, QFont::Bold)).horizontalAdvance(m_card.value) > inner.width())
            scale -= 0.1;
        painter.setFont(scaledFont(scale, QFont::Bold));
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRect(inner.left(), valueTop, inner.width(), valueHeight()), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(m_card.value, Qt::ElideRight, inner.width()));
    }

private:
    static constexpr QMargins padding{10, 6, 8, 6};
    static constexpr double valueScale = 1.6;

    static int valueHeight() { return QFontMetrics(scaledFont(valueScale, QFont::Bold)).height() + 2; }

    /// That of the tallest label in the row, so that the values stand on one line.
    int labelHeight(int width) const
    {
        int height = 0;
        for (const QObject* sibling : parent()->children()) {
            if (const auto* other = dynamic_cast<const CardButton*>(sibling);
                other != nullptr && !other->isHidden())
                height = std::max(height, other->m_label.heightFor(width));
        }
        return height;
    }

    Card m_card;
    SmallPrint m_label;
    SmallPrint m_context;
};

CardRow::CardRow(QWidget* parent) : QWidget(parent)
{
    constexpr int mostCards = 4;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 4, 0, 0);
    row->setSpacing(8);
    for (int place = 1; place <= mostCards; ++place) {
        CardButton* button = m_buttons.emplace_back(new CardButton);
        button->setObjectName("card-" + QString::number(place));
        row->addWidget(button, 1);
        connect(button, &QAbstractButton::clicked, this,
                [this, button] { emit evidenceWanted(QString(button->card().evidence)); });
    }
}

void CardRow::setCards(const std::vector<Card>& cards)
{
    for (std::size_t place = 0; place < m_buttons.size(); ++place) {
        m_buttons[place]->setVisible(place < cards.size());
        if (place < cards.size())
            m_buttons[place]->setCard(cards[place]);
    }
}

} // namespace fcas
