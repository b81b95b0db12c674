#include "core/report/Zip.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <zip.h>

namespace fcas {

QByteArray zipped(const std::vector<ZipEntry>& entries)
{
    Job job;
    return zipped(entries, job);
}

QByteArray zipped(const std::vector<ZipEntry>& entries, Job& job)
{
    const auto require = [&](bool wentWell) {
        if (!wentWell)
            job.checkpoint();
        if (!wentWell)
            throw InputError(Tr::tr("The document could not be packed."));
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    require(memory != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> zip(
        zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr), zip_discard);
    require(zip != nullptr);
    // The archive frees its source on closing, and the bytes have yet to be read from it.
    zip_source_keep(memory.get());
    for (const ZipEntry& entry : entries) {
        zip_source_t* source = zip_source_buffer(zip.get(), entry.bytes.constData(),
                                                 static_cast<zip_uint64_t>(entry.bytes.size()), 0);
        const bool wasAdded =
            source != nullptr && zip_file_add(zip.get(), qUtf8Printable(entry.name), source, 0) >= 0;
        if (!wasAdded)
            zip_source_free(source);
        require(wasAdded);
    }
    zip_register_cancel_callback_with_state(
        zip.get(), [](zip_t*, void* own) { return int{static_cast<Job*>(own)->isCancelled()}; }, nullptr, &job);
    require(zip_close(zip.get()) == 0);
    std::ignore = zip.release();

    zip_stat_t stat;
    require(zip_source_stat(memory.get(), &stat) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(stat.size), Qt::Uninitialized);
    const zip_int64_t read = zip_source_read(memory.get(), bytes.data(), stat.size);
    zip_source_close(memory.get());
    require(read == bytes.size());
    return bytes;
}

} // namespace fcas
