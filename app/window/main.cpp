// The window's program: reads its arguments and opens what they name.
#include "ui/preferences/preferences.h"
#include "ui/preferences/window_language.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>

namespace {

/// Help and version must work where there is no display.
bool onlyPrints(int argc, char** argv)
{
    return std::any_of(argv + 1, argv + argc, [](std::string_view argument) {
        return argument == "-h" || argument == "--help" || argument == "-v" || argument == "--version";
    });
}

} // namespace

int main(int argc, char** argv)
{
    using namespace syntagma::ui;
    const std::unique_ptr<QCoreApplication> application = onlyPrints(argc, argv)
                                                              ? std::make_unique<QCoreApplication>(argc, argv)
                                                              : std::make_unique<QApplication>(argc, argv);
    QCoreApplication::setOrganizationName("syntagma");
    QCoreApplication::setApplicationName("syntagma");
    QCoreApplication::setApplicationVersion(SYNTAGMA_VERSION);
    useLanguage(storedPreferences().language);

    QCommandLineParser parser;
    parser.setApplicationDescription(QObject::tr("A workbench for parsing and exploring text corpora."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption sample("sample",
                                    QObject::tr("Open the sample corpus, importing it the first time."));
    parser.addOption(sample);
    parser.addPositionalArgument("path", QObject::tr("A project to open, or files and folders to import."),
                                 "[path...]");
    parser.process(*application);

    QGuiApplication::setDesktopFileName("syntagma");
    apply(storedPreferences());
    // A change of language replaces the window, so each deletes itself.
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    if (!parser.positionalArguments().isEmpty()) {
        window->context().openPaths(parser.positionalArguments());
    } else if (parser.isSet(sample)) {
        window->context().begin(Task::OpenSample);
    }
    return QApplication::exec();
}
