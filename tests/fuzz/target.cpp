#include "tests/fuzz/target.h"

#include "engine/core/error.h"

#include <QFile>
#include <QTemporaryDir>

#include <algorithm>

namespace syntagma::fuzz {
namespace {

constexpr std::string_view pieceMark = "\n=====\n";

} // namespace

std::vector<std::string> seedInputs()
{
    std::vector<std::string> inputs;
    for (const Parser& parser : parsers()) {
        for (const std::string& seed : parser.seeds()) {
            inputs.push_back(parser.name + '\n' + seed);
        }
    }
    return inputs;
}

void runInput(std::string_view input)
{
    static const std::vector<Parser> known = parsers();
    const std::size_t lineEnd = input.find('\n');
    const auto parser = std::ranges::find(known, input.substr(0, lineEnd), &Parser::name);
    if (parser == known.end() || lineEnd == std::string_view::npos) {
        throw Error(QStringLiteral("the input names no parser"));
    }
    parser->run(input.substr(lineEnd + 1));
}

QString scratchFile(const QString& name, std::string_view bytes)
{
    static const QTemporaryDir folder;
    // Not writeFile(), which waits for the disk.
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) ||
        file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes)) {
        throw std::runtime_error(file.errorString().toStdString());
    }
    return file.fileName();
}

std::string joinPieces(const std::vector<std::string>& pieces)
{
    std::string bytes;
    for (const std::string& piece : pieces) {
        bytes.append(&piece == &pieces.front() ? "" : pieceMark).append(piece);
    }
    return bytes;
}

std::vector<std::string_view> splitPieces(std::string_view bytes)
{
    std::vector<std::string_view> pieces;
    for (std::size_t end = 0; (end = bytes.find(pieceMark)) != std::string_view::npos;) {
        pieces.push_back(bytes.substr(0, end));
        bytes.remove_prefix(end + pieceMark.size());
    }
    pieces.push_back(bytes);
    return pieces;
}

} // namespace syntagma::fuzz
