#include "widgets/fleet/GroupModel.h"

#include "core/base/Language.h"
#include "core/studies/fleet/groups/FleetEditing.h"

#include <QComboBox>
#include <QGuiApplication>
#include <QPalette>

namespace fcas::fleet {
namespace {

std::vector<Choice> choicesOf(const Setting& setting)
{
    if (setting.appearance.editor == Editor::Toggle)
        return {{"on", GroupModel::tr("Yes")}, {"off", GroupModel::tr("No")}};
    return setting.appearance.editor == Editor::OneOf ? setting.appearance.choices : std::vector<Choice>();
}

QString blankText(const Setting& setting)
{
    return setting.key == "interval" ? GroupModel::tr("not fixed") : GroupModel::tr("from settings");
}

QString shownText(const Setting& setting, const QString& text)
{
    if (setting.key == "profile")
        return GroupModel::tr("%1 points").arg(text.count(':'));
    const std::vector<Choice> choices = choicesOf(setting);
    const auto choice = std::ranges::find(choices, text, &Choice::key);
    return choice != choices.end() ? choice->label : text;
}

} // namespace

void GroupModel::setFleet(const FleetTable& fleet)
{
    beginResetModel();
    m_fleet = fleet;
    endResetModel();
}

bool GroupModel::isInUse(int column) const
{
    return std::ranges::any_of(m_fleet.groups,
                               [&](const DeviceGroup& group) { return group.sets(setting(column).key); });
}

int GroupModel::rowCount(const QModelIndex&) const
{
    return static_cast<int>(m_fleet.groups.size());
}

int GroupModel::columnCount(const QModelIndex&) const
{
    return static_cast<int>(m_columns.all().size());
}

QVariant GroupModel::data(const QModelIndex& cell, int role) const
{
    const Setting& column = setting(cell.column());
    const QString text = m_columns.text(m_fleet.groups[static_cast<std::size_t>(cell.row())], column.key);
    switch (role) {
    case Qt::DisplayRole:
        return text.isEmpty() ? blankText(column) : shownText(column, text);
    case Qt::EditRole:
        return choicesOf(column).empty() ? text : data(cell, Qt::DisplayRole);
    case Qt::ForegroundRole:
        return text.isEmpty() ? QGuiApplication::palette().brush(QPalette::PlaceholderText) : QVariant();
    default:
        return {};
    }
}

QVariant GroupModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    return role == Qt::DisplayRole   ? setting(section).label
           : role == Qt::ToolTipRole ? setting(section).help
                                     : QVariant();
}

Qt::ItemFlags GroupModel::flags(const QModelIndex& cell) const
{
    return QAbstractTableModel::flags(cell) | Qt::ItemIsEditable;
}

bool GroupModel::setData(const QModelIndex& cell, const QVariant& value, int)
{
    const Setting& column = setting(cell.column());
    if (value == data(cell, Qt::EditRole))
        return false;
    const bool isBlank = cell.column() > 0 && value == blankText(column);
    try {
        typeInto(m_fleet, static_cast<std::size_t>(cell.row()), column.key,
                 isBlank ? QString() : value.toString(), spoken() == Language::German);
    } catch (const Error& error) {
        emit refused(tr("%1: %2").arg(column.label, error.message().text));
        return false;
    }
    emit dataChanged(cell, cell);
    emit edited();
    return true;
}

QWidget* GroupDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                     const QModelIndex& cell) const
{
    const Setting& column = qobject_cast<const GroupModel*>(cell.model())->setting(cell.column());
    if (choicesOf(column).empty())
        return QStyledItemDelegate::createEditor(parent, option, cell);
    auto* list = new QComboBox(parent);
    list->addItem(blankText(column));
    for (const Choice& choice : choicesOf(column))
        list->addItem(choice.label);
    // The pick is committed when the list loses the focus.
    connect(list, &QComboBox::activated, parent, qOverload<>(&QWidget::setFocus));
    return list;
}

} // namespace fcas::fleet
