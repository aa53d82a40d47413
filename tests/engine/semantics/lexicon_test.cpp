#include "engine/formats/tables/table_writer.h"
#include "engine/semantics/lexicon/domain_table.h"
#include "engine/semantics/lexicon/format_rules.h"
#include "engine/semantics/lexicon/sense_table.h"
#include "engine/semantics/lexicon/spelling_proposals.h"
#include "engine/wordnet/link_table.h"
#include "tests/support/errors.h"
#include "tests/support/memory_corpus.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

#include <rapidcheck.h>

using namespace syntagma;
using namespace syntagma::semantics;

namespace {

using Kind = DomainEntry::Kind;

/// From "form:XPOS" with spaces between them, or "+" where the text has none. The tag may be left out for NN.
Sentence caption(const QString& text)
{
    Sentence sentence;
    for (const QString& chunk : text.split(' ')) {
        for (const QString& word : chunk.split('+')) {
            Token& token = sentence.tokens.emplace_back(makeToken(word.section(':', 0, 0).toStdString()));
            token.xpos = word.contains(':') ? word.section(':', 1).toStdString() : "NN";
            token.spaceAfter = false;
        }
        sentence.tokens.back().spaceAfter = true;
    }
    return sentence;
}

/// Of the readings that take all the words, the first that fits best.
Reading bestOfWhole(const SenseLexicon& lexicon, const QString& text)
{
    const Sentence sentence = caption(text);
    Reading best{.fit = 0};
    for (const Reading& reading : lexicon.readings(sentence)) {
        if (reading.begin == 0 && reading.end == sentence.size() && reading.fit > best.fit) {
            best = reading;
        }
    }
    return best;
}

/// "coverage concept name=value ..."
QString describe(const SenseLexicon& lexicon, const QString& text)
{
    const Reading reading = bestOfWhole(lexicon, text);
    std::string description(coverageNames[static_cast<std::size_t>(reading.coverage)]);
    description += ' ' + lexicon.label(reading.conceptId);
    for (const Attribute& attribute : reading.attributes) {
        description += ' ' + attribute.name + '=' + attribute.value;
    }
    return QString::fromStdString(description);
}

float fitOf(const SenseLexicon& lexicon, const QString& text, const std::string& label)
{
    for (const Reading& reading : lexicon.readings(caption(text))) {
        if (lexicon.label(reading) == label) {
            return reading.fit;
        }
    }
    return 0;
}

Corpus corpusOfCaptions(const QStringList& captions)
{
    std::vector<AnnotatedPassage> passages;
    for (const QString& text : captions) {
        const Sentence tagged = caption(text);
        std::vector<std::string> forms;
        std::ranges::transform(tagged.tokens, std::back_inserter(forms), &Token::form);
        Sentence& sentence =
            addSentence(passages.emplace_back(openDocument(std::to_string(passages.size()))), forms);
        for (int at = 0; at < sentence.size(); ++at) {
            sentence.tokens[at].xpos = tagged.tokens[at].xpos;
            sentence.tokens[at].spaceAfter = tagged.tokens[at].spaceAfter;
        }
    }
    return corpusOf(passages);
}

constexpr std::string_view harbourTable =
    "kind,word,meaning,gloss\n"
    "sense,Kestrel Two,kestrel-d1,\n"
    "sense,kestrel,tugboat-1; fireboat,\"=a class of tug, with pumps\"\n"
    "alias,puffer,kestrel,\n"
    "prefix,KT-,kestrel-d1,\n"
    "abbreviation,crcl,circle,\n"
    "misspelling,trafic,traffic,\n"
    "default,,vessel-2,\n";

} // namespace

class LexiconTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const SenseLexicon m_plain;

    [[nodiscard]] DomainLexicon imported(std::string_view table, const DomainLexicon& before = {}) const
    {
        return applyChange(before, changeImporting(before, m_folder.write("domain.csv", table)));
    }

    [[nodiscard]] ConceptId named(std::string_view label) const
    {
        return m_plain.findConcept(label).value_or(noConcept);
    }

