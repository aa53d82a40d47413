#include "ui/state/subcorpus_list.h"

#include "engine/project/corpus_name.h"
#include "ui/state/edit_history.h"
#include "ui/state/view_context.h"
#include "ui/widgets/labels.h"

namespace syntagma::ui {

SubcorpusList::SubcorpusList(ViewContext& context) : QObject(&context), m_context(context)
{
    connect(&context.edits(), &EditHistory::settled, this, [this] { read(true); });
}

std::vector<Subcorpus> SubcorpusList::of(const QString& corpus) const
{
    std::vector<Subcorpus> found;
    for (const auto& [name, subcorpus] : m_definitions) {
        if (CorpusName::split(name).corpus == corpus) {
            found.push_back(subcorpus);
        }
    }
    return found;
}

const Subcorpus* SubcorpusList::present() const
{
    const auto found = m_definitions.find(m_context.place().corpus);
    return found == m_definitions.end() ? nullptr : &found->second;
}

const CorpusInfo* SubcorpusList::counted(const QString& name) const
{
    const auto found = m_counted.find(name);
    return found == m_counted.end() ? nullptr : &found->second;
}

void SubcorpusList::replace(const std::optional<Subcorpus>& before, const std::optional<Subcorpus>& after)
{
    const QString corpus = CorpusName::split(m_context.place().corpus).corpus;
    const auto write = [&corpus](const std::optional<Subcorpus>& from, const std::optional<Subcorpus>& to) {
        return [corpus, oldName = from ? from->name : QString(), to](Project& project,
                                                                     const Progress& progress) {
            project.replaceSubcorpus(corpus, oldName, to, progress);
        };
    };
    QString title = before ? tr("Edit Subcorpus “%1”") : tr("New Subcorpus “%1”");
    title = after ? title.arg(after->name) : tr("Remove Subcorpus “%1”").arg(before->name);
    m_justSaved = after ? after->name : QString();
    m_context.edits().perform({withoutMnemonic(title), write(before, after), write(after, before)});
}

void SubcorpusList::choose(const QString& subcorpus)
{
    // Documents and sentences have the same numbers throughout a corpus, so a view's options stay valid.
    Place place = m_context.place();
    place.corpus = CorpusName{CorpusName::split(place.corpus).corpus, subcorpus}.joined();
    place.sentence.reset();
    if (place.corpus != m_context.place().corpus) {
        m_context.go(std::move(place));
    }
}

void SubcorpusList::followProject()
{
    m_definitions.clear();
    m_counted.clear();
    m_justSaved.clear();
    read(false);
    followPlace();
}

void SubcorpusList::followPlace()
{
    const QString name = m_context.place().corpus;
    m_counting = {};
    m_failure.clear();
    if (CorpusName::split(name).subcorpus.isEmpty() || m_counted.contains(name)) {
        return;
    }
    const auto count = [name](Workspace& workspace, Progress& progress) {
        std::ignore = workspace.project().corpus(name, progress);
        return workspace.project().info(name);
    };
    m_counting = m_context.engine().submit(Lane::LookUp, this, count,
                                           [this, name](const Outcome<CorpusInfo>& outcome) {
                                               if (outcome.value) {
                                                   m_counted[name] = *outcome.value;
                                               } else if (outcome.error) {
                                                   m_failure = outcome.error->cause;
                                               }
                                               emit presentChanged();
                                           });
}

void SubcorpusList::read(bool afterEdit)
{
    const auto readAll = [corpora = m_context.corpora()](Workspace& workspace, Progress&) {
        Definitions definitions;
        for (const CorpusInfo& corpus : corpora) {
            for (const Subcorpus& subcorpus : workspace.project().subcorpora(corpus.name)) {
                definitions[CorpusName{corpus.name, subcorpus.name}.joined()] = subcorpus;
            }
        }
        return definitions;
    };
    m_reading = m_context.engine().submit(Lane::LookUp, this, readAll,
                                          [this, afterEdit](Outcome<Definitions> outcome) {
                                              // Where the project cannot be read, the views say so.
                                              if (!outcome.value || *outcome.value == m_definitions) {
                                                  m_justSaved.clear();
                                              } else if (afterEdit) {
                                                  takeEdited(std::move(*outcome.value));
                                              } else {
                                                  m_definitions = std::move(*outcome.value);
                                                  emit listChanged();
                                              }
                                          });
}

void SubcorpusList::takeEdited(Definitions definitions)
{
    const Definitions before = std::exchange(m_definitions, std::move(definitions));
    const auto hasChanged = [&](const QString& name) {
        return !before.contains(name) || !m_definitions.contains(name) ||
               before.at(name) != m_definitions.at(name);
    };
    std::erase_if(m_counted, [&](const auto& counted) { return hasChanged(counted.first); });
    const CorpusName here = CorpusName::split(m_context.place().corpus);
    const QString saved = std::exchange(m_justSaved, {});
    if (saved != here.subcorpus && m_definitions.contains(CorpusName{here.corpus, saved}.joined())) {
        choose(saved);
    } else if (present() == nullptr) {
        choose({});
    } else if (hasChanged(here.joined())) {
        followPlace();
        emit presentChanged();
    }
    emit listChanged();
}

} // namespace syntagma::ui
