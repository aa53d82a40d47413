#include "ui/shell/find_box.h"

#include "engine/query/query.h"
#include "engine/statistics/words.h"
#include "ui/theme/icons.h"

#include <QAbstractItemView>
#include <QAction>
#include <QCompleter>
#include <QRegularExpression>
#include <QStringListModel>

namespace syntagma::ui {

FindBox::FindBox(ViewContext& context, QWidget* parent)
    : QLineEdit(parent),
      m_context(context),
      m_suggestions(new QStringListModel(this)),
      m_completer(new QCompleter(m_suggestions, this))
{
    setAccessibleName(tr("Find a word"));
    setPlaceholderText(tr("Find a word or query (%1)")
                           .arg(QKeySequence(QKeySequence::Find).toString(QKeySequence::NativeText)));
    setClearButtonEnabled(true);
    setAcceptDrops(false); // Dropped files are for the window.
    addAction(themedIcon("search"), LeadingPosition);

    // Not the box's own completer, which would open on the old suggestions at each key.
    m_completer->setWidget(this);
    m_completer->setMaxVisibleItems(mostSuggestions);
    connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, &FindBox::find);
    connect(this, &QLineEdit::textEdited, this, &FindBox::suggest);
    connect(this, &QLineEdit::returnPressed, this, [this] {
        const QAbstractItemView* popup = m_completer->popup();
        if (!popup->isVisible() || !popup->currentIndex().isValid()) {
            find(text());
        }
    });
    connect(&context, &ViewContext::corpusChanged, this, [this] {
        m_request = {};
        clear();
    });
}

void FindBox::suggest(const QString& prefix)
{
    m_request = m_context.lookUp(
        this,
        [prefix = prefix.trimmed()](const Corpus& corpus, Progress&) {
            return prefix.isEmpty() ? QStringList() : completeWord(corpus, prefix, mostSuggestions);
        },
        [this](const Outcome<QStringList>& outcome) {
            m_suggestions->setStringList(outcome.value.value_or(QStringList()));
            if (hasFocus()) {
                m_completer->complete();
            }
        });
}

void FindBox::find(const QString& word)
{
    m_request = {};
    setText(word.trimmed());
    selectAll();
    m_completer->popup()->hide();
    if (text().isEmpty()) {
        return;
    }
    static const QRegularExpression beyondOneWord(QStringLiteral(R"([\s*?|\\])"));
    const bool hasProfiles = m_context.corpus() != nullptr &&
                             (m_context.corpus()->counts.pairs > 0 || m_context.place().view == views::word);
    if (!hasProfiles || m_context.place().view == views::concordance || text().contains(beyondOneWord) ||
        query::isCql(text())) {
        m_context.go({.view = views::concordance, .text = text()});
    } else {
        m_context.go({.view = views::word, .word = text()});
    }
}

} // namespace syntagma::ui
