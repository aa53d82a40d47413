// The boxes above a word list or a list of keywords, and what they ask of the engine.
#pragma once

#include "engine/project/keyword_reference.h"
#include "ui/state/view_context.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;

namespace syntagma::ui {

enum class ListKind { Frequencies, Keywords };

/// All that it takes to make a list, on any thread.
struct ListRequest {
    ListKind list = ListKind::Frequencies;
    QString project;
    QString corpus;
    KeywordOptions options; ///< A frequency list takes its kind, filter and limit.
    KeywordReference reference;
    bool dropsStopWords = false;
    QString stopFile;
};

struct ItemList {
    Table table;
    std::vector<QStringList> items; ///< The values of each row's item.
    int rankedColumn = 1;
};

ItemList makeList(ListRequest request, Progress& progress);

class ListChoices : public QWidget {
    Q_OBJECT

public:
    ListChoices(ViewContext& context, ListKind list, QWidget* parent = nullptr);

    [[nodiscard]] ListRequest request() const;
    /// For a Place's options.
    [[nodiscard]] QVariantMap state() const;
    /// Emits nothing.
    void restore(const QVariantMap& state);

signals:
    void changed();

private:
    using Entries = QList<std::pair<QString, QVariant>>;

    QComboBox* addBox(QHBoxLayout& row, const QString& name, const Entries& entries);
    void addItemBoxes(QHBoxLayout& row);
    void addKeywordBoxes(QHBoxLayout& row);
    void offerReferences();
    void chooseStopFile();
    void offerStopFile(const QString& path);

    ViewContext& m_context;
    ListKind m_list;
    QString m_corpus;
    QString m_language;
    QList<QComboBox*> m_boxes;
    QComboBox* m_attribute = nullptr;
    QComboBox* m_length = nullptr;
    QComboBox* m_class = nullptr;
    QComboBox* m_omission = nullptr;
    QComboBox* m_minCount = nullptr;
    // For keywords only.
    QComboBox* m_direction = nullptr;
    QComboBox* m_reference = nullptr;
    QComboBox* m_measure = nullptr;
    int m_lastOmission = 0;
};

} // namespace syntagma::ui
