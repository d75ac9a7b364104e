#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QStyle>

#include "ui/common/widgets.h"
#include "ui/components/system_page.h"
#include "ui/data/data_page.h"
#include "ui/diagram/diagram_editor.h"
#include "ui/plan/plan_page.h"
#include "ui/shell/inspector.h"
#include "ui/shell/main_window.h"

namespace roundhouse::ui {
namespace {

void addChoices(QMenu* menu, const std::vector<std::pair<QVariant, QString>>& choices, const QVariant& chosen,
                const std::function<void(const QVariant&)>& choose) {
  auto* group = new QActionGroup(menu);
  for (const auto& [key, label] : choices) {
    QAction* action =
        group->addAction(makeAction(menu, "choose_" + key.toString(), label, [choose, value = key] { choose(value); }));
    action->setCheckable(true);
    action->setChecked(key == chosen);
    menu->addAction(action);
  }
}

}  // namespace

void applyAppearance() {
  static const QPalette system = QApplication::palette();
  const QString colours = QSettings().value("colours").toString();
  if (!colours.isEmpty()) QApplication::setStyle("Fusion");
  QApplication::setPalette(colours == "dark"    ? darkPalette()
                           : colours == "light" ? QPalette(QColor(0xEFEFEF))
                                                : system);
}

QAction* MainWindow::command(const QString& name, const QString& text, const std::function<void()>& run,
                             const QKeySequence& keys, const QString& iconName) {
  return makeAction(
      this, name, text,
      [this, run] {
        inspector_->finishTyping();
        run();
      },
      keys, iconName);
}

QMenu* MainWindow::makeFileMenu() {
  auto* file = new QMenu(tx("&File"), this);
  file->addActions({new_, open_});
  QMenu* recent = file->addMenu(tx("Open &recent"));
  connect(file, &QMenu::aboutToShow, this, [this, recent] {
    recent->clear();
    for (const QString& path : ProjectFiles::recent())
      recent->addAction(noMnemonic(path), this, [this, path] { files_.open(path); });
    recent->setEnabled(!recent->isEmpty());
  });
  file->addAction(command("save", tx("&Save"), [this] { files_.save(); }, QKeySequence::Save));
  file->addAction(command("saveAs", tx("Save &as…"), [this] { files_.saveAs(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_S));
  file->addSeparator();
  file->addActions(data_->commands());
  file->addSeparator();
  file->addAction(pdf_);
  file->addAction(command("exportTable", tx("Export as a &table…"), [this] { exports_.spreadsheet(); }));
  file->addAction(command("exportPicture", tx("Export the &diagram…"), [this] { system_->diagram().exportPicture(); }));
  file->addAction(command("print", tx("Print pre&view…"), [this] { exports_.preview(); }, QKeySequence::Print));
  addChoices(file->addMenu(tx("Paper si&ze")), {{int{QPageSize::A4}, "A4"}, {int{QPageSize::Letter}, "Letter"}},
             int{Exports::paper()},
             [](const QVariant& paper) { Exports::setPaper(static_cast<QPageSize::PageSizeId>(paper.toInt())); });
  file->addSeparator();
  file->addAction(command("quit", tx("&Quit"), [this] { close(); }, Qt::CTRL | Qt::Key_Q));
  return file;
}

QMenu* MainWindow::makeViewMenu() {
  auto* view = new QMenu(tx("&View"), this);
  view->addActions(pageActions_->actions());
  view->addSeparator();
  addChoices(view->addMenu(tx("&Colours")), {{"", tx("As the desktop")}, {"light", tx("Light")}, {"dark", tx("Dark")}},
             QSettings().value("colours", "").toString(), [](const QVariant& colours) {
               QSettings().setValue("colours", colours);
               applyAppearance();
             });
  return view;
}

void MainWindow::makeMenus() {
  menuBar()->addMenu(makeFileMenu());
  QMenu* edit = menuBar()->addMenu(tx("&Edit"));
  QAction* undo = workspace_.document().undoStack().createUndoAction(this, tx("&Undo"));
  QAction* redo = workspace_.document().undoStack().createRedoAction(this, tx("&Redo"));
  undo->setShortcuts(QKeySequence::Undo);
  redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
  edit->addActions({undo, redo});
  edit->addSeparator();
  edit->addAction(command("settings", tx("&Project settings"), [this] { visit({Area::Project, {}, "name"}); }));
  menuBar()->addMenu(tx("&Study"))->addActions(plan_->commands());
  menuBar()->addMenu(makeViewMenu());
  QMenu* help = menuBar()->addMenu(tx("&Help"));
  help->addAction(command("about", tx("&About Roundhouse"), [this] {
    QMessageBox::about(this, "Roundhouse",
                       tx("Roundhouse %1\nMaintenance planning for depots.\n\nFree software under the GNU General "
                          "Public License, version 3 or later.",
                          ROUNDHOUSE_VERSION));
  }));
}

}  // namespace roundhouse::ui
