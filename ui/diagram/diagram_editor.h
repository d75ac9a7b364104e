#pragma once

#include <QWidget>

#include "ui/diagram/diagram_scene.h"
#include "ui/document/workspace.h"

class QHBoxLayout;
class QLineEdit;
class QMenu;

namespace roundhouse::ui {

class BlockPalette;
class DiagramCommands;
class DiagramView;
class Note;

/// The palette, the canvas and their commands, for one diagram at a time.
class DiagramEditor : public QWidget {
 public:
  explicit DiagramEditor(Workspace& workspace, QWidget* parent = nullptr);
  ~DiagramEditor() override;

  DiagramScene& scene() { return *scene_; }
  void open(const std::string& diagram, const std::string& node = {});
  void exportPicture();

 protected:
  void showEvent(QShowEvent* event) override;
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  using Applies = std::function<bool()>;

  QAction* command(const QString& name, const QString& text, const QKeySequence& keys, const std::function<void()>& run,
                   Applies applies = {});
  QHBoxLayout* makeCommands();
  void connectGestures();
  std::optional<QPointF> inScene(QPoint global) const;
  void refresh();
  void followSelection();
  void updateCommands();
  void openOrRename();
  void startRenaming();

  Workspace& workspace_;
  std::string diagram_{kSystemDiagram};
  std::vector<std::string> above_;
  DiagramScene* scene_;
  DiagramView* view_;
  BlockPalette* palette_;
  DiagramCommands* commands_;
  QMenu* menu_;
  QLineEdit* renamer_;
  Note* where_;
  Note* refusal_;
  std::vector<std::pair<QAction*, Applies>> actions_;
};

}  // namespace roundhouse::ui
