#include "tests/support/WindowsSystem.h"

#ifdef Q_OS_WIN
#include <QCoreApplication>
#include <QDir>

#include <windows.h>

#include <stdexcept>

namespace fcas::testing {
namespace {

void require(bool hasWorked, const char* step)
{
    if (!hasWorked)
        throw std::runtime_error(std::string(step) + " failed with code " + std::to_string(GetLastError()));
}

} // namespace

std::shared_ptr<void> holdOpen(const QString& path, OthersMay others)
{
    const HANDLE file =
        CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), GENERIC_READ | GENERIC_WRITE,
                    others == OthersMay::Read ? FILE_SHARE_READ : 0, nullptr, OPEN_EXISTING,
                    FILE_ATTRIBUTE_NORMAL, nullptr);
    require(file != INVALID_HANDLE_VALUE, "opening the file");
    return {file, CloseHandle};
}

QString shownInConsole(const QString& arguments)
{
    // The test may have been given a console that has no screen, as under Wine.
    FreeConsole();
    require(AllocConsole(), "making a console");
    require(SetConsoleOutputCP(437), "setting the code page");
    SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
    const std::shared_ptr<void> screen(CreateConsoleScreenBuffer(GENERIC_READ | GENERIC_WRITE,
                                                                 FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited,
                                                                 CONSOLE_TEXTMODE_BUFFER, nullptr),
                                       CloseHandle);
    constexpr COORD size{200, 400};
    require(SetConsoleScreenBufferSize(screen.get(), size), "sizing the screen");

    STARTUPINFOW start{.cb = sizeof start,
                       .dwFlags = STARTF_USESTDHANDLES,
                       .hStdOutput = screen.get(),
                       .hStdError = screen.get()};
    PROCESS_INFORMATION process{};
    std::wstring command =
        ('"' + QCoreApplication::applicationDirPath() + "/fcas.exe\" " + arguments).toStdWString();
    require(
        CreateProcessW(nullptr, command.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start, &process),
        "starting fcas");
    WaitForSingleObject(process.hProcess, INFINITE);
    CloseHandle(process.hThread);
    CloseHandle(process.hProcess);

    std::wstring shown(size.X * size.Y, ' ');
    DWORD count = 0;
    require(ReadConsoleOutputCharacterW(screen.get(), shown.data(), size.X * size.Y, {0, 0}, &count),
            "reading the screen");
    return QString::fromStdWString(shown).simplified();
}

} // namespace fcas::testing
#endif
