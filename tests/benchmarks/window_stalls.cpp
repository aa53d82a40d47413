// Goes through the views on a project, and prints for each step the longest time in which the window could
// not answer, and how long the results took: window_stalls PROJECT
#include "tests/ui/user.h"
#include "ui/shell/main_window.h"
#include "ui/theme/theme.h"
#include "ui/views/concordance/inquiry.h"

#include <QElapsedTimer>
#include <QScrollBar>
#include <QThreadPool>
#include <QTimer>

#include <iostream>

using namespace syntagma;
using namespace syntagma::ui;

namespace {

/// Takes the step from the event loop, which then runs until all threads have been idle for a while.
void measure(ViewContext& context, const char* title, const std::function<void()>& step)
{
    constexpr qint64 calmMs = 300;
    QElapsedTimer clock;
    qint64 lastBeat = 0;
    qint64 lastBusy = 0;
    qint64 longest = 0;
    QEventLoop loop;
    QTimer heart;
    QObject::connect(&heart, &QTimer::timeout, [&] {
        const qint64 now = clock.elapsed();
        longest = std::max(longest, now - std::exchange(lastBeat, now));
        if (context.engine().isBusy(Lane::LookUp) || QThreadPool::globalInstance()->activeThreadCount() > 0) {
            lastBusy = now;
        } else if (now > lastBusy + calmMs) {
            loop.quit();
        }
    });
    clock.start();
    heart.start(1);
    QTimer::singleShot(0, step);
    loop.exec();
    std::cout << title << ", longest stall and wait, ms\t" << longest << ' ' << lastBusy << '\n';
}

Place sortedHits()
{
    Place place{.view = views::concordance};
    const Inquiry inquiry{.query = "the",
                          .refinement = {.order = {query::keyNamed("R1"), query::keyNamed("R2")}}};
    inquiry.recordIn(place);
    return place;
}

void scrollThroughHits()
{
    constexpr int jumps = 100;
    constexpr int frameMs = 16;
    QScrollBar* bar = testing::shown<QAbstractItemView>("Concordance lines")->verticalScrollBar();
    for (int jump = 1; jump <= jumps; ++jump) {
        QTimer::singleShot(jump * frameMs, bar, [=] { bar->setValue(bar->maximum() / jumps * jump); });
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QString path = QApplication::arguments().value(1);
    applyAppearance(Appearance::Light);
    MainWindow window;
    window.resize(1280, 800);
    window.show();
    QTest::qWait(500);
    ViewContext& context = window.context();
    const auto visit = [&context](const char* title, const Place& place) {
        measure(context, title, [&] { context.go(place); });
    };
    measure(context, "opening the project", [&] { context.openPaths({path}); });
    visit("concordance of zeppelin", {.view = views::concordance, .text = "zeppelin"});
    visit("concordance of memory", {.view = views::concordance, .text = "memory"});
    visit("concordance of the", {.view = views::concordance, .text = "the"});
    visit("sorting those hits", sortedHits());
    measure(context, "scrolling through them", scrollThroughHits);
    visit("word lists", {.view = views::lists});
    visit("collocations of time", {.view = views::collocations, .word = "time"});
    visit("profile of time", {.view = views::word, .word = "time"});
    visit("parse", {.view = views::parse});
    visit("search", {.view = views::search, .text = "price of crude oil"});
}
