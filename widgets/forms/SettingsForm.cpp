#include "widgets/forms/SettingsForm.h"

#include "widgets/base/PlainText.h"
#include "widgets/forms/FormRow.h"
#include "widgets/forms/GroupHeading.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace fcas {

SettingsForm::SettingsForm(Settings settings, FormStyle style, QWidget* parent)
    : QWidget(parent), m_settings(std::move(settings)), m_style(std::move(style)),
      m_problem(new Notice(Notice::Kind::Error, this))
{
    const bool isWhole = m_style.keys.isEmpty();
    const bool isHeaded = isWhole || m_style.keepsHeadings;
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(isWhole ? QMargins(10, 6, 6, 4) : QMargins());
    rows->setSpacing(m_style.mainKeys.isEmpty() ? 3 : 5);
    m_problem->setObjectName("problem");
    // One width for every label, shown or not, so that no field moves sideways as rows come and go.
    const std::optional<int> labelWidth =
        m_style.hasLabelsAbove ? std::nullopt : std::optional(13 * fontMetrics().horizontalAdvance('0'));
    if (!m_style.mainKeys.isEmpty())
        addMainSettings();
    std::optional<QString> title;
    for (const Setting& setting : m_settings.declared()) {
        if (setting.appearance.editor == Editor::Document || m_style.mainKeys.contains(setting.key))
            continue;
        if (const std::optional<QString> last = std::exchange(title, setting.group);
            !last || (isHeaded && last != title))
            m_groups.push_back(isHeaded ? addHeading(setting.group) : Group());
        m_groups.back().rows.push_back(addRow(setting, labelWidth));
    }
    if (isWhole && m_style.canVary) {
        m_hint = plainLabel();
        m_hint->setObjectName("hint");
        m_hint->setForegroundRole(QPalette::PlaceholderText);
        rows->addSpacing(4);
        rows->addWidget(m_hint);
    }
    rows->addStretch(0);
    refresh();
}

void SettingsForm::addMainSettings()
{
    m_search = new QLineEdit;
    m_search->setObjectName("findSetting");
    m_search->setPlaceholderText(tr("Find a setting"));
    m_search->setAccessibleName(tr("Find a setting"));
    m_search->setClearButtonEnabled(true);
    layout()->addWidget(m_search);
    connect(m_search, &QLineEdit::textChanged, this, qOverload<>(&SettingsForm::refresh));
    m_groups.emplace_back();
    for (const QString& key : m_style.mainKeys)
        m_groups.back().rows.push_back(addRow(m_settings.find(key), std::nullopt));
}

SettingsForm::Group SettingsForm::addHeading(const QString& title)
{
    if (m_search != nullptr) {
        auto* heading = new GroupHeading(title);
        connect(heading, &QAbstractButton::toggled, this, qOverload<>(&SettingsForm::refresh));
        layout()->addWidget(heading);
        return {heading, heading};
    }
    auto* more = new QToolButton;
    const Group group{new QWidget, more};
    auto* label = new QLabel(title);
    label->setWordWrap(true);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    group.more->setObjectName("more");
    more->setAutoRaise(true);
    group.more->setCheckable(true);
    group.more->setAccessibleName(tr("More settings: %1").arg(title));
    connect(more, &QToolButton::toggled, this, qOverload<>(&SettingsForm::refresh));

    auto* row = new QHBoxLayout(group.heading);
    row->setContentsMargins(0, 4, 0, 0);
    row->addWidget(label, 1);
    row->addWidget(group.more);
    layout()->addWidget(group.heading);
    return group;
}

FormRow* SettingsForm::addRow(const Setting& setting, std::optional<int> labelWidth)
{
    auto* row = new FormRow(setting, labelWidth, m_style.canVary);
    layout()->addWidget(row);
    connect(row, &FormRow::edited, this, [this, key = setting.key](const QString& text) { edit(key, text); });
    connect(row, &FormRow::varied, this, [this, key = setting.key](const QString& values) {
        endRefusal();
        emit varied({key, values});
        refresh();
    });
    connect(row, &FormRow::refused, this,
            [this, key = setting.key](const QString& reason) { refuse({reason, key}); });
    connect(row, &FormRow::resetWanted, this,
            [this, key = setting.key] { edit(key, m_baseline.value_or(m_settings).text(key)); });
    connect(row, &FormRow::abandoned, this, [this] {
        endRefusal();
        refresh();
    });
    return row;
}

void SettingsForm::edit(const QString& key, const QString& text)
{
    try {
        m_settings = m_settings.with({{key, text}});
    } catch (const UsageError& error) {
        const bool mayBeList =
            m_style.canVary && text.contains(',') && m_settings.find(key).appearance.editor == Editor::Number;
        refuse({error.message().text +
                    (mayBeList ? ' ' + tr("For several values, put a space after each comma.") : QString()),
                key});
        return;
    }
    endRefusal();
    emit changed({{key, text}});
    refresh();
}

