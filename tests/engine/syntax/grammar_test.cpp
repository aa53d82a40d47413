#include "engine/core/files.h"
#include "engine/syntax/ttp/automaton.h"
#include "engine/syntax/ttp/grammar_compiler.h"
#include "tests/support/errors.h"

#include <QTemporaryDir>
#include <QTest>

#include <rapidcheck.h>

#include <set>

using namespace syntagma;
using namespace syntagma::ttp;

namespace {

const std::string preamble = "attempt series np\n"
                             "terminal det:det = DT\n"
                             "terminal adj:amod = JJ\n"
                             "terminal noun = NN NNS\n";

Grammar compiled(const std::string& rules)
{
    return compileGrammar(readGrammarSource(preamble + rules, "toy.ttp"));
}

QStringList names(const Grammar& grammar, const TerminalSet& set)
{
    QStringList found;
    for (int terminal = 0; terminal < std::ssize(grammar.terminals); ++terminal) {
        if (set.contains(terminal)) {
            found << QString::fromStdString(grammar.terminals[terminal]);
        }
    }
    return found;
}

bool accepts(const Automaton& automaton, const std::vector<int>& labels)
{
    std::set<std::pair<int, std::size_t>> seen;
    std::vector<std::pair<int, std::size_t>> pending = {{0, 0}};
    while (!pending.empty()) {
        const auto [node, read] = pending.back();
        pending.pop_back();
        if (!seen.insert({node, read}).second) {
            continue;
        }
        if (read == labels.size() && automaton.nodes[node].accepts) {
            return true;
        }
        for (const Automaton::Edge& edge : automaton.nodes[node].edges) {
            if (edge.label == Automaton::emptyLabel) {
                pending.emplace_back(edge.target, read);
            } else if (read < labels.size() && edge.label == labels[read]) {
                pending.emplace_back(edge.target, read + 1);
            }
        }
    }
    return false;
}

} // namespace

class GrammarTest : public QObject {
    Q_OBJECT

private slots:
    void startersLookPastOptionalElementsAndIntoPhrases()
    {
        const Grammar grammar = compiled("phrase np\n -> det? adj* ^noun pp:nmod*\n"
                                         "phrase pp\n -> \"of\":case ^np\n"
                                         "phrase clause\n -> pp:obl? np:nsubj ^\"runs\"\n");
        QCOMPARE(names(grammar, grammar.startersOf(0)), (QStringList{"det", "adj", "noun"}));
        QCOMPARE(names(grammar, grammar.startersOf(1)), QStringList{"\"of\""});
        QCOMPARE(names(grammar, grammar.startersOf(2)), (QStringList{"det", "adj", "noun", "\"of\""}));
    }

    void lookaheadRulesOutWhatCannotSucceed()
    {
        const Grammar grammar =
            compiled("phrase np\n -> det? adj* ^noun\nphrase owner\n -> ^np \"'s\":case\n");
        const auto tag = [&](const char* name) {
            return grammar.terminalsOf(name, "x");
        };
        const TerminalSet plain = tag("DT") | tag("JJ") | tag("NN");
        const TerminalSet all = plain | grammar.terminalsOf("POS", "'s");
        const auto possible = [&](const char* first, const char* second, const TerminalSet& ahead) {
            const NonterminalSet set = grammar.lookahead.possible(tag(first), tag(second), ahead);
            return QString(set.contains(0) ? "np " : "") + (set.contains(1) ? "owner" : "");
        };
        QCOMPARE(possible("DT", "JJ", all), "np owner");
        QCOMPARE(possible("DT", "JJ", plain), "np ");
        QCOMPARE(possible("JJ", "DT", all), "");
        QCOMPARE(possible("NN", "DT", all), "np ");
        QCOMPARE(possible("DT", "JJ", tag("DT") | tag("JJ")), "");
    }

