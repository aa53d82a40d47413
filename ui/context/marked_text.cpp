#include "ui/context/marked_text.h"

#include <algorithm>

namespace syntagma::ui {
namespace {

void appendCollapsed(QString& text, const QString& more)
{
    for (const QChar character : more) {
        if (!character.isSpace()) {
            text += character;
        } else if (!text.isEmpty() && !text.back().isSpace()) {
            text += ' ';
        }
    }
}

int endOf(const QString& text)
{
    return static_cast<int>(text.size());
}

/// Whether a line breaks inside a sentence. If none does, the breaks between sentences were meant.
bool isHardWrapped(const Passage& passage)
{
    return std::ranges::any_of(passage.sentences, [&passage](const Sentence& sentence) {
        return !sentence.tokens.empty() &&
               passage.text.find('\n', sentence.tokens.front().begin) < sentence.tokens.back().end;
    });
}

} // namespace

MarkedText flowedText(const Passage& passage)
{
    MarkedText flowed;
    const bool isWrapped = isHardWrapped(passage);
    std::size_t read = 0;
    const auto takeUpTo = [&](std::size_t end) {
        const std::size_t begin = std::exchange(read, std::clamp(end, read, passage.text.size()));
        return QString::fromUtf8(std::string_view(passage.text).substr(begin, read - begin));
    };
    for (const Sentence& sentence : passage.sentences) {
        std::vector<TextSpan>& spans = flowed.tokens.emplace_back();
        for (const Token& token : sentence.tokens) {
            const QString gap = takeUpTo(token.begin);
            appendCollapsed(flowed.text, gap);
            const bool standsApart = sentence.opensParagraph || !sentence.runningText || !isWrapped;
            if (spans.empty() && standsApart && gap.contains('\n') && !flowed.text.isEmpty()) {
                flowed.text = flowed.text.trimmed() + '\n';
            }
            const int begin = endOf(flowed.text);
            appendCollapsed(flowed.text, takeUpTo(token.end));
            // The words of a contraction share its characters.
            const bool shares = begin == endOf(flowed.text) && !spans.empty();
            spans.push_back(shares ? spans.back() : TextSpan{begin, endOf(flowed.text)});
        }
    }
    appendCollapsed(flowed.text, takeUpTo(passage.text.size()));
    return flowed;
}

MarkedText excerpt(const Sentence& sentence, int token, int lead)
{
    constexpr int longest = 600;
    int first = std::clamp(token, 0, sentence.size());
    while (first > 0 && lead > std::ssize(sentence.tokens[first - 1].form)) {
        lead -= static_cast<int>(sentence.tokens[--first].form.size()) + 1;
    }
    MarkedText line{first > 0 ? QStringLiteral("… ") : QString(), {std::vector<TextSpan>(sentence.size())}};
    for (int index = first; index < sentence.size() && line.text.size() < longest; ++index) {
        const int begin = endOf(line.text);
        line.text += QString::fromStdString(sentence.tokens[index].form).left(longest);
        line.tokens.front()[index] = {begin, endOf(line.text)};
        if (sentence.tokens[index].spaceAfter) {
            line.text += ' ';
        }
    }
    return line;
}

} // namespace syntagma::ui
