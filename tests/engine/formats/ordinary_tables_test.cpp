// Every kind of table and list, saved in every ordinary way, gives what its clean twin gives.
#include "engine/formats/lists/bilingual_list.h"
#include "engine/formats/lists/judgments.h"
#include "engine/formats/lists/lemma_list.h"
#include "engine/formats/lists/term_list_reader.h"
#include "engine/formats/lists/topics.h"
#include "engine/formats/lists/word_list.h"
#include "engine/semantics/lexicon/domain_table.h"
#include "engine/statistics/reference_list.h"
#include "engine/statistics/word_pairs.h"
#include "engine/terms/lexicalization/rule_file.h"
#include "tests/engine/formats/scratch_folder.h"
#include "tests/engine/formats/workbooks.h"

#include <QRegularExpression>
#include <QStringEncoder>
#include <QTest>

using namespace syntagma;

namespace {

using Rows = QList<QStringList>;

void refuse(const Problem& problem)
{
    throw Error(problem);
}

QString text(std::string_view utf8)
{
    return QString::fromUtf8(utf8);
}

// Each reader's result as a list of texts.

QStringList documentsIn(const QString& path)
{
    const Reading reading = readPaths({path});
    QStringList found = reading.problems;
    for (const ReadDocument& document : reading.documents) {
        found << document.name + '=' + document.text + '/' + document.metadata.join('/');
    }
    return found;
}

QStringList termsIn(const QString& path)
{
    const TermList list = readTermList(path, {}, Progress());
    std::ranges::for_each(list.skipped, refuse);
    QStringList found;
    for (const Term& term : list.terms) {
        found << text(term.spelling);
    }
    return found;
}

QStringList stopWordsIn(const QString& path)
{
    QStringList found;
    for (const std::string& word : readWordList(path)) {
        found << text(word);
    }
    found.sort();
    return found;
}

QStringList wordsIn(const QString& path)
{
    return readWordsToTranslate(path, refuse, Progress());
}

QStringList translationsIn(const QString& path)
{
    Progress progress;
    QStringList found;
    for (const auto& [source, target] : readBilingualList(path, refuse, progress)) {
        found << text(source + '=' + target);
    }
    return found;
}

QStringList lemmasIn(const QString& path)
{
    const LemmaList list = LemmaList::read(path, refuse, Progress());
    QStringList found;
    for (const char* form : {"Häuser", "Hauses", "ging", "form", "lemma"}) {
        std::ranges::transform(list.lemmasOf(form), std::back_inserter(found), text);
    }
    return found;
}

QStringList wordPairsIn(const QString& path)
{
    QStringList found;
    for (const auto& [first, second] : readWordPairs(path, refuse, Progress())) {
        found << first + '=' + second;
    }
    return found;
}

QStringList topicsIn(const QString& path)
{
    QStringList found;
    for (const Topic& topic : readTopics(path, refuse)) {
        found << text(topic.id + '=' + topic.text);
    }
    return found;
}

QStringList judgmentsIn(const QString& path)
{
    QStringList found;
    for (const auto& [topic, grades] : readJudgments(path).topics) {
        for (const auto& [document, grade] : grades) {
            found << text(topic) + '=' + text(document);
        }
    }
    return found;
}

QStringList domainIn(const QString& path)
{
    QStringList found;
    for (const semantics::DomainEntry& entry : semantics::changeImporting({}, path).added) {
        found << text(entry.word) + '=' + semantics::meaningText(entry);
    }
    return found;
}

QStringList rulesIn(const QString& path)
{
    const RuleFile file = readRuleFile(path, Progress());
    QStringList found;
    for (RuleId rule = 0; rule < file.rules.size(); ++rule) {
        found << text(file.rules.name(rule)) + '=' + QString::number(file.rules.candidates(rule).size());
    }
    return found;
}

QStringList frequenciesIn(const QString& path)
{
    const ReferenceList list = ReferenceList::read(path);
    return {QString::number(list.count("café")), QString::number(list.total())};
}

struct Kind {
    const char* name;
    QStringList (*read)(const QString&);
    Rows rows; ///< With the header.
    QString expected;
    bool needsHeader = false;
};

const std::vector<Kind>& kinds()
{
    static const std::vector<Kind> all = {
        {"documents",
         documentsIn,
         {{"id", "text"}, {"a", "Café, \"hot\"; tea"}, {"b", "Milk"}, {"c", "=1+1"}},
         "a=Café, \"hot\"; tea/|b=Milk/|c==1+1/",
         true},
        {"captions",
         documentsIn,
         {{"id", "caption"}, {"a", "A café"}, {"b", "Two ships"}},
         "a=A café/|b=Two ships/",
         true},
        {"terms",
         termsIn,
         {{"term", "note"}, {"café table", "a"}, {"ice, dry", "b"}, {"hub", "c"}},
         "café table|ice, dry|hub"},
        {"stop words", stopWordsIn, {{"word"}, {"Über"}, {"the"}, {"of"}}, "of|the|über"},
        {"words", wordsIn, {{"word"}, {"Tür"}, {"rotes Haus"}, {"Dach"}}, "Tür|rotes Haus|Dach"},
        {"translations",
         translationsIn,
         {{"German", "English"}, {"Tür", "door"}, {"Haus", "house, home"}, {"Dach", "roof"}},
         "Tür=door|Haus=house|Haus=home|Dach=roof"},
        {"lemmas",
         lemmasIn,
         {{"form", "lemma"}, {"Häuser", "Haus"}, {"Hauses", "Haus"}, {"ging", "gehen"}},
         "Haus|Haus|gehen"},
        {"word pairs",
         wordPairsIn,
         {{"word1", "word2", "score"},
          {"café", "tea", "1.5"},
          {"disk drive", "tape", "7"},
          {"sun", "moon", "3"}},
         "café=tea|disk drive=tape|sun=moon"},
        {"topics",
         topicsIn,
         {{"id", "text"}, {"1", "café prices"}, {"2", "tide, fog"}, {"3", "ice"}},
         "1=café prices|2=tide, fog|3=ice"},
        {"judgments",
         judgmentsIn,
         {{"topic", "document", "grade"}, {"1", "café", "1"}, {"1", "b", "0"}, {"2", "c d", "1"}},
         "1=café|2=c_d"},
        {"domain",
         domainIn,
         {{"kind", "word", "meaning"},
          {"misspelling", "kafé", "café"},
          {"abbreviation", "hda", "harbour authority"}},
         "hda=harbour authority|kafé=café",
         true},
        {"rules",
         rulesIn,
         {{"term", "weight", "candidates"},
          {"café table", "2", "café table"},
          {"hub", "1", "hub"},
          {"ice age", "3", "ice age"}},
         "café table=2|hub=1|ice age=2"},
        {"frequencies",
         frequenciesIn,
         {{"word", "count"}, {"the", "90"}, {"Café", "7"}, {"ox", "3"}},
         "7|100"},
    };
    return all;
}

QString delimited(const Rows& rows, QChar delimiter, bool quotesAll = false)
{
    QString all;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            if (quotesAll || cell.contains(delimiter) || (delimiter != '\t' && cell.contains('"'))) {
                cell = '"' + cell.replace('"', "\"\"") + '"';
            }
        }
        all += row.join(delimiter) + '\n';
    }
    return all;
}

