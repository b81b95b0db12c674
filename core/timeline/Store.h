#pragma once

#include "core/signal/Trace.h"

#include <QByteArray>
#include <QString>

#include <mutex>

class QTemporaryFile;

/// A working copy of the readings of one file, from which any of them can be had at once, without parsing.
namespace fcas::timeline {

class Serial;

inline constexpr double microseconds = 1e6;
qint64 toMicroseconds(double seconds);

struct Rows {
    std::vector<qint64> timesUs;
    std::vector<double> frequencyHz = {};
    /// Empty, or one for each row.
    std::vector<double> powerMw = {};
};

/// Some thousands of rows in a store, in order of time. Frequency is kept to the microhertz.
struct Chunk {
    qint64 firstUs = 0;
    qint64 lastUs = 0;
    /// The usual step. Zero for a lone row.
    qint64 stepUs = 0;
    quint32 rows = 0;
    /// Every step is the usual one, so the times are not stored.
    bool isEven = false;
    bool hasPower = false;
    qint64 offset = 0;
    quint32 checksum = 0;
};
void transfer(Serial& io, Chunk& chunk);

/// Any number of threads may read it.
class Store {
public:
    static std::shared_ptr<const Store> inMemory(QByteArray bytes);
    static std::shared_ptr<const Store> inFile(const QString& path);

    // These throw an InputError if the file has gone or is damaged.
    std::vector<qint64> timesUs(const Chunk& chunk, IndexRange rows) const;
    void addFrequency(const Chunk& chunk, IndexRange rows, std::vector<double>& frequencyHz) const;
    void addPower(const Chunk& chunk, IndexRange rows, std::vector<double>& powerMw) const;
    /// What was given to StoreWriter::finish(). Empty if the file is not a whole store.
    QByteArray index() const;

private:
    template <class Value>
    std::vector<Value> read(qint64 offset, IndexRange rows) const;
    [[noreturn]] void giveUp() const;

    QString m_path;
    QByteArray m_bytes;
};
using StorePtr = std::shared_ptr<const Store>;

/// Several threads may add to it at once.
class StoreWriter {
public:
    /// Without a path, or if its folder cannot be written to, the store is kept in memory.
    explicit StoreWriter(const QString& path = {});
    ~StoreWriter();

    /// The times must rise, and `powerMw` may be empty. Throws an InputError if the disk is full.
    std::vector<Chunk> add(std::span<const qint64> timesUs, std::span<const double> frequencyHz,
                           std::span<const double> powerMw);
    StorePtr finish(const QByteArray& index = {});

private:
    qint64 append(const QByteArray& bytes);

    QString m_path;
    std::unique_ptr<QTemporaryFile> m_file;
    QByteArray m_bytes;
    qint64 m_size = 0;
    std::mutex m_mutex;
};

} // namespace fcas::timeline
