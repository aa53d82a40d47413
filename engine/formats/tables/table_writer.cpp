#include "engine/formats/tables/table_writer.h"

#include <QRegularExpression>

#include <cmath>

namespace syntagma {
namespace {

bool readsAsFormula(const QString& text)
{
    const QStringView start = QStringView(text).trimmed();
    return start.size() > 1 && QStringView(u"=+-@").contains(start.front());
}

/// Whether a spreadsheet would misread the cell of TSV without quotes.
bool needsQuotes(const QString& text, TableReadership readership)
{
    static const QRegularExpression hiddenFormula(R"([,;][\s"]*[=+@-])");
    // A quote at the start would open a cell that runs on over the following ones.
    if (QStringView(text).trimmed().startsWith(u'"')) {
        return true;
    }
    return (text.contains(u',') || text.contains(u';')) &&
           (readership == TableReadership::Spreadsheets || text.contains(hiddenFormula));
}

void appendTsvText(std::string& out, QString text)
{
    constexpr QStringView separators = u"\t\n\v\f\r\u0085\u2028\u2029";
    for (QChar& character : text.replace("\r\n", " ")) {
        if (separators.contains(character)) {
            character = ' ';
        }
    }
    out += text.toStdString();
}

void appendQuoted(std::string& out, QString text)
{
    out += '"' + text.replace('"', "\"\"").toStdString() + '"';
}

void appendCsvText(std::string& out, const QString& text)
{
    // Semicolons and tabs are what other locales' spreadsheets split at.
    const std::string bytes = text.toStdString();
    if (bytes.find_first_of(",\"\r\n;\t") == std::string::npos) {
        out += bytes;
    } else {
        appendQuoted(out, text);
    }
}

/// A spreadsheet that expects semicolons splits at them even within the quotes of a later cell.
QString disarmedAfterSemicolons(QString text)
{
    static const QRegularExpression beforeFormula(R"(;(?=[=+@-].))");
    return text.contains(u';') ? text.replace(beforeFormula, ";'") : text;
}

void appendJsonText(std::string& out, const QString& text)
{
    out += '"';
    for (const char byte : text.toUtf8()) {
        if (byte == '"' || byte == '\\') {
            out += {'\\', byte};
        } else if (static_cast<unsigned char>(byte) < ' ') {
            out += QString::asprintf("\\u%04x", byte).toStdString();
        } else {
            out += byte;
        }
    }
    out += '"';
}

/// Never "-0.00".
std::string realText(double value, int decimals)
{
    const std::string text = QByteArray::number(value, 'f', decimals).toStdString();
    return text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos ? text.substr(1)
                                                                                       : text;
}

} // namespace

std::optional<TableFormat> tableFormatNamed(const QString& name)
{
    const QString lower = name.toLower();
    if (lower == "tsv") {
        return TableFormat::Tsv;
    }
    if (lower == "csv") {
        return TableFormat::Csv;
    }
    return lower == "json" ? std::optional(TableFormat::Json) : std::nullopt;
}

TableWriter::TableWriter(std::vector<Column> columns, TableFormat format, TableReadership readership)
    : m_columns(std::move(columns)), m_format(format), m_readership(readership)
{
}

void TableWriter::appendHeader(std::string& out) const
{
    if (m_format == TableFormat::Json) {
        out += '[';
        return;
    }
    if (m_readership == TableReadership::Spreadsheets) {
        out += "\uFEFF";
    }
    Row names;
    for (const Column& column : m_columns) {
        names.emplace_back(column.name);
    }
    appendLine(out, names);
}

void TableWriter::appendRow(std::string& out, const Row& row)
{
    if (m_format != TableFormat::Json) {
        appendLine(out, row);
        return;
    }
    out += std::exchange(m_hasRows, true) ? ",\n{" : "\n{";
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        out += index > 0 ? ", " : "";
        appendJsonText(out, m_columns[index].name);
        out += ": ";
        appendCell(out, row.at(index), m_columns[index].decimals);
    }
    out += '}';
}

void TableWriter::appendFooter(std::string& out) const
{
    if (m_format == TableFormat::Json) {
        out += m_hasRows ? "\n]\n" : "]\n";
    }
}

void TableWriter::appendLine(std::string& out, const Row& row) const
{
    const bool isCsv = m_format == TableFormat::Csv;
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        if (index > 0) {
            out += isCsv ? ',' : '\t';
        }
        appendCell(out, row.at(index), m_columns[index].decimals);
    }
    out += isCsv ? "\r\n" : "\n";
}

void TableWriter::appendCell(std::string& out, const Cell& cell, int decimals) const
{
    if (const auto* text = std::get_if<QString>(&cell)) {
        appendText(out, *text);
    } else if (const auto* count = std::get_if<std::int64_t>(&cell)) {
        out += std::to_string(*count);
    } else if (const auto* real = std::get_if<double>(&cell); real != nullptr && std::isfinite(*real)) {
        out += realText(*real, decimals);
    } else if (m_format == TableFormat::Json) {
        out += "null";
    }
}

void TableWriter::appendText(std::string& out, const QString& text) const
{
    const auto disarmed = [&text] {
        return readsAsFormula(text) ? '\'' + text : text;
    };
    if (m_format == TableFormat::Json) {
        appendJsonText(out, text);
    } else if (m_format == TableFormat::Csv) {
        appendCsvText(out, m_readership == TableReadership::Scripts ? disarmed()
                                                                    : disarmedAfterSemicolons(disarmed()));
    } else if (m_readership == TableReadership::Scripts) {
        appendTsvText(out, text);
    } else if (needsQuotes(text, m_readership)) {
        appendQuoted(out, disarmed().simplified());
    } else {
        appendTsvText(out, disarmed());
    }
}

std::string tableText(const Table& table, TableFormat format, TableReadership readership)
{
    std::string out;
    TableWriter writer(table.columns, format, readership);
    writer.appendHeader(out);
    for (const Row& row : table.rows) {
        writer.appendRow(out, row);
    }
    writer.appendFooter(out);
    return out;
}

} // namespace syntagma
