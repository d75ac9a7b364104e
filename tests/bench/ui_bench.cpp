#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QTabBar>

#include <benchmark/benchmark.h>

#include "tests/support/samples.h"
#include "ui/diagram/diagram_view.h"
#include "ui/plots/gantt_view.h"
#include "ui/shell/main_window.h"

namespace roundhouse::test {
namespace {

void startQt() {
  static int argc = 1;
  static std::string name = "benchmarks";
  static char* argv = name.data();
  qputenv("QT_QPA_PLATFORM", "offscreen");
  if (!QCoreApplication::instance()) new QApplication(argc, &argv);
}

void mouse(QWidget& widget, QEvent::Type type, QPoint at) {
  QMouseEvent event(type, at, widget.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                    Qt::LeftButton, {});
  QApplication::sendEvent(&widget, &event);
}

/// One mouse move and the repaint of a 1366 by 768 view. The argument: 1 with all 500 blocks in view, 0 at full size.
void dragAmong500Blocks(benchmark::State& state) {
  startQt();
  Dice dice(1);
  ui::DiagramScene scene(ui::Theme::onScreen());
  scene.showDiagram(groupedSystem(dice, 25, 20), "system");
  ui::DiagramView view(scene);
  view.resize(1366, 768);
  view.show();
  QCoreApplication::processEvents();
  if (state.range(0) == 0) view.zoom(view.transform().m11());
  view.centerOn(scene.node("n262"));
  const QPoint start = view.mapFromScene(scene.node("n262")->pos());
  mouse(*view.viewport(), QEvent::MouseButtonPress, start);
  int step = 0;
  for ([[maybe_unused]] auto round : state) {
    ++step;
    mouse(*view.viewport(), QEvent::MouseMove, start + QPoint(10 + step % 90, step % 70));
    view.viewport()->repaint();
  }
}
BENCHMARK(dragAmong500Blocks)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);

/// The whole window at 1366 by 768, with a study's result in it.
struct Workbench {
  Workbench(Project project, const std::string& study, const char* chart) {
    window.resize(1366, 768);
    window.show();
    window.workspace().document().reset(std::move(project));
    Q_EMIT window.workspace().visitRequested({Area::Study, study});
    window.workspace().run();
    while (window.workspace().plan().isRunning() || window.workspace().baseline().isRunning())
      QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    for (QTabBar* tabs : window.findChildren<QTabBar*>("views")) {
      for (int tab = 0; tab < tabs->count(); ++tab) {
        if (tabs->tabText(tab) == "Timetable") tabs->setCurrentIndex(tab);
      }
    }
    paint();
    for (auto* view : window.findChildren<ui::GanttView*>(chart)) gantt = view->isVisible() ? view : gantt;
  }
  /// A replot is queued, and queues a repaint in its turn.
  static void paint() {
    for (int pass = 0; pass < 3; ++pass) QCoreApplication::processEvents();
  }

  ui::MainWindow window;
  ui::GanttView* gantt = nullptr;
};

void scrollAmong8000Rows(benchmark::State& state) {
  startQt();
  const Workbench bench(converterFleet(100), "depot", "fleetGantt");
  bench.gantt->zoom(1e6);
  QScrollBar& bar = *bench.gantt->verticalScrollBar();
  for ([[maybe_unused]] auto round : state) {
    bar.setValue((bar.value() + 997) % bar.maximum());
    Workbench::paint();
  }
}
BENCHMARK(scrollAmong8000Rows)->Unit(benchmark::kMillisecond);

/// Each move goes to another day or stop, and ends when the figures, the chart and the curve are painted.
void dragBackAndForth(benchmark::State& state, const Workbench& bench, int row, int pixels, bool drop = false) {
  QWidget& viewport = *bench.gantt->viewport();
  QPoint at = bench.gantt->pointOf(row, bench.gantt->gantt().rows[row].marks.front().at);
  mouse(viewport, QEvent::MouseButtonPress, at);
  for ([[maybe_unused]] auto round : state) {
    at.rx() += std::exchange(pixels, -pixels);
    mouse(viewport, QEvent::MouseMove, at);
    if (drop) mouse(viewport, QEvent::MouseButtonRelease, at);
    if (drop) mouse(viewport, QEvent::MouseButtonPress, at);
    Workbench::paint();
  }
}

/// The argument: 1 to drop the visit each time too, which stores it and makes every table anew.
void dragAVisitAmong8000Units(benchmark::State& state) {
  startQt();
  dragBackAndForth(state, {converterFleet(100), "depot", "fleetGantt"}, 2, 40, state.range(0) == 1);
}
BENCHMARK(dragAVisitAmong8000Units)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);

void dragAJob(benchmark::State& state) {
  startQt();
  const Project project = state.range(0) == 8 ? converter() : example("tracked-vehicle");
  const Workbench bench(project, state.range(0) == 8 ? "optimal" : "readiness", "gantt");
  const auto& rows = bench.gantt->gantt().rows;
  dragBackAndForth(
      state, bench,
      static_cast<int>(std::ranges::find_if(rows, [](const auto& row) { return !row.marks.empty(); }) - rows.begin()),
      60);
}
BENCHMARK(dragAJob)->ArgName("parts")->Arg(8)->Arg(61)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace roundhouse::test
