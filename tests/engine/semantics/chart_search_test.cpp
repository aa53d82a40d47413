#include "engine/core/resources.h"
#include "engine/formats/input/text_file.h"
#include "engine/semantics/caption.h"
#include "engine/semantics/chart/search.h"
#include "engine/semantics/meaning/meaning_json.h"
#include "engine/semantics/models.h"
#include "tests/support/errors.h"
#include "tests/support/sentences.h"

#include <QTest>

#include <rapidcheck.h>

using namespace syntagma;
using namespace syntagma::semantics;

namespace {

/// Each as "name(lemma,lemma)".
QStringList relationsOf(const Meaning& meaning)
{
    QStringList list;
    for (const auto& [name, from, to] : meaning.relations) {
        list << QString::fromStdString(name + '(' + meaning.instances[from].reading.lemma + ',' +
                                       meaning.instances[to].reading.lemma + ')');
    }
    return list;
}

bool hasSense(const Meaning& meaning, const std::string& label)
{
    return std::ranges::count(meaning.instances, label, &Instance::label) > 0;
}

std::string randomCaption(int most)
{
    const std::vector<std::string> words = {
        "the",   "a",  "crane", "lifts", "steel",  "plates",  "on", "deck", "and",  "welded",
        ",",     "(",  ")",     "-",     "B-25",   "3",       "of", "is",   "Zorv", "'s",
        "which", "\"", "not",   "to",    "bright", "holding", "it", ".",    "/"};
    std::string text;
    for (int count = *rc::gen::inRange(1, most + 1); count > 0; --count) {
        text += *rc::gen::elementOf(words) + ' ';
    }
    return text;
}

} // namespace

class ChartSearchTest : public QObject {
    Q_OBJECT

    Interpreter m_interpreter;
    Progress m_progress;

    SearchResult search(std::string_view text, const SearchOptions& options = {})
    {
        return m_interpreter.interpret(m_interpreter.split(text).front(), options);
    }
    Interpretation best(std::string_view text, const SearchOptions& options = {})
    {
        return search(text, options).interpretations.front();
    }

private slots:
    void cleanup() { m_interpreter.setExperience({}); }

    void relationsAreFound_data()
    {
        QTest::addColumn<QString>("caption");
        QTest::addColumn<QStringList>("relations");
        const auto row = [](const char* name, const QString& caption, const QStringList& relations) {
            QTest::newRow(name) << caption << relations;
        };
        row("place", "A tractor on a bridge.", {"on(tractor,bridge)"});
        row("time", "A parade in the morning.", {"during(parade,morning)"});
        row("part", "The airplane wing.", {"part_of(wing,airplane)"});
        row("material", "A copper kettle.", {"material(kettle,copper)"});
        row("object of an action", "Engine inspection.", {"object(inspection,engine)"});
        row("appositive", "A foundry, Toledo, Ohio.", {"location(toledo,ohio)"});
        row("clause", "The welder repairs a boiler.", {"agent(repair,welder)", "object(repair,boiler)"});
        row("passive", "The boiler is repaired by a welder.",
            {"agent(repair,welder)", "object(repair,boiler)"});
        row("participle", "A welder repairing a boiler.", {"agent(repair,welder)", "object(repair,boiler)"});
        row("relative", "The boiler that the welder repaired.",
            {"agent(repair,welder)", "object(repair,boiler)"});
        row("copula", "The crate is under the truck.", {"under(crate,truck)"});
        row("list", "The clerk counted the bolts, nails and rivets.",
            {"object(count,bolt)", "object(count,nail)", "object(count,rivet)"});
        row("shared subject", "A sailor sits and reads a letter.",
            {"agent(sit,sailor)", "agent(read,sailor)"});
        row("pronoun", "A nurse stands by a truck. She holds a lamp.", {"agent(hold,nurse)"});
        row("definite noun", "A bomber in a hangar. A mechanic paints the aircraft.",
            {"object(paint,bomber)"});
    }
    void relationsAreFound()
    {
        QFETCH(QString, caption);
        QFETCH(QStringList, relations);
        const CaptionSearch found = searchCaption(caption.toStdString(), {}, m_interpreter, m_progress);
        QVERIFY(found.sentences.front().interpretations.front().isComplete);
        const QStringList actual = relationsOf(found.interpretations.front().meaning);
        for (const QString& relation : relations) {
            QVERIFY2(actual.contains(relation), qPrintable(actual.join(' ')));
        }
    }

