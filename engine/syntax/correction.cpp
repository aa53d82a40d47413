#include "engine/syntax/correction.h"

#include "engine/formats/input/scanning.h"
#include "engine/syntax/analyzer.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

constexpr std::array allFields = {TokenField::Tag, TokenField::UniversalTag, TokenField::Lemma,
                                  TokenField::Head, TokenField::Relation};

std::string Token::*textOf(TokenField field)
{
    constexpr std::array<std::string Token::*, allFields.size()> members = {
        &Token::xpos, &Token::upos, &Token::lemma, nullptr, &Token::relation};
    return members[static_cast<std::size_t>(field)];
}

bool isOfTree(TokenField field)
{
    return field == TokenField::Head || field == TokenField::Relation;
}

std::optional<int> headIn(const Sentence& sentence, int token, const std::string& value)
{
    const std::optional<int> number = scanning::numberIn(value);
    return number && *number <= sentence.size() && *number != token + 1 ? std::optional(*number - 1)
                                                                        : std::nullopt;
}

/// What does not fit the sentence, as may come from a damaged project, is passed over.
void assign(Sentence& sentence, int token, TokenField field, const std::string& value)
{
    if (token < 0 || token >= sentence.size() || (isOfTree(field) && !sentence.hasTree())) {
        return;
    }
    Token& word = sentence.tokens[token];
    if (field == TokenField::Head) {
        word.head = headIn(sentence, token, value).value_or(word.head);
    } else {
        word.*textOf(field) = value;
    }
    if (isOfTree(field)) {
        word.skipped = false;
    }
}

/// Whether `upper` is the token or lies on its way up.
bool governs(const Sentence& sentence, int upper, int token)
{
    for (int steps = 0; token >= 0 && token != upper && steps < sentence.size(); ++steps) {
        token = sentence.tokens[token].head;
    }
    return token == upper;
}

void hang(Sentence& sentence, int token, int head)
{
    Token& word = sentence.tokens[token];
    const auto root = std::ranges::find(sentence.tokens, rootHead, &Token::head);
    if (head == rootHead && root != sentence.tokens.end() && &*root != &word) {
        root->head = token;
        std::swap(root->relation, word.relation);
    } else if (head != rootHead && governs(sentence, token, head)) {
        sentence.tokens[head].head = word.head;
        std::swap(sentence.tokens[head].relation, word.relation);
    }
    word.head = head;
}

/// Every cycle has a token that is not fixed, as the fixed heads were once part of a tree.
void mendTree(Sentence& sentence, const std::vector<bool>& isFixed)
{
    std::vector<Token>& tokens = sentence.tokens;
    std::vector<int> loose; // Roots, and a token of each cycle.
    for (const bool takesFixed : {false, true}) {
        for (int token = 0; token < sentence.size(); ++token) {
            if (isFixed[token] == takesFixed &&
                (tokens[token].head == rootHead || governs(sentence, token, tokens[token].head))) {
                loose.insert(takesFixed ? loose.begin() : loose.end(), token);
                tokens[token].head = noHead;
            }
        }
    }
    for (const int token : loose) {
        tokens[token].head = token == loose.front() ? rootHead : loose.front();
    }
    for (Token& token : tokens) {
        if ((token.head == rootHead) != (token.relation == "root")) {
            token.relation = token.head == rootHead ? "root" : "dep";
        }
    }
}

void checkChange(const Sentence& sentence, const Correction& change)
{
    if (change.token < 0 || change.token >= sentence.size()) {
        throw Error(QObject::tr("there is no token %1: the sentence has %2")
                        .arg(change.token + 1)
                        .arg(sentence.size()));
    }
    if (isOfTree(change.field) && !sentence.hasTree()) {
        throw Error(QObject::tr("the sentence has no tree to correct"));
    }
    const std::string_view forbidden = change.field == TokenField::Lemma ? "\t\r\n" : " \t\r\n";
    if (scanning::isBlank(change.value) || change.value.find_first_of(forbidden) != std::string::npos) {
        throw Error(QObject::tr("the new value must be one word"));
    }
    if (change.field == TokenField::Head && !headIn(sentence, change.token, change.value)) {
        throw Error(QObject::tr("a head is the number of another token, from 1 to %1, or 0 for the root")
                        .arg(sentence.size()));
    }
    if (change.field == TokenField::Relation &&
        (change.value == "root") != (sentence.tokens[change.token].head == rootHead)) {
        throw Error(QObject::tr("the relation \"root\" goes with the head 0, so change the head instead"));
    }
}

/// A correction for each value that differs, and for each of `kept`.
std::vector<Correction> differences(const Sentence& original, const Sentence& corrected,
                                    std::span<const Correction> kept)
{
    std::vector<Correction> corrections;
    for (int token = 0; token < original.size(); ++token) {
        for (const TokenField field : allFields) {
            Correction correction{token, field, valueOf(corrected.tokens[token], field),
                                  valueOf(original.tokens[token], field)};
            const auto same = std::ranges::find(kept, std::pair(token, field), [](const Correction& other) {
                return std::pair(other.token, other.field);
            });
            if (same != kept.end() && isOfTree(field) && !corrected.hasTree()) {
                correction.value = same->value; // It waits for a parser.
            }
            if (same != kept.end() || correction.value != correction.original) {
                corrections.push_back(std::move(correction));
            }
        }
    }
    return corrections;
}

} // namespace

std::string valueOf(const Token& token, TokenField field)
{
    if (field == TokenField::Head) {
        return token.head == noHead ? std::string() : std::to_string(token.head + 1);
    }
    return token.*textOf(field);
}

std::vector<Correction> withChange(const Sentence& sentence, std::span<const Correction> earlier,
                                   const Correction& change, Analyzer& analyzer)
{
    checkChange(sentence, change);
    Sentence original = sentence;
    takeBack(original, earlier);
    Sentence corrected = sentence;
    if (change.field == TokenField::Head) {
        hang(corrected, change.token, headIn(sentence, change.token, change.value).value());
    } else {
        assign(corrected, change.token, change.field, change.value);
    }
    if (change.field == TokenField::Tag) {
        analyzer.followTag(corrected, change.token);
    }
    // A correction that a new parser has come to agree with stays, and one that the user turns back goes.
    std::vector<Correction> untouched;
    std::ranges::copy_if(earlier, std::back_inserter(untouched), [&](const Correction& correction) {
        return correction.token < sentence.size() &&
               valueOf(sentence.tokens[correction.token], correction.field) ==
                   valueOf(corrected.tokens[correction.token], correction.field);
    });
    return differences(original, corrected, untouched);
}

void takeBack(Sentence& sentence, std::span<const Correction> corrections)
{
    for (const Correction& correction : corrections) {
        assign(sentence, correction.token, correction.field, correction.original);
    }
}

std::vector<Correction> applyCorrections(Sentence& sentence, std::span<const Correction> corrections)
{
    const Sentence original = sentence;
    std::vector<bool> isFixed(sentence.tokens.size());
    for (const Correction& correction : corrections) {
        assign(sentence, correction.token, correction.field, correction.value);
        if (correction.field == TokenField::Head && correction.token < sentence.size()) {
            isFixed[correction.token] = true;
        }
    }
    if (sentence.hasTree() && std::ranges::any_of(corrections, isOfTree, &Correction::field)) {
        mendTree(sentence, isFixed);
    }
    return differences(original, sentence, corrections);
}

} // namespace syntagma
