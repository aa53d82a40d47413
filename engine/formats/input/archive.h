// Compressed files and archives, read through libarchive as they stream by. Nothing is unpacked to disk.
#pragma once

#include "engine/formats/input/byte_source.h"

#include <exception>
#include <memory>

struct archive;

namespace syntagma {

enum class Packing { None, Compressed, Archive };

/// Goes by the first bytes alone.
Packing packingOf(ByteSource& source);

/// What a file has unpacked to, with all the archives in it. Text packs some five times, and a corpus in XML
/// or columns some fifty.
struct Expansion {
    static constexpr std::int64_t allowance = std::int64_t{64} << 20; ///< Bytes that any file may unpack to.
    static constexpr std::int64_t greatestRatio = 500;

    std::int64_t stored = 0;
    std::int64_t unpacked = 0;

    [[nodiscard]] bool isSuspect() const { return unpacked > greatestRatio * stored; }
    [[nodiscard]] bool isExcessive() const { return unpacked > allowance && isSuspect(); }
    static QString refusal();
};

class Archive {
public:
    Archive(ByteSource& source, Packing packing);
    /// A zip file that was taken whole from the source, read by its directory. The bytes must outlive it.
    Archive(ByteSource& source, std::string_view zip, std::shared_ptr<Expansion> expansion);
    Q_DISABLE_COPY_MOVE(Archive)

    /// The next regular file, which must be dropped before the one after is asked for; null at the end. The
    /// content of a compressed file keeps that file's name.
    std::unique_ptr<ByteSource> nextMember();
    /// Why the members ended early, unless the last member's own fault says so.
    [[nodiscard]] const QString& fault() const { return m_fault; }

private:
    class Member;

    static ssize_t supply(archive* handle, void* self, const void** block);
    /// Passes on what supply() could not throw through the C library.
    void rethrow() const;
    [[nodiscard]] QString damage() const;

    ByteSource& m_source;
    Packing m_packing;
    std::unique_ptr<archive, int (*)(archive*)> m_handle;
    std::shared_ptr<Expansion> m_expansion;
    bool m_countsStored = false; ///< Only the outermost archive does.
    std::exception_ptr m_exception;
    QString m_fault;
    bool m_broken = false;
};

} // namespace syntagma
