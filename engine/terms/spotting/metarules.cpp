#include "engine/terms/spotting/metarules.h"

#include "engine/core/error.h"
#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/formats/input/rules_text.h"

#include <QObject>
#include <QRegularExpression>

#include <algorithm>
#include <limits>

namespace syntagma::spotting {
namespace {

constexpr std::size_t mostMetarules = 1'000;
constexpr qsizetype mostMetaruleItems = 50;
/// The ways to fill all of a metarule's optional and repeated items, which the matcher may have to try.
constexpr std::int64_t mostMetaruleWays = 10'000;

struct Statement {
    std::int64_t line = 0;
    QStringList items;
};

/// An indented line continues the one before.
std::vector<Statement> statementsOf(std::string_view text)
{
    std::vector<Statement> statements;
    std::int64_t number = 0;
    for (const QString& line : QString::fromUtf8(text).split('\n')) {
        ++number;
        const QStringList items = line.section('#', 0, 0).simplified().split(' ', Qt::SkipEmptyParts);
        if (items.isEmpty()) {
            continue;
        }
        if (statements.empty() || !line.front().isSpace()) {
            statements.push_back({number, {}});
        }
        statements.back().items << items;
    }
    return statements;
}

bool isTag(const QString& item)
{
    return item != item.toLower();
}

std::string folded(const QString& word)
{
    return foldedSpelling(word.toStdString());
}

class MetaruleParser {
public:
    explicit MetaruleParser(QString file) : m_file(std::move(file)) {}

    Metarules parse(std::string_view text) &&
    {
        for (const auto& [line, items] : statementsOf(text)) {
            m_line = line;
            if (items.front() == "class") {
                addClass(items);
            } else if (items.front() == "respell") {
                addRespellings(items.mid(1));
            } else {
                addRule(items);
            }
        }
        return std::move(m_metarules);
    }

private:
    void require(bool holds, const QString& cause) const
    {
        if (!holds) {
            throw Error(m_file, m_line, cause);
        }
    }

    [[nodiscard]] ClassSet findClass(const QString& name) const
    {
        const auto found = std::ranges::find(m_metarules.classes, name.toStdString(), &WordClass::name);
        return found == m_metarules.classes.end() ? 0 : ClassSet{1} << (found - m_metarules.classes.begin());
    }

    [[nodiscard]] ClassSet classNamed(const QString& name) const
    {
        require(findClass('<' + name + '>') != 0, QObject::tr("no class \"%1\" is defined above").arg(name));
        return findClass('<' + name + '>');
    }

    [[nodiscard]] WordClass::Members membersOf(const QStringList& items) const
    {
        WordClass::Members members;
        for (const QString& item : items) {
            if (item.size() > 1 && item.startsWith('<')) {
                require(item.endsWith('>'), QObject::tr("\"%1\" lacks its \">\"").arg(item));
                members.classes |= classNamed(item.mid(1, item.size() - 2));
            } else if (isTag(item)) {
                members.tags.push_back(item.toStdString());
            } else {
                members.words.push_back(folded(item));
            }
        }
        return members;
    }

    void define(WordClass wordClass)
    {
        constexpr std::size_t most = std::numeric_limits<ClassSet>::digits;
        require(m_metarules.classes.size() < most,
                QObject::tr("there is room for %1 classes and choices of words").arg(most));
        m_metarules.classes.push_back(std::move(wordClass));
    }

    void addClass(const QStringList& items)
    {
        require(items.size() > 3 && items[2] == "=", QObject::tr("expected \"class NAME = MEMBERS\""));
        const QString name = '<' + items[1] + '>';
        require(findClass(name) == 0, QObject::tr("the class \"%1\" is defined twice").arg(items[1]));
        const qsizetype except = items.contains("except") ? items.indexOf("except") : items.size();
        define({name.toStdString(), membersOf(items.mid(3, except - 3)), membersOf(items.mid(except + 1))});
    }

