#include "engine/formats/documents/foldoc.h"

#include "engine/formats/input/scanning.h"

#include <QRegularExpression>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

constexpr std::string_view proseIndent = "   ";

/// Code and tables are indented further than prose, on every line.
bool isDisplayed(std::string_view paragraph)
{
    return std::ranges::all_of(split(paragraph, '\n'), [](std::string_view line) {
        const std::string_view indent = line.substr(0, line.find_first_not_of(whiteSpace));
        return indent.size() > proseIndent.size() || indent.find('\t') != nowhere;
    });
}

std::string unindented(std::string_view paragraph)
{
    const std::vector<std::string_view> lines = split(paragraph, '\n');
    std::size_t indent = nowhere;
    for (const std::string_view line : lines) {
        indent = std::min(indent, line.find_first_not_of(whiteSpace));
    }
    std::string text;
    for (const std::string_view line : lines) {
        text.append(line.substr(indent)) += '\n';
    }
    return text;
}

/// An address too long for its line stands unindented after a blank line, in the middle of its link.
std::string withAddressesRejoined(std::string_view body)
{
    static const QRegularExpression gap(R"(\n *\n(?=\(\w+:))");
    return toQString(body).replace(gap, "\n").toStdString();
}

bool hasWords(const QString& text)
{
    return std::ranges::any_of(text, [](QChar character) { return character.isLetterOrNumber(); });
}

/// Links are "{label}", "{label (target)}" or "{(address)}".
QString withoutLinks(QString text)
{
    static const QRegularExpression bareAddress(R"((?:,? (?:or |and )?)?\{ ?\([^{}]*[:./][^{}]*\) ?\})");
    static const QRegularExpression emptied(R"( ?\(\.?\)(?=[ .,]|$)|^[.,:;] ?|(?<=[.:])[.,](?= |$))");
    static const QRegularExpression link(R"(\{([^{}]+?)(?:(?: |(?=\(\w+:/))\([^{}]*\) ?)?\})");
    static const QRegularExpression emphasis(R"((?<!\w)__([^_]+)__(?!\w))");
    if (text.contains(bareAddress)) {
        text.remove(bareAddress).remove(emptied);
    }
    return text.replace(link, "\\1").replace(emphasis, "\\1");
}

/// A citation in square brackets, or nothing but links to other sites.
bool isReference(const QString& text)
{
    static const QRegularExpression reference(
        R"(^\[.*\]\.?$|^(?:\{[^{}]*\}[.,]? ?)*\{[^{}]*[:/][^{}]*\)\}\.?$)");
    return text.contains(reference);
}

class DefinitionReader {
public:
    Definition read(std::string_view body)
    {
        const std::string mended = withAddressesRejoined(body);
        for (const std::string_view paragraph : paragraphs(mended)) {
            add(paragraph);
        }
        m_subjects.removeDuplicates();
        addMetadata("category", m_subjects.join(", "));
        addMetadata("pronunciation", m_pronunciations.join(", "));
        addMetadata("date", m_date);
        return std::move(m_definition);
    }

private:
    void add(std::string_view paragraph)
    {
        static const QRegularExpression date(R"((?:^|(?<=[.\]] ))\((\d{4}-\d\d?-\d\d?)\)\.?$)");
        QString text = toQString(oneLine(paragraph));
        if (const QRegularExpressionMatch match = date.match(text); match.hasMatch()) {
            m_date = std::max(m_date, match.captured(1));
            text.truncate(match.capturedStart());
        }
        if (!text.isEmpty() && !m_definition.paragraphs.empty() && isDisplayed(paragraph)) {
            m_definition.paragraphs.push_back({withoutReferenceBraces(unindented(paragraph)), false});
            return;
        }
        takeOpening(text);
        if (const QString plain = withoutLinks(text); hasWords(plain)) {
            m_definition.paragraphs.push_back({plain.toStdString(), !isReference(text.trimmed())});
        }
    }

    /// Removes the sense number, subjects and pronunciations, which come in any order.
    void takeOpening(QString& text)
    {
        static const QRegularExpression opening(
            R"(^(?:\d\d?\.(?= |<|$)|(?<aside>\([^()]*\) )?<(?<subjects>[A-Za-z][\w ,/-]+)[<>}]|)"
            R"((?:or )?(?<sound>/[^/ ][^/]{0,40}/)[,.]?(?= |$)) ?)");
        for (auto match = opening.match(text); match.hasMatch(); match = opening.match(text)) {
            for (const QString& subject : match.captured(u"subjects").split(',', Qt::SkipEmptyParts)) {
                m_subjects.append(subject.trimmed());
            }
            if (match.hasCaptured(u"sound")) {
                m_pronunciations.append(match.captured(u"sound"));
            }
            text = match.captured(u"aside") + text.mid(match.capturedEnd());
        }
    }

    void addMetadata(const char* name, const QString& value)
    {
        if (!value.isEmpty()) {
            m_definition.metadata.push_back({name, value.toStdString()});
        }
    }

    Definition m_definition;
    QStringList m_subjects;
    QStringList m_pronunciations;
    QString m_date;
};

} // namespace

Definition foldocDefinition(std::string_view body)
{
    return DefinitionReader().read(body);
}

std::string withoutReferenceBraces(std::string_view text)
{
    static const QRegularExpression reference(R"(\{([\p{L}\d][\p{L}\d\s.'/+-]+)(?:\s\(\w+:[^{}]*\))?\})");
    return toQString(text).replace(reference, "\\1").toStdString();
}

} // namespace syntagma
