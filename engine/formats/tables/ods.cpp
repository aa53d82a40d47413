#include "engine/formats/tables/ods.h"

#include "engine/formats/input/scanning.h"

#include <algorithm>
#include <set>

namespace syntagma {
namespace {

class OdsReader {
public:
    explicit OdsReader(SheetBuilder& sheets) : m_sheets(sheets) {}

    void open(const XmlElement& element)
    {
        const std::string_view name = element.name;
        // Comments and drawings lie within cells.
        if (m_skipped > 0 || name == "annotation" || element.prefix == "draw") {
            ++m_skipped;
        } else if (name == "style") {
            m_style = element.attribute("name");
        } else if (name == "table-properties" && element.attribute("display") == "false") {
            m_hiddenStyles.insert(m_style);
        } else if (name == "table") {
            m_sheets.openSheet(scanning::toQString(element.attribute("name")),
                               m_hiddenStyles.contains(std::string(element.attribute("style-name"))));
            m_row = 1;
        } else if (name == "table-row") {
            m_rowCount = countIn(element, "number-rows-repeated");
            m_column = 0;
        } else if (isCell(name)) {
            openCell(element);
        } else if (name == "p") {
            m_isInParagraph = true;
        } else if (name == "s" || name == "tab" || name == "line-break") {
            add(name == "s" ? " " : name == "tab" ? "\t" : "\n");
        }
    }

    void close(std::string_view name)
    {
        if (m_skipped > 0) {
            --m_skipped;
        } else if (name == "p") {
            add("\n");
            m_isInParagraph = false;
        } else if (isCell(name)) {
            closeCell();
        } else if (name == "table-row") {
            m_sheets.repeatRow(m_row, m_rowCount - 1);
            m_row += m_rowCount;
        }
    }

    void add(std::string_view text)
    {
        if (m_skipped == 0 && m_isInParagraph) {
            m_sheets.spend(text.size());
            m_text += text;
        }
    }

private:
    static bool isCell(std::string_view name) { return name == "table-cell" || name == "covered-table-cell"; }

    static int countIn(const XmlElement& element, std::string_view attribute)
    {
        return std::max(scanning::numberIn(element.attribute(attribute)).value_or(1), 1);
    }

    /// The text of a number or a date follows the writer's locale, so its value is taken.
    void openCell(const XmlElement& element)
    {
        m_columnCount = countIn(element, "number-columns-repeated");
        m_text.clear();
        m_value.reset();
        const auto marksError = [](const XmlElement::Attribute& attribute) {
            return attribute.name == "value-type" && attribute.value == "error";
        };
        if (std::ranges::any_of(element.attributes, marksError)) {
            m_sheets.noteFaultyCell(m_row);
            m_value = "";
        } else if (const auto date = element.find("date-value")) {
            m_value = shownDate(*date);
        } else if (const auto truth = element.find("boolean-value")) {
            m_value = *truth == "true" ? "TRUE" : "FALSE";
        } else if (const auto number = element.find("value")) {
            m_value = shownNumber(*number);
        }
    }

    void closeCell()
    {
        // An id keeps the zeros that it is shown with.
        const std::string_view shown = trimmedCell(m_text);
        const bool isPadded = m_value && shown.starts_with('0') && scanning::numberIn(shown) &&
                              scanning::numberIn(shown) == scanning::numberIn(*m_value);
        const std::string_view text = m_value && !isPadded ? std::string_view(*m_value) : shown;
        for (int copy = 0; copy < m_columnCount && !text.empty(); ++copy) {
            m_sheets.setCell(m_row, m_column + copy, text);
        }
        m_column += m_columnCount;
    }

    SheetBuilder& m_sheets;
    std::string m_style;
    std::set<std::string> m_hiddenStyles;
    int m_skipped = 0; ///< How deep within an element that is passed over.
    bool m_isInParagraph = false;
    std::int64_t m_row = 1;
    std::int64_t m_column = 0;
    int m_rowCount = 1;
    int m_columnCount = 1;
    std::string m_text;
    std::optional<std::string> m_value;
};

} // namespace

void readOds(const ZipPackage& package, SheetBuilder& sheets)
{
    refuseEncryptedOpenDocument(package);
    OdsReader reader(sheets);
    package.readXml("content.xml", {.open = std::bind_front(&OdsReader::open, &reader),
                                    .close = std::bind_front(&OdsReader::close, &reader),
                                    .text = std::bind_front(&OdsReader::add, &reader)});
}

} // namespace syntagma
