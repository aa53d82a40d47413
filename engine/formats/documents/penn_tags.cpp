#include "engine/formats/documents/penn_tags.h"

#include "engine/core/hash.h"
#include "engine/formats/input/scanning.h"

namespace syntagma {
namespace {

using namespace scanning;

TextSet setOf(std::string_view list)
{
    TextSet set;
    for (const std::string_view item : split(list, ' ')) {
        set.emplace(item);
    }
    return set;
}

} // namespace

bool isPennTag(std::string_view tag)
{
    static const TextSet tags =
        setOf("CC CD DT EX FW IN JJ JJR JJS LS MD NN NNS NNP NNPS PDT POS PRP PRP$ RB RBR RBS "
              "RP SYM TO UH VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB ADD AFX GW HYPH NFP XX "
              ". , : `` '' ( ) -LRB- -RRB- # $");
    return tags.contains(tag);
}

bool isUniversalTag(std::string_view tag)
{
    static const TextSet tags =
        setOf("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X");
    return tags.contains(tag);
}

std::string typedForm(std::string_view form)
{
    static const TextMap<std::string> brackets = {{"-LRB-", "("}, {"-RRB-", ")"}, {"-LSB-", "["},
                                                  {"-RSB-", "]"}, {"-LCB-", "{"}, {"-RCB-", "}"}};
    if (const auto bracket = brackets.find(form); bracket != brackets.end()) {
        return bracket->second;
    }
    std::string typed(form);
    for (std::size_t escape = typed.find("\\/"); escape != nowhere; escape = typed.find("\\/", escape)) {
        typed.erase(escape, 1);
    }
    return typed;
}

} // namespace syntagma
