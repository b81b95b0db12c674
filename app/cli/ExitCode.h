#pragma once

namespace fcas::cli {

enum class ExitCode {
    Done = 0,
    /// The input cannot be analysed, or the output cannot be written.
    BadInput = 1,
    WrongUsage = 2,
    /// Something happened that --fail-on names.
    FailedOn = 3,
    /// What a shell reports after Ctrl+C.
    Interrupted = 130,
};

} // namespace fcas::cli
