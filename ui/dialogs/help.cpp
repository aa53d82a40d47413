#include "ui/dialogs/help.h"

#include "ui/theme/icons.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QTextBrowser>

namespace syntagma::ui {
namespace {

QString guide()
{
    return QObject::tr(R"(
<h3>From texts to evidence</h3>
<p><b>Import</b> files or a folder, or drop them on the window. Syntagma splits them into sentences, tags and
parses them, and keeps the result in one project file.</p>
<p><b>Overview</b> has the corpus's counts, charts and documents. <b>Concordance</b> lists the hits of a word or
query in their contexts. <b>Word profile</b> shows the pairs that a word
is in, and the words that are used like it. <b>Parse</b> draws the tree of any sentence, compares the parsers
and takes your corrections. <b>Translate</b> finds equivalents between two corpora of different languages.</p>
<p><b>Click</b> a row, bar or cell to read its sentences in the pane on the right. <b>Double-click</b> a word for
its own profile, or a sentence for its tree.</p>
<h3>The measures</h3>
<p>A <b>pair</b> is a head and its modifier in their normal forms: “sorting of tapes” and “tapes are sorted” both
give <i>sort + tape</i>.</p>
<p><b>IC</b>, the informational contribution, tells how well one word of a pair predicts the other, from 0 to 1.</p>
<p><b>SIM</b> grows with the informative contexts that two words share. It needs at least two of them, and so a
corpus of some size.</p>
<h3>Keys</h3>
<table cellpadding="2">
<tr><td>Ctrl+F</td><td>Find a word, or the concordance of a query</td></tr>
<tr><td>Alt+Left, Alt+Right&nbsp;&nbsp;</td><td>Back and forward</td></tr>
<tr><td>Ctrl+1, Ctrl+2, …</td><td>The views</td></tr>
<tr><td>Tab, arrows, Enter</td><td>Move to a table or chart, choose in it, follow</td></tr>
<tr><td>Typing in a table</td><td>Filter it; Esc shows all again</td></tr>
<tr><td>+, −, 0</td><td>Zoom a chart in, out, or to all of it</td></tr>
<tr><td>Ctrl+C, Ctrl+E</td><td>Copy or export the table or chart</td></tr>
<tr><td>F9</td><td>Hide or show the context pane</td></tr>
</table>)");
}

} // namespace

void showHelp(QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(QObject::tr("Quick Guide"));
    auto* text = new QTextBrowser;
    text->setAccessibleName(dialog->windowTitle());
    text->setFrameShape(QFrame::NoFrame);
    text->document()->setDocumentMargin(16);
    text->setHtml(guide());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog->resize(680, 640);
    dialog->show();
}

void showAbout(QWidget* parent)
{
    const QString text =
        QObject::tr(
            "<h3>Syntagma %1</h3><p>An offline workbench for parsing and exploring text corpora.</p>"
            "<p>Its parser, pairs and similarity follow Strzalkowski and Vauthey (1991).</p>"
            "<p>Free software under the GNU General Public License, version 3. The trained models are under "
            "CC BY-SA 4.0. Built on Qt %2.</p>")
            .arg(QCoreApplication::applicationVersion(), qVersion());
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, QObject::tr("About Syntagma"), text, QMessageBox::Close, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIconPixmap(themedIcon("syntagma").pixmap(64));
    box->open();
}

} // namespace syntagma::ui
