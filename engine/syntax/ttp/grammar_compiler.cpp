#include "engine/syntax/ttp/grammar_compiler.h"

#include "engine/core/error.h"
#include "engine/core/resources.h"
#include "engine/formats/input/rules_text.h"
#include "engine/syntax/ttp/automaton.h"

#include <QObject>

#include <algorithm>
#include <map>

namespace syntagma::ttp {
namespace {

constexpr std::size_t mostNodes = 20'000;
/// For making all of a grammar's automata deterministic and minimal.
constexpr std::int64_t mostCompilerSteps = 5'000'000;
constexpr std::size_t deepestPatterns = 32;

struct Element {
    int symbol = 0;
    bool isTerminal = false;
    int relation = Transition::head;

    auto operator<=>(const Element&) const = default;
};

/// The part of an automaton built so far for one production.
struct Stretch {
    int last = 0;
    int heads = 0;
};

class Compiler {
public:
    explicit Compiler(const GrammarSource& source) : m_source(source) {}

    Grammar compile()
    {
        for (const Definition& definition : m_source.definitions) {
            declare(definition);
        }
        for (int nonterminal = 0; nonterminal < std::ssize(m_phrases); ++nonterminal) {
            compilePhrase(nonterminal);
        }
        computeStarters();
        computeStillNeeded();
        m_grammar.lookahead = Lookahead(m_grammar);
        readAttempts();
        m_grammar.ignoredTags.insert(m_source.ignoredTags.begin(), m_source.ignoredTags.end());
        return std::move(m_grammar);
    }

private:
    struct Symbol {
        const Definition* definition = nullptr;
        int number = 0;
    };
    enum class Visit { Never, Open, Done };

    [[noreturn]] void fail(int line, const QString& cause, const std::string& name) const
    {
        throw Error(m_source.file, line, cause.arg(QString::fromStdString(name)));
    }

    void declare(const Definition& definition)
    {
        Symbol symbol{&definition};
        if (definition.kind == Definition::Kind::Terminal) {
            symbol.number = addTerminal(definition);
        } else if (definition.productions.empty()) {
            fail(definition.line, QObject::tr("\"%1\" has no production"), definition.name);
        } else if (definition.kind == Definition::Kind::Phrase) {
            symbol.number = static_cast<int>(m_phrases.size());
            if (symbol.number == NonterminalSet::capacity) {
                fail(definition.line, QObject::tr("more than %1 phrases; make some of them patterns"),
                     std::to_string(NonterminalSet::capacity));
            }
            m_phrases.push_back(&definition);
            m_grammar.nonterminals.push_back(
                {definition.name, definition.label, hashText(definition.name), 0, definition.timed});
        }
        m_grammar.productionCount += static_cast<int>(definition.productions.size());
        if (!m_symbols.try_emplace(definition.name, symbol).second) {
            fail(definition.line, QObject::tr("\"%1\" is defined twice"), definition.name);
        }
    }

    int addTerminal(const Definition& definition)
    {
        const auto terminal = static_cast<int>(m_grammar.terminals.size());
        if (terminal == TerminalSet::capacity) {
            fail(definition.line,
                 QObject::tr("more than %1 terminals and quoted words; gather words in terminals"),
                 std::to_string(TerminalSet::capacity));
        }
        m_grammar.terminals.push_back(definition.name);
        if (definition.tags.empty()) {
            m_grammar.forAnyTag.insert(terminal);
        }
        for (const std::string& tag : definition.tags) {
            m_grammar.forTag[tag].insert(terminal);
        }
        if (definition.words.empty() || definition.exceptWords) {
            m_grammar.forUnlistedWords.insert(terminal);
        }
        for (const std::string& word : definition.words) {
            m_grammar.listingWord[word].insert(terminal);
        }
        return terminal;
    }

    int terminalOfWord(const Expression& word)
    {
        const auto [entry, isNew] = m_wordTerminals.try_emplace(word.text);
        if (isNew) {
            entry->second =
                addTerminal({.name = '"' + word.text + '"', .line = word.line, .words = {word.text}});
        }
        return entry->second;
    }

    [[nodiscard]] const Symbol& symbolNamed(const std::string& name, int line) const
    {
        const auto entry = m_symbols.find(name);
        if (entry == m_symbols.end()) {
            fail(line, QObject::tr("\"%1\" is not defined"), name);
        }
        return entry->second;
    }

    int relationOf(const Expression& element, const std::string& usual, bool isHead)
    {
        if (isHead) {
            if (!element.relation.empty()) {
                fail(element.line, QObject::tr("the head \"%1\" cannot have a relation"), element.text);
            }
            return Transition::head;
        }
        const std::string& name = element.relation.empty() ? usual : element.relation;
        if (name.empty()) {
            fail(element.line, QObject::tr("\"%1\" needs a relation, or ^ to make it the head"),
                 element.text);
        }
        std::vector<Relation>& relations = m_grammar.relations;
        const auto index = std::ranges::find(relations, name, &Relation::name) - relations.begin();
        if (index == std::ssize(relations)) {
            relations.push_back(
                {name, hashText(name), name == "punct", name == "case" || name == "mark" || name == "cc"});
        }
        return static_cast<int>(index);
    }

