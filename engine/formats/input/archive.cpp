#include "engine/formats/input/archive.h"

#include <QObject>

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <deque>

namespace syntagma {
namespace {

using namespace std::string_view_literals;

/// libarchive converts names to the thread's locale, and loses those that do not fit it.
class Utf8Locale {
public:
    Utf8Locale() : m_locale(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), m_previous(uselocale(m_locale)) {}
    ~Utf8Locale()
    {
        if (m_locale != nullptr) {
            uselocale(m_previous);
            freelocale(m_locale);
        }
    }
    Q_DISABLE_COPY_MOVE(Utf8Locale)

private:
    locale_t m_locale;
    locale_t m_previous;
};

QString pathOf(archive_entry* entry)
{
    const QByteArray bytes(archive_entry_pathname(entry));
    const QString path = bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
    return path.startsWith("./") ? path.mid(2) : path;
}

} // namespace

Packing packingOf(ByteSource& source)
{
    constexpr std::array compressions = {"\x1F\x8B"sv, "\xFD\x37zXZ"sv, "\x28\xB5\x2F\xFD"sv};
    constexpr std::array zipMarks = {"PK\3\4"sv, "PK\5\6"sv};
    constexpr std::size_t tarHeaderSize = 512;
    constexpr std::size_t tarMarkOffset = 257;

    const std::string_view head = source.peek(tarHeaderSize);
    const auto opens = [head](std::string_view mark) {
        return head.starts_with(mark);
    };
    const bool isBzip2 = opens("BZh") && head.find("1AY&SY") == "BZh9"sv.size();
    if (isBzip2 || std::ranges::any_of(compressions, opens)) {
        return Packing::Compressed;
    }
    const std::string_view tarMark = head.substr(std::min(tarMarkOffset, head.size()));
    const bool isTar = tarMark.starts_with("ustar\0"sv) || tarMark.starts_with("ustar  \0"sv);
    return isTar || std::ranges::any_of(zipMarks, opens) ? Packing::Archive : Packing::None;
}

class Archive::Member final : public ByteSource {
public:
    Member(Archive& owner, const QString& name, std::int64_t size, bool encrypted)
        : ByteSource(name, size), m_owner(owner), m_encrypted(encrypted)
    {
    }

    [[nodiscard]] std::shared_ptr<Expansion> expansion() const override { return m_owner.m_expansion; }

private:
    /// What unpacks suspiciously well is held back until it proves harmless, so that a refusal comes before
    /// any work is spent on it.
    std::size_t fetch(char* block) override
    {
        constexpr std::int64_t trustedSize = std::int64_t{1} << 20;
        const Expansion& expansion = *m_owner.m_expansion;
        if (m_held.empty() && (expansion.unpacked < trustedSize || !expansion.isSuspect())) {
            return unpack(block);
        }
        if (m_held.empty()) {
            for (std::size_t size = 1; size > 0 && expansion.isSuspect();) {
                size = unpack(block);
                m_held.emplace_back(block, size);
            }
            if (expansion.isExcessive()) {
                m_held.assign(1, {});
            }
        }
        const std::size_t size = m_held.front().copy(block, blockSize);
        m_held.pop_front();
        return size;
    }

    std::size_t unpack(char* block)
    {
        Expansion& expansion = *m_owner.m_expansion;
        const la_ssize_t size = archive_read_data(m_owner.m_handle.get(), block, blockSize);
        m_owner.rethrow();
        expansion.unpacked += std::max<la_ssize_t>(size, 0);
        if (m_owner.m_countsStored) {
            expansion.stored = archive_filter_bytes(m_owner.m_handle.get(), -1);
        }
        if (expansion.isExcessive()) {
            fail(Expansion::refusal());
            m_owner.m_broken = true;
            return 0;
        }
        if (size >= 0) {
            return size;
        }
        fail(m_encrypted ? QObject::tr("is encrypted; unpack it first") : m_owner.damage());
        m_owner.m_broken = size == ARCHIVE_FATAL;
        return 0;
    }

