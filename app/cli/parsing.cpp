#include "app/cli/parsing.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace syntagma::cli {
namespace {

// CLI11 would split an argument such as "[a,b]" as a list, though it may be a file's name. A null after the
// bracket, which no real argument can hold, prevents that.

std::string shielded(const QString& argument)
{
    const bool looksLikeList = argument.startsWith(u'[') && argument.endsWith(u']');
    return looksLikeList ? argument.toStdString() + '\0' : argument.toStdString();
}

QString unshielded(const std::string& argument)
{
    return QString::fromUtf8(argument.c_str());
}

/// The names that begin most like a mistyped one, if any begins much like it.
QStringList namesLike(const QString& typed, const QStringList& names)
{
    constexpr qsizetype fewestLetters = 3;
    const qsizetype shortest = fewestLetters + (typed.startsWith(u"--") ? 2 : 0);
    QStringList like;
    for (qsizetype length = typed.size(); length >= shortest && like.isEmpty(); --length) {
        std::ranges::copy_if(names, std::back_inserter(like),
                             [&](const QString& name) { return name.startsWith(typed.left(length)); });
    }
    return like;
}

QString surplusMessage(const QString& surplus, const Usage& usage)
{
    if (!surplus.startsWith(u'-')) {
        return QObject::tr("\"%1\" is an argument too many; put several words in quotes to make them one")
            .arg(surplus);
    }
    QStringList names;
    std::ranges::transform(usage.parameters(), std::back_inserter(names), &Parameter::name);
    const QString option = surplus.section(u'=', 0, 0);
    const QStringList like = namesLike(option, names);
    return like.isEmpty()
               ? QObject::tr("there is no option %1; if it is an argument, put -- before it").arg(option)
               : QObject::tr("there is no option %1; perhaps you mean %2").arg(option, like.join(", "));
}

void bindParameter(CLI::App& parser, const Parameter& parameter)
{
    const std::string name = parameter.name.toStdString();
    if (parameter.isOption() && parameter.placeholder.isEmpty()) {
        parser.add_flag_callback(name, [&parameter] { parameter.assign({}); });
        return;
    }
    const auto take = [&parameter](const CLI::results_t& values) {
        for (const std::string& value : values) {
            if (value.empty() && !parameter.repeats) {
                throw UsageError(QObject::tr("%1 must not be empty").arg(parameter.name));
            }
            parameter.assign(unshielded(value));
        }
        return true;
    };
    CLI::Option* option = parser.add_option(name, take)->required(parameter.need == Need::Required);
    if (parameter.repeats && !parameter.isOption()) {
        option->expected(1, -1)->allow_extra_args();
    } else {
        option->multi_option_policy(parameter.repeats ? CLI::MultiOptionPolicy::TakeAll
                                                      : CLI::MultiOptionPolicy::TakeLast);
    }
}

/// A mistyped option is told of first, as it may be why a required one is missing.
QString mistakeMessage(const CLI::ParseError& error, const CLI::App& parser, const QString& lastArgument,
                       const Usage& usage)
{
    for (const std::string& surplus : parser.remaining()) {
        if (surplus != "--") {
            return surplusMessage(unshielded(surplus), usage);
        }
    }
    const QString bare = lastArgument.endsWith(u'=') ? lastArgument.chopped(1) : lastArgument;
    const auto last = std::ranges::find(usage.parameters(), bare, &Parameter::name);
    if (last != usage.parameters().end() && !last->placeholder.isEmpty()) {
        return QObject::tr("%1 needs a value: %2").arg(last->name, last->placeholder);
    }
    if (dynamic_cast<const CLI::RequiredError*>(&error) != nullptr) {
        return QObject::tr("%1; the command takes %2").arg(QString::fromUtf8(error.what()), usage.synopsis());
    }
    return QString::fromUtf8(error.what());
}

} // namespace

Subcommand requireSubcommand(const QString& name)
{
    if (const std::optional<Subcommand> command = findSubcommand(name)) {
        return *command;
    }
    QStringList names;
    std::ranges::transform(allSubcommands(), std::back_inserter(names), &Subcommand::name);
    if (name.isEmpty() || name.startsWith(u'-')) {
        throw UsageError(QObject::tr("name a command first: %1").arg(names.join(", ")));
    }
    const QStringList like = namesLike(name, names);
    throw UsageError(
        like.isEmpty()
            ? QObject::tr("there is no command \"%1\"").arg(name)
            : QObject::tr("there is no command \"%1\"; perhaps you mean %2").arg(name, like.join(", ")));
}

Wish parseArguments(const QStringList& arguments, const Usage& usage)
{
    CLI::App parser;
    for (const Parameter& parameter : usage.parameters()) {
        bindParameter(parser, parameter);
    }
    std::vector<std::string> lastFirst;
    std::transform(arguments.rbegin(), arguments.rend(), std::back_inserter(lastFirst), shielded);
    try {
        parser.parse(lastFirst);
    } catch (const CLI::CallForHelp&) {
        return Wish::Help;
    } catch (const CLI::ParseError& error) {
        throw UsageError(mistakeMessage(error, parser, arguments.value(arguments.size() - 1), usage));
    }
    return Wish::Work;
}

} // namespace syntagma::cli
