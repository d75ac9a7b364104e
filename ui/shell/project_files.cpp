#include "ui/shell/project_files.h"

#include <QDir>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

#include "core/io/platform_files.h"
#include "core/io/project_file.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {
namespace {

QString projectFilter() {
  return tx("Roundhouse projects (*.roundhouse)");
}

/// The first answer is the safe default, and the last is what Escape gives. Returns the role of the one chosen.
QMessageBox::ButtonRole ask(QWidget& window, const QString& text, const QString& yes, const QString& destructive,
                            const QString& cancel) {
  QMessageBox box(QMessageBox::Question, "Roundhouse", {}, QMessageBox::NoButton, &window);
  box.setTextFormat(Qt::PlainText);
  box.setText(text);
  box.setDefaultButton(box.addButton(yes, QMessageBox::AcceptRole));
  box.addButton(destructive, QMessageBox::DestructiveRole);
  box.setEscapeButton(box.addButton(cancel, QMessageBox::RejectRole));
  box.exec();
  return box.buttonRole(box.clickedButton());
}

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget& window)
    : document_(document), window_(window), recovery_(document) {
  connect(&recovery_, &Recovery::failed, this,
          [this](const QString& why) { Q_EMIT noted(tx("Autosave failed. %1", why)); });
}

QStringList ProjectFiles::recent() {
  return QSettings().value("recent").toStringList();
}

void ProjectFiles::remember() {
  if (document_.path().isEmpty()) return;
  QStringList paths = recent();
  paths.removeAll(document_.path());
  paths.prepend(document_.path());
  QSettings().setValue("recent", paths.mid(0, 10));
  Q_EMIT recentChanged();
}

bool ProjectFiles::mayLeave() {
  if (!document_.isModified()) return true;
  const auto answer =
      ask(window_, tx("Save the changes to “%1”?", document_.title()), tx("&Save"), tx("&Don't save"), tx("Cancel"));
  return answer == QMessageBox::DestructiveRole || (answer == QMessageBox::AcceptRole && save());
}

bool ProjectFiles::startNew() {
  if (!mayLeave()) return false;
  document_.reset(Document::blankProject());
  Q_EMIT opened();
  return true;
}

bool ProjectFiles::open(const QString& path) {
  const QString failure = tx("The project was not opened.");
  // A bad file is refused before the planner is asked to give anything up for it.
  if (document_.isModified() &&
      !attempt(&window_, failure, [&] { parseProject(loadBytes(path, kLargestProjectFile), path.toStdString()); }))
    return false;
  if (!mayLeave() || !attempt(&window_, failure, [&] { document_.open(path); })) return false;
  remember();
  Q_EMIT opened();
  return true;
}

bool ProjectFiles::askAndOpen() {
  const QString path = askToOpen(&window_, "project", tx("Open a project"), projectFilter());
  return !path.isEmpty() && open(path);
}

bool ProjectFiles::saveTo(const QString& path, bool overChanges) {
  bool overtaken = false;
  const auto write = [&] {
    const WriteLock lock(pathOf(path), std::chrono::seconds(2));
    overtaken = !overChanges && document_.changedOnDisk();
    if (!overtaken) document_.save(path);
  };
  if (!attempt(&window_, tx("The project was not saved."), write)) return false;
  if (overtaken) return saveOverOthers();
  remember();
  Q_EMIT noted(tx("Saved %1", QDir::toNativeSeparators(path)));
  return true;
}

bool ProjectFiles::save() {
  return document_.path().isEmpty() ? saveAs() : saveTo(document_.path(), false);
}

bool ProjectFiles::saveOverOthers() {
  const auto answer =
      ask(window_,
          tx("“%1” has been changed by someone else since it was opened here. Saving over it would lose their changes.",
             document_.title()),
          tx("Save as a &copy…"), tx("&Overwrite"), tx("Cancel"));
  return answer == QMessageBox::AcceptRole ? saveAs()
                                           : answer == QMessageBox::DestructiveRole && saveTo(document_.path(), true);
}

bool ProjectFiles::saveAs() {
  const QString path = askToSave(&window_, "project", tx("Save the project"), projectFilter(), document_.title());
  return !path.isEmpty() && saveTo(path, true);
}

void ProjectFiles::offerRecovery() {
  for (const Recovery::Orphan& orphan : recovery_.orphans()) {
    const auto answer = ask(window_,
                            tx("Roundhouse did not close properly. It kept unsaved work on “%1” from %2.", orphan.title,
                               QLocale().toString(orphan.saved, QLocale::ShortFormat)),
                            tx("&Recover"), tx("&Discard"), tx("Later"));
    if (answer == QMessageBox::DestructiveRole) Recovery::discard(orphan.stem);
    if (answer == QMessageBox::AcceptRole &&
        attempt(&window_, tx("The work was not recovered."), [&] { recovery_.restore(orphan); })) {
      Q_EMIT opened();
      return;
    }
  }
}

}  // namespace roundhouse::ui
