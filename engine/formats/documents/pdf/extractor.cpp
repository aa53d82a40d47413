// syntagma-pdf FIRST COUNT: prints the words of a PDF on standard input, as extraction.h describes. Poppler
// runs in this program so that no other pays for loading it, or falls with it on a faulty file.
#include "engine/formats/documents/pdf/extraction.h"

#include <poppler-document.h>
#include <poppler-page.h>
#include <sys/resource.h>
#include <sys/time.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <memory>

namespace {

using namespace syntagma::pdf;

void limitResources()
{
    const rlimit noCore{};
    setrlimit(RLIMIT_CORE, &noCore);
    rlimit memory{};
    getrlimit(RLIMIT_DATA, &memory);
    memory.rlim_cur = std::min<rlim_t>(memory.rlim_cur, rlim_t{mostMegabytes} << 20);
    setrlimit(RLIMIT_DATA, &memory);
}

/// The signal ends the program.
void restartClock()
{
    const itimerval limit{.it_value = {.tv_sec = mostSecondsForPage}};
    setitimer(ITIMER_PROF, &limit, nullptr);
}

std::string oneLineOf(const poppler::ustring& text)
{
    const poppler::byte_array bytes = text.to_utf8();
    std::string line(bytes.begin(), bytes.end());
    std::erase(line, '\0');
    std::ranges::replace_if(
        line, [](char byte) { return byte == '\n' || byte == '\r' || byte == '\t'; }, ' ');
    return line;
}

int styleOf(const poppler::text_box& word)
{
    const std::string font = word.has_font_info() ? word.get_font_name() : "";
    const auto isNamed = [&font](std::initializer_list<const char*> parts) {
        return std::ranges::any_of(
            parts, [&font](const char* part) { return font.find(part) != std::string::npos; });
    };
    const bool isFixed = isNamed(
        {"Mono", "Courier", "NimbusMon", "onsol", "CMTT", "CMSLTT", "SFTT", "txtt", "Typewriter", "Menlo"});
    return (isNamed({"Bold", "CMBX", "SFBX", "-Medi"}) ? Bold : 0) |
           (isFixed && !isNamed({"Monotype"}) ? Fixed : 0);
}

/// The page is turned so that most of its words stand upright.
void printPage(const poppler::page& page)
{
    constexpr int rightAngle = 90;
    const std::vector<poppler::text_box> words = page.text_list(poppler::page::text_list_include_font);
    std::array<int, 4> turns{};
    // Poppler documents degrees, but gives quarter turns.
    const auto turnOf = [](const poppler::text_box& word) {
        return (word.rotation() >= rightAngle ? word.rotation() / rightAngle : word.rotation()) & 3;
    };
    for (const poppler::text_box& word : words) {
        ++turns.at(turnOf(word));
    }
    const auto turn = std::ranges::max_element(turns) - turns.begin();
    const bool isSideways =
        page.orientation() == poppler::page::landscape || page.orientation() == poppler::page::seascape;
    const double width = isSideways ? page.page_rect().height() : page.page_rect().width();
    const double height = isSideways ? page.page_rect().width() : page.page_rect().height();
    std::printf("%c%.2f\t%.2f\n", pageMark, turn % 2 == 0 ? width : height, turn % 2 == 0 ? height : width);
    for (const poppler::text_box& word : words) {
        const poppler::rectf box = word.bbox();
        const std::array<std::array<double, 4>, 4> turned = {
            {{box.left(), box.top(), box.right(), box.bottom()},
             {box.top(), width - box.right(), box.bottom(), width - box.left()},
             {width - box.right(), height - box.bottom(), width - box.left(), height - box.top()},
             {height - box.bottom(), box.left(), height - box.top(), box.right()}}};
        const auto [left, top, right, bottom] = turned.at(turn);
        std::printf("%c%.2f\t%.2f\t%.2f\t%.2f\t%.2f\t%d\t%s\n", wordMark, left, top, right, bottom,
                    word.get_font_size(), styleOf(word) | (turnOf(word) != turn ? Turned : 0),
                    oneLineOf(word.text()).c_str());
    }
}

std::string standardInput()
{
    std::string bytes;
    std::array<char, BUFSIZ> block{};
    while (const std::size_t size = std::fread(block.data(), 1, block.size(), stdin)) {
        bytes.append(block.data(), size);
    }
    return bytes;
}

} // namespace

int main(int count, char** arguments)
{
    if (count != 3) {
        std::fputs("This program is run by Syntagma to read PDF files.\n", stderr);
        return EXIT_FAILURE;
    }
    const std::string bytes = standardInput();
#ifndef __SANITIZE_ADDRESS__ // Its shadow memory would count.
    limitResources();
#endif
    restartClock();
    poppler::set_debug_error_function([](const std::string&, void*) {}, nullptr);
    const std::unique_ptr<poppler::document> document(
        poppler::document::load_from_raw_data(bytes.data(), static_cast<int>(bytes.size())));
    if (!document || document->is_locked()) {
        return document ? lockedStatus : EXIT_FAILURE;
    }
    for (const char* key : {"Title", "Author", "Subject", "Keywords"}) {
        std::printf("%c%s\t%s\n", fieldMark, key, oneLineOf(document->info_key(key)).c_str());
    }
    std::printf("%c%d\n", countMark, document->pages());
    const int first = std::atoi(arguments[1]);
    for (int index = first; index < document->pages() && index - first < std::atoi(arguments[2]); ++index) {
        std::fflush(stdout);
        restartClock();
        if (const std::unique_ptr<poppler::page> page{document->create_page(index)}) {
            printPage(*page);
        } else {
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
