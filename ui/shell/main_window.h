#pragma once

#include <QMainWindow>

#include "ui/document/workspace.h"
#include "ui/shell/exports.h"
#include "ui/shell/project_files.h"

class QActionGroup;
class QSplitter;
class QStackedWidget;
class QToolBar;

namespace roundhouse::ui {

class DataPage;
class DesignPage;
class FleetPage;
class HelpWindow;
class Inspector;
class PlanPage;
class SystemPage;

class MainWindow : public QMainWindow {
 public:
  MainWindow();
  ~MainWindow() override;

  Workspace& workspace() { return workspace_; }
  ProjectFiles& files() { return files_; }

 protected:
  bool focusNextPrevChild(bool next) override;
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  void addPage(const QString& name, const QString& title, QWidget* page);
  void showPage(QWidget* page);
  void visit(const Place& place);
  /// The diagram or the chart of the page in view, or else its first control.
  QWidget* mainControl() const;
  void switchPane();
  /// On this page. The Fleet page remembers that for itself, since its board needs the width.
  void showInspector(bool shown);
  void showTitle();
  void restoreLayout();

  // In main_menus.cpp.
  QAction* command(const QString& name, const QString& text, const std::function<void()>& run,
                   const QKeySequence& keys = {}, const QString& iconName = {});
  QMenu* makeFileMenu();
  QMenu* makeViewMenu();
  QMenu* makeHelpMenu();
  void makeMenus();
  void chooseLanguage(const QString& code);

  Workspace workspace_;
  ProjectFiles files_;
  Exports exports_;
  QToolBar* rail_;
  QActionGroup* pageActions_;
  QStackedWidget* pages_;
  Inspector* inspector_;
  SystemPage* system_;
  DataPage* data_;
  PlanPage* plan_;
  QAction *new_, *open_, *pdf_, *withInspector_;
  FleetPage* fleet_;
  DesignPage* design_;
  HelpWindow* help_ = nullptr;
  bool inspectsFleet_ = false;
  bool inspectsOthers_ = true;
  std::string planStudy_;  // The one that the Plan page last showed.
};

/// Sets the style and the colours that the planner has chosen.
void applyAppearance();

}  // namespace roundhouse::ui