Rows eachRow(Rows rows, const std::function<void(QStringList&)>& change)
{
    std::ranges::for_each(rows, change);
    return rows;
}

std::string encoded(const QString& content, QStringConverter::Encoding encoding)
{
    return QByteArray(QStringEncoder(encoding)(content)).toStdString();
}

struct Saving {
    QString name; ///< Of the file.
    std::string bytes;
};

std::vector<Saving> savingsOf(const Kind& kind)
{
    const Rows& rows = kind.rows;
    const qsizetype width = rows.front().size();
    const QString tsv = delimited(rows, '\t');
    const auto csv = [](const Rows& some, QChar delimiter = ',') {
        return delimited(some, delimiter).toStdString();
    };
    const Rows title = {QStringList("Our list") + QStringList(width - 1, ""), QStringList(width, "")};
    const Rows shifted = eachRow(rows, [](QStringList& row) { row.prepend(""); });
    const Rows padded = eachRow(
        rows, [](QStringList& row) { row.replaceInStrings(QRegularExpression("^(.*)$"), " \\1\u00A0 "); });
    Rows shouted = rows;
    shouted.front() = rows.front().join('\t').toUpper().split('\t');
    const SheetXml cover{"name='About'", rowsXml({{"Made in spring"}})};

    std::vector<Saving> savings = {
        {"clean.tsv", tsv.toStdString()},
        {"unicode-text.txt",
         encoded("\uFEFF" + QString(tsv).replace("\n", "\r\n"), QStringConverter::Utf16LE)},
        {"unmarked-utf16.tsv", encoded(tsv, QStringConverter::Utf16BE)},
        {"western.tsv", encoded(tsv, QStringConverter::Latin1)},
        {"old-mac.tsv", QString(tsv).replace('\n', '\r').chopped(1).toStdString()},
        {"compressed.tsv.gz", compressed(ARCHIVE_FILTER_GZIP, tsv.toStdString())},
        {"commas.csv", "\uFEFF" + csv(rows)},
        {"semicolons.csv", csv(rows, ';')},
        {"declared.csv", "sep=;\n" + csv(rows, ';')},
        {"quoted.csv", delimited(rows, ',', true).toStdString()},
        {"titled.csv", csv(title + rows, ';')},
        {"titled.tsv", "Our list\n\n" + tsv.toStdString()},
        {"empty-rows.csv", csv(rows.first(2) + title.last(1) + Rows{{}} + rows.mid(2) + title.last(1))},
        {"empty-columns.csv", csv(eachRow(shifted, [](QStringList& row) { row.append(""); }), ';')},
        {"padded.tsv", csv(padded, '\t')},
        {"capitals.csv", csv(shouted)},
        {"plain.xlsx", xlsxOf({{{"name='A'", rowsXml(rows)}}})},
        {"titled.xlsx", xlsxOf({{{"name='A'", rowsXml(title.first(1) + shifted)}}})},
        {"cover.xlsx",
         xlsxOf({{cover, {"name='A'", rowsXml(rows)}, {"name='B' state='hidden'", rowsXml(rows)}}})},
    };
    if (width > 1) {
        savings.push_back(
            {"joined.csv", "\uFEFF" + csv(rows.first(2)) + "\uFEFF" + csv(rows.first(1) + rows.mid(2))});
    }
    if (!kind.needsHeader) {
        savings.push_back({"headless.tsv", csv(rows.mid(1), '\t')});
        savings.push_back({"headless.csv", csv(rows.mid(1))});
        savings.push_back({"headless.xlsx", xlsxOf({{{"name='A'", rowsXml(shifted.mid(1))}}})});
        savings.push_back({"commented.tsv", "# Ours; for \"now\", at least\n" + tsv.toStdString()});
    }
    return savings;
}

