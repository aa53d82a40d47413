#include "ui/dialogs/option_forms.h"

#include "engine/core/language.h"
#include "engine/syntax/model_folder.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/list_file_type.h"
#include "ui/widgets/path_field.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace syntagma::ui {
namespace {

template <typename Choice>
void addChoice(QComboBox* box, const QString& title, Choice choice)
{
    box->addItem(title, static_cast<int>(choice));
}

template <typename Choice>
Choice choiceOf(const QComboBox* box)
{
    return static_cast<Choice>(box->currentData().toInt());
}

template <typename Choice>
void setChoice(QComboBox* box, Choice choice)
{
    box->setCurrentIndex(std::max(box->findData(static_cast<int>(choice)), 0));
}

/// Lets the user type what the list lacks.
void allowTyping(QComboBox* box, const QString& whenEmpty)
{
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->lineEdit()->setPlaceholderText(whenEmpty);
}

void addField(QFormLayout* form, const QString& label, QWidget* field, const QString& explanation = {})
{
    form->addRow(label, field);
    field->setAccessibleName(QString(label).remove('&'));
    field->setToolTip(plainToolTip(explanation));
    if (auto* box = qobject_cast<QComboBox*>(field)) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    }
}

} // namespace

QComboBox* makeLanguageBox()
{
    auto* box = new QComboBox;
    for (int language = QLocale::C + 1; language <= QLocale::LastLanguage; ++language) {
        const QString code = QLocale::languageToCode(QLocale::Language(language), QLocale::ISO639Part1);
        if (!code.isEmpty()) {
            box->addItem(languageName(code), code);
        }
    }
    box->model()->sort(0);
    box->addItem(QObject::tr("Other"), "und");
    box->setCurrentIndex(box->findData(AnalysisOptions().language));
    return box;
}

ReadingForm::ReadingForm(QWidget* parent)
    : QWidget(parent),
      m_form(new QFormLayout(this)),
      m_format(new QComboBox),
      m_encoding(new QComboBox),
      m_documents(new QComboBox),
      m_sentences(new QComboBox),
      m_textColumn(new QComboBox),
      m_idColumn(new QComboBox)
{
    for (const Format format : allFormats) {
        addChoice(m_format, formatTitle(format), format);
    }
    m_encoding->addItems({"", "UTF-8", "UTF-16", "windows-1252", "windows-1250", "windows-1251",
                          "ISO-8859-15", "macintosh", "KOI8-R", "Shift_JIS", "GB18030", "Big5", "EUC-KR"});
    allowTyping(m_encoding, tr("Detect"));
    addChoice(m_documents, tr("One a file"), DocumentBreaks::File);
    addChoice(m_documents, tr("One a line"), DocumentBreaks::Line);
    addChoice(m_documents, tr("Between blank lines"), DocumentBreaks::BlankLine);
    addChoice(m_sentences, tr("Detect"), SentenceBreaks::Automatic);
    addChoice(m_sentences, tr("One a line"), SentenceBreaks::EachLine);
    allowTyping(m_textColumn, tr("By the header"));
    allowTyping(m_idColumn, tr("By the header"));

    addField(m_form, tr("&Format"), m_format);
    addField(m_form, tr("&Encoding"), m_encoding, tr("Choose one if accents look wrong in the preview."));
    addField(m_form, tr("&Documents"), m_documents, tr("What makes one document of plain or tagged text."));
    addField(m_form, tr("&Sentences"), m_sentences);
    addField(m_form, tr("&Text column"), m_textColumn,
             tr("Several are separated by commas. The other columns become metadata."));
    addField(m_form, tr("Id col&umn"), m_idColumn, tr("It gives the documents their names."));
    setColumns({});
    for (QComboBox* box : findChildren<QComboBox*>()) {
        connect(box, &QComboBox::currentTextChanged, this, &ReadingForm::changed);
    }
}

ReadOptions ReadingForm::options() const
{
    return {.format = choiceOf<Format>(m_format),
            .encoding = m_encoding->currentText().trimmed(),
            .documents = choiceOf<DocumentBreaks>(m_documents),
            .sentences = choiceOf<SentenceBreaks>(m_sentences),
            .textColumn = m_textColumn->currentText().trimmed(),
            .idColumn = m_idColumn->currentText().trimmed()};
}

void ReadingForm::setOptions(const ReadOptions& options)
{
    setChoice(m_format, options.format);
    m_encoding->setCurrentText(options.encoding);
    setChoice(m_documents, options.documents);
    setChoice(m_sentences, options.sentences);
    m_textColumn->setCurrentText(options.textColumn);
    m_idColumn->setCurrentText(options.idColumn);
}

void ReadingForm::setColumns(const QStringList& columns)
{
    for (QComboBox* box : {m_textColumn, m_idColumn}) {
        const QString typed = box->currentText();
        m_form->setRowVisible(box, !columns.isEmpty() || !typed.isEmpty());
        if (box->property("columns") != columns) {
            const QSignalBlocker unchanged(box);
            box->setProperty("columns", columns);
            box->clear();
            box->addItems(QStringList(QString()) + columns);
            box->setCurrentText(typed);
        }
    }
}

