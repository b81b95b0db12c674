#include "widgets/fleet/FleetEditor.h"

#include "core/base/Format.h"
#include "core/studies/fleet/groups/FleetEditing.h"
#include "core/studies/fleet/groups/FleetFile.h"
#include "widgets/base/FlowLayout.h"
#include "widgets/fleet/GroupModel.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace fcas::fleet {
namespace {

/// So many columns are on show even while no group fills them.
constexpr int usualColumns = 8;

} // namespace

FleetEditor::FleetEditor()
    : m_model(new GroupModel(this)), m_view(new QTableView),
      m_hint(new QLabel(
          tr("All sites are now of one kind, which the settings describe. To study several kinds of "
             "device, add a group for each, paste a table from a spreadsheet, or start from the example."))),
      m_name(new QLineEdit), m_invented(new QCheckBox(tr("Label it as invented"))),
      m_allColumns(new QCheckBox(tr("Show all columns"))), m_problem(new Notice(Notice::Kind::Error))
{
    m_hint->setWordWrap(true);
    m_hint->setAlignment(Qt::AlignCenter);
    m_problem->setObjectName("fleetProblem");
    m_view->setObjectName("fleetGroups");
    m_view->setAccessibleName(tr("Groups of the fleet"));
    m_view->setModel(m_model);
    m_view->setItemDelegate(new GroupDelegate(this));
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->installEventFilter(this);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_view->horizontalHeader()->setStretchLastSection(true);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(makeHeading());
    layout->addWidget(m_view, 1);
    layout->addWidget(m_hint, 1);
    layout->addWidget(m_problem);
    layout->addLayout(makeButtons());

    connect(m_model, &GroupModel::edited, this, &FleetEditor::send);
    connect(m_model, &GroupModel::refused, this,
            [this](const QString& cause) { m_problem->setMessages({cause}); });
    connect(&m_runner, &JobRunner::failed, this,
            [this](const Message& message) { m_problem->setMessages({message.text}); });
    refresh();
}

QLayout* FleetEditor::makeHeading()
{
    m_name->setObjectName("fleetName");
    m_name->setPlaceholderText(tr("Name of the fleet"));
    m_name->setAccessibleName(m_name->placeholderText());
    m_invented->setToolTip(tr("Every figure then says that the fleet is invented."));
    m_allColumns->setObjectName("allColumns");
    m_allColumns->setToolTip(
        tr("A group can have its own value of any setting of a site, its meter or its field conditions."));
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->text().simplified() != m_model->fleet().name)
            edit([this](FleetTable& fleet) { fleet.name = m_name->text().simplified(); });
    });
    connect(m_invented, &QCheckBox::clicked, this,
            [this](bool isOn) { edit([isOn](FleetTable& fleet) { fleet.invented = isOn; }); });
    connect(m_allColumns, &QCheckBox::toggled, this, &FleetEditor::refresh);
    auto* row = new QHBoxLayout;
    row->addWidget(m_name, 1);
    row->addWidget(m_invented);
    row->addWidget(m_allColumns);
    m_forGroups = {m_name, m_invented, m_allColumns, m_view};
    return row;
}

QLayout* FleetEditor::makeButtons()
{
    auto* row = new FlowLayout(nullptr);
    const auto add = [&](const QString& name, const QString& label, const QString& help,
                         const std::function<void()>& act) {
        QPushButton* button = addButton(name, label, help, act);
        row->addWidget(button);
        return button;
    };
    const auto currentRow = [this] {
        return static_cast<std::size_t>(std::max(0, m_view->currentIndex().row()));
    };
    add("addGroup", tr("Add a group"), tr("The other groups make room for its share."), [this] {
        edit(addGroup);
        m_view->setCurrentIndex(m_model->index(m_model->rowCount({}) - 1, 0));
        m_view->setFocus();
    });
    m_forGroups.push_back(
        add("removeGroup", tr("Remove the group"),
            tr("Removes the selected group. The others take over its share."),
            [this, currentRow] { edit([&](FleetTable& fleet) { removeGroup(fleet, currentRow()); }); }));
    m_scale = add("scaleShares", tr("Scale the shares to 100%"), tr("Keeps their proportions."),
                  [this] { edit(scaleShares); });
    m_example = add("exampleFleet", tr("Start from the example"),
                    tr("An invented fleet of batteries and water heaters."),
                    [this] { emit changed({{"fleet", exampleFleet()}}); });
    add("pasteGroups", tr("Paste"),
        tr("Pastes cells from a spreadsheet. Under headings such as Group, Share or Sites, and\nRating (kW), "
           "they replace the whole table."),
        [this] { paste(); });
    m_forGroups.push_back(add("copyGroups", tr("Copy all"),
                              tr("Copies this table with its headings, for a spreadsheet."),
                              [this] { QGuiApplication::clipboard()->setText(copied(m_model->fleet())); }));
    m_forGroups.push_back(add("takeProfile", tr("Measured profile…"),
                              tr("The selected group replays the response in a recording of one device."),
                              [this] { measure(Measured::Profile); }));
    m_forGroups.push_back(
        add("takeController", tr("Fitted controller…"),
            tr("The selected group takes the controller that fits a recording of one device."),
            [this] { measure(Measured::Controller); }));
    add("openFleet", tr("Open…"), tr("Opens a fleet file."), [this] {
        chooseFile(tr("Open a fleet"), tr("Fleet files (*.toml)"),
                   [this](const QString& path) { emit openWanted(path); });
    });
    m_forGroups.push_back(
        add("saveFleet", tr("Save…"), tr("Saves the table as a fleet file. A saved study holds it too."),
            [this] { emit saveWanted({{}, "fleet.toml", [text = m_text] { return text.toUtf8(); }}); }));
    return row;
}

