#include "app/window/Navigator.h"

#include "core/studies/Studies.h"
#include "widgets/forms/SettingsForm.h"
#include "widgets/report/PlainText.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace fcas {

Navigator::Navigator(QListWidget* scenarios, QWidget* parent)
    : QWidget(parent), m_studies(new QListWidget), m_inputs(new QListWidget), m_scenarios(scenarios),
      m_columns(new SettingsForm(importSettings(), {"frequency", "power"})),
      m_import(new QPushButton(tr("Import settings…")))
{
    m_studies->setObjectName("studies");
    m_inputs->setObjectName("inputs");
    m_columns->setObjectName("columns");
    m_import->setObjectName("import");
    qobject_cast<QFormLayout*>(m_columns->layout())->setRowWrapPolicy(QFormLayout::WrapAllRows);
    for (const Study& study : allStudies())
        (new QListWidgetItem(study.title, m_studies))->setToolTip(plainToolTip(study.question));
    m_studies->setFixedHeight(m_studies->count() * (m_studies->sizeHintForRow(0) + 4) + 6);
    m_studies->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_inputs->setTextElideMode(Qt::ElideMiddle);
    m_inputs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 2, 6);
    for (const auto& [title, list] :
         {std::pair{tr("Studies"), m_studies}, {tr("Inputs"), m_inputs}, {tr("Scenarios"), m_scenarios}}) {
        auto* heading = new QLabel(title);
        QFont bold;
        bold.setBold(true);
        heading->setFont(bold);
        list->setAccessibleName(title);
        list->setSpacing(2);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        layout->addWidget(heading);
        layout->addWidget(list);
        m_scenarioHeading = heading;
    }
    auto* open = new QPushButton(tr("Open a file…"));
    open->setToolTip(tr("Files and folders can also be dropped onto the window."));
    layout->addWidget(m_columns);
    layout->addWidget(m_import);
    layout->addWidget(open);

    connect(m_studies, &QListWidget::currentRowChanged, this,
            [this](int row) { emit studyChosen(allStudies().at(static_cast<std::size_t>(row))); });
    connect(m_inputs, &QListWidget::currentRowChanged, this, &Navigator::chooseInput);
    connect(m_columns, &SettingsForm::changed, this, &Navigator::importChanged);
    connect(m_import, &QPushButton::clicked, this, &Navigator::importDialogRequested);
    connect(open, &QPushButton::clicked, this, &Navigator::openRequested);
}

void Navigator::display(const StudySession& session, const std::vector<LoadedSourcePtr>& opened)
{
    const Scenario& scenario = session.scenario();
    const LoadedSourcePtr& current = session.loaded();
    const QSignalBlocker quietStudies(m_studies);
    const QSignalBlocker quietInputs(m_inputs);
    std::vector<LoadedSourcePtr> usable = opened;
    std::erase_if(usable,
                  [&](const LoadedSourcePtr& source) { return !scenario.study->accepts(source->inputs); });
    if (m_study != scenario.study || m_opened != usable || m_ownTitle != session.ownTitle()) {
        m_ownTitle = session.ownTitle();
        m_study = scenario.study;
        m_opened = usable;
        m_inputs->clear();
        QFont italic;
        italic.setItalic(true);
        for (const Example& example : m_study->examples) {
            auto* item = new QListWidgetItem(example.title, m_inputs);
            item->setFont(italic);
            item->setToolTip(plainToolTip(tr("Synthetic example: %1").arg(example.title)));
        }
        if (!m_ownTitle.isEmpty())
            m_inputs->addItem(m_ownTitle);
        for (const LoadedSourcePtr& source : m_opened)
            (new QListWidgetItem(source->title, m_inputs))
                ->setToolTip(plainToolTip(source->source.paths.mid(0, 10).join('\n')));
    }
    m_studies->setCurrentRow(static_cast<int>(m_study - allStudies().data()));
    const auto position =
        std::ranges::find_if(m_opened, [&](const LoadedSourcePtr& source) { return session.isUsing(*source); });
    const auto row = scenario.source.example != nullptr ? scenario.source.example - m_study->examples.data()
                     : position != m_opened.end() || !m_ownTitle.isEmpty()
                         ? std::ssize(m_study->examples) + (position - m_opened.begin())
                         : -1;
    m_inputs->setCurrentRow(static_cast<int>(row));

    m_scenarios->setVisible(m_scenarios->count() > 0);
    m_scenarioHeading->setVisible(m_scenarios->count() > 0);

    const bool isFile = current && !scenario.source.paths.isEmpty();
    m_import->setVisible(!scenario.source.paths.isEmpty());
    m_columns->setVisible(isFile && !current->guesses.empty());
    if (isFile) {
        m_columns->display(scenario.source.import);
        m_columns->setOffers(current->guesses);
    }
}

void Navigator::chooseInput(int row)
{
    const auto index = static_cast<std::size_t>(row);
    if (index < m_study->examples.size())
        emit exampleChosen(m_study->examples[index]);
    else if (row >= 0 && !m_ownTitle.isEmpty())
        emit ownInputChosen();
    else if (row >= 0)
        emit sourceChosen(LoadedSourcePtr(m_opened[index - m_study->examples.size()]));
}

} // namespace fcas
