// A small PDF from lines of text and their places, in the fonts that every reader knows.
#pragma once

#include <QByteArray>

#include <string>
#include <vector>

namespace syntagma {

struct PlacedText {
    int left = 0;
    int top = 0; ///< Of a page that is 600 wide and 800 high.
    std::string text;
    int size = 10;
    const char* font = "Roman"; ///< Or "Bold" or "Fixed".
};

using PlacedPage = std::vector<PlacedText>;

/// `turned` pages have their text on its side; `trailer` adds entries to the file's own.
inline std::string pdfOf(const std::vector<PlacedPage>& pages, const std::string& trailer = {},
                         bool turned = false)
{
    const auto number = [](auto value) {
        return std::to_string(value);
    };
    const auto font = [](const std::string& name, const std::string& base) {
        return '/' + name + "<</Type/Font/Subtype/Type1/Encoding/WinAnsiEncoding/BaseFont/" + base + ">>";
    };
    std::vector<std::string> objects = {"<</Type/Catalog/Pages 2 0 R>>", "",
                                        "<</Title(Seeds)/Author(The lab)>>"};
    std::string kids;
    for (const PlacedPage& page : pages) {
        std::string content = turned ? "0 1 -1 0 800 0 cm\n" : "";
        for (const PlacedText& line : page) {
            content += "BT /" + std::string(line.font) + ' ' + number(line.size) + " Tf " +
                       number(line.left) + ' ' + number(800 - line.top) + " Td (" + line.text + ") Tj ET\n";
        }
        objects.push_back("<</Length " + number(content.size()) + ">>\nstream\n" + content + "\nendstream");
        objects.push_back("<</Type/Page/Parent 2 0 R/MediaBox[0 0 " +
                          std::string(turned ? "800 600" : "600 800") + "]/Contents " +
                          number(objects.size()) + " 0 R/Resources<</Font<<" + font("Roman", "Times-Roman") +
                          font("Bold", "Times-Bold") + font("Fixed", "Courier") + ">>>>>>");
        kids += number(objects.size()) + " 0 R ";
    }
    objects[1] = "<</Type/Pages/Count " + number(pages.size()) + "/Kids[" + kids + "]>>";
    std::string file = "%PDF-1.4\n";
    std::string table = "xref\n0 " + number(objects.size() + 1) + "\n0000000000 65535 f \n";
    for (std::size_t index = 0; index < objects.size(); ++index) {
        table += QByteArray::number(file.size()).rightJustified(10, '0').toStdString() + " 00000 n \n";
        file += number(index + 1) + " 0 obj\n" + objects[index] + "\nendobj\n";
    }
    return file + table + "trailer\n<</Root 1 0 R/Info 3 0 R/Size " + number(objects.size() + 1) + trailer +
           ">>\nstartxref\n" + number(file.size()) + "\n%%EOF\n";
}

} // namespace syntagma
