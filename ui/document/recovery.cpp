#include "ui/document/recovery.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>
#include <utility>

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {
namespace {

/// Work that has outgrown a project file is still recovered, so that it can be cut down.
constexpr std::size_t kLargestCopy = 8 * kLargestProjectFile;

QString folder() {
  return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

QJsonObject noteOf(const QString& stem) {
  QFile file(stem + ".json");
  return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
}

}  // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent),
      document_(document),
      stem_(folder() + "/" + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(stem_ + ".lock") {
  delay_.setSingleShot(true);
  delay_.setInterval(2000);
  connect(&delay_, &QTimer::timeout, this, &Recovery::write);
  // The timer is not restarted, so that a steady stream of edits is still saved.
  connect(&document, &Document::changed, this, [this] {
    if (!delay_.isActive()) delay_.start();
  });
  connect(&document, &Document::fileStateChanged, this, [this] {
    // The history stays, so that the next edit need not write it again.
    if (!document_.isModified()) QFile::remove(stem_ + ".roundhouse");
  });
}

Recovery::~Recovery() {
  discard(stem_);
}

bool Recovery::write() {
  if (!document_.isModified()) return true;
  QDir().mkpath(folder());
  if (!lock_.isLocked()) lock_.tryLock();
  const QJsonObject note{{"title", document_.title()},
                         {"path", document_.path()},
                         {"fingerprint", QString(document_.fingerprint().toHex())}};
  try {
    saveBytes(stem_ + ".json", QJsonDocument(note).toJson());
    Project project = document_.project();
    const History history = std::exchange(project.history, {});
    if (!history.isSameAs(written_) || !QFile::exists(stem_ + ".history"))
      writeFile(pathOf(stem_ + ".history"), projectText({.history = history}));
    written_ = history;
    writeFile(pathOf(stem_ + ".roundhouse"), projectText(project));
    return true;
  } catch (const BadInput& bad) {
    Q_EMIT failed(Words()(bad.problems()));
    return false;
  }
}

QList<Recovery::Orphan> Recovery::orphans() const {
  QList<Orphan> found;
  for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.roundhouse", "*.history"}, QDir::Files, QDir::Time)) {
    const QString stem = folder() + "/" + file.completeBaseName();
    QLockFile lock(stem + ".lock");
    lock.setStaleLockTime(0);  // Only a dead owner frees a lock, however old it is.
    if (stem == stem_ || !lock.tryLock()) continue;
    if (!QFile::exists(stem + ".roundhouse")) discard(stem);
    if (file.suffix() == "roundhouse")
      found.append({stem, noteOf(stem)["title"].toString(tx("Untitled")), file.lastModified()});
  }
  return found;
}

void Recovery::restore(const Orphan& orphan) {
  const auto read = [](const QString& file) { return parseProject(loadBytes(file, kLargestCopy), file.toStdString()); };
  Project project = read(orphan.stem + ".roundhouse");
  if (QFile::exists(orphan.stem + ".history")) project.history = read(orphan.stem + ".history").history;
  const QJsonObject note = noteOf(orphan.stem);
  document_.recover(std::move(project), note["path"].toString(),
                    QByteArray::fromHex(note["fingerprint"].toString().toLatin1()));
  if (write()) discard(orphan.stem);
}

void Recovery::discard(const QString& stem) {
  for (const char* suffix : {".roundhouse", ".history", ".json"}) QFile::remove(stem + suffix);
}

}  // namespace roundhouse::ui
