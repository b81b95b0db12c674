#include "widgets/forms/TypedField.h"

#include "core/base/Language.h"
#include "core/settings/DecimalComma.h"
#include "widgets/forms/Steady.h"

#include <QAbstractSpinBox>
#include <QLineEdit>
#include <QRegularExpression>

namespace fcas {
namespace {

/// A bare number takes the unit of the value that it replaces, or else the usual one.
QString withUnits(const QString& typed, const QString& replaced, const Appearance& appearance, bool isList)
{
    // In a range, the first number takes the unit of the second.
    static const QRegularExpression bare(R"(^((?:.*\.\.)?\s*[-+]?(?:\d+\.?\d*|\.\d+))(\s*(?:/\s*\d+\s*)?)$)");
    static const QRegularExpression single(R"(^[-+]?[\d.]+\s*([^\d\s,.]+)$)");
    const QString previous = single.match(replaced).captured(1);
    const QString unit = previous.isEmpty() || appearance.editor == Editor::Text || replaced.startsWith("0 ")
                             ? appearance.usualUnit
                             : previous;
    if (!isList && appearance.usualUnit.isEmpty()) {
        static const QRegularExpression grouped(R"(^\s*\d{1,3}(,\d{3})+\s*$)");
        return typed.contains(grouped) ? QString(typed).remove(',') : typed;
    }
    QStringList lists = typed.split(';');
    for (QString& list : lists) {
        QStringList parts = isList ? list.split(',') : QStringList{list};
        for (QString& part : parts) {
            if (const QRegularExpressionMatch match = bare.match(part); match.hasMatch())
                part = match.captured(1) + unit + match.captured(2);
        }
        list = parts.join(',');
    }
    return lists.join(';');
}

/// Free text with arrows, so that "240 ms" and "1.5 s" can be typed into the same box.
class TextBox : public Steady<QAbstractSpinBox> {
public:
    std::function<void(int)> onStep;

    using QAbstractSpinBox::lineEdit;
    void stepBy(int steps) override { onStep(steps); }
    QSize sizeHint() const override { return {60, QAbstractSpinBox::sizeHint().height()}; }

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }
};

class TypedField : public Field {
public:
    explicit TypedField(const Setting& declared) : Field(declared)
    {
        if (declared.appearance.step) {
            auto* box = new TextBox;
            box->onStep = [this](int steps) { step(steps); };
            m_edit = box->lineEdit();
            adopt(box);
            connect(box, &QAbstractSpinBox::editingFinished, this, [this] { commit(); });
        } else {
            m_edit = new QLineEdit;
            adopt(m_edit);
            connect(m_edit, &QLineEdit::editingFinished, this, [this] { commit(); });
        }
        connect(m_edit, &QLineEdit::textEdited, this, [this] { m_isTyping = true; });
    }

    void display(const QString& text, const Offer& offer) override
    {
        m_resolved = offer.resolved;
        m_edit->setPlaceholderText(automaticText({offer.key, onClock(offer.resolved)}));
        // A result that arrives while the user is typing must not wipe out their words.
        if (text == m_shown && m_isTyping)
            return;
        m_shown = text;
        m_isTyping = false;
        if (m_edit->text() != onClock(text)) {
            m_edit->setText(onClock(text));
            m_edit->setCursorPosition(0);
        }
    }

    bool isTyping() const override { return m_isTyping; }
    void stopTyping() override { m_isTyping = false; }

private:
    QString onClock(const QString& text) const
    {
        static const QRegularExpression seconds(R"(^([\d.]+) s$)");
        const RecordingPtr recording = clockedRecording();
        const QRegularExpressionMatch match = seconds.match(text);
        return recording && match.hasMatch() && match.captured(1).toDouble() <= recording->durationS
                   ? recording->timeText(match.captured(1).toDouble())
                   : text;
    }

    /// With decimal points, and with a clock time turned into seconds. Throws a UsageError.
    QString plainText() const
    {
        const QString typed = m_edit->text();
        // The clock is shown only to the millisecond.
        if (typed == onClock(m_shown))
            return m_shown;
        if (setting().appearance.isInstant && typed.contains(':')) {
            const RecordingPtr recording = clockedRecording();
            return durationText(
                recording ? recording->clock.secondsAt(QString(typed).replace(',', '.'), recording->durationS)
                          : Clock().secondsAt(typed, 0));
        }
        return withDecimalPoints(typed, setting().appearance, spoken() == Language::German);
    }

    void commit()
    {
        if (!std::exchange(m_isTyping, false))
            return;
        static const QRegularExpression many(R"(\.\.|, |;)");
        const Appearance& appearance = setting().appearance;
        QString typed;
        try {
            typed = plainText();
        } catch (const UsageError& error) {
            emit refused(error.message().text);
            return;
        }
        if (appearance.editor == Editor::Number && typed.contains(many))
            emit editedToMany(withUnits(typed, m_shown, appearance, true));
        else
            emit edited(withUnits(typed, m_shown, appearance, appearance.editor == Editor::Text));
    }

    void step(int steps)
    {
        m_isTyping = false;
        QString stepped;
        try {
            const Appearance& appearance = setting().appearance;
            stepped = appearance.step(
                m_edit->text().isEmpty() ? m_resolved : withUnits(plainText(), m_shown, appearance, false),
                steps);
        } catch (const UsageError& error) {
            emit refused(error.message().text);
            return;
        }
        emit edited(stepped);
    }

    QLineEdit* m_edit = nullptr;
    QString m_shown;
    QString m_resolved;
    bool m_isTyping = false;
};

} // namespace

Field* createTypedField(const Setting& setting)
{
    return new TypedField(setting);
}

} // namespace fcas
