#include "ui/shell/main_window.h"

#include <QActionGroup>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

#include "ui/common/tab_order.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/components/system_page.h"
#include "ui/data/data_page.h"
#include "ui/design/design_page.h"
#include "ui/plan/study_bar.h"
#include "ui/results/fleet_page.h"
#include "ui/results/plan_page.h"
#include "ui/shell/inspector.h"
#include "ui/shell/start_page.h"
#include "ui/shell/status_area.h"

namespace roundhouse::ui {
namespace {

QStringList droppedFiles(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls()) {
    if (url.isLocalFile()) paths.append(url.toLocalFile());
  }
  return paths;
}

bool isTableFile(const QString& path) {
  return QStringList{"csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods"}.contains(QFileInfo(path).suffix().toLower());
}

/// On a screen too small for the pages they scroll, and the window need not run off it.
QScrollArea* scrolling(QWidget* pages) {
  // A splitter has no layout, so wrapped text does not make the area ask for more height than the pages need.
  auto* holder = new QSplitter;
  holder->addWidget(pages);
  auto* area = new QScrollArea;
  area->setObjectName("pages");
  area->setFrameShape(QFrame::NoFrame);
  area->setFocusPolicy(Qt::NoFocus);
  area->setWidgetResizable(true);
  area->setWidget(holder);
  return area;
}

QSplitter* split(const QString& name, Qt::Orientation orientation, QWidget* main, QWidget* side, int sideSize) {
  auto* splitter = new QSplitter(orientation);
  splitter->setObjectName(name);
  splitter->addWidget(main);
  splitter->addWidget(side);
  splitter->setChildrenCollapsible(false);
  splitter->setStretchFactor(0, 1);
  splitter->setSizes({600, sideSize});
  return splitter;
}

}  // namespace

