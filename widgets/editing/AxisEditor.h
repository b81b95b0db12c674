#pragma once

#include "core/figures/FigureEdit.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;

namespace fcas {

class Notice;

/// The label, range and scale of one axis. The names of its fields start with `name`.
class AxisEditor : public QWidget {
    Q_OBJECT

public:
    AxisEditor(const QString& name, const QString& title, QWidget* parent = nullptr);

    /// `own` is as the study has it, and `shown` as it is drawn, with `range` in view.
    void display(const Axis& own, const Axis& shown, Interval range, const AxisEdit& edit);

signals:
    void edited(const fcas::AxisEdit& edit);

private:
    void takeRange();

    Axis m_own;
    Axis m_shown;
    Interval m_range;
    AxisEdit m_edit;
    QString m_ownLabel;
    QLineEdit* m_label;
    QWidget* m_ends;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QCheckBox* m_logarithmic;
    QCheckBox* m_seconds;
    Notice* m_problem;
};

} // namespace fcas
