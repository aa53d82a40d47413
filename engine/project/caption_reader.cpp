#include "engine/project/caption_reader.h"

#include "engine/core/parallel.h"
#include "engine/project/database.h"
#include "engine/project/stored_lexicon.h"
#include "engine/semantics/chart/words.h"
#include "engine/semantics/meaning/meaning_json.h"

#include <QElapsedTimer>
#include <QObject>

namespace syntagma {
namespace {

/// Calls `visit(number)` for each sentence of running text in the selected documents.
template <typename Visit>
void forEachRunningSentence(const Corpus& corpus, const Progress& progress, Visit visit)
{
    for (const Stretch& stretch : corpus.selection().stretches()) {
        for (std::int64_t number = stretch.begin.sentences; number < stretch.end.sentences; ++number) {
            progress.check();
            if (corpus.locate(number).record.runningText) {
                visit(number);
            }
        }
    }
}

} // namespace

void CaptionReader::follow(Project* project)
{
    const semantics::DomainLexicon domain =
        project != nullptr ? domainLexicon(*project) : semantics::DomainLexicon();
    const std::vector<Acceptance> accepted =
        project != nullptr ? acceptances(*project) : std::vector<Acceptance>();
    std::uint64_t fingerprint = project != nullptr ? bootstrappedFingerprint(*project) : 0;
    if (!domain.entries.empty()) {
        fingerprint = mix(fingerprint, domain.fingerprint());
    }
    for (const Acceptance& acceptance : accepted) {
        fingerprint =
            mix(fingerprint,
                hashText((acceptance.sentence + acceptance.meaning + acceptance.lesson).toStdString()));
    }
    if (fingerprint == m_fingerprint) {
        return;
    }
    const QString origin = project != nullptr ? project->database().path() : QString();
    semantics::Experience experience{.bootstrapped =
                                         project != nullptr ? bootstrappedCounts(*project) : std::string()};
    if (!domain.entries.empty()) {
        experience.lexicon = std::make_shared<semantics::SenseLexicon>(domain);
    }
    for (const Acceptance& acceptance : accepted) {
        experience.lessons.push_back(semantics::lessonFromJson(acceptance.lesson, origin));
    }
    m_interpreter.setExperience(experience);
    auto meanings = std::make_shared<TextMap<semantics::Meaning>>();
    for (const Acceptance& acceptance : accepted) {
        meanings->emplace(acceptance.sentence.toStdString(),
                          meaningFromJson(acceptance.meaning, lexicon(), origin));
    }
    m_accepted = std::move(meanings);
    m_fingerprint = fingerprint;
}

const semantics::Meaning* CaptionReader::accepted(const Sentence& sentence) const
{
    const auto found = m_accepted->empty() ? m_accepted->end() : m_accepted->find(sentence.text());
    return found == m_accepted->end() ? nullptr : &found->second;
}

void requireEnglishCaptions(const CorpusInfo& corpus)
{
    if (!isEnglish(corpus.language)) {
        throw Error(QObject::tr("the chart search knows only English, and the corpus \"%1\" is in \"%2\"")
                        .arg(corpus.name, corpus.language));
    }
}

Sentence forChartSearch(CorpusSentence stored)
{
    if (!stored.tagsImported) {
        for (Token& token : stored.sentence.tokens) {
            token.xpos.clear();
            token.upos.clear();
            token.lemma.clear();
        }
    }
    return std::move(stored.sentence);
}

std::string bootstrapCounts(Project& project, const QString& corpus, CaptionReader reader, Progress& progress)
{
    constexpr std::int64_t mostSentences = 20'000;
    requireEnglishCaptions(project.info(corpus));
    const std::shared_ptr<const Corpus> texts = project.corpus(corpus);
    const std::int64_t stride = texts->summary().counts.sentences / mostSentences + 1;
    std::vector<Sentence> sentences;
    TextSet wordings;
    std::int64_t seen = 0;
    forEachRunningSentence(*texts, progress, [&](std::int64_t number) {
        if (seen++ % stride == 0) {
            Sentence sentence = forChartSearch(texts->sentence(number));
            if (wordings.insert(sentence.text()).second) {
                sentences.push_back(std::move(sentence));
            }
        }
    });
    return reader.interpreter().bootstrap(sentences, progress);
}

Table acceptanceTable(Project& project, const semantics::SenseLexicon& lexicon)
{
    Table table{.columns = {{"sentence", QObject::tr("Sentence")}, {"meaning", QObject::tr("Meaning")}}};
    for (const Acceptance& acceptance : acceptances(project)) {
        table.rows.push_back({acceptance.sentence,
                              QString::fromStdString(meaningList(
                                  meaningFromJson(acceptance.meaning, lexicon, project.database().path())))});
    }
    return table;
}

std::vector<Column> meaningColumns()
{
    return {{"document"}, {"sentence"}, {"words"}, {"status"}, {"entries"}, {"milliseconds"}, {"meaning"}};
}

void listMeanings(const Corpus& corpus, const CaptionReader& reader, int threads,
                  const std::function<void(Row)>& receive, Progress& progress)
{
    struct Item {
        CorpusSentence stored;
        Row row;
    };
    const auto interpret = [own = reader](Item& item) mutable {
        const Sentence sentence = forChartSearch(item.stored);
        QElapsedTimer timer;
        timer.start();
        const semantics::SearchResult result = own.interpreter().interpret(sentence);
        const double milliseconds = static_cast<double>(timer.nsecsElapsed()) / 1e6;
        const semantics::Interpretation& best = result.interpretations.front();
        const semantics::Meaning* accepted = own.accepted(sentence);
        item.row = {QString::fromStdString(item.stored.document.heading.name),
                    QString::fromStdString(sentence.text()),
                    std::ranges::count_if(best.sentence.tokens, std::not_fn(semantics::isPunctuation)),
                    QString(accepted != nullptr ? "accepted"
                            : best.isComplete   ? "complete"
                                                : "partial"),
                    std::int64_t{result.entries},
                    milliseconds,
                    QString::fromStdString(meaningList(accepted != nullptr ? *accepted : best.meaning))};
    };
    // Only this thread may read the corpus, so the sentences go through the pipeline in batches.
    constexpr std::size_t batchSize = 256;
    std::vector<Item> batch;
    const auto flush = [&] {
        const auto produce = [&batch](const auto& submit) {
            for (Item& item : batch) {
                submit(std::move(item));
            }
        };
        runPipeline<Item>(threads, produce, interpret, [&](Item& item) {
            progress.report(QObject::tr("Interpreting"), item.stored.number, corpus.extent().sentences);
            receive(std::move(item.row));
        });
        batch.clear();
    };
    forEachRunningSentence(corpus, progress, [&](std::int64_t number) {
        batch.push_back({corpus.sentence(number)});
        if (batch.size() == batchSize) {
            flush();
        }
    });
    flush();
}

} // namespace syntagma
