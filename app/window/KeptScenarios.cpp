#include "app/window/KeptScenarios.h"

#include "widgets/report/PlainText.h"

#include <QAction>

namespace fcas {

KeptScenarios::KeptScenarios(QWidget* parent) : QListWidget(parent)
{
    setObjectName("scenarios");
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    const auto offer = [this](const QString& text, const QKeySequence& keys, const std::function<void()>& act) {
        addAction(text, keys, this, [this, act] {
            if (currentRow() >= 0)
                act();
        })->setShortcutContext(Qt::WidgetShortcut);
    };
    offer(tr("&Rename"), Qt::Key_F2, [this] { editItem(currentItem()); });
    offer(tr("Move &up"), Qt::CTRL | Qt::Key_Up, [this] { moveCurrent(-1); });
    offer(tr("Move &down"), Qt::CTRL | Qt::Key_Down, [this] { moveCurrent(1); });
    offer(tr("Re&move"), QKeySequence::Delete, [this] {
        m_all.erase(m_all.begin() + currentRow());
        refresh();
    });
    const auto choose = [this](const QListWidgetItem* item) {
        // A click on the tick only pins, so that the result on show can be compared with it.
        if (!std::exchange(m_wasTicked, false))
            emit chosen(Scenario(m_all.at(static_cast<std::size_t>(row(item))).scenario));
    };
    connect(this, &QListWidget::itemPressed, this, [this] { m_wasTicked = false; });
    connect(this, &QListWidget::itemClicked, this, choose);
    connect(this, &QListWidget::itemActivated, this, choose);
    connect(this, &QListWidget::itemChanged, this, &KeptScenarios::accept);
}

void KeptScenarios::setAll(std::vector<SavedScenario> scenarios)
{
    m_all = std::move(scenarios);
    refresh();
}

std::size_t KeptScenarios::keep(const Scenario& scenario)
{
    if (const std::optional<std::size_t> place = placeOf(scenario))
        return *place;
    int number = 1;
    while (isTaken(tr("Scenario %1").arg(number)))
        ++number;
    m_all.push_back({scenario, tr("Scenario %1").arg(number)});
    refresh();
    return m_all.size() - 1;
}

void KeptScenarios::pin(const Scenario& scenario)
{
    setPinned(*scenario.study, keep(scenario));
}

void KeptScenarios::unpin(const Study& study)
{
    setPinned(study, std::nullopt);
}

void KeptScenarios::setPinned(const Study& study, std::optional<std::size_t> place)
{
    for (std::size_t index = 0; index < m_all.size(); ++index) {
        if (m_all[index].scenario.study == &study)
            m_all[index].pinned = index == place;
    }
    refresh();
}

std::optional<Pinned> KeptScenarios::pinnedFor(const Study& study) const
{
    for (const SavedScenario& kept : m_all) {
        if (kept.pinned && kept.scenario.study == &study)
            return Pinned{kept.name, kept.scenario, {}};
    }
    return std::nullopt;
}

std::optional<std::size_t> KeptScenarios::placeOf(const Scenario& scenario) const
{
    const auto found = std::ranges::find(m_all, scenario, &SavedScenario::scenario);
    return found == m_all.end() ? std::nullopt : std::optional<std::size_t>(found - m_all.begin());
}

void KeptScenarios::mark(const Scenario& shown)
{
    const std::optional<std::size_t> place = placeOf(shown);
    setCurrentRow(place ? static_cast<int>(*place) : -1);
}

void KeptScenarios::accept(const QListWidgetItem* item)
{
    const auto place = static_cast<std::size_t>(row(item));
    SavedScenario& kept = m_all.at(place);
    if (const QString name = item->text().simplified(); !name.isEmpty() && !isTaken(name))
        kept.name = name;
    const bool isTicked = item->checkState() == Qt::Checked;
    m_wasTicked = isTicked != kept.pinned;
    if (m_wasTicked)
        setPinned(*kept.scenario.study, isTicked ? std::optional(place) : std::nullopt);
    else
        refresh();
}

void KeptScenarios::moveCurrent(int by)
{
    const int to = std::clamp(currentRow() + by, 0, count() - 1);
    std::iter_swap(m_all.begin() + currentRow(), m_all.begin() + to);
    refresh();
    setCurrentRow(to);
}

bool KeptScenarios::isTaken(const QString& name) const
{
    return std::ranges::count(m_all, name, &SavedScenario::name) > 0;
}

void KeptScenarios::refresh()
{
    {
        // Items are kept where they can be, as one may be in the middle of its own signal.
        const QSignalBlocker quiet(this);
        while (count() > std::ssize(m_all))
            delete takeItem(count() - 1);
        for (int index = 0; const SavedScenario& kept : m_all) {
            QListWidgetItem* entry = index < count() ? item(index) : new QListWidgetItem(this);
            entry->setFlags(entry->flags() | Qt::ItemIsEditable | Qt::ItemIsUserCheckable);
            entry->setText(kept.name);
            entry->setCheckState(kept.pinned ? Qt::Checked : Qt::Unchecked);
            entry->setToolTip(plainToolTip(
                tr("%1. Tick to pin it; right-click to rename or remove it.").arg(kept.scenario.study->title)));
            ++index;
        }
    }
    emit changed();
}

} // namespace fcas
