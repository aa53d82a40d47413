#include "engine/formats/documents/dictd.h"

#include "engine/core/unicode.h"
#include "engine/formats/documents/foldoc.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

struct IndexLine {
    std::string_view headword;
    std::size_t offset = 0;
    std::size_t size = 0;
};

std::optional<std::size_t> base64Number(std::string_view digits)
{
    constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    constexpr std::size_t mostDigits = 8;
    if (digits.empty() || digits.size() > mostDigits || digits.find_first_not_of(alphabet) != nowhere) {
        return std::nullopt;
    }
    std::size_t number = 0;
    for (const char digit : digits) {
        number = number * alphabet.size() + alphabet.find(digit);
    }
    return number;
}

/// A fourth column, where there is one, has the headword as it is really spelled.
std::optional<IndexLine> parseIndexLine(std::string_view line)
{
    const std::string_view key = takeUntil(line, '\t');
    const std::optional<std::size_t> offset = base64Number(takeUntil(line, '\t'));
    const std::optional<std::size_t> size = base64Number(trimmed(takeUntil(line, '\t')));
    if (!offset || !size) {
        return std::nullopt;
    }
    return IndexLine{line.empty() ? key : line, *offset, *size};
}

void readIndexLines(TextStream& text, const std::function<void(const IndexLine&)>& receive)
{
    while (const std::optional<std::string_view> line = text.readLine()) {
        if (const std::optional<IndexLine> parsed = parseIndexLine(*line)) {
            receive(*parsed);
        } else if (!isBlank(*line)) {
            text.reportProblem(text.line(),
                               QObject::tr("expected a headword, an offset and a length, separated "
                                           "by tabs; the line was skipped"));
        }
    }
}

bool describesDatabase(std::string_view headword)
{
    return headword.starts_with("00-database-") || headword.starts_with("00database");
}

/// The index has lost the headwords' case; the entry's first lines, where they repeat them, have not.
std::vector<std::string> takeHeadwords(std::string_view& body, const std::vector<std::string>& indexed)
{
    std::vector<std::string> headwords;
    std::vector<std::string> folded(indexed.size());
    std::ranges::transform(indexed, folded.begin(), foldedSpelling);
    while (!body.empty()) {
        std::string_view rest = body;
        const std::string_view line = takeUntil(rest, '\n');
        if (line.empty() || std::erase(folded, foldedSpelling(line)) == 0) {
            break;
        }
        headwords.emplace_back(line);
        body = rest;
    }
    std::ranges::copy_if(indexed, std::back_inserter(headwords), [&folded](const std::string& headword) {
        return !headword.empty() && std::erase(folded, foldedSpelling(headword)) > 0;
    });
    return headwords;
}

/// FOLDOC lists all headwords above the first blank line, on lines of their own or joined by "%%%".
std::vector<std::string> takeFoldocHeadwords(std::string_view& body)
{
    const std::string_view lines = body.substr(0, std::min(body.find("\n\n"), body.find("\n ")));
    body.remove_prefix(lines.size());
    const QString text = toQString(lines);
    std::vector<std::string> headwords;
    for (const QString& headword : text.split(text.contains("%%%") ? "%%%" : "\n", Qt::SkipEmptyParts)) {
        headwords.push_back(headword.simplified().toStdString());
    }
    return headwords;
}

Definition plainDefinition(std::string_view body)
{
    std::string text;
    for (const std::string_view line : split(body, '\n')) {
        text.append(trimmed(line)) += '\n';
    }
    return {.paragraphs = {{withoutReferenceBraces(text)}}};
}

void addEntry(std::string name, const std::vector<std::string>& headwords, Definition definition,
              PassageBuilder& passages)
{
    std::string aliases;
    for (std::size_t index = 1; index < headwords.size(); ++index) {
        aliases += (index > 1 ? "; " : "") + headwords[index];
    }
    if (!aliases.empty()) {
        definition.metadata.push_back({"aliases", aliases});
    }
    const std::string title = aliases.empty() ? name : name + "; " + aliases;
    passages.openDocument({std::move(name), std::move(definition.metadata)});
    passages.addSection(title, false);
    for (const Definition::Paragraph& paragraph : definition.paragraphs) {
        passages.addSection(paragraph.text, paragraph.runningText);
    }
    passages.closeDocument();
}

/// Reads stretches of the data in the order of their offsets. They may overlap.
class DataWindow {
public:
    explicit DataWindow(ByteSource& data) : m_data(data) {}

    /// Shorter than asked where the data ends.
    std::string_view at(std::size_t offset, std::size_t size)
    {
        while (m_offset < offset && !m_data.peek().empty()) {
            const std::size_t step = std::min(offset - m_offset, m_data.peek().size());
            m_data.skip(step);
            m_offset += step;
        }
        return m_data.peek(size).substr(0, size);
    }

private:
    ByteSource& m_data;
    std::size_t m_offset = 0;
};

} // namespace

bool looksLikeDictdIndex(std::string_view head)
{
    return parseIndexLine(takeUntil(head, '\n')).has_value();
}

DictdIndex readDictdIndex(TextStream& text)
{
    DictdIndex index{.name = text.name()};
    readIndexLines(text, [&index](const IndexLine& line) {
        DictdIndex::Entry& entry = index.entries[line.offset];
        entry.size = std::max(entry.size, line.size);
        entry.headwords.emplace_back(line.headword);
    });
    return index;
}

void readDictdHeadwords(TextStream& text, const std::function<void(std::string_view)>& receive)
{
    readIndexLines(text, [&receive](const IndexLine& line) {
        if (!describesDatabase(line.headword)) {
            receive(line.headword);
        }
    });
}

void readDictd(const DictdIndex& index, ByteSource& data, Decoder& decoder, PassageBuilder& passages,
               const Progress& progress)
{
    DataWindow window(data);
    bool isFoldoc = false;
    std::int64_t entriesRead = 0;
    for (const auto& [offset, entry] : index.entries) {
        progress.check();
        const std::string_view bytes = window.at(offset, entry.size);
        if (bytes.size() < entry.size) {
            throw UnreadableInput(data.name(), QObject::tr("ends before the last %1 entries of its index")
                                                   .arg(std::ssize(index.entries) - entriesRead));
        }
        ++entriesRead;
        std::string text;
        decoder.decode(bytes, text);
        if (std::ranges::any_of(entry.headwords, describesDatabase)) {
            isFoldoc = isFoldoc || text.find("Free On-line Dictionary of Computing") != nowhere;
            continue;
        }
        std::string_view body = trimmed(text);
        const std::vector<std::string> headwords =
            isFoldoc ? takeFoldocHeadwords(body) : takeHeadwords(body, entry.headwords);
        addEntry(headwords.empty() ? numberedName(index.name, entriesRead) : headwords.front(), headwords,
                 isFoldoc ? foldocDefinition(body) : plainDefinition(body), passages);
    }
}

} // namespace syntagma
