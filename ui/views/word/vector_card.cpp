#include "ui/views/word/vector_card.h"

#include "engine/project/stored_models.h"
#include "ui/widgets/table_view.h"

namespace syntagma::ui {

VectorCard::VectorCard(ViewContext& context, TableView* table, QWidget* parent)
    : Card(QObject::tr("Similar by vectors"), table, parent), m_context(context), m_table(table)
{
    connect(&m_opening, &Background::failed, this,
            [this](const QString& message) { showNotice({.advice = message}); });
    connect(&m_opening, &Background::progressed, this, [this](const ProgressReport& report) {
        showNotice({.advice = percentOf(report), .button = QObject::tr("Cancel"), .action = [this] {
                        m_opening.cancel();
                        offerToLearn();
                    }});
    });
}

void VectorCard::showWord(const QString& word)
{
    m_word = word;
    if (m_thesaurus) {
        lookUp();
    } else if (!m_opening.isRunning()) {
        openThesaurus(false);
    }
}

void VectorCard::openThesaurus(bool isAsked)
{
    constexpr std::int64_t quickTokens = 3'000'000;
    const auto open = [path = m_context.projectPath(), name = m_context.place().corpus,
                       isAsked](Progress& progress) -> SharedThesaurus {
        Project project(path);
        if (isAsked || thesaurusSlot(project, name, progress).isFilled(project) ||
            project.info(name).counts.tokens <= quickTokens) {
            return std::make_shared<translation::Thesaurus>(
                syntagma::openThesaurus(project, name, {0, progress}));
        }
        return nullptr;
    };
    showNotice({.advice = QObject::tr("Opening the word vectors…")});
    m_opening.run(open, [this](SharedThesaurus thesaurus) {
        m_thesaurus = std::move(thesaurus);
        if (m_thesaurus) {
            lookUp();
        } else {
            offerToLearn();
        }
    });
}

void VectorCard::offerToLearn()
{
    showNotice(
        {.advice = QObject::tr("Word vectors find better synonyms than pairs do. They are learned once, "
                               "and kept in the project."),
         .button = QObject::tr("Learn Word Vectors"),
         .action = [this] {
             openThesaurus(true);
         }});
}

void VectorCard::lookUp()
{
    const auto job = [thesaurus = m_thesaurus, word = m_word](const Corpus& corpus, Progress& progress) {
        return thesaurus->similarWords(corpus, word, translation::Thesaurus::usualLimit, progress);
    };
    const auto present = [this](Table similar) {
        if (similar.rows.empty()) {
            showNotice({.advice = QObject::tr("No other word is frequent enough to compare with this one.")});
            return;
        }
        similar.columns[1].decimals = 2;
        m_table->clearFilter();
        m_table->setTable(std::move(similar));
        showContent();
    };
    m_request = m_context.lookUp(
        this, job, unpack(present, [this](const QString& message) { showNotice({.advice = message}); }));
}

} // namespace syntagma::ui
