// What all views share: the engine, the open project with its present corpus, and the way from place to
// place.
#pragma once

#include "engine/project/engine.h"
#include "engine/statistics/evidence.h"
#include "ui/state/place.h"

namespace syntagma::ui {

class EditHistory;
class LoadedTerms;
class SubcorpusList;

/// The receiver of an Outcome that hands its value to `receive`, or its error's message to `fail`.
template <typename Receiver, typename Fail>
auto unpack(Receiver receive, Fail fail)
{
    return [receive = std::move(receive), fail = std::move(fail)](auto outcome) {
        if (outcome.value) {
            receive(std::move(*outcome.value));
        } else if (outcome.error) {
            fail(outcome.error->message());
        }
    };
}

/// What a view can ask the window to begin.
enum class Task { ImportFiles, ImportFolder, OpenProject, OpenSample, OpenCaptionSample, BootstrapCounts };
enum class DocumentTask { MakeSubcorpus, Rename, Remove };

class ViewContext : public QObject {
    Q_OBJECT

public:
    explicit ViewContext(QObject* parent = nullptr);

    [[nodiscard]] Engine& engine() { return m_engine; }
    [[nodiscard]] EditHistory& edits() const { return *m_edits; }
    [[nodiscard]] LoadedTerms& terms() const { return *m_terms; }
    [[nodiscard]] SubcorpusList& subcorpora() const { return *m_subcorpora; }
    /// Empty where no project is open.
    [[nodiscard]] QString projectPath() const { return m_engine.projectPath(); }
    [[nodiscard]] const std::vector<CorpusInfo>& corpora() const { return m_corpora; }
    /// The corpus or subcorpus of the present place; null where there is none, or it is still being counted.
    [[nodiscard]] const CorpusInfo* corpus() const;
    /// Takes a project that has been read, or none, and goes to `start`. Another project has a new history.
    void setProject(const QString& path, std::vector<CorpusInfo> corpora, Place start);

    /// Runs `job(const Corpus&, Progress&)` on the present corpus; otherwise as Engine::submit().
    template <typename Work, typename Done>
    Request lookUp(QObject* owner, Work job, Done done)
    {
        return lookUpIn(place().corpus, owner, std::move(job), std::move(done));
    }
    template <typename Work, typename Done>
    Request lookUpIn(const QString& corpus, QObject* owner, Work job, Done done)
    {
        auto onCorpus = [corpus, job = std::move(job)](Workspace& workspace, Progress& progress) {
            return job(*workspace.project().corpus(corpus, progress), progress);
        };
        return m_engine.submit(Lane::LookUp, owner, std::move(onCorpus), std::move(done));
    }

    [[nodiscard]] const Place& place() const { return m_history[m_position]; }
    /// Opens the place, as a link does in a browser.
    void go(Place place);
    /// Goes to where the user last was in that view and the present corpus.
    void goToView(const QString& view);
    /// Records what the view now shows in the stead of the present place, and opens nothing.
    void amend(Place place);
    [[nodiscard]] bool canGoBack() const { return m_position > 0; }
    [[nodiscard]] bool canGoForward() const { return m_position + 1 < m_history.size(); }
    void goBack();
    void goForward();

    // These fill the context pane.
    void showEvidence(const QString& title, const Criterion& criterion)
    {
        emit evidenceAsked(title, criterion);
    }
    void showSentence(std::int64_t sentence) { emit sentenceAsked(sentence); }
    void showDocument(std::int64_t document) { emit documentAsked(document); }

    void begin(Task task) { emit taskAsked(task); }
    /// On one or more documents of the present corpus, by their names.
    void begin(DocumentTask task, const QStringList& documents) { emit documentTaskAsked(task, documents); }
    /// A project, or files and folders to import.
    void openPaths(const QStringList& paths) { emit pathsAsked(paths); }

signals:
    /// Another corpus, the same with new content, or none. placeChanged() follows.
    void corpusChanged();
    void placeChanged();
    void evidenceAsked(const QString& title, const syntagma::Criterion& criterion);
    void sentenceAsked(std::int64_t sentence);
    void documentAsked(std::int64_t document);
    void taskAsked(syntagma::ui::Task task);
    void documentTaskAsked(syntagma::ui::DocumentTask task, const QStringList& documents);
    void pathsAsked(const QStringList& paths);

private:
    void append(Place place);
    void moveTo(std::size_t position);
    void announce(const QString& corpusBefore);

    Engine m_engine;
    EditHistory* m_edits;
    LoadedTerms* m_terms;
    SubcorpusList* m_subcorpora;
    std::vector<CorpusInfo> m_corpora;
    std::vector<Place> m_history; ///< Never empty.
    std::size_t m_position = 0;
};

} // namespace syntagma::ui
