#include "ui/widgets/prompts.h"

#include "ui/theme/icons.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace syntagma::ui {
namespace {

constexpr auto lastFolderKey = "lastFolder";

QMessageBox* newMessageBox(QWidget* parent, const QString& text, const QString& detail)
{
    auto* box = new QMessageBox(parent->window());
    box->setWindowTitle(QStringLiteral("Syntagma"));
    box->setIconPixmap(themedIcon("warning").pixmap(40));
    box->setAttribute(Qt::WA_DeleteOnClose);
    // A box's informative text is always open to markup, so both parts go into the text proper.
    box->setTextFormat(Qt::PlainText);
    box->setText(text + "\n\n" + detail);
    return box;
}

QFileDialog* openChooser(QWidget* parent, const QString& title, const QList<FileType>& types,
                         const std::function<void(QFileDialog&)>& prepare)
{
    const QString folder = QSettings().value(lastFolderKey, QDir::homePath()).toString();
    auto* dialog = new QFileDialog(parent->window(), title, folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QStringList filters;
    for (const FileType& type : types) {
        filters << QStringLiteral("%1 (%2)").arg(
            type.name, type.suffix == "*" ? type.suffix : "*." + QString(type.suffix).replace(" ", " *."));
    }
    prepare(*dialog);
    if (!filters.isEmpty()) {
        dialog->setNameFilters(filters);
    }
    QObject::connect(dialog, &QDialog::accepted, dialog,
                     [dialog] { QSettings().setValue(lastFolderKey, dialog->directory().absolutePath()); });
    dialog->open();
    return dialog;
}

void deliver(QFileDialog* dialog, QWidget* parent, PathReceiver receive)
{
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, std::move(receive), Qt::QueuedConnection);
}

} // namespace

void showFailure(QWidget* parent, const QString& what, const QString& why)
{
    newMessageBox(parent, what, why)->open();
}

void confirm(QWidget* parent, const Question& question, std::function<void()> proceed)
{
    QMessageBox* box = newMessageBox(parent, question.text, question.consequence);
    QPushButton* agree = box->addButton(question.proceed, QMessageBox::DestructiveRole);
    box->setDefaultButton(box->addButton(question.decline, QMessageBox::RejectRole));
    QObject::connect(agree, &QPushButton::clicked, parent, std::move(proceed), Qt::QueuedConnection);
    box->open();
}

void chooseFile(QWidget* parent, const QString& title, const QList<FileType>& types, PathReceiver receive)
{
    const auto prepare = [](QFileDialog& dialog) {
        dialog.setFileMode(QFileDialog::ExistingFile);
    };
    deliver(openChooser(parent, title, types, prepare), parent, std::move(receive));
}

void chooseFiles(QWidget* parent, const QString& title, const QList<FileType>& types,
                 std::function<void(const QStringList&)> receive)
{
    const auto prepare = [](QFileDialog& dialog) {
        dialog.setFileMode(QFileDialog::ExistingFiles);
    };
    QObject::connect(openChooser(parent, title, types, prepare), &QFileDialog::filesSelected, parent,
                     std::move(receive), Qt::QueuedConnection);
}

void chooseFolder(QWidget* parent, const QString& title, PathReceiver receive)
{
    const auto prepare = [](QFileDialog& dialog) {
        dialog.setFileMode(QFileDialog::Directory);
        dialog.setOption(QFileDialog::ShowDirsOnly);
    };
    deliver(openChooser(parent, title, {}, prepare), parent, std::move(receive));
}

void chooseNewFile(QWidget* parent, const QString& title, const QString& name, const QList<FileType>& types,
                   PathReceiver receive)
{
    QFileDialog* chooser = openChooser(parent, title, types, [&](QFileDialog& dialog) {
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix(types.front().suffix);
        dialog.selectFile(name);
    });
    QObject::connect(chooser, &QFileDialog::filterSelected, chooser, [chooser, types](const QString& filter) {
        chooser->setDefaultSuffix(types.value(chooser->nameFilters().indexOf(filter), types.front()).suffix);
    });
    deliver(chooser, parent, std::move(receive));
}

void chooseFileToExtend(QWidget* parent, const QString& title, const FileType& type, PathReceiver receive)
{
    const auto prepare = [&type](QFileDialog& dialog) {
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        dialog.setLabelText(QFileDialog::Accept, QObject::tr("Choose"));
        dialog.setDefaultSuffix(type.suffix);
    };
    deliver(openChooser(parent, title, {type}, prepare), parent, std::move(receive));
}

QString fileNameFrom(const QString& text)
{
    constexpr int longestName = 60;
    static const QRegularExpression awkward(QStringLiteral(R"([^\p{L}\p{M}\p{N}_]+)"));
    return text.left(longestName).split(awkward, Qt::SkipEmptyParts).join('-');
}

} // namespace syntagma::ui
