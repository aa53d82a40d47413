// Finding pictures by meaning as a user does it in the window.
#include "engine/core/resources.h"
#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/shell/main_window.h"
#include "ui/views/search/search_view.h"
#include "ui/views/search/thumbnails.h"

#include <QListView>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

class GalleryTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = m_folder.filePath("plain.syntagma");
    CorpusInfo m_corpus;
    std::unique_ptr<MainWindow> m_window;

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        const QString table =
            m_folder.write("plain.tsv", "id\tcaption\na\tA truck on a runway.\nb\tAn F-4 on a runway.\n");
        Progress progress;
        m_corpus = importFiles({.projectPath = m_project, .inputs = {table}}, progress).corpus;
    }

    void init()
    {
        m_window = std::make_unique<MainWindow>(Sample{.project = m_folder.filePath("sample.syntagma")});
        m_window->resize(1280, 800);
        m_window->show();
    }

    void cleanup() { m_window.reset(); }

    void opensTheSampleFromTheStartPage()
    {
        click("Find pictures by meaning");
        auto* gallery = shown<QListView>("Captions");
        QVERIFY(gallery->isWrapping());
        QVERIFY(reads("3 exact"));

        enter(shown<QLineEdit>("What the picture shows"), "dog chasing a man");
        QTRY_COMPARE_WITH_TIMEOUT(cell(gallery, 0), "A dog chases a man across the airfield.", patienceMs);
        clickRow(gallery, 1);
        QTRY_COMPARE(cell(shown<QAbstractItemView>("Reasons for the match"), 3, 2), "the other way round");
        click("Open in Chart Search");
        QCOMPARE(m_window->context().place().view, views::chartSearch);
        QCOMPARE(m_window->context().place().text, "A man chases a dog across the airfield.");
    }

    void listsCaptionsWithoutPictures()
    {
        m_window->context().setProject(m_project, {m_corpus}, searchPlace(search_pages::captions));
        auto* list = shown<QListView>("Captions");
        QVERIFY(!list->isWrapping());
        QTRY_COMPARE_WITH_TIMEOUT(cell(list, 1), "An F-4 on a runway.", patienceMs);
        enter(shown<QLineEdit>("What the picture shows"), "qqqxz");
        click("Show All Captions");
        QVERIFY(reads("all 2"));
        click("Open Sample Pictures");
        QVERIFY(reads("3 exact"));
    }

    void standsInForPicturesThatAreMissingOrDamaged()
    {
        Thumbnails thumbnails(nullptr);
        const PictureSource drawing{"pictures/dam.svg", resourcePath("samples/captions")};
        const PictureSource damaged{m_folder.write("damaged.jpg", "no picture"), m_folder.path()};
        const PictureSource missing{"missing.png", m_folder.path()};
        QVERIFY(thumbnails.find(drawing) == nullptr);
        QTRY_VERIFY_WITH_TIMEOUT(
            thumbnails.find(drawing) && thumbnails.find(damaged) && thumbnails.find(missing), patienceMs);
        QCOMPARE(thumbnails.find(drawing)->image.width(), 440);
        QCOMPARE(thumbnails.find(damaged)->fault, "Picture not readable");
        QCOMPARE(thumbnails.find(missing)->fault, "Picture not found");
    }
};

QTEST_MAIN(GalleryTest)
#include "gallery_test.moc"
