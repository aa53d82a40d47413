#include "engine/core/files.h"
#include "engine/formats/lists/term_list_reader.h"
#include "engine/formats/tables/table_writer.h"
#include "engine/terms/extraction/candidate_table.h"
#include "engine/terms/extraction/extraction.h"
#include "tests/support/errors.h"
#include "tests/support/tagged_corpus.h"

#include <QTemporaryDir>
#include <QTest>

#include <rapidcheck.h>

using namespace syntagma;

namespace {

TermCandidates extracted(const QStringList& sentences, const ExtractionOptions& options = {})
{
    Progress progress;
    return extractTerms(taggedCorpus(sentences), options, progress);
}

/// In the order of their rank.
QStringList termsOf(const TermCandidates& candidates)
{
    QStringList terms;
    for (int index = 0; index < candidates.size(); ++index) {
        terms << QString::fromStdString(candidates[index].term());
    }
    return terms;
}

QString variantsOf(const TermCandidates& candidates, const QString& term)
{
    const Table table = variantTable(candidates[candidates.find(term).value()]);
    return QString::fromStdString(tableText(table, TableFormat::Csv)).simplified().section(' ', 1);
}

const QStringList gearBoxes = {
    "gear/NOUN box/NOUN",
    "gear/NOUN box/NOUN",
    "Gear/PROPN Box/PROPN",
    "gear/NOUN boxes/NOUN/box",
    "gearbox/NOUN",
    "gear/NOUN -/PUNCT box/NOUN",
    "box/NOUN of/ADP the/DET gears/NOUN/gear",
    "oil/NOUN",
};

} // namespace

class ExtractionTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString written(const QString& name, std::string_view text)
    {
        writeFile(m_folder.filePath(name), text);
        return m_folder.filePath(name);
    }

