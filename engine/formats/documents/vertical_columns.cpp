#include "engine/formats/documents/vertical_columns.h"

#include "engine/core/hash.h"
#include "engine/core/unicode.h"
#include "engine/formats/documents/paragraphs.h"
#include "engine/formats/documents/penn_tags.h"
#include "engine/formats/input/scanning.h"

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

bool endsInClass(std::string_view lemma)
{
    return lemma.size() > 2 && lemma[lemma.size() - 2] == '-' && isLower(lemma.back());
}

VerticalColumns declaredColumns(std::string_view names)
{
    VerticalColumns columns{.count = 0, .isDeclared = true};
    const std::string line = oneLine(names.substr(0, names.find("-->")));
    for (const std::string_view name : split(line, ' ')) {
        const std::size_t column = columns.count++;
        if (isAmong(name, "tag xpos") || (name == "pos" && columns.xpos == 0)) {
            columns.xpos = column;
        } else if (name == "upos") {
            columns.upos = column;
        } else if (name == "lemma") {
            columns.lemma = column;
        } else if (isAmong(name, "head dephead")) {
            columns.head = column;
        } else if (name == "deprel") {
            columns.relation = column;
        }
    }
    return columns;
}

/// How many of a column's values are of each kind.
struct ColumnSurvey {
    int penn = 0;
    int treeTagger = 0; ///< Penn's tags among them.
    int universal = 0;
    int likeTag = 0;
    int likeWord = 0;
    int withClass = 0;

    void add(std::string_view word, std::string_view value)
    {
        constexpr std::size_t stemSize = 2;
        const bool isLikeWord =
            lowerSpelling(value).starts_with(lowerSpelling(word).substr(0, stemSize)) || value == "<unknown>";
        penn += isPennTag(value) ? 1 : 0;
        treeTagger += isPennTag(pennTagOf(value)) ? 1 : 0;
        universal += isUniversalTag(value) ? 1 : 0;
        likeTag += !value.empty() && value != "_" && !isLikeWord && !isDigit(value.front()) ? 1 : 0;
        likeWord += isLikeWord ? 1 : 0;
        withClass += endsInClass(value) ? 1 : 0;
    }
};

} // namespace

bool isStructureLine(std::string_view line)
{
    line = trimmed(line);
    const std::size_t name = line.starts_with("</") ? 2 : 1;
    return line.size() > 2 && line.front() == '<' && line.back() == '>' &&
           (isLetter(line[name]) || line[1] == '!' || line[1] == '?') &&
           (line.find('\t') == nowhere || line.find('>') == line.size() - 1);
}

VerticalColumns verticalColumns(std::string_view head)
{
    constexpr std::size_t mostSurveyed = 12;
    constexpr double most = 0.7;
    constexpr double half = 0.5;
    VerticalColumns columns;
    std::vector<ColumnSurvey> surveys(mostSurveyed);
    int tokens = 0;
    for (const std::string_view line : split(head, '\n')) {
        if (line.starts_with(columnDeclaration)) {
            return declaredColumns(line.substr(columnDeclaration.size()));
        }
        if (!isBlank(line) && !isStructureLine(line)) {
            const std::vector<std::string_view> cells = split(line, '\t');
            columns.count = ++tokens == 1 ? cells.size() : columns.count;
            for (std::size_t column = 1; column < std::min(cells.size(), mostSurveyed); ++column) {
                surveys[column].add(cells[0], trimmed(cells[column]));
            }
        }
    }
    const auto first = [&](int ColumnSurvey::*kind, double share) -> std::size_t {
        for (std::size_t column = 1; column < mostSurveyed; ++column) {
            const bool isTaken = column == columns.xpos || column == columns.upos || column == columns.lemma;
            if (!isTaken && surveys[column].*kind > share * tokens) {
                return column;
            }
        }
        return 0;
    };
    columns.upos = first(&ColumnSurvey::universal, most);
    columns.xpos = first(&ColumnSurvey::treeTagger, most);
    columns.hasEnglishTags = columns.xpos > 0;
    columns.hasTreeTaggerTags = surveys[columns.xpos].treeTagger > surveys[columns.xpos].penn;
    columns.lemma = first(&ColumnSurvey::likeWord, half);
    columns.lemmasEndInClass = surveys[columns.lemma].withClass > most * tokens;
    if (columns.xpos == 0 && columns.upos == 0) {
        columns.xpos = first(&ColumnSurvey::likeTag, half);
    }
    return columns;
}

std::string pennTagOf(std::string_view treeTaggerTag)
{
    static const TextMap<std::string> renamed = {
        {"NP", "NNP"},     {"NPS", "NNPS"}, {"PP", "PRP"},  {"PP$", "PRP$"}, {"PPZ", "PRP$"}, {"SENT", "."},
        {"IN/that", "IN"}, {"(", "-LRB-"},  {")", "-RRB-"}, {"NNZ", "NN"},   {"NNSZ", "NNS"}, {"NPZ", "NNP"}};
    if (const auto found = renamed.find(treeTaggerTag); found != renamed.end()) {
        return found->second;
    }
    const bool isVerb = isAmong(treeTaggerTag, "VV VVD VVG VVN VVP VVZ VH VHD VHG VHN VHP VHZ");
    return isVerb ? "VB" + std::string(treeTaggerTag.substr(2)) : std::string(treeTaggerTag);
}

} // namespace syntagma