    Archive& m_owner;
    bool m_encrypted;
    std::deque<std::string> m_held; ///< Blocks; an empty one is the end.
};

QString Expansion::refusal()
{
    return QObject::tr("unpacks to more than %1 MB and %2 times its size, so the rest was not read")
        .arg(allowance >> 20)
        .arg(greatestRatio);
}

Archive::Archive(ByteSource& source, std::string_view zip, std::shared_ptr<Expansion> expansion)
    : m_source(source),
      m_packing(Packing::Archive),
      m_handle(archive_read_new(), archive_read_free),
      m_expansion(std::move(expansion))
{
    archive_read_support_format_zip_seekable(m_handle.get());
    m_broken = archive_read_open_memory(m_handle.get(), zip.data(), zip.size()) != ARCHIVE_OK;
    if (m_broken) {
        m_fault = QObject::tr("is damaged or cut short");
    }
}

Archive::Archive(ByteSource& source, Packing packing)
    : m_source(source),
      m_packing(packing),
      m_handle(archive_read_new(), archive_read_free),
      m_expansion(source.expansion()),
      m_countsStored(!m_expansion)
{
    if (!m_expansion) {
        m_expansion = std::make_shared<Expansion>();
    }
    archive* handle = m_handle.get();
    if (packing == Packing::Compressed) {
        archive_read_support_filter_gzip(handle);
        archive_read_support_filter_xz(handle);
        archive_read_support_filter_bzip2(handle);
        archive_read_support_filter_zstd(handle);
        archive_read_support_format_raw(handle);
        archive_read_support_format_empty(handle);
    } else {
        archive_read_support_format_zip_streamable(handle);
        archive_read_support_format_tar(handle);
    }
    m_broken = archive_read_open(handle, this, nullptr, supply, nullptr) != ARCHIVE_OK;
    rethrow();
    if (m_broken) {
        m_fault = damage();
    } else if (packing == Packing::Compressed && archive_filter_code(handle, 0) == ARCHIVE_FILTER_NONE) {
        m_broken = true;
        m_fault = QObject::tr("is damaged or cut short in its header");
    }
}

std::unique_ptr<ByteSource> Archive::nextMember()
{
    const Utf8Locale locale;
    while (!m_broken) {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(m_handle.get(), &entry);
        rethrow();
        if (status == ARCHIVE_EOF) {
            break;
        }
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
            m_fault = damage();
            break;
        }
        if (m_packing == Packing::Compressed) {
            return std::make_unique<Member>(*this, m_source.name(), m_source.size(), false);
        }
        if (archive_entry_filetype(entry) == AE_IFREG) {
            return std::make_unique<Member>(*this, m_source.name() + '/' + pathOf(entry),
                                            archive_entry_size(entry),
                                            archive_entry_is_encrypted(entry) != 0);
        }
    }
    return nullptr;
}

ssize_t Archive::supply(archive* /*handle*/, void* self, const void** block)
{
    auto& owner = *static_cast<Archive*>(self);
    try {
        const std::string_view bytes = owner.m_source.peek();
        owner.m_source.skip(bytes.size());
        *block = bytes.data();
        return std::ssize(bytes);
    } catch (...) {
        owner.m_exception = std::current_exception();
        return ARCHIVE_FATAL;
    }
}

void Archive::rethrow() const
{
    if (m_exception) {
        std::rethrow_exception(m_exception);
    }
}

QString Archive::damage() const
{
    const QString detail = QString::fromUtf8(archive_error_string(m_handle.get())).trimmed();
    const QString cause = QObject::tr("is damaged or cut short, so its end is missing");
    return detail.isEmpty() ? cause : QStringLiteral("%1 (%2)").arg(cause, detail);
}

} // namespace syntagma