private slots:
    void candidatesFollowThePatterns_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("terms");
        QTest::newRow("nested phrases need to stand alone once")
            << "en"
            << "the/DET wind/NOUN turbine/NOUN blade/NOUN bends/VERB"
            << "wind turbine blade";
        QTest::newRow("symbols and empty adjectives")
            << "en"
            << "other/ADJ pumps/NOUN/pump and/CCONJ dx/NOUN and/CCONJ x_1/NOUN and/CCONJ AI/NOUN"
            << "AI|pumps";
        QTest::newRow("hyphens") << "en"
                                 << "a/DET 3/NUM -/PUNCT phase/NOUN motor/NOUN"
                                 << "3-phase motor";
        QTest::newRow("participle") << "en"
                                    << "the/DET rated/VERB:VBN power/NOUN"
                                    << "rated power";
        QTest::newRow("verb") << "en"
                              << "we/PRON have/AUX rated/VERB:VBN power/NOUN"
                              << "power";
        QTest::newRow("preposition") << "en"
                                     << "angle/NOUN of/ADP attack/NOUN"
                                     << "angle|attack|angle of attack";
        QTest::newRow("article") << "en"
                                 << "end/NOUN of/ADP the/DET day/NOUN"
                                 << "day|end";
        QTest::newRow("eponym") << "en"
                                << "Euler/PROPN 's/PART:POS method/NOUN"
                                << "Euler 's method";
        QTest::newRow("head first") << "fr"
                                    << "une/DET pompe/NOUN rotative/ADJ"
                                    << "pompe rotative|rotative";
        QTest::newRow("head first, linked") << "fr-CA"
                                            << "pompe/NOUN à/ADP chaleur/NOUN"
                                            << "chaleur|pompe|pompe à chaleur";
        QTest::newRow("the tree parts neighbours")
            << "de"
            << "gibt/VERB//0/root Kindern/NOUN/Kind/1/iobj Milch/NOUN//1/obj"
            << "Kindern|Milch";
    }

    void candidatesFollowThePatterns()
    {
        QFETCH(QString, language);
        QFETCH(QString, sentence);
        QFETCH(QString, terms);
        QCOMPARE(termsOf(extracted({sentence}, {.language = language})).join('|'), terms);
    }

    void variantsGoUnderTheCommonestSpelling()
    {
        const TermCandidates candidates = extracted(gearBoxes, {.keepsOccurrences = true});
        QCOMPARE(candidates[0].term(), "gear box");
        QCOMPARE(candidates[0].count, 7);
        QCOMPARE(variantsOf(candidates, "GEARBOX"),
                 "gear box,,2 gearbox,hyphenation,1 gear-box,hyphenation,1 Gear Box,case,1 "
                 "gear boxes,inflection,1 box of the gears,permutation,1");
        QVERIFY(candidates[0].variants.back().occurrences == (std::vector<TokenRun>{{6, 0, 4}}));
    }

    void definedAbbreviationsAreVariants()
    {
        const QString definition = "heat/NOUN pump/NOUN (/PUNCT HP/PROPN )/PUNCT";
        QCOMPARE(variantsOf(extracted({"HPs/NOUN", definition, "heat/NOUN pump/NOUN"}), "HP"),
                 "heat pump,,2 HP,abbreviation,1 HPs,abbreviation,1");
        const QString rival = "horse/NOUN power/NOUN (/PUNCT HP/PROPN )/PUNCT";
        QCOMPARE(variantsOf(extracted({definition, rival}), "HP"), "HP,,2");
        const QString air = "active/ADJ infrared/ADJ receiver/NOUN (/PUNCT AIR/PROPN )/PUNCT";
        QCOMPARE(variantsOf(extracted({air, "air/NOUN", "air/NOUN"}), "air"), "air,,2 AIR,case,1");
    }

    void theReferenceDemotesEverydayWords()
    {
        const QStringList text = {"year/NOUN", "year/NOUN", "years/NOUN/year", "nacelle/NOUN"};
        QCOMPARE(termsOf(extracted(text)), (QStringList{"year", "nacelle"}));
        const ReferenceList reference =
            ReferenceList::read(written("list.tsv", "year\t70\nyears\t29\nthe\t900\nox\t1"));
        const TermCandidates candidates = extracted(text, {.reference = &reference});
        QCOMPARE(termsOf(candidates), (QStringList{"nacelle", "year"}));
        // Three in four words against (99 + 1) in 1,000 is a ratio of 7.5; three occurrences give log2(4).
        QVERIFY(std::abs(candidates[1].score - 2 * 7.5 / 17.5) < 1e-6);
    }

    void numbersAreNotSpecific()
    {
        const ReferenceList reference =
            ReferenceList::read(written("list.tsv", "year\t500\nrotor\t50\nthe\t900\nox\t1"));
        QCOMPARE(termsOf(extracted({"20/NUM -/PUNCT year/NOUN", "rotor/NOUN"}, {.reference = &reference})),
                 (QStringList{"rotor", "20-year"}));
    }

    void namesCountLess()
    {
        const TermCandidates candidates =
            extracted({"Baltic/ADJ Sea/PROPN", "D1/NOUN", "open/ADJ ocean/NOUN", "Baltic/ADJ trade/NOUN"});
        QCOMPARE(termsOf(candidates).join('|'), "open ocean|Baltic Sea|Baltic trade|D1|open|Baltic");
    }

    void anAbbreviationIsAsSpecificAsItsLongForm()
    {
        const ReferenceList reference =
            ReferenceList::read(written("list.tsv", "heat\t400\npump\t400\nox\t1"));
        const TermCandidates candidates =
            extracted({"heat/NOUN pump/NOUN (/PUNCT HP/PROPN )/PUNCT", "HP/PROPN", "valve/NOUN"},
                      {.reference = &reference});
        QCOMPARE(termsOf(candidates), (QStringList{"valve", "HP"}));
    }

    void rareCandidatesAreLeftOut()
    {
        QCOMPARE(termsOf(extracted(gearBoxes, {.minCount = 7})), QStringList{"gear box"});
        QCOMPARE(defaultMinCount(99'999), 1);
        QCOMPARE(defaultMinCount(100'000), 2);
        QCOMPARE(defaultMinCount(30'000'000), 4);
    }

    void untaggedTextIsRefused()
    {
        QVERIFY(errorOf([] { extracted({"Haus/"}); }).contains("UPOS"));
    }

    void extractionCanBeCancelled()
    {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, extractTerms(taggedCorpus(gearBoxes), {}, progress));
    }

    void aSpreadsheetsSumIsNoWord()
    {
        QCOMPARE(ReferenceList::read(written("sum.tsv", "year\t7\nox\t2\nTotal\t9")).total(), 9);
        QCOMPARE(ReferenceList::read(written("word.tsv", "year\t7\nox\t2\ntotal\t1")).count("total"), 1);
    }

    void referenceListsAreReadAsWritten()
    {
        const ReferenceList counted = ReferenceList::of(taggedCorpus(gearBoxes));
        const ReferenceList read =
            ReferenceList::read(written("own.tsv", tableText(counted.table(5), TableFormat::Tsv)));
        QCOMPARE(read.total(), 16);
        QCOMPARE(read.count("gear"), 5);
        QCOMPARE(read.count("oil"), 0);
        QCOMPARE(read.floor(), 5);
        for (const char* row : {"oil", "oil\t0", "oil\t-1", "oil\t2x", "oil\t9223372036854775807"}) {
            const QString path = written("bad.tsv", std::string("word\tcount\n") + row);
            QVERIFY2(errorOf([&] { ReferenceList::read(path); }).contains("bad.tsv:2: expected a word"), row);
        }
        QVERIFY(
            errorOf([&] { ReferenceList::read(written("empty.tsv", "word\tcount\n")); }).contains("no word"));
    }

    void generalEnglishIsShipped()
    {
        const ReferenceList english = ReferenceList::general("EN-gb").value();
        QVERIFY(english.count("the") > english.total() / 20);
        QVERIFY(english.count("year") > 100 * english.count("airfoil"));
        QVERIFY(!ReferenceList::general("de"));
    }

    void aDecisionHoldsForAnyVariantAndCanBeTakenBack()
    {
        const TermCandidates candidates = extracted(gearBoxes);
        const std::vector<TermDecision> stored = {{"Gear Boxes", TermStatus::Rejected},
                                                  {"gearbox", TermStatus::Accepted}};
        QVERIFY(candidates.statuses(stored).front() == TermStatus::Accepted);
        QVERIFY(rc::check([&] {
            const auto chosen = *rc::gen::container<std::vector<int>>(rc::gen::inRange(0, candidates.size()));
            const TermStatus status = *rc::gen::elementOf(allTermStatuses);
            const DecisionChange change = candidates.decide(chosen, status, stored);
            std::vector<TermStatus> expected = candidates.statuses(stored);
            for (const int index : chosen) {
                expected[index] = status;
            }
            std::vector<TermDecision> decisions = stored;
            applyDecisions(decisions, change.forward);
            RC_ASSERT(std::ranges::equal(candidates.statuses(decisions), expected));
            applyDecisions(decisions, change.backward);
            RC_ASSERT(std::ranges::is_permutation(decisions, stored));
        }));
    }

    void tbxIsReadBack()
    {
        TermCandidates candidates = extracted(gearBoxes);
        const std::vector<int> chosen = {0, candidates.findOrAdd("oil"),
                                         candidates.findOrAdd("<b>R&D</b> ]]> é\x01")};
        const std::vector<TermStatus> statuses = candidates.statuses(
            std::vector<TermDecision>{{"gear box", TermStatus::Accepted}, {"oil", TermStatus::Rejected}});
        const std::string tbx = tbxText(termbaseEntries(candidates, chosen, statuses), "en_GB", "<notes>");
        QCOMPARE(QString::fromStdString(tbx).count("preferredTerm"), 1);

        const TermList list = readTermList(written("terms.tbx", tbx), {}, Progress());
        QStringList spellings;
        for (const Term& term : list.terms) {
            spellings << QString::fromStdString(term.spelling);
        }
        QCOMPARE(spellings,
                 (QStringList{"gear box", "gearbox", "box of the gears", "<b>R&D</b> ]]> é\uFFFD"}));
        QVERIFY(errorOf([] { tbxText({}, "en", {}); }).contains("no term"));
    }
};

QTEST_GUILESS_MAIN(ExtractionTest)
#include "extraction_test.moc"
