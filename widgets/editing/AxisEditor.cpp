#include "widgets/editing/AxisEditor.h"

#include "core/base/Format.h"
#include "core/figures/ClockAxis.h"
#include "core/figures/Editing.h"
#include "widgets/editing/TextBoxes.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace fcas {

AxisEditor::AxisEditor(const QString& name, const QString& title, QWidget* parent)
    : QWidget(parent),
      m_label(lineBox(name + "-label", title,
                      [this](const QString& text) {
                          m_edit.label = text == m_ownLabel ? std::nullopt : std::optional(text);
                          emit edited(m_edit);
                      })),
      m_ends(new QWidget), m_from(lineBox(name + "-from", tr("%1: from").arg(title), {})),
      m_to(lineBox(name + "-to", tr("%1: to").arg(title), {})), m_logarithmic(new QCheckBox(tr("Logarithmic"))),
      m_seconds(new QCheckBox(tr("Seconds from the first sample"))), m_problem(new Notice(Notice::Kind::Error))
{
    m_logarithmic->setObjectName(name + "-logarithmic");
    m_seconds->setObjectName(name + "-seconds");
    m_problem->setObjectName(name + "-problem");
    auto* ends = new QFormLayout(m_ends);
    ends->setContentsMargins({});
    ends->setVerticalSpacing(3);
    ends->addRow(tr("From"), m_from);
    ends->addRow(tr("To"), m_to);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (QWidget* part : std::initializer_list<QWidget*>{m_label, m_ends, m_problem, m_logarithmic, m_seconds})
        layout->addWidget(part);
    for (QLineEdit* end : {m_from, m_to}) {
        end->setToolTip(tr("Leave it empty to fit the data."));
        connect(end, &QLineEdit::editingFinished, this, &AxisEditor::takeRange);
    }
    connect(m_logarithmic, &QCheckBox::clicked, this, [this](bool isOn) {
        m_edit.logarithmic = isOn == m_own.logarithmic ? std::nullopt : std::optional(isOn);
        for (std::optional<double>* end : {&m_edit.least, &m_edit.most})
            *end = isOn && *end <= 0.0 ? std::nullopt : *end;
        emit edited(m_edit);
    });
    connect(m_seconds, &QCheckBox::clicked, this, [this](bool isOn) {
        m_edit.showsSeconds = isOn;
        // A label for the one would be wrong for the other.
        m_edit.label.reset();
        emit edited(m_edit);
    });
}

void AxisEditor::display(const Axis& own, const Axis& shown, Interval range, const AxisEdit& edit)
{
    m_own = own;
    m_shown = shown;
    m_range = range;
    m_edit = edit;
    m_ownLabel = edit.showsSeconds
                     ? own.label
                     : shownLabel(own, {edit.least.value_or(range.least), edit.most.value_or(range.most)});
    showText(m_label, edit.label.value_or(m_ownLabel));
    for (const auto& [box, end, fitted] :
         {std::tuple{m_from, edit.least, range.least}, {m_to, edit.most, range.most}}) {
        showText(box, end ? placeText(shown, *end) : QString());
        box->setPlaceholderText(shown.clock ? placeText(shown, fitted) : format::significant(fitted));
    }
    m_ends->setVisible(own.categories.isEmpty());
    m_logarithmic->setVisible(canBeLogarithmic(own));
    m_logarithmic->setChecked(shown.logarithmic);
    m_seconds->setVisible(own.clock && own.clock->countsFromStart);
    m_seconds->setChecked(edit.showsSeconds);
    m_problem->setMessages({});
}

void AxisEditor::takeRange()
{
    AxisEdit edit = m_edit;
    for (const auto& [box, end] : {std::pair{m_from, &edit.least}, {m_to, &edit.most}}) {
        const QString text = box->text().trimmed();
        // Text that was not touched keeps the digits that it does not show.
        if (*end && text == placeText(m_shown, **end))
            continue;
        *end = placeOn(m_shown, text, m_range.least + m_range.width() / 2);
        if (!*end && !text.isEmpty()) {
            m_problem->setMessages(
                {(m_shown.clock ? tr("%1 is not a time such as %2.") : tr("%1 is not a number such as %2."))
                     .arg(format::quoted(text), box->placeholderText())});
            return;
        }
    }
    const Interval wanted{edit.least.value_or(m_range.least), edit.most.value_or(m_range.most)};
    if (wanted.width() <= 0)
        m_problem->setMessages({tr("The axis must end above where it starts.")});
    else if (m_shown.logarithmic && wanted.least <= 0)
        m_problem->setMessages({tr("A logarithmic axis must start above zero.")});
    else if (m_problem->setMessages({}); edit != m_edit)
        emit edited(edit);
}

} // namespace fcas
