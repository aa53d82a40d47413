#include "engine/semantics/chart/rule_lines.h"

#include "engine/formats/input/scanning.h"

#include <QObject>

namespace syntagma::semantics {

void RuleLine::fail(const QString& cause, std::string_view term) const
{
    fail(cause.arg(scanning::excerpt(term)));
}

RuleLine::Terms RuleLine::definition() const
{
    if (terms.size() < 4 || terms[2] != "=" || !conditions.empty()) {
        fail(QObject::tr("expected a name, \"=\" and a list after %1"), terms.front());
    }
    return Terms(terms).subspan(3);
}

std::vector<RuleLine> readRuleLines(std::string_view text, const QString& file)
{
    std::vector<RuleLine> lines;
    for (std::int64_t number = 1; !text.empty(); ++number) {
        std::string_view rest = scanning::trimmed(scanning::takeUntil(text, '\n'));
        if (rest.empty() || rest.starts_with('#')) {
            continue;
        }
        if (rest.starts_with("...") && !lines.empty()) {
            rest = scanning::trimmed(rest.substr(3));
        } else {
            lines.push_back({.file = file, .number = number});
        }
        RuleLine& line = lines.back();
        while (!rest.empty() && !rest.starts_with('#')) {
            const std::string_view term = rest.substr(0, rest.find_first_of(scanning::whiteSpace));
            rest = scanning::trimmed(rest.substr(term.size()));
            if (!line.terms.empty() && term == (line.conditions.empty() ? "if" : "and")) {
                line.conditions.emplace_back();
            } else {
                (line.conditions.empty() ? line.terms : line.conditions.back()).push_back(term);
            }
        }
    }
    return lines;
}

std::string_view quotedWord(std::string_view term)
{
    const bool isQuoted = term.size() > 2 && term.starts_with('"') && term.ends_with('"');
    return isQuoted ? term.substr(1, term.size() - 2) : std::string_view();
}

} // namespace syntagma::semantics
