// Runs the one long job that the window allows at a time, and shows its progress, time left and Cancel.
#pragma once

#include "engine/project/engine.h"

#include <QElapsedTimer>
#include <QWidget>

class QProgressBar;
class QPushButton;

namespace syntagma::ui {

class Label;

/// "about 40 s left" at the pace so far; empty while it is too early to tell.
QString timeLeft(std::chrono::milliseconds elapsed, double share);

class JobBar : public QWidget {
    Q_OBJECT

public:
    explicit JobBar(Engine& engine, QWidget* parent = nullptr);

    /// As Engine::submit() on the long lane. Call it through whenIdle().
    template <typename Work, typename Done>
    void run(const QString& title, Work job, Done done)
    {
        m_request =
            m_engine.submit(Lane::Long, this, std::move(job), [this, done = std::move(done)](auto outcome) {
                const std::function<void()> next = end();
                done(std::move(outcome));
                if (next) {
                    next();
                }
            });
        begin(title);
    }

    [[nodiscard]] bool isRunning() const { return !m_title.isEmpty(); }
    [[nodiscard]] QString title() const { return m_title; }
    void cancel();
    /// Calls `next` at once if no job runs; otherwise asks whether to cancel it, and calls once it has ended.
    void whenIdle(std::function<void()> next);

signals:
    void runningChanged();

private:
    void begin(const QString& title);
    /// Returns what was waiting for the end.
    std::function<void()> end();
    void showProgress(const ProgressReport& report);

    Engine& m_engine;
    Label* m_label;
    QProgressBar* m_bar;
    QPushButton* m_cancel;
    QString m_title;
    QString m_stage;
    QElapsedTimer m_stageClock;
    std::function<void()> m_next;
    Request m_request;
};

} // namespace syntagma::ui
