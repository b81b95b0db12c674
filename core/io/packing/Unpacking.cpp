#include "core/io/packing/Unpacking.h"

#include "core/base/Error.h"
#include "core/io/Limits.h"

#include <lzma.h>
#include <zlib.h>

#include <memory>

namespace fcas::packing {
namespace {

constexpr qint64 damaged = -1;
/// zlib counts in 32 bits.
constexpr qint64 longestPull = 1 << 30;

/// Feeds a zlib or liblzma stream, whose fields have the same names.
class Input {
public:
    explicit Input(Pull packed) : m_packed(std::move(packed)) {}

    /// False if there is nothing left for the decoder.
    template <class Decoder>
    bool feed(Decoder& decoder)
    {
        if (decoder.avail_in == 0 && m_lastPull > 0) {
            m_lastPull = m_packed(reinterpret_cast<char*>(m_block.data()), std::ssize(m_block));
            decoder.next_in = m_block.data();
            decoder.avail_in = static_cast<unsigned>(std::max<qint64>(m_lastPull, 0));
        }
        return decoder.avail_in > 0;
    }

    bool isDamaged() const { return m_lastPull < 0; }

private:
    Pull m_packed;
    std::vector<unsigned char> m_block = std::vector<unsigned char>(1 << 16);
    qint64 m_lastPull = 1;
};

class GzipDecoder {
public:
    explicit GzipDecoder(Pull packed) : m_input(std::move(packed))
    {
        constexpr int withGzipHeader = 16;
        m_status = inflateInit2(&m_stream, MAX_WBITS + withGzipHeader);
    }
    ~GzipDecoder() { inflateEnd(&m_stream); }
    Q_DISABLE_COPY_MOVE(GzipDecoder)

    qint64 pull(char* buffer, qint64 size)
    {
        m_stream.next_out = reinterpret_cast<unsigned char*>(buffer);
        m_stream.avail_out = static_cast<unsigned>(size);
        while (m_stream.avail_out == size) {
            const bool hasInput = m_input.feed(m_stream);
            if (m_status == Z_STREAM_END) {
                // Logs that were appended to hold several streams, and tapes pad the last with zeros.
                if (!hasInput || *m_stream.next_in == 0)
                    return m_input.isDamaged() ? damaged : 0;
                inflateReset(&m_stream);
            }
            m_status = inflate(&m_stream, Z_NO_FLUSH);
            if (m_status != Z_OK && m_status != Z_STREAM_END)
                return damaged;
        }
        return size - m_stream.avail_out;
    }

private:
    Input m_input;
    z_stream m_stream{};
    int m_status = Z_OK;
};

class LzmaDecoder {
public:
    LzmaDecoder(Compression compression, Pull packed) : m_input(std::move(packed))
    {
        constexpr auto memory = static_cast<std::uint64_t>(limits::unpackedInMemoryBytes);
        m_status = compression == Compression::Xz ? lzma_stream_decoder(&m_stream, memory, LZMA_CONCATENATED)
                                                  : lzma_alone_decoder(&m_stream, memory);
    }
    ~LzmaDecoder() { lzma_end(&m_stream); }
    Q_DISABLE_COPY_MOVE(LzmaDecoder)

    qint64 pull(char* buffer, qint64 size)
    {
        m_stream.next_out = reinterpret_cast<unsigned char*>(buffer);
        m_stream.avail_out = static_cast<std::size_t>(size);
        while (m_status == LZMA_OK && m_stream.avail_out == static_cast<std::size_t>(size))
            m_status = lzma_code(&m_stream, m_input.feed(m_stream) ? LZMA_RUN : LZMA_FINISH);
        const bool isSound = (m_status == LZMA_OK || m_status == LZMA_STREAM_END) && !m_input.isDamaged();
        return isSound ? size - static_cast<qint64>(m_stream.avail_out) : damaged;
    }

private:
    Input m_input;
    lzma_stream m_stream{};
    lzma_ret m_status = LZMA_OK;
};

} // namespace

std::optional<Compression> compressionOf(QIODevice& device)
{
    const QByteArray head = device.peek(6);
    if (head.startsWith("\x1F\x8B\x08"))
        return Compression::Gzip;
    return head.startsWith("\3757zXZ") ? std::optional(Compression::Xz) : std::nullopt;
}

Pull decompressed(Compression compression, Pull packed)
{
    if (compression == Compression::Gzip)
        return std::bind_front(&GzipDecoder::pull, std::make_shared<GzipDecoder>(std::move(packed)));
    return std::bind_front(&LzmaDecoder::pull, std::make_shared<LzmaDecoder>(compression, std::move(packed)));
}

Pull checked(Pull source, quint32 crc)
{
    return [source = std::move(source), crc, sum = uLong{0}](char* buffer, qint64 size) mutable {
        const qint64 bytes = source(buffer, size);
        if (bytes > 0)
            sum = crc32(sum, reinterpret_cast<const unsigned char*>(buffer), static_cast<unsigned>(bytes));
        return bytes == 0 && sum != crc ? damaged : bytes;
    };
}

Stream::Stream(Pull source, qint64 mostBytes) : Stream(std::move(source), [mostBytes] { return mostBytes; }) {}

Stream::Stream(Pull source, std::function<qint64()> mostBytes)
    : m_source(std::move(source)), m_mostBytes(std::move(mostBytes))
{
    open(ReadOnly);
}

void Stream::consume(const std::function<void()>& read)
{
    try {
        read();
    } catch (const InputError&) {
        if (!hasFailed())
            throw;
    }
    peek(bytesAvailable() + 1);
}

qint64 Stream::readData(char* data, qint64 most)
{
    qint64 filled = 0;
    while (filled < most && m_state == State::Reading) {
        const qint64 bytes = m_source(data + filled, std::min(most - filled, longestPull));
        if (bytes <= 0)
            m_state = bytes < 0 ? State::Damaged : State::Ended;
        else if ((m_bytesPulled += bytes) > m_mostBytes())
            m_state = State::TooLong;
        else
            filled += bytes;
    }
    return filled;
}

} // namespace fcas::packing
