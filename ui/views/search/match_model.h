// The captions that a query found. Their texts and reasons are fetched as they come into sight.
#pragma once

#include "engine/project/caption_archive.h"
#include "engine/semantics/matching/matched_caption.h"
#include "ui/models/pages.h"
#include "ui/state/view_context.h"

#include <QAbstractListModel>

namespace syntagma::ui {

/// Matches with the archive that they came from, and which they refer to.
struct FoundCaptions {
    std::shared_ptr<const CaptionArchive> archive;
    std::shared_ptr<const semantics::CaptionMatches> matches;
};

class MatchModel : public QAbstractListModel {
    Q_OBJECT

public:
    MatchModel(ViewContext& context, QObject* parent);

    void setFound(FoundCaptions found);
    [[nodiscard]] const FoundCaptions& found() const { return m_found; }
    /// Null until it has arrived.
    [[nodiscard]] const semantics::MatchedCaption* caption(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

signals:
    void failed(const QString& message);

private:
    using CaptionPages = Pages<semantics::MatchedCaption>;
    Request fetch(int first, CaptionPages::Receiver receive);

    ViewContext& m_context;
    FoundCaptions m_found;
    mutable CaptionPages m_pages;
};

} // namespace syntagma::ui
