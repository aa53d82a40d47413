#include "engine/formats/tables/xlsx.h"

#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/number_format.h"

#include <QObject>

#include <deque>

namespace syntagma {
namespace {

using namespace scanning;

struct PartLink {
    QString type; ///< The last word of its address, such as "styles".
    QString member;
};

/// The parts that a part links to, by the ids of the links.
std::map<std::string, PartLink> linksOf(const ZipPackage& package, const QString& part)
{
    const qsizetype nameStart = part.lastIndexOf(u'/') + 1;
    std::map<std::string, PartLink> links;
    const auto open = [&](const XmlElement& element) {
        if (element.name == "Relationship") {
            links[std::string(element.attribute("Id"))] = {
                toQString(element.attribute("Type")).section(u'/', -1),
                ZipPackage::resolve(part, element.attribute("Target"))};
        }
    };
    package.readXml(part.left(nameStart) + "_rels/" + part.mid(nameStart) + ".rels", {.open = open});
    return links;
}

/// Empty where there is none.
QString memberOfType(const std::map<std::string, PartLink>& links, const char* type)
{
    for (const auto& [id, link] : links) {
        if (link.type == type) {
            return link.member;
        }
    }
    return {};
}

/// What XML cannot hold is written as in "_x000D_".
std::string withoutEscapes(std::string text)
{
    constexpr qsizetype escapeSize = 7;
    if (text.find("_x") == nowhere) {
        return text;
    }
    const QString escaped = QString::fromStdString(text);
    QString plain;
    for (qsizetype index = 0; index < escaped.size(); ++index) {
        const QStringView next = QStringView(escaped).mid(index, escapeSize);
        bool isEscape = next.size() == escapeSize && next.startsWith(u"_x") && next.endsWith(u'_');
        const QChar unit(isEscape ? next.mid(2, 4).toUShort(&isEscape, 16) : ushort{0});
        plain += isEscape ? unit : escaped[index];
        index += isEscape ? escapeSize - 1 : 0;
    }
    return plain.toStdString();
}

/// Gathers the text of a value or of a string's runs, without the readings that Japanese has above them.
class CellText {
public:
    explicit CellText(SheetBuilder& sheets) : m_sheets(sheets) {}

    void open(std::string_view name)
    {
        m_isInReading = m_isInReading || name == "rPh";
        m_isInText = (name == "t" || name == "v") && !m_isInReading;
    }
    void close(std::string_view name)
    {
        m_isInReading = m_isInReading && name != "rPh";
        m_isInText = false;
    }
    void add(std::string_view text)
    {
        if (m_isInText) {
            m_sheets.spend(text.size());
            m_text += text;
        }
    }
    std::string take() { return withoutEscapes(std::exchange(m_text, {})); }

private:
    SheetBuilder& m_sheets;
    std::string m_text;
    bool m_isInText = false;
    bool m_isInReading = false;
};

/// What the sheets of a workbook share.
struct SharedParts {
    std::deque<std::string> strings;
    std::vector<NumberFormat> styles;
    bool countsFrom1904 = false;

    void readStrings(const ZipPackage& package, const QString& member, SheetBuilder& sheets)
    {
        CellText text(sheets);
        const auto close = [&](std::string_view name) {
            text.close(name);
            if (name == "si") {
                sheets.spend(sizeof(std::string));
                strings.push_back(text.take());
            }
        };
        package.readXml(member, {.open = [&text](const XmlElement& element) { text.open(element.name); },
                                 .close = close,
                                 .text = std::bind_front(&CellText::add, &text)});
    }

    void readStyles(const ZipPackage& package, const QString& member, SheetBuilder& sheets)
    {
        std::map<int, NumberFormat> ownFormats;
        bool isInCellStyles = false;
        const auto open = [&](const XmlElement& element) {
            const int id = numberIn(element.attribute("numFmtId")).value_or(0);
            isInCellStyles = isInCellStyles || element.name == "cellXfs";
            if (element.name == "numFmt") {
                ownFormats.emplace(id, NumberFormat::ofCode(element.attribute("formatCode")));
            } else if (element.name == "xf" && isInCellStyles) {
                sheets.spend(sizeof(NumberFormat));
                styles.push_back(ownFormats.contains(id) ? ownFormats[id] : NumberFormat::builtIn(id));
            }
        };
        const auto close = [&](std::string_view name) {
            isInCellStyles = isInCellStyles && name != "cellXfs";
        };
        package.readXml(member, {.open = open, .close = close});
    }
};

/// Of a cell's address, from 0: "AB7" is in column 27.
std::optional<std::int64_t> columnOfAddress(std::string_view address)
{
    constexpr int letters = 26;
    std::int64_t column = 0;
    for (; !address.empty() && isUpper(address.front()) && column <= SheetBuilder::mostColumns;
         address.remove_prefix(1)) {
        column = column * letters + (address.front() - 'A' + 1);
    }
    return column > 0 ? std::optional(column - 1) : std::nullopt;
}

class WorksheetReader {
public:
    WorksheetReader(const ZipPackage& package, const SharedParts& shared, SheetBuilder& sheets)
        : m_package(package), m_shared(shared), m_sheets(sheets), m_text(sheets)
    {
    }

