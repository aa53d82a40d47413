#include "ui/views/parse/correction_panel.h"

#include "ui/trees/glossary.h"
#include "ui/trees/sentence_drawing.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace syntagma::ui {
namespace {

/// "3 maps"; a head of 0 is the root.
QString headText(const Sentence& sentence, int head)
{
    if (head < 0) {
        return head == rootHead ? CorrectionPanel::tr("0 (the root)") : QString();
    }
    return QStringLiteral("%1 %2").arg(head + 1).arg(QString::fromStdString(sentence.tokens[head].form));
}

void offerLabels(QComboBox& box, const QStringList& labels)
{
    box.clear();
    for (const QString& label : labels) {
        box.addItem(label);
        box.setItemData(box.count() - 1, plainToolTip(explainLabel(label)), Qt::ToolTipRole);
    }
}

} // namespace

CorrectionPanel::CorrectionPanel(QWidget* parent)
    : CardSplitter(Qt::Horizontal, parent),
      m_drawing(new SentenceDrawing),
      m_words(new TableView(tr("Words"))),
      m_tag(new QComboBox),
      m_head(new QComboBox),
      m_relation(new QComboBox),
      m_reset(new QPushButton(tr("Remove Corrections")))
{
    constexpr int drawingShare = 5800;
    constexpr int wordShare = 4200;
    auto* side = new QWidget;
    auto* cards = new QVBoxLayout(side);
    cards->setContentsMargins({});
    cards->setSpacing(cardSpacing);
    auto* wordCard = new Card(tr("Words"), m_words);
    wordCard->setNote(tr("choose one to correct it"));
    m_words->grid().setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    cards->addWidget(wordCard, 1);
    cards->addWidget(makeEditor());
    auto* drawingCard = new Card(tr("Tree in the corpus"), m_drawing);
    drawingCard->addControl(m_reset);
    addWidget(drawingCard);
    addWidget(side);
    setSizes({drawingShare, wordShare});

    connect(m_words, &TableView::rowChosen, this, &CorrectionPanel::chooseToken);
    connect(m_words, &TableView::rowActivated, m_head, qOverload<>(&QWidget::setFocus));
    connect(m_reset, &QPushButton::clicked, this, &CorrectionPanel::resetAsked);
}

QWidget* CorrectionPanel::makeEditor()
{
    auto* editor = new ui::Panel;
    auto* form = new QFormLayout(editor);
    for (const auto& [title, box] : {std::pair(tr("&Tag"), m_tag), std::pair(tr("H&ead"), m_head),
                                     std::pair(tr("&Relation"), m_relation)}) {
        form->addRow(title, box);
        box->setAccessibleName(QString(title).remove('&'));
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    }
    for (const auto& [box, field] :
         {std::pair(m_tag, TokenField::Tag), std::pair(m_relation, TokenField::Relation)}) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        const auto take = [this, box = box, field = field] {
            propose(field, box->currentText().trimmed());
        };
        connect(box, &QComboBox::activated, this, take);
        connect(box->lineEdit(), &QLineEdit::returnPressed, this, take);
    }
    connect(m_head, &QComboBox::activated, this,
            [this] { propose(TokenField::Head, m_head->currentData().toString()); });
    return editor;
}

void CorrectionPanel::showSentence(const Sentence& sentence, std::vector<Correction> corrections,
                                   const CorpusLabels& labels)
{
    m_token = sentence.text() == m_sentence.text() ? std::min(m_token, sentence.size() - 1) : 0;
    m_sentence = sentence;
    m_corrections = std::move(corrections);
    m_drawing->showArcs(sentence);
    m_words->setTable(wordTable());
    m_words->selectRow(m_token);
    m_reset->setVisible(!m_corrections.empty());
    offerLabels(*m_tag, labels.tags);
    offerLabels(*m_relation, labels.relations);
    m_head->setEnabled(sentence.hasTree());
    m_relation->setEnabled(sentence.hasTree());
    chooseToken(m_token);
}

Table CorrectionPanel::wordTable() const
{
    Table table{.columns = {{"id", tr("No.")},
                            {"word", tr("Word")},
                            {"tag", tr("Tag")},
                            {"head", tr("Head")},
                            {"relation", tr("Relation")}}};
    for (int index = 0; index < m_sentence.size(); ++index) {
        const Token& token = m_sentence.tokens[index];
        const auto shown = [&](TokenField field, const QString& text) {
            const auto isIt = [&](const Correction& made) {
                return made.token == index && made.field == field;
            };
            return std::ranges::any_of(m_corrections, isIt) ? text + QStringLiteral(" ✎") : text;
        };
        table.rows.push_back({std::int64_t{index} + 1, QString::fromStdString(token.form),
                              shown(TokenField::Tag, QString::fromStdString(token.xpos)),
                              shown(TokenField::Head, headText(m_sentence, token.head)),
                              shown(TokenField::Relation, QString::fromStdString(token.relation))});
    }
    return table;
}

void CorrectionPanel::chooseToken(int token)
{
    m_token = token;
    const Token& word = m_sentence.tokens[token];
    m_drawing->mark({token});
    for (const auto& [box, label] : {std::pair(m_tag, word.xpos), std::pair(m_relation, word.relation)}) {
        box->setCurrentIndex(box->findText(QString::fromStdString(label)));
        box->setEditText(QString::fromStdString(label));
    }
    m_head->clear();
    for (int head = rootHead; head < m_sentence.size(); ++head) {
        if (head != token) {
            m_head->addItem(headText(m_sentence, head), head + 1);
        }
    }
    m_head->setCurrentIndex(m_head->findData(word.head + 1));
}

void CorrectionPanel::propose(TokenField field, const QString& value)
{
    Token& token = m_sentence.tokens[m_token];
    if (value.toStdString() == valueOf(token, field)) {
        return;
    }
    // Enter in a box reports its value twice, before the sentence comes back corrected.
    if (field != TokenField::Head) {
        (field == TokenField::Tag ? token.xpos : token.relation) = value.toStdString();
    }
    emit corrected({m_token, field, value.toStdString()});
}

} // namespace syntagma::ui
