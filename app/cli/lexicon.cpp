#include "app/cli/commands.h"
#include "engine/core/files.h"
#include "engine/project/stored_lexicon.h"
#include "engine/semantics/lexicon/domain_table.h"
#include "engine/semantics/lexicon/spelling_proposals.h"

#include <QFileInfo>

namespace syntagma::cli {
namespace {

using semantics::DomainChange;
using semantics::DomainEntry;
using semantics::DomainLexicon;

struct LexiconArguments {
    QString project;
    QString verb = QStringLiteral("list");
    QStringList operands;
    QString gloss;
};

/// One verb at work on an open project.
class LexiconCommand {
public:
    LexiconCommand(const LexiconArguments& given, Console& console)
        : m_given(given), m_console(console), m_project(given.project), m_domain(domainLexicon(m_project))
    {
    }

    void list() { m_console.print(domainTable(m_domain)); }

    void importFile() { store(changeImporting(m_domain, m_given.operands.front(), m_console.notes())); }

    void exportFile()
    {
        const QString& path = m_given.operands.front();
        const std::optional<TableFormat> format = tableFormatNamed(QFileInfo(path).suffix());
        if (format != TableFormat::Csv && format != TableFormat::Tsv) {
            throw UsageError(QObject::tr("the FILE's name must end in .csv or .tsv"));
        }
        writeFile(path, tableText(domainTable(m_domain), *format, TableReadership::Spreadsheets));
    }

    void add() { store(changeAdding(m_domain, {stated()})); }

    void remove()
    {
        const DomainEntry wanted = stated();
        std::vector<DomainEntry> chosen;
        for (const DomainEntry& entry : m_domain.entries) {
            const bool isNamed =
                entry.word == wanted.word || entry.word + "-d" + std::to_string(entry.number) == wanted.word;
            const bool meansThat = wanted.meanings.empty() || meaningText(entry) == meaningText(wanted);
            if (entry.kind == wanted.kind && isNamed && meansThat) {
                chosen.push_back(entry);
            }
        }
        if (chosen.empty()) {
            throw Error(m_given.project, QObject::tr("the domain lexicon has no such entry"));
        }
        store(changeRemoving(m_domain, std::move(chosen)));
    }

    void coverage()
    {
        const auto& names = semantics::coverageNames;
        const QString wanted = m_given.operands.value(0);
        const auto* row = std::ranges::find(names, wanted.toStdString());
        if (!wanted.isEmpty() && wanted != "all" && row == names.end()) {
            throw UsageError(
                QObject::tr("the ROW is all or one of %1, not \"%2\"").arg(shown(names).join(", "), wanted));
        }
        const semantics::SenseLexicon lexicon(m_domain);
        const std::vector<semantics::CoveredWord> words = vocabulary(lexicon);
        if (wanted.isEmpty()) {
            m_console.print(coverageTable(words));
            return;
        }
        Table table{.columns = semantics::coveredWordColumns()};
        for (const semantics::CoveredWord& word : words) {
            if (row == names.end() || static_cast<int>(word.coverage) == row - names.begin()) {
                table.rows.push_back(coveredWordRow(word, lexicon));
            }
        }
        m_console.print(std::move(table));
    }

    void proposals()
    {
        const semantics::SenseLexicon lexicon(m_domain);
        m_console.print(
            proposalTable(proposeSpellings(*m_project.corpus(m_console.options.corpus), vocabulary(lexicon),
                                           m_domain, m_console.options.threads, m_console.progress())));
    }

private:
    static QStringList shown(const auto& names)
    {
        QStringList list;
        for (const std::string_view name : names) {
            list.append(QString::fromUtf8(name.data(), std::ssize(name)));
        }
        return list;
    }

    std::vector<semantics::CoveredWord> vocabulary(const semantics::SenseLexicon& lexicon)
    {
        return coverVocabulary(*m_project.corpus(m_console.options.corpus), lexicon,
                               m_console.options.threads, m_console.progress());
    }

    [[nodiscard]] DomainEntry stated() const
    {
        QStringList rest = m_given.operands;
        const QString kindName = rest.takeFirst();
        const std::optional<DomainEntry::Kind> kind = semantics::findDomainKind(kindName.toStdString());
        if (!kind) {
            throw UsageError(semantics::unknownKindMessage(kindName));
        }
        const QString word =
            *kind == DomainEntry::Kind::Default || rest.isEmpty() ? QString() : rest.takeFirst();
        return statedEntry(*kind, word, rest.join(';'), m_given.gloss);
    }

    void store(const DomainChange& change)
    {
        if (!change.isEmpty()) {
            changeDomainLexicon(m_project, change, m_console.progress());
        }
        m_console.print(semantics::changeTable(change));
    }

    const LexiconArguments& m_given;
    Console& m_console;
    Project m_project;
    DomainLexicon m_domain;
};

struct LexiconVerb {
    const char* name;
    const char* operands;
    qsizetype fewest;
    qsizetype most;
    void (LexiconCommand::*run)();
};

constexpr qsizetype anyNumber = std::numeric_limits<qsizetype>::max();
constexpr auto lexiconVerbs = std::to_array<LexiconVerb>({
    {"list", "", 0, 0, &LexiconCommand::list},
    {"add", " KIND WORD MEANING...", 2, anyNumber, &LexiconCommand::add},
    {"remove", " KIND WORD [MEANING]", 1, anyNumber, &LexiconCommand::remove},
    {"import", " FILE", 1, 1, &LexiconCommand::importFile},
    {"export", " FILE", 1, 1, &LexiconCommand::exportFile},
    {"coverage", " [ROW]", 0, 1, &LexiconCommand::coverage},
    {"proposals", "", 0, 0, &LexiconCommand::proposals},
});

QString lexiconVerbList()
{
    QStringList forms;
    for (const LexiconVerb& verb : lexiconVerbs) {
        forms.append(QString(verb.name) + verb.operands);
    }
    return forms.join(", ");
}

} // namespace

Action declareLexicon(Usage& usage)
{
    const auto given = std::make_shared<LexiconArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument("ACTION", given->verb, lexiconVerbList(), Need::Optional);
    QStringList verbNames;
    std::ranges::transform(lexiconVerbs, std::back_inserter(verbNames), &LexiconVerb::name);
    usage.offer(verbNames);
    usage.arguments(
        "OPERAND", given->operands,
        QObject::tr("KIND is sense, alias, prefix, misspelling, abbreviation, correct, or default, which "
                    "takes no WORD. A concept is named as the command wordnet lists it"),
        Need::Optional);
    usage.text("--gloss", "TEXT", given->gloss, QObject::tr("The definition of what is added"));
    return [given](Console& console) {
        const auto* verb = std::ranges::find_if(
            lexiconVerbs, [&](const LexiconVerb& known) { return given->verb == known.name; });
        if (verb == lexiconVerbs.end()) {
            throw UsageError(
                QObject::tr("unknown ACTION \"%1\": expected %2").arg(given->verb, lexiconVerbList()));
        }
        if (given->operands.size() < verb->fewest || given->operands.size() > verb->most) {
            throw UsageError(QObject::tr("expected: lexicon PROJECT %1%2").arg(verb->name, verb->operands));
        }
        LexiconCommand command(*given, console);
        (command.*verb->run)();
    };
}

} // namespace syntagma::cli
