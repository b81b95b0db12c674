#pragma once

#include <QStringList>

#include <vector>

namespace fcas::cli {

/// A command that works on a saved study. `run` takes the words after the name, and throws an Error if it
/// cannot be done.
struct SavedCommand {
    QString name;
    QString purpose;
    void (*run)(const SavedCommand& command, const QStringList& words);
};

std::vector<SavedCommand> savedCommands();

} // namespace fcas::cli
