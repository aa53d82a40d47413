// The files of rules that a user may edit. Each has the shipped file for a seed, and a short one.
#include "engine/core/files.h"
#include "engine/core/resources.h"
#include "engine/semantics/chart/grammar.h"
#include "engine/semantics/chart/semantic_rules.h"
#include "engine/semantics/lexicon/format_rules.h"
#include "engine/syntax/ttp/grammar_compiler.h"
#include "engine/syntax/ttp/parser.h"
#include "engine/terms/spotting/metarules.h"
#include "tests/fuzz/target.h"
#include "tests/support/sentences.h"

namespace syntagma::fuzz {
namespace {

using namespace semantics;

const QString origin = QStringLiteral("input");

constexpr auto shortTtp = R"(ignore ``
terminal noun:compound = NN NNS PRP
terminal verb = VBP VB except is
terminal article:det = DT words the
  a an
terminal mark:punct = . ,
pattern modifiers
  -> article? (noun | "old":amod)*
phrase np:obj NP timed
  -> modifiers ^noun ("of":case np:nmod:poss)?
phrase s S
  -> np:nsubj ^verb np+ mark?
phrase piece
  -> ^(np | verb)
attempt sentence s
attempt phrase np
attempt series piece
)";

constexpr auto shortSemantics = R"(class thing = artifact-1 noun.animal "it" numbers
rule join marked-head
  part_of(head,dependent) 0.5 if head thing and dependent whole-of-head
  *(dependent,head) if marker "of" in
  ... on
  quantity(head)
  nothing
)";

constexpr auto shortChart = R"(word noun = NN NNS
function of = IN "of"
noun = np if before not comma edge
set nominal = noun np
^nominal|of + np = same compound join if gap none hyphen and dependent not "it" PRP
np = caption
)";

constexpr auto shortMetarules = R"(class noun = NN NNS except lot
class any = <noun> JJ the
respell grey=gray *our=*or sulph*=sulf*
insertion: X+ of|in Y+ -> !of X:noun <any>{0,2} -? ~Y !<noun>|the
  if X with Y and Y under X
)";

constexpr auto shortFormats = R"(let digits = \d{1,4} | \p{Lu}
unit length-1 = metres sea_miles
format date-1 = (?<day>{digits})/
  {digits} {unit}
code * = [A-Z]-\d+
prefix aircraft-1 missile-1 = F B
other nouns = artifact-1
other names = person-1 location-1
other numbers = number-2
)";

auto seedsOf(const char* resource, const char* shortText)
{
    return [=] {
        return std::vector<std::string>{readFile(resourcePath(resource)), shortText};
    };
}

const SenseLexicon& lexicon()
{
    static const SenseLexicon shipped;
    return shipped;
}

void runTtp(std::string_view text)
{
    static const ttp::Weights weights;
    const ttp::Grammar grammar = ttp::compileGrammar(ttp::readGrammarSource(text, origin));
    Sentence sentence = sentenceOf("We/PRP buy/VBP the/DT old/JJ tapes/NNS of/IN a/DT shop/NN ./.");
    Phrase phrase;
    ttp::Parser(grammar, weights).parse(sentence, {}, &phrase);
}

void runSemantics(std::string_view text)
{
    std::ignore = SemanticRules(text, origin, lexicon()).classesOf("it", nullptr, lexicon());
}

void runChart(std::string_view text)
{
    static const SemanticRules semantics(readFile(resourcePath("grammars/captions.semantics")) +
                                             "\nrule join\n  nothing\n",
                                         origin, lexicon());
    const Grammar grammar(text, origin, semantics);
    for (const Rule& rule : grammar.rules()) {
        std::ignore = grammar.rulesFor(rule.left, rule.right);
    }
}

void runMetarules(std::string_view text)
{
    std::ignore = spotting::parseMetarules(text, origin).respelled("colour");
}

void runFormats(std::string_view text)
{
    static const ConceptHierarchy concepts{DomainLexicon()};
    readFormatRules(scratchFile("rules.formats", text), concepts);
}

} // namespace

const char* const family = "grammars";

std::vector<Parser> parsers()
{
    return {
        {"ttp", seedsOf("grammars/english.ttp", shortTtp), runTtp},
        {"semantics", seedsOf("grammars/captions.semantics", shortSemantics), runSemantics},
        {"chart", seedsOf("grammars/captions.grammar", shortChart), runChart},
        {"metarules", seedsOf("variation/en.metarules", shortMetarules), runMetarules},
        {"formats", seedsOf("grammars/captions.formats", shortFormats), runFormats},
    };
}

} // namespace syntagma::fuzz
