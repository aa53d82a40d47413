#include "ui/views/lexicon/entry_dialog.h"

#include "engine/semantics/lexicon/domain_table.h"
#include "engine/semantics/lexicon/sense_table.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace syntagma::ui {
namespace {

using EntryKind = semantics::DomainEntry::Kind;

struct KindWording {
    QString title;
    QString meaning;
    QString explanation;
};

/// In the order of DomainEntry::Kind.
std::vector<KindWording> kindWordings()
{
    return {
        {EntryDialog::tr("New sense"), EntryDialog::tr("Is a kind &of"),
         EntryDialog::tr(
             "A concept of your field, as Walleye is a kind of missile. For several superconcepts, "
             "put “;” between them.")},
        {EntryDialog::tr("Alias"), EntryDialog::tr("&Means"),
         EntryDialog::tr("Another word or phrase for a concept that the lexicon has.")},
        {EntryDialog::tr("Code prefix"), EntryDialog::tr("Codes are kinds &of"),
         EntryDialog::tr("The letters that codes begin with, as “f” makes F-4 and F-18 fighters.")},
        {EntryDialog::tr("Misspelling"), EntryDialog::tr("&Right spelling"),
         EntryDialog::tr("It is read as the right word. The text stays as it is.")},
        {EntryDialog::tr("Abbreviation"), EntryDialog::tr("&Stands for"),
         EntryDialog::tr("It is read as the full word or words. The text stays as it is.")},
        {EntryDialog::tr("Correctly spelled"),
         {},
         EntryDialog::tr("No misspelling or abbreviation is proposed for this word.")},
        {EntryDialog::tr("Default class"), EntryDialog::tr("Are kinds &of"),
         EntryDialog::tr(
             "What unknown nouns, names and codes are taken for, unless their neighbours tell otherwise.")},
    };
}

} // namespace

