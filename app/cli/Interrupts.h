#pragma once

/// Ctrl+C stops the work as Cancel does in the window, so that unfinished and temporary files are removed. A
/// second Ctrl+C ends the program at once.
namespace fcas::cli {

void catchInterrupts();
/// If there was one, ends the program as that signal would have, which tells a calling script to stop too.
void passOnInterrupt();

} // namespace fcas::cli
