#include "widgets/help/Gallery.h"

#include "core/series/Series.h"
#include "widgets/base/Fitting.h"
#include "widgets/base/ManualText.h"
#include "widgets/base/PlainText.h"
#include "widgets/export/FigureExport.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QListWidget>

namespace fcas {
namespace {

constexpr QSize pictureSize(232, 139);

struct Glimpse {
    QImage picture;
    QString finding;
};

Glimpse glimpseOf(const Scenario& scenario, Job& job)
{
    const Report report = series::run(scenario, job);
    Figure figure = *report.figures().at(0);
    figure.note.clear();
    return {renderImage({{{figure}}}, {{125, 75}, 9, 96}, job), report.findings.value(0)};
}

} // namespace

Gallery::Gallery(std::span<const Study> studies, QWidget* parent)
    : QDialog(parent), m_list(new QListWidget), m_description(plainLabel())
{
    setWindowTitle(tr("Examples"));
    const int line = fontMetrics().height();
    m_list->setObjectName("gallery");
    m_list->setAccessibleName(tr("Examples"));
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setIconSize(pictureSize);
    m_list->setGridSize(pictureSize + QSize(14, 3 * line + 4));
    QPixmap blank(pictureSize);
    blank.fill(palette().color(QPalette::AlternateBase));
    for (const Study& study : studies) {
        for (const Example& example : study.examples) {
            m_scenarios.push_back(Scenario::ofExample(study, example));
            new QListWidgetItem(blank, study.title + '\n' + example.title, m_list);
        }
        for (const ExampleSet& set : study.exampleSets) {
            m_scenarios.push_back(Scenario::ofExamples(study, set));
            new QListWidgetItem(blank, study.title + '\n' + set.title, m_list);
        }
    }
    m_description->setFixedHeight(5 * line);
    m_description->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_description);
    layout->addWidget(buttons);
    resizeWithinScreen(*this, {4 * m_list->gridSize().width() + 50, 660});

    connect(m_list, &QListWidget::currentRowChanged, this, &Gallery::describeCurrent);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this,
            [this] { emit chosen(m_scenarios.at(static_cast<std::size_t>(m_list->currentRow()))); });
    m_list->setCurrentRow(0);
    illustrate(0);
}

void Gallery::illustrate(int row)
{
    if (row == m_list->count())
        return;
    m_runner.submit(
        [scenario = m_scenarios[static_cast<std::size_t>(row)]](Job& job) { return glimpseOf(scenario, job); },
        [this, row](const Glimpse& glimpse) {
            const QPixmap picture = QPixmap::fromImage(glimpse.picture);
            QIcon icon(picture);
            icon.addPixmap(picture, QIcon::Selected);
            m_list->item(row)->setIcon(icon);
            m_list->item(row)->setToolTip(plainToolTip(glimpse.finding));
            illustrate(row + 1);
        });
}

void Gallery::describeCurrent()
{
    const Study& study = *m_scenarios.at(static_cast<std::size_t>(m_list->currentRow())).study;
    QStringList lines{study.question};
    for (const Paragraph& paragraph : manualSection(study.command, "Source"))
        lines << paragraph.text;
    m_description->setText(lines.join('\n'));
}

} // namespace fcas
