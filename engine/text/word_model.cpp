#include "engine/text/word_model.h"

#include "engine/core/error.h"
#include "engine/core/model_file.h"
#include "engine/core/unicode.h"
#include "engine/formats/input/scanning.h"
#include "engine/text/sorted_entries.h"
#include "engine/text/tagger_training.h"

#include <QObject>

#include <algorithm>
#include <set>

namespace syntagma {
namespace {

using Inflection = WordModel::Inflection;

constexpr ModelFormat wordModelFormat = {"words", 1};
constexpr std::size_t longestEnding = 6;

template <typename Value>
using Votes = std::map<std::string, std::map<Value, int>>;

template <typename Value>
const Value& winnerOf(const std::map<Value, int>& votes)
{
    return std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
}

template <typename Value>
TextMap<Value> winnersOf(const Votes<Value>& votes)
{
    TextMap<Value> winners;
    for (const auto& [key, own] : votes) {
        winners.emplace(key, winnerOf(own));
    }
    return winners;
}

/// The keys under which a word's inflection may be found, the most telling first.
std::vector<std::string> inflectionKeys(const std::string& upos, const std::string& lower)
{
    std::vector<std::string> keys = {upos + "  " + lower};
    for (std::size_t length = std::min(longestEnding, lower.size()) + 1; length-- > 0;) {
        keys.push_back(upos + ' ' + lower.substr(lower.size() - length));
    }
    return keys;
}

void voteOnInflection(const Token& token, Votes<Inflection>& votes)
{
    const std::string lower = lowerSpelling(token.form);
    const std::string lemma = plainSpelling(token.lemma);
    const bool keepsCase = lemma != lowerSpelling(lemma);
    const std::string form = keepsCase ? plainSpelling(token.form) : lower;
    auto shared = static_cast<std::size_t>(std::ranges::mismatch(form, lemma).in1 - form.begin());
    while (shared > 0 && shared < form.size() && scanning::continuesCharacter(form[shared])) {
        --shared;
    }
    const Inflection inflection{form.size() - shared, lemma.substr(shared), keepsCase};
    const std::vector<std::string> keys = inflectionKeys(token.upos, lower);
    // Each different word has one vote on the endings, as rare words will be the ones to need them.
    if (votes[keys.front()][inflection]++ > 0) {
        return;
    }
    for (const std::string& key : std::span(keys).subspan(1)) {
        if (key.size() - token.upos.size() > inflection.cut) {
            ++votes[key][inflection];
        }
    }
}

/// A word that stays whole votes for no parts.
void voteOnContractions(const Sentence& sentence, Votes<std::vector<std::string>>& votes)
{
    for (const Token& token : sentence.tokens) {
        ++votes[token.folded][{}];
    }
    for (const ConlluRemainder::Line& line :
         sentence.conllu ? sentence.conllu->lines : std::vector<ConlluRemainder::Line>()) {
        const std::vector<std::string_view> columns = scanning::split(line.text, '\t');
        const std::vector<std::string_view> ends = scanning::split(columns.front(), '-');
        const int last = ends.size() == 2 ? scanning::numberIn(ends[1]).value_or(0) : 0;
        if (columns.size() < 2 || last <= line.beforeToken + 1 || last > sentence.size()) {
            continue;
        }
        std::vector<std::string> parts;
        for (int index = line.beforeToken; index < last; ++index) {
            parts.push_back(lowerSpelling(sentence.tokens[index].form));
        }
        ++votes[foldedSpelling(columns[1])][parts];
    }
}

void settleTagSet(std::span<Treebank> treebanks)
{
    std::set<std::string> tags;
    for (const Treebank& treebank : treebanks) {
        for (const Sentence& sentence : treebank) {
            for (const Token& token : sentence.tokens) {
                tags.insert(token.xpos);
            }
        }
    }
    tags.erase("");
    if (!tags.empty() && tags.size() <= text::labelLimit) {
        return;
    }
    for (Treebank& treebank : treebanks) {
        for (Sentence& sentence : treebank) {
            for (Token& token : sentence.tokens) {
                token.xpos = token.upos;
            }
        }
    }
}

} // namespace

WordModel WordModel::train(std::span<Treebank> treebanks, const QString& language, Progress& progress)
{
    settleTagSet(treebanks);
    WordModel model;
    model.language = language;
    std::vector<text::TaggedSentence> tagged;
    Votes<std::vector<std::string>> contractions;
    Votes<std::string> universalTags;
    Votes<Inflection> inflections;
    for (const Treebank& treebank : treebanks) {
        for (const Sentence& sentence : treebank) {
            progress.check();
            tagged.push_back({&sentence});
            voteOnContractions(sentence, contractions);
            for (const Token& token : sentence.tokens) {
                ++universalTags[token.xpos][token.upos];
                if (!token.lemma.empty()) {
                    voteOnInflection(token, inflections);
                }
            }
        }
    }
    std::erase_if(contractions, [](const auto& votes) { return winnerOf(votes.second).empty(); });
    model.contractions = winnersOf(contractions);
    model.usualUniversalTags = winnersOf(universalTags);
    model.inflections = winnersOf(inflections);
    model.tagger = text::trainTagger(tagged, text::Dictionary(), [&progress, epochs = 0](int done) mutable {
        progress.report(QObject::tr("Training the tagger"), epochs += done, text::taggerEpochs);
    });
    return model;
}

void WordModel::save(const QString& path) const
{
    ByteWriter writer;
    writer.text(language.toStdString());
    tagger.lexicon.write(writer);
    tagger.weights.write(writer);
    writer.number(contractions.size());
    for (const auto& [spelling, parts] : text::sortedEntries(contractions)) {
        writer.text(spelling);
        writer.number(parts.size());
        std::ranges::for_each(parts, std::bind_front(&ByteWriter::text, &writer));
    }
    writer.number(usualUniversalTags.size());
    for (const auto& [tag, universal] : text::sortedEntries(usualUniversalTags)) {
        writer.text(tag);
        writer.text(universal);
    }
    writer.number(inflections.size());
    for (const auto& [key, inflection] : text::sortedEntries(inflections)) {
        writer.text(key);
        writer.number(inflection.cut);
        writer.text(inflection.ending);
        writer.number(inflection.keepsCase ? 1 : 0);
    }
    writeModelFile(path, wordModelFormat, writer.bytes());
}

WordModel WordModel::load(const QString& path)
{
    const std::string bytes = readModelFile(path, wordModelFormat);
    ByteReader reader(bytes, path);
    WordModel model{.language = scanning::toQString(reader.text()),
                    .tagger = {text::TagLexicon::read(reader), text::Weights::read(reader)}};
    for (std::size_t left = reader.count(); left > 0; --left) {
        std::vector<std::string>& parts = model.contractions[std::string(reader.text())];
        parts.resize(reader.count());
        std::ranges::generate(parts, [&reader] { return reader.text(); });
        reader.require(parts.size() > 1);
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        const std::string_view tag = reader.text();
        model.usualUniversalTags.emplace(tag, reader.text());
    }
    for (std::size_t left = reader.count(); left > 0; --left) {
        const std::string_view key = reader.text();
        model.inflections.emplace(
            key, Inflection{reader.number(), std::string(reader.text()), reader.numberBelow(2) == 1});
    }
    reader.require(reader.atEnd());
    return model;
}

void WordModel::splitContractions(Sentence& sentence) const
{
    if (std::ranges::none_of(sentence.tokens,
                             [this](const Token& token) { return contractions.contains(token.folded); })) {
        return;
    }
    // CoNLL-U has a line of its own for the word as it was written.
    ConlluRemainder& remainder = sentence.conllu.emplace();
    for (Token& token : std::exchange(sentence.tokens, {})) {
        const std::string spacing = token.spaceAfter ? "" : "SpaceAfter=No";
        const auto parts = contractions.find(token.folded);
        if (parts == contractions.end()) {
            sentence.tokens.push_back(std::move(token));
            remainder.columns.push_back({.misc = spacing});
            continue;
        }
        const int first = sentence.size();
        for (const std::string& part : parts->second) {
            Token& word = sentence.tokens.emplace_back(makeToken(part, token.begin));
            word.end = token.end;
            remainder.columns.emplace_back();
        }
        sentence.tokens.back().spaceAfter = token.spaceAfter;
        remainder.lines.push_back({first, std::to_string(first + 1) + '-' + std::to_string(sentence.size()) +
                                              '\t' + token.form + "\t_\t_\t_\t_\t_\t_\t_\t" +
                                              (spacing.empty() ? "_" : spacing)});
    }
}

void WordModel::complete(Sentence& sentence) const
{
    for (Token& token : sentence.tokens) {
        if (const auto usual = usualUniversalTags.find(token.xpos);
            token.upos.empty() && usual != usualUniversalTags.end()) {
            token.upos = usual->second;
        }
        if (!token.lemma.empty()) {
            continue;
        }
        const std::string lower = lowerSpelling(token.form);
        token.lemma = plainSpelling(token.form);
        for (const std::string& key : inflectionKeys(token.upos, lower)) {
            const auto found = inflections.find(key);
            if (found == inflections.end()) {
                continue;
            }
            const auto& [cut, ending, keepsCase] = found->second;
            const std::string& form = keepsCase ? token.lemma : lower;
            if (cut <= form.size() && cut < form.size() + ending.size() &&
                (cut == 0 || !scanning::continuesCharacter(form[form.size() - cut]))) {
                token.lemma = form.substr(0, form.size() - cut) + ending;
                break;
            }
        }
    }
}

} // namespace syntagma
