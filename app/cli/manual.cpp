#include "app/cli/manual.h"

#include "app/cli/help.h"
#include "app/cli/shared_options.h"

#include <QMap>

namespace syntagma::cli {
namespace {

constexpr const char* manualOpening = R"(.TH SYNTAGMA\-CLI 1 "" "Syntagma %1" "User Commands"
.nh
.ad l
.SH NAME
syntagma\-cli \- parse and explore text corpora
.SH SYNOPSIS
.B syntagma\-cli
.I COMMAND
.RI [ ARGUMENT ...]
.RI [ OPTION ...]
.br
.B syntagma\-cli
.RI [ COMMAND ]
.B \-\-help
.br
.B syntagma\-cli \-\-version
.SH DESCRIPTION
%2
The command
.B import
makes a project, one file that the other commands and the window
.BR syntagma (1)
read.
.PP
Results go to standard output in UTF\-8, most of them as TSV with a header row.
Warnings go to standard error, and so does progress if that is a terminal.
Options may stand before or after a command's arguments; all that follows
.B \-\-
is an argument.
.SH OPTIONS
Every command takes these.
)";

constexpr const char* manualClosing = R"(.SH EXIT STATUS
.TP
.B 0
Done.
.TP
.B 1
Failed.
.TP
.B 2
Wrong usage.
.TP
.B 3
Done, but some input was skipped; standard error names its file, line and cause.
.SH ENVIRONMENT
.TP
.B SYNTAGMA_RESOURCES
A folder whose grammars, models and word lists replace the shipped ones.
After it,
.I ~/.local/share/syntagma
is searched.
.TP
.B WNSEARCHDIR
WordNet's folder, if it is not
.IR /usr/share/wordnet .
.TP
.B DICPATH
The folders of Hunspell's dictionaries, with colons between them.
.SH EXAMPLES
.EX
%1
.EE
.SH SEE ALSO
.BR syntagma (1)
.PP
The manual in
.I share/doc/syntagma
under the installation's prefix has each command's columns, the query language and the file formats.
)";

/// A line that roff prints as it is, and may break after a bar.
QString roffLine(const QString& text)
{
    static const QMap<char32_t, QString> escapes = {{U'\\', "\\e"},  {U'-', "\\-"},   {U'\'', "\\(aq"},
                                                    {U'"', "\\(dq"}, {U'~', "\\(ti"}, {U'|', "|\\:"}};
    constexpr char32_t lastAscii = 0x7F;
    QString line = text.startsWith(u'.') ? "\\&" : "";
    for (const char32_t character : text.toUcs4()) {
        if (character > lastAscii) {
            line += "\\[u" + QString::number(character, 16).toUpper().rightJustified(4, u'0') + u']';
        } else {
            line += escapes.value(character, QChar(static_cast<char16_t>(character)));
        }
    }
    return line;
}

QString manualEntry(const Parameter& parameter)
{
    QString form =
        parameter.isOption() ? "\\fB" + roffLine(parameter.name) : "\\fI" + roffLine(parameter.form());
    if (!parameter.placeholder.isEmpty()) {
        form += " \\fI" + roffLine(parameter.placeholder);
    }
    return ".TP\n" + form + "\\fR\n" + roffLine(parameter.help) + ".\n";
}

QString manualSection(const Subcommand& command)
{
    Usage usage;
    command.declareOwn(usage);
    QString text = ".SS " + roffLine(command.name) + "\n.B syntagma\\-cli " + roffLine(command.name) + u'\n' +
                   roffLine(usage.synopsis()) + "\n.PP\n" + roffLine(command.summary) + ".\n";
    for (const Usage::Group& group : usage.groups()) {
        if (group.parameters.front()->isOption()) {
            text += ".PP\n" + roffLine(group.heading) + ":\n";
        }
        for (const Parameter* parameter : group.parameters) {
            text += manualEntry(*parameter);
        }
    }
    return text;
}

} // namespace

QString manualPage()
{
    QString page = QString(manualOpening).arg(SYNTAGMA_VERSION, roffLine(programSummary()));
    CommonOptions unused;
    Usage common;
    declareCommonOptions(common, unused);
    for (const Parameter& parameter : common.parameters()) {
        page += manualEntry(parameter);
    }
    for (const CommandGroup& group : commandGroups()) {
        page += ".SH " + roffLine(group.heading.toUpper()) + u'\n';
        for (const Subcommand& command : group.commands) {
            page += manualSection(command);
        }
    }
    return page + QString(manualClosing).arg(roffLine(exampleCommands().join(u'\n')));
}

} // namespace syntagma::cli
