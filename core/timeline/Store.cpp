#include "core/timeline/Store.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/timeline/Serial.h"

#include <QDir>
#include <QTemporaryFile>
#include <QtEndian>

#include <cmath>
#include <cstring>
#include <numeric>

namespace fcas::timeline {
namespace {

constexpr qint32 noReading = 0;
constexpr double microhertz = 1e6;

template <class Value>
void addBytes(QByteArray& bytes, std::span<const Value> values)
{
    const auto raw = std::as_bytes(values);
    bytes.append(static_cast<const char*>(static_cast<const void*>(raw.data())), std::ssize(raw));
}

quint32 sumOf(std::span<const qint32> values)
{
    return std::accumulate(values.begin(), values.end(), quint32{1},
                           [](quint32 sum, qint32 value) { return sum + static_cast<quint32>(value); });
}

/// The chunk that these times begin with. A long run of even steps is a chunk by itself.
Chunk firstChunkOf(std::span<const qint64> timesUs)
{
    constexpr std::size_t mostEvenRows = 16'384;
    constexpr std::size_t leastEvenRows = 512;
    constexpr std::size_t unevenRows = 4096;
    timesUs = timesUs.first(std::min(timesUs.size(), mostEvenRows));
    qint64 stepUs = timesUs.size() > 1 ? timesUs[1] - timesUs[0] : 0;
    std::size_t rows = 1;
    while (rows < timesUs.size() && timesUs[rows] - timesUs[rows - 1] == stepUs)
        ++rows;
    const bool isEven = rows >= leastEvenRows || rows == timesUs.size();
    if (!isEven) {
        rows = std::min(timesUs.size(), unevenRows);
        std::vector<qint64> stepsUs(rows);
        std::adjacent_difference(timesUs.begin(), timesUs.begin() + std::ssize(stepsUs), stepsUs.begin());
        const auto middle = stepsUs.begin() + std::ssize(stepsUs) / 2;
        std::nth_element(stepsUs.begin() + 1, middle, stepsUs.end());
        // Stamps that were rounded take turns between two steps, and their mean is then the true one.
        const qint64 meanUs = (timesUs[rows - 1] - timesUs.front()) / static_cast<qint64>(rows - 1);
        stepUs = 3 * std::abs(meanUs - *middle) < *middle ? meanUs : *middle;
    }
    return {timesUs.front(), timesUs[rows - 1], stepUs, static_cast<quint32>(rows), isEven};
}

// A chunk holds its frequencies, then any times, and then any powers.
qint64 offsetOfTimes(const Chunk& chunk)
{
    return chunk.offset + qint64{sizeof(qint32)} * chunk.rows;
}

qint64 offsetOfPower(const Chunk& chunk)
{
    return offsetOfTimes(chunk) + (chunk.isEven ? 0 : qint64{sizeof(qint64)} * chunk.rows);
}

} // namespace

qint64 toMicroseconds(double seconds)
{
    return static_cast<qint64>(seconds * microseconds + std::copysign(0.5, seconds));
}

void transfer(Serial& io, Chunk& chunk)
{
    io(chunk.firstUs, chunk.lastUs, chunk.stepUs, chunk.rows, chunk.isEven, chunk.hasPower, chunk.offset,
       chunk.checksum);
}

StorePtr Store::inMemory(QByteArray bytes)
{
    auto store = std::make_shared<Store>();
    store->m_bytes = std::move(bytes);
    return store;
}

StorePtr Store::inFile(const QString& path)
{
    auto store = std::make_shared<Store>();
    store->m_path = path;
    return store;
}

void Store::giveUp() const
{
    QFile::remove(m_path);
    throw fileError(m_path, 0,
                    Tr::tr("this working copy of an archive is missing or damaged. Open the archive again, and "
                           "it will be made afresh."));
}

template <class Value>
std::vector<Value> Store::read(qint64 offset, IndexRange rows) const
{
    std::vector<Value> values(rows.size());
    const auto from = offset + static_cast<qint64>(rows.first * sizeof(Value));
    const auto size = static_cast<qint64>(rows.size()) * qint64{sizeof(Value)};
    if (m_path.isEmpty()) {
        std::memcpy(values.data(), m_bytes.constData() + from, rows.size() * sizeof(Value));
        return values;
    }
    // Thousands of stores could not all be held open.
    QFile file(m_path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered) || !file.seek(from) ||
        file.read(static_cast<char*>(static_cast<void*>(values.data())), size) != size)
        giveUp();
    return values;
}

