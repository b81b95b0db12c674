#pragma once

#include "core/base/TimeLeft.h"

#include <QElapsedTimer>
#include <QWidget>

class QLabel;

namespace fcas {

class JobRunner;

/// Shows a runner's progress with a Cancel button, once its job has run long enough to be noticed.
class ProgressStrip : public QWidget {
    Q_OBJECT

public:
    ProgressStrip(JobRunner& runner, const QString& activity, QWidget* parent = nullptr);

    void setActivity(const QString& activity);

signals:
    void cancelled();

private:
    QLabel* m_label;
    QElapsedTimer m_clock;
    TimeLeft m_timeLeft;
};

} // namespace fcas
