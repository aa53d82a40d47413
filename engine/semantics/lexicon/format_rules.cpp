#include "engine/semantics/lexicon/format_rules.h"

#include "engine/formats/input/rules_text.h"

#include <QMap>

#include <algorithm>

namespace syntagma::semantics {
namespace {

/// The fit of each concept of a rule but its first.
constexpr float laterChoice = 0.4F;
/// With its references written out.
constexpr qsizetype longestPattern = 30'000;
constexpr qsizetype mostUnitSpellings = 2'000;

class FormatFileReader {
public:
    FormatFileReader(QString path, const ConceptHierarchy& concepts)
        : m_path(std::move(path)), m_concepts(concepts)
    {
    }

    FormatRules read()
    {
        const QStringList lines = QString::fromStdString(readRulesText(m_path)).split('\n');
        for (qsizetype at = 0; at < lines.size(); ++at) {
            m_line = at + 1;
            QString rule = lines[at].trimmed();
            if (rule.isEmpty() || rule.startsWith('#')) {
                continue;
            }
            while (at + 1 < lines.size() && isContinuation(lines[at + 1])) {
                rule += ' ' + lines[++at].trimmed();
            }
            addRule(rule);
        }
        if (m_rules.unknownClasses.empty() || m_rules.nameClasses.empty() || m_rules.number == noConcept) {
            throw Error(m_path,
                        QObject::tr("the rules “other nouns”, “other names” and “other numbers” are needed"));
        }
        return std::move(m_rules);
    }

private:
    static bool isContinuation(const QString& line)
    {
        const QString text = line.trimmed();
        return !text.isEmpty() && line.front().isSpace() && !text.startsWith('#');
    }

    [[noreturn]] void refuse(const QString& cause) const { throw Error(m_path, m_line, cause); }

    void addRule(const QString& rule)
    {
        QStringList head = rule.section('=', 0, 0).simplified().split(' ');
        const QString body = rule.section('=', 1).simplified();
        if (head.size() < 2 || body.isEmpty()) {
            refuse(QObject::tr("expected a rule of the form “kind concept = text”"));
        }
        const QString kind = head.takeFirst();
        static const QMap<QString, Coverage> patternKinds = {{"code", Coverage::Code},
                                                             {"format", Coverage::Format},
                                                             {"name", Coverage::Name},
                                                             {"number", Coverage::Number},
                                                             {"pronoun", Coverage::FunctionWord}};
        if (kind == "let") {
            m_definitions[head.front()] = expanded(body);
            compiled(m_definitions[head.front()]);
        } else if (patternKinds.contains(kind)) {
            addPattern(patternKinds[kind], head, body);
        } else if (kind == "unit") {
            addUnit(head.front(), body.split(' '));
        } else if (kind == "prefix" || kind == "front" || kind == "tail") {
            auto& byWord = kind == "prefix" ? m_rules.prefixes
                                            : (kind == "front" ? m_rules.frontWords : m_rules.tailWords);
            for (const QString& word : body.split(' ')) {
                byWord[withoutBreaks(lemmaSpelling(word.toStdString()))] = guesses(head);
            }
        } else if (kind == "other") {
            addOther(head.front(), guesses(body.split(' ')));
        } else {
            refuse(QObject::tr(
                       "unknown kind of rule “%1”: expected let, code, format, name, number, pronoun, unit, "
                       "prefix, front, tail or other")
                       .arg(kind));
        }
    }

    [[nodiscard]] ConceptId nounConcept(const QString& name) const
    {
        const std::optional<ConceptId> found = m_concepts.find(name.toStdString());
        if (!found || m_concepts.wordClass(*found) != WordClass::Noun) {
            refuse(QObject::tr("“%1” is no sense of a noun, as “aircraft-1” is").arg(name));
        }
        return *found;
    }

    [[nodiscard]] std::vector<Guess> guesses(const QStringList& names) const
    {
        std::vector<Guess> found;
        for (const QString& name : names) {
            found.push_back({nounConcept(name), found.empty() ? 1 : laterChoice});
        }
        return found;
    }

