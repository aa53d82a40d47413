// The names of analysis options' values, on the command line and in project files.
#pragma once

#include "engine/syntax/analyzer.h"

#include <array>

namespace syntagma {

template <typename Value>
struct Named {
    const char* name;
    Value value;
};

inline constexpr auto parserNames = std::to_array<Named<ParserChoice>>({
    {"dependency", ParserChoice::Dependency},
    {"ttp", ParserChoice::Ttp},
    {"chart", ParserChoice::Chart},
    {"none", ParserChoice::None},
});

inline constexpr auto sentenceBreakNames = std::to_array<Named<SentenceBreaks>>({
    {"auto", SentenceBreaks::Automatic},
    {"line", SentenceBreaks::EachLine},
});

inline constexpr auto budgetPolicyNames = std::to_array<Named<ttp::BudgetPolicy>>({
    {"sentence", ttp::BudgetPolicy::Sentence},
    {"nonterminal", ttp::BudgetPolicy::Nonterminal},
    {"halving", ttp::BudgetPolicy::Halving},
});

template <typename Names, typename Value>
QString nameOf(const Names& names, Value value)
{
    return QString::fromLatin1(std::ranges::find(names, value, &Named<Value>::value)->name);
}

/// Leaves `value` as it is where the name is unknown.
template <typename Names, typename Value>
void assignNamed(const Names& names, const QString& name, Value& value)
{
    for (const Named<Value>& named : names) {
        if (name == QLatin1String(named.name)) {
            value = named.value;
        }
    }
}

} // namespace syntagma
