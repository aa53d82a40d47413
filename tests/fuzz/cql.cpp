// Queries, and the other small languages that a user types: sort keys and conditions on metadata.
#include "engine/corpus/subcorpus.h"
#include "engine/query/distribution.h"
#include "engine/query/lines.h"
#include "tests/fuzz/shop.h"
#include "tests/fuzz/target.h"

namespace syntagma::fuzz {
namespace {

const Corpus& shop()
{
    static const Corpus corpus(shopStorage());
    return corpus;
}

std::vector<std::string> querySeeds()
{
    return {
        "we buy|sell * | don't vis?t caf\\é*",
        R"([lemma="tape|disk" & !(tag="V.*"%c | upos=="X")] []{0,2} "\.")",
        R"((?shortest) <s> "(?i)we" ([pos="VERB"] | l"do" "n't")+ []* </s> within <doc year="1991"/>)",
        R"(a:[] b:[lc!="cafes"%d] :: a.tag != b.tag & a.lemma = "we")",
        R"(1:[] 2:[]? 3:_ & 1.word = 3.word)",
        R"([upos="VERB"] -obj-> "tapes" ; !-aux-> _)",
        R"(^--> [head.lemma="buy" | doc.year>=1990])",
        R"("disks" <-obj- [] within s containing "sell")",
        R"((meet "We" (union "tapes" "disks") -1 3) !within <p/>)",
        R"(<s/> not containing "We buy" | !"We"{2,};)",
    };
}

void runQuery(std::string_view text)
{
    Progress progress;
    const query::Hits hits = query::search(shop(), QString::fromUtf8(text), {.threads = 1}, progress);
    query::linesOf(shop(), hits, {}, progress);
}

void runKeys(std::string_view text)
{
    Progress progress;
    static const query::Hits hits = query::search(shop(), QStringLiteral("[] []"), {.threads = 1}, progress);
    if (const std::vector<query::HitKey> keys = query::keysNamed(QString::fromUtf8(text)); !keys.empty()) {
        query::groupHits(shop(), hits, keys, {}, 1, progress);
    }
}

void runCondition(std::string_view text)
{
    const Subcorpus subcorpus{.conditions = {MetadataCondition::parse(QString::fromUtf8(text))}};
    selectDocuments(shop(), subcorpus, Progress());
}

} // namespace

const char* const family = "cql";

std::vector<Parser> parsers()
{
    using Seeds = std::vector<std::string>;
    return {
        {"query", querySeeds, runQuery},
        {"keys",
         [] {
             return Seeds{"R1,L2:tag,doc.year:desc", "left,match:lemma,document,part"};
         },
         runKeys},
        {"condition",
         [] {
             return Seeds{"year=1990..1999", "document!=a|b", "year~9", "year>=5"};
         },
         runCondition},
    };
}

} // namespace syntagma::fuzz
