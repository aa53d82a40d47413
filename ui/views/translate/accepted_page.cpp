#include "ui/views/translate/accepted_page.h"

#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_export.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QPushButton>

namespace syntagma::ui {

class AcceptedPage::PairTable : public TableView {
public:
    PairTable() : TableView(AcceptedPage::tr("Accepted translations")) {}

    AcceptedPairs accepted;

protected:
    [[nodiscard]] QList<FileType> ownExportTypes() const override
    {
        return {{AcceptedPage::tr("TermBase eXchange, with all pairs"), "tbx"}};
    }

    void exportTo(const QString& path) override
    {
        if (path.endsWith(".tbx", Qt::CaseInsensitive)) {
            exportText(this, path, [all = accepted] { return bilingualTbx(all.pairs, all.from, all.to); });
        } else {
            TableView::exportTo(path);
        }
    }
};

AcceptedPage::AcceptedPage(QWidget* parent)
    : QWidget(parent),
      m_table(new PairTable),
      m_card(new Card(tr("Accepted translations"), m_table)),
      m_remove(new QPushButton(tr("Remove")))
{
    m_card->addControl(m_remove);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_card);
    setAccepted({});
    connect(m_table, &TableView::rowChosen, this, [this](int row) {
        m_row = row;
        m_remove->setEnabled(true);
    });
    connect(m_table, &TableView::rowActivated, this, [this](int row) {
        emit termActivated(QString::fromStdString(m_table->accepted.pairs[row].source));
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_remove->setEnabled(false);
        emit removalAsked(m_table->accepted.pairs[m_row]);
    });
}

void AcceptedPage::setAccepted(AcceptedPairs accepted)
{
    m_table->setTable(translationPairTable(accepted.pairs));
    m_table->selectRow(-1);
    m_remove->setEnabled(false);
    m_card->setNote(formatCount(std::ssize(accepted.pairs)));
    if (accepted.pairs.empty()) {
        m_card->showNotice(
            {"translate", tr("Nothing is accepted yet"),
             tr("Look up a word and accept a candidate. Accepted pairs join the seed, and export "
                "from here as CSV or TBX.")});
    } else {
        m_card->showContent();
    }
    m_table->accepted = std::move(accepted);
}

} // namespace syntagma::ui
