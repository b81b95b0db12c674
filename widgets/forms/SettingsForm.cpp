#include "widgets/forms/SettingsForm.h"

#include "widgets/forms/Field.h"
#include "widgets/report/Notice.h"
#include "widgets/report/PlainText.h"

#include <QFormLayout>
#include <QToolButton>

namespace fcas {

SettingsForm::SettingsForm(Settings settings, const QStringList& keys, QWidget* parent)
    : QWidget(parent), m_settings(std::move(settings)), m_layout(new QFormLayout(this)),
      m_problem(new Notice(Notice::Kind::Error, this))
{
    m_layout->setContentsMargins(keys.isEmpty() ? QMargins(6, 0, 6, 6) : QMargins());
    m_layout->setVerticalSpacing(3);
    m_problem->setObjectName("problem");
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_layout->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_layout->setRowWrapPolicy(QFormLayout::WrapLongRows);
    for (const Setting& setting : m_settings.declared()) {
        if (setting.appearance.editor == Editor::Document || (!keys.isEmpty() && !keys.contains(setting.key)))
            continue;
        const bool startsGroup =
            keys.isEmpty() && (m_entries.empty() || m_entries.back().setting->group != setting.group);
        addEntry(setting, startsGroup         ? addGroup(setting.group)
                          : m_entries.empty() ? Group()
                                              : m_entries.back().group);
    }
    refresh();
}

SettingsForm::Group SettingsForm::addGroup(const QString& title)
{
    const Group group{new QWidget, new QToolButton};
    auto* label = new QLabel(title);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    group.more->setAutoRaise(true);
    group.more->setCheckable(true);
    group.more->setAccessibleName(tr("More settings: %1").arg(title));
    connect(group.more, &QToolButton::toggled, this, &SettingsForm::refresh);

    auto* row = new QHBoxLayout(group.heading);
    row->setContentsMargins(0, 4, 0, 0);
    row->addWidget(label, 1);
    row->addWidget(group.more);
    m_layout->addRow(group.heading);
    return group;
}

void SettingsForm::addEntry(const Setting& setting, Group group)
{
    const Appearance& appearance = setting.appearance;
    QStringList tip{setting.help};
    if (!appearance.range.isEmpty() && appearance.choices.empty())
        tip << tr("From %1.").arg(appearance.range);
    if (!appearance.automatic.isEmpty())
        tip << tr("Left automatic: %1.").arg(appearance.automatic);

    Entry entry{&setting, group, Field::create(setting), nullptr};
    entry.field->setObjectName(setting.key);
    entry.field->setToolTip(plainToolTip(tip.join(' ')));
    if (appearance.editor == Editor::Toggle) {
        m_layout->addRow(entry.field);
    } else {
        entry.label = new QLabel(withoutMnemonics(setting.label));
        entry.label->setBuddy(entry.field);
        entry.label->setToolTip(entry.field->toolTip());
        if (appearance.editor == Editor::Text && !appearance.usualUnit.isEmpty() &&
            appearance.automatic.isEmpty()) {
            // A list with units needs the whole width.
            m_layout->addRow(entry.label);
            m_layout->addRow(entry.field);
        } else {
            m_layout->addRow(entry.label, entry.field);
        }
    }
    connect(entry.field, &Field::edited, this,
            [this, key = setting.key](const QString& text) { edit(key, text); });
    m_entries.push_back(entry);
}

void SettingsForm::edit(const QString& key, const QString& text)
{
    try {
        m_settings = m_settings.with({{key, text}});
    } catch (const UsageError& error) {
        showProblem(error.message());
        m_refusedKey = key;
        return;
    }
    m_refusedKey.clear();
    clearProblem();
    emit changed({{key, text}});
    refresh();
}

void SettingsForm::display(const Settings& settings)
{
    if (!m_refusedKey.isEmpty()) {
        m_refusedKey.clear();
        clearProblem();
    }
    // Only the values are taken, since the fields point into this form's own declaration.
    m_settings = m_settings.withValuesOf(settings);
    refresh();
}

void SettingsForm::setOffers(const std::vector<Offer>& offers)
{
    m_offers = offers;
    refresh();
}

void SettingsForm::refresh()
{
    const auto offerFor = [&](const Entry& entry) {
        const auto offer = std::ranges::find(m_offers, entry.setting->key, &Offer::key);
        return offer != m_offers.end() ? *offer : Offer();
    };
    const auto applies = [&](const Entry& entry) {
        return offerFor(entry).applies || entry.setting->key == m_problemKey;
    };
    const auto setRowShown = [&](QWidget* widget, bool shown) {
        if (widget != nullptr && m_layout->isRowVisible(widget) != shown)
            m_layout->setRowVisible(widget, shown);
    };
    for (const Entry& entry : m_entries) {
        if (entry.setting->key != m_refusedKey)
            entry.field->display(m_settings.text(entry.setting->key), offerFor(entry));
        const QToolButton* more = entry.group.more;
        const bool isShown = applies(entry) && (entry.setting->prominence == Prominence::Common ||
                                                more == nullptr || more->isChecked());
        setRowShown(entry.field, isShown);
        setRowShown(entry.label, isShown);
        if (more == nullptr || (&entry != &m_entries.back() && (&entry + 1)->group.more == more))
            continue;
        const auto inGroup = [&](const Entry& other) { return other.group.more == more && applies(other); };
        setRowShown(entry.group.heading, std::ranges::any_of(m_entries, inGroup));
        entry.group.more->setText(more->isChecked() ? tr("Less") : tr("More…"));
        entry.group.more->setVisible(std::ranges::any_of(m_entries, [&](const Entry& other) {
            return inGroup(other) && other.setting->prominence == Prominence::Folded;
        }));
    }
}

bool SettingsForm::showProblem(const Message& message)
{
    const auto entry =
        std::ranges::find(m_entries, message.settingKey, [](const Entry& each) { return each.setting->key; });
    if (entry == m_entries.end())
        return false;
    m_refusedKey.clear();
    clearProblem();
    m_problemKey = message.settingKey;
    int row = 0;
    m_layout->getWidgetPosition(entry->field, &row, nullptr);
    m_layout->insertRow(row + 1, m_problem);
    m_problem->setMessages({message.text});
    m_layout->setRowVisible(entry->field, true);
    if (entry->group.more != nullptr && entry->setting->prominence == Prominence::Folded)
        entry->group.more->setChecked(true);
    return true;
}

void SettingsForm::clearProblem()
{
    if (m_problemKey.isEmpty() || !m_refusedKey.isEmpty())
        return;
    m_problemKey.clear();
    delete m_layout->takeRow(m_problem).fieldItem;
    m_problem->setMessages({});
}

} // namespace fcas
