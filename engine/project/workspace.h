// What a job finds on its engine thread: the open project and the analyzers last used.
#pragma once

#include "engine/project/project.h"

#include <map>

namespace syntagma {

class CaptionReader;

class Workspace {
public:
    /// Closes the present project. An empty path means that none is open.
    void setProjectPath(const QString& path);
    /// Raises an Error where none is open.
    Project& project();
    std::shared_ptr<const Corpus> corpus(const QString& name) { return project().corpus(name); }

    /// For Project::analysisOptions() or the defaults; needs no project. Models are loaded anew only when
    /// more than the budget differs from the last call with that parser, whose result is then gone.
    Analyzer& analyzer(const AnalysisOptions& options = {});
    /// Up to date with what the project has learned, where one is open. See caption_reader.h.
    CaptionReader& captionReader();

private:
    struct Loaded {
        AnalysisOptions options;
        std::optional<Analyzer> analyzer;
    };

    QString m_projectPath;
    std::optional<Project> m_project;
    std::map<ParserChoice, Loaded> m_analyzers;
    std::shared_ptr<CaptionReader> m_captionReader;
};

} // namespace syntagma
