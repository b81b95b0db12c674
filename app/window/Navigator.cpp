#include "app/window/Navigator.h"

#include "app/window/SideList.h"
#include "core/studies/Studies.h"
#include "widgets/base/Look.h"
#include "widgets/base/PlainText.h"
#include "widgets/forms/SettingsForm.h"

#include <QAction>
#include <QBoxLayout>
#include <QListWidget>
#include <QScrollBar>
#include <QToolButton>

namespace fcas {
namespace {

QStringList columnKeys()
{
    const Settings options = importSettings();
    return {options.playing(Role::FrequencyColumn)->key, options.playing(Role::PowerColumn)->key};
}

} // namespace

Navigator::Navigator(QListWidget* scenarios, QWidget* parent)
    : QWidget(parent), m_studies(new QListWidget), m_inputs(new QListWidget), m_scenarios(scenarios),
      m_columns(new SettingsForm(importSettings(), {columnKeys(), true, true})),
      m_import(linkButton("import", tr("Import settings…")))
{
    m_studies->setObjectName("studies");
    m_inputs->setObjectName("inputs");
    m_columns->setObjectName("columns");
    m_columns->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_inputs->setTextElideMode(Qt::ElideMiddle);
    m_inputs->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_inputs->setResizeMode(QListView::Adjust);
    m_inputs->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_inputs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);

    for (const auto& [title, list] :
         {std::pair{tr("Studies"), m_studies}, {tr("Inputs"), m_inputs}, {tr("Scenarios"), m_scenarios}}) {
        list->setAccessibleName(title);
        list->setMinimumHeight(2 * fontMetrics().height());
        styleAsSideList(*list);
    }
    listStudies();
    offerRenaming();
    QToolButton* add = linkButton("addInput", tr("+ Add a file"));
    m_scenarioHeading = sideHeading(tr("Scenarios"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 4, 6);
    layout->setSpacing(2);
    layout->addWidget(m_studies, 100);
    layout->addWidget(sideHeading(tr("Inputs")));
    layout->addWidget(m_inputs, 40);
    layout->addWidget(add, 0, Qt::AlignLeft);
    layout->addWidget(m_scenarioHeading);
    layout->addWidget(m_scenarios, 30);
    layout->addWidget(m_columns);
    layout->addWidget(m_import, 0, Qt::AlignLeft);

    connect(add, &QToolButton::clicked, this, &Navigator::openRequested);
    connect(m_studies, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (const Study* study = item != nullptr ? findStudy(item->data(Qt::UserRole).toString()) : nullptr)
            emit studyChosen(*study);
    });
    connect(m_inputs, &QListWidget::itemSelectionChanged, this, &Navigator::chooseInputs);
    // The list of scenarios takes its room from the inputs, which must not hide the one that is chosen.
    connect(
        m_inputs->verticalScrollBar(), &QScrollBar::rangeChanged, this,
        [this] { m_inputs->scrollTo(m_inputs->currentIndex()); }, Qt::QueuedConnection);

    connect(m_import, &QToolButton::clicked, this, &Navigator::importDialogRequested);
}

void Navigator::listStudies()
{
    for (const Purpose purpose : allOf<Purpose>()) {
        (new QListWidgetItem(labelOf(purpose), m_studies))->setFlags(Qt::NoItemFlags);
        for (const Study& study : allStudies()) {
            if (study.purpose != purpose)
                continue;
            auto* item = new QListWidgetItem(study.title, m_studies);
            item->setData(Qt::UserRole, study.command);
            item->setToolTip(plainToolTip(study.question));
        }
    }
    m_studies->setMaximumHeight(m_studies->count() * m_studies->sizeHintForRow(0) + 2);
    m_studies->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    setMinimumWidth(m_studies->sizeHintForColumn(0) + 36);
}

void Navigator::offerRenaming()
{
    m_inputs->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_inputs->setEditTriggers(QAbstractItemView::DoubleClicked);
    QAction* rename = m_inputs->addAction(tr("&Rename"), Qt::Key_F2, this,
                                          [this] { m_inputs->editItem(m_inputs->currentItem()); });
    rename->setObjectName("renameInput");
    rename->setShortcutContext(Qt::WidgetShortcut);
    connect(m_inputs, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        for (std::size_t listed = 0; listed < m_listed.size(); ++listed) {
            if (itemOf(listed) == item)
                emit inputRenamed(Source(m_listed[listed]), item->text().simplified());
        }
    });
}