    Stretch addElement(const Element& element, Stretch from)
    {
        const auto [entry, isNew] = m_labels.try_emplace(element, static_cast<int>(m_elements.size()));
        if (isNew) {
            m_elements.push_back(element);
        }
        const int next = m_automaton.addNode();
        m_automaton.addEdge(from.last, entry->second, next);
        return {next, from.heads + (element.relation == Transition::head ? 1 : 0)};
    }

    Stretch addName(const Expression& name, Stretch from, bool isHead)
    {
        const auto& [definition, number] = symbolNamed(name.text, name.line);
        if (definition->kind != Definition::Kind::Pattern) {
            const bool isTerminal = definition->kind == Definition::Kind::Terminal;
            return addElement({number, isTerminal, relationOf(name, definition->relation, isHead)}, from);
        }
        if (!name.relation.empty()) {
            fail(name.line, QObject::tr("the pattern \"%1\" cannot have a relation"), name.text);
        }
        if (++m_patternDepth > deepestPatterns || m_automaton.nodes.size() > mostNodes) {
            fail(name.line,
                 QObject::tr("the pattern \"%1\" contains itself or is too large; make it a phrase"),
                 name.text);
        }
        const Stretch to = addChoice(definition->productions, from, isHead);
        --m_patternDepth;
        return to;
    }

    Stretch addChoice(const std::vector<Expression>& alternatives, Stretch from, bool isHead)
    {
        Stretch to{m_automaton.addNode()};
        for (const Expression& alternative : alternatives) {
            const Stretch branch = add(alternative, from, isHead);
            if (&alternative != &alternatives.front() && branch.heads != to.heads) {
                throw Error(m_source.file, alternative.line,
                            QObject::tr("only some of the alternatives have a head"));
            }
            to.heads = branch.heads;
            m_automaton.addEdge(branch.last, Automaton::emptyLabel, to.last);
        }
        return to;
    }

    Stretch addRepetition(const Expression& repetition, Stretch from, bool isHead)
    {
        const int first = m_automaton.addNode();
        const int next = m_automaton.addNode();
        const Stretch body = add(repetition.parts.front(), {first, from.heads}, isHead);
        if (body.heads != from.heads) {
            throw Error(m_source.file, repetition.line, QObject::tr("a head cannot be optional or repeated"));
        }
        m_automaton.addEdge(from.last, Automaton::emptyLabel, first);
        m_automaton.addEdge(body.last, Automaton::emptyLabel, next);
        if (repetition.kind != Expression::Kind::Plus) {
            m_automaton.addEdge(from.last, Automaton::emptyLabel, next);
        }
        if (repetition.kind != Expression::Kind::Optional) {
            m_automaton.addEdge(body.last, Automaton::emptyLabel, first);
        }
        return {next, from.heads};
    }

    Stretch add(const Expression& expression, Stretch from, bool withinHead)
    {
        const bool isHead = withinHead || expression.isHead;
        switch (expression.kind) {
        case Expression::Kind::Name:
            return addName(expression, from, isHead);
        case Expression::Kind::Word:
            return addElement({terminalOfWord(expression), true, relationOf(expression, {}, isHead)}, from);
        case Expression::Kind::Choice:
            return addChoice(expression.parts, from, isHead);
        case Expression::Kind::Sequence:
            for (const Expression& part : expression.parts) {
                from = add(part, from, isHead);
            }
            return from;
        default:
            return addRepetition(expression, from, isHead);
        }
    }

    void compilePhrase(int nonterminal)
    {
        const Definition& phrase = *m_phrases[nonterminal];
        m_automaton = {};
        const int start = m_automaton.addNode();
        for (const Expression& production : phrase.productions) {
            const Stretch whole = add(production, {start}, false);
            if (whole.heads != 1) {
                fail(production.line, QObject::tr("a production of \"%1\" needs exactly one head (^)"),
                     phrase.name);
            }
            m_automaton.nodes[whole.last].accepts = true;
        }
        const std::optional<Automaton> minimal =
            m_automaton.nodes.size() <= mostNodes ? minimalAutomaton(m_automaton, m_stepsLeft) : std::nullopt;
        if (!minimal || minimal->nodes.size() > mostNodes) {
            fail(phrase.line, QObject::tr("\"%1\" is too intricate; split it into several phrases"),
                 phrase.name);
        }

        const auto firstState = static_cast<int>(m_grammar.states.size());
        m_grammar.nonterminals[nonterminal].start = firstState;
        for (const Automaton::Node& node : minimal->nodes) {
            State state{.stillNeeded = node.accepts ? 0 : static_cast<int>(mostNodes)};
            for (const Automaton::Edge& edge : node.edges) {
                state.transitions.push_back(
                    transition(phrase, m_elements[edge.label], firstState + edge.target));
            }
            m_grammar.states.push_back(std::move(state));
        }
    }

