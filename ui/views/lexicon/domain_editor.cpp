#include "ui/views/lexicon/domain_editor.h"

#include "engine/project/stored_lexicon.h"
#include "ui/state/edit_history.h"
#include "ui/widgets/background.h"
#include "ui/widgets/labels.h"

namespace syntagma::ui {
namespace {

struct LoadedLexicon {
    semantics::DomainLexicon domain;
    std::shared_ptr<const semantics::SenseLexicon> lexicon;
};

Edit::Write storingChange(semantics::DomainChange change)
{
    return [change = std::move(change)](Project& project, const Progress& progress) {
        changeDomainLexicon(project, change, progress);
    };
}

} // namespace

DomainEditor::DomainEditor(ViewContext& context, QObject* parent)
    : QObject(parent), m_context(context), m_loading(new Background(this))
{
    connect(m_loading, &Background::failed, this, [this](const QString& message) {
        m_isLexiconStale = true;
        emit failed(message);
    });
    connect(&context.edits(), &EditHistory::settled, this, &DomainEditor::load);
}

void DomainEditor::load()
{
    if (m_context.edits().isWriting()) {
        return; // It is called again when they are written.
    }
    m_loading->run(
        [path = m_context.projectPath()](Progress&) {
            Project project(path);
            LoadedLexicon loaded{domainLexicon(project)};
            loaded.lexicon = std::make_shared<const semantics::SenseLexicon>(loaded.domain);
            return loaded;
        },
        [this](LoadedLexicon loaded) {
            const bool differs = loaded.domain != m_domain || !m_lexicon;
            if (!differs && !m_isLexiconStale) {
                return;
            }
            m_domain = std::move(loaded.domain);
            m_lexicon = std::move(loaded.lexicon);
            m_isLexiconStale = false;
            if (differs) {
                emit domainChanged();
            }
            emit lexiconChanged();
        });
}

void DomainEditor::perform(const QString& title, const semantics::DomainChange& change)
{
    if (change.isEmpty()) {
        return;
    }
    // The tables do not wait for the project, so that the keys can be pressed at any pace.
    m_loading->cancel();
    m_domain = applyChange(std::move(m_domain), change);
    m_isLexiconStale = true;
    m_context.edits().perform({title, storingChange(change), storingChange(change.reversed())});
    emit domainChanged();
}

QString subjectOfEdit(std::span<const semantics::DomainEntry> entries)
{
    if (entries.size() != 1) {
        return DomainEditor::tr("%1 Entries").arg(formatCount(std::ssize(entries)));
    }
    return entries.front().kind == semantics::DomainEntry::Kind::Default
               ? DomainEditor::tr("the Default Class")
               : DomainEditor::tr("“%1”").arg(
                     withoutMnemonic(semantics::shownSpelling(entries.front().word)));
}

} // namespace syntagma::ui
