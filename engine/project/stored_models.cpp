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

std::shared_ptr<const translation::WordSpace> openWordSpace(Project& project, const QString& corpus,
                                                            const vectors::Work& work)
{
    using namespace translation;
    ModelSlot slot = ModelSlot::of(project, corpus, "word space", work.progress);
    slot.fingerprint = mix(slot.fingerprint, WordSpace::version);
    const auto make = [&] {
        return WordSpace::of(lemmaTextOf(project, corpus, work), aspectsForTranslation, work);
    };
    return std::make_shared<WordSpace>(storedOrNew(project, slot, WordSpace::read, make, work.progress));
}

ModelSlot thesaurusSlot(Project& project, const QString& corpus, Progress& progress)
{
    ModelSlot slot = ModelSlot::of(project, corpus, "thesaurus", progress);
    slot.fingerprint =
        mix(mix(slot.fingerprint, translation::WordSpace::version), translation::Thesaurus::version);
    return slot;
}

translation::Thesaurus openThesaurus(Project& project, const QString& corpus, const vectors::Work& work)
{
    const auto make = [&] {
        return translation::Thesaurus::of(lemmaTextOf(project, corpus, work), work);
    };
    return storedOrNew(project, thesaurusSlot(project, corpus, work.progress), translation::Thesaurus::read,
                       make, work.progress);
}

translation::LemmaText lemmaTextOf(Project& project, const QString& corpus, const vectors::Work& work)
{
    return translation::LemmaText::of(*project.corpus(corpus, work.progress), project.info(corpus).language,
                                      work);
}

} // namespace syntagma
