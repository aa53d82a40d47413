// The open project's subcorpora as the window knows them: their definitions, and the counts of those visited.
#pragma once

#include "engine/corpus/subcorpus.h"
#include "engine/project/engine.h"

namespace syntagma::ui {

class ViewContext;

class SubcorpusList : public QObject {
    Q_OBJECT

public:
    explicit SubcorpusList(ViewContext& context);

    /// Those of a corpus, by name.
    [[nodiscard]] std::vector<Subcorpus> of(const QString& corpus) const;
    /// The subcorpus of the present place, if it has one that is defined.
    [[nodiscard]] const Subcorpus* present() const;

    /// Of a name as in Place::corpus; null until it has been counted.
    [[nodiscard]] const CorpusInfo* counted(const QString& name) const;
    /// Why the present one could not be counted; empty while there is hope.
    [[nodiscard]] QString failure() const { return m_failure; }

    /// Adds, changes or removes a subcorpus of the present corpus so that Undo takes it back, and shows the
    /// result.
    void replace(const std::optional<Subcorpus>& before, const std::optional<Subcorpus>& after);
    /// Shows the present view for a subcorpus of the present corpus, or with no name for the whole.
    void choose(const QString& subcorpus);

    // For the context, before it announces the change.
    void followProject();
    void followPlace();

signals:
    void listChanged();
    /// The present subcorpus has been counted, has failed, or must be counted anew.
    void presentChanged();

private:
    /// By the names that Place::corpus has for them.
    using Definitions = std::map<QString, Subcorpus>;

    void read(bool afterEdit);
    void takeEdited(Definitions definitions);

    ViewContext& m_context;
    Definitions m_definitions;
    std::map<QString, CorpusInfo> m_counted;
    QString m_failure;
    QString m_justSaved;
    Request m_reading;
    Request m_counting;
};

} // namespace syntagma::ui
