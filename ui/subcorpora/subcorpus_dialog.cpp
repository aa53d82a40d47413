#include "ui/subcorpora/subcorpus_dialog.h"

#include "engine/project/corpus_name.h"
#include "ui/models/table_model.h"
#include "ui/state/subcorpus_list.h"
#include "ui/subcorpora/condition_row.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>

namespace syntagma::ui {

SubcorpusDialog::SubcorpusDialog(ViewContext& context, Subcorpus start, QWidget* parent)
    : QDialog(parent),
      m_context(context),
      m_corpus(CorpusName::split(context.place().corpus).corpus),
      m_start(std::move(start)),
      m_picked(m_start.picked),
      m_name(new QLineEdit(m_start.name)),
      m_conditionLines(new QVBoxLayout),
      m_add(new QPushButton(tr("&Add a Condition"))),
      m_unpick(new QPushButton(tr("&Unpick"))),
      m_documents(new TableView(tr("Documents of the subcorpus"))),
      m_card(new Card(tr("Documents"), m_documents)),
      m_verdict(new Label({}, TextRole::Warning))
{
    setWindowTitle(m_start.name.isEmpty() ? tr("New Subcorpus") : tr("Edit Subcorpus"));
    m_unpick->setToolTip(tr("Take the chosen rows out of the documents that were picked by hand"));
    m_card->addControl(m_unpick);
    m_unpick->setVisible(!m_picked.isEmpty());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_save = buttons->addButton(tr("&Save"), QDialogButtonBox::AcceptRole);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_verdict, 1);
    footer->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(cardSpacing);
    layout->addLayout(makeDefinition());
    layout->addWidget(m_card, 1);
    layout->addLayout(footer);
    m_save->setDefault(true);
    m_name->setFocus();
    resize(720, 560);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_name, &QLineEdit::textChanged, this, &SubcorpusDialog::judge);
    connect(m_add, &QPushButton::clicked, this, [this] { addCondition({}); });
    connect(m_unpick, &QPushButton::clicked, this, &SubcorpusDialog::unpickChosen);
    constexpr std::size_t mostOffered = 300;
    m_reading = context.engine().submit(
        Lane::LookUp, this,
        [corpus = m_corpus](Workspace& workspace, Progress& progress) {
            return metadataFields(*workspace.corpus(corpus), mostOffered, progress);
        },
        unpack(std::bind_front(&SubcorpusDialog::offerFields, this),
               std::bind_front(&SubcorpusDialog::showProblem, this)));
    judge();
}

QLayout* SubcorpusDialog::makeDefinition()
{
    m_name->setAccessibleName(tr("Subcorpus name"));
    auto* nameLabel = new Label(tr("&Name"));
    nameLabel->setBuddy(m_name);
    auto* nameRow = new QHBoxLayout;
    nameRow->addWidget(nameLabel);
    nameRow->addWidget(m_name, 1);
    m_add->setEnabled(false);
    m_conditionLines->setSpacing(cardSpacing / 2);
    const QString introduction =
        m_picked.isEmpty()
            ? tr("It has the documents of “%1” that meet every condition. To pick some by hand, choose rows "
                 "in Overview ▸ Documents.")
            : tr("It has the documents of “%1” that were picked by hand, and any that meet every condition.");
    auto* lines = new QVBoxLayout;
    lines->addLayout(nameRow);
    lines->addWidget(wrappingLabel(introduction.arg(m_corpus), TextRole::Muted));
    lines->addLayout(m_conditionLines);
    lines->addWidget(m_add, 0, Qt::AlignLeft);
    return lines;
}

Subcorpus SubcorpusDialog::subcorpus() const
{
    Subcorpus defined{.name = m_name->text().trimmed(), .picked = m_picked};
    for (const ConditionRow* row : m_conditions) {
        if (const std::optional<MetadataCondition> condition = row->condition()) {
            defined.conditions.push_back(*condition);
        }
    }
    if (defined.name.isEmpty()) {
        defined.name = defined.description().trimmed();
    }
    return defined;
}

void SubcorpusDialog::offerFields(std::vector<FieldValues> fields)
{
    m_fields = std::move(fields);
    m_add->setEnabled(true);
    for (const MetadataCondition& condition : m_start.conditions) {
        addCondition(condition);
    }
    if (m_conditions.isEmpty() && m_picked.isEmpty()) {
        // A field with few values, such as a year, divides a corpus better than a title does.
        const auto fewest = std::ranges::min_element(
            m_fields, {}, [](const FieldValues& field) { return field.values.size(); });
        addCondition(fewest == m_fields.end()
                         ? MetadataCondition{documentField, MetadataCondition::Test::Contains}
                         : MetadataCondition{fewest->field});
    }
    count();
}

