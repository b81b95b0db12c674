#include "widgets/import/ImportDialog.h"

#include "core/base/Format.h"
#include "core/io/Import.h"
#include "core/series/Values.h"
#include "core/study/EventViews.h"
#include "widgets/base/Fitting.h"
#include "widgets/base/PlainText.h"
#include "widgets/forms/SettingsForm.h"
#include "widgets/plot/FigureView.h"
#include "widgets/report/Notice.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>

namespace fcas {

constexpr std::size_t previewRows = 100'000;

struct ImportDialog::Preview {
    std::vector<Offer> guesses;
    QStringList columnNames;
    std::vector<QStringList> firstRows;
    RecordingPtr recording;
    std::optional<Message> error;
};

ImportDialog::ImportDialog(Source source, const std::optional<Message>& problem, QWidget* parent)
    : QDialog(parent), m_source(std::move(source)), m_problem(problem),
      m_form(new SettingsForm(m_source.import, {.canVary = true})), m_error(new Notice(Notice::Kind::Error)),
      m_warnings(new Notice(Notice::Kind::Warning)), m_summary(plainLabel()), m_rows(new QTableWidget),
      m_frequency(new FigureView), m_power(new FigureView)
{
    setWindowTitle(tr("Import %1").arg(QFileInfo(m_source.paths.value(0)).fileName()));
    resizeWithinScreen(*this, {1060, 660});
    m_rows->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_rows->setTabKeyNavigation(false);
    m_rows->setAccessibleName(tr("The first rows of the file"));
    m_rows->verticalHeader()->hide();
    m_rows->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_rows->horizontalHeader()->setStretchLastSection(true);
    m_rows->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);

    auto* plots = new QHBoxLayout;
    plots->addWidget(m_frequency, 1);
    plots->addWidget(m_power, 1);
    auto* preview = new QVBoxLayout;
    preview->addWidget(m_error);
    preview->addWidget(m_summary);
    preview->addWidget(m_warnings);
    preview->addWidget(m_rows, 1);
    preview->addLayout(plots, 1);
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_form);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFixedWidth(fontMetrics().averageCharWidth() * 54);
    auto* columns = new QHBoxLayout;
    columns->addLayout(preview, 1);
    columns->addWidget(scroll);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    m_open = buttons->button(QDialogButtonBox::Open);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_runner, &JobRunner::failed, this,
            [this](const Message& message) { m_error->setMessages({message.text}); });
    connect(m_form, &SettingsForm::changed, this, [this](const SettingChanges& changes) {
        m_source.import = m_source.import.with(changes);
        m_problem.reset();
        startPreview();
    });
    connect(m_form, &SettingsForm::varied, this, [this](const Variation& variation) {
        std::vector<Variation> varied = m_varied;
        std::erase_if(varied, [&](const Variation& other) { return other.key == variation.key; });
        try {
            if (!variation.values.isEmpty())
                series::valuesOf(varied.emplace_back(variation), m_source.import);
            setVaried(varied);
        } catch (const UsageError& error) {
            m_form->refuse(error.message());
        }
        startPreview();
    });
    startPreview();
}

void ImportDialog::setVaried(const std::vector<Variation>& varied)
{
    m_varied = varied;
    std::erase_if(m_varied, [&](const Variation& variation) { return !m_source.import.has(variation.key); });
    m_form->display(m_source.import, m_varied);
}

void ImportDialog::startPreview()
{
    // This also keeps the Enter that ends an edit from closing the dialog before its effect is seen.
    m_open->setEnabled(false);
    m_runner.submit(
        [source = m_source](Job& job) {
            Reading reading{filesOf(source).value(0), source.import.as<ImportOptions>(), job, previewRows};
            Preview preview;
            try {
                preview.recording = std::make_shared<const Recording>(importRecording(reading));
            } catch (const Error& error) {
                preview.error = error.message();
            }
            preview.guesses = reading.guesses;
            preview.columnNames = reading.columnNames;
            preview.firstRows = reading.firstRows;
            return preview;
        },
        [this](const Preview& preview) { showPreview(preview); });
}

void ImportDialog::showPreview(const Preview& preview)
{
    // A setting is shown if the reader had a use for it, or if the user has set it.
    std::vector<Offer> offers = preview.guesses;
    const Settings defaults = importSettings();
    for (const Setting& setting : defaults.declared()) {
        if (std::ranges::find(offers, setting.key, &Offer::key) == offers.end())
            offers.push_back(
                {setting.key, {}, {}, m_source.import.text(setting.key) != defaults.text(setting.key)});
    }
    const std::optional<Message> error = preview.error ? preview.error : m_problem;
    m_form->clearProblem();
    if (error)
        m_form->showProblem({tr("Set this to settle the problem."), error->settingKey});
    m_form->setOffers(offers);
    m_error->setMessages(error ? QStringList{error->text} : QStringList());
    m_open->setEnabled(!error && !m_form->holdsRefusedText());
    showRows(preview);

    const Recording* recording = preview.recording.get();
    m_summary->setVisible(recording != nullptr);
    m_frequency->setVisible(recording != nullptr && recording->frequencyHz);
    m_power->setVisible(recording != nullptr && recording->powerMw);
    QStringList warnings;
    if (recording != nullptr) {
        const QString text = recording->rows >= previewRows ? tr("The first %1 rows: one every %2, over %3.")
                                                            : tr("%1 rows: one every %2, over %3.");
        m_summary->setText(text.arg(format::count(static_cast<qint64>(recording->rows)),
                                    format::duration(recording->stepS),
                                    format::duration(recording->durationS)));
        const TimeSpan whole{0, recording->durationS};
        if (recording->frequencyHz)
            m_frequency->setFigure(panel(frequencyFigure(*recording, whole)), false);
        if (recording->powerMw)
            m_power->setFigure(panel(Figure{"power",
                                            tr("Power sent out"),
                                            timeAxis(whole),
                                            {tr("Power (MW)")},
                                            {Line{{}, recording->power()}}}),
                               false);
        for (const Message& warning : recordingWarnings(*recording, Uses::FrequencyAndPower))
            warnings << warning.text;
    }
    m_warnings->setMessages(warnings);
}

void ImportDialog::showRows(const Preview& preview)
{
    constexpr qsizetype mostColumns = 60;
    QStringList headings = preview.columnNames.mid(0, mostColumns);
    for (const auto& [key, role] :
         {std::pair{"time", tr("time")}, {"frequency", tr("frequency")}, {"power", tr("power")}}) {
        const auto guess = std::ranges::find(preview.guesses, key, &Offer::key);
        const qsizetype column =
            guess != preview.guesses.end() ? preview.columnNames.indexOf(guess->resolved) : -1;
        if (column >= 0 && column < headings.size())
            headings[column] += '\n' + tr("used as %1").arg(role);
    }
    m_rows->clear();
    m_rows->setColumnCount(static_cast<int>(headings.size()));
    m_rows->setRowCount(static_cast<int>(preview.firstRows.size()));
    m_rows->setHorizontalHeaderLabels(headings);
    for (int row = 0; const QStringList& cells : preview.firstRows) {
        for (int column = 0; column < headings.size(); ++column)
            m_rows->setItem(row, column, new QTableWidgetItem(cells.value(column).left(80)));
        ++row;
    }
    m_rows->resizeColumnsToContents();
}

} // namespace fcas
