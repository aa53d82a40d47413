#include "ui/views/word/matrix_page.h"

#include "engine/statistics/words.h"
#include "ui/charts/heat_map.h"
#include "ui/widgets/card.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace syntagma::ui {

MatrixPage::MatrixPage(ViewContext& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_words(new QLineEdit),
      m_map(new HeatMap),
      m_card(new Card(tr("Similarity (SIM)"), m_map))
{
    m_words->setAccessibleName(tr("Words to compare"));
    m_words->setPlaceholderText(tr("Words to compare, separated by commas or spaces"));
    m_words->setClearButtonEnabled(true);
    auto* button = new QPushButton(tr("Compare", "button"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_words, 1);
    row->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing);
    layout->addLayout(row);
    layout->addWidget(m_card, 1);

    connect(m_words, &QLineEdit::returnPressed, button, &QPushButton::click);
    connect(button, &QPushButton::clicked, this, [this] { emit wordsEntered(m_words->text()); });
    connect(m_map, &HeatMap::chosen, this, [this](const QString& first, const QString& second) {
        if (first == second) {
            m_context.showEvidence(first, criteria::WithTerm{first});
        } else {
            m_context.showEvidence(tr("%1 and %2").arg(first, second),
                                   criteria::InCommonContexts{first, second, m_comparison});
        }
    });
}

void MatrixPage::compare(const QString& words, Comparison comparison)
{
    constexpr int mostWords = 100;
    static const QRegularExpression separators(QStringLiteral(R"([\s,;]+)"));
    m_words->setText(words);
    m_words->setCursorPosition(0);
    m_comparison = comparison;
    const auto job = [typed = words.split(separators, Qt::SkipEmptyParts), comparison](const Corpus& corpus,
                                                                                       Progress& progress) {
        if (typed.size() > mostWords) {
            throw Error(
                tr("A matrix holds at most %1 words, and these are %2.").arg(mostWords).arg(typed.size()));
        }
        QStringList terms;
        QStringList unknown;
        for (const QString& word : typed) {
            if (const std::optional<Id> term = findTerm(corpus, word)) {
                terms << termText(corpus, *term);
            } else {
                unknown << word;
            }
        }
        terms.removeDuplicates();
        return Matrix{similarityMatrix(corpus, terms, comparison, progress), unknown};
    };
    m_request =
        m_context.lookUp(this, job,
                         unpack([this](Matrix matrix) { present(std::move(matrix)); },
                                [this](const QString& message) { m_card->showNotice({.advice = message}); }));
}

void MatrixPage::present(Matrix matrix)
{
    m_card->setNote(matrix.unknown.isEmpty()
                        ? tr("an empty cell has fewer than two common contexts")
                        : tr("in no pair of this corpus: %1").arg(matrix.unknown.join(", ")));
    if (matrix.scores.rows.size() < 2) {
        m_card->showNotice({"word", tr("Choose words to compare"),
                            tr("Type two or more words of the corpus above, and press Enter.")});
        return;
    }
    m_map->setMatrix(tr("Similarity matrix"), std::move(matrix.scores));
    m_card->showContent();
}

} // namespace syntagma::ui
