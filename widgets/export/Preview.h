#pragma once

#include "core/study/JobRunner.h"

#include <QLabel>

namespace fcas {

/// Shows a picture that is drawn off the window's thread. The last one stays until the next is ready.
class Preview : public QLabel {
    Q_OBJECT

public:
    explicit Preview(QWidget* parent = nullptr);

    /// The picture is in device pixels.
    void draw(const std::function<QImage(const Job&)>& picture);
    bool isDrawing() const { return m_runner.isBusy(); }
    /// Plain words in its place.
    void say(const QString& words);

private:
    JobRunner m_runner;
};

} // namespace fcas
