// The user's edits of the open project, behind Edit > Undo and Redo. Each step is written on an engine
// thread, in the order in which it was taken.
#pragma once

#include "engine/project/engine.h"

#include <atomic>
#include <deque>

class QUndoStack;

namespace syntagma::ui {

struct Edit {
    /// Owns all that it needs, and changes the project wholly or not at all.
    using Write = std::function<void(Project&, const Progress&)>;

    QString title; ///< Follows "Undo" in the menu, where "&" marks a shortcut.
    Write apply;
    Write revert;
    bool changesAnalysis = false; ///< So that whatever a view has counted is outdated.
};

class EditHistory : public QObject {
    Q_OBJECT

public:
    explicit EditHistory(Engine& engine, QObject* parent = nullptr);

    [[nodiscard]] QUndoStack& stack() const { return *m_stack; }
    void perform(Edit edit);
    [[nodiscard]] bool isWriting() const { return !m_steps.empty(); }
    /// For another project. Writes that are under way still reach the old one.
    void forget();

signals:
    /// Every step is written or has failed: the time for views to read the project again.
    void settled();
    /// Follows settled() where a step has changed the analysis of a corpus.
    void analysisChanged();
    /// Neither this step nor those after it were written. The stack stands before them again, so that the
    /// user can repeat them.
    void failed(const QString& message);

private:
    class Command;
    struct Step {
        std::optional<int> indexBefore; ///< Of the stack; none once that is cleared.
        bool isUndo = false;
        Request request;
    };

    void write(const Edit& edit, int indexBefore, bool isUndo);
    void finishStep(const std::optional<Problem>& error);
    void rewind();

    Engine& m_engine;
    QUndoStack* m_stack;
    std::deque<Step> m_steps;
    /// Raised by a step that fails, for those that wait behind it.
    std::shared_ptr<std::atomic<bool>> m_isBroken = std::make_shared<std::atomic<bool>>(false);
    bool m_isRewinding = false;
    bool m_hasChangedAnalysis = false;
};

} // namespace syntagma::ui
