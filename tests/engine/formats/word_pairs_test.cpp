// Lists with two words a line: lemma lists and bilingual dictionaries.
#include "engine/formats/lists/bilingual_list.h"
#include "engine/formats/lists/lemma_list.h"
#include "tests/support/errors.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

using namespace syntagma;

class WordPairsTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    QStringList m_problems;
    const ProblemSink m_sink = [this](const Problem& problem) {
        m_problems << problem.message();
    };

    QString pairsIn(const QString& path)
    {
        Progress progress;
        QStringList pairs;
        for (const auto& [source, target] : readBilingualList(path, m_sink, progress)) {
            pairs << QString::fromStdString(source + '=' + target);
        }
        return pairs.join(' ');
    }

private slots:
    void init() { m_problems.clear(); }

    void lemmaListsComeInEitherOrder_data()
    {
        QTest::addColumn<QByteArray>("list");
        QTest::newRow("form first") << QByteArray("Häuser\tHaus\nHauses\tHaus\nging\tgehen\n");
        QTest::newRow("lemma first") << QByteArray("\uFEFFHaus\tHäuser\r\nHaus\tHauses\r\ngehen\tging\r\n");
        QTest::newRow("header") << QByteArray("lemma;form\nHaus;Häuser\ngehen;ging\n");
        QTest::newRow("spaces") << QByteArray("Häuser Haus\nHauses Haus\nging gehen\n");
        QTest::newRow("AntConc") << QByteArray("Haus -> Häuser, Hauses\ngehen -> ging\n");
    }

    void lemmaListsComeInEitherOrder()
    {
        QFETCH(QByteArray, list);
        const LemmaList lemmas =
            LemmaList::read(m_folder.write("lemmas.txt", list.toStdString()), m_sink, Progress());
        QVERIFY(lemmas.lemmasOf("Häuser") == std::vector<std::string_view>{"Haus"});
        QVERIFY(lemmas.lemmasOf("ging") == std::vector<std::string_view>{"gehen"});
        QVERIFY(lemmas.lemmasOf("Maus").empty());
        QCOMPARE(m_problems, QStringList());
    }

    void tablesAreDictionaries()
    {
        QCOMPARE(pairsIn(m_folder.write("a.tsv", "Haus\thouse\nHaus\thome\nTür\tdoor\n")),
                 "Haus=house Haus=home Tür=door");
        QCOMPARE(pairsIn(m_folder.write("b.csv", "German,English\r\nHaus,\"house, home\"\r\nTür,door\r\n")),
                 "Haus=house Haus=home Tür=door");
        QCOMPARE(m_problems, QStringList());
    }

    void dingLabelsAreDropped()
    {
        QCOMPARE(pairsIn(m_folder.write("de-en",
                                        "# Version\nHaus {n} [arch.] | Häuser {pl} :: house; home | houses\n"
                                        "etw. sortieren {vt} :: to sort sth.\n")),
                 "Haus=house sortieren=sort Haus=home Häuser=houses");
    }

    void freeDictIsReadThroughItsIndex()
    {
        // In dictd's base 64, A is 0 and k is 36.
        const std::string entry = "Haus /haus/ <n>\nhouse <n>, home <n>\n";
        QCOMPARE(entry.size(), 36U);
        m_folder.write("freedict-deu-eng.dict", entry);
        QCOMPARE(pairsIn(m_folder.write("freedict-deu-eng.index", "haus\tA\tk\n")), "Haus=house Haus=home");
    }

    void faultsAreNamedWithTheirLines()
    {
        QCOMPARE(pairsIn(m_folder.write("gap.tsv", "Haus\thouse\nTür\nDach\troof\n")),
                 "Haus=house Dach=roof");
        QCOMPARE(m_problems.size(), 1);
        QVERIFY(m_problems.front().contains("gap.tsv:2"));
        QVERIFY(errorOf([this] { pairsIn(m_folder.write("empty.tsv", "\n")); }).contains("empty.tsv"));
        QVERIFY(errorOf([this] {
                    LemmaList::read(m_folder.write("one.txt", "a\nb\n"), m_sink, Progress());
                }).contains("one.txt"));
    }

    void installedDictionariesAreOfferedInEitherDirection()
    {
        const QByteArray before = qgetenv("XDG_DATA_DIRS");
        qputenv("XDG_DATA_DIRS", m_folder.path().toUtf8());
        QDir(m_folder.path()).mkdir("dictd");
        const QString path = m_folder.write("dictd/freedict-fra-eng.index", "");
        const std::vector<InstalledDictionary> found = installedDictionaries("en", "fr");
        QVERIFY(installedDictionaries("en", "es").empty());
        qputenv("XDG_DATA_DIRS", before);
        QCOMPARE(found.size(), 1U);
        QCOMPARE(found.front().path, path);
    }
};

QTEST_GUILESS_MAIN(WordPairsTest)
#include "word_pairs_test.moc"
