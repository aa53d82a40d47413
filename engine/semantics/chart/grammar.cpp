#include "engine/semantics/chart/grammar.h"

#include "engine/core/hash.h"
#include "engine/formats/input/scanning.h"
#include "engine/semantics/chart/rule_lines.h"
#include "engine/semantics/chart/semantic_rules.h"

#include <QObject>

#include <algorithm>
#include <bitset>
#include <map>

namespace syntagma::semantics {
namespace {

constexpr std::size_t mostCategories = 500;
// Both with every set and choice written out.
constexpr std::size_t mostChartRules = 20'000;
constexpr std::size_t mostGrammarBytes = 10'000'000;

Marks marksNamed(RuleLine::Terms names, const RuleLine& line)
{
    static const std::map<std::string_view, Marks> known = {
        {"none", marks::none},     {"comma", marks::comma}, {"dash", marks::dash}, {"stop", marks::stop},
        {"hyphen", marks::hyphen}, {"slash", marks::slash}, {"open", marks::open}, {"close", marks::close},
        {"quote", marks::quote},   {"edge", marks::edge},
    };
    Marks result = 0;
    for (const std::string_view name : names) {
        if (!known.contains(name)) {
            line.fail(QObject::tr("%1 is no mark; there are none, comma, dash, stop, hyphen, slash, open, "
                                  "close, quote and edge"),
                      name);
        }
        result |= known.at(name);
    }
    return result;
}

WordTest wordTestOf(RuleLine::Terms terms, const RuleLine& line)
{
    WordTest test;
    for (const std::string_view term : terms) {
        if (!quotedWord(term).empty()) {
            test.words.emplace_back(quotedWord(term));
        } else if (std::ranges::none_of(term, scanning::isLower)) {
            test.tags.emplace_back(term);
        } else {
            line.fail(QObject::tr("%1 is neither a tag in capitals nor a word in double quotes"), term);
        }
    }
    return test;
}

Condition conditionOf(RuleLine::Terms terms, const RuleLine& line)
{
    using enum Condition::Subject;
    static const std::map<std::string_view, Condition::Subject> subjects = {
        {"gap", Gap}, {"before", Before}, {"after", After}, {"head", Head}, {"dependent", Dependent},
    };
    Condition condition{.isNegated = terms.size() > 1 && terms[1] == "not"};
    const std::size_t firstValue = condition.isNegated ? 2 : 1;
    if (terms.size() <= firstValue || !subjects.contains(terms.front())) {
        line.fail(
            QObject::tr("a condition is gap, before, after, head or dependent, and then what that may be"));
    }
    condition.subject = subjects.at(terms.front());
    if (condition.subject == Head || condition.subject == Dependent) {
        condition.test = wordTestOf(terms.subspan(firstValue), line);
    } else {
        condition.marks = marksNamed(terms.subspan(firstValue), line);
    }
    return condition;
}

} // namespace

bool WordTest::passes(std::string_view tag, std::string_view form, std::string_view lemma) const
{
    const auto isTheWord = [&](const std::string& word) {
        return word == form || word == lemma;
    };
    return (tags.empty() || std::ranges::find(tags, tag) != tags.end()) &&
           (words.empty() || std::ranges::any_of(words, isTheWord));
}

class Grammar::Reader {
public:
    Reader(Grammar& grammar, const SemanticRules& semantics) : m_grammar(grammar), m_semantics(semantics) {}

    void read(const RuleLine& line)
    {
        m_line = &line;
        const std::vector<std::string_view>& terms = line.terms;
        if (terms[0] == "word" || terms[0] == "function") {
            const WordTest test = wordTestOf(line.definition(), line);
            m_grammar.m_wordRules.push_back({made(terms[1]), test, terms[0] == "word"});
        } else if (terms[0] == "set") {
            std::vector<Category> members;
            for (const std::string_view member : line.definition()) {
                std::ranges::copy(used(member), std::back_inserter(members));
                requireFew(members.size());
            }
            m_sets[std::string(terms[1])] = members;
        } else if (terms.size() == 3 && terms[1] == "=") {
            readUnary();
        } else if (terms.size() == 7 && terms[1] == "+" && terms[3] == "=") {
            readBinary();
        } else {
            line.fail(
                QObject::tr("expected \"A = B\", \"A + ^B = C link meaning\", or word, function or set"));
        }
    }

    void checkThatAllAreMade() const
    {
        for (const auto& [category, line] : m_firstUses) {
            if (!m_made.contains(category)) {
                line->fail(QObject::tr("no rule makes %1"), m_grammar.m_categories[category]);
            }
        }
    }

private:
    void requireFew(std::size_t categories) const
    {
        if (categories > mostCategories) {
            m_line->fail(QObject::tr("a grammar, a set or a choice may have %1 categories at most")
                             .arg(mostCategories));
        }
    }

    Category named(std::string_view name)
    {
        const Category category = m_grammar.m_categories.intern(name);
        requireFew(m_grammar.m_categories.size());
        return category;
    }

