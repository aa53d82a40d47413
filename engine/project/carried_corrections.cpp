#include "engine/project/carried_corrections.h"

#include "engine/core/hash.h"

namespace syntagma {
namespace {

std::uint64_t wordingKey(const Sentence& sentence)
{
    std::string whole;
    std::string skeleton;
    for (const Token& token : sentence.tokens) {
        whole.append(token.form) += '\n';
        for (const char byte : token.form + '\n') {
            if (static_cast<unsigned char>(byte) < 0x80) {
                skeleton += byte;
            } else if (!skeleton.ends_with('\r')) {
                skeleton += '\r';
            }
        }
    }
    return hashText(2 * skeleton.size() > whole.size() ? skeleton : whole);
}

} // namespace

CarriedCorrections::CarriedCorrections(const Corpus& corpus, const std::vector<Document>& documents,
                                       const CorpusCorrections& corrections, const Progress& progress)
{
    const auto hasCorrections = [&corrections](const Document& document) {
        const auto first = corrections.lower_bound(document.firstSentence);
        return first != corrections.end() && first->first < document.firstSentence + document.sentences;
    };
    if (std::ranges::none_of(documents, hasCorrections)) {
        return;
    }
    tsl::robin_map<std::uint64_t, std::int64_t> seen;
    for (const Document& document : documents) {
        std::int64_t number = document.firstSentence;
        for (std::int64_t index = 0; index < document.passages; ++index) {
            progress.check();
            const CorpusPassage stored = corpus.passage(document.firstPassage + index);
            for (const Sentence& sentence : stored.passage.sentences) {
                const std::uint64_t wording = wordingKey(sentence);
                const std::int64_t place = seen[wording]++;
                if (const auto own = corrections.find(number++); own != corrections.end()) {
                    m_waiting[{wording, place}] = {own->second, QString::fromStdString(document.heading.name),
                                                   own->first};
                    m_seen[wording] = 0;
                }
            }
        }
    }
}

PassageCorrections CarriedCorrections::match(const Passage& passage)
{
    PassageCorrections found;
    for (std::int64_t index = 0; index < std::ssize(passage.sentences); ++index) {
        const auto seen = m_seen.find(wordingKey(passage.sentences[index]));
        if (seen == m_seen.end()) {
            continue;
        }
        if (auto corrected = m_waiting.extract({seen->first, seen->second++})) {
            found[index] = std::move(corrected.mapped().corrections);
        }
    }
    return found;
}

std::vector<CarriedCorrections::Corrected> CarriedCorrections::unmatched() const
{
    std::vector<Corrected> left;
    for (const auto& [key, corrected] : m_waiting) {
        left.push_back(corrected);
    }
    std::ranges::sort(left, {}, &Corrected::sentence);
    return left;
}

} // namespace syntagma