AnalysisForm::AnalysisForm(QWidget* parent)
    : QWidget(parent),
      m_form(new QFormLayout(this)),
      m_language(makeLanguageBox()),
      m_parser(new QComboBox),
      m_budget(new QSpinBox),
      m_policy(new QComboBox),
      m_models(PathField::forFolder(tr("Model folder"), tr("Optional"))),
      m_lemmas(PathField::forFile(tr("Lemma list"), tr("None"), listFileType())),
      m_grammar(PathField::forFile(tr("Grammar"), tr("Built in"), {tr("TTP grammars"), "ttp"})),
      m_noModel(wrappingLabel(tr("No model ships for this language. Without one, the text gets sentences, "
                                 "words and lemmas, but no trees."),
                              TextRole::Muted))
{
    const AnalysisOptions defaults;
    addChoice(m_parser, tr("Dependency (most accurate)"), ParserChoice::Dependency);
    addChoice(m_parser, tr("TTP (fastest)"), ParserChoice::Ttp);
    addChoice(m_parser, tr("None"), ParserChoice::None);
    m_budget->setRange(1, 100'000'000);
    m_budget->setStepType(QSpinBox::AdaptiveDecimalStepType);
    m_budget->setGroupSeparatorShown(true);
    m_budget->setSuffix(tr(" steps"));
    m_budget->setValue(defaults.budget.steps);
    addChoice(m_policy, tr("Halving"), ttp::BudgetPolicy::Halving);
    addChoice(m_policy, tr("By sentence"), ttp::BudgetPolicy::Sentence);
    addChoice(m_policy, tr("By nonterminal"), ttp::BudgetPolicy::Nonterminal);
    setChoice(m_policy, defaults.budget.policy);

    addField(m_form, tr("&Language"), m_language,
             tr("It is guessed from the text. English is tagged and parsed. Another language gets sentences, "
                "words "
                "and lemmas, and with a model folder tags and trees too."));
    addField(m_form, tr("&Parser"), m_parser, tr("Without parses there are no pairs and no word sketches."));
    addField(m_form, tr("&Budget"), m_budget,
             tr("The work that the parser may spend before it skips ahead."));
    addField(m_form, tr("P&olicy"), m_policy,
             tr("Halving resumes after each time-out with half the budget. By sentence ends quickly after "
                "the first. "
                "By nonterminal gives each constituent its own budget."));
    addField(m_form, tr("&Grammar"), m_grammar);
    addField(m_form, tr("&Model folder"), m_models, tr("One made by Corpus ▸ Train a Model."));
    addField(
        m_form, tr("Lemm&a list"), m_lemmas,
        tr("A form and its lemma on each line. Without one, a language that has no model gets its lemmas "
           "from the system's Hunspell dictionary, or else stems."));
    m_form->addRow(m_noModel);
    showWhatApplies();
    connect(m_language, &QComboBox::activated, this, [this] { m_isLanguageChosen = true; });
    connect(m_models, &PathField::changed, this, &AnalysisForm::showWhatApplies);
    connect(m_language, &QComboBox::currentIndexChanged, this, &AnalysisForm::showWhatApplies);
    connect(m_parser, &QComboBox::currentIndexChanged, this, &AnalysisForm::showWhatApplies);
}

AnalysisOptions AnalysisForm::options() const
{
    AnalysisOptions options = m_stored;
    options.language = m_language->isEnabled() ? m_language->currentData().toString() : m_stored.language;
    options.parser = choiceOf<ParserChoice>(m_parser);
    options.budget = {.steps = m_budget->value(), .policy = choiceOf<ttp::BudgetPolicy>(m_policy)};
    options.modelFolder = m_models->path();
    options.grammarFile = m_grammar->path();
    options.lemmaFile = m_lemmas->path();
    return options;
}

void AnalysisForm::setOptions(const AnalysisOptions& options)
{
    setStoredOptions(options);
    m_language->setEnabled(true);
    m_isLanguageChosen = true;
    setChoice(m_parser, options.parser);
    m_budget->setValue(options.budget.steps);
    setChoice(m_policy, options.budget.policy);
}

void AnalysisForm::setStoredOptions(const AnalysisOptions& options)
{
    m_stored = options;
    m_language->setEnabled(false);
    const int known = m_language->findData(baseLanguage(options.language));
    m_language->setCurrentIndex(known < 0 ? m_language->count() - 1 : known);
    m_models->setPath(options.modelFolder);
    m_grammar->setPath(options.grammarFile);
    m_lemmas->setPath(options.lemmaFile);
}

void AnalysisForm::suggestLanguage(const QString& code)
{
    if (const int index = m_language->findData(code); index >= 0 && !m_isLanguageChosen) {
        m_language->setCurrentIndex(index);
    }
}

void AnalysisForm::showWhatApplies()
{
    const AnalysisOptions chosen = options();
    const bool english = isEnglish(chosen.language);
    const bool hasModel = english || !chosen.modelFolder.isEmpty() || installedModelFolder(chosen.language);
    m_form->setRowVisible(m_parser, hasModel);
    m_form->setRowVisible(m_noModel, !hasModel);
    for (QWidget* field : std::initializer_list<QWidget*>{m_budget, m_policy, m_grammar}) {
        m_form->setRowVisible(field, english && chosen.parser == ParserChoice::Ttp);
    }
}

} // namespace syntagma::ui
