#pragma once

#include <QIODevice>

#include <functional>
#include <optional>

/// Compressed data as a stream that is read once, in constant memory.
namespace fcas::packing {

/// Fills a buffer and returns how much of it: zero at the end, and less than zero where the data is damaged.
using Pull = std::function<qint64(char* buffer, qint64 size)>;

enum class Compression { Gzip, Xz, Lzma };

/// By the first bytes. Bare LZMA has no mark, and is met only inside a zip.
std::optional<Compression> compressionOf(QIODevice& device);

Pull decompressed(Compression compression, Pull packed);

/// Damaged unless it ends with this CRC-32.
Pull checked(Pull source, quint32 crc);

/// A device that simply ends where its data is damaged. QXmlStreamReader would retry a failed read for ever.
class Stream : public QIODevice {
public:
    enum class State { Reading, Ended, Damaged, TooLong };

    Stream(Pull source, qint64 mostBytes);
    /// With a limit that may grow as the source is read.
    Stream(Pull source, std::function<qint64()> mostBytes);

    State state() const { return m_state; }
    bool hasFailed() const { return m_state == State::Damaged || m_state == State::TooLong; }
    qint64 bytesPulled() const { return m_bytesPulled; }
    /// Runs a reader, and then looks for the checksum if the reader got that far. An InputError is swallowed if
    /// the stream has failed, since the damage is then the cause.
    void consume(const std::function<void()>& read);

    bool isSequential() const override { return true; }
    bool atEnd() const override { return m_state != State::Reading && QIODevice::atEnd(); }

protected:
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char*, qint64) override { return -1; }

private:
    Pull m_source;
    std::function<qint64()> m_mostBytes;
    qint64 m_bytesPulled = 0;
    State m_state = State::Reading;
};

} // namespace fcas::packing
