#include "app/cli/help.h"

namespace syntagma::cli {
namespace {

constexpr qsizetype helpWidth = 80;
constexpr qsizetype commandColumn = 17;
constexpr qsizetype optionColumn = 26;

/// Continues `start` with the text, broken after spaces and bars. Further lines begin at the column.
QString wrapped(const QString& start, const QString& text, qsizetype column)
{
    QString lines;
    QString line = start;
    for (const QString& piece : QString(text).replace(u' ', " \n").replace(u'|', "|\n").split(u'\n')) {
        if (line.size() + piece.trimmed().size() > helpWidth) {
            lines += line.chopped(line.endsWith(u' ') ? 1 : 0) + u'\n';
            line = QString(column, u' ');
        }
        line += piece;
    }
    return lines + line + u'\n';
}

QString helpEntry(const QString& form, const QString& help, qsizetype column)
{
    constexpr qsizetype formColumn = 6;
    const QString start = "  " + form + "  ";
    if (start.size() <= column) {
        return wrapped(start.leftJustified(column), help, column);
    }
    return wrapped("  ", form, formColumn) + wrapped(QString(column, u' '), help, column);
}

} // namespace

QString programSummary()
{
    return QObject::tr("Parses text corpora, and lists their concordances, word sketches, similar words, "
                       "terms and translations.");
}

QStringList exampleCommands()
{
    return {"syntagma-cli import papers.syntagma papers/", "syntagma-cli concordance papers.syntagma memory",
            "syntagma-cli terms papers.syntagma --limit 20",
            "echo \"The tapes were sorted.\" | syntagma-cli annotate --to pairs"};
}

QString programHelp()
{
    QString text = wrapped({}, programSummary(), 0) + u'\n';
    text += QObject::tr("Usage: %1").arg("syntagma-cli COMMAND [ARGUMENT...] [OPTION...]") + u'\n';
    for (const CommandGroup& group : commandGroups()) {
        text += u'\n' + group.heading + ":\n";
        for (const Subcommand& command : group.commands) {
            text += helpEntry(command.name, command.summary, commandColumn);
        }
    }
    text += u'\n' + QObject::tr("Options") + ":\n";
    text += helpEntry("-h, --help", QObject::tr("Print this, or after a command its arguments and options"),
                      commandColumn);
    text += helpEntry("--version", QObject::tr("Print the version"), commandColumn);
    return text + u'\n' + QObject::tr("Examples") + ":\n  " + exampleCommands().join("\n  ") + u'\n';
}

QString commandHelp(const Subcommand& command)
{
    constexpr qsizetype synopsisColumn = 11;
    CommonOptions unused;
    Usage usage;
    command.declare(usage, unused);
    QString text = wrapped({}, command.summary + u'.', 0) + u'\n';
    text +=
        wrapped({}, QObject::tr("Usage: %1").arg("syntagma-cli " + command.name + u' ' + usage.synopsis()),
                synopsisColumn);
    for (const Usage::Group& group : usage.groups()) {
        text += u'\n' + group.heading + ":\n";
        for (const Parameter* parameter : group.parameters) {
            text += helpEntry(parameter->form(), parameter->help, optionColumn);
        }
    }
    return text;
}

} // namespace syntagma::cli