    void terminalsAdmitTagsAndWords()
    {
        const Grammar grammar =
            compiled("terminal time = NN words day\n    week\nterminal other = NN except day\n"
                     "phrase np\n -> ^noun\n");
        QCOMPARE(names(grammar, grammar.terminalsOf("NN", "day")), (QStringList{"noun", "time"}));
        QCOMPARE(names(grammar, grammar.terminalsOf("NN", "week")), (QStringList{"noun", "time", "other"}));
        QCOMPARE(names(grammar, grammar.terminalsOf("JJ", "day")), QStringList{"adj"});
        QCOMPARE(names(grammar, grammar.terminalsOf("XY", "tape")), QStringList());
    }

    void faultsAreNamedWithTheirLine_data()
    {
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* rules, const char* message) {
            QTest::newRow(message) << rules << message;
        };
        row("phrase np\n -> ^nown", "toy.ttp:6: \"nown\" is not defined");
        row("phrase np\n -> det adj", "toy.ttp:6: a production of \"np\" needs exactly one head");
        row("phrase np\n -> ^noun\n -> ^adj ^noun",
            "toy.ttp:7: a production of \"np\" needs exactly one head");
        row("phrase np\n -> ^noun?", "toy.ttp:6: a head cannot be optional");
        row("phrase np\n -> (^noun | det)", "toy.ttp:6: only some of the alternatives");
        row("phrase np\n -> noun ^noun", "toy.ttp:6: \"noun\" needs a relation");
        row("phrase np\n -> det? ^np adj", "toy.ttp:5: \"np\" can begin with itself");
        row("phrase np\n -> ^noun loop\npattern loop\n -> adj loop?",
            "toy.ttp:8: the pattern \"loop\" contains itself");
        row("phrase np\n -> (det ^noun", "toy.ttp:6: expected a closing bracket");
        row("phrase np\n -> ^\"the", "toy.ttp:6: expected a closing quotation mark");
        row("phrase np", "toy.ttp:5: \"np\" has no production");
        row("terminal noun = NN", "toy.ttp:5: \"noun\" is defined twice");
        row(" -> ^noun", "toy.ttp:5: a production must follow");
        row("frase np", "toy.ttp:5: expected terminal, phrase");
        row("attempt poem np\nphrase np\n -> ^noun", "toy.ttp:5: \"poem\" is none of");
    }

    void faultsAreNamedWithTheirLine()
    {
        QFETCH(QString, rules);
        QFETCH(QString, message);
        QCOMPARE(errorOf([&] { compiled(rules.toStdString()); }).left(message.size()), message);
    }

    void aGrammarSavedOnWindowsLoads()
    {
        const QTemporaryDir folder;
        const QString text =
            QString::fromStdString("\uFEFF" + preamble + "phrase np\n -> ^noun\n").replace("\n", "\r\n");
        writeFile(folder.filePath("toy.ttp"), text.toStdString());
        QCOMPARE(loadGrammar(folder.filePath("toy.ttp")).productionCount, 1);
    }

    void minimisingKeepsTheLanguage()
    {
        QVERIFY(rc::check([] {
            const int nodes = *rc::gen::inRange(1, 7);
            const auto below = [](int limit) {
                return rc::gen::resize(100, rc::gen::inRange(0, limit));
            };
            Automaton automaton;
            for (int node = 0; node < nodes; ++node) {
                automaton.nodes.push_back({.accepts = *below(3) == 0});
            }
            for (int edge = 0; edge < 3 * nodes; ++edge) {
                automaton.addEdge(*below(nodes), *below(3) - 1, *below(nodes));
            }
            std::int64_t stepsLeft = 1'000'000;
            const Automaton minimal = *minimalAutomaton(automaton, stepsLeft);
            for (int trial = 0; trial < 20; ++trial) {
                const auto labels = *rc::gen::container<std::vector<int>>(*below(6), below(2));
                RC_ASSERT(accepts(minimal, labels) == accepts(automaton, labels));
            }
        }));
    }
};

QTEST_GUILESS_MAIN(GrammarTest)
#include "grammar_test.moc"