    void addRespellings(const QStringList& items)
    {
        static const QRegularExpression notation(R"(^(\*?)([^*=]+)(\*?)=\1([^*=]+)\3$)");
        require(!items.isEmpty(), QObject::tr("expected spellings after \"respell\""));
        for (const QString& item : items) {
            const QRegularExpressionMatch parts = notation.match(item);
            require(parts.hasMatch() && item.count('*') <= 2,
                    QObject::tr("\"%1\" is not like grey=gray, *our=*or or sulph*=sulf*").arg(item));
            Respelling respelling{.from = folded(parts.captured(2)), .to = folded(parts.captured(4))};
            if (item.contains('*')) {
                respelling.scope =
                    item.startsWith('*') ? Respelling::Scope::Suffix : Respelling::Scope::Prefix;
            }
            m_metarules.respellings.push_back(std::move(respelling));
        }
    }

    void addRule(const QStringList& items)
    {
        const Variation variation = variationNamed(items.front().chopped(1)).value_or(Variation::None);
        require(items.front().endsWith(':') && variation != Variation::None,
                QObject::tr("expected \"class\", \"respell\" or a kind of variation with a colon, such as "
                            "\"insertion:\", but found \"%1\"")
                    .arg(items.front()));
        const qsizetype arrow = items.indexOf("->");
        require(arrow > 1 && items.count("->") == 1, QObject::tr("expected \"KIND: TERM -> TEXT\""));
        const qsizetype end = items.indexOf("if", arrow) < 0 ? items.size() : items.indexOf("if", arrow);

        require(m_metarules.rules.size() < mostMetarules,
                QObject::tr("there is room for %1 metarules").arg(mostMetarules));
        require(items.size() <= mostMetaruleItems,
                QObject::tr("a metarule has %1 items at most").arg(mostMetaruleItems));

        Metarule rule{.variation = variation};
        m_variables.clear();
        for (const QString& item : items.mid(1, arrow - 1)) {
            rule.source.push_back(sourceItem(item));
        }
        for (const QString& item : items.mid(arrow + 1, end - arrow - 1)) {
            const Metarule::TargetItem target = targetItem(item);
            if (rule.target.empty() && target.kind == Metarule::TargetItem::Kind::Absence) {
                rule.notAfter |= target.wordClass;
            } else {
                rule.target.push_back(target);
            }
        }
        checkVariables(rule);
        checkWays(rule);
        constexpr int itemsPerCondition = 4;
        for (qsizetype at = end; at < items.size(); at += itemsPerCondition) {
            rule.conditions.push_back(condition(items.mid(at, itemsPerCondition)));
        }
        m_metarules.rules.push_back(std::move(rule));
    }

    Metarule::SourceItem sourceItem(const QString& item)
    {
        static const QRegularExpression variable(R"(^([A-Z])(\+?)$)");
        const QRegularExpressionMatch parts = variable.match(item);
        if (!parts.hasMatch()) {
            require(!isTag(item) && !item.startsWith('<'),
                    QObject::tr("left of \"->\", \"%1\" is neither a variable such as X or X+ nor a word in "
                                "small letters")
                        .arg(item));
            return {.words = membersOf(item.split('|', Qt::SkipEmptyParts)).words};
        }
        require(!m_variables.contains(item.front()),
                QObject::tr("%1 occurs twice in the term").arg(item.front()));
        require(m_variables.size() < Metarule::mostVariables,
                QObject::tr("a metarule has %1 variables at most").arg(Metarule::mostVariables));
        m_variables += item.front();
        return {.variable = static_cast<int>(m_variables.size()) - 1, .repeats = item.endsWith('+')};
    }

    [[nodiscard]] int variableNamed(const QString& name) const
    {
        require(name.size() == 1 && m_variables.contains(name),
                QObject::tr("%1 is no variable of the term").arg(name));
        return static_cast<int>(m_variables.indexOf(name));
    }

    /// A choice such as "of|in" is a class without a name.
    ClassSet choice(const QString& text)
    {
        const QStringList alternatives = text.split('|', Qt::SkipEmptyParts);
        const WordClass::Members members = membersOf(alternatives);
        if (members.tags.empty() && members.words.empty()) {
            require(members.classes != 0, QObject::tr("\"%1\" offers no choice").arg(text));
            return members.classes;
        }
        if (findClass(text) == 0) {
            define({text.toStdString(), members, {}});
        }
        return findClass(text);
    }

