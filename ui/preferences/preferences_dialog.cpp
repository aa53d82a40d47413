#include "ui/preferences/preferences_dialog.h"

#include "ui/preferences/model_list.h"
#include "ui/preferences/window_language.h"
#include "ui/widgets/card.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QSpinBox>
#include <QThread>

namespace syntagma::ui {
namespace {

/// The size box shows "Usual" in its stead.
constexpr int tooSmallPoints = 5;
constexpr int largestPoints = 36;

/// In that language itself, so that it is found from any other.
QString ownName(const QString& code)
{
    const QLocale locale(code);
    const QString name =
        locale.language() == QLocale::English ? QStringLiteral("English") : locale.nativeLanguageName();
    return locale.toUpper(name.left(1)) + name.mid(1);
}

} // namespace

PreferencesDialog::PreferencesDialog(QWidget* parent)
    : QDialog(parent), m_stored(storedPreferences()), m_language(new QComboBox), m_threads(new QSpinBox)
{
    setWindowTitle(tr("Preferences"));
    m_language->addItem(tr("The system’s"), QString());
    for (const QString& code : windowLanguages()) {
        m_language->addItem(ownName(code), code);
    }
    m_language->setCurrentIndex(std::max(0, m_language->findData(m_stored.language)));
    m_language->setAccessibleName(tr("Language"));
    m_threads->setRange(0, std::max(m_stored.threads, QThread::idealThreadCount()));
    m_threads->setSpecialValueText(tr("One for each core"));
    m_threads->setValue(m_stored.threads);
    m_threads->setAccessibleName(tr("Threads"));
    m_threads->setToolTip(
        plainToolTip(tr("Fewer threads leave room for other programs. The results are the same.")));

    auto* form = new QFormLayout;
    form->addRow(tr("&Language"), m_language);
    m_windowFont = addFontRow(*form, tr("&Window font"), m_stored.windowFont);
    m_textFont = addFontRow(*form, tr("&Text font"), m_stored.textFont);
    m_textFont.family->setToolTip(plainToolTip(tr("For concordance lines, sentences, documents and trees.")));
    form->addRow(tr("T&hreads"), m_threads);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addSpacing(cardSpacing);
    layout->addWidget(new Label(tr("Models"), TextRole::Heading));
    layout->addWidget(new ModelList, 1);
    layout->addWidget(buttons);
    resize(600, 460);
}

PreferencesDialog::FontFields PreferencesDialog::addFontRow(QFormLayout& form, const QString& label,
                                                            const FontChoice& font)
{
    const FontFields fields{new QComboBox, new QSpinBox};
    const QString name = QString(label).remove('&');
    fields.family->addItem(tr("Usual"), QString());
    for (const QString& family : QFontDatabase::families()) {
        fields.family->addItem(family, family);
    }
    fields.family->setCurrentIndex(std::max(0, fields.family->findData(font.family)));
    fields.family->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    fields.family->setAccessibleName(name);
    fields.size->setRange(tooSmallPoints, largestPoints);
    fields.size->setSpecialValueText(tr("Usual size"));
    fields.size->setSuffix(tr(" pt"));
    fields.size->setValue(font.points);
    fields.size->setAccessibleName(tr("%1: size").arg(name));

    auto* row = new QHBoxLayout;
    row->addWidget(fields.family, 1);
    row->addWidget(fields.size);
    auto* title = new QLabel(label);
    title->setBuddy(fields.family);
    form.addRow(title, row);
    return fields;
}

FontChoice PreferencesDialog::FontFields::choice() const
{
    return {family->currentData().toString(), size->value() == tooSmallPoints ? 0 : size->value()};
}

Preferences PreferencesDialog::preferences() const
{
    return {.language = m_language->currentData().toString(),
            .appearance = m_stored.appearance,
            .windowFont = m_windowFont.choice(),
            .textFont = m_textFont.choice(),
            .threads = m_threads->value()};
}

} // namespace syntagma::ui
