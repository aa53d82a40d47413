#include "engine/syntax/commands.h"

#include <algorithm>

namespace syntagma {

void retagBareCommand(Sentence& sentence, const TextSet& verbs)
{
    std::vector<Token>& tokens = sentence.tokens;
    if (tokens.empty() || !tokens.front().xpos.starts_with("NN") || !verbs.contains(tokens.front().folded)) {
        return;
    }
    const auto isVerb = [](const Token& token) {
        return token.xpos.starts_with("VB") || token.xpos == "MD";
    };
    const auto isLeftAdjunct = [](const Token& token) {
        return token.xpos == "JJ" || token.xpos == "NN";
    };
    const auto object = std::find_if_not(tokens.begin() + 1, tokens.end(), isLeftAdjunct);
    if (object != tokens.end() && object->xpos == "NNS" && std::ranges::none_of(tokens, isVerb)) {
        tokens.front().xpos = "VB";
        tokens.front().rivalXpos.clear();
    }
}

void followCommandTag(Sentence& sentence)
{
    if (sentence.tokens.empty()) {
        return;
    }
    Token& verb = sentence.tokens.front();
    if (verb.xpos != "VB" || verb.relation != "compound" || sentence.tokens[verb.head].head != rootHead) {
        return;
    }
    const int object = verb.head;
    for (Token& token : sentence.tokens) {
        token.head = token.head == object && token.relation == "punct" ? 0 : token.head;
    }
    sentence.tokens[object].head = 0;
    sentence.tokens[object].relation = "obj";
    verb.head = rootHead;
    verb.relation = "root";
}

} // namespace syntagma
