#include "engine/project/workspace.h"

#include "engine/core/error.h"
#include "engine/project/caption_reader.h"

#include <QObject>

namespace syntagma {
namespace {

auto allButBudget(const AnalysisOptions& options)
{
    return std::tie(options.language, options.parser, options.sentenceBreaks, options.modelFolder,
                    options.grammarFile, options.exclusionFile, options.lemmaFile);
}

} // namespace

void Workspace::setProjectPath(const QString& path)
{
    m_project.reset();
    m_projectPath = path;
}

Project& Workspace::project()
{
    if (m_projectPath.isEmpty()) {
        throw Error(QObject::tr("no project is open"));
    }
    if (!m_project) {
        m_project.emplace(m_projectPath);
    }
    return *m_project;
}

Analyzer& Workspace::analyzer(const AnalysisOptions& options)
{
    auto& [loadedOptions, analyzer] = m_analyzers[options.parser];
    if (!analyzer || allButBudget(options) != allButBudget(loadedOptions)) {
        analyzer.emplace(options);
        loadedOptions = options;
    }
    analyzer->setBudget(options.budget);
    return *analyzer;
}

CaptionReader& Workspace::captionReader()
{
    if (!m_captionReader) {
        m_captionReader = std::make_shared<CaptionReader>();
    }
    m_captionReader->follow(m_projectPath.isEmpty() ? nullptr : &project());
    return *m_captionReader;
}

} // namespace syntagma
