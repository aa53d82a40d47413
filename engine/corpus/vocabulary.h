// Strings interned to dense integers, so that hot loops compare and count numbers.
#pragma once

#include "engine/core/bytes.h"

#include <deque>
#include <memory>
#include <mutex>
#include <optional>

namespace syntagma {

using Id = std::uint32_t;

/// Ids count from 0 in the order of first appearance, and never change. Any thread may call the const
/// members.
class Vocabulary {
public:
    Vocabulary() = default;
    Vocabulary(Vocabulary&&) = default;
    Vocabulary& operator=(Vocabulary&&) = default;

    Id intern(std::string_view text);
    [[nodiscard]] std::optional<Id> find(std::string_view text) const;
    [[nodiscard]] const std::string& operator[](Id id) const { return m_texts[id]; }
    [[nodiscard]] Id size() const { return static_cast<Id>(m_texts.size()); }

    void write(ByteWriter& writer) const;
    /// The first search builds the hash table, which takes longer than the reading, and which most readers of
    /// a corpus never need.
    static Vocabulary read(ByteReader& reader);

private:
    /// Of an open hash table: a quarter of the size of one that holds views, and free of pointers.
    struct Slot {
        std::uint32_t hash = 0; ///< 0 for an empty slot.
        Id id = 0;
    };

    [[nodiscard]] std::size_t slotOf(std::string_view text, std::uint32_t hash) const;
    void completeTable() const;
    void grow();

    std::deque<std::string> m_texts;   ///< A deque, so that a text stays in place while others are added.
    mutable std::vector<Slot> m_slots; ///< A power of two, at most half full.
    std::unique_ptr<std::once_flag> m_tableBuilt; ///< Only after read().
};

} // namespace syntagma