    [[nodiscard]] QString expanded(QString pattern) const
    {
        // "\p{Lu}" is the regular expression's own.
        static const QRegularExpression reference(R"((?<!\\[pP])\{([A-Za-z]+)\})");
        pattern.replace(" | ", "|");
        for (auto match = reference.match(pattern); match.hasMatch() && pattern.size() <= longestPattern;
             match = reference.match(pattern)) {
            const auto definition = m_definitions.find(match.captured(1));
            if (definition == m_definitions.end()) {
                refuse(QObject::tr("%1 is not defined above").arg(match.captured()));
            }
            pattern.replace(match.capturedStart(), match.capturedLength(), "(?:" + *definition + ')');
        }
        if (pattern.size() > longestPattern) {
            refuse(QObject::tr("with its references written out, the pattern has more than %1 characters")
                       .arg(longestPattern));
        }
        return pattern;
    }

    QRegularExpression
    compiled(const QString& pattern) const // NOLINT(modernize-use-nodiscard): it also checks.
    {
        QRegularExpression expression(pattern);
        if (!expression.isValid()) {
            refuse(QObject::tr("faulty regular expression: %1").arg(expression.errorString()));
        }
        return expression;
    }

    void addPattern(Coverage coverage, const QStringList& head, const QString& body)
    {
        if (head.size() > 1) {
            refuse(QObject::tr("a pattern takes one concept, or “*”"));
        }
        FormatRule rule{coverage, head.front() == "*" ? noConcept : nounConcept(head.front()),
                        compiled(R"((?<!\w)(?:)" + expanded(body) + R"()(?!\w))")};
        for (const QString& name : rule.pattern.namedCaptureGroups()) {
            rule.attributes.push_back(name.toStdString());
        }
        m_rules.patterns.push_back(std::move(rule));
    }

    void addUnit(const QString& conceptName, const QStringList& spellings)
    {
        const FormatRules::Unit unit{lemmaSpelling(spellings.front().toStdString()),
                                     nounConcept(conceptName)};
        for (QString spelling : spellings) {
            m_rules.units[withoutBreaks(lemmaSpelling(spelling.toStdString()))] = unit;
            m_unitSpellings.append(spelling.replace('_', ' '));
        }
        if (m_unitSpellings.size() > mostUnitSpellings) {
            refuse(QObject::tr("the units may have %1 spellings at most").arg(mostUnitSpellings));
        }
        // The first alternative that matches is taken, and "miles per hour" begins with "miles".
        std::ranges::stable_sort(m_unitSpellings, std::greater(), &QString::size);
        QStringList alternatives;
        for (const QString& spelling : std::as_const(m_unitSpellings)) {
            alternatives.append(QRegularExpression::escape(spelling).replace("\\ ", "[ -]"));
        }
        m_definitions["unit"] = alternatives.join('|');
    }

    void addOther(const QString& what, std::vector<Guess> classes)
    {
        if (what == "nouns") {
            m_rules.unknownClasses = std::move(classes);
        } else if (what == "names") {
            m_rules.nameClasses = std::move(classes);
        } else if (what == "numbers") {
            m_rules.number = classes.front().conceptId;
        } else {
            refuse(QObject::tr("expected “other nouns”, “other names” or “other numbers”"));
        }
    }

    QString m_path;
    const ConceptHierarchy& m_concepts;
    std::int64_t m_line = 0;
    QMap<QString, QString> m_definitions;
    QStringList m_unitSpellings;
    FormatRules m_rules;
};

} // namespace

FormatRules readFormatRules(const QString& path, const ConceptHierarchy& concepts)
{
    return FormatFileReader(path, concepts).read();
}

void addDomainRules(FormatRules& rules, const DomainLexicon& domain, const ConceptHierarchy& concepts)
{
    FormatRules::ConceptsByWord prefixes;
    for (std::size_t index = 0; index < domain.entries.size(); ++index) {
        const DomainEntry& entry = domain.entries[index];
        if (entry.kind != DomainEntry::Kind::Prefix && entry.kind != DomainEntry::Kind::Default) {
            continue;
        }
        const ConceptId conceptId = concepts.require(entry.meanings.front(), index);
        if (entry.kind == DomainEntry::Kind::Prefix) {
            prefixes[withoutBreaks(entry.word)].push_back({conceptId});
            continue;
        }
        for (std::vector<Guess>* classes : {&rules.unknownClasses, &rules.nameClasses}) {
            classes->front().fit = laterChoice;
            std::erase_if(*classes, [&](const Guess& guess) { return guess.conceptId == conceptId; });
            classes->insert(classes->begin(), {conceptId});
        }
    }
    for (const auto& [prefix, meanings] : prefixes) {
        rules.prefixes[prefix] = meanings;
    }
}

} // namespace syntagma::semantics
