#include "tests/support/Readers.h"

#include <QDir>

#include <cstdint>
#include <set>

namespace {

/// A run keeps to the readers of its own seeds, so that all its time goes to them.
std::set<char> readersWanted()
{
    std::set<char> readers;
    for (const QFileInfo& seed : QDir(qEnvironmentVariable("FCAS_FUZZ_SEEDS")).entryInfoList({"seed*"})) {
        if (QFile file(seed.filePath()); file.open(QIODevice::ReadOnly))
            readers.insert(file.read(1).at(0));
    }
    return readers;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const std::set<char> readers = readersWanted();
    const QByteArray input(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    if (input.isEmpty() || (!readers.empty() && !readers.contains(input.front())))
        return -1;
    fcas::testing::feedReader(input);
    return 0;
}
