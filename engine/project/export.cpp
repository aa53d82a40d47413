#include "engine/project/export.h"

#include "engine/core/file_replacement.h"
#include "engine/formats/conllu.h"
#include "engine/formats/documents/vertical_writer.h"
#include "engine/project/project.h"

#include <QFileInfo>

namespace syntagma {
namespace {

template <typename Writer>
void exportPassages(const Corpus& corpus, Writer& writer, const std::function<void(std::string_view)>& write,
                    Progress& progress, OutputLimit limit)
{
    const QString stage = QObject::tr("Exporting");
    std::string text;
    for (std::int64_t number = 0; number < corpus.extent().passages && !limit.isReached(); ++number) {
        if (!corpus.selection().contains(&Extent::passages, number)) {
            continue;
        }
        progress.report(stage, number, corpus.extent().passages);
        Passage passage = corpus.passage(number).passage;
        limit.select(passage);
        text.clear();
        writer.append(text, passage);
        write(text);
    }
}

} // namespace

void exportCorpus(const Corpus& corpus, CorpusFormat format,
                  const std::function<void(std::string_view)>& write, Progress& progress, OutputLimit limit)
{
    if (format == CorpusFormat::Conllu) {
        ConlluWriter writer;
        exportPassages(corpus, writer, write, progress, limit);
        return;
    }
    VerticalWriter writer;
    exportPassages(corpus, writer, write, progress, limit);
    std::string ending;
    writer.finish(ending);
    write(ending);
}

void exportCorpusFile(const Corpus& corpus, const QString& path, Progress& progress)
{
    if (isProjectFile(path)) {
        throw Error(path,
                    QObject::tr("this is a project, which an export would destroy; choose another name"));
    }
    FileReplacement file(path);
    const auto write = [&](std::string_view text) {
        file.write(text);
    };
    const QString suffix = QFileInfo(path).suffix().toLower();
    const bool isVertical = suffix == "vrt" || suffix == "vert";
    exportCorpus(corpus, isVertical ? CorpusFormat::Vertical : CorpusFormat::Conllu, write, progress);
    file.commit();
}

} // namespace syntagma
