// The table "models": what took long to compute from a corpus, kept until the corpus or the settings change.
// A row can be deleted at any time.
#pragma once

#include "engine/project/project.h"
#include "engine/translation/thesaurus.h"

namespace syntagma {

struct ModelSlot {
    qint64 corpus = 0;
    QString kind;
    qint64 other = 0;              ///< A second corpus, if it takes two.
    std::uint64_t fingerprint = 0; ///< Of all that the model was made from.

    /// For a model of the corpus or subcorpus as it is now.
    static ModelSlot of(Project& project, const QString& corpus, const QString& kind, Progress& progress);
    /// Whether the project has the model, up to date.
    [[nodiscard]] bool isFilled(const Project& project) const;
    /// Returns false where the model is missing, outdated or damaged.
    bool read(const Project& project, const std::function<void(ByteReader&)>& take) const;
    /// A project that is read-only or busy goes without.
    void write(const Project& project, const ByteWriter& writer, const Progress& progress) const;
};

/// The stored model, or else a new one, which is then stored.
template <typename Read, typename Make>
auto storedOrNew(const Project& project, const ModelSlot& slot, Read read, Make make,
                 const Progress& progress)
{
    std::optional<std::invoke_result_t<Make>> model;
    if (!slot.read(project, [&](ByteReader& reader) { model.emplace(read(reader)); })) {
        ByteWriter writer;
        model.emplace(make()).write(writer);
        slot.write(project, writer, progress);
    }
    return std::move(model.value());
}

translation::LemmaText lemmaTextOf(Project& project, const QString& corpus, const vectors::Work& work);
std::shared_ptr<const translation::WordSpace> openWordSpace(Project& project, const QString& corpus,
                                                            const vectors::Work& work);
ModelSlot thesaurusSlot(Project& project, const QString& corpus, Progress& progress);
translation::Thesaurus openThesaurus(Project& project, const QString& corpus, const vectors::Work& work);

} // namespace syntagma
