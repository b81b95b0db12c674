#pragma once

#include "core/settings/Settings.h"

#include <QWidget>

namespace fcas {

/// The editor of one setting. It deals in the setting's text, and leaves checking that to the declaration.
class Field : public QWidget {
    Q_OBJECT

public:
    /// The right kind of editor for the setting, which must outlive it.
    static Field* create(const Setting& setting);

    /// Never emits edited().
    virtual void display(const QString& text, const Offer& offer) = 0;

signals:
    void edited(const QString& text);

protected:
    explicit Field(const Setting& setting) : m_setting(setting) {}
    const Setting& setting() const { return m_setting; }
    /// Makes `editor` the field's main widget.
    void adopt(QWidget* editor);
    /// What to show while the value is left to the program: "auto: 240 ms".
    QString automaticText(const Offer& offer) const;

private:
    const Setting& m_setting;
};

} // namespace fcas
