#include "engine/query/text_matcher.h"

#include "engine/core/accents.h"
#include "engine/core/unicode.h"

#include <QObject>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <array>

namespace syntagma::query {
namespace {

/// The text of an expression that has no operators.
std::optional<QString> literalOf(const QString& expression)
{
    constexpr QStringView operators = u".^$*+?()[]{}|";
    QString text;
    for (qsizetype index = 0; index < expression.size(); ++index) {
        if (expression[index] == u'\\') {
            if (++index == expression.size() || expression[index].isLetterOrNumber()) {
                return {};
            }
        } else if (operators.contains(expression[index])) {
            return {};
        }
        text += expression[index];
    }
    return text;
}

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

} // namespace

class TextMatcher::Expression {
public:
    Expression(const std::string& pattern, bool matchCase, Origin origin) : m_origin(std::move(origin))
    {
        // Steps for one word: a few milliseconds.
        constexpr std::uint32_t mostSteps = 1'000'000;
        constexpr std::uint32_t mostKibibytes = 64 << 10;
        const std::uint32_t options = PCRE2_UTF | PCRE2_UCP | PCRE2_MATCH_INVALID_UTF | PCRE2_DOTALL |
                                      PCRE2_ANCHORED | PCRE2_ENDANCHORED | (matchCase ? 0 : PCRE2_CASELESS);
        int error = 0;
        PCRE2_SIZE offset = 0;
        m_code.reset(pcre2_compile(bytesOf(pattern), pattern.size(), options, &error, &offset, nullptr));
        if (!m_code) {
            failAt(QString::fromStdString(pattern.substr(0, offset)).size(), error);
        }
        pcre2_jit_compile(m_code.get(), PCRE2_JIT_COMPLETE); // Where it fails, the interpreter does the work.
        pcre2_set_match_limit(m_context.get(), mostSteps);
        pcre2_set_heap_limit(m_context.get(), mostKibibytes);
    }

    bool matches(std::string_view text)
    {
        int result =
            pcre2_match(m_code.get(), bytesOf(text), text.size(), 0, 0, m_data.get(), m_context.get());
        if (result == PCRE2_ERROR_JIT_STACKLIMIT) {
            result = pcre2_match(m_code.get(), bytesOf(text), text.size(), 0, PCRE2_NO_JIT, m_data.get(),
                                 m_context.get());
        }
        if (result < PCRE2_ERROR_NOMATCH) {
            m_origin.fail(QObject::tr("this regular expression takes too long"),
                          QObject::tr("Avoid a repetition inside a repetition, as in (a+)+."));
        }
        return result >= 0;
    }

private:
    static PCRE2_SPTR bytesOf(std::string_view text)
    {
        return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
    }

    [[noreturn]] void failAt(qsizetype offset, int error) const
    {
        constexpr std::size_t longestMessage = 256;
        std::array<PCRE2_UCHAR, longestMessage> message{};
        pcre2_get_error_message(error, message.data(), message.size());
        const Mark whole = m_origin.mark;
        const int inside = std::max(0, std::min(static_cast<int>(offset), whole.length - 1));
        const Origin origin{m_origin.query, {whole.position + inside, 1}};
        origin.fail(QObject::tr("faulty regular expression: %1")
                        .arg(QString::fromUtf8(reinterpret_cast<const char*>(message.data()))),
                    QObject::tr("Write .* for any letters, and \\ before any of . * + ? ( ) [ ] { } | to "
                                "find that character."));
    }

    Origin m_origin;
    Owned<pcre2_code> m_code{nullptr, pcre2_code_free};
    Owned<pcre2_match_data> m_data{pcre2_match_data_create(1, nullptr), pcre2_match_data_free};
    Owned<pcre2_match_context> m_context{pcre2_match_context_create(nullptr), pcre2_match_context_free};
};

TextMatcher::TextMatcher(const QString& text, TextFlags flags, Origin origin) : m_flags(flags)
{
    if (const std::optional<QString> literal = flags.isLiteral ? text : literalOf(text)) {
        m_literal = comparable(literal->toStdString());
        return;
    }
    // Folding would turn \W into \w, so case is left to the expression.
    m_flags.matchCase = true;
    m_expression =
        std::make_shared<Expression>(comparable(text.toStdString()), flags.matchCase, std::move(origin));
}

std::string TextMatcher::comparable(std::string_view text) const
{
    const std::string spelling = m_flags.matchCase ? plainSpelling(text) : foldedSpelling(text);
    return m_flags.matchAccents ? spelling : withoutAccents(spelling);
}

bool TextMatcher::operator()(std::string_view text) const
{
    if (m_literal) {
        return comparable(text) == *m_literal;
    }
    if (!m_expression) {
        return true;
    }
    return isAscii(text) ? m_expression->matches(text) : m_expression->matches(comparable(text));
}

} // namespace syntagma::query
