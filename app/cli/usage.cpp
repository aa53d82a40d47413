#include "app/cli/usage.h"

#include <QObject>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace syntagma::cli {
namespace {

// CLI11 would split an argument such as "[a,b]" as a list, though it may be a file's name. A null after the
// bracket, which no real argument can hold, prevents that.

std::string shielded(std::string argument)
{
    if (argument.starts_with('[') && argument.ends_with(']')) {
        argument.push_back('\0');
    }
    return argument;
}

QString unshielded(const std::string& argument)
{
    return QString::fromUtf8(argument.c_str());
}

} // namespace

void Usage::option(const char* name, const QString& placeholder,
                   const std::function<void(const QString&)>& assign, const QString& help, Need need)
{
    const auto take = [name, assign](const CLI::results_t& values) {
        if (values.back().empty()) {
            throw UsageError(QObject::tr("%1 must not be empty").arg(name));
        }
        assign(unshielded(values.back()));
        return true;
    };
    m_command.add_option(name, take, help.toStdString())
        ->type_name(placeholder.toStdString())
        ->group(m_group.toStdString())
        ->required(need == Need::Required)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
}

void Usage::argument(const char* name, QString& value, const QString& help, Need need)
{
    text(name, "", value, help, need);
}

void Usage::arguments(const char* name, QStringList& values, const QString& help, Need need)
{
    const auto take = [&values](const CLI::results_t& given) {
        std::ranges::transform(given, std::back_inserter(values), unshielded);
        return true;
    };
    m_command.add_option(name, take, help.toStdString())
        ->expected(1, -1)
        ->allow_extra_args()
        ->required(need == Need::Required);
}

void Usage::text(const char* flag, const char* placeholder, QString& value, const QString& help, Need need)
{
    const auto assign = [&value](const QString& given) {
        value = given;
    };
    option(flag, QString::fromLatin1(placeholder), assign, help, need);
}

void Usage::texts(const char* flag, const char* placeholder, QStringList& values, const QString& help)
{
    const auto take = [&values](const CLI::results_t& given) {
        std::ranges::transform(given, std::back_inserter(values), unshielded);
        return true;
    };
    m_command.add_option(flag, take, help.toStdString())
        ->type_name(placeholder)
        ->group(m_group.toStdString())
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void Usage::flag(const char* flag, bool& isGiven, const QString& help)
{
    m_command
        .add_flag_callback(
            flag, [&isGiven] { isGiven = true; }, help.toStdString())
        ->group(m_group.toStdString());
}

void Usage::number(const char* flag, const char* placeholder, Bounds bounds,
                   const std::function<void(int)>& assign, const QString& help)
{
    const auto convert = [=](const QString& given) {
        bool isNumber = false;
        const int value = given.toInt(&isNumber);
        if (!isNumber || value < bounds.lowest || value > bounds.highest) {
            throw UsageError(
                QObject::tr("%1 takes a whole number from %2 to %3, not \"%4\"")
                    .arg(flag, QString::number(bounds.lowest), QString::number(bounds.highest), given));
        }
        assign(value);
    };
    option(flag, QString::fromLatin1(placeholder), convert, help, Need::Optional);
}

void Usage::choice(const char* flag, const QStringList& choices, const QString& preset,
                   const std::function<void(const QString&)>& assign, const QString& help)
{
    const auto check = [=](const QString& given) {
        if (!choices.contains(given)) {
            throw UsageError(QObject::tr("%1 takes one of %2, not \"%3\"")
                                 .arg(flag, choices.join(QStringLiteral(", ")), given));
        }
        assign(given);
    };
    option(flag, choices.join(u'|'), check, QObject::tr("%1 (default: %2)").arg(help, preset),
           Need::Optional);
}

ParsedCommandLine parseCommandLine(int argc, const char* const* argv,
                                   const std::vector<Subcommand>& subcommands)
{
    constexpr std::size_t helpColumn = 28;
    CLI::App program(
        QObject::tr("Parses text corpora, and lists their pairs and similar words.").toStdString(),
        "syntagma-cli");
    program.get_formatter()->column_width(helpColumn);
    program.set_version_flag("--version", "syntagma-cli " SYNTAGMA_VERSION);
    program.require_subcommand(0, 1);
    QStringList names;
    for (const Subcommand& subcommand : subcommands) {
        Usage usage(*program.add_subcommand(subcommand.name, subcommand.summary.toStdString()));
        // Declaring the options of all would take longer than many commands do.
        if (std::find(argv, argv + argc, std::string_view(subcommand.name)) != argv + argc) {
            subcommand.declare(usage);
        }
        names.append(QString::fromLatin1(subcommand.name));
    }
    std::vector<std::string> lastFirst;
    for (int index = argc - 1; index > 0; --index) {
        lastFirst.push_back(shielded(argv[index]));
    }
    try {
        program.parse(lastFirst);
    } catch (const CLI::Success& request) {
        std::ostringstream answer;
        program.exit(request, answer);
        return {.answer = answer.str()};
    } catch (const CLI::ParseError& error) {
        throw UsageError(QString::fromUtf8(error.what()));
    }
    if (program.get_subcommands().empty()) {
        throw UsageError(QObject::tr("name a command: %1").arg(names.join(QStringLiteral(", "))));
    }
    return {.subcommand =
                names.indexOf(QString::fromStdString(program.get_subcommands().front()->get_name()))};
}

} // namespace syntagma::cli