QStringList readAs(QStringList (*read)(const QString&), const QString& name, std::string_view bytes)
{
    const ScratchFolder folder;
    folder.write(name, bytes);
    try {
        return read(name);
    } catch (const Error& error) {
        return {error.message()};
    }
}

} // namespace

class OrdinaryTablesTest : public QObject {
    Q_OBJECT

private slots:
    void twinsGiveTheSame_data()
    {
        QTest::addColumn<int>("kind");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        for (int kind = 0; kind < std::ssize(kinds()); ++kind) {
            for (const auto& [name, bytes] : savingsOf(kinds()[kind])) {
                QTest::addRow("%s: %s", kinds()[kind].name, qPrintable(name))
                    << kind << name << QByteArray::fromStdString(bytes);
            }
        }
    }

    void twinsGiveTheSame()
    {
        QFETCH(const int, kind);
        QFETCH(const QString, name);
        QFETCH(const QByteArray, bytes);
        QCOMPARE(readAs(kinds()[kind].read, name, bytes.toStdString()).join('|'), kinds()[kind].expected);
    }

    void stopListsComeInManyShapes()
    {
        const QStringList expected = {"a", "of", "the"};
        QCOMPARE(readAs(stopWordsIn, "a.txt", "a, of, the\n"), expected);
        QCOMPARE(readAs(stopWordsIn, "a.txt", "a of\nthe\n"), expected);
        QCOMPARE(readAs(stopWordsIn, "a.txt", " | Articles\na   | one, any\nof\nthe\n"), expected);
        QCOMPARE(readAs(stopWordsIn, "a.tsv", "item\tcount\nthe\t9\nof\t5\na\t3\n"), expected);
        QCOMPARE(readAs(stopWordsIn, "a.txt", "\"\n,\n1,000\n;\n\"\n|\n"),
                 (QStringList{"\"", ",", "1,000", ";", "|"}));
    }