MainWindow::MainWindow()
    : files_(workspace_.document(), *this),
      exports_(workspace_, *this),
      rail_(new QToolBar(tx("Pages"))),
      pageActions_(new QActionGroup(this)),
      pages_(new QStackedWidget),
      inspector_(new Inspector(workspace_)),
      system_(new SystemPage(workspace_)),
      data_(new DataPage(workspace_)),
      plan_(new PlanPage(workspace_)),
      new_(command(
          "new", tx("&New project"), [this] { files_.startNew(); }, QKeySequence::New, "add")),
      open_(command(
          "open", tx("&Open…"), [this] { files_.askAndOpen(); }, QKeySequence::Open, "open")),
      pdf_(command(
          "exportPdf", tx("Export as &PDF…"),
          [this] {
            const std::vector<Findings> fits = data_->fitsInView();
            fits.empty() ? exports_.pdf() : exports_.fits(fits);
          },
          Qt::CTRL | Qt::Key_E, "pdf")),
      withInspector_(command(
          "showInspector", tx("&Inspector"), [this] { showInspector(withInspector_->isChecked()); }, Qt::Key_F9)),
      fleet_(new FleetPage(workspace_,
                           {plan_->bar().runAction(), plan_->bar().stopAction(), plan_->bar().optimiseAction(), pdf_})),
      design_(new DesignPage(workspace_, plan_->bar().runAction(), plan_->bar().stopAction(), pdf_)) {
  withInspector_->setCheckable(true);
  withInspector_->setChecked(true);
  setWindowIcon(programIcon());
  setAcceptDrops(true);
  setContextMenuPolicy(Qt::NoContextMenu);
  rail_->setMovable(false);
  rail_->setIconSize({26, 26});
  rail_->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
  addToolBar(Qt::LeftToolBarArea, rail_);
  auto* start = new StartPage(new_, open_,
                              command(
                                  "startFromFiles", tx("Start from your files…"),
                                  [this] {
                                    if (files_.startNew()) data_->askAndImport();
                                  },
                                  {}, "data"));
  addPage("start", tx("Start"), start);
  addPage("system", tx("System"), system_);
  addPage("data", tx("Data"), data_);
  addPage("plan", tx("Plan"), plan_);
  addPage("fleet", tx("Fleet"), fleet_);
  addPage("design", tx("Design"), design_);
  plan_->addButton(pdf_, tx("PDF"));
  auto* problems = new QListWidget;
  setCentralWidget(split("problemsSplitter", Qt::Vertical,
                         split("inspectorSplitter", Qt::Horizontal, scrolling(pages_), inspector_, 330), problems, 96));
  setStatusBar(new StatusArea(workspace_, *problems, plan_->bar().stopAction()));
  makeMenus();

  const auto note = [this](const QString& text) { statusBar()->showMessage(text, 8000); };
  connect(&files_, &ProjectFiles::noted, this, note);
  connect(&exports_, &Exports::noted, this, note);
  connect(
      &files_, &ProjectFiles::recentChanged, start, [start] { start->showRecent(ProjectFiles::recent()); },
      Qt::QueuedConnection);
  connect(&files_, &ProjectFiles::opened, this, [this] {
    const Project& project = workspace_.project();
    const bool isDepot = !project.fleet.empty() || (project.components.empty() && project.parts.empty());
    !workspace_.plan().study() && isDepot ? showPage(fleet_)
                                          : visit({workspace_.plan().study() ? Area::Study : Area::Project});
    planStudy_.clear();
    if (QWidget* control = mainControl()) control->setFocus();
  });
  connect(data_, &DataPage::imported, this, [this](bool fleetList) {
    showPage(fleetList && pages_->currentWidget() == fleet_ ? static_cast<QWidget*>(fleet_) : data_);
  });
  connect(data_, &DataPage::learned, this, [this, note](const QString& summary) {
    showPage(timetableOf(workspace_.project()) ? static_cast<QWidget*>(fleet_) : data_);
    if (pages_->currentWidget() == fleet_) fleet_->showToday();
    note(summary);
  });
  connect(design_, &DesignPage::importRequested, this, [this] { data_->askAndImport(&tableKind("catalogue")); });
  connect(fleet_, &FleetPage::importRequested, this, [this] {
    data_->askAndImport();
    if (pages_->currentWidget() == fleet_) fleet_->takeOver();
  });
  connect(start, &StartPage::chosen, this, [this](const QString& path) {
    const bool isExample = files_.open(path) && workspace_.document().path().isEmpty();
    if (isExample && workspace_.plan().study() && !workspace_.plan().isRunning()) workspace_.run();
  });
  connect(&workspace_, &Workspace::inspectorRequested, this, [this] { showInspector(true); });
  connect(fleet_, &FleetPage::settingsRequested, this, [this] {
    const Place study = workspace_.plan().study()->place();
    showInspector(!inspectsFleet_ || workspace_.selection() != study);
    workspace_.select(study);
  });
  connect(&workspace_, &Workspace::visitRequested, this, &MainWindow::visit);
  connect(&workspace_.document(), &Document::fileStateChanged, this, &MainWindow::showTitle);
  connect(&workspace_.document(), &Document::changed, this, &MainWindow::showTitle);
  connect(&workspace_, &Workspace::aboutToRun, this, [this] { finishEditing(*this); });
  start->showRecent(ProjectFiles::recent());
  files_.startNew();
  showPage(start);
  restoreLayout();
}

MainWindow::~MainWindow() {
  // The pages refer to the workspace, which goes before the base class would delete them.
  for (QObject* child : findChildren<QObject*>()) child->blockSignals(true);
  delete statusBar();
  delete takeCentralWidget();
  workspace_.document().disconnect(this);
}

void MainWindow::addPage(const QString& name, const QString& title, QWidget* page) {
  const int index = pages_->addWidget(page);
  QAction* action = command(
      name + "Page", title,
      [this, page] {
        const bool returning = page == plan_ && pages_->currentWidget() != plan_;
        if (returning && planStudy_ != workspace_.plan().studyId() &&
            findById(workspace_.project().studies, planStudy_))
          workspace_.chooseStudy(planStudy_);
        showPage(page);
      },
      Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), name);
  action->setCheckable(true);
  action->setToolTip(title + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
  pageActions_->addAction(action);
  rail_->addAction(action);
  QWidget* button = rail_->widgetForAction(action);
  button->setObjectName(name + "PageButton");
  button->setMinimumSize(62, 56);
  button->setFocusPolicy(Qt::TabFocus);
}

