// Runs a family's seeds, and the inputs in found/ that once broke it. Those are named FAMILY-refused-* or
// FAMILY-accepted-*, after what should become of them.
#include "engine/core/files.h"
#include "tests/fuzz/target.h"
#include "tests/support/errors.h"

#include <QDir>
#include <QTest>

using namespace syntagma;

class ReplayTest : public QObject {
    Q_OBJECT

private slots:
    void anInputIsAcceptedOrRefused_data()
    {
        QTest::addColumn<QByteArray>("input");
        QTest::addColumn<bool>("isAccepted");
        int number = 0;
        for (const std::string& seed : fuzz::seedInputs()) {
            const QByteArray input = QByteArray::fromStdString(seed);
            QTest::addRow("seed %d, of %s", ++number, input.first(input.indexOf('\n')).data())
                << input << true;
        }
        const QDir found(SYNTAGMA_FOUND);
        for (const QString& name : found.entryList({QString(fuzz::family) + "-*"})) {
            QTest::newRow(qPrintable(name))
                << QByteArray::fromStdString(readFile(found.filePath(name))) << name.contains("-accepted-");
        }
    }

    void anInputIsAcceptedOrRefused()
    {
        QFETCH(const QByteArray, input);
        QFETCH(const bool, isAccepted);
        const QString error = errorOf([&] { fuzz::runInput(input.toStdString()); });
        QVERIFY2(error.isEmpty() == isAccepted, qPrintable(error));
    }
};

QTEST_GUILESS_MAIN(ReplayTest)
#include "replay_test.moc"
