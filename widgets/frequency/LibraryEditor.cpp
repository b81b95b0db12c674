#include "widgets/frequency/LibraryEditor.h"

#include "core/base/Format.h"
#include "core/studies/frequency/FrequencyStudy.h"
#include "widgets/base/FlowLayout.h"
#include "widgets/base/PlainText.h"
#include "widgets/frequency/EventModel.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace fcas::frequency {

LibraryEditor::LibraryEditor()
    : m_model(new EventModel(this)), m_view(new QTableView), m_count(plainLabel()),
      m_problem(new Notice(Notice::Kind::Error)), m_destinations(new QMenu(this))
{
    m_problem->setObjectName("libraryProblem");
    m_count->setObjectName("libraryCount");
    m_view->setObjectName("libraryEvents");
    m_view->setAccessibleName(tr("Event library"));
    m_view->setModel(m_model);
    m_view->setItemDelegateForColumn(static_cast<int>(EventModel::Field::Category), new CategoryDelegate(this));
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setResizeContentsPrecision(30);
    m_view->horizontalHeader()->setMaximumSectionSize(40 * fontMetrics().averageCharWidth());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_count);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_problem);
    layout->addLayout(makeButtons());

    connect(m_model, &EventModel::changed, this, &LibraryEditor::changed);
    connect(m_model, &EventModel::refused, this,
            [this](const QString& cause) { m_problem->setMessages({cause}); });
    connect(m_view, &QTableView::clicked, this, [this](const QModelIndex& cell) {
        if (cell.column() != static_cast<int>(EventModel::Field::Number))
            emit changed({{"show-event", QString::number(m_model->numberAt(cell.row()))}});
    });
}

QLayout* LibraryEditor::makeButtons()
{
    auto* row = new FlowLayout(nullptr);
    const auto add = [&](const QString& name, const QString& label, const QString& help) {
        auto* button = new QPushButton(label);
        button->setObjectName(name);
        button->setToolTip(help);
        row->addWidget(button);
        return button;
    };
    QPushButton* send =
        add("sendEvents", tr("Send to"), tr("Runs another study on each of the selected events."));
    send->setMenu(m_destinations);
    QPushButton* categorise =
        add("categoriseEvents", tr("Categorise as"), tr("Gives all the selected events one category."));
    categorise->setMenu(makeCategoryMenu());
    QPushButton* cut =
        add("cutOutEvents", tr("Cut out as CSV…"), tr("Writes a file for each of the selected events."));
    connect(cut, &QPushButton::clicked, this, &LibraryEditor::cutOutsWanted);
    m_forEvents = {send, categorise, cut};
    m_untick = add("untickEvents", tr("Clear the ticks"), tr("Selects all the events that are listed."));
    connect(m_untick, &QPushButton::clicked, this, [this] { emit changed({{"events", {}}}); });
    connect(add("openLibrary", tr("Open…"), tr("Takes the names, categories, sizes and notes from a file.")),
            &QPushButton::clicked, this, &LibraryEditor::openFile);
    connect(add("saveLibrary", tr("Save…"),
                tr("Saves the names, categories, sizes and notes. A saved study holds them too.")),
            &QPushButton::clicked, this,
            [this] { emit saveWanted({{}, "library.toml", [text = m_library] { return text.toUtf8(); }}); });
    return row;
}

QMenu* LibraryEditor::makeCategoryMenu()
{
    auto* menu = new QMenu(this);
    for (const EventCategory category : allOf<EventCategory>()) {
        menu->addAction(labelOf(category), this,
                        [this, category] {
                            std::vector<int> rows;
                            for (int row = 0; row < m_model->rowCount({}); ++row) {
                                if (m_picked.empty() ||
                                    std::ranges::count(m_picked, m_model->numberAt(row)) > 0)
                                    rows.push_back(row);
                            }
                            m_model->categorise(rows, category);
                        })
            ->setObjectName("category-" + keyOf(category));
    }
    return menu;
}

void LibraryEditor::openFile()
{
    auto* dialog = new QFileDialog(this, tr("Open an event library"), {}, tr("Event libraries (*.toml)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, &LibraryEditor::openWanted);
    dialog->open();
}

void LibraryEditor::display(const Settings& settings)
{
    const auto& own = settings.as<FrequencySettings>();
    m_library = own.library;
    m_picked = own.picked.value_or(std::vector<qint64>());
    m_untick->setVisible(!m_picked.empty());
    m_problem->setMessages({});
}

void LibraryEditor::displayResult(const Report& report)
{
    const auto* contents = std::any_cast<LibraryContents>(&report.digest);
    m_model->setEvents(contents != nullptr ? contents->assessment : nullptr, m_picked);
    m_view->resizeColumnsToContents();
    const int name = static_cast<int>(EventModel::Field::Name);
    m_view->setColumnWidth(name, std::max(m_view->columnWidth(name), 16 * fontMetrics().averageCharWidth()));
    const std::size_t selected = contents != nullptr ? contents->assessment->selected.size() : 0;
    for (QWidget* button : m_forEvents)
        button->setEnabled(selected > 0);
    m_destinations->clear();
    if (contents == nullptr) {
        m_count->setText(tr("The events are listed here once a single run has a result."));
        return;
    }
    for (const Link& link : contents->destinations)
        m_destinations->addAction(withoutMnemonics(link.label), this, [this, link] { emit linkFollowed(link); })
            ->setObjectName("sendTo-" + link.command);
    m_count->setText((m_picked.empty() ? tr("Selected: %1 of %2 events, which is all that the settings list. "
                                            "Tick some to select only those. "
                                            "Double-click a name, category, size or note to edit it.")
                                       : tr("Selected: %1 of %2 events."))
                         .arg(format::count(static_cast<qint64>(selected)),
                              format::count(std::ssize(contents->assessment->events))));
}

} // namespace fcas::frequency
