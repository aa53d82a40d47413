#include "ui/dialogs/import_preview.h"

#include "ui/theme/theme.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QLocale>
#include <QTextEdit>

#include <algorithm>

namespace syntagma::ui {
namespace {

bool isSkipped(const FilePreview& file)
{
    return !file.skipReason.isEmpty();
}

QString sizeText(std::int64_t bytes)
{
    return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
}

Table fileTable(const std::vector<FilePreview>& files)
{
    Table table{{{"file", ImportPreview::tr("File")},
                 {"reading", ImportPreview::tr("Read as")},
                 {"encoding", ImportPreview::tr("Encoding")},
                 {"bytes", ImportPreview::tr("Bytes")}},
                {}};
    QStringList names;
    std::ranges::transform(files, std::back_inserter(names), &FilePreview::name);
    const qsizetype folderLength = commonFolder(names).size();
    for (const FilePreview& file : files) {
        QString reading = formatTitle(file.format);
        if (isSkipped(file)) {
            reading = ImportPreview::tr("Skipped: %1").arg(file.skipReason);
        } else if (!file.problems.empty()) {
            reading = ImportPreview::tr("%1, with faults").arg(reading);
        }
        table.rows.push_back({file.name.mid(folderLength), reading, file.encoding, file.size});
    }
    return table;
}

void writeDocuments(QTextDocument& document, const FilePreview& file)
{
    constexpr std::size_t mostFaults = 5;
    constexpr int longestValue = 40;
    QTextCursor cursor(&document);
    const auto write = [&cursor](const QString& text, const QColor& color,
                                 QFont::Weight weight = QFont::Normal) {
        QTextCharFormat format;
        format.setForeground(color);
        format.setFontWeight(weight);
        cursor.insertText(text, format);
    };
    const Colors& colors = themeColors();
    for (std::size_t index = 0; index < std::min(mostFaults, file.problems.size()); ++index) {
        write(file.problems[index].message() + "\n\n", colors.warning);
    }
    for (const DocumentPreview& preview : file.documents) {
        write(QString::fromStdString(preview.heading.name), colors.text, QFont::DemiBold);
        for (const MetadataField& field : preview.heading.metadata) {
            write(QString::fromStdString("   " + field.name + ": "), colors.mutedText);
            const QString value = QString::fromStdString(field.value).simplified();
            write(value.size() > longestValue ? value.left(longestValue) + u'…' : value, colors.mutedText);
        }
        write('\n' + preview.opening.simplified() + "\n\n", colors.text);
    }
}

} // namespace

QString commonFolder(const QStringList& paths)
{
    QString folder = paths.value(0).left(paths.value(0).lastIndexOf('/') + 1);
    for (const QString& path : paths) {
        while (!path.startsWith(folder)) {
            folder.truncate(folder.chopped(1).lastIndexOf('/') + 1);
        }
    }
    return folder;
}

ImportPreview::ImportPreview(QWidget* parent)
    : QWidget(parent),
      m_files(new TableView(tr("Files"))),
      m_documents(new QTextEdit),
      m_filesCard(new Card(tr("Files"), m_files)),
      m_documentsCard(new Card(tr("First documents"), m_documents))
{
    m_documents->setReadOnly(true);
    m_documents->setFrameShape(QFrame::NoFrame);
    m_documents->setAccessibleName(tr("First documents"));
    m_documents->document()->setDocumentMargin(8);
    m_filesCard->showNotice({.advice = tr("Looking at the files…")});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(cardSpacing);
    layout->addWidget(m_filesCard, 2);
    layout->addWidget(m_documentsCard, 3);
    connect(m_files, &TableView::rowChosen, this, &ImportPreview::showFile);
}

void ImportPreview::setPreview(InputPreview preview)
{
    const bool sameFiles = preview.files.size() == m_preview.files.size();
    m_preview = std::move(preview);
    const std::vector<FilePreview>& files = m_preview.files;
    if (files.empty()) {
        showFailure(tr("There are no files to read here."));
        return;
    }
    QString note =
        counted(m_preview.fileCount, tr("%1 file"), tr("%1 files")) + ", " + sizeText(m_preview.totalSize);
    if (m_preview.fileCount > std::ssize(files)) {
        note += tr("; the first %1 are shown").arg(files.size());
    }
    if (const auto skipped = std::ranges::count_if(files, isSkipped); skipped > 0) {
        note += tr("; %1 will be skipped").arg(skipped);
    }
    m_filesCard->setNote(note);
    m_filesCard->showContent();
    m_files->setTable(fileTable(files));
    const auto firstRead = std::ranges::find_if_not(files, isSkipped);
    showFile(sameFiles ? m_row : firstRead == files.end() ? 0 : static_cast<int>(firstRead - files.begin()));
    m_files->selectRow(m_row);
}

void ImportPreview::showFailure(const QString& message)
{
    m_filesCard->setNote({});
    m_filesCard->showNotice({.icon = "warning", .advice = message});
    m_documentsCard->setNote({});
    m_documentsCard->showNotice({});
}

void ImportPreview::addControl(QWidget* control)
{
    m_filesCard->addControl(control);
}

void ImportPreview::showFile(int row)
{
    m_row = row;
    const FilePreview& file = m_preview.files[row];
    m_documentsCard->setNote(file.textColumns.isEmpty()
                                 ? file.name.section('/', -1)
                                 : tr("text from: %1").arg(file.textColumns.join(", ")));
    if (isSkipped(file)) {
        m_documentsCard->showNotice({"warning", tr("This file will be skipped"), file.skipReason});
        return;
    }
    m_documents->clear();
    writeDocuments(*m_documents->document(), file);
    m_documents->moveCursor(QTextCursor::Start);
    m_documentsCard->showContent();
}

} // namespace syntagma::ui
