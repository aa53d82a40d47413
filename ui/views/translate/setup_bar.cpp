#include "ui/views/translate/setup_bar.h"

#include "engine/project/corpus_name.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QSettings>
#include <QSpinBox>

namespace syntagma::ui {
namespace {

constexpr int languageRole = Qt::UserRole + 1;

void addLabelled(QHBoxLayout* row, const QString& title, QWidget* field, int stretch = 0)
{
    auto* label = new Label(title, TextRole::Muted);
    label->setBuddy(field);
    field->setAccessibleName(QString(title).remove('&'));
    row->addWidget(label);
    row->addWidget(field, stretch);
    row->addSpacing(8);
}

} // namespace

TranslationSetupBar::TranslationSetupBar(ViewContext& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_target(new QComboBox),
      m_seed(new QComboBox),
      m_method(new QComboBox),
      m_window(new QSpinBox),
      m_keepsOrder(new QCheckBox(tr("Word &order"))),
      m_association(new QComboBox),
      m_similarity(new QComboBox),
      m_rappRow(makeRappRow())
{
    for (const CorpusInfo& corpus : context.corpora()) {
        if (corpus.name != CorpusName::split(context.place().corpus).corpus) {
            // Corpora of another language come first.
            const int index = corpus.language == context.corpus()->language ? m_target->count() : 0;
            m_target->insertItem(index, tr("%1: %2").arg(corpus.name, languageTitle(corpus.language)),
                                 corpus.name);
            m_target->setItemData(index, corpus.language, languageRole);
        }
    }
    m_target->setCurrentIndex(0);
    m_seed->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_seed->setToolTip(
        plainToolTip(tr("A dictionary to start from: TSV, CSV, Ding or FreeDict, in either direction.")));
    m_method->addItems({tr("Best"), tr("Rapp 1999")});
    offerSeeds();
    m_rappRow->hide();

    auto* row = new QHBoxLayout;
    addLabelled(row, tr("&Into"), m_target);
    addLabelled(row, tr("&Seed"), m_seed, 1);
    addLabelled(row, tr("&Method"), m_method);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(m_rappRow);

    connect(m_target, &QComboBox::currentIndexChanged, this, &TranslationSetupBar::offerSeeds);
    connect(m_seed, &QComboBox::activated, this, &TranslationSetupBar::takeSeedChoice);
    connect(m_method, &QComboBox::currentIndexChanged, this,
            [this] { m_rappRow->setVisible(setup().method == TranslationMethod::Rapp); });
    for (QComboBox* box : {m_target, m_method, m_association, m_similarity}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TranslationSetupBar::changed);
    }
    connect(m_window, &QSpinBox::valueChanged, this, &TranslationSetupBar::changed);
    connect(m_keepsOrder, &QCheckBox::toggled, this, &TranslationSetupBar::changed);
}

QWidget* TranslationSetupBar::makeRappRow()
{
    const translation::RappOptions usual;
    m_window->setRange(1, translation::RappOptions::widestWindow);
    m_window->setValue(usual.window);
    m_keepsOrder->setChecked(usual.keepsOrder);
    // Both in the order of their enumerations.
    m_association->addItems(
        {tr("Log-likelihood"), tr("Count"), tr("Conditional probability"), tr("Mutual information")});
    m_similarity->addItems({tr("City-block"), tr("Cosine"), tr("Jaccard"), tr("Binary Jaccard"), tr("Dice"),
                            tr("Euclidean"), tr("Scalar product")});
    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    addLabelled(row, tr("Wi&ndow"), m_window);
    addLabelled(row, tr("&Association"), m_association);
    addLabelled(row, tr("Simi&larity"), m_similarity);
    row->addWidget(m_keepsOrder);
    row->addStretch();
    return widget;
}

TranslationSetup TranslationSetupBar::setup() const
{
    return {.from = m_context.place().corpus,
            .to = m_target->currentData().toString(),
            .seedFile = m_seedFile,
            .method = static_cast<TranslationMethod>(m_method->currentIndex()),
            .rapp = {.window = m_window->value(),
                     .keepsOrder = m_keepsOrder->isChecked(),
                     .association = static_cast<translation::Association>(m_association->currentIndex()),
                     .similarity = static_cast<translation::VectorSimilarity>(m_similarity->currentIndex())}};
}

QVariantMap TranslationSetupBar::choices() const
{
    return {{"into", m_target->currentData()},           {"seed", m_seedFile},
            {"method", m_method->currentIndex()},        {"window", m_window->value()},
            {"order", m_keepsOrder->isChecked()},        {"association", m_association->currentIndex()},
            {"similarity", m_similarity->currentIndex()}};
}

void TranslationSetupBar::takeChoices(const QVariantMap& choices)
{
    const QSignalBlocker quiet(this);
    m_target->setCurrentIndex(std::max(0, m_target->findData(choices["into"])));
    chooseSeed(choices["seed"].toString());
    m_method->setCurrentIndex(choices["method"].toInt());
    m_window->setValue(choices["window"].toInt());
    m_keepsOrder->setChecked(choices["order"].toBool());
    m_association->setCurrentIndex(choices["association"].toInt());
    m_similarity->setCurrentIndex(choices["similarity"].toInt());
}

QString TranslationSetupBar::seedSetting() const
{
    return QStringLiteral("translate/seed-%1-%2")
        .arg(m_context.corpus()->language, m_target->currentData(languageRole).toString());
}

void TranslationSetupBar::offerSeeds()
{
    m_seed->clear();
    for (const auto& [path, title] : installedDictionaries(m_context.corpus()->language,
                                                           m_target->currentData(languageRole).toString())) {
        m_seed->addItem(title, path);
    }
    m_seed->addItem(tr("None: words that are spelled alike"), QString(""));
    m_seed->addItem(tr("A file…"));
    const QString last = QSettings().value(seedSetting()).toString();
    chooseSeed(QFileInfo::exists(last) ? last : m_seed->itemData(0).toString());
}

void TranslationSetupBar::chooseSeed(const QString& path)
{
    m_seedFile = path;
    if (m_seed->findData(path) < 0) {
        m_seed->insertItem(0, QFileInfo(path).fileName(), path);
    }
    m_seed->setCurrentIndex(m_seed->findData(path));
}

void TranslationSetupBar::takeSeedChoice()
{
    const auto take = [this](const QString& path) {
        chooseSeed(path);
        QSettings().setValue(seedSetting(), path);
        emit changed();
    };
    if (m_seed->currentData().isValid()) {
        take(m_seed->currentData().toString());
        return;
    }
    chooseSeed(m_seedFile);
    chooseFile(this, tr("Seed Dictionary"), {{tr("All files"), "*"}}, take);
}

} // namespace syntagma::ui
