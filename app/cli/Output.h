#pragma once

#include "app/cli/Arguments.h"
#include "core/base/Language.h"
#include "core/study/Scenario.h"
#include "widgets/export/FolderExport.h"

namespace fcas::cli {

/// The flags that every command has.
struct OutputSettings {
    bool json = false;
    QString out;
    std::vector<FileKind> formats{FileKind::Pdf, FileKind::Png, FileKind::Csv};
    QString save;
    qint64 threads = 0;
    Language language = Language::English;
    bool verbose = false;
    bool everyTrial = false;
    bool figureData = false;
};

Settings outputSettings();

/// Throws a UsageError for flags that say how to write files, if none are to be written.
void requireOutputForItsFlags(const Arguments& arguments);

/// Sends a report's warnings to standard error, writes its files if asked to, and prints it unless JSON is
/// wanted. Returns its JSON object. `prefix` starts the names of its files, none of which replaces an input.
QJsonObject deliver(const Scenario& scenario, const Report& report, const Arguments& arguments,
                    const QString& prefix, const QStringList& otherInputs);

/// Says how many files were written, and where.
void printWritten(std::size_t files, const QString& folder);

/// Writes the report's events into a folder, and adds any warnings to the report.
void writeCutOuts(Report& report, const QString& folder, const QStringList& inputs, Job& job);

/// With the program's version.
void printJson(QJsonObject object);
QJsonObject errorJson(const Message& failure);
/// The whole output of a command that has no result.
QJsonObject failureJson(const Message& failure);
/// To the log, to standard error and, if it is wanted, to standard output as JSON.
void reportFailure(const Message& failure, bool asJson);

} // namespace fcas::cli
