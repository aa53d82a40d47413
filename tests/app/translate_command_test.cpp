// Translations and the thesaurus of word vectors, through the command line.
#include "tests/support/program.h"
#include "tests/support/twin_languages.h"

#include <QTest>
#include <QXmlStreamReader>

using namespace syntagma;
using twins::source;
using twins::target;

class TranslateCommandTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = twins::makeProject(m_folder);
    const QString m_seed = m_folder.filePath("seed.tsv");

    [[nodiscard]] Result command(const QString& name, const QStringList& arguments) const
    {
        return run(QStringList{name, m_project, "--from", "de", "--to", "en"} + arguments);
    }

    [[nodiscard]] Result translate(const QStringList& arguments) const
    {
        return command("translate", QStringList{"--seed", m_seed} + arguments);
    }

private slots:
    void everyMethodFindsTheTwins_data()
    {
        QTest::addColumn<QString>("options");
        QTest::newRow("best") << "--method best";
        for (const QString options : {"--window 3", "--window 1", "--ignore-order", "--association count",
                                      "--association conditional", "--association mi", "--similarity cosine",
                                      "--similarity jaccard", "--similarity binary-jaccard",
                                      "--similarity dice", "--similarity euclidean", "--similarity scalar"}) {
            QTest::newRow(qPrintable(options)) << "--method rapp " + options;
        }
    }

    void everyMethodFindsTheTwins()
    {
        QFETCH(QString, options);
        const Result result = translate(options.split(' ') << "--gold" << m_folder.filePath("gold.tsv"));
        QCOMPARE(result.status, 0);
        QCOMPARE(column(result, 0).size(), 10);
        QVERIFY2(column(result, 2).front().toDouble() >= 90, qPrintable(result.output));
    }

    void aWrongSeedFindsNothing()
    {
        QString shuffled;
        for (int word = twins::firstSeedWord; word < twins::wordCount; ++word) {
            shuffled += source(word) + '\t' + target(twins::firstSeedWord + word * 7 % 160) + '\n';
        }
        const Result result =
            command("translate", {"--seed", m_folder.write("wrong.tsv", shuffled.toStdString()), "--gold",
                                  m_folder.filePath("gold.tsv")});
        QVERIFY(column(result, 2).front().toDouble() < 30);
    }

    void candidatesAreRankedWithTheirContexts()
    {
        const QString words =
            m_folder.write("words.txt", (source(3) + "\r\n" + source(39).toUpper() + "\r\n").toStdString());
        const Result result = translate({"--words", words, "--top", "3"});
        QVERIFY(result.output.startsWith("source\trank\ttarget\tscore\t"));
        QCOMPARE(column(result, 1).join(' '), "1 2 3 1 2 3");
        QCOMPARE(column(result, 2)[3], target(39));
        QVERIFY(column(result, 3)[3].toDouble() > column(result, 3)[4].toDouble());
        QVERIFY(column(result, 5)[3].contains('='));
    }

    void aStoredModelAndTheThreadsChangeNothing()
    {
        const ScratchFolder other;
        const QStringList arguments = {
            "translate", twins::makeProject(other), "--from", "de", "--to", "en", "--seed", m_seed,
            source(5)};
        const auto before = QFileInfo(arguments[1]).size();
        const Result fresh = run(arguments + QStringList{"--threads", "1"});
        QVERIFY(QFileInfo(arguments[1]).size() > before);
        QCOMPARE(run(arguments).output, fresh.output);
        QCOMPARE(translate({source(5), "--threads", "3"}).output, fresh.output);
    }

    void termsAndCompoundsAreComposed()
    {
        const QString expected = target(7) + ' ' + target(8);
        QCOMPARE(column(translate({source(7) + ' ' + source(8)}), 2).value(0), expected);
        QCOMPARE(column(translate({source(7) + source(8)}), 2).value(0), expected);
    }

    void heldOutWordsAreATest()
    {
        const Result result = translate({"--hold-out", "20", "--by-frequency"});
        QCOMPARE(result.status, 0);
        int words = 0;
        for (const QString& count : column(result, 1)) {
            words += count.toInt();
        }
        QCOMPARE(words, 20);
    }

    void anInflectedEntryIsNoTestWord()
    {
        // The list makes every seed word a form of another lemma.
        std::string lemmas = "form\tlemma\n";
        for (int word = twins::firstSeedWord; word < twins::wordCount; ++word) {
            lemmas += (source(word) + '\t' + source(word) + "en\n").toStdString();
        }
        QCOMPARE(run({"import", m_project, m_folder.filePath("de.txt"), "--corpus", "forms", "--language",
                      "de", "--lemmas", m_folder.write("forms.tsv", lemmas)})
                     .status,
                 0);
        QVERIFY(run({"translate", m_project, "--from", "forms", "--to", "en", "--seed", m_seed, "--hold-out",
                     "20"})
                    .errors.contains("too few words"));
    }

    void aSeedInTheWrongDirectionIsTurnedRound()
    {
        const QString turned =
            m_folder.write("turned.tsv", twins::dictionary(twins::firstSeedWord, twins::wordCount, true));
        const Result result = command("translate", {"--seed", turned, source(3)});
        QVERIFY(result.errors.contains("other direction"));
        QCOMPARE(column(result, 2).value(0), target(3));
    }

    void whatIsMissingIsCounted()
    {
        Result result = command(
            "translate",
            {"--seed", m_folder.write("few.tsv", twins::dictionary(50, 52) + "Haus\thouse\n"), source(3)});
        QCOMPARE(result.status, 1);
        QVERIFY2(result.errors.contains("few.tsv") && result.errors.contains("of its 3 pairs, 2 have"),
                 qPrintable(result.errors));
        QVERIFY(command("translate", {source(3)}).errors.contains("share only 0"));
        result = translate({"Zeppelin", source(3), "--top", "1"});
        QCOMPARE(result.status, 3);
        QVERIFY(result.errors.contains("Zeppelin"));
        QCOMPARE(column(result, 2), QStringList{target(3)});
        QCOMPARE(translate({source(3), "--window", "2"}).status, 2);
    }

    void identicalSpellingsStartWithoutASeed()
    {
        const auto mixed = [](int word) {
            return word < twins::firstSeedWord ? target(word) : source(word);
        };
        QCOMPARE(run({"import", m_project, m_folder.write("mixed.txt", twins::text(mixed, 3)), "--corpus",
                      "mixed", "--parser", "none", "--sentences", "line"})
                     .status,
                 0);
        const Result result = run({"translate", m_project, "--from", "de", "--to", "mixed", source(3)});
        QVERIFY(result.errors.contains("spelled alike"));
        QCOMPARE(column(result, 2).value(0), target(3));
    }

    void acceptedPairsJoinTheSeedAndExport()
    {
        const QString before = translate({source(3), "--method", "rapp"}).output;
        QCOMPARE(command("translations", {"accept", source(4), target(4)}).status, 0);
        QVERIFY(translate({source(3), "--method", "rapp"}).output != before);
        QCOMPARE(command("translations", {"accept", "R&D", "<none>"}).status, 0);
        QXmlStreamReader tbx(command("translations", {"tbx"}).output);
        QStringList terms;
        while (!tbx.atEnd()) {
            if (tbx.readNext() == QXmlStreamReader::StartElement && tbx.name() == u"term") {
                terms << tbx.readElementText();
            }
        }
        QVERIFY(!tbx.hasError());
        terms.sort();
        QCOMPARE(terms, (QStringList{"<none>", "R&D", source(4), target(4)}));
        QCOMPARE(column(command("translations", {"remove", "R&D", "<none>"}), 0), QStringList{source(4)});
    }

    void wordsThatStandTogetherAreLessAlike()
    {
        // Three spellings of one word, of which two also appear side by side.
        const auto spell = [](int word) {
            static int seen = 0;
            return word == 9 ? QStringList{"alpha",       "gamma",       "omega",
                                           "gamma omega", "omega gamma", "alpha alpha"}[++seen % 6]
                             : target(word);
        };
        const QString project = m_folder.filePath("opposites.syntagma");
        QCOMPARE(run({"import", project, m_folder.write("opposites.txt", twins::text(spell, 5)), "--parser",
                      "none", "--sentences", "line"})
                     .status,
                 0);
        const QString pairs = m_folder.write("three.tsv", "alpha\tgamma\nomega\tgamma\ngamma\tomega\n");
        const QStringList scores =
            column(run({"similar", project, "--pairs", pairs, "--measure", "best"}), 2);
        QVERIFY(scores.value(0).toDouble() > 1.5 * scores.value(1).toDouble());
        QCOMPARE(scores.value(1), scores.value(2));
    }

    void vectorsFindASynonymWithoutAParse()
    {
        // Every other occurrence of one word is spelled in another way.
        const auto spell = [](int word) {
            static int seen = 0;
            return word == 9 && ++seen % 2 == 0 ? QStringLiteral("synonym") : target(word);
        };
        const QString project = m_folder.filePath("synonyms.syntagma");
        QCOMPARE(run({"import", project, m_folder.write("synonyms.txt", twins::text(spell, 4)), "--parser",
                      "none", "--sentences", "line"})
                     .status,
                 0);
        QCOMPARE(column(run({"similar", project, "synonym", "--measure", "best", "--limit", "1"}), 0),
                 QStringList{target(9)});
        const QString pairs =
            m_folder.write("pairs.tsv", ("synonym\t" + target(9) + "\nsynonym\tzeppelin\n").toStdString());
        const QStringList scores =
            column(run({"similar", project, "--pairs", pairs, "--measure", "best"}), 2);
        QVERIFY(scores.value(0).toDouble() > 0.5);
        QCOMPARE(scores.value(1, "missing"), "");
    }
};

QTEST_GUILESS_MAIN(TranslateCommandTest)
#include "translate_command_test.moc"
