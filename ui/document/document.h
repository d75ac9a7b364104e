#pragma once

#include <QObject>
#include <QUndoStack>
#include <filesystem>
#include <functional>
#include <memory>

#include "core/model/project.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

/// The open project, its path and its undo stack. A project is never changed in place: each edit makes a new one, so
/// a background job can keep the one that it started with.
class Document : public QObject {
  Q_OBJECT

 public:
  using Edit = std::function<void(Project&)>;

  explicit Document(QObject* parent = nullptr);
  ~Document() override;

  const Project& project() const { return *state_.project; }
  std::shared_ptr<const Project> snapshot() const { return state_.project; }
  /// Warnings and unfinished pieces. There are never errors.
  const Problems& problems() const { return state_.problems; }
  Words words() const { return {project().usageUnit, project().currency}; }
  QUndoStack& undoStack() { return undo_; }
  /// Undo and Redo, with their keys.
  QList<QAction*> undoActions(QObject* owner);

  const QString& path() const { return path_; }
  QString title() const;
  bool isModified() const { return !undo_.isClean(); }

  /// One undo step. Steps in a row with the same non-zero `gesture` merge. An edit that would leave an error, or that
  /// throws BadInput, changes nothing, and the errors come back.
  Problems edit(const QString& text, const Edit& change, int gesture = 0);
  static int newGesture();
  static Project blankProject() { return {.usageUnit = "km", .hoursPerUsage = 0.02}; }

  void reset(Project project, const QString& path = {});
  /// Both throw BadInput and then leave everything as it was. An example opens without a path.
  void open(const QString& path);
  void save(const QString& path);
  /// Takes over recovered work, as unsaved changes to the file at `path`.
  void recover(Project project, const QString& path, const QByteArray& fingerprint);

  /// Of the file's bytes when it was last read or written here.
  const QByteArray& fingerprint() const { return fingerprint_; }
  bool changedOnDisk() const;

  /// Notes a table that was read, so that nothing is written over it.
  void addInput(const QString& path);
  /// Throws BadInput if an export to this path would destroy the project or such a table.
  void checkExport(const QString& path) const;

 Q_SIGNALS:
  /// Another project has been opened. `changed` follows.
  void replaced();
  void changed();
  void fileStateChanged();

 private:
  struct State {
    std::shared_ptr<const Project> project;
    Problems problems;
  };
  class Step;

  void start(State state, const QString& path);

  QUndoStack undo_;
  State state_;
  QString path_;
  QByteArray fingerprint_;
  std::vector<std::filesystem::path> inputs_;
};

}  // namespace roundhouse::ui
