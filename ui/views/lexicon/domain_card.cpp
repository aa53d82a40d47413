#include "ui/views/lexicon/domain_card.h"

#include "engine/semantics/lexicon/domain_table.h"
#include "ui/views/lexicon/entry_dialog.h"
#include "ui/widgets/background.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/list_file_type.h"
#include "ui/widgets/table_export.h"

#include <QPushButton>

namespace syntagma::ui {
namespace {

constexpr int entryWordColumn = 1;
constexpr int entryGlossColumn = 3;

} // namespace

DomainCard::DomainCard(ViewContext& context, DomainEditor& editor)
    : ActionCard(tr("Entries")), m_editor(editor), m_import(new Background(this))
{
    const QList<FileType> tables = {{tr("Comma-separated values"), "csv"},
                                    {tr("Tab-separated values"), "tsv"}};
    const auto edit = [this](int row) {
        EntryDialog::ask(m_editor, m_editor.domain().entries[row], this);
    };
    view().setName(tr("Domain lexicon"));
    view().grid().setMainColumn(entryGlossColumn);
    addButton(tr("Add…"), [this] { EntryDialog::ask(m_editor, {}, this); });
    addRowButton(tr("Edit…"), {}, [edit](const Rows& rows) { edit(rows.front()); });
    addRowButton(tr("Remove"), Qt::Key_Delete, [this](const Rows& rows) { remove(rows); });
    addButton(tr("Import…"), [this] {
        chooseFile(this, tr("Import a Domain Lexicon"), {listFileType(), {tr("All files"), "*"}},
                   [this](const QString& path) { importFile(path); });
    });
    addButton(tr("Export…"), [this, tables] {
        chooseNewFile(
            this, tr("Export the Domain Lexicon"), tr("domain-lexicon"), tables,
            [this](const QString& path) { exportTable(this, domainTable(m_editor.domain()), path); });
    });

    connect(&view(), &TableView::rowActivated, this, edit);
    connect(&view(), &TableView::rowChosen, this, [this, &context](int row) {
        const QString word = semantics::shownSpelling(m_editor.domain().entries[row].word);
        if (!word.isEmpty()) {
            context.showEvidence(word, criteria::WithWord{word});
        }
    });
    connect(&editor, &DomainEditor::domainChanged, this, &DomainCard::showEntries);
    connect(m_import, &Background::failed, this,
            [this](const QString& message) { showFailure(this, tr("Nothing was imported."), message); });
}

void DomainCard::showEntries()
{
    const semantics::DomainLexicon& domain = m_editor.domain();
    replaceTable(domainTable(domain), entryWordColumn);
    setNote(domain.entries.empty() ? QString() : formatCount(std::ssize(domain.entries)));
    if (domain.entries.empty()) {
        showNotice(
            {"lexicon", tr("No entries yet"),
             tr("Tell Syntagma what the words of your field mean: new senses, aliases and code prefixes. "
                "Coverage lists the words that WordNet lacks."),
             tr("Add an Entry…"), [this] {
                 EntryDialog::ask(m_editor, {}, this);
             }});
    } else {
        showContent();
    }
}

void DomainCard::remove(const Rows& rows)
{
    std::vector<semantics::DomainEntry> entries;
    for (const int row : rows) {
        entries.push_back(m_editor.domain().entries[row]);
    }
    try {
        m_editor.perform(tr("Remove %1").arg(subjectOfEdit(entries)),
                         changeRemoving(m_editor.domain(), entries));
    } catch (const Error& error) {
        showFailure(this, tr("Nothing was removed."), error.message());
    }
}

void DomainCard::importFile(const QString& path)
{
    m_import->run(
        [domain = m_editor.domain(), path](Progress&) { return changeImporting(domain, path); },
        [this, path, before = m_editor.domain().fingerprint()](const semantics::DomainChange& change) {
            if (before != m_editor.domain().fingerprint()) {
                importFile(path);
            } else if (change.isEmpty()) {
                setNote(tr("the file has nothing new"));
            } else {
                m_editor.perform(tr("Import %1").arg(subjectOfEdit(change.added)), change);
            }
        });
}

} // namespace syntagma::ui