private slots:
    void wordNetHasSensesKindsAndParts()
    {
        const wordnet::Database& wordNet = m_plain.wordNet();
        QCOMPARE(wordNet.synsetCount(), 117'659U);
        QCOMPARE(m_plain.key(named("plane-1")), "airplane%1:06:00::");
        QVERIFY(m_plain.gloss(named("plane-1")).starts_with("an aircraft that has a fixed wing"));
        QCOMPARE(m_plain.field(named("plane-1")), "noun.artifact");
        QVERIFY(m_plain.isKindOf(named("bomber-1"), named("aircraft-1")));
        QVERIFY(!m_plain.isKindOf(named("aircraft-1"), named("bomber-1")));
        QCOMPARE(
            std::ranges::count(m_plain.linked(named("plane-1"), wordnet::Link::Part), named("fuselage-1")),
            1);
        QVERIFY(m_plain.senses("plane", WordClass::Noun).front().uses > 0);
        QCOMPARE(lookUpSenses(m_plain, "Geese").front().lemma, "goose");
        QVERIFY(!m_plain.findConcept("aircraft-9") && !m_plain.findConcept("-") && !m_plain.findConcept(""));
    }

    void noConceptIsAKindOfItself()
    {
        std::vector<wordnet::Edge> edges;
        for (ConceptId conceptId = 0; conceptId < m_plain.conceptCount(); ++conceptId) {
            for (const ConceptId above : m_plain.linked(conceptId, wordnet::Link::Superconcept)) {
                edges.push_back({conceptId, above});
            }
        }
        QVERIFY(wordnet::LinkTable(m_plain.conceptCount(), edges).edgesClosingCycles().empty());
        const std::vector<wordnet::Edge> ring = {{0, 1}, {1, 2}, {2, 1}};
        QCOMPARE(wordnet::LinkTable(3, ring).edgesClosingCycles().size(), 1U);
    }

    void labelsAndKeysLeadBack()
    {
        QVERIFY(rc::check([this] {
            const ConceptId conceptId =
                *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<ConceptId>(0, m_plain.conceptCount()));
            RC_ASSERT(named(m_plain.label(conceptId)) == conceptId);
            RC_ASSERT(named(m_plain.key(conceptId)) == conceptId);
        }));
    }

    void missingWordNetNamesItsPackage()
    {
        const ScratchFolder folder;
        const auto open = [&] {
            const wordnet::Database database(folder.path());
        };
        QVERIFY(errorOf(open).contains("wordnet-base"));
        for (const char* name : {"data.noun", "data.verb", "data.adj", "data.adv"}) {
            folder.write(name, "");
        }
        QVERIFY(errorOf(open).contains("wordnet-sense-index"));
        folder.write("index.sense", "");
        folder.write("data.noun", "  licence\nnonsense\n");
        QVERIFY(errorOf(open).contains("data.noun:2: "));
    }

    void wordsAreRead_data()
    {
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* text, const char* expected) {
            QTest::newRow(text) << QString(expected);
        };
        row("aircraft carriers:NNS", "inflection aircraft_carrier-1");
        row("took:VBD place", "inflection happen-v1");
        row("men:NNS of:IN war", "inflection man-of-war-1");
        row("ship yard", "wordnet shipyard-1");
        row("readied:VBN", "inflection cook-v2");
        row("toolroom", "unknown room-1");
        row("zorgle", "unknown equipment-1");
        row("twelve:CD", "number number-2 quantity=12");
        row("F/A+-:HYPH+18A", "code fighter-2 prefix=f/a");
        row("CVN:NNP 68:CD", "code aircraft_carrier-1 prefix=cvn");
        row("bu+# 512:CD", "code number-8 prefix=bu number=512");
        row("3:CD May:NNP 1951:CD", "format date-1 day=3 month=may year=1951");
        row("1,200:CD+-:HYPH+ton", "format short_ton-1 quantity=1200 units=ton");
        row("5:CD+-:SYM+8:CD+m", "format meter-1 from=5 to=8 units=meter");
        row("3:CD+/:SYM+8:CD", "format fraction-3 quantity=3/8");
        row("41.5N+,:, 8.25W", "format coordinate-1 latitude=41.5n longitude=8.25w");
        row("Mare:NNP Undarum:NNP", "name mare-2");
        row("Mrs.:NNP Ashgrove:NNP", "name person-1");
        row("Ashgrove:NNP Pump:NNP Company:NNP", "name company-1");
        row("Southern:NNP Oregon:NNP", "name location-1");
    }

    void wordsAreRead()
    {
        QFETCH(QString, expected);
        QCOMPARE(describe(m_plain, QString::fromUtf8(QTest::currentDataTag())), expected);
    }

    void closedClassesHaveNoNouns()
    {
        QVERIFY(m_plain.readings(caption("a:DT can:MD it:PRP or:CC")).empty());
        QVERIFY(fitOf(m_plain, "is:VBZ", "be-v1") > 0);
        QCOMPARE(fitOf(m_plain, "be:VB at:IN", "beat-v1"), 0.0F);
        QVERIFY(m_plain.readings({}).empty());
    }

    void capitalsTellNamesFromWords()
    {
        QVERIFY(fitOf(m_plain, "A:DT low:JJ bush", "bush-4") < fitOf(m_plain, "A:DT low:JJ bush", "bush-1"));
        QVERIFY(fitOf(m_plain, "with:IN Bush:NNP", "bush-4") > fitOf(m_plain, "with:IN Bush:NNP", "bush-1"));
        QVERIFY(fitOf(m_plain, "rim of:IN King:NNP", "king-0") > 0);
    }

    void faultyFormatRulesNameTheirLine()
    {
        const ConceptHierarchy concepts({});
        for (const char* rule :
             {"code date-1 = (", "code zorgle-1 = x", "code * = {y}", "what x = y", "code"}) {
            const QString path = m_folder.write("own.formats", std::string("# Ours\n\n") + rule);
            QVERIFY2(errorOf([&] { readFormatRules(path, concepts); }).contains("own.formats:3: "), rule);
        }
    }

    void theDomainLiesOverWordNet()
    {
        const SenseLexicon lexicon(imported(harbourTable));
        QCOMPARE(describe(lexicon, "kestrels:NNS"), "domain kestrel-d1");
        QCOMPARE(describe(lexicon, "Kestrel Two:CD"), "domain kestrel_two-d1");
        QCOMPARE(describe(lexicon, "puffer"), "alias kestrel-d1");
        QCOMPARE(describe(lexicon, "KT+-:HYPH+7:CD"), "code kestrel-d1 prefix=kt");
        QCOMPARE(describe(lexicon, "trafic crcl"), "abbreviation traffic_circle-1");
        QCOMPARE(describe(lexicon, "zorgle"), "unknown vessel-2");
        const ConceptId kestrel = lexicon.findConcept("kestrel%domain:1").value_or(noConcept);
        QVERIFY(lexicon.isKindOf(kestrel, named("boat-1")));
        QCOMPARE(std::ranges::count(lexicon.linked(named("fireboat-1"), wordnet::Link::Subconcept), kestrel),
                 1);
        QVERIFY(fitOf(lexicon, "kestrel", "kestrel-1") < fitOf(m_plain, "kestrel", "kestrel-1"));
    }

    void aSpellingMayStandForWhatNoDictionaryHas()
    {
        const SenseLexicon lexicon(imported("kind,word,meaning\nabbreviation,hda,harbour dredging authority\n"
                                            "misspelling,ashgorve,ashgrove"));
        QCOMPARE(describe(lexicon, "HDA:NNP"), "abbreviation agency-1");
        QCOMPARE(bestOfWhole(lexicon, "Ashgorve:NNP").lemma, "ashgrove");
    }

    void tablesComeBackAsTheyWent()
    {
        const DomainLexicon domain = imported(harbourTable);
        for (const TableFormat format : {TableFormat::Csv, TableFormat::Tsv}) {
            QVERIFY(imported(tableText(domainTable(domain), format, TableReadership::Spreadsheets)) ==
                    domain);
        }
        QVERIFY(changeImporting(domain, m_folder.write("again.csv", harbourTable)).isEmpty());
        const DomainChange change = changeAdding(domain, {statedEntry(Kind::Default, {}, "person-1")});
        QVERIFY(applyChange(domain, change).fingerprint() != domain.fingerprint());
        QVERIFY(applyChange(applyChange(domain, change), change.reversed()) == domain);
    }

    void faultyRowsAreRefused_data()
    {
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* rows, const char* expected) {
            QTest::newRow(rows) << QString(expected);
        };
        row("sense,zig,zag\nsense,zag,zig\nsense,zog,zig", ":3: a cycle");
        row("sense,zig,zig", ":2: a cycle");
        row("alias,zig,ship-1\n\nsense,zag,zorgle-1", ":4: unknown concept");
        row("sense,zig,bank", ":2: “bank” has 10 senses");
        row("sense,zig,ship-1;load-v1", ":2: the superconcepts");
        row("prefix,z,load-v1", ":2: load-v1 is no noun");
        row("sense,,ship-1", ":2: the word is missing");
        row("sens,zig,ship-1", ":2: unknown kind");
        row("misspelling,zig,zag\nmisspelling,zig,zog", ":3: an earlier entry");
    }

    void faultyRowsAreRefused()
    {
        QFETCH(QString, expected);
        const QString message = errorOf(
            [this] { std::ignore = imported(std::string("kind,word,meaning\n") + QTest::currentDataTag()); });
        QVERIFY2(message.contains("domain.csv" + expected), qPrintable(message));
    }

    void aSenseInUseStays()
    {
        const DomainLexicon domain = imported(harbourTable);
        QVERIFY(errorOf([&] { changeRemoving(domain, {domain.entries.front()}); }).contains("still needed"));
        QVERIFY(applyChange(domain, changeRemoving(domain, domain.entries)).entries.empty());
    }

    void theVocabularyIsCountedByCoverage()
    {
        const Corpus corpus =
            corpusOfCaptions({"the:DT zorgle on:IN the:DT B+-:HYPH+17:CD", "two:CD boats:NNS"});
        Progress progress;
        const std::vector<CoveredWord> words = coverVocabulary(corpus, m_plain, 1, progress);
        QStringList listed;
        for (const CoveredWord& word : words) {
            const Row row = coveredWordRow(word, m_plain);
            listed << QString("%1 %2 %3")
                          .arg(std::get<QString>(row[0]), QString::number(word.count),
                               std::get<QString>(row[3]));
        }
        QCOMPARE(
            listed.join(", "),
            "the 2 function, b-17 1 code, boats 1 inflection, on 1 function, two 1 number, zorgle 1 unknown");
        QVERIFY((words[1].runs == std::vector<TokenRun>{{0, 4, 7}}));
        const Row function = coverageTable(words).rows.front();
        QVERIFY(function[1] == Cell(std::int64_t{2}) && function[2] == Cell(std::int64_t{3}));
    }

    void spellingsAreProposedFromTheCorpus()
    {
        const Corpus corpus =
            corpusOfCaptions({"traffic circle", "a:DT triangle", "transfer crane", "turf", "trf crcl",
                              "trngl", "harbour pilot", "habrour pilot", "reriveted:VBN hull",
                              "riveted:VBN hull", "a:DT Dock:NNP Labour:NNP Board:NNP", "a:DT DLB:NNP"});
        Progress progress;
        const auto proposed = [&](const DomainLexicon& domain) {
            QStringList list;
            const std::vector<CoveredWord> words = coverVocabulary(corpus, SenseLexicon(domain), 1, progress);
            for (const Proposal& proposal : proposeSpellings(corpus, words, domain, 1, progress)) {
                list << shownSpelling(proposal.entry.word + '=' + proposal.entry.meanings.front());
            }
            list.sort();
            return list.join(' ');
        };
        QCOMPARE(proposed({}),
                 "crcl=circle dlb=dock labour board habrour=harbour trf=traffic trngl=triangle");
        QCOMPARE(proposed(imported("kind,word,meaning\ncorrect,dlb,\nabbreviation,trngl,triangle")),
                 "crcl=circle habrour=harbour trf=traffic");
    }
};

QTEST_GUILESS_MAIN(LexiconTest)
#include "lexicon_test.moc"
