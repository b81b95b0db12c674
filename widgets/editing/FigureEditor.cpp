#include "widgets/editing/FigureEditor.h"

#include "core/study/Extents.h"
#include "widgets/base/PlainText.h"
#include "widgets/editing/AxisEditor.h"
#include "widgets/editing/TextBoxes.h"
#include "widgets/forms/ElidingComboBox.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace fcas {
namespace {

constexpr std::size_t mostSeries = 40;

QPushButton* button(const QString& name, const QString& label)
{
    auto* made = new QPushButton(label);
    made->setObjectName(name);
    return made;
}

void addRow(QBoxLayout& into, QWidget* first, QWidget* second)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(first);
    layout->addWidget(second);
    into.addWidget(row);
}

template <class Enum>
QComboBox* choiceBox(const QString& name, const QString& spoken, const std::function<void(Enum)>& take)
{
    auto* box = new ElidingComboBox;
    box->setObjectName(name);
    box->setAccessibleName(spoken);
    for (const Enum value : allOf<Enum>())
        box->addItem(labelOf(value));
    QObject::connect(box, &QComboBox::activated, box,
                     [take](int index) { take(allOf<Enum>().at(static_cast<std::size_t>(index))); });
    return box;
}

} // namespace

FigureEditor::FigureEditor(QWidget* parent)
    : QScrollArea(parent), m_layout(new QVBoxLayout),
      m_title(
          paragraphBox("title", tr("Title"), 2,
                       [this](const QString& text) { takeWords(m_edit.title, text, m_ownTitle, "title"); })),
      m_x(new AxisEditor("x", tr("Horizontal axis"))), m_y(new AxisEditor("y", tr("Vertical axis"))),
      m_note(paragraphBox("note", tr("Note"), 3,
                          [this](const QString& text) { takeWords(m_edit.note, text, m_ownNote, "note"); })),
      m_footer(
          paragraphBox("footer", tr("Footer"), 3,
                       [this](const QString& text) { takeWords(m_edit.footer, text, m_ownFooter, "footer"); })),
      m_marks(plainLabel()), m_waiting(plainLabel())
{
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* body = new QWidget;
    body->setLayout(m_layout);
    m_layout->setContentsMargins(6, 6, 4, 4);
    m_layout->setSpacing(3);

    QPushButton* reset = button("resetFigure", tr("Undo all edits"));
    QPushButton* done = button("doneEditing", tr("Back to the settings"));
    m_layout->addWidget(done);
    m_layout->addWidget(reset);
    connect(reset, &QPushButton::clicked, this, [this] { emit edited({m_edit.figure}, {}); });
    connect(done, &QPushButton::clicked, this, &FigureEditor::closed);
    m_waiting->setText(tr("Edits that you made for another column, event, unit or run wait for its return."));
    m_layout->addWidget(m_waiting);
    addHeading(tr("Title"));
    m_layout->addWidget(m_title);
    for (const auto& [title, editor, axis] :
         {std::tuple{tr("Horizontal axis"), m_x, &m_edit.x}, {tr("Vertical axis"), m_y, &m_edit.y}}) {
        addHeading(title);
        m_layout->addWidget(editor);
        connect(editor, &AxisEditor::edited, this, [this, own = axis](const AxisEdit& edit) {
            const bool isTyping = std::exchange(*own, edit).label != edit.label;
            emit edited(m_edit, isTyping ? "label" : "");
        });
    }
    addLegendFields();
    addCalloutFields();
    addHeading(tr("Note"));
    m_layout->addWidget(m_note);
    addHeading(tr("Footer"));
    m_layout->addWidget(m_footer);
    m_marks->setObjectName("marks");
    m_marks->setForegroundRole(QPalette::PlaceholderText);
    m_layout->addWidget(m_marks);
    m_layout->addStretch(1);
    setWidget(body);
}

void FigureEditor::addHeading(const QString& title)
{
    auto* label = new QLabel(title);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    label->setContentsMargins(0, 4, 0, 0);
    m_layout->addWidget(label);
}

