#include "ui/widgets/table_export.h"

#include "engine/core/files.h"
#include "engine/formats/tables/table_writer.h"
#include "ui/widgets/background.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QWidget>

namespace syntagma::ui {

void copyTable(const Table& table)
{
    const std::string text = tableText(table, TableFormat::Tsv, TableReadership::Clipboard);
    QGuiApplication::clipboard()->setText(QString::fromStdString(text));
}

void chooseTableFile(QWidget* parent, const QString& name, PathReceiver receive,
                     const QList<FileType>& otherTypes)
{
    const QList<FileType> types = {{QObject::tr("Comma-separated values"), "csv"},
                                   {QObject::tr("Tab-separated values"), "tsv"},
                                   {QObject::tr("JSON"), "json"}};
    chooseNewFile(parent, QObject::tr("Export Table"), fileNameFrom(name), types + otherTypes,
                  std::move(receive));
}

void exportTable(QWidget* parent, Table table, const QString& path)
{
    const TableFormat format = tableFormatNamed(QFileInfo(path).suffix()).value_or(TableFormat::Csv);
    exportText(parent, path, [table = std::move(table), format] {
        return tableText(table, format, TableReadership::Spreadsheets);
    });
}

void exportText(QWidget* parent, const QString& path, std::function<std::string()> compose)
{
    // The window is the parent, so that leaving the view does not abandon the file.
    QWidget* window = parent->window();
    auto* writing = new Background(window);
    QObject::connect(writing, &Background::failed, window, [window, writing](const QString& message) {
        showFailure(window, QObject::tr("The table was not exported."), message);
        writing->deleteLater();
    });
    writing->run(
        [compose = std::move(compose), path](Progress&) {
            writeFile(path, compose());
            return path;
        },
        [writing](const QString&) { writing->deleteLater(); });
}

} // namespace syntagma::ui
