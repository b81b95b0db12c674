#include "widgets/forms/FormRow.h"

#include "core/study/Variation.h"
#include "widgets/base/Look.h"
#include "widgets/base/PlainText.h"
#include "widgets/forms/Field.h"

#include <QAction>
#include <QGridLayout>
#include <QKeyEvent>
#include <QToolButton>

namespace fcas {
namespace {

QString toolTipOf(const Setting& setting)
{
    const Appearance& appearance = setting.appearance;
    QStringList tip{setting.help};
    if (!appearance.range.isEmpty() && appearance.choices.empty())
        tip << FormRow::tr("From %1.").arg(appearance.range);
    if (appearance.isInstant)
        tip << FormRow::tr("If the recording has a clock, you can also type a time such as 19:03:12.");
    if (!appearance.automatic.isEmpty())
        tip << FormRow::tr("Left automatic: %1.").arg(appearance.automatic);
    return plainToolTip(tip.join(' '));
}

/// Something to start from: every choice, or the present value and two steps on. Empty if there is no such
/// thing.
QString firstValues(const Setting& setting, const QString& text, const Offer& offer)
{
    const Appearance& appearance = setting.appearance;
    if (appearance.editor == Editor::Toggle || appearance.editor == Editor::Offered ||
        !appearance.choices.empty())
        return "all";
    if (setting.role == Role::Seed)
        return "1..10";
    if (!appearance.step)
        return appearance.measure ? text : QString();
    try {
        const QString from = text.isEmpty() ? offer.resolved : text;
        const bool isAtTop = appearance.step(from, 1) == appearance.step(from, 2);
        QStringList values;
        for (const int presses : {0, 1, 2})
            values << appearance.step(from, isAtTop ? presses - 2 : presses);
        return joinValues(values);
    } catch (const UsageError&) {
        return {};
    }
}

} // namespace

FormRow::FormRow(const Setting& setting, std::optional<int> labelWidth, bool canVary)
    : m_setting(setting), m_layout(new QGridLayout(this)), m_field(Field::create(setting)),
      m_label(new QLabel(withoutMnemonics(setting.label)))
{
    const Appearance& appearance = setting.appearance;
    const bool isList =
        appearance.editor == Editor::Text && !appearance.usualUnit.isEmpty() && appearance.automatic.isEmpty();
    m_isWide = !labelWidth || isList || appearance.editor == Editor::Toggle;
    m_layout->setContentsMargins({});
    m_layout->setHorizontalSpacing(2);
    m_layout->setVerticalSpacing(2);
    m_layout->setColumnStretch(1, 1);
    m_field->setObjectName(setting.key);
    m_field->setToolTip(toolTipOf(setting));
    place(m_field);
    connect(m_field, &Field::edited, this, &FormRow::edited);
    connect(m_field, &Field::refused, this, &FormRow::refused);
    connect(m_field, &Field::editedToMany, this, canVary ? &FormRow::varied : &FormRow::edited);

    // A tick box carries its own label, until it gives way to the field for values.
    m_label->setObjectName("label");
    m_label->setBuddy(m_field);
    m_label->setToolTip(m_field->toolTip());
    m_label->setWordWrap(true);
    m_layout->addWidget(m_label, 0, 0, 1, m_isWide ? 2 : 1);
    if (!m_isWide)
        m_label->setFixedWidth(*labelWidth);
    if (appearance.editor == Editor::Toggle)
        m_label->hide();
    if (canVary)
        addVaryButton();
}

void FormRow::addVaryButton()
{
    m_vary = new QToolButton;
    m_vary->setObjectName("vary-" + m_setting.key);
    m_vary->setText("…");
    m_vary->setAutoRaise(true);
    m_vary->setCheckable(true);
    m_vary->setFixedWidth(fontMetrics().horizontalAdvance("…") + 6);
    m_vary->setFocusPolicy(Qt::NoFocus);
    m_vary->setAccessibleName(tr("Sweep %1").arg(m_setting.label));
    m_vary->setToolTip(plainToolTip(tr("Sweep this setting, with one run for each value (Ctrl+M).")));
    m_layout->addWidget(m_vary, m_isWide ? 1 : 0, 2);
    connect(m_vary, &QToolButton::clicked, this, &FormRow::toggleVarying);
    addAction({}, QKeySequence(tr("Ctrl+M")), m_vary, &QToolButton::click)
        ->setShortcutContext(Qt::WidgetWithChildrenShortcut);
}

void FormRow::place(Field* field)
{
    m_layout->addWidget(field, m_isWide ? 1 : 0, m_isWide ? 0 : 1, 1, m_isWide ? 2 : 1);
    field->focusProxy()->installEventFilter(this);
}

void FormRow::setChanged(bool changed)
{
    if (changed == (m_reset != nullptr && !m_reset->isHidden()))
        return;
    if (changed && m_reset == nullptr) {
        m_reset = linkButton("reset-" + m_setting.key, QString(QChar(0x21BA)));
        m_reset->setAccessibleName(tr("Reset %1").arg(m_setting.label));
        m_reset->setToolTip(plainToolTip(tr("You have changed this setting. Click to reset it.")));
        // It must not make the row any taller, or the fields below would move.
        m_reset->setFixedSize(m_vary != nullptr ? m_vary->width() : fontMetrics().height(),
                              fontMetrics().height());
        const bool isToggle = m_setting.appearance.editor == Editor::Toggle;
        m_layout->addWidget(m_reset, isToggle ? 1 : 0, isToggle ? 3 : 2);
        connect(m_reset, &QToolButton::clicked, this, &FormRow::resetWanted);
    }
    if (m_reset != nullptr)
        m_reset->setVisible(changed);
    for (QLabel* label : m_field->findChildren<QLabel*>() + QList{m_label})
        label->setForegroundRole(changed ? QPalette::Link : QPalette::WindowText);
}

void FormRow::setRecording(const RecordingPtr& recording)
{
    m_field->setRecording(recording);
}

void FormRow::placeBelow(QWidget* notice)
{
    m_layout->addWidget(notice, 2, 0, 1, 3);
}

void FormRow::showValues(bool shown)
{
    if (shown && m_values == nullptr) {
        m_values = Field::createForValues(m_setting);
        m_values->setObjectName("values-" + m_setting.key);
        m_values->setToolTip(plainToolTip(tr("The values to run: a list such as 1, 2, 5, or a range with its "
                                             "number of points, such as 0..500/11.")));
        m_values->hide();
        place(m_values);
        connect(m_values, &Field::refused, this, &FormRow::refused);
        setTabOrder(m_field, m_values);
        connect(m_values, &Field::edited, this, [this](const QString& values) {
            m_isAwaitingValues = false;
            emit varied(values.trimmed());
        });
    }
    if (m_values == nullptr || m_values->isVisibleTo(this) == shown)
        return;
    const bool hadFocus = (shown ? m_field : m_values)->hasFocus();
    (shown ? m_values : m_field)->show();
    if (hadFocus)
        (shown ? m_values : m_field)->setFocus();
    (shown ? m_field : m_values)->hide();
    m_vary->setChecked(shown);
    m_label->setVisible(shown || m_setting.appearance.editor != Editor::Toggle);
}

void FormRow::toggleVarying(bool on)
{
    const QString values = on ? firstValues(m_setting, m_text, m_offer) : QString();
    m_isAwaitingValues = on && values.isEmpty();
    emit varied(values);
    if (m_vary->isChecked() && m_values != nullptr)
        m_values->setFocus();
}

void FormRow::display(const QString& text, const QString& values, const Offer& offer)
{
    m_text = text;
    m_offer = offer;
    if (m_vary != nullptr && !m_isRefused)
        showValues(!values.isEmpty() || m_isAwaitingValues);
    if (m_vary != nullptr)
        m_vary->setChecked(m_field->isHidden());
    if (m_isRefused)
        return;
    m_field->display(text, offer);
    if (m_values != nullptr)
        m_values->display(values, offer);
}

/// A text box would keep Undo and Redo for itself. It may have them only for words that were never accepted.
bool FormRow::eventFilter(QObject*, QEvent* event)
{
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    // On Linux a text field would take Ctrl+U from the menu, and erase the setting.
    if (key != nullptr && key->matches(QKeySequence::DeleteCompleteLine)) {
        event->ignore();
        return true;
    }
    if (key == nullptr || (!key->matches(QKeySequence::Undo) && !key->matches(QKeySequence::Redo)))
        return false;
    Field* shown = m_field->isHidden() ? m_values : m_field;
    const bool isOwn = key->matches(QKeySequence::Undo) && (m_isRefused || shown->isTyping());
    event->setAccepted(isOwn);
    if (isOwn && event->type() == QEvent::KeyPress) {
        shown->stopTyping();
        emit abandoned();
    }
    return true;
}

} // namespace fcas