    void theMeaningListNamesSenses()
    {
        QCOMPARE(meaningList(best("two rusty tractors on a barge").meaning),
                 "[a_kind_of(v2,tractor-1), quantification(v2,plural), quantity(v2,2), on(v2,v3), "
                 "property(v2,rusty-a1), a_kind_of(v3,barge-1)]");
    }

    void neighboursChooseTheSense()
    {
        const auto senseOfPlay = [this](std::string_view text, bool usesBinaryCounts) {
            const std::vector<Reading> readings = best(text, {.usesBinaryCounts = usesBinaryCounts}).readings;
            return std::ranges::find(readings, "play", &Reading::lemma)->key;
        };
        QCOMPARE(senseOfPlay("She plays a major role.", false), senseOfPlay("She plays baseball.", false));
        QVERIFY(senseOfPlay("She plays a major role.", true) != senseOfPlay("She plays baseball.", true));
    }

    void whateverIsRuledOutIsGone()
    {
        const std::string text = "A welder repairing a steel tank in the yard";
        const std::vector<Exclusion> choices = best(text).choices;
        for (const auto kind : {Exclusion::Kind::Sense, Exclusion::Kind::Relation,
                                Exclusion::Kind::Construction, Exclusion::Kind::Predicate}) {
            QVERIFY(std::ranges::count(choices, kind, &Exclusion::kind) > 0);
        }
        for (const Exclusion& choice : choices) {
            QCOMPARE(parseExclusion(exclusionText(choice)), choice);
            QVERIFY2(std::ranges::count(best(text, {.exclusions = {choice}}).choices, choice) == 0,
                     exclusionText(choice).c_str());
        }
        for (const char* faulty : {"", "sense", "sense:", "word:tank-1", "predicate:in@2", "relation:in@2",
                                   "sense:tank-1@x", "sense:tank-1@0"}) {
            QVERIFY2(errorOf([faulty] { parseExclusion(faulty); }).contains("is none of"), faulty);
        }
    }

    void anExclusionHoldsInItsOwnSentenceOnly()
    {
        const Exclusion second{Exclusion::Kind::Sense, "tractor-1", 4};
        const CaptionSearch found =
            searchCaption("A tractor. A tractor.", {.exclusions = {second}}, m_interpreter, m_progress);
        QCOMPARE(found.interpretations.front().meaning.instances[0].label, "tractor-1");
        QCOMPARE(found.interpretations.front().meaning.instances[1].label, "tractor-2");
    }

    void anAcceptanceTeachesSensesAndRelations()
    {
        const std::string text = "a plant near the river";
        QVERIFY(hasSense(best(text).meaning, "plant-1"));
        const Interpretation corrected = best(text, {.exclusions = {{Exclusion::Kind::Sense, "plant-1"}}});
        const Interpretation related =
            best("a copper kettle", {.exclusions = {{Exclusion::Kind::Relation, "material"}}});
        m_interpreter.setExperience({.lessons = {corrected.lesson, related.lesson}});
        QCOMPARE(meaningList(best(text).meaning), meaningList(corrected.meaning));
        QVERIFY(hasSense(best("two small plants").meaning, "plant-2"));
        QCOMPARE(meaningList(best("a copper kettle").meaning), meaningList(related.meaning));
    }

