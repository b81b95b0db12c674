#include "widgets/market/CaseEditor.h"

#include "core/io/Import.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/Profile.h"
#include "core/studies/market/day/Assumptions.h"
#include "core/studies/market/editing/Paste.h"
#include "core/studies/market/editing/Rewrite.h"
#include "widgets/market/CaseModel.h"
#include "widgets/market/ProfileEditor.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>

namespace fcas::market {
namespace {

CellPlace placeOf(const QModelIndex& cell)
{
    return {static_cast<std::size_t>(std::max(0, cell.row())),
            static_cast<std::size_t>(std::max(0, cell.column()))};
}

} // namespace

CaseEditor::CaseEditor()
    : m_tabs(new QTabBar), m_view(new QTableView), m_profile(new ProfileEditor),
      m_problem(new Notice(Notice::Kind::Error)),
      m_add(addButton("addRow", tr("Add a row"), &CaseEditor::addRow)),
      m_remove(addButton("removeRow", tr("Remove the row"), &CaseEditor::removeRow)),
      m_take(addButton("takeProfile", tr("Profile from a recording…"), &CaseEditor::takeProfile))
{
    for (const CaseTable& table : caseTables())
        m_tabs->addTab(table.title);
    m_tabs->setExpanding(false);
    m_tabs->setDocumentMode(true);
    m_tabs->setAccessibleName(tr("Tables of the case"));
    m_problem->setObjectName("caseProblem");
    m_view->setItemDelegate(new CaseDelegate(this));
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->installEventFilter(this);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_view->horizontalHeader()->setMaximumSectionSize(40 * fontMetrics().averageCharWidth());
    m_view->horizontalHeader()->setResizeContentsPrecision(30);

    auto* middle = new QHBoxLayout;
    middle->addWidget(m_view, 2);
    middle->addWidget(m_profile, 1);
    auto* buttons = new QHBoxLayout;
    QPushButton* pasteButton = addButton("pasteCells", tr("Paste"), &CaseEditor::paste);
    pasteButton->setToolTip(
        tr("Pastes cells from a spreadsheet. Under a row of headings, each row goes to the row of its\n"
           "name or is added. Bands may be in columns headed MW 1, Price 1, MW 2 and so on, and\n"
           "profiles in columns headed Time 1, Output 1 and so on."));
    QPushButton* copyButton = addButton("copyTable", tr("Copy all"), &CaseEditor::copyTable);
    copyButton->setToolTip(tr("Copies this table with its headings, for a spreadsheet."));
    for (QPushButton* button : {m_add, m_remove, copyButton, pasteButton, m_take})
        buttons->addWidget(button);
    buttons->addStretch();
    buttons->addWidget(addButton("saveCase", tr("Save the case…"), &CaseEditor::save));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_tabs);
    layout->addLayout(middle, 1);
    layout->addWidget(m_problem);
    layout->addLayout(buttons);

    connect(m_profile, &ProfileEditor::edited, this, [this](const Pairs& profile) {
        setProfile(m_case.responses[static_cast<std::size_t>(m_view->currentIndex().row())].name, profile);
    });
    connect(m_tabs, &QTabBar::currentChanged, this, &CaseEditor::showTable);
    connect(&m_runner, &JobRunner::failed, this,
            [this](const Message& message) { m_problem->setMessages({message.text}); });
    offerTables();
}

/// With real offers, the case holds only what is assumed and added.
void CaseEditor::offerTables()
{
    const QStringList hidden =
        m_isDay ? QStringList{"system", "region", "mandatory", "load_shed"} : QStringList{"plant"};
    for (int index = 0; const CaseTable& table : caseTables())
        m_tabs->setTabVisible(index++, !hidden.contains(table.key));
    m_tabs->setCurrentIndex(
        static_cast<int>(std::ranges::find(caseTables(), m_isDay ? "plant" : "response", &CaseTable::key) -
                         caseTables().begin()));
}

QPushButton* CaseEditor::addButton(const QString& name, const QString& label, void (CaseEditor::*action)())
{
    auto* button = new QPushButton(label);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, action);
    return button;
}

void CaseEditor::display(const Settings& settings)
{
    const bool isDay = settings.as<MarketSettings>().isDay();
    m_text = isDay && settings.text("case").isEmpty() ? usualAssumptions() : settings.text("case");
    if (std::exchange(m_isDay, isDay) != isDay)
        offerTables();
    if (isVisible())
        reload();
}

void CaseEditor::showEvent(QShowEvent*)
{
    reload();
}

void CaseEditor::reload()
{
    if (std::exchange(m_loadedText, m_text) == m_text)
        return;
    m_runner.cancel();
    m_problem->setMessages({});
    try {
        const Case loaded = parseCase(m_text.toUtf8(), tr("The case"), Checks::Values);
        const QModelIndex current = m_view->currentIndex();
        m_model->around([&] { m_case = loaded; });
        m_view->setCurrentIndex(m_model->index(std::max(current.row(), 0), std::max(current.column(), 0)));
        m_view->resizeColumnsToContents();
        refreshSelection();
    } catch (const InputError& error) {
        m_problem->setMessages({error.message().text});
    }
}

