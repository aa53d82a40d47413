#include "ui/views/concordance/query_bar.h"

#include "engine/project/query_history.h"
#include "engine/query/query.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QInputMethodEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>
#include <QTextCharFormat>
#include <QToolButton>

namespace syntagma::ui {

QueryBar::QueryBar(ViewContext& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_edit(new QLineEdit),
      m_matchCase(new QCheckBox(tr("Match c&ase"))),
      m_matchAccents(new QCheckBox(tr("Match acce&nts"))),
      m_runningText(new QCheckBox(tr("&Running text only"))),
      m_historyMenu(new QMenu(this))
{
    m_edit->setAccessibleName(tr("Query"));
    m_edit->setPlaceholderText(
        tr(R"(A word, a phrase with * and ?, or CQL such as [tag="JJ"] [lemma="memory"])"));
    m_edit->setAcceptDrops(false); // Dropped files are for the window.
    m_edit->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    m_runningText->setToolTip(
        plainToolTip(tr("Leave out headwords and lists such as authors and keywords.")));
    auto* history = new QToolButton;
    history->setIcon(themedIcon("history"));
    history->setAccessibleName(tr("Earlier queries"));
    history->setToolTip(tr("Earlier queries (Down)"));
    history->setAutoRaise(true);
    auto* search = new QPushButton(tr("Search", "button"));

    auto* entry = new QHBoxLayout;
    entry->addWidget(m_edit, 1);
    entry->addWidget(history);
    entry->addWidget(search);
    auto* switches = new QHBoxLayout;
    switches->setContentsMargins(4, 0, 0, 0);
    for (QCheckBox* box : {m_matchCase, m_matchAccents, m_runningText}) {
        switches->addWidget(box);
        connect(box, &QCheckBox::clicked, this, &QueryBar::submitted);
    }
    switches->addStretch();
    m_switches = switches;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(entry);
    layout->addLayout(switches);
    m_runningText->setVisible(context.corpus() != nullptr && context.corpus()->counts.otherTokens > 0);
    setFocusProxy(m_edit);

    connect(m_edit, &QLineEdit::returnPressed, this, &QueryBar::submitted);
    connect(search, &QPushButton::clicked, this, &QueryBar::submitted);
    connect(m_edit, &QLineEdit::textChanged, this, &QueryBar::followLanguage);
    connect(history, &QToolButton::clicked, this, [this] {
        fillHistoryMenu();
        m_historyMenu->popup(m_edit->mapToGlobal(m_edit->rect().bottomLeft()));
    });
    new QShortcut(Qt::Key_Down, m_edit, history, &QToolButton::click, Qt::WidgetShortcut);
    m_historyRequest = context.engine().submit(
        Lane::LookUp, this,
        [path = context.projectPath()](Workspace&, Progress&) { return queryHistory(path); },
        [this](const Outcome<QStringList>& stored) {
            m_history += stored.value.value_or(QStringList());
            m_history.removeDuplicates();
        });
}

void QueryBar::addControl(QWidget* control)
{
    m_switches->addWidget(control);
}

void QueryBar::setQuery(const QString& text, const query::SearchOptions& options)
{
    if (text != query()) {
        m_edit->setText(text);
    }
    m_matchCase->setChecked(options.matchCase.value_or(m_isCql));
    m_matchAccents->setChecked(options.matchAccents);
    m_runningText->setChecked(options.runningTextOnly);
}

QString QueryBar::query() const
{
    return m_edit->text().trimmed();
}

query::SearchOptions QueryBar::options() const
{
    return {.matchCase = m_matchCase->isChecked() == m_isCql ? std::nullopt : std::optional(!m_isCql),
            .matchAccents = m_matchAccents->isChecked(),
            .runningTextOnly = m_runningText->isChecked()};
}

/// Case counts in CQL and not in plain words, unless the user then says otherwise.
void QueryBar::followLanguage()
{
    if (std::exchange(m_isUnderlined, false)) {
        underline({});
    }
    if (query::isCql(query()) != m_isCql) {
        m_isCql = !m_isCql;
        m_matchCase->setChecked(m_isCql);
    }
}

void QueryBar::markFault(const query::Mark& mark)
{
    m_edit->setText(query());
    m_edit->setFocus();
    m_edit->setCursorPosition(mark.position);
    // What is missing at the end is marked on the last character.
    underline(mark.length > 0 ? mark : query::Mark{std::max(0, mark.position - 1), 1});
    m_isUnderlined = true;
}

void QueryBar::underline(const query::Mark& mark)
{
    // A line edit takes formats only from an input method.
    constexpr double tint = 0.25;
    QTextCharFormat format;
    format.setBackground(blend(themeColors().surface, themeColors().warning, tint));
    format.setUnderlineColor(themeColors().warning);
    format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    QInputMethodEvent event(
        {}, {{QInputMethodEvent::TextFormat, mark.position - m_edit->cursorPosition(), mark.length, format}});
    QCoreApplication::sendEvent(m_edit, &event);
}

void QueryBar::remember(const QString& text)
{
    if (m_history.startsWith(text)) {
        return;
    }
    m_history.removeAll(text);
    m_history.prepend(text);
    storeHistory(
        [text](const QString& path, const Progress& progress) { rememberQuery(path, text, progress); });
}

void QueryBar::storeHistory(std::function<void(const QString&, const Progress&)> change)
{
    const auto store = [path = m_context.projectPath(), change = std::move(change)](Progress& progress) {
        change(path, progress);
        return true;
    };
    // Not on a lane, since it may wait for a busy project. If it fails, the history lasts as long as the
    // view, which is not worth a message.
    Job::create(QCoreApplication::instance(), store, [](const Outcome<bool>&) {})->runOnPool();
}

void QueryBar::fillHistoryMenu()
{
    constexpr int mostListed = 25;
    m_historyMenu->clear();
    for (const QString& text : m_history.mid(0, mostListed)) {
        m_historyMenu->addAction(withoutMnemonic(elided(text.simplified(), fontMetrics(), m_edit->width())),
                                 this, [this, text] {
                                     m_edit->setText(text);
                                     emit submitted();
                                 });
    }
    m_historyMenu->addSeparator();
    QAction* clear = m_historyMenu->addAction(tr("Clear History"), this, [this] {
        m_history.clear();
        storeHistory(forgetQueries);
    });
    clear->setEnabled(!m_history.isEmpty());
}

} // namespace syntagma::ui