std::vector<qint64> Store::timesUs(const Chunk& chunk, IndexRange rows) const
{
    if (!chunk.isEven)
        return read<qint64>(offsetOfTimes(chunk), rows);
    std::vector<qint64> times(rows.size());
    qint64 nextUs = chunk.firstUs + static_cast<qint64>(rows.first) * chunk.stepUs;
    for (qint64& time : times)
        time = std::exchange(nextUs, nextUs + chunk.stepUs);
    return times;
}

void Store::addFrequency(const Chunk& chunk, IndexRange rows, std::vector<double>& frequencyHz) const
{
    const std::vector<qint32> stored = read<qint32>(chunk.offset, rows);
    if (rows.size() == chunk.rows && sumOf(stored) != chunk.checksum)
        giveUp();
    frequencyHz.resize(frequencyHz.size() + stored.size());
    const std::span added = std::span(frequencyHz).last(stored.size());
    std::ranges::transform(stored, added.begin(), [](qint32 value) { return value / microhertz; });
    if (std::ranges::count(stored, noReading) > 0)
        std::ranges::replace(added, 0.0, missing);
}

void Store::addPower(const Chunk& chunk, IndexRange rows, std::vector<double>& powerMw) const
{
    const std::vector<double> stored =
        chunk.hasPower ? read<double>(offsetOfPower(chunk), rows) : std::vector(rows.size(), missing);
    powerMw.insert(powerMw.end(), stored.begin(), stored.end());
}

QByteArray Store::index() const
{
    // The file ends with the index, its length and its checksum.
    constexpr qint64 tailBytes = sizeof(qint64) + sizeof(quint16);
    QFile file(m_path);
    if (!file.open(QIODevice::ReadOnly) || file.size() < tailBytes || !file.seek(file.size() - tailBytes))
        return {};
    qint64 length = 0;
    quint16 checksum = 0;
    QDataStream(&file) >> length >> checksum;
    if (length < 0 || length > file.size() - tailBytes || !file.seek(file.size() - tailBytes - length))
        return {};
    const QByteArray bytes = file.read(length);
    return qChecksum(bytes) == checksum ? bytes : QByteArray();
}

StoreWriter::StoreWriter(const QString& path) : m_path(path)
{
    if (path.isEmpty() || !QDir().mkpath(QFileInfo(path).path()))
        return;
    m_file = std::make_unique<QTemporaryFile>(path + ".XXXXXX");
    if (!m_file->open())
        m_file.reset();
}

StoreWriter::~StoreWriter() = default;

qint64 StoreWriter::append(const QByteArray& bytes)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_file)
        m_bytes += bytes;
    else if (m_file->write(bytes) != bytes.size())
        throw writeFailure(m_path, *m_file);
    return std::exchange(m_size, m_size + bytes.size());
}

std::vector<Chunk> StoreWriter::add(std::span<const qint64> timesUs, std::span<const double> frequencyHz,
                                    std::span<const double> powerMw)
{
    std::vector<Chunk> chunks;
    std::vector<qint32> stored;
    QByteArray bytes;
    for (std::size_t first = 0; first < timesUs.size(); first += chunks.back().rows) {
        Chunk& chunk = chunks.emplace_back(firstChunkOf(timesUs.subspan(first)));
        stored.resize(chunk.rows);
        std::ranges::transform(frequencyHz.subspan(first, chunk.rows), stored.begin(), [](double hz) {
            // A missing reading fails both comparisons.
            // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is positive, and lround() is a slow call
            return hz > 1 && hz < 2000 ? static_cast<qint32>(hz * microhertz + 0.5) : noReading;
        });
        chunk.checksum = sumOf(stored);
        chunk.hasPower = !powerMw.empty();
        bytes.resize(0);
        addBytes<qint32>(bytes, stored);
        if (!chunk.isEven)
            addBytes(bytes, timesUs.subspan(first, chunk.rows));
        if (chunk.hasPower)
            addBytes(bytes, powerMw.subspan(first, chunk.rows));
        chunk.offset = append(bytes);
    }
    return chunks;
}

StorePtr StoreWriter::finish(const QByteArray& index)
{
    if (!m_file)
        return Store::inMemory(std::move(m_bytes));
    QByteArray tail;
    QDataStream(&tail, QIODevice::WriteOnly) << qint64{index.size()} << qChecksum(index);
    append(index + tail);
    if (!m_file->flush())
        throw writeFailure(m_path, *m_file);
    m_file->setAutoRemove(false);
    // If another program has just made the same store, this one keeps the name that it was written under.
    m_file->rename(m_path);
    return Store::inFile(m_file->fileName());
}

} // namespace fcas::timeline
