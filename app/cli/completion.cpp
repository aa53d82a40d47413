#include "app/cli/completion.h"

#include "app/cli/commands.h"
#include "engine/corpus/subcorpus.h"
#include "engine/project/project.h"

#include <QMap>

namespace syntagma::cli {
namespace {

/// How far a subcommand's arguments have come.
struct TypedLine {
    QMap<QString, QString> values;       ///< By the name of the parameter.
    const Parameter* awaited = nullptr;  ///< The option whose value comes next.
    const Parameter* argument = nullptr; ///< The argument that comes next, if one does.
    bool takesOptions = true;
};

const Parameter* optionNamed(const Usage& usage, const QString& name)
{
    const auto found = std::ranges::find(usage.parameters(), name, &Parameter::name);
    return found == usage.parameters().end() ? nullptr : &*found;
}

const Parameter* nextArgument(const Usage& usage, const TypedLine& line)
{
    const auto found = std::ranges::find_if(usage.parameters(), [&line](const Parameter& parameter) {
        return !parameter.isOption() && (parameter.repeats || !line.values.contains(parameter.name));
    });
    return found == usage.parameters().end() ? nullptr : &*found;
}

TypedLine followWords(const QStringList& words, const Usage& usage)
{
    TypedLine line;
    for (const QString& word : words) {
        if (line.awaited != nullptr) {
            line.values[std::exchange(line.awaited, nullptr)->name] = word;
        } else if (line.takesOptions && word == u"--") {
            line.takesOptions = false;
        } else if (line.takesOptions && word.startsWith(u"--")) {
            const Parameter* option = optionNamed(usage, word);
            line.awaited = option != nullptr && !option->placeholder.isEmpty() ? option : nullptr;
            line.values[word.section(u'=', 0, 0)] = word.section(u'=', 1);
        } else if (const Parameter* argument = nextArgument(usage, line)) {
            line.values[argument->name] = word;
        }
    }
    line.argument = nextArgument(usage, line);
    return line;
}

/// Those of the candidates that begin with what has been typed.
QString wordAnswer(const QStringList& candidates, const QString& typed)
{
    QString answer = "words\n";
    for (const QString& candidate : candidates) {
        if (candidate.startsWith(typed) && !candidate.contains(u'\n')) {
            answer += candidate + u'\n';
        }
    }
    return answer;
}

/// The corpora or subcorpora of the project on the line; none where it cannot be read.
QStringList namesInProject(const TypedLine& line, bool ofSubcorpora)
{
    QStringList names;
    try {
        Project project(line.values.value("PROJECT", line.values.value("--project")));
        if (ofSubcorpora) {
            std::ranges::transform(project.subcorpora(line.values.value("--corpus")),
                                   std::back_inserter(names), &Subcorpus::name);
        } else {
            std::ranges::transform(project.corpora(), std::back_inserter(names), &CorpusInfo::name);
        }
    } catch (const Error&) {
        return {};
    }
    return names;
}

QString valueAnswer(const Parameter& parameter, const TypedLine& line, const QString& typed)
{
    const QString kind = parameter.isOption() ? parameter.placeholder : parameter.name;
    if (QStringList{"FILE", "INPUT", "PATH", "TERMS", "GOLD", "TREEBANK", "SEMCOR"}.contains(kind) ||
        (kind == u"OPERAND" && QStringList{"import", "export"}.contains(line.values.value("ACTION")))) {
        return "files\n";
    }
    if (kind == u"PROJECT" || kind == u"PART") {
        return "projects\n";
    }
    if (kind == u"FOLDER") {
        return "folders\n";
    }
    const bool namesSubcorpus = parameter.name.endsWith(u"-subcorpus");
    if (namesSubcorpus || kind == u"CORPUS" || parameter.name == u"--corpus") {
        return wordAnswer(namesInProject(line, namesSubcorpus), typed);
    }
    const QString earlier = parameter.isList ? typed.left(typed.lastIndexOf(u',') + 1) : QString();
    QStringList candidates;
    for (const QString& word : parameter.words) {
        if (!earlier.split(u',').contains(word)) {
            candidates.append(earlier + word);
        }
    }
    return wordAnswer(candidates, typed);
}

QString optionAnswer(const Usage& usage, const QString& typed)
{
    QStringList candidates;
    for (const Parameter& parameter : usage.parameters()) {
        if (parameter.isOption()) {
            candidates.append(parameter.name + u'\t' + parameter.help);
        }
    }
    return wordAnswer(candidates << "--help\t" + QObject::tr("Print the help"), typed);
}

QString commandAnswer(const QString& typed)
{
    QStringList candidates;
    for (const Subcommand& command : allSubcommands()) {
        candidates.append(command.name + u'\t' + command.summary);
    }
    if (typed.startsWith(u'-')) {
        candidates = {"--help\t" + QObject::tr("Print the help"),
                      "--version\t" + QObject::tr("Print the version")};
    }
    return wordAnswer(candidates, typed);
}

} // namespace

QString completions(const QStringList& words)
{
    const QString typed = words.value(words.size() - 1);
    if (words.size() <= 1 || (words.size() == 2 && words.front() == u"help")) {
        return commandAnswer(typed);
    }
    const std::optional<Subcommand> command = findSubcommand(words.front());
    if (!command) {
        return wordAnswer({}, typed);
    }
    CommonOptions unused;
    Usage usage;
    command->declare(usage, unused);
    const TypedLine line = followWords(words.mid(1, words.size() - 2), usage);
    if (line.awaited != nullptr) {
        return valueAnswer(*line.awaited, line, typed);
    }
    if (line.takesOptions && typed.startsWith(u"--") && typed.contains(u'=')) {
        const Parameter* option = optionNamed(usage, typed.section(u'=', 0, 0));
        return option != nullptr ? valueAnswer(*option, line, typed.section(u'=', 1)) : wordAnswer({}, typed);
    }
    if (line.takesOptions && (typed.startsWith(u'-') || line.argument == nullptr)) {
        return optionAnswer(usage, typed);
    }
    return line.argument != nullptr ? valueAnswer(*line.argument, line, typed) : wordAnswer({}, typed);
}

} // namespace syntagma::cli
