// Keeps the names of a corpus's documents distinct, and a document that is imported again from counting
// twice.
#pragma once

#include "engine/core/error.h"
#include "engine/core/hash.h"
#include "engine/core/progress.h"
#include "engine/corpus/selection.h"
#include "engine/corpus/storage.h"

#include <map>

namespace syntagma {

/// Passages go through it on their way in. Those of a document whose name is taken wait until its end: then
/// it is dropped if it repeats an earlier document of that name exactly, and renamed otherwise.
class DocumentRegister {
public:
    /// The fingerprint is that of the document, up to the end of the passage.
    using Sink = std::function<void(Passage, std::uint64_t fingerprint)>;

    /// Takes note of the documents of a corpus that is added to: of those that are kept, or with null of all.
    void learn(const CorpusSource& corpus, const Selection* kept, const Progress& progress);
    /// Keeps a name free for the document whose first passage has that fingerprint, and gives it that name.
    void reserve(std::uint64_t opening, const std::string& name);
    void add(Passage passage, std::uint64_t fingerprint, const Sink& sink);
    /// To be called after the last passage too.
    void endDocument(const Sink& sink);

    [[nodiscard]] std::int64_t repeatCount() const { return m_repeated.count; }
    /// One about the dropped documents and one about the renamed, where there were any.
    [[nodiscard]] std::vector<Problem> notes() const;

private:
    struct Waiting {
        Passage passage;
        std::uint64_t fingerprint = 0;
    };
    struct Cases {
        std::int64_t count = 0;
        QString firstName;

        void add(const std::string& name);
    };
    void releaseRenamed(const Sink& sink);

    // Hashes stand for the names, so that millions of documents take little memory.
    tsl::robin_map<std::uint64_t, std::uint32_t>
        m_names; ///< With the highest number that was put after each.
    tsl::robin_set<std::uint64_t> m_fingerprints;
    std::map<std::uint64_t, std::string> m_reserved;
    std::optional<std::uint64_t> m_fingerprint; ///< Of the open document.
    std::vector<Waiting> m_waiting;
    std::size_t m_waitingBytes = 0;
    Cases m_repeated;
    Cases m_renamed;
};

} // namespace syntagma