    void add(const Rule& rule)
    {
        m_bytes += rule.name.size();
        for (const std::vector<std::string_view>& terms : m_line->conditions) {
            for (const std::string_view term : terms) {
                m_bytes += term.size() + 1;
            }
        }
        if (m_grammar.m_rules.size() == mostChartRules || m_bytes > mostGrammarBytes) {
            m_line->fail(QObject::tr("with its sets and choices written out, the grammar has more than %1 "
                                     "rules or %2 bytes")
                             .arg(mostChartRules)
                             .arg(mostGrammarBytes));
        }
        m_grammar.m_rules.push_back(rule);
    }

    Category made(std::string_view name)
    {
        const Category category = named(name);
        m_made.insert(category);
        return category;
    }

    /// Of "np|pp", where each may be a set.
    std::vector<Category> used(std::string_view alternatives)
    {
        std::vector<Category> categories;
        for (const std::string_view name : scanning::split(alternatives, '|')) {
            if (const auto set = m_sets.find(name); set != m_sets.end()) {
                std::ranges::copy(set->second, std::back_inserter(categories));
            } else {
                m_firstUses.emplace(categories.emplace_back(named(name)), m_line);
            }
            requireFew(categories.size());
        }
        return categories;
    }

    [[nodiscard]] std::vector<Condition> conditions() const
    {
        std::vector<Condition> result;
        for (const std::vector<std::string_view>& terms : m_line->conditions) {
            result.push_back(conditionOf(terms, *m_line));
        }
        return result;
    }

    [[nodiscard]] bool becomes(Category from, Category to) const { return from == to || m_results[from][to]; }

    void noteUnary(const Rule& rule)
    {
        for (Category category = 0; category < m_grammar.m_categories.size(); ++category) {
            if (becomes(category, rule.left)) {
                (m_results[category] |= m_results[rule.result]).set(rule.result);
            }
        }
    }

    void readUnary()
    {
        const Vocabulary& names = m_grammar.m_categories;
        Rule rule{.result = made(m_line->terms[2]), .conditions = conditions()};
        for (const Condition& condition : rule.conditions) {
            if (condition.subject == Condition::Subject::Gap ||
                condition.subject == Condition::Subject::Dependent) {
                m_line->fail(QObject::tr("a rule of one part has no gap and no dependent"));
            }
        }
        for (const Category part : used(m_line->terms[0])) {
            if (becomes(rule.result, part)) {
                m_line->fail(QObject::tr("by this rule %1 would become itself"), names[part]);
            }
            rule.left = part;
            rule.name = names[part] + " = " + names[rule.result];
            add(rule);
            noteUnary(rule);
        }
    }

    void readBinary()
    {
        const std::vector<std::string_view>& terms = m_line->terms;
        const Vocabulary& names = m_grammar.m_categories;
        Rule rule{.headIsLeft = terms[0].starts_with('^'),
                  .link = std::string(terms[5]),
                  .semantics = m_semantics.find(terms[6]),
                  .conditions = conditions()};
        if (rule.headIsLeft == terms[2].starts_with('^')) {
            m_line->fail(QObject::tr("exactly one part must be marked as the head, with ^"));
        }
        if (rule.semantics < 0) {
            m_line->fail(QObject::tr("there is no semantic rule %1"), terms[6]);
        }
        for (const Category left : used(terms[0].substr(rule.headIsLeft ? 1 : 0))) {
            for (const Category right : used(terms[2].substr(rule.headIsLeft ? 0 : 1))) {
                rule.left = left;
                rule.right = right;
                rule.result = terms[4] != "same" ? made(terms[4]) : rule.headIsLeft ? left : right;
                rule.name = names[left] + " + " + names[right] + " = " + names[rule.result] + " " + rule.link;
                add(rule);
            }
        }
    }

    Grammar& m_grammar;
    const SemanticRules& m_semantics;
    const RuleLine* m_line = nullptr;
    TextMap<std::vector<Category>> m_sets;
    std::map<Category, const RuleLine*> m_firstUses;
    tsl::robin_set<Category> m_made;
    /// For each category, those that unary rules can make of it.
    std::array<std::bitset<mostCategories>, mostCategories> m_results;
    std::size_t m_bytes = 0;
};

Grammar::Grammar(std::string_view text, const QString& file, const SemanticRules& semantics)
{
    const std::vector<RuleLine> lines = readRuleLines(text, file);
    Reader reader(*this, semantics);
    for (const RuleLine& line : lines) {
        reader.read(line);
    }
    reader.checkThatAllAreMade();
    const std::optional<Category> goal = m_categories.find("caption");
    if (!goal) {
        throw Error(file, QObject::tr("no rule makes \"caption\", the category of a whole sentence"));
    }
    m_goal = *goal;
    m_rulesByParts.resize(slotOf(m_categories.size(), Rule::nothing));
    for (int rule = 0; rule < std::ssize(m_rules); ++rule) {
        m_rulesByParts[slotOf(m_rules[rule].left, m_rules[rule].right)].push_back(rule);
    }
}

} // namespace syntagma::semantics