void FigureEditor::addLegendFields()
{
    addHeading(tr("Legend and series"));
    m_legend = new ElidingComboBox;
    m_legend->setObjectName("legend");
    m_legend->setAccessibleName(tr("Place of the legend"));
    for (const LegendPlace place : allOf<LegendPlace>())
        m_legend->addItem(labelOf(place));
    connect(m_legend, &QComboBox::activated, this, [this](int index) {
        m_edit.legend = allOf<LegendPlace>().at(static_cast<std::size_t>(index));
        emit edited(m_edit, {});
    });
    m_layout->addWidget(m_legend);
    m_layout->addLayout(m_seriesLayout = new QVBoxLayout);
}

void FigureEditor::addCalloutFields()
{
    addHeading(tr("Notes with arrows"));
    m_layout->addLayout(m_calloutLayout = new QVBoxLayout);
    QPushButton* add = button("addArrow", tr("Add a note with an arrow"));
    m_layout->addWidget(add);
    m_layout->addWidget(m_hint = plainLabel());
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    connect(add, &QPushButton::clicked, this, [this] {
        m_hint->setText(tr("Now click the point in the figure."));
        m_hint->show();
        emit pointingWanted();
    });
}

void FigureEditor::takeWords(std::optional<QString>& into, const QString& text, const QString& own,
                             const QString& field)
{
    into = text == own ? std::nullopt : std::optional(text);
    emit edited(m_edit, field);
}

SeriesEdit& FigureEditor::seriesEdit(std::size_t place)
{
    const auto found = std::ranges::find(m_edit.series, m_series[place].key, &SeriesEdit::series);
    return found != m_edit.series.end()
               ? *found
               : m_edit.series.emplace_back(SeriesEdit{m_series[place].key, static_cast<int>(place)});
}

void FigureEditor::display(const Figure& figure, const Report& report, const FigureEdit& edit, bool othersWait)
{
    m_waiting->setVisible(othersWait);
    m_edit = edit;
    m_ownTitle = figure.title;
    m_ownNote = figure.note;
    m_ownFooter = report.source;
    m_series = seriesOf(figure);
    m_series.resize(std::min(m_series.size(), mostSeries));
    showText(m_title, edit.title.value_or(m_ownTitle));
    showText(m_note, edit.note.value_or(m_ownNote));
    showText(m_footer, edit.footer.value_or(m_ownFooter));
    const QString marks = (marksOf(figure) << report.marks.value_or(report.source)).join(' ').trimmed();
    m_marks->setText(tr("This always stays: %1").arg(marks));
    m_marks->setVisible(!marks.isEmpty());

    // The ranges on offer are those that an empty field would give.
    FigureEdit unranged = edit;
    unranged.y.least = unranged.y.most = std::nullopt;
    const Figure fittedY = fcas::edited(figure, unranged, {});
    unranged.x.least = unranged.x.most = std::nullopt;
    const Figure fitted = fcas::edited(figure, unranged, {});
    m_x->display(figure.x, fitted.x, initialXRange(fitted), edit.x);
    m_y->display(figure.y, fitted.y, fittingYRange(fittedY, initialXRange(fittedY)), edit.y);
    m_legend->setCurrentText(labelOf(edit.legend));
    showSeries(figure);
    showCallouts();
    for (QWidget* box : findChildren<QWidget*>()) {
        if (box->inherits("QLineEdit") || box->inherits("QPlainTextEdit"))
            box->installEventFilter(this);
    }
}

