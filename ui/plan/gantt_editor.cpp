#include "ui/plan/gantt_editor.h"

#include <QMenu>

#include "ui/common/pictures.h"
#include "ui/common/widgets.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {

GanttEditor::GanttEditor(Workspace& workspace, GanttView& gantt)
    : QObject(&gantt),
      workspace_(workspace),
      gantt_(gantt),
      surfaces_{&gantt},
      add_(command("addMark", tx("Add"), Qt::Key_Insert, [this] { add(); })),
      remove_(command("removeMark", tx("Delete"), Qt::Key_Delete, [this] { remove(); })),
      pin_(command("pinMark", tx("Pin"), Qt::Key_P, [this] { pin(!selection().pinned); })),
      forbid_(command("forbidMark", tx("Forbid"), Qt::Key_F, [this] { forbid(!selection().forbidden); })) {
  add_->setShortcuts({Qt::Key_Insert, Qt::Key_A});
  pin_->setCheckable(true);
  forbid_->setCheckable(true);
  connect(&gantt, &GanttView::currentChanged, this, &GanttEditor::refresh);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &GanttEditor::refresh);
  connect(&gantt, &GanttView::markDragged, this, [this](double at) { dragTo(at); });
  connect(&gantt, &GanttView::dragEnded, this, &GanttEditor::endDrag);
  connect(&gantt, &GanttView::markNudged, this, &GanttEditor::nudgeSelected);
  connect(&gantt, &GanttView::menuRequested, this, &GanttEditor::showMenu);
}

void GanttEditor::addSurface(QWidget& surface) {
  surfaces_.push_back(&surface);
  surface.addActions(commands());
}

QWidget* GanttEditor::surface() const {
  const auto shown = std::ranges::find_if(surfaces_, &QWidget::isVisible);
  return shown == surfaces_.end() ? nullptr : *shown;
}

bool GanttEditor::isDragging() const {
  return gantt_.isDragging();
}

void GanttEditor::endDrag(bool dropped) {
  drop(dropped && mayEdit());
  Q_EMIT previewEnded();
  refresh();
}

void GanttEditor::nudgeSelected(int direction) {
  if (selection().mark) nudge(direction);
  refresh();
}

void GanttEditor::showMenu(QPoint position) {
  auto* menu = new QMenu(surface());
  menu->setAttribute(Qt::WA_DeleteOnClose);
  menu->addActions(commands());
  menu->addSeparator();
  if (mayEdit()) extendMenu(*menu);
  if (surface()) addPictureActions(*menu, *surface(), surface()->accessibleName());
  menu->popup(position);
}

QAction* GanttEditor::command(const QString& name, const QString& text, const QKeySequence& keys,
                              const std::function<void()>& run) {
  QAction* action = makeAction(
      this, name, text,
      [this, run] {
        if (mayEdit() && !isDragging()) run();
        if (surface()) surface()->setFocus();
        refresh();
      },
      keys);
  action->setShortcutContext(Qt::WidgetShortcut);
  action->setEnabled(false);
  gantt_.addAction(action);
  return action;
}

bool GanttEditor::mayEdit() const {
  return hasResult() && workspace_.plan().result() && !workspace_.plan().isStale() && surface();
}

void GanttEditor::refresh() {
  if (isDragging()) return;
  const bool editable = mayEdit();
  const Selection now = editable ? selection() : Selection();
  gantt_.setMovable(editable);
  Q_EMIT editableChanged(editable);
  add_->setEnabled(editable && gantt_.currentRow() >= 0);
  remove_->setEnabled(now.mark || now.forbidden);
  pin_->setEnabled(now.mark);
  pin_->setChecked(now.pinned);
  forbid_->setEnabled(now.mark || now.forbidden);
  forbid_->setChecked(now.forbidden);
  if (editable) Q_EMIT remarked(now.remark);
}

void GanttEditor::commit(const QString& text, const Document::Edit& change) {
  if (const Problems refusal = workspace_.document().edit(text, change); !refusal.empty())
    complain(&gantt_, tx("The change was not made."), workspace_.document().words()(refusal));
}

}  // namespace roundhouse::ui
