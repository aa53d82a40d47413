#include "engine/wordnet/database.h"

#include "engine/core/error.h"
#include "engine/core/hash.h"
#include "engine/wordnet/synset_graph.h"

#include <QDir>

#include <bit>
#include <future>
#include <numeric>

namespace syntagma::wordnet {
namespace {

struct Detachment {
    WordClass wordClass;
    std::string_view suffix;
    std::string_view ending;
};

/// The rules of morphy(7), and three for forms that its lists of exceptions lack: "readied", "remodelled".
constexpr std::array<Detachment, 22> detachments = {
    {{WordClass::Noun, "s", ""},        {WordClass::Noun, "ses", "s"},     {WordClass::Noun, "xes", "x"},
     {WordClass::Noun, "zes", "z"},     {WordClass::Noun, "ches", "ch"},   {WordClass::Noun, "shes", "sh"},
     {WordClass::Noun, "men", "man"},   {WordClass::Noun, "ies", "y"},     {WordClass::Verb, "s", ""},
     {WordClass::Verb, "ies", "y"},     {WordClass::Verb, "es", ""},       {WordClass::Verb, "ed", "e"},
     {WordClass::Verb, "ed", ""},       {WordClass::Verb, "ing", "e"},     {WordClass::Verb, "ing", ""},
     {WordClass::Verb, "ied", "y"},     {WordClass::Verb, "elled", "el"},  {WordClass::Verb, "elling", "el"},
     {WordClass::Adjective, "er", ""},  {WordClass::Adjective, "est", ""}, {WordClass::Adjective, "er", "e"},
     {WordClass::Adjective, "est", "e"}}};

/// Keeps "is" from being a plural, "boss" from being that of "bos", "planes" from being a form of "plan", and
/// "taped" one of "tap".
bool canDetach(std::string_view stem, const Detachment& rule)
{
    if (stem.size() + rule.ending.size() < 2 || (rule.ending == "el" && stem.size() < 2) ||
        (rule.suffix == "s" && stem.ends_with('s'))) {
        return false;
    }
    if (rule.suffix == "es") {
        return std::string_view("sxzho").find(stem.back()) != std::string_view::npos;
    }
    const bool wouldDouble = rule.ending.empty() && rule.suffix != "s" &&
                             stem.find_first_of("aeiouy") == stem.size() - 2 &&
                             std::string_view("aeiouwxy").find(stem.back()) == std::string_view::npos;
    return !wouldDouble;
}

std::uint32_t hashWithoutBreaks(std::string_view spelling)
{
    std::uint64_t hash = 0;
    for (const char character : spelling) {
        hash = isBreak(character) ? hash : mix(hash, static_cast<unsigned char>(character));
    }
    return static_cast<std::uint32_t>(hash >> 32);
}

bool differInBreaksAtMost(std::string_view first, std::string_view second)
{
    auto left = first.begin();
    auto right = second.begin();
    for (;; ++left, ++right) {
        left = std::find_if_not(left, first.end(), isBreak);
        right = std::find_if_not(right, second.end(), isBreak);
        if (left == first.end() || right == second.end() || *left != *right) {
            return left == first.end() && right == second.end();
        }
    }
}

constexpr char lowerLetter(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// From lines of "lemma%type:... offset number uses". The offset stands in for the synset.
std::vector<Sense> readSenses(const MappedFile& index)
{
    constexpr std::size_t shortLine = 32;
    std::vector<Sense> senses;
    senses.reserve(index.text().size() / shortLine);
    index.readLines([&senses](std::string_view line) {
        const std::string_view key = take(line);
        std::string_view rest = key;
        const std::string_view lemma = take(rest, '%');
        const std::uint32_t offset = number(take(line));
        const auto place = static_cast<int>(number(take(line)));
        senses.push_back({key, lemma, offset, place, static_cast<int>(number(take(line)))});
        return !rest.empty() && place > 0;
    });
    return senses;
}

} // namespace

struct Database::Contents {
    /// The senses of one lemma: a stretch of `senses`, and the same of `byNumber`.
    struct Slot {
        std::uint32_t hash = 0;
        SenseId first = 0;
        std::uint32_t count = 0;
    };

    Contents(const QString& folder, std::future<SynsetGraph> graph);
    void findSynsets();
    void indexLemmas();
    void orderSynonyms(SynsetId synset);

    /// Visits the lemmas that may differ from the spelling in breaks at most.
    template <typename Visit>
    void forEachCandidate(std::string_view spelling, Visit visit) const
    {
        const std::uint32_t hash = hashWithoutBreaks(spelling);
        const std::size_t mask = lemmas.size() - 1;
        for (std::size_t at = hash & mask; lemmas[at].count > 0; at = (at + 1) & mask) {
            if (lemmas[at].hash == hash) {
                visit(lemmas[at]);
            }
        }
    }

