#pragma once

#include "core/io/Recording.h"
#include "core/settings/Settings.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QToolButton;

namespace fcas {

class Field;

/// One setting in a form: its label, its field and, if it can be varied, a button that swaps the field for one
/// of many values.
class FormRow : public QWidget {
    Q_OBJECT

public:
    /// With no `labelWidth`, the label stands above the field.
    FormRow(const Setting& setting, std::optional<int> labelWidth, bool canVary);

    const Setting& setting() const { return m_setting; }
    /// `values` is empty unless the setting is varied.
    void display(const QString& text, const QString& values, const Offer& offer);
    /// While it is set, the field keeps the text that was refused, so that the user can mend it.
    void setRefused(bool refused) { m_isRefused = refused; }
    /// Marks the setting as changed, with a button that resets it.
    void setChanged(bool changed);
    void setRecording(const RecordingPtr& recording);
    void placeBelow(QWidget* notice);

signals:
    void edited(const QString& text);
    void refused(const QString& reason);
    void resetWanted();
    /// Empty values end the variation.
    void varied(const QString& values);
    /// The user has taken back words that were never accepted.
    void abandoned();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addVaryButton();
    void place(Field* field);
    void showValues(bool shown);
    void toggleVarying(bool on);

    Setting m_setting;
    QGridLayout* m_layout;
    Field* m_field;
    QLabel* m_label;
    bool m_isWide;
    Field* m_values = nullptr;
    QToolButton* m_vary = nullptr;
    QToolButton* m_reset = nullptr;

    QString m_text;
    Offer m_offer;
    bool m_isRefused = false;
    /// The field for values is open, and nothing has been entered in it yet.
    bool m_isAwaitingValues = false;
};

} // namespace fcas
