#include "ui/dialogs/model_dialogs.h"

#include "ui/dialogs/option_forms.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/path_field.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace syntagma::ui {
namespace {

FileType treebankType()
{
    return {QObject::tr("CoNLL-U treebanks"), "conllu*"};
}

/// An introduction, a form, and a button that starts out disabled.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget* parent, const QString& title, const QString& introduction, const QString& verb)
        : QDialog(parent), m_form(new QFormLayout)
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(title);
        setMinimumWidth(560);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_proceed = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
        m_proceed->setEnabled(false);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->setSpacing(cardSpacing);
        layout->addWidget(wrappingLabel(introduction, TextRole::Muted));
        layout->addLayout(m_form);
        layout->addWidget(buttons);
        m_proceed->setDefault(true);
    }

    [[nodiscard]] QFormLayout& form() const { return *m_form; }
    void setComplete(bool complete) { m_proceed->setEnabled(complete); }

private:
    QFormLayout* m_form;
    QPushButton* m_proceed;
};

/// The list with buttons that add to it and remove from it.
QLayout* treebankEditor(QListWidget* list)
{
    auto* add = new QPushButton(QObject::tr("&Add…"));
    auto* remove = new QPushButton(QObject::tr("&Remove"));
    list->setAccessibleName(QObject::tr("Treebanks"));
    list->setMaximumHeight(110);
    QObject::connect(add, &QPushButton::clicked, list, [list] {
        chooseFiles(list, QObject::tr("Treebanks"), {treebankType(), {QObject::tr("All files"), "*"}},
                    [list](const QStringList& paths) { list->addItems(paths); });
    });
    QObject::connect(remove, &QPushButton::clicked, list, [list] { delete list->currentItem(); });
    auto* buttons = new QVBoxLayout;
    for (QPushButton* button : {add, remove}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* row = new QHBoxLayout;
    row->addWidget(list);
    row->addLayout(buttons);
    return row;
}

} // namespace

void askForTraining(QWidget* parent, const std::function<void(const TrainingOptions&)>& train)
{
    auto* dialog = new FormDialog(
        parent, QObject::tr("Train a Model"),
        QObject::tr(
            "Learns a tagger, a lemmatizer and a parser from treebanks of any language or field, which takes "
            "some minutes. A model that is already in the folder is replaced."),
        QObject::tr("Train"));
    auto* treebanks = new QListWidget;
    PathField* folder =
        PathField::forFolder(QObject::tr("Model folder"), QObject::tr("Where the model is written"));
    PathField* grammar = PathField::forFile(QObject::tr("Grammar"), QObject::tr("Built in"),
                                            {QObject::tr("TTP grammars"), "ttp"});
    dialog->form().addRow(QObject::tr("Treebanks"), treebankEditor(treebanks));
    QComboBox* language = makeLanguageBox();
    language->setAccessibleName(QObject::tr("Language"));
    PathField* text =
        PathField::forFile(QObject::tr("Plain text"), QObject::tr("Optional: teaches which words are alike"),
                           {QObject::tr("Text"), "txt*"});
    dialog->form().addRow(QObject::tr("&Language"), language);
    dialog->form().addRow(QObject::tr("&Plain text"), text);
    dialog->form().addRow(QObject::tr("&Model folder"), folder);
    dialog->form().addRow(QObject::tr("&Grammar"), grammar);

    const auto check = [=] {
        dialog->setComplete(treebanks->count() > 0 && !folder->path().isEmpty());
    };
    QObject::connect(treebanks->model(), &QAbstractItemModel::rowsInserted, dialog, check);
    QObject::connect(treebanks->model(), &QAbstractItemModel::rowsRemoved, dialog, check);
    QObject::connect(folder, &PathField::changed, dialog, check);
    QObject::connect(dialog, &QDialog::accepted, parent, [=] {
        TrainingOptions options{.modelFolder = folder->path(),
                                .grammarFile = grammar->path(),
                                .language = language->currentData().toString()};
        if (!text->path().isEmpty()) {
            options.texts << text->path();
        }
        for (int row = 0; row < treebanks->count(); ++row) {
            options.treebanks << treebanks->item(row)->text();
        }
        train(options);
    });
    dialog->open();
    treebanks->setFocus();
}

void askForReparse(QWidget* parent, const QString& corpus, const AnalysisOptions& stored,
                   const std::function<void(const AnalysisOptions&)>& reparse)
{
    auto* dialog = new FormDialog(
        parent, QObject::tr("Reparse"),
        QObject::tr(
            "Analyses “%1” anew. Its sentences and words stay as they are, and so do your corrections "
            "and all annotation that came with the text.")
            .arg(corpus),
        QObject::tr("Reparse"));
    auto* analysis = new AnalysisForm;
    analysis->setStoredOptions(stored);
    dialog->form().addRow(new Card(QObject::tr("Analysis"), analysis));
    dialog->setComplete(true);
    QObject::connect(dialog, &QDialog::accepted, parent, [=] { reparse(analysis->options()); });
    dialog->open();
}

void askForEvaluation(QWidget* parent,
                      const std::function<void(const QString&, const AnalysisOptions&)>& evaluate)
{
    auto* dialog =
        new FormDialog(parent, QObject::tr("Evaluate Against a Treebank"),
                       QObject::tr("Analyses the treebank's raw text, and scores the words, sentences, "
                                   "tags, lemmas and trees against its annotation."),
                       QObject::tr("Evaluate"));
    PathField* treebank =
        PathField::forFile(QObject::tr("Treebank"), QObject::tr("A CoNLL-U file"), treebankType());
    auto* analysis = new AnalysisForm;
    dialog->form().addRow(QObject::tr("&Treebank"), treebank);
    dialog->form().addRow(new Card(QObject::tr("Analysis"), analysis));
    QObject::connect(treebank, &PathField::changed, dialog,
                     [=] { dialog->setComplete(!treebank->path().isEmpty()); });
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [=] { evaluate(treebank->path(), analysis->options()); });
    dialog->open();
    treebank->setFocus();
}

} // namespace syntagma::ui
