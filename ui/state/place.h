// Where the user is: all that it takes to show the same thing again. Back and forward step through places.
#pragma once

#include <QString>
#include <QVariantMap>

#include <cstdint>
#include <optional>

namespace syntagma::ui {

/// The ids by which views lead to one another.
namespace views {
inline const QString welcome = QStringLiteral("welcome");
inline const QString overview = QStringLiteral("overview");
/// Place::text is the query: plain words, or CQL such as [lemma="go"].
inline const QString concordance = QStringLiteral("concordance");
inline const QString lists = QStringLiteral("lists");
inline const QString collocations = QStringLiteral("collocations");
inline const QString word = QStringLiteral("word");
inline const QString parse = QStringLiteral("parse");
/// Place::text is a caption.
inline const QString chartSearch = QStringLiteral("chart-search");
inline const QString terms = QStringLiteral("terms");
inline const QString search = QStringLiteral("search");
inline const QString lexicalization = QStringLiteral("lexicalization");
inline const QString lexicon = QStringLiteral("lexicon");
inline const QString translate = QStringLiteral("translate");
} // namespace views

/// A view reads the members that concern it. Where they are empty it picks something worth showing.
struct Place {
    QString view;
    QString corpus; ///< Or subcorpus, as CorpusName joins them. Empty for the present one.
    QString word;
    std::optional<std::int64_t> sentence; ///< Of the corpus.
    QString text;                         ///< Typed by the user.
    QVariantMap options;                  ///< The view's own, such as its open tab.

    bool operator==(const Place&) const = default;
};

} // namespace syntagma::ui
