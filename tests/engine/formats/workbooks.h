// Excel workbooks, made in memory.
#pragma once

#include "tests/engine/formats/packing.h"

#include <QStringList>

namespace syntagma {

struct SheetXml {
    std::string attributes; ///< Such as its name.
    std::string rows;
};

struct WorkbookXml {
    std::vector<SheetXml> sheets;
    std::string strings;
    std::string styles;
    std::string properties;
};

inline std::string xlsxOf(const WorkbookXml& book)
{
    const auto link = [](const std::string& id, const std::string& type, const std::string& target) {
        return "<Relationship Id='" + id + "' Type='relationships/" + type + "' Target='" + target + "'/>";
    };
    std::string links = link("t", "sharedStrings", "strings.xml") + link("s", "styles", "/xl/styles.xml");
    std::string listed;
    std::vector<std::string> names;
    names.reserve(book.sheets.size());
    std::vector<Member> members;
    for (const SheetXml& sheet : book.sheets) {
        const std::string id = "sheet" + std::to_string(names.size());
        links += link(id, "worksheet", id + ".xml");
        listed += "<sheet " + sheet.attributes + " r:id='" + id + "'/>";
        members.push_back({names.emplace_back("xl/" + id + ".xml").c_str(),
                           "<worksheet><sheetData>" + sheet.rows + "</sheetData></worksheet>"});
    }
    members.push_back(
        {"_rels/.rels", "<Relationships>" + link("w", "officeDocument", "xl/book.xml") + "</Relationships>"});
    members.push_back({"xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>"});
    members.push_back({"xl/book.xml", "<workbook xmlns:r='urn:r'>" + book.properties + "<sheets>" + listed +
                                          "</sheets></workbook>"});
    members.push_back({"xl/strings.xml", "<sst>" + book.strings + "</sst>"});
    members.push_back({"xl/styles.xml", "<styleSheet>" + book.styles + "</styleSheet>"});
    return zipped(members);
}

/// With inline strings, and without the empty cells.
inline std::string rowsXml(const QList<QStringList>& rows)
{
    QString xml;
    for (const QStringList& row : rows) {
        xml += "<row>";
        for (qsizetype column = 0; column < row.size(); ++column) {
            if (!row[column].isEmpty()) {
                xml += QString("<c r='%1' t='inlineStr'><is><t>%2</t></is></c>")
                           .arg(QChar(u'A' + static_cast<int>(column)), row[column].toHtmlEscaped());
            }
        }
        xml += "</row>";
    }
    return xml.toStdString();
}

} // namespace syntagma
