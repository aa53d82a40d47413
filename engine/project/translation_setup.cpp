#include "engine/project/translation_setup.h"

#include "engine/core/unicode.h"
#include "engine/project/accepted_translations.h"
#include "engine/project/stored_models.h"
#include "engine/translation/accuracy.h"
#include "engine/translation/best_ranker.h"
#include "engine/translation/rapp.h"

#include <set>

namespace syntagma {
namespace {

class RankerMaker {
public:
    RankerMaker(Project& project, const TranslationSetup& setup, const vectors::Work& work)
        : m_project(project), m_setup(setup), m_work(work)
    {
    }

    std::vector<TranslationPair> dictionary;
    std::vector<TranslationPair> accepted;

    /// Of the lemmas that occur often enough for a fair test, as the paper's do.
    std::vector<TranslationPair> holdOutWords()
    {
        constexpr std::int64_t tokensPerOccurrence = 300'000;
        const auto sources = textOf(m_setup.from).words;
        const auto targets = textOf(m_setup.to).words;
        if (translation::runsBackwards(dictionary, sources, targets)) {
            for (TranslationPair& pair : dictionary) {
                std::swap(pair.source, pair.target);
            }
        }
        const Id frequent = sources.countFrom(std::max<std::int64_t>(2, sources.total / tokensPerOccurrence));
        std::vector<TranslationPair> held =
            translation::holdOut(dictionary, m_setup.heldOutWords, [&](const TranslationPair& pair) {
                const std::optional<Id> word = sources.find(pair.source);
                return word && *word < frequent && !sources.isFunctionWord[*word] &&
                       sources.keys[*word] == foldedSpelling(pair.source) && targets.find(pair.target);
            });
        if (held.empty()) {
            throw Error(
                QObject::tr("the seed has too few words in both corpora to hold any out; give a larger one"));
        }
        // The entry of an inflected form would give its lemma's translation away.
        std::set<std::optional<Id>> words;
        for (const TranslationPair& pair : held) {
            words.insert(sources.find(pair.source));
        }
        for (std::vector<TranslationPair>* pairs : {&dictionary, &accepted}) {
            std::erase_if(*pairs, [&](const TranslationPair& pair) {
                return words.contains(sources.find(pair.source));
            });
        }
        return held;
    }

    [[nodiscard]] std::unique_ptr<translation::Ranker> best() const
    {
        using translation::BestModel;
        auto source = openWordSpace(m_project, m_setup.from, m_work);
        translation::SpacePair spaces(std::move(source), openWordSpace(m_project, m_setup.to, m_work));
        BestModel model = storedOrNew(
            m_project, slotFor("best", mix(BestModel::version, translation::WordSpace::version)),
            [&spaces](ByteReader& reader) { return BestModel::read(reader, spaces); },
            [&] { return BestModel::of(spaces, seedOf(spaces.source->words, spaces.target->words), m_work); },
            m_work.progress);
        return std::make_unique<translation::BestRanker>(std::move(spaces), std::move(model));
    }

    [[nodiscard]] std::unique_ptr<translation::Ranker> rapp() const
    {
        using translation::RappCounts;
        const translation::RappOptions& options = m_setup.rapp;
        const std::uint64_t settings =
            mix(mix(mix(RappCounts::version, options.window), options.keepsOrder ? 1 : 0),
                options.leastFrequency.value_or(0));
        RappCounts counts = storedOrNew(
            m_project, slotFor("rapp", settings),
            [&options](ByteReader& reader) { return RappCounts::read(reader, options); },
            [&] {
                return RappCounts::of(textOf(m_setup.from), textOf(m_setup.to),
                                      std::bind_front(&RankerMaker::seedOf, this), options, m_work);
            },
            m_work.progress);
        return std::make_unique<translation::RappRanker>(std::move(counts), options, m_work);
    }

private:
    [[nodiscard]] translation::LemmaText textOf(const QString& corpus) const
    {
        return lemmaTextOf(m_project, corpus, m_work);
    }

    [[nodiscard]] translation::Seed seedOf(const translation::WordList& sources,
                                           const translation::WordList& targets) const
    {
        try {
            return translation::Seed::of(dictionary, accepted, sources, targets);
        } catch (const Error& error) {
            throw Error(m_setup.seedFile, error.message());
        }
    }

    [[nodiscard]] ModelSlot slotFor(const QString& method, std::uint64_t settings) const
    {
        ModelSlot slot =
            ModelSlot::of(m_project, m_setup.from, m_setup.heldOutWords > 0 ? method + " under test" : method,
                          m_work.progress);
        const ModelSlot other = ModelSlot::of(m_project, m_setup.to, {}, m_work.progress);
        slot.other = other.corpus;
        slot.fingerprint = mix(mix(slot.fingerprint, other.fingerprint), settings);
        for (const std::vector<TranslationPair>* pairs : {&dictionary, &accepted}) {
            slot.fingerprint = mix(slot.fingerprint, pairs->size());
            for (const auto& [source, target] : *pairs) {
                slot.fingerprint = mix(mix(slot.fingerprint, hashText(source)), hashText(target));
            }
        }
        return slot;
    }

    Project& m_project;
    const TranslationSetup& m_setup;
    vectors::Work m_work;
};

} // namespace

OpenTranslator openTranslator(Project& project, const TranslationSetup& setup, const ProblemSink& problems,
                              Progress& progress, const ProblemSink& notes)
{
    const CorpusInfo from = project.info(setup.from);
    const CorpusInfo to = project.info(setup.to);
    if (from.name == to.name) {
        throw Error(QObject::tr("translation needs two corpora, and \"%1\" is named twice").arg(from.name));
    }
    RankerMaker maker(project, setup, {setup.threads, progress});
    if (!setup.seedFile.isEmpty()) {
        progress.report(QObject::tr("Reading the seed"), 0, 0);
        maker.dictionary = readBilingualList(setup.seedFile, problems, progress, notes);
    }
    maker.accepted = acceptedTranslations(project, setup.from, setup.to);
    OpenTranslator opened{.heldOut =
                              setup.heldOutWords > 0 ? maker.holdOutWords() : std::vector<TranslationPair>()};
    opened.translator = std::make_shared<translation::Translator>(
        setup.method == TranslationMethod::Best ? maker.best() : maker.rapp(), from.language, to.language);
    opened.accepted = std::move(maker.accepted);
    return opened;
}

} // namespace syntagma
