#include "widgets/frequency/EventModel.h"

#include "core/base/Format.h"

#include <QComboBox>

namespace fcas::frequency {
namespace {

EventCategory categoryLabelled(const QString& label)
{
    const Names<EventCategory> names = namesOf(EventCategory());
    const auto found = std::ranges::find(names, label, &Named<EventCategory>::label);
    return found != names.end() ? found->value : codec::oneOf<EventCategory>().parse(label);
}

} // namespace

void EventModel::setEvents(std::shared_ptr<const Assessment> assessment, const std::vector<qint64>& picked)
{
    // The same rows keep their selection, and any cell that is being edited.
    const bool areSameRows = m_assessment && assessment && m_assessment->surveyed == assessment->surveyed &&
                             m_assessment->listed == assessment->listed;
    if (!areSameRows)
        beginResetModel();
    m_assessment = std::move(assessment);
    m_picked = {picked.begin(), picked.end()};
    m_places.clear();
    m_library = m_assessment ? m_assessment->library : EventLibrary();
    for (const JudgedEvent& event :
         m_assessment ? std::span(m_assessment->events) : std::span<const JudgedEvent>()) {
        if (event.place)
            m_places[event.number] = *event.place;
    }
    if (!areSameRows)
        endResetModel();
    else if (rowCount({}) > 0)
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
}

const JudgedEvent& EventModel::eventAt(int row) const
{
    return m_assessment->events[m_assessment->listed.at(static_cast<std::size_t>(row))];
}

int EventModel::rowCount(const QModelIndex&) const
{
    return m_assessment ? static_cast<int>(m_assessment->listed.size()) : 0;
}

int EventModel::columnCount(const QModelIndex&) const
{
    return static_cast<int>(Field::Notes) + 1;
}

QString EventModel::textOf(int row, Field field) const
{
    const JudgedEvent& event = eventAt(row);
    const auto place = m_places.find(event.number);
    const LibraryEntry& entry = place != m_places.end() ? m_library[place->second] : event.entry;
    switch (field) {
    case Field::Number:
        return QString::number(event.number);
    case Field::Start:
        return m_assessment->facts().timeText(event.measured->startS);
    case Field::Extreme:
        return format::fixed(event.measured->extremeHz, 3);
    case Field::Outside:
        return format::fixed(event.measured->timeOutsideS(), 1);
    case Field::Name:
        return entry.name;
    case Field::Category:
        return labelOf(entry.category);
    case Field::Size:
        return entry.sizeMw ? format::trimmed(*entry.sizeMw) : QString();
    case Field::Verdict:
        return outcomeText(event);
    case Field::Notes:
        break;
    }
    return entry.notes;
}

QVariant EventModel::data(const QModelIndex& cell, int role) const
{
    const auto field = static_cast<Field>(cell.column());
    if (role == Qt::CheckStateRole && field == Field::Number)
        return m_picked.contains(numberAt(cell.row())) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::TextAlignmentRole &&
        (field == Field::Extreme || field == Field::Outside || field == Field::Size))
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return role == Qt::DisplayRole || role == Qt::EditRole ? textOf(cell.row(), field) : QVariant();
}

QVariant EventModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Event"),    tr("Start"),     tr("Extreme (Hz)"), tr("Outside (s)"), tr("Name"),
                       tr("Category"), tr("Size (MW)"), tr("Verdict"),      tr("Notes")}
        .value(section);
}

Qt::ItemFlags EventModel::flags(const QModelIndex& cell) const
{
    const auto field = static_cast<Field>(cell.column());
    return QAbstractTableModel::flags(cell) |
           (field == Field::Number                            ? Qt::ItemIsUserCheckable
            : field >= Field::Name && field != Field::Verdict ? Qt::ItemIsEditable
                                                              : Qt::NoItemFlags);
}

LibraryEntry& EventModel::entryOf(int row)
{
    const JudgedEvent& event = eventAt(row);
    const auto [place, isNew] = m_places.try_emplace(event.number, m_library.size());
    // Its extreme lies within it whatever the band is.
    if (isNew)
        m_library.push_back({WrittenTime::parse(m_assessment->facts().timeText(event.measured->extremeS))});
    return m_library[place->second];
}

void EventModel::tick(int row, bool isTicked)
{
    if (isTicked)
        m_picked.insert(numberAt(row));
    else
        m_picked.erase(numberAt(row));
    QStringList numbers;
    for (const qint64 number : m_picked)
        numbers << QString::number(number);
    emit dataChanged(index(row, 0), index(row, 0));
    emit changed({{"events", numbers.join(',')}});
}

void EventModel::categorise(const std::vector<int>& rows, EventCategory category)
{
    for (const int row : rows)
        entryOf(row).category = category;
    emit changed({{"library", toToml(m_library)}});
}

bool EventModel::setData(const QModelIndex& cell, const QVariant& value, int role)
{
    if (role == Qt::CheckStateRole) {
        tick(cell.row(), value == Qt::Checked);
        return true;
    }
    const auto field = static_cast<Field>(cell.column());
    const QString text = value.toString().simplified();
    if (text == textOf(cell.row(), field).simplified())
        return false;
    LibraryEntry& entry = entryOf(cell.row());
    try {
        if (field == Field::Size)
            entry.sizeMw = codec::optionalOf(codec::number("MW", {0.001, largestLossMw, 10}), {}).parse(text);
        else if (field == Field::Category)
            entry.category = categoryLabelled(text);
        else
            (field == Field::Name ? entry.name : entry.notes) = text;
    } catch (const UsageError& error) {
        emit refused(error.message().text);
        return false;
    }
    emit dataChanged(cell, cell);
    emit changed({{"library", toToml(m_library)}});
    return true;
}

QWidget* CategoryDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex&) const
{
    auto* list = new QComboBox(parent);
    for (const EventCategory category : allOf<EventCategory>())
        list->addItem(labelOf(category));
    connect(list, &QComboBox::activated, this, &CategoryDelegate::commit);
    return list;
}

void CategoryDelegate::commit()
{
    emit commitData(qobject_cast<QWidget*>(sender()));
}

} // namespace fcas::frequency