    [[nodiscard]] Transition transition(const Definition& phrase, const Element& element, int target) const
    {
        const std::string& name = element.isTerminal ? m_grammar.terminals[element.symbol]
                                                     : m_grammar.nonterminals[element.symbol].name;
        const std::uint64_t relation =
            element.relation == Transition::head ? 0 : m_grammar.relations[element.relation].key;
        return {.key = mix(mix(hashText(phrase.name), hashText(name)), relation),
                .symbol = element.symbol,
                .isTerminal = element.isTerminal,
                .relation = element.relation,
                .target = target};
    }

    void computeStarters()
    {
        m_visits.assign(m_phrases.size(), Visit::Never);
        for (int nonterminal = 0; nonterminal < std::ssize(m_phrases); ++nonterminal) {
            startersOf(nonterminal);
        }
        for (State& state : m_grammar.states) {
            computeStarters(state);
        }
    }

    void computeStarters(State& state)
    {
        for (const Transition& transition : state.transitions) {
            state.starters |=
                transition.isTerminal ? m_grammar.startersOf(transition) : startersOf(transition.symbol);
        }
    }

    /// No constituent is empty, so only its first element can begin it.
    TerminalSet startersOf(int nonterminal)
    {
        if (m_visits[nonterminal] == Visit::Open) {
            fail(m_phrases[nonterminal]->line,
                 QObject::tr("\"%1\" can begin with itself, which a top-down parser cannot follow; repeat "
                             "with * instead"),
                 m_phrases[nonterminal]->name);
        }
        if (m_visits[nonterminal] == Visit::Never) {
            m_visits[nonterminal] = Visit::Open;
            computeStarters(m_grammar.states[m_grammar.nonterminals[nonterminal].start]);
            m_visits[nonterminal] = Visit::Done;
        }
        return m_grammar.startersOf(nonterminal);
    }

    void computeStillNeeded()
    {
        for (bool changed = true; changed;) {
            changed = false;
            for (State& state : m_grammar.states) {
                for (const Transition& transition : state.transitions) {
                    const int needed = m_grammar.states[transition.target].stillNeeded + 1;
                    changed |= needed < state.stillNeeded;
                    state.stillNeeded = std::min(state.stillNeeded, needed);
                }
            }
        }
    }

    void readAttempts()
    {
        const std::map<std::string, Analysis> kinds = {{"sentence", Analysis::Sentence},
                                                       {"phrase", Analysis::Phrase},
                                                       {"gerundive", Analysis::Gerundive},
                                                       {"series", Analysis::Series}};
        bool hasSeries = false;
        for (const AttemptDeclaration& attempt : m_source.attempts) {
            const auto kind = kinds.find(attempt.kind);
            if (kind == kinds.end()) {
                fail(attempt.line, QObject::tr("\"%1\" is none of sentence, phrase, gerundive, series"),
                     attempt.kind);
            }
            const Symbol& symbol = symbolNamed(attempt.phrase, attempt.line);
            if (symbol.definition->kind != Definition::Kind::Phrase) {
                fail(attempt.line, QObject::tr("\"%1\" is not a phrase"), attempt.phrase);
            }
            if (kind->second == Analysis::Series) {
                m_grammar.fragment = symbol.number;
                hasSeries = true;
            } else {
                m_grammar.attempts.push_back({kind->second, symbol.number});
            }
        }
        if (!hasSeries) {
            throw Error(m_source.file,
                        QObject::tr("there is no line \"attempt series PHRASE\", the last resort"));
        }
    }

    const GrammarSource& m_source;
    Grammar m_grammar;
    std::map<std::string, Symbol> m_symbols;
    std::map<std::string, int> m_wordTerminals;
    std::vector<const Definition*> m_phrases;
    std::map<Element, int> m_labels;
    std::vector<Element> m_elements;
    Automaton m_automaton;
    std::int64_t m_stepsLeft = mostCompilerSteps;
    std::size_t m_patternDepth = 0;
    std::vector<Visit> m_visits;
};

} // namespace

Grammar compileGrammar(const GrammarSource& source)
{
    return Compiler(source).compile();
}

Grammar loadGrammar(const QString& path)
{
    const QString file = path.isEmpty() ? resourcePath("grammars/english.ttp") : path;
    return compileGrammar(readGrammarSource(readRulesText(file), file));
}

} // namespace syntagma::ttp
