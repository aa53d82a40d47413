#include "ui/widgets/path_field.h"

#include "ui/models/shown_text.h"
#include "ui/theme/icons.h"

#include <QBoxLayout>
#include <QDir>
#include <QLineEdit>
#include <QToolButton>

namespace syntagma::ui {

PathField::PathField(const QString& name, const QString& hint, const Chooser& choose) : m_text(new QLineEdit)
{
    m_text->setAccessibleName(name);
    m_text->setPlaceholderText(hint);
    auto* button = new QToolButton;
    button->setIcon(themedIcon("folder"));
    button->setIconSize({20, 20});
    button->setAutoRaise(true);
    button->setToolTip(tr("Choose…"));
    button->setAccessibleName(tr("Choose: %1").arg(name));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_text);
    layout->addWidget(button);
    setFocusProxy(m_text);
    connect(m_text, &QLineEdit::textChanged, this, &PathField::changed);
    connect(button, &QToolButton::clicked, this,
            [this, choose] { choose(this, [this](const QString& path) { setPath(path); }); });
}

PathField* PathField::forFile(const QString& name, const QString& hint, const FileType& type)
{
    return new PathField(name, hint, [name, type](QWidget* parent, PathReceiver receive) {
        chooseFile(parent, name, {type, {tr("All files"), "*"}}, std::move(receive));
    });
}

PathField* PathField::forFolder(const QString& name, const QString& hint)
{
    return new PathField(name, hint, [name](QWidget* parent, PathReceiver receive) {
        chooseFolder(parent, name, std::move(receive));
    });
}

QString PathField::path() const
{
    const QString typed = QDir::fromNativeSeparators(m_text->text().trimmed());
    if (typed.isEmpty()) {
        return {};
    }
    return QFileInfo((typed + '/').startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed)
        .absoluteFilePath();
}

void PathField::setPath(const QString& path)
{
    m_text->setText(shortPath(path));
}

} // namespace syntagma::ui
