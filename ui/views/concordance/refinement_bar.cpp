#include "ui/views/concordance/refinement_bar.h"

#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace syntagma::ui {
namespace {

QSpinBox* numberBox(const QString& name, int lowest, int highest, int value)
{
    auto* box = new QSpinBox;
    box->setAccessibleName(name);
    box->setRange(lowest, highest);
    box->setValue(value);
    return box;
}

/// A form that closes at a click elsewhere.
void popUp(QFormLayout* form, QWidget& below, const QString& button, QWidget& focus,
           std::function<void()> accept)
{
    auto* dialog = new QDialog(&below, Qt::Popup);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    frame->setLayout(form);
    auto* apply = new QPushButton(button);
    form->addRow(QString(), apply);
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins({});
    layout->addWidget(frame);
    apply->setDefault(true);
    QObject::connect(apply, &QPushButton::clicked, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, &below, std::move(accept));
    dialog->adjustSize();
    dialog->move(below.mapToGlobal(below.rect().bottomRight()) - QPoint(dialog->width(), 0));
    dialog->show();
    focus.setFocus();
}

QString offsetText(int offset)
{
    if (offset == 0) {
        return RefinementBar::tr("match");
    }
    return (offset < 0 ? RefinementBar::tr("L%1") : RefinementBar::tr("R%1")).arg(std::abs(offset));
}

QComboBox* offsetBox(const QString& name, int present)
{
    constexpr int reach = 20;
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    for (int offset = -reach; offset <= reach; ++offset) {
        const query::HitKey::Source source =
            offset == 0 ? query::HitKey::Source::Match : query::HitKey::Source::Context;
        box->addItem(query::titleOf({source, offset}), offset);
    }
    box->setCurrentIndex(box->findData(present));
    return box;
}

} // namespace

QString choiceText(const query::Choice& choice)
{
    return RefinementBar::tr("%1 is “%2”").arg(titleOf(choice.key), choice.value);
}

RefinementBar::RefinementBar(QWidget* parent) : QWidget(parent), m_chips(new QHBoxLayout)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_chips);
    layout->addStretch();
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); // Many chips must not widen the window.
    hide();
}

void RefinementBar::setRefinement(const query::Refinement& refinement)
{
    m_refinement = refinement;
    while (const std::unique_ptr<QLayoutItem> item{m_chips->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const query::ContextFilter& filter : refinement.filters) {
        query::Refinement without = refinement;
        std::erase(without.filters, filter);
        const QString pattern = filter.excludes ? tr("without “%1”, %2 to %3") : tr("with “%1”, %2 to %3");
        addChip(pattern.arg(filter.query, offsetText(filter.from), offsetText(filter.to)), without);
    }
    if (refinement.sample) {
        query::Refinement without = refinement;
        without.sample.reset();
        addChip(tr("sample of %1, seed %2")
                    .arg(formatCount(refinement.sample->size))
                    .arg(refinement.sample->seed),
                without);
    }
    for (const query::Choice& choice : refinement.choices) {
        query::Refinement without = refinement;
        std::erase(without.choices, choice);
        addChip(choiceText(choice), without);
    }
    setVisible(m_chips->count() > 0);
}

void RefinementBar::addChip(const QString& text, query::Refinement without)
{
    constexpr int widestChip = 260;
    auto* chip = new QPushButton(withoutMnemonic(elided(text, fontMetrics(), widestChip)) + u"  ×"_qs);
    chip->setAccessibleName(tr("Remove: %1").arg(text));
    chip->setToolTip(plainToolTip(chip->accessibleName()));
    connect(chip, &QPushButton::clicked, this,
            [this, without = std::move(without)] { emit refined(without); });
    m_chips->addWidget(chip);
}

void RefinementBar::askForFilter(QWidget& below, const QString& text)
{
    constexpr int queryWidth = 240;
    const query::ContextFilter usual;
    auto* kind = new QComboBox;
    kind->setAccessibleName(tr("Kind of filter"));
    kind->addItems({tr("that have"), tr("that do not have")});
    auto* edit = new QLineEdit(text);
    edit->setAccessibleName(tr("Query of the filter"));
    edit->setPlaceholderText(tr("A word, a phrase or CQL"));
    edit->setMinimumWidth(queryWidth);
    QComboBox* from = offsetBox(tr("From"), usual.from);
    QComboBox* to = offsetBox(tr("To"), usual.to);
    auto* form = new QFormLayout;
    form->addRow(tr("&Keep lines"), kind);
    form->addRow(tr("&Query"), edit);
    form->addRow(tr("Fro&m"), from);
    form->addRow(tr("&To"), to);
    popUp(form, below, tr("Apply Filter"), *edit, [=, this] {
        const auto [first, last] = std::minmax({from->currentData().toInt(), to->currentData().toInt()});
        query::Refinement refinement = m_refinement;
        refinement.filters.push_back({edit->text().trimmed(), kind->currentIndex() == 1, first, last});
        if (!refinement.filters.back().query.isEmpty()) {
            emit refined(refinement);
        }
    });
}

void RefinementBar::askForSample(QWidget& below)
{
    constexpr int usualSize = 100;
    constexpr int largest = std::numeric_limits<int>::max();
    const query::Sample present = m_refinement.sample.value_or(query::Sample{.size = usualSize});
    QSpinBox* size = numberBox(tr("Lines"), 1, largest, present.size);
    QSpinBox* seed = numberBox(tr("Seed"), 0, largest, present.seed);
    seed->setToolTip(plainToolTip(tr("The same seed draws the same lines again, on any machine.")));
    auto* form = new QFormLayout;
    form->addRow(tr("&Lines"), size);
    form->addRow(tr("&Seed", "of a random sample"), seed);
    size->selectAll();
    popUp(form, below, tr("Draw Sample"), *size, [=, this] {
        query::Refinement refinement = m_refinement;
        refinement.sample = {size->value(), seed->value()};
        emit refined(refinement);
    });
}

} // namespace syntagma::ui