void CaseEditor::showTable(int index)
{
    const CaseTable& table = caseTables()[static_cast<std::size_t>(index)];
    const std::unique_ptr<CaseModel> previous(m_model);
    const std::unique_ptr<QItemSelectionModel> previousSelection(m_view->selectionModel());
    m_model = new CaseModel(m_case, table, this);
    m_view->setModel(m_model);
    m_view->setAccessibleName(table.title);
    m_view->resizeColumnsToContents();
    m_view->setCurrentIndex(m_model->index(0, 0));
    connect(m_model, &CaseModel::edited, this, &CaseEditor::send);
    connect(m_model, &CaseModel::refused, this,
            [this](const QString& cause) { m_problem->setMessages({cause}); });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &CaseEditor::refreshSelection);
    refreshSelection();
}

void CaseEditor::refreshSelection()
{
    const int row = m_view->currentIndex().row();
    const bool isList = static_cast<bool>(m_model->table().append);
    const bool isResponse = m_model->table().key == "response" && row >= 0;
    m_add->setEnabled(isList);
    m_remove->setEnabled(isList && row >= 0);
    m_take->setVisible(isResponse);
    m_profile->setVisible(isResponse);
    if (!isResponse)
        return;
    const Response& response = m_case.responses[static_cast<std::size_t>(row)];
    m_profile->display(response.name, response.profile);
}

void CaseEditor::send()
{
    m_problem->setMessages({});
    m_loadedText = QString::fromUtf8(rewritten(m_loadedText.toUtf8(), m_case));
    refreshSelection();
    emit changed({{"case", m_loadedText}});
}

/// A new row is valid and changes nothing, so that the result stays while it is filled in.
void CaseEditor::addRow()
{
    const CaseTable& table = m_model->table();
    const std::size_t row = table.rows(m_case);
    m_model->around([&] {
        table.append(m_case);
        if (table.key == "response")
            m_case.responses.back().profile = {{0, 0}, {1, 1}};
        if (table.key == "contingency")
            m_case.contingencies.back() = {.sizeMw = 0, .band = BandPreset::Generation};
    });
    const auto name = std::ranges::find(table.fields, "name", &CaseField::key);
    for (std::size_t number = row + 1; name != table.fields.end() && cellText(m_case, *name, row).isEmpty();
         ++number) {
        const QString wanted = tr("New %1").arg(number);
        if (m_model->match(m_model->index(0, 0), Qt::EditRole, wanted, 1, Qt::MatchExactly).isEmpty())
            setCellText(m_case, *name, row, wanted);
    }
    m_view->setCurrentIndex(m_model->index(static_cast<int>(row), 0));
    m_view->setFocus();
    send();
}

void CaseEditor::removeRow()
{
    const int row = m_view->currentIndex().row();
    m_model->around([&] { m_model->table().remove(m_case, static_cast<std::size_t>(row)); });
    m_view->setCurrentIndex(m_model->index(std::min(row, m_model->rowCount({}) - 1), 0));
    send();
}

bool CaseEditor::eventFilter(QObject*, QEvent* event)
{
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr || !(key->matches(QKeySequence::Paste) || key->matches(QKeySequence::Copy)))
        return false;
    // Accepting them ahead of the window's own shortcuts too.
    event->accept();
    if (event->type() == QEvent::KeyPress)
        key->matches(QKeySequence::Paste) ? paste() : copyCells();
    return true;
}

void CaseEditor::paste()
{
    const QItemSelection selection = m_view->selectionModel()->selection();
    const QModelIndex from =
        selection.isEmpty() ? m_view->currentIndex() : QModelIndex(selection.first().topLeft());
    // The spreadsheet is on this computer, and so writes numbers its way.
    const DecimalMark usualMark =
        QLocale::system().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
    try {
        Case edited =
            pasted(m_case, m_model->table(), placeOf(from), QGuiApplication::clipboard()->text(), usualMark);
        const int rowsBefore = m_model->rowCount({});
        m_model->around([&] { m_case = std::move(edited); });
        m_view->setCurrentIndex(
            m_model->index(m_model->rowCount({}) > rowsBefore ? m_model->rowCount({}) - 1 : from.row(),
                           std::max(0, from.column())));
        m_view->resizeColumnsToContents();
        send();
    } catch (const InputError& error) {
        m_problem->setMessages({tr("Nothing was pasted. %1").arg(error.message().text)});
    }
}

void CaseEditor::copyCells()
{
    if (const QItemSelection selection = m_view->selectionModel()->selection(); !selection.isEmpty())
        QGuiApplication::clipboard()->setText(copied(m_case, m_model->table(),
                                                     placeOf(selection.first().topLeft()),
                                                     placeOf(selection.first().bottomRight()), false));
}

void CaseEditor::copyTable()
{
    const CellPlace last{m_model->table().rows(m_case), static_cast<std::size_t>(m_model->columnCount({}) - 1)};
    QGuiApplication::clipboard()->setText(copied(m_case, m_model->table(), {}, last, true));
}

void CaseEditor::setProfile(const QString& offer, const Pairs& profile)
{
    const auto response = std::ranges::find(m_case.responses, offer, &Response::name);
    if (response == m_case.responses.end())
        return;
    response->profile = profile;
    m_view->viewport()->update();
    send();
}

void CaseEditor::takeProfile()
{
    const QString offer = m_case.responses[static_cast<std::size_t>(m_view->currentIndex().row())].name;
    const auto take = [this, offer](const Pairs& profile) { setProfile(offer, profile); };
    auto* dialog = new QFileDialog(this, tr("Profile from a recording"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this, take](const QString& path) {
        m_runner.submit([path](Job& job) { return profileFrom(importRecording(path, {}, job)); }, take);
    });
    dialog->open();
}

void CaseEditor::save()
{
    emit saveWanted({{}, "case.toml", [text = m_text] { return text.toUtf8(); }});
}

} // namespace fcas::market
