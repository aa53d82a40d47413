// The term list that the views work with. It outlives a change of corpus or project, and is remembered from
// one run to the next.
#pragma once

#include "ui/widgets/background.h"

namespace syntagma {
struct TermList;
}

namespace syntagma::ui {

struct TermSource {
    QString path; ///< Empty for none.
    QString title;
    QString language; ///< Of a multilingual list; empty for its default.
};

class LoadedTerms : public QObject {
    Q_OBJECT

public:
    explicit LoadedTerms(QObject* parent = nullptr);

    /// Null while there is none, while one is loading, and after a failure. Jobs may share it.
    [[nodiscard]] std::shared_ptr<const TermList> list() const { return m_list; }
    [[nodiscard]] const TermSource& source() const { return m_source; }
    [[nodiscard]] bool isLoading() const { return m_reading.isRunning(); }
    /// Why the source could not be read; empty if it could.
    [[nodiscard]] const QString& failure() const { return m_failure; }

    /// Returns at once; the file is read on another thread.
    void load(TermSource source);
    void loadFile(const QString& path);
    void loadWordNet();
    void loadSample();
    void close() { load({}); }
    /// Loads the list of the last run, the first time that it is called.
    void restore();

    /// The dictd index whose headwords are the sample's terms.
    void setSampleIndex(const QString& path) { m_sampleIndex = path; }

signals:
    /// When loading begins, and when it ends.
    void changed();

private:
    void remember() const;

    TermSource m_source;
    std::shared_ptr<const TermList> m_list;
    QString m_failure;
    QString m_sampleIndex;
    bool m_hasChosen = false;
    Background m_reading;
};

} // namespace syntagma::ui
