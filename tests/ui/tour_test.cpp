// Goes through every page of every view by the keyboard, in each language, on the smallest screen that we
// design for. With SYNTAGMA_SCREENSHOTS=FOLDER it leaves a picture of each.
#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"
#include "tests/ui/user.h"
#include "ui/preferences/preferences.h"
#include "ui/preferences/window_language.h"
#include "ui/shell/main_window.h"
#include "ui/shell/view_list.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QTabBar>
#include <QThreadPool>

using namespace syntagma;
using namespace syntagma::testing;
using namespace syntagma::ui;

namespace {

constexpr QSize smallScreen(1280, 760);

QString textOf(const QWidget& widget)
{
    return widget.metaObject()->className() + (' ' + widget.accessibleName()) + ' ' +
           widget.property("text").toString();
}

bool isControl(const QWidget& widget)
{
    const auto* label = qobject_cast<const QLabel*>(&widget);
    return (label != nullptr && label->buddy() != nullptr) || widget.inherits("QPushButton") ||
           widget.inherits("QCheckBox") || widget.inherits("QTabBar");
}

/// Controls that are cut short, and fields that a screen reader could not name.
QStringList faultsOf(const QWidget& window)
{
    QSet<const QWidget*> labelled;
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        labelled << label->buddy();
    }
    QStringList faults;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible()) {
            continue;
        }
        if (isControl(*widget) && widget->width() < widget->sizeHint().width()) {
            faults << "cut short: " + textOf(*widget);
        }
        const bool isField = widget->inherits("QComboBox") || widget->inherits("QAbstractSpinBox") ||
                             widget->inherits("QTableView") || widget->inherits("QListView");
        if (isField && widget->accessibleName().isEmpty() && !labelled.contains(widget)) {
            faults << "no name: " + textOf(*widget);
        }
    }
    if (window.minimumSizeHint().boundedTo(smallScreen) != window.minimumSizeHint()) {
        faults << QString("needs %1 by %2")
                      .arg(window.minimumSizeHint().width())
                      .arg(window.minimumSizeHint().height());
    }
    return faults;
}

/// Lets the answers arrive, and those that they ask for in turn.
void settle(MainWindow& window)
{
    const auto isIdle = [&engine = window.context().engine()] {
        return !engine.isBusy(Lane::LookUp) && QThreadPool::globalInstance()->activeThreadCount() == 0;
    };
    for (int round = 0; round < 3; ++round) {
        QTest::qWait(1);
        QVERIFY(QTest::qWaitFor(isIdle, patienceMs));
    }
}

QTabBar* pagesOf(const QWidget& window)
{
    for (QTabBar* tabs : window.findChildren<QTabBar*>()) {
        if (tabs->isVisible()) {
            return tabs;
        }
    }
    return nullptr;
}

/// The faults on all pages of the present view.
QStringList inspectView(MainWindow& window)
{
    settle(window);
    QStringList faults;
    QTabBar* tabs = pagesOf(window);
    for (int page = 0; page < (tabs != nullptr ? tabs->count() : 1); ++page) {
        if (tabs != nullptr) {
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(page).center());
            settle(window);
        }
        const QString name =
            QString("%1-%2-%3").arg(QTest::currentDataTag(), window.context().place().view).arg(page);
        for (const QString& fault : faultsOf(window)) {
            faults << name + ": " + fault;
        }
        if (const QString folder = qEnvironmentVariable("SYNTAGMA_SCREENSHOTS"); !folder.isEmpty()) {
            window.grab().save(folder + '/' + name + ".png");
        }
    }
    return faults;
}

} // namespace

class TourTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    const QString m_project = m_folder.filePath("harbour.syntagma");

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("syntagma-test");
        std::string text = "id\tyear\ttext\n";
        int number = 0;
        for (const std::string load : {"container", "engine", "boat", "crate"}) {
            for (const std::string verb : {"lifts", "moves", "holds"}) {
                ++number;
                text += std::to_string(number) + "\t199" + std::to_string(number % 3) +
                        "\tThe harbour crane " + verb + " a heavy " + load +
                        ". Two workers inspect the old " + load + ".\n";
            }
        }
        Progress progress;
        importFiles({.projectPath = m_project, .inputs = {m_folder.write("harbour.tsv", text)}}, progress);
        importFiles({.projectPath = m_project,
                     .corpus = "tafel",
                     .inputs = {m_folder.write("tafel.txt", "Der Kran hebt die Kiste.")},
                     .analysis = {.language = "de"}},
                    progress);
    }

    void everyPageFits_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("hasProject");
        QVERIFY(windowLanguages().contains("de") && windowLanguages().contains("fr"));
        for (const QString& language : windowLanguages()) {
            QTest::newRow(qPrintable(language + "-empty")) << language << false;
            QTest::newRow(qPrintable(language)) << language << true;
        }
    }

    void everyPageFits()
    {
        QFETCH(QString, language);
        QFETCH(bool, hasProject);
        // The widest of the usual desktop fonts.
        apply({.language = language, .appearance = Appearance::Light, .windowFont = {"DejaVu Sans", 9}});
        MainWindow window;
        window.resize(smallScreen);
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        if (hasProject) {
            window.context().setProject(m_project, Project(m_project).corpora(), {.view = views::welcome});
        }
        QStringList faults;
        for (const ViewEntry& entry : viewList()) {
            QCOMPARE(window.context().place().view, entry.id);
            faults << inspectView(window);
            QTest::keyClick(&window, Qt::Key_PageDown, Qt::ControlModifier);
        }
        for (const QString& fault : faults) {
            qWarning("%s", qPrintable(fault));
        }
        QVERIFY(faults.isEmpty());
    }
};

QTEST_MAIN(TourTest)
#include "tour_test.moc"
