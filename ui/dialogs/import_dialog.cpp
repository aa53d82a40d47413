#include "ui/dialogs/import_dialog.h"

#include "ui/dialogs/import_preview.h"
#include "ui/dialogs/option_forms.h"
#include "ui/theme/icons.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/path_field.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QStandardPaths>
#include <QToolButton>

namespace syntagma::ui {
namespace {

/// That of the one file or folder, or of the folder that holds several.
QString nameOf(const QStringList& inputs)
{
    const QFileInfo first(QDir::cleanPath(inputs.front()));
    const QString name = inputs.size() > 1 ? first.dir().dirName() : first.baseName();
    return name.isEmpty() ? QStringLiteral("main") : name;
}

/// The name, or the first of "name-2", "name-3" and so on that is free.
QString freeName(const QString& name, const std::function<bool(const QString&)>& isTaken)
{
    QString free = name;
    for (int number = 2; isTaken(free); ++number) {
        free = name + '-' + QString::number(number);
    }
    return free;
}

QStringList corpusNames(const QString& project)
{
    QStringList names;
    for (const CorpusInfo& corpus : Project(project).corpora()) {
        names << corpus.name;
    }
    return names;
}

PathField* makeProjectField()
{
    return new PathField(ImportDialog::tr("Project file"), {}, [](QWidget* parent, PathReceiver receive) {
        chooseFileToExtend(parent, ImportDialog::tr("A New or Existing Project"), projectFileType(),
                           std::move(receive));
    });
}

} // namespace

FileType projectFileType()
{
    return {ImportDialog::tr("Syntagma projects"), "syntagma"};
}

ImportDialog::ImportDialog(const QStringList& inputs, const QString& project, QWidget* parent)
    : QDialog(parent),
      m_preview(new ImportPreview),
      m_reading(new ReadingForm),
      m_analysis(new AnalysisForm),
      m_corpus(new QLineEdit),
      m_project(makeProjectField()),
      m_replaces(new QCheckBox(tr("Repla&ce the documents that came from these files"))),
      m_dropsCorrections(new QCheckBox(tr("Drop corrections &whose sentences are gone"))),
      m_verdict(new Label({}, TextRole::Muted))
{
    setWindowTitle(tr("Import"));
    m_preview->addControl(makeAddButton());
    auto* top = new QHBoxLayout;
    top->addWidget(m_preview, 1);
    top->addWidget(makeOptions());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(cardSpacing, cardSpacing, cardSpacing, cardSpacing);
    layout->setSpacing(cardSpacing);
    layout->addLayout(top, 1);
    layout->addLayout(makeFooter());
    m_import->setDefault(true);
    resize(1040, 660);

    connect(m_reading, &ReadingForm::changed, this, &ImportDialog::updatePreview);
    connect(m_project, &PathField::changed, this, &ImportDialog::inspectDestination);
    connect(m_corpus, &QLineEdit::textChanged, this, &ImportDialog::judge);
    connect(m_replaces, &QCheckBox::toggled, this, &ImportDialog::judge);
    connect(&m_previewing, &Background::failed, this, [this](const QString& message) {
        m_preview->showFailure(message);
        m_hasText = false;
        judge();
    });
    connect(&m_inspecting, &Background::failed, this, [this](const QString& message) {
        m_verdict->setForegroundRole(QPalette::BrightText);
        m_verdict->setText(message);
    });
    judge();
    addInputs(inputs);
    suggestDestination(project);
    m_corpus->setFocus();
}

void ImportDialog::setCorpus(const QString& name)
{
    m_corpus->setText(name);
    m_corpus->setModified(true);
}

void ImportDialog::repeat(const ImportRequest& earlier)
{
    setWindowTitle(tr("Read Again"));
    setCorpus(earlier.corpus);
    m_reading->setOptions(earlier.readOptions());
    m_analysis->setOptions(earlier.analysis);
    m_replaces->setChecked(true);
}

QWidget* ImportDialog::makeOptions()
{
    auto* options = new QWidget;
    auto* cards = new QVBoxLayout(options);
    cards->setContentsMargins({});
    cards->setSpacing(cardSpacing);
    cards->addWidget(new Card(tr("Reading"), m_reading), 1);
    cards->addWidget(new Card(tr("Analysis"), m_analysis), 1);
    options->setFixedWidth(fontMetrics().height() * 21);
    return options;
}

QLayout* ImportDialog::makeFooter()
{
    m_corpus->setAccessibleName(tr("Corpus name"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* footer = new QGridLayout;
    const auto addField = [footer](int column, const QString& text, QWidget* field, int stretch) {
        auto* label = new Label(text);
        label->setBuddy(field);
        footer->addWidget(label, 0, column);
        footer->addWidget(field, 0, column + 1);
        footer->setColumnStretch(column + 1, stretch);
    };
    addField(0, tr("Corpus &name"), m_corpus, 1);
    addField(2, tr("P&roject file"), m_project, 3);
    auto* replacing = new QHBoxLayout;
    replacing->setSpacing(cardSpacing);
    replacing->addWidget(m_replaces);
    replacing->addWidget(m_dropsCorrections, 1);
    m_dropsCorrections->setToolTip(
        plainToolTip(tr("Otherwise nothing is changed if a corrected sentence is not in the new text.")));
    footer->addLayout(replacing, 1, 0, 1, -1);
    auto* last = new QHBoxLayout;
    m_verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    last->addWidget(m_verdict, 1);
    last->addWidget(buttons);
    footer->addLayout(last, 2, 0, 1, -1);
    return footer;
}

QWidget* ImportDialog::makeAddButton()
{
    auto* button = new QToolButton;
    auto* menu = new QMenu(button);
    menu->addAction(tr("Add &Files…"), this, [this] {
        chooseFiles(this, tr("Add Files"), {}, [this](const QStringList& paths) { addInputs(paths); });
    });
    menu->addAction(tr("Add a F&older…"), this, [this] {
        chooseFolder(this, tr("Add a Folder"), [this](const QString& path) { addInputs({path}); });
    });
    button->setText(tr("Add"));
    button->setIcon(themedIcon("add"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, menu,
            [button, menu] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    return button;
}

ImportRequest ImportDialog::request() const
{
    ImportRequest request{.projectPath = m_project->path(),
                          .corpus = m_corpus->text().trimmed(),
                          .inputs = m_inputs,
                          .reading = m_reading->options(),
                          .analysis = m_analysis->options(),
                          .replaces = addsToCorpus() && m_replaces->isChecked(),
                          .dropsCorrections = m_dropsCorrections->isChecked()};
    request.analysis.sentenceBreaks = request.reading.sentences;
    return request;
}

void ImportDialog::addInputs(const QStringList& inputs)
{
    for (const QString& input : inputs) {
        m_inputs << QFileInfo(input).absoluteFilePath();
    }
    m_inputs.removeDuplicates();
    updatePreview();
}

void ImportDialog::updatePreview()
{
    const auto look = [inputs = m_inputs, options = m_reading->options()](Progress& progress) {
        InputPreview preview = previewInputs(inputs, options, progress);
        std::optional<QString> language = guessLanguage(preview);
        return std::pair(std::move(preview), std::move(language));
    };
    m_previewing.run(look, [this](std::pair<InputPreview, std::optional<QString>> found) {
        if (found.second) {
            m_analysis->suggestLanguage(*found.second);
        }
        showPreview(std::move(found.first));
    });
}

void ImportDialog::showPreview(InputPreview preview)
{
    QStringList columns;
    m_hasText = preview.fileCount > std::ssize(preview.files);
    for (const FilePreview& file : preview.files) {
        columns += file.columns;
        m_hasText = m_hasText || file.skipReason.isEmpty();
    }
    columns.removeDuplicates();
    m_reading->setColumns(columns);
    m_preview->setPreview(std::move(preview));
    judge();
}

void ImportDialog::suggestDestination(const QString& project)
{
    const auto suggest = [project, name = nameOf(m_inputs)](Progress&) {
        if (!project.isEmpty()) {
            const QStringList taken = corpusNames(project);
            return std::pair(project,
                             freeName(name, [&](const QString& free) { return taken.contains(free); }));
        }
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
        const auto pathOf = [&](const QString& free) {
            return folder.filePath(free + '.' + projectFileType().suffix);
        };
        return std::pair(
            pathOf(freeName(name, [&](const QString& free) { return QFileInfo::exists(pathOf(free)); })),
            name);
    };
    m_inspecting.run(suggest, [this](const std::pair<QString, QString>& suggestion) {
        if (!m_corpus->isModified()) {
            m_corpus->setText(suggestion.second);
            m_corpus->selectAll();
        }
        m_project->setPath(suggestion.first);
    });
}

void ImportDialog::inspectDestination()
{
    m_destination.reset();
    judge();
    const auto inspect = [path = m_project->path()](Progress&) {
        if (path.isEmpty()) {
            throw Error(tr("Choose a file for the project."));
        }
        return QFileInfo::exists(path) ? Destination{true, corpusNames(path)} : Destination();
    };
    m_inspecting.run(inspect, [this](Destination destination) {
        m_destination = std::move(destination);
        judge();
    });
}

bool ImportDialog::addsToCorpus() const
{
    return m_destination && m_destination->corpora.contains(m_corpus->text().trimmed());
}

void ImportDialog::judge()
{
    m_replaces->setVisible(addsToCorpus());
    m_dropsCorrections->setVisible(addsToCorpus() && m_replaces->isChecked());
    const QString corpus = m_corpus->text().trimmed();
    m_import->setEnabled(m_hasText && m_destination && !corpus.isEmpty());
    if (!m_destination) {
        return;
    }
    m_verdict->setForegroundRole(QPalette::PlaceholderText);
    if (corpus.isEmpty()) {
        m_verdict->setText(tr("Give the corpus a name."));
    } else if (!m_destination->exists) {
        m_verdict->setText(tr("Makes a new project. Your files are only read."));
    } else if (addsToCorpus() && m_replaces->isChecked()) {
        m_verdict->setText(
            tr("Your corrections, names, subcorpora and decisions in “%1” are kept.").arg(corpus));
    } else if (addsToCorpus()) {
        m_verdict->setText(tr("Adds the documents to the project's corpus “%1”.").arg(corpus));
    } else {
        m_verdict->setText(
            tr("Adds a new corpus to the project, beside: %1.").arg(m_destination->corpora.join(", ")));
    }
}

} // namespace syntagma::ui