void EntryDialog::ask(DomainEditor& editor, const semantics::DomainEntry& draft, QWidget* parent)
{
    auto* dialog = new EntryDialog(editor, draft, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

EntryDialog::EntryDialog(DomainEditor& editor, semantics::DomainEntry draft, QWidget* parent)
    : QDialog(parent),
      m_editor(editor),
      m_draft(std::move(draft)),
      m_isStored(std::ranges::count(editor.domain().entries, m_draft) > 0),
      m_form(new QFormLayout),
      m_kind(new QComboBox),
      m_explanation(new Label({}, TextRole::Muted)),
      m_word(new QLineEdit(semantics::shownSpelling(m_draft.word))),
      m_meaningLabel(new Label),
      m_meaning(new QLineEdit(semantics::meaningText(m_draft))),
      m_gloss(new QLineEdit(QString::fromStdString(m_draft.gloss))),
      m_senses(new TableView(tr("Senses"))),
      m_senseCard(new Card(tr("Senses"), m_senses)),
      m_fault(wrappingLabel({}, TextRole::Warning))
{
    setWindowTitle(m_isStored ? tr("Edit Entry") : tr("Add to the Domain Lexicon"));
    for (const KindWording& wording : kindWordings()) {
        m_kind->addItem(wording.title);
    }
    m_kind->setCurrentIndex(static_cast<int>(m_draft.kind));
    layOut();
    showKind();
    connect(m_kind, &QComboBox::currentIndexChanged, this, &EntryDialog::showKind);
    connect(m_meaning, &QLineEdit::textEdited, this, &EntryDialog::listSenses);
    connect(m_senses, &TableView::rowChosen, this, &EntryDialog::takeSense);
    const bool needsWord = m_draft.word.empty() && m_draft.kind != EntryKind::Default;
    (needsWord ? m_word : m_meaning)->setFocus();
    m_meaning->selectAll();
}

void EntryDialog::layOut()
{
    constexpr QSize usualSize(760, 560);
    m_kind->setAccessibleName(tr("Kind"));
    m_word->setAccessibleName(tr("Word"));
    m_meaning->setAccessibleName(tr("Meaning"));
    m_gloss->setAccessibleName(tr("Gloss"));
    m_gloss->setPlaceholderText(tr("A definition or a note, if you like"));
    m_meaningLabel->setBuddy(m_meaning);
    m_form->addRow(tr("&Kind"), m_kind);
    m_form->addRow(QString(), m_explanation);
    m_form->addRow(tr("&Word"), m_word);
    m_form->addRow(m_meaningLabel, m_meaning);
    m_form->addRow(tr("&Gloss"), m_gloss);
    m_senses->grid().setMainColumn(1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &EntryDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &EntryDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(cardSpacing);
    layout->addLayout(m_form);
    layout->addWidget(m_senseCard, 1);
    layout->addWidget(m_fault);
    layout->addWidget(buttons);
    resize(usualSize);
}

EntryKind EntryDialog::kind() const
{
    return static_cast<EntryKind>(m_kind->currentIndex());
}

void EntryDialog::showKind()
{
    const KindWording wording = kindWordings()[m_kind->currentIndex()];
    const bool meansConcepts = semantics::DomainEntry{kind()}.meansConcepts();
    m_explanation->setText(wording.explanation);
    m_meaningLabel->setText(wording.meaning);
    m_meaning->setPlaceholderText(meansConcepts ? tr("Type a word, then choose its sense below") : QString());
    m_form->setRowVisible(m_word, kind() != EntryKind::Default);
    m_form->setRowVisible(m_meaning, kind() != EntryKind::Correct);
    listSenses();
}

void EntryDialog::listSenses()
{
    constexpr std::size_t shownColumns = 3;
    m_fault->hide();
    const QString words =
        (kind() == EntryKind::Correct ? m_word : m_meaning)->text().section(';', -1).trimmed();
    const semantics::SenseLexicon& lexicon = *m_editor.lexicon();
    const std::vector<semantics::Reading> named = lookUpSenses(lexicon, words);
    // A label lists its word's other senses as well.
    const bool isLabel = named.size() == 1 && lexicon.label(named.front()) == words.toStdString();
    Table table =
        senseTable(lexicon, isLabel ? lexicon.senses(named.front().lemma, named.front().wordClass) : named);
    table.columns.resize(shownColumns);
    std::ranges::for_each(table.rows, [](Row& row) { row.resize(shownColumns); });
    const auto chosen =
        std::ranges::find(table.rows, Cell(words), [](const Row& row) { return row.front(); });
    const int chosenRow = chosen == table.rows.end() ? -1 : static_cast<int>(chosen - table.rows.begin());
    m_senses->setTable(std::move(table));
    m_senses->selectRow(chosenRow);
    if (!named.empty()) {
        m_senseCard->showContent();
    } else if (words.isEmpty()) {
        m_senseCard->showNotice(
            {.advice = tr("The senses of the word that you type as the meaning appear here.")});
    } else {
        m_senseCard->showNotice(
            {.advice = tr("Neither WordNet nor the domain lexicon has “%1”.").arg(words)});
    }
}

void EntryDialog::takeSense(int row)
{
    if (semantics::DomainEntry{kind()}.meansConcepts()) {
        const QString before = m_meaning->text().section(';', 0, -2);
        m_meaning->setText((before.isEmpty() ? "" : before + "; ") +
                           std::get<QString>(m_senses->table().rows[row].front()));
        m_fault->hide();
    }
}

void EntryDialog::accept()
{
    semantics::DomainEntry entry = statedEntry(kind(), m_word->text(), m_meaning->text(), m_gloss->text());
    entry.number = entry.word == m_draft.word ? m_draft.number : 0;
    try {
        const semantics::DomainChange change =
            changeAdding(m_editor.domain(), {entry},
                         m_isStored ? std::vector{m_draft} : std::vector<semantics::DomainEntry>());
        m_editor.perform((m_isStored ? tr("Edit %1") : tr("Add %1")).arg(subjectOfEdit({&entry, 1})), change);
        QDialog::accept();
    } catch (const Error& error) {
        const QString cause = error.message();
        m_fault->setText(cause.left(1).toUpper() + cause.mid(1) + '.');
        m_fault->show();
    }
}

} // namespace syntagma::ui
