// The functions that libFuzzer calls. The seeds are written to the folder $SYNTAGMA_SEEDS, if that is
// set.
#include "engine/core/error.h"
#include "engine/core/files.h"
#include "tests/fuzz/target.h"

#include <QCoreApplication>

#include <random>

using namespace syntagma;

namespace {

const std::vector<std::string>& seeds()
{
    static const std::vector<std::string> made = fuzz::seedInputs();
    return made;
}

} // namespace

extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    // Resources are found from the program's place. It is never destroyed, since libFuzzer ends by exit().
    static int argumentCount = *argc;
    [[maybe_unused]] static const auto* const application = new QCoreApplication(argumentCount, *argv);
    if (const QString folder = qEnvironmentVariable("SYNTAGMA_SEEDS"); !folder.isEmpty()) {
        int number = 0;
        for (const std::string& input : seeds()) {
            writeFile(QStringLiteral("%1/seed-%2").arg(folder).arg(++number), input);
        }
    }
    return 0;
}

/// Left to itself, libFuzzer spends its time on inputs that are refused at their first bytes. So this keeps
/// the parser's name, changes one piece, often by a single byte, and often starts from a seed again.
extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed)
{
    constexpr std::size_t mostGrowth = 256;
    constexpr int largestStep = 4;
    std::mt19937 random(seed);
    std::string input = random() % 4 == 0 ? seeds()[random() % seeds().size()] : std::string(data, size);
    const std::vector<std::string_view> pieces =
        fuzz::splitPieces(std::string_view(input).substr(input.find('\n') + 1));
    const std::string_view old = pieces[random() % pieces.size()];
    std::string piece(old);
    if (!piece.empty() && random() % 3 == 0) {
        char& byte = piece[random() % piece.size()];
        byte = static_cast<char>(byte + random() % (2 * largestStep + 1) - largestStep);
    } else {
        piece.resize(old.size() + mostGrowth);
        piece.resize(LLVMFuzzerMutate(piece.data(), old.size(), piece.size()));
    }
    input.replace(old.data() - input.data(), old.size(), piece);
    return input.copy(data, room);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    try {
        fuzz::runInput({data, size});
    } catch (const Error&) {
        // A refusal is an answer.
    }
    return 0;
}
