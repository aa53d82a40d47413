#include "ui/state/edit_history.h"

#include <QScopedValueRollback>
#include <QUndoStack>

#include <algorithm>

namespace syntagma::ui {

class EditHistory::Command : public QUndoCommand {
public:
    Command(EditHistory& history, Edit edit)
        : QUndoCommand(edit.title),
          m_history(history),
          m_edit(std::move(edit)),
          m_index(history.stack().index())
    {
    }

    void redo() override { m_history.write(m_edit, m_index, false); }
    void undo() override { m_history.write(m_edit, m_index + 1, true); }

private:
    EditHistory& m_history;
    Edit m_edit;
    int m_index; ///< Its own in the stack.
};

EditHistory::EditHistory(Engine& engine, QObject* parent)
    : QObject(parent), m_engine(engine), m_stack(new QUndoStack(this))
{
}

void EditHistory::perform(Edit edit)
{
    m_stack->push(new Command(*this, std::move(edit)));
}

void EditHistory::forget()
{
    m_stack->clear();
    for (Step& step : m_steps) {
        step.indexBefore.reset();
    }
}

void EditHistory::write(const Edit& edit, int indexBefore, bool isUndo)
{
    if (m_isRewinding) {
        return;
    }
    m_hasChangedAnalysis |= edit.changesAnalysis;
    const auto job = [change = isUndo ? edit.revert : edit.apply, isBroken = m_isBroken](Workspace& workspace,
                                                                                         Progress& progress) {
        if (isBroken->exchange(true)) {
            throw Cancelled();
        }
        change(workspace.project(), progress);
        *isBroken = false;
        return true;
    };
    // Not the long lane, where an edit would wait for an import.
    m_steps.push_back({indexBefore, isUndo,
                       m_engine.submit(Lane::LookUp, this, job,
                                       [this](const Outcome<bool>& outcome) { finishStep(outcome.error); })});
}

void EditHistory::finishStep(const std::optional<Problem>& error)
{
    if (error) {
        rewind();
        m_steps.clear();
        m_isBroken = std::make_shared<std::atomic<bool>>(false);
        emit failed(error->message());
    } else {
        m_steps.pop_front();
    }
    if (m_steps.empty()) {
        emit settled();
        if (std::exchange(m_hasChangedAnalysis, false)) {
            emit analysisChanged();
        }
    }
}

void EditHistory::rewind()
{
    const Step& first = m_steps.front();
    const bool isOneWay =
        std::ranges::all_of(m_steps, [&first](const Step& step) { return step.isUndo == first.isUndo; });
    if (first.indexBefore && isOneWay) {
        const QScopedValueRollback rewinding(m_isRewinding, true);
        m_stack->setIndex(*first.indexBefore);
    } else {
        // A new edit may have displaced the command whose undoing failed.
        m_stack->clear();
    }
}

} // namespace syntagma::ui
