// The bytes of one input, be it a file, a pipe or a member of an archive, with as much look-ahead as asked
// for.
#pragma once

#include "engine/core/error.h"

#include <chrono>
#include <memory>
#include <string>
#include <string_view>

namespace syntagma {

/// Ends the reading of one input, but not of those after it.
class UnreadableInput : public Error {
public:
    using Error::Error;
};

/// How long a pipe must be silent before we act on the little that has come.
constexpr std::chrono::milliseconds longPause(300);

struct Expansion;

class ByteSource {
public:
    static constexpr std::size_t blockSize = std::size_t{64} * 1024;

    ByteSource(QString name, std::int64_t size) : m_name(std::move(name)), m_size(size) {}
    virtual ~ByteSource() = default;
    Q_DISABLE_COPY_MOVE(ByteSource)

    [[nodiscard]] const QString& name() const { return m_name; }
    /// As stored; 0 where unknown.
    [[nodiscard]] std::int64_t size() const { return m_size; }
    /// Why the bytes ended early; empty if they did not.
    [[nodiscard]] const QString& fault() const { return m_fault; }

    /// The unread bytes at hand: at least `size`, unless they end or a pipe pauses. Empty only at the end.
    /// The view lasts until the next peek().
    std::string_view peek(std::size_t size = 1);
    void skip(std::size_t size) { m_position += size; }
    /// The next `size` bytes, or all that are left.
    std::string take(std::size_t size = std::string::npos);
    /// Whether peek() would still be waiting after that long.
    [[nodiscard]] bool isPaused(std::chrono::milliseconds patience) const;
    /// The account of the outermost archive that the source is in; null where it is in none.
    [[nodiscard]] virtual std::shared_ptr<Expansion> expansion() const { return nullptr; }

protected:
    /// Fills up to blockSize bytes, and returns 0 at the end.
    virtual std::size_t fetch(char* block) = 0;
    [[nodiscard]] virtual bool staysSilent(std::chrono::milliseconds /*patience*/) const { return false; }
    void fail(const QString& cause) { m_fault = cause; }

private:
    QString m_name;
    std::int64_t m_size;
    QString m_fault;
    std::string m_buffer;
    std::size_t m_position = 0;
    bool m_ended = false;
};

/// A file or a pipe, which stays the caller's to close.
class DescriptorSource final : public ByteSource {
public:
    /// Hears of each block read, and of 0 bytes now and then while a pipe is silent. It may throw.
    using Meter = std::function<void(std::size_t)>;

    DescriptorSource(int descriptor, const QString& name, std::int64_t size, Meter meter);

private:
    std::size_t fetch(char* block) override;
    [[nodiscard]] bool staysSilent(std::chrono::milliseconds patience) const override;

    int m_descriptor;
    Meter m_meter;
};

class MemorySource final : public ByteSource {
public:
    MemorySource(const QString& name, std::string bytes);

private:
    std::size_t fetch(char* block) override;

    std::string m_bytes;
    std::size_t m_fetched = 0;
};

} // namespace syntagma
