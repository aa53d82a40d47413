// How subcommands declare their arguments. Parsing, the help, the man page and the shells' completion all
// follow from these declarations.
#pragma once

#include "engine/core/error.h"
#include "engine/project/option_names.h"

#include <QStringList>

namespace syntagma::cli {

/// The command line makes no sense: exit status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

enum class Need { Required, Optional };

/// An argument or an option.
struct Parameter {
    QString name;        ///< "PROJECT" or "--corpus".
    QString placeholder; ///< For an option's value; empty where it takes none.
    QString help;
    QString group;
    Need need = Need::Optional;
    bool repeats = false;
    QStringList words;   ///< The values that completion offers.
    bool isList = false; ///< Several of the words may be given, with commas between them.
    std::function<void(const QString&)> assign;

    [[nodiscard]] bool isOption() const { return name.startsWith(u'-'); }
    /// "--corpus NAME" or "INPUT...".
    [[nodiscard]] QString form() const;
};

/// Each declaration names the variable that receives the value, which must last until the command has run.
/// A name or placeholder such as FILE, FOLDER, PROJECT or CORPUS tells completion what to offer.
class Usage {
public:
    /// The options declared from now on are listed under this heading.
    void group(const QString& heading) { m_group = heading; }

    void argument(const char* name, QString& value, const QString& help, Need need = Need::Required);
    void arguments(const char* name, QStringList& values, const QString& help, Need need = Need::Required);
    void text(const char* flag, const char* placeholder, QString& value, const QString& help,
              Need need = Need::Optional);

    /// An option that may be given several times.
    void texts(const char* flag, const char* placeholder, QStringList& values, const QString& help);

    /// An option without a value.
    void flag(const char* flag, bool& isGiven, const QString& help);

    struct Bounds {
        int lowest = 1;
        int highest = std::numeric_limits<int>::max();
    };
    void number(const char* flag, const char* placeholder, Bounds bounds,
                const std::function<void(int)>& assign, const QString& help);

    /// The present value is shown as the default.
    template <typename Names, typename Value>
    void choice(const char* flag, const Names& names, Value& value, const QString& help)
    {
        QStringList choices;
        for (const Named<Value>& named : names) {
            choices.append(QString::fromLatin1(named.name));
        }
        const auto assign = [names, &value](const QString& name) {
            assignNamed(names, name, value);
        };
        choice(flag, choices, nameOf(names, value), assign, help);
    }
    void choice(const char* flag, const QStringList& choices, const QString& preset,
                const std::function<void(const QString&)>& assign, const QString& help);

    /// Values that completion offers for the parameter declared last. The command checks them itself.
    void offer(const QStringList& words) { m_parameters.back().words = words; }
    void offerList(const QStringList& words);

    [[nodiscard]] const std::vector<Parameter>& parameters() const { return m_parameters; }
    /// The arguments and the options that must be given, as in "PROJECT --terms FILE [OPTION...]".
    [[nodiscard]] QString synopsis() const;

    struct Group {
        QString heading;
        std::vector<const Parameter*> parameters;
    };
    /// The arguments, then the options under their headings.
    [[nodiscard]] std::vector<Group> groups() const;

private:
    void add(Parameter parameter);

    std::vector<Parameter> m_parameters;
    QString m_group;
};

} // namespace syntagma::cli