    void read(const QString& member)
    {
        m_package.readXml(member, {.open = std::bind_front(&WorksheetReader::open, this),
                                   .close = std::bind_front(&WorksheetReader::close, this),
                                   .text = std::bind_front(&CellText::add, &m_text)});
    }

private:
    void open(const XmlElement& element)
    {
        m_text.open(element.name);
        if (element.name == "row") {
            const std::optional<int> number = numberIn(element.attribute("r"));
            m_row = number && *number > m_row ? *number : m_row + 1;
            m_column = -1;
        } else if (element.name == "c") {
            m_column = columnOfAddress(element.attribute("r")).value_or(m_column + 1);
            m_type = element.attribute("t");
            m_style = numberIn(element.attribute("s")).value_or(0);
            m_hasFormula = false;
        } else if (element.name == "f") {
            m_hasFormula = true;
        }
    }

    void close(std::string_view name)
    {
        m_text.close(name);
        if (name != "c") {
            return;
        }
        const std::string stored = m_text.take();
        if (m_type == "e" || (stored.empty() && m_hasFormula && m_type != "str")) {
            m_sheets.noteFaultyCell(m_row);
        } else if (!stored.empty()) {
            m_sheets.setCell(m_row, m_column, shown(stored));
        }
    }

    [[nodiscard]] std::string shown(const std::string& stored) const
    {
        if (m_type == "s") {
            const std::optional<int> index = numberIn(trimmed(stored));
            if (!index || *index >= std::ssize(m_shared.strings)) {
                throw UnreadableInput(m_package.name(), m_row,
                                      QObject::tr("is damaged: the text of a cell is missing"));
            }
            return m_shared.strings[*index];
        }
        if (m_type == "b") {
            return stored == "0" || stored == "false" ? "FALSE" : "TRUE";
        }
        if (m_type == "d") {
            return shownDate(stored);
        }
        if (!m_type.empty() && m_type != "n") {
            return stored;
        }
        const NumberFormat format =
            m_style < std::ssize(m_shared.styles) ? m_shared.styles[m_style] : NumberFormat();
        return format.text(stored, m_shared.countsFrom1904);
    }

    const ZipPackage& m_package;
    const SharedParts& m_shared;
    SheetBuilder& m_sheets;
    CellText m_text;
    std::int64_t m_row = 0;
    std::int64_t m_column = -1;
    std::string m_type;
    int m_style = 0;
    bool m_hasFormula = false;
};

} // namespace

void readXlsx(const ZipPackage& package, SheetBuilder& sheets)
{
    struct Listed {
        QString name;
        bool isHidden = false;
    };
    const QString workbook = memberOfType(linksOf(package, {}), "officeDocument");
    std::map<std::string, PartLink> links = linksOf(package, workbook);
    SharedParts shared;
    std::vector<std::pair<Listed, QString>> members;
    QSet<QString> seen;
    const auto open = [&](const XmlElement& element) {
        if (element.name == "workbookPr" && element.find("date1904")) {
            shared.countsFrom1904 =
                element.attribute("date1904") == "1" || element.attribute("date1904") == "true";
        } else if (element.name == "sheet") {
            const PartLink& link = links[std::string(element.attribute("id"))];
            if (link.type == "worksheet" && !seen.contains(link.member)) {
                seen.insert(link.member);
                const bool isHidden = element.find("state").value_or("visible") != "visible";
                members.emplace_back(Listed{toQString(element.attribute("name")), isHidden}, link.member);
            }
        }
    };
    package.readXml(workbook, {.open = open});
    if (const QString member = memberOfType(links, "sharedStrings"); package.contains(member)) {
        shared.readStrings(package, member, sheets);
    }
    if (const QString member = memberOfType(links, "styles"); package.contains(member)) {
        shared.readStyles(package, member, sheets);
    }
    for (const auto& [sheet, member] : members) {
        sheets.openSheet(sheet.name, sheet.isHidden);
        WorksheetReader(package, shared, sheets).read(member);
    }
}

} // namespace syntagma