void SettingsForm::refuse(const Message& message)
{
    endRefusal();
    if (FormRow* row = rowFor(message.settingKey)) {
        row->setRefused(true);
        showProblem(message);
        m_isRefused = true;
        emit refusalChanged();
    }
}

void SettingsForm::endRefusal()
{
    if (!std::exchange(m_isRefused, false))
        return;
    m_troubled->setRefused(false);
    clearProblem();
    emit refusalChanged();
}

void SettingsForm::display(const Settings& settings, const std::vector<Variation>& varied)
{
    endRefusal();
    m_settings = settings;
    m_varied = varied;
    refresh();
}

void SettingsForm::setBaseline(const Settings& baseline)
{
    m_baseline = baseline;
    refresh();
}

void SettingsForm::setRecording(const RecordingPtr& recording)
{
    for (const Group& group : m_groups) {
        for (FormRow* row : group.rows)
            row->setRecording(recording);
    }
}

void SettingsForm::setOffers(const std::vector<Offer>& offers)
{
    m_offers = offers;
    refresh();
}

bool SettingsForm::matchesSearch(const Setting& setting) const
{
    QStringList words{setting.label, setting.key, setting.alias, setting.group, setting.help};
    for (const Choice& choice : setting.appearance.choices)
        words << choice.label;
    return std::ranges::all_of(
        m_search->text().split(' ', Qt::SkipEmptyParts),
        [all = words.join(' ')](const QString& wanted) { return all.contains(wanted, Qt::CaseInsensitive); });
}

void SettingsForm::refresh()
{
    int inView = 0;
    for (const Group& group : m_groups)
        inView += refresh(group);
    if (m_hint != nullptr)
        m_hint->setText(inView == 0 && m_search != nullptr && !m_search->text().isEmpty()
                            ? tr("No setting that applies here matches that.")
                            : tr("Click … beside a setting to sweep it over several values."));
}

int SettingsForm::refresh(const Group& group)
{
    const bool isSearching = m_search != nullptr && !m_search->text().trimmed().isEmpty();
    int inView = 0;
    int changed = 0;
    bool hasAny = false;
    bool hasFolded = false;
    for (FormRow* row : group.rows) {
        const Setting& setting = row->setting();
        const auto offered = std::ranges::find(m_offers, setting.key, &Offer::key);
        const Offer offer = offered != m_offers.end() ? *offered : Offer();
        const auto variation = std::ranges::find(m_varied, setting.key, &Variation::key);
        const bool isVaried = variation != m_varied.end();
        const bool applies = offer.applies && (m_style.keys.isEmpty() || m_style.keys.contains(setting.key));
        const bool isFolded = group.more != nullptr && m_style.keys.isEmpty() &&
                              (m_search != nullptr || setting.prominence == Prominence::Folded);
        const bool isChanged =
            m_baseline && (isVaried || m_baseline->text(setting.key) != m_settings.text(setting.key));
        const bool isWanted = isSearching ? matchesSearch(setting) : !isFolded || group.more->isChecked();
        row->display(m_settings.text(setting.key), isVaried ? variation->values : QString(), offer);
        row->setChanged(isChanged);
        row->setVisible(isVaried || row == m_troubled || (applies && isWanted));
        inView += row->isHidden() ? 0 : 1;
        changed += isChanged && applies ? 1 : 0;
        hasAny |= (applies && !isSearching) || !row->isHidden();
        hasFolded |= applies && isFolded;
    }
    if (group.more == nullptr)
        return inView;
    group.heading->setVisible(hasAny);
    if (auto* heading = qobject_cast<GroupHeading*>(group.more)) {
        heading->setChangedCount(changed);
    } else {
        group.more->setText(group.more->isChecked() ? tr("Less") : tr("More…"));
        group.more->setVisible(hasFolded);
    }
    return inView;
}

FormRow* SettingsForm::rowFor(const QString& key) const
{
    const QList<FormRow*> rows = findChildren<FormRow*>();
    const auto found = std::ranges::find(rows, key, [](const FormRow* each) { return each->setting().key; });
    return found != rows.end() ? *found : nullptr;
}

bool SettingsForm::showProblem(const Message& message)
{
    FormRow* row = rowFor(message.settingKey);
    if (row == nullptr || m_isRefused)
        return false;
    clearProblem();
    m_troubled = row;
    row->placeBelow(m_problem);
    m_problem->setMessages({message.text});
    for (const Group& group : m_groups) {
        if (group.more != nullptr && (m_search != nullptr || row->setting().prominence == Prominence::Folded) &&
            std::ranges::count(group.rows, row) > 0)
            group.more->setChecked(true);
    }
    refresh();
    return true;
}

void SettingsForm::clearProblem()
{
    if (m_troubled == nullptr || m_isRefused)
        return;
    m_troubled->layout()->removeWidget(m_problem);
    m_troubled = nullptr;
    m_problem->setMessages({});
}

} // namespace fcas
