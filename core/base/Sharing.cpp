#include "core/base/Sharing.h"

#ifdef Q_OS_WIN
#include <QDir>

#include <windows.h>
#endif

namespace fcas {

bool isHeldByAnotherProgram([[maybe_unused]] const QString& path)
{
#ifdef Q_OS_WIN
    // Qt does not give the reason for a refusal in a form that a program can read.
    const HANDLE file = CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), GENERIC_READ, 0,
                                    nullptr, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
#endif
    return false;
}

} // namespace fcas
