// The project's domain lexicon as the window knows it, and the way to change it with undo.
#pragma once

#include "engine/semantics/lexicon/domain_change.h"
#include "engine/semantics/lexicon/sense_lexicon.h"
#include "ui/state/view_context.h"

namespace syntagma::ui {

class Background;

class DomainEditor : public QObject {
    Q_OBJECT

public:
    DomainEditor(ViewContext& context, QObject* parent);

    /// Reads the project, in the background.
    void load();
    /// As it will be once the edits under way are written.
    [[nodiscard]] const semantics::DomainLexicon& domain() const { return m_domain; }
    /// Of what was read last; null before that.
    [[nodiscard]] std::shared_ptr<const semantics::SenseLexicon> lexicon() const { return m_lexicon; }
    /// The title follows "Undo" in the menu.
    void perform(const QString& title, const semantics::DomainChange& change);

signals:
    void domainChanged();
    /// The lexicon is new, and is that of domain().
    void lexiconChanged();
    void failed(const QString& message);

private:
    ViewContext& m_context;
    Background* m_loading;
    semantics::DomainLexicon m_domain;
    std::shared_ptr<const semantics::SenseLexicon> m_lexicon;
    bool m_isLexiconStale = true;
};

/// "“walleye”" or "3 Entries", for the title of an edit.
QString subjectOfEdit(std::span<const semantics::DomainEntry> entries);

} // namespace syntagma::ui
