// The choices from which translations are learned: the other corpus, the seed and the method.
#pragma once

#include "engine/project/translation_setup.h"
#include "ui/state/view_context.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace syntagma::ui {

class TranslationSetupBar : public QWidget {
    Q_OBJECT

public:
    /// From the present corpus into any other of the project.
    explicit TranslationSetupBar(ViewContext& context, QWidget* parent = nullptr);

    [[nodiscard]] TranslationSetup setup() const;
    /// As Place::options. Taking them emits nothing.
    [[nodiscard]] QVariantMap choices() const;
    void takeChoices(const QVariantMap& choices);

signals:
    void changed();

private:
    [[nodiscard]] QWidget* makeRappRow();
    void offerSeeds();
    void chooseSeed(const QString& path);
    void takeSeedChoice();
    [[nodiscard]] QString seedSetting() const;

    ViewContext& m_context;
    QString m_seedFile;
    QComboBox* m_target;
    QComboBox* m_seed;
    QComboBox* m_method;
    QSpinBox* m_window;
    QCheckBox* m_keepsOrder;
    QComboBox* m_association;
    QComboBox* m_similarity;
    QWidget* m_rappRow;
};

} // namespace syntagma::ui
