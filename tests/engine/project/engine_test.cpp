#include "engine/project/engine.h"
#include "engine/project/import.h"
#include "tests/support/scratch_folder.h"

#include <QTest>
#include <QThread>

using namespace syntagma;

namespace {

int runUntilCancelled(Workspace& /*workspace*/, Progress& progress)
{
    while (true) {
        progress.report("Waiting", 1, 2);
        QThread::msleep(1);
    }
}

auto returning(int value)
{
    return [value](Workspace& /*workspace*/, Progress& /*progress*/) {
        return value;
    };
}

std::int64_t countSentences(Workspace& workspace, Progress& /*progress*/)
{
    return workspace.corpus({})->summary().counts.sentences;
}

} // namespace

class EngineTest : public QObject {
    Q_OBJECT

    std::optional<Engine> m_engine;
    QStringList m_answers;

    /// Writes each outcome down.
    auto record()
    {
        return [this](const auto& outcome) {
            if (outcome.value) {
                m_answers.append(QString::number(*outcome.value));
            } else {
                m_answers.append(outcome.cancelled() ? "cancelled" : outcome.error->message());
            }
        };
    }

private slots:
    void init()
    {
        m_engine.emplace();
        m_answers.clear();
    }

    void cleanup() { m_engine.reset(); }

    void aJobRunsElsewhereAndAnswersHere()
    {
        QThread* worker = nullptr;
        QThread* receiver = nullptr;
        const Request request = m_engine->submit(
            Lane::LookUp, this, [](Workspace&, Progress&) { return QThread::currentThread(); },
            [&](const Outcome<QThread*>& outcome) {
                worker = outcome.value.value();
                receiver = QThread::currentThread();
            });
        QVERIFY(request.isPending());
        QTRY_VERIFY(!request.isPending());
        QCOMPARE(receiver, thread());
        QVERIFY(worker != thread());
    }

    void anErrorIsDelivered()
    {
        const Request request = m_engine->submit(Lane::LookUp, this, countSentences, record());
        QTRY_COMPARE(m_answers, QStringList{"no project is open"});
    }

    void aSupersededRequestIsCancelledAndDropped()
    {
        Request request = m_engine->submit(Lane::LookUp, this, runUntilCancelled, record());
        request = m_engine->submit(Lane::LookUp, this, returning(1), record());
        request = m_engine->submit(Lane::LookUp, this, returning(2), record());
        QTRY_VERIFY(!m_engine->isBusy(Lane::LookUp));
        QCOMPARE(m_answers, QStringList{"2"});
    }

    void aJobEndsWithItsContext()
    {
        auto context = std::make_unique<QObject>();
        const Request request = m_engine->submit(Lane::Long, context.get(), runUntilCancelled, record());
        context.reset();
        QTRY_VERIFY(!m_engine->isBusy(Lane::Long));
        QVERIFY(m_answers.isEmpty());
    }

    void aLongJobReportsAndLetsLookUpsPass()
    {
        QString stage;
        QList<bool> busy;
        const QObject listener;
        connect(&*m_engine, &Engine::progressed, &listener,
                [&](Lane, const ProgressReport& report) { stage = report.stage; });
        connect(&*m_engine, &Engine::busyChanged, &listener, [&](Lane lane, bool isBusy) {
            if (lane == Lane::Long) {
                busy.append(isBusy);
            }
        });
        Request longJob = m_engine->submit(Lane::Long, this, runUntilCancelled, record());
        const Request lookUp = m_engine->submit(Lane::LookUp, this, returning(7), record());
        QTRY_COMPARE(m_answers, QStringList{"7"});
        QTRY_COMPARE(stage, "Waiting");
        longJob.cancel();
        QTRY_COMPARE(m_answers, (QStringList{"7", "cancelled"}));
        QCOMPARE(busy, (QList{true, false}));
    }

    void theEngineCanGoWhileAJobRuns()
    {
        const Request request = m_engine->submit(Lane::Long, this, runUntilCancelled, record());
        m_engine.reset();
        QVERIFY(!request.isPending());
    }

    void theAnswersOfAnEngineThatIsGoneAreDropped()
    {
        const Request request = m_engine->submit(Lane::LookUp, this, returning(1), record());
        m_engine.emplace();
        const Request next = m_engine->submit(Lane::LookUp, this, returning(2), record());
        QTRY_VERIFY(!m_engine->isBusy(Lane::LookUp));
        QCOMPARE(m_answers, QStringList{"2"});
    }

    void lookUpsSeeWhatTheOtherLaneImported()
    {
        const ScratchFolder folder;
        const QString path = folder.filePath("project.syntagma");
        m_engine->setProjectPath(path);
        for (const QString& input :
             {folder.write("a.txt", "It rained."), folder.write("b.txt", "It snowed.")}) {
            const auto import = [=](Workspace&, Progress& progress) {
                return importFiles({.projectPath = path, .inputs = {input}}, progress).documents;
            };
            Request request = m_engine->submit(Lane::Long, this, import, record());
            QTRY_VERIFY_WITH_TIMEOUT(!request.isPending(), 60'000);
            request = m_engine->submit(Lane::LookUp, this, countSentences, record());
            QTRY_VERIFY(!request.isPending());
        }
        QCOMPARE(m_answers, (QStringList{"1", "1", "1", "2"}));
    }

    void typedTextNeedsNoProject()
    {
        const auto parse = [](Workspace& workspace, Progress&) {
            return workspace.analyzer().explain("It rained. We left.").size();
        };
        const Request request = m_engine->submit(Lane::LookUp, this, parse, record());
        QTRY_COMPARE_WITH_TIMEOUT(m_answers, QStringList{"2"}, 60'000);
    }
};

QTEST_GUILESS_MAIN(EngineTest)
#include "engine_test.moc"
