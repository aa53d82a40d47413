#include "engine/corpus/vocabulary.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace syntagma {
namespace {

constexpr std::size_t fewestSlots = 16;

std::uint32_t slotHash(std::string_view text)
{
    return std::max(1U, static_cast<std::uint32_t>(std::hash<std::string_view>()(text)));
}

} // namespace

std::size_t Vocabulary::slotOf(std::string_view text, std::uint32_t hash) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t index = hash & mask;
    while (m_slots[index].hash != 0 && (m_slots[index].hash != hash || m_texts[m_slots[index].id] != text)) {
        index = (index + 1) & mask;
    }
    return index;
}

void Vocabulary::completeTable() const
{
    if (!m_tableBuilt) {
        return;
    }
    std::call_once(*m_tableBuilt, [this] {
        m_slots.resize(std::bit_ceil(2 * m_texts.size() + fewestSlots));
        for (Id id = 0; id < size(); ++id) {
            const std::uint32_t hash = slotHash(m_texts[id]);
            m_slots[slotOf(m_texts[id], hash)] = {hash, id};
        }
    });
}

void Vocabulary::grow()
{
    const std::vector<Slot> old =
        std::exchange(m_slots, std::vector<Slot>(std::max(fewestSlots, 2 * m_slots.size())));
    const std::size_t mask = m_slots.size() - 1;
    for (const Slot& slot : old) {
        std::size_t index = slot.hash & mask;
        while (slot.hash != 0 && m_slots[index].hash != 0) {
            index = (index + 1) & mask;
        }
        if (slot.hash != 0) {
            m_slots[index] = slot;
        }
    }
}

Id Vocabulary::intern(std::string_view text)
{
    if (m_tableBuilt) {
        completeTable();
        m_tableBuilt.reset();
    }
    if (2 * m_texts.size() >= m_slots.size()) {
        grow();
    }
    const std::uint32_t hash = slotHash(text);
    Slot& slot = m_slots[slotOf(text, hash)];
    if (slot.hash == 0) {
        slot = {hash, size()};
        m_texts.emplace_back(text);
    }
    return slot.id;
}

std::optional<Id> Vocabulary::find(std::string_view text) const
{
    completeTable();
    if (m_slots.empty()) {
        return std::nullopt;
    }
    const Slot& slot = m_slots[slotOf(text, slotHash(text))];
    return slot.hash == 0 ? std::nullopt : std::optional(slot.id);
}

void Vocabulary::write(ByteWriter& writer) const
{
    writer.number(size());
    for (const std::string& text : m_texts) {
        writer.text(text);
    }
}

Vocabulary Vocabulary::read(ByteReader& reader)
{
    Vocabulary vocabulary;
    for (std::size_t left = reader.count(); left > 0; --left) {
        vocabulary.m_texts.emplace_back(reader.text());
    }
    vocabulary.m_tableBuilt = std::make_unique<std::once_flag>();
    return vocabulary;
}

} // namespace syntagma
