#include "engine/formats/lists/term_list_reader.h"

#include "engine/formats/documents/dictd.h"
#include "engine/formats/input/file_kind.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/lists/term_table.h"
#include "engine/formats/lists/term_xml.h"
#include "engine/formats/tables/list_file.h"

#include <QObject>
#include <QRegularExpression>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

/// Its licence is indented; an entry is a lemma, a word class, counts, pointers and offsets.
bool looksLikeWordNetIndex(std::string_view head)
{
    static const QRegularExpression entry(R"(\A(?:  .*\n)*\S+ [nvar] \d+ \d+ .*\d{8} *$)",
                                          QRegularExpression::MultilineOption);
    return entry.match(toQString(head)).hasMatch();
}

void readWordNetCompounds(TextStream& text, TermListBuilder& terms)
{
    while (std::optional<std::string_view> line = text.readLine()) {
        if (std::string lemma(takeUntil(*line, ' ')); lemma.find('_') != nowhere) {
            std::ranges::replace(lemma, '_', ' ');
            terms.addLiteral(lemma, text.line());
        }
    }
}

void refuseOtherFormats(const QString& path)
{
    static const QStringList others = {"dict", "ttl", "nt", "n3", "jsonld"};
    if (others.contains(suffixOf(path))) {
        throw Error(path,
                    QObject::tr("is not a term list that can be read; save it as text, CSV, TSV, XLSX, TBX "
                                "or SKOS in RDF/XML"));
    }
}

} // namespace

TermList readTermList(const QString& path, const TermListOptions& options, const Progress& progress)
{
    refuseOtherFormats(path);
    std::vector<Problem> skipped;
    std::vector<Problem> notes;
    TermListBuilder terms(path);
    ListLanguages languages;
    const auto readOtherFormat = [&](TextStream& text) {
        if (looksLikeXml(text.head())) {
            languages = readXmlTerms(text, options.language, terms);
        } else if (looksLikeWordNetIndex(text.head())) {
            readWordNetCompounds(text, terms);
        } else if (suffixOf(path) == "index" && looksLikeDictdIndex(text.head())) {
            readDictdHeadwords(text,
                               [&](std::string_view headword) { terms.addLiteral(headword, text.line()); });
        } else {
            return false;
        }
        return true;
    };
    readList(path,
             {.form = termTableForm(options.column),
              .readTable = [&](InputTable& table) { readTermTable(table, options.column, terms); },
              .readOtherFormat = readOtherFormat,
              .problems = [&skipped](const Problem& problem) { skipped.push_back(problem); },
              .notes =
                  [&notes](const Problem& note) {
                      notes.push_back(note);
                  }},
             progress);
    TermList list = std::move(terms).finish();
    list.language = languages.chosen;
    list.languages = languages.all;
    list.skipped = std::move(skipped);
    list.notes = std::move(notes);
    return list;
}

} // namespace syntagma
