// The groups of options that several subcommands take.
#pragma once

#include "app/cli/console.h"
#include "app/cli/usage.h"
#include "engine/formats/reading.h"

#include <QSet>

namespace syntagma::cli {

void declareCommonOptions(Usage& usage, CommonOptions& options);
void declareReadOptions(Usage& usage, ReadOptions& options);

/// What the command line says about the analysis. Some defaults follow from other options.
class AnalysisChoices {
public:
    enum class Scope { RawText, StoredCorpus };

    /// It must last until the command has run.
    void declare(Usage& usage, Scope scope = Scope::RawText);
    /// An option of TTP's chooses TTP, and a model its own language. The language "auto" is guessed from the
    /// inputs.
    [[nodiscard]] AnalysisOptions options(Console& console, const QStringList& inputs = {},
                                          const ReadOptions& reading = {}) const;
    [[nodiscard]] bool namesLanguage() const
    {
        return !m_language.isEmpty() || !m_options.modelFolder.isEmpty();
    }

private:
    AnalysisOptions m_options;
    QString m_language;
    bool m_namesParser = false;
    bool m_setsBudget = false;
};

/// For output that is no table: raises a UsageError if CSV or JSON was asked for.
void refuseTableFormat(const CommonOptions& options);

/// Makes the corpus's name that of the subcorpus, so that commands honour it without knowing.
void joinSubcorpus(CommonOptions& options);
/// For a command that reads no corpus, or changes a whole one.
void refuseSubcorpus(const CommonOptions& options);

struct ActionForm {
    QString action;
    QString operands; ///< As in the help: "NAME NEW", or "NAME..." for any number.
};
/// Raises a UsageError unless one of the forms fits.
void requireAction(const QString& action, qsizetype operandCount, const std::vector<ActionForm>& forms);
/// Asks at the terminal unless it is confirmed already. Raises an Error where the user declines or is not
/// there.
void confirmRemoval(const QString& what, bool isConfirmed);
/// One a line, or the column "document" of a table.
QSet<QString> readDocumentNames(const QString& path);

} // namespace syntagma::cli
