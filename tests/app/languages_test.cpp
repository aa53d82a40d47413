// Languages other than English: words, lemmas, guessing, and models of the user's own.
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

using namespace syntagma;

namespace {

const QByteArray german =
    "Die alten Häuser stehen am Rand der Stadt, und niemand weiß, wer sie gebaut hat. Im Winter "
    "sind die Straßen leer, weil die meisten Menschen lieber zu Hause bleiben und Bücher lesen.\n";

/// One column of the tokens that annotate prints.
QString annotated(const QStringList& options, const QByteArray& text, int index)
{
    const Result result = run(QStringList{"annotate"} + options, text);
    QStringList cells;
    for (const QString& line : result.output.split('\n')) {
        if (line.count('\t') == 9 && !line.section('\t', 0, 0).contains('-')) {
            cells << line.section('\t', index, index);
        }
    }
    return result.status == 0 ? cells.join(' ') : result.errors;
}

std::string germanTreebank()
{
    QString text;
    for (const QString subject : {"Hund", "Mann", "Vogel"}) {
        for (const QString verb : {"sucht", "holt", "kauft"}) {
            for (const QString object : {"Ball", "Apfel", "Stein"}) {
                text +=
                    QString(
                        "1\tDer\tder\tDET\tART\t_\t2\tdet\t_\t_\n2\t%1\t%1\tNOUN\tNN\t_\t3\tnsubj\t_\t_\n"
                        "3\t%2\t%3en\tVERB\tVVFIN\t_\t0\troot\t_\t_\n4\tden\tder\tDET\tART\t_\t5\tdet\t_\t_\n"
                        "5\t%4\t%4\tNOUN\tNN\t_\t3\tobj\t_\tSpaceAfter=No\n6\t.\t.\tPUNCT\t$.\t_\t3\tpunct\t_"
                        "\t_\n\n")
                        .arg(subject, verb, verb.chopped(1), object);
            }
        }
    }
    return text.toStdString();
}

} // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void initTestCase() { qputenv("DICPATH", m_folder.path().toUtf8()); }

    void frenchElisionSplits()
    {
        QCOMPARE(annotated({"--language", "fr"}, "L'homme qu’on voit aujourd'hui.", 1),
                 "L' homme qu’ on voit aujourd'hui .");
    }

    void lemmasComeFromAListElseHunspellElseStems()
    {
        const QByteArray text = "Die Kinder spielten";
        QCOMPARE(annotated({"--language", "de"}, text, 2), "die kind spielt");
        QVERIFY(run({"import", m_folder.filePath("stems.syntagma"),
                     m_folder.write("stems.txt", text.toStdString()), "--language", "de"})
                    .errors.contains("hunspell-de"));
        m_folder.write("de_DE.aff",
                       "SET UTF-8\nONLYINCOMPOUND o\nSFX R Y 1\nSFX R 0 er .\nSFX T Y 1\nSFX T en ten en\n");
        m_folder.write("de_DE.dic", "4\ndie\nkinder/o\nKind/R\nspielen/T\n");
        QCOMPARE(annotated({"--language", "de"}, text, 2), "die Kind spielen");
        const QString list = m_folder.write("list.tsv", "form\tlemma\ndie\tder\nspielten\tspielen\n");
        QCOMPARE(annotated({"--language", "de", "--lemmas", list}, text, 2), "der Kinder spielen");
    }

    void theLanguageIsGuessed()
    {
        const QString input = m_folder.write("de.txt", german.repeated(8).toStdString());
        QCOMPARE(column(run({"import", m_folder.filePath("auto.syntagma"), input, "--language", "auto"}), 1),
                 QStringList{"de"});
        const Result unasked = run({"import", m_folder.filePath("default.syntagma"), input});
        QCOMPARE(column(unasked, 1), QStringList{"en"});
        QVERIFY2(unasked.errors.contains("German"), qPrintable(unasked.errors));
    }

    void aViewThatNeedsAParseSaysHowToBringOne()
    {
        const QString project = m_folder.filePath("plain.syntagma");
        QCOMPARE(
            run({"import", project, m_folder.write("plain.txt", german.toStdString()), "--language", "de"})
                .status,
            0);
        for (const QString command : {"sketch", "similar"}) {
            const Result result = run({command, project, "Stadt"});
            QCOMPARE(result.status, 1);
            QVERIFY2(result.errors.contains("CoNLL-U"), qPrintable(result.errors));
        }
    }

    void germanConlluGetsPairsSketchesAndSimilarity()
    {
        const QString project = m_folder.filePath("parsed.syntagma");
        QCOMPARE(
            run({"import", project, m_folder.write("parsed.conllu", germanTreebank()), "--language", "de"})
                .status,
            0);
        QCOMPARE(column(run({"pairs", project, "--word", "Apfel"}), 0).size(), 3);
        QVERIFY(run({"sketch", project, "Apfel"}).output.contains("kaufen"));
        QCOMPARE(column(run({"similar", project, "Apfel"}), 0).join(' ').toLower(), "ball stein");
    }

    void aTreebankTrainsAModelOfItsLanguage()
    {
        const QString model = m_folder.filePath("model");
        const QString treebank = m_folder.write("train.conllu", germanTreebank() + "1\tkaputt\n\n");
        const Result trained =
            run({"train", treebank, "--language", "de", "--output", model, "--epochs", "20"});
        QCOMPARE(trained.status, 3);
        QVERIFY2(trained.errors.contains("train.conllu:190"), qPrintable(trained.errors));
        const QByteArray text = "Der Vogel holt den Stein.";
        QCOMPARE(annotated({"--model", model}, text, 2), "der Vogel holen der Stein .");
        QCOMPARE(annotated({"--model", model}, text, 4), "ART NN VVFIN ART NN $.");
        QCOMPARE(annotated({"--model", model}, text, 7), "det nsubj root det obj punct");
        QVERIFY(annotated({"--model", model, "--language", "fr"}, text, 7).contains("a model of German"));

        qputenv("XDG_DATA_HOME", m_folder.filePath("data").toUtf8());
        QCOMPARE(column(run({"models", "--install", model}), 0), (QStringList{"de", "en"}));
        QCOMPARE(annotated({"--language", "de"}, text, 7), "det nsubj root det obj punct");
        QCOMPARE(column(run({"models", "--remove", "de"}), 0), QStringList{"en"});
        QCOMPARE(run({"models", "--remove", "en"}).status, 1);
    }
};

QTEST_GUILESS_MAIN(LanguagesTest)
#include "languages_test.moc"