    MappedFile senseIndex;
    std::vector<Sense> senses; ///< By their keys.
    SynsetGraph synsets;
    std::vector<SenseId> byNumber; ///< By lemma, class and number.
    std::vector<Slot> lemmas;      ///< An open hash table.
    LinkTable synonyms;
    std::array<TextMap<std::vector<std::string>>, wordClassCount> irregular;
};

Database::Contents::Contents(const QString& folder, std::future<SynsetGraph> graph)
    : senseIndex(QDir(folder).filePath("index.sense"), "wordnet-sense-index"),
      senses(readSenses(senseIndex)),
      synsets(graph.get())
{
    findSynsets();
    // Both halves mostly wait for memory. Neither reads what the other writes.
    std::future<void> indexing = std::async([this] { indexLemmas(); });
    std::vector<Edge> members(senses.size());
    for (SenseId sense = 0; sense < senses.size(); ++sense) {
        members[sense] = {senses[sense].synset, sense};
    }
    synonyms = LinkTable(synsets.size(), members);
    for (SynsetId synset = 0; synset < synsets.size(); ++synset) {
        if (synonyms[synset].empty()) {
            throw Error(QDir(folder).filePath("index.sense"),
                        QObject::tr("senses are missing; reinstall the package wordnet-sense-index"));
        }
        // The senses of a synset lie far apart, and so do their lemmas.
        constexpr SynsetId lead = 8;
        if (synset + 2 * lead < synsets.size()) {
            for (const SenseId sense : synonyms[synset + 2 * lead]) {
                __builtin_prefetch(&senses[sense]);
            }
            for (const SenseId sense : synonyms[synset + lead]) {
                __builtin_prefetch(senses[sense].lemma.data());
            }
        }
        orderSynonyms(synset);
    }
    indexing.get();
    for (const ClassFiles& files : classFiles) {
        MappedFile(QDir(folder).filePath(files.exceptions)).readLines([&](std::string_view line) {
            auto& bases = irregular[static_cast<std::size_t>(files.wordClass)][std::string(take(line))];
            while (!line.empty()) {
                bases.emplace_back(take(line));
            }
            return !bases.empty();
        });
    }
}

/// In a loop of its own, the look-ups overlap.
void Database::Contents::findSynsets()
{
    for (Sense& sense : senses) {
        const WordClass type =
            classOfType(sense.key.substr(sense.lemma.size() + 1, 1)).value_or(WordClass::Name);
        const std::optional<SynsetId> synset = synsets.find(type, sense.synset);
        if (!synset) {
            senseIndex.refuse(static_cast<std::size_t>(sense.key.data() - senseIndex.text().data()));
        }
        sense.synset = *synset;
    }
}

void Database::Contents::indexLemmas()
{
    byNumber.resize(senses.size());
    std::iota(byNumber.begin(), byNumber.end(), 0);
    lemmas.resize(std::bit_ceil(senses.size() + 1));
    const std::size_t mask = lemmas.size() - 1;
    for (SenseId first = 0, end = 0; first < senses.size(); first = end) {
        while (end < senses.size() && senses[end].lemma == senses[first].lemma) {
            ++end;
        }
        std::ranges::sort(byNumber.begin() + first, byNumber.begin() + end, {}, [this](SenseId sense) {
            return std::pair(synsets[senses[sense].synset].wordClass, senses[sense].number);
        });
        const std::uint32_t hash = hashWithoutBreaks(senses[first].lemma);
        std::size_t at = hash & mask;
        while (lemmas[at].count > 0) {
            at = (at + 1) & mask;
        }
        lemmas[at] = {hash, first, end - first};
    }
}

/// Puts them as the synset's line has them, which also shows their capitals.
void Database::Contents::orderSynonyms(SynsetId synset)
{
    const std::span<SenseId> members = synonyms[synset];
    auto unplaced = members.begin();
    std::string_view line = synsets[synset].text();
    for (std::uint32_t left = number(take(line), hexadecimal); left > 0; --left) {
        std::string_view entry = take(line);
        const std::string_view word = take(entry, '('); // An adjective may be marked, as in "afraid(p)".
        take(line);
        const auto member = std::ranges::find_if(members, [&](SenseId sense) {
            return members.size() == 1 || std::ranges::equal(word, senses[sense].lemma, {}, lowerLetter);
        });
        if (member == members.end()) {
            continue;
        }
        const bool isLower = std::ranges::equal(word, word, {}, lowerLetter);
        const Capitals capitals = isLower ? Capitals::Never : Capitals::Always;
        Sense& sense = senses[*member];
        if (member >= unplaced) {
            sense.capitals = capitals;
            std::iter_swap(member, unplaced++);
        } else if (sense.capitals != capitals) {
            sense.capitals = Capitals::Sometimes;
        }
    }
}

Database::Database(const QString& folder)
{
    requireDatabase(folder);
    m_contents = std::make_unique<Contents>(folder, std::async([folder] { return SynsetGraph(folder); }));
}

Database::~Database() = default;

std::shared_ptr<const Database> Database::shared()
{
    static const auto database = std::make_shared<const Database>(databaseFolder());
    return database;
}

const Sense& Database::sense(SenseId sense) const
{
    return m_contents->senses[sense];
}

std::optional<SenseId> Database::findKey(std::string_view key) const
{
    std::optional<SenseId> found;
    m_contents->forEachCandidate(key.substr(0, key.find('%')), [&](const Contents::Slot& slot) {
        for (SenseId candidate = slot.first; candidate < slot.first + slot.count; ++candidate) {
            if (sense(candidate).key == key) {
                found = candidate;
            }
        }
    });
    return found;
}

std::span<const SenseId> Database::senses(std::string_view lemma, WordClass wordClass) const
{
    const WordClass wanted = wordClass == WordClass::Name ? WordClass::Noun : wordClass;
    const auto isWanted = [&](SenseId candidate) {
        return this->wordClass(sense(candidate).synset) == wanted;
    };
    std::span<const SenseId> found;
    m_contents->forEachCandidate(lemma, [&](const Contents::Slot& slot) {
        if (sense(slot.first).lemma == lemma) {
            const auto all = std::span(m_contents->byNumber).subspan(slot.first, slot.count);
            const auto first = std::ranges::find_if(all, isWanted);
            found = {first, std::find_if_not(first, all.end(), isWanted)};
        }
    });
    return found;
}

std::vector<std::string_view> Database::lemmas(std::string_view form, WordClass wordClass) const
{
    std::vector<std::string_view> found;
    const auto add = [&](std::string_view lemma) {
        if (const std::span<const SenseId> ofLemma = senses(lemma, wordClass); !ofLemma.empty()) {
            found.push_back(sense(ofLemma.front()).lemma);
        }
    };
    add(form);
    std::ranges::for_each(uninflected(form, wordClass), add);
    return found;
}

std::vector<std::string> Database::uninflected(std::string_view form, WordClass wordClass) const
{
    const WordClass wanted = wordClass == WordClass::Name ? WordClass::Noun : wordClass;
    const auto& irregular = m_contents->irregular[static_cast<std::size_t>(wanted)];
    std::vector<std::string> bases;
    const auto add = [&](std::string base) {
        if (base != form && std::ranges::count(bases, base) == 0) {
            bases.push_back(std::move(base));
        }
    };
    // A form that is listed as its own base, as "gas" is, only looks inflected.
    if (const auto listed = irregular.find(form); listed != irregular.end()) {
        std::ranges::for_each(listed->second, add);
        return bases;
    }
    for (const Detachment& rule : detachments) {
        if (rule.wordClass == wanted && form.ends_with(rule.suffix)) {
            const std::string_view stem = form.substr(0, form.size() - rule.suffix.size());
            if (canDetach(stem, rule)) {
                add(std::string(stem).append(rule.ending));
            }
        }
    }
    return bases;
}

std::vector<std::string_view> Database::lemmasLike(std::string_view spelling) const
{
    std::vector<std::string_view> found;
    m_contents->forEachCandidate(spelling, [&](const Contents::Slot& slot) {
        if (differInBreaksAtMost(sense(slot.first).lemma, spelling)) {
            found.push_back(sense(slot.first).lemma);
        }
    });
    return found;
}

SynsetId Database::synsetCount() const
{
    return m_contents->synsets.size();
}

WordClass Database::wordClass(SynsetId synset) const
{
    return m_contents->synsets[synset].wordClass;
}

std::string_view Database::field(SynsetId synset) const
{
    return m_contents->synsets.field(synset);
}

bool Database::isInstance(SynsetId synset) const
{
    return m_contents->synsets[synset].isInstance;
}

std::span<const SenseId> Database::synonyms(SynsetId synset) const
{
    return m_contents->synonyms[synset];
}

std::span<const SynsetId> Database::linked(SynsetId synset, Link link) const
{
    return m_contents->synsets.linked(synset, link);
}

std::string_view Database::gloss(SynsetId synset) const
{
    std::string_view line = m_contents->synsets[synset].text();
    take(line, '|');
    line.remove_prefix(std::min(line.find_first_not_of(' '), line.size()));
    return line.substr(0, line.find_last_not_of(' ') + 1);
}

} // namespace syntagma::wordnet
