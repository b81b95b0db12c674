#pragma once

#include "core/study/JobRunner.h"

#include <QImage>

namespace fcas {

/// Fills the clipboard without holding up the window. The newest copy wins, however slow an earlier one is.
class Copier : public QObject {
    Q_OBJECT

public:
    /// Each program pastes the best kind that it knows. Those left empty are not offered.
    struct Contents {
        QString text = {};
        QString html = {};
        QImage image = {};
        /// Without it, Qt would make one on the window's thread when asked.
        QByteArray png = {};
        QByteArray svg = {};
    };

    /// The one that serves the widget's window.
    static Copier& of(const QWidget& widget);

    void copy(const std::function<Contents(const Job&)>& make, const QString& summary);
    void copyTable(const QString& title, const std::function<Contents()>& write);
    bool isBusy() const { return m_runner.isBusy(); }

signals:
    void done(const QString& summary);
    void failed(const QString& cause);

private:
    explicit Copier(QObject* window);

    JobRunner m_runner;
};

} // namespace fcas
