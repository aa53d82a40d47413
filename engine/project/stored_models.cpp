#include "engine/project/stored_models.h"

#include "engine/project/project_file.h"

namespace syntagma {

ModelSlot ModelSlot::of(Project& project, const QString& corpus, const QString& kind, Progress& progress)
{
    const CorpusRow row = requireCorpus(project.database(), corpus);
    const std::shared_ptr<const Corpus> text = project.corpus(corpus, progress);
    const qint64 latestImport =
        project.database().value("SELECT max(id) FROM imports WHERE corpus = ?", {row.id}).toLongLong();
    std::uint64_t fingerprint = mix(mix(0, latestImport), translation::functionWordFingerprint(row.language));
    for (const auto& [begin, end] : text->selection().stretches()) {
        fingerprint = mix(mix(fingerprint, begin.tokens), end.tokens);
    }
    // A subcorpus takes the place of another's model, but not that of the whole corpus.
    return {.corpus = row.id,
            .kind = text->isSubcorpus() ? kind + " of a subcorpus" : kind,
            .fingerprint = fingerprint};
}

bool ModelSlot::isFilled(const Project& project) const
{
    return project.database()
        .value("SELECT 1 FROM models WHERE corpus = ? AND kind = ? AND other = ? AND fingerprint = ?",
               {corpus, kind, other, static_cast<qint64>(fingerprint)})
        .toBool();
}

bool ModelSlot::read(const Project& project, const std::function<void(ByteReader&)>& take) const
{
    const Database& database = project.database();
    const QByteArray stored =
        database
            .value("SELECT bytes FROM models WHERE corpus = ? AND kind = ? AND other = ? AND fingerprint = ?",
                   {corpus, kind, other, static_cast<qint64>(fingerprint)})
            .toByteArray();
    if (stored.isEmpty()) {
        return false;
    }
    try {
        const std::string bytes =
            decompress({stored.constData(), static_cast<std::size_t>(stored.size())}, database.path());
        ByteReader reader(bytes, database.path());
        take(reader);
        return true;
    } catch (const Error&) {
        return false;
    }
}

void ModelSlot::write(const Project& project, const ByteWriter& writer, const Progress& progress) const
{
    const QByteArray bytes =
        QByteArray::fromStdString(compress(writer.bytes(), Effort::Columns, writer.sectionEnds()));
    try {
        const std::unique_ptr<Database> database = beginChange(project.database().path(), progress);
        database->execute("INSERT OR REPLACE INTO models VALUES (?, ?, ?, ?, ?)",
                          {corpus, kind, other, static_cast<qint64>(fingerprint), bytes});
        database->execute("COMMIT");
    } catch (const Error&) {
        // It will be made again.
    }
}

ModelSlot wordSpaceSlot(Project& project, const QString& corpus, Progress& progress)
{
    ModelSlot slot = ModelSlot::of(project, corpus, "word space", progress);
    slot.fingerprint = mix(slot.fingerprint, translation::WordSpace::version);
    return slot;
}

std::shared_ptr<const translation::WordSpace> openWordSpace(Project& project, const QString& corpus,
                                                            const vectors::Work& work)
{
    using namespace translation;
    const auto make = [&] {
        return WordSpace::of(LemmaText::of(*project.corpus(corpus), project.info(corpus).language, work),
                             work);
    };
    return std::make_shared<WordSpace>(storedOrNew(project, wordSpaceSlot(project, corpus, work.progress),
                                                   WordSpace::read, make, work.progress));
}

} // namespace syntagma