    Metarule::TargetItem targetItem(const QString& item)
    {
        using Kind = Metarule::TargetItem::Kind;
        static const QRegularExpression variable(R"(^(~?)([A-Z])(?::(.+))?$)");
        static const QRegularExpression tokens(R"(^(!?)([^{}~+?]+|\?)(?:(\?)|\{(\d),(\d)\})?$)");
        if (const QRegularExpressionMatch parts = variable.match(item); parts.hasMatch()) {
            return {.kind = Kind::Variable,
                    .variable = variableNamed(parts.captured(2)),
                    .derived = item.startsWith('~'),
                    .wordClass = parts.captured(3).isEmpty() ? 0 : classNamed(parts.captured(3))};
        }
        const QRegularExpressionMatch parts = tokens.match(item);
        require(
            parts.hasMatch(),
            QObject::tr("\"%1\" is not like X, ~X:verb, of|in, <noun>?, <noun>{0,2} or !<noun>").arg(item));
        Metarule::TargetItem target{.kind = parts.captured(1).isEmpty() ? Kind::Tokens : Kind::Absence,
                                    .wordClass = choice(parts.captured(2)),
                                    .least = parts.captured(3).isEmpty() ? 1 : 0};
        if (!parts.captured(4).isEmpty()) {
            target.least = parts.captured(4).toInt();
            target.most = parts.captured(5).toInt();
        }
        require(target.least <= target.most,
                QObject::tr("the counts of \"%1\" are in the wrong order").arg(item));
        return target;
    }

    void checkVariables(const Metarule& rule) const
    {
        using Kind = Metarule::TargetItem::Kind;
        require(!rule.target.empty() && rule.target.front().kind == Kind::Variable,
                QObject::tr("the text right of \"->\" must begin with a variable"));
        for (int variable = 0; variable < m_variables.size(); ++variable) {
            const auto uses =
                std::ranges::count_if(rule.target, [variable](const Metarule::TargetItem& item) {
                    return item.kind == Kind::Variable && item.variable == variable;
                });
            require(uses == 1, QObject::tr("%1 must occur once right of \"->\"").arg(m_variables[variable]));
        }
    }

    void checkWays(const Metarule& rule) const
    {
        std::int64_t ways = 1;
        for (const Metarule::TargetItem& item : rule.target) {
            ways *= item.most - item.least + 1;
            require(ways <= mostMetaruleWays,
                    QObject::tr("the optional and repeated items can be filled in more than %1 ways")
                        .arg(mostMetaruleWays));
        }
    }

    [[nodiscard]] Metarule::Condition condition(const QStringList& items) const
    {
        using Kind = Metarule::Condition::Kind;
        require(items.size() == 4 && (items[0] == "if" || items[0] == "and") &&
                    (items[2] == "under" || items[2] == "with"),
                QObject::tr("expected a condition such as \"if X under Y\" or \"and X with Y\""));
        return {items[2] == "under" ? Kind::Under : Kind::With, variableNamed(items[1]),
                variableNamed(items[3])};
    }

    QString m_file;
    std::int64_t m_line = 0;
    Metarules m_metarules;
    QString m_variables; ///< The letters of the present rule.
};

} // namespace

std::string Metarules::respelled(std::string_view word) const
{
    // Without a stem, "four" would be a spelling of "for".
    constexpr std::size_t shortestStem = 3;
    if (word.empty()) {
        return {};
    }
    for (const auto& [scope, from, to] : respellings) {
        if (scope == Respelling::Scope::Suffix) {
            if (word.back() == from.back() && word.size() >= from.size() + shortestStem &&
                word.ends_with(from)) {
                return std::string(word.substr(0, word.size() - from.size())) + to;
            }
        } else if (word.front() == from.front() && word.starts_with(from) &&
                   (scope == Respelling::Scope::Prefix || word.size() == from.size())) {
            return to + std::string(word.substr(from.size()));
        }
    }
    return {};
}

Metarules parseMetarules(std::string_view text, const QString& file)
{
    return MetaruleParser(file).parse(text);
}

Metarules readMetarules(const QString& path)
{
    return parseMetarules(readRulesText(path), path);
}

QString metaruleFileOf(const QString& language)
{
    const QString code = language.section('-', 0, 0).section('_', 0, 0).toLower();
    const QString name = QStringLiteral("variation/%1.metarules").arg(code);
    return code == "en" ? resourcePath(name) : findResource(name).value_or(QString());
}

} // namespace syntagma::spotting
