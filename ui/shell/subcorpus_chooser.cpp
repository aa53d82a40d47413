#include "ui/shell/subcorpus_chooser.h"

#include "engine/project/corpus_name.h"
#include "ui/state/subcorpus_list.h"
#include "ui/state/view_context.h"
#include "ui/widgets/labels.h"

#include <QAction>

namespace syntagma::ui {

SubcorpusChooser::SubcorpusChooser(ViewContext& context, QList<QAction*> actions, QWidget* parent)
    : QComboBox(parent), m_context(context), m_actions(std::move(actions))
{
    setAccessibleName(tr("Subcorpus"));
    setToolTip(tr("The documents that the views show"));
    setFixedWidth(180);
    setMaxVisibleItems(20);
    connect(&context, &ViewContext::corpusChanged, this, &SubcorpusChooser::fill);
    connect(&context.subcorpora(), &SubcorpusList::listChanged, this, &SubcorpusChooser::fill);
    connect(this, &QComboBox::activated, this, &SubcorpusChooser::take);
}

void SubcorpusChooser::fill()
{
    const CorpusName here = CorpusName::split(m_context.place().corpus);
    clear();
    addItem(tr("All documents"), QString());
    for (const Subcorpus& subcorpus : m_context.subcorpora().of(here.corpus)) {
        addItem(subcorpus.name, subcorpus.name);
        setItemData(count() - 1, plainToolTip(subcorpus.description()), Qt::ToolTipRole);
    }
    setCurrentIndex(here.subcorpus.isEmpty() ? 0 : findData(here.subcorpus));
    insertSeparator(count());
    for (QAction* action : std::as_const(m_actions)) {
        if (action->isEnabled()) {
            addItem(action->text().remove(u'&'), QVariant::fromValue(action));
        }
    }
    setEnabled(!here.corpus.isEmpty());
}

void SubcorpusChooser::take(int index)
{
    const QVariant chosen = itemData(index);
    if (auto* action = chosen.value<QAction*>()) {
        fill();
        action->trigger();
    } else {
        m_context.subcorpora().choose(chosen.toString());
    }
}

} // namespace syntagma::ui
