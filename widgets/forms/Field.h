#pragma once

#include "core/io/Recording.h"
#include "core/settings/Settings.h"

#include <QWidget>

namespace fcas {

/// The editor of one setting. It deals in the setting's text, and leaves checking that to the declaration.
class Field : public QWidget {
    Q_OBJECT

public:
    /// The right kind of editor for the setting.
    static Field* create(const Setting& setting);
    /// An editor for the values that the setting takes in a sweep.
    static Field* createForValues(const Setting& setting);

    /// Never emits edited().
    virtual void display(const QString& text, const Offer& offer) = 0;

    /// Whether it holds words that the user has not yet entered.
    virtual bool isTyping() const { return false; }
    /// Lets the next display() replace those.
    virtual void stopTyping() {}

    /// A field for a time within this recording shows and takes it as the recording's clock reads. Null for
    /// none.
    void setRecording(const RecordingPtr& recording) { m_recording = recording; }

signals:
    /// What was typed could mean more than one thing, or a time that the recording does not have.
    void refused(const QString& reason);
    void edited(const QString& text);
    /// A list or a range was typed in place of one number.
    void editedToMany(const QString& values);

protected:
    explicit Field(Setting setting) : m_setting(std::move(setting)) {}
    const Setting& setting() const { return m_setting; }
    /// Makes `editor` the field's main widget.
    void adopt(QWidget* editor);
    /// What to show while the value is left to the program: "auto: 240 ms".
    QString automaticText(const Offer& offer) const;

    /// Null unless this is a time, and its recording has a clock.
    RecordingPtr clockedRecording() const;

private:
    Setting m_setting;
    /// A form must not keep a long recording in memory.
    std::weak_ptr<const Recording> m_recording;
};

} // namespace fcas