    void columnsGoByTheirHeadings()
    {
        QCOMPARE(readAs(translationsIn, "a.csv", "id,de,pos,en\n1,Tür,n,door\n"), QStringList{"Tür=door"});
        QCOMPARE(readAs(translationsIn, "a.csv", "target,source\ndoor,Tür\n"), QStringList{"Tür=door"});
        QCOMPARE(readAs(translationsIn, "a.csv", "1,Tür,door\n2,Dach,roof\n"),
                 (QStringList{"Tür=door", "Dach=roof"}));
        QCOMPARE(readAs(translationsIn, "a.tsv", "Tür\tdoor\nes\tit\n"), (QStringList{"Tür=door", "es=it"}));
        QCOMPARE(readAs(lemmasIn, "a.csv", "Lemma,tag,Word form\ngehen,V,ging\n"), QStringList{"gehen"});
        QCOMPARE(readAs(topicsIn, "a.csv", "Nr;Frage\n1;tide\n2;fog\n"), (QStringList{"1=tide", "2=fog"}));
        QCOMPARE(readAs(frequenciesIn, "a.txt", "Type\tRank\tFreq\nthe\t1\t9\ncafé\t2\t4\n"),
                 (QStringList{"4", "13"}));
        QCOMPARE(readAs(judgmentsIn, "qrels", "1 0\t12\t1\n2\t0\t7\t1\n"), (QStringList{"1=12", "2=7"}));
    }

    void aHeaderMayHaveTwoRows()
    {
        QCOMPARE(readAs(termsIn, "a.csv", "Details,Values\nterm,weight\nhub,2\nfan,1\n"),
                 (QStringList{"hub", "fan"}));
        QCOMPARE(readAs(lemmasIn, "a.csv", "As found,As listed\nform,lemma\nging,gehen\n"),
                 QStringList{"gehen"});
        QCOMPARE(readAs(termsIn, "a.csv", "tax,Steuer\nterm,Frist\n"), (QStringList{"tax", "term"}));
    }

    void countsMayBeGroupedUnlessThatIsAmbiguous()
    {
        QCOMPARE(readAs(frequenciesIn, "a.tsv", "the\t9,000\nof\t1 000\ncafé\t7.0\n"),
                 (QStringList{"7", "10007"}));
        QVERIFY(
            readAs(frequenciesIn, "a.tsv", "the\t9.000\n").value(0).endsWith("found \"the\" and \"9.000\""));
    }

    void aQuoteCanBeAWord()
    {
        QCOMPARE(readAs(translationsIn, "a.tsv", "\"\t\"\nTür\tdoor\n"), (QStringList{"\"=\"", "Tür=door"}));
    }

    void guessesAreNoted()
    {
        const ScratchFolder folder;
        folder.write("a.csv", "Our words\nde;en\nT\xFCr;door\n");
        QStringList notes;
        Progress progress;
        readBilingualList("a.csv", refuse, progress,
                          [&notes](const Problem& note) { notes << note.message(); });
        QCOMPARE(notes.size(), 2);
        QVERIFY(notes[0].contains("Windows-1252") && notes[1].startsWith("a.csv:2: this is the header"));
    }

    void aPictureIsNoList()
    {
        for (const Kind& kind : std::span(kinds()).subspan(2)) {
            QVERIFY2(readAs(kind.read, "a.txt", "\x89PNG\r\n").value(0).startsWith("a.txt: is not a list"),
                     kind.name);
        }
    }
};

QTEST_GUILESS_MAIN(OrdinaryTablesTest)
#include "ordinary_tables_test.moc"
