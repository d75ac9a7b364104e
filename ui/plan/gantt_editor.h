#pragma once

#include <QObject>

#include "ui/document/workspace.h"

class QMenu;

namespace roundhouse::ui {

class GanttView;

/// The planner's gestures on a Gantt chart: dragging a mark, and adding, deleting, pinning and forbidding one.
/// A subclass says what the marks are.
class GanttEditor : public QObject {
  Q_OBJECT

 public:
  /// Add, Delete, Pin and Forbid. Their keys work while the chart has the focus.
  QList<QAction*> commands() const { return {add_, remove_, pin_, forbid_}; }
  /// Enables and ticks the commands for what is selected, and says what that is.
  void refresh();

 Q_SIGNALS:
  void remarked(const QString& text);
  /// A drag has ended with nothing changed.
  void previewEnded();
  void editableChanged(bool editable);

 protected:
  struct Selection {
    bool mark = false;  ///< One that can be moved.
    bool pinned = false;
    bool forbidden = false;
    QString remark;
  };

  GanttEditor(Workspace& workspace, GanttView& gantt);

  /// Another view of the same marks, which shares the chart's selection and keys.
  void addSurface(QWidget& surface);
  void endDrag(bool dropped);
  void nudgeSelected(int direction);
  void showMenu(QPoint position);
  virtual bool isDragging() const;

  virtual bool hasResult() const = 0;
  virtual Selection selection() const = 0;
  virtual void dragTo(double at) = 0;
  virtual void drop(bool keep) = 0;
  virtual void nudge(int direction) = 0;
  virtual void add() = 0;
  virtual void remove() = 0;
  virtual void pin(bool on) = 0;
  virtual void forbid(bool on) = 0;
  virtual void extendMenu(QMenu& menu) = 0;

  /// False while the result is older than the project.
  bool mayEdit() const;
  /// One undo step.
  void commit(const QString& text, const Document::Edit& change);

  Workspace& workspace_;
  GanttView& gantt_;

 private:
  QAction* command(const QString& name, const QString& text, const QKeySequence& keys,
                   const std::function<void()>& run);

  /// Null if none is in view.
  QWidget* surface() const;

  std::vector<QWidget*> surfaces_;
  QAction *add_, *remove_, *pin_, *forbid_;
};

}  // namespace roundhouse::ui
