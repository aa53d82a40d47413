#include "ui/views/translate/word_list_page.h"

#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/list_file_type.h"
#include "ui/widgets/path_field.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QSpinBox>

namespace syntagma::ui {
namespace {

enum ListColumn { SourceColumn, RankColumn, ListedScoreColumn = 3 };

} // namespace

WordListPage::WordListPage(QWidget* parent)
    : QWidget(parent),
      m_file(
          PathField::forFile(tr("Word list"), tr("A file with a word or term on each line"), listFileType())),
      m_top(new QSpinBox),
      m_failures(new Label({}, TextRole::Warning)),
      m_table(new TableView(tr("Translations"))),
      m_card(new Card(tr("Translations"), m_table))
{
    m_top->setAccessibleName(tr("Candidates for each word"));
    m_top->setRange(1, translation::TranslationOptions::usualTop);
    m_top->setPrefix(tr("Up to rank "));
    m_card->addControl(m_top);
    m_card->setNote(tr("a double click shows the evidence"));
    m_failures->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_file);
    layout->addWidget(m_failures);
    layout->addWidget(m_card, 1);

    const auto limitRanks = [this] {
        m_table->setCondition([this](int row) {
            return std::get<std::int64_t>(m_table->table().rows[row][RankColumn]) <= m_top->value();
        });
    };
    limitRanks();
    connect(m_top, &QSpinBox::valueChanged, this, limitRanks);
    connect(m_file, &PathField::changed, this, &WordListPage::translate);
    connect(m_table, &TableView::rowActivated, this, [this](int row) {
        emit termActivated(std::get<QString>(m_table->table().rows[row][SourceColumn]));
    });
    connect(&m_work, &Background::failed, this, [this](const QString& message) {
        m_card->showNotice({"warning", tr("Nothing was translated"), message});
    });
}

void WordListPage::setTranslator(const LearnedTranslator& learned)
{
    m_learned = learned;
    translate();
}

void WordListPage::translate()
{
    m_failures->hide();
    if (!m_learned || !QFileInfo(m_file->path()).isFile()) {
        m_work.cancel();
        m_card->showNotice({"translate", tr("Translate a whole list"),
                            tr("Choose a file with a word or term on each line."), tr("Choose a List…"),
                            [this] {
                                chooseFile(this, tr("Word List"), {{tr("All files"), "*"}},
                                           [this](const QString& path) { m_file->setPath(path); });
                            }});
        return;
    }
    m_card->showNotice({"translate", tr("Translating…")});
    m_work.run(std::bind_front(translateList, *m_learned, m_file->path()),
               [this](TranslatedList list) { present(std::move(list)); });
}

void WordListPage::present(TranslatedList list)
{
    constexpr int mostListed = 20;
    m_table->setTable(std::move(list.candidates), ListedScoreColumn);
    m_card->showContent();
    m_failures->setVisible(!list.failures.isEmpty());
    m_failures->setText(tr("%1 left out: %2").arg(formatCount(list.failures.size()), list.failures.value(0)));
    m_failures->setToolTip(plainToolTip(list.failures.mid(0, mostListed).join('\n')));
}

} // namespace syntagma::ui
