#pragma once

#include "core/io/Recording.h"
#include "core/study/Concern.h"
#include "core/study/Figure.h"
#include "core/study/KeyFigure.h"
#include "core/study/Table.h"
#include "core/study/Variation.h"

#include <QJsonObject>

namespace fcas {

class Job;

using FigurePtr = std::shared_ptr<const Figure>;
using TablePtr = std::shared_ptr<const Table>;
using Panel = std::variant<FigurePtr, TablePtr>;
using PanelRow = std::vector<Panel>;

FigurePtr panel(Figure figure);
TablePtr panel(Table table);

/// One page of a result.
struct Section {
    QString title;
    std::vector<PanelRow> rows;
    /// Sections that name the same tab share it, and a selector chooses among them. Empty for a tab of its own.
    QString tab = {};
    /// Its first row fills the left half, and the other rows are stacked beside that.
    bool hasMainPanel = false;
};

/// One of the few figures that stand under the answer.
struct Card {
    QString label;
    QString value;
    /// A few words that say how to take the value.
    QString context;
    /// The id of the figure or table that shows where the value comes from.
    QString evidence;
    /// What an author's text calls it, if the label changes with the result.
    QString lastingName = {};
};

/// "Its label: its value (its context)"
QString cardSentence(const Card& card);

/// An offer to carry on in another study, or in this one with other settings.
struct Link {
    QString label;
    QString command;
    SettingChanges changes = {};
    /// What to open there, if not the current input.
    RecordingPtr recording = {};
    std::vector<Variation> varied = {};
    /// Changes to the way that the present input is read.
    SettingChanges importChanges = {};
    /// It takes the report's cut-outs along, as a batch.
    bool takesCutOuts = false;
    /// For a study that takes no recording: the name of a new input that the changes make up.
    QString handsOver = {};
};

/// Events of an archive, each of which can be made a recording of its own.
struct CutOuts {
    /// What to call them together.
    QString title;
    std::size_t count = 0;
    /// Throws an InputError.
    std::function<Recording(std::size_t index)> cut = {};
    /// Each is different, and fit to name a file.
    std::function<QString(std::size_t index)> fileStem = {};
};

/// A file that a study offers beside its figures and tables.
struct Attachment {
    /// Of the button that saves it. Without one, it is written only when everything is exported.
    QString label;
    QString fileName;
    std::function<QByteArray()> contents;
    /// A file setting that should point at the copy once the user has saved it.
    QString settingKey = {};
    /// It is so large that exporting everything leaves it out.
    bool isOnRequest = false;
    /// The same contents, where they take long enough to be worth cancelling.
    std::function<QByteArray(Job&)> slowContents = {};
};

/// All that a study has to say. The window, the terminal and the exports each draw on it.
struct Report {
    /// In words, computed from the numbers. The first is the answer, which has at most 25 words.
    QStringList findings;
    std::vector<Message> warnings;
    /// Where the numbers come from, saying so if they are synthetic. It goes wherever a figure or table goes.
    QString source;
    std::vector<Section> sections;
    /// The tables that a terminal shows.
    std::vector<TablePtr> summary;
    std::vector<Offer> offers;
    std::vector<Link> links;
    std::vector<Attachment> attachments;
    /// The keys that scripts rely on.
    QJsonObject json;
    /// The few numbers by which runs are compared, the most telling first.
    std::vector<KeyFigure> keyFigures = {};
    /// The id of the figure that is set side by side at first, if that is not the first.
    QString mainFigure = {};
    /// The disturbance time, on which the traces of different recordings are lined up.
    std::optional<double> originS = {};
    /// What in `source` must still be said when this run is one of many, synthetic recordings apart.
    QStringList provisos = {};
    /// The little that the study's own conclusion over a series needs from each run.
    std::any digest = {};
    /// The texts of the warnings that cast doubt on the answer, and so must never be folded away.
    QStringList undermining = {};
    /// What in `source` a series still says if every one of its runs does.
    QString assumptions = {};
    /// The part of `source` that no edit of a footer removes. Unless a study says otherwise, all of it.
    std::optional<QString> marks = {};
    /// The id of the table that answers the study's question, if that is not the first of the summary.
    QString answer = {};
    /// In a series, each stands once for each run that has it.
    std::vector<Concern> concerns = {};
    /// What the answer is an answer to, if that is not the study's usual question.
    QString question = {};
    /// What the answer assumes, and what its terms mean.
    QString conditions = {};
    /// At most four.
    std::vector<Card> cards = {};
    /// There is no result yet. The first finding is a question for the user, and the links are its answers.
    bool asksUser = false;
    CutOuts cutOuts = {};

    /// If no recording is synthetic, leaves only the provisos and assumptions as marks.
    void markFor(std::span<const RecordingPtr> recordings);

    /// Each once, however many sections show it.
    std::vector<FigurePtr> figures() const;
    std::vector<TablePtr> tables() const;
};

using ReportPtr = std::shared_ptr<const Report>;

/// Null if there is no number.
QJsonValue jsonNumber(std::optional<double> value);
/// Exact for any whole number of nanoseconds, so that 0.07 s is 70 and not 70.00000000000001.
double toMilliseconds(double seconds);

/// Lays panels out in rows of at most `columns`.
std::vector<PanelRow> inRows(const std::vector<Panel>& panels, std::size_t columns);

} // namespace fcas
