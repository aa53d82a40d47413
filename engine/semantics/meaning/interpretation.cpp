#include "engine/semantics/meaning/interpretation.h"

#include "engine/core/error.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>
#include <array>

namespace syntagma::semantics {
namespace {

constexpr std::array<std::string_view, 4> exclusionKinds = {"sense", "relation", "construction", "predicate"};

} // namespace

std::string exclusionText(const Exclusion& exclusion)
{
    std::string text =
        std::string(exclusionKinds[static_cast<std::size_t>(exclusion.kind)]) + ':' + exclusion.name;
    if (exclusion.token >= 0) {
        text += '@' + std::to_string(exclusion.token + 1);
    }
    return exclusion.other >= 0 ? text + ',' + std::to_string(exclusion.other + 1) : text;
}

Exclusion parseExclusion(std::string_view text)
{
    using enum Exclusion::Kind;
    std::string_view rest = text;
    const auto kind =
        std::ranges::find(exclusionKinds, scanning::takeUntil(rest, ':')) - exclusionKinds.begin();
    const std::size_t at = std::min(rest.rfind('@'), rest.size());
    Exclusion exclusion{.kind = static_cast<Exclusion::Kind>(kind), .name = std::string(rest.substr(0, at))};
    rest.remove_prefix(std::min(at + 1, rest.size()));
    exclusion.token = scanning::numberIn(scanning::takeUntil(rest, ',')).value_or(0) - 1;
    exclusion.other = scanning::numberIn(rest).value_or(0) - 1;
    const bool hasItsTokens = exclusion.kind == Predicate
                                  ? exclusion.token >= 0 && exclusion.other >= 0
                                  : exclusion.other < 0 && (exclusion.kind == Sense || exclusion.token < 0);
    if (kind == std::ssize(exclusionKinds) || exclusion.name.empty() || !hasItsTokens ||
        exclusionText(exclusion) != text) {
        throw Error(QObject::tr("%1 is none of sense:LABEL, sense:LABEL@TOKEN, relation:NAME, "
                                "construction:RULE and predicate:NAME@TOKEN,TOKEN")
                        .arg(scanning::excerpt(text)));
    }
    return exclusion;
}

} // namespace syntagma::semantics
