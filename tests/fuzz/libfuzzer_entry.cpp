// The two functions that libFuzzer calls. The seeds are written to the folder $SYNTAGMA_SEEDS, if that is
// set.
#include "engine/core/error.h"
#include "engine/core/files.h"
#include "tests/fuzz/target.h"

#include <QCoreApplication>

using namespace syntagma;

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    // Resources are found from the program's place. It is never destroyed, since libFuzzer ends by exit().
    static int argumentCount = *argc;
    [[maybe_unused]] static const auto* const application = new QCoreApplication(argumentCount, *argv);
    if (const QString folder = qEnvironmentVariable("SYNTAGMA_SEEDS"); !folder.isEmpty()) {
        int number = 0;
        for (const std::string& input : fuzz::seedInputs()) {
            writeFile(QStringLiteral("%1/seed-%2").arg(folder).arg(++number), input);
        }
    }
    return 0;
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
