#include "engine/core/language.h"
#include "engine/core/parallel.h"
#include "engine/core/resources.h"
#include "engine/formats/tables/table_writer.h"
#include "engine/project/import.h"
#include "engine/syntax/installed_models.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/preferences/preferences.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QMessageBox>
#include <QPointer>
#include <QSettings>
#include <QSpinBox>
#include <QTextEdit>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

class PreferencesTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = m_folder.filePath("cats.syntagma");

    static void openPreferences() { choose(*shown<MainWindow>(), "Preferences…"); }

    [[nodiscard]] QString copyOfTheEnglishModel() const
    {
        const QDir original(installedModels().front().folder);
        QDir(m_folder.path()).mkdir("model");
        for (const QString& name : original.entryList({"*.model"})) {
            m_folder.write("model/" + name, readFile(original.filePath(name)));
        }
        return m_folder.filePath("model");
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        qputenv("XDG_DATA_HOME", m_folder.filePath("data").toUtf8());
        std::string text;
        for (int sentence = 0; sentence < 300; ++sentence) {
            text += "Cats chase mice.\n";
        }
        Progress progress;
        importFiles({.projectPath = m_project, .inputs = {m_folder.write("cats.txt", text)}}, progress);
    }

    void init()
    {
        QSettings().clear();
        apply({.language = "en"});
        auto* window = new MainWindow;
        window->setAttribute(Qt::WA_DeleteOnClose);
        window->show();
        window->context().setProject(m_project, Project(m_project).corpora(), {.view = views::overview});
    }

    void cleanup() { delete shown<MainWindow>(); }

    void aLanguageTakesEffectAtTheSamePlace()
    {
        QVERIFY(reads("Fully parsed"));
        const QPointer<MainWindow> first = shown<MainWindow>();
        openPreferences();
        QTest::keyClicks(shown<QComboBox>("Language"), "Deutsch");
        click("OK");
        QTRY_VERIFY(first.isNull());
        QVERIFY(reads("Englisch, in cats.syntagma"));
        QVERIFY(reads("1.200"));
        QCOMPARE(storedPreferences().language, "de");
        QCOMPARE(languageTitle("fr"), "Französisch (fr)");
    }

    void exportedNumbersIgnoreTheLanguage()
    {
        apply({.language = "de"});
        QCOMPARE(formatCount(12345), "12.345");
        const Table table{{{"count"}, {"score"}}, {{std::int64_t(12345), 1234.5}}};
        QCOMPARE(QString::fromStdString(tableText(table, TableFormat::Tsv, TableReadership::Spreadsheets)),
                 "count\tscore\n12345\t1234.50\n");
    }

    void theTextFontIsForTheCorpusAlone()
    {
        const QPointer<MainWindow> first = shown<MainWindow>();
        openPreferences();
        shown<QSpinBox>("Text font: size")->setValue(20);
        click("OK");
        QTRY_VERIFY(first.isNull());
        QCOMPARE(shown<QTextEdit>("Document text")->font().pointSize(), 20);
        QVERIFY(shown<MainWindow>()->font().pointSize() < 20);
    }

    void threadsAreLimited()
    {
        openPreferences();
        QTest::keyClick(shown<QSpinBox>("Threads"), Qt::Key_Up);
        click("OK");
        QCOMPARE(threadCount(0), 1);
        QCOMPARE(threadCount(3), 3);
    }

    void aModelIsInstalledWholeOrNotAtAll()
    {
        const QString folder = copyOfTheEnglishModel();
        const std::string parser = readFile(folder + "/dependency.model");
        m_folder.write("model/dependency.model", parser.substr(0, parser.size() / 2));
        openPreferences();
        click("Install a Model…");
        answerFileChooser(folder);
        QVERIFY(reads("dependency.model"));
        QVERIFY(!installedModels().front().isOwn);
        shown<QMessageBox>()->close();

        m_folder.write("model/dependency.model", parser);
        click("Install a Model…");
        answerFileChooser(folder);
        auto* models = shown<QAbstractItemView>("Installed models");
        QTRY_VERIFY_WITH_TIMEOUT(cell(models, 0, 2).startsWith(userResourceFolder()), patienceMs);
        QVERIFY_THROWS_EXCEPTION(Error, installModel(folder));
        QVERIFY_THROWS_EXCEPTION(Error, removeModel(".."));

        clickRow(models, 0);
        click("Remove…");
        click("Delete the Folder");
        QTRY_VERIFY(!cell(models, 0, 2).startsWith(userResourceFolder()));
        QVERIFY(QFile::exists(folder + "/text.model"));
    }
};

QTEST_MAIN(PreferencesTest)
#include "preferences_test.moc"
