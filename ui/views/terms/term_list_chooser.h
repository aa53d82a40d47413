// The two ways to choose the loaded term list: a button with a menu, and a page for when there is no list.
#pragma once

#include <QPushButton>

class QBoxLayout;

namespace syntagma::ui {

class Label;
class LoadedTerms;

/// Names the list. Its menu loads another, picks the language, and shows what was skipped.
class TermListButton : public QPushButton {
public:
    explicit TermListButton(LoadedTerms& terms, QWidget* parent = nullptr);

private:
    void showSource();
    void fillMenu();

    LoadedTerms& m_terms;
};

/// Show it while LoadedTerms::list() is null: it offers lists, and tells of loading and of failure.
/// Making one restores the list of the last run.
class TermListOffer : public QWidget {
public:
    /// `purpose` says what the view will do with a list.
    TermListOffer(LoadedTerms& terms, const QString& purpose, QWidget* parent = nullptr);

    /// Adds a choice of the view's own.
    QAbstractButton* addTile(const QString& icon, const QString& title, const QString& detail);

private:
    void showState();

    LoadedTerms& m_terms;
    Label* m_title;
    Label* m_failure;
    QBoxLayout* m_tiles;
};

} // namespace syntagma::ui
