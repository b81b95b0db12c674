#pragma once

#include <QString>

/// A rotating log file for tracing faults. It is not addressed to users, so it is not translated.
namespace fcas::logging {

/// Opens the log of the named program. With `verbose`, every entry also goes to standard error.
void start(const QString& program, bool verbose);
/// Sends Qt's own chatter to the log, leaving standard error to messages that are meant for the user.
void captureQtMessages();
QString filePath(const QString& program);

/// Whether a person is watching standard error. The standard library has no portable way to ask.
bool standardErrorIsTerminal();

void info(const QString& text);
void warning(const QString& text);

} // namespace fcas::logging