void SubcorpusDialog::addCondition(const MetadataCondition& condition)
{
    auto* row = new ConditionRow(m_fields, condition, this);
    m_conditions.append(row);
    m_conditionLines->addWidget(row);
    QWidget* last = m_add->previousInFocusChain();
    for (QWidget* control : row->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (control->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(last, control), control);
        }
    }
    connect(row, &ConditionRow::changed, this, &SubcorpusDialog::count);
    connect(row, &ConditionRow::removalAsked, this, [this, row] {
        m_conditions.removeOne(row);
        row->deleteLater();
        count();
    });
}

void SubcorpusDialog::unpickChosen()
{
    const auto& rows = static_cast<const TableModel&>(*m_documents->grid().model());
    for (const int row : m_documents->grid().selectedRows()) {
        m_picked.remove(std::get<QString>(m_documents->table().rows[rows.sourceRow(row)].front()));
    }
    count();
}

SubcorpusDialog::Preview SubcorpusDialog::previewOf(const Corpus& corpus, const Subcorpus& subcorpus,
                                                    const Progress& progress)
{
    constexpr std::size_t mostShown = 2000;
    Preview preview{
        .whole = corpus.extent(),
        .documents = {
            .columns = {{"document", tr("Name")}, {"tokens", tr("Tokens")}, {"metadata", tr("Metadata")}}}};
    forEachDocument(corpus, progress, [&](const Document& document) {
        if (!subcorpus.includes(document.heading)) {
            return;
        }
        preview.size += {.documents = 1, .tokens = document.tokens};
        if (preview.documents.rows.size() < mostShown) {
            // The fields that decide come first.
            QStringList deciding;
            QStringList others;
            for (const auto& [name, value] : document.heading.metadata) {
                const bool decides = std::ranges::count(subcorpus.conditions, QString::fromStdString(name),
                                                        &MetadataCondition::field) > 0;
                (decides ? deciding : others).append(QString::fromStdString(value));
            }
            preview.documents.rows.push_back({QString::fromStdString(document.heading.name), document.tokens,
                                              (deciding + others).join(" · ")});
        }
    });
    return preview;
}

void SubcorpusDialog::count()
{
    m_counting = m_context.engine().submit(
        Lane::LookUp, this,
        [corpus = m_corpus, defined = subcorpus()](Workspace& workspace, Progress& progress) {
            return previewOf(*workspace.corpus(corpus), defined, progress);
        },
        unpack(std::bind_front(&SubcorpusDialog::showPreview, this),
               std::bind_front(&SubcorpusDialog::showProblem, this)));
    m_hasDocuments = false;
    judge();
}

void SubcorpusDialog::showPreview(Preview preview)
{
    m_hasDocuments = preview.size.documents > 0;
    QString note = tr("%1 of %2, with %3 of %4 tokens")
                       .arg(formatCount(preview.size.documents), formatCount(preview.whole.documents),
                            formatCount(preview.size.tokens), formatCount(preview.whole.tokens));
    if (const auto shown = std::ssize(preview.documents.rows); shown < preview.size.documents) {
        note += tr("; the first %1 are listed").arg(formatCount(shown));
    }
    m_card->setNote(note);
    m_documents->setTable(std::move(preview.documents));
    if (m_hasDocuments) {
        m_card->showContent();
    } else {
        m_card->showNotice({.icon = "filter",
                            .advice = subcorpus().conditions.empty()
                                          ? tr("Give a condition a value to see its documents.")
                                          : tr("No document meets these conditions.")});
    }
    judge();
}

void SubcorpusDialog::showProblem(const QString& message)
{
    m_card->showNotice({.icon = "warning", .advice = message});
}

void SubcorpusDialog::judge()
{
    const Subcorpus defined = subcorpus();
    const std::vector<Subcorpus> others = m_context.subcorpora().of(m_corpus);
    QString objection;
    if (defined.name != m_start.name && std::ranges::count(others, defined.name, &Subcorpus::name) > 0) {
        objection = tr("Another subcorpus has that name.");
    } else if (defined.name.contains(CorpusName::separator)) {
        objection = tr("A name cannot hold the sign %1.").arg(CorpusName::separator);
    }
    m_name->setPlaceholderText(defined.description());
    m_verdict->setText(objection);
    m_save->setEnabled(m_hasDocuments && objection.isEmpty());
}

} // namespace syntagma::ui
