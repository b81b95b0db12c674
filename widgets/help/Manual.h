#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace fcas {

/// The manual, which is built into the program. Each study has a page named after its command.
class Manual : public QDialog {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent = nullptr);

    void showPage(const QString& name);
    QString page() const;

private:
    QListWidget* m_contents;
    QTextBrowser* m_text;
};

struct Paragraph {
    QString text;
    bool isBullet = false;
};

/// The plain text under one heading of a page, so that reports say what the manual says.
std::vector<Paragraph> manualSection(const QString& page, const QString& heading);

} // namespace fcas
