#include "ui/state/loaded_terms.h"

#include "engine/formats/lists/term_list_reader.h"
#include "engine/wordnet/word_lists.h"

#include <QFileInfo>
#include <QSettings>

namespace syntagma::ui {
namespace {

constexpr auto sourceKey = "terms/source";

} // namespace

LoadedTerms::LoadedTerms(QObject* parent) : QObject(parent)
{
    connect(&m_reading, &Background::failed, this, [this](const QString& message) {
        m_failure = message;
        emit changed();
    });
}

void LoadedTerms::load(TermSource source)
{
    m_hasChosen = true;
    m_source = std::move(source);
    m_list.reset();
    m_failure.clear();
    if (m_source.path.isEmpty()) {
        m_reading.cancel();
        remember();
    } else {
        m_reading.run(
            [source = m_source](const Progress& progress) {
                return std::make_shared<const TermList>(
                    readTermList(source.path, {.language = source.language}, progress));
            },
            [this](std::shared_ptr<const TermList> list) {
                m_list = std::move(list);
                remember();
                emit changed();
            });
    }
    emit changed();
}

void LoadedTerms::loadFile(const QString& path)
{
    const QFileInfo file(path);
    load({file.absoluteFilePath(), file.fileName()});
}

void LoadedTerms::loadWordNet()
{
    load({wordnet::databaseFolder() + "/index.noun", tr("WordNet’s compounds")});
}

void LoadedTerms::loadSample()
{
    load({m_sampleIndex, tr("The sample’s headwords")});
}

void LoadedTerms::restore()
{
    if (const QStringList stored = QSettings().value(sourceKey).toStringList();
        !m_hasChosen && !stored.value(0).isEmpty()) {
        load({stored.value(0), stored.value(1), stored.value(2)});
    }
}

void LoadedTerms::remember() const
{
    QSettings().setValue(sourceKey, QStringList{m_source.path, m_source.title, m_source.language});
}

} // namespace syntagma::ui
