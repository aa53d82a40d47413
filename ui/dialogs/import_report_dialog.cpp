#include "ui/dialogs/import_report_dialog.h"

#include "engine/core/language.h"
#include "ui/dialogs/import_preview.h"
#include "ui/dialogs/report_dialog.h"
#include "ui/widgets/card.h"
#include "ui/widgets/grid.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace syntagma::ui {
namespace {

/// Whether the remark is on that file, or on a sheet or a part of it.
bool concerns(const Problem& remark, const QString& file)
{
    return remark.file == file || remark.file.startsWith(file + u'[') || remark.file.startsWith(file + u'/');
}

QString withoutFolder(const QString& name, const QString& folder)
{
    return name.startsWith(folder) ? name.mid(folder.size()) : name;
}

QString folderOfFiles(const std::vector<FileReport>& files)
{
    QStringList names;
    std::ranges::transform(files, std::back_inserter(names), &FileReport::name);
    return commonFolder(names);
}

} // namespace

QString importSummary(const ImportReport& report)
{
    QStringList sentences{
        QObject::tr("Imported %1 with %2 into “%3”.")
            .arg(counted(report.documents, QObject::tr("%1 document"), QObject::tr("%1 documents")),
                 counted(report.sentences, QObject::tr("%1 sentence"), QObject::tr("%1 sentences")),
                 report.corpus.name)};
    if (report.replacedDocuments > 0) {
        sentences << counted(report.replacedDocuments, QObject::tr("%1 earlier document was replaced."),
                             QObject::tr("%1 earlier documents were replaced."));
    }
    if (report.problemCount > 0) {
        sentences << counted(report.problemCount, QObject::tr("%1 file or part of one was skipped."),
                             QObject::tr("%1 files or parts of them were skipped."));
    }
    return sentences.join(u' ');
}

ImportReport continuedReport(const ImportReport& earlier, ImportReport later)
{
    QHash<QString, FileReport> reread;
    for (const FileReport& file : later.files) {
        reread.insert(file.name, file);
    }
    const auto stillHolds = [&later](const Problem& remark) {
        const auto isConcerned = [&remark](const FileReport& file) {
            return concerns(remark, file.name) || remark.file == file.input;
        };
        return !remark.file.isEmpty() && std::ranges::none_of(later.files, isConcerned);
    };
    const auto carryOn = [&](const std::vector<Problem>& before, std::vector<Problem>& now,
                             std::int64_t& count) {
        for (const Problem& remark : before) {
            const auto isSame = [&remark](const Problem& other) {
                return other.file == remark.file && other.line == remark.line && other.cause == remark.cause;
            };
            if (stillHolds(remark) && std::ranges::none_of(now, isSame)) {
                now.push_back(remark);
                ++count;
            }
        }
    };
    carryOn(earlier.problems, later.problems, later.problemCount);
    carryOn(earlier.notes, later.notes, later.noteCount);
    std::vector<FileReport> files;
    for (const FileReport& file : earlier.files) {
        files.push_back(reread.contains(file.name) ? reread.take(file.name) : file);
    }
    std::ranges::copy_if(later.files, std::back_inserter(files),
                         [&reread](const FileReport& file) { return reread.contains(file.name); });
    later.files = std::move(files);
    return later;
}

ImportReportDialog::ImportReportDialog(const ImportReport& report, QWidget* parent)
    : QDialog(parent), m_files(report.files), m_fileTable(new TableView(tr("Imported files")))
{
    setObjectName("report");
    setWindowTitle(tr("Import Report"));
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(cardSpacing);
    layout->addWidget(
        wrappingLabel(importSummary(report) + u' ' +
                      tr("The language of the corpus is %1.").arg(languageTitle(report.corpus.language))));
    layout->addWidget(makeFiles(), 3);
    if (!report.problems.empty()) {
        layout->addWidget(makeRemarks(tr("Skipped"), report.problems, report.problemCount), 2);
    }
    if (!report.notes.empty()) {
        layout->addWidget(makeRemarks(tr("Notes"), report.notes, report.noteCount), 2);
    }
    layout->addWidget(makeButtons());
    const auto doubtful =
        std::ranges::find_if(m_files, [](const FileReport& file) { return file.problems + file.notes > 0; });
    if (!m_files.empty()) {
        chooseFile(doubtful == m_files.end() ? 0 : static_cast<int>(doubtful - m_files.begin()));
    }
    resize(980, report.problems.empty() && report.notes.empty() ? 460 : 680);
}

QWidget* ImportReportDialog::makeFiles()
{
    const QString folder = folderOfFiles(m_files);
    Table table = fileReportTable(m_files, formatTitle);
    for (Row& row : table.rows) {
        row.front() = withoutFolder(std::get<QString>(row.front()), folder);
    }
    m_fileTable->setTable(std::move(table));
    connect(m_fileTable, &TableView::rowChosen, this, &ImportReportDialog::chooseFile);
    connect(m_fileTable, &TableView::rowActivated, this, [this](int row) {
        chooseFile(row);
        rereadChosen();
    });
    auto* card = new Card(tr("Files"), m_fileTable);
    card->setNote(tr("Where a guess is wrong, choose the file and read it again."));
    return card;
}

QWidget* ImportReportDialog::makeRemarks(const QString& title, const std::vector<Problem>& remarks,
                                         std::int64_t total)
{
    constexpr int causeColumn = 2;
    const QString folder = folderOfFiles(m_files);
    std::vector<Problem> shown = remarks;
    for (Problem& remark : shown) {
        remark.file = withoutFolder(remark.file, folder);
    }
    auto* table = new TableView(title);
    table->grid().setMainColumn(causeColumn);
    table->setTable(problemTable(shown));
    connect(table, &TableView::rowChosen, this, [this, remarks](int row) {
        const auto file = std::ranges::find_if(
            m_files, [&](const FileReport& one) { return concerns(remarks[row], one.name); });
        if (file != m_files.end()) {
            chooseFile(static_cast<int>(file - m_files.begin()));
        }
    });
    return new Card(total > std::ssize(remarks)
                        ? QObject::tr("%1: the first %2 of %3")
                              .arg(title, formatCount(std::ssize(remarks)), formatCount(total))
                        : title,
                    table);
}

QWidget* ImportReportDialog::makeButtons()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_reread = buttons->addButton(tr("Read the &File Again…"), QDialogButtonBox::ActionRole);
    m_reread->setEnabled(false);
    QPushButton* all = buttons->addButton(tr("Read &All Again…"), QDialogButtonBox::ActionRole);
    for (QPushButton* button : {m_reread, all}) {
        button->setAutoDefault(false);
    }
    connect(m_reread, &QPushButton::clicked, this, &ImportReportDialog::rereadChosen);
    connect(all, &QPushButton::clicked, this, [this] { emit rereadingAsked({}); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    return buttons;
}

void ImportReportDialog::chooseFile(int row)
{
    m_chosen = m_files[row].input;
    m_reread->setEnabled(!m_chosen.isEmpty());
    m_fileTable->selectRow(row);
}

void ImportReportDialog::rereadChosen()
{
    if (!m_chosen.isEmpty()) {
        emit rereadingAsked(m_chosen);
    }
}

} // namespace syntagma::ui