QPushButton* FleetEditor::addButton(const QString& name, const QString& label, const QString& help,
                                    const std::function<void()>& act)
{
    auto* button = new QPushButton(label);
    button->setObjectName(name);
    button->setToolTip(help);
    connect(button, &QPushButton::clicked, this, act);
    return button;
}

void FleetEditor::display(const Settings& settings)
{
    if (std::exchange(m_text, settings.text("fleet")) == settings.text("fleet"))
        return;
    m_runner.cancel();
    m_problem->setMessages({});
    try {
        showFleet(parseFleet(m_text, tr("The fleet"), Shares::AsTheyStand));
    } catch (const InputError& error) {
        showFleet({});
        m_problem->setMessages({error.message().text});
    }
}

void FleetEditor::showFleet(const FleetTable& fleet)
{
    const QModelIndex current = m_view->currentIndex();
    m_model->setFleet(fleet);
    m_view->setCurrentIndex(m_model->index(std::min(std::max(0, current.row()), m_model->rowCount({}) - 1),
                                           std::max(0, current.column())));
    refresh();
}

void FleetEditor::refresh()
{
    const FleetTable& fleet = m_model->fleet();
    const bool hasGroups = !fleet.groups.empty();
    for (QWidget* widget : m_forGroups)
        widget->setVisible(hasGroups);
    m_hint->setVisible(!hasGroups);
    m_example->setVisible(!hasGroups);
    m_scale->setVisible(hasGroups && !fleet.addsUp());
    m_name->setText(fleet.name);
    m_invented->setChecked(fleet.invented);
    for (int column = usualColumns; column < m_model->columnCount({}); ++column)
        m_view->setColumnHidden(column, !m_allColumns->isChecked() && !m_model->isInUse(column));
    m_view->resizeColumnsToContents();
}

void FleetEditor::edit(const std::function<void(FleetTable&)>& change)
{
    FleetTable fleet = m_model->fleet();
    try {
        change(fleet);
    } catch (const Error& error) {
        m_problem->setMessages({tr("Nothing was changed. %1").arg(error.message().text)});
        return;
    }
    showFleet(fleet.groups.empty() ? FleetTable() : fleet);
    send();
}

void FleetEditor::send()
{
    m_problem->setMessages({});
    m_text = toToml(m_model->fleet());
    refresh();
    emit changed({{"fleet", m_text}});
}

bool FleetEditor::eventFilter(QObject*, QEvent* event)
{
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool isPaste = key != nullptr && key->matches(QKeySequence::Paste);
    if (!isPaste && (key == nullptr || !key->matches(QKeySequence::Delete)))
        return false;
    // This comes ahead of the window's own shortcuts.
    event->accept();
    if (event->type() == QEvent::KeyPress)
        isPaste ? paste() : clearCells();
    return true;
}

void FleetEditor::paste()
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    const QModelIndex corner =
        selection.isEmpty() ? m_view->currentIndex() : QModelIndex(selection.first().topLeft());
    CellPlace place{static_cast<std::size_t>(std::max(0, corner.row())), {}};
    for (int column = std::max(0, corner.column()); column < m_model->columnCount({}); ++column) {
        if (!m_view->isColumnHidden(column))
            place.keys << m_model->setting(column).key;
    }
    // The spreadsheet is on this computer, and so writes numbers its way.
    edit([&](FleetTable& fleet) {
        fleet =
            pasted(fleet, place, QGuiApplication::clipboard()->text(), QLocale::system().decimalPoint() == ",");
    });
}

void FleetEditor::clearCells()
{
    edit([this](FleetTable& fleet) {
        for (const QModelIndex& cell : m_view->selectionModel()->selectedIndexes()) {
            if (const QString key = m_model->setting(cell.column()).key; key != "name" && key != "share")
                typeInto(fleet, static_cast<std::size_t>(cell.row()), key, {}, false);
        }
    });
}

void FleetEditor::chooseFile(const QString& caption, const QString& filter,
                             const std::function<void(const QString&)>& use)
{
    auto* dialog = new QFileDialog(this, caption, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, use);
    dialog->open();
}

void FleetEditor::measure(Measured what)
{
    const DeviceGroup& chosen =
        m_model->fleet().groups.at(static_cast<std::size_t>(std::max(0, m_view->currentIndex().row())));
    const QString name = chosen.name;
    const std::optional<double> ratingMw = GroupColumns().settingsOf(chosen, {}).ratingMw;
    const auto take = [this, name](const SettingChanges& measured) {
        edit([&](FleetTable& fleet) {
            if (const auto group = std::ranges::find(fleet.groups, name, &DeviceGroup::name);
                group != fleet.groups.end())
                takeMeasured(*group, measured);
        });
    };
    chooseFile(tr("A recording of one device of the group %1").arg(format::quoted(name)), {},
               [this, what, take, ratingMw](const QString& path) {
                   m_runner.submit([=](Job& job) { return measureSite(what, path, ratingMw, job); }, take);
               });
}

} // namespace fcas::fleet