    void anAcceptedAttachmentComesFirst()
    {
        const std::string text =
            "A woman rivets a door in the metal department of a large plant in California";
        const Interpretation first = best(text);
        for (const Exclusion& choice : first.choices) {
            if (choice.kind == Exclusion::Kind::Predicate && choice.name == "in") {
                m_interpreter.setExperience({});
                const Interpretation other = best(text, {.exclusions = {choice}});
                m_interpreter.setExperience({.lessons = {other.lesson}});
                QCOMPARE(relationsOf(best(text).meaning), relationsOf(other.meaning));
            }
        }
        QVERIFY(std::ranges::count(first.choices, "in", &Exclusion::name) > 1);
    }

    void aSearchCanBeCancelled()
    {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, search("a crane on the deck", {.progress = &progress}));
    }

    void bootstrappingFavoursTheSubjectOfTheCorpus()
    {
        const auto weightOfFish = [this] {
            for (const Interpretation& found : search("a bass", {.top = 20}).interpretations) {
                if (m_interpreter.lexicon().isKindOf(found.readings.front().conceptId,
                                                     *m_interpreter.lexicon().findConcept("fish-1"))) {
                    return found.weight;
                }
            }
            return 0.0;
        };
        const double before = weightOfFish();
        const std::vector<Sentence> corpus = m_interpreter.split(
            QByteArray("A minnow and a goldfish swim past a barracuda. ").repeated(20).toStdString());
        m_interpreter.setExperience({.bootstrapped = m_interpreter.bootstrap(corpus, m_progress)});
        QVERIFY(before > 0);
        QVERIFY(weightOfFish() > 2 * before);
    }

    void meaningsAndLessonsAreStoredWhole()
    {
        const Interpretation found = best("He loads 3 crates onto a B-25 at Zorvath Field.");
        const Meaning restored = meaningFromJson(meaningAsJson(found.meaning, m_interpreter.lexicon()),
                                                 m_interpreter.lexicon(), {});
        QCOMPARE(meaningList(restored), meaningList(found.meaning));
        for (std::size_t index = 0; index < restored.instances.size(); ++index) {
            QCOMPARE(restored.instances[index].reading.conceptId,
                     found.meaning.instances[index].reading.conceptId);
        }
        QCOMPARE(lessonFromJson(lessonAsJson(found.lesson), {}), found.lesson);
        QCOMPARE(errorOf([] { lessonFromJson(R"({"words":[],"pairs":[["a","b",0,0]]})", "p"); }),
                 "p: an accepted interpretation is damaged");
        QVERIFY(!errorOf([this] { meaningFromJson("{", m_interpreter.lexicon(), "p"); }).isEmpty());
    }

    void theChartExplainsEachWeight()
    {
        const SearchResult result = search("a crane on the deck", {.keepsChart = true});
        QCOMPARE(std::ssize(result.chart), result.entries);
        for (const ChartEntry& entry : result.chart) {
            double weight = entry.ownFactors.product() * (entry.parts.size() == 2 ? result.c : 1);
            for (const int part : entry.parts) {
                weight *= result.chart[part].weight;
                QVERIFY(result.chart[part].examinedAt > 0);
            }
            QVERIFY(std::abs(weight / entry.weight - 1) < 1e-3);
        }
        const ChartEntry& top = result.chart[result.interpretations.front().entry];
        QCOMPARE(top.category, "caption");
        QVERIFY(std::abs(top.weight - 1) < 1e-3);
        QVERIFY(std::ranges::any_of(result.chart, [](const ChartEntry& entry) { return entry.packed > 1; }));
        QVERIFY(std::ranges::any_of(result.chart, [](const ChartEntry& entry) {
            return entry.parts.empty() && entry.examinedAt < 0;
        }));
    }

    void whatNoRuleJoinsIsPartial()
    {
        const Interpretation found = best("a rusty tractor of the the");
        QVERIFY(!found.isComplete);
        QVERIFY(relationsOf(found.meaning).contains("property(tractor,rusty)"));
        QVERIFY(isOneTree(found.sentence));
    }

    void anOverlongSentenceEndsWithinTheBudget()
    {
        const Sentence sentence =
            sentenceOf(QString("steel/NN plates/NNS on/IN deck/NN and/CC ").repeated(400));
        const SearchResult result = m_interpreter.interpret(sentence, {.budget = 2000});
        QVERIFY(result.ranOutOfBudget);
        QVERIFY(result.combinations < 3000);
        QVERIFY(!result.interpretations.front().isComplete);
        QVERIFY(isOneTree(result.interpretations.front().sentence));
    }

    void anyTextGetsTreesInOrder()
    {
        QVERIFY(rc::check([this] {
            const SearchResult result = search(randomCaption(9), {.top = 4, .budget = 3000});
            RC_ASSERT(!result.interpretations.empty());
            RC_ASSERT(std::ranges::is_sorted(
                result.interpretations, [](double left, double right) { return left > right * 1.001; },
                &Interpretation::weight));
            std::set<std::string> meanings;
            for (const Interpretation& found : result.interpretations) {
                RC_ASSERT(isOneTree(found.sentence));
                RC_ASSERT(meanings.insert(meaningList(found.meaning)).second);
            }
        }));
    }

    void stoppingEarlyLosesNothingOnShortCaptions()
    {
        for (const char* text :
             {"a crane on deck", "men lifting plates", "the pipe is bent", "welder and rivet gun"}) {
            const SearchResult all = search(text, {.top = 300, .budget = 10'000'000});
            const SearchResult few = search(text, {.top = 3});
            QVERIFY(few.combinations < all.combinations);
            for (std::size_t rank = 0; rank < 3; ++rank) {
                QCOMPARE(meaningList(few.interpretations[rank].meaning),
                         meaningList(all.interpretations[rank].meaning));
            }
        }
    }

    void faultyRulesAreRefusedWithTheirLine()
    {
        const SenseLexicon& lexicon = m_interpreter.lexicon();
        const SemanticRules semantics("rule plain\n nothing", "s", lexicon);
        const auto faultOf = [&](const std::string& line) {
            return errorOf([&] { Grammar("word n = NN\nn = caption\n" + line, "g", semantics); });
        };
        QCOMPARE(faultOf("n + ^n = n compound plain if gap none and head not NNS \"x\""), "");
        QCOMPARE(faultOf("m + ^n = n compound plain"), "g:3: no rule makes \"m\"");
        QCOMPARE(faultOf("n + ^n = n compound odd"), "g:3: there is no semantic rule \"odd\"");
        QCOMPARE(faultOf("caption = n"), "g:3: by this rule \"caption\" would become itself");
        for (const char* line :
             {"n + n = n compound plain", "n + ^n = n", "word m", "word m = noun", "n = m if gap none",
              "n + ^n = n compound plain if", "n + ^n = n compound plain if gap wide"}) {
            QVERIFY2(faultOf(line).startsWith("g:3: "), line);
        }
        QVERIFY(errorOf([&] { Grammar("word n = NN", "g", semantics); }).contains("\"caption\""));
        for (const char* line : {"class c = tractor-99", "rule r", "owner(head,tail)", "nothing 2",
                                 "nothing if head c", "nothing if size big"}) {
            QVERIFY2(errorOf([&] {
                         SemanticRules(std::string("rule r\n") + line, "s", lexicon);
                     }).startsWith("s:2: "),
                     line);
        }
    }

    void theAttachmentModelKnowsEveryLinkOfTheGrammar()
    {
        const SemanticRules semantics(readTextFile(resourcePath("grammars/captions.semantics")), {},
                                      m_interpreter.lexicon());
        const Grammar grammar(readTextFile(resourcePath("grammars/captions.grammar")), {}, semantics);
        const AttachmentModel model = AttachmentModel::load(modelPath({}, attachmentModelFile));
        for (const Rule& rule : grammar.rules()) {
            QVERIFY2(rule.isUnary() || model.findLink(rule.link) < std::ssize(model.links),
                     rule.name.c_str());
        }
    }
};

QTEST_GUILESS_MAIN(ChartSearchTest)
#include "chart_search_test.moc"