void Navigator::listInputs(const Document& document)
{
    const Study& study = *document.page().scenario.study;
    static const Settings unread = importSettings();
    std::vector<Source> sources;
    for (const Example& example : study.examples)
        sources.push_back({&example, {}, unread});
    const std::vector<Source> own =
        study.takes == Takes::NoRecording ? document.page().handedInputs() : document.inputs;
    sources.insert(sources.end(), own.begin(), own.end());
    const bool isSameList =
        std::exchange(m_study, &study) == &study && std::ranges::equal(sources, m_listed, &Source::isSameInput);
    m_listed = std::move(sources);
    if (!isSameList)
        refillInputs(study);
    // Two files that differ only in their extension keep it.
    QHash<QString, int> uses;
    for (const Source& source : m_listed)
        ++uses[source.shortTitle()];
    for (std::size_t listed = 0; const Source& source : m_listed)
        itemOf(listed++)->setText(uses[source.shortTitle()] > 1 ? source.title() : source.shortTitle());
}

void Navigator::refillInputs(const Study& study)
{
    m_inputs->clear();
    // Measuring every row of a long list would hold up the window.
    const bool isLong = m_listed.size() > 100;
    m_inputs->setUniformItemSizes(isLong);
    m_inputs->setWordWrap(!isLong);
    QFont italic;
    italic.setItalic(true);
    const QString hint = tr("Hold Ctrl or Shift to choose several, and see them side by side.");
    for (const Source& source : m_listed) {
        auto* item = new QListWidgetItem(source.title(), m_inputs);
        const QString detail = source.example != nullptr ? tr("Example: %1").arg(source.title())
                               : source.paths.isEmpty()  ? source.title()
                                                         : source.paths.mid(0, 10).join('\n');
        item->setToolTip(plainToolTip(detail + '\n' + hint));
        if (source.example != nullptr)
            item->setFont(italic);
        else
            item->setFlags(item->flags() | Qt::ItemIsEditable);
    }
    for (auto row = static_cast<int>(study.examples.size()); const ExampleSet& set : study.exampleSets) {
        auto* item = new QListWidgetItem(set.title);
        m_inputs->insertItem(row++, item);
        item->setToolTip(plainToolTip(tr("Example: %1").arg(set.title)));
        item->setFont(italic);
    }
}

/// The rows of the example sets come between the examples and the user's own inputs.
QListWidgetItem* Navigator::itemOf(std::size_t listed) const
{
    return m_inputs->item(
        static_cast<int>(listed + (listed < m_study->examples.size() ? 0 : m_study->exampleSets.size())));
}

QListWidgetItem* Navigator::itemOfSet(std::size_t set) const
{
    return m_inputs->item(static_cast<int>(m_study->examples.size() + set));
}

void Navigator::display(const Document& document, const LoadedSourcePtr& loaded)
{
    const Scenario& scenario = document.page().scenario;
    const QSignalBlocker quietStudies(m_studies);
    const QSignalBlocker quietInputs(m_inputs);
    m_studies->setCurrentItem(m_studies->findItems(scenario.study->title, Qt::MatchExactly).last());
    listInputs(document);
    const std::vector<ScenarioInput> inputs = scenario.inputs();
    for (std::size_t row = 0; const Source& source : m_listed) {
        QListWidgetItem* item = itemOf(row++);
        const bool isChosen = std::ranges::any_of(
            inputs, [&](const ScenarioInput& input) { return input.source.isSameInput(source); });
        if (isChosen && inputs.size() == 1 && m_inputs->currentItem() != item)
            m_inputs->setCurrentItem(item, QItemSelectionModel::NoUpdate);
        if (item->isSelected() != isChosen)
            item->setSelected(isChosen);
    }
    for (std::size_t set = 0; set < m_study->exampleSets.size(); ++set)
        itemOfSet(set)->setSelected(false);

    const QListWidgetItem* current = m_inputs->currentItem();
    m_inputs->actions().front()->setEnabled(current != nullptr &&
                                            current->flags().testFlag(Qt::ItemIsEditable));
    m_scenarios->setVisible(!document.kept.empty());
    m_scenarioHeading->setVisible(!document.kept.empty());

    const bool isFile = !scenario.source.paths.isEmpty();
    m_import->setVisible(isFile);
    m_columns->setVisible(isFile);
    std::vector<Variation> varied = scenario.varied;
    std::erase_if(varied, [&](const Variation& variation) { return scenario.settings.has(variation.key); });
    m_columns->display(scenario.source.import, varied);
    if (loaded)
        m_columns->setOffers(loaded->guesses);
}

void Navigator::chooseInputs()
{
    std::vector<Source> chosen;
    for (std::size_t row = 0; const Source& source : m_listed) {
        if (itemOf(row++)->isSelected())
            chosen.push_back(source);
    }
    // A set's row stands for its members.
    for (std::size_t row = 0; const ExampleSet& set : m_study->exampleSets) {
        if (!itemOfSet(row++)->isSelected())
            continue;
        chosen.clear();
        for (const ScenarioInput& member : Scenario::ofExamples(*m_study, set).inputs())
            chosen.push_back(member.source);
    }
    emit inputsChosen(chosen);
}

} // namespace fcas