void MainWindow::showPage(QWidget* page) {
  const bool moved = pages_->currentWidget() != page;
  if (pages_->currentWidget() == plan_) planStudy_ = workspace_.plan().studyId();
  pages_->setCurrentWidget(page);
  pageActions_->actions()[pages_->currentIndex()]->setChecked(true);
  showInspector(page == fleet_ ? inspectsFleet_ : inspectsOthers_);
  inspector_->offerStudy(page == plan_ || page == fleet_);
  if (moved && page == plan_ && workspace_.plan().study()) workspace_.select(workspace_.plan().study()->place());
  if (page == design_) design_->takeOver();
  if (page == fleet_) fleet_->takeOver();
  const Area area = workspace_.selection().area;
  if (page != plan_ && page != fleet_ && page != design_ && (area == Area::Study || area == Area::Scenario))
    workspace_.select({Area::Project});
  if (QWidget* control = moved ? mainControl() : nullptr) control->setFocus();
}

QWidget* MainWindow::mainControl() const {
  for (const char* name : {"diagram", "gantt", "fleetGantt", "weekBoard", "ranking"}) {
    for (QWidget* widget : pages_->currentWidget()->findChildren<QWidget*>(name)) {
      if (widget->isVisible()) return widget;
    }
  }
  return firstControl(*pages_->currentWidget());
}

void MainWindow::switchPane() {
  QWidget* control = mainControl();
  if (control && control->hasFocus()) control = firstControl(*inspector_);
  if (control) control->setFocus(Qt::TabFocusReason);
}

void MainWindow::visit(const Place& place) {
  if (place.area == Area::Study || place.area == Area::None) {
    if (!place.id.empty() && place.id != workspace_.plan().studyId()) workspace_.chooseStudy(place.id);
    const Study* study = workspace_.plan().study();
    QWidget* page = plan_;
    if (study && std::holds_alternative<RedundancyStudy>(study->method)) page = design_;
    if (study && std::holds_alternative<FleetStudy>(study->method)) page = fleet_;
    showPage(page);
    if (place.key.starts_with("subsystems")) design_->showCatalogue();
    if (place.id.empty()) return;
  } else if (place.area == Area::Unit || place.area == Area::Task || place.area == Area::Type ||
             place.area == Area::OpenWork) {
    showPage(data_);
    data_->visit(place);
  } else if (place.area == Area::Project && pages_->currentWidget() == fleet_) {
    showInspector(true);
  } else if (place.area == Area::Scenario) {
    if (pages_->currentWidget() != fleet_ && pages_->currentWidget() != design_) showPage(plan_);
  } else {
    showPage(system_);
    system_->visit(place);
  }
  workspace_.select({place.area, place.id, place.area == Area::Diagram ? place.key : std::string()});
  if (!place.key.empty()) showInspector(true);
  inspector_->focusOn(place.key);
}

void MainWindow::showInspector(bool shown) {
  (pages_->currentWidget() == fleet_ ? inspectsFleet_ : inspectsOthers_) = shown;
  withInspector_->setChecked(shown);
  inspector_->setVisible(shown && pages_->currentIndex() > 0);
}

void MainWindow::showTitle() {
  setWindowTitle(workspace_.document().title().replace("[*]", "[*][*]") + "[*] – Roundhouse");
  setWindowModified(workspace_.document().isModified());
}

void MainWindow::restoreLayout() {
  const QSettings settings;
  if (!restoreGeometry(settings.value("layout/window").toByteArray()))
    resize(QSize(1360, 860).boundedTo(screen()->availableSize() - QSize(6, 30)));
  for (QSplitter* splitter : findChildren<QSplitter*>()) {
    if (!splitter->objectName().isEmpty())
      splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
  }
}

bool MainWindow::focusNextPrevChild(bool next) {
  return focusAlongLayout(*this, next);
}

void MainWindow::closeEvent(QCloseEvent* event) {
  finishEditing(*this);
  event->setAccepted(files_.mayLeave());
  QSettings settings;
  settings.setValue("layout/window", saveGeometry());
  for (const QSplitter* splitter : findChildren<QSplitter*>()) {
    if (!splitter->objectName().isEmpty()) settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
  }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
  if (!droppedFiles(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
  finishEditing(*this);
  event->acceptProposedAction();
  // Any question waits until the drop is over, so that the program it came from is not held up.
  QTimer::singleShot(0, this, [this, paths = droppedFiles(*event->mimeData())] {
    if (paths.size() == 1 && !isTableFile(paths.front())) {
      files_.open(paths.front());
    } else {
      data_->importFiles(paths);
    }
  });
}

}  // namespace roundhouse::ui