/// Rows are hidden and never removed, as one may be in the middle of its own signal.
void FigureEditor::showSeries(const Figure& figure)
{
    for (std::size_t place = m_seriesRows.size(); place < m_series.size(); ++place) {
        const QString number = QString::number(place + 1);
        const SeriesRow& row = m_seriesRows.emplace_back(
            SeriesRow{new QCheckBox,
                      lineBox("series-" + number, tr("Name of series %1").arg(number),
                              [this, place](const QString& text) {
                                  takeWords(seriesEdit(place).name, text, m_series[place].label, "series");
                              }),
                      choiceBox<Ink>("colour-" + number, tr("Colour of series %1").arg(number),
                                     [this, place](Ink ink) {
                                         seriesEdit(place).ink = ink;
                                         emit edited(m_edit, {});
                                     }),
                      choiceBox<Dash>("line-" + number, tr("Line style of series %1").arg(number),
                                      [this, place](Dash dash) {
                                          seriesEdit(place).dash = dash;
                                          emit edited(m_edit, {});
                                      })});
        row.shown->setObjectName("shows-" + number);
        row.shown->setAccessibleName(tr("Show series %1").arg(number));
        connect(row.shown, &QCheckBox::clicked, this, [this, place](bool isShown) {
            seriesEdit(place).isHidden = !isShown;
            emit edited(m_edit, {});
        });
        addRow(*m_seriesLayout, row.shown, row.name);
        addRow(*m_seriesLayout, row.ink, row.dash);
        row.ink->parentWidget()->layout()->setContentsMargins(row.shown->sizeHint().width() + 3, 0, 0, 4);
    }
    for (std::size_t place = 0; place < m_seriesRows.size(); ++place) {
        const SeriesRow& row = m_seriesRows[place];
        row.name->parentWidget()->setVisible(place < m_series.size());
        row.ink->parentWidget()->setVisible(place < m_series.size());
        if (place >= m_series.size())
            continue;
        const auto found = std::ranges::find(m_edit.series, m_series[place].key, &SeriesEdit::series);
        const SeriesEdit edit = found != m_edit.series.end() ? *found : SeriesEdit();
        row.shown->setChecked(!edit.isHidden);
        showText(row.name, edit.name.value_or(m_series[place].label));
        row.name->setPlaceholderText(describeSeries(figure, m_series[place]));
        const Layer& layer = figure.layers[m_series[place].layers.front()];
        row.ink->setCurrentText(labelOf(edit.ink.value_or(styleOf(layer).ink)));
        row.dash->setCurrentText(labelOf(edit.dash.value_or(styleOf(layer).dash)));
        row.dash->setVisible(isDrawnAsLine(layer));
    }
}

void FigureEditor::showCallouts()
{
    for (std::size_t place = m_calloutBoxes.size(); place < m_edit.callouts.size(); ++place) {
        const QString number = QString::number(place + 1);
        m_calloutBoxes.push_back(
            lineBox("arrow-" + number, tr("Words of note %1").arg(number), [this, place](const QString& text) {
                m_edit.callouts.at(place).text = text;
                emit edited(m_edit, "arrow");
            }));
        auto* remove = new QToolButton;
        remove->setObjectName("removeArrow-" + number);
        remove->setText(tr("Remove"));
        connect(remove, &QToolButton::clicked, this, [this, place] {
            m_edit.callouts.erase(m_edit.callouts.begin() + static_cast<std::ptrdiff_t>(place));
            emit edited(m_edit, {});
        });
        addRow(*m_calloutLayout, m_calloutBoxes.back(), remove);
    }
    for (std::size_t place = 0; place < m_calloutBoxes.size(); ++place) {
        m_calloutBoxes[place]->parentWidget()->setVisible(place < m_edit.callouts.size());
        if (place < m_edit.callouts.size())
            showText(m_calloutBoxes[place], m_edit.callouts[place].text);
    }
    m_hint->setText(tr("Drag the words or the tip of an arrow to move it."));
    m_hint->setVisible(!m_edit.callouts.empty());
}

void FigureEditor::focusLastCallout()
{
    if (m_edit.callouts.empty())
        return;
    QLineEdit* box = m_calloutBoxes[m_edit.callouts.size() - 1];
    box->setFocus();
    box->selectAll();
}

/// A text box would keep Undo and Redo for itself, but what is typed here is in the document at once.
bool FigureEditor::eventFilter(QObject* watched, QEvent* event)
{
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr || (!key->matches(QKeySequence::Undo) && !key->matches(QKeySequence::Redo)))
        return QScrollArea::eventFilter(watched, event);
    event->ignore();
    return true;
}

} // namespace fcas
