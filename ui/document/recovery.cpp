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
  connect(&delay_, &QTimer::timeout, this, &Recovery::writeInBackground);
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
  worker_.reset();
  discard(stem_);
}

std::function<History()> Recovery::writer() {
  QDir().mkpath(folder());
  if (!lock_.isLocked()) lock_.tryLock();
  const QJsonObject note{{"title", document_.title()},
                         {"path", document_.path()},
                         {"fingerprint", QString(document_.fingerprint().toHex())}};
  return [stem = stem_, note = QJsonDocument(note).toJson(), snapshot = document_.snapshot(), written = written_] {
    saveBytes(stem + ".json", note);
    Project project = *snapshot;
    History history = std::exchange(project.history, {});
    if (!history.isSameAs(written) || !QFile::exists(stem + ".history"))
      writeFile(pathOf(stem + ".history"), projectText({.history = history}));
    writeFile(pathOf(stem + ".roundhouse"), projectText(project));
    return history;
  };
}

void Recovery::writeInBackground() {
  if (!document_.isModified()) return;
  if (worker_->isBusy()) return delay_.start();
  worker_->start([write = writer()](const Worker::Link&) { return write(); },
                 [this](History written) {
                   written_ = std::move(written);
                   if (!document_.isModified()) QFile::remove(stem_ + ".roundhouse");
                 },
                 [this](const Problems& problems) { Q_EMIT failed(Words()(problems)); });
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
  try {
    written_ = writer()();
    discard(orphan.stem);
  } catch (const BadInput& bad) {
    Q_EMIT failed(Words()(bad.problems()));
  }
}

void Recovery::discard(const QString& stem) {
  for (const char* suffix : {".roundhouse", ".history", ".json"}) QFile::remove(stem + suffix);
}

}  // namespace roundhouse::ui
