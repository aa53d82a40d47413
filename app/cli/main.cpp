#include "app/cli/completion.h"
#include "app/cli/help.h"
#include "app/cli/interruption.h"
#include "app/cli/manual.h"
#include "app/cli/parsing.h"
#include "app/cli/shared_options.h"

#include <QCoreApplication>

#include <csignal>

namespace syntagma::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2, DoneButSkipped = 3 };

/// Everything but a subcommand's work: the help, the version, the man page and completion.
std::optional<QString> answerTo(const QStringList& arguments)
{
    const QString first = arguments.value(0);
    if (first == u"--complete") {
        return completions(arguments.mid(1));
    }
    if (first == u"--manual") {
        return manualPage();
    }
    if (first == u"--version") {
        return QStringLiteral("syntagma-cli " SYNTAGMA_VERSION "\n");
    }
    if (first == u"--help" || first == u"-h" || first == u"help") {
        return arguments.size() > 1 ? commandHelp(requireSubcommand(arguments[1])) : programHelp();
    }
    return std::nullopt;
}

void runCommand(const QStringList& arguments, Console& console)
{
    if (const std::optional<QString> answer = answerTo(arguments)) {
        console.write(answer->toStdString());
        return;
    }
    const Subcommand command = requireSubcommand(arguments.value(0));
    Usage usage;
    const Action action = command.declare(usage, console.options);
    if (parseArguments(arguments.mid(1), usage) == Wish::Help) {
        console.write(commandHelp(command).toStdString());
        return;
    }
    joinSubcorpus(console.options);
    action(console);
}

ExitStatus run(const QStringList& arguments, Console& console)
{
    try {
        runCommand(arguments, console);
        console.flush();
        return console.hadProblems() ? DoneButSkipped : Done;
    } catch (const OutputClosed&) {
        return console.hadProblems() ? DoneButSkipped : Done;
    } catch (const UsageError& error) {
        const QString command = findSubcommand(arguments.value(0)) ? arguments.front() + u' ' : QString();
        console.tell(QObject::tr("%1\nSee \"syntagma-cli %2--help\".").arg(error.message(), command));
        return WrongUsage;
    } catch (const Cancelled&) {
        console.tell(QObject::tr("cancelled; nothing was changed"));
        endByCaughtSignal();
    } catch (const std::bad_alloc&) {
        console.tell(QObject::tr("there is not enough memory"));
    } catch (const std::exception& error) {
        console.tell(QString::fromUtf8(error.what()));
    }
    return Failed;
}

} // namespace
} // namespace syntagma::cli

int main(int argc, char* argv[])
{
    // A closed pipe and a limit on file size then show as failed writes, which are handled.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    QStringList arguments; // They are UTF-8 in every locale.
    for (int index = 1; index < argc; ++index) {
        arguments.append(QString::fromUtf8(argv[index]));
    }
    const QCoreApplication application(argc, argv);
    syntagma::cli::Console console;
    return syntagma::cli::run(arguments, console);
}
