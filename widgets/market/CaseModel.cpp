#include "widgets/market/CaseModel.h"

#include "core/base/Format.h"

#include <QComboBox>

namespace fcas::market {

CaseModel::CaseModel(Case& marketCase, const CaseTable& table, QObject* parent)
    : QAbstractTableModel(parent), m_case(marketCase), m_table(table)
{
}

std::vector<Choice> CaseModel::choicesFor(int column) const
{
    const CaseField& described = field(column);
    std::vector<Choice> choices = described.choices;
    const auto addNames = [&](const auto& items) {
        for (const auto& item : items)
            choices.push_back({item.name, item.name});
    };
    if (described.kind == FieldKind::UnitName)
        addNames(m_case.units);
    else if (described.kind == FieldKind::RegionName)
        addNames(m_case.regions);
    else if (described.kind != FieldKind::Choice)
        return {};
    if (!described.required)
        choices.insert(choices.begin(), {QString(), tr("None")});
    return choices;
}

void CaseModel::around(const std::function<void()>& change)
{
    beginResetModel();
    change();
    endResetModel();
}

int CaseModel::rowCount(const QModelIndex&) const
{
    return static_cast<int>(m_table.rows(m_case));
}

int CaseModel::columnCount(const QModelIndex&) const
{
    return static_cast<int>(std::ranges::count_if(
        m_table.fields, [](const CaseField& each) { return each.kind != FieldKind::Path; }));
}

QVariant CaseModel::data(const QModelIndex& cell, int role) const
{
    const CaseField& described = field(cell.column());
    if (role == Qt::TextAlignmentRole && described.kind == FieldKind::Number)
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    if (described.kind == FieldKind::Toggle ? role != Qt::CheckStateRole
                                            : role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    const QString text = cellText(m_case, described, static_cast<std::size_t>(cell.row()));
    if (described.kind == FieldKind::Toggle)
        return text == "true" ? Qt::Checked : Qt::Unchecked;
    // Keeps a number from running on into the list of points beside it.
    if (role == Qt::DisplayRole && described.kind == FieldKind::Number)
        return text + "   ";
    const auto choice = std::ranges::find(described.choices, text, &Choice::key);
    return role == Qt::DisplayRole && choice != described.choices.end() ? choice->label : text;
}

QVariant CaseModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? field(section).heading : QVariant();
}

Qt::ItemFlags CaseModel::flags(const QModelIndex& cell) const
{
    const bool isToggle = cell.isValid() && field(cell.column()).kind == FieldKind::Toggle;
    return QAbstractTableModel::flags(cell) | (isToggle ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool CaseModel::setData(const QModelIndex& cell, const QVariant& value, int role)
{
    const CaseField& described = field(cell.column());
    const auto row = static_cast<std::size_t>(cell.row());
    const QString before = cellText(m_case, described, row);
    const QString text = role == Qt::CheckStateRole ? (value.toInt() == Qt::Checked ? "true" : "false")
                                                    : value.toString().simplified();
    if (text == before)
        return false;
    try {
        for (std::size_t other = 0; other < m_table.rows(m_case) && described.key == "name"; ++other) {
            if (cellText(m_case, described, other) == text)
                throw InputError(tr("Another row is already called %1.").arg(format::quoted(text)));
        }
        setCellText(m_case, described, row, text);
    } catch (const InputError& error) {
        emit refused(error.message().text);
        return false;
    }
    if (described.key == "name" && !before.isEmpty())
        renameEverywhere(before, text);
    emit dataChanged(cell, cell);
    emit edited();
    return true;
}

void CaseModel::renameEverywhere(const QString& from, const QString& to)
{
    for (const CaseTable& other : caseTables()) {
        // A reference to a unit or a region has the same key as the table that it refers to.
        const auto reference = std::ranges::find(other.fields, m_table.key, &CaseField::key);
        for (std::size_t row = 0; reference != other.fields.end() && row < other.rows(m_case); ++row) {
            if (cellText(m_case, *reference, row) == from)
                setCellText(m_case, *reference, row, to);
        }
    }
}

QWidget* CaseDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                    const QModelIndex& cell) const
{
    const std::vector<Choice> choices = qobject_cast<const CaseModel*>(cell.model())->choicesFor(cell.column());
    if (choices.empty())
        return QStyledItemDelegate::createEditor(parent, option, cell);
    auto* box = new QComboBox(parent);
    for (const Choice& choice : choices)
        box->addItem(choice.label, choice.key);
    // Leaving the list is what commits it, so a pick takes effect at once.
    connect(box, &QComboBox::activated, box, [box] { box->parentWidget()->setFocus(); });
    return box;
}

void CaseDelegate::setEditorData(QWidget* editor, const QModelIndex& cell) const
{
    if (auto* box = qobject_cast<QComboBox*>(editor))
        box->setCurrentIndex(box->findData(cell.data(Qt::EditRole)));
    else
        QStyledItemDelegate::setEditorData(editor, cell);
}

void CaseDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& cell) const
{
    if (const auto* box = qobject_cast<QComboBox*>(editor))
        model->setData(cell, box->currentData());
    else
        QStyledItemDelegate::setModelData(editor, model, cell);
}

} // namespace fcas::market
