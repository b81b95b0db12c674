#include "app/cli/Streams.h"

#include <cerrno>
#include <csignal>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

namespace fcas::cli {
namespace {

bool writeUtf8(std::FILE* stream, const QString& text)
{
    return std::fputs(qUtf8Printable(text), stream) >= 0 && std::fflush(stream) == 0;
}

} // namespace

#ifdef Q_OS_WIN

void prepareStreams()
{
    // In text mode, input would also end at the first byte that is Ctrl+Z.
    for (std::FILE* stream : {stdin, stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
}

Written writeTo(std::FILE* stream, const QString& text)
{
    const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
    if (DWORD mode = 0; GetConsoleMode(handle, &mode)) {
        const QString shown = QString(text).replace('\n', "\r\n");
        DWORD count = 0;
        return WriteConsoleW(handle, shown.utf16(), static_cast<DWORD>(shown.size()), &count, nullptr)
                   ? Written::Whole
                   : Written::Failed;
    }
    if (writeUtf8(stream, text))
        return Written::Whole;
    return errno == EPIPE || _doserrno == ERROR_NO_DATA || _doserrno == ERROR_PIPE_NOT_CONNECTED
               ? Written::ReaderHasGone
               : Written::Failed;
}

#else

void prepareStreams()
{
    std::signal(SIGPIPE, SIG_IGN);
}

Written writeTo(std::FILE* stream, const QString& text)
{
    if (writeUtf8(stream, text))
        return Written::Whole;
    return errno == EPIPE ? Written::ReaderHasGone : Written::Failed;
}

#endif

} // namespace fcas::cli
