#include "engine/project/document_register.h"

#include <QObject>

namespace syntagma {
namespace {

/// A larger document is renamed without waiting for its end.
constexpr std::size_t mostWaitingBytes = 256 << 20;

std::size_t memoryOf(const Passage& passage)
{
    std::size_t bytes = passage.text.size();
    for (const Sentence& sentence : passage.sentences) {
        bytes += sentence.tokens.size() * sizeof(Token);
    }
    return bytes;
}

} // namespace

void DocumentRegister::Cases::add(const std::string& name)
{
    if (count++ == 0) {
        firstName = QString::fromStdString(name);
    }
}

void DocumentRegister::learn(const CorpusSource& corpus, const Selection* kept, const Progress& progress)
{
    constexpr std::int64_t pageSize = 4096;
    for (std::int64_t first = 0;; first += pageSize) {
        progress.check();
        const std::vector<Document> page = corpus.documents(first, pageSize);
        if (page.empty()) {
            return;
        }
        for (const Document& document : page) {
            if (kept == nullptr || kept->contains(&Extent::documents, document.number)) {
                m_names.emplace(hashText(document.heading.name), 1);
                m_fingerprints.insert(document.fingerprint);
            }
        }
    }
}

void DocumentRegister::reserve(std::uint64_t opening, const std::string& name)
{
    m_names.emplace(hashText(name), 1);
    m_reserved.emplace(opening, name);
}

void DocumentRegister::add(Passage passage, std::uint64_t fingerprint, const Sink& sink)
{
    bool waits = !m_waiting.empty();
    if (passage.heading) {
        endDocument(sink);
        const auto reserved = m_reserved.extract(fingerprint);
        if (reserved) {
            passage.heading->name = reserved.mapped();
        }
        waits = !m_names.emplace(hashText(passage.heading->name), 1).second && !reserved;
    }
    m_fingerprint = fingerprint;
    if (!waits) {
        sink(std::move(passage), *m_fingerprint);
        return;
    }
    m_waitingBytes += memoryOf(passage);
    m_waiting.push_back({std::move(passage), *m_fingerprint});
    if (m_waitingBytes > mostWaitingBytes) {
        releaseRenamed(sink);
    }
}

void DocumentRegister::endDocument(const Sink& sink)
{
    const bool isRepeat = m_fingerprint && !m_fingerprints.insert(*m_fingerprint).second;
    m_fingerprint.reset();
    if (m_waiting.empty()) {
        return;
    }
    if (!isRepeat) {
        releaseRenamed(sink);
        return;
    }
    m_repeated.add(m_waiting.front().passage.heading->name);
    m_waiting.clear();
    m_waitingBytes = 0;
}

void DocumentRegister::releaseRenamed(const Sink& sink)
{
    std::string& name = m_waiting.front().passage.heading->name;
    const std::string original = name;
    while (!m_names.emplace(hashText(name), 1).second) {
        name = original + " (" + std::to_string(++m_names[hashText(original)]) + ")";
    }
    m_renamed.add(name);
    m_waitingBytes = 0;
    for (Waiting& waiting : std::exchange(m_waiting, {})) {
        sink(std::move(waiting.passage), waiting.fingerprint);
    }
}

std::vector<Problem> DocumentRegister::notes() const
{
    std::vector<Problem> notes;
    const auto tell = [&](const Cases& cases, const QString& text) {
        if (cases.count > 0) {
            notes.push_back({.cause = text.arg(QString::number(cases.count), cases.firstName)});
        }
    };
    tell(m_repeated,
         QObject::tr("documents that were already in the corpus, with the same name and content, were not "
                     "added again: %1, the first being \"%2\""));
    tell(m_renamed,
         QObject::tr("documents whose names were taken got a number after them: %1, the first being \"%2\""));
    return notes;
}

} // namespace syntagma
