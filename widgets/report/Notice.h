#pragma once

#include <QFrame>

class QLabel;
class QToolButton;

namespace fcas {

/// A tinted strip for errors or warnings, which never interrupts as a box would. It hides when it has none.
class Notice : public QFrame {
    Q_OBJECT

public:
    enum class Kind { Error, Warning };
    explicit Notice(Kind kind, QWidget* parent = nullptr);

    void makeClosable();
    /// Shows the first `unfolded`, or at least one, with a button to unfold the rest.
    void setMessages(const QStringList& messages, qsizetype unfolded = 1);
    const QStringList& messages() const { return m_messages; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Kind m_kind;
    QStringList m_messages;
    qsizetype m_unfolded = 1;
    QLabel* m_label;
    QToolButton* m_more;
};

} // namespace fcas
