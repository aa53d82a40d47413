#include "app/cli/usage.h"

#include <QObject>

namespace syntagma::cli {

QString Parameter::form() const
{
    if (!isOption()) {
        return repeats ? name + "..." : name;
    }
    return placeholder.isEmpty() ? name : name + u' ' + placeholder;
}

void Usage::add(Parameter parameter)
{
    if (!parameter.isOption()) {
        parameter.group = QObject::tr("Arguments");
    } else {
        parameter.group = m_group.isEmpty() ? QObject::tr("Options") : m_group;
    }
    m_parameters.push_back(std::move(parameter));
}

void Usage::argument(const char* name, QString& value, const QString& help, Need need)
{
    text(name, "", value, help, need);
}

void Usage::arguments(const char* name, QStringList& values, const QString& help, Need need)
{
    texts(name, "", values, help);
    m_parameters.back().need = need;
}

void Usage::text(const char* flag, const char* placeholder, QString& value, const QString& help, Need need)
{
    const auto assign = [&value](const QString& given) {
        value = given;
    };
    add({.name = flag, .placeholder = placeholder, .help = help, .need = need, .assign = assign});
}

void Usage::texts(const char* flag, const char* placeholder, QStringList& values, const QString& help)
{
    const auto append = [&values](const QString& given) {
        values.append(given);
    };
    add({.name = flag, .placeholder = placeholder, .help = help, .repeats = true, .assign = append});
}

void Usage::flag(const char* flag, bool& isGiven, const QString& help)
{
    const auto set = [&isGiven](const QString&) {
        isGiven = true;
    };
    add({.name = flag, .help = help, .assign = set});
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
    add({.name = flag, .placeholder = placeholder, .help = help, .assign = convert});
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
    add({.name = flag,
         .placeholder = choices.join(u'|'),
         .help = QObject::tr("%1 (default: %2)").arg(help, preset),
         .words = choices,
         .assign = check});
}

void Usage::offerList(const QStringList& words)
{
    offer(words);
    m_parameters.back().isList = true;
}

QString Usage::synopsis() const
{
    QStringList parts;
    for (const Parameter& parameter : m_parameters) {
        if (parameter.need == Need::Required) {
            parts.append(parameter.form());
        } else if (!parameter.isOption()) {
            parts.append(u'[' + parameter.form() + u']');
        }
    }
    return parts.join(u' ') + " [OPTION...]";
}

std::vector<Usage::Group> Usage::groups() const
{
    std::vector<Group> groups;
    for (const Parameter& parameter : m_parameters) {
        auto group = std::ranges::find(groups, parameter.group, &Group::heading);
        if (group == groups.end()) {
            group = groups.insert(parameter.isOption() ? groups.end() : groups.begin(), {parameter.group});
        }
        group->parameters.push_back(&parameter);
    }
    return groups;
}

} // namespace syntagma::cli
