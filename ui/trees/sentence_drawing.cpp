#include "ui/trees/sentence_drawing.h"

#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/trees/arc_layout.h"

#include <QAction>

namespace syntagma::ui {

SentenceDrawing::SentenceDrawing(QWidget* parent) : DiagramView(tr("tree"), parent)
{
    setFont(textFont());
    setAccessibleName(tr("Drawing of the sentence"));
    const auto add = [this](const QString& text, Qt::Key key, auto act) {
        QAction* action = addAction(text, this, act);
        action->setShortcut(key);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    m_turn = add(tr("Turn the Tree"), Qt::Key_T, [this] {
        m_growth = m_growth == Growth::Downwards ? Growth::Sideways : Growth::Downwards;
        m_choosesGrowth = false;
        startAfresh();
        layOut();
    });
    m_turn->setIcon(themedIcon("turn"));
    m_turn->setVisible(false);
    insertAction(actions().constFirst(), m_turn);
    add(tr("Fold All"), Qt::Key_F, [this] { foldAll(); });
    add(tr("Unfold All"), Qt::Key_U, [this] {
        m_folded.clear();
        layOut();
    });
    connect(this, &DiagramView::nodeClicked, this, &SentenceDrawing::toggleFold);
}

void SentenceDrawing::showArcs(const Sentence& sentence)
{
    replace(sentence, std::nullopt);
}

void SentenceDrawing::showPhrases(const Phrase& phrase, const Sentence& sentence)
{
    replace(sentence, treeOf(phrase, sentence));
}

void SentenceDrawing::showStructure(const Structure& structure, const Sentence& sentence)
{
    replace(sentence, treeOf(structure));
}

void SentenceDrawing::replace(const Sentence& sentence, std::optional<TreeNode> tree)
{
    // Another parse of the same words, as from the budget slider, keeps the user's zoom and place.
    if (sentence.text() != m_sentence.text() || tree.has_value() != m_tree.has_value()) {
        startAfresh();
    }
    m_sentence = sentence;
    m_tree = std::move(tree);
    m_folded.clear();
    mark({});
    m_turn->setVisible(m_tree.has_value());
    setAccessibleDescription(QString::fromStdString(sentence.text()));
    layOut();
}

void SentenceDrawing::layOut()
{
    if (!m_tree) {
        setDiagram(layOutArcs(m_sentence, m_folded, roomAcross(), font()), 1);
        return;
    }
    if (m_choosesGrowth && m_folded.isEmpty()) {
        const bool fits = zoomToFit(layOutTree(*m_tree, {}, Growth::Downwards, font())) >= legibleZoom;
        m_growth = fits ? Growth::Downwards : Growth::Sideways;
    }
    Diagram tree = layOutTree(*m_tree, m_folded, m_growth, font());
    const double wanted = m_folded.isEmpty() ? comfortableZoom(tree) : zoom();
    setDiagram(std::move(tree), wanted);
}

void SentenceDrawing::toggleFold(int node)
{
    if (!m_folded.remove(node)) {
        m_folded.insert(node);
    }
    layOut();
}

/// Leaves the top and its parts, each of which then opens one level at a click.
void SentenceDrawing::foldAll()
{
    for (const Caption& caption : diagram().captions) {
        const bool isTop =
            m_tree ? caption.node == 0 : caption.node >= 0 && m_sentence.tokens[caption.node].head < 0;
        if (caption.node >= 0 && !isTop) {
            m_folded.insert(caption.node);
        }
    }
    layOut();
}

} // namespace syntagma::ui
